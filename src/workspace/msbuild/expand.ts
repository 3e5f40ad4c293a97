import { requireWithin } from "../limits.ts";
import { FUNCTIONS, METHODS, type Scope, type Value } from "./functions.ts";
import { endOfParentheses, endOfQuotes, escapeValue, isKnown, isQuote, UNKNOWN, unescapeValue } from "./strings.ts";

/** The text with each `$(...)` replaced by its value, which stays escaped. It may throw `OverLimit`. */
export function expand(text: string, scope: Scope, depth: number = 0): string {
  let result = "";
  let from = 0;
  for (let start = text.indexOf("$("); start >= 0; start = text.indexOf("$(", from)) {
    const end = endOfParentheses(text, start + 1);
    if (end < 0) break;
    requireWithin("nesting", depth);
    result += text.slice(from, start) + valueOfExpression(text.slice(start + 2, end - 1).trim(), scope, depth);
    requireWithin("valueLength", result.length);
    from = end;
  }
  return result + text.slice(from);
}

/** `Name`, `Name.Method(...)` or `[Type]::Function(...)`, with any further calls. */
function valueOfExpression(body: string, scope: Scope, depth: number): string {
  const [head = "", name, type, member] = /^(?:([\w-]+)|\[([\w.]+)\]\s*::\s*(\w+))/.exec(body) ?? [];
  if (name !== undefined && head === body) return scope.property(name);
  let rest = body.slice(head.length);
  const call = (apply: ((...args: string[]) => Value) | undefined): Value => {
    rest = rest.trimStart();
    const end = rest.startsWith("(") ? endOfParentheses(rest, 0) : 0;
    if (end < 0 || !apply) return UNKNOWN;
    const args = splitArguments(rest.slice(1, Math.max(1, end - 1))).map((arg) =>
      unescapeValue(expand(arg, scope, depth + 1)),
    );
    rest = rest.slice(end);
    requireWithin(
      "valueLength",
      args.reduce((sum, { length }) => sum + length, 0),
    );
    return args.every(isKnown) ? apply(...args) : UNKNOWN;
  };

  let value =
    name === undefined
      ? call(FUNCTIONS.get(`${type}.${member}`.toLowerCase())?.bind(undefined, scope))
      : unescapeValue(scope.property(name));
  while (rest !== "" && isKnown(String(value))) {
    requireWithin("valueLength", String(value).length);
    const [step, method = "", index] = /^\s*(?:\.\s*(\w+)|\[(\d+)\])/.exec(rest) ?? [];
    if (step === undefined) return UNKNOWN;
    rest = rest.slice(step.length);
    if (index !== undefined) value = (typeof value === "object" ? value : toText(value))[Number(index)] ?? UNKNOWN;
    else if (typeof value === "object") value = method.toLowerCase() === "length" ? value.length : UNKNOWN;
    else value = call(METHODS.get(method.toLowerCase())?.bind(undefined, toText(value)));
  }
  if (rest !== "") return UNKNOWN;
  return typeof value === "object" ? value.map(escapeValue).join(";") : escapeValue(toText(value));
}

function toText(value: string | number | boolean): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  return Number.isNaN(value) ? UNKNOWN : String(value);
}

/** The arguments of a call, without their quotes. */
function splitArguments(text: string): string[] {
  if (text.trim() === "") return [];
  const parts: string[] = [];
  let start = 0;
  for (let index = 0; index <= text.length; index++) {
    if (isQuote(text[index])) index = Math.max(index, endOfQuotes(text, index) - 1);
    else if (text[index] === "(") index = Math.max(index, endOfParentheses(text, index) - 1);
    else if (text[index] === "," || index === text.length) {
      parts.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  return parts.map((part) => (isQuote(part[0]) && part.at(-1) === part[0] ? part.slice(1, -1) : part));
}
