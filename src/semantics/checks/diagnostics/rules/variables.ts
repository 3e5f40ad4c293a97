import {
  type ExpressionSyntax,
  hasSlot,
  isAnonymousFunctionExpression,
  isInstanceExpression,
  isKind,
  isMemberAccessExpression,
  isMemberDeclaration,
  isStatement,
  isTypeDeclaration,
  type Node,
  walkDownParentheses,
} from "../../../../syntax/index.ts";
import { contains } from "../../../../text/edits.ts";
import type { Binder } from "../../../binding/binder.ts";
import { typeOfBound } from "../../../binding/bound.ts";
import { functionAround } from "../../../binding/conversions/target-types.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { initializerNaming } from "../../../binding/expressions/initializers.ts";
import { patternNaming } from "../../../binding/expressions/patterns.ts";
import { isAccessible } from "../../../binding/lookup/accessibility.ts";
import { isInNameOf } from "../../../binding/lookup/simple-names.ts";
import { meaningOf } from "../../../binding/node-meaning.ts";
import { symbolOfNode } from "../../../binding/node-symbols.ts";
import type { Write } from "../../../binding/positions.ts";
import { hasStorage } from "../../../flow/unassigned-state.ts";
import { isRefLike, isValueType } from "../../../symbols/hierarchy.ts";
import { ImportedProperty } from "../../../symbols/metadata/imported-members.ts";
import { overriddenBy } from "../../../symbols/overriding.ts";
import { typeAround } from "../../../symbols/source/declared-symbols.ts";
import { declaredAccessibility, hasModifier, returnRefKind } from "../../../symbols/source/modifiers.ts";
import type {
  Accessibility,
  CodeSymbol,
  LocalSymbol,
  MemberSymbol,
  PropertySymbol,
  TypeSymbol,
} from "../../../symbols/symbols.ts";
import type { Type } from "../../../symbols/types.ts";
import { isNamed } from "../../../symbols/well-known.ts";
import { type Objection, warning } from "./rule.ts";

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
      return true;
    case "FieldExpression":
      return !hasReadOnlyThis(binder, node);
    case "ConditionalExpression":
      return node.whenTrue.kind === "RefExpression";
  }
  const bound = meaningOf(binder, node);
  if (bound?.kind !== "value") return bound?.kind === "unknown" || bound?.kind === "inferred";
  if (node.kind === "ThisExpression") return isValueType(bound.type) === true && !hasReadOnlyThis(binder, node);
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
  const indexed = node.kind === "ElementAccessExpression" ? node.argumentList.arguments[0] : undefined;
  if (indexed && isNamed(typeOfBound(bind(binder, indexed.expression)), "System.Range")) return false;
  return receiverTypeOf(binder, node)?.kind !== "anonymous" && node.kind !== "InvocationExpression";
}

function isWritableSymbol(binder: Binder, node: ExpressionSyntax, symbol: CodeSymbol, write: Write): boolean {
  switch (symbol.kind) {
    case "local":
      return !isReadOnlyLocal(symbol);
    case "parameter":
      if (isPrimaryParameter(symbol) && hasReadOnlyThis(binder, node)) return false;
      return symbol.refKind !== "in" && symbol.refKind !== "ref readonly";
    case "method":
      return symbol.refKind === "ref";
    case "field":
      return (
        (!symbol.isReadOnly || isBeingConstructed(binder, node, symbol)) && hasWritableReceiver(binder, node, symbol)
      );
    case "property": {
      if (symbol.refKind !== "none") return symbol.refKind === "ref";
      const isSettable =
        canUseAccessor(binder, node, symbol, "set") ||
        (hasStorage(symbol) &&
          isBeingConstructed(binder, node, symbol) &&
          !symbol.canWrite &&
          functionAround(node)?.kind === "ConstructorDeclaration");
      return write === "assigned" && isSettable && hasWritableReceiver(binder, node, symbol);
    }
    default:
      return symbol.kind === "event";
  }
}

/** Whether code at a node may call a property's getter or setter (§15.7.3, §15.7.5). */
export function canUseAccessor(binder: Binder, node: Node, property: PropertySymbol, role: "get" | "set"): boolean {
  if (!(role === "get" ? property.canRead : property.canWrite)) {
    const base = overriddenBy(property)?.symbol;
    return base?.kind === "property" && canUseAccessor(binder, node, base, role);
  }
  const { accessibility, isInitOnly } = accessorOf(property, role);
  const isInitializing =
    !!initializerNaming(node) ||
    node.kind === "ImplicitElementAccess" ||
    (isKind(functionAround(node), "ConstructorDeclaration", "InitAccessorDeclaration") && isOfThis(node));
  if (isInitOnly && !isInitializing) return false;
  const { kind, containingType, isStatic } = property;
  return isAccessible(
    binder,
    node,
    { kind, containingType, isStatic, accessibility } as PropertySymbol,
    receiverTypeOf(binder, node),
  );
}

export function accessorOf(
  property: PropertySymbol,
  role: "get" | "set",
): { accessibility: Accessibility; isInitOnly: boolean } {
  if (property instanceof ImportedProperty) return property.accessor(role);
  const declaration = property.declarations[0]?.node;
  const accessors =
    declaration && hasSlot(declaration, "accessorList") ? declaration.accessorList?.accessors : undefined;
  const accessor = accessors?.find(({ kind }) => (kind === "GetAccessorDeclaration") === (role === "get"));
  // A record's positional property is init-only, except in a record struct that is not readonly.
  const record = declaration?.kind === "Parameter" ? declaration.parent?.parent : undefined;
  const isMutable = record?.kind === "RecordStructDeclaration" && !hasModifier(record, "readonly");
  return {
    accessibility: (accessor && declaredAccessibility(accessor)) ?? property.accessibility,
    isInitOnly: role === "set" && (accessor?.kind === "InitAccessorDeclaration" || (!!record && !isMutable)),
  };
}

export function isWithinType(binder: Binder, node: Node, type: TypeSymbol): boolean {
  let around: TypeSymbol | undefined = typeAround(binder, node);
  while (around && around !== type) around = around.containingType;
  return around !== undefined;
}

/** Whether a member access is on `this`, written or not. */
function isOfThis(node: Node): boolean {
  if (isKind(node, "IdentifierName", "GenericName")) return !initializerNaming(node);
  return (
    isKind(node, "SimpleMemberAccessExpression", "ElementAccessExpression") &&
    isInstanceExpression(walkDownParentheses(node.expression))
  );
}

function isPrimaryParameter({ declarations }: CodeSymbol): boolean {
  const owner = declarations[0]?.node.parent?.parent;
  return !!owner && isTypeDeclaration(owner) && owner.kind !== "ExtensionBlockDeclaration";
}

/** Whether `this` is a readonly struct at a node: in a `readonly` member, or in a `readonly` struct once it is built. */
function hasReadOnlyThis(binder: Binder, node: Node): boolean {
  const type = typeAround(binder, node);
  if (type?.typeKind !== "struct") return false;
  const outers = node.ancestors();
  const inMember = outers.slice(0, outers.findIndex(isMemberDeclaration) + 1);
  if (inMember.some((outer) => isKind(outer, "ConstructorDeclaration", "InitAccessorDeclaration", "FieldDeclaration")))
    return false;
  return [...inMember, ...type.declarations.map((one) => one.node)].some(isMarkedReadOnly);
}

function isMarkedReadOnly(node: Node): boolean {
  return hasSlot(node, "modifiers") && node.kind !== "Parameter" && hasModifier(node, "readonly");
}

/** A `readonly` member that calls one which is not would call it on a copy (CS8656). */
export function misuseOfReadOnlyThis(binder: Binder, node: ExpressionSyntax): Objection {
  if (!isOfThis(node) || !hasReadOnlyThis(binder, node) || isInNameOf(node)) return false;
  const member = symbolOfNode(binder, node);
  if ((member?.kind !== "method" && member?.kind !== "property") || member.isStatic) return false;
  const { containingType, declarations } = member;
  if (containingType.typeKind !== "struct" || (member.kind === "method" && member.methodKind === "local")) return false;
  const declaration = declarations[0]?.node;
  const accessors =
    declaration && hasSlot(declaration, "accessorList") ? declaration.accessorList?.accessors : undefined;
  const getter = accessors?.find(({ kind }) => kind === "GetAccessorDeclaration");
  const isPartial = declaration && hasSlot(declaration, "modifiers") && hasModifier(declaration, "partial");
  const isAutomatic =
    declaration?.kind === "Parameter" || (getter && !getter.body && !getter.expressionBody && !isPartial);
  const owners = [declaration, getter, ...containingType.declarations.map((one) => one.node)];
  return (
    !isAutomatic &&
    !owners.some((one) => one && isMarkedReadOnly(one)) &&
    warning("is not readonly, and would be called on a copy")
  );
}

function isReadOnlyLocal({ localKind, declarations }: LocalSymbol): boolean {
  const declaration = declarations[0]?.node;
  const statement = declaration?.kind === "VariableDeclarator" ? declaration.parent?.parent : declaration;
  const type = declaration?.parent?.kind === "VariableDeclaration" ? declaration.parent.type : undefined;
  if (returnRefKind(type) === "ref readonly") return true;
  if (statement?.kind === "ForEachStatement") return returnRefKind(statement.type) !== "ref";
  const loop = declaration?.ancestors().find(isStatement);
  if (
    declaration?.kind === "SingleVariableDesignation" &&
    loop?.kind === "ForEachVariableStatement" &&
    declaration.end <= loop.variable.end
  )
    return true;
  const isResource = statement && (statement.kind === "FixedStatement" || hasSlot(statement, "usingKeyword"));
  return localKind === "range" || (!!isResource && (statement.kind === "FixedStatement" || !!statement.usingKeyword));
}

function isBeingConstructed(binder: Binder, node: Node, member: MemberSymbol): boolean {
  const owner = functionAround(node);
  if (!isKind(owner, "ConstructorDeclaration", "InitAccessorDeclaration", "FieldDeclaration")) return false;
  const isOwn = member.isStatic ? !initializerNaming(node) : isOfThis(node);
  return (
    isOwn && hasModifier(owner, "static") === member.isStatic && typeAround(binder, node) === member.containingType
  );
}

/** In `GetPoint().X = 1` the struct is no variable, so the member would be set on a copy (CS1612). */
function hasWritableReceiver(binder: Binder, node: ExpressionSyntax, { isStatic }: MemberSymbol): boolean {
  const type = receiverTypeOf(binder, node);
  if (isStatic) return true;
  if (node.kind === "IdentifierName" && isOfThis(node)) return !hasReadOnlyThis(binder, node);
  if (!isKind(node, "SimpleMemberAccessExpression", "ElementAccessExpression") || !type) return true;
  return !isValueType(type) || isWritable(binder, node.expression, "referenced");
}

function receiverTypeOf(binder: Binder, node: Node): Type | undefined {
  const isAccess = isMemberAccessExpression(node) || node.kind === "ElementAccessExpression";
  const receiver =
    isAccess && node.expression.kind !== "BaseExpression" ? meaningOf(binder, node.expression) : undefined;
  return receiver && typeOfBound(receiver);
}

/** Why a function inside a member cannot use one of the member's variables, or `this` (§12.19.6, §13.6.4). */
export function misuseOfCapture(binder: Binder, node: ExpressionSyntax): Objection {
  if (!isKind(node, "IdentifierName", "GenericName", "ThisExpression", "BaseExpression") || isInNameOf(node))
    return false;
  if (isKind(node.parent, "NameColon", "NameEquals") || initializerNaming(node) || patternNaming(node)) return false;
  const outers = node.ancestors();
  const functions = outers.filter(
    (outer) => isAnonymousFunctionExpression(outer) || isKind(outer, "LocalFunctionStatement", "QueryBody"),
  );
  const symbol = symbolOfNode(binder, node);
  const isLocalFunction = symbol?.kind === "method" && symbol.methodKind === "local";
  const isPrimary = symbol?.kind === "parameter" && isPrimaryParameter(symbol);
  const usesThis =
    isInstanceExpression(node) || (!!symbol && "isOverride" in symbol && !symbol.isStatic && !isLocalFunction);
  const isInBody = isPrimary && isInMemberBody(node);
  if ((usesThis || isInBody) && functions.length > 0 && typeAround(binder, node)?.typeKind === "struct")
    return "belongs to a struct, which a function cannot capture";
  if (isPrimary) {
    const member = outers.find(isMemberDeclaration);
    const isOutOfReach =
      member && !isTypeDeclaration(member) && (hasModifier(member, "static") || hasModifier(member, "const"));
    if (
      isOutOfReach ||
      !isWithinOwnType(binder, node, symbol) ||
      outers.some(({ kind }) => kind === "ThisConstructorInitializer")
    )
      return "is out of reach here";
    if (isInBody && (isRefLike(symbol.type) || symbol.refKind !== "none")) return "cannot be captured by its type";
  }
  if (symbol?.kind !== "local" && symbol?.kind !== "parameter" && !isLocalFunction) return false;
  if (symbol.kind === "local" && symbol.localKind === "constant") return false;
  const declaration = symbol.declarations[0]?.node;
  const crossed = functions.filter((outer) => !declaration || !contains(outer, declaration));
  if (crossed.length === 0) return false;
  const isInStatic = crossed.some((outer) => hasSlot(outer, "modifiers") && hasModifier(outer, "static"));
  if (symbol.kind === "method") return isInStatic && !symbol.isStatic && "is out of a static function's reach";
  if (isInStatic) return "is out of a static function's reach";
  const written = declaration?.parent?.kind === "VariableDeclaration" ? declaration.parent.type : undefined;
  const isReference = symbol.kind === "parameter" ? symbol.refKind !== "none" : written?.kind === "RefType";
  return (isRefLike(symbol.type) || isReference) && "cannot be captured by a function";
}

function isWithinOwnType(binder: Binder, node: Node, { declarations }: CodeSymbol): boolean {
  const owner = declarations[0]?.node.parent?.parent;
  return !!owner && isTypeDeclaration(owner) && typeAround(binder, node)?.name === owner.identifier.value;
}

/** Whether code runs after its object is constructed, unlike an initializer or the arguments of a base type. */
export function isInMemberBody(node: Node): boolean {
  const outers = node.ancestors();
  const index = outers.findIndex(isMemberDeclaration);
  return (
    !isKind(outers[index], "FieldDeclaration", "EventFieldDeclaration") &&
    !isKind(outers[index - 1], "EqualsValueClause", "BaseList")
  );
}
