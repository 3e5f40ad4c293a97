import { hasSlot, isRecordDeclaration, isTypeDeclaration, type Node } from "../../../syntax/index.ts";
import { cached, idOf, lazy } from "../../../util/caches.ts";
import { append, NONE } from "../../../util/collections.ts";
import type { Binder } from "../../binding/binder.ts";
import { bindType } from "../../binding/lookup/type-syntax.ts";
import { dependOnCompilation, dependOnType } from "../../dependencies/dependency-set.ts";
import { qualify } from "../qualified-names.ts";
import type {
  Accessibility,
  AttributeUse,
  Declaration,
  MemberSymbol,
  ParameterSymbol,
  TypeKind,
  TypeParameterSymbol,
  TypeSymbol,
} from "../symbols.ts";
import { TypeSymbolBase } from "../type-symbol-base.ts";
import { instanceType, type NamedType, type Type, type Unknown, unknown } from "../types.ts";
import { isInterface } from "../well-known.ts";
import { attributesOf } from "./attributes.ts";
import { IndexedDeclaration } from "./declaration.ts";
import { MemberTable, type WrittenMember } from "./member-table.ts";
import { declaredAccessibility, hasModifier } from "./modifiers.ts";
import { declaresType, type TypeNode } from "./outline.ts";
import type { SourceAssembly } from "./source-assembly.ts";
import type { IndexedFile } from "./source-file.ts";
import { parameterSymbol } from "./source-parameter.ts";
import { SourceTypeParameter } from "./source-type-parameter.ts";

/** One declaration of a type, which has several if it is partial. */
export interface TypePart {
  readonly file: IndexedFile;
  readonly node: TypeNode;
}

const TYPE_KINDS: Record<TypeNode["kind"], TypeKind> = {
  ClassDeclaration: "class",
  RecordDeclaration: "class",
  StructDeclaration: "struct",
  RecordStructDeclaration: "struct",
  UnionDeclaration: "struct",
  InterfaceDeclaration: "interface",
  EnumDeclaration: "enum",
  DelegateDeclaration: "delegate",
  ExtensionBlockDeclaration: "extension",
};

const IMPLICIT_BASES: Partial<Record<TypeKind, string>> = {
  class: "System.Object",
  struct: "System.ValueType",
  enum: "System.Enum",
  delegate: "System.MulticastDelegate",
};

/** The types that declarations of one name make: one for each arity, and for each `file` type or `extension` block. */
export function declareTypes(
  parts: readonly TypePart[],
  assembly: SourceAssembly,
  namespace: string,
  containingType: SourceType | undefined,
): SourceType[] {
  const groups = new Map<string, [TypePart, ...TypePart[]]>();
  for (const part of parts) {
    const { file, node } = part;
    const home = node.kind === "ExtensionBlockDeclaration" ? node : hasModifier(node, "file") && file;
    const key = `${arityOf(node)} ${home && idOf(home)}`;
    const group = groups.get(key);
    if (group) group.push(part);
    else groups.set(key, [part]);
  }
  return [...groups.values()].map((group) => new SourceType(group, assembly, namespace, containingType));
}

/** Whether a type is one of our own descriptions of the core types. */
export function isBuiltIn(type: TypeSymbol): boolean {
  return type instanceof SourceType && type.assembly.origin === "built-in";
}

function arityOf(node: TypeNode): number {
  return node.kind === "EnumDeclaration" ? 0 : (node.typeParameterList?.parameters.length ?? 0);
}

export class SourceType extends TypeSymbolBase<SourceType> implements TypeSymbol {
  readonly metadataToken = 0;
  readonly name: string;
  readonly fullName: string;
  readonly typeKind: TypeKind;
  readonly accessibility: Accessibility;
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** The one file that sees a `file` type. */
  readonly onlyFile: IndexedFile | undefined;
  private readonly base = lazy(() => this.findBaseType(), undefined);
  private readonly nested = new Map<string, readonly SourceType[]>();
  private nestedParts: Map<string, TypePart[]> | undefined;
  private ownModifiers: readonly string[] | undefined;
  private memberTable: MemberTable | undefined;

  constructor(
    readonly parts: readonly [TypePart, ...TypePart[]],
    readonly assembly: SourceAssembly,
    readonly namespace: string,
    readonly containingType: SourceType | undefined,
    private readonly ownBinderOf?: (part: TypePart) => Binder,
  ) {
    super();
    const [{ node, file }] = parts;
    const arity = arityOf(node);
    this.name = node.identifier.value;
    const ownName = (this.name || "extension") + (arity > 0 ? `\`${arity}` : "");
    this.fullName = containingType ? `${containingType.fullName}+${ownName}` : qualify(namespace, ownName);
    this.typeKind = TYPE_KINDS[node.kind];
    this.onlyFile = hasModifier(node, "file") ? file : undefined;
    const isOpen = containingType?.typeKind === "interface" || this.typeKind === "extension";
    const byDefault = isOpen ? "public" : containingType ? "private" : "internal";
    this.accessibility = parts.map((part) => declaredAccessibility(part.node)).find(Boolean) ?? byDefault;
    const owners = parts.flatMap((part) =>
      part.node.kind === "EnumDeclaration" ? [] : [{ ...part, node: part.node }],
    );
    this.typeParameters =
      arity === 0
        ? NONE
        : SourceTypeParameter.declare(
            this,
            owners.map((part) => ({ binder: this.binderOf(part), node: part.node })),
          );
  }

  get declarations(): readonly Declaration[] {
    return this.parts.map(({ file, node }) => new IndexedDeclaration(file.source.path, node));
  }

  get isStatic(): boolean {
    return this.has("static");
  }

  get isAbstract(): boolean {
    return this.typeKind === "interface" || this.has("abstract");
  }

  get isSealed(): boolean {
    return (this.typeKind !== "class" && this.typeKind !== "interface") || this.has("sealed");
  }

  get isRefLike(): boolean {
    return this.typeKind === "struct" && this.has("ref");
  }

  /** Those of all its parts, sorted, each once. */
  get modifiers(): readonly string[] {
    this.ownModifiers ??= [...new Set(this.parts.flatMap(({ node }) => node.modifiers.map(({ text }) => text)))].sort();
    return this.ownModifiers;
  }

  get isRecord(): boolean {
    return isRecordDeclaration(this.parts[0].node);
  }

  protected readBaseType(): NamedType | Unknown | undefined {
    return this.base();
  }

  protected readInterfaces(): readonly (NamedType | Unknown)[] {
    const listed = this.typeKind === "enum" ? [] : this.parts.flatMap((part) => this.listedBases(part));
    const interfaces = listed.filter((type) => type.kind === "unknown" || isInterface(type));
    const equatable = this.isRecord && this.assembly.compilation.type("System.IEquatable`1", instanceType(this));
    return equatable ? [...interfaces, equatable] : interfaces;
  }

  get enumUnderlyingType(): Type | undefined {
    if (this.typeKind !== "enum") return undefined;
    return this.listedBases(this.parts[0])[0] ?? this.assembly.compilation.keyword("int");
  }

  get extensionParameter(): ParameterSymbol | undefined {
    const [part] = this.parts;
    const receiver = part.node.kind === "ExtensionBlockDeclaration" && part.node.parameterList?.parameters[0];
    return receiver ? parameterSymbol(this.binderOf(part), receiver) : undefined;
  }

  protected readAttributes(): readonly AttributeUse[] {
    return this.parts.flatMap((part) => attributesOf(this.binderOf(part), part.node.attributeLists));
  }

  protected readMemberNames(): readonly string[] {
    return this.table.names;
  }

  /** Without those that the compiler adds. */
  get writtenNames(): readonly string[] {
    dependOnType("memberNames", this);
    return this.table.writtenNames;
  }

  /** A quick test that binds nothing. True also for a member of one of the type's `extension` blocks. */
  mayHaveMember(name: string): boolean {
    dependOnType("members", this, name);
    return this.table.mayHave(name);
  }

  /** The member that a node of the declaration index declares. Each half of a partial member has a symbol of its own. */
  memberDeclaredBy(node: Node): WrittenMember | undefined {
    const member = this.table.declaredBy(node);
    if (member) dependOnType("members", this, member.name);
    return member;
  }

  /** The parameters after the type's name, if it has a list there. */
  get primaryParameters(): readonly ParameterSymbol[] | undefined {
    dependOnType("members", this, ".ctor");
    for (const part of this.parts) {
      const list = hasSlot(part.node, "parameterList") ? part.node.parameterList : undefined;
      if (list) return list.parameters.map((node) => parameterSymbol(this.binderOf(part), node));
    }
    return undefined;
  }

  private get table(): MemberTable {
    this.memberTable ??= new MemberTable(this);
    return this.memberTable;
  }

  protected readMembers(name: string): readonly MemberSymbol[] {
    return this.table.named(name);
  }

  protected readNestedTypes(name: string): readonly SourceType[] {
    const parts = this.nestedIndex().get(name);
    return parts ? cached(this.nested, name, () => declareTypes(parts, this.assembly, this.namespace, this)) : NONE;
  }

  allNestedTypes(): SourceType[] {
    dependOnCompilation("everything");
    return [...this.nestedIndex().keys()].flatMap((name) => this.nestedTypes(name));
  }

  binderOf(part: TypePart): Binder {
    return this.ownBinderOf?.(part) ?? this.assembly.compilation.binderOf(part.file);
  }

  /** A copy in which nothing is bound yet, and whose signatures other binders than the index's bind. */
  boundBy(binderOf: (part: TypePart) => Binder): SourceType {
    return new SourceType(this.parts, this.assembly, this.namespace, this.containingType, binderOf);
  }

  isDeclaredBy(node: Node): boolean {
    return this.parts.some((part) => part.node === node);
  }

  has(modifier: string): boolean {
    return this.modifiers.includes(modifier);
  }

  private nestedIndex(): Map<string, TypePart[]> {
    if (this.nestedParts) return this.nestedParts;
    this.nestedParts = new Map();
    for (const { file, node: outer } of this.parts) {
      for (const node of isTypeDeclaration(outer) ? outer.members : NONE) {
        if (declaresType(node)) append(this.nestedParts, node.identifier.value, { file, node });
      }
    }
    return this.nestedParts;
  }

  private listedBases(part: TypePart, limit?: number): (NamedType | Unknown)[] {
    const listed = part.node.kind === "DelegateDeclaration" ? undefined : part.node.baseList?.types.slice(0, limit);
    return (listed ?? []).map((base) => {
      const type = bindType(this.binderOf(part), base.type);
      return type.kind === "named" || type.kind === "unknown" ? type : unknown(`${base.text} is no base type`);
    });
  }

  private findBaseType(): NamedType | Unknown | undefined {
    if (this.parts[0].node.kind === "UnionDeclaration") return unknown("unions are newer than C# 14");
    const implicit = IMPLICIT_BASES[this.typeKind];
    if (!implicit || this.fullName === "System.Object") return undefined;
    const firsts = this.typeKind === "class" ? this.parts.flatMap((part) => this.listedBases(part, 1)) : [];
    return (
      firsts.find((type) => type.kind === "named" && !isInterface(type)) ??
      firsts.find((type) => type.kind === "unknown") ??
      this.assembly.compilation.type(implicit)
    );
  }
}
