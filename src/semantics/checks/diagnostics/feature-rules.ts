import {
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isKind,
  type Node,
  type NodeKind,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { converts } from "../../binding/conversions/conversions.ts";
import { targetTypeOf } from "../../binding/conversions/target-types.ts";
import { meaningOf } from "../../binding/node-meaning.ts";
import { quote } from "../../display/quote.ts";
import { quotedDelegateOf } from "../../symbols/well-known.ts";

/** The kinds of node that each version of C# brought. */
const NEW_IN_VERSION: readonly (readonly [number, readonly NodeKind[]])[] = [
  [5, ["AwaitExpression"]],
  [6, ["ConditionalAccessExpression", "InterpolatedStringExpression", "ArrowExpressionClause", "CatchFilterClause"]],
  [7, ["IsPatternExpression", "TupleExpression", "TupleType", "ThrowExpression", "DeclarationExpression"]],
  [7, ["LocalFunctionStatement", "CasePatternSwitchLabel", "RefExpression"]],
  [7.1, ["DefaultLiteralExpression"]],
  [8, ["SwitchExpression", "RecursivePattern", "RangeExpression", "IndexExpression"]],
  [8, ["CoalesceAssignmentExpression", "SuppressNullableWarningExpression"]],
  [9, ["ImplicitObjectCreationExpression", "WithExpression", "RecordDeclaration", "InitAccessorDeclaration"]],
  [9, ["NotPattern", "AndPattern", "OrPattern", "RelationalPattern", "ParenthesizedPattern", "TypePattern"]],
  [10, ["RecordStructDeclaration", "FileScopedNamespaceDeclaration", "ExpressionColon"]],
  [11, ["ListPattern", "Utf8StringLiteralExpression", "UnsignedRightShiftExpression"]],
  [12, ["CollectionExpression"]],
];

const VERSIONS: ReadonlyMap<NodeKind, number> = new Map(
  NEW_IN_VERSION.flatMap(([version, kinds]) => kinds.map((kind) => [kind, version] as const)),
);

/** The types that the compiler needs from the framework for a kind of node. */
const NEEDED_TYPES: Partial<Record<NodeKind, string>> = {
  TupleType: "System.ValueTuple`2",
  RangeExpression: "System.Range",
  IndexExpression: "System.Index",
};

const NOT_IN_EXPRESSION_TREES: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "AwaitExpression",
  "BaseExpression",
  "Block",
  "CollectionExpression",
  "ConditionalAccessExpression",
  "DeclarationExpression",
  "IndexExpression",
  "IsPatternExpression",
  "PostDecrementExpression",
  "PostIncrementExpression",
  "PreDecrementExpression",
  "PreIncrementExpression",
  "RangeExpression",
  "SwitchExpression",
  "ThrowExpression",
  "TupleExpression",
  "WithExpression",
]);

/** Why the language version, the framework or an expression tree does not allow a construct. */
export function misuseOfFeature(binder: Binder, node: Node): string | undefined {
  const { compilation } = binder;
  const version = versionOf(node);
  if (version > compilation.languageVersion)
    return `${quote(node)} needs C# ${version}, and the project has ${compilation.languageVersion}`;
  const needed = NEEDED_TYPES[node.kind];
  if (needed && !compilation.definition(needed)) return `${quote(node)} needs ${needed}, which was not found`;
  const isAssignment = isAssignmentExpression(node) && node.parent?.kind !== "ObjectInitializerExpression";
  const isBarred = isAssignment || NOT_IN_EXPRESSION_TREES.has(node.kind);
  return isBarred && isInExpressionTree(binder, node) ? `an expression tree cannot hold ${quote(node)}` : undefined;
}

function versionOf(node: Node): number {
  if (node.kind === "LocalDeclarationStatement" && node.usingKeyword) return 8;
  if (node.kind === "InvocationExpression" && node.expression.text === "nameof") return 6;
  if (
    isKind(
      node,
      "StringLiteralExpression",
      "Utf8StringLiteralExpression",
      "InterpolatedStringExpression",
      "InterpolatedStringText",
    ) &&
    /^\$*"""/.test(node.text)
  )
    return 11;
  if (node.kind === "ConditionalAccessExpression" && isAssignmentExpression(node.whenNotNull)) return 14;
  if (isAnonymousFunctionExpression(node) && node.modifiers.some(({ text }) => text === "static")) return 9;
  return VERSIONS.get(node.kind) ?? 0;
}

function isInExpressionTree(binder: Binder, node: Node): boolean {
  return node.ancestors().some((outer) => {
    if (isAnonymousFunctionExpression(outer)) return quotedDelegateOf(targetTypeOf(binder, outer)) !== undefined;
    if (outer.kind !== "QueryBody" || outer.parent?.kind !== "QueryExpression") return false;
    const source = meaningOf(binder, outer.parent.fromClause.expression);
    const queryable = binder.compilation.type("System.Linq.IQueryable");
    return source !== undefined && converts(binder, source, queryable) === true;
  });
}
