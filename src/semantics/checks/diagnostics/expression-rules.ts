import {
  type ExpressionSyntax,
  hasSlot,
  isAnonymousFunctionExpression,
  isBinaryExpression,
  isImplicitlyVoid,
  isInitializerExpression,
  isInstanceExpression,
  isKind,
  isType,
  type Node,
  type NodeKind,
  type SimpleNameSyntax,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { type Bound, maybeConstantOf, typeOfBound } from "../../binding/bound.ts";
import { converts } from "../../binding/conversions/conversions.ts";
import { functionAround, targetTypeOf } from "../../binding/conversions/target-types.ts";
import { constructedType } from "../../binding/expressions/calls.ts";
import { inferredNameOf } from "../../binding/expressions/deconstruction.ts";
import { initializerNaming } from "../../binding/expressions/initializers.ts";
import { isStatementExpression } from "../../binding/expressions/lambdas.ts";
import { isInvoked } from "../../binding/expressions/member-access.ts";
import { patternNaming } from "../../binding/expressions/patterns.ts";
import { hasThisAt, isInNameOf } from "../../binding/lookup/simple-names.ts";
import { meaningOf } from "../../binding/node-meaning.ts";
import { symbolOfNode } from "../../binding/node-symbols.ts";
import { isPatternOperand, isTestedFor, isValueDueAt, writeTo } from "../../binding/positions.ts";
import { quote } from "../../display/quote.ts";
import { displayType } from "../../symbols/display-type.ts";
import { isPlainValueType, isReferenceType } from "../../symbols/hierarchy.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import type { LocalSymbol } from "../../symbols/symbols.ts";
import { allTypeParameters, type NamedType } from "../../symbols/types.ts";
import { findAttribute, isVoid, lambdaSignatureOf } from "../../symbols/well-known.ts";
import { misuseOfCast } from "./casts.ts";
import { misuseOfOperand } from "./operand-rules.ts";
import { isWritable, misuseOfCapture } from "./variables.ts";

// The binder takes code to be valid. These are the rules by which an expression that binds is still an error.

type Rule = (binder: Binder, node: ExpressionSyntax, bound: Bound) => string | false | undefined;

const RULES: readonly Rule[] = [
  (binder, node) => isInStatementPlace(binder, node) && !isStatementExpression(node) && "cannot stand as a statement",
  (binder, node) => {
    const write = writeTo(node);
    return write && !isWritable(binder, node, write) && "cannot be assigned to";
  },
  (binder, node, bound) =>
    needsConstant(binder, node) &&
    maybeConstantOf(bound) === undefined &&
    !isConstantLike(node, bound) &&
    "is no constant",
  (_, node) => node.parent?.kind === "Argument" && isInNameOf(node) && !isDottedName(node) && "has no name for nameof",
  (_, node) => node.kind === "ThrowExpression" && !mayThrowIn(node) && "cannot stand here",
  (_, node) => node.kind === "AwaitExpression" && !mayAwaitAt(node) && "needs an async function, outside any lock",
  (binder, node) => needsInstance(binder, node) && !hasThisAt(node) && "needs an instance, and there is none here",
  (_, { kind, parent }) =>
    kind === "BaseExpression" &&
    !isKind(
      parent,
      "SimpleMemberAccessExpression",
      "PointerMemberAccessExpression",
      "ConditionalAccessExpression",
      "ElementAccessExpression",
    ) &&
    "is no value",
  (_, node) =>
    node.parent?.kind === "AnonymousObjectMemberDeclarator" &&
    !node.parent.nameEquals &&
    !inferredNameOf(node) &&
    "gives the member no name",
  misuseOfKind,
  misuseOfTypeless,
  misuseOfSymbol,
  misuseOfCast,
  misuseOfOperand,
  misuseOfCapture,
  misuseOfConversion,
];

export function misuseOfExpression(binder: Binder, node: ExpressionSyntax): string | undefined {
  const bound = isInitializerExpression(node) ? undefined : meaningOf(binder, node);
  if (!bound) return undefined;
  for (const rule of RULES) {
    const misuse = rule(binder, node, bound);
    if (misuse) return `${quote(node)} ${misuse}`;
  }
  return undefined;
}

function misuseOfConversion(binder: Binder, node: ExpressionSyntax, bound: Bound): string | false {
  const { parent } = node;
  // Casts, patterns and operators have conversions of their own, and rules for them.
  const isSpecial =
    parent?.kind === "CastExpression" ||
    isPatternOperand(node) ||
    (parent && isBinaryExpression(parent) && parent.kind !== "CoalesceExpression");
  const isEnumValue = node.ancestors().some(({ kind }) => kind === "EnumMemberDeclaration");
  if (bound.kind === "type" || isSpecial || isEnumValue || isIndirect(node) || writeTo(node)) return false;
  const target = targetTypeOf(binder, node);
  return !!target && converts(binder, bound, target) === false && `does not convert to ${displayType(target)}`;
}

/** Whether its target type is that of a wrapper such as `(x)` or `x!`, which is checked instead. */
function isIndirect({ parent }: Node): boolean {
  return isKind(
    parent,
    "ParenthesizedExpression",
    "SuppressNullableWarningExpression",
    "CheckedExpression",
    "UncheckedExpression",
  );
}

/** Whether nothing takes the value, so that only a call, an assignment and the like may stand here (§13.7). */
function isInStatementPlace(binder: Binder, node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "ExpressionStatement") return true;
  if (parent?.kind === "ForStatement") return parent.condition !== node;
  if (parent && isAnonymousFunctionExpression(parent))
    return parent.body === node && isVoid(lambdaSignatureOf(targetTypeOf(binder, parent))?.result);
  const owner = parent?.kind === "ArrowExpressionClause" ? parent.parent : undefined;
  if (!owner) return false;
  if (hasSlot(owner, "returnType")) return owner.returnType?.text === "void";
  return isImplicitlyVoid(owner);
}

function needsConstant(binder: Binder, node: ExpressionSyntax): boolean {
  const { parent } = node;
  if (parent?.kind === "AttributeArgument" || parent?.kind === "InterpolationAlignmentClause") return true;
  if (isTestedFor(node)) return meaningOf(binder, node)?.kind !== "type";
  const owner = parent?.kind === "EqualsValueClause" ? parent.parent : undefined;
  const declaration = owner?.parent?.parent;
  if (owner?.kind === "Parameter" || owner?.kind === "EnumMemberDeclaration") return true;
  const isVariable = owner?.kind === "VariableDeclarator" && declaration && hasSlot(declaration, "modifiers");
  return !!isVariable && hasModifier(declaration, "const");
}

/** What an attribute or a parameter's default takes besides constants. */
function isConstantLike(node: ExpressionSyntax, bound: Bound): boolean {
  const { parent } = node;
  if (bound.kind === "default") return true;
  if (parent?.kind === "AttributeArgument")
    return isKind(
      node,
      "TypeOfExpression",
      "ArrayCreationExpression",
      "ImplicitArrayCreationExpression",
      "CollectionExpression",
    );
  return (
    parent?.parent?.kind === "Parameter" &&
    isKind(node, "DefaultExpression", "ImplicitObjectCreationExpression", "ObjectCreationExpression")
  );
}

function isDottedName(node: Node): boolean {
  if (node.kind !== "SimpleMemberAccessExpression") return isType(node);
  return isInstanceExpression(node.expression) || isDottedName(node.expression);
}

/** Whether a `throw` expression may stand here (§12.16). */
function mayThrowIn(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "CoalesceExpression") return parent.right === node;
  if (parent?.kind === "ConditionalExpression") return parent.condition !== node;
  return isKind(
    parent,
    "SimpleLambdaExpression",
    "ParenthesizedLambdaExpression",
    "SwitchExpressionArm",
    "ArrowExpressionClause",
  );
}

function mayAwaitAt(node: Node): boolean {
  const owner = functionAround(node);
  const outers = node.ancestors();
  const within = outers.slice(0, owner && outers.indexOf(owner));
  const isLocked = within.some(
    (outer) =>
      (outer.kind === "LockStatement" && outer.statement.start <= node.start) || outer.kind === "UnsafeStatement",
  );
  const isAsync =
    owner?.kind === "GlobalStatement" || (owner && hasSlot(owner, "modifiers") && hasModifier(owner, "async"));
  return !!isAsync && !isLocked;
}

function needsInstance(binder: Binder, node: ExpressionSyntax): boolean {
  if (node.kind === "ThisExpression" || node.kind === "BaseExpression") return true;
  if (node.kind !== "IdentifierName" || isInNameOf(node) || namesMemberOfOther(node)) return false;
  const symbol = symbolOfNode(binder, node);
  const isMember = symbol && "isOverride" in symbol && !(symbol.kind === "method" && symbol.methodKind === "local");
  return !!isMember && !symbol.isStatic;
}

function namesMemberOfOther(node: SimpleNameSyntax): boolean {
  return !!(initializerNaming(node) ?? patternNaming(node)) || isKind(node.parent, "NameColon", "NameEquals");
}

/** The parents of a call that may return `void`, as in `Run();` and `() => Run()`. */
const ACCEPTS_VOID: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "ConditionalAccessExpression",
  "SimpleLambdaExpression",
  "ParenthesizedLambdaExpression",
  "ExpressionStatement",
  "ForStatement",
  "ArrowExpressionClause",
]);

/** A type where a value is due, a method that is not called, or a call with no result whose result is used. */
function misuseOfKind(_: Binder, node: ExpressionSyntax, bound: Bound): string | false {
  const { parent } = node;
  if (!parent || isInNameOf(node)) return false;
  if (bound.kind === "type" || bound.kind === "namespace")
    return isValueDueAt(node) && `is a ${bound.kind}, and a value is due here`;
  if (bound.kind === "method-group" && parent.kind === "SimpleMemberAccessExpression" && !isInvoked(node))
    return "is a method, and is not called";
  return isVoid(typeOfBound(bound)) && !ACCEPTS_VOID.has(parent.kind) && "has no value";
}

/** The parents of an expression that needs a type of its own, so that `var x = null` and `null.Length` are errors. */
const NEEDS_NATURAL_TYPE: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "AwaitExpression",
  "SimpleMemberAccessExpression",
  "ElementAccessExpression",
  "AnonymousObjectMemberDeclarator",
  "SpreadElement",
  "IsPatternExpression",
  "EqualsValueClause",
  "ForEachStatement",
]);

/** `null`, `default`, `new()`, `[...]` and functions need a type from their place. */
function misuseOfTypeless(binder: Binder, node: ExpressionSyntax, bound: Bound): string | false {
  const isTypeless =
    ["null", "default", "new", "collection"].includes(bound.kind) || (bound.kind === "branches" && !bound.type);
  const isFunction = bound.kind === "lambda" || (bound.kind === "method-group" && !isInvoked(node));
  if ((!isTypeless && !isFunction) || isInNameOf(node) || isIndirect(node) || targetTypeOf(binder, node)) return false;
  return node.parent !== undefined && NEEDS_NATURAL_TYPE.has(node.parent.kind) && "has no type here";
}

function misuseOfSymbol(binder: Binder, node: ExpressionSyntax, bound: Bound): string | false {
  if (node.kind === "ObjectCreationExpression" || node.kind === "ImplicitObjectCreationExpression") {
    const type = constructedType(binder, node);
    const created = type.kind === "named" ? type.definition : undefined;
    if (created?.isAbstract || created?.isStatic || created?.typeKind === "interface")
      return "creates a type that has no instances";
  }
  const symbol = symbolOfNode(binder, node);
  if (symbol?.kind === "local" && isBeforeDeclaration(node, symbol)) return "is used before it is declared";
  if (symbol?.kind === "property" && !symbol.canRead && !symbol.isOverride && !writeTo(node)) return "cannot be read";
  if (bound.kind === "type" && bound.type.kind === "named" && breaksConstraint(bound.type))
    return "breaks a constraint";
  const obsolete = symbol && "attributes" in symbol && findAttribute(symbol.attributes, "System.ObsoleteAttribute");
  const isPoisoned = symbol?.kind === "type" && symbol.isRefLike;
  return !!obsolete && obsolete.arguments[1] === true && !isPoisoned && !symbol.name.startsWith(".") && "is obsolete";
}

function isBeforeDeclaration(node: Node, { declarations, localKind }: LocalSymbol): boolean {
  const declaration = declarations[0]?.node;
  return localKind === "variable" && declaration?.tree === node.tree && node.start < declaration.start;
}

function breaksConstraint(type: NamedType): boolean {
  return allTypeParameters(type.definition).some(({ constraints: { primary } }, index) => {
    const argument = type.typeArguments[index];
    if (!argument || primary === "none" || primary === "notnull") return false;
    return (primary.startsWith("class") ? isReferenceType(argument) : isPlainValueType(argument)) === false;
  });
}
