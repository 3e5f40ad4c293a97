import {
  type ArgumentSyntax,
  type AttributeArgumentSyntax,
  type AttributeSyntax,
  type BaseObjectCreationExpressionSyntax,
  type ConstructorInitializerSyntax,
  type ElementAccessExpressionSyntax,
  type ElementBindingExpressionSyntax,
  type ExpressionSyntax,
  type ImplicitElementAccessSyntax,
  type InvocationExpressionSyntax,
  isBaseObjectCreationExpression,
  isConstructorInitializer,
  type Node,
  type NodeKind,
  type PrimaryConstructorBaseTypeSyntax,
} from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { typeAround } from "../../symbols/source/declared-symbols.ts";
import type { RefKind } from "../../symbols/symbols.ts";
import { instanceType, invalid, type Type, unknown, withoutSpelling } from "../../symbols/types.ts";
import { delegateSignatureOf, stripNullable } from "../../symbols/well-known.ts";
import { type Binder, memoized } from "../binder.ts";
import {
  type Argument,
  type Bound,
  type Call,
  requireType,
  typeOfBound,
  type UnresolvedCall,
  value,
} from "../bound.ts";
import { targetTypeOf } from "../conversions/target-types.ts";
import { isAccessible } from "../lookup/accessibility.ts";
import { lookUpMember } from "../lookup/member-lookup.ts";
import { bindAttributeType, bindType, withQuestionMark } from "../lookup/type-syntax.ts";
import { resolveGroup, resolveMembers } from "../overloads/method-groups.ts";
import { bind } from "./expressions.ts";
import { initializedType } from "./initializers.ts";
import { bindMemberOf, receiverOf } from "./member-access.ts";

export type IndexerNode = ElementAccessExpressionSyntax | ElementBindingExpressionSyntax | ImplicitElementAccessSyntax;
type ConstructionNode =
  | BaseObjectCreationExpressionSyntax
  | ConstructorInitializerSyntax
  | PrimaryConstructorBaseTypeSyntax
  | AttributeSyntax;

/** The nodes with an argument list. */
export type CallNode = InvocationExpressionSyntax | IndexerNode | ConstructionNode;

const CALL_KINDS: readonly NodeKind[] = [
  "InvocationExpression",
  "ElementAccessExpression",
  "ElementBindingExpression",
  "ImplicitElementAccess",
  "PrimaryConstructorBaseType",
  "Attribute",
];

export function isCallNode(node: Node): node is CallNode {
  return CALL_KINDS.includes(node.kind) || isBaseObjectCreationExpression(node) || isConstructorInitializer(node);
}

const CIRCULAR = unknown("a call depends on its own result");

/** Undefined where nothing is called: an array's element, `nameof`, a function pointer, `new T()`, a new delegate. */
export const resolveCall: (binder: Binder, node: CallNode) => Call | UnresolvedCall | undefined = memoized(
  (binder, node) => {
    switch (node.kind) {
      case "InvocationExpression":
        return isNameOf(binder, node)
          ? undefined
          : invoke(binder, node, bind(binder, node.expression), argumentsOf(binder, node));
      case "ElementAccessExpression":
      case "ElementBindingExpression":
      case "ImplicitElementAccess":
        return resolveIndexer(binder, node, indexedType(binder, node), argumentsOf(binder, node));
      default:
        return resolveConstructor(binder, node);
    }
  },
  CIRCULAR,
);

export function argumentNodesOf(node: CallNode): readonly (ArgumentSyntax | AttributeArgumentSyntax)[] {
  if (node.kind === "Attribute") return node.argumentList?.arguments.filter(({ nameEquals }) => !nameEquals) ?? NONE;
  return node.argumentList?.arguments ?? NONE;
}

export function argumentsOf(binder: Binder, node: CallNode): Argument[] {
  return argumentNodesOf(node).map((argument) => {
    const { expression, nameColon } = argument;
    return {
      value: bind(binder, expression),
      name: nameColon?.name.identifier.value,
      refKind: refKindOf(argument),
      expression,
    };
  });
}

function refKindOf(argument: ArgumentSyntax | AttributeArgumentSyntax): RefKind {
  const word = argument.kind === "Argument" ? argument.refKindKeyword?.text : undefined;
  return word === "ref" || word === "out" || word === "in" ? word : "none";
}

export function isNameOf(binder: Binder, { expression, argumentList }: InvocationExpressionSyntax): boolean {
  const isSpelt =
    expression.kind === "IdentifierName" && expression.text === "nameof" && argumentList.arguments.length === 1;
  return isSpelt && bind(binder, expression).kind === "unknown";
}

const LATE_BOUND: UnresolvedCall = {
  ...unknown("the call is bound at run time"),
  isLateBound: true,
  type: { kind: "dynamic", annotation: "oblivious" },
};

function hasDynamic(args: readonly Argument[]): boolean {
  return args.some(
    (argument) =>
      typeOfBound(argument.value)?.kind === "dynamic" && argument.refKind !== "out" && argument.refKind !== "ref",
  );
}

function lateBound(resolved: Call | UnresolvedCall): UnresolvedCall {
  return { ...LATE_BOUND, candidates: resolved.kind === "call" ? [resolved.symbol] : undefined };
}

function invoke(binder: Binder, at: Node, target: Bound, args: readonly Argument[]): Call | UnresolvedCall | undefined {
  if (target.kind === "method-group") {
    const resolved = resolveGroup(target, args);
    const isLocal =
      resolved.kind === "call" && resolved.symbol.kind === "method" && resolved.symbol.methodKind === "local";
    return hasDynamic(args) && !isLocal ? lateBound(resolved) : resolved;
  }
  const type = requireType(target);
  if (type.kind === "function-pointer") return undefined;
  if (type.kind === "dynamic") return LATE_BOUND;
  const signature = delegateSignatureOf(type);
  if (!signature)
    return type.kind === "unknown"
      ? { ...withoutSpelling(type), candidates: target.kind === "value" ? [] : undefined }
      : unknown("what is called is no method");
  const member = { symbol: signature.invoke, containingType: signature.type, origin: signature.type.definition };
  const resolved = resolveMembers(binder, "the delegate", [member], { at, arguments: args, typeArguments: NONE });
  return hasDynamic(args) ? lateBound(resolved) : resolved;
}

/** A call that the compiler makes by name, as for `foreach`, `await` and queries. */
export function invokeByName(
  binder: Binder,
  at: Node,
  receiver: Bound,
  name: string,
  args: readonly Argument[] = NONE,
  typeArguments: readonly Type[] = NONE,
): Call | UnresolvedCall {
  const target = bindMemberOf(binder, receiver, { at, name, typeArguments, usage: "invoked" });
  return invoke(binder, at, target, args) ?? unknown(`${name} is no method`);
}

/** The result of a call as an expression. */
export function resultOfCall(call: Call | UnresolvedCall): Bound {
  if (call.kind === "call") return { ...value(call.type), symbol: call.symbol, containingType: call.containingType };
  return call.type ? value(call.type) : withoutSpelling(call);
}

export function indexedType(binder: Binder, node: IndexerNode): Type {
  if (node.kind !== "ImplicitElementAccess") return requireType(receiverOf(binder, node));
  return initializedType(binder, node.parent?.parent);
}

export function resolveIndexer(
  binder: Binder,
  at: Node,
  type: Type,
  args: readonly Argument[],
): Call | UnresolvedCall | undefined {
  if (type.kind === "array" || type.kind === "pointer") return undefined;
  if (type.kind === "dynamic") return LATE_BOUND;
  const isBase = at.kind === "ElementAccessExpression" && at.expression.kind === "BaseExpression";
  const { members, gap } = lookUpMember(
    binder,
    type,
    { at, name: "this[]", typeArguments: NONE, usage: "value" },
    isBase ? undefined : type,
  );
  const resolved = resolveMembers(binder, "the indexer", members, { at, arguments: args, typeArguments: NONE });
  if (gap && (resolved.kind !== "call" || resolved.symbol.isOverride)) return gap;
  return hasDynamic(args) ? lateBound(resolved) : resolved;
}

/** The type whose constructor a node calls. */
export function constructedType(binder: Binder, node: ConstructionNode): Type {
  switch (node.kind) {
    case "ObjectCreationExpression":
    case "PrimaryConstructorBaseType":
      return bindType(binder, node.type);
    case "ImplicitObjectCreationExpression": {
      const target = targetTypeOf(binder, node) ?? invalid("nothing here gives `new()` a type");
      return target.kind === "unknown" ? withQuestionMark(target, false) : stripNullable(target);
    }
    case "Attribute":
      return bindAttributeType(binder, node);
    default: {
      const own = typeAround(binder, node);
      return (
        (own && (node.kind === "ThisConstructorInitializer" ? instanceType(own) : own.baseType)) ??
        unknown("the constructor's type is not known")
      );
    }
  }
}

function resolveConstructor(binder: Binder, node: ConstructionNode): Call | UnresolvedCall | undefined {
  const type = constructedType(binder, node);
  if (type.kind !== "named") return type.kind === "unknown" ? withoutSpelling(type) : undefined;
  const { definition } = type;
  if (definition.typeKind === "delegate") return undefined;
  const through = isBaseObjectCreationExpression(node) ? type : undefined;
  const site = node.kind === "Attribute" || !node.argumentList ? node : node.argumentList;
  const members = definition
    .members(".ctor")
    .filter((symbol) => isAccessible(binder, site, symbol, through))
    .map((symbol) => ({ symbol, containingType: type, origin: definition }));
  const args = argumentsOf(binder, node);
  const resolved = resolveMembers(binder, definition.name, members, { at: node, arguments: args, typeArguments: NONE });
  return hasDynamic(args) ? { ...lateBound(resolved), type } : resolved;
}

/** The call of `Add` that an element of a collection initializer makes (§12.8.17.3). */
export const resolveCollectionElement: (binder: Binder, element: ExpressionSyntax) => Call | UnresolvedCall = memoized(
  (binder, element) => {
    const expressions: readonly ExpressionSyntax[] =
      element.kind === "ComplexElementInitializerExpression" ? element.expressions : [element];
    const args = expressions.map((expression) => ({ value: bind(binder, expression), expression }));
    return invokeByName(binder, element, value(initializedType(binder, element.parent)), "Add", args);
  },
  CIRCULAR,
);
