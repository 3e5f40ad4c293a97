import { isAnonymousFunctionExpression, type ParameterSyntax } from "../../../syntax/index.ts";
import { type Binder, memoized } from "../../binding/binder.ts";
import { lambdaParameterType } from "../../binding/expressions/lambdas.ts";
import { bindType } from "../../binding/lookup/type-syntax.ts";
import type { AttributeUse, Declaration, MemberSymbol, ParameterSymbol, RefKind, TypeSymbol } from "../symbols.ts";
import { type Type, unknown } from "../types.ts";
import { findAttribute } from "../well-known.ts";
import { attributesOf } from "./attributes.ts";
import { memberDeclaredBy, typeDeclaredBy } from "./declared-symbols.ts";
import { hasModifier, parameterRefKind } from "./modifiers.ts";

/** The one symbol that a binder has for a parameter node of its own tree. */
export const parameterSymbol: (binder: Binder, node: ParameterSyntax) => ParameterSymbol = memoized(
  (binder, node) => new SourceParameter(binder, node),
);

class SourceParameter implements ParameterSymbol {
  readonly kind = "parameter";
  readonly metadataToken = 0;
  readonly name: string;
  readonly ordinal: number;
  readonly refKind: RefKind;
  readonly isParams: boolean;
  private ownAttributes: readonly AttributeUse[] | undefined;

  constructor(
    private readonly binder: Binder,
    private readonly node: ParameterSyntax,
  ) {
    const list = node.parent;
    const isListed = list?.kind === "ParameterList" || list?.kind === "BracketedParameterList";
    this.name = node.identifier.value;
    this.ordinal = isListed ? list.parameters.indexOf(node) : 0;
    this.refKind = parameterRefKind(node);
    this.isParams = hasModifier(node, "params");
  }

  get declarations(): readonly Declaration[] {
    return [{ path: this.binder.path, node: this.node }];
  }

  get type(): Type {
    const { binder, node } = this;
    if (node.type) return bindType(binder, node.type);
    const lambda = node.parent?.kind === "ParameterList" ? node.parent.parent : node.parent;
    return lambda && isAnonymousFunctionExpression(lambda)
      ? lambdaParameterType(binder, lambda, this.ordinal)
      : unknown(`the parameter ${this.name} has no type`);
  }

  get isOptional(): boolean {
    if (this.node.default) return true;
    return findAttribute(this.attributes, "System.Runtime.InteropServices.OptionalAttribute") !== undefined;
  }

  get attributes(): readonly AttributeUse[] {
    this.ownAttributes ??= attributesOf(this.binder, this.node.attributeLists);
    return this.ownAttributes;
  }

  get owner(): MemberSymbol | TypeSymbol | undefined {
    const owner = this.node.parent?.kind === "SimpleLambdaExpression" ? undefined : this.node.parent?.parent;
    return owner && (memberDeclaredBy(this.binder, owner) ?? typeDeclaredBy(this.binder, owner));
  }
}
