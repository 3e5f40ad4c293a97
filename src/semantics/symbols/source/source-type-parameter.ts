import type {
  DelegateDeclarationSyntax,
  LocalFunctionStatementSyntax,
  MethodDeclarationSyntax,
  TypeDeclarationSyntax,
  TypeParameterConstraintSyntax,
  TypeParameterSyntax,
} from "../../../syntax/index.ts";
import { lazy } from "../../../util/caches.ts";
import { NONE } from "../../../util/collections.ts";
import type { Binder } from "../../binding/binder.ts";
import { bindType } from "../../binding/lookup/type-syntax.ts";
import { mapOnto, overriddenBy } from "../overriding.ts";
import { substitute } from "../substitution.ts";
import type { Constraints, Declaration, MethodSymbol, TypeParameterSymbol, TypeSymbol } from "../symbols.ts";
import { type Type, unknown } from "../types.ts";
import { explicitlyImplementedBy } from "./explicit-implementations.ts";

interface GenericPart {
  readonly binder: Binder;
  readonly node:
    | TypeDeclarationSyntax
    | DelegateDeclarationSyntax
    | MethodDeclarationSyntax
    | LocalFunctionStatementSyntax;
}

const UNCONSTRAINED: Constraints = { types: NONE, primary: "none", hasConstructor: false, allowsRefStruct: false };

export class SourceTypeParameter implements TypeParameterSymbol {
  readonly kind = "type-parameter";
  readonly metadataToken = 0;
  readonly name: string;
  readonly variance: TypeParameterSymbol["variance"];
  private own: Constraints | undefined;
  private readonly inherited = lazy(() => this.inheritedConstraints(), UNCONSTRAINED);

  static declare(owner: TypeSymbol | MethodSymbol, parts: readonly GenericPart[]): SourceTypeParameter[] {
    const nodes = parts[0]?.node.typeParameterList?.parameters ?? [];
    return nodes.map((node, ordinal) => new SourceTypeParameter(owner, ordinal, node, parts));
  }

  private constructor(
    readonly owner: TypeSymbol | MethodSymbol,
    readonly ordinal: number,
    node: TypeParameterSyntax,
    private readonly parts: readonly GenericPart[],
  ) {
    this.name = node.identifier.value;
    const variance = node.varianceKeyword?.text;
    this.variance = variance === "in" || variance === "out" ? variance : "none";
  }

  get declarations(): readonly Declaration[] {
    return this.parts.flatMap(({ binder, node }) => {
      const own = node.typeParameterList?.parameters[this.ordinal];
      return own ? [{ path: binder.path, node: own }] : [];
    });
  }

  get constraints(): Constraints {
    if (this.inheritsConstraints) return this.inherited();
    this.own ??= this.writtenConstraints();
    return this.own;
  }

  /** Whether `T?` is `Nullable<T>`. An override says so by having no `class` or `default` constraint (§15.6.2). */
  get isLiftedByQuestionMark(): boolean {
    if (this.inheritsConstraints) return this.clauses().every(({ constraint }) => primaryOf(constraint) === "struct");
    return this.constraints.primary === "struct" || this.constraints.primary === "unmanaged";
  }

  private get inheritsConstraints(): boolean {
    const { owner } = this;
    return owner.kind === "method" && (owner.isOverride || owner.name.includes("."));
  }

  private clauses(): { binder: Binder; constraint: TypeParameterConstraintSyntax }[] {
    return this.parts.flatMap(({ binder, node }) =>
      node.constraintClauses
        .filter(({ name }) => name.identifier.value === this.name)
        .flatMap(({ constraints }) => constraints.map((constraint) => ({ binder, constraint }))),
    );
  }

  private writtenConstraints(): Constraints {
    const clauses = this.clauses();
    if (clauses.length === 0) return UNCONSTRAINED;
    // The types are bound later than the rest, since they may mention this very parameter.
    const types = lazy<readonly Type[]>(
      () =>
        clauses.flatMap(({ binder, constraint }) =>
          constraint.kind === "TypeConstraint" && !primaryOf(constraint) ? [bindType(binder, constraint.type)] : [],
        ),
      NONE,
    );
    return {
      get types(): readonly Type[] {
        return types();
      },
      primary: clauses.map(({ constraint }) => primaryOf(constraint)).find(Boolean) ?? "none",
      hasConstructor: clauses.some(({ constraint }) => constraint.kind === "ConstructorConstraint"),
      allowsRefStruct: clauses.some(({ constraint }) => constraint.kind === "AllowsConstraintClause"),
    };
  }

  private inheritedConstraints(): Constraints {
    const { owner } = this;
    const base = owner.kind === "method" && (overriddenBy(owner) ?? explicitlyImplementedBy(owner));
    const constraints = base && base.symbol.kind === "method" && base.symbol.typeParameters[this.ordinal]?.constraints;
    if (!constraints) return { ...UNCONSTRAINED, types: [unknown(`the constraints of ${this.name} are not known`)] };
    const { types, primary, hasConstructor, allowsRefStruct } = constraints;
    const map = mapOnto(base, owner);
    return { types: types.map((type) => substitute(type, map)), primary, hasConstructor, allowsRefStruct };
  }
}

function primaryOf(constraint: TypeParameterConstraintSyntax): Constraints["primary"] | undefined {
  if (constraint.kind === "StructConstraint") return "struct";
  if (constraint.kind === "ClassConstraint") return constraint.questionToken ? "class?" : "class";
  const word = constraint.kind === "TypeConstraint" && constraint.text;
  return word === "unmanaged" || word === "notnull" ? word : undefined;
}
