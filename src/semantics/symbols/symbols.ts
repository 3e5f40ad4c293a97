import type { Node } from "../../syntax/index.ts";
import type { AssemblySymbol } from "./assembly-symbol.ts";
import type { NamedType, Type, Unknown } from "./types.ts";

/**
 * A symbol is always a definition, such as `List<T>.Add`, and `===` compares two that one configuration gave.
 * Type arguments belong to the type or the call that uses it.
 */
export type CodeSymbol = NamespaceSymbol | TypeSymbol | TypeParameterSymbol | MemberSymbol | VariableSymbol;
export type MemberSymbol = MethodSymbol | FieldSymbol | PropertySymbol | EventSymbol;
export type VariableSymbol = ParameterSymbol | LocalSymbol;

export type Accessibility =
  "public" | "protected internal" | "protected" | "internal" | "private protected" | "private";
export type RefKind = "none" | "ref" | "out" | "in" | "ref readonly";

/** Integers, characters and enum members are bigints; `float`, `double` and `decimal` are numbers. */
export type Constant = bigint | number | string | boolean | null;

export interface AttributeUse {
  /** The attribute class's `fullName`; for a class that is not found, its name as written, ending in `Attribute`. */
  readonly name: string;
  /** The constructor's arguments, undefined where one is no plain constant. */
  readonly arguments: readonly (Constant | undefined)[];
}

export interface Declaration {
  readonly path: string;
  /**
   * With its bodies, which are parsed when this is first read. Under `#if` they are those of any one configuration. To
   * ask a model about it, find it in that model's own tree by its span.
   */
  readonly node: Node;
}

interface SymbolBase {
  readonly name: string;
  /** The ECMA-335 token of a symbol read from an assembly, and 0 for any other. */
  readonly metadataToken: number;
  /** Several for a partial type or member; none for what an assembly or the compiler supplies. */
  readonly declarations: readonly Declaration[];
}

export interface NamespaceSymbol extends SymbolBase {
  readonly kind: "namespace";
  /** Dotted, and empty for the global namespace. */
  readonly fullName: string;
  /** The `extern alias` that it is reached through, if any. */
  readonly alias: string | undefined;
}

export type TypeKind = "class" | "struct" | "interface" | "enum" | "delegate" | "extension";

export interface TypeSymbol extends SymbolBase {
  readonly kind: "type";
  readonly typeKind: TypeKind;
  /** As in metadata: System.Collections.Generic.Dictionary`2+Enumerator. `name` has no arity. */
  readonly fullName: string;
  /** The dotted namespace of the outermost type. */
  readonly namespace: string;
  readonly containingType: TypeSymbol | undefined;
  readonly assembly: AssemblySymbol;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly isRefLike: boolean;
  /** Its own. A nested type shares the symbols of the types around it, which metadata repeats. */
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** Undefined for `object` and for interfaces. */
  readonly baseType: NamedType | Unknown | undefined;
  /** Those that it lists itself. */
  readonly interfaces: readonly (NamedType | Unknown)[];
  readonly enumUnderlyingType: Type | undefined;
  /** The C# 14 `extension` blocks in a static class, each a type of the kind "extension". */
  readonly extensionBlocks: readonly TypeSymbol[];
  /** The receiver of an `extension` block. */
  readonly extensionParameter: ParameterSymbol | undefined;
  readonly attributes: readonly AttributeUse[];
  /** Its own nested types of this name, of any arity. */
  nestedTypes(name: string): readonly TypeSymbol[];
  /**
   * Its own members of this name, without accessors. Constructors are `.ctor` (a struct's implicit one included),
   * indexers `this[]`, operators `op_Addition` and so on. An explicit implementation's name has a dot in it.
   */
  members(name: string): readonly MemberSymbol[];
  /** Every name for which `members` has something. */
  readonly memberNames: readonly string[];
}

export interface TypeParameterSymbol extends SymbolBase {
  readonly kind: "type-parameter";
  readonly owner: TypeSymbol | MethodSymbol;
  /** Its place in `owner.typeParameters`. */
  readonly ordinal: number;
  readonly variance: "none" | "in" | "out";
  readonly constraints: Constraints;
}

export interface Constraints {
  readonly types: readonly Type[];
  readonly primary: "none" | "class" | "class?" | "struct" | "unmanaged" | "notnull";
  readonly hasConstructor: boolean;
  readonly allowsRefStruct: boolean;
}

interface MemberBase extends SymbolBase {
  /** For a local function or a lambda, the type whose code holds it. */
  readonly containingType: TypeSymbol;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  /** Declared `virtual`, or an interface member with a body: neither abstract nor an override. */
  readonly isVirtual: boolean;
  readonly isOverride: boolean;
  /** The type of a field, property or event; a method's return type, `void` for a constructor. */
  readonly type: Type;
  /** How it is returned. */
  readonly refKind: RefKind;
  /** A method's or an indexer's; otherwise empty. */
  readonly parameters: readonly ParameterSymbol[];
  readonly attributes: readonly AttributeUse[];
}

export interface MethodSymbol extends MemberBase {
  readonly kind: "method";
  readonly methodKind: "ordinary" | "constructor" | "operator" | "local" | "destructor";
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** Its first parameter has `this`. False for the static method that implements an `extension` block's member. */
  readonly isExtension: boolean;
}

export interface FieldSymbol extends MemberBase {
  readonly kind: "field";
  readonly isReadOnly: boolean;
  /** Undefined unless it is `const` or an enum member, both of which are static. */
  readonly constant: Constant | Unknown | undefined;
}

export interface PropertySymbol extends MemberBase {
  readonly kind: "property";
  readonly canRead: boolean;
  readonly canWrite: boolean;
}

export interface EventSymbol extends MemberBase {
  readonly kind: "event";
}

export interface ParameterSymbol extends SymbolBase {
  readonly kind: "parameter";
  readonly ordinal: number;
  /** Without the by-reference marker, which `refKind` holds. */
  readonly type: Type;
  readonly refKind: RefKind;
  readonly isParams: boolean;
  readonly isOptional: boolean;
  readonly attributes: readonly AttributeUse[];
  /** Undefined for a lambda's. */
  readonly owner: MemberSymbol | TypeSymbol | undefined;
}

/** A local variable or constant, a query's range variable, or the implicit `value` or `args`. */
export interface LocalSymbol extends SymbolBase {
  readonly kind: "local";
  readonly localKind: "variable" | "constant" | "range" | "implicit";
  readonly type: Type;
}
