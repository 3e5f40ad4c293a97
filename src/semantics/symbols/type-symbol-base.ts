import { dependOnType } from "../dependencies/dependency-set.ts";
import type { AttributeUse, MemberSymbol, TypeSymbol } from "./symbols.ts";
import type { NamedType, Unknown } from "./types.ts";

/**
 * The only way from a type to other declarations. Each accessor records that the running analysis depends on its answer,
 * so neither a caller nor a subclass has to.
 */
export abstract class TypeSymbolBase<Nested extends TypeSymbol = TypeSymbol> {
  readonly kind = "type";
  abstract readonly name: string;
  abstract readonly fullName: string;

  get baseType(): NamedType | Unknown | undefined {
    dependOnType("baseType", this);
    return this.readBaseType();
  }

  get interfaces(): readonly (NamedType | Unknown)[] {
    dependOnType("ancestry", this);
    return this.readInterfaces();
  }

  get attributes(): readonly AttributeUse[] {
    dependOnType("attributes", this);
    return this.readAttributes();
  }

  get memberNames(): readonly string[] {
    dependOnType("memberNames", this);
    return this.readMemberNames();
  }

  members(name: string): readonly MemberSymbol[] {
    dependOnType("members", this, name);
    return this.readMembers(name);
  }

  /** An `extension` block counts as a nested type without a name. */
  get extensionBlocks(): readonly Nested[] {
    return this.nestedTypes("");
  }

  nestedTypes(name: string): readonly Nested[] {
    dependOnType("nestedTypes", this, name);
    return this.readNestedTypes(name);
  }

  protected abstract readBaseType(): NamedType | Unknown | undefined;
  protected abstract readInterfaces(): readonly (NamedType | Unknown)[];
  protected abstract readAttributes(): readonly AttributeUse[];
  protected abstract readMemberNames(): readonly string[];
  protected abstract readMembers(name: string): readonly MemberSymbol[];
  protected abstract readNestedTypes(name: string): readonly Nested[];
}
