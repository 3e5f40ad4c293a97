import { parse } from "node:path";
import { splitList } from "../../util/strings.ts";
import type { Item, Items } from "../msbuild/items.ts";
import { type AssetKind, bringsAssets } from "../references/package-reader.ts";

// The packages, assemblies and projects that a project's items ask for.

interface Request {
  readonly aliases: readonly string[];
}

export interface PackageRequest extends Request {
  readonly name: string;
  readonly version: string;
  /** Whether the projects that refer to this one get it too. */
  readonly flows: boolean;
}

export interface AssemblyRequest extends Request {
  readonly name: string;
  readonly version: string;
  readonly hintPath: string | undefined;
  /** The SDK asks for it, not the project. */
  readonly isImplicit: boolean;
}

export interface ProjectRequest extends Request {
  readonly path: string;
  readonly flows: boolean;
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

function takes(kind: AssetKind, { metadata }: Item): boolean {
  return bringsAssets(kind, metadata("includeassets"), metadata("excludeassets"));
}

function flows({ metadata }: Item): boolean {
  return bringsAssets("compile", undefined, metadata("privateassets"));
}

/** The packages from which the project takes that kind of asset. */
export function packagesOf(items: Items, kind: AssetKind): PackageRequest[] {
  const central = (name: string): string | undefined =>
    items
      .of("PackageVersion")
      .findLast((item) => item.name.toLowerCase() === name.toLowerCase())
      ?.metadata("version");
  return items
    .of("PackageReference")
    .filter((item) => takes(kind, item))
    .map((item) => ({
      name: item.name,
      version: item.metadata("versionoverride") || item.metadata("version") || central(item.name) || "",
      aliases: aliasesOf(item),
      flows: flows(item),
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

export function projectRequest(item: Item, pathOf: (written: string) => string): ProjectRequest[] {
  if (item.metadata("referenceoutputassembly").toLowerCase() === "false") return [];
  return [
    {
      path: pathOf(item.name),
      aliases: aliasesOf(item),
      flows: flows(item) && takes("compile", item),
      targetFramework: /TargetFramework=([^;]+)/i.exec(item.metadata("settargetframework"))?.[1],
    },
  ];
}
