// A private member can be named only in the parts of its type, so those are all that a search for it must read.

import type { SkipReason } from "../../fixes/api/fix.ts";
import { documentationIdOf } from "../../semantics/display/documentation-id.ts";
import type { Occurrence } from "../../semantics/find-references/occurrence.ts";
import type { CodeSymbol, MemberSymbol, SemanticModel, TypeSymbol } from "../../semantics/index.ts";
import { skimmedNodeOf } from "../../semantics/symbols/source/declaration.ts";
import { hasModifier } from "../../semantics/symbols/source/modifiers.ts";
import { isTypeDeclaration, type TypeDeclarationSyntax } from "../../syntax/index.ts";
import { contains } from "../../text/edits.ts";
import { offsetsOfWord } from "../../text/words.ts";

/** One declaration of a type, as one configuration reads it. */
export interface TypePart {
  readonly model: SemanticModel;
  readonly node: TypeDeclarationSyntax;
}

/** A place that refers to a member, and the model in whose tree its node is. */
export interface MemberUse extends Occurrence {
  readonly model: SemanticModel;
}

export interface MemberUses {
  readonly uses: readonly MemberUse[];
  /** Set where there may be more: a name that cannot be resolved, or one that no configuration compiles. */
  readonly doubt: SkipReason | undefined;
}

/** Every declaration of a type, once for each way in which `#if` lets it be read. Those of the given model come first. */
export function partsOfType(model: SemanticModel, type: TypeSymbol): TypePart[] {
  const models = [model, ...filesOf(model, type).flatMap((path) => model.solution.models(path))];
  const onePerTree = models.filter((one, index) => models.findIndex(({ tree }) => tree === one.tree) === index);
  return onePerTree.flatMap((one) => partsIn(one, type));
}

/** The uses of a member in the files that declare its type, in every configuration. Its declarations are not among them. */
export function usesInType(model: SemanticModel, member: MemberSymbol): MemberUses {
  const { name, containingType } = member;
  const id = documentationIdOf(member);
  const isMember = (symbol: CodeSymbol): boolean => symbol.name === name && documentationIdOf(symbol) === id;
  const uses: MemberUse[] = [];
  let doubt: SkipReason | undefined;
  for (const path of filesOf(model, containingType)) {
    const isOwn = path === model.path;
    // The engine asks about the file's active text in each configuration, so the others need only fill the gaps.
    let unread = isOwn ? inactiveMentions(model, name) : offsetsOfWord(model.solution.textOf(path), name);
    const others = isOwn && unread.length === 0 ? [] : model.solution.models(path);
    for (const one of isOwn ? [model, ...others] : others) {
      const isNew = ({ start }: Occurrence): boolean => !isOwn || one === model || unread.includes(start);
      const stillUnread = inactiveMentions(one, name).filter((offset) => unread.includes(offset));
      if (isOwn && one !== model && stillUnread.length === unread.length) continue;
      for (const found of one.occurrencesOf(name).filter((each) => each.kind !== "declaration" && isNew(each))) {
        const reason = found.candidateReason;
        const mayBeMember = reason && (one !== model || reason.anyMember || reason.candidates.some(isMember));
        if (found.symbols.some(isMember)) uses.push({ ...found, model: one });
        else if (mayBeMember && partsIn(one, containingType).some(({ node }) => contains(node, found)))
          doubt ??= { code: "unresolved-use", reason: `Another \`${name}\` may be this one, but ${reason.reason}.` };
      }
      unread = stillUnread;
    }
    if (unread.length > 0)
      doubt ??= { code: "inactive-code", reason: `Code that no configuration compiles mentions \`${name}\`.` };
  }
  return { uses, doubt };
}

export function isPartial({ declarations }: TypeSymbol): boolean {
  return declarations.map(skimmedNodeOf).some((node) => isTypeDeclaration(node) && hasModifier(node, "partial"));
}

/** Another configuration may compile parts that this one does not. */
export function filesOf(model: SemanticModel, type: TypeSymbol): string[] {
  const known = type.declarations.map(({ path }) => path);
  if (!isPartial(type)) return known;
  const versions = known
    .flatMap((path) => model.solution.models(path))
    .flatMap((one) => partsIn(one, type).map(({ node }) => one.declaredSymbolOf(node)));
  return [...new Set([...known, ...versions.flatMap((one) => one?.declarations.map(({ path }) => path) ?? [])])];
}

function partsIn(model: SemanticModel, { name, fullName }: TypeSymbol): TypePart[] {
  return model.tree.identifiers(name).flatMap(({ parent: node }) => {
    if (!isTypeDeclaration(node)) return [];
    const symbol = model.declaredSymbolOf(node);
    return symbol?.kind === "type" && symbol.fullName === fullName ? [{ model, node }] : [];
  });
}

function inactiveMentions({ tree: { text, inactiveSpans } }: SemanticModel, name: string): number[] {
  return inactiveSpans.flatMap(({ start, end }) => {
    const inactive = text.slice(start, end);
    if (!inactive.includes(name)) return [];
    return offsetsOfWord(inactive, name).map((offset) => start + offset - Number(inactive[offset - 1] === "@"));
  });
}
