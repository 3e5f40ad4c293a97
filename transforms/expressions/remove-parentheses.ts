import {
  type BinaryExpressionSyntax,
  code,
  defineTransform,
  effectsOf,
  indentationAt,
  isAssignmentExpression,
  isBinaryExpression,
  isBinaryPattern,
  isExpression,
  isInitializerExpression,
  isKind,
  isLambdaExpression,
  isLiteralExpression,
  isPrefixUnaryExpression,
  isSimpleName,
  keywordOf,
  type Node,
  type ParenthesizedExpressionSyntax,
  type ParenthesizedPatternSyntax,
  parenthesizeFor,
  remove,
  replace,
  type SemanticModel,
  type TemplatePart,
  type TextEdit,
  type VisitContext,
  walkDownParentheses,
} from "../../src/api.ts";
import { keyOf, operatorOf, STYLE_OPTIONS, settingOf, userOf } from "./precedence.ts";

type Parenthesized = ParenthesizedExpressionSyntax | ParenthesizedPatternSyntax;

/** Few readers know how these bind, so parentheses around another operator stay under every setting. */
const OBSCURE_LEVELS = ["<< >> >>>", "&", "^", "|", "??"];

export default defineTransform({
  name: "remove-parentheses",
  summary: "Drop parentheses that neither group nor clarify.",
  description: `The keys are \`arithmetic-binary\`, \`relational-binary\`, \`other-binary\` and \`other\`, after the operator outside the
parentheses. Those in \`a + (b * c)\` clarify, and go only where the option is \`never_if_unnecessary\`. Those in \`a + (b + c)\` go
only where the grouping cannot matter, so not for floating-point numbers or in checked code.`,
  example: {
    before: "class Step { int Next(int n) => (n + 1); }\n",
    after: "class Step { int Next(int n) => n + 1; }\n",
  },
  diagnostics: ["IDE0047"],
  styleOptions: STYLE_OPTIONS,
  visit: { ParenthesizedExpression: unwrap, ParenthesizedPattern: unwrap },
});

function unwrap(node: Parenthesized, { model, offer, isWanted, styleOption }: VisitContext): void {
  const inner = node.kind === "ParenthesizedPattern" ? node.pattern : node.expression;
  const user = userOf(node);
  const outer = node.kind === "ParenthesizedPattern" && !isBinaryPattern(user) ? undefined : operatorOf(user);
  const group = outer?.group ?? "other";
  const preference = { setting: settingOf(group), value: styleOption(settingOf(group)) ?? "" };
  const clarifies = outer && !isPrimary(inner) && operatorOf(inner)?.level !== outer.level;
  if (clarifies && preference.value !== "never_if_unnecessary") return;
  if (outer && OBSCURE_LEVELS.includes(outer.level) && inner.kind !== user?.kind) return;
  if (user?.kind === "ConditionalExpression" && !isPrimary(inner)) return;
  const labels = { at: node, key: keyOf(group), preference, optional: true };
  if (!isWanted(labels)) return;
  if (isBinaryExpression(user) && user.right === node && isBinaryExpression(inner) && inner.kind === user.kind) {
    if (inner.kind === "CoalesceExpression") {
      offer({ ...labels, edits: editsFor(node, inner), keeps: "meaning" });
      return;
    }
    if (isAssociative(model, user, inner)) offer({ ...labels, edits: [regroup(user, node, inner)], keeps: "shape" });
  } else if (node.kind === "ParenthesizedPattern" ? isIdlePattern(inner, user) : isIdle(node)) {
    offer({ ...labels, edits: editsFor(node, inner), keeps: "meaning" });
  }
}

function isPrimary(node: Node): boolean {
  return !(
    operatorOf(node) ||
    isPrefixUnaryExpression(node) ||
    isAssignmentExpression(node) ||
    isLambdaExpression(node) ||
    isKind(node, "CastExpression", "AwaitExpression", "ConditionalExpression", "SwitchExpression", "RangeExpression") ||
    isKind(node, "WithExpression", "NotPattern", "RelationalPattern")
  );
}

function isIdlePattern(inner: Node, user: Node | undefined): boolean {
  if (!isBinaryPattern(inner)) return true;
  return user?.kind !== "NotPattern" && !(user?.kind === "AndPattern" && inner.kind === "OrPattern");
}

function isIdle(node: ParenthesizedExpressionSyntax): boolean {
  const { expression: inner, parent } = node;
  // Of two pairs, the outer one goes.
  if (inner.kind === "ParenthesizedExpression") return true;
  if (parent?.kind === "ParenthesizedExpression") return false;
  if (parenthesizeFor(inner, node) !== inner.text || mayOpenTypeArguments(node)) return false;
  if (isNameOrLiteral(inner) || isKind(inner, "TupleExpression", "InterpolatedStringExpression")) return true;
  if (isKind(parent, "SelectClause", "GroupClause", "AscendingOrdering", "DescendingOrdering")) return false;
  if (isKind(parent, "AttributeArgument", "ArrayRankSpecifier", "RelationalPattern", "SpreadElement")) return false;
  const isOperand =
    isExpression(parent) &&
    !isInitializerExpression(parent) &&
    !isKind(parent, "CheckedExpression", "UncheckedExpression");
  return !isOperand || !isKind(inner, "ConditionalAccessExpression", "QueryExpression");
}

function isNameOrLiteral(node: Node): boolean {
  if (node.kind === "SimpleMemberAccessExpression") return isNameOrLiteral(node.expression);
  return isSimpleName(node) || isLiteralExpression(node) || node.kind === "ThisExpression";
}

/** `F(a < b, c > (d))` calls a generic method `a` (§6.2.5). */
function mayOpenTypeArguments({ expression, parent }: ParenthesizedExpressionSyntax): boolean {
  if (!isKind(expression, "LessThanExpression", "GreaterThanExpression")) return false;
  const list = parent?.kind === "Argument" ? parent.parent : parent;
  if (!isInitializerExpression(list) && !isKind(list, "ArgumentList", "BracketedArgumentList", "TupleExpression"))
    return false;
  const kinds = list.children().map((item) => {
    const value = item.kind === "Argument" ? item.expression : item;
    return isExpression(value) ? walkDownParentheses(value).kind : value.kind;
  });
  return kinds.some((kind, index) => kind === "LessThanExpression" && kinds[index + 1] === "GreaterThanExpression");
}

function isAssociative(model: SemanticModel, outer: BinaryExpressionSyntax, inner: BinaryExpressionSyntax): boolean {
  const types = [outer.left, inner.left, inner.right, outer].map((part) => keywordOf(model.typeOf(part)));
  const [type] = types;
  if (types.some((other) => other !== type)) return false;
  const isInteger = /^u?(int|long)$/.test(type ?? "");
  if (/^(&&?|\|\|?|\^)$/.test(outer.operatorToken.text)) return type === "bool" || isInteger;
  // In `a * (b / c * d)` the division would take `a` in, and in `a + (1 + 2 + b + c)` the numbers would join as text.
  for (let part = inner.left; isBinaryExpression(part); part = part.left) {
    if (operatorOf(part)?.level !== operatorOf(inner)?.level) break;
    if (part.kind !== inner.kind || keywordOf(model.typeOf(part.left)) !== type) return false;
  }
  if (outer.kind === "AddExpression" && type === "string") return true;
  // An operation that is checked for overflow has effects.
  return isKind(outer, "AddExpression", "MultiplyExpression") && isInteger && effectsOf(model, outer) !== "effects";
}

/** `a + (b + c)` as one chain, with the old text between its operands. */
function regroup(outer: BinaryExpressionSyntax, node: Node, inner: BinaryExpressionSyntax): TextEdit {
  const { text } = outer.tree;
  // A template indents its later lines itself.
  const indentation = indentationAt(text, outer.start);
  const between = (left: Node, right: Node): string =>
    text.slice(left.end, right.start).replaceAll(`\n${indentation}`, "\n");
  const partsOf = (part: Node): TemplatePart =>
    isBinaryExpression(part) && part.kind === inner.kind
      ? [partsOf(part.left), between(part.left, part.right), part.right]
      : part;
  return replace(outer, code`${outer.left}${between(outer.left, node)}${partsOf(inner)}`);
}

/** The spaces inside the parentheses go with them. A word next to one gets a space, as in `return(x)`. */
function editsFor(node: Parenthesized, inner: Node): TextEdit[] {
  const { text } = node.tree;
  const isBlank = (start: number, end: number): boolean => text.slice(start, end).trim() === "";
  const open = isBlank(node.start + 1, inner.start) ? { start: node.start, end: inner.start } : node.firstToken;
  const close = isBlank(inner.end, node.end - 1) ? { start: inner.end, end: node.end } : node.lastToken;
  return [
    /\w/.test(text.charAt(node.start - 1)) ? replace(open, " ") : remove(open),
    /\w/.test(text.charAt(node.end)) ? replace(close, " ") : remove(close),
  ];
}
