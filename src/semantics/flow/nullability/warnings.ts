import {
  type ExpressionSyntax,
  hasSlot,
  isAccessorDeclaration,
  isCommonForEachStatement,
  isKind,
  isMemberDeclaration,
  type Node,
} from "../../../syntax/index.ts";
import { constantOf } from "../../binding/bound.ts";
import { functionAround } from "../../binding/conversions/target-types.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { nullableContextAt } from "../../binding/lookup/nullable-context.ts";
import { parametersOf } from "../../binding/lookup/simple-names.ts";
import { bindType } from "../../binding/lookup/type-syntax.ts";
import { callOfNode, symbolDeclaredBy, symbolOfNode } from "../../binding/node-symbols.ts";
import { annotationOf, MAYBE_NULL, NOT_NULL, stateOf } from "../../symbols/annotations.ts";
import { isPlainValueType } from "../../symbols/hierarchy.ts";
import { memberDeclaredBy } from "../../symbols/source/declared-symbols.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import type { MemberSymbol, ParameterSymbol } from "../../symbols/symbols.ts";
import { underlyingOf } from "../../symbols/well-known.ts";
import { canMatch, inputOf } from "../pattern-matching.ts";
import { allOf, anyOf, conditionOf, isNull, negation } from "../pattern-tests.ts";
import { has, membersSetBy, promisedState } from "./contracts.ts";
import { membersBuiltBy } from "./entry.ts";
import { memberSlot, membersNamed } from "./members.ts";
import type { NullableWalker, Value } from "./nullable-walker.ts";
import type { LocalState } from "./state.ts";

export interface NullWarning {
  readonly node: Node;
  /** For a warning at an exit, the member or parameter that may be null there. */
  readonly name?: string;
}

/** All that the compiler would warn about in a root that has been walked: conversions, dereferences and exits. */
export function nullWarningsOf(walker: NullableWalker, root: Node): NullWarning[] {
  const dereferenced = [...walker.values].filter(
    ([node, value]) => value.state !== NOT_NULL && needsValue(walker, node, value),
  );
  const found: NullWarning[] = [...walker.warnings.keys(), ...dereferenced.map(([node]) => node)].map((node) => ({
    node,
  }));
  return [...found, ...brokenPromises(walker, root)].filter(
    ({ node }) => nullableContextAt(walker.binder, node).warnings,
  );
}

function needsValue({ binder }: NullableWalker, node: ExpressionSyntax, { type, state }: Value): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (parent.kind === "CastExpression") {
    const target = bindType(binder, parent.type);
    return !!isPlainValueType(target) || (annotationOf(target) === "not-null" && state === MAYBE_NULL);
  }
  if (parent.kind === "SwitchExpression") {
    const input = inputOf(binder, node);
    const handled = parent.arms.filter(({ whenClause }) => !whenClause).map((arm) => conditionOf(binder, arm, input));
    return canMatch(binder, allOf(isNull(input), negation(anyOf(handled)))) !== false;
  }
  if (parent.kind === "SimpleAssignmentExpression")
    return parent.right === node && isKind(parent.left, "TupleExpression", "DeclarationExpression");
  if (!hasSlot(parent, "expression") || parent.expression !== node) return false;
  if (parent.kind === "SimpleMemberAccessExpression") {
    if (underlyingOf(type)) return parent.name.text === "Value";
    const call = parent.parent && callOfNode(binder, parent.parent);
    if (call?.kind === "call" && call.isReduced) return false;
    const member = symbolOfNode(binder, parent);
    return !member || !("isOverride" in member) || !(member.isStatic || member.containingType.typeKind === "extension");
  }
  return (
    isCommonForEachStatement(parent) ||
    isKind(parent, "ElementAccessExpression", "InvocationExpression", "AwaitExpression", "WithExpression") ||
    isKind(parent, "SpreadElement", "LockStatement", "ThrowStatement", "ThrowExpression")
  );
}

/** What a constructor, an `out` parameter or an attribute such as `NotNullWhen` promises, and an exit does not keep. */
function brokenPromises(walker: NullableWalker, root: Node): NullWarning[] {
  const { binder, exits } = walker;
  const declaration = isAccessorDeclaration(root) ? root.parent?.parent : root;
  const symbol = declaration && isMemberDeclaration(declaration) ? memberDeclaredBy(binder, declaration) : undefined;
  const isFirst = root.kind === "ConstructorDeclaration" && root.initializer?.kind !== "ThisConstructorInitializer";
  const built = isFirst ? membersBuiltBy(walker, root).filter(mustBeInitialized) : [];
  const parameters = parametersOf(root).filter(({ attributeLists }) => attributeLists.length > 0);
  const nullAt = (state: LocalState, outcome?: boolean): string[] => {
    const promised = symbol ? membersNamed(symbol, membersSetBy(symbol, outcome)) : [];
    const members = [...built, ...promised].filter(
      (member) =>
        state.get(memberSlot(walker, walker.self, member) ?? walker.self, stateOf(member.type)) === MAYBE_NULL,
    );
    const variables = parameters.flatMap((node) => {
      const own = symbolDeclaredBy(binder, node);
      if (own?.kind !== "parameter") return [];
      const isPromised =
        promisedState(own, outcome) === NOT_NULL || (outcome !== undefined && isUnexcused(own, outcome));
      return isPromised && state.get(walker.slotOf(own.declarations[0]?.node), stateOf(own.type)) === MAYBE_NULL
        ? [own]
        : [];
    });
    return [...members, ...variables].map(({ name }) => name);
  };
  const states = [exits.end, ...exits.branches.values()];
  const names = states.flatMap((state) => nullAt(state));
  if (has(symbol, "DoesNotReturn") && states.some(({ isReachable }) => isReachable)) names.push("DoesNotReturn");
  for (const [node, { split }] of walker.values) {
    if (!isKind(node.parent, "ReturnStatement", "ArrowExpressionClause") || functionAround(node) !== root) continue;
    const constant = constantOf(bind(binder, node));
    if (typeof constant === "boolean") names.push(...nullAt(exits.branches.get(node.parent) ?? exits.end, constant));
    else if (split && split.whenTrue !== split.whenFalse)
      names.push(...nullAt(split.whenTrue, true), ...nullAt(split.whenFalse, false));
  }
  return [...new Set(names)].map((name) => ({ node: root, name }));
}

/** `[MaybeNullWhen(false)] out T value` may be null only when the result is false. */
function isUnexcused(parameter: ParameterSymbol, outcome: boolean): boolean {
  const isPlain = annotationOf(parameter.type) === "not-null";
  return isPlain && has(parameter, "MaybeNullWhen") && promisedState(parameter, outcome) === undefined;
}

/** Whether a field, an event or an auto-property must not be null once its object is constructed (CS8618). */
export function mustBeInitialized(member: MemberSymbol): boolean {
  if (annotationOf(member.type) !== "not-null" || has(member, "MaybeNull") || has(member, "AllowNull")) return false;
  return !isRequired(member);
}

export function isRequired({ declarations, attributes }: MemberSymbol): boolean {
  const node = declarations[0]?.node;
  const owner = node?.kind === "VariableDeclarator" ? node.parent?.parent : node;
  if (owner) return hasSlot(owner, "modifiers") && hasModifier(owner, "required");
  return attributes.some(({ name }) => name.endsWith(".RequiredMemberAttribute"));
}
