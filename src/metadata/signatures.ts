import { BadImageError } from "./bad-image-error.ts";
import { ByteReader } from "./byte-reader.ts";
import { PRIMITIVE_NAMES } from "./primitives.ts";
import { TYPE_DEF_OR_REF } from "./schema.ts";
import { decodeIndex, isTokenOf, type Token } from "./tokens.ts";

/** A type as ECMA-335 II.23.2.12 stores it, with other types referred to by token. */
export type TypeSignature =
  | NamedSignature
  | { readonly kind: "primitive"; readonly name: string }
  | { readonly kind: "array"; readonly element: TypeSignature; readonly rank: number }
  | { readonly kind: "pointer" | "by-reference"; readonly element: TypeSignature }
  | { readonly kind: "modified"; readonly element: TypeSignature; readonly modifier: Token }
  | { readonly kind: "type-parameter" | "method-parameter"; readonly index: number }
  | { readonly kind: "function-pointer"; readonly method: MethodSignature };

export interface NamedSignature {
  readonly kind: "named";
  /** A TypeDef or a TypeRef. */
  readonly token: Token;
  readonly isValueType: boolean;
  readonly typeArguments: readonly TypeSignature[];
}

/** That of a method, a property or a function pointer. */
export interface MethodSignature {
  readonly convention: number;
  readonly result: TypeSignature;
  readonly parameters: readonly TypeSignature[];
}

const Element = {
  Pointer: 0x0f,
  ByReference: 0x10,
  ValueType: 0x11,
  Class: 0x12,
  TypeParameter: 0x13,
  Array: 0x14,
  GenericInstance: 0x15,
  FunctionPointer: 0x1b,
  Vector: 0x1d,
  MethodParameter: 0x1e,
  RequiredModifier: 0x1f,
  OptionalModifier: 0x20,
} as const;
const CONVENTION_MASK = 0x0f;
const GENERIC_FLAG = 0x10;
const MAX_RANK = 32;
/** Far beyond any real signature, and well within the stack. */
const MAX_DEPTH = 200;

export function decodeTypeSignature(blob: Buffer): TypeSignature {
  return readType(new ByteReader(blob, "a signature"), 0);
}

export function decodeFieldSignature(blob: Buffer): TypeSignature {
  return readType(new ByteReader(blob, "a signature", 1), 0);
}

export function decodeMethodSignature(blob: Buffer): MethodSignature {
  return readMethod(new ByteReader(blob, "a signature"), 0);
}

/** The custom modifiers at the head of a type, and the type behind them. */
export function splitModifiers(signature: TypeSignature): { modifiers: Token[]; type: TypeSignature } {
  const modifiers: Token[] = [];
  let type = signature;
  for (; type.kind === "modified"; type = type.element) modifiers.push(type.modifier);
  return { modifiers, type };
}

function readMethod(reader: ByteReader, depth: number): MethodSignature {
  const header = reader.uint8();
  if (header & GENERIC_FLAG) reader.compressed();
  const count = reader.compressed();
  const result = readType(reader, depth);
  const parameters = reader.list(count, () => readType(reader, depth));
  return { convention: header & CONVENTION_MASK, result, parameters };
}

function readType(reader: ByteReader, depth: number): TypeSignature {
  if (depth > MAX_DEPTH) throw new BadImageError("a signature is nested too deeply");
  const code = reader.uint8();
  const name = PRIMITIVE_NAMES.get(code);
  if (name) return { kind: "primitive", name };
  const inner = (): TypeSignature => readType(reader, depth + 1);
  switch (code) {
    case Element.Class:
    case Element.ValueType:
      return readNamed(reader, code);
    case Element.GenericInstance:
      return { ...readNamed(reader, reader.uint8()), typeArguments: reader.list(reader.compressed(), inner) };
    case Element.TypeParameter:
      return { kind: "type-parameter", index: reader.compressed() };
    case Element.MethodParameter:
      return { kind: "method-parameter", index: reader.compressed() };
    case Element.Vector:
      return { kind: "array", element: inner(), rank: 1 };
    case Element.Array:
      return { kind: "array", element: inner(), rank: readArrayShape(reader) };
    case Element.Pointer:
      return { kind: "pointer", element: inner() };
    case Element.ByReference:
      return { kind: "by-reference", element: inner() };
    case Element.FunctionPointer:
      return { kind: "function-pointer", method: readMethod(reader, depth + 1) };
    case Element.RequiredModifier:
    case Element.OptionalModifier:
      return { kind: "modified", modifier: decodeIndex(TYPE_DEF_OR_REF, reader.compressed()), element: inner() };
    default:
      throw new BadImageError(`a signature holds the unknown element ${code}`);
  }
}

function readNamed(reader: ByteReader, code: number): NamedSignature {
  const token = decodeIndex(TYPE_DEF_OR_REF, reader.compressed());
  if (token === 0 || isTokenOf("TypeSpec", token)) throw new BadImageError("a signature names no type");
  return { kind: "named", token, isValueType: code === Element.ValueType, typeArguments: [] };
}

/** Returns the rank. The sizes and lower bounds that follow it mean nothing to C#. */
function readArrayShape(reader: ByteReader): number {
  const rank = reader.compressed();
  if (rank < 1 || rank > MAX_RANK) throw new BadImageError(`an array has ${rank} dimensions`);
  // A signed number is as long as the unsigned one that its bytes spell.
  const skipNumbers = (): unknown => reader.list(reader.compressed(), () => reader.compressed());
  skipNumbers();
  skipNumbers();
  return rank;
}
