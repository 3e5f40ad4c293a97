import { memoized } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import { compareVersions } from "../frameworks.ts";
import { requireWithin } from "../limits.ts";
import { endOfParentheses, endOfQuotes, isKnown, UNKNOWN } from "./strings.ts";

/** Undefined where it cannot be told. */
type Truth = boolean | undefined;

export interface ConditionScope {
  /** The operand with its properties and items replaced, unescaped. */
  valueOf(operand: string): string;
  exists(path: string): boolean;
}

type Test = (scope: ConditionScope) => Truth;

interface Token {
  readonly text: string;
  readonly isQuoted: boolean;
}

const ORDERS: ReadonlyMap<string, (order: number) => boolean> = new Map([
  ["<", (order: number): boolean => order < 0],
  [">", (order: number): boolean => order > 0],
  ["<=", (order: number): boolean => order <= 0],
  [">=", (order: number): boolean => order >= 0],
]);

/** Whether a `Condition` holds. Undefined if it is malformed or rests on something unknown. It may throw `OverLimit`. */
export function evaluateCondition(text: string, scope: ConditionScope): Truth {
  return compile(text)?.(scope);
}

const compile = memoized((text: string): Test | undefined => {
  if (text.trim() === "") return () => true;
  const tokens = tokenize(text);
  return tokens && new ConditionParser(tokens).parse();
});

function tokenize(text: string): Token[] | undefined {
  const tokens: Token[] = [];
  const start = /\s*(?:(')|([$@%]\()|[=!<>]=|[!<>(),]|[\w.+-]+)/y;
  for (const last = text.trimEnd().length; start.lastIndex < last; ) {
    const [whole, quote, expression] = start.exec(text) ?? [];
    if (whole === undefined) return undefined;
    const from = start.lastIndex - whole.trimStart().length;
    const end = quote ? endOfQuotes(text, from) : expression ? endOfParentheses(text, from + 1) : start.lastIndex;
    if (end < 0) return undefined;
    tokens.push({ text: quote ? text.slice(from + 1, end - 1) : text.slice(from, end), isQuoted: quote !== undefined });
    start.lastIndex = end;
  }
  return tokens;
}

class ConditionParser {
  private index = 0;
  private isMalformed = false;

  constructor(private readonly tokens: readonly Token[]) {}

  parse(): Test | undefined {
    const test = this.either(0);
    return this.isMalformed || this.index < this.tokens.length ? undefined : test;
  }

  private either(depth: number): Test {
    return this.joined("or", true, () => this.joined("and", false, () => this.unary(depth)));
  }

  /** Operands with `word` between them. One that gives `decisive` settles it, whatever the others are. */
  private joined(word: string, decisive: boolean, operand: () => Test): Test {
    const tests = [operand()];
    while (this.take(word)) tests.push(operand());
    return (scope) => {
      let result: Truth = !decisive;
      for (const test of tests) {
        const truth = test(scope);
        if (truth === decisive) return decisive;
        if (truth === undefined) result = undefined;
      }
      return result;
    };
  }

  private unary(depth: number): Test {
    requireWithin("nesting", depth);
    if (this.take("!")) {
      const inner = this.unary(depth + 1);
      return (scope) => negate(inner(scope));
    }
    if (!this.take("(")) return this.comparison();
    const inner = this.either(depth + 1);
    return this.take(")") ? inner : this.malformed();
  }

  private comparison(): Test {
    const left = this.operand();
    if (this.take("(")) return this.call(left.toLowerCase());
    const operator = ["==", "!=", ...ORDERS.keys()].find((candidate) => this.take(candidate));
    if (operator === undefined) return (scope) => toBoolean(scope.valueOf(left));
    const right = this.operand();
    return (scope) => compare(scope.valueOf(left), operator, scope.valueOf(right));
  }

  private call(name: string): Test {
    const argument = this.operand();
    if (!this.take(")") || (name !== "exists" && name !== "hastrailingslash")) return this.malformed();
    return (scope) => {
      const value = scope.valueOf(argument).trim();
      if (!isKnown(value)) return undefined;
      return name === "exists"
        ? value !== "" && splitList(value).every((path) => scope.exists(path))
        : /[\\/]$/.test(value);
    };
  }

  private operand(): string {
    const token = this.tokens[this.index++];
    if (!token || (!token.isQuoted && /^[=!<>(),]/.test(token.text))) this.isMalformed = true;
    return token?.text ?? "";
  }

  private take(text: string): boolean {
    const token = this.tokens[this.index];
    const isNext = token?.isQuoted === false && token.text.toLowerCase() === text;
    if (isNext) this.index++;
    return isNext;
  }

  private malformed(): Test {
    this.isMalformed = true;
    return () => undefined;
  }
}

function negate(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

export function toBoolean(value: string): Truth {
  if (/^(true|on|yes|!false|!off|!no)$/i.test(value)) return true;
  return /^(false|off|no|!true|!on|!yes)$/i.test(value) ? false : undefined;
}

function compare(left: string, operator: string, right: string): Truth {
  if (!isKnown(left) || !isKnown(right)) {
    // Whatever its unknown part is, a text with more in it is not empty.
    const differ = [left, right].includes("") && (left + right).replaceAll(UNKNOWN, "") !== "";
    return differ && !ORDERS.has(operator) ? operator === "!=" : undefined;
  }
  const areNumbers = [left, right].every((value) => /^([+-]?\d*\.?\d+|0x[\da-f]+)$/i.test(value));
  const holds = ORDERS.get(operator);
  if (holds) {
    if (areNumbers) return holds(Number(left) - Number(right));
    return [left, right].every((value) => /^\d+(\.\d+)*$/.test(value))
      ? holds(compareVersions(left, right))
      : undefined;
  }
  const areEqual = areNumbers
    ? Number(left) === Number(right)
    : (toBoolean(left) ?? left.toLowerCase()) === (toBoolean(right) ?? right.toLowerCase());
  return areEqual === (operator === "==");
}
