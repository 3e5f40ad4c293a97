import type { Condition } from "../../syntax/preprocessor/branches.ts";
import { memoized, once } from "../../util/caches.ts";
import {
  CORE,
  DESKTOP,
  type Framework,
  numbersOf,
  parseFramework,
  releasesOf,
  STANDARD,
  symbolsOf,
} from "../frameworks.ts";
import { smallestChange } from "./formula.ts";

/** What an extra configuration takes from a defined one. */
export interface Base {
  readonly symbols: ReadonlySet<string>;
  readonly targetFramework: string;
}

interface Start<Defined extends Base> {
  readonly base: Defined;
  /** The framework whose symbols take the place of the base's own. */
  readonly framework: Framework | undefined;
}

/** A defined configuration with other symbols. */
export interface Extra<Defined extends Base> extends Start<Defined> {
  /** The symbols that are added or taken away, apart from those of `framework`. */
  readonly changes: readonly string[];
  readonly symbols: ReadonlySet<string>;
}

export interface Search<Defined extends Base> {
  readonly formula: Condition;
  /** Every symbol that the formula mentions. */
  readonly mentioned: readonly string[];
  readonly bases: readonly Defined[];
  /** The symbols that the user defined, which stay. */
  readonly pinned: ReadonlySet<string>;
}

/** A few releases ahead of the newest that we know, since code prepares for them. */
const NEWEST_MAJOR = 14;
const FAMILIES = [CORE, STANDARD, DESKTOP];

const allFrameworks = once((): Framework[] => FAMILIES.flatMap((family) => releasesOf(family, NEWEST_MAJOR)));
const symbolsOfFramework = memoized(symbolsOf);

export const isFrameworkSymbol = memoized((symbol: string): boolean =>
  allFrameworks().some((framework) => symbolsOfFramework(framework).includes(symbol)),
);

/** The likeliest build that meets the formula: one real framework's symbols if any will do, and few other changes. */
export function nearestExtra<Defined extends Base>(search: Search<Defined>): Extra<Defined> | undefined {
  // Where all else is equal the newest framework wins, since it is the likeliest to have what the branch uses.
  const own = search.bases
    .map((base) => ({ base, framework: undefined }))
    .sort((left, right) => age(left.base) - age(right.base));
  const others = (): Start<Defined>[] =>
    own
      .flatMap(({ base }) => allFrameworks().map((framework) => ({ base, framework })))
      .sort((left, right) => distance(left) - distance(right));
  return (
    cheapest(search, own, isFrameworkSymbol) ??
    cheapest(search, others(), isFrameworkSymbol) ??
    cheapest(search, own, () => false)
  );
}

function cheapest<Defined extends Base>(
  { formula, mentioned, pinned }: Search<Defined>,
  starts: readonly Start<Defined>[],
  isFixed: (symbol: string) => boolean,
): Extra<Defined> | undefined {
  const has = ({ base, framework }: Start<Defined>, symbol: string): boolean =>
    framework && isFrameworkSymbol(symbol) && !pinned.has(symbol)
      ? symbolsOfFramework(framework).includes(symbol)
      : base.symbols.has(symbol);
  // Most starts agree on the symbols that the formula mentions.
  const changesFrom = memoized((names: string) =>
    smallestChange(formula, new Set(names.split(" ")), (symbol) => pinned.has(symbol) || isFixed(symbol)),
  );
  let best: { start: Start<Defined>; changes: string[] } | undefined;
  for (const start of starts) {
    const changes = changesFrom(mentioned.filter((symbol) => has(start, symbol)).join(" "));
    if (changes && (!best || changes.length < best.changes.length)) best = { start, changes };
  }
  if (!best) return undefined;
  const { start, changes } = best;
  const candidates = [
    ...start.base.symbols,
    ...(start.framework ? symbolsOfFramework(start.framework) : []),
    ...changes,
  ];
  const symbols = new Set(candidates.filter((symbol) => has(start, symbol) !== changes.includes(symbol)));
  return { ...start, changes: changes.toSorted(), symbols };
}

function releaseNumber({ version }: Framework): number {
  return numbersOf(version).reduce((sum, part, index) => sum + part / 10 ** index, 0);
}

function age({ targetFramework }: Base): number {
  const framework = parseFramework(targetFramework);
  return FAMILIES.indexOf(framework.identifier) * 100 - releaseNumber(framework);
}

/** How far a framework is from the base's own: the family counts most, then the release. */
function distance({ base, framework }: { base: Base; framework: Framework }): number {
  const own = parseFramework(base.targetFramework);
  // Across families, those around version 5 come first: the last .NET Framework and Standard, and the first yearly .NET.
  if (framework.identifier !== own.identifier) return 100 + Math.abs(releaseNumber(framework) - 5);
  return Math.abs(releaseNumber(framework) - releaseNumber(own));
}
