// The constructors that the compiler calls where no `new`, `base` or `this` is written.

import type { NodeOfKind } from "../../../syntax/index.ts";
import { typeParametersOf } from "../../symbols/overriding.ts";
import { typeAround, typeDeclaredBy } from "../../symbols/source/declared-symbols.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import type { MemberSymbol, TypeParameterSymbol } from "../../symbols/symbols.ts";
import type { Type } from "../../symbols/types.ts";
import { meaningOf } from "../node-meaning.ts";
import { methodOfGroup } from "../node-symbols.ts";
import type { Lookups } from "./lookups.ts";

/** A constructor without an initializer calls `base()` (§15.11.2). A record's copy constructor must name its own. */
export function constructBase(lookups: Lookups, node: NodeOfKind<"ConstructorDeclaration">): void {
  if (!node.initializer && !hasModifier(node, "static")) lookups.construct(typeAround(lookups.binder, node)?.baseType);
}

/** So does a default constructor, and a primary one that gives its base no arguments. */
export function constructBaseOfType(
  lookups: Lookups,
  node: NodeOfKind<"ClassDeclaration" | "RecordDeclaration">,
): void {
  if (!node.baseList) return;
  const type = typeDeclaredBy(lookups.binder, node);
  const hasArguments = type?.parts.some(
    (part) => part.node.kind === node.kind && part.node.baseList?.types[0]?.kind === "PrimaryConstructorBaseType",
  );
  if (!type || hasArguments) return;
  const isDefault = ({ declarations, parameters }: MemberSymbol): boolean =>
    declarations.length === 0 && parameters.length === 0;
  if (type.primaryParameters || type.members(".ctor").some(isDefault)) lookups.construct(type.baseType);
}

/** `with` calls a record class's copy constructor, whatever its accessibility. */
export function copy(lookups: Lookups, node: NodeOfKind<"WithExpression">): void {
  const type = lookups.typeOf(node.expression);
  if (type.kind !== "named" || type.definition.typeKind !== "class") return;
  const isCopying = ({ parameters: [first, second] }: MemberSymbol): boolean =>
    !second && first?.type.kind === "named" && first.type.definition === type.definition;
  lookups.keepAll(type, type.definition.members(".ctor").filter(isCopying));
}

/** `new T()` calls the constructor without parameters of each type that is given for `T` (§8.4.5). */
export function constructTypeArguments(lookups: Lookups, node: NodeOfKind<"IdentifierName" | "GenericName">): void {
  const use = genericUseOf(lookups, node);
  for (const [index, { constraints }] of use?.parameters.entries() ?? []) {
    const type = use?.types.at(index - use.parameters.length);
    if (type?.kind !== "named" || !constraints.hasConstructor) continue;
    lookups.keepAll(
      type,
      type.definition.members(".ctor").filter(({ parameters }) => parameters.length === 0),
    );
  }
}

interface GenericUse {
  readonly parameters: readonly TypeParameterSymbol[];
  /** They end in one for each parameter. */
  readonly types: readonly Type[];
}

function genericUseOf({ binder }: Lookups, node: NodeOfKind<"IdentifierName" | "GenericName">): GenericUse | undefined {
  const bound = meaningOf(binder, node);
  if (bound?.kind === "type" && bound.type.kind === "named")
    return { parameters: bound.type.definition.typeParameters, types: bound.type.typeArguments };
  const call = bound?.kind === "method-group" ? methodOfGroup(binder, node, bound) : undefined;
  if (call?.kind !== "call") return undefined;
  const { symbol, containingType, typeArguments } = call;
  const isInBlock = symbol.containingType.typeKind === "extension";
  return {
    parameters: [...(isInBlock ? symbol.containingType.typeParameters : []), ...typeParametersOf(symbol)],
    types: [...containingType.typeArguments, ...typeArguments],
  };
}
