import {
  type DocComment,
  isRecordDeclaration,
  isSimpleName,
  type Node,
  type SyntaxTree,
  type Token,
  withoutAttributeSuffix,
} from "../../syntax/index.ts";
import { cached } from "../../util/caches.ts";
import { NONE } from "../../util/collections.ts";
import type { Binder } from "../binding/binder.ts";
import { lookUpMember } from "../binding/lookup/member-lookup.ts";
import { lookUpSimpleName } from "../binding/lookup/simple-names.ts";
import { symbolDeclaredBy } from "../binding/node-symbols.ts";
import { typeAround } from "../symbols/source/declared-symbols.ts";
import { accessorNamesFor, extensionPropertyOf } from "../symbols/source/synthesized.ts";
import type { CodeSymbol } from "../symbols/symbols.ts";
import { instanceType } from "../symbols/types.ts";
import { occurrencesInAttributes } from "./attribute-strings.ts";
import { occurrencesInComment } from "./documentation.ts";
import { implicitOccurrences } from "./implicit-uses.ts";
import { referentOfName, wholeNameOf } from "./names.ts";
import { type Occurrence, occurrence } from "./occurrence.ts";

const found = new WeakMap<Binder, Map<string, readonly Occurrence[]>>();

/** Every place in a file where this name is declared or looked up, in source order. */
export function occurrencesOf(binder: Binder, name: string): readonly Occurrence[] {
  const byName = cached(found, binder, () => new Map<string, readonly Occurrence[]>());
  return cached(byName, name, () => findOccurrences(binder, name));
}

function findOccurrences(binder: Binder, name: string): Occurrence[] {
  return [
    ...writtenOccurrences(binder, name),
    ...accessorOccurrences(binder, name),
    ...occurrencesInAttributes(binder, name),
    ...implicitOccurrences(binder, name),
    ...(name === "field" ? membersHiddenByField(binder) : []),
  ].sort((left, right) => left.start - right.start);
}

function writtenOccurrences(binder: Binder, name: string): Occurrence[] {
  const tree = binder.wholeTree;
  const shortened = withoutAttributeSuffix(name);
  const attributes = shortened === name ? NONE : tree.identifiers(shortened).filter(isAttributeName);
  const comments = docCommentsOf(tree).filter(({ span }) => tree.text.slice(span.start, span.end).includes(name));
  return [
    ...[...tree.identifiers(name), ...attributes].map((token) => occurrenceOfToken(binder, token)),
    ...comments.flatMap((comment) => occurrencesInComment(binder, comment, name)),
  ];
}

/** `get_Name` and `set_Name`, which stand for the property where they are the static form of an extension property. */
function accessorOccurrences(binder: Binder, name: string): Occurrence[] {
  return accessorNamesFor(name)
    .filter((accessor) => binder.tree.text.includes(accessor))
    .flatMap((accessor) => writtenOccurrences(binder, accessor))
    .filter(({ kind }) => kind !== "declaration")
    .map((one) => {
      const { symbols, candidateReason: reason } = one;
      const candidateReason = reason && { ...reason, candidates: reason.candidates.map(asProperty) };
      return { ...one, symbols: symbols.map(asProperty), candidateReason, doubt: candidateReason };
    });
}

function asProperty(symbol: CodeSymbol): CodeSymbol {
  return extensionPropertyOf(symbol) ?? symbol;
}

const docComments = new WeakMap<SyntaxTree, readonly DocComment[]>();

export function docCommentsOf(tree: SyntaxTree): readonly DocComment[] {
  return cached(docComments, tree, () => tree.docComments());
}

function isAttributeName({ parent }: Token): boolean {
  return isSimpleName(parent) && wholeNameOf(parent).parent?.kind === "Attribute";
}

function occurrenceOfToken(binder: Binder, token: Token): Occurrence {
  const node = token.parent;
  if (isSimpleName(node)) return occurrence("name", node, token, referentOfName(binder, node));
  return occurrence("declaration", node, token, { symbols: symbolsNamedBy(binder, node) });
}

/** What the name in a declaration stands for. */
export function symbolsNamedBy(binder: Binder, node: Node): CodeSymbol[] {
  const symbol = symbolDeclaredBy(binder, node);
  if (!symbol) return [];
  const isNamedAsType = node.kind === "ConstructorDeclaration" || node.kind === "DestructorDeclaration";
  const isPositional = node.kind === "Parameter" && isRecordDeclaration(node.parent?.parent);
  const type = isNamedAsType || isPositional ? typeAround(binder, node) : undefined;
  if (!type) return [symbol];
  if (isNamedAsType) return [symbol, type];
  const use = { at: node, name: symbol.name, typeArguments: NONE, usage: "value" } as const;
  const [property] = lookUpMember(binder, instanceType(type), use).members;
  return property ? [symbol, property.symbol] : [symbol];
}

/** The compiler looks `field` up even where it is the keyword, and warns if it finds something. */
function membersHiddenByField(binder: Binder): Occurrence[] {
  return binder.tree.nodesOfKind("FieldExpression").flatMap((node) => {
    const hidden = lookUpSimpleName(binder, { at: node, name: "field", typeArguments: NONE, usage: "value" });
    return hidden?.kind === "value" && hidden.symbol
      ? [occurrence("implicit", node, node, { symbols: [hidden.symbol] })]
      : [];
  });
}
