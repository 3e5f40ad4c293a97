import { BadImageError } from "./bad-image-error.ts";
import { ByteReader } from "./byte-reader.ts";
import { CustomAttribute } from "./custom-attribute.ts";
import type { MetadataRoot } from "./metadata-root.ts";
import { PRIMITIVE_NAMES, type PrimitiveValue, readFixedSizeValue } from "./primitives.ts";
import { decodeFieldSignature, decodeMethodSignature, type MethodSignature, type TypeSignature } from "./signatures.ts";
import { mapRows, type RowRange } from "./table.ts";
import { isTokenOf, rowOf, type Token, tokenOf } from "./tokens.ts";
import type { TypeNames } from "./type-names.ts";

/** Enough of a row to decide whether to read the rest of it. */
export interface Entry {
  readonly token: Token;
  readonly name: string;
  readonly flags: number;
}

export interface ParameterEntry extends Entry {
  /** From 1; 0 describes the result. */
  readonly sequence: number;
}

export interface Accessor {
  /** One of `AccessorFlags`. */
  readonly role: number;
  readonly method: Entry;
}

/** An interface that a type lists, or a constraint. `token` is the row that carries its attributes. */
export interface TypeLink {
  readonly token: Token;
  readonly type: Token;
}

type EntryTable = "TypeDef" | "Field" | "MethodDef" | "Property" | "Event" | "Param" | "GenericParam";

const NO_ROWS: RowRange = { start: 1, end: 1 };
const NULL_REFERENCE = 0x12;

/** The types of an assembly and their parts, by token. Every method may throw `BadImageError`. */
export class Definitions {
  constructor(
    private readonly metadata: MetadataRoot,
    private readonly typeNames: TypeNames,
  ) {}

  type(token: Token): Entry {
    return this.entry("TypeDef", rowOf(token));
  }

  /** The type or method that a definition belongs to; 0 for a top-level type. */
  ownerOf(token: Token): Token {
    const { metadata, typeNames } = this;
    const row = rowOf(token);
    if (isTokenOf("TypeDef", token)) return typeNames.nameOf(token).enclosing;
    if (isTokenOf("MethodDef", token)) return typeNames.declaringTypeOf(token);
    if (isTokenOf("Field", token)) return tokenOf("TypeDef", metadata.table("TypeDef").ownerOf("fields", row));
    if (isTokenOf("Param", token)) return tokenOf("MethodDef", metadata.table("MethodDef").ownerOf("parameters", row));
    if (isTokenOf("GenericParam", token)) return metadata.table("GenericParam").get(row, "owner");
    const [accessor] = this.accessorsOf(token);
    return accessor ? typeNames.declaringTypeOf(accessor.method.token) : 0;
  }

  /** 0 for an interface and for System.Object. */
  baseTypeOf(type: Token): Token {
    return this.metadata.table("TypeDef").get(rowOf(type), "extends");
  }

  interfacesOf(type: Token): TypeLink[] {
    const table = this.metadata.table("InterfaceImpl");
    return table
      .rowsWhere("class", rowOf(type))
      .map((row) => ({ token: tokenOf("InterfaceImpl", row), type: table.get(row, "interface") }));
  }

  nestedTypesOf(type: Token): Entry[] {
    const table = this.metadata.table("NestedClass");
    return table.rowsWhere("enclosing", rowOf(type)).map((row) => this.entry("TypeDef", table.get(row, "nested")));
  }

  fieldsOf(type: Token): Entry[] {
    const rows = this.metadata.table("TypeDef").run(rowOf(type), "fields", this.metadata.table("Field"));
    return this.entries("Field", rows);
  }

  methodsOf(type: Token): Entry[] {
    const rows = this.metadata.table("TypeDef").run(rowOf(type), "methods", this.metadata.table("MethodDef"));
    return this.entries("MethodDef", rows);
  }

  /** Those of every type. Letter case does not count. */
  methodsNamed(name: string): Entry[] {
    const table = this.metadata.table("MethodDef");
    const wanted = name.toLowerCase();
    const isWanted = (text: string): boolean => text.length === wanted.length && text.toLowerCase() === wanted;
    return mapRows(table.allRows, (row) => row)
      .filter((row) => isWanted(table.string(row, "name")))
      .map((row) => this.entry("MethodDef", row));
  }

  propertiesOf(type: Token): Entry[] {
    const map = this.metadata.table("PropertyMap");
    const [row] = map.rowsWhere("parent", rowOf(type));
    return this.entries("Property", row ? map.run(row, "properties", this.metadata.table("Property")) : NO_ROWS);
  }

  eventsOf(type: Token): Entry[] {
    const map = this.metadata.table("EventMap");
    const [row] = map.rowsWhere("parent", rowOf(type));
    return this.entries("Event", row ? map.run(row, "events", this.metadata.table("Event")) : NO_ROWS);
  }

  accessorsOf(propertyOrEvent: Token): Accessor[] {
    const table = this.metadata.table("MethodSemantics");
    return table.rowsWhere("association", propertyOrEvent).map((row) => ({
      role: table.get(row, "semantics"),
      method: this.entry("MethodDef", table.get(row, "method")),
    }));
  }

  /** A parameter with no name and no attributes may have no entry. */
  parametersOf(method: Token): ParameterEntry[] {
    const table = this.metadata.table("Param");
    const rows = this.metadata.table("MethodDef").run(rowOf(method), "parameters", table);
    return mapRows(rows, (row) => ({ ...this.entry("Param", row), sequence: table.get(row, "sequence") }));
  }

  /** Those of a nested type start with copies of the ones of the types around it. */
  genericParametersOf(typeOrMethod: Token): Entry[] {
    const rows = this.metadata.table("GenericParam").rowsWhere("owner", typeOrMethod);
    return rows.map((row) => this.entry("GenericParam", row));
  }

  constraintsOf(genericParameter: Token): TypeLink[] {
    const table = this.metadata.table("GenericParamConstraint");
    return table
      .rowsWhere("owner", rowOf(genericParameter))
      .map((row) => ({ token: tokenOf("GenericParamConstraint", row), type: table.get(row, "constraint") }));
  }

  /** The types whose methods this one implements or overrides by a MethodImpl row, whatever its name. */
  typesImplementedBy(method: Token): Token[] {
    const table = this.metadata.table("MethodImpl");
    return table.rowsWhere("body", method).map((row) => this.typeNames.declaringTypeOf(table.get(row, "declaration")));
  }

  fieldSignature(field: Token): TypeSignature {
    return decodeFieldSignature(this.metadata.table("Field").blob(rowOf(field), "signature"));
  }

  methodSignature(method: Token): MethodSignature {
    return decodeMethodSignature(this.metadata.table("MethodDef").blob(rowOf(method), "signature"));
  }

  propertySignature(property: Token): MethodSignature {
    return decodeMethodSignature(this.metadata.table("Property").blob(rowOf(property), "signature"));
  }

  eventSignature(event: Token): TypeSignature {
    return this.typeNames.signatureOf(this.metadata.table("Event").get(rowOf(event), "type"));
  }

  /** The value of a literal field (ECMA-335 II.22.9). */
  constantOf(field: Token): PrimitiveValue {
    const table = this.metadata.table("Constant");
    const [row] = table.rowsWhere("parent", field);
    if (!row) throw new BadImageError("a constant has no value");
    const code = table.get(row, "type");
    if (code === NULL_REFERENCE) return null;
    const [name, value] = [PRIMITIVE_NAMES.get(code), table.blob(row, "value")];
    return name === "String"
      ? value.toString("utf16le")
      : readFixedSizeValue(new ByteReader(value, "a constant"), name);
  }

  attributesOf(owner: Token): CustomAttribute[] {
    const rows = this.metadata.table("CustomAttribute").rowsWhere("parent", owner);
    return rows.map((row) => new CustomAttribute(this.metadata, this.typeNames, row));
  }

  private entries(table: EntryTable, rows: RowRange): Entry[] {
    return mapRows(rows, (row) => this.entry(table, row));
  }

  private entry(name: EntryTable, row: number): Entry {
    const table = this.metadata.table(name);
    return { token: tokenOf(name, row), name: table.string(row, "name"), flags: table.get(row, "flags") };
  }
}
