import type { Entry } from "../../../metadata/definitions.ts";
import { hasFlag, ParameterFlags } from "../../../metadata/flags.ts";
import type { TypeSignature } from "../../../metadata/signatures.ts";
import type { Token } from "../../../metadata/tokens.ts";
import type { MemberSymbol, ParameterSymbol, RefKind, TypeSymbol } from "../symbols.ts";
import type { Type } from "../types.ts";
import { hasAttribute, Known } from "./attributes.ts";
import { ImportedSymbol } from "./imported-symbol.ts";
import { decodeType, isByReference, type Scope } from "./type-decoder.ts";

const UNNAMED: Entry = { token: 0, name: "", flags: 0 };

/** Parameters of these types, with the names, flags and attributes that `method` has for them. */
export function readParameters(
  owner: MemberSymbol | TypeSymbol,
  scope: Scope,
  method: Token,
  types: readonly TypeSignature[],
): ParameterSymbol[] {
  if (types.length === 0) return [];
  const entries = scope.importer.definitions.parametersOf(method);
  return types.map((type, ordinal) => {
    const entry = entries.find(({ sequence }) => sequence === ordinal + 1) ?? UNNAMED;
    // F# leaves some parameters unnamed, and the C# compiler calls those `value`. A block's receiver may have no name.
    const name = entry.name || (owner.kind === "type" ? "" : "value");
    return new ImportedParameter(scope, { ...entry, name }, owner, ordinal, type);
  });
}

class ImportedParameter extends ImportedSymbol implements ParameterSymbol {
  readonly kind = "parameter";
  readonly refKind: RefKind;
  readonly isParams: boolean;
  readonly isOptional: boolean;
  private decodedType: Type | undefined;

  constructor(
    private readonly scope: Scope,
    entry: Entry,
    readonly owner: MemberSymbol | TypeSymbol,
    readonly ordinal: number,
    private readonly signature: TypeSignature,
  ) {
    super(scope.importer, entry);
    const attributes = this.ownAttributes;
    this.refKind = this.readRefKind();
    this.isParams = hasAttribute(attributes, Known.paramArray) || hasAttribute(attributes, Known.paramCollection);
    this.isOptional = hasFlag(this.flags, ParameterFlags.Optional);
  }

  get type(): Type {
    this.decodedType ??= decodeType(this.scope, this.signature, this.ownAttributes);
    return this.decodedType;
  }

  private readRefKind(): RefKind {
    if (!isByReference(this.signature)) return "none";
    if (hasFlag(this.flags, ParameterFlags.Out) && !hasFlag(this.flags, ParameterFlags.In)) return "out";
    if (hasAttribute(this.ownAttributes, Known.requiresLocation)) return "ref readonly";
    return hasAttribute(this.ownAttributes, Known.isReadOnly) ? "in" : "ref";
  }
}
