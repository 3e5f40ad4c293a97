// Null states reach the annotations inside a type only where that type is inferred, as for `Wrap(x)` or `(x, y)`. The
// expressions listed here take their type from declarations alone, so the binder's answer is that of a walk.

import { type ExpressionSyntax, isSimpleName, type Node } from "../../../syntax/index.ts";
import { type Binder, memoized } from "../../binding/binder.ts";
import { requireType } from "../../binding/bound.ts";
import { iterationTypeOf } from "../../binding/conversions/collections.ts";
import { resolveCall } from "../../binding/expressions/calls.ts";
import { sourceOf } from "../../binding/expressions/deconstruction.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { writtenTypeOf } from "../../binding/expressions/locals.ts";
import { isImplicitType } from "../../binding/lookup/type-syntax.ts";
import type { LocalSymbol } from "../../symbols/symbols.ts";
import { type NamedType, type Type, unknownPartOf } from "../../symbols/types.ts";
import { isInferred } from "./inference.ts";
import type { DeclarationNode } from "./nullable-walker.ts";

/** What `var` would stand for, with the annotations inside it. Undefined where it takes a walk to tell. */
export function statelessTypeOf(binder: Binder, declaration: DeclarationNode): Type | undefined {
  const source = sourceExpressionOf(declaration);
  if (!source || !isStateless(binder, source)) return undefined;
  const type = valueTypeOf(binder, declaration, source);
  return unknownPartOf(type) ? undefined : type;
}

function valueTypeOf(binder: Binder, declaration: DeclarationNode, source: ExpressionSyntax): Type {
  if (declaration.kind === "SingleVariableDesignation") return requireType(sourceOf(binder, declaration));
  const type = requireType(bind(binder, source));
  return declaration.kind === "ForEachStatement"
    ? iterationTypeOf(binder, declaration, type, declaration.awaitKeyword !== undefined)
    : type;
}

/** The initializer, the collection, or the call that has the variable as an `out` argument. */
function sourceExpressionOf(declaration: Node): ExpressionSyntax | undefined {
  if (declaration.kind === "VariableDeclarator") return declaration.initializer?.value;
  if (declaration.kind === "ForEachStatement") return declaration.expression;
  const { kind, parent } = declaration;
  const isDeclared = kind === "SingleVariableDesignation" && parent?.kind === "DeclarationExpression";
  const call = isDeclared ? parent.parent?.parent?.parent : undefined;
  return call?.kind === "InvocationExpression" && parent?.parent?.parent === call.argumentList ? call : undefined;
}

const isStateless: (binder: Binder, node: ExpressionSyntax) => boolean = memoized((binder, node) => {
  switch (node.kind) {
    case "CastExpression":
    case "AsExpression":
    case "ObjectCreationExpression":
    case "ArrayCreationExpression":
    case "ThisExpression":
      return true;
    case "ParenthesizedExpression":
    case "AwaitExpression":
    case "ElementAccessExpression":
      return isStateless(binder, node.expression);
    case "SuppressNullableWarningExpression":
      return isStateless(binder, node.operand);
    case "IdentifierName":
    case "SimpleMemberAccessExpression": {
      const bound = bind(binder, node);
      if (bound.kind !== "value") return bound.kind === "type";
      const { symbol, containingType } = bound;
      if (symbol?.kind === "local") return isStatelessLocal(binder, symbol);
      if (symbol?.kind === "parameter") return symbol.owner !== undefined;
      return containingType !== undefined && isStatelessOwner(binder, node, containingType);
    }
    case "InvocationExpression": {
      const call = resolveCall(binder, node);
      if (call?.kind !== "call" || isInferred(node, call)) return false;
      const isDelegate = bind(binder, node.expression).kind === "value";
      return isDelegate
        ? isStateless(binder, node.expression)
        : isStatelessOwner(binder, node.expression, call.containingType);
    }
    default:
      return false;
  }
}, false);

/** Whether the type that a name finds its member in has the same annotations in every state. */
function isStatelessOwner(binder: Binder, name: ExpressionSyntax, { definition, typeArguments }: NamedType): boolean {
  if (definition.typeKind === "extension") return false;
  if (typeArguments.length === 0 || isSimpleName(name)) return true;
  return name.kind === "SimpleMemberAccessExpression" && isStateless(binder, name.expression);
}

function isStatelessLocal(binder: Binder, { localKind, declarations }: LocalSymbol): boolean {
  const node = localKind === "variable" ? declarations[0]?.node : undefined;
  const isVariable =
    node?.kind === "VariableDeclarator" ||
    node?.kind === "ForEachStatement" ||
    node?.kind === "SingleVariableDesignation";
  if (!isVariable) return false;
  const written = writtenTypeOf(node);
  if (written && !isImplicitType(binder, written)) return true;
  const source = sourceExpressionOf(node);
  return source !== undefined && isStateless(binder, source);
}
