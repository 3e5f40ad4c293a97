import {
  type ExpressionSyntax,
  isType,
  isTypeDeclaration,
  type Node,
  type NodeOfKind,
  type TypeSyntax,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { type Bound, type FoundMember, type MethodGroup, typeOfBound, type Value } from "../../binding/bound.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { initializerNaming } from "../../binding/expressions/initializers.ts";
import { isInvoked } from "../../binding/expressions/member-access.ts";
import { patternNaming } from "../../binding/expressions/patterns.ts";
import { extendsTypeItself, extensionScopesAt } from "../../binding/lookup/extensions.ts";
import { hasThisAt, isInNameOf } from "../../binding/lookup/simple-names.ts";
import { meaningOf } from "../../binding/node-meaning.ts";
import { methodOfGroup } from "../../binding/node-symbols.ts";
import { displaySymbol } from "../../display/display-symbol.ts";
import { typeAround } from "../../symbols/source/declared-symbols.ts";
import type { CodeSymbol } from "../../symbols/symbols.ts";
import { type Type, type Unknown, unknown } from "../../symbols/types.ts";
import { changes, type Diagnostic, unproven } from "../verdict.ts";
import type { Equivalence } from "./equivalence.ts";
import {
  compareAnnotations,
  compareCalls,
  compareTypes,
  firstDiagnostic,
  isSameSymbol,
  simpleNameOf,
} from "./facts.ts";
import { checkNativeInteger } from "./native-integers.ts";
import type { Speculation } from "./speculation.ts";
import { checkWrittenNames } from "./written-names.ts";

/** A name, with or without qualifiers, or any other type. */
export type NameLike = TypeSyntax | NodeOfKind<"SimpleMemberAccessExpression">;

export function isNameLike(node: Node): node is NameLike {
  return isType(node) || node.kind === "SimpleMemberAccessExpression";
}

/** Two spellings of what should be one thing. */
interface Pair {
  readonly speculation: Speculation;
  readonly was: NameLike;
  readonly now: NameLike;
  /** What stands before their last dots is known to be the same. */
  readonly haveOneReceiver: boolean;
}

/** Whether two spellings refer to one thing. "contextual" where just one may be a variable or its type (§12.8.7.2). */
export function compareNames(
  speculation: Speculation,
  was: NameLike,
  now: NameLike,
  haveOneReceiver: boolean,
): Equivalence {
  const before = meaningOf(speculation.before.binder, was);
  const after = meaningOf(speculation.after.binder, now);
  if (!before || !after) return changes("a label would change");
  if (before.kind === "unknown") return unproven({ ...before, isError: false });
  const lost = after.kind === "type" && after.type.kind === "unknown" ? after.type : after;
  if (lost.kind === "unknown" && isSimplyAbsent(lost) && isKnown(before) && now.text !== "var")
    return changes(lost.reason);
  if (after.kind === "unknown") return unproven(after);
  const difference =
    compareMeanings({ speculation, was, now, haveOneReceiver }, readAs(before, after), readAs(after, before)) ??
    (haveOneReceiver ? undefined : checkWrittenNames(speculation, was, now));
  return difference ?? (mayBeType(was, before) === mayBeType(now, after) ? "same" : "contextual");
}

function isKnown(bound: Bound): boolean {
  return bound.kind !== "type" || bound.type.kind !== "unknown";
}

/** Whether a name is just not in scope. If `A.B` resolved and `B` does not, a missing reference cannot be the cause. */
function isSimplyAbsent({ reason }: Unknown): boolean {
  return /^the (name|type|attribute) \S+ was not found$/.test(reason);
}

/** In `Color Color; Color.M()`, the name may mean the type too, so its static overloads compete (§12.8.7.2). */
function mayBeType(node: NameLike, bound: Bound): boolean {
  if (bound.kind !== "value" || node.kind !== "IdentifierName") return false;
  if (bound.type.kind !== "unknown") return bound.isAlsoType === true;
  const { parent } = node;
  const isCalledOn = parent?.kind === "SimpleMemberAccessExpression" && isInvoked(parent);
  return isCalledOn && simpleNameOf(bound.type) === node.identifier.value;
}

function readAs(bound: Bound, other: Bound): Bound {
  const isType = bound.kind === "value" && bound.isAlsoType && other.kind === "type";
  return isType ? { kind: "type", type: bound.type } : bound;
}

function compareMeanings(pair: Pair, before: Bound, after: Bound): Diagnostic | undefined {
  if (before.kind === "type" && after.kind === "type") return compareNamedTypes(pair, before.type, after.type);
  if (before.kind === "namespace" && after.kind === "namespace" && before.symbol === after.symbol) return undefined;
  if (before.kind === "value" && after.kind === "value") return compareValues(pair, before, after);
  if (before.kind === "method-group" && after.kind === "method-group") return compareGroups(pair, before, after);
  return changes(`\`${pair.now.text}\` would mean something else`);
}

function compareNamedTypes({ speculation, was, now }: Pair, before: Type, after: Type): Diagnostic | undefined {
  const difference = compareTypes("the type", before, after);
  if (difference || was.text === "var" || now.text === "var") return difference;
  const native = checkNativeInteger(speculation.after.binder, after);
  if (native) return native;
  const isMarked = (node: Node, type: Type): boolean =>
    node.kind === "NullableType" && "annotation" in type && type.annotation === "nullable";
  return isMarked(was, before) === isMarked(now, after)
    ? compareAnnotations(before, after)
    : changes("the type would gain or lose a `?`");
}

function compareOwners(before: Type | undefined, after: Type | undefined): Diagnostic | undefined {
  return compareTypes("the member's type", before, after) ?? (before && after && compareAnnotations(before, after));
}

function compareValues(pair: Pair, before: Value, after: Value): Diagnostic | undefined {
  const { speculation, was, now } = pair;
  if (!before.symbol || !after.symbol)
    return was.text === now.text ? undefined : unproven(unknown(`\`${was.text}\` is only bound at run time`));
  if (!isSameSymbol(speculation, before.symbol, after.symbol))
    return changes(`\`${now.text}\` would be ${displaySymbol(after.symbol)}`);
  return compareOwners(before.containingType, after.containingType) ?? compareReceivers(pair, before.symbol);
}

function compareGroups(pair: Pair, before: MethodGroup, after: MethodGroup): Diagnostic | undefined {
  const { speculation, was, now } = pair;
  if (was.text !== now.text && hasDynamicArgument(speculation.before.binder, was))
    return unproven(unknown("the call is bound at run time"));
  if (before.receiver?.kind === "type" && isPrimaryParameter(after.receiver))
    return changes("the compiler may not tell the type from the parameter of the primary constructor (CS9106)");
  const [ours, theirs] = [closedMembersOf(before), closedMembersOf(after)];
  const haveSameRivals =
    ours?.length &&
    ours.length === theirs?.length &&
    ours.every(({ symbol }, index) => isSameSymbol(speculation, symbol, theirs[index]?.symbol ?? symbol));
  const typeArguments =
    before.typeArguments.length === after.typeArguments.length
      ? firstDiagnostic(before.typeArguments, (type, index) => compareOwners(type, after.typeArguments[index]))
      : undefined;
  if (typeArguments) return typeArguments;
  // Where the same overloads compete, whichever wins, it wins both times.
  if (haveSameRivals && before.typeArguments.length === after.typeArguments.length) {
    return firstDiagnostic(
      ours,
      ({ symbol, containingType }, index) =>
        compareOwners(containingType, theirs[index]?.containingType) ?? compareReceivers(pair, symbol),
    );
  }
  if (isInNameOf(was) && before.members.length > 0 && after.members.length > 0) return undefined;
  const chosen = methodOfGroup(speculation.before.binder, was, before);
  const difference = compareCalls(speculation, chosen, methodOfGroup(speculation.after.binder, now, after));
  return difference ?? (chosen.kind === "call" ? compareReceivers(pair, chosen.symbol, chosen.isReduced) : undefined);
}

function isPrimaryParameter(bound: Bound | undefined): boolean {
  const symbol = bound?.kind === "value" ? bound.symbol : undefined;
  return symbol?.kind === "parameter" && isTypeDeclaration(symbol.declarations[0]?.node.parent?.parent);
}

function hasDynamicArgument(binder: Binder, callee: ExpressionSyntax): boolean {
  const { parent } = callee;
  const args = parent?.kind === "InvocationExpression" ? parent.argumentList.arguments : [];
  return args.some(({ expression }) => typeOfBound(bind(binder, expression))?.kind === "dynamic");
}

/** The overloads that compete, where no extension or unknown base class can add to them. */
function closedMembersOf(group: MethodGroup): readonly FoundMember[] | undefined {
  const { binder, at, name, receiver, members, allows, gap } = group;
  const isUsable = (isStatic: boolean): boolean => allows !== (isStatic ? "instance" : "static");
  const isOpen = (receiver ? extensionScopesAt(binder, at, name) : []).some(
    (scope) => (scope.gap && isUsable(false)) || scope.members.some((member) => isUsable(extendsTypeItself(member))),
  );
  return gap || isOpen ? undefined : members.filter(({ symbol }) => isUsable(symbol.isStatic));
}

/** Of two different qualifiers, `this` is as good as none, and one type's name as good as another's. */
function compareReceivers(pair: Pair, symbol: CodeSymbol, isReduced = false): Diagnostic | undefined {
  const { speculation, was, now } = pair;
  if (pair.haveOneReceiver || was.text === now.text) return undefined;
  const { before, after } = speculation;
  const [ours, theirs] = [qualifierOf(before.binder, was), qualifierOf(after.binder, now)];
  const needsInstance = isReduced || ("isStatic" in symbol && !symbol.isStatic);
  const harmless = isInNameOf(was) ? ["none", "this", "type"] : ["none", needsInstance ? "this" : "type"];
  if (!harmless.includes(ours) || !harmless.includes(theirs))
    return changes(`\`${now.text}\` would be reached through something else`);
  // Before C# 12, `nameof(x.y)` needs an instance for `x` too.
  const isInOldNameOf = now.parent?.kind !== "Argument" && after.binder.compilation.languageVersion < 12;
  const usesThis = theirs === "this" || (theirs === "none" && needsInstance && (!isInNameOf(now) || isInOldNameOf));
  if (usesThis && !hasThisAt(now)) return changes("there is no `this` here");
  return theirs === "none" ? checkShadowedParameter(after.binder, now, symbol) : undefined;
}

function qualifierOf(binder: Binder, node: NameLike): "none" | "this" | "type" | "other" {
  if (node.kind === "QualifiedName") return "type";
  if (node.kind !== "SimpleMemberAccessExpression")
    return initializerNaming(node) || patternNaming(node) ? "other" : "none";
  if (node.expression.kind === "ThisExpression") return "this";
  const qualifier = bind(binder, node.expression);
  const isTypeName = qualifier.kind === "type" || (qualifier.kind === "value" && qualifier.isAlsoType);
  // Through a type parameter, a static member is chosen at run time.
  return isTypeName && qualifier.type.kind !== "parameter" ? "type" : "other";
}

/** CS9179: a bare name that finds an inherited member although a primary constructor has a parameter of that name. */
function checkShadowedParameter(binder: Binder, at: Node, symbol: CodeSymbol): Diagnostic | undefined {
  const type = typeAround(binder, at);
  const isInherited = type && "containingType" in symbol && symbol.containingType !== type;
  return isInherited && type.primaryParameters?.some(({ name }) => name === symbol.name)
    ? changes(`the compiler would warn that ${symbol.name} hides a parameter of the primary constructor`)
    : undefined;
}
