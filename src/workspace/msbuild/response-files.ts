import { dirname, join, sep } from "node:path";
import type { Disk } from "../files/disk.ts";
import { resolveWritten } from "../files/paths.ts";

/** The global properties that every command-line build of a project in this folder has, by name in lower case. */
export function responseFileProperties(folder: string, disk: Disk): Record<string, string> {
  const above = disk.folderAboveWith(folder, "Directory.Build.rsp");
  const files = [join(folder, "MSBuild.rsp"), ...(above === undefined ? [] : [join(above, "Directory.Build.rsp")])];
  const seen = new Set<string>();
  const assignments = files.flatMap((file) => argumentsIn(file, disk, seen)).flatMap(assignmentsIn);
  return Object.fromEntries(assignments);
}

/** With those of the files that it names after `@`. Quotes are kept. */
function argumentsIn(file: string, disk: Disk, seen: Set<string>): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const text = (disk.text(file) ?? "")
    .replace(/^[ \t]*#.*/gm, "")
    .replace(/%MSBuildThisFileDirectory%/gi, () => dirname(file) + sep);
  return (text.match(/(?:"[^"\n]*"|[^\s"])+/g) ?? []).flatMap((argument) =>
    argument.startsWith("@")
      ? argumentsIn(resolveWritten(dirname(file), withoutQuotes(argument.slice(1))), disk, seen)
      : argument,
  );
}

function assignmentsIn(argument: string): [name: string, value: string][] {
  const list = /^"?(?:--?|\/)(?:p|property):(.*)/i.exec(argument)?.[1] ?? "";
  return (list.match(/(?:"[^"]*"|[^;,"])+/g) ?? []).flatMap((pair) => {
    const [, name, value = ""] = /^([^=]+)=(.*)/.exec(withoutQuotes(pair)) ?? [];
    return name === undefined ? [] : [[name.trim().toLowerCase(), value]];
  });
}

function withoutQuotes(text: string): string {
  return text.replace(/\\?"/g, "");
}
