import {
  areEquivalent,
  code,
  defineTransform,
  type ExpressionSyntax,
  effectsOf,
  type InvocationExpressionSyntax,
  isRepeatable,
  keywordOf,
  replace,
  type SemanticModel,
  type TemplatePart,
  type VisitContext,
  walkDownParentheses,
} from "../../src/api.ts";
import { countOf, fromEndOf, hasIndexerFor, isAvailable, isInt, lengthOf, membersOf } from "./countable.ts";

/** Of these, it is known that the method with one parameter takes the rest, as the one with two would. */
const KNOWN = /^System\.(String|(ReadOnly)?(Span|Memory)`1|ArraySegment`1)$/;

export default defineTransform({
  name: "range-operator",
  summary: "Write a range for `Substring` or `Slice`.",
  description: `It needs C# 8 and \`System.Range\` in every target framework. A call with a length changes only where the end can be read
from it, as in \`Substring(0, n)\` and \`Substring(a, b - a)\`. It stays if the range would call another member, or if code with
effects would run once instead of twice.`,
  example: {
    before: "class Word { string Inner(string text) => text.Substring(1, text.Length - 2); }\n",
    after: "class Word { string Inner(string text) => text[1..^1]; }\n",
  },
  diagnostics: ["IDE0057"],
  styleOptions: ["csharp_style_prefer_range_operator"],
  mentions: ["Substring", "Slice"],
  visit: { InvocationExpression: useRange },
});

interface Bounds {
  readonly start: ExpressionSyntax;
  /** Undefined for the end of the collection. */
  readonly end?: ExpressionSyntax;
  /** The second `a` of `Slice(a, b - a)`. */
  readonly repeated?: ExpressionSyntax;
  /** For `Slice(1, x.Length - 3)`, the 2 that the range leaves at the end. */
  readonly left?: bigint;
}

function useRange(call: InvocationExpressionSyntax, { model, offer, skip }: VisitContext): void {
  const { expression: access, argumentList } = call;
  if (access.kind !== "SimpleMemberAccessExpression" || !/^(Substring|Slice)$/.test(access.name.text)) return;
  const receiver = access.expression;
  const values = argumentList.arguments.map(({ expression }) => expression);
  const [first, second] = values;
  if (!first || values.length > 2 || argumentList.arguments.some(({ nameColon }) => nameColon)) return;
  const bounds = second ? boundsOf(model, receiver, first, second) : { start: first };
  if (!bounds || call.parent?.kind === "ExpressionStatement" || !isAvailable(model, "Range", call)) return;
  const [type, method] = [model.typeOf(receiver), model.symbolOf(call)];
  const count = countOf(type);
  if (!count || type?.kind !== "named" || method?.kind !== "method" || method.isStatic) return;
  const isString = keywordOf(type) === "string";
  if (isString !== (method.name === "Substring") || !values.every((value) => isInt(model, value))) return;
  if (method.parameters.some((one) => keywordOf(one.type) !== "int") || model.mayBeInExpressionTree(call)) return;
  const labels = { at: argumentList, key: "range" };
  if (!KNOWN.test(type.definition.fullName)) {
    const slices = membersOf(type, "Slice").filter(({ parameters }) => parameters.length === 2);
    if (slices.length === 0) return;
    if (!second || slices.length > 1 || slices[0] !== method || hasIndexerFor(type, "Range")) {
      skip({ ...labels, code: "meaning-changes", reason: "A range would call another member of the type." });
      return;
    }
  }
  const mayWrite = (value: ExpressionSyntax): boolean =>
    effectsOf(model, value) === "effects" && !isRepeatable(model, value);
  const isShared = (): boolean => {
    const kind = model.symbolOf(receiver)?.kind;
    return kind === "field" || kind === "property";
  };
  const isPassed = (): boolean => /\b(ref|out)\b|[^=!<>]=[^=>]/.test(argumentList.text);
  if (!isString && (isShared() || isPassed()) && [bounds.start, bounds.end].some((one) => one && mayWrite(one))) {
    const reason = "An argument may change the collection, whose length a range reads at another time.";
    skip({ ...labels, code: "reorders-effects", reason });
    return;
  }

  const receivers = [receiver];
  const converted: ExpressionSyntax[] = [];
  const write = (bound: ExpressionSyntax): TemplatePart => {
    const found = fromEndOf(receiver, bound);
    const isFromEnd = found?.length.name.text === count && isInt(model, found.offset) && !bounds.repeated;
    if (isFromEnd) receivers.push(found.length.expression);
    const value = isFromEnd ? found.offset : walkDownParentheses(bound);
    converted.push(value);
    return isFromEnd ? code`^${value}` : value;
  };
  const { start, end, repeated, left } = bounds;
  const length = end && lengthOf(receiver, end);
  const reachesEnd = length?.name.text === count;
  if (left !== undefined && !reachesEnd) return;
  if (reachesEnd) receivers.push(length.expression);
  const from = model.constantOf(start) === 0n ? undefined : write(start);
  const to = left ? `^${left}` : end && !reachesEnd ? write(end) : undefined;
  const merged = [receivers, repeated && from ? [start, repeated] : []].filter((group) => group.length > 1);
  const edits = [replace(call, code`${receiver}[${from}..${to}]`)];
  offer({ ...labels, edits, keeps: "shape", vouches: { merged, converted } });
}

function boundsOf(
  model: SemanticModel,
  receiver: ExpressionSyntax,
  start: ExpressionSyntax,
  length: ExpressionSyntax,
): Bounds | undefined {
  const offset = model.constantOf(start);
  if (offset === 0n) return { start, end: length };
  const difference = walkDownParentheses(length);
  if (difference.kind !== "SubtractExpression" || !isInt(model, difference.left)) return undefined;
  if (areEquivalent(difference.right, start)) return { start, end: difference.left, repeated: difference.right };
  const dropped = lengthOf(receiver, difference.left) && model.constantOf(difference.right);
  const fits = typeof offset === "bigint" && typeof dropped === "bigint" && offset > 0n && dropped >= offset;
  return fits ? { start, end: difference.left, left: dropped - offset } : undefined;
}
