import {
  type Codebase,
  type CodeSymbol,
  displaySymbol,
  findOccurrences,
  findReferences,
  isKind,
  type Location,
  type MemberSymbol,
  type Node,
  type ParameterSymbol,
  type ProposedSkip,
  type Reference,
  type References,
  type Renaming,
  symbolKey,
  type TypeParameterSymbol,
} from "../../src/api.ts";
import type { Request } from "./requests.ts";

/** All that one request renames. */
export interface Group extends Request, Renaming {
  /** The places to edit, each once for every configuration that has it. */
  readonly sites: readonly Reference[];
  readonly skips: readonly ProposedSkip[];
}

/**
 * Finds the symbols that must keep one name with the requested one: its family, and whatever else a place that is
 * edited means, be it in another configuration or as a record's parameter means its property.
 */
export function gather(codebase: Codebase, request: Request, includeGenerated: boolean): Group {
  const symbols = new Map([[symbolKey(request.symbol), request.symbol]]);
  const related = new Set<string>();
  const isOwn = (symbol: CodeSymbol): boolean => symbols.has(symbolKey(symbol));
  const add = (others: readonly CodeSymbol[]): void => {
    for (const other of others) if (isRenamable(other) && !isOwn(other)) symbols.set(symbolKey(other), other);
  };
  for (;;) {
    for (const symbol of symbols.values()) {
      const relatives = related.has(symbolKey(symbol)) ? [] : relativesOf(codebase, symbol);
      for (const relative of relatives) related.add(symbolKey(relative));
      add(relatives);
    }
    const own = [...symbols.values()];
    const references = findReferences(codebase, own);
    const edited = references.certain.filter(
      ({ kind, isAlias, isGroup, symbols: named }) =>
        kind !== "implicit" && !isAlias && (!isGroup || named.every(isOwn)),
    );
    const sites = inEveryConfiguration(codebase, edited, request.from);
    add(sites.flatMap((site) => (site.isGroup || site.isAlias ? [] : site.symbols)));
    if (symbols.size > own.length) continue;
    const skips = [
      ...own.flatMap((symbol) => tiesToOutside(codebase, symbol, request)),
      ...unresolvedUses(references, sites, isOwn, request.from),
      ...sites.flatMap((site) => checkEditable(codebase, site, includeGenerated) ?? []),
    ];
    return { ...request, symbols: own, sites, skips };
  }
}

/** A constructor has its type's name, not one of its own. */
function isRenamable(symbol: CodeSymbol): boolean {
  return (
    symbol.declarations.length > 0 &&
    !(symbol.kind === "method" && ["constructor", "destructor"].includes(symbol.methodKind))
  );
}

function isMember(symbol: CodeSymbol): symbol is MemberSymbol {
  return "isVirtual" in symbol;
}

function relativesOf(codebase: Codebase, symbol: CodeSymbol): readonly CodeSymbol[] {
  if (isMember(symbol)) return codebase.familyOf(symbol).members;
  return symbol.kind === "parameter" || symbol.kind === "type-parameter" ? counterpartsOf(codebase, symbol) : [];
}

/** Those of the same name and position in the owner's overrides, implementations and other half. */
function counterpartsOf(
  codebase: Codebase,
  { kind, name, owner, ordinal }: ParameterSymbol | TypeParameterSymbol,
): CodeSymbol[] {
  if (!owner || !isMember(owner)) return [];
  const half = owner.declarations[0]?.node;
  const whole = owner.containingType
    .members(owner.name)
    .find(({ declarations }) => declarations.some(({ node }) => node === half));
  const isList = (node: Node): boolean =>
    isKind(node, "FunctionPointerParameterList", "TypeParameterList", "ParameterList", "BracketedParameterList") &&
    (node.kind === "TypeParameterList") === (kind === "type-parameter");
  return codebase
    .familyOf(whole ?? owner)
    .members.flatMap(({ declarations }) => declarations)
    .flatMap(({ path, node }) => {
      const counterpart = node.children().find(isList)?.children()[ordinal];
      return findOccurrences(codebase, path, name)
        .filter((one) => one.kind === "declaration" && one.node.end === counterpart?.end)
        .flatMap(({ symbols }) => symbols);
    });
}

function placeKey({ path, start }: Location): string {
  return `${path}:${start}`;
}

function inEveryConfiguration(codebase: Codebase, references: readonly Reference[], name: string): Reference[] {
  const places = new Set(references.map(placeKey));
  return [...new Set(references.map(({ path }) => path))]
    .flatMap((path) => findOccurrences(codebase, path, name))
    .filter((one) => one.kind !== "implicit" && places.has(placeKey(one)));
}

function tiesToOutside(codebase: Codebase, symbol: CodeSymbol, { at, from }: Request): ProposedSkip[] {
  if (!isMember(symbol)) return [];
  const { outside, doubts } = codebase.familyOf(symbol);
  const placeOf = ({ declarations: [first] }: MemberSymbol): Location =>
    first ? { path: first.path, start: first.node.start, end: first.node.end } : at;
  return [
    ...outside.map(
      (other): ProposedSkip => ({
        at,
        code: "declared-outside",
        reason: `${from} overrides or implements ${displaySymbol(other)}, which is not in the source, so it must keep its name.`,
      }),
    ),
    ...doubts.map(
      ({ member, reason }): ProposedSkip => ({
        at: placeOf(member),
        code: "unknown-base",
        reason: `${displaySymbol(member)} may override or implement something that is not known: ${reason}. Run \`dotnet restore\` and try again.`,
      }),
    ),
  ];
}

/** A place that some configuration resolves is believed in one that no project defines, or that has no other candidate. */
function unresolvedUses(
  { possible }: References,
  sites: readonly Reference[],
  isOwn: (symbol: CodeSymbol) => boolean,
  name: string,
): ProposedSkip[] {
  const edited = new Set(sites.map(placeKey));
  return [...possible, ...sites].flatMap((use) => {
    const { candidateReason, model } = use;
    if (!candidateReason) return [];
    const hasNoRival = candidateReason.candidates.length > 0 && candidateReason.candidates.every(isOwn);
    if (edited.has(placeKey(use)) && (model.configuration.isExtra || hasNoRival)) return [];
    if (candidateReason.isLateBound) {
      return {
        at: use,
        code: "late-bound",
        reason: `This may use ${name}, but it is bound at run time. Cast the dynamic value to its type first.`,
      };
    }
    const reason = `This may use ${name}, but ${model.configuration.label} cannot resolve it: ${candidateReason.reason}. If a package is missing, run \`dotnet restore\`.`;
    return { at: use, code: "unresolved-use", reason };
  });
}

function checkEditable(codebase: Codebase, site: Reference, includeGenerated: boolean): ProposedSkip | undefined {
  const foreign = site.isGroup
    ? undefined
    : site.symbols.find(
        ({ declarations, kind }) => declarations.length === 0 && (kind !== "method" || site.symbols.length === 1),
      );
  if (foreign) {
    const reason = `In ${site.model.configuration.label} this is ${displaySymbol(foreign)}, which is not in the source and keeps its name.`;
    return { at: site, code: "declared-outside", reason };
  }
  if (includeGenerated || !codebase.isGenerated(site.path)) return undefined;
  return {
    at: site,
    code: "generated-code",
    reason: "This use is in generated code. Change its generator too, and pass --include-generated.",
  };
}
