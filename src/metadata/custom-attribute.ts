import { BadImageError } from "./bad-image-error.ts";
import { ByteReader } from "./byte-reader.ts";
import type { MetadataRoot } from "./metadata-root.ts";
import { PRIMITIVE_NAMES, type PrimitiveValue, readFixedSizeValue } from "./primitives.ts";
import { decodeMethodSignature, splitModifiers, type TypeSignature } from "./signatures.ts";
import { isTokenOf, rowOf, type Token } from "./tokens.ts";
import type { TypeNames } from "./type-names.ts";

/** Undefined stands for a `typeof`, and for all that follows an enum of unknown size. */
export type AttributeValue = PrimitiveValue | undefined | readonly AttributeValue[];

/** The primitive, such as Int32, behind an enum. Only a compilation knows it for the enums of other assemblies. */
export type EnumLookup = (enumType: Token) => string | undefined;

const PROLOG = 1;
const NULL_STRING = 0xff;
const NULL_ARRAY = 0xffffffff;

/** One use of an attribute. Its arguments are decoded when they are asked for. */
export class CustomAttribute {
  /** The full name of its class. */
  readonly name: string;
  private readonly method: Token;

  constructor(
    private readonly metadata: MetadataRoot,
    typeNames: TypeNames,
    private readonly row: number,
  ) {
    this.method = metadata.table("CustomAttribute").get(row, "method");
    this.name = typeNames.nameOf(typeNames.declaringTypeOf(this.method)).fullName;
  }

  /** The constructor's arguments (ECMA-335 II.23.3). */
  arguments(lookUpEnum?: EnumLookup): AttributeValue[] {
    const methods = this.metadata.table(isTokenOf("MemberRef", this.method) ? "MemberRef" : "MethodDef");
    const { parameters } = decodeMethodSignature(methods.blob(rowOf(this.method), "signature"));
    if (parameters.length === 0) return [];
    const bytes = new ByteReader(this.metadata.table("CustomAttribute").blob(this.row, "value"), "an attribute");
    if (bytes.uint16() !== PROLOG) throw new BadImageError("an attribute has the wrong prolog");
    const reader = new ArgumentReader(bytes, lookUpEnum);
    return parameters.map((parameter) => reader.read(parameter));
  }
}

class ArgumentReader {
  /** Arguments carry no length, so one of unknown size hides where the others start. */
  private isLost = false;

  constructor(
    private readonly bytes: ByteReader,
    private readonly lookUpEnum: EnumLookup | undefined,
  ) {}

  read(parameter: TypeSignature): AttributeValue {
    if (this.isLost) return undefined;
    const { type } = splitModifiers(parameter);
    if (type.kind === "array") {
      const count = this.bytes.uint32();
      return count === NULL_ARRAY ? null : this.bytes.list(count, () => this.read(type.element));
    }
    if (type.kind === "primitive") {
      return this.primitive(type.name === "Object" ? PRIMITIVE_NAMES.get(this.bytes.uint8()) : type.name);
    }
    if (type.kind !== "named") return this.primitive(undefined);
    if (type.isValueType) return this.primitive(this.lookUpEnum?.(type.token));
    // The only other class that an attribute can take is System.Type, which is stored as its name.
    return this.string() === null ? null : undefined;
  }

  private primitive(name: string | undefined): AttributeValue {
    if (name === "String") return this.string();
    this.isLost = name === undefined;
    return this.isLost ? undefined : readFixedSizeValue(this.bytes, name);
  }

  private string(): string | null {
    if (this.bytes.peek() !== NULL_STRING) return this.bytes.take(this.bytes.compressed()).toString("utf8");
    this.bytes.skip(1);
    return null;
  }
}
