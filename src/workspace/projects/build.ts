import { join, parse } from "node:path";
import { splitList } from "../../util/strings.ts";
import { isInside, resolveWritten } from "../files/paths.ts";
import { defaultLanguageVersion, NEWEST_LANGUAGE, parseFramework, shortName, symbolsOf } from "../frameworks.ts";
import type { Configuration } from "../model.ts";
import type { Evaluation } from "../msbuild/evaluation.ts";
import { type FileStep, type Item, Items } from "../msbuild/items.ts";
import { isKnown } from "../msbuild/strings.ts";
import { type Analysis, readAnalysis } from "./analysis.ts";
import {
  type AssemblyRequest,
  assemblyRequest,
  type PackageRequest,
  type ProjectRequest,
  packagesOf,
  projectRequest,
  simpleName,
} from "./requests.ts";

/** All that one evaluation of a project gives the compiler, as plain data. */
export interface Build
  extends Pick<
    Configuration,
    "assemblyName" | "targetFramework" | "languageVersion" | "nullable" | "globalUsings" | "internalsVisibleTo"
  > {
  readonly symbols: readonly string[];
  readonly compile: readonly FileStep[];
  readonly codePage: string;
  readonly analysis: Analysis;
  /** Where builds leave their intermediate files: `obj`, unless the project says otherwise. */
  readonly objectFolder: string;
  /** Where the project has the compiler put the output of source generators, if it says. */
  readonly generatedFolder: string | undefined;
  readonly assetsFile: string;
  readonly sharedFrameworks: readonly string[];
  readonly packages: readonly PackageRequest[];
  /** Those whose `contentFiles` it compiles, if they have any. */
  readonly contentPackages: readonly PackageRequest[];
  readonly assemblies: readonly AssemblyRequest[];
  readonly projects: readonly ProjectRequest[];
  /** Whether it sees the projects that its own references see. */
  readonly hasTransitiveProjects: boolean;
  /** Imports, SDKs and items that could not be read. */
  readonly missing: readonly string[];
}

const NULLABLE = ["enable", "warnings", "annotations"] as const;

/** The part of a build that says where its source files are. */
export type Layout = Pick<Build, "compile" | "objectFolder" | "generatedFolder">;

export function readLayout(evaluation: Evaluation, items: Items = new Items(evaluation)): Layout {
  const generatedFolder = resolveWritten(evaluation.folder, knownText(evaluation, "CompilerGeneratedFilesOutputPath"));
  return {
    compile: items.fileSteps("Compile"),
    objectFolder: resolveWritten(evaluation.folder, knownText(evaluation, "BaseIntermediateOutputPath") || "obj"),
    generatedFolder: isInside(generatedFolder, evaluation.folder) ? undefined : generatedFolder,
  };
}

function knownText(evaluation: Evaluation, property: string): string {
  const value = evaluation.property(property);
  return isKnown(value) ? value : "";
}

export function readBuild(evaluation: Evaluation): Build {
  const items = new Items(evaluation);
  const text = (name: string): string => knownText(evaluation, name);
  const pathOf = (written: string): string => resolveWritten(evaluation.folder, written);
  const isSdkStyle = evaluation.isTrue("UsingMicrosoftNETSdk");
  const targetFramework = targetFrameworkOf(text, isSdkStyle);
  const framework = parseFramework(targetFramework);
  const hasImplicitSymbols = isSdkStyle && !evaluation.isTrue("DisableImplicitFrameworkDefines");
  const written = splitList(evaluation.property("DefineConstants"), /[;,\s]/).filter((name) =>
    /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name),
  );
  const withheld = evaluation.isTrue("DisableDiagnosticTracing") ? "TRACE" : "";
  return {
    ...readLayout(evaluation, items),
    assemblyName: text("AssemblyName") || parse(evaluation.project.path).name,
    targetFramework,
    symbols: [...new Set([...written, ...(hasImplicitSymbols ? symbolsOf(framework) : [])])].filter(
      (name) => name !== withheld,
    ),
    languageVersion: languageVersionOf(text("LangVersion")) ?? defaultLanguageVersion(framework),
    nullable: NULLABLE.find((value) => value === text("Nullable").toLowerCase()) ?? "disable",
    globalUsings: isSdkStyle ? [...new Set(items.of("Using").map(globalUsing))].join("") : "",
    internalsVisibleTo: isSdkStyle && text("GenerateAssemblyInfo").toLowerCase() !== "false" ? friendsOf(items) : [],
    codePage: text("CodePage"),
    analysis: readAnalysis(evaluation),
    assetsFile: join(pathOf(text("MSBuildProjectExtensionsPath") || "obj"), "project.assets.json"),
    sharedFrameworks: items.of("FrameworkReference").map((item) => item.name),
    packages: packagesOf(items, "compile"),
    contentPackages: packagesOf(items, "contentfiles"),
    assemblies: items.of("Reference").map((item) => assemblyRequest(item, pathOf)),
    projects: items.of("ProjectReference").flatMap((item) => projectRequest(item, pathOf)),
    hasTransitiveProjects: isSdkStyle && !evaluation.isTrue("DisableTransitiveProjectReferences"),
    // Last, since reading the items above is what finds the unreadable ones.
    missing: [
      ...evaluation.missing,
      ...items.unreadable.map(({ element, file }) => `a ${element.name} item of ${parse(file).base}`),
    ],
  };
}

/** The project's own name for it, unless that is an alias for what the TargetFrameworkIdentifier and Version say. */
function targetFrameworkOf(text: (name: string) => string, isSdkStyle: boolean): string {
  const written = isSdkStyle ? text("TargetFramework") : "";
  const identifier = text("TargetFrameworkIdentifier") || ".NETFramework";
  const declared = shortName(parseFramework(`${identifier},Version=${text("TargetFrameworkVersion") || "v4.0"}`));
  return shortName(parseFramework(written)) === declared ? written : declared;
}

function languageVersionOf(written: string): number | undefined {
  if (/^preview$/i.test(written)) return NEWEST_LANGUAGE + 1;
  if (/^(latest|latestmajor|default)$/i.test(written)) return NEWEST_LANGUAGE;
  const number = Number(written.replace(/^iso-/i, ""));
  return number >= 1 ? Math.min(number, NEWEST_LANGUAGE) : undefined;
}

function globalUsing({ name, metadata }: Item): string {
  const prefix =
    metadata("static").toLowerCase() === "true" ? "static " : metadata("alias") ? `${metadata("alias")} = ` : "";
  return `global using ${prefix}global::${name.replace(/^global::/, "")};\n`;
}

function friendsOf(items: Items): string[] {
  const attributes = items
    .of("AssemblyAttribute")
    .filter((item) => /\bInternalsVisibleTo(Attribute)?$/.test(item.name));
  const written = [
    ...items.of("InternalsVisibleTo").map((item) => item.name),
    ...attributes.map((item) => item.metadata("_parameter1")),
  ];
  return written.map(simpleName);
}
