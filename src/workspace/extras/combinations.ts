import type { Condition } from "../../syntax/preprocessor/branches.ts";
import { cached, idOf } from "../../util/caches.ts";
import { LIMITS } from "../limits.ts";
import { TRUE } from "./formula.ts";

export const FALSE: Condition = { kind: "constant", value: false };

/** Steps after which a search for combinations counts as over the limit. */
const SEARCH_BUDGET = 20_000;

export const constant = (value: boolean): Condition => (value ? TRUE : FALSE);

/** Makes formulas without constants inside them, such that equal ones are the same object. */
export class Formulas {
  private readonly known = new Map<string, Condition>();

  symbol(name: string): Condition {
    return cached(this.known, name, (): Condition => ({ kind: "symbol", name }));
  }

  not(operand: Condition): Condition {
    if (operand.kind === "constant") return constant(!operand.value);
    if (operand.kind === "not") return operand.operand;
    return cached(this.known, `!${idOf(operand)}`, (): Condition => ({ kind: "not", operand }));
  }

  /** A function that puts `meaningOf` in the place of each symbol. Parts that formulas share are worked out once. */
  substitution(meaningOf: (name: string) => Condition): (formula: Condition) => Condition {
    const done = new Map<Condition, Condition>();
    const substitute = (formula: Condition): Condition =>
      cached(done, formula, () => {
        if (formula.kind === "constant") return constant(formula.value);
        if (formula.kind === "symbol") return meaningOf(formula.name);
        if (formula.kind === "not") return this.not(substitute(formula.operand));
        return this.binary(formula.kind, substitute(formula.left), substitute(formula.right));
      });
    return substitute;
  }

  /**
   * For each way in which the conditions can be true and false together, some symbols that bring it about when they
   * alone are defined. Undefined past the limit on their number.
   * @param forbidden No combination makes one of these true.
   * @param mayJoin Whether a symbol can be defined beside some others.
   */
  combinationsOf(
    conditions: readonly Condition[],
    forbidden: readonly Condition[],
    mayJoin: (name: string, others: readonly string[]) => boolean,
  ): (readonly string[])[] | undefined {
    const found = new Map<string, readonly string[]>();
    let steps = 0;
    const isOver = (): boolean => steps > SEARCH_BUDGET || found.size > LIMITS.combinationsOfBranches;
    const isOpen = ({ kind }: Condition): boolean => kind !== "constant";
    const search = (wanted: readonly Condition[], barred: readonly Condition[], defined: readonly string[]): void => {
      steps++;
      if (isOver() || barred.includes(TRUE)) return;
      const open = wanted.find(isOpen);
      const outcome = open ? "" : wanted.map((value) => Number(value === TRUE)).join();
      if (!open && found.has(outcome)) return;
      const next = open ?? barred.find(isOpen);
      if (!next) {
        found.set(outcome, defined);
        return;
      }
      const name = firstSymbolOf(next);
      for (const value of mayJoin(name, defined) ? [FALSE, TRUE] : [FALSE]) {
        const assign = this.substitution((other) => (other === name ? value : this.symbol(other)));
        search(wanted.map(assign), barred.map(assign), value === TRUE ? [...defined, name] : defined);
      }
    };
    search(conditions, forbidden, []);
    return isOver() ? undefined : [...found.values()];
  }

  private binary(kind: "and" | "or" | "equals" | "differs", left: Condition, right: Condition): Condition {
    if (left.kind !== "constant" && right.kind !== "constant")
      return cached(this.known, `${idOf(left)} ${kind} ${idOf(right)}`, (): Condition => ({ kind, left, right }));
    const [fixed, other] = left.kind === "constant" ? [left, right] : [right, left];
    if (kind === "and") return fixed === TRUE ? other : FALSE;
    if (kind === "or") return fixed === TRUE ? TRUE : other;
    return (kind === "equals") === (fixed === TRUE) ? other : this.not(other);
  }
}

function firstSymbolOf(formula: Condition): string {
  if (formula.kind === "symbol" || formula.kind === "constant") return formula.kind === "symbol" ? formula.name : "";
  return firstSymbolOf(formula.kind === "not" ? formula.operand : formula.left);
}
