import type { MemberSymbol, SemanticModel } from "../../semantics/index.ts";
import { occurrencesOf } from "../../semantics/references/occurrences.ts";
import { hasModifier } from "../../semantics/source/modifiers.ts";
import { nameOffsetOf } from "../../semantics/symbol-key.ts";
import {
  type BaseParameterListSyntax,
  hasSlot,
  isTypeDeclaration,
  type Node,
  type ParameterSyntax,
} from "../../syntax/index.ts";
import { type Addition, isDelegateInvoke } from "./change.ts";
import { planParameterTags } from "./documentation.ts";
import { illegalityOf } from "./legality.ts";
import type { Plan, Site } from "./plan.ts";
import { type ListEntry, spliceList } from "./splices.ts";

export function parameterListOf(node: Node): BaseParameterListSyntax | undefined {
  return hasSlot(node, "parameterList") && node.kind !== "FunctionPointerType" ? node.parameterList : undefined;
}

/** The declaration that has its name at an offset, if that text is active. */
export function declarationAt(model: SemanticModel, offset: number): Node | undefined {
  const { parent } = model.tree.tokenAt(offset);
  return [parent, parent.parent].find((node) => node && parameterListOf(node) && nameOffsetOf(node) === offset);
}

/** Plans the new parameter list of each of the family's declarations. */
export function planDeclarations(plan: Plan): void {
  for (const member of plan.subject.family.members) {
    for (const site of sitesOf(plan, member)) {
      plan.declarations.push(site);
      planDeclaration(plan, member, site);
    }
  }
}

function sitesOf({ codebase }: Plan, member: MemberSymbol): Site[] {
  const { declarations } = isDelegateInvoke(member) ? member.containingType : member;
  return declarations.flatMap(({ path, node: indexed }) =>
    codebase.models(path).flatMap((model) => {
      const node = declarationAt(model, nameOffsetOf(indexed));
      return node ? [{ model, node }] : [];
    }),
  );
}

function planDeclaration(plan: Plan, member: MemberSymbol, site: Site): void {
  const { model, node } = site;
  const list = parameterListOf(node);
  if (!list) return;
  const objection = illegalityOf(plan.subject, member, node, list);
  if (objection) {
    plan.object(model.path, list, objection);
    return;
  }
  // A default is of no use where no call can see it, and the compiler warns of it.
  const isExplicit = hasSlot(node, "explicitInterfaceSpecifier") && node.explicitInterfaceSpecifier !== undefined;
  const isSecondHalf = member.declarations
    .slice(1)
    .some((half) => half.path === model.path && nameOffsetOf(half.node) === nameOffsetOf(node));
  planParameterList(plan, site, list, ({ syntax }) =>
    isExplicit || isSecondHalf ? withoutDefault(syntax) : syntax.text,
  );
  const parts = isTypeDeclaration(node) ? partsOfType(plan, member) : [site];
  for (const part of parts) checkBody(plan, part, list.parameters);
  planParameterTags(plan, site, list.parameters);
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
  const entries = plan.subject.parameters.map(
    (one): ListEntry => (typeof one === "number" ? { index: one, prefix: "" } : write(one)),
  );
  const splices = spliceList(list, list.parameters, entries);
  if (splices) plan.add(model.path, splices);
  else plan.object(model.path, list, { code: "directive-in-list" });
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

/** Objects where code uses a parameter that goes, or the name of one that comes. */
export function checkBody(plan: Plan, { model, node }: Site, parameters: readonly ParameterSyntax[]): void {
  const { additions, removals } = plan.subject;
  const isInside = ({ start }: { readonly start: number }): boolean => node.start <= start && start < node.end;
  for (const parameter of removals.flatMap((ordinal) => parameters[ordinal] ?? [])) {
    const name = parameter.identifier.value;
    const uses = occurrencesOf(model.binder, name).filter(
      ({ kind, node: use, symbols }) =>
        (kind === "string" || (kind === "name" && use.parent?.kind !== "NameColon")) &&
        symbols.some(
          (symbol) => symbol.kind === "parameter" && symbol.declarations.some((own) => own.node.end === parameter.end),
        ),
    );
    for (const use of uses.filter(isInside)) plan.object(model.path, use, { code: "parameter-used", detail: name });
  }
  for (const { syntax } of additions) {
    const name = syntax.identifier.value;
    const clash = model.tree
      .identifiers(name)
      .find(
        (token) =>
          isInside(token) &&
          token.previous?.text !== "." &&
          token.parent !== node &&
          token.parent.parent?.kind !== "NameColon" &&
          !isRemoved(plan, token.parent, parameters),
      );
    if (clash) plan.object(model.path, clash, { code: "name-taken", detail: name });
    if (hasModifier(syntax, "out"))
      plan.object(model.path, node, { code: "illegal-signature", detail: `nothing assigns ${name}` });
  }
}

function isRemoved({ subject }: Plan, node: Node, parameters: readonly ParameterSyntax[]): boolean {
  return subject.removals.some((ordinal) => parameters[ordinal] === node);
}
