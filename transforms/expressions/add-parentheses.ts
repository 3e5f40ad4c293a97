import {
  contains,
  defineTransform,
  insertAfter,
  insertBefore,
  type Node,
  type NodeKind,
  type VisitContext,
} from "../../src/api.ts";
import { keyOf, operatorOf, STYLE_OPTIONS, settingOf, userOf } from "./precedence.ts";

/** The operators that bind more tightly than another of their group. */
const KINDS: readonly NodeKind[] = [
  "MultiplyExpression",
  "DivideExpression",
  "ModuloExpression",
  "AddExpression",
  "SubtractExpression",
  "LeftShiftExpression",
  "RightShiftExpression",
  "UnsignedRightShiftExpression",
  "BitwiseAndExpression",
  "ExclusiveOrExpression",
  "LogicalAndExpression",
  "LogicalOrExpression",
  "IsExpression",
  "AsExpression",
  "IsPatternExpression",
  "LessThanExpression",
  "LessThanOrEqualExpression",
  "GreaterThanExpression",
  "GreaterThanOrEqualExpression",
  "AndPattern",
];

const CONDITIONALS: ReadonlySet<string> = new Set(["if", "elif", "else", "endif"]);

export default defineTransform({
  name: "add-parentheses",
  summary: "Show with parentheses which of two related operators binds more tightly.",
  description: `The keys are \`arithmetic-binary\`, \`relational-binary\` and \`other-binary\`. Operators of different groups, as in
\`a + b < c\`, need none. An expression stays if a directive decides which operands it has.`,
  example: {
    before: "class Line { int At(int start, int step, int count) => start + step * count; }\n",
    after: "class Line { int At(int start, int step, int count) => start + (step * count); }\n",
  },
  diagnostics: ["IDE0048"],
  styleOptions: STYLE_OPTIONS,
  keepsIL: true,
  visit: Object.fromEntries(KINDS.map((kind) => [kind, clarify])),
});

function clarify(node: Node, { offer, skip }: VisitContext): void {
  const user = userOf(node);
  const outer = operatorOf(user);
  const own = outer && operatorOf(node);
  if (!own || own.group !== outer.group || own.level === outer.level) return;
  const preference = { setting: settingOf(own.group), value: "always_for_clarity" };
  const labels = { at: own.token, key: keyOf(own.group), preference };
  if (node.tree.directives.some(({ kind, span }) => CONDITIONALS.has(kind) && contains(node, span))) {
    const reason = "A directive decides which operands belong together. Put the parentheses in by hand.";
    skip({ ...labels, code: "configurations-disagree", reason });
    return;
  }
  offer({ ...labels, edits: [insertBefore(node, "("), insertAfter(node, ")")], keeps: "meaning" });
}
