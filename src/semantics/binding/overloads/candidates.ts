import type { Node } from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { isPlainValueType, isReferenceType, isRefLike } from "../../symbols/hierarchy.ts";
import { typeParametersOf } from "../../symbols/overriding.ts";
import { substitute, type TypeMap, typeMap, typeMapOf } from "../../symbols/substitution.ts";
import type { ParameterSymbol, TypeParameterSymbol } from "../../symbols/symbols.ts";
import { all, and, or } from "../../symbols/truth.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { parameterType, type Truth, type Type } from "../../symbols/types.ts";
import { lambdaSignatureOf, tupleElementsOf } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Argument, type FoundMember, typeOfBound } from "../bound.ts";
import { collectionElementType } from "../conversions/collections.ts";
import { converts, isStringHandler } from "../conversions/conversions.ts";
import {
  hasReferenceConversion,
  hasReferenceOrBoxingConversion,
  hasSpanConversion,
  isSubtype,
} from "../conversions/standard-conversions.ts";
import { inferTypeArguments } from "./inference.ts";

/** One use of a set of overloads. */
export interface Invocation {
  readonly at: Node;
  readonly arguments: readonly Argument[];
  readonly typeArguments: readonly Type[];
  /** The first argument is the receiver of an extension member. */
  readonly isReduced?: boolean;
  /** A conversion to a delegate takes no optional or expanded parameters, and only reference conversions. */
  readonly purpose?: "call" | "conversion";
}

/** An argument as one candidate takes it. */
export interface Slot {
  readonly argument: Argument;
  readonly parameter: ParameterSymbol;
  /** The parameter's type, or its elements' where `params` is expanded, before the method's type arguments are put in. */
  readonly declared: Type;
  readonly type: Type;
}

/** A member that is, or may be, applicable (§12.6.4.2). */
export interface Candidate {
  readonly member: FoundMember;
  readonly parameters: readonly ParameterSymbol[];
  readonly slots: readonly Slot[];
  readonly typeArguments: readonly Type[];
  readonly map: TypeMap;
  readonly isExpanded: boolean;
  /** Which conversion is unknown, if any: that of a lambda's result, or that of an argument itself. */
  readonly uncertainty: "none" | "result" | "argument";
}

/** The member in its normal form or else in its expanded form; both, where the first only may be applicable. */
export function candidatesFor(binder: Binder, member: FoundMember, invocation: Invocation): Candidate[] {
  const normal = tryForm(binder, member, invocation, false);
  const last = member.symbol.parameters.at(-1);
  const { languageVersion, assembly } = binder.compilation;
  // Before C# 13, another assembly's `params` gathers arguments only in an array.
  const isUnderstood = languageVersion >= 13 || member.symbol.containingType.assembly === assembly;
  const gathers = last?.isParams && (isUnderstood || last.type.kind === "array");
  const mayExpand = gathers && invocation.purpose !== "conversion" && normal?.uncertainty !== "none";
  const expanded = mayExpand ? tryForm(binder, member, invocation, true) : undefined;
  return [normal, expanded].filter((candidate) => candidate !== undefined);
}

/** The parameter of each argument by position and name alone (§12.6.2.2). Undefined where they do not correspond. */
export function matchParameters(
  parameters: readonly ParameterSymbol[],
  args: readonly Pick<Argument, "name">[],
  isExpanded: boolean,
): ParameterSymbol[] | undefined {
  const rest = isExpanded ? parameters.at(-1) : undefined;
  const matched: ParameterSymbol[] = [];
  let isOutOfPlace = false;
  for (const [index, { name }] of args.entries()) {
    const parameter = name === undefined ? (parameters[index] ?? rest) : parameters.find((one) => one.name === name);
    if (!parameter || (name === undefined && isOutOfPlace)) return undefined;
    if (matched.includes(parameter) && (parameter !== rest || name !== undefined)) return undefined;
    isOutOfPlace ||= name !== undefined && parameter !== parameters[index];
    matched.push(parameter);
  }
  return parameters.every((one) => matched.includes(one) || one === rest || one.isOptional) ? matched : undefined;
}

function tryForm(
  binder: Binder,
  member: FoundMember,
  invocation: Invocation,
  isExpanded: boolean,
): Candidate | undefined {
  const { symbol, containingType } = member;
  const block = symbol.containingType.typeKind === "extension" ? symbol.containingType : undefined;
  const parameters = block?.extensionParameter ? [block.extensionParameter, ...symbol.parameters] : symbol.parameters;
  const typeParameters = block ? [...block.typeParameters, ...typeParametersOf(symbol)] : typeParametersOf(symbol);
  const matched = matchParameters(parameters, invocation.arguments, isExpanded);
  if (!matched || (invocation.purpose === "conversion" && matched.length < parameters.length)) return undefined;

  const outer = typeMapOf(containingType);
  const open: Omit<Slot, "type">[] = [];
  for (const [index, argument] of invocation.arguments.entries()) {
    const parameter = matched[index];
    const isGathered = isExpanded && parameter === parameters.at(-1);
    const declared =
      parameter && (isGathered ? collectionElementType(binder, invocation.at, parameter.type) : parameter.type);
    if (!parameter || !declared || !hasRightShape(argument, parameter, declared, invocation.isReduced && index === 0))
      return undefined;
    open.push({ argument, parameter, declared });
  }
  const typeArguments =
    invocation.typeArguments.length > 0
      ? invocation.typeArguments
      : inferFromArguments(binder, typeParameters, open, outer);
  if (typeArguments?.length !== typeParameters.length) return undefined;
  const map = typeMap(typeParameters, typeArguments, outer);
  const slots = open.map((slot) => ({ ...slot, type: substitute(slot.declared, map) }));
  const uncertainty = uncertaintyOf(binder, slots, invocation, satisfiesConstraints(binder, typeParameters, map));
  return uncertainty && { member, parameters, slots, typeArguments, map, isExpanded, uncertainty };
}

/** What rules a candidate out before any type is inferred. */
function hasRightShape(
  { value, refKind = "none" }: Argument,
  parameter: ParameterSymbol,
  type: Type,
  isReceiver?: boolean,
): boolean {
  if (value.kind === "lambda" && value.parameters) {
    const signature = lambdaSignatureOf(type);
    if (signature && signature.parameters.length !== value.parameters.length) return false;
  }
  if (refKind === parameter.refKind || isReceiver) return true;
  if (parameter.refKind === "in" || parameter.refKind === "ref readonly") return refKind !== "out";
  return (
    refKind === "none" &&
    parameter.refKind === "ref" &&
    value.kind === "value" &&
    value.isInterpolated === true &&
    isStringHandler(type)
  );
}

/** A type parameter as a variable of inference. */
class TypeVariable implements TypeParameterSymbol {
  readonly kind = "type-parameter";
  readonly metadataToken = 0;
  readonly declarations = NONE;
  readonly name: string;
  readonly owner: TypeParameterSymbol["owner"];
  readonly ordinal: number;
  readonly variance = "none";

  constructor(private readonly parameter: TypeParameterSymbol) {
    ({ name: this.name, owner: this.owner, ordinal: this.ordinal } = parameter);
  }

  get constraints(): TypeParameterSymbol["constraints"] {
    return this.parameter.constraints;
  }
}

/** The type arguments that a call leaves out. Undefined where inference fails. */
export function inferFromArguments(
  binder: Binder,
  typeParameters: readonly TypeParameterSymbol[],
  slots: readonly Omit<Slot, "type">[],
  outer: TypeMap,
): readonly Type[] | undefined {
  if (typeParameters.length === 0) return NONE;
  // Inside a generic method its own type parameters are ordinary types, so the variables are fresh copies.
  const variables = typeParameters.map((parameter) => new TypeVariable(parameter));
  const map = typeMap(
    typeParameters,
    variables.map((variable) => parameterType(variable)),
    outer,
  );
  const inputs = slots.map(({ argument, parameter, declared }) => ({
    value: argument.value,
    type: substitute(declared, map),
    refKind: parameter.refKind,
  }));
  return inferTypeArguments(binder, variables, inputs);
}

function uncertaintyOf(
  binder: Binder,
  slots: readonly Slot[],
  invocation: Invocation,
  constraints: Truth,
): Candidate["uncertainty"] | undefined {
  if (constraints === false) return undefined;
  let uncertainty: Candidate["uncertainty"] = constraints ? "none" : "result";
  // Lambdas come last, so that their bodies are not bound for a candidate that fails anyway.
  for (const slot of slots.toSorted((left, right) => Number(isLambda(left)) - Number(isLambda(right)))) {
    const fits = argumentFits(binder, slot, invocation, slot === slots[0] && invocation.isReduced === true);
    if (fits === false) return undefined;
    if (fits === undefined && uncertainty !== "argument")
      uncertainty = isLambda(slot) && lambdaSignatureOf(slot.type) ? "result" : "argument";
  }
  return uncertainty;
}

function isLambda({ argument }: Slot): boolean {
  return argument.value.kind === "lambda";
}

function argumentFits(binder: Binder, { argument, type }: Slot, { purpose }: Invocation, isReceiver: boolean): Truth {
  const { value, refKind = "none" } = argument;
  const given = typeOfBound(value);
  if (isReceiver) return given !== undefined && isValidReceiver(binder, given, type);
  if (refKind !== "none") return value.kind === "inferred" || (given !== undefined && isIdentical(given, type));
  if (purpose === "conversion" && given) return hasReferenceConversion(binder.compilation, given, type);
  return converts(binder, value, type);
}

/** §12.8.10.3: a receiver takes no numeric or user-defined conversion. */
function isValidReceiver(binder: Binder, given: Type, type: Type): Truth {
  const [sources, targets] = [tupleElementsOf(given), tupleElementsOf(type)];
  if (sources && sources.length === targets?.length) {
    return all(sources, (source, index) => isValidReceiver(binder, source, targets[index] ?? source));
  }
  const { compilation } = binder;
  return or(hasReferenceOrBoxingConversion(compilation, given, type), hasSpanConversion(compilation, given, type));
}

/** §8.4.5. A candidate whose constraints fail is no candidate, from C# 7.3. */
export function satisfiesConstraints(
  binder: Binder,
  typeParameters: readonly TypeParameterSymbol[],
  map: TypeMap,
): Truth {
  return all(typeParameters, (parameter) => {
    const type = map.get(parameter);
    if (!type || type.kind === "pointer") return false;
    const { primary, types, allowsRefStruct, hasConstructor } = parameter.constraints;
    if (isRefLike(type) && !allowsRefStruct) return false;
    const isRightKind = primary.startsWith("class")
      ? isReferenceType(type)
      : (primary !== "struct" && primary !== "unmanaged") || isPlainValueType(type);
    const inherits = all(types, (constraint) => isSubtype(binder.compilation, type, substitute(constraint, map)));
    return and(and(isRightKind, inherits), !hasConstructor || hasDefaultConstructor(type));
  });
}

function hasDefaultConstructor(type: Type): Truth {
  if (isPlainValueType(type)) return true;
  if (type.kind === "parameter") return type.definition.constraints.hasConstructor;
  if (type.kind !== "named") return type.kind === "unknown" ? undefined : type.kind === "dynamic";
  const constructors = type.definition.isAbstract ? NONE : type.definition.members(".ctor");
  return constructors.some(({ parameters, accessibility }) => parameters.length === 0 && accessibility === "public");
}
