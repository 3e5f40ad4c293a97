import {
  hasSlot,
  isBaseFieldDeclaration,
  isBaseNamespaceDeclaration,
  isBaseTypeDeclaration,
  isTypeDeclaration,
  type MemberDeclarationSyntax,
  type Node,
  type Token,
} from "../../syntax/index.ts";
import type { Condition, Conditions } from "../../syntax/preprocessor/branches.ts";
import { cached } from "../../util/caches.ts";
import type { SourceReader } from "../model.ts";
import { coveringTrees } from "./covering-trees.ts";
import { activationFormulas, and, TRUE } from "./formula.ts";

/** A condition under which the compiler rejects a project that has these files. */
export interface Impossibility {
  readonly paths: readonly string[];
  readonly formula: Condition;
}

/** More declarations of one thing than this are not compared, which leaves their configurations possible. */
const MOST_COMPARED = 16;

/** The branches that hold an `#error`. */
export function errorsIn(paths: readonly string[], sources: SourceReader): Impossibility[] {
  return paths.flatMap((path) => {
    const conditions = sources.conditionsOf(path);
    const formulas = conditions.failing.length > 0 ? activationFormulas(conditions) : [];
    return formulas.flatMap((formula, branch) =>
      conditions.failing.includes(branch) ? { paths: [path], formula } : [],
    );
  });
}

/** Where the files declare one type or member twice, as do twins that differ by a `#define` once both have the symbol. */
export function duplicatesIn(paths: readonly string[], sources: SourceReader): Impossibility[] {
  const places = new Map<string, Map<string, Impossibility>>();
  for (const path of paths) {
    const conditions = sources.conditionsOf(path);
    if (conditions.irregularText !== undefined) continue;
    for (const { key, start, formula } of declarationsIn(path, sources.read(path).text, conditions))
      cached(places, key, () => new Map()).set(`${path}:${start}`, { paths: [path], formula });
  }
  return [...places.values()].flatMap((byPlace) => {
    const all = [...byPlace.values()].slice(0, MOST_COMPARED);
    return all.flatMap((one, index) =>
      all.slice(0, index).map((other) => ({
        paths: [...one.paths, ...other.paths],
        formula: and(one.formula, other.formula),
      })),
    );
  });
}

interface Declared {
  /** Two declarations with one key are certain to clash. */
  readonly key: string;
  readonly start: number;
  readonly formula: Condition;
}

function declarationsIn(path: string, text: string, conditions: Conditions): Declared[] {
  const formulas = activationFormulas(conditions);
  const formulaAt = (offset: number): Condition =>
    formulas[conditions.branches.findLastIndex(({ start, end }) => start <= offset && offset < end)] ?? TRUE;
  const declared: Declared[] = [];
  const visit = (members: readonly MemberDeclarationSyntax[], outer: string, reached: Condition): void => {
    for (const member of members) {
      for (const { key, start, end } of headingsOf(member, path)) {
        // With a directive in or just before it, the heading may read otherwise under other symbols.
        const before = text.slice(member.firstToken.leadingTrivia[0]?.start ?? member.start, member.start);
        if (text.slice(member.start, end).includes("#") || /\b(file|partial)\b[\w\s]*#/.test(before)) continue;
        const formula = and(reached, formulaAt(start));
        const modifiers = hasSlot(member, "modifiers") ? member.modifiers.map(({ text }) => text) : [];
        const full = `${outer}.${modifiers.includes("file") ? path : ""}${key}`;
        const isNamespace = isBaseNamespaceDeclaration(member);
        if (!isNamespace && !modifiers.includes("partial")) declared.push({ key: full, start, formula });
        if (isNamespace || (isTypeDeclaration(member) && (modifiers.includes("partial") || member.text.includes("#"))))
          visit(member.members, full, formula);
      }
    }
  };
  for (const { root } of coveringTrees(text, conditions)) visit(root.members, "", TRUE);
  return declared;
}

/** What the member declares, each with the place of its name and the end of what its key is made from. */
function headingsOf(member: MemberDeclarationSyntax, path: string): { key: string; start: number; end: number }[] {
  const named = ({ value, start, end }: Token, rest = "", last = end): ReturnType<typeof headingsOf> => [
    { key: value + rest, start, end: last },
  ];
  if (isBaseNamespaceDeclaration(member)) return [{ ...spanOf(member.name), key: wordsOf(member.name) }];
  if (isBaseFieldDeclaration(member))
    return member.declaration.variables.flatMap(({ identifier }) => named(identifier));
  if (hasSlot(member, "explicitInterfaceSpecifier") && member.explicitInterfaceSpecifier) return [];
  if (member.kind === "PropertyDeclaration") return named(member.identifier);
  const generic = hasSlot(member, "typeParameterList") ? member.typeParameterList : undefined;
  const arity = generic ? `\`${generic.parameters.length}` : "";
  const isType = isBaseTypeDeclaration(member) || member.kind === "DelegateDeclaration";
  if (isType) return member.kind === "ExtensionBlockDeclaration" ? [] : named(member.identifier, arity, generic?.end);
  if (member.kind !== "MethodDeclaration") return [];
  const { parameters, end } = member.parameterList;
  // A name may stand for another type in another file, and a keyword may not.
  const isPlain = parameters.every(({ type }) => type?.kind === "PredefinedType");
  const types = parameters.map(
    ({ modifiers, type }) => `${modifiers.map(({ text }) => text)} ${type && wordsOf(type)}`,
  );
  return named(member.identifier, `${arity}(${types})${isPlain ? "" : `${path}:${member.parent?.start}`}`, end);
}

function spanOf({ start, end }: Node): { start: number; end: number } {
  return { start, end };
}

function wordsOf(node: Node): string {
  return node
    .tokens()
    .map(({ value }) => value)
    .join("");
}
