import { isKind, type Node, walkUpParentheses } from "../../../syntax/index.ts";
import { contains, type Span, type TextEdit } from "../../../text/edits.ts";
import { offsetsOfWord } from "../../../text/words.ts";
import { groupBy } from "../../../util/collections.ts";
import type { Binder } from "../../binding/binder.ts";
import { typeOfBound } from "../../binding/bound.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { isVisibleOutsideAssembly } from "../../binding/lookup/accessibility.ts";
import { declaresField } from "../../binding/lookup/local-scopes.ts";
import { isInNameOf } from "../../binding/lookup/simple-names.ts";
import { isLastNameOf } from "../../binding/node-meaning.ts";
import { symbolDeclaredBy, symbolOfNode } from "../../binding/node-symbols.ts";
import { writeTo } from "../../binding/positions.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import { isValueType } from "../../symbols/hierarchy.ts";
import { typeAround } from "../../symbols/source/declared-symbols.ts";
import type { CodeSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { liesInAny } from "../edited-code.ts";
import type { Site } from "../equivalence/speculation.ts";
import { type Diagnostic, diagnostic } from "../verdict.ts";
import { isInMemberBody } from "./rules/variables.ts";
import { isIdleValue, valueAssignedTo } from "./unused-locals.ts";

/** A field, a field-like event or a primary constructor's parameter, named so that both solutions can find it. */
interface Stored {
  readonly name: string;
  readonly owner: TypeSymbol;
  readonly isParameter: boolean;
}

/** "initializes" is a parameter that is copied to a member or passed to the base class. */
type Use = "read" | "write" | "captures" | "initializes";

/**
 * The warning about a field or a primary constructor's parameter that the edited members leave unused, or use in a
 * new way (CS0067, CS0169, CS0414, CS0649, CS9107, CS9113, CS9124). `after` is asked for only if one may be due, or
 * if it has edits in other files too.
 */
export function checkStoredValues(
  before: SemanticModel,
  after: () => SemanticModel,
  was: readonly Site[],
  now: readonly Site[],
  editsOtherFiles: boolean = false,
): Diagnostic | undefined {
  const [lost, gained] = [difference(was, now), difference(now, was)];
  const edited = was.map(({ node }) => node);
  const suspects = [
    ...lost.flatMap((site) => {
      const stored = storedAt(site);
      const uses = stored ? usesAt(site, stored) : [];
      const isKept = (use: Use): boolean => !!stored && !editsOtherFiles && someUse(before, stored, use, edited);
      return stored && !uses.every(isKept) ? [stored] : [];
    }),
    ...gained.flatMap((site) => {
      const stored = storedAt(site);
      return stored && (stored.isParameter || isDeclaration(site.node)) ? [stored] : [];
    }),
  ];
  const distinct = new Map(suspects.map((one) => [`${one.owner.fullName} ${one.name} ${one.isParameter}`, one]));
  for (const stored of distinct.values()) {
    const reason = warningAbout(after(), stored);
    // A field that is warned about already may get another of these warnings in place of that one.
    if (reason && !warningAbout(before, stored)) return diagnostic("new-warning", `\`${stored.name}\` ${reason}`);
  }
  return undefined;
}

/** Names the fields, events and primary constructor parameters of which the edits take a mention away. */
export function storedValuesLostTo({ binder, tree }: SemanticModel, edits: readonly TextEdit[]): string[] {
  const written = edits.map(({ text }) => text).join(" ");
  const covered = edits.flatMap((edit) => {
    const around = edit.start < edit.end ? tree.nodeAt(edit) : undefined;
    const nodes = around ? [around, ...around.descendants()] : [];
    return nodes.filter((node) => node.kind === "IdentifierName" && contains(edit, node));
  });
  return [...groupBy(covered, ({ text }) => text)]
    .filter(([name, mentions]) => offsetsOfWord(written, name).length < mentions.length)
    .flatMap(([, mentions]) => mentions.flatMap((node) => storedAt({ binder, node }) ?? []))
    .map(({ owner, name }) => `${owner.fullName}.${name}`);
}

function isDeclaration(node: Node): boolean {
  if (node.kind === "VariableDeclarator") return declaresField(node);
  return node.kind === "Parameter" && isKind(node.parent?.parent, "ClassDeclaration", "StructDeclaration");
}

/** The names in some members that the others do not have in the same role. Syntax alone decides. */
function difference(ours: readonly Site[], theirs: readonly Site[]): Site[] {
  const mentionsIn = (sites: readonly Site[]): Site[] =>
    sites.flatMap(({ binder, node }) =>
      [node, ...node.descendants()]
        .filter((inner) => inner.kind === "IdentifierName" || isDeclaration(inner))
        .map((inner) => ({ binder, node: inner })),
    );
  const keyOf = ({ node }: Site): string => {
    if (node.kind !== "IdentifierName") return node.text;
    const whole = wholeNameOf(node);
    const role = valueAssignedTo(whole)?.text ?? writeTo(whole) ?? writeTo(whole.parent ?? whole);
    return `${node.text} ${whole === node} ${role} ${isInMemberBody(node)} ${isInNameOf(node)}`;
  };
  const kept = new Set(mentionsIn(theirs).map(keyOf));
  return mentionsIn(ours).filter((site) => !kept.has(keyOf(site)));
}

function wholeNameOf(name: Node): Node {
  return name.parent && isLastNameOf(name.parent, name) ? name.parent : name;
}

function storedAt({ binder, node }: Site): Stored | undefined {
  const symbol =
    node.kind === "IdentifierName"
      ? symbolOfNode(binder, node)
      : node.tree === binder.tree
        ? symbolDeclaredBy(binder, node)
        : undefined;
  const declaration = symbol && symbol.kind !== "unknown" ? symbol.declarations[0]?.node : undefined;
  if (!symbol || !declaration || !isDeclaration(declaration)) return undefined;
  if (symbol.kind === "field" || symbol.kind === "event") {
    const isExempt = symbol.kind === "field" && (symbol.constant !== undefined || isVisibleOutsideAssembly(symbol));
    return isExempt ? undefined : { name: symbol.name, owner: symbol.containingType, isParameter: false };
  }
  const owner = typeAround(binder, node);
  return symbol.kind === "parameter" && owner && node.parent?.kind !== "NameColon"
    ? { name: symbol.name, owner, isParameter: true }
    : undefined;
}

function usesAt({ binder, node }: Site, { isParameter }: Stored): Use[] {
  if (node.kind === "Parameter") return [];
  const whole = walkUpParentheses(wholeNameOf(node));
  const value = node.kind === "VariableDeclarator" ? node.initializer?.value : valueAssignedTo(whole);
  if (isParameter) {
    if (isInNameOf(node)) return [];
    const isCopied =
      whole.parent?.kind === "EqualsValueClause" || whole.parent?.parent?.parent?.kind === "PrimaryConstructorBaseType";
    const place: Use[] = isInMemberBody(node) ? ["captures"] : isCopied ? ["initializes"] : [];
    return value ? place : ["read", ...place];
  }
  if (value) return isIdleValue(binder, value) ? ["write"] : ["write", "read"];
  if (node.kind === "VariableDeclarator") return [];
  const isSubscription = symbolOfNode(binder, node)?.kind === "event" && writeTo(whole);
  if (isSubscription) return [];
  return isWritten(binder, whole) ? ["write", "read"] : ["read"];
}

/** Writing to a field of a struct writes to the struct. */
function isWritten(binder: Binder, node: Node): boolean {
  const { parent } = node;
  if (writeTo(node) || isKind(parent, "RefExpression", "AddressOfExpression")) return true;
  if (parent?.kind !== "SimpleMemberAccessExpression") return false;
  const type = typeOfBound(bind(binder, parent.expression));
  return !!type && !!isValueType(type) && isWritten(binder, parent);
}

/** The declarations and uses of the stored value, in all the files that can see it. */
function* sitesOf(model: SemanticModel, stored: Stored, skipped: readonly Span[] = []): Generator<Site> {
  const { name, owner } = stored;
  const isPrivate = stored.isParameter || owner.members(name).every(({ accessibility }) => accessibility === "private");
  const paths = isPrivate ? owner.declarations.map(({ path }) => path) : model.configuration.files;
  for (const path of new Set([model.path, ...paths])) {
    if (!model.solution.textOf(path).includes(name)) continue;
    const { binder } = path === model.path ? model : model.solution.modelIn(path, model.configuration);
    for (const { parent: node } of binder.wholeTree.identifiers(name)) {
      if ((node.kind !== "IdentifierName" && !isDeclaration(node)) || (path === model.path && liesInAny(skipped, node)))
        continue;
      const found = storedAt({ binder, node });
      if (found?.owner.fullName === owner.fullName && found.isParameter === stored.isParameter) yield { binder, node };
    }
  }
}

function someUse(model: SemanticModel, stored: Stored, use: Use, skipped: readonly Span[] = []): boolean {
  for (const site of sitesOf(model, stored, skipped)) if (usesAt(site, stored).includes(use)) return true;
  return false;
}

function warningAbout(model: SemanticModel, stored: Stored): string | undefined {
  const has = (use: Use): boolean => someUse(model, stored, use);
  let declared: CodeSymbol | undefined;
  for (const { binder, node } of sitesOf(model, stored))
    if (isDeclaration(node)) declared ??= symbolDeclaredBy(binder, node);
  if (declared?.kind === "parameter") {
    if (!has("read")) return "would never be read";
    return has("captures") && has("initializes") ? "would be both captured and stored" : undefined;
  }
  if (declared?.kind === "event") return declared.isAbstract || has("read") ? undefined : "would never be used";
  if (
    declared?.kind !== "field" ||
    declared.containingType.attributes.some(({ name }) => name.endsWith(".StructLayoutAttribute"))
  )
    return undefined;
  const isPrivate = declared.accessibility === "private";
  if (!has("write")) return isPrivate && !has("read") ? "would never be used" : "would never be assigned";
  return isPrivate && !has("read") ? "would be assigned, and never read" : undefined;
}
