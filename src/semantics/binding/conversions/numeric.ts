import type { Keyword } from "../../symbols/well-known.ts";

/** The implicit numeric conversions (§10.2.3). */
const WIDENINGS: Partial<Record<Keyword, readonly Keyword[]>> = {
  sbyte: ["short", "int", "nint", "long", "float", "double", "decimal"],
  byte: ["short", "ushort", "int", "uint", "nint", "nuint", "long", "ulong", "float", "double", "decimal"],
  short: ["int", "nint", "long", "float", "double", "decimal"],
  ushort: ["int", "uint", "nint", "nuint", "long", "ulong", "float", "double", "decimal"],
  char: ["ushort", "int", "uint", "nint", "nuint", "long", "ulong", "float", "double", "decimal"],
  int: ["nint", "long", "float", "double", "decimal"],
  uint: ["nuint", "long", "ulong", "float", "double", "decimal"],
  nint: ["long", "float", "double", "decimal"],
  nuint: ["ulong", "float", "double", "decimal"],
  long: ["float", "double", "decimal"],
  ulong: ["float", "double", "decimal"],
  float: ["double"],
  double: [],
  decimal: [],
};

/** A native integer's constants are those of 32 bits. */
const INTEGERS: Partial<Record<Keyword, { readonly bits: number; readonly isSigned: boolean }>> = {
  sbyte: { bits: 8, isSigned: true },
  byte: { bits: 8, isSigned: false },
  short: { bits: 16, isSigned: true },
  ushort: { bits: 16, isSigned: false },
  char: { bits: 16, isSigned: false },
  int: { bits: 32, isSigned: true },
  uint: { bits: 32, isSigned: false },
  nint: { bits: 32, isSigned: true },
  nuint: { bits: 32, isSigned: false },
  long: { bits: 64, isSigned: true },
  ulong: { bits: 64, isSigned: false },
};

export function isNumeric(keyword: Keyword | undefined): boolean {
  return keyword !== undefined && keyword in WIDENINGS;
}

export function isIntegral(keyword: Keyword | undefined): boolean {
  return keyword !== undefined && keyword in INTEGERS;
}

export function isSigned(keyword: Keyword | undefined): boolean {
  return keyword !== undefined && INTEGERS[keyword]?.isSigned === true;
}

export function bitsOf(keyword: Keyword | undefined): number {
  return (keyword && INTEGERS[keyword]?.bits) ?? 64;
}

export function widens(from: Keyword | undefined, to: Keyword | undefined): boolean {
  return from !== undefined && to !== undefined && WIDENINGS[from]?.includes(to) === true;
}

/** The value as an integral type holds it, without checking for overflow. */
export function wrap(value: bigint, keyword: Keyword | undefined): bigint {
  return isSigned(keyword) ? BigInt.asIntN(bitsOf(keyword), value) : BigInt.asUintN(bitsOf(keyword), value);
}
