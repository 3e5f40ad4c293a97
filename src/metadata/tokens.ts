import { BadImageError } from "./bad-image-error.ts";
import { type CodedIndex, TableId, type TableName } from "./schema.ts";

/** A table's number in the top byte and a row, counted from 1, in the others. Zero refers to nothing. */
export type Token = number;

const ROW_MASK = 0xffffff;

export function tokenOf(table: TableName, row: number): Token {
  return (TableId[table] << 24) | row;
}

export function rowOf(token: Token): number {
  return token & ROW_MASK;
}

export function isTokenOf(table: TableName, token: Token): boolean {
  return token >>> 24 === TableId[table];
}

export function tagBits(index: CodedIndex): number {
  return 32 - Math.clz32(index.length - 1);
}

export function decodeIndex(index: CodedIndex, value: number): Token {
  const bits = tagBits(index);
  const row = value >>> bits;
  if (row === 0) return 0;
  const table = index[value & ((1 << bits) - 1)];
  if (table === undefined || row > ROW_MASK) throw new BadImageError("a reference points to no table");
  return tokenOf(table, row);
}

export function encodeIndex(index: CodedIndex, token: Token): number {
  return (rowOf(token) << tagBits(index)) | index.findIndex((table) => table && isTokenOf(table, token));
}
