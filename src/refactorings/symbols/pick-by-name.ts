import type { Codebase } from "../../fixes/api/codebase.ts";
import { nameOffsetOf } from "../../semantics/display/symbol-key.ts";
import { symbolsNamedBy } from "../../semantics/find-references/occurrences.ts";
import {
  type CodeSymbol,
  displaySymbol,
  documentationIdOf,
  type SemanticModel,
  symbolKey,
} from "../../semantics/index.ts";
import { namespaceAround } from "../../semantics/symbols/source/outline.ts";
import type { SourceType } from "../../semantics/symbols/source/source-type.ts";
import { isSimpleName, type Node } from "../../syntax/index.ts";
import { nearest } from "../../util/nearest.ts";
import { UserError } from "../../util/user-error.ts";
import type { PickedSymbol } from "./pick.ts";
import { writtenNameOf } from "./references.ts";
import { homeTypeOf } from "./search-scope.ts";
import { parseSymbolName, type Segment, takesParameters } from "./symbol-name.ts";

/** A symbol and those around it, outermost first. A namespace's parts are strings. */
interface Candidate extends PickedSymbol {
  readonly chain: readonly (CodeSymbol | string)[];
}

const DOCUMENTATION_ID = /^[TMPFEN]:(?!:)([^(~]*)/;
const MOST_LISTED = 20;

/** The symbol in source that a dotted name or a documentation id stands for. */
export function pickByName(codebase: Codebase, text: string): PickedSymbol {
  const inId = DOCUMENTATION_ID.exec(text)?.[1];
  const segments = parseSymbolName(inId ?? text);
  if (!segments) {
    throw new UserError(
      `"${text}" is not a symbol's name. Write it as Type.Member, Type.Method(int, string) or a documentation id.`,
    );
  }
  const candidates = candidatesFor(codebase, segments);
  const named = candidates.filter(({ chain }) => endsIn(chain, segments, (part, { name }) => nameOf(part) === name));
  const matches =
    inId === undefined
      ? narrowed(named, segments)
      : candidates.filter(({ symbol }) => documentationIdOf(symbol) === text);
  // A record's copy constructor, or the one that every struct has, is meant only where none that is written could be.
  const written = matches.filter(({ symbol }) => symbol.declarations.length > 0);
  const [first, second] = distinct(written.length > 0 ? written : matches);
  if (first && !second) return { symbol: first.symbol, at: first.at, model: first.model };
  if (first)
    throw new UserError(
      `"${text}" is ambiguous. Add parameter types or a namespace, or use --at:${listed(codebase, matches)}`,
    );
  if (named.length > 0)
    throw new UserError(`No symbol matches "${text}". These have its name:${listed(codebase, named)}`);
  const meant = suggestion(codebase, segments);
  if (meant === segments.map(({ name }) => name).join(".")) {
    throw new UserError(
      `"${text}" is declared by the compiler, outside the repository, or in a file that cannot be parsed.`,
    );
  }
  throw new UserError(`The source declares no symbol named "${text}".${meant ? ` Did you mean ${meant}?` : ""}`);
}

function candidatesFor(codebase: Codebase, segments: readonly Segment[]): Candidate[] {
  const [outer, last = ""] = [segments.at(-2)?.name, segments.at(-1)?.name];
  const isConstructor = last === outer || last === "#ctor";
  const unnamed = isConstructor
    ? ".ctor"
    : last === "this" || last === "Item"
      ? "this[]"
      : last.startsWith("op_") && last;
  const owners = outer && unnamed ? declarationsNamed(codebase, outer) : [];
  const members = owners.flatMap((owner) =>
    (owner.symbol.kind === "type" && unnamed ? owner.symbol.members(unnamed) : []).map((symbol): Candidate => {
      const [declaration] = symbol.declarations;
      const start = declaration && nameOffsetOf(declaration.node);
      const at = declaration && start !== undefined ? { path: declaration.path, start, end: start } : owner.at;
      const model = codebase.solution.modelIn(at.path, owner.model.configuration);
      return { symbol, at, model, chain: [...owner.chain, symbol] };
    }),
  );
  return isConstructor && members.length > 0
    ? members
    : [...members, ...declarationsNamed(codebase, last.replace(/.*#/, ""))];
}

function declarationsNamed(codebase: Codebase, name: string): Candidate[] {
  return codebase.filesMentioning(name).flatMap((path) =>
    codebase.models(path).flatMap((model) =>
      model.tree.identifiers(name).flatMap(({ parent, start, end }) => {
        const isOwnName =
          !isSimpleName(parent) && parent.kind !== "ConstructorDeclaration" && parent.kind !== "DestructorDeclaration";
        const symbol = isOwnName
          ? symbolsNamedBy(model.binder, parent).findLast(({ declarations }) => declarations.length > 0)
          : undefined;
        return symbol
          ? [{ symbol, at: { path, start, end }, model, chain: [...chainAround(model, parent), symbol] }]
          : [];
      }),
    ),
  );
}

function chainAround(model: SemanticModel, node: Node): (CodeSymbol | string)[] {
  const outers = node
    .ancestors()
    .flatMap((outer) => model.declaredSymbolOf(outer) ?? [])
    .filter(({ kind, name }) => kind !== "namespace" && kind !== "local" && name !== "");
  return [...namespaceAround(node).split(".").filter(Boolean), ...outers.reverse()];
}

function nameOf(part: CodeSymbol | string): string {
  if (typeof part === "string") return part;
  return part.kind === "method" && part.name === ".ctor"
    ? part.containingType.name
    : writtenNameOf(part).replace("[]", "");
}

type Test = (part: CodeSymbol | string, segment: Segment) => boolean;

function endsIn(chain: Candidate["chain"], segments: readonly Segment[], test: Test): boolean {
  return segments.every((segment, index) => {
    const part = chain[chain.length - segments.length + index];
    return part !== undefined && test(part, segment);
  });
}

/** Applies what is written, and then prefers the candidates for which nothing was left out. */
function narrowed(named: readonly Candidate[], segments: readonly Segment[]): readonly Candidate[] {
  const arityOf = (part: CodeSymbol | string): number =>
    typeof part !== "string" && "typeParameters" in part ? part.typeParameters.length : 0;
  const takes =
    (isStrict: boolean): Test =>
    (part, { parameters }) =>
      !parameters || (typeof part !== "string" && takesParameters(part, parameters, isStrict));
  const each =
    (test: Test) =>
    ({ chain }: Candidate): boolean =>
      endsIn(chain, segments, test);
  const isOverloadSet: Test = (part, { parameters }) =>
    typeof part !== "string" && part.kind === "method" && !parameters;
  const preferences: ((candidate: Candidate) => boolean)[] = [
    ({ symbol }) => documentationIdOf(symbol) !== undefined,
    ({ symbol }) => symbol.name === writtenNameOf(symbol),
    ({ chain }) => chain.length === segments.length,
    each(takes(true)),
    each((part, segment) => isOverloadSet(part, segment) || arityOf(part) === (segment.arity ?? 0)),
  ];
  const fitting = named
    .filter(each(takes(false)))
    .filter(each((part, { arity }) => arity === undefined || arity === arityOf(part)));
  return preferences.reduce((kept, isPreferred) => (kept.some(isPreferred) ? kept.filter(isPreferred) : kept), fitting);
}

/** A symbol once, however many configurations have it and whichever declaration `#if` gives each. */
function distinct(candidates: readonly Candidate[]): Candidate[] {
  const kept: Candidate[] = [];
  const isVersionOf = (one: Candidate, other: Candidate): boolean =>
    symbolKey(one.symbol) === symbolKey(other.symbol) ||
    (documentationIdOf(one.symbol) !== undefined &&
      documentationIdOf(one.symbol) === documentationIdOf(other.symbol) &&
      homeTypeOf(one.symbol)?.assembly !== homeTypeOf(other.symbol)?.assembly &&
      one.model.configuration.project === other.model.configuration.project);
  for (const candidate of candidates) if (!kept.some((other) => isVersionOf(candidate, other))) kept.push(candidate);
  return kept;
}

function listed(codebase: Codebase, candidates: readonly Candidate[]): string {
  const lines = distinct(candidates).map(
    ({ symbol, at }) => `\n  ${displaySymbol(symbol)}  at ${codebase.placeOf(at)}`,
  );
  return (
    lines.slice(0, MOST_LISTED).join("") +
    (lines.length > MOST_LISTED ? `\n  and ${lines.length - MOST_LISTED} more` : "")
  );
}

/** The nearest name with as many parts. */
function suggestion(codebase: Codebase, segments: readonly Segment[]): string | undefined {
  const names = new Set<string>();
  const add = (fullName: string): void => void names.add(fullName.split(".").slice(-segments.length).join("."));
  const addType = (type: SourceType): void => {
    const fullName = type.fullName.replace(/`\d+/g, "").replaceAll("+", ".");
    add(fullName);
    for (const name of type.memberNames) add(`${fullName}.${name === ".ctor" ? type.name : name.replace("[]", "")}`);
    type.allNestedTypes().forEach(addType);
  };
  for (const project of codebase.projects.filter(({ language }) => language === "C#")) {
    for (const { assembly } of codebase.solution.compilationsOf(project)) assembly.allTypes().forEach(addType);
  }
  return nearest(segments.map(({ name }) => name).join("."), names);
}
