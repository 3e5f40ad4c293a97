import {
  type ExpressionSyntax,
  isAssignmentExpression,
  isExpression,
  isSimpleName,
  type Node,
} from "../../syntax/index.ts";
import { NONE } from "../../util/collections.ts";
import type { Call, UnresolvedCall } from "../binding/bound.ts";
import { value } from "../binding/bound.ts";
import { argumentsOf, isCallNode } from "../binding/expressions/calls.ts";
import { bind } from "../binding/expressions/expressions.ts";
import { initializedType } from "../binding/expressions/initializers.ts";
import { isInvoked } from "../binding/expressions/member-access.ts";
import { isInNameOf } from "../binding/lookup/simple-names.ts";
import { meaningOf } from "../binding/node-meaning.ts";
import { methodOfGroup } from "../binding/node-symbols.ts";
import { resolveGroup } from "../binding/overloads/method-groups.ts";
import { argumentListOf } from "../find-references/argument-lists.ts";
import { candidateReasonFor } from "../find-references/candidate-reasons.ts";
import { simpleNameOf } from "../find-references/member-links.ts";
import { hasNamelessUses, namelessOccurrences } from "../find-references/nameless-uses.ts";
import { calleeOf, referentOfName, wholeNameOf } from "../find-references/names.ts";
import type { CandidateReason } from "../find-references/occurrence.ts";
import { isSubstitute } from "../symbols/assembly-symbol.ts";
import type { MemberSymbol } from "../symbols/symbols.ts";
import { delegateSignatureOf, isNamed, isObject } from "../symbols/well-known.ts";
import type { SemanticModel } from "./semantic-model.ts";

/** A place that picks one overload, in one configuration. */
export interface Use {
  readonly model: SemanticModel;
  /** A node with arguments, or else a method group. */
  readonly node: Node;
  /** A method group is converted to a delegate or a pointer. */
  readonly isConversion: boolean;
  /** What it resolves to. Where that is a stand-in's member, which the real assembly may lack, also what it would without it. */
  readonly calls: readonly Call[];
  readonly candidateReason?: CandidateReason;
}

/** The places in a file that use some member of this one's name or sort. Only calls whose argument count passes are bound. */
export function usesIn(model: SemanticModel, member: MemberSymbol, mayTake: (count: number) => boolean): Use[] {
  const { tree } = model;
  const name = simpleNameOf(member);
  const named = tree.identifiers(name).flatMap(({ parent }) => {
    const isLabel = parent.parent?.kind === "NameColon" || parent.parent?.kind === "NameEquals";
    if (!isSimpleName(parent) || isLabel || isInNameOf(parent)) return [];
    const whole = wholeNameOf(parent);
    return isInvoked(whole) ? (whole.parent ?? []) : whole;
  });
  const elements = name === "Add" ? tree.nodesOfKind("ComplexElementInitializerExpression") : NONE;
  const nameless = hasNamelessUses(member) ? namelessOccurrences(model.binder, member) : NONE;
  return [
    ...new Set([...named, ...elements, ...nameless.filter(({ kind }) => kind === "call").map(({ node }) => node)]),
  ]
    .filter((node) => !hasArguments(node) || mayTake(argumentListOf(node).names.length))
    .map((node) => useAt(model, node))
    .filter(({ calls, candidateReason }) => calls.length > 0 || candidateReason);
}

function hasArguments(node: Node): boolean {
  return isCallNode(node) || node.kind === "ComplexElementInitializerExpression";
}

export function useAt(model: SemanticModel, node: Node): Use {
  const isConversion = !hasArguments(node);
  const site = { model, node, isConversion };
  const call = isConversion && isExpression(node) ? resolveConversion(model, node) : model.callOf(node);
  if (call?.kind === "call") return { ...site, calls: [call, ...withoutStandIns(model, node, call)] };
  return { ...site, calls: NONE, candidateReason: call && candidateReasonAt(model, node, call) };
}

function resolveConversion(model: SemanticModel, node: ExpressionSyntax): Call | UnresolvedCall | undefined {
  const bound = meaningOf(model.binder, node);
  if (bound?.kind === "method-group") return methodOfGroup(model.binder, node, bound);
  return bound?.kind === "unknown" && mayBecomeDelegate(model, node) ? bound : undefined;
}

function mayBecomeDelegate(model: SemanticModel, node: ExpressionSyntax): boolean {
  const { parent } = node;
  if (isAssignmentExpression(parent) && parent.left === node) return false;
  const target = model.targetTypeOf(node);
  if (!target)
    return (
      parent?.kind === "EqualsValueClause" || parent?.kind === "AddressOfExpression" || parent?.kind === "Argument"
    );
  return (
    target.kind === "unknown" ||
    delegateSignatureOf(target) !== undefined ||
    isObject(target) ||
    isNamed(target, "System.Delegate")
  );
}

function candidateReasonAt({ binder }: SemanticModel, node: Node, cause: UnresolvedCall): CandidateReason | undefined {
  if (isCallNode(node)) return calleeOf(binder, node).candidateReason;
  if (node.kind === "ComplexElementInitializerExpression") {
    return candidateReasonFor(binder, {
      at: node,
      name: "Add",
      receiver: value(initializedType(binder, node.parent)),
      cause,
    });
  }
  const name = node.children().findLast(isSimpleName) ?? node;
  return isSimpleName(name) ? referentOfName(binder, name).candidateReason : undefined;
}

export function isStandIn({ containingType }: MemberSymbol): boolean {
  return isSubstitute(containingType.assembly);
}

/** The member in source that a stand-in's member hides, as a newer framework's method hides a polyfill. */
function withoutStandIns({ binder }: SemanticModel, node: Node, call: Call): Call[] {
  if (!isStandIn(call.symbol) || node.kind !== "InvocationExpression") return [];
  const group = bind(binder, node.expression);
  if (group.kind !== "method-group") return [];
  const members = group.members.filter(({ symbol }) => !isStandIn(symbol));
  const other = resolveGroup({ ...group, members, gap: undefined }, argumentsOf(binder, node));
  return other.kind === "call" && !isStandIn(other.symbol) ? [other] : [];
}
