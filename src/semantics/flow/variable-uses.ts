import {
  type IdentifierNameSyntax,
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isIncrementOrDecrement,
  isKind,
  type Node,
} from "../../syntax/index.ts";
import { contains } from "../../text/edits.ts";
import type { Binder } from "../binding/binder.ts";
import { isInNameOf } from "../binding/lookup/simple-names.ts";
import { isLastNameOf } from "../binding/node-meaning.ts";
import { symbolOfNode } from "../binding/node-symbols.ts";
import type { VariableSymbol } from "../symbols/symbols.ts";

/**
 * What the code around an expression does with the variable or property that it stands for. `x = 1` and `out x` "write",
 * `x++` and `x += 1` "update", and `ref x`, `in x` and `&x` take a "reference", through which anything may follow.
 */
export type ValueUsage = "read" | "write" | "update" | "reference" | "name";

/** Only the expression itself counts: `x.Y = 1` and `x.Move()` read `x`, although they may change a struct. */
export function valueUsageOf(node: Node): ValueUsage {
  const { parent } = node;
  if (!parent) return "read";
  const isTransparent = isKind(parent, "ParenthesizedExpression", "SuppressNullableWarningExpression");
  if (isTransparent || isLastNameOf(parent, node)) return valueUsageOf(parent);
  if (isInNameOf(node)) return "name";
  if (isAssignmentExpression(parent) && parent.left === node) {
    if (isKind(parent.right, "ObjectInitializerExpression", "CollectionInitializerExpression")) return "read";
    return parent.kind === "SimpleAssignmentExpression" ? "write" : "update";
  }
  if (isIncrementOrDecrement(parent)) return "update";
  if (isKind(parent, "RefExpression", "AddressOfExpression", "MakeRefExpression")) return "reference";
  if (parent.kind !== "Argument") return "read";
  if (parent.parent?.kind === "TupleExpression") return valueUsageOf(parent.parent);
  if (!parent.refKindKeyword) return "read";
  return parent.refKindKeyword.text === "out" ? "write" : "reference";
}

/** One mention of a local variable or a parameter. */
export interface VariableUse {
  readonly node: IdentifierNameSyntax;
  readonly usage: ValueUsage;
  /** It is in a lambda, a local function or a query that the declaration is not in, and so may run at any time. */
  readonly isCaptured: boolean;
}

/** In source order. A name that cannot be resolved counts as a use. */
export function usesOf(binder: Binder, variable: VariableSymbol): VariableUse[] {
  const declaration = variable.declarations[0]?.node;
  return binder.tree.identifiers(variable.name).flatMap(({ parent: node }) => {
    if (node.kind !== "IdentifierName" || (declaration && !isNear(declaration, node))) return [];
    if (node.parent && isLastNameOf(node.parent, node)) return [];
    const symbol = symbolOfNode(binder, node);
    if (isKind(node.parent, "NameColon", "NameEquals") || (symbol !== variable && symbol?.kind !== "unknown"))
      return [];
    const inner = node.ancestors().find(isDeferred);
    return { node, usage: valueUsageOf(node), isCaptured: !!inner && !(declaration && contains(inner, declaration)) };
  });
}

/** Spares binding the names in other members. */
function isNear(declaration: Node, use: Node): boolean {
  const bound =
    declaration.kind === "Parameter"
      ? declaration.parent?.parent
      : declaration.ancestors().find(({ kind }) => kind === "Block" || kind === "ArrowExpressionClause");
  return !bound || contains(bound, use);
}

function isDeferred(node: Node): boolean {
  return isAnonymousFunctionExpression(node) || isKind(node, "LocalFunctionStatement", "QueryBody");
}
