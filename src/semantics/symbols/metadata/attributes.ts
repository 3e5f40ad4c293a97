import type { AttributeValue, CustomAttribute } from "../../../metadata/custom-attribute.ts";
import type { Constant } from "../symbols.ts";
import type { Annotation } from "../types.ts";
import { COMPILER_SERVICES } from "../well-known.ts";

/** The attributes in which compilers record what ECMA-335 has no place for. */
export const Known = {
  decimalConstant: `${COMPILER_SERVICES}.DecimalConstantAttribute`,
  defaultMember: "System.Reflection.DefaultMemberAttribute",
  dynamic: `${COMPILER_SERVICES}.DynamicAttribute`,
  extension: `${COMPILER_SERVICES}.ExtensionAttribute`,
  extensionMarker: `${COMPILER_SERVICES}.ExtensionMarkerAttribute`,
  indexerName: `${COMPILER_SERVICES}.IndexerNameAttribute`,
  internalsVisibleTo: `${COMPILER_SERVICES}.InternalsVisibleToAttribute`,
  isByRefLike: `${COMPILER_SERVICES}.IsByRefLikeAttribute`,
  isReadOnly: `${COMPILER_SERVICES}.IsReadOnlyAttribute`,
  isUnmanaged: `${COMPILER_SERVICES}.IsUnmanagedAttribute`,
  nullable: `${COMPILER_SERVICES}.NullableAttribute`,
  nullableContext: `${COMPILER_SERVICES}.NullableContextAttribute`,
  paramArray: "System.ParamArrayAttribute",
  paramCollection: `${COMPILER_SERVICES}.ParamCollectionAttribute`,
  requiresLocation: `${COMPILER_SERVICES}.RequiresLocationAttribute`,
  tupleElementNames: `${COMPILER_SERVICES}.TupleElementNamesAttribute`,
} as const;

export type Attributes = readonly CustomAttribute[];

export function hasAttribute(attributes: Attributes, name: string): boolean {
  return attributes.some((attribute) => attribute.name === name);
}

/** A contract from which the compiler's flow analysis learns that something is not null. */
export function rulesOutNull(name: string): boolean {
  return /^System\.Diagnostics\.CodeAnalysis\.((Member)?NotNull|DoesNotReturn)/.test(name);
}

/** Undefined where there is no such attribute. */
export function argumentsOf(attributes: Attributes, name: string): readonly AttributeValue[] | undefined {
  return attributes.find((attribute) => attribute.name === name)?.arguments();
}

export function isList(value: AttributeValue): value is readonly AttributeValue[] {
  return Array.isArray(value);
}

/** As they would be written in source, where a last array is nearly always `params`. */
export function plainArguments(values: readonly AttributeValue[]): (Constant | undefined)[] {
  const last = values.at(-1);
  const written = isList(last) ? [...values.slice(0, -1), ...last] : values;
  return written.map((value) => (isList(value) ? undefined : value));
}

/** A byte of NullableAttribute or NullableContextAttribute. */
export function annotationOf(value: AttributeValue): Annotation {
  if (value === 1n) return "not-null";
  return value === 2n ? "nullable" : "oblivious";
}

/** The annotation of the types within a type or method that have no NullableAttribute of their own. */
export function nullableContextOf(attributes: Attributes, around: Annotation): Annotation {
  const context = argumentsOf(attributes, Known.nullableContext);
  return context ? annotationOf(context[0]) : around;
}

export function decimalConstantOf(attributes: Attributes): number | undefined {
  const parts = argumentsOf(attributes, Known.decimalConstant)?.filter((part) => typeof part === "bigint");
  if (!parts) return undefined;
  const [scale, sign, ...words] = parts;
  const digits = words.reduce((high, word) => (high << 32n) | BigInt.asUintN(32, word), 0n);
  return Number(`${sign ? "-" : ""}${digits}e-${scale}`);
}
