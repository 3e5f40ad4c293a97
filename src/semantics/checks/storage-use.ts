// What code does to a variable. A call on a struct may change it in place, which a copy would not show (§12.6.6.1).

import {
  type ExpressionSyntax,
  hasSlot,
  isAssignmentExpression,
  isBinaryExpression,
  isExpression,
  isKind,
} from "../../syntax/index.ts";
import { type ValueUsage, valueUsageOf } from "../flow/variable-uses.ts";
import type { SemanticModel } from "../model/semantic-model.ts";
import { isReferenceType } from "../symbols/hierarchy.ts";
import { hasModifier } from "../symbols/source/modifiers.ts";
import type { MemberSymbol, TypeSymbol } from "../symbols/symbols.ts";
import type { Type } from "../symbols/types.ts";
import { COMPILER_SERVICES, findAttribute, keywordOf, tupleElementsOf } from "../symbols/well-known.ts";

/**
 * "assigned" includes `+=`, `++` and deconstruction. "referenced" is `ref`, `out`, `in` or `&`. "mutated" is a struct of which
 * a part is written, or a member called that is not `readonly`.
 */
export type StorageUse = "read" | "assigned" | "referenced" | "mutated" | "unknown";

const READ_ONLY = `${COMPILER_SERVICES}.IsReadOnlyAttribute`;

/** Structs that no member changes, although some frameworks do not say so. */
const UNCHANGING =
  /^System\.(Nullable`1|U?IntPtr|DateTime(Offset)?|TimeSpan|Guid|ArraySegment`1|Collections\.Generic\.KeyValuePair`2|Threading\.CancellationToken)$/;

/** The parents that take a copy of their operand. */
const COPYING = [
  "Argument",
  "AnonymousObjectMemberDeclarator",
  "ArrayInitializerExpression",
  "ArrowExpressionClause",
  "CastExpression",
  "CollectionInitializerExpression",
  "ComplexElementInitializerExpression",
  "ConditionalExpression",
  "EqualsValueClause",
  "ExpressionElement",
  "Interpolation",
  "ParenthesizedLambdaExpression",
  "ReturnStatement",
  "SimpleLambdaExpression",
  "SwitchExpressionArm",
  "WithExpression",
  "YieldReturnStatement",
] as const;

const DIRECT: Readonly<Record<ValueUsage, StorageUse | undefined>> = {
  read: undefined,
  name: "read",
  write: "assigned",
  update: "assigned",
  reference: "referenced",
};

/** What is done with the variable or the property that an expression names. For `a.b`, give `a.b` or its `b`. */
export function storageUseOf(model: SemanticModel, expression: ExpressionSyntax): StorageUse {
  const whole = wholeOf(expression);
  const isByReference = whole.parent?.kind === "Argument" && whole.parent.refKindKeyword !== undefined;
  const direct = isByReference ? "referenced" : DIRECT[valueUsageOf(whole)];
  if (direct) return direct;
  const type = model.typeOf(whole) ?? model.typeOf(expression);
  if (type && isReferenceType(type)) return "read";
  const { parent } = whole;
  if (isKind(parent, "SimpleMemberAccessExpression", "ElementAccessExpression") && parent.expression === whole)
    return useAsReceiver(model, parent, type);
  if (type && isUnchanging(type)) return "read";
  // An inline array converts to a span over itself.
  const isBuffer = type?.kind === "named" && type.definition.attributes.some(({ name }) => /InlineArray/.test(name));
  const isCopied =
    isKind(parent, ...COPYING) ||
    isBinaryExpression(parent) ||
    (isAssignmentExpression(parent) && parent.right === whole && !callsDeconstruct(parent.left, type));
  return isCopied && !isBuffer && type?.kind !== "unknown" ? "read" : "unknown";
}

function callsDeconstruct(target: ExpressionSyntax, source: Type | undefined): boolean {
  return isKind(target, "TupleExpression", "DeclarationExpression") && !(source && tupleElementsOf(source));
}

/** What is done with `this` where a member of a struct is named without it. */
export function implicitUseOfThis(model: SemanticModel, name: ExpressionSyntax): StorageUse {
  return useAsReceiver(model, name, undefined);
}

function wholeOf(expression: ExpressionSyntax): ExpressionSyntax {
  const { parent } = expression;
  const isSame =
    isKind(
      parent,
      "ParenthesizedExpression",
      "SuppressNullableWarningExpression",
      "CheckedExpression",
      "UncheckedExpression",
    ) ||
    (isExpression(parent) && hasSlot(parent, "name") && parent.name === expression);
  if (isSame && isExpression(parent)) return wholeOf(parent);
  const isTail = parent?.kind === "ConditionalAccessExpression" && parent.whenNotNull === expression;
  return isTail ? wholeOf(parent) : expression;
}

function useAsReceiver(model: SemanticModel, access: ExpressionSyntax, type: Type | undefined): StorageUse {
  const isFixed = type !== undefined && isUnchanging(type);
  const isCalled = access.parent?.kind === "InvocationExpression" && access.parent.expression === access;
  const member = model.symbolOf(access);
  if (member?.kind === "field" || member?.kind === "event") {
    const isBuffer = member.type.kind === "pointer" && member.declarations.some(({ node }) => node.text.includes("["));
    if (isBuffer) return "referenced";
    if (member.kind === "field" && (member.isReadOnly || member.refKind !== "none")) return "read";
    const use = storageUseOf(model, access);
    return use === "assigned" ? "mutated" : use;
  }
  if (member?.kind !== "method" && member?.kind !== "property") return isFixed && !isCalled ? "read" : "unknown";
  const receiver =
    member.containingType.extensionParameter ??
    (member.kind === "method" && member.isExtension && member.parameters[0]);
  if (receiver) return receiver.refKind === "ref" ? "referenced" : "read";
  const isSet =
    member.kind === "property" && member.refKind === "none" && DIRECT[valueUsageOf(wholeOf(access))] === "assigned";
  if (isSet) return "mutated";
  if (isFixed || (member.kind === "method" && !isCalled) || member.isStatic) return "read";
  // What `object` declares is called on a box, unless the struct overrides it. A type parameter's may.
  if (member.containingType.typeKind === "class") return type?.kind === "parameter" ? "unknown" : "read";
  return isReadOnlyMember(member) ? "read" : "mutated";
}

function isUnchanging(type: Type): boolean {
  if (type.kind !== "named") return type.kind === "pointer" || type.kind === "function-pointer";
  const { definition } = type;
  const isPlain = definition.typeKind === "enum" || keywordOf(type) !== undefined;
  return isPlain || UNCHANGING.test(definition.fullName) || isMarkedReadOnly(definition);
}

function isMarkedReadOnly({ declarations, attributes }: TypeSymbol | MemberSymbol): boolean {
  if (declarations.length === 0) return findAttribute(attributes, READ_ONLY) !== undefined;
  return declarations.some(({ node }) => hasSlot(node, "modifiers") && hasModifier(node, "readonly"));
}

/** A method, or the getter of a property. One that the compiler writes is `readonly`. */
function isReadOnlyMember(member: MemberSymbol): boolean {
  if (member.containingType.typeKind !== "struct") return false;
  if (isMarkedReadOnly(member)) return true;
  return member.declarations.some(({ node }) => {
    if (node.kind === "Parameter") return true;
    const accessors = hasSlot(node, "accessorList") ? node.accessorList?.accessors : undefined;
    const getter = accessors?.find(({ kind }) => kind === "GetAccessorDeclaration");
    const isElsewhere = hasSlot(node, "modifiers") && (hasModifier(node, "partial") || hasModifier(node, "extern"));
    return (
      getter !== undefined &&
      (hasModifier(getter, "readonly") || !(isElsewhere || getter.body || getter.expressionBody))
    );
  });
}

/** Whether a type is a struct that has, or may have, a field which is not `readonly`. A type parameter is not. */
export function isMutableValueType(type: Type): boolean {
  if (type.kind !== "named" || type.definition.typeKind !== "struct") return false;
  const { definition, typeArguments } = type;
  if (definition.fullName === "System.Nullable`1") return typeArguments.some(isMutableValueType);
  if (isUnchanging(type)) return false;
  if (definition.declarations.length === 0) return true;
  return definition.memberNames
    .flatMap((name) => definition.members(name))
    .some((member) => {
      if (member.isStatic || member.kind === "method") return false;
      if (member.kind === "field") return !member.isReadOnly;
      return member.kind === "event" || (member.canWrite && isReadOnlyMember(member));
    });
}
