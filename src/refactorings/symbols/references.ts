import type { Codebase } from "../../fixes/api/codebase.ts";
import type { Location } from "../../fixes/api/fix.ts";
import { modelsThatDiffer } from "../../semantics/configurations/lexical.ts";
import { simpleNameOf } from "../../semantics/find-references/member-links.ts";
import { hasNamelessUses, namelessOccurrences } from "../../semantics/find-references/nameless-uses.ts";
import { SymbolSet } from "../../semantics/find-references/symbol-set.ts";
import {
  type CodeSymbol,
  isVisibleOutsideAssembly,
  type MemberSymbol,
  type Occurrence,
  type SemanticModel,
} from "../../semantics/index.ts";
import { withoutAttributeSuffix } from "../../syntax/index.ts";
import { isPrivate, SearchScope } from "./search-scope.ts";

/** A place that refers to a symbol, and the configuration in which it does. */
export interface Reference extends Occurrence, Location {
  readonly model: SemanticModel;
}

/** Each list is sorted by place, and has a place once for each configuration in which it can differ. */
export interface References {
  /** The declarations too. */
  readonly certain: readonly Reference[];
  /** Places that cannot be resolved and may refer to one of the symbols. Each has a `candidateReason`. */
  readonly possible: readonly Reference[];
}

/** One way to look through a file. */
interface Search {
  readonly id: string;
  readonly paths: readonly string[];
  run(path: string): readonly Reference[];
}

/**
 * Every place in the repository's C# that refers to one of the symbols, in every project and configuration. Overrides
 * and implementations are symbols of their own: give the members of `codebase.familyOf` to find theirs too.
 */
export function findReferences(codebase: Codebase, symbols: readonly CodeSymbol[]): References {
  const wanted = new SymbolSet(symbols);
  const scopes = new Map(symbols.map((symbol) => [symbol, new SearchScope(codebase, symbol)]));
  const searches = new Map<string, { path: string; search: Search }>();
  for (const [symbol, scope] of scopes) {
    for (const search of searchesFor(codebase, symbol, scope)) {
      for (const path of search.paths) searches.set(`${search.id} ${path}`, { path, search });
    }
  }
  const all = [...searches.values()]
    .flatMap(({ path, search }) => search.run(path))
    .sort((left, right) => Number(left.path > right.path) - Number(left.path < right.path) || left.start - right.start);
  const mayBeWanted = ({ candidateReason, path, model }: Reference): boolean =>
    candidateReason !== undefined &&
    (candidateReason.candidates.some((one) => wanted.has(one)) ||
      [...scopes].some(
        ([symbol, scope]) =>
          isNamedMember(symbol, candidateReason.anyMember, model) &&
          (scope.isUsableFrom(path) || (candidateReason.isLateBound && !isPrivate(symbol))),
      ));
  return {
    certain: all.filter((one) => one.symbols.some((symbol) => wanted.has(symbol))),
    possible: all.filter(mayBeWanted),
  };
}

/** Every place in a file with this name, whatever it refers to, in each configuration where that can differ. */
export function findOccurrences(codebase: Codebase, path: string, name: string): Reference[] {
  return modelsThatDiffer(codebase.models(path), [name]).flatMap((model) => inModel(model, model.occurrencesOf(name)));
}

function inModel(model: SemanticModel, occurrences: readonly Occurrence[]): Reference[] {
  return occurrences.map((one) => ({ ...one, path: model.path, model }));
}

function searchesFor(codebase: Codebase, symbol: CodeSymbol, scope: SearchScope): Search[] {
  const byName = (name: string): Search => ({
    id: name,
    paths: scope.filesFor(name),
    run: (path) => findOccurrences(codebase, path, name),
  });
  if (!hasNamelessUses(symbol)) return [byName(writtenNameOf(symbol))];
  const { name, containingType } = symbol;
  const nameless: Search = {
    id: `${containingType.name}.${name}`,
    paths: filesWithNamelessUses(codebase, symbol, scope),
    run: (path) => codebase.models(path).flatMap((model) => inModel(model, namelessOccurrences(model.binder, symbol))),
  };
  if (name === ".ctor") return [byName(containingType.name), nameless];
  return name === "Invoke" ? [byName(name), nameless] : [nameless];
}

/** The name without the interface of an explicit implementation. */
export function writtenNameOf(symbol: CodeSymbol): string {
  return "isVirtual" in symbol ? simpleNameOf(symbol) : symbol.name;
}

function filesWithNamelessUses(codebase: Codebase, member: MemberSymbol, scope: SearchScope): readonly string[] {
  if (member.name !== ".ctor") return scope.filesWhere((text) => member.kind !== "property" || text.includes("["));
  const typeName = withoutAttributeSuffix(member.containingType.name);
  const naming = codebase.filesMentioning(typeName);
  const globalUsings = codebase.projects.flatMap(({ configurations }) => configurations.map((one) => one.globalUsings));
  const mayHaveAlias = [...naming.map((path) => codebase.textOf(path)), ...globalUsings].some((text) =>
    text.match(/global\s+using[^;=]*=[^;]*/g)?.some((directive) => directive.includes(typeName)),
  );
  // A constructor may stand in one part of a type and the base list in another.
  const mayCall = /\b(new|base|this)\s*[(/#]|\bpartial\b|[=(,]\s*\[|=>\s*\[|return\s*\[/;
  const others = scope.filesWhere((text) => mayHaveAlias || mayCall.test(text));
  return [...new Set([...naming.filter((path) => scope.isUsableFrom(path)), ...others])];
}

/** Whether the symbol is an instance member of this name that the file's assembly can use, or a parameter of one. */
function isNamedMember(symbol: CodeSymbol, name: string | undefined, model: SemanticModel): boolean {
  const member = symbol.kind === "parameter" ? symbol.owner : symbol;
  if (!member || !("isVirtual" in member) || member.isStatic || member.name !== name) return false;
  const { compilation } = model.binder;
  const { containingType } = member;
  return (
    isVisibleOutsideAssembly(member) ||
    containingType.assembly.path === compilation.assembly.path ||
    compilation.seesInternalsOf(containingType)
  );
}
