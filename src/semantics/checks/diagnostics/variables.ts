import {
  type ExpressionSyntax,
  hasSlot,
  isAnonymousFunctionExpression,
  isKind,
  isMemberAccessExpression,
  type Node,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { type Bound, typeOfBound } from "../../binding/bound.ts";
import { functionAround } from "../../binding/conversions/target-types.ts";
import { initializerNaming } from "../../binding/expressions/initializers.ts";
import { isInNameOf } from "../../binding/lookup/simple-names.ts";
import { meaningOf } from "../../binding/node-meaning.ts";
import type { Write } from "../../binding/positions.ts";
import { isRefLike, isValueType } from "../../symbols/hierarchy.ts";
import { typeAround } from "../../symbols/source/declared-symbols.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import type { CodeSymbol, LocalSymbol, MemberSymbol, PropertySymbol, TypeSymbol } from "../../symbols/symbols.ts";
import type { Type } from "../../symbols/types.ts";

/** Whether an expression may be written to (§9, §12.21.2). One that does not resolve counts as writable. */
export function isWritable(binder: Binder, node: ExpressionSyntax, write: Write): boolean {
  switch (node.kind) {
    case "ParenthesizedExpression":
      return isWritable(binder, node.expression, write);
    case "SuppressNullableWarningExpression":
      return isWritable(binder, node.operand, write);
    case "TupleExpression":
    case "DeclarationExpression":
    case "PointerIndirectionExpression":
    case "FieldExpression":
      return true;
    case "ConditionalExpression":
      return node.whenTrue.kind === "RefExpression";
  }
  const bound = meaningOf(binder, node);
  if (bound?.kind !== "value") return bound?.kind === "unknown" || bound?.kind === "inferred";
  if (node.kind === "ThisExpression") return isValueType(bound.type) === true;
  const isAccess = isKind(
    node,
    "IdentifierName",
    "SimpleMemberAccessExpression",
    "PointerMemberAccessExpression",
    "MemberBindingExpression",
    "ElementBindingExpression",
    "ImplicitElementAccess",
    "InvocationExpression",
    "ElementAccessExpression",
  );
  if (!isAccess || bound.constant !== undefined) return false;
  if (bound.symbol) return isWritableSymbol(binder, node, bound.symbol, write);
  return receiverTypeOf(binder, node)?.kind !== "anonymous" && node.kind !== "InvocationExpression";
}

function isWritableSymbol(binder: Binder, node: ExpressionSyntax, symbol: CodeSymbol, write: Write): boolean {
  switch (symbol.kind) {
    case "local":
      return !isReadOnlyLocal(symbol);
    case "parameter":
      return symbol.refKind !== "in" && symbol.refKind !== "ref readonly";
    case "method":
      return symbol.refKind === "ref";
    case "field":
      return (
        (!symbol.isReadOnly || isBeingConstructed(binder, node, symbol)) && hasWritableReceiver(binder, node, symbol)
      );
    case "property": {
      if (symbol.refKind !== "none") return symbol.refKind === "ref";
      const isSettable = hasUsableSetter(binder, node, symbol) || isBeingConstructed(binder, node, symbol);
      return write === "assigned" && isSettable && hasWritableReceiver(binder, node, symbol);
    }
    default:
      return symbol.kind === "event";
  }
}

function hasUsableSetter(binder: Binder, node: ExpressionSyntax, property: PropertySymbol): boolean {
  const accessors = property.declarations.flatMap(({ node: declaration }) =>
    hasSlot(declaration, "accessorList") ? (declaration.accessorList?.accessors ?? []) : [],
  );
  const setter = accessors.find(({ kind }) => kind !== "GetAccessorDeclaration");
  if (setter?.kind === "InitAccessorDeclaration") return node.kind === "IdentifierName" && !!initializerNaming(node);
  const isPrivate = setter?.modifiers.map(({ text }) => text).join() === "private";
  let around: TypeSymbol | undefined = typeAround(binder, node);
  while (around && around !== property.containingType) around = around.containingType;
  // An override may leave the setter to its base.
  return (property.canWrite || property.isOverride) && (!isPrivate || around !== undefined);
}

function isReadOnlyLocal({ localKind, declarations }: LocalSymbol): boolean {
  const declaration = declarations[0]?.node;
  const statement = declaration?.kind === "VariableDeclarator" ? declaration.parent?.parent : declaration;
  if (statement?.kind === "ForEachStatement") return statement.type.kind !== "RefType";
  const isResource = statement && (statement.kind === "FixedStatement" || hasSlot(statement, "usingKeyword"));
  return localKind === "range" || (!!isResource && (statement.kind === "FixedStatement" || !!statement.usingKeyword));
}

function isBeingConstructed(binder: Binder, node: Node, member: MemberSymbol): boolean {
  const owner = functionAround(node)?.kind;
  const isConstructor = owner === "ConstructorDeclaration" || owner === "InitAccessorDeclaration";
  return isConstructor && typeAround(binder, node) === member.containingType;
}

/** In `GetPoint().X = 1` the struct is no variable, so the member would be set on a copy (CS1612). */
function hasWritableReceiver(binder: Binder, node: ExpressionSyntax, { isStatic }: MemberSymbol): boolean {
  const type = receiverTypeOf(binder, node);
  if (isStatic || node.kind !== "SimpleMemberAccessExpression" || type?.kind !== "named") return true;
  return !isValueType(type) || isWritable(binder, node.expression, "referenced");
}

function receiverTypeOf(binder: Binder, node: ExpressionSyntax): Type | undefined {
  const receiver = isMemberAccessExpression(node) ? meaningOf(binder, node.expression) : undefined;
  return receiver && typeOfBound(receiver);
}

/** Why a function inside a member cannot use one of the member's variables (§12.19.6). */
export function misuseOfCapture(_: Binder, node: ExpressionSyntax, bound: Bound): string | false {
  const symbol =
    node.kind === "IdentifierName" && bound.kind === "value" && bound.constant === undefined ? bound.symbol : undefined;
  if ((symbol?.kind !== "local" && symbol?.kind !== "parameter") || isInNameOf(node)) return false;
  if (node.parent?.kind === "NameColon") return false;
  const start = symbol.declarations[0]?.node.start ?? node.start;
  const functions = node
    .ancestors()
    .filter((outer) => isAnonymousFunctionExpression(outer) || outer.kind === "LocalFunctionStatement");
  const crossed = functions.filter((outer) => outer.start > start);
  if (crossed.some((outer) => hasModifier(outer, "static"))) return "is out of a static function's reach";
  const isOnStack = isRefLike(symbol.type) || (symbol.kind === "parameter" && symbol.refKind !== "none");
  return crossed.length > 0 && isOnStack && "cannot be captured by a function";
}
