import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { dotnet } from "../../tools/oracle/client.ts";
import { describeWithTool } from "./tools.ts";

export { oracle } from "../../tools/oracle/client.ts";

/** The tests compile C# 14. */
const SDK_MAJOR = 10;

function findSdk() {
  const listed = spawnSync("dotnet", ["--list-sdks"], { encoding: "utf8" }).stdout ?? "";
  const newest = [...listed.matchAll(/^((\d+)\S*) \[(.*)\]/gm)].at(-1);
  if (!newest || Number(newest[2]) < SDK_MAJOR) return undefined;
  return { version: newest[1], root: dirname(newest[3]) };
}

export const sdk = findSdk();

/** Like `describe`, for tests that need the .NET SDK. Without it they skip, or fail if CODEMOD_REQUIRE_TOOLS is set. */
export function describeWithSdk(name, body) {
  describeWithTool(`the .NET ${SDK_MAJOR} SDK`, sdk !== undefined, name, body);
}

function newestIn(folder) {
  const names = readdirSync(folder).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  return join(folder, names.at(-1));
}

/** The folder of the newest reference assemblies, such as System.Runtime.dll. */
export function referencePack() {
  const packs = join(sdk.root, "packs", "Microsoft.NETCore.App.Ref");
  if (!existsSync(packs)) throw new Error(`The .NET SDK has no reference pack at ${packs}.`);
  return newestIn(join(newestIn(packs), "ref"));
}

/** The paths of all assemblies in the reference pack. */
export function referenceAssemblies() {
  const folder = referencePack();
  return readdirSync(folder)
    .filter((name) => name.endsWith(".dll"))
    .map((name) => join(folder, name));
}

/** Builds a library against the reference pack with the SDK's command-line compiler. */
export function compileLibrary(output, sources, ...options) {
  const compiler = join(sdk.root, "sdk", sdk.version, "Roslyn", "bincore", "csc.dll");
  const references = referenceAssemblies().map((path) => `-reference:${path}`);
  dotnet(compiler, "-nologo", "-target:library", "-unsafe", `-out:${output}`, ...references, ...options, ...sources);
  return output;
}
