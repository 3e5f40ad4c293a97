import type { Codebase } from "../../fixes/api/codebase.ts";
import type { FileEdit, Location, ProposedSkip, SkipReason } from "../../fixes/api/fix.ts";
import { SymbolSet } from "../../semantics/find-references/symbol-set.ts";
import { type CodeSymbol, displaySymbol } from "../../semantics/index.ts";
import { cached } from "../../util/caches.ts";
import { type BindingPair, bindsAlike } from "../comparison/bindings.ts";
import { compareConstants } from "../comparison/constants.ts";
import { compareCouplings } from "../comparison/couplings.ts";
import { asSkip } from "../comparison/difference.ts";
import { compareFamilies } from "../comparison/families.ts";
import { compareNames } from "../comparison/names.ts";
import { compareType } from "../comparison/types.ts";
import { isMember } from "../couplings/coupling.ts";
import { SolutionChange } from "../solution-change.ts";
import { findReferences } from "../symbols/references.ts";
import { SearchScope } from "../symbols/search-scope.ts";
import type { Renaming } from "./renaming.ts";
import { checkUnboundCSharp, usesInOtherLanguages } from "./unbound-mentions.ts";

const ADVICE = "Choose another name, or rename the other first.";

/**
 * The reasons against edits that rename symbols. The edits are applied to a snapshot, in which every use of an old
 * or a new name must bind as it did, in every configuration, and no declaration may gain an error or a warning.
 */
export function checkRenaming(
  codebase: Codebase,
  renamings: readonly Renaming[],
  edits: readonly FileEdit[],
): ProposedSkip[] {
  const checker = new RenameChecker(new SolutionChange(codebase, edits), renamings);
  return [...renamings.flatMap((renaming) => usesInOtherLanguages(codebase, renaming)), ...checker.run().map(asSkip)];
}

class RenameChecker {
  private readonly renamed: SymbolSet;
  /** The renamed symbols, each before and after the edits, with the old place of a declaration. */
  private readonly results: { readonly at: Location; readonly before: CodeSymbol; readonly after: CodeSymbol }[] = [];
  private readonly distinctResults = new SymbolSet();
  private readonly pairs: BindingPair[] = [];

  constructor(
    private readonly change: SolutionChange,
    private readonly renamings: readonly Renaming[],
  ) {
    this.renamed = new SymbolSet(renamings.flatMap(({ symbols }) => symbols));
  }

  run(): ProposedSkip[] {
    const { change } = this;
    const skips = [
      ...[...this.namesByFile()].flatMap(([path, names]) => this.checkFile(path, names)),
      ...this.results.flatMap(({ at, before, after }) => compareCouplings(change, at, before, after) ?? []),
    ];
    // A declaration that collides makes its uses go wrong, which would only bury the cause.
    const causes = skips.filter(({ code }) => code !== "binds-differently");
    if (skips.length > 0) return causes.length > 0 ? causes : skips;
    const types = new Set(this.results.flatMap(({ before }) => (isMember(before) ? before.containingType : [])));
    return [
      ...this.results.flatMap(({ at, before, after }) =>
        isMember(before) && isMember(after) ? (compareFamilies(change, at, before, after) ?? []) : [],
      ),
      ...[...types].flatMap((type) => compareType(change, type)),
      ...compareConstants(change, this.pairs),
      ...this.checkUnresolvedNames(),
    ];
  }

  private namesByFile(): Map<string, Set<string>> {
    const names = new Map<string, Set<string>>();
    for (const { symbols, from, to } of this.renamings) {
      const scopes = symbols.map((symbol) => new SearchScope(this.change.before, symbol));
      for (const path of scopes.flatMap((scope) => [...scope.filesFor(from), ...scope.filesFor(to)])) {
        cached(names, path, () => new Set<string>())
          .add(from)
          .add(to);
      }
    }
    return names;
  }

  private checkFile(path: string, names: ReadonlySet<string>): ProposedSkip[] {
    const { change } = this;
    const unbound = checkUnboundCSharp(change.before, path, names);
    if (unbound) return [unbound];
    const edit = change.after.hasSyntaxErrors(path) && change.edits.find((one) => one.path === path);
    if (edit) {
      const reason = "The new name would be read as a keyword in this file. Choose another.";
      return [{ at: edit, code: "syntax-breaks", reason }];
    }
    return compareNames(change, path, names, {
      newText: "name",
      advice: ADVICE,
      inspect: (pair) => this.inspect(pair),
    });
  }

  private inspect(pair: BindingPair): SkipReason | undefined {
    this.pairs.push(pair);
    const { at, before, after } = pair;
    const [old] = before?.occurrence.symbols ?? [];
    if (!before || !old || !this.renamed.has(old)) return undefined;
    if (before.occurrence.kind === "implicit" && !bindsAlike(pair)) {
      const reason = `The compiler finds ${displaySymbol(old)} by its name here. Write this code out as plain calls first.`;
      return { code: "called-by-compiler", reason };
    }
    for (const [index, symbol] of after?.occurrence.kind === "declaration" ? after.occurrence.symbols.entries() : []) {
      const origin = before.occurrence.symbols[index];
      if (origin && this.distinctResults.add(symbol)) this.results.push({ at, before: origin, after: symbol });
    }
    return undefined;
  }

  /** A name that does not resolve, and is spelt like the new name, could start to mean a renamed symbol. */
  private checkUnresolvedNames(): ProposedSkip[] {
    const origins = new Map(
      this.pairs.flatMap(({ at, before, after }) =>
        after?.occurrence.candidateReason && before?.name === after.name
          ? [[`${at.path}:${after.occurrence.start}`, at]]
          : [],
      ),
    );
    if (origins.size === 0) return [];
    const renamed = this.results.map(({ after }) => after);
    return findReferences(this.change.after, renamed).possible.flatMap(({ path, start, candidateReason }) => {
      const at = origins.get(`${path}:${start}`);
      const reason = `This name might come to mean the renamed symbol: it is not resolved, since ${candidateReason?.reason}. Choose another name.`;
      return at ? { at, code: "unresolved-use", reason } : [];
    });
  }
}
