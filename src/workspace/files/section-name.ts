import { requireWithin } from "../limits.ts";

// The names of .editorconfig sections as Roslyn reads them. The EditorConfig libraries differ: for Roslyn `{cs}` is a
// choice of one, `**` between two slashes needs a folder there, and a malformed name matches nothing.

/** Takes a path from the configuration file's folder, with forward slashes and one at the start. */
export type SectionMatcher = (path: string) => boolean;

/** A range of numbers, a character class, an escape, `**`, or any one character. */
const TOKEN = /\{(-?\d+)\.\.(-?\d+)\}|\[(!?)((?:\\.|[^\\\]])*)\]|\\.|\*\*|./gs;
const WILDCARDS: Readonly<Record<string, string>> = { "**": ".*", "*": "[^/]*", "?": "." };

/**
 * Undefined for a malformed name.
 * @throws OverLimit
 */
export function sectionMatcher(name: string): SectionMatcher | undefined {
  const ranges: [least: number, most: number][] = [];
  const open: Choice[] = [];
  let source = name.includes("/") ? (name.startsWith("/") ? "" : "/") : ".*/";
  let cost: Cost = { wildcards: 0, deep: 0, ways: 1 };
  for (const [token, from, to, negation, members] of name.matchAll(TOKEN)) {
    const choice = open.at(-1);
    if (from !== undefined) {
      ranges.push([Math.min(Number(from), Number(to)), Math.max(Number(from), Number(to))]);
      source += "(-?[0-9]+)";
      cost = { ...cost, wildcards: cost.wildcards + 1 };
    } else if (members !== undefined) {
      source += `[${negation ? "^" : ""}${members.replace(/\\(.)|[^-]/gs, (all, escaped) => literal(escaped ?? all))}]`;
    } else if (token === "{") {
      open.push({ before: cost, total: { ...cost, ways: 0 } });
      source += "(?:";
    } else if (token === "," || token === "}") {
      if (!choice) return undefined;
      choice.total = eitherOf(choice.total, cost);
      cost = token === "," ? choice.before : choice.total;
      if (token === "}") open.pop();
      source += token === "," ? "|" : ")";
    } else if (token === "[" || token === "\\") return undefined;
    else {
      if (token.startsWith("*")) cost = { ...cost, wildcards: cost.wildcards + 1 };
      if (token === "**") cost = { ...cost, deep: cost.deep + 1 };
      if (token === "/") cost = { ...cost, wildcards: cost.deep };
      source += WILDCARDS[token] ?? literal(token.slice(-1));
    }
    requireWithin("wildcardsInSection", cost.wildcards);
    requireWithin("waysThroughSection", cost.ways);
  }
  const regex = compile(`^${source}$`);
  if (!regex) return undefined;
  return (path: string): boolean => {
    const numbers = regex.exec(path)?.slice(1).map(Number);
    return numbers?.every((number, index) => isWithin(number, ranges[index])) ?? false;
  };
}

/** In a global configuration a section names one file, by its full path. Undefined for any other name. */
export function pathOfGlobalSection(name: string): string | undefined {
  const isPlain = /^([a-z]\\?:)?\/(\\.|[^\\*?{},[])*$/i.test(name);
  return isPlain ? name.replace(/\\(.)/g, "$1").replace(/^[a-z]:/, (drive) => drive.toUpperCase()) : undefined;
}

/** How often a match can go back and try again. */
interface Cost {
  /** Those in the present part of the path, and every `**` before it. */
  readonly wildcards: number;
  /** The number of `**` alone. */
  readonly deep: number;
  /** The number of ways through the choices. */
  readonly ways: number;
}

interface Choice {
  readonly before: Cost;
  /** Of its alternatives so far. */
  total: Cost;
}

function eitherOf(left: Cost, right: Cost): Cost {
  const [wildcards, deep] = [Math.max(left.wildcards, right.wildcards), Math.max(left.deep, right.deep)];
  return { wildcards, deep, ways: left.ways + right.ways };
}

function literal(character: string): string {
  return character.replace(/[\\^$.*+?()[\]{}|-]/, "\\$&");
}

function isWithin(number: number, range: readonly [number, number] | undefined): boolean {
  return range !== undefined && range[0] <= number && number <= range[1];
}

/** Undefined where a brace is left open or a range of characters runs backwards. */
function compile(source: string): RegExp | undefined {
  try {
    return new RegExp(source);
  } catch {
    return undefined;
  }
}
