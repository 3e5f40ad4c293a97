import { basename } from "node:path";
import {
  hasSlot,
  isBaseFieldDeclaration,
  isMemberDeclaration,
  isTypeDeclaration,
  type Node,
} from "../../../syntax/index.ts";
import type { Span, TextEdit } from "../../../text/edits.ts";
import { displaySymbol } from "../../display/display-symbol.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import { displayType } from "../../symbols/display-type.ts";
import { ancestryOf } from "../../symbols/hierarchy.ts";
import type { MemberSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { invalid, type Unknown } from "../../symbols/types.ts";
import { touchesAny } from "../edited-code.ts";
import type { Site } from "../equivalence/speculation.ts";
import { NewDiagnostics } from "./new-diagnostics.ts";

type Declared = MemberSymbol | TypeSymbol;

/** What breaks in other files, as they are now, when edits change what this one declares. */
export function checkDependents(
  before: SemanticModel,
  after: SemanticModel,
  edits: readonly TextEdit[],
  written: readonly Span[],
): Unknown | undefined {
  const changed = lostFrom(declaredNear(before, edits), declaredNear(after, written));
  const bound = changed.find(isInContract);
  if (bound) return invalid(`${bound.name} overrides, implements or is overridden, so its signature must stay`);
  const names = changed.map(({ name, containingType }) => (name === ".ctor" ? (containingType?.name ?? "") : name));
  if (names.length === 0) return undefined;
  const { solution } = before;
  const mentions = (path: string): boolean => names.some((name) => solution.textOf(path).includes(name));
  // Only the parts of its type can name a private member.
  const files = changed.every(({ accessibility }) => accessibility === "private")
    ? new Set(changed.flatMap(({ containingType }) => containingType?.declarations.map(({ path }) => path) ?? []))
    : solution.workspace.filesEndingIn(".cs");
  for (const path of [...files].filter((other) => other !== before.path && mentions(other))) {
    for (const old of solution.models(path)) {
      const now = after.solution.modelIn(path, old.configuration);
      const found = new NewDiagnostics({ before: rootOf(old), after: rootOf(now), edits: [] }).first();
      if (found) return { ...found, reason: `in ${basename(path)}, ${found.reason}` };
    }
  }
  return undefined;
}

/** The old declarations that no new one can stand for. A property may gain a setter. */
function lostFrom(old: readonly Declared[], now: readonly Declared[]): Declared[] {
  const kept = new Set(now.flatMap((symbol) => [shapeOf(symbol), shapeOf(symbol, false)]));
  return old.filter((symbol) => !kept.has(shapeOf(symbol)));
}

/**
 * The members of the edited file that need no second look. Where only private members come, go or change, those are all
 * that no edit touches and that have none of the names which the edits declare or take away.
 */
export function unaffectedMembers(
  before: SemanticModel,
  after: SemanticModel,
  edits: readonly TextEdit[],
  written: readonly Span[],
): ReadonlySet<Node> {
  const isInType = (edit: TextEdit): boolean => {
    const node = before.tree.nodeAt(edit);
    return (
      [node, ...node.ancestors()].some(isTypeDeclaration) ||
      /^\s*(\/\/\/.*\s*)+$/.test(edit.start === edit.end ? edit.text : "")
    );
  };
  const [old, now] = [declaredNear(before, edits), declaredNear(after, written)];
  const hasGained = (symbol: Declared): boolean => !old.some((one) => shapeOf(one, false) === shapeOf(symbol, false));
  const changed = [...lostFrom(old, now), ...now.filter(hasGained)];
  const isNamed = ({ kind, name, accessibility }: Declared): boolean =>
    kind !== "type" && accessibility === "private" && /^[\p{L}\p{N}_]+$/u.test(name);
  if (!edits.every(isInType) || !changed.every(isNamed)) return new Set();
  const members = after.tree.root
    .descendants()
    .filter((node) => isTypeDeclaration(node.parent) && isMemberDeclaration(node) && !isTypeDeclaration(node));
  // What is edited outside the members is in the header of a type: its parameters, its constraints or its attributes.
  const inHeader = (tree: SemanticModel["tree"], spans: readonly Span[]): string[] =>
    spans.flatMap((span) => {
      const node = tree.nodeAt(span);
      const owner = [node, ...node.ancestors()].find(isMemberDeclaration);
      const isHeader = isTypeDeclaration(owner) && span.start < (owner.members[0]?.start ?? owner.end);
      return isHeader ? (tree.text.slice(span.start, span.end).match(/[\p{L}\p{N}_]+/gu) ?? []) : [];
    });
  const names = new Set([
    ...changed.map(({ name }) => name),
    ...inHeader(before.tree, edits),
    ...inHeader(after.tree, written),
  ]);
  const mentions = (member: Node): boolean =>
    member.tokens().some((token) => token.isIdentifier && names.has(token.value));
  return new Set(members.filter((member) => !touchesAny(written, member) && !mentions(member)));
}

export function rootOf({ binder, tree }: SemanticModel): Site {
  return { binder, node: tree.root };
}

function declaredNear(model: SemanticModel, spans: readonly Span[]): Declared[] {
  const nodes: Node[] = [model.tree.root];
  for (const node of nodes)
    nodes.push(...node.children().filter((child) => isMemberDeclaration(child) && touchesAny(spans, child)));
  return nodes
    .flatMap((node): readonly Node[] => (isBaseFieldDeclaration(node) ? node.declaration.variables : [node]))
    .flatMap((node) => {
      const symbol = model.declaredSymbolOf(node);
      const hasPrimaryConstructor = symbol?.kind === "type" && isTypeDeclaration(node) && node.parameterList;
      return hasPrimaryConstructor ? [symbol, ...symbol.members(".ctor")] : [symbol];
    })
    .filter((symbol) => symbol !== undefined && "accessibility" in symbol);
}

/** Describes all of a declaration that other code can depend on, so that two versions can be compared. */
function shapeOf(symbol: Declared, countsSetter: boolean = true): string {
  const modifiers = symbol.declarations.flatMap(({ node }) => {
    const owner = node.kind === "VariableDeclarator" ? node.parent?.parent : node;
    return owner && hasSlot(owner, "modifiers") ? owner.modifiers.map(({ text }) => text) : [];
  });
  const details =
    symbol.kind === "type"
      ? [symbol.baseType ?? [], symbol.interfaces].flat().map((type) => displayType(type))
      : [
          countsSetter && symbol.kind === "property" && symbol.canWrite,
          ...symbol.parameters.map(({ isOptional }) => isOptional),
        ];
  // A primary constructor has no modifiers of its own. Only on a field does `readonly` restrict other code.
  const isSeen = (word: string): boolean => word !== "async" && (word !== "readonly" || symbol.kind === "field");
  const words = symbol.name === ".ctor" ? [symbol.accessibility] : modifiers.filter(isSeen).sort();
  return [displaySymbol(symbol), ...words, ...details].join(" ");
}

function isInContract(symbol: Declared): boolean {
  if (symbol.kind === "type" || symbol.name === ".ctor") return false;
  const { isOverride, isVirtual, isAbstract, accessibility, containingType, name } = symbol;
  if (isOverride || isVirtual || isAbstract || name.includes(".")) return true;
  const { interfaces } = ancestryOf(containingType);
  return accessibility === "public" && interfaces.some(({ definition }) => definition.members(name).length > 0);
}
