import { basename, join, relative, sep } from "node:path";
import type { Disk } from "../files/disk.ts";
import { parseFramework } from "../frameworks.ts";
import { Pattern } from "../msbuild/globs.ts";
import type { Variant } from "./variants.ts";

/** What the SDK writes from the project's own items, which a configuration has already. */
const FROM_ITEMS = /\.(GlobalUsings\.g|AssemblyInfo|AssemblyAttributes)\.cs$/i;

/** The editor's copies of what a build writes too. */
const DESIGN_TIME = /\.g\.i\.cs$|^TemporaryGeneratedFile_/i;

/** The C# that generators and build steps left on the disk for a variant. */
export function generatorOutput({ build, configurationName }: Variant, disk: Disk): string[] {
  const { objectFolder, generatedFolder, targetFramework } = build;
  const sourcesIn = (folder: string): string[] => new Pattern(folder, "**/*.cs").find(disk).map((match) => match.path);
  const intermediateOf = (name: string): string[] => {
    // The SDK's layout, its artifacts layouts, and the classic one, which has no folder for the framework.
    const places = [join(name, targetFramework), `${name}_${targetFramework}`, name];
    const folder = places.map((place) => disk.findFolder(join(objectFolder, place))).find(Boolean);
    if (folder === undefined) return [];
    return sourcesIn(folder).filter((path) => !isFrameworkName(relative(folder, path).split(sep)[0] ?? ""));
  };
  // Most people build Debug alone, and what it generates is the best guess at what the others would.
  const intermediate =
    [configurationName, "Debug", "Release"].map(intermediateOf).find((files) => files.some(isWanted)) ?? [];
  return [...intermediate, ...(generatedFolder === undefined ? [] : sourcesIn(generatedFolder))].filter(isWanted);
}

function isWanted(path: string): boolean {
  return !FROM_ITEMS.test(path) && !DESIGN_TIME.test(basename(path));
}

function isFrameworkName(name: string): boolean {
  return /\d/.test(name) && parseFramework(name).identifier.startsWith(".NET");
}
