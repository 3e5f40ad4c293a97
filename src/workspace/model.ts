import type { Assembly } from "../metadata/assembly.ts";
import type { Condition, Conditions } from "../syntax/preprocessor/branches.ts";
import type { DecodedText } from "../text/encoding.ts";
import type { AnalyzerSettings } from "./analyzer-settings.ts";

/** A project file, or the stand-in that holds files which belong to no project. All paths are absolute. */
export interface Project {
  /** The project file; for loose files, their folder. */
  readonly path: string;
  readonly name: string;
  readonly language: "C#" | "Visual Basic" | "F#";
  /** One for each target framework, in Debug and in Release. */
  readonly configurations: readonly Configuration[];
  /** @internal */
  readonly codeInBuild: readonly CodeInBuild[];
}

/** @internal Text of an MSBuild file that becomes C#, or names a type for the compiler. Its properties are replaced. */
export interface CodeInBuild {
  /** A full name, as of a `Using` item; or an attribute with the parts of its arguments that may name something. */
  readonly kind: "name" | "attribute";
  readonly text: string;
  readonly path: string;
  readonly line: number;
}

/** @internal Stands for a friend whose name cannot be worked out. */
export const ANY_ASSEMBLY = "*";

/** An assembly on the disk that a configuration is compiled against. */
export interface AssemblyReference {
  readonly path: string;
  /** It takes the place of one that is missing, so the real one may lack some of its members. */
  readonly standsIn: boolean;
  /** @internal It stands in for a framework that has no nullable annotations, so its own are in doubt. */
  readonly isOverAnnotated?: boolean;
  /** Its `extern alias` names; empty where it is in the global namespace alone. */
  readonly aliases: readonly string[];
}

export interface ProjectReference {
  /** The configuration of the other project that this one would be built against. */
  readonly configuration: Configuration;
  readonly aliases: readonly string[];
}

/** Everything that a configuration is compiled against. Equal lists of assemblies are the same array. */
export interface References {
  readonly assemblies: readonly AssemblyReference[];
  /** Direct and, where they flow, transitive. Never cyclic. */
  readonly projects: readonly ProjectReference[];
  /** Names of the packages, assemblies and projects that were not found and have no stand-in. */
  readonly missing: readonly string[];
  /** False where no framework is on the disk, so that the built-in core types must serve. */
  readonly hasFramework: boolean;
}

/** One way in which a project is compiled: a target framework and a set of preprocessor symbols. */
export interface Configuration {
  readonly project: Project;
  /** For messages, such as `Core (net8.0, Debug)` or `Core (net8.0, Debug, +VERBOSE)`. Unique in its project. */
  readonly label: string;
  /** True where no project file defines it: it exists to make some `#if` branch active. */
  readonly isExtra: boolean;
  readonly assemblyName: string;
  /** A short name, such as `net452` or `netstandard2.0`. */
  readonly targetFramework: string;
  readonly symbols: ReadonlySet<string>;
  /** Such as 7.3 or 14. `latest` is the newest that we know, and `preview` the one after it. */
  readonly languageVersion: number;
  readonly nullable: "enable" | "disable" | "warnings" | "annotations";
  /** The compiled source files, sorted, with any that a generator left on the disk. */
  readonly files: readonly string[];
  /** C# for the `global using` directives that the SDK would write from ImplicitUsings and Using items. */
  readonly globalUsings: string;
  /** Assembly names from InternalsVisibleTo items, with `*` for one that is not known. Attributes in the source add to them. */
  readonly internalsVisibleTo: readonly string[];
  /** Resolved on first use. */
  readonly references: References;
}

/** @internal When an `#if` branch of a project is active. Equal ones are the same object. */
export interface BranchCondition {
  readonly project: Project;
  readonly formula: Condition;
  /** In some configuration of the project, it depends on a free symbol. */
  readonly isOpen: boolean;
  /** It holds in none of them, whatever the free symbols are. */
  readonly isImagined: boolean;
}

/** @internal Combines `#if` branches. A symbol is free in a project if it is no framework's, and no configuration defines it. */
export interface Crossing {
  /** Whether its files, or those of a project that it refers to, test a free symbol. */
  readonly dependsOnFreeSymbols: (project: Project) => boolean;
  /** False for an extra configuration that meets an `#error` or declares something twice. */
  readonly isPossible: (configuration: Configuration) => boolean;
  /** One for each branch of a file. */
  conditionsIn(project: Project, conditions: Conditions): readonly BranchCondition[];
  /** The configurations with the conditions true and false in each possible combination. Undefined past the limit. */
  cross(configurations: readonly Configuration[], conditions: readonly BranchCondition[]): Configuration[] | undefined;
}

/** What the binder needs from the disk. */
export interface SourceReader {
  /** The file's text, which is the same each time. */
  read(path: string): DecodedText;
  /** The `#if` structure of that text. */
  conditionsOf(path: string): Conditions;
  /** @internal Undefined, with a note, for a file that is no readable assembly. Opened once. */
  openAssembly(path: string): Assembly | undefined;
  /** @internal Plain data about some assemblies, from the disk cache or else made for it. Undefined without a cache. */
  keptForAssemblies?<Data>(paths: readonly string[], make: () => Data): Data | undefined;
}

/** A repository as the disk has it. Projects are evaluated and files read only when they are asked for. */
export interface Workspace extends SourceReader {
  /** The repository's top folder, within which callers are looked for. */
  readonly root: string;
  /** The C# files under the paths that the user gave, where fixes may start, sorted. None is git-ignored. */
  readonly targets: readonly string[];
  /** Every project in the repository, the stand-in for loose files included. */
  readonly projects: readonly Project[];
  /** Every file in the repository with one of these endings, such as `.cs` or `.razor`, ignored ones too, sorted. */
  filesEndingIn(...endings: string[]): readonly string[];
  /** The projects that compile the file or, for markup, that hold it. Never empty for a C# file. */
  projectsOf(path: string): readonly Project[];
  /**
   * The configurations that compile the file, of every project that does. The extra ones come last, and make active
   * each `#if` branch of those projects that can be.
   */
  configurationsOf(path: string): readonly Configuration[];
  /** @internal */
  readonly crossing: Crossing;
  /** By the file's name, its opening comment or `generated_code` in .editorconfig. */
  isGenerated(path: string): boolean;
  isIgnored(path: string): boolean;
  /** @internal Frees the texts that were read. Each is read again when it is next asked for, and must be as it was. */
  forgetTexts(): void;
  /** @internal Whether an assembly has proved unreadable so far, in whole or in part. */
  readonly hasDamagedAssembly: boolean;
  /** False for a file that a project or a symbolic link brings in from elsewhere. Such a file is never written. */
  isInRepository(path: string): boolean;
  /** The .editorconfig and .globalconfig settings that hold for the file, with keys in lower case. */
  settingsOf(path: string): ReadonlyMap<string, string>;
  /** @internal What decides the severity of rules in the file, for each configuration in which that differs. */
  analyzerSettingsOf(path: string): readonly AnalyzerSettings[];
  /** What was missing, stood in or unreadable so far, each said once. */
  readonly notes: readonly string[];
  /** What `notes` is made from. Workers send these, and `summarizeNotes` says them once for the whole run. */
  readonly rawNotes: readonly Note[];
}

/** One thing to tell the user. `summarizeNotes` turns many into few sentences. */
export interface Note {
  readonly topic: "missing" | "stood-in" | "other";
  /** A name for the first two topics, else a sentence. */
  readonly text: string;
}
