import { FieldFlags, hasFlag, TypeFlags } from "../../../metadata/flags.ts";
import { isTokenOf, type Token } from "../../../metadata/tokens.ts";
import { withoutArity } from "../../../metadata/type-names.ts";
import { groupBy, NONE } from "../../../util/collections.ts";
import type { AssemblySymbol } from "../assembly-symbol.ts";
import type {
  Accessibility,
  AttributeUse,
  MemberSymbol,
  ParameterSymbol,
  TypeKind,
  TypeParameterSymbol,
  TypeSymbol,
} from "../symbols.ts";
import { TypeSymbolBase } from "../type-symbol-base.ts";
import { type NamedType, type Type, type Unknown, withAnnotation } from "../types.ts";
import { type Attributes, hasAttribute, Known, nullableContextOf } from "./attributes.ts";
import { rejectCycle } from "./cycles.ts";
import { extensionMarkersOf, isExtensionGrouping, isExtensionMarker, receiverOf } from "./extension-blocks.ts";
import { ImportedTypeParameter } from "./imported-type-parameter.ts";
import type { Importer } from "./importer.ts";
import { listMembers, type MemberEntry } from "./member-list.ts";
import { decodeType, type Scope } from "./type-decoder.ts";

/** By the visibility bits of ECMA-335 II.23.1.15. */
const ACCESSIBILITIES: readonly Accessibility[] = [
  "internal",
  "public",
  "public",
  "private",
  "protected",
  "internal",
  "private protected",
  "protected internal",
];

const KINDS_BY_BASE = new Map<string, TypeKind>([
  ["System.ValueType", "struct"],
  ["System.Enum", "enum"],
  ["System.MulticastDelegate", "delegate"],
]);

interface Bases {
  readonly baseType: NamedType | Unknown | undefined;
  readonly interfaces: readonly (NamedType | Unknown)[];
}

export function isStaticClass(flags: number): boolean {
  return hasFlag(flags, TypeFlags.Abstract) && hasFlag(flags, TypeFlags.Sealed);
}

export class ImportedType extends TypeSymbolBase implements TypeSymbol {
  readonly name: string;
  readonly metadataToken: Token;
  readonly declarations = NONE;
  readonly typeKind: TypeKind;
  readonly fullName: string;
  readonly namespace: string;
  readonly containingType: ImportedType | undefined;
  readonly assembly: AssemblySymbol;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly isRefLike: boolean;
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly extensionParameter: ParameterSymbol | undefined;
  readonly scope: Scope;
  private readonly flags: number;
  private readonly ownAttributes: Attributes;
  private attributeUses: readonly AttributeUse[] | undefined;
  private isDamaged = false;
  private decodedBases: Bases | undefined;
  private blocks: readonly TypeSymbol[] | undefined;
  private nested: ReadonlyMap<string, readonly { readonly token: Token }[]> | undefined;
  private entries: ReadonlyMap<string, readonly MemberEntry[]> | undefined;
  private readonly memberSymbols = new Map<string, readonly MemberSymbol[]>();

  constructor(
    private readonly importer: Importer,
    token: Token,
    enclosing: ImportedType | undefined,
  ) {
    super();
    const entry = importer.definitions.type(token);
    this.name = withoutArity(entry.name);
    this.metadataToken = token;
    this.flags = entry.flags;
    this.ownAttributes = importer.definitions.attributesOf(token);
    ({ fullName: this.fullName, namespace: this.namespace } = importer.typeNames.nameOf(token));
    const isBlock = enclosing !== undefined && isExtensionMarker(entry, enclosing.name);
    this.typeKind = isBlock ? "extension" : this.readTypeKind();
    this.containingType = isBlock ? enclosing.containingType : enclosing;
    this.assembly = importer.symbol;
    this.accessibility = ACCESSIBILITIES[this.flags & TypeFlags.VisibilityMask] ?? "private";
    this.isStatic = !isBlock && isStaticClass(this.flags);
    this.isAbstract = hasFlag(this.flags, TypeFlags.Abstract) && !hasFlag(this.flags, TypeFlags.Sealed);
    this.isSealed = hasFlag(this.flags, TypeFlags.Sealed) && !this.isStatic;
    this.isRefLike = hasAttribute(this.ownAttributes, Known.isByRefLike);

    const around = this.containingType?.scope;
    const inherited = around?.typeParameters ?? NONE;
    this.typeParameters = importer.definitions
      .genericParametersOf(token)
      .slice(inherited.length)
      .map((parameter, ordinal) => new ImportedTypeParameter(importer, parameter, this, ordinal));
    this.scope = {
      importer,
      typeParameters: [...inherited, ...this.typeParameters],
      methodParameters: NONE,
      nullableContext: nullableContextOf(this.ownAttributes, around?.nullableContext ?? "oblivious"),
    };
    this.extensionParameter = isBlock ? receiverOf(this) : undefined;
  }

  /** Once a member could not be read, the base type is unknown, so that a lookup that finds nothing is unknown too. */
  protected readBaseType(): NamedType | Unknown | undefined {
    return this.isDamaged ? this.importer.damage : this.bases.baseType;
  }

  protected readInterfaces(): readonly (NamedType | Unknown)[] {
    return this.isDamaged ? [...this.bases.interfaces, this.importer.damage] : this.bases.interfaces;
  }

  get enumUnderlyingType(): Type | undefined {
    if (this.typeKind !== "enum") return undefined;
    const { definitions, damage } = this.importer;
    const signature = this.attempt(() => {
      const fields = definitions.fieldsOf(this.metadataToken);
      const value = fields.find(({ flags }) => !hasFlag(flags, FieldFlags.Literal));
      return value && definitions.fieldSignature(value.token);
    });
    return signature?.kind === "primitive" ? decodeType(this.scope, signature, NONE) : damage;
  }

  private readExtensionBlocks(): readonly TypeSymbol[] {
    if (!this.isStatic) return NONE;
    this.blocks ??= this.typesOf(this.attempt(() => extensionMarkersOf(this.importer.definitions, this.metadataToken)));
    return this.blocks;
  }

  protected readNestedTypes(name: string): readonly TypeSymbol[] {
    if (name === "") return this.readExtensionBlocks();
    this.nested ??= groupBy(
      this.attempt(() => this.importer.definitions.nestedTypesOf(this.metadataToken)) ?? NONE,
      (entry) => withoutArity(entry.name),
    );
    return isExtensionGrouping(name) ? NONE : this.typesOf(this.nested.get(name));
  }

  protected readMembers(name: string): readonly MemberSymbol[] {
    const entries = this.memberEntries.get(name);
    if (!entries) return NONE;
    let members = this.memberSymbols.get(name);
    if (!members) {
      members = this.attempt(() => entries.map((entry) => entry.create())) ?? NONE;
      this.memberSymbols.set(name, members);
    }
    return members;
  }

  protected readAttributes(): readonly AttributeUse[] {
    this.attributeUses ??= this.importer.attributeUses(this.ownAttributes);
    return this.attributeUses;
  }

  protected readMemberNames(): readonly string[] {
    return [...this.memberEntries.keys()];
  }

  private get memberEntries(): ReadonlyMap<string, readonly MemberEntry[]> {
    this.entries ??= groupBy(this.attempt(() => listMembers(this, this.ownAttributes)) ?? NONE, ({ name }) => name);
    return this.entries;
  }

  private get bases(): Bases {
    const { damage } = this.importer;
    this.decodedBases ??= this.attempt(() => this.readBases()) ?? { baseType: damage, interfaces: [damage] };
    return this.decodedBases;
  }

  private attempt<Result>(decode: () => Result): Result | undefined {
    const result = this.importer.attempt(decode);
    this.isDamaged ||= result === undefined;
    return result;
  }

  private typesOf(entries: readonly { readonly token: Token }[] | undefined): readonly TypeSymbol[] {
    return entries?.flatMap(({ token }) => this.importer.typeOf(token) ?? []) ?? NONE;
  }

  private readTypeKind(): TypeKind {
    if (hasFlag(this.flags, TypeFlags.Interface)) return "interface";
    const base = this.importer.definitions.baseTypeOf(this.metadataToken);
    if (base === 0 || this.fullName === "System.Enum") return "class";
    return KINDS_BY_BASE.get(this.importer.typeNames.nameOf(base).fullName) ?? "class";
  }

  private readBases(): Bases {
    const { definitions } = this.importer;
    rejectCycle(this.metadataToken, (type) => this.localBasesOf(type), "a base type");
    const base = this.typeKind === "extension" ? 0 : definitions.baseTypeOf(this.metadataToken);
    return {
      baseType: base === 0 ? undefined : this.decodeBase(base, this.ownAttributes),
      interfaces: definitions
        .interfacesOf(this.metadataToken)
        .map(({ token, type }) => this.decodeBase(type, definitions.attributesOf(token))),
    };
  }

  private decodeBase(token: Token, attributes: Attributes): NamedType | Unknown {
    const type = decodeType(this.scope, this.importer.typeNames.signatureOf(token), attributes);
    if (type.kind === "named") return withAnnotation(type, "not-null");
    return type.kind === "unknown" ? type : this.importer.damage;
  }

  /** The base type and interfaces that this assembly defines itself. */
  private localBasesOf(type: Token): Token[] {
    const { definitions, typeNames } = this.importer;
    return [definitions.baseTypeOf(type), ...definitions.interfacesOf(type).map((link) => link.type)]
      .map((token) => typeNames.signatureOf(token))
      .flatMap((base) => (base.kind === "named" && isTokenOf("TypeDef", base.token) ? [base.token] : []));
  }
}
