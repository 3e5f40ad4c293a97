import { type Cref, isSimpleName, type Node, reparseCref, type SyntaxTree } from "../../../syntax/index.ts";
import { applyEdits, contains, type Span, type TextEdit } from "../../../text/edits.ts";
import { groupBy } from "../../../util/collections.ts";
import type { Binder } from "../../binding/binder.ts";
import { lookUpSimpleName } from "../../binding/lookup/simple-names.ts";
import { nameUse } from "../../binding/lookup/type-syntax.ts";
import { bindCref, typeParameterNamesOf } from "../../find-references/crefs.ts";
import { docCommentsOf } from "../../find-references/occurrences.ts";
import { unknown } from "../../symbols/types.ts";
import { changes, type Diagnostic, diagnostic, unproven } from "../verdict.ts";
import { firstDiagnostic } from "./facts.ts";
import { checkWrittenNames } from "./written-names.ts";

/** The cref that holds a span. */
export function crefAt(tree: SyntaxTree, span: Span): Cref | undefined {
  const isBetweenTokens = span.end < tree.tokenAt(span.start).start;
  const comment = isBetweenTokens ? docCommentsOf(tree).find((one) => contains(one.span, span)) : undefined;
  return comment?.crefs.find((cref) => contains(cref.span, span));
}

/** Whether edits that lie in crefs leave each referring to what it does. Only its name and qualifier may change. */
export function checkCrefs(binder: Binder, edits: readonly TextEdit[]): Diagnostic | undefined {
  const { tree } = binder;
  return firstDiagnostic([...groupBy(edits, (edit) => crefAt(tree, edit))], ([was, own]) => {
    const owner = was?.name?.parent;
    if (!was || !owner) return changes("a cref of an operator or an indexer would change");
    const { start, end } = was.span;
    const shifted = own.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    const now = reparseCref(was, owner, applyEdits(tree.text.slice(start, end), shifted));
    return now ? compareCrefs(binder, owner, was, now) : diagnostic("syntax-breaks", "the cref would not parse");
  });
}

function compareCrefs(binder: Binder, owner: Node, was: Cref, now: Cref): Diagnostic | undefined {
  if (signatureOf(was) !== signatureOf(now)) return changes("the cref would have another signature");
  const [before = [], after = []] = [was, now].map((cref) => bindCref(binder, owner, cref));
  if (before.length === 0) return unproven(unknown("what the cref refers to is not known"));
  const [oldHead, head] = now.qualifier ? [was.qualifier ?? was.name, now.qualifier] : [was.name, now.name];
  const isSame = before.length === after.length && before.every((symbol, index) => symbol === after[index]);
  if (!isSame || !oldHead || !head || startsWithTypeParameter(binder, head))
    return changes("the cref would refer to something else");
  const site = { binder, node: owner };
  return checkWrittenNames({ before: site, after: site, edits: [] }, oldHead, head);
}

/** The type arguments in a cref declare the names that its parameters use. */
function signatureOf(cref: Cref): string {
  const parameters = [cref.receiver ?? [], cref.parameters ?? []].flat();
  const written = parameters.map(({ modifiers, type }) => [modifiers, type.text]);
  return JSON.stringify([typeParameterNamesOf(cref), cref.parameters !== undefined, written]);
}

/** It hides a type of its name, although no cref can refer to it (CS1723). */
function startsWithTypeParameter(binder: Binder, { firstToken: { parent: first } }: Node): boolean {
  const found = isSimpleName(first) ? lookUpSimpleName(binder, nameUse(binder, first, "type")) : undefined;
  return found?.kind === "type" && found.type.kind === "parameter";
}
