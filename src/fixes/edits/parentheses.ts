import {
  isAssignmentExpression,
  isBinaryExpression,
  isInitializerExpression,
  isLambdaExpression,
  isPostfixUnaryExpression,
  isPrefixUnaryExpression,
  type Node,
  type NodeKind,
  parseFragment,
} from "../../syntax/index.ts";

/** The levels of the specification's §12.4.2, loosest first. */
const LEVELS = [
  "assignment",
  "conditional",
  "??",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== !=",
  "< > <= >= is as",
  "<< >> >>>",
  "+ -",
  "* / %",
  "switch with",
  "..",
  "unary",
  "primary",
];

function level(name: string): number {
  return LEVELS.findIndex((names) => names.split(" ").includes(name));
}

const LEVEL_BY_KIND: Partial<Record<NodeKind, string>> = {
  QueryExpression: "assignment",
  ConditionalExpression: "conditional",
  IsPatternExpression: "is",
  SwitchExpression: "switch",
  WithExpression: "with",
  RangeExpression: "..",
  CastExpression: "unary",
  AwaitExpression: "unary",
};

/** The text of an expression, in parentheses if it would not otherwise be read as one where `place` is now. */
export function parenthesizeFor(expression: string | Node, place: Node): string {
  const node = typeof expression === "string" ? parseFragment(expression, "expression").root : expression;
  const text = typeof expression === "string" ? expression : expression.text;
  return precedenceOf(node) < precedenceNeededAt(place) || isMisread(node, place) ? `(${text})` : text;
}

/** `throw` and `ref` count as primary, since parentheses around them are never allowed. */
function precedenceOf(node: Node): number {
  if (isBinaryExpression(node)) return level(node.operatorToken.text);
  if (isAssignmentExpression(node) || isLambdaExpression(node)) return level("assignment");
  if (isPrefixUnaryExpression(node)) return level("unary");
  // `a?.b = c` is a conditional access that ends in an assignment.
  if (node.kind === "ConditionalAccessExpression") return precedenceOf(node.whenNotNull);
  return level(LEVEL_BY_KIND[node.kind] ?? "primary");
}

function precedenceNeededAt(place: Node): number {
  const { parent } = place;
  if (!parent) return 0;
  const isFirst = parent.start === place.start;
  if (isBinaryExpression(parent)) {
    const groupsThisWay = isFirst !== (parent.kind === "CoalesceExpression");
    return precedenceOf(parent) + (groupsThisWay ? 0 : 1);
  }
  if (isAssignmentExpression(parent)) return isFirst ? level("unary") : 0;
  if (isPrefixUnaryExpression(parent)) return level("unary");
  if (isReceiver(place)) return level("primary");
  switch (parent.kind) {
    case "CastExpression":
    case "AwaitExpression":
    case "RangeExpression":
      return level("unary");
    case "ConditionalAccessExpression":
      return isFirst ? level("primary") : 0;
    case "IsPatternExpression":
    case "SwitchExpression":
    case "WithExpression":
      return precedenceOf(parent);
    case "ConditionalExpression":
      return isFirst ? level("??") : 0;
    case "ConstantPattern":
    case "RelationalPattern":
      return level("<<");
    // A colon or an arrow would end these.
    case "Interpolation":
    case "CaseSwitchLabel":
    case "WhenClause":
      return level("??");
    default:
      return 0;
  }
}

const ACCESSES: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "SimpleMemberAccessExpression",
  "PointerMemberAccessExpression",
  "InvocationExpression",
  "ElementAccessExpression",
]);

function isReceiver({ parent, start }: Node): boolean {
  return parent?.start === start && (ACCESSES.has(parent.kind) || isPostfixUnaryExpression(parent));
}

/** The cases that precedence does not cover. */
function isMisread(node: Node, place: Node): boolean {
  const { parent } = place;
  if (!parent) return false;
  const first = node.text[0] ?? "";
  // Two signs would fuse into another token.
  if (["--", "++", "&&", "/*"].includes(place.tree.text.charAt(place.start - 1) + first)) return true;
  // `(a?.b).c` throws on null where `a?.b.c` does not.
  if (node.kind === "ConditionalAccessExpression" && isReceiver(place)) return true;
  if (node.kind === "ArrayCreationExpression") return parent.kind === "ElementAccessExpression" && !node.initializer;
  // `(T)-x` subtracts (§12.9.7).
  if (parent.kind === "CastExpression") return "+-*&^[".includes(first) && parent.type.kind !== "PredefinedType";
  if (parent.kind === "Interpolation") return node.tokens().some(({ text }) => text === "::");
  // Among initializers, an assignment names a member.
  const isInitializer = parent.kind === "AnonymousObjectMemberDeclarator" || isInitializerExpression(parent);
  return (
    isInitializer &&
    isAssignmentExpression(node) &&
    !isAssignmentExpression(place) &&
    parent.kind !== "ArrayInitializerExpression"
  );
}
