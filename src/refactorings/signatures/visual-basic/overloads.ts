import type { MemberSymbol, Type } from "../../../semantics/index.ts";
import { typeParametersOf } from "../../../semantics/symbols/overriding.ts";
import { lambdaSignatureOf } from "../../../semantics/symbols/well-known.ts";
import type { Argument, Mention, Parameter } from "../../../syntax/visual-basic/index.ts";

/** What can be known of a method without binding Visual Basic. */
export interface Overload {
  readonly symbol?: MemberSymbol;
  readonly parameters: readonly (Parameter & { readonly type?: Type })[];
  readonly isExtension: boolean;
}

/** What the names in one file stand for. All are in lower case. */
export interface Scope {
  readonly aliases: readonly string[];
  isDataType(name: string): boolean;
}

export function overloadOf(symbol: MemberSymbol): Overload {
  const parameters = symbol.parameters.map(({ name, isOptional, isParams, type }) => ({
    name: name.toLowerCase(),
    isOptional,
    isParams,
    type,
  }));
  return { symbol, parameters, isExtension: symbol.kind === "method" && symbol.isExtension };
}

/** The ordinal of each argument's parameter, for each form in which the overload could take the call. */
export function fitsOf(overload: Overload, call: Mention, scope: Scope): number[][] {
  const { symbol, isExtension } = overload;
  if (symbol && call.typeArgumentCount > typeParametersOf(symbol).length && !call.isCreation) return [];
  const isReduced = isExtension && !(symbol && call.qualifier === symbol.containingType.name.toLowerCase());
  const firsts = [...(!symbol || mayBeMemberOf(call, symbol, scope.aliases) ? [0] : []), ...(isReduced ? [1] : [])];
  return firsts
    .map((first) => match(overload, call.arguments, first, scope))
    .filter((ordinals) => ordinals !== undefined);
}

/** A static class is reached by its name alone, and a sealed type's members through no other type but `Object`. */
function mayBeMemberOf(call: Mention, { containingType: owner }: MemberSymbol, aliases: readonly string[]): boolean {
  const mayBeOwner = (name: string | undefined): boolean =>
    name === undefined || name === owner.name.toLowerCase() || aliases.includes(name);
  if (owner.isStatic) return mayBeOwner(call.qualifier);
  if (!owner.isSealed || owner.typeKind === "delegate" || call.isCreation) return true;
  const type = call.receiverType();
  return mayBeOwner(type) || type === "object";
}

function match({ parameters }: Overload, args: readonly Argument[], first: number, scope: Scope): number[] | undefined {
  const last = parameters.length - 1;
  const ordinals = args.map(({ name }, index) => {
    if (name !== undefined) return parameters.findIndex((one) => one.name === name);
    return parameters[last]?.isParams ? Math.min(first + index, last) : first + index;
  });
  const isGiven = (ordinal: number): boolean => ordinal < first || ordinals.includes(ordinal);
  if (!parameters.every(({ isOptional, isParams }, ordinal) => isOptional || isParams || isGiven(ordinal)))
    return undefined;
  const fits = args.every((argument, index) => {
    const parameter = parameters[ordinals[index] ?? -1];
    return parameter && (parameter.isParams || mayConvert(argument, parameter.type, scope));
  });
  return fits ? ordinals : undefined;
}

/** Only what tells callbacks from data is checked. A lambda without parameters converts to a delegate that has some. */
function mayConvert(argument: Argument, type: Type | undefined, scope: Scope): boolean {
  const { lambdaParameterCount } = argument;
  if (type?.kind !== "named" && type?.kind !== "array") return true;
  const count = lambdaSignatureOf(type)?.parameters.length;
  if (lambdaParameterCount === undefined) return count === undefined || !isData(argument, scope);
  if (count !== undefined) return lambdaParameterCount === 0 || lambdaParameterCount === count;
  return type.kind === "named" && /^(Object|ICloneable|\w*Delegate|\w*Expression)$/.test(type.definition.name);
}

function isData(argument: Argument, scope: Scope): boolean {
  const type = argument.type();
  return (
    argument.form() === "literal" || (type !== undefined && !scope.aliases.includes(type) && scope.isDataType(type))
  );
}
