import { BadImageError } from "./bad-image-error.ts";
import type { ByteReader } from "./byte-reader.ts";

/** The types of the System namespace that signatures refer to by a code (ECMA-335 II.23.1.16). */
export const PRIMITIVE_NAMES: ReadonlyMap<number, string> = new Map([
  [0x01, "Void"],
  [0x02, "Boolean"],
  [0x03, "Char"],
  [0x04, "SByte"],
  [0x05, "Byte"],
  [0x06, "Int16"],
  [0x07, "UInt16"],
  [0x08, "Int32"],
  [0x09, "UInt32"],
  [0x0a, "Int64"],
  [0x0b, "UInt64"],
  [0x0c, "Single"],
  [0x0d, "Double"],
  [0x0e, "String"],
  [0x16, "TypedReference"],
  [0x18, "IntPtr"],
  [0x19, "UIntPtr"],
  [0x1c, "Object"],
]);

/** Integers and characters are bigints, so that no 64-bit value loses digits. */
export type PrimitiveValue = bigint | number | string | boolean | null;

const READERS = new Map<string, (reader: ByteReader) => PrimitiveValue>([
  ["Boolean", (reader) => reader.uint8() !== 0],
  ["Char", (reader) => BigInt(reader.uint16())],
  ["SByte", (reader) => BigInt(reader.take(1).readInt8())],
  ["Byte", (reader) => BigInt(reader.uint8())],
  ["Int16", (reader) => BigInt(reader.take(2).readInt16LE())],
  ["UInt16", (reader) => BigInt(reader.uint16())],
  ["Int32", (reader) => BigInt(reader.take(4).readInt32LE())],
  ["UInt32", (reader) => BigInt(reader.uint32())],
  ["Int64", (reader) => reader.take(8).readBigInt64LE()],
  ["UInt64", (reader) => reader.take(8).readBigUInt64LE()],
  ["Single", (reader) => reader.take(4).readFloatLE()],
  ["Double", (reader) => reader.take(8).readDoubleLE()],
]);

/** A boolean, character or number, which constants and attribute arguments store alike. */
export function readFixedSizeValue(reader: ByteReader, primitiveName: string | undefined): PrimitiveValue {
  const read = READERS.get(primitiveName ?? "");
  if (!read) throw new BadImageError("a value is of a type that cannot be constant");
  return read(reader);
}
