import {
  type AccessorDeclarationSyntax,
  type CompilationUnitSyntax,
  hasSlot,
  isPattern,
  type Node,
  type TypeSyntax,
} from "../../../syntax/index.ts";
import { lazy } from "../../../util/caches.ts";
import { NONE } from "../../../util/collections.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import type { Constant, Declaration, LocalSymbol, VariableSymbol } from "../../symbols/symbols.ts";
import { arrayType, type Type, type Unknown, unknown } from "../../symbols/types.ts";

import { type Binder, memoized } from "../binder.ts";
import { requireType, type Value } from "../bound.ts";
import { iterationTypeOf } from "../conversions/collections.ts";
import { naturalDelegateOf } from "../conversions/function-conversions.ts";
import type { VariableNode } from "../lookup/local-scopes.ts";
import { bindType, isImplicitType } from "../lookup/type-syntax.ts";
import { constantInitializer } from "./constants.ts";
import { sourceOf } from "./deconstruction.ts";
import { bind } from "./expressions.ts";
import { narrowedType } from "./patterns.ts";

/** A local whose type is worked out when it is first needed. */
export class Local implements LocalSymbol {
  readonly kind = "local";
  readonly metadataToken = 0;
  private readonly ownType: () => Type;

  constructor(
    readonly name: string,
    readonly localKind: LocalSymbol["localKind"],
    readonly declarations: readonly Declaration[],
    findType: () => Type,
    readonly constant: () => Constant | Unknown | undefined = () => undefined,
  ) {
    this.ownType = lazy(findType, unknown(`${name} is used in its own initializer`));
  }

  get type(): Type {
    return this.ownType();
  }
}

export const localSymbol: (binder: Binder, node: VariableNode) => LocalSymbol = memoized((binder, node) => {
  const name = node.identifier?.value ?? "";
  const declarations = [{ path: binder.path, node }];
  const statement = node.parent?.parent;
  const findType = (): Type => typeOfVariable(binder, node);
  if (
    node.kind !== "VariableDeclarator" ||
    statement?.kind !== "LocalDeclarationStatement" ||
    !hasModifier(statement, "const")
  ) {
    return new Local(name, "variable", declarations, findType);
  }
  const constant = lazy(() => constantInitializer(binder, node, findType()), unknown("a constant depends on itself"));
  return new Local(name, "constant", declarations, findType, constant);
});

/** The `value` of an accessor, or the `args` of top-level statements. */
export const implicitVariable: (
  binder: Binder,
  node: AccessorDeclarationSyntax | CompilationUnitSyntax,
) => LocalSymbol = memoized((binder, node) => {
  if (node.kind === "CompilationUnit")
    return new Local("args", "implicit", NONE, () => arrayType(binder.compilation.keyword("string")));
  return new Local("value", "implicit", NONE, () => typeOfPropertyAround(binder, node));
});

export function typeOfPropertyAround(binder: Binder, node: Node): Type {
  for (const outer of node.ancestors()) {
    if (
      outer.kind === "PropertyDeclaration" ||
      outer.kind === "IndexerDeclaration" ||
      outer.kind === "EventDeclaration"
    )
      return bindType(binder, outer.type);
  }
  return unknown("an accessor has no property");
}

export function variableValue(symbol: VariableSymbol): Value {
  return {
    kind: "value",
    type: symbol.type,
    constant: symbol instanceof Local ? symbol.constant() : undefined,
    symbol,
  };
}

/** The type as it is written for a variable, which may be `var`. */
export function writtenTypeOf(node: VariableNode): TypeSyntax | undefined {
  const owner = node.kind === "VariableDeclarator" || node.kind === "SingleVariableDesignation" ? node.parent : node;
  return owner && hasSlot(owner, "type") ? owner.type : undefined;
}

function typeOfVariable(binder: Binder, node: VariableNode): Type {
  const written = writtenTypeOf(node);
  if (written && !isImplicitType(binder, written)) return bindType(binder, written);
  switch (node.kind) {
    case "ForEachStatement":
      return iterationTypeOf(binder, node, requireType(bind(binder, node.expression)), node.awaitKeyword !== undefined);
    case "SingleVariableDesignation":
      return node.parent && isPattern(node.parent)
        ? narrowedType(binder, node.parent)
        : requireType(sourceOf(binder, node));
    case "VariableDeclarator": {
      const initial = node.initializer ? bind(binder, node.initializer.value) : unknown("`var` has no initializer");
      if (initial.kind === "lambda" || initial.kind === "method-group")
        return naturalDelegateOf(binder, initial) ?? requireType(initial);
      return requireType(initial);
    }
    default:
      return unknown("a variable has no type");
  }
}
