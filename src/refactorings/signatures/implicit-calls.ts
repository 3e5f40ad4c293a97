import {
  implicitOccurrences,
  isCalledByCompiler,
  mayUseImplicitly,
} from "../../semantics/find-references/implicit-uses.ts";
import { namelessOccurrences } from "../../semantics/find-references/nameless-uses.ts";
import type { Occurrence } from "../../semantics/find-references/occurrence.ts";
import { occurrencesOf } from "../../semantics/find-references/occurrences.ts";
import type { CodeSymbol, MemberSymbol, SemanticModel, Type, TypeParameterSymbol } from "../../semantics/index.ts";
import { symbolKey } from "../../semantics/index.ts";
import { SourceType } from "../../semantics/symbols/source/source-type.ts";
import { hasSlot, type Node } from "../../syntax/index.ts";
import { CallSearchScope } from "./call-search-scope.ts";
import { mayTake } from "./calls.ts";
import type { Plan } from "./plan.ts";

/** Reports the calls that the compiler makes by itself, which have no argument list that could be edited. */
export function checkImplicitCalls(plan: Plan, searchScope: CallSearchScope): void {
  const { member } = plan.change;
  if (member.name === ".ctor") {
    if (mayTake(plan.change, 0)) for (const model of searchScope.models()) checkConstructions(plan, model);
    checkRecord(plan, member);
  } else if (member.kind === "property") {
    if (member.parameters.length === 1) for (const model of searchScope.models()) checkListPatterns(plan, model);
  } else if (isCalledByCompiler(plan.change.writtenName)) {
    checkPatternCalls(plan, searchScope);
  }
}

function refersTo({ symbols, candidateReason }: Occurrence, targets: readonly CodeSymbol[]): boolean {
  const keys = new Set(targets.map(symbolKey));
  return (
    candidateReason?.anyMember !== undefined ||
    [...symbols, ...(candidateReason?.candidates ?? [])].some((one) => keys.has(symbolKey(one)))
  );
}

/** Methods that the compiler finds by name, such as `GetEnumerator` for `foreach`. */
function checkPatternCalls(plan: Plan, searchScope: CallSearchScope): void {
  const { writtenName, family } = plan.change;
  // Elements in braces have arguments, and are edited as calls. All other calls of `Add` pass one.
  if (writtenName === "Add" && !mayTake(plan.change, 1)) return;
  const isEdited = (node: Node): boolean =>
    node.kind === "CollectionInitializerExpression" &&
    node.expressions.every(({ kind }) => kind === "ComplexElementInitializerExpression");
  for (const model of searchScope.models()) {
    if (!mayUseImplicitly(plan.codebase.textOf(model.path), writtenName)) continue;
    const uses = implicitOccurrences(model.binder, writtenName).filter(
      (use) => !isEdited(use.node) && refersTo(use, family.members),
    );
    for (const use of uses) plan.report(model.path, use, { code: "called-by-compiler" });
  }
}

/** `base()` is called without being written, and so is the constructor that a `new()` constraint asks for. */
function checkConstructions(plan: Plan, model: SemanticModel): void {
  const { member, family, additions } = plan.change;
  if (additions.some(({ value }) => value !== undefined)) {
    const uses = namelessOccurrences(model.binder, member).filter(
      (use) => use.kind === "implicit" && refersTo(use, family.members),
    );
    for (const use of uses) plan.report(model.path, use, { code: "called-by-compiler" });
  }
  if (member.parameters.length > 0 || member.accessibility !== "public") return;
  const needsIt = (parameters: readonly TypeParameterSymbol[], types: readonly Type[]): boolean =>
    parameters.some(
      ({ constraints }, index) => constraints.hasConstructor && isItsType(member, types.at(index - parameters.length)),
    );
  for (const node of model.tree.nodesOfKind("GenericName", "InvocationExpression")) {
    const use = node.kind === "GenericName" ? model.typeOf(node) : model.callOf(node);
    const owner = use?.kind === "named" ? use.definition : use?.kind === "call" ? use.symbol : undefined;
    if (
      owner &&
      "typeParameters" in owner &&
      use &&
      "typeArguments" in use &&
      needsIt(owner.typeParameters, use.typeArguments)
    ) {
      plan.report(model.path, node, { code: "called-by-compiler" });
    }
  }
}

function isItsType({ containingType }: MemberSymbol, type: Type | undefined): boolean {
  return type?.kind === "named" && symbolKey(type.definition) === symbolKey(containingType);
}

function checkListPatterns(plan: Plan, model: SemanticModel): void {
  const owners = plan.change.family.members.map(({ containingType }) => containingType);
  const counts = owners.flatMap((type) => [...type.members("Length"), ...type.members("Count")]);
  for (const use of ["Length", "Count"].flatMap((name) => implicitOccurrences(model.binder, name))) {
    if (use.node.kind === "ListPattern" && refersTo(use, counts))
      plan.report(model.path, use, { code: "called-by-compiler" });
  }
}

/** A record's positional parameters are also its properties, and the outputs of its `Deconstruct`. */
function checkRecord(plan: Plan, member: MemberSymbol): void {
  const { containingType: type, declarations, parameters } = member;
  const isPrimary = declarations.some(({ node }) => hasSlot(node, "members"));
  if (!(type instanceof SourceType && type.isRecord && isPrimary)) return;
  const reportUses = (made: readonly MemberSymbol[], isOutput: boolean): void => {
    const name = made[0]?.name;
    for (const model of name ? new CallSearchScope(plan.codebase, made).models(isOutput ? undefined : name) : []) {
      const uses = occurrencesOf(model.binder, name ?? "").filter(
        (use) => use.kind !== "declaration" && refersTo(use, made),
      );
      for (const use of uses)
        plan.report(model.path, use, { code: isOutput ? "called-by-compiler" : "parameter-used", detail: name });
    }
  };
  reportUses(
    type.members("Deconstruct").filter((one) => one.declarations.length === 0),
    true,
  );
  for (const { name } of plan.change.removals.flatMap((ordinal) => parameters[ordinal] ?? [])) {
    reportUses(
      type.members(name).filter((one) => one.declarations[0]?.node.kind === "Parameter"),
      false,
    );
  }
  plan.notes.add(
    `${type.name} is a record, so its ToString() and serializers will list its properties in the new order.`,
  );
}
