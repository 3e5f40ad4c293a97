import type { ExpressionSyntax } from "../../../syntax/index.ts";
import { displayType } from "../../symbols/display-type.ts";
import { substitute, substituteNamed } from "../../symbols/substitution.ts";
import { isSameType } from "../../symbols/type-identity.ts";
import { type Type, type Unknown, unknown, unknownPartOf } from "../../symbols/types.ts";
import type { Binder } from "../binder.ts";
import {
  type Argument,
  type Call,
  type FoundMember,
  type MethodGroup,
  typeOfBound,
  type UnresolvedCall,
  value,
} from "../bound.ts";
import { extendsTypeItself, extensionScopesAt } from "../lookup/extensions.ts";
import type { Candidate, Invocation } from "./candidates.ts";
import { resolveOverloads } from "./overload-resolution.ts";

/** What one step of the search found: the group's own members, or one scope's extensions. */
interface Step {
  readonly candidates: readonly Candidate[];
  readonly isReduced: boolean;
}

/**
 * The member that a group calls: one of its own, or else an extension (§12.8.10). Since the code is taken to compile,
 * a candidate that only may apply is the answer where nothing else could be.
 */
export function resolveGroup(
  group: MethodGroup,
  args: readonly Argument[],
  purpose: Invocation["purpose"] = "call",
): Call | UnresolvedCall {
  const { binder, at, name, typeArguments, allows } = group;
  const invocation: Invocation = { at, arguments: args, typeArguments, purpose };
  const usable = group.members.filter(({ symbol }) => allows !== (symbol.isStatic ? "instance" : "static"));
  const steps: Step[] = [{ candidates: resolveOverloads(binder, usable, invocation), isReduced: false }];
  const isSettled = (): boolean =>
    steps.some(({ candidates }) => candidates.some(({ uncertainty }) => uncertainty === "none"));
  // An override stands for the member of a base class, so that class's other overloads compete with it.
  const ownIsFinal =
    isSettled() && steps.every(({ candidates }) => candidates.every(({ member }) => !member.symbol.isOverride));
  if (group.gap && !ownIsFinal) return group.gap;

  let gap: Unknown | undefined;
  const receiver = group.receiver?.kind === "type" ? value(group.receiver.type) : group.receiver;
  const receivers = receiver ? [{ value: receiver }] : [];
  for (const scope of receiver && !isSettled() ? extensionScopesAt(binder, at, name) : []) {
    const members = scope.members.filter((member) => allows !== (extendsTypeItself(member) ? "instance" : "static"));
    const reduced = { ...invocation, arguments: [...receivers, ...args], isReduced: true };
    const candidates = resolveOverloads(binder, members, reduced);
    if (gap && candidates.length > 0) return gap;
    steps.push({ candidates, isReduced: true });
    // A package that is missing is not taken to rival a known method, unless an argument may be of that package's types.
    const found = steps.flatMap((step) => step.candidates);
    const mayRival = found.length === 0 || found.every(({ uncertainty }) => uncertainty === "argument");
    if (mayRival && allows !== "static") gap ??= scope.gap;
    if (isSettled()) break;
  }
  const found = steps.filter(({ candidates }) => candidates.length > 0);
  const candidates = found.flatMap((step) => step.candidates);
  if (gap) return { ...unknown(whyUnresolved(name, args, candidates, gap)), candidates: symbolsOf(candidates) };
  return conclude(binder, name, args, candidates, found[0]?.isReduced ?? false);
}

/** The best of members that have no extensions, such as constructors and indexers. */
export function resolveMembers(
  binder: Binder,
  name: string,
  members: readonly FoundMember[],
  invocation: Invocation,
): Call | UnresolvedCall {
  return conclude(binder, name, invocation.arguments, resolveOverloads(binder, members, invocation), false);
}

function conclude(
  binder: Binder,
  name: string,
  args: readonly Argument[],
  candidates: readonly Candidate[],
  isReduced: boolean,
): Call | UnresolvedCall {
  const [first] = candidates;
  if (!first) {
    const isError = !binder.compilation.input.libraries.hasGaps;
    return { kind: "unknown", reason: `no overload of ${name} takes these arguments`, isError, candidates: [] };
  }
  if (candidates.length === 1) return toCall(first, isReduced);
  const type = resultOf(first);
  const agree = candidates.every((other) => isSameType(resultOf(other), type));
  const argumentTypes = new Map<ExpressionSyntax, Type>();
  for (const { argument, type } of first.slots) {
    const takesIt = ({ slots }: Candidate): boolean =>
      slots.some((slot) => slot.argument === argument && isSameType(slot.type, type));
    if (argument.expression && candidates.every(takesIt)) argumentTypes.set(argument.expression, type);
  }
  const reason = whyUnresolved(name, args, candidates);
  return { ...unknown(reason), candidates: symbolsOf(candidates), type: agree ? type : undefined, argumentTypes };
}

function symbolsOf(candidates: readonly Candidate[]): UnresolvedCall["candidates"] {
  return candidates.map(({ member }) => member.symbol);
}

function whyUnresolved(
  name: string,
  args: readonly Argument[],
  candidates: readonly Candidate[],
  gap?: Unknown,
): string {
  const types = [
    ...args.map((argument) => typeOfBound(argument.value)),
    ...candidates.flatMap(({ slots }) => slots.map(({ type }) => type)),
  ];
  const cause = types.map((type) => type && unknownPartOf(type)).find(Boolean) ?? gap;
  const owner = candidates[0] ? ` of ${displayType(candidates[0].member.containingType)}` : "";
  return cause?.reason ?? `no one overload of ${name}${owner} is best`;
}

function resultOf({ member, map }: Candidate): Type {
  return substitute(member.symbol.type, map);
}

function toCall(candidate: Candidate, isReduced: boolean): Call {
  const { member, slots, typeArguments, isExpanded, map } = candidate;
  const { symbol } = member;
  const isInBlock = symbol.containingType.typeKind === "extension";
  return {
    kind: "call",
    symbol,
    containingType: isInBlock ? substituteNamed(member.containingType, map) : member.containingType,
    typeArguments: isInBlock ? typeArguments.slice(symbol.containingType.typeParameters.length) : typeArguments,
    arguments: slots
      .slice(isReduced ? 1 : 0)
      .map(({ argument, parameter, type }) => ({ expression: argument.expression, parameter, type })),
    isExpanded,
    isReduced,
    type: resultOf(candidate),
  };
}
