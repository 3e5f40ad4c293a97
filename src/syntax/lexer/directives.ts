import { cached } from "../../util/caches.ts";
import type { DirectiveContent, PlainDirectiveKind } from "../model.ts";
import { type Condition, parseCondition } from "../preprocessor/expressions.ts";
import { IDENTIFIER_PARTS, LETTERS, UNICODE_ESCAPE } from "./characters.ts";

/** A directive line, read but not yet acted on. */
export interface DirectiveLine {
  readonly content: DirectiveContent;
  /** What follows the directive's name, without a comment. */
  readonly argument: string;
  readonly isWellFormed: boolean;
  /** Of an `#if` or `#elif`. Undefined if it is malformed. */
  readonly test: Condition | undefined;
}

const ANYTHING = /^/;
const NOTHING = /^$/;
const SYMBOL = new RegExp(
  `^(?!(?:true|false)$)(?:[${LETTERS}]|${UNICODE_ESCAPE})(?:[${IDENTIFIER_PARTS}]|${UNICODE_ESCAPE})*$`,
  "u",
);
const POSITION = String.raw`\(\s*\d+\s*,\s*\d+\s*\)`;
const LINE_ARGUMENT = new RegExp(
  String.raw`^(?:default|hidden|\d+(?:\s*".*)?|${POSITION}\s*-\s*${POSITION}\s*(?:\d+\s*)?".*)$`,
);

/** What may follow each directive. The compiler only warns of a malformed `#pragma`. */
const ARGUMENTS: ReadonlyMap<string, readonly [PlainDirectiveKind, RegExp]> = new Map([
  ["if", ["if", ANYTHING]],
  ["elif", ["elif", ANYTHING]],
  ["else", ["else", NOTHING]],
  ["endif", ["endif", NOTHING]],
  ["define", ["define", SYMBOL]],
  ["undef", ["undef", SYMBOL]],
  ["region", ["region", ANYTHING]],
  ["endregion", ["endregion", ANYTHING]],
  ["error", ["error", ANYTHING]],
  ["warning", ["warning", ANYTHING]],
  ["line", ["line", LINE_ARGUMENT]],
  ["pragma", ["pragma", ANYTHING]],
  ["!", ["shebang", ANYTHING]],
  [":", ["ignored", ANYTHING]],
]);

/** The same few lines come up in every file, and in each configuration of it. */
const knownLines = new Map<string, DirectiveLine>();
const LINES_KEPT = 2000;

/** Reads a line from its `#`. */
export function readDirectiveLine(line: string): DirectiveLine {
  if (knownLines.size > LINES_KEPT) knownLines.clear();
  return cached(knownLines, line, readLine);
}

function readLine(line: string): DirectiveLine {
  const [, name = "", rest = ""] = /^#\s*([!:]|\w*)(.*)/s.exec(line) ?? [];
  const argument = rest.replace(/\/\/.*/s, "").trim();
  const detailed = name === "nullable" ? readNullable(argument) : name === "pragma" && readPragmaWarning(argument);
  if (detailed) return { content: detailed, argument, isWellFormed: true, test: undefined };
  const [kind = "bad", pattern] = ARGUMENTS.get(name) ?? [];
  const hasTest = kind === "if" || kind === "elif";
  const test = hasTest ? parseCondition(argument) : undefined;
  return {
    content: { kind },
    argument,
    isWellFormed: hasTest ? test !== undefined : (pattern?.test(argument) ?? false),
    test,
  };
}

function readNullable(argument: string): DirectiveContent | undefined {
  const [setting, target, extra] = argument.split(/\s+/);
  if (setting !== "enable" && setting !== "disable" && setting !== "restore") return undefined;
  if (target !== undefined && target !== "warnings" && target !== "annotations") return undefined;
  return extra === undefined ? { kind: "nullable", setting, target } : undefined;
}

function readPragmaWarning(argument: string): DirectiveContent | undefined {
  const [, action, list = ""] = /^warning\s+(\w+)\s*(\w+(?:\s*,\s*\w+)*)?/.exec(argument) ?? [];
  if (action !== "disable" && action !== "restore") return undefined;
  return { kind: "pragmaWarning", action, codes: list.match(/\w+/g) ?? [] };
}
