import type { Dependency } from "./package-reader.ts";
import { comparePackageVersions, lowestOf } from "./versions.ts";

/** What a restore of one project for one framework starts from. */
export interface RestoreInput {
  readonly targetFramework: string;
  /** Undefined where there is none. */
  readonly assetsFile: string | undefined;
  /** Those that the project names itself. */
  readonly direct: readonly Dependency[];
  /** For each project that it refers to, those that flow from there. */
  readonly inherited: readonly (readonly Dependency[])[];
  /** The central versions, where they hold for transitive packages too. */
  readonly pins: readonly Pick<Dependency, "name" | "version">[];
  /** False where an import or a project that could name more packages was not read. */
  readonly isComplete: boolean;
}

/** Each round settles at least one more level of the graph, and nearly all graphs need one or two. */
const MOST_ROUNDS = 32;

const keyOf = ({ name }: { readonly name: string }): string => name.toLowerCase();

/**
 * The version and the assets that NuGet takes of each package, with a package after those that it depends on. A request
 * overrides those further down its own branch. Of the rest the highest wins, and what a loser depends on does not count.
 */
export function resolveGraph(
  { direct, inherited, pins }: Pick<RestoreInput, "direct" | "inherited" | "pins">,
  dependenciesOf: (request: Dependency) => readonly Dependency[],
): Dependency[] {
  const own = new Map(direct.map((request) => [keyOf(request), request]));
  const fixed = new Map([...pins, ...direct].map((request) => [keyOf(request), request.version]));
  let versions = new Map<string, string>();
  for (let round = 1; ; round++) {
    const taken = new Map<string, Dependency>();
    const highest = new Map<string, string>();
    const ordered = new Set<string>();
    const visit = (
      requests: readonly Dependency[],
      flowing: number,
      above: readonly (readonly Dependency[])[],
    ): void => {
      for (const request of requests) {
        const key = keyOf(request);
        if (above.length > 0 && own.has(key)) continue;
        const isOverridden = above.some((nearer) => nearer.some((other) => keyOf(other) === key));
        const rival = highest.get(key);
        const isHigher = rival === undefined || comparePackageVersions(lowestOf(request.version), lowestOf(rival)) > 0;
        if (isHigher && !isOverridden) highest.set(key, request.version);
        const known = taken.get(key);
        const assets = (known?.assets ?? 0) | (request.assets & flowing);
        const version = fixed.get(key) ?? versions.get(key) ?? known?.version;
        if (known?.assets === assets || (isOverridden && version === undefined)) continue;
        const chosen = { name: request.name, version: version ?? request.version, assets };
        taken.set(key, chosen);
        visit(dependenciesOf(chosen), assets, [...above, requests]);
        ordered.add(key);
      }
    };
    visit(direct, -1, []);
    for (const requests of inherited) visit(requests, -1, [direct]);
    const isSettled = [...taken].every(([key, { version }]) => version === (fixed.get(key) ?? highest.get(key)));
    if (isSettled || round === MOST_ROUNDS) return [...ordered].flatMap((key) => taken.get(key) ?? []);
    versions = highest;
  }
}
