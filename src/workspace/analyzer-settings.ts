import { dirname } from "node:path";
import { cached, idOf, memoized } from "../util/caches.ts";
import type { Properties } from "./files/analyzer-config.ts";
import type { Disk } from "./files/disk.ts";
import { hasEnding, PROJECT_ENDINGS } from "./files/paths.ts";
import { type ReportDiagnostic, readRuleSet } from "./files/rule-set.ts";
import { type ConfigSet, type ConfigSources, Settings } from "./files/settings.ts";
import type { Notes } from "./notes.ts";
import type { Analysis } from "./projects/analysis.ts";
import type { Catalog } from "./projects/catalog.ts";
import type { DefinedConfiguration } from "./projects/project.ts";

/** What holds for a whole compilation, named as in Roslyn's `CompilationOptions`. */
export interface DiagnosticOptions extends Pick<Analysis, "treatsWarningsAsErrors" | "styleMode"> {
  /** By rule id, from the rule set, `WarningsAsErrors`, `WarningsNotAsErrors` and `NoWarn`. */
  readonly specific: ReadonlyMap<string, ReportDiagnostic>;
}

/** All that decides the severity of a rule in one file of one compilation. */
export interface AnalyzerSettings extends DiagnosticOptions {
  readonly properties: Properties;
}

const DEFAULT_SOURCES: ConfigSources = { named: [], discovered: [".editorconfig", ".globalconfig"] };

/** Joins the configuration files around a source file with what its projects say. */
export class SettingsIndex {
  private readonly settings: Settings;
  private readonly options = new Map<string, DiagnosticOptions>();
  private readonly joined = new Map<string, AnalyzerSettings>();
  private readonly setsByFolder = new Map<string, ConfigSet>();

  /** The configuration files' settings, in the first configuration that compiles the file. */
  readonly propertiesOf = memoized(
    (path: string): Properties => this.settings.of(path, this.setFor(path, this.catalog.configurationsOf(path)[0])),
  );

  /** Those of each configuration that compiles the file. Equal ones are one object, also for different files. */
  readonly allOf = memoized((path: string): readonly AnalyzerSettings[] => {
    const bySet = memoized((set: ConfigSet): Properties => this.settings.of(path, set));
    const all = this.catalog.configurationsOf(path).map((configuration) => {
      const [properties, options] = [bySet(this.setFor(path, configuration)), this.optionsOf(configuration)];
      return cached(this.joined, `${idOf(properties)} ${idOf(options)}`, () => ({ ...options, properties }));
    });
    if (all.length > 0) return [...new Set(all)];
    return [{ properties: this.propertiesOf(path), specific: new Map(), treatsWarningsAsErrors: false, styleMode: "" }];
  });

  private readonly setOf = memoized(
    ({ build, files }: DefinedConfiguration): ConfigSet => this.settings.setOf(build.analysis, files),
  );

  private readonly optionsOf = memoized(({ build: { analysis }, project }: DefinedConfiguration): DiagnosticOptions => {
    for (const name of analysis.unknown)
      this.notes.about(project.path, `its ${name} cannot be worked out in full, so a rule's severity may differ.`);
    for (const path of analysis.named.filter((each) => this.disk.findFile(each) === undefined))
      this.notes.about(path, "a project takes settings from this file, which is not there.");
    return cached(this.options, JSON.stringify(analysis), () => this.readOptions(analysis));
  });

  constructor(
    private readonly catalog: Catalog,
    private readonly disk: Disk,
    private readonly notes: Notes,
  ) {
    this.settings = new Settings(disk, notes);
  }

  /** One setting in lower case. It is asked of every file, so the folders of the project's other files are not looked in. */
  valueOf(path: string, key: string): string | undefined {
    const set = this.setAbove(path, this.catalog.configurationsOf(path)[0]);
    return this.settings.of(path, set).get(key)?.toLowerCase();
  }

  /** Files without a project have nothing to do with one another's folders. */
  private setFor(path: string, configuration: DefinedConfiguration | undefined): ConfigSet {
    if (configuration && hasEnding(configuration.project.path, PROJECT_ENDINGS)) return this.setOf(configuration);
    return this.setAbove(path, configuration);
  }

  private setAbove(path: string, configuration: DefinedConfiguration | undefined): ConfigSet {
    const sources = configuration?.build.analysis ?? DEFAULT_SOURCES;
    return cached(this.setsByFolder, `${idOf(sources)} ${dirname(path)}`, () => this.settings.setOf(sources, [path]));
  }

  /** In the order in which the compiler applies its command line. */
  private readOptions(analysis: Analysis): DiagnosticOptions {
    const { treatsWarningsAsErrors, styleMode } = analysis;
    const ruleSet = readRuleSet(analysis.ruleSet, this.disk, this.notes);
    const specific = new Map(ruleSet);
    for (const [id, report] of ruleSet) if (report === "warn" && treatsWarningsAsErrors) specific.set(id, "error");
    for (const id of analysis.warningsAsErrors) specific.set(id, "error");
    for (const id of analysis.warningsNotAsErrors) specific.set(id, ruleSet.get(id) ?? "default");
    for (const id of analysis.noWarn) specific.set(id, "none");
    return { specific, treatsWarningsAsErrors, styleMode };
  }
}
