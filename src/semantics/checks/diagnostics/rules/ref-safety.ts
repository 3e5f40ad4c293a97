import {
  type ExpressionSyntax,
  hasSlot,
  isAccessorDeclaration,
  isAnonymousFunctionExpression,
  isBaseObjectCreationExpression,
  isInitializerExpression,
  isKind,
  type Node,
  walkDownParentheses,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { type Call, constantOf, requireType, typeOfBound } from "../../../binding/bound.ts";
import { isNumeric } from "../../../binding/conversions/numeric.ts";
import { functionAround, targetTypeOf } from "../../../binding/conversions/target-types.ts";
import { constructedType } from "../../../binding/expressions/calls.ts";
import { storageOf } from "../../../binding/expressions/constants.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { callOfNode, symbolOfNode } from "../../../binding/node-symbols.ts";
import { isRefLike } from "../../../symbols/hierarchy.ts";
import { hasModifier, returnRefKind } from "../../../symbols/source/modifiers.ts";
import type { ParameterSymbol } from "../../../symbols/symbols.ts";
import { isIdentical } from "../../../symbols/type-identity.ts";
import { isNamed, spanElementOf } from "../../../symbols/well-known.ts";
import { classRow, notProven, type Row, row, unless } from "./rule.ts";
import { isWritable } from "./variables.ts";

// How far a reference, or a ref struct that holds one, may travel (§9.7.2, §16.4.12). A context is the depth of the
// block that it must stay in, so a greater number is a narrower one.

const CALLER = 0;
const FUNCTION = 1;

export const REF_SAFETY_RULES: readonly Row[] = [
  classRow<ExpressionSyntax>("Expression", (binder, node) => {
    const { parent } = node;
    const isResult =
      isKind(parent, "ReturnStatement", "ArrowExpressionClause") ||
      (isAnonymousFunctionExpression(parent) && parent.body === node);
    if (!isResult) return false;
    const owner = functionAround(node);
    const declaration = isAccessorDeclaration(owner) ? owner.parent?.parent : owner;
    const written =
      declaration &&
      (hasSlot(declaration, "returnType")
        ? declaration.returnType
        : hasSlot(declaration, "type")
          ? declaration.type
          : undefined);
    const refKind = returnRefKind(written);
    if (node.kind !== "RefExpression") {
      if (refKind !== "none" && node.kind !== "ThrowExpression") return "must be returned by reference";
      const target = targetTypeOf(binder, node);
      return (
        !!target &&
        isRefLike(target) &&
        safeContextOf(binder, node) > CALLER &&
        "may refer to the stack of the function that returns it"
      );
    }
    if (refKind === "none")
      return isAnonymousFunctionExpression(owner)
        ? notProven("is returned by reference")
        : "cannot be returned by reference";
    if (refKind === "ref" && !isWritable(binder, node.expression, "referenced")) return "cannot be written to";
    return refContextOf(binder, node.expression) > CALLER && "does not outlive the function that returns it";
  }),
  row(["RefExpression"], (binder, node) => {
    const { parent, expression } = node;
    if (isKind(parent, "ReturnStatement", "ArrowExpressionClause")) return false;
    const declaration = parent?.parent?.parent;
    if (declaration?.kind !== "VariableDeclaration")
      return notProven("is a reference in a place whose rules are not known");
    if (
      isIdentical(
        requireType(bind(binder, expression)),
        targetTypeOf(binder, node) ?? requireType(bind(binder, expression)),
      ) === false
    )
      return "has another type than its variable";
    return (
      !isWritable(binder, expression, "referenced") &&
      unless(returnRefKind(declaration.type) === "ref" ? false : undefined, "is no variable that can be written to")
    );
  }),
  row(["SimpleAssignmentExpression"], (binder, { left, right, parent }) => {
    if (isInitializerExpression(parent) || !isRefLike(requireType(bind(binder, left)))) return false;
    return (
      safeContextOf(binder, right) > safeContextOf(binder, left) && "lets a reference to the stack outlive its block"
    );
  }),
  row(["InvocationExpression"], (binder, node) => {
    const call = callOfNode(binder, node);
    if (call?.kind !== "call") return false;
    const receiver = receiverOf(node);
    const isMutable = receiver && !call.isReduced && !call.symbol.isStatic && !spanElementOf(call.containingType);
    const written = call.arguments
      .filter(({ parameter }) => /^(ref|out)$/.test(parameter.refKind))
      .map(({ expression }) => expression);
    const targets = [...written, isMutable ? receiver : undefined].filter(
      (one) => one !== undefined && one.kind !== "DeclarationExpression" && isRefLike(requireType(bind(binder, one))),
    );
    const isOutlived = (target: ExpressionSyntax | undefined): boolean =>
      !!target && safeContextOf(binder, target) < contextOfInputs(binder, node, call, false);
    return targets.some(isOutlived) && notProven("may store a reference to the stack in an argument that outlives it");
  }),
];

function depthOf(node: Node): number {
  const outers = node.ancestors();
  const owner = functionAround(node);
  return Math.max(
    FUNCTION,
    outers.slice(0, owner && outers.indexOf(owner)).filter(({ kind }) => kind === "Block").length,
  );
}

function receiverOf(node: Node): ExpressionSyntax | undefined {
  const access = node.kind === "InvocationExpression" ? node.expression : node;
  return isKind(access, "SimpleMemberAccessExpression", "ElementAccessExpression") ? access.expression : undefined;
}

function isScoped({ declarations, attributes, isParams }: ParameterSymbol): boolean {
  const node = declarations[0]?.node;
  return (
    isParams ||
    (node?.kind === "Parameter" && hasModifier(node, "scoped")) ||
    attributes.some(({ name }) => name.endsWith(".ScopedRefAttribute"))
  );
}

/** The context that the value of an expression may escape to. It is narrow only for a ref struct. */
function safeContextOf(binder: Binder, written: ExpressionSyntax): number {
  const node = walkDownParentheses(written);
  const widest = (parts: readonly ExpressionSyntax[]): number =>
    Math.max(CALLER, ...parts.map((part) => safeContextOf(binder, part)));
  switch (node.kind) {
    case "StackAllocArrayCreationExpression":
    case "ImplicitStackAllocArrayCreationExpression":
      return FUNCTION;
    case "CollectionExpression": {
      const target = targetTypeOf(binder, node);
      const isData =
        isNamed(target, "System.ReadOnlySpan`1") &&
        isNumeric(storageOf(spanElementOf(target) ?? requireType(bind(binder, node))));
      const isConstant = node.elements.every(
        (one) => one.kind === "ExpressionElement" && constantOf(bind(binder, one.expression)) !== undefined,
      );
      return !target || !isRefLike(target) || node.elements.length === 0 || (isData && isConstant)
        ? CALLER
        : depthOf(node);
    }
    case "ConditionalExpression":
      return widest([node.whenTrue, node.whenFalse]);
    case "SwitchExpression":
      return widest(node.arms.map(({ expression }) => expression));
    case "CastExpression":
      return widest([node.expression]);
    case "SuppressNullableWarningExpression":
      return widest([node.operand]);
    case "SimpleAssignmentExpression":
      return widest([node.right]);
  }
  const type = isBaseObjectCreationExpression(node) ? constructedType(binder, node) : requireType(bind(binder, node));
  if (!isRefLike(type)) return CALLER;
  const call = callOfNode(binder, node);
  const filled = isBaseObjectCreationExpression(node) ? (node.initializer?.expressions ?? []) : [];
  if (call?.kind === "call") return Math.max(contextOfInputs(binder, node, call, true), widest(filled));
  const receiver = receiverOf(node);
  if (receiver) return widest([receiver]);
  const symbol = symbolOfNode(binder, node);
  if (symbol?.kind === "parameter") return isScoped(symbol) ? FUNCTION : CALLER;
  const declaration = symbol?.kind === "local" ? symbol.declarations[0]?.node : undefined;
  if (!declaration) return CALLER;
  if (declaration.kind !== "VariableDeclarator") return depthOf(declaration);
  if (declaration.parent?.kind === "VariableDeclaration" && declaration.parent.type.kind === "ScopedType")
    return depthOf(declaration);
  return declaration.initializer && declaration.end <= node.start ? widest([declaration.initializer.value]) : CALLER;
}

/** The narrowest context of what a call may put in its result, or in another of its arguments. */
function contextOfInputs(binder: Binder, node: Node, call: Call, isForResult: boolean): number {
  const receiver = call.symbol.isStatic && !call.isReduced ? undefined : receiverOf(node);
  const contexts = call.arguments.map(({ expression, parameter }) => {
    if (!expression || parameter.refKind === "out") return CALLER;
    if (parameter.refKind === "none") return isScoped(parameter) ? CALLER : safeContextOf(binder, expression);
    const isKept = isForResult && !isScoped(parameter);
    return Math.max(safeContextOf(binder, expression), isKept ? refContextOf(binder, expression) : CALLER);
  });
  return Math.max(receiver ? safeContextOf(binder, receiver) : CALLER, ...contexts);
}

/** The context that a reference to a variable may escape to. What is no variable is held in a temporary one. */
function refContextOf(binder: Binder, written: ExpressionSyntax): number {
  const node = walkDownParentheses(written);
  const receiver = receiverOf(node);
  const owner = receiver && typeOfBound(bind(binder, receiver));
  if (node.kind === "ElementAccessExpression" && owner?.kind === "array") return CALLER;
  const symbol = symbolOfNode(binder, node);
  if (symbol?.kind === "parameter")
    return symbol.refKind === "none" || symbol.refKind === "out" || isScoped(symbol) ? FUNCTION : CALLER;
  if (symbol?.kind === "field") {
    if (symbol.isStatic || symbol.containingType.typeKind !== "struct") return CALLER;
    return receiver ? refContextOf(binder, receiver) : FUNCTION;
  }
  const declaration = symbol?.kind === "local" ? symbol.declarations[0]?.node : undefined;
  const initial =
    declaration?.kind === "VariableDeclarator" && declaration.end <= node.start
      ? declaration.initializer?.value
      : undefined;
  if (initial?.kind === "RefExpression") return refContextOf(binder, initial.expression);
  if (!symbol || !("isOverride" in symbol) || symbol.refKind === "none") return depthOf(declaration ?? node);
  const call = callOfNode(binder, node);
  if (call?.kind === "call") return contextOfInputs(binder, node, call, true);
  return receiver ? safeContextOf(binder, receiver) : CALLER;
}
