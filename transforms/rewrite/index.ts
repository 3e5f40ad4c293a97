import { addUsing, defineTransform, quote, type TextEdit, UserError, type VisitContext } from "../../src/api.ts";
import { checkCapturedCode } from "./captured-code.ts";
import { checkEvaluationOrder, type SkipReason } from "./evaluation-order.ts";
import { MAX_STEPS } from "./match/matcher.ts";
import { findMatches, type Match, wordIn } from "./match/sites.ts";
import { OPTIONS, type Options } from "./options.ts";
import type { Fragment } from "./read/fragment.ts";
import { type Rule, readRule } from "./read/rule.ts";
import { editsFor } from "./write/edits.ts";
import { type Destination, namespaceNamed } from "./write/names.ts";

export default defineTransform({
  name: "rewrite",
  summary: "Replace the code that matches a typed pattern.",
  description: `A pattern is C#: an expression, statements, a type, an attribute or a member. \`$X\` matches one node and \`$$$X\` a
list, and a placeholder that is repeated matches equal code. A name matches its symbol however the code spells it.

Each match is rewritten once, inner ones first. The replacement keeps the comments of the match, and gets the parentheses,
indentation and qualifiers that it needs. A site is skipped where the result would not compile, or where it would drop,
repeat or reorder code that has effects.`,
  example: {
    options: { pattern: "$S.Length == 0", where: "S: string", to: '$S is ""' },
    before: `class Form
{
    bool IsBlank(string name, string nickname, int[] scores) => (nickname ?? name).Length == 0 && scores.Length == 0;
}
`,
    after: `class Form
{
    bool IsBlank(string name, string nickname, int[] scores) => (nickname ?? name) is "" && scores.Length == 0;
}
`,
  },
  options: OPTIONS,
  once: true,
  mentions(options) {
    const word = wordIn(ruleOf(options).pattern);
    return word === undefined ? undefined : [word];
  },
  idempotent: false,
  visit(options) {
    const rule = ruleOf(options);
    return {
      CompilationUnit(_, context) {
        for (const match of findMatches(rule, context.model)) answer(match, rule, context);
      },
    };
  },
});

function ruleOf(options: Options): Rule {
  if (options.to === undefined && !options.find)
    throw new UserError('--to is required: it is the replacement. "codemod search" finds matches without one.');
  return readRule({ ...options, to: options.find ? undefined : options.to });
}

/** Undefined where the match is already what the replacement would make it. */
function changeFor(
  match: Match,
  rule: Rule,
  { model, options }: VisitContext<Options>,
): TextEdit[] | SkipReason | undefined {
  const { pattern, replacement, usings } = rule;
  const destination = { model, site: match.nodes[0], usings };
  const skip =
    checkCertainty(match) ?? (replacement && checkReplacement(match, pattern, replacement, destination, options));
  if (skip || !replacement) return skip ?? [];
  const edits = editsFor(match, pattern, replacement, destination);
  if (!edits) return { code: "comment-lost", reason: "A directive is in the way. Move it and run again." };
  if (edits.every(({ start, end, text }) => model.tree.text.slice(start, end) === text)) return undefined;
  const lacking = usings.filter((namespace) => !model.isImported(namespace, destination.site)).sort();
  return [...lacking.flatMap((namespace) => addUsing(model.tree, namespace)), ...edits];
}

function answer(match: Match, rule: Rule, context: VisitContext<Options>): void {
  const { label, pattern, message, requires } = context.options;
  const site = { at: { start: match.start, end: match.end }, key: label ?? pattern.trim().replace(/\s+/g, " ") };
  const change = changeFor(match, rule, context);
  if (Array.isArray(change)) {
    const trustsStandIns = requires.length > 0;
    context.offer({ ...site, message: messageFor(match, message), edits: change, keeps: "binding", trustsStandIns });
  } else if (change) context.skip({ ...site, ...change });
}

function messageFor({ captures, nodes }: Match, message: string | undefined): string {
  return (
    message?.replace(
      /\$(?:\$\$)?(\w+)/g,
      (placeholder, name: string) =>
        captures
          .get(name)?.[0]
          ?.map(({ text }) => text.replace(/\s+/g, " "))
          .join(", ") ?? placeholder,
    ) ?? `${quote(nodes[0])} matches the pattern.`
  );
}

function checkCertainty({ isAbandoned, candidateReason }: Match): SkipReason | undefined {
  if (isAbandoned) {
    const reason = `Matching here took more than ${MAX_STEPS.toLocaleString("en")} steps. Use fewer $$$ lists in one list.`;
    return { code: "too-many-steps", reason };
  }
  const reason = `This may be a match, but ${candidateReason}. If a package is missing, run \`dotnet restore\` and try again.`;
  return candidateReason === undefined ? undefined : { code: "unknown", reason };
}

function checkReplacement(
  match: Match,
  pattern: Fragment,
  replacement: Fragment,
  destination: Destination,
  options: Options,
): SkipReason | undefined {
  const { model, usings } = destination;
  const { configuration } = model;
  const lacking = options.requires.find((symbol) => !configuration.symbols.has(symbol));
  if (lacking)
    return {
      code: "requirement-not-met",
      reason: `The rule requires ${lacking}, which ${configuration.label} does not define.`,
    };
  const absent = usings.find((namespace) => !namespaceNamed(namespace, destination));
  if (absent) {
    const advice =
      configuration.references.missing.length > 0
        ? "A missing package may explain that: run `dotnet restore`"
        : "Add a reference to it";
    return { code: "unknown", reason: `The namespace ${absent} was not found. ${advice} and try again.` };
  }
  return (
    checkCapturedCode(pattern, replacement, match) ??
    (options.unsafe ? undefined : checkEvaluationOrder(model, pattern, replacement, match))
  );
}
