import { BadImageError } from "../../../metadata/assembly.ts";
import type { Accessor, Entry } from "../../../metadata/definitions.ts";
import { AccessorFlags, FieldFlags, hasFlag, MemberFlags, MethodFlags } from "../../../metadata/flags.ts";
import type { MethodSignature, TypeSignature } from "../../../metadata/signatures.ts";
import type { Token } from "../../../metadata/tokens.ts";
import { NONE } from "../../../util/collections.ts";
import type {
  Accessibility,
  AttributeUse,
  Constant,
  EventSymbol,
  FieldSymbol,
  MethodSymbol,
  ParameterSymbol,
  PropertySymbol,
  RefKind,
  TypeParameterSymbol,
} from "../symbols.ts";
import type { Type } from "../types.ts";
import { type Attributes, decimalConstantOf, hasAttribute, Known, nullableContextOf } from "./attributes.ts";
import { implementsBlockMember } from "./extension-blocks.ts";
import { readParameters } from "./imported-parameter.ts";
import { ImportedSymbol } from "./imported-symbol.ts";
import type { ImportedType } from "./imported-type.ts";
import { ImportedTypeParameter } from "./imported-type-parameter.ts";
import { decodeType, isByReference, type Scope } from "./type-decoder.ts";

/** By the access bits of ECMA-335 II.23.1.10, which ascend. */
const ACCESSIBILITIES: readonly Accessibility[] = [
  "private",
  "private",
  "private protected",
  "internal",
  "protected",
  "protected internal",
  "public",
];
const NO_PARAMETERS: MethodSignature = { convention: 0, result: { kind: "primitive", name: "Void" }, parameters: [] };

abstract class ImportedMember extends ImportedSymbol {
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean = false;
  readonly isVirtual: boolean = false;
  readonly parameters: readonly ParameterSymbol[] = NONE;
  readonly scope: Scope;
  protected abstract readonly signature: TypeSignature;
  /** Those that describe `signature`: for a method, the ones on its result. */
  protected typeAttributes: Attributes = this.ownAttributes;
  private decodedType: Type | undefined;

  /** @param access The flags of a field or method, or of the accessor that stands for a property or event. */
  constructor(
    readonly containingType: ImportedType,
    entry: Entry,
    access: number,
  ) {
    super(containingType.scope.importer, entry);
    this.scope = containingType.scope;
    this.accessibility = ACCESSIBILITIES[access & MemberFlags.AccessMask] ?? "private";
    this.isStatic = hasFlag(access, MemberFlags.Static);
  }

  get isOverride(): boolean {
    return false;
  }

  get type(): Type {
    this.decodedType ??= decodeType(this.scope, this.signature, this.typeAttributes);
    return this.decodedType;
  }

  get refKind(): RefKind {
    if (!isByReference(this.signature)) return "none";
    return hasAttribute(this.typeAttributes, Known.isReadOnly) ? "ref readonly" : "ref";
  }
}

export class ImportedField extends ImportedMember implements FieldSymbol {
  readonly kind = "field";
  readonly isReadOnly: boolean;
  readonly constant: Constant | undefined;
  protected readonly signature: TypeSignature;

  constructor(containingType: ImportedType, entry: Entry) {
    super(containingType, entry, entry.flags);
    const { definitions } = this.importer;
    this.signature = definitions.fieldSignature(entry.token);
    const isLiteral = hasFlag(entry.flags, FieldFlags.Literal);
    this.constant = isLiteral ? definitions.constantOf(entry.token) : decimalConstantOf(this.ownAttributes);
    this.isReadOnly = hasFlag(entry.flags, FieldFlags.InitOnly) && this.constant === undefined;
  }
}

/** A method, or a property or event, which has the modifiers of its most accessible accessor. */
abstract class OverridableMember extends ImportedMember {
  override readonly isAbstract: boolean;
  override readonly isVirtual: boolean;
  private readonly overrides: boolean;

  constructor(containingType: ImportedType, entry: Entry, method: Entry) {
    super(containingType, entry, method.flags);
    const canOverride = hasFlag(method.flags, MethodFlags.Virtual) && !hasFlag(method.flags, MethodFlags.Final);
    this.isAbstract = hasFlag(method.flags, MethodFlags.Abstract);
    this.overrides = this.readOverrides(method);
    this.isVirtual = canOverride && !this.isAbstract && !this.overrides;
  }

  override get isOverride(): boolean {
    return this.overrides;
  }

  /** The attributes on a method's result (0) or on one of its parameters. */
  protected attributesAt(method: Token, sequence: number): Attributes {
    const { definitions } = this.importer;
    const parameter = definitions.parametersOf(method).find((entry) => entry.sequence === sequence);
    return parameter ? definitions.attributesOf(parameter.token) : NONE;
  }

  private readOverrides({ token, flags }: Entry): boolean {
    if (!hasFlag(flags, MethodFlags.Virtual) || this.containingType.typeKind === "interface") return false;
    if (!hasFlag(flags, MethodFlags.NewSlot)) return this.containingType.fullName !== "System.Object";
    // An override with a covariant result takes a new slot, and names the method that it overrides.
    const { definitions, typeNames } = this.importer;
    return definitions.typesImplementedBy(token).some((type) => {
      const signature = typeNames.signatureOf(type);
      return signature.kind === "named" && this.importer.typeOf(signature.token)?.typeKind === "class";
    });
  }
}

export class ImportedMethod extends OverridableMember implements MethodSymbol {
  readonly kind = "method";
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly isExtension: boolean;
  override readonly parameters: readonly ParameterSymbol[];
  override readonly scope: Scope;
  protected readonly signature: TypeSignature;

  /** An entry with the token 0 stands for the constructor that every struct has. */
  constructor(containingType: ImportedType, entry: Entry) {
    super(containingType, entry, entry);
    const { importer, ownAttributes } = this;
    const { token } = entry;
    const { result, parameters } = token ? importer.definitions.methodSignature(token) : NO_PARAMETERS;
    this.signature = result;
    this.typeAttributes = token ? this.attributesAt(token, 0) : NONE;
    this.typeParameters = (token ? importer.definitions.genericParametersOf(token) : NONE).map(
      (parameter, ordinal) => new ImportedTypeParameter(importer, parameter, this, ordinal),
    );
    this.scope = { ...scopeWithin(containingType, ownAttributes), methodParameters: this.typeParameters };
    this.parameters = readParameters(this, this.scope, token, parameters);
    this.isExtension =
      this.isStatic &&
      parameters.length > 0 &&
      hasAttribute(ownAttributes, Known.extension) &&
      !implementsBlockMember(importer.definitions, containingType.metadataToken, entry);
  }

  get methodKind(): MethodSymbol["methodKind"] {
    if (this.name === ".ctor" || this.name === ".cctor") return "constructor";
    if (hasFlag(this.flags, MethodFlags.SpecialName) && this.name.startsWith("op_")) return "operator";
    const isFinalizer = this.name === "Finalize" && this.parameters.length === 0 && this.accessibility === "protected";
    return isFinalizer && hasFlag(this.flags, MethodFlags.Virtual) ? "destructor" : "ordinary";
  }

  /** Those with the target `return:` are among them. */
  protected override readAttributes(): readonly AttributeUse[] {
    return this.importer.attributeUses([...this.ownAttributes, ...this.typeAttributes]);
  }
}

export class ImportedProperty extends OverridableMember implements PropertySymbol {
  readonly kind = "property";
  readonly canRead: boolean;
  readonly canWrite: boolean;
  override readonly parameters: readonly ParameterSymbol[];
  protected readonly signature: TypeSignature;
  /** The compiler moves attributes such as MaybeNull from a property to its getter's result and its setter's value. */
  private readonly valueAttributes: Attributes;

  /** @param name `this[]` for an indexer; otherwise the name in metadata. */
  constructor(
    containingType: ImportedType,
    private readonly entry: Entry,
    private readonly accessors: readonly Accessor[],
    name: string,
  ) {
    const method = mostAccessible(accessors);
    super(containingType, { ...entry, name }, method);
    const { definitions } = this.importer;
    const { result, parameters } = definitions.propertySignature(entry.token);
    this.signature = result;
    this.canRead = accessors.some(({ role }) => role === AccessorFlags.Getter);
    this.canWrite = accessors.some(({ role }) => role === AccessorFlags.Setter);
    const accessorScope = scopeWithin(containingType, definitions.attributesOf(method.token));
    this.parameters = readParameters(this, accessorScope, method.token, parameters);
    this.valueAttributes = accessors.flatMap(({ role, method: { token } }) =>
      this.attributesAt(token, role === AccessorFlags.Getter ? 0 : parameters.length + 1),
    );
  }

  /** `init` is written as a required modifier on the setter's result. */
  accessor(role: "get" | "set"): { accessibility: Accessibility; isInitOnly: boolean } {
    const wanted = role === "get" ? AccessorFlags.Getter : AccessorFlags.Setter;
    const method = this.accessors.find((one) => one.role === wanted)?.method;
    if (!method) return { accessibility: "private", isInitOnly: false };
    const { result } = this.importer.definitions.methodSignature(method.token);
    return {
      accessibility: ACCESSIBILITIES[method.flags & MemberFlags.AccessMask] ?? "private",
      isInitOnly: role === "set" && result.kind === "modified",
    };
  }

  /** An indexer that is not called Item has the attribute with which its source said so. */
  protected override readAttributes(): readonly AttributeUse[] {
    const uses = this.importer.attributeUses([...this.ownAttributes, ...this.valueAttributes]);
    const isRenamed = this.name !== this.entry.name && this.entry.name !== "Item";
    return isRenamed ? [...uses, { name: Known.indexerName, arguments: [this.entry.name] }] : uses;
  }
}

export class ImportedEvent extends OverridableMember implements EventSymbol {
  readonly kind = "event";
  protected readonly signature: TypeSignature;

  constructor(containingType: ImportedType, entry: Entry, accessors: readonly Accessor[]) {
    super(containingType, entry, mostAccessible(accessors));
    this.signature = this.importer.definitions.eventSignature(entry.token);
  }
}

function scopeWithin({ scope }: ImportedType, methodAttributes: Attributes): Scope {
  return { ...scope, nullableContext: nullableContextOf(methodAttributes, scope.nullableContext) };
}

function mostAccessible(accessors: readonly Accessor[]): Entry {
  const accessOf = ({ method }: Accessor): number => method.flags & MemberFlags.AccessMask;
  const [first] = accessors.toSorted((left, right) => accessOf(right) - accessOf(left));
  if (!first) throw new BadImageError("a property or event has no accessor");
  return first.method;
}
