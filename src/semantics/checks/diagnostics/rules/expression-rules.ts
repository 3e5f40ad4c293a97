import {
  type ExpressionSyntax,
  hasSlot,
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isBinaryExpression,
  isImplicitlyVoid,
  isInstanceExpression,
  isKind,
  isType,
  type Node,
  type NodeKind,
  type SimpleNameSyntax,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { type Bound, maybeConstantOf, typeOfBound } from "../../../binding/bound.ts";
import { converts } from "../../../binding/conversions/conversions.ts";
import { functionAround, resultTypeAround, targetTypeOf } from "../../../binding/conversions/target-types.ts";
import { constructedType, isNameOf } from "../../../binding/expressions/calls.ts";
import { defaultConstant } from "../../../binding/expressions/constants.ts";
import { inferredNameOf } from "../../../binding/expressions/deconstruction.ts";
import { initializerNaming } from "../../../binding/expressions/initializers.ts";
import { isStatementExpression } from "../../../binding/expressions/lambdas.ts";
import { isInvoked } from "../../../binding/expressions/member-access.ts";
import { patternNaming } from "../../../binding/expressions/patterns.ts";
import { hasThisAt, isInNameOf } from "../../../binding/lookup/simple-names.ts";
import { meaningOf } from "../../../binding/node-meaning.ts";
import { symbolOfNode } from "../../../binding/node-symbols.ts";
import { isPatternOperand, isTestedFor, isValueDueAt, writeTo } from "../../../binding/positions.ts";
import { hasStorage } from "../../../flow/unassigned-state.ts";
import { displayType } from "../../../symbols/display-type.ts";
import { ancestryOf, isPlainValueType } from "../../../symbols/hierarchy.ts";
import { hasModifier } from "../../../symbols/source/modifiers.ts";
import type { FieldSymbol, LocalSymbol } from "../../../symbols/symbols.ts";
import { findInType, type Type, unknownPartOf } from "../../../symbols/types.ts";
import { findAttribute, isNamed, isObject, isVoid, lambdaSignatureOf } from "../../../symbols/well-known.ts";
import { misuseOfObsolete } from "./obsolete.ts";
import { misuseOfOperand } from "./operand-rules.ts";
import { classRow, notProven, type Objection, onBound, type Row, unless, warning } from "./rule.ts";
import { canUseAccessor, isWithinType, isWritable, misuseOfCapture, misuseOfReadOnlyThis } from "./variables.ts";

// The binder takes code to be valid. These are the rules by which an expression that binds is still an error.

const LOCK = "System.Threading.Lock";

type BoundRule = (binder: Binder, node: ExpressionSyntax, bound: Bound) => Objection;

const RULES: readonly BoundRule[] = [
  (binder, node) =>
    isInStatementPlace(binder, node) &&
    (!isStatementExpression(node) || (node.kind === "InvocationExpression" && isNameOf(binder, node))) &&
    "cannot stand as a statement",
  (binder, node) => {
    const write = writeTo(node);
    return write && !isWritable(binder, node, write) && "cannot be assigned to";
  },
  (binder, node, bound) =>
    needsConstant(binder, node) &&
    maybeConstantOf(bound) === undefined &&
    !isConstantLike(binder, node, bound) &&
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
  (_, node, { kind }) =>
    (node.kind === "DeclarationExpression" || (node.kind === "IdentifierName" && kind === "inferred")) &&
    !onlyReceivesValue(node) &&
    "can only receive a value, by `=`, `out` or a deconstruction",
  misuseOfKind,
  misuseOfTypeless,
  misuseOfSymbol,
  misuseOfObsolete,
  misuseOfOperand,
  misuseOfCapture,
  misuseOfReadOnlyThis,
  misuseOfConversion,
];

/** The rules that hold for an expression of any kind, by where it stands and what it means. */
export const EXPRESSION_RULES: Row = classRow("Expression", ...RULES.map(onBound));

function misuseOfConversion(binder: Binder, node: ExpressionSyntax, bound: Bound): Objection {
  const { parent } = node;
  // Casts, patterns and operators have conversions of their own, and rules for them.
  const isSpecial =
    parent?.kind === "CastExpression" ||
    isPatternOperand(node) ||
    (parent && isBinaryExpression(parent) && parent.kind !== "CoalesceExpression");
  const isEnumValue = node.ancestors().some(({ kind }) => kind === "EnumMemberDeclaration");
  if (bound.kind === "type" || isSpecial || isEnumValue || isIndirect(node) || writeTo(node)) return false;
  const target = targetTypeOf(binder, node);
  if (!target) return false;
  if (bound.kind === "method-group" && isObject(target)) return warning("is a method that would become an object");
  const fits = converts(binder, bound, target);
  const own = typeOfBound(bound);
  if (fits && isNamed(own, LOCK) && isObject(target)) return warning("is a `Lock` that would become an object");
  // What does not resolve is reported where it stands.
  if (fits === undefined && (!own || unknownPartOf(own) || unknownPartOf(target))) return false;
  return unless(fits, `does not convert to ${displayType(target)}`);
}

/** Whether it stands where a discard or a declaration expression may. */
function onlyReceivesValue(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "SimpleAssignmentExpression") return parent.left === node;
  if (parent?.kind === "ForEachVariableStatement") return parent.variable === node;
  if (parent?.kind !== "Argument") return false;
  return parent.parent?.kind === "TupleExpression"
    ? onlyReceivesValue(parent.parent)
    : parent.refKindKeyword?.text === "out";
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
  if (hasSlot(owner, "returnType")) return isVoid(resultTypeAround(binder, node));
  return isImplicitlyVoid(owner);
}

function needsConstant(binder: Binder, node: ExpressionSyntax): boolean {
  const { parent } = node;
  if (parent?.kind === "AttributeArgument" || parent?.kind === "InterpolationAlignmentClause") return true;
  if (isKind(parent, "ArrayInitializerExpression", "ExpressionElement"))
    return parent.parent?.parent?.kind === "AttributeArgument";
  if (parent?.kind === "GotoCaseStatement") return true;
  if (isTestedFor(node)) return meaningOf(binder, node)?.kind !== "type";
  const owner = parent?.kind === "EqualsValueClause" ? parent.parent : undefined;
  const declaration = owner?.parent?.parent;
  if (owner?.kind === "Parameter" || owner?.kind === "EnumMemberDeclaration") return true;
  const isVariable = owner?.kind === "VariableDeclarator" && declaration && hasSlot(declaration, "modifiers");
  return !!isVariable && hasModifier(declaration, "const");
}

/** What an attribute or a parameter's default takes besides constants. */
function isConstantLike(binder: Binder, node: ExpressionSyntax, bound: Bound): boolean {
  const { parent } = node;
  if (bound.kind === "default") {
    const target = targetTypeOf(binder, node);
    return parent?.parent?.kind === "Parameter" || !target || defaultConstant(target) !== undefined;
  }
  if (node.ancestors().some(({ kind }) => kind === "AttributeArgument"))
    return isKind(
      node,
      "TypeOfExpression",
      "ArrayCreationExpression",
      "ImplicitArrayCreationExpression",
      "CollectionExpression",
    );
  if (parent?.parent?.kind !== "Parameter") return false;
  if (!isKind(node, "ImplicitObjectCreationExpression", "ObjectCreationExpression"))
    return node.kind === "DefaultExpression";
  const type = constructedType(binder, node);
  const constructors = type.kind === "named" ? type.definition.members(".ctor") : [];
  const isWritten = constructors.some(
    ({ parameters, declarations }) => parameters.length === 0 && declarations.length > 0,
  );
  return !!isPlainValueType(type) && !isWritten && !node.initializer && !node.argumentList?.arguments.length;
}

function isDottedName(node: Node): boolean {
  if (node.kind !== "SimpleMemberAccessExpression") return isType(node);
  return isInstanceExpression(node.expression) || isDottedName(node.expression);
}

function isPointer({ kind }: Type): boolean {
  return kind === "pointer" || kind === "function-pointer";
}

/** A struct in an object that may be a proxy for a remote one (CS1690). */
function mayBeRemote({ type, containingType }: FieldSymbol): boolean {
  return (
    isPlainValueType(type) === true &&
    ancestryOf(containingType).classes.some((base) => isNamed(base, "System.MarshalByRefObject"))
  );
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

export function mayAwaitAt(node: Node): boolean {
  const owner = functionAround(node);
  const outers = node.ancestors();
  const within = outers.slice(0, owner && outers.indexOf(owner));
  const isLocked = within.some(
    (outer) =>
      (outer.kind === "LockStatement" && outer.statement.start <= node.start) ||
      isKind(outer, "UnsafeStatement", "CatchFilterClause", "QueryBody"),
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

/** The parents in which `null` needs no type. */
const TAKES_PLAIN_NULL: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "AsExpression",
  "CoalesceExpression",
  "Interpolation",
  "LockStatement",
  "UsingStatement",
]);

/** `null`, `default`, `new()`, `[...]` and functions need a type from their place (§12.8.21, §10.7). */
function misuseOfTypeless(binder: Binder, node: ExpressionSyntax, bound: Bound): Objection {
  const hasParts = bound.kind === "branches" || bound.kind === "tuple";
  const isTypeless = ["null", "default", "new", "collection"].includes(bound.kind) || (hasParts && !bound.type);
  const isFunction = bound.kind === "lambda" || (bound.kind === "method-group" && !isInvoked(node));
  const { parent } = node;
  if ((!isTypeless && !isFunction) || !parent || isInNameOf(node) || isIndirect(node) || writeTo(node)) return false;
  const isCompound = isAssignmentExpression(parent) && !/^(\?\?)?=$/.test(parent.operatorToken.text);
  const isOperand = isCompound || (isBinaryExpression(parent) && !isKind(parent, "CoalesceExpression", "AsExpression"));
  const isEquality = isKind(parent, "EqualsExpression", "NotEqualsExpression");
  if (isOperand && (bound.kind === "new" || bound.kind === "collection" || (bound.kind === "default" && !isEquality)))
    return "cannot be an operand";
  if (isOperand && bound.kind === "branches") return "has no type here";
  if (bound.kind === "default" && isPatternOperand(node)) return "cannot be a pattern";
  if (targetTypeOf(binder, node) || isBodyOfUnsettledLambda(binder, node)) return false;
  if (bound.kind === "null" && TAKES_PLAIN_NULL.has(parent.kind)) return false;
  if (parent.kind === "Argument" && parent.parent?.kind === "TupleExpression") return false;
  if (parent.kind === "Argument" && parent.parent?.kind === "BracketedArgumentList")
    return bound.kind !== "default" && bound.kind !== "new" && "is no index";
  if (parent.kind === "ForEachVariableStatement" && parent.variable === node) return false;
  return parent.kind === "Interpolation" ? notProven("has no type of its own") : "has no type here";
}

/** The body of a lambda whose delegate is not settled may still get a type. */
function isBodyOfUnsettledLambda(binder: Binder, { parent }: Node): boolean {
  return !!parent && isAnonymousFunctionExpression(parent) && targetTypeOf(binder, parent)?.kind === "unknown";
}

function misuseOfSymbol(binder: Binder, node: ExpressionSyntax): Objection {
  const symbol = symbolOfNode(binder, node);
  if (symbol?.kind === "local" && isBeforeDeclaration(node, symbol)) return "is used before it is declared";
  if (!symbol || !("isOverride" in symbol) || isInNameOf(node)) return false;
  const { parent } = node;
  if (
    findAttribute(symbol.attributes, "System.Runtime.InteropServices.UnmanagedCallersOnlyAttribute") &&
    parent?.kind !== "AddressOfExpression"
  )
    return "can only be called through a function pointer";
  const hasPointer = [symbol, ...symbol.parameters].some(({ type }) => findInType(type, isPointer));
  if (hasPointer && !node.ancestors().some((outer) => outer.childTokens().some(({ text }) => text === "unsafe")))
    return "has a pointer in its signature, and needs an unsafe context";
  const isOnlyWritten = parent?.kind === "SimpleAssignmentExpression" && writeTo(node);
  if (symbol.kind === "property" && !isOnlyWritten && !canUseAccessor(binder, node, symbol, "get"))
    return "cannot be read";
  const receiver = isKind(node, "SimpleMemberAccessExpression", "ElementAccessExpression")
    ? node.expression
    : undefined;
  if (receiver?.kind === "BaseExpression" && symbol.isAbstract) return "is abstract";
  const owner = receiver && node.kind === "SimpleMemberAccessExpression" ? meaningOf(binder, receiver) : undefined;
  const isPlain = symbol.containingType.typeKind !== "extension" && !(symbol.kind === "method" && symbol.isExtension);
  if (isPlain && owner?.kind === "type" && !symbol.isStatic) return "needs an instance";
  if (isPlain && owner?.kind === "value" && !owner.isAlsoType && symbol.isStatic) return "is static";
  const isUsedInPlace = parent?.kind === "SimpleMemberAccessExpression" && parent.expression === node;
  if (
    isUsedInPlace &&
    symbol.kind === "field" &&
    owner?.kind === "value" &&
    receiver &&
    !isInstanceExpression(receiver) &&
    mayBeRemote(symbol) &&
    symbolOfNode(binder, parent)?.kind !== "field"
  )
    return warning("is a field of a marshal-by-reference class, and is used in place");
  if (symbol.kind !== "event") return false;
  if (isKind(parent, "AddAssignmentExpression", "SubtractAssignmentExpression") && parent.left === node) return false;
  const isFieldLike = hasStorage(symbol) && isWithinType(binder, node, symbol.containingType);
  return !isFieldLike && "is an event, and can only stand before += or -= here";
}

function isBeforeDeclaration(node: Node, { declarations, localKind }: LocalSymbol): boolean {
  const declaration = declarations[0]?.node;
  return localKind === "variable" && declaration?.tree === node.tree && node.start < declaration.start;
}
