import { identifierValue } from "../lexer/characters.ts";

/** The expression of an `#if` or `#elif` (C# specification, §6.5.3). */
export type Condition =
  | { readonly kind: "constant"; readonly value: boolean }
  | { readonly kind: "symbol"; readonly name: string }
  | { readonly kind: "not"; readonly operand: Condition }
  | { readonly kind: BinaryOperator; readonly left: Condition; readonly right: Condition };

type BinaryOperator = "or" | "and" | "equals" | "differs";

/** From the loosest to the tightest. */
const BINARY_LEVELS: readonly ReadonlyMap<string | undefined, BinaryOperator>[] = [
  new Map([["||", "or"]]),
  new Map([["&&", "and"]]),
  new Map([
    ["==", "equals"],
    ["!=", "differs"],
  ]),
];
const WORDS = /[\p{L}\p{Nl}_\\][\p{L}\p{N}\p{M}\p{Pc}\p{Cf}\\]*|\|\||&&|[=!]=|\S/gu;
const SYMBOL = /^[\p{L}\p{Nl}_\\]/u;
/** Keeps the recursion over a condition shallow. */
export const MAX_WORDS = 1000;

/** Reads the text after `#if`, without its comment. Undefined if it is malformed. */
export function parseCondition(source: string): Condition | undefined {
  const words = source.match(WORDS) ?? [];
  if (words.length > MAX_WORDS) return undefined;
  let next = 0;

  function binary(level: number): Condition | undefined {
    const operators = BINARY_LEVELS[level];
    if (operators === undefined) return unary();
    let left = binary(level + 1);
    for (let kind = operators.get(words[next]); left && kind; kind = operators.get(words[next])) {
      next++;
      const right = binary(level + 1);
      left = right && { kind, left, right };
    }
    return left;
  }

  function unary(): Condition | undefined {
    const word = words[next++] ?? "";
    if (word === "!") {
      const operand = unary();
      return operand && { kind: "not", operand };
    }
    if (word === "(") {
      const inner = binary(0);
      return words[next++] === ")" ? inner : undefined;
    }
    // The compiler takes `True` and `FALSE` for constants too.
    if (/^(true|false)$/i.test(word)) return { kind: "constant", value: word.toLowerCase() === "true" };
    return SYMBOL.test(word) ? { kind: "symbol", name: identifierValue(word) } : undefined;
  }

  const condition = binary(0);
  return next === words.length ? condition : undefined;
}

export function evaluateCondition(condition: Condition, symbols: ReadonlySet<string>): boolean {
  switch (condition.kind) {
    case "constant":
      return condition.value;
    case "symbol":
      return symbols.has(condition.name);
    case "not":
      return !evaluateCondition(condition.operand, symbols);
    case "or":
      return evaluateCondition(condition.left, symbols) || evaluateCondition(condition.right, symbols);
    case "and":
      return evaluateCondition(condition.left, symbols) && evaluateCondition(condition.right, symbols);
    case "equals":
      return evaluateCondition(condition.left, symbols) === evaluateCondition(condition.right, symbols);
    case "differs":
      return evaluateCondition(condition.left, symbols) !== evaluateCondition(condition.right, symbols);
  }
}

/** The symbols that a condition mentions, with repeats. */
export function symbolsOfCondition(condition: Condition): string[] {
  if (condition.kind === "constant") return [];
  if (condition.kind === "symbol") return [condition.name];
  if (condition.kind === "not") return symbolsOfCondition(condition.operand);
  return [...symbolsOfCondition(condition.left), ...symbolsOfCondition(condition.right)];
}
