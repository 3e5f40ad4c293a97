import { cached } from "../../../util/caches.ts";
import { NONE } from "../../../util/collections.ts";
import { canHoldNull, MAYBE_NULL, NOT_NULL, type NullState, stateOf } from "../../symbols/annotations.ts";
import type { Constant, MemberSymbol, ParameterSymbol } from "../../symbols/symbols.ts";
import { type Type, withAnnotation } from "../../symbols/types.ts";

type Promiser = MemberSymbol | ParameterSymbol;
type Arguments = readonly (Constant | undefined)[];

/** The attributes of System.Diagnostics.CodeAnalysis that the compiler's flow analysis reads. */
type Clause =
  | "AllowNull"
  | "DisallowNull"
  | "DoesNotReturn"
  | "DoesNotReturnIf"
  | "MaybeNull"
  | "MaybeNullWhen"
  | "MemberNotNull"
  | "MemberNotNullWhen"
  | "NotNull"
  | "NotNullIfNotNull"
  | "NotNullWhen";

const contracts = new WeakMap<Promiser, readonly { readonly clause: string; readonly values: Arguments }[]>();

/** The arguments of each use of an attribute. An attribute whose type does not resolve is matched by its name alone. */
export function usesOf(symbol: Promiser | undefined, clause: Clause): readonly Arguments[] {
  if (!symbol) return NONE;
  const contract = cached(contracts, symbol, () =>
    symbol.attributes.flatMap((use) => {
      const name = /^(?:System\.Diagnostics\.CodeAnalysis\.)?(\w*(?:Null|Return)\w*)Attribute$/.exec(use.name)?.[1];
      return name ? [{ clause: name, values: use.arguments }] : [];
    }),
  );
  return contract.length === 0 ? NONE : contract.filter((use) => use.clause === clause).map(({ values }) => values);
}

export function has(symbol: Promiser | undefined, clause: Clause): boolean {
  return usesOf(symbol, clause).length > 0;
}

/** The state that the attributes promise for what comes out of a member or parameter, given what the call returns. */
export function promisedState(symbol: Promiser | undefined, outcome?: boolean): NullState | undefined {
  const holds = (clause: Clause): boolean => usesOf(symbol, clause).some(([when]) => when === outcome);
  if (has(symbol, "NotNull") || holds("NotNullWhen")) return NOT_NULL;
  return has(symbol, "MaybeNull") || holds("MaybeNullWhen") ? MAYBE_NULL : undefined;
}

export function outgoingState(symbol: Promiser | undefined, type: Type, outcome?: boolean): NullState {
  return canHoldNull(type) ? (promisedState(symbol, outcome) ?? stateOf(type)) : NOT_NULL;
}

/** The type of what may go into a member or parameter. */
export function incomingType(symbol: Promiser | undefined, type: Type): Type {
  if (has(symbol, "DisallowNull")) return withAnnotation(type, "not-null");
  return has(symbol, "AllowNull") ? withAnnotation(type, "nullable") : type;
}

/** The state in which a parameter, or the `value` of a setter, arrives. */
export function incomingState(symbol: Promiser | undefined, type: Type): NullState {
  return has(symbol, "DisallowNull") ? NOT_NULL : stateOf(incomingType(symbol, type));
}

/** The names of the members that are not null once this one returns, with this outcome if one is given. */
export function membersSetBy(symbol: MemberSymbol, outcome?: boolean): string[] {
  const conditional = usesOf(symbol, "MemberNotNullWhen").filter(([when]) => when === outcome);
  return [...usesOf(symbol, "MemberNotNull"), ...conditional].flat().filter((name) => typeof name === "string");
}
