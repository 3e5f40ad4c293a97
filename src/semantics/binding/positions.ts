import {
  type ExpressionSyntax,
  isAssignmentExpression,
  isBaseNamespaceDeclaration,
  isIncrementOrDecrement,
  isInitializerExpression,
  isKind,
  isPattern,
  isType,
  type Node,
} from "../../syntax/index.ts";
import { isInNameOf } from "./lookup/simple-names.ts";
import { isTypePosition } from "./node-meaning.ts";

export function isPatternOperand({ parent }: Node): boolean {
  return parent !== undefined && (isPattern(parent) || parent.kind === "CaseSwitchLabel");
}

/** Whether it stands in a pattern or after `is`, where a type and a constant both may. */
export function isTestedFor(node: Node): boolean {
  return isPatternOperand(node) || (node.parent?.kind === "IsExpression" && node.parent.right === node);
}

/** Whether a type or a namespace would be an error where the node stands. */
export function isValueDueAt(node: ExpressionSyntax): boolean {
  const { parent } = node;
  if (isKind(parent, "SimpleMemberAccessExpression", "AliasQualifiedName", "Attribute")) return false;
  if (isBaseNamespaceDeclaration(parent) || (isType(node) && isTypePosition(node))) return false;
  return !isTestedFor(node) && !isInNameOf(node);
}

/** `x = 1` and `x++` leave `x` "assigned", and it may be a property. `ref x` and `out x` leave it "referenced". */
export type Write = "assigned" | "referenced";

/** How the code around an expression writes to it, if it does. */
export function writeTo(node: Node): Write | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  if (isAssignmentExpression(parent))
    return parent.left === node && !isInitializerExpression(parent.right) ? "assigned" : undefined;
  if (isIncrementOrDecrement(parent)) return "assigned";
  if (parent.kind !== "Argument") return undefined;
  if (parent.parent?.kind === "TupleExpression") return writeTo(parent.parent);
  return parent.refKindKeyword && parent.refKindKeyword.text !== "in" ? "referenced" : undefined;
}
