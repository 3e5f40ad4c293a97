import { type ExpressionSyntax, isPattern, isType, type Node } from "../../syntax/index.ts";
import { isTypePosition } from "../binding/node-meaning.ts";
import { isInNameOf } from "../binding/simple-names.ts";

export function isPatternOperand({ parent }: Node): boolean {
  return parent !== undefined && (isPattern(parent) || parent.kind === "CaseSwitchLabel");
}

/** Whether it stands in a pattern or after `is`, where a type and a constant both may. */
export function isTestedFor(node: Node): boolean {
  return isPatternOperand(node) || (node.parent?.kind === "IsExpression" && node.parent.right === node);
}

/** Whether a type or a namespace would be an error where the node stands. */
export function isValueDueAt(node: ExpressionSyntax): boolean {
  const takesName = /^(SimpleMemberAccessExpression|AliasQualifiedName|Attribute|.*NamespaceDeclaration)$/;
  if (takesName.test(node.parent?.kind ?? "") || (isType(node) && isTypePosition(node))) return false;
  return !isTestedFor(node) && !isInNameOf(node);
}
