import { activeBranches, type Condition, type Conditions } from "../../syntax/conditions.ts";
import { memoized, once } from "../cached.ts";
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
import { activationFormulas, smallestChange } from "./formula.ts";

/** What the plan needs to know of a defined configuration. */
export interface Base {
  readonly symbols: ReadonlySet<string>;
  readonly targetFramework: string;
}

/** A file with `#if`. */
export interface ConditionalFile<Defined extends Base> {
  readonly conditions: Conditions;
  /** The configurations of this project that compile it. */
  readonly bases: readonly Defined[];
  /** The symbols of every defined configuration that compiles it, in any project. */
  readonly symbolSets: readonly ReadonlySet<string>[];
}

/** A defined configuration with other symbols. */
export interface Extra<Defined extends Base> {
  readonly base: Defined;
  /** The framework whose symbols take the place of the base's own. */
  readonly framework: Framework | undefined;
  /** The other symbols that are added or taken away. */
  readonly changes: readonly string[];
  readonly symbols: ReadonlySet<string>;
}

interface Draft<Defined extends Base> {
  extra: Extra<Defined>;
  /** The branches that rely on it, by file. */
  readonly goals: Map<Conditions, number[]>;
}

const FRAMEWORK_SYMBOL = /^NET(FRAMEWORK|(COREAPP|STANDARD)?(\d[\d_]*(OR_GREATER)?)?)$/;

/** No real build has two of these. */
const PLATFORM_SYMBOL = /^_*(UNITY_)?(WINDOWS|LINUX|OSX|MACOS|ANDROID|IOS|MACCATALYST|TVOS|TIZEN|BROWSER|WEBGL)_*$/;

/** A few releases ahead of the newest that we know, since code prepares for them. */
const NEWEST_MAJOR = 14;

const allFrameworks = once((): Framework[] =>
  [CORE, STANDARD, DESKTOP].flatMap((family) => releasesOf(family, NEWEST_MAJOR)),
);
const symbolsOfFramework = memoized(symbolsOf);

/** Few extra configurations that between them activate each branch which no defined one does and some symbols can. */
export function planExtras<Defined extends Base>(
  files: readonly ConditionalFile<Defined>[],
  pinned: ReadonlySet<string>,
): Extra<Defined>[] {
  const drafts: Draft<Defined>[] = [];
  for (const file of files) {
    const { conditions, bases, symbolSets } = file;
    const activity = symbolSets.map((symbols) => activeBranches(conditions, symbols));
    const formulas = once(() => activationFormulas(conditions));
    const activeIn = memoized((extra: Extra<Defined>) => activeBranches(conditions, extra.symbols));
    for (const branch of conditions.branches.keys()) {
      if (activity.some((active) => active[branch])) continue;
      let draft = drafts.find(({ extra }) => bases.includes(extra.base) && activeIn(extra)[branch]);
      const formula = draft ? undefined : formulas()[branch];
      const wanted = formula && nearestExtra(formula, file, pinned);
      if (wanted) draft = mergeOrAdd(drafts, wanted, conditions, branch);
      draft?.goals.set(conditions, [...(draft.goals.get(conditions) ?? []), branch]);
    }
  }
  return drafts.map((draft) => draft.extra);
}

/** The likeliest build that meets the formula: a real framework's symbols as a whole if any will do, and few other changes. */
function nearestExtra<Defined extends Base>(
  formula: Condition,
  { conditions, bases }: ConditionalFile<Defined>,
  pinned: ReadonlySet<string>,
): Extra<Defined> | undefined {
  const isFixed = (symbol: string): boolean => pinned.has(symbol) || FRAMEWORK_SYMBOL.test(symbol);
  const cheapest = (
    starts: readonly Start<Defined>[],
    fixed: (symbol: string) => boolean,
  ): Extra<Defined> | undefined => {
    // Most starts agree on the symbols that this file looks at.
    const changeFor = memoized((names: string) => smallestChange(formula, new Set(names.split(" ")), fixed));
    let best: (Start<Defined> & { changes: string[] }) | undefined;
    for (const start of starts) {
      const changes = changeFor(
        conditions.symbols.filter((symbol) => pinned.has(symbol) || hasAtStart(start, symbol)).join(" "),
      );
      if (changes && (!best || changes.length < best.changes.length)) best = { ...start, changes };
    }
    return best && extraOf(best, best.changes, pinned);
  };
  const own = bases.map((base) => ({ base, framework: undefined }));
  const others = (): Start<Defined>[] =>
    bases
      .flatMap((base) => allFrameworks().map((framework) => ({ base, framework })))
      .sort((left, right) => distance(left) - distance(right));
  return cheapest(own, isFixed) ?? cheapest(others(), isFixed) ?? cheapest(own, (symbol) => pinned.has(symbol));
}

type Start<Defined extends Base> = Pick<Extra<Defined>, "base" | "framework">;

function hasAtStart({ base, framework }: Start<Base>, symbol: string): boolean {
  return framework && FRAMEWORK_SYMBOL.test(symbol)
    ? symbolsOfFramework(framework).includes(symbol)
    : base.symbols.has(symbol);
}

/** How far a framework is from the base's own: the family counts most, then the release. */
function distance({ base, framework }: Start<Base>): number {
  const own = parseFramework(base.targetFramework);
  const ordinal = ({ version }: Framework): number =>
    numbersOf(version).reduce((sum, part, index) => sum + part / 10 ** index, 0);
  const other = framework ?? own;
  // In another family, the releases that are most in use come first: the last of the old ones, and the first yearly ones.
  return other.identifier === own.identifier
    ? Math.abs(ordinal(other) - ordinal(own))
    : 100 + Math.abs(ordinal(other) - 5);
}

function extraOf<Defined extends Base>(
  start: Start<Defined>,
  changes: readonly string[],
  pinned: ReadonlySet<string>,
): Extra<Defined> {
  const { base, framework } = start;
  const candidates = [...base.symbols, ...(framework ? symbolsOfFramework(framework) : []), ...changes];
  const symbols = new Set(
    candidates.filter((symbol) => pinned.has(symbol) || hasAtStart(start, symbol) !== changes.includes(symbol)),
  );
  return { base, framework, changes: [...new Set(changes)].sort(), symbols };
}

/** Adds the changes to a draft of the same start, if that keeps its branches active and is a build that could exist. */
function mergeOrAdd<Defined extends Base>(
  drafts: Draft<Defined>[],
  wanted: Extra<Defined>,
  conditions: Conditions,
  branch: number,
): Draft<Defined> {
  const isUnrealistic = ({ changes }: Extra<Defined>): boolean =>
    changes.some((symbol) => FRAMEWORK_SYMBOL.test(symbol));
  const platformsIn = ({ symbols }: Extra<Defined>): number =>
    [...symbols].filter((symbol) => PLATFORM_SYMBOL.test(symbol)).length;
  for (const draft of isUnrealistic(wanted) ? [] : drafts) {
    const { extra, goals } = draft;
    if (extra.base !== wanted.base || extra.framework !== wanted.framework || isUnrealistic(extra)) continue;
    const merged = combine(extra, wanted);
    const holds = ([file, branches]: readonly [Conditions, readonly number[]]): boolean => {
      const active = activeBranches(file, merged.symbols);
      return branches.every((index) => active[index]);
    };
    const affected = [...goals].filter(([file]) => wanted.changes.some((symbol) => file.symbols.includes(symbol)));
    if (
      platformsIn(merged) <= Math.max(1, platformsIn(extra)) &&
      holds([conditions, [branch]]) &&
      affected.every(holds)
    ) {
      draft.extra = merged;
      return draft;
    }
  }
  const draft = { extra: wanted, goals: new Map() };
  drafts.push(draft);
  return draft;
}

function combine<Defined extends Base>(extra: Extra<Defined>, other: Extra<Defined>): Extra<Defined> {
  const symbols = new Set(extra.symbols);
  for (const symbol of other.changes) {
    if (other.symbols.has(symbol)) symbols.add(symbol);
    else symbols.delete(symbol);
  }
  return { ...extra, symbols, changes: [...new Set([...extra.changes, ...other.changes])].sort() };
}
