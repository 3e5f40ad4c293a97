import type { Entry } from "../../../metadata/definitions.ts";
import { GenericParameterFlags, hasFlag } from "../../../metadata/flags.ts";
import { splitModifiers, type TypeSignature } from "../../../metadata/signatures.ts";
import type { Constraints, MethodSymbol, TypeParameterSymbol, TypeSymbol } from "../symbols.ts";
import type { Type } from "../types.ts";
import { annotationOf, argumentsOf, hasAttribute, Known } from "./attributes.ts";
import { rejectCycle } from "./cycles.ts";
import { ImportedSymbol } from "./imported-symbol.ts";
import type { Importer } from "./importer.ts";
import { decodeType, type Scope } from "./type-decoder.ts";

export class ImportedTypeParameter extends ImportedSymbol implements TypeParameterSymbol {
  readonly kind = "type-parameter";
  private decodedConstraints: Constraints | undefined;

  constructor(
    importer: Importer,
    entry: Entry,
    readonly owner: (TypeSymbol | MethodSymbol) & { readonly scope: Scope },
    readonly ordinal: number,
  ) {
    super(importer, entry);
  }

  get variance(): TypeParameterSymbol["variance"] {
    if (hasFlag(this.flags, GenericParameterFlags.Covariant)) return "out";
    return hasFlag(this.flags, GenericParameterFlags.Contravariant) ? "in" : "none";
  }

  get constraints(): Constraints {
    const { flags, importer } = this;
    this.decodedConstraints ??= {
      types: importer.attempt(() => this.readConstraintTypes()) ?? [importer.damage],
      primary: importer.attempt(() => this.readPrimaryConstraint()) ?? "none",
      hasConstructor: hasFlag(flags, GenericParameterFlags.DefaultConstructor) && !this.isValueType,
      allowsRefStruct: hasFlag(flags, GenericParameterFlags.AllowByRefLike),
    };
    return this.decodedConstraints;
  }

  private get isValueType(): boolean {
    return hasFlag(this.flags, GenericParameterFlags.ValueType);
  }

  private readPrimaryConstraint(): Constraints["primary"] {
    if (this.isValueType) return hasAttribute(this.ownAttributes, Known.isUnmanaged) ? "unmanaged" : "struct";
    const nullable = argumentsOf(this.ownAttributes, Known.nullable);
    const annotation = nullable ? annotationOf(nullable[0]) : this.owner.scope.nullableContext;
    if (hasFlag(this.flags, GenericParameterFlags.ReferenceType)) return annotation === "nullable" ? "class?" : "class";
    return annotation === "not-null" ? "notnull" : "none";
  }

  private readConstraintTypes(): Type[] {
    const { definitions, typeNames } = this.importer;
    rejectCycle<TypeParameterSymbol>(this, (parameter) => this.parametersConstraining(parameter), "a constraint");
    return definitions.constraintsOf(this.metadataToken).flatMap(({ token, type }) => {
      const signature = typeNames.signatureOf(type);
      if (this.isImpliedByStruct(signature)) return [];
      return [decodeType(this.owner.scope, signature, definitions.attributesOf(token))];
    });
  }

  private isImpliedByStruct(constraint: TypeSignature): boolean {
    const { type } = splitModifiers(constraint);
    if (!this.isValueType || type.kind !== "named") return false;
    return this.importer.typeNames.nameOf(type.token).fullName === "System.ValueType";
  }

  private parametersConstraining(parameter: TypeParameterSymbol): TypeParameterSymbol[] {
    const { definitions, typeNames } = this.importer;
    const { typeParameters, methodParameters } = this.owner.scope;
    return definitions.constraintsOf(parameter.metadataToken).flatMap((link) => {
      const { type } = splitModifiers(typeNames.signatureOf(link.type));
      if (type.kind === "type-parameter") return typeParameters[type.index] ?? [];
      return type.kind === "method-parameter" ? (methodParameters[type.index] ?? []) : [];
    });
  }
}
