import type { Assembly } from "../../../metadata/assembly.ts";
import type { Definitions } from "../../../metadata/definitions.ts";
import { isTokenOf, type Token } from "../../../metadata/tokens.ts";
import { type TypeNames, withoutArity } from "../../../metadata/type-names.ts";
import { NONE } from "../../../util/collections.ts";
import type { AssemblySymbol, TypeResolver } from "../assembly-symbol.ts";
import type { AttributeUse, TypeSymbol } from "../symbols.ts";
import { type Unknown, unknown } from "../types.ts";
import { type Attributes, plainArguments, rulesOutNull } from "./attributes.ts";
import { ImportedType } from "./imported-type.ts";

/**
 * What the symbols of one assembly share: its metadata, and the symbol that each token of a type stands for.
 *
 * Damage never reaches the binder as an exception. A symbol's constructor reads its rows and may throw, so it runs
 * within `attempt`; so does all that a symbol decodes later.
 */
export class Importer {
  readonly definitions: Definitions;
  readonly typeNames: TypeNames;
  /** The answer in place of what could not be decoded. */
  readonly damage: Unknown;
  private readonly types = new Map<Token, TypeSymbol | undefined>();
  private readonly primitives = new Map<string, TypeSymbol | undefined>();

  constructor(
    private readonly assembly: Assembly,
    readonly symbol: AssemblySymbol,
    private readonly resolver: TypeResolver,
    private readonly isOverAnnotated: boolean,
  ) {
    this.definitions = assembly.definitions;
    this.typeNames = assembly.typeNames;
    this.damage = unknown(`the assembly ${assembly.path} is damaged`);
  }

  attempt<Result>(decode: () => Result): Result | undefined {
    return this.assembly.attempt(decode);
  }

  /** For a TypeDef or a TypeRef. Undefined where the type is missing or damaged. */
  typeOf(token: Token): TypeSymbol | undefined {
    if (!this.types.has(token)) {
      const type = this.attempt(() => (isTokenOf("TypeDef", token) ? this.define(token) : this.resolve(token)));
      this.types.set(token, type);
    }
    return this.types.get(token);
  }

  /** A type of the System namespace, such as Int32. */
  primitive(name: string): TypeSymbol | undefined {
    if (!this.primitives.has(name)) this.primitives.set(name, this.resolver.resolveType("System", name));
    return this.primitives.get(name);
  }

  attributeUses(attributes: Attributes): readonly AttributeUse[] {
    if (attributes.length === 0) return NONE;
    const lookUpEnum = (token: Token): string | undefined => {
      const underlying = this.typeOf(token)?.enumUnderlyingType;
      return underlying?.kind === "named" ? underlying.definition.name : undefined;
    };
    const trusted = this.isOverAnnotated ? attributes.filter(({ name }) => !rulesOutNull(name)) : attributes;
    return trusted.map((attribute) => ({
      name: attribute.name,
      arguments: plainArguments(this.attempt(() => attribute.arguments(lookUpEnum)) ?? NONE),
    }));
  }

  private define(token: Token): TypeSymbol | undefined {
    const { enclosing } = this.typeNames.nameOf(token);
    if (enclosing === 0) return new ImportedType(this, token, undefined);
    const containingType = this.typeOf(enclosing);
    return containingType instanceof ImportedType ? new ImportedType(this, token, containingType) : undefined;
  }

  private resolve(token: Token): TypeSymbol | undefined {
    const { namespace, name, enclosing, assemblyName } = this.typeNames.nameOf(token);
    if (enclosing === 0) return this.resolver.resolveType(namespace, name, assemblyName ?? this.symbol.name);
    const candidates = this.typeOf(enclosing)?.nestedTypes(withoutArity(name));
    return candidates?.find((type) => type.fullName.endsWith(`+${name}`));
  }
}
