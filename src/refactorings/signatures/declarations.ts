import { nameOffsetOf } from "../../semantics/display/symbol-key.ts";
import type { Declaration, MemberSymbol, SemanticModel } from "../../semantics/index.ts";
import { memberDeclaredBy } from "../../semantics/symbols/source/declared-symbols.ts";
import { hasModifier } from "../../semantics/symbols/source/modifiers.ts";
import {
  type BaseParameterListSyntax,
  hasSlot,
  isTypeDeclaration,
  type Node,
  type ParameterSyntax,
} from "../../syntax/index.ts";
import { checkBody } from "./bodies.ts";
import { type Addition, isDelegateInvoke } from "./change.ts";
import { planParameterTags } from "./documentation.ts";
import { checkNewParameters } from "./legality.ts";
import type { Plan, Site } from "./plan.ts";
import { type ListEntry, spliceList } from "./splices.ts";

function parameterListOf(node: Node): BaseParameterListSyntax | undefined {
  return hasSlot(node, "parameterList") && node.kind !== "FunctionPointerType" ? node.parameterList : undefined;
}

/** The declaration that has its name at an offset, if that text is active. */
export function declarationAt(model: SemanticModel, offset: number): Node | undefined {
  const { parent } = model.tree.tokenAt(offset);
  return [parent, parent.parent].find((node) => node && parameterListOf(node) && nameOffsetOf(node) === offset);
}

/** Plans the new parameter list of each of the family's declarations. */
export function planDeclarations(plan: Plan): void {
  for (const member of plan.change.family.members) {
    for (const site of sitesOf(plan, member)) {
      plan.declarations.push(site);
      planDeclaration(plan, member, site);
    }
  }
}

/** `#if` may choose the implementing half of a partial member, so each configuration is asked for its own. */
function sitesOf({ codebase }: Plan, member: MemberSymbol): Site[] {
  const find = (declarations: readonly Declaration[]): Site[] => {
    const places = new Map(
      declarations.map(({ path, node }) => [`${path}:${nameOffsetOf(node)}`, { path, offset: nameOffsetOf(node) }]),
    );
    return [...places.values()].flatMap(({ path, offset }) =>
      codebase.models(path).flatMap((model) => {
        const node = declarationAt(model, offset);
        return node ? [{ model, node }] : [];
      }),
    );
  };
  if (isDelegateInvoke(member)) return find(member.containingType.declarations);
  return find(
    find(member.declarations).flatMap(({ model, node }) => memberDeclaredBy(model.binder, node)?.declarations ?? []),
  );
}

function planDeclaration(plan: Plan, member: MemberSymbol, site: Site): void {
  const { model, node } = site;
  const list = parameterListOf(node);
  if (!list) return;
  const info = checkNewParameters(plan.change, list);
  if (info) {
    plan.report(model.path, list, info);
    return;
  }
  planParameterList(plan, site, list, ({ syntax }) => (isSeenByCalls(node) ? syntax.text : withoutDefault(syntax)));
  const parts = isTypeDeclaration(node) ? partsOfType(plan, member) : [site];
  for (const part of parts) checkBody(plan, part, list.parameters);
  for (const { syntax } of plan.change.additions) plan.compareName(model.path, syntax.identifier.value);
  planParameterTags(plan, site, list.parameters);
}

/** A default is of no use on an explicit implementation or a partial member's second half, and the compiler warns of it. */
function isSeenByCalls(node: Node): boolean {
  if (hasSlot(node, "explicitInterfaceSpecifier") && node.explicitInterfaceSpecifier) return false;
  if (isTypeDeclaration(node) || !hasSlot(node, "modifiers") || !hasModifier(node, "partial")) return true;
  return !node.descendants().some(({ kind }) => kind === "Block" || kind === "ArrowExpressionClause");
}

export function withoutDefault({ text, start, identifier }: ParameterSyntax): string {
  return text.slice(0, identifier.end - start);
}

export function planParameterList(
  plan: Plan,
  { model }: Site,
  list: BaseParameterListSyntax,
  write: (addition: Addition) => string,
): void {
  const entries = plan.change.parameters.map(
    (one): ListEntry => (typeof one === "number" ? { index: one, prefix: "" } : write(one)),
  );
  const splices = spliceList(list, list.parameters, entries);
  if (splices) plan.add(model.path, splices);
  else plan.report(model.path, list, { code: "directive-in-list" });
}

/** A primary constructor's parameters are in scope in every part of its type. */
function partsOfType({ codebase }: Plan, { containingType }: MemberSymbol): Site[] {
  return containingType.declarations.flatMap(({ path, node }) =>
    codebase.models(path).flatMap((model) => {
      const { parent } = model.tree.tokenAt(nameOffsetOf(node));
      return nameOffsetOf(parent) === nameOffsetOf(node) ? [{ model, node: parent }] : [];
    }),
  );
}
