import {
  hasSlot,
  isAccessorDeclaration,
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isExpression,
  isKind,
  type Node,
  type NodeKind,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { typeOfBound } from "../../../binding/bound.ts";
import { converts } from "../../../binding/conversions/conversions.ts";
import { targetTypeOf } from "../../../binding/conversions/target-types.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { isInNameOf } from "../../../binding/lookup/simple-names.ts";
import { meaningOf } from "../../../binding/node-meaning.ts";
import { callOfNode, symbolOfNode } from "../../../binding/node-symbols.ts";
import { isRefLike } from "../../../symbols/hierarchy.ts";
import { hasModifier } from "../../../symbols/source/modifiers.ts";
import { quotedDelegateOf, tupleElementsOf } from "../../../symbols/well-known.ts";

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
  [14, ["FieldExpression"]],
];

const VERSIONS: ReadonlyMap<NodeKind, number> = new Map(
  NEW_IN_VERSION.flatMap(([version, kinds]) => kinds.map((kind) => [kind, version] as const)),
);

/** The types that the compiler needs from the framework for a kind of node. */
const NEEDED_TYPES: Partial<Record<NodeKind, string>> = {
  TupleType: "System.ValueTuple`2",
  ListPattern: "System.Index",
  InitAccessorDeclaration: "System.Runtime.CompilerServices.IsExternalInit",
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
export function misuseOfFeature(binder: Binder, node: Node): string | false {
  const { compilation } = binder;
  const version = versionOf(node);
  if (version > compilation.languageVersion)
    return `needs C# ${version}, and the project has ${compilation.languageVersion}`;
  const needed = NEEDED_TYPES[node.kind];
  if (needed && !compilation.definition(needed)) return `needs ${needed}, which was not found`;
  const isInFunction = isExpression(node) || node.kind === "Block";
  return (
    isInFunction &&
    isInExpressionTree(binder, node) &&
    !fitsExpressionTree(binder, node) &&
    "cannot be in an expression tree"
  );
}

function fitsExpressionTree(binder: Binder, node: Node): boolean {
  if (isAssignmentExpression(node))
    return node.parent?.kind === "ObjectInitializerExpression" && node.left.kind === "IdentifierName";
  if (NOT_IN_EXPRESSION_TREES.has(node.kind)) return false;
  if (isAnonymousFunctionExpression(node))
    return node.kind !== "AnonymousMethodExpression" && !hasModifier(node, "async");
  if (!isExpression(node) || isInNameOf(node)) return true;
  const bound = meaningOf(binder, node);
  const type = bound && typeOfBound(bound);
  if (bound?.kind === "inferred" || (type && (isRefLike(type) || type.kind === "dynamic"))) return false;
  if (isKind(node, "EqualsExpression", "NotEqualsExpression") && tupleElementsOf(typeOfBound(bind(binder, node.left))))
    return false;
  const symbol = symbolOfNode(binder, node);
  if (
    symbol &&
    "isOverride" in symbol &&
    (symbol.refKind !== "none" || (symbol.kind === "method" && symbol.methodKind === "local"))
  )
    return false;
  const call = callOfNode(binder, node);
  if (call?.kind !== "call") return true;
  if (call.isExpanded && call.symbol.parameters.at(-1)?.type.kind !== "array") return false;
  const isInOrder = call.arguments.every(
    ({ parameter }, index, all) => parameter.ordinal >= (all[index - 1]?.parameter.ordinal ?? 0),
  );
  if (binder.compilation.languageVersion >= 14) return isInOrder;
  const omits = call.symbol.parameters.some(
    (one) => one.isOptional && !call.arguments.some(({ parameter, expression }) => parameter === one && expression),
  );
  return (
    !omits &&
    !call.arguments.some(({ expression }) => expression?.parent?.kind === "Argument" && expression.parent.nameColon)
  );
}

/** The version that brought a modifier to a kind of declaration. */
const MODIFIER_VERSIONS: Readonly<Record<string, number>> = {
  "readonly StructDeclaration": 7.2,
  "ref StructDeclaration": 7.2,
  "in Parameter": 7.2,
  "static LocalFunctionStatement": 8,
  "readonly MethodDeclaration": 8,
  "readonly PropertyDeclaration": 8,
  "readonly IndexerDeclaration": 8,
  "readonly EventDeclaration": 8,
  "readonly GetAccessorDeclaration": 8,
  "readonly SetAccessorDeclaration": 8,
  "readonly Parameter": 12,
};

function versionOfModifiers(node: Node): number {
  const words = hasSlot(node, "modifiers") ? node.modifiers.map(({ text }) => text) : [];
  if (words.some((word) => /^(file|required|scoped)$/.test(word))) return 11;
  const own = words.map((word) => MODIFIER_VERSIONS[`${word} ${node.kind}`] ?? 0);
  const isInInterface = node.parent?.kind === "InterfaceDeclaration" && words.some((word) => word !== "new");
  return Math.max(isInInterface ? 8 : 0, words.includes("private") && words.includes("protected") ? 7.2 : 0, ...own);
}

/** The version that a form needs which has no kind of node to itself. */
function versionOfForm(node: Node): number {
  switch (node.kind) {
    case "ClassDeclaration":
    case "StructDeclaration":
    case "InterfaceDeclaration":
      return node.parameterList || !node.openBraceToken ? 12 : 0;
    case "UsingDirective":
      if (node.alias && !node.name) return 12;
      return node.globalKeyword ? 10 : node.staticKeyword ? 6 : 0;
    case "ArrowExpressionClause":
      return isAccessorDeclaration(node.parent) ||
        isKind(node.parent, "ConstructorDeclaration", "DestructorDeclaration")
        ? 7
        : 0;
    case "ParenthesizedLambdaExpression":
      if (node.parameterList.parameters.some((one) => one.default)) return 12;
      if (node.returnType || node.attributeLists.length > 0) return 10;
      return node.parameterList.parameters.filter(({ identifier }) => identifier.text === "_").length > 1 ? 9 : 0;
    case "PropertyDeclaration":
      return node.initializer ? 6 : 0;
    case "NumericLiteralExpression":
      return /^0b|_/i.test(node.text) ? 7 : 0;
    case "OmittedTypeArgument":
      return isInNameOf(node) ? 14 : 0;
    case "Interpolation":
      return node.text.includes("\n") && !node.parent?.text.match(/^[$@]*@/) ? 11 : 0;
    case "UsingStatement":
    case "ForEachStatement":
      return node.awaitKeyword ? 8 : 0;
    case "SingleVariableDesignation":
      return isInInitializerOrQuery(node) ? 7.3 : 0;
    case "VariableDeclaration":
      return node.type.text === "var" && isAnonymousFunctionExpression(node.variables[0]?.initializer?.value) ? 10 : 0;
    default:
      return 0;
  }
}

/** Whether the node is in a member's or a constructor's initializer or in a query's clause, and not in a lambda there. */
function isInInitializerOrQuery(node: Node): boolean {
  const owner = node
    .ancestors()
    .find(
      (outer) =>
        isAnonymousFunctionExpression(outer) ||
        isKind(
          outer,
          "Block",
          "ArrowExpressionClause",
          "QueryBody",
          "BaseConstructorInitializer",
          "ThisConstructorInitializer",
          "FieldDeclaration",
          "EventFieldDeclaration",
          "PropertyDeclaration",
        ),
    );
  return (
    owner !== undefined && !isAnonymousFunctionExpression(owner) && !isKind(owner, "Block", "ArrowExpressionClause")
  );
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
  return Math.max(VERSIONS.get(node.kind) ?? 0, versionOfForm(node), versionOfModifiers(node));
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
