// Finds the properties that have a private field to themselves.

import {
  type AccessorDeclarationSyntax,
  type ExpressionSyntax,
  type FieldDeclarationSyntax,
  type FieldSymbol,
  isMutableValueType,
  isSameType,
  type Node,
  type PropertyDeclarationSyntax,
  type PropertySymbol,
  type SemanticModel,
  type TypeDeclarationSyntax,
  type VariableDeclaratorSyntax,
} from "../../../src/api.ts";
import { has, hasAttribute, hasBackingField, ownNameOf, privateFieldsOf } from "../members.ts";

export interface Pair {
  readonly property: PropertyDeclarationSyntax;
  readonly propertySymbol: PropertySymbol;
  readonly declaration: FieldDeclarationSyntax;
  readonly variable: VariableDeclaratorSyntax;
  readonly field: FieldSymbol;
  /** An accessor, or the property itself where it has an expression body. */
  readonly getter: Accessor;
  readonly setter: AccessorDeclarationSyntax | undefined;
  /** The accessors that only return or assign the field. */
  readonly trivial: readonly Accessor[];
}

export type Accessor = AccessorDeclarationSyntax | PropertyDeclarationSyntax;

export function pairsIn(model: SemanticModel, type: TypeDeclarationSyntax): Pair[] {
  const fields = privateFieldsOf(type)
    .filter((declaration) => !has(declaration, "const", "volatile", "fixed"))
    .flatMap((declaration) => declaration.declaration.variables.map((variable) => ({ declaration, variable })));
  if (fields.length === 0) return [];
  return type.members.flatMap((property): Pair[] => {
    if (
      property.kind !== "PropertyDeclaration" ||
      property.explicitInterfaceSpecifier ||
      property.type.kind === "RefType"
    )
      return [];
    const accessors = property.accessorList?.accessors;
    const getter = accessors ? accessors.find(({ kind }) => kind === "GetAccessorDeclaration") : property;
    const setter = accessors?.find(({ kind }) => kind !== "GetAccessorDeclaration");
    if (!getter || has(property, "partial", "abstract", "extern") || hasBackingField(property)) return [];
    const words = new Set(getter.tokens().map(({ value }) => value));
    for (const { declaration, variable } of fields) {
      const name = variable.identifier.value;
      if (!words.has(name) || has(declaration, "static") !== has(property, "static")) continue;
      const own = setter ? [getter, setter] : [getter];
      const trivial = own.filter((accessor) => isTrivial(accessor, name));
      if (trivial.length < own.length && (model.configuration.languageVersion < 14 || !setsField(setter, name)))
        continue;
      const [field, propertySymbol] = [model.declaredSymbolOf(variable), model.declaredSymbolOf(property)];
      if (field?.kind !== "field" || propertySymbol?.kind !== "property") continue;
      const isAlike =
        declaration.declaration.type.text === property.type.text || isSameType(field.type, propertySymbol.type);
      if (!isAlike || (!field.isReadOnly && isMutableValueType(field.type))) continue;
      if (declaration.attributeLists.length > 0 || hasAttribute(field.containingType, "Serializable")) continue;
      return [{ property, propertySymbol, declaration, variable, field, getter, setter, trivial }];
    }
    return [];
  });
}

function setsField(setter: Node | undefined, name: string): boolean {
  return !setter || setter.tokens().some(({ value }) => value === name);
}

function isTrivial(accessor: Accessor, name: string): boolean {
  const only = onlyExpressionOf(accessor);
  if (accessor.kind === "PropertyDeclaration" || accessor.kind === "GetAccessorDeclaration")
    return ownNameOf(only) === name;
  return (
    only?.kind === "SimpleAssignmentExpression" &&
    ownNameOf(only.left) === name &&
    only.right.text === "value" &&
    only.left.text !== "value"
  );
}

export function onlyExpressionOf(accessor: Accessor): ExpressionSyntax | undefined {
  const [only, second] = accessor.kind === "PropertyDeclaration" ? [] : (accessor.body?.statements ?? []);
  const isSingle = !second && (only?.kind === "ReturnStatement" || only?.kind === "ExpressionStatement");
  return isSingle ? only.expression : accessor.expressionBody?.expression;
}
