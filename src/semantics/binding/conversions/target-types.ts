import {
  type ArgumentSyntax,
  type AttributeArgumentSyntax,
  type ExpressionSyntax,
  hasSlot,
  type InitializerExpressionSyntax,
  isAccessorDeclaration,
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isBaseObjectCreationExpression,
  isBinaryExpression,
  isInitializerExpression,
  isMemberDeclaration,
  type Node,
} from "../../../syntax/index.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import { partsOf, type Type, unknown, withoutSpelling } from "../../symbols/types.ts";
import { isVoid, lambdaSignatureOf, spanElementOf, stripNullable, tupleElementsOf } from "../../symbols/well-known.ts";
import { type Binder, memoized } from "../binder.ts";
import { type Call, requireType, typeOfBound, type UnresolvedCall, value } from "../bound.ts";
import { asyncResultOf } from "../expressions/awaiting.ts";
import { constructedType, isCallNode, resolveCall, resolveCollectionElement } from "../expressions/calls.ts";
import { bind } from "../expressions/expressions.ts";
import { typeOfPropertyAround, writtenTypeOf } from "../expressions/locals.ts";
import { bindMemberOf } from "../expressions/member-access.ts";
import { operatorOf } from "../expressions/operators.ts";
import { governingType, patternInputType } from "../expressions/patterns.ts";
import { bindAttributeType, bindType, isImplicitType, nameUse } from "../lookup/type-syntax.ts";
import { collectionElementType } from "./collections.ts";
import { naturalDelegateOf } from "./function-conversions.ts";

/** The type that its place converts an expression to. Undefined where the place asks for none. */
export const targetTypeOf: (binder: Binder, node: ExpressionSyntax) => Type | undefined = memoized(
  findTarget,
  unknown("an expression's target depends on itself"),
);

function findTarget(binder: Binder, node: ExpressionSyntax): Type | undefined {
  const { compilation } = binder;
  const { parent } = node;
  switch (parent?.kind) {
    case undefined:
      return undefined;
    case "ParenthesizedExpression":
    case "CheckedExpression":
    case "UncheckedExpression":
    case "SuppressNullableWarningExpression":
      return targetTypeOf(binder, parent);
    case "EqualsValueClause":
      return initializedVariableType(binder, parent.parent, node);
    case "Argument":
    case "AttributeArgument":
      return argumentTarget(binder, parent);
    case "CastExpression":
      return parent.expression === node ? bindType(binder, parent.type) : undefined;
    case "ReturnStatement":
    case "ArrowExpressionClause":
    case "SimpleLambdaExpression":
    case "ParenthesizedLambdaExpression": {
      const type = resultTypeAround(binder, node);
      return isVoid(type) ? undefined : type;
    }
    case "YieldReturnStatement": {
      const sequence = returnTypeOf(binder, functionAround(node));
      return sequence?.kind === "unknown"
        ? withoutSpelling(sequence)
        : sequence && (partsOf(sequence)[0] ?? compilation.keyword("object"));
    }
    case "ConditionalExpression":
      return parent.condition === node ? compilation.keyword("bool") : branchTarget(binder, parent);
    case "SwitchExpressionArm":
      return parent.parent?.kind === "SwitchExpression" ? branchTarget(binder, parent.parent) : undefined;
    case "ExpressionElement": {
      const collection =
        parent.parent?.kind === "CollectionExpression" ? targetTypeOf(binder, parent.parent) : undefined;
      return collection && collectionElementType(binder, parent, stripNullable(collection));
    }
    case "ThrowStatement":
    case "ThrowExpression":
      return compilation.type("System.Exception");
    case "IfStatement":
    case "WhileStatement":
    case "DoStatement":
    case "WhenClause":
    case "CatchFilterClause":
      return compilation.keyword("bool");
    case "ConstantPattern":
    case "RelationalPattern":
      return patternInputType(binder, parent);
    case "CaseSwitchLabel":
      return governingType(binder, parent);
    case "CoalesceExpression":
      return parent.right === node ? requireType(bind(binder, parent)) : undefined;
    case "SimpleAssignmentExpression":
    case "CoalesceAssignmentExpression":
      return parent.right === node ? typeOfBound(bind(binder, parent.left)) : undefined;
    default:
      return (
        parent &&
        (isInitializerExpression(parent) ? elementTarget(binder, parent, node) : operandTarget(binder, parent, node))
      );
  }
}

function initializedVariableType(
  binder: Binder,
  variable: Node | undefined,
  initializer: ExpressionSyntax,
): Type | undefined {
  const written =
    variable?.kind === "VariableDeclarator"
      ? writtenTypeOf(variable)
      : variable && hasSlot(variable, "type")
        ? variable.type
        : undefined;
  if (written && !isImplicitType(binder, written)) return bindType(binder, written);
  const bound = bind(binder, initializer);
  return bound.kind === "lambda" || bound.kind === "method-group" ? naturalDelegateOf(binder, bound) : undefined;
}

function branchTarget(binder: Binder, whole: ExpressionSyntax): Type | undefined {
  return typeOfBound(bind(binder, whole)) ?? targetTypeOf(binder, whole);
}

function argumentTarget(binder: Binder, argument: ArgumentSyntax | AttributeArgumentSyntax): Type | undefined {
  const list = argument.parent;
  if (list?.kind === "TupleExpression") {
    const target = targetTypeOf(binder, list);
    if (target?.kind === "unknown") return withoutSpelling(target);
    return tupleElementsOf(target && stripNullable(target))?.[list.children().indexOf(argument)];
  }
  const owner = list?.parent;
  if (!owner || !isCallNode(owner)) return undefined;
  if (owner.kind === "Attribute" && argument.kind === "AttributeArgument" && argument.nameEquals) {
    return requireType(
      bindMemberOf(binder, value(bindAttributeType(binder, owner)), nameUse(binder, argument.nameEquals.name, "value")),
    );
  }
  const call = resolveCall(binder, owner);
  if (call) return parameterTypeIn(call, argument.expression);
  const callee = owner.kind === "InvocationExpression" ? typeOfBound(bind(binder, owner.expression)) : undefined;
  if (callee?.kind === "function-pointer") return callee.signature[list.children().indexOf(argument)]?.type;
  // With no call, a creation is of a delegate, whose one argument becomes that delegate.
  return isBaseObjectCreationExpression(owner) ? constructedType(binder, owner) : undefined;
}

function parameterTypeIn(call: Call | UnresolvedCall, expression: ExpressionSyntax): Type | undefined {
  if (call.kind === "call") return call.arguments.find((argument) => argument.expression === expression)?.type;
  return call.argumentTypes?.get(expression) ?? withoutSpelling(call);
}

function elementTarget(
  binder: Binder,
  initializer: InitializerExpressionSyntax,
  element: ExpressionSyntax,
): Type | undefined {
  if (initializer.kind === "CollectionInitializerExpression")
    return parameterTypeIn(resolveCollectionElement(binder, element), element);
  if (initializer.kind === "ComplexElementInitializerExpression")
    return parameterTypeIn(resolveCollectionElement(binder, initializer), element);
  if (initializer.kind !== "ArrayInitializerExpression") return undefined;
  let outermost: ExpressionSyntax = initializer;
  while (outermost.parent?.kind === "ArrayInitializerExpression") outermost = outermost.parent;
  const owner = outermost.parent;
  const isCreation =
    owner?.kind === "ArrayCreationExpression" ||
    owner?.kind === "ImplicitArrayCreationExpression" ||
    owner?.kind === "StackAllocArrayCreationExpression" ||
    owner?.kind === "ImplicitStackAllocArrayCreationExpression";
  const array = isCreation ? requireType(bind(binder, owner)) : targetTypeOf(binder, outermost);
  return array?.kind === "array"
    ? array.element
    : (spanElementOf(array) ?? (array && unknown("the array's type is not known")));
}

function operandTarget(binder: Binder, parent: Node, operand: ExpressionSyntax): Type | undefined {
  if (!isBinaryExpression(parent) && !isAssignmentExpression(parent)) return undefined;
  if (
    parent.kind === "IsExpression" ||
    parent.kind === "AsExpression" ||
    (isAssignmentExpression(parent) && parent.left === operand)
  )
    return undefined;
  const signature = operatorOf(binder, parent);
  return "kind" in signature ? signature : signature.operands[parent.left === operand ? 0 : 1];
}

/** The lambda, local function, accessor or member whose code holds a node. */
export function functionAround(node: Node): Node | undefined {
  let outer = node.parent;
  while (
    outer &&
    !isAnonymousFunctionExpression(outer) &&
    outer.kind !== "LocalFunctionStatement" &&
    !isAccessorDeclaration(outer) &&
    !isMemberDeclaration(outer)
  ) {
    outer = outer.parent;
  }
  return outer;
}

/** The type of what `return` takes at a node, which in an async function is the task's result. */
export function resultTypeAround(binder: Binder, node: Node): Type | undefined {
  const owner = functionAround(node);
  const type = returnTypeOf(binder, owner);
  return type && owner && hasSlot(owner, "modifiers") && hasModifier(owner, "async")
    ? asyncResultOf(binder, type)
    : type;
}

function returnTypeOf(binder: Binder, owner: Node | undefined): Type | undefined {
  if (!owner) return undefined;
  if (hasSlot(owner, "returnType") && owner.returnType) return bindType(binder, owner.returnType);
  if (isAnonymousFunctionExpression(owner)) {
    const target = targetTypeOf(binder, owner);
    return target?.kind === "unknown" ? withoutSpelling(target) : lambdaSignatureOf(target)?.result;
  }
  if (owner.kind === "GetAccessorDeclaration") return typeOfPropertyAround(binder, owner);
  return hasSlot(owner, "type") && owner.type ? bindType(binder, owner.type) : undefined;
}
