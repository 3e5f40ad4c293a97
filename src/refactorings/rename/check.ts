import type { Codebase } from "../../fixes/api/codebase.ts";
import { type FileEdit, type Location, locationOf, type ProposedSkip } from "../../fixes/api/fix.ts";
import { inConfiguration } from "../../fixes/verify/agreement.ts";
import type { DeclarationDiagnostic } from "../../semantics/checks/declarations/declaration-diagnostic.ts";
import { significanceOfName } from "../../semantics/checks/declarations/known-names.ts";
import { checkDeclaredName } from "../../semantics/checks/declarations/name-conflicts.ts";
import { modelsThatDiffer } from "../../semantics/configurations/lexical.ts";
import { nameOffsetOf } from "../../semantics/display/symbol-key.ts";
import { SymbolSet } from "../../semantics/find-references/symbol-set.ts";
import {
  type CodeSymbol,
  displaySymbol,
  type MemberSymbol,
  type Occurrence,
  type SemanticModel,
} from "../../semantics/index.ts";
import { cached } from "../../util/caches.ts";
import { SolutionChange } from "../solution-change.ts";
import { findReferences } from "../symbols/references.ts";
import { SearchScope } from "../symbols/search-scope.ts";
import { type Binding, type BindingPair, bindsAlike, pairBindings } from "./bindings.ts";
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
  return [...renamings.flatMap((renaming) => usesInOtherLanguages(codebase, renaming)), ...checker.run()];
}

class RenameChecker {
  private readonly renamed: SymbolSet;
  /** The renamed symbols after the edits, each with the place of a declaration before them. */
  private readonly results = new Map<CodeSymbol, Location>();
  private readonly distinctResults = new SymbolSet();
  /** By `path:offset` after the edits, where each occurrence was before them. */
  private readonly origins = new Map<string, { readonly at: Location; readonly isEdited: boolean }>();

  constructor(
    private readonly change: SolutionChange,
    private readonly renamings: readonly Renaming[],
  ) {
    this.renamed = new SymbolSet(renamings.flatMap(({ symbols }) => symbols));
  }

  run(): ProposedSkip[] {
    const skips = [...this.namesByFile()].flatMap(([path, names]) => this.checkFile(path, names));
    // A declaration that collides makes its uses go wrong, which would only bury the cause.
    const causes = skips.filter(({ code }) => code !== "binds-differently");
    if (skips.length > 0) return causes.length > 0 ? causes : skips;
    return [...this.checkFamilies(), ...this.checkUnresolvedNames()];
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

  /** Each place is reported once, and the reason names the configuration unless that is the file's first. */
  private checkFile(path: string, names: ReadonlySet<string>): ProposedSkip[] {
    const unbound = checkUnboundCSharp(this.change.before, path, names);
    if (unbound) return [unbound];
    const skips = new Map<number, ProposedSkip>();
    const differing = [this.change.before, this.change.after].flatMap((codebase) =>
      modelsThatDiffer(codebase.models(path), [...names]),
    );
    const models = this.change.before
      .models(path)
      .filter((model) => differing.some((one) => one.configuration === model.configuration));
    for (const [index, model] of models.entries()) {
      const { configuration } = model;
      const snapshot =
        this.change.after.models(path).find((one) => one.configuration === configuration) ??
        this.change.modelAfter(model);
      for (const skip of this.checkModel(model, snapshot, names)) {
        const reason = index === 0 ? skip.reason : inConfiguration(skip.reason, configuration.label);
        cached(skips, skip.at.start, () => ({ ...skip, reason }));
      }
    }
    return [...skips.values()];
  }

  private checkModel(model: SemanticModel, snapshot: SemanticModel, names: ReadonlySet<string>): ProposedSkip[] {
    const { path, tree } = model;
    if (snapshot.tree.errors.length > tree.errors.length) {
      const at = this.change.edits.find((edit) => edit.path === path) ?? { path, start: 0, end: 0 };
      return [
        { at, code: "syntax-breaks", reason: "The new name would be read as a keyword in this file. Choose another." },
      ];
    }
    return pairBindings(model, snapshot, names, this.change).flatMap((pair) => {
      const { before, after } = pair;
      const at = locationOf(path, before?.occurrence ?? this.spanBefore(path, after));
      if (after) this.origins.set(`${path}:${after.occurrence.start}`, { at, isEdited: before?.name !== after.name });
      const isDeclaration = before?.occurrence.kind === "declaration" && after?.occurrence.kind === "declaration";
      const skip = isDeclaration ? this.checkDeclaration(at, [model, before], [snapshot, after]) : undefined;
      return skip ?? (bindsAlike(pair) ? [] : this.skipForNewMeaning(at, pair));
    });
  }

  /** The old place of an occurrence that exists only after the edits, such as a call that the compiler would start to make. */
  private spanBefore(path: string, binding: Binding | undefined): Location {
    const start = binding?.occurrence.start ?? 0;
    const offset = this.change.offsetsIn(path).inverse().mapOffset(start);
    return { path, start: offset, end: offset };
  }

  private checkDeclaration(
    at: Location,
    [model, before]: [SemanticModel, Binding],
    [snapshot, after]: [SemanticModel, Binding],
  ): ProposedSkip | undefined {
    const known = checkDeclaredName(model.binder, before.occurrence).map(({ reason }) => reason);
    const diagnostic = checkDeclaredName(snapshot.binder, after.occurrence).find(
      ({ reason }) => !known.includes(reason),
    );
    if (diagnostic) return { at, code: diagnostic.code, reason: this.describeDiagnostic(after.occurrence, diagnostic) };
    const [declared] = before.occurrence.symbols;
    if (!declared || !this.renamed.has(declared)) return undefined;
    for (const symbol of after.occurrence.symbols) {
      if (this.distinctResults.add(symbol)) this.results.set(symbol, at);
    }
    const [significance] = [before, after].flatMap(({ occurrence }) =>
      occurrence.symbols.flatMap((symbol) => significanceOfName(symbol) ?? []),
    );
    if (significance === undefined) return undefined;
    return { at, code: "known-by-name", reason: `${before.name} cannot become ${after.name}, since ${significance}.` };
  }

  private describeDiagnostic({ symbols: [symbol] }: Occurrence, { reason, other }: DeclarationDiagnostic): string {
    const conflict = other ? `: ${describe(this.change.after, other)}` : "";
    return `After the change, ${symbol ? displaySymbol(symbol) : "this"} ${reason}${conflict}. ${other ? ADVICE : "Choose another name."}`;
  }

  private skipForNewMeaning(at: Location, { before, after }: BindingPair): ProposedSkip {
    const { name, occurrence } = before ?? after ?? {};
    const [old] = before?.occurrence.symbols ?? [];
    if (occurrence?.kind === "implicit" && old && this.renamed.has(old)) {
      const reason = `The compiler finds ${displaySymbol(old)} by its name here. Write this code out as plain calls first.`;
      return { at, code: "called-by-compiler", reason };
    }
    if (old?.kind === "type" && occurrence?.kind === "declaration") {
      const reason = `After the change, ${displaySymbol(old)} is one type with another declaration of its name. ${ADVICE}`;
      return { at, code: "name-collision", reason };
    }
    const what = occurrence?.kind === "implicit" ? `The ${name} that the compiler looks for here` : `${name} here`;
    const meanings = `${meaningOf(this.change.before, before)}, and would mean ${meaningOf(this.change.after, after)}`;
    return { at, code: "binds-differently", reason: `${what} means ${meanings}. ${ADVICE}` };
  }

  /** Under its new name, a member may come to implement something, or be implemented. */
  private checkFamilies(): ProposedSkip[] {
    return [...this.results].flatMap(([symbol, at]) => {
      if (!("isVirtual" in symbol)) return [];
      const { members, outside } = this.change.after.familyOf(symbol);
      const newMember =
        outside[0] ?? members.find((member) => !this.distinctResults.has(member) && !isVersionOf(member, symbol));
      if (!newMember) return [];
      const reason = `After the change, ${displaySymbol(symbol)} is tied to ${describe(this.change.after, newMember)} as an override or an implementation. ${ADVICE}`;
      return { at, code: "binds-differently", reason };
    });
  }

  /** A name that does not resolve, and is spelt like the new name, could start to mean a renamed symbol. */
  private checkUnresolvedNames(): ProposedSkip[] {
    return findReferences(this.change.after, [...this.results.keys()]).possible.flatMap(
      ({ path, start, candidateReason }) => {
        const origin = this.origins.get(`${path}:${start}`);
        const reason = `This name might come to mean the renamed symbol: it is not resolved, since ${candidateReason?.reason}. Choose another name.`;
        return origin && !origin.isEdited ? { at: origin.at, code: "unresolved-use", reason } : [];
      },
    );
  }
}

/** Two members of one type are in a family only as the versions that `#if` chooses between. */
function isVersionOf(member: MemberSymbol, other: MemberSymbol): boolean {
  return member.containingType.fullName === other.containingType.fullName && member.name === other.name;
}

function meaningOf(codebase: Codebase, binding: Binding | undefined): string {
  const { symbols = [], candidateReason } = binding?.occurrence ?? {};
  const symbol = symbols.at(-1);
  if (candidateReason) return `nothing certain (${candidateReason.reason})`;
  return symbol ? describe(codebase, symbol) : "no symbol";
}

function describe(codebase: Codebase, symbol: CodeSymbol): string {
  const [declaration] = symbol.declarations;
  if (!declaration) return displaySymbol(symbol);
  const start = nameOffsetOf(declaration.node);
  return `${displaySymbol(symbol)} at ${codebase.placeOf({ path: declaration.path, start, end: start })}`;
}
