// The fields and properties of a type hold their values, and run their initializers, in the order of the text (§15.5.6).

import {
  type Effects,
  type ExpressionSyntax,
  effectsOf,
  isBaseFieldDeclaration,
  type Node,
  type SemanticModel,
  type TypeDeclarationSyntax,
} from "../../src/api.ts";
import { has, hasBackingField } from "./members.ts";

/** The declarator of a field or an event, or a property that has a field. */
export interface Storage {
  readonly node: Node;
  readonly name: string;
  readonly isStatic: boolean;
  readonly value: ExpressionSyntax | undefined;
}

export function storageIn({ members }: TypeDeclarationSyntax): Storage[] {
  return members.flatMap((member): Storage[] => {
    const isField = isBaseFieldDeclaration(member) && !has(member, "const");
    const isProperty = member.kind === "PropertyDeclaration" && hasBackingField(member);
    const declarators = isField ? member.declaration.variables : isProperty ? [member] : [];
    const isStatic = has(member, "static");
    return declarators.map((node) => ({ node, name: node.identifier.value, isStatic, value: node.initializer?.value }));
  });
}

/** Like `effectsOf`, but a new empty collection or object of .NET is the same whenever it is made. */
export function effectsOfValue(model: SemanticModel, value: ExpressionSyntax): Effects {
  if (value.kind === "CollectionExpression" && value.elements.length === 0) {
    const target = model.targetTypeOf(value);
    if (target?.kind === "array" || (target?.kind === "named" && isPlain(target.definition.fullName))) return "inert";
  }
  const isCreation = value.kind === "ObjectCreationExpression" || value.kind === "ImplicitObjectCreationExpression";
  const made =
    isCreation && !value.initializer && !value.argumentList?.arguments.length ? model.symbolOf(value) : undefined;
  return made?.kind === "method" && isPlain(made.containingType.fullName) ? "inert" : effectsOf(model, value);
}

function isPlain(fullName: string): boolean {
  return /^System\.(Object$|Collections\.|Text\.StringBuilder$|Threading\.Lock$)/.test(fullName);
}
