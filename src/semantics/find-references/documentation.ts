import {
  type Cref,
  type DocComment,
  hasSlot,
  isName,
  isSimpleName,
  type Node,
  type SimpleNameSyntax,
} from "../../syntax/index.ts";
import { contains } from "../../text/edits.ts";
import type { Binder } from "../binding/binder.ts";
import { symbolDeclaredBy } from "../binding/node-symbols.ts";
import type { CodeSymbol } from "../symbols/symbols.ts";
import { bindCref, bindCrefName, typeParameterNamesOf } from "./crefs.ts";
import { referentOfName, wholeNameOf } from "./names.ts";
import { NOTHING, type Occurrence, occurrence, type Referent } from "./occurrence.ts";

/** The elements whose `name` is that of something in a list of the declaration. */
const LISTS: ReadonlyMap<string, "parameterList" | "typeParameterList"> = new Map([
  ["param", "parameterList"],
  ["paramref", "parameterList"],
  ["typeparam", "typeParameterList"],
  ["typeparamref", "typeParameterList"],
]);

/** The places in a doc comment that have this name. */
export function occurrencesInComment(binder: Binder, comment: DocComment, name: string): Occurrence[] {
  const { owner } = comment;
  const inElements = comment.elements.flatMap(({ name: tag, attributes }) => {
    const list = LISTS.get(tag);
    const named = list && attributes.find((one) => one.name === "name" && one.value.replace(/^@/, "") === name);
    return named
      ? [occurrence("documentation", owner, named.valueSpan, { symbols: listed(binder, owner, list, name) })]
      : [];
  });
  const inCrefs = comment.crefs.flatMap((cref) =>
    namesIn(cref)
      .filter(({ identifier }) => identifier.value === name)
      .map((node) => ({
        ...occurrence("documentation", owner, node.identifier, referentInCref(binder, owner, cref, node)),
        cref,
      })),
  );
  return [...inElements, ...inCrefs];
}

/** The crefs that have no name, being for indexers and operators. */
export function unnamedCrefs(binder: Binder, { owner, crefs }: DocComment): Occurrence[] {
  return crefs
    .filter(({ name }) => !name)
    .map((cref) => ({
      ...occurrence("documentation", owner, cref.span, { symbols: bindCref(binder, owner, cref) }),
      cref,
    }));
}

function listed(binder: Binder, owner: Node, slot: "parameterList" | "typeParameterList", name: string): CodeSymbol[] {
  for (const node of [owner, ...owner.ancestors()]) {
    const list =
      slot === "parameterList"
        ? hasSlot(node, slot) && node.parameterList
        : hasSlot(node, slot) && node.typeParameterList;
    const found = list
      ? list.children().find((one) => hasSlot(one, "identifier") && one.identifier?.value === name)
      : undefined;
    const symbol = found && symbolDeclaredBy(binder, found);
    if (symbol) return [symbol];
  }
  return [];
}

function namesIn({ qualifier, receiver, name, conversionType, parameters }: Cref): SimpleNameSyntax[] {
  return [qualifier, receiver?.type, name, conversionType, ...(parameters ?? []).map(({ type }) => type)]
    .flatMap((part) => (part ? [part, ...part.descendants()] : []))
    .filter(isSimpleName);
}

function referentInCref(binder: Binder, owner: Node, cref: Cref, node: SimpleNameSyntax): Referent {
  const whole = wholeNameOf(node);
  if (whole === node && typeParameterNamesOf(cref).includes(node.text)) return NOTHING;
  const inCode = referentOfName(binder, node);
  const isInSignature = node.start >= (cref.name?.end ?? cref.qualifier?.end ?? cref.span.start);
  if (isInSignature || (cref.receiver && contains(cref.receiver.span, node)))
    return { symbols: inCode.symbols, isAlias: inCode.isAlias };
  const isLast = whole === cref.name;
  const found = isLast || !isName(whole) ? bindCref(binder, owner, cref) : bindCrefName(binder, whole);
  const [first] = found;
  const isConstructor = first?.kind === "method" && first.methodKind === "constructor";
  if (found.length > 1 && !isConstructor) return { symbols: found, isGroup: true };
  const symbols = isConstructor ? [first, first.containingType] : found;
  const isQualified = whole !== node || (isLast && cref.qualifier !== undefined);
  return { symbols, isAlias: inCode.isAlias && !isQualified && symbols.at(-1) === inCode.symbols[0] };
}
