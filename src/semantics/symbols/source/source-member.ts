import type {
  AttributeListSyntax,
  BaseFieldDeclarationSyntax,
  BaseMethodDeclarationSyntax,
  BasePropertyDeclarationSyntax,
  EnumMemberDeclarationSyntax,
  EventDeclarationSyntax,
  EventFieldDeclarationSyntax,
  FieldDeclarationSyntax,
  IndexerDeclarationSyntax,
  LocalFunctionStatementSyntax,
  NameSyntax,
  Node,
  PropertyDeclarationSyntax,
  TypeSyntax,
  VariableDeclaratorSyntax,
} from "../../../syntax/index.ts";
import { hasSlot } from "../../../syntax/index.ts";
import { lazy } from "../../../util/caches.ts";
import { NONE } from "../../../util/collections.ts";
import type { Binder } from "../../binding/binder.ts";
import { constantInitializer, enumMemberValue } from "../../binding/expressions/constants.ts";
import { bindType } from "../../binding/lookup/type-syntax.ts";
import type {
  Accessibility,
  AttributeUse,
  Constant,
  Declaration,
  EventSymbol,
  FieldSymbol,
  MethodSymbol,
  ParameterSymbol,
  PropertySymbol,
  RefKind,
  TypeParameterSymbol,
  TypeSymbol,
} from "../symbols.ts";
import { instanceType, type Type, type Unknown, unknown } from "../types.ts";
import { attributesOf } from "./attributes.ts";
import { IndexedDeclaration } from "./declaration.ts";
import { declaredAccessibility, hasModifier, returnRefKind } from "./modifiers.ts";
import { parameterSymbol } from "./source-parameter.ts";
import { SourceTypeParameter } from "./source-type-parameter.ts";

export type MethodNode = BaseMethodDeclarationSyntax | LocalFunctionStatementSyntax;
type MemberNode = MethodNode | BasePropertyDeclarationSyntax | BaseFieldDeclarationSyntax | EnumMemberDeclarationSyntax;

/** Where a member stands. */
export interface MemberSite<N extends MemberNode> {
  readonly binder: Binder;
  readonly containingType: TypeSymbol;
  readonly name: string;
  readonly node: N;
  /** For a field or a field-like event, its own part of the declaration. */
  readonly declarator?: VariableDeclaratorSyntax | undefined;
}

/** What all members in source have in common. */
export abstract class SourceMember<N extends MemberNode = MemberNode> {
  readonly metadataToken = 0;
  readonly binder: Binder;
  readonly containingType: TypeSymbol;
  readonly name: string;
  readonly node: N;
  readonly declarator: VariableDeclaratorSyntax | undefined;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isOverride: boolean;
  /** The implementing half of a partial member, on its defining half. */
  implementation: SourceMember | undefined;
  private ownParameters: readonly ParameterSymbol[] | undefined;

  constructor({ binder, containingType, name, node, declarator }: MemberSite<N>) {
    this.binder = binder;
    this.containingType = containingType;
    this.name = name;
    this.node = node;
    this.declarator = declarator;
    const isEnumMember = node.kind === "EnumMemberDeclaration";
    const isOpen = isEnumMember || (containingType.typeKind === "interface" && node.kind !== "LocalFunctionStatement");
    this.accessibility = declaredAccessibility(node) ?? (isOpen && !this.explicitInterface ? "public" : "private");
    this.isStatic = isEnumMember || hasModifier(node, "static") || hasModifier(node, "const");
    this.isOverride = hasModifier(node, "override");
  }

  get declarations(): readonly Declaration[] {
    const node: Node = this.declarator ?? this.node;
    return [new IndexedDeclaration(this.binder.path, node), ...(this.implementation?.declarations ?? NONE)];
  }

  get explicitInterface(): NameSyntax | undefined {
    const node: MemberNode = this.node;
    return hasSlot(node, "explicitInterfaceSpecifier") ? node.explicitInterfaceSpecifier?.name : undefined;
  }

  get isAbstract(): boolean {
    return hasModifier(this.node, "abstract") || (this.isOverridableInInterface && !this.hasBody);
  }

  get isVirtual(): boolean {
    return hasModifier(this.node, "virtual") || (this.isOverridableInInterface && !this.isAbstract);
  }

  get hasBody(): boolean {
    const node: MemberNode = this.node;
    const accessors = hasSlot(node, "accessorList") ? node.accessorList?.accessors : undefined;
    return [node, ...(accessors ?? NONE)].some(
      (part) => (hasSlot(part, "body") && part.body) || (hasSlot(part, "expressionBody") && part.expressionBody),
    );
  }

  get type(): Type {
    if (this.node.kind === "EnumMemberDeclaration") return instanceType(this.containingType);
    const written = this.writtenType;
    return written ? bindType(this.binder, written) : this.binder.compilation.keyword("void");
  }

  get refKind(): RefKind {
    return returnRefKind(this.writtenType);
  }

  get parameters(): readonly ParameterSymbol[] {
    const node: MemberNode = this.node;
    this.ownParameters ??= hasSlot(node, "parameterList")
      ? node.parameterList.parameters.map((one) => parameterSymbol(this.binder, one))
      : NONE;
    return this.ownParameters;
  }

  get attributes(): readonly AttributeUse[] {
    const lists: readonly AttributeListSyntax[] = this.node.attributeLists;
    return [...attributesOf(this.binder, lists), ...(this.implementation?.attributes ?? NONE)];
  }

  private get writtenType(): TypeSyntax | undefined {
    const node: MemberNode = this.node;
    if (hasSlot(node, "returnType")) return node.returnType;
    if (hasSlot(node, "declaration")) return node.declaration.type;
    return hasSlot(node, "type") ? node.type : undefined;
  }

  private get isOverridableInInterface(): boolean {
    const isOpen = this.accessibility !== "private" && !this.isStatic && !hasModifier(this.node, "sealed");
    return this.containingType.typeKind === "interface" && isOpen;
  }
}

const METHOD_KINDS: Record<MethodNode["kind"], MethodSymbol["methodKind"]> = {
  MethodDeclaration: "ordinary",
  LocalFunctionStatement: "local",
  ConstructorDeclaration: "constructor",
  DestructorDeclaration: "destructor",
  OperatorDeclaration: "operator",
  ConversionOperatorDeclaration: "operator",
};

export class SourceMethod extends SourceMember<MethodNode> implements MethodSymbol {
  readonly kind = "method";
  readonly methodKind: MethodSymbol["methodKind"] = METHOD_KINDS[this.node.kind];
  readonly typeParameters: readonly TypeParameterSymbol[] = hasSlot(this.node, "typeParameterList")
    ? SourceTypeParameter.declare(this, [{ binder: this.binder, node: this.node }])
    : NONE;

  get isExtension(): boolean {
    const [first] = this.node.parameterList.parameters;
    return first !== undefined && hasModifier(first, "this");
  }
}

export class SourceProperty
  extends SourceMember<PropertyDeclarationSyntax | IndexerDeclarationSyntax>
  implements PropertySymbol
{
  readonly kind = "property";

  get canRead(): boolean {
    return this.node.accessorList?.accessors.some(({ kind }) => kind === "GetAccessorDeclaration") ?? true;
  }

  get canWrite(): boolean {
    return this.node.accessorList?.accessors.some(({ kind }) => kind !== "GetAccessorDeclaration") ?? false;
  }
}

export class SourceEvent
  extends SourceMember<EventDeclarationSyntax | EventFieldDeclarationSyntax>
  implements EventSymbol
{
  readonly kind = "event";
}

export class SourceField
  extends SourceMember<FieldDeclarationSyntax | EnumMemberDeclarationSyntax>
  implements FieldSymbol
{
  readonly kind = "field";
  readonly isReadOnly: boolean = hasModifier(this.node, "readonly");
  private readonly value = lazy(() => this.computeConstant(), unknown("a constant depends on itself"));

  get constant(): Constant | Unknown | undefined {
    return this.value();
  }

  /** A fixed-size buffer is a pointer to its elements. */
  override get type(): Type {
    return hasModifier(this.node, "fixed") ? { kind: "pointer", element: super.type } : super.type;
  }

  private computeConstant(): Constant | Unknown | undefined {
    const { binder, node, declarator } = this;
    if (node.kind === "EnumMemberDeclaration") return enumMemberValue(binder, node);
    return declarator && hasModifier(node, "const") ? constantInitializer(binder, declarator, this.type) : undefined;
  }
}
