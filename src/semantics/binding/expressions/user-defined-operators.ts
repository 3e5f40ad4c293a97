import { type ExpressionSyntax, isExpression, isKind } from "../../../syntax/index.ts";
import type { MethodSymbol } from "../../symbols/symbols.ts";
import { type Unknown, unknown } from "../../symbols/types.ts";
import type { Binder } from "../binder.ts";
import { typeOfNode } from "../node-meaning.ts";
import { symbolOfNode } from "../node-symbols.ts";

/** The types whose operators the language defines, although metadata declares them. */
const PREDEFINED = /^System\.(String|Decimal|(Multicast)?Delegate)$/;

export function userDefinedOperatorOf(binder: Binder, node: ExpressionSyntax): MethodSymbol | Unknown | undefined {
  const isFixed = isKind(
    node,
    "IsExpression",
    "AsExpression",
    "CoalesceExpression",
    "CoalesceAssignmentExpression",
    "SimpleAssignmentExpression",
  );
  if (isFixed) return undefined;
  for (const operand of node.children().filter(isExpression)) {
    const type = typeOfNode(binder, operand);
    if (type?.kind === "unknown") return type;
    if (type?.kind === "dynamic") return unknown("an operand is dynamic, so the operator is chosen at run time");
  }
  const symbol = symbolOfNode(binder, node);
  if (symbol?.kind === "unknown") return symbol;
  if (symbol?.kind !== "method" || symbol.methodKind !== "operator") return undefined;
  return PREDEFINED.test(symbol.containingType.fullName) ? undefined : symbol;
}
