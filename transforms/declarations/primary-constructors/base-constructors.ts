// An initializer runs before the constructor of the base class, and an assignment in a constructor after it.

import {
  isKind,
  type MemberSymbol,
  type Node,
  partsOfType,
  type SemanticModel,
  type TypeSymbol,
  unseenPartOf,
} from "../../../src/api.ts";
import { effectsOfValue } from "../initializers.ts";
import { has, isAutoProperty, ownNameOf } from "../members.ts";
import { thisUsesIn } from "../this-uses.ts";

/** The classes of .NET whose constructors call nothing virtual, keep no reference to the object, and do nothing else that shows. */
const QUIET =
  /^System\.(Object|ValueType|Attribute|EventArgs|MarshalByRefObject|(System|Application|InvalidOperation|Argument|Format|NotSupported)?Exception|IO\.Stream)$/;

function basesOf({ baseType }: TypeSymbol): (TypeSymbol | undefined)[] {
  if (baseType?.kind !== "named") return baseType ? [undefined] : [];
  return [baseType.definition, ...basesOf(baseType.definition)];
}

/** The members of a name in all parts and configurations, with their models. */
function declarationsOf(model: SemanticModel, type: TypeSymbol, name: string): { model: SemanticModel; node: Node }[] {
  return partsOfType(model, type).flatMap((part) =>
    part.node.members
      .filter((node) => {
        if (node.kind === "ConstructorDeclaration") return name === ".ctor" && !has(node, "static");
        return isKind(node, "MethodDeclaration", "PropertyDeclaration") && node.identifier.value === name;
      })
      .map((node) => ({ model: part.model, node })),
  );
}

/** Whether the constructor of a base class may reach the members of the derived one: by a virtual call, or by giving `this` away. */
export function mayObserveDerived(model: SemanticModel, type: TypeSymbol): boolean {
  const seen = new Set<string>();
  const mayObserve = (owner: TypeSymbol, name: string): boolean => {
    if (owner.declarations.length === 0)
      return !(name === "GetType" || (name === ".ctor" && QUIET.test(owner.fullName)));
    if (seen.size === seen.add(`${owner.fullName}.${name}`).size) return false;
    return declarationsOf(model, owner, name).some((one) =>
      thisUsesIn(one.model, one.node).some(({ symbol, node }) => {
        if (node.kind === "FieldExpression") return false;
        if (!symbol || symbol === "unknown") return true;
        if (symbol.kind !== "method" && symbol.kind !== "property") return symbol.kind === "event";
        return isDispatched(symbol) || mayObserve(symbol.containingType, symbol.name);
      }),
    );
  };
  return basesOf(type).some((base) => !base || mayObserve(base, ".ctor") || unseenPartOf(model, base, []));
}

function isDispatched(member: MemberSymbol): boolean {
  const isExtension = member.containingType.isStatic || member.containingType.typeKind === "extension";
  return member.isVirtual || member.isAbstract || member.isOverride || member.name === "this[]" || isExtension;
}

/** Whether the constructors and initializers of the base classes only store values. */
export function haveQuietBases(model: SemanticModel, type: TypeSymbol): boolean {
  return basesOf(type).every((base) => {
    if (!base || base.declarations.length === 0) return base && QUIET.test(base.fullName);
    return partsOfType(model, base).every(({ model: own, node }) => {
      const code = [
        node.baseList,
        ...node.members.filter((member) => !has(member, "static", "const") && isRunByConstructor(member)),
      ];
      return code.every((part) => !part || onlyStores(own, part));
    });
  });
}

function isRunByConstructor(member: Node): boolean {
  return isKind(member, "ConstructorDeclaration", "FieldDeclaration", "EventFieldDeclaration", "PropertyDeclaration");
}

function onlyStores(model: SemanticModel, node: Node): boolean {
  if (isKind(node, "AccessorList", "AttributeList", "ParameterList")) return true;
  if (node.kind === "ArrowExpressionClause")
    return node.parent?.kind === "PropertyDeclaration" || isStore(model, node.expression);
  if (node.kind === "Block")
    return node.statements.every((one) => one.kind === "ExpressionStatement" && isStore(model, one.expression));
  const value = node.kind === "EqualsValueClause" ? node.value : node.kind === "Argument" ? node.expression : undefined;
  return value
    ? effectsOfValue(model, value) !== "effects"
    : node.children().every((child) => onlyStores(model, child));
}

function isStore(model: SemanticModel, node: Node): boolean {
  if (node.kind !== "SimpleAssignmentExpression" || !ownNameOf(node.left)) return false;
  const target = model.symbolOf(node.left);
  if ((target?.kind !== "field" && target?.kind !== "property") || target.isStatic) return false;
  const declaration = target.declarations[0]?.node;
  const isStored =
    target.kind === "field" || (declaration?.kind === "PropertyDeclaration" && isAutoProperty(declaration));
  return isStored && effectsOfValue(model, node.right) !== "effects";
}
