import {
  type Codebase,
  type CodeSymbol,
  displaySymbol,
  type Location,
  pickSymbol,
  symbolKey,
  UserError,
} from "../../src/api.ts";
import { readMap } from "./map.ts";

/** A symbol that the user wants renamed. */
export interface Request {
  readonly symbol: CodeSymbol;
  readonly at: Location;
  readonly from: string;
  readonly to: string;
  /** Where it was asked for, to lead an error's message. */
  readonly origin: string;
}

interface Options {
  readonly symbol: string | undefined;
  readonly at: string | undefined;
  readonly to: string | undefined;
  readonly map: string | undefined;
}

/** §6.4.3. The compiler takes no character that needs two UTF-16 units. */
const IDENTIFIER = /^@?(?!.*[\u{10000}-\u{10ffff}])([\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]*)$/u;
const PLACE = /:\d+:\d+$/;

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

export function readRequests(codebase: Codebase, { symbol, at, to, map }: Options): Request[] {
  if (map === undefined) {
    if (to === undefined) throw new UserError("rename needs --to NAME with --symbol or --at, or else --map FILE.csv.");
    return [requestFor(codebase, { symbol, at }, to, "")];
  }
  if ((symbol ?? at ?? to) !== undefined) throw new UserError("--map takes the place of --symbol, --at and --to.");
  const errors: string[] = [];
  const requests = readMap(map, codebase.textOf(codebase.resolve(map))).flatMap(({ from, to: name, origin }) => {
    try {
      return requestFor(codebase, PLACE.test(from) ? { at: from } : { symbol: from }, name, origin);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      errors.push(origin + error.message);
      return [];
    }
  });
  if (errors.length > 0) throw new UserError(errors.join("\n"));
  return requests;
}

function requestFor(
  codebase: Codebase,
  choice: Parameters<typeof pickSymbol>[1],
  name: string,
  origin: string,
): Request {
  const to = IDENTIFIER.exec(name)?.[1];
  if (to === undefined)
    throw new UserError(`"${name}" is not a C# identifier. Give the new name alone, without its type or namespace.`);
  const { symbol: picked, at, model } = pickSymbol(codebase, choice);
  const isNamedAsType = picked.kind === "method" && ["constructor", "destructor"].includes(picked.methodKind);
  const symbol = isNamedAsType ? picked.containingType : picked;
  const written = model.tree.tokenAt(at.start).value;
  if (model.occurrencesOf(written).some(({ start, isAlias }) => isAlias && start === at.start)) {
    throw new UserError(
      `${written} is a using alias, which is not renamed. Pick ${displaySymbol(symbol)} itself to rename that.`,
    );
  }
  const reason = whyNotRenamable(symbol);
  if (reason) throw new UserError(`${displaySymbol(symbol)} cannot be renamed: ${reason}.`);
  return { symbol, at, from: symbol.name.slice(symbol.name.lastIndexOf(".") + 1), to, origin };
}

function whyNotRenamable(symbol: CodeSymbol): string | undefined {
  if (symbol.kind === "namespace") return "it is a namespace";
  if (symbol.declarations.length === 0) return "the source does not declare it";
  const isUnnamed =
    symbol.name === "" ||
    symbol.name.endsWith("this[]") ||
    (symbol.kind === "method" && symbol.methodKind === "operator");
  return isUnnamed ? "it has no name" : undefined;
}

/** Two rows may name one symbol, or two that are renamed together, as long as they agree. */
export function withoutRepeats<Group extends Request & { readonly symbols: readonly CodeSymbol[] }>(
  groups: readonly Group[],
): Group[] {
  const owners = new Map<string, Group>();
  return groups.filter((group) => {
    const keys = group.symbols.map(symbolKey);
    const [earlier] = keys.flatMap((key) => owners.get(key) ?? []);
    if (earlier && earlier.to !== group.to) {
      throw new UserError(
        `${group.origin}${displaySymbol(group.symbol)} cannot become ${group.to}, as an earlier row makes it ${earlier.to}.`,
      );
    }
    const isNew = keys.some((key) => !owners.has(key));
    for (const key of keys) owners.set(key, group);
    return isNew;
  });
}
