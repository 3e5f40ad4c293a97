import type { Conditions } from "../../syntax/preprocessor/branches.ts";
import { memoized } from "../../util/caches.ts";
import { shortName } from "../frameworks.ts";
import { LIMITS } from "../limits.ts";
import type { Configuration, References, SourceReader } from "../model.ts";
import type { Notes } from "../notes.ts";
import type { Catalog } from "../projects/catalog.ts";
import { type DefinedConfiguration, type LoadedProject, labelOf } from "../projects/project.ts";
import type { Extra } from "./candidates.ts";
import { type ConditionalFile, planExtras } from "./plan.ts";

const CHANGES_SHOWN = 4;

/** The configurations that exist only to make `#if` branches active. */
export class ExtraConfigurations {
  private readonly ofProject = memoized(
    (project: LoadedProject): readonly (readonly [DefinedConfiguration, Configuration])[] => {
      if (project.language !== "C#") return [];
      const paths = new Set(project.configurations.flatMap((configuration) => configuration.files));
      const extras = planExtras(
        [...paths].sort().flatMap((path) => this.conditionalFile(path, project)),
        new Set(this.defines),
      );
      const limit = LIMITS.extraConfigurationsPerProject;
      if (extras.length > limit) {
        this.notes.about(
          project.path,
          `its #if branches need over ${limit} extra configurations, the limit. Some stay inactive and unchanged.`,
        );
      }
      return extras.slice(0, limit).map((extra, index) => [extra.base, configurationOf(extra, index)]);
    },
  );

  constructor(
    private readonly catalog: Catalog,
    private readonly sources: SourceReader,
    private readonly defines: readonly string[],
    private readonly notes: Notes,
  ) {}

  /** Those that are made from these defined ones. */
  basedOn(defined: readonly DefinedConfiguration[]): Configuration[] {
    const projects = new Set(defined.map((configuration) => configuration.project));
    return [...projects].flatMap(this.ofProject).flatMap(([base, extra]) => (defined.includes(base) ? [extra] : []));
  }

  private conditionalFile(path: string, project: LoadedProject): ConditionalFile<DefinedConfiguration>[] {
    const conditions = this.sources.conditionsOf(path);
    if (conditions.branches.length === 0) return [];
    if (depthOf(conditions) > LIMITS.nesting) {
      this.notes.about(
        path,
        `its #if and #elif lines are over the limit of ${LIMITS.nesting} deep. Inactive code stays unchanged.`,
      );
      return [];
    }
    const all = this.catalog.configurationsOf(path);
    const bases = all.filter((configuration) => configuration.project === project);
    return [{ conditions, bases, symbolSets: all.map((configuration) => configuration.symbols) }];
  }
}

/** The most tests that decide whether one branch is active. */
function depthOf({ branches }: Conditions): number {
  const depths: number[] = [];
  for (const { parent, earlier } of branches) depths.push((depths[parent ?? -1] ?? 0) + earlier.length + 1);
  return depths.reduce((most, depth) => Math.max(most, depth), 0);
}

function configurationOf(
  { base, framework, changes, symbols }: Extra<DefinedConfiguration>,
  index: number,
): Configuration {
  const signed = changes.map((symbol) => (symbols.has(symbol) ? "+" : "-") + symbol);
  const shown =
    signed.length > CHANGES_SHOWN ? [...signed.slice(0, CHANGES_SHOWN - 1), `and more #${index + 1}`] : signed;
  const { project, assemblyName, targetFramework, languageVersion, nullable, files, globalUsings, internalsVisibleTo } =
    base;
  return {
    project,
    label: labelOf(project, [...base.traits, ...(framework ? [`as ${shortName(framework)}`] : []), ...shown]),
    isExtra: true,
    assemblyName,
    targetFramework,
    symbols,
    languageVersion,
    nullable,
    files,
    globalUsings,
    internalsVisibleTo,
    get references(): References {
      return base.references;
    },
  };
}
