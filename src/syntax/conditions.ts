import { type Condition, evaluateCondition, parseCondition, symbolsOfCondition } from "./condition.ts";

export { type Condition, evaluateCondition, symbolsOfCondition };

/** The text from an `#if`, `#elif` or `#else` to the next directive of its group. */
export interface Branch {
  /** The offset of the directive's line. */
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
}

const LINE = /^[^\S\r\n]*#[^\S\r\n]*(if|elif|else|endif|define|undef|error)\b(.*)/gm;

export function scanConditions(text: string): Conditions {
  const branches: Branch[] = [];
  const definitions: Definition[] = [];
  const failing: number[] = [];
  const groups: number[][] = [];
  for (const { 1: word, 2: rest = "", index: start } of text.includes("#") ? text.matchAll(LINE) : []) {
    const argument = rest.replace(/\/\/.*/, "").trim();
    if (word === "endif") groups.pop();
    else if (word === "error") failing.push(...(groups.at(-1)?.slice(-1) ?? []));
    else if (word === "define" || word === "undef") {
      definitions.push({ start, name: argument, isDefined: word === "define", parent: groups.at(-1)?.at(-1) });
    } else {
      const earlier = word === "if" ? [] : groups.pop();
      if (earlier === undefined) continue;
      const test = parseCondition(word === "else" ? "true" : argument) ?? { kind: "constant", value: false };
      branches.push({ start, test, parent: groups.at(-1)?.at(-1), earlier });
      groups.push([...earlier, branches.length - 1]);
    }
  }
  const symbols = [...new Set(branches.flatMap((branch) => symbolsOfCondition(branch.test)))].sort();
  return { branches, definitions, failing, symbols };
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
  return activeBranches(conditions, symbols).map(Number).join("");
}
