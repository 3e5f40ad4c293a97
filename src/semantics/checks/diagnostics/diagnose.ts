import {
  type ExpressionSyntax,
  isBaseNamespaceDeclaration,
  isBaseObjectCreationExpression,
  isExpression,
  isInitializerExpression,
  isKind,
  isName,
  isStatement,
  type Node,
  type SimpleNameSyntax,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { typeOfBound } from "../../binding/bound.ts";
import { isNameOf } from "../../binding/expressions/calls.ts";
import { isLastNameOf, meaningOf } from "../../binding/node-meaning.ts";
import { callOfNode } from "../../binding/node-symbols.ts";
import { invalid, type Unknown, unknownPartOf } from "../../symbols/types.ts";
import { misuseOfDeclaration } from "./declaration-rules.ts";
import { misuseOfExpression } from "./expression-rules.ts";
import { misuseOfFeature } from "./feature-rules.ts";
import { misuseOfStatement } from "./statement-rules.ts";

/** The compile error at a node (`isError`), or else what cannot be resolved there. Its children are not examined. */
export function diagnose(binder: Binder, node: Node): Unknown | undefined {
  if (isExpression(node) && node.parent && isLastNameOf(node.parent, node)) return undefined;
  const cause = bindingFailureAt(binder, node);
  if (cause?.isError) return cause;
  const misuse =
    misuseOfFeature(binder, node) ??
    (isExpression(node) ? misuseOfExpression(binder, node) : undefined) ??
    (isStatement(node) || node.kind === "SwitchSection" ? misuseOfStatement(binder, node) : undefined) ??
    misuseOfDeclaration(binder, node);
  return misuse ? invalid(misuse) : cause;
}

function bindingFailureAt(binder: Binder, node: Node): Unknown | undefined {
  const call = isBaseObjectCreationExpression(node) || !isExpression(node) ? callOfNode(binder, node) : undefined;
  if (call?.kind === "unknown" && !call.isLateBound) return call;
  if (!hasMeaning(binder, node)) return undefined;
  const bound = meaningOf(binder, node);
  if (bound?.kind === "unknown") return bound;
  if (bound?.kind === "type")
    return isName(node) && !isVar(node) && !isUnbound(node) ? unknownPartOf(bound.type) : undefined;
  if (node.kind === "InvocationExpression") {
    const invoked = callOfNode(binder, node);
    return invoked?.kind === "unknown" && !invoked.isLateBound ? invoked : undefined;
  }
  // An operator or an `await` that does not resolve is a value of no known type.
  return bound?.kind === "value" && bound.type.kind === "unknown" && !bound.symbol && !isVar(node.children()[0])
    ? bound.type
    : undefined;
}

/** As in `typeof(List<>)`. */
function isUnbound(name: Node): boolean {
  return name.descendants().some(({ kind }) => kind === "OmittedTypeArgument");
}

function isVar(node: Node | undefined): boolean {
  return node?.kind === "IdentifierName" && node.text === "var";
}

function hasMeaning(binder: Binder, node: Node): node is ExpressionSyntax {
  if (
    !isExpression(node) ||
    isInitializerExpression(node) ||
    isKind(node, "OmittedTypeArgument", "OmittedArraySizeExpression")
  )
    return false;
  const { parent } = node;
  if (parent?.kind === "TypeConstraint" && /^(notnull|unmanaged)$/.test(node.text)) return false;
  if (isBaseNamespaceDeclaration(parent)) return false;
  return !(parent?.kind === "InvocationExpression" && parent.expression === node && isNameOf(binder, parent));
}

/** Whether the node, or its type, is not known. */
export function isOpaque(binder: Binder, node: Node): boolean {
  const bound = hasMeaning(binder, node) ? meaningOf(binder, node) : undefined;
  const type = bound?.kind === "type" ? bound.type : bound && typeOfBound(bound);
  return type !== undefined && unknownPartOf(type) !== undefined;
}

/** The name that a node looks up, if it is a name or a member access. */
export function nameLookedUpBy(node: Node): SimpleNameSyntax | undefined {
  if (node.kind === "IdentifierName" || node.kind === "GenericName") return node;
  const last = node.children().at(-1);
  return last && isLastNameOf(node, last) ? nameLookedUpBy(last) : undefined;
}
