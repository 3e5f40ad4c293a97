import { isSimpleName, isType, type Node, type SimpleNameSyntax, type Token } from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import type { Bound } from "../../binding/bound.ts";
import { isAccessible } from "../../binding/lookup/accessibility.ts";
import { isInNameOf } from "../../binding/lookup/simple-names.ts";
import { meaningOf } from "../../binding/node-meaning.ts";
import { isSubstitute } from "../../symbols/assembly-symbol.ts";
import type { TypeSymbol } from "../../symbols/symbols.ts";
import { findInType, type Unknown, unknown } from "../../symbols/types.ts";
import { findAttribute } from "../../symbols/well-known.ts";
import { changes, type Diagnostic, unproven } from "../verdict.ts";
import { firstDiagnostic } from "./facts.ts";
import type { Speculation } from "./speculation.ts";

/** What can be wrong with a name that an edit writes in the place of `was`, although it binds as it should. */
export function checkWrittenNames(speculation: Speculation, was: Node, now: Node): Diagnostic | undefined {
  const { binder } = speculation.after;
  if (now.kind === "PredefinedType") return checkKeyword(binder, now);
  if (now.text === "_" && now.parent?.kind === "IsExpression") return changes("`_` would look like a discard");
  const names = [now, ...now.descendants()].filter(isSimpleName);
  const oldWords = new Set(was.tokens().map(({ value }) => value));
  return firstDiagnostic(
    names,
    (name) =>
      (isQualified(name) ? undefined : checkRivals(speculation, name)) ??
      (oldWords.has(name.identifier.value) ? undefined : checkWarnings(binder, name)),
  );
}

function isQualified({ firstToken }: SimpleNameSyntax): boolean {
  return [".", "::"].includes(firstToken.previous?.text ?? "");
}

/** A type's keyword cannot stand everywhere that its name can. */
function checkKeyword(binder: Binder, node: Node): Diagnostic | undefined {
  const { parent } = node;
  const isImported = parent?.kind === "UsingDirective" && (!parent.alias || binder.compilation.languageVersion < 12);
  const isNamed = parent?.kind === "Argument" && isInNameOf(node);
  return isImported || isNamed ? changes("a keyword cannot stand here") : undefined;
}

/** Refuses a name that an unresolved base or `using` may also declare, unless the file already uses that name alike. */
function checkRivals({ before, after }: Speculation, name: SimpleNameSyntax): Diagnostic | undefined {
  const bound = meaningOf(after.binder, name);
  const possibleRival = possibleRivalOf(bound);
  if (!possibleRival) return undefined;
  const { value } = name.identifier;
  const isProvenBy = ({ parent: use }: Token): boolean => {
    const isAlike = isSimpleName(use) && !isQualified(use) && arityOf(use) === arityOf(name);
    const other = isAlike ? meaningOf(before.binder, use) : undefined;
    return other?.kind === bound?.kind && possibleRivalOf(other)?.reason === possibleRival.reason;
  };
  return before.binder.wholeTree.identifiers(value).some(isProvenBy)
    ? undefined
    : unproven(unknown(`the name ${value} may clash with something unknown: ${possibleRival.reason}`));
}

function possibleRivalOf(bound: Bound | undefined): Unknown | undefined {
  return bound && "possibleRival" in bound ? bound.possibleRival : undefined;
}

function arityOf(name: SimpleNameSyntax): number {
  return name.kind === "GenericName" ? name.typeArgumentList.arguments.length : 0;
}

/** The compiler warns at each mention of some types. */
function checkWarnings(binder: Binder, name: SimpleNameSyntax): Diagnostic | undefined {
  const bound = isType(name) && name.text !== "var" ? meaningOf(binder, name) : undefined;
  if (bound?.kind !== "type") return undefined;
  // An alias mentions all the types that it is made of.
  const obsolete = findInType(bound.type, (part) => part.kind === "named" && isObsolete(part.definition));
  if (obsolete?.kind === "named" && !isInObsoleteCode(name))
    return changes(`the compiler would warn that ${obsolete.definition.name} is obsolete`);
  if (bound.type.kind !== "named") return undefined;
  const { definition } = bound.type;
  const warns = (what: string): Diagnostic => changes(`the compiler would warn that ${definition.name} ${what}`);
  const { attributes } = definition;
  if (findAttribute(attributes, "System.Diagnostics.CodeAnalysis.ExperimentalAttribute"))
    return warns("is experimental");
  const hidden = importedTypeHiddenBy(binder, name, definition);
  if (!hidden || !isSubstitute(hidden.assembly)) return hidden && warns("conflicts with an imported type");
  return unproven(unknown(`the target framework is not installed, and may have a type named ${definition.name} too`));
}

/** The compiler marks a `ref struct` obsolete to keep older compilers from using it, and ignores that mark itself. */
function isObsolete({ attributes, isRefLike }: TypeSymbol): boolean {
  const use = findAttribute(attributes, "System.ObsoleteAttribute");
  return use !== undefined && !(isRefLike && String(use.arguments[0]).startsWith("Types with embedded references"));
}

function isInObsoleteCode(node: Node): boolean {
  const isMark = (child: Node): boolean =>
    child.kind === "AttributeList" &&
    child.attributes.some(({ name }) => /^Obsolete(Attribute)?$/.test(name.lastToken.value));
  return node.ancestors().some((outer) => outer.children().some(isMark));
}

/** CS0436, as with a polyfill of a type that this framework has. */
function importedTypeHiddenBy(binder: Binder, at: Node, type: TypeSymbol): TypeSymbol | undefined {
  const { compilation } = binder;
  if (type.assembly !== compilation.assembly || type.containingType) return undefined;
  const isImportedNamesake = (other: TypeSymbol): boolean =>
    other.fullName === type.fullName && other.assembly !== type.assembly && isAccessible(binder, at, other);
  return compilation.typesNamed(compilation.namespace(type.namespace), type.name).find(isImportedNamesake);
}
