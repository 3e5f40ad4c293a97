import {
  type ExpressionSyntax,
  isBaseNamespaceDeclaration,
  isBaseObjectCreationExpression,
  isExpression,
  isInitializerExpression,
  isKind,
  isName,
  type Node,
  type SimpleNameSyntax,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { typeOfBound } from "../../binding/bound.ts";
import { isNameOf } from "../../binding/expressions/calls.ts";
import { isLastNameOf, meaningOf } from "../../binding/node-meaning.ts";
import { callOfNode } from "../../binding/node-symbols.ts";
import { quote } from "../../display/quote.ts";
import { type Unknown, unknownPartOf } from "../../symbols/types.ts";
import { type Diagnostic, diagnostic } from "../verdict.ts";
import { rulesFor } from "./constructs.ts";

/** A diagnostic at a node. Two with the same `rule` say the same kind of thing. */
export interface Finding {
  readonly node: Node;
  readonly rule: unknown;
  readonly diagnostic: Diagnostic;
}

/** The `rule` of what the binder could not resolve. */
export const UNRESOLVED = "unresolved";

/** The errors and warnings at a node, and what cannot be resolved or proven there. Its children are not examined. */
export function diagnose(binder: Binder, node: Node): Finding[] {
  if (isExpression(node) && node.parent && isLastNameOf(node.parent, node)) return [];
  const cause = bindingFailureAt(binder, node);
  const unresolved = cause && {
    node,
    rule: UNRESOLVED,
    diagnostic: diagnostic(cause.isError ? "does-not-bind" : "unknown", cause.reason),
  };
  if (unresolved && cause.isError) return [unresolved];
  const findings: Finding[] = [];
  for (const rule of isExpression(node) && isInNamespaceName(node) ? [] : rulesFor(node.kind)) {
    const objection = rule(binder, node);
    if (!objection) continue;
    const { code, reason } = typeof objection === "string" ? diagnostic("does-not-bind", objection) : objection;
    findings.push({ node, rule, diagnostic: diagnostic(code, `${quote(node)} ${reason}`) });
  }
  return unresolved ? [...findings, unresolved] : findings;
}

function isInNamespaceName({ parent }: Node): boolean {
  return parent?.kind === "QualifiedName" ? isInNamespaceName(parent) : isBaseNamespaceDeclaration(parent);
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
  if (isInNamespaceName(node)) return false;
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
