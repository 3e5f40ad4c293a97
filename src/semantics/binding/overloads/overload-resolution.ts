import { derivesFrom } from "../../symbols/hierarchy.ts";
import { substitute } from "../../symbols/substitution.ts";
import type { TypeSymbol } from "../../symbols/symbols.ts";
import { all } from "../../symbols/truth.ts";
import { hasSameShape, isIdentical } from "../../symbols/type-identity.ts";
import { partsOf, type Type } from "../../symbols/types.ts";
import { COMPILER_SERVICES, findAttribute, lambdaSignatureOf } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import type { FoundMember } from "../bound.ts";
import {
  betterCollectionType,
  betterConversion,
  dominance,
  firstPreference,
  type Preference,
  prefer,
} from "./better-conversion.ts";
import { type Candidate, candidatesFor, type Invocation, type Slot } from "./candidates.ts";

/**
 * Overload resolution (§12.6.4). One candidate is the answer, if it is applicable at all: see its `uncertainty`. None means
 * that no member applies, and several that the best of them cannot be told.
 */
export function resolveOverloads(
  binder: Binder,
  members: readonly FoundMember[],
  invocation: Invocation,
): readonly Candidate[] {
  const applicable = members.flatMap((member) => candidatesFor(binder, member, invocation));
  if (applicable.length < 2) return applicable;
  const lambdas = lambdasThatDiffer(applicable);
  const sound = applicable.filter((one) => !lambdas.some((index) => bindingFailureInBody(one, index)?.isError));
  const certain = sound.filter(({ uncertainty }) => uncertainty === "none");
  const contenders = sound.filter((one) => !certain.some((other) => outranks(binder, other, one, invocation)));
  const best = contenders.find(
    (one) =>
      one.uncertainty === "none" &&
      contenders.every(
        (other) => other === one || (!outranks(binder, other, one, invocation) && better(binder, one, other) === 1),
      ),
  );
  return best && !lambdas.some((index) => bindingFailureInBody(best, index)) ? [best] : contenders;
}

/** The arguments that are lambdas whose parameters get other types from other candidates, so that their bodies decide. */
function lambdasThatDiffer(candidates: readonly Candidate[]): number[] {
  return (candidates[0]?.slots ?? []).flatMap(({ argument: { value } }, index) => {
    if (value.kind !== "lambda" || !value.parameters?.some(({ type }) => !type)) return [];
    const [first = [], ...others] = candidates.map((candidate) => lambdaParameterTypes(candidate.slots[index]));
    const isAlike = (types: readonly Type[]): boolean =>
      types.every((type, at) => isIdentical(type, first[at] ?? type) !== false);
    return others.every(isAlike) ? [] : [index];
  });
}

function lambdaParameterTypes(slot: Slot | undefined): Type[] {
  return lambdaSignatureOf(slot?.type)?.parameters.map(({ type }) => type) ?? [];
}

function bindingFailureInBody({ slots }: Candidate, index: number): { readonly isError: boolean } | undefined {
  const lambda = slots[index]?.argument.value;
  return lambda?.kind === "lambda" ? lambda.bindingFailureWith(lambdaParameterTypes(slots[index])) : undefined;
}

/** Whether an applicable candidate removes another whatever the arguments: by being in a derived type, or by priority. */
function outranks(binder: Binder, one: Candidate, other: Candidate, { isReduced }: Invocation): boolean {
  const [ours, theirs] = [one.member.origin, other.member.origin];
  if (ours !== theirs) return !isReduced && hides(ours, theirs);
  return binder.compilation.languageVersion >= 13 && priorityOf(one) > priorityOf(other);
}

function hides(derived: TypeSymbol, base: TypeSymbol): boolean {
  if (derived.isStatic || base.isStatic) return false;
  if (base.fullName === "System.Object" || derivesFrom(derived, base)) return true;
  // On a type parameter, the members of its class constraint hide those of its interfaces.
  return derived.typeKind === "class" && base.typeKind === "interface" && derived.fullName !== "System.Object";
}

function priorityOf({ member }: Candidate): number {
  return Number(
    findAttribute(member.symbol.attributes, `${COMPILER_SERVICES}.OverloadResolutionPriorityAttribute`)?.arguments[0] ??
      0,
  );
}

/** Better function member (§12.6.4.3). */
function better(binder: Binder, first: Candidate, second: Candidate): Preference {
  const pairs = first.slots.flatMap((left, index) => {
    const right = second.slots[index];
    return right ? [[left, right] as const] : [];
  });
  const byArguments = dominance(
    pairs.map(([left, right]) => {
      if (left.argument.refKind === "ref" || left.argument.refKind === "out") return 0;
      return betterConversion(binder, left.argument.value, left.type, right.type);
    }),
  );
  if (byArguments !== 0) return byArguments === "mixed" ? 0 : byArguments;

  const both = (test: (candidate: Candidate) => boolean) => (): Preference => prefer(test(first), test(second));
  const isNormal = both(({ isExpanded }) => !isExpanded);
  const usesAllParameters = both((candidate) => usedCount(candidate) === pairs.length);
  const passesByValue = (): Preference =>
    undominated(pairs.map(([left, right]) => prefer(isPassedAsWritten(left), isPassedAsWritten(right))));
  const areAlike = all(pairs, ([left, right]) => isIdentical(left.type, right.type));
  if (areAlike === undefined) return undefined;
  const countsDiffer = usedCount(first) !== usedCount(second);
  if (!areAlike || countsDiffer) {
    return countsDiffer ? firstPreference(isNormal, usesAllParameters, passesByValue) : passesByValue();
  }
  return firstPreference(
    both(({ typeArguments }) => typeArguments.length === 0),
    isNormal,
    () =>
      first.isExpanded
        ? prefer(first.parameters.length > second.parameters.length, second.parameters.length > first.parameters.length)
        : 0,
    usesAllParameters,
    () => undominated(pairs.map(([left, right]) => moreSpecific(left.declared, right.declared))),
    passesByValue,
    () => betterParams(binder, first, second),
  );
}

/** How many parameters it has once `params` is expanded, those that take their defaults included. */
function usedCount({ parameters, slots, isExpanded }: Candidate): number {
  if (!isExpanded) return parameters.length;
  return parameters.length - 1 + slots.filter(({ parameter }) => parameter === parameters.at(-1)).length;
}

function isPassedAsWritten({ argument, parameter }: Slot): boolean {
  return (argument.refKind ?? "none") === parameter.refKind;
}

function undominated(preferences: readonly Preference[]): Preference {
  const result = dominance(preferences);
  return result === "mixed" ? 0 : result;
}

function moreSpecific(first: Type, second: Type): Preference {
  if (first.kind === "parameter" || second.kind === "parameter")
    return prefer(first.kind !== "parameter", second.kind !== "parameter");
  const others = partsOf(second);
  return hasSameShape(first, second)
    ? undominated(partsOf(first).map((part, index) => moreSpecific(part, others[index] ?? part)))
    : 0;
}

function betterParams(binder: Binder, first: Candidate, second: Candidate): Preference {
  const [left, right] = [first, second].map(({ isExpanded, parameters, map }) => {
    const rest = isExpanded ? parameters.at(-1) : undefined;
    return rest && substitute(rest.type, map);
  });
  return left && right && !isIdentical(left, right) ? betterCollectionType(binder, left, right) : 0;
}
