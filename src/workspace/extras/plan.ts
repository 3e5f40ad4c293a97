import { activeBranches, type Condition, type Conditions } from "../../syntax/preprocessor/branches.ts";
import { LIMITS } from "../limits.ts";
import { type Base, type Extra, isFrameworkSymbol, nearestExtra } from "./candidates.ts";
import { activationFormulas, and, holds, not, symbolsIn, TRUE } from "./formula.ts";

/** A file with `#if`. */
export interface ConditionalFile<Defined extends Base> {
  readonly conditions: Conditions;
  /** The configurations of this project that compile it. */
  readonly bases: readonly Defined[];
  /** The symbols of every defined configuration that compiles it, in any project. */
  readonly symbolSets: readonly ReadonlySet<string>[];
}

/** A branch that no defined configuration makes active. */
interface Gap<Defined extends Base> {
  readonly file: ConditionalFile<Defined>;
  readonly formula: Condition;
  readonly hasError: boolean;
  /** The `#else` that a group does not write. What the group declares is missing there. */
  readonly isUnwritten?: boolean;
}

interface WorkingCopy<Defined extends Base> {
  extra: Extra<Defined>;
  /** What must go on holding when other changes are merged into it. */
  readonly goals: Condition[];
}

/** No real build has two of these. */
export const PLATFORM_SYMBOL =
  /^_*(UNITY_)?(WINDOWS|LINUX|OSX|MACOS|ANDROID|IOS|MACCATALYST|TVOS|TIZEN|BROWSER|WEBGL)_*$/i;

/**
 * Few extra configurations that between them make active each branch which no defined one does and some build could.
 * It stops one past the limit on their number.
 * @param impossible Conditions that no build meets, besides those of the branches with an `#error`.
 */
export function planExtras<Defined extends Base>(
  files: readonly ConditionalFile<Defined>[],
  pinned: ReadonlySet<string>,
  impossible: readonly Condition[],
): Extra<Defined>[] {
  const gaps = [...files.flatMap(gapsOf), ...files.flatMap(unwrittenGapsOf)];
  const errors = gaps.filter((gap) => gap.hasError);
  const hasNoError = [...errors.map((gap) => gap.formula), ...impossible].map(not).reduce(and, TRUE);
  const symbolsOfErrors = symbolsIn(hasNoError);
  const drafts: WorkingCopy<Defined>[] = [];
  for (const { file, formula, isUnwritten } of gaps) {
    if (drafts.length > LIMITS.extraConfigurationsPerProject) break;
    const { bases, conditions } = file;
    const covering = drafts.find(({ extra }) => bases.includes(extra.base) && holds(formula, extra.symbols));
    covering?.goals.push(formula);
    const mentioned = [...conditions.symbols, ...symbolsOfErrors];
    const wanted = covering ? undefined : nearestExtra({ formula: and(formula, hasNoError), mentioned, bases, pinned });
    // A branch that is empty does not show that the project is ever built for another framework.
    if (isUnwritten && (wanted?.framework || wanted?.changes.some(isFrameworkSymbol))) continue;
    if (wanted && !drafts.some((workingCopy) => tryMerge(workingCopy, wanted, formula)))
      drafts.push({ extra: wanted, goals: [hasNoError, formula] });
  }
  return drafts.map((workingCopy) => workingCopy.extra);
}

function gapsOf<Defined extends Base>(file: ConditionalFile<Defined>): Gap<Defined>[] {
  const { conditions, symbolSets } = file;
  const activity = symbolSets.map((symbols) => activeBranches(conditions, symbols));
  return activationFormulas(conditions).flatMap((formula, branch) =>
    activity.some((active) => active[branch]) ? [] : [{ file, formula, hasError: conditions.failing.includes(branch) }],
  );
}

function unwrittenGapsOf<Defined extends Base>(file: ConditionalFile<Defined>): Gap<Defined>[] {
  const { conditions, symbolSets } = file;
  const formulas = activationFormulas(conditions);
  const continued = new Set(conditions.branches.flatMap(({ earlier }) => earlier));
  return conditions.branches.flatMap(({ test, parent, earlier }, index) => {
    if (continued.has(index) || test.kind === "constant") return [];
    const reached = formulas[parent ?? -1] ?? TRUE;
    const formula = [...earlier, index].map((branch) => not(formulas[branch] ?? TRUE)).reduce(and, reached);
    const isMet = symbolSets.some((symbols) => holds(formula, symbols));
    return isMet ? [] : [{ file, formula, hasError: false, isUnwritten: true }];
  });
}

/** Adds the changes to a draft with the same start, if that keeps its branches active and is a build that could exist. */
function tryMerge<Defined extends Base>(
  workingCopy: WorkingCopy<Defined>,
  wanted: Extra<Defined>,
  goal: Condition,
): boolean {
  const { extra, goals } = workingCopy;
  const changes = [...new Set([...extra.changes, ...wanted.changes])].sort();
  if (extra.base !== wanted.base || extra.framework !== wanted.framework || changes.some(isFrameworkSymbol))
    return false;
  const kept = [...extra.symbols].filter((symbol) => !wanted.changes.includes(symbol));
  const symbols = new Set([...kept, ...wanted.changes.filter((symbol) => wanted.symbols.has(symbol))]);
  if (platformsIn(symbols) > Math.max(1, platformsIn(extra.symbols))) return false;
  if (![goal, ...goals].every((formula) => holds(formula, symbols))) return false;
  workingCopy.extra = { ...extra, changes, symbols };
  goals.push(goal);
  return true;
}

function platformsIn(symbols: ReadonlySet<string>): number {
  return [...symbols].filter((symbol) => PLATFORM_SYMBOL.test(symbol)).length;
}
