import { type Condition, evaluateCondition, parseCondition, symbolsOfCondition } from "./condition.ts";
import { identifierValue } from "./lexer/characters.ts";
import { type DirectiveLine, readDirectiveLine } from "./lexer/directives.ts";
import { Lexer } from "./lexer/lexer.ts";

export { type Condition, evaluateCondition, symbolsOfCondition };

/** The text from an `#if`, `#elif` or `#else` to the next directive of its group. */
export interface Branch {
  /** The offset of the directive's `#`. */
  readonly start: number;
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

/** Unanchored, so that the search can leap from one `#` to the next. */
const ANY_CONDITIONAL = /#[^\S\r\n]*(?:if|elif|else|endif|define|undef|error)\b/;
const LINE = /^([^\S\r\n]*)(#[^\S\r\n]*(?:if|elif|else|endif|define|undef|error)\b.*)/gm;

interface Line extends DirectiveLine {
  readonly start: number;
}

/** Finds the conditional directives of a file. This only skims the text for strings and comments. */
export function scanConditions(text: string): Conditions {
  const lines = Array.from(
    text.includes("#") && ANY_CONDITIONAL.test(text) ? text.matchAll(LINE) : [],
    ({ 1: indent = "", 2: line = "", index }) => {
      return { start: index + indent.length, ...readDirectiveLine(line) };
    },
  );
  const symbols = [...new Set(lines.flatMap((line) => symbolsOfCondition(testOf(line))))].sort();
  if (lines.length === 0) return { ...structureOf(lines), symbols };
  // With the directives made harmless, all branches are read, and so every string and comment that could hide a line.
  const harmless = text.replace(LINE, (_, indent: string, line: string) => indent + "#".padEnd(line.length));
  if (realLines(lines, harmless).length === lines.length) return { ...structureOf(lines), symbols };
  const structure = structureOf(realLines(lines, text));
  return structure.branches.length > 0 ? { ...structure, symbols, irregularText: text } : { ...structure, symbols: [] };
}

function skim(text: string, symbols: ReadonlySet<string>): Lexer {
  const lexer = new Lexer(text, 0, { symbols, group: undefined }, true);
  lexer.skipToCloseBrace(Infinity);
  return lexer;
}

/** Those of the lines that are directives when no symbol is defined. */
function realLines(lines: readonly Line[], text: string): Line[] {
  const starts = new Set(skim(text, new Set()).directives.map((record) => record.directive.span.start));
  return lines.filter((line) => starts.has(line.start));
}

function testOf({ content: { kind }, argument }: Line): Condition {
  const test = kind === "if" || kind === "elif" ? parseCondition(argument) : undefined;
  return test ?? { kind: "constant", value: kind === "else" };
}

function structureOf(lines: readonly Line[]): Pick<Conditions, "branches" | "definitions" | "failing"> {
  const branches: Branch[] = [];
  const definitions: Definition[] = [];
  const failing: number[] = [];
  const groups: number[][] = [];
  for (const line of lines) {
    const { start, argument } = line;
    const word = line.content.kind;
    if (word === "endif") groups.pop();
    else if (word === "error") failing.push(...(groups.at(-1)?.slice(-1) ?? []));
    else if (word === "define" || word === "undef") {
      definitions.push({
        start,
        name: identifierValue(argument),
        isDefined: word === "define",
        parent: groups.at(-1)?.at(-1),
      });
    } else {
      const earlier = word === "if" ? [] : groups.pop();
      if (earlier === undefined) continue;

      branches.push({ start, test: testOf(line), parent: groups.at(-1)?.at(-1), earlier });
      groups.push([...earlier, branches.length - 1]);
    }
  }
  return { branches, definitions, failing };
}

/** For each branch, whether it is active when the file is compiled with these symbols. */
export function activeBranches(conditions: Conditions, symbols: ReadonlySet<string>): boolean[] {
  const active: boolean[] = [];
  const defined = new Set(conditions.symbols.filter((name) => symbols.has(name)));
  const isReached = (parent: number | undefined): boolean => parent === undefined || active[parent] === true;
  for (const item of [...conditions.branches, ...conditions.definitions].sort((a, b) => a.start - b.start)) {
    if ("test" in item) {
      const isOpen = isReached(item.parent) && !item.earlier.some((index) => active[index]);
      active.push(isOpen && evaluateCondition(item.test, defined));
    } else if (isReached(item.parent)) {
      if (item.isDefined) defined.add(item.name);
      else defined.delete(item.name);
    }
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
