import { identifierValue, isLineBreak, isSpace, matchEnd } from "../lexer/characters.ts";
import { type DirectiveLine, readDirectiveLine } from "../lexer/directives.ts";
import { Lexer } from "../lexer/lexer.ts";
import type { Gap } from "../lexer/source.ts";
import { TooDeep } from "../nesting.ts";
import { type Condition, evaluateCondition, symbolsOfCondition } from "./expressions.ts";

export { type Condition, evaluateCondition, symbolsOfCondition };

/** The text from an `#if`, `#elif` or `#else` to the next directive of its group. */
export interface Branch {
  /** The offset of the directive's `#`. */
  readonly start: number;
  /** That of the next directive's. */
  readonly end: number;
  /** Its own test: `true` for `#else`. */
  readonly test: Condition;
  /** The index of the branch that it lies in. */
  readonly parent: number | undefined;
  /** The indexes of the earlier branches of its group, whose tests must all fail. */
  readonly earlier: readonly number[];
}

/** A `#define` or an `#undef`. */
export interface Definition {
  readonly start: number;
  readonly name: string;
  readonly isDefined: boolean;
  readonly parent: number | undefined;
}

/** The `#if` structure of a file. */
export interface Conditions {
  /** In source order. */
  readonly branches: readonly Branch[];
  readonly definitions: readonly Definition[];
  /** The indexes of the branches that hold an `#error`, which no build can have active. */
  readonly failing: readonly number[];
  /** Every symbol that a test mentions, sorted. */
  readonly symbols: readonly string[];
  /**
   * The text, kept only if a string or a comment holds a line that looks like a directive. Which lines are directives
   * may then depend on the symbols, and `branches` has those that are when none is defined.
   */
  readonly irregularText?: string;
}

const CONDITIONAL = /#[^\S\r\n]*(?:if|elif|else|endif|define|undef|error)\b.*/y;

interface Line {
  /** The offset of its `#`. */
  readonly start: number;
  readonly directive: DirectiveLine;
}

const UNCONDITIONAL: Conditions = { branches: [], definitions: [], failing: [], symbols: [] };

/** Finds the conditional directives of a file. This only skims the text for strings and comments. */
export function scanConditions(text: string): Conditions {
  const lines = conditionalLines(text);
  if (lines.length === 0) return UNCONDITIONAL;
  const symbols = [
    ...new Set(
      [...new Set(lines.map(({ directive }) => directive))].flatMap((line) => symbolsOfCondition(testOf(line))),
    ),
  ].sort();
  // With all branches read, so is every string and comment that could hide a line.
  if (realLines(lines, skim(text, undefined).gaps).length === lines.length) return { ...structureOf(lines), symbols };
  const structure = structureOf(realLines(lines, skim(text, new Set()).gaps));
  return structure.branches.length > 0 ? { ...structure, symbols, irregularText: text } : { ...structure, symbols: [] };
}

/** The lines that look like conditional directives. */
function conditionalLines(text: string): Line[] {
  const lines: Line[] = [];
  for (let start = text.indexOf("#"); start >= 0; start = text.indexOf("#", start + 1)) {
    let before = start - 1;
    while (before >= 0 && isSpace(text.charCodeAt(before))) before--;
    const end = before < 0 || isLineBreak(text.charCodeAt(before)) ? matchEnd(CONDITIONAL, text, start) : -1;
    if (end >= 0) lines.push({ start, directive: readDirectiveLine(text.slice(start, end)) });
  }
  return lines;
}

/** Whether a branch that starts inside a body leaves all that follows the body as it is. */
export function staysInBody(text: string, { start, end }: Branch): boolean {
  const code = text.slice(start, end);
  if (/#\s*nullable/.test(code)) return false;
  return !/[{}]/.test(code) || skim(`${code}\n}`, undefined, 1).position === code.length + 1;
}

/** Moves to the `}` that closes `depth` braces, noting directives and inactive text. Without symbols, it reads every branch. */
function skim(text: string, symbols: ReadonlySet<string> | undefined, depth: number = Infinity): Lexer {
  const lexer = new Lexer(text, 0, { symbols: symbols ?? new Set(), group: undefined }, true);
  lexer.readsAllBranches = symbols === undefined;
  try {
    lexer.skipToCloseBrace(depth);
  } catch (error) {
    // The parser will say so.
    if (!(error instanceof TooDeep)) throw error;
  }
  return lexer;
}

function realLines(lines: readonly Line[], gaps: readonly Gap[]): Line[] {
  const starts = new Set(gaps.filter(({ kind }) => kind === "DirectiveTrivia").map(({ start }) => start));
  return lines.filter((line) => starts.has(line.start));
}

function testOf({ content, test }: DirectiveLine): Condition {
  return test ?? { kind: "constant", value: content.kind === "else" };
}

function structureOf(lines: readonly Line[]): Pick<Conditions, "branches" | "definitions" | "failing"> {
  const branches: (Branch & { end: number })[] = [];
  const definitions: Definition[] = [];
  const failing: number[] = [];
  const groups: number[][] = [];
  const closeBranch = (end: number): number[] | undefined => {
    const group = groups.pop();
    const last = branches[group?.at(-1) ?? -1];
    if (last) last.end = end;
    return group;
  };
  for (const { start, directive: line } of lines) {
    const { argument } = line;
    const word = line.content.kind;
    if (word === "endif") closeBranch(start);
    else if (word === "error") failing.push(...(groups.at(-1)?.slice(-1) ?? []));
    else if (word === "define" || word === "undef") {
      definitions.push({
        start,
        name: identifierValue(argument),
        isDefined: word === "define",
        parent: groups.at(-1)?.at(-1),
      });
    } else {
      const earlier = word === "if" ? [] : closeBranch(start);
      if (earlier === undefined) continue;

      branches.push({ start, end: Infinity, test: testOf(line), parent: groups.at(-1)?.at(-1), earlier });
      groups.push([...earlier, branches.length - 1]);
    }
  }
  return { branches, definitions, failing };
}

/** For each branch, whether it is active when the file is compiled with these symbols. */
export function activeBranches(conditions: Conditions, symbols: ReadonlySet<string>): boolean[] {
  const active: boolean[] = [];
  const { branches, definitions } = conditions;
  const own = definitions.length > 0 ? new Set(symbols) : undefined;
  let next = 0;
  for (const { start, test, parent, earlier } of branches) {
    for (let item = definitions[next]; item && item.start < start; item = definitions[++next]) {
      if (item.parent === undefined || active[item.parent]) own?.[item.isDefined ? "add" : "delete"](item.name);
    }
    let isOpen = parent === undefined || active[parent] === true;
    for (const index of earlier) isOpen &&= !active[index];
    active.push(isOpen && evaluateCondition(test, own ?? symbols));
  }
  return active;
}

/** Equal for two sets of symbols exactly when they activate the same branches. Empty for a file without `#if`. */
export function activeSignature(conditions: Conditions, symbols: ReadonlySet<string>): string {
  if (conditions.irregularText !== undefined) {
    const inactive = skim(conditions.irregularText, symbols).gaps.filter((gap) => gap.kind === "DisabledTextTrivia");
    return `inactive:${inactive.map((gap) => gap.start)}`;
  }
  return activeBranches(conditions, symbols).map(Number).join("");
}
