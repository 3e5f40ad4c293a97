import { basename } from "node:path";
import { cached } from "../../util/caches.ts";
import type { Notes } from "../notes.ts";
import { pathOfGlobalSection, type SectionMatcher, sectionMatcher } from "./section-name.ts";

const SECTION = /^\[((?:[^#;]|(?<=\\)[#;])+)\]\s*(?:[#;].*)?$/;
const PAIR = /^([\p{L}\p{N}_.-]+)\s*[=:]([^#;]*)/u;
const SEVERITY_KEY = /^dotnet_(analyzer_)?diagnostic\.(.*\.)?severity$/;
const SEVERITY = /^(default|none|silent|refactoring|suggestion|warning|error)$/i;

/** With keys in lower case. */
export type Properties = ReadonlyMap<string, string>;

export interface Section {
  readonly name: string;
  readonly matches: SectionMatcher;
  readonly properties: Properties;
}

/** An .editorconfig or a global configuration file. */
export interface AnalyzerConfig {
  readonly path: string;
  /** The pairs before the first section. */
  readonly preamble: Properties;
  /** Those of a global file are named by the path of a source file. */
  readonly sections: readonly Section[];
  readonly isRoot: boolean;
  /** Undefined unless the file is global. */
  readonly globalLevel: number | undefined;
}

/**
 * Keeps the lines that the compiler would, which passes over malformed ones and allows comments after a value.
 * @throws OverLimit
 */
export function parseAnalyzerConfig(path: string, text: string, notes: Notes): AnalyzerConfig {
  const preamble = new Map<string, string>();
  const written: { name: string; properties: Map<string, string> }[] = [];
  for (const line of text.split(/[\r\n\u0085\u2028\u2029]+/).map((each) => each.trim())) {
    const name = SECTION.exec(line)?.[1];
    if (name !== undefined) written.push({ name, properties: new Map() });
    const [, key, value = ""] = PAIR.exec(line) ?? [];
    if (key === undefined) continue;
    const fault = faultOf(key.toLowerCase(), value.trim());
    if (fault) notes.about(path, `${key} is "${value.trim()}", ${fault}`);
    // A rule's own severity is checked as it is read, so a wrong one does not hide one that was set further out.
    if (!fault || !/^dotnet_diagnostic/i.test(key))
      (written.at(-1)?.properties ?? preamble).set(key.toLowerCase(), value.trim());
  }
  const hasGlobalName = basename(path).toLowerCase() === ".globalconfig";
  const isGlobal = hasGlobalName || preamble.has("is_global");
  if (!isGlobal && [...preamble.keys()].some((key) => /^(dotnet|csharp)_/.test(key)))
    notes.about(path, "the settings before its first section have no effect, since it lacks `is_global = true`.");
  const level = preamble.get("global_level") ?? "";
  const sections = written.flatMap(({ name, properties }) => {
    const section = isGlobal ? globalSection(name, properties) : localSection(name, properties);
    const cause = isGlobal ? "in a global configuration it must be the full path of a file" : "its name is malformed";
    if (!section) notes.about(path, `the section [${name}] has no effect, since ${cause}.`);
    return section ?? [];
  });
  const globalLevel = /^[+-]?\d+$/.test(level) ? Number(level) : hasGlobalName ? 100 : 0;
  const isRoot = preamble.get("root")?.toLowerCase() === "true";
  return { path, preamble, sections, isRoot, globalLevel: isGlobal ? globalLevel : undefined };
}

function faultOf(key: string, value: string): string | undefined {
  if (!SEVERITY_KEY.test(key) || SEVERITY.test(value) || /^dotnet_analyzer.* unset$/i.test(`${key} ${value}`))
    return undefined;
  return "which is no severity, so that line has no effect. Write none, silent, suggestion, warning, error or default.";
}

function localSection(name: string, properties: Properties): Section | undefined {
  const matches = sectionMatcher(name);
  return matches && { name, matches, properties };
}

function globalSection(written: string, properties: Properties): Section | undefined {
  const name = pathOfGlobalSection(written);
  return name === undefined ? undefined : { name, matches: (path) => path === name, properties };
}

/** The global files of a project as one: what holds for every file, and by path what holds for one. */
export interface GlobalConfig {
  readonly preamble: Properties;
  readonly sections: ReadonlyMap<string, Properties>;
}

export function mergeGlobalConfigs(files: readonly AnalyzerConfig[]): GlobalConfig {
  const byName = new Map<string, Ranked[]>();
  for (const { sections, globalLevel: level = 0 } of files) {
    for (const { name, properties } of sections) cached(byName, name, () => []).push({ level, properties });
  }
  const preamble = merge(files.map(({ preamble: properties, globalLevel: level = 0 }) => ({ level, properties })));
  preamble.delete("is_global");
  preamble.delete("global_level");
  return { preamble, sections: new Map([...byName].map(([name, ranked]) => [name, merge(ranked)])) };
}

interface Ranked {
  readonly level: number;
  readonly properties: Properties;
}

/** The highest `global_level` wins. Files of the same level that disagree cancel out. */
function merge(all: readonly Ranked[]): Map<string, string> {
  const best = new Map<string, { level: number; value: string | undefined }>();
  for (const { level, properties } of all) {
    for (const [key, value] of properties) {
      const rival = best.get(key);
      if (!rival || rival.level < level) best.set(key, { level, value });
      else if (rival.level === level && rival.value !== value) rival.value = undefined;
    }
  }
  return new Map([...best].flatMap(([key, { value }]) => (value === undefined ? [] : [[key, value]])));
}
