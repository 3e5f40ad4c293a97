import {
  type CompilationUnitSyntax,
  isSimpleName,
  remove,
  replace,
  type SimpleNameSyntax,
  type TypeSyntax,
  type VisitContext,
} from "../../src/api.ts";
import { dottedName, isQualified, prefixesOf, type Qualified } from "./qualified-names.ts";
import { dropQualifier, findsItself, keepFrom, labelsFor, wantedKeywordOf } from "./qualifiers.ts";

/** Spares most files the reading of their comments. */
const DOTTED_CREF = /cref\s*=\s*["'][^"'(.]*\./;

export function simplifyCrefs({ tree }: CompilationUnitSyntax, context: VisitContext): void {
  const comments = DOTTED_CREF.test(tree.text) ? tree.docComments() : [];
  for (const { qualifier, name, receiver } of comments.flatMap(({ crefs }) => crefs)) {
    // The type arguments in a cref declare names, so they cannot go.
    if (!qualifier || receiver || !isSimpleName(name) || /[{&]/.test(qualifier.text)) continue;
    const prefixes = isQualified(qualifier) ? prefixesOf(qualifier) : [];
    dropWholeQualifier(qualifier, prefixes, name, context);
    for (const prefix of prefixes) dropQualifier(prefix, context);
  }
}

/** What `dropQualifier` does for a dotted name. In a cref, no node holds both the qualifier and the last name. */
function dropWholeQualifier(
  qualifier: TypeSyntax,
  prefixes: readonly Qualified[],
  name: SimpleNameSyntax,
  context: VisitContext,
): void {
  const { model } = context;
  const owner = model.symbolOf(qualifier);
  const inNamespace =
    owner?.kind === "namespace" ? model.lookUpFragment(name, name, "type", [owner.fullName]) : undefined;
  const type = inNamespace?.type;
  const found = model
    .lookUpFragment(name, name, "value")
    ?.symbols.find(
      (one) => inNamespace?.symbols.includes(one) ?? ("containingType" in one && one.containingType === owner),
    );
  const at = { start: qualifier.start, end: name.end };
  const keyword = type && wantedKeywordOf(type, "member_access", context);
  const alternatives = [
    ...(keyword ? [[replace(at, keyword)]] : []),
    ...(found ? [[remove({ start: at.start, end: name.start })]] : []),
    ...prefixes.filter((prefix) => type && findsItself(model, prefix)).map((prefix) => [keepFrom(prefix, at)]),
  ];
  if (alternatives.length === 0) return;
  const labels = labelsFor(type ? "type" : found?.kind, `${dottedName(qualifier)}.${name.identifier.value}`);
  context.offer({ at, ...labels, alternatives, keeps: "meaning", optional: true });
}
