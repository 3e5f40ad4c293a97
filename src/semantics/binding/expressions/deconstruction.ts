import type {
  DeclarationExpressionSyntax,
  ExpressionSyntax,
  Node,
  VariableDesignationSyntax,
} from "../../../syntax/index.ts";
import { type Type, unknown } from "../../symbols/types.ts";
import { tupleElementsOf } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Bound, type Call, requireType, typeOfBound, type UnresolvedCall, value } from "../bound.ts";
import { iterationTypeOf } from "../conversions/collections.ts";
import { targetTypeOf } from "../conversions/target-types.ts";
import { bindType, isImplicitType } from "../lookup/type-syntax.ts";
import { invokeByName } from "./calls.ts";
import { bind } from "./expressions.ts";
import { patternInputType } from "./patterns.ts";

/** One of the `count` parts into which a value is taken apart (§12.7). */
export function deconstructedPart(binder: Binder, at: Node, whole: Bound, index: number, count: number): Bound {
  const part = whole.kind === "tuple" ? whole.parts[index] : undefined;
  if (part) return part;
  const type = requireType(whole);
  const element = tupleElementsOf(type)?.[index];
  if (element) return value(element);
  const call = deconstructCall(binder, at, type, count);
  return call.kind === "call" ? value(call.arguments[index]?.type ?? type) : unknown(call.reason);
}

export function deconstructCall(binder: Binder, at: Node, type: Type, count: number): Call | UnresolvedCall {
  const outputs = Array.from({ length: count }, () => ({ value: { kind: "inferred" }, refKind: "out" }) as const);
  return invokeByName(binder, at, value(type), "Deconstruct", outputs);
}

/** What flows into a target: the left of an assignment, a part of one, a designation or an `out` argument. */
export function sourceOf(binder: Binder, target: ExpressionSyntax | VariableDesignationSyntax): Bound {
  const { parent } = target;
  switch (parent?.kind) {
    case "SimpleAssignmentExpression":
      return bind(binder, parent.right);
    case "ForEachVariableStatement":
      return value(
        iterationTypeOf(
          binder,
          parent,
          requireType(bind(binder, parent.expression)),
          parent.awaitKeyword !== undefined,
        ),
      );
    case "DeclarationExpression":
      return sourceOf(binder, parent);
    case "VarPattern":
      return value(patternInputType(binder, parent));
    case "ParenthesizedVariableDesignation": {
      const index = parent.children().indexOf(target);
      return deconstructedPart(binder, parent, sourceOf(binder, parent), index, parent.variables.length);
    }
    case "Argument": {
      const tuple = parent.parent;
      if (tuple?.kind !== "TupleExpression")
        return value(targetTypeOf(binder, parent.expression) ?? unknown("an out argument has no parameter"));
      return deconstructedPart(
        binder,
        tuple,
        sourceOf(binder, tuple),
        tuple.arguments.indexOf(parent),
        tuple.arguments.length,
      );
    }
    default:
      return unknown("nothing gives a variable its type");
  }
}

/** A declaration expression by itself: `var x` has no type until the other side is known. */
export function bindDeclaration(binder: Binder, { type }: DeclarationExpressionSyntax): Bound {
  return isImplicitType(binder, type) ? { kind: "inferred" } : value(bindType(binder, type));
}

/** The type of a target once the other side has given its implicit parts theirs. */
export function deconstructedType(binder: Binder, target: ExpressionSyntax | VariableDesignationSyntax): Type {
  switch (target.kind) {
    case "DeclarationExpression":
      return typeOfBound(bind(binder, target)) ?? deconstructedType(binder, target.designation);
    case "TupleExpression":
    case "ParenthesizedVariableDesignation": {
      const parts =
        target.kind === "TupleExpression" ? target.arguments.map(({ expression }) => expression) : target.variables;
      return binder.compilation.tuple(
        parts.map((part) => deconstructedType(binder, part)),
        tupleNamesOf(parts.map(inferredNameOf)),
      );
    }
    case "SingleVariableDesignation":
    case "DiscardDesignation":
      return requireType(sourceOf(binder, target));
    default:
      return typeOfBound(bind(binder, target)) ?? requireType(sourceOf(binder, target));
  }
}

/** The name that an expression gives a tuple's element or an anonymous type's member. */
export function inferredNameOf(node: Node): string | undefined {
  switch (node.kind) {
    case "IdentifierName":
    case "SingleVariableDesignation":
      return node.identifier.value;
    case "SimpleMemberAccessExpression":
    case "PointerMemberAccessExpression":
    case "MemberBindingExpression":
      return inferredNameOf(node.name);
    case "ConditionalAccessExpression":
      return inferredNameOf(node.whenNotNull);
    case "DeclarationExpression":
      return inferredNameOf(node.designation);
    default:
      return undefined;
  }
}

/** Inferred names are dropped where they are reserved or not unique (§12.8.6). */
export function tupleNamesOf(
  inferred: readonly (string | undefined)[],
  written: readonly (string | undefined)[] = [],
): (string | undefined)[] {
  const names = inferred.map((name, index) => written[index] ?? name);
  const isReserved = (name: string): boolean =>
    /^(Item[1-9]\d*|Rest|ToString|Equals|GetHashCode|CompareTo|Deconstruct|_)$/.test(name);
  return names.map(
    (name, index) =>
      written[index] ??
      (name && !isReserved(name) && names.indexOf(name) === names.lastIndexOf(name) ? name : undefined),
  );
}
