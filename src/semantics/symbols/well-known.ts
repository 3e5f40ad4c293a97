import { substitute, typeMapOf } from "./substitution.ts";
import type { AttributeUse, MethodSymbol, RefKind } from "./symbols.ts";
import type { NamedType, Type } from "./types.ts";

/** The types that have a keyword. */
export const KEYWORD_TYPES = {
  bool: "System.Boolean",
  byte: "System.Byte",
  char: "System.Char",
  decimal: "System.Decimal",
  double: "System.Double",
  float: "System.Single",
  int: "System.Int32",
  long: "System.Int64",
  nint: "System.IntPtr",
  nuint: "System.UIntPtr",
  object: "System.Object",
  sbyte: "System.SByte",
  short: "System.Int16",
  string: "System.String",
  uint: "System.UInt32",
  ulong: "System.UInt64",
  ushort: "System.UInt16",
  void: "System.Void",
} as const;

export type Keyword = keyof typeof KEYWORD_TYPES;

export function isKeyword(word: string): word is Keyword {
  return Object.hasOwn(KEYWORD_TYPES, word);
}

const KEYWORDS: ReadonlyMap<string, Keyword> = new Map(
  Object.keys(KEYWORD_TYPES)
    .filter(isKeyword)
    .map((keyword) => [KEYWORD_TYPES[keyword], keyword]),
);

export const NULLABLE = "System.Nullable`1";
export const SPAN = "System.Span`1";
export const READ_ONLY_SPAN = "System.ReadOnlySpan`1";
export const ENUMERABLE = "System.Collections.Generic.IEnumerable`1";
export const CLS_COMPLIANT = "System.CLSCompliantAttribute";
export const COMPILER_SERVICES = "System.Runtime.CompilerServices";

/** The generic interfaces that a one-dimensional array implements. */
export const ARRAY_INTERFACES: readonly string[] = [
  "IEnumerable",
  "ICollection",
  "IList",
  "IReadOnlyCollection",
  "IReadOnlyList",
].map((name) => `System.Collections.Generic.${name}\`1`);

export function keywordOf(type: Type | undefined): Keyword | undefined {
  return type?.kind === "named" ? KEYWORDS.get(type.definition.fullName) : undefined;
}

export function isNamed(type: Type | undefined, fullName: string): boolean {
  return type?.kind === "named" && type.definition.fullName === fullName;
}

export function isObject(type: Type | undefined): boolean {
  return isNamed(type, "System.Object");
}

export function isVoid(type: Type | undefined): boolean {
  return isNamed(type, "System.Void");
}

export function isInterface(type: Type | undefined): boolean {
  return type?.kind === "named" && type.definition.typeKind === "interface";
}

export function isEnum(type: Type | undefined): boolean {
  return type?.kind === "named" && type.definition.typeKind === "enum";
}

/** The first type argument, if the type is a construction of the named one. */
export function argumentOf(type: Type | undefined, fullName: string): Type | undefined {
  return type?.kind === "named" && type.definition.fullName === fullName ? type.typeArguments[0] : undefined;
}

/** `T` for the nullable value type `T?`. */
export function underlyingOf(type: Type | undefined): Type | undefined {
  return argumentOf(type, NULLABLE);
}

export function stripNullable(type: Type): Type {
  return underlyingOf(type) ?? type;
}

export function spanElementOf(type: Type | undefined): Type | undefined {
  return argumentOf(type, SPAN) ?? argumentOf(type, READ_ONLY_SPAN);
}

/** `D` for `Expression<D>`. */
export function quotedDelegateOf(type: Type | undefined): Type | undefined {
  return argumentOf(type, "System.Linq.Expressions.Expression`1");
}

/** All the elements of a tuple, also those past the seventh. */
export function tupleElementsOf(type: Type | undefined): readonly Type[] | undefined {
  if (type?.kind !== "named" || !type.definition.fullName.startsWith("System.ValueTuple`")) return undefined;
  if (type.typeArguments.length < 8) return type.typeArguments;
  const rest = tupleElementsOf(type.typeArguments[7]);
  return rest && [...type.typeArguments.slice(0, 7), ...rest];
}

export function findAttribute(attributes: readonly AttributeUse[], fullName: string): AttributeUse | undefined {
  if (attributes.length === 0) return undefined;
  const simpleName = fullName.slice(fullName.lastIndexOf(".") + 1);
  return attributes.find(({ name }) => name === fullName || name === simpleName);
}

/** What a delegate type takes and gives, with its type arguments put in. */
export interface DelegateSignature {
  readonly type: NamedType;
  readonly invoke: MethodSymbol;
  readonly parameters: readonly { readonly type: Type; readonly refKind: RefKind }[];
  readonly result: Type;
}

export function delegateSignatureOf(type: Type | undefined): DelegateSignature | undefined {
  if (type?.kind !== "named" || type.definition.typeKind !== "delegate") return undefined;
  const [invoke] = type.definition.members("Invoke");
  if (invoke?.kind !== "method") return undefined;
  const map = typeMapOf(type);
  const parameters = invoke.parameters.map(({ type, refKind }) => ({ type: substitute(type, map), refKind }));
  return { type, invoke, parameters, result: substitute(invoke.type, map) };
}

/** The signature that a lambda gets from a delegate type or an expression tree type. */
export function lambdaSignatureOf(type: Type | undefined): DelegateSignature | undefined {
  return delegateSignatureOf(quotedDelegateOf(type) ?? type);
}
