import { parse } from "node:path";
import { cached, once } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import { resolveWritten } from "../files/paths.ts";
import type { Item, Items } from "../msbuild/items.ts";
import { Assets, assetsNamed } from "../references/asset-kinds.ts";
import type { Dependency } from "../references/package-reader.ts";

// The packages, assemblies and projects that a project's items ask for.

interface Request {
  readonly aliases: readonly string[];
}

/** Flags of `Assets`. */
interface Flow {
  /** What the project takes. */
  readonly assets: number;
  /** What those that refer to it get. Undefined where the reference is private, and is not in their graph at all. */
  readonly flowing: number | undefined;
}

export interface PackageRequest extends Request, Flow, Dependency {
  readonly hasPathProperty: boolean;
}

export interface AssemblyRequest extends Request {
  readonly name: string;
  readonly version: string;
  readonly hintPath: string | undefined;
  /** The SDK asks for it, not the project. */
  readonly isImplicit: boolean;
}

export interface ProjectRequest extends Request, Flow {
  readonly path: string;
  /** The target framework that the reference insists on. */
  readonly targetFramework: string | undefined;
}

/** An assembly's name without its version or key. */
export function simpleName(fullName: string): string {
  return fullName.replace(/,.*/s, "").trim();
}

function aliasesOf({ metadata }: Item): string[] {
  const aliases = splitList(metadata("aliases"), /[,;\s]/);
  return aliases.every((alias) => alias === "global") ? [] : aliases;
}

function flowOf({ metadata }: Item): Flow {
  const assets =
    assetsNamed(metadata("includeassets"), Assets.all) & ~assetsNamed(metadata("excludeassets"), Assets.none);
  const withheld = assetsNamed(metadata("privateassets"), Assets.contentFiles | Assets.build);
  return { assets, flowing: withheld === Assets.all ? undefined : assets & ~withheld };
}

export function centralVersionsOf(items: Items): Pick<Dependency, "name" | "version">[] {
  return items.of("PackageVersion").map(({ name, metadata }) => ({ name, version: metadata("version") }));
}

export function packagesOf(items: Items): PackageRequest[] {
  const centralItems = once(() => new Map(items.of("PackageVersion").map((item) => [item.name.toLowerCase(), item])));
  const central = (name: string): string | undefined => centralItems().get(name.toLowerCase())?.metadata("version");
  // Of two references to one package, NuGet takes the first.
  const byName = new Map<string, Item>();
  for (const item of items.of("PackageReference")) cached(byName, item.name.toLowerCase(), () => item);
  return [...byName.values()].map((item) => ({
    ...flowOf(item),
    name: item.name,
    version: item.metadata("versionoverride") || item.metadata("version") || central(item.name) || "",
    aliases: aliasesOf(item),
    hasPathProperty: item.metadata("generatepathproperty").toLowerCase() === "true",
  }));
}

export function assemblyRequest(item: Item, pathOf: (written: string) => string): AssemblyRequest {
  const isPath = /\.(dll|exe|winmd)$/i.test(item.name);
  const hintPath = item.metadata("hintpath") || (isPath ? item.name : undefined);
  return {
    name: isPath ? parse(pathOf(item.name)).name : simpleName(item.name),
    version: /Version=([\d.]+)/i.exec(item.name)?.[1] ?? "",
    hintPath: hintPath === undefined ? undefined : pathOf(hintPath),
    aliases: aliasesOf(item),
    isImplicit: item.metadata("implicit") === "true",
  };
}

export function projectsOf(items: Items, folder: string): ProjectRequest[] {
  return items
    .of("ProjectReference")
    .filter((item) => item.metadata("referenceoutputassembly").toLowerCase() !== "false")
    .map((item) => ({
      ...flowOf(item),
      path: resolveWritten(folder, item.name),
      aliases: aliasesOf(item),
      targetFramework: /TargetFramework=([^;]+)/i.exec(item.metadata("settargetframework"))?.[1],
    }));
}
