import {
  type Effects,
  type ExpressionSyntax,
  effectsOf,
  isExpression,
  isKind,
  isSimpleName,
  isStatement,
  isType,
  type Node,
  type NodeKind,
  type SemanticModel,
} from "../../src/api.ts";
import { isLookedUp, usageOf } from "./syntax.ts";

/** The nodes that only wrap an expression, which is their last child. */
const WRAPPERS: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "TupleElement",
  "Argument",
  "AnonymousObjectMemberDeclarator",
  "ExpressionElement",
  "SpreadElement",
  "WithElement",
  "SwitchExpressionArm",
  "VariableDeclarator",
  "EqualsValueClause",
]);

/** What evaluating any captured node can do. */
export function effectsIn(model: SemanticModel, node: Node): Effects {
  if (isStatement(node)) return isKind(node, "LocalFunctionStatement", "EmptyStatement") ? "inert" : "effects";
  if (!isExpression(node)) {
    const inner = WRAPPERS.has(node.kind) ? node.children().at(-1) : undefined;
    return inner ? effectsIn(model, inner) : "inert";
  }
  if (namesType(model, node) || !isLookedUp(node)) return "inert";
  return effectsOf(model, node);
}

function namesType(model: SemanticModel, node: ExpressionSyntax): boolean {
  if (isType(node) && (usageOf(node) === "type" || !isSimpleName(node))) return true;
  const kind = model.symbolOf(node)?.kind;
  return kind === "type" || kind === "namespace" || kind === "type-parameter";
}
