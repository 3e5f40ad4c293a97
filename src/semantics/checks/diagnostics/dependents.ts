import { basename } from "node:path";
import { hasSlot, isBaseFieldDeclaration, isMemberDeclaration, type Node } from "../../../syntax/index.ts";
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
  const kept = new Set(declaredNear(after, written).map(shapeOf));
  const changed = declaredNear(before, edits).filter((symbol) => !kept.has(shapeOf(symbol)));
  const bound = changed.find(isInContract);
  if (bound) return invalid(`${bound.name} overrides, implements or is overridden, so its signature must stay`);
  const names = changed.map(({ name, containingType }) => (name === ".ctor" ? (containingType?.name ?? "") : name));
  if (names.length === 0) return undefined;
  const { solution } = before;
  const mentions = (path: string): boolean => names.some((name) => solution.textOf(path).includes(name));
  for (const path of solution.workspace
    .filesEndingIn(".cs")
    .filter((other) => other !== before.path && mentions(other))) {
    for (const old of solution.models(path)) {
      const now = after.solution.modelIn(path, old.configuration);
      const found = new NewDiagnostics({ before: rootOf(old), after: rootOf(now), edits: [] }).first();
      if (found) return { ...found, reason: `in ${basename(path)}, ${found.reason}` };
    }
  }
  return undefined;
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
    .map((node) => model.declaredSymbolOf(node))
    .filter((symbol) => symbol !== undefined && "accessibility" in symbol);
}

/** Describes all of a declaration that other code can depend on, so that two versions can be compared. */
function shapeOf(symbol: Declared): string {
  const modifiers = symbol.declarations.flatMap(({ node }) => {
    const owner = node.kind === "VariableDeclarator" ? node.parent?.parent : node;
    return owner && hasSlot(owner, "modifiers") ? owner.modifiers.map(({ text }) => text) : [];
  });
  const details =
    symbol.kind === "type"
      ? [symbol.baseType ?? [], symbol.interfaces].flat().map((type) => displayType(type))
      : [symbol.kind === "property" && symbol.canWrite, ...symbol.parameters.map(({ isOptional }) => isOptional)];
  return [displaySymbol(symbol), ...modifiers.filter((word) => word !== "async").sort(), ...details].join(" ");
}

function isInContract(symbol: Declared): boolean {
  if (symbol.kind === "type" || symbol.name === ".ctor") return false;
  const { isOverride, isVirtual, isAbstract, accessibility, containingType, name } = symbol;
  if (isOverride || isVirtual || isAbstract || name.includes(".")) return true;
  const { interfaces } = ancestryOf(containingType);
  return accessibility === "public" && interfaces.some(({ definition }) => definition.members(name).length > 0);
}
