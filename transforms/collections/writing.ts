import {
  code,
  type ExpressionSyntax,
  type InitializerExpressionSyntax,
  isInitializerExpression,
  isKind,
  joinCode,
  type ProposedSkip,
  remove,
  replace,
  type Span,
  startsLine,
  type Template,
  type TemplatePart,
  type TextEdit,
  type VisitContext,
} from "../../src/api.ts";
import { elementLines, type Match } from "../statements/initializers.ts";
import { commentsAbove, commentsBeside } from "../statements/statement-lists.ts";
import type { Fit } from "./targets.ts";

/** The SDK's limit for a collection expression that it writes on one line. */
const WRAPPING_LENGTH = 120;

const OBSTACLES: Readonly<Record<Exclude<Fit, "same">, Pick<ProposedSkip, "code" | "reason">>> = {
  "other-class": {
    code: "meaning-changes",
    reason:
      "A collection expression would build an object of another class. Give the variable the collection's own type.",
  },
  "shorter-life": {
    code: "not-proven",
    reason: "The span of a collection expression lives only as long as its block, and this one may be used beyond it.",
  },
};

/** A site for a collection expression. */
export interface Site {
  readonly at: Span;
  readonly key: string;
  readonly diagnostic: string;
  readonly expression: ExpressionSyntax;
  readonly fit: Fit;
  readonly edits: readonly TextEdit[];
  /** What goes besides the expression. */
  readonly dropped?: readonly ExpressionSyntax[];
}

/** Offers the edits, or says why not. Where another overload would be called, the SDK is silent too. */
export function report({ expression, fit, edits, dropped = [], ...labels }: Site, { offer, skip }: VisitContext): void {
  if (fit !== "same") {
    skip({ ...labels, ...OBSTACLES[fit] });
    return;
  }
  const vouches = { dropped: [expression, ...dropped], converted: [expression] };
  offer({ ...labels, edits, keeps: "shape", vouches, optional: true });
}

/** `..x` is a range in braces and a spread in brackets. */
export function hasPlainElements({ expressions }: InitializerExpressionSyntax): boolean {
  return expressions.every((one) => one.firstToken.text !== ".." && !isInitializerExpression(one));
}

export function brackets(elements: readonly TemplatePart[]): Template {
  return code`[${joinCode(elements, ", ")}]`;
}

/** Turns an expression that ends in an initializer into `[...]`, and leaves the elements where they are. */
export function bracesToBrackets(
  expression: ExpressionSyntax,
  { openBraceToken: open, closeBraceToken: close }: InitializerExpressionSyntax,
): TextEdit[] {
  const { text } = expression.tree;
  const inner = text.slice(open.end, close.start);
  if (inner.trim() === "") return [replace(expression, "[]")];
  const [before, after] = [
    /^[ \t]*(?=[^\s/])/.exec(inner)?.[0] ?? "",
    startsLine(text, close.start) ? "" : (/[ \t]*$/.exec(inner)?.[0] ?? ""),
  ];
  const closing = replace({ start: close.start - after.length, end: close.end }, "]");
  const previous = expression.firstToken.previous;
  const staysOnItsLine =
    startsLine(text, open.start) && !startsLine(text, expression.start) && isWholeValue(expression);
  if (!staysOnItsLine || !previous || !open.previous)
    return [replace({ start: expression.start, end: open.end + before.length }, "["), closing];
  return [
    remove({ start: previous.end, end: open.previous.end }),
    replace({ start: open.start, end: open.end + before.length }, "["),
    closing,
  ];
}

/** Whether no overload and no other operand has a say in its target type. */
export function isWholeValue({ parent }: ExpressionSyntax): boolean {
  return isKind(parent, "EqualsValueClause", "ReturnStatement", "ArrowExpressionClause", "SimpleAssignmentExpression");
}

/** Replaces an expression by `[...]` with elements that were statements: on one line if they are short and have no comments. */
export function matchesToBrackets(
  expression: ExpressionSyntax,
  kept: readonly ExpressionSyntax[],
  matches: readonly Match[],
  unit: string,
): TextEdit {
  const texts = [...kept, ...matches.flatMap(({ operands }) => operands)].map(({ text }) => text).join(", ");
  const hasComments = matches.some(({ statement }) => commentsAbove(statement, "") + commentsBeside(statement) !== "");
  if (!hasComments && texts.length <= WRAPPING_LENGTH && !/[\r\n]/.test(texts))
    return replace(expression, brackets([...kept, ...matches.map(({ element }) => element)]));
  const start = expression.firstToken.previous?.end ?? expression.start;
  return replace({ start, end: expression.end }, code`\n[\n${elementLines(kept, matches, unit, ",")}]`);
}
