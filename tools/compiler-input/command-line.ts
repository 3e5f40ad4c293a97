import { existsSync, readFileSync, realpathSync } from "node:fs";
import { parse } from "node:path";
import { splitList } from "../../src/util/strings.ts";
import { resolveWritten } from "../../src/workspace/files/paths.ts";
import { NEWEST_LANGUAGE } from "../../src/workspace/frameworks.ts";
import { type CompilerInput, referenceLine } from "./input.ts";
import type { CommandLine } from "./msbuild.ts";

/** The files that the SDK writes from items. We have their contents as usings and friends. */
const FROM_ITEMS = /[\\/](obj|artifacts)[\\/].*(\.GlobalUsings\.g|AssemblyInfo|AssemblyAttributes)\.cs$/i;

/** The SDK's own configuration files: its analysis levels, and the build's properties for generators. */
const FROM_SDK = /[\\/]Sdks[\\/]Microsoft\.NET\.Sdk[\\/]|\.GeneratedMSBuildEditorConfig\.editorconfig$/;

/** Reads the arguments of csc, whose relative paths start from `folder`. The settings are left to the oracle. */
export function readCommandLine(
  { arguments: all, projectOutputs }: CommandLine,
  folder: string,
): Omit<CompilerInput, "settings"> & { configs: string[] } {
  const valuesOf = (option: string): string[] =>
    all.flatMap((one) => (one.startsWith(`/${option}:`) ? one.slice(option.length + 2).replaceAll('"', "") : []));
  const pathOf = (written: string): string => {
    const path = resolveWritten(folder, written.replaceAll('"', ""));
    return existsSync(path) ? realpathSync(path) : path;
  };
  const sources = all.filter((one) => !/^\/[\w]+([:+-]|$)/.test(one)).map(pathOf);
  const generated = sources.filter((path) => FROM_ITEMS.test(path) && existsSync(path));
  const text = generated.map((path) => readFileSync(path, "utf8")).join("\n");
  const outputs = new Set(projectOutputs.map(pathOf));
  const aliasesByName = new Map<string, string[]>();
  for (const value of valuesOf("reference")) {
    const [, alias = "global", written = value] = /^(\w+)=(.*)/.exec(value) ?? [];
    const path = pathOf(written);
    const name = outputs.has(path) ? `project ${parse(path).name}` : path;
    aliasesByName.set(name, [...(aliasesByName.get(name) ?? []), alias]);
  }
  return {
    files: sources.filter((path) => !generated.includes(path)),
    symbols: valuesOf("define").flatMap((list) => splitList(list, /[;,]/)),
    language: [String(versionOf(valuesOf("langversion").at(-1) ?? "latest"))],
    nullable: [valuesOf("nullable").at(-1)?.toLowerCase() ?? "disable"],
    usings: (text.match(/^global using .*;/gm) ?? []).map((line) => line.replace(/(global::)?([^ ]+;)$/, "global::$2")),
    friends: Array.from(text.matchAll(/InternalsVisibleTo\w*\(@?"([^",]*)/g), ([, name = ""]) => name),
    references: Array.from(aliasesByName, ([name, aliases]) =>
      referenceLine(name, aliases.every((alias) => alias === "global") ? [] : aliases),
    ),
    configs: valuesOf("analyzerconfig")
      .map(pathOf)
      .filter((path) => !FROM_SDK.test(path)),
  };
}

function versionOf(written: string): number {
  if (/^preview$/i.test(written)) return NEWEST_LANGUAGE + 1;
  return /^(latest|default)/i.test(written) ? NEWEST_LANGUAGE : Number(written.replace(/^iso-/i, ""));
}
