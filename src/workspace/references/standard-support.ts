import { join } from "node:path";
import type { Disk } from "../files/disk.ts";
import { compareVersions, DESKTOP, type Framework, parseFramework, STANDARD } from "../frameworks.ts";
import { assembliesIn } from "./package-reader.ts";

/**
 * The SDK's assemblies that give .NET Framework 4.6.1 to 4.7.1 what it lacks of .NET Standard, best first. A build adds
 * them if one of the `libraries`, given as names of frameworks, needs that.
 */
export function standardSupport(disk: Disk, sdk: string, framework: Framework, libraries: readonly string[]): string[] {
  const isNeeded = libraries
    .map(parseFramework)
    .some(({ identifier, version }) => identifier === STANDARD && compareVersions(version, "1.5") >= 0);
  if (!isNeeded || framework.identifier !== DESKTOP || compareVersions(framework.version, "4.7.1") > 0) return [];
  const folders = framework.version === "4.7.1" ? ["net471"] : ["net47", "net462", "net461"];
  return folders
    .filter((name) => compareVersions(parseFramework(name).version, framework.version) <= 0)
    .flatMap((name) => assembliesIn(disk, join(sdk, "Microsoft", "Microsoft.NET.Build.Extensions", name, "lib")));
}
