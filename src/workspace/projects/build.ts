import { parse } from "node:path";
import { splitList } from "../../util/strings.ts";
import { isInside, resolveWritten } from "../files/paths.ts";
import { parseFramework, shortName, symbolsOf } from "../frameworks.ts";
import type { CodeInBuild, Configuration } from "../model.ts";
import type { Evaluation } from "../msbuild/evaluation.ts";
import { type FileStep, Items } from "../msbuild/items.ts";
import { isKnown } from "../msbuild/strings.ts";
import type { RestoreInput } from "../references/dependency-graph.ts";
import { type Analysis, readAnalysis } from "./analysis.ts";
import { codeInBuildOf, friendsOf, globalUsingsOf } from "./generated-code.ts";
import { type LanguageOptions, readLanguageOptions } from "./language-options.ts";
import { type AssemblyRequest, assemblyRequest, type ProjectRequest, projectsOf } from "./requests.ts";
import type { Restored } from "./restore.ts";

/** All that one evaluation of a project gives the compiler, as plain data. */
export interface Build
  extends Pick<Configuration, "assemblyName" | "targetFramework" | "globalUsings" | "internalsVisibleTo">,
    LanguageOptions {
  readonly symbols: readonly string[];
  readonly compile: readonly FileStep[];
  /** The names of the packages' targets files that generate C# for it. */
  readonly generators: readonly string[];
  readonly codePage: string;
  readonly analysis: Analysis;
  readonly code: readonly CodeInBuild[];
  /** Where builds leave their intermediate files: `obj`, unless the project says otherwise. */
  readonly objectFolder: string;
  /** Where the project has the compiler put the output of source generators, if it says. */
  readonly generatedFolder: string | undefined;
  readonly sharedFrameworks: readonly string[];
  readonly packages: RestoreInput;
  /** The `extern alias` names of the packages that have any, by their names in lower case. */
  readonly packageAliases: Readonly<Record<string, readonly string[]>>;
  readonly assemblies: readonly AssemblyRequest[];
  readonly projects: readonly ProjectRequest[];
  /** Whether it sees the projects that its own references see. */
  readonly hasTransitiveProjects: boolean;
  /** The names of the other properties above that could not be worked out, and have a guess in their place. */
  readonly guessed: readonly string[];
  /** Imports, SDKs and items that could not be read. */
  readonly missing: readonly string[];
}

export function readFolders(evaluation: Evaluation): Pick<Build, "objectFolder" | "generatedFolder"> {
  const generatedFolder = resolveWritten(evaluation.folder, knownText(evaluation, "CompilerGeneratedFilesOutputPath"));
  return {
    objectFolder: resolveWritten(evaluation.folder, knownText(evaluation, "BaseIntermediateOutputPath") || "obj"),
    generatedFolder: isInside(generatedFolder, evaluation.folder) ? undefined : generatedFolder,
  };
}

function knownText(evaluation: Evaluation, property: string): string {
  const value = evaluation.property(property);
  return isKnown(value) ? value : "";
}

export function assemblyNameOf(evaluation: Evaluation): string {
  return knownText(evaluation, "AssemblyName") || parse(evaluation.project.path).name;
}

/** `isFrameworkKnown` is false where the evaluation was given a framework that the project does not name. */
export function readBuild({ evaluation, input, requests }: Restored, isFrameworkKnown: boolean): Build {
  const items = new Items(evaluation);
  const pathOf = (written: string): string => resolveWritten(evaluation.folder, written);
  const isSdkStyle = evaluation.isTrue("UsingMicrosoftNETSdk");
  const targetFramework = targetFrameworkOf(evaluation);
  const hasFramework = isFrameworkKnown && isKnown(evaluation.property("TargetFrameworkMoniker"));
  const hasImplicitSymbols = isSdkStyle && !evaluation.isTrue("DisableImplicitFrameworkDefines");
  const constants = items.forCompiler("DefineConstants");
  const written = splitList(constants, /[;,\s]/).filter((name) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name));
  const withheld = evaluation.isTrue("DisableDiagnosticTracing") ? "TRACE" : "";
  const aliased = requests.filter(({ aliases }) => aliases.length > 0);
  return {
    ...readFolders(evaluation),
    ...readLanguageOptions(evaluation, items, hasFramework),
    compile: items.fileSteps("Compile"),
    generators: items.generatingPackages().map((file) => parse(file).name),
    assemblyName: assemblyNameOf(evaluation),
    targetFramework,
    symbols: [
      ...new Set([...written, ...(hasImplicitSymbols ? symbolsOf(parseFramework(targetFramework)) : [])]),
    ].filter((name) => name !== withheld),
    globalUsings: isSdkStyle ? globalUsingsOf(items) : "",
    internalsVisibleTo: friendsOf(evaluation, items),
    code: codeInBuildOf(evaluation, items),
    codePage: knownText(evaluation, "CodePage"),
    analysis: readAnalysis(evaluation),
    sharedFrameworks: items.of("FrameworkReference").map((item) => item.name),
    packages: input,
    packageAliases: Object.fromEntries(aliased.map(({ name, aliases }) => [name.toLowerCase(), aliases])),
    assemblies: items.of("Reference").map((item) => assemblyRequest(item, pathOf)),
    projects: projectsOf(items, evaluation.folder),
    hasTransitiveProjects: isSdkStyle && !evaluation.isTrue("DisableTransitiveProjectReferences"),
    guessed: [
      ...(hasFramework ? [] : ["TargetFramework"]),
      ...(isKnown(constants) ? [] : ["DefineConstants"]),
      ...(isKnown(evaluation.property("AssemblyName")) ? [] : ["AssemblyName"]),
    ],
    // Last, since reading the items above is what finds the unreadable ones.
    missing: [
      ...evaluation.missing,
      ...items.unreadable.map(({ element, file }) => `a ${element.name} item of ${parse(file).base}`),
    ],
  };
}

/** The project's own name for it, unless that is an alias for what the TargetFrameworkIdentifier and Version say. */
export function targetFrameworkOf(evaluation: Evaluation): string {
  const text = (name: string): string => knownText(evaluation, name);
  const written = evaluation.isTrue("UsingMicrosoftNETSdk") ? text("TargetFramework") : "";
  const identifier = text("TargetFrameworkIdentifier") || ".NETFramework";
  const declared = shortName(parseFramework(`${identifier},Version=${text("TargetFrameworkVersion") || "v4.0"}`));
  return shortName(parseFramework(written)) === declared ? written : declared;
}
