import type { Condition, Conditions } from "../../syntax/preprocessor/branches.ts";

export const TRUE: Condition = { kind: "constant", value: true };

/** Steps after which the search settles for the best that it has. */
const SEARCH_BUDGET = 20_000;
const SEARCH_DEPTH = 2_000;

export const not = (operand: Condition): Condition => ({ kind: "not", operand });
export const and = (left: Condition, right: Condition): Condition => ({ kind: "and", left, right });

/** The symbols that a formula mentions. A part that recurs in it is read once. */
export function symbolsIn(formula: Condition): string[] {
  const parts = new Set([formula]);
  for (const part of parts) {
    if (part.kind === "not") parts.add(part.operand);
    else if ("left" in part) parts.add(part.left).add(part.right);
  }
  return [...new Set([...parts].flatMap((part) => (part.kind === "symbol" ? part.name : [])))];
}

/** For each branch of a file, the condition on the project's symbols under which it is active. */
export function activationFormulas({ branches, definitions }: Conditions): Condition[] {
  const formulas: Condition[] = [];
  const tests: Condition[] = [];
  // What each symbol that the file itself defines or undefines has come to mean.
  const meanings = new Map<string, Condition>();
  const substitute = (condition: Condition): Condition => {
    if (condition.kind === "constant") return condition;
    if (condition.kind === "symbol") return meanings.get(condition.name) ?? condition;
    if (condition.kind === "not") return not(substitute(condition.operand));
    return { kind: condition.kind, left: substitute(condition.left), right: substitute(condition.right) };
  };
  for (const item of [...branches, ...definitions].sort((left, right) => left.start - right.start)) {
    const reached = (item.parent === undefined ? undefined : formulas[item.parent]) ?? TRUE;
    if ("test" in item) {
      const test = substitute(item.test);
      tests.push(test);
      formulas.push([...item.earlier.map((index) => not(tests[index] ?? TRUE)), test].reduce(and, reached));
    } else {
      const before = substitute({ kind: "symbol", name: item.name });
      meanings.set(
        item.name,
        item.isDefined ? { kind: "or", left: reached, right: before } : and(not(reached), before),
      );
    }
  }
  return formulas;
}

/** A list of conditions that are yet to be given these values. */
interface Goals {
  readonly condition: Condition;
  readonly wanted: boolean;
  readonly rest: Goals | undefined;
}

/**
 * The fewest symbols to add to or take from `symbols` so that the formula holds; undefined if no change does it.
 * The search follows the formula's shape, so its cost does not grow with the number of independent symbols.
 */
export function smallestChange(
  formula: Condition,
  symbols: ReadonlySet<string>,
  isFixed: (symbol: string) => boolean,
): string[] | undefined {
  const chosen = new Map<string, boolean>();
  // A `#define` under a condition makes the same parts recur in a formula, and each is to be met only once.
  const met = new Map<Condition, boolean>();
  const changed: string[] = [];
  let best: string[] | undefined;
  let steps = 0;

  function choose(name: string, wanted: boolean, next: () => void): void {
    const isChange = symbols.has(name) !== wanted;
    if (isChange && isFixed(name)) return;
    chosen.set(name, wanted);
    if (isChange) changed.push(name);
    next();
    if (isChange) changed.pop();
    chosen.delete(name);
  }

  function solve(goals: Goals | undefined, depth: number): void {
    if ((best && changed.length >= best.length) || steps++ > SEARCH_BUDGET || depth > SEARCH_DEPTH) return;
    if (!goals) {
      best = [...changed];
      return;
    }
    const { condition, wanted, rest } = goals;
    if (condition.kind === "symbol" && !chosen.has(condition.name))
      choose(condition.name, wanted, () => solve(rest, depth + 1));
    else if (condition.kind === "symbol" || condition.kind === "constant") {
      if (wanted === (condition.kind === "symbol" ? chosen.get(condition.name) : condition.value))
        solve(rest, depth + 1);
    } else if (!met.has(condition)) {
      met.set(condition, wanted);
      for (const way of waysToMeet(condition, wanted, rest)) solve(way, depth + 1);
      met.delete(condition);
    } else if (met.get(condition) === wanted) solve(rest, depth + 1);
  }

  solve({ condition: formula, wanted: true, rest: undefined }, 0);
  return best;
}

export function holds(formula: Condition, symbols: ReadonlySet<string>): boolean {
  return smallestChange(formula, symbols, () => true) !== undefined;
}

function waysToMeet(
  condition: Exclude<Condition, { kind: "symbol" | "constant" }>,
  wanted: boolean,
  rest: Goals | undefined,
): Goals[] {
  if (condition.kind === "not") return [{ condition: condition.operand, wanted: !wanted, rest }];
  const { kind, left, right } = condition;
  const both = (first: boolean, second: boolean): Goals => ({
    condition: left,
    wanted: first,
    rest: { condition: right, wanted: second, rest },
  });
  if (kind === "equals" || kind === "differs")
    return [true, false].map((value) => both(value, (kind === "equals") === wanted ? value : !value));
  return (kind === "and") === wanted
    ? [both(wanted, wanted)]
    : [left, right].map((operand) => ({ condition: operand, wanted, rest }));
}
