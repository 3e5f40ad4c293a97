import {
  type ExpressionSyntax,
  isAssignmentExpression,
  isBaseNamespaceDeclaration,
  isExpression,
  isMemberAccessExpression,
  isSimpleName,
  type Node,
} from "../../syntax/index.ts";
import {
  memberDeclaredBy,
  parameterDeclaredBy,
  typeDeclaredBy,
  writtenMemberOf,
} from "../symbols/source/declared-symbols.ts";
import { declaresType, namespaceAround } from "../symbols/source/outline.ts";
import type { CodeSymbol } from "../symbols/symbols.ts";
import { type Unknown, unknown, withoutSpelling } from "../symbols/types.ts";
import { delegateSignatureOf } from "../symbols/well-known.ts";
import type { Binder } from "./binder.ts";
import type { Call, MethodGroup, UnresolvedCall } from "./bound.ts";
import { naturalDelegateOf, resolveGroupFor } from "./conversions/function-conversions.ts";
import { targetTypeOf } from "./conversions/target-types.ts";
import { isCallNode, resolveCall, resolveCollectionElement } from "./expressions/calls.ts";
import { localSymbol } from "./expressions/locals.ts";
import { isInvoked } from "./expressions/member-access.ts";
import { operatorOf } from "./expressions/operators.ts";
import { rangeVariable } from "./expressions/queries.ts";
import { declaresField } from "./lookup/local-scopes.ts";
import { isInNameOf } from "./lookup/simple-names.ts";
import { meaningOf } from "./node-meaning.ts";

/** The call that a node makes: one with an argument list, or an element of a collection initializer. */
export function callOfNode(binder: Binder, node: Node): Call | UnresolvedCall | undefined {
  if (node.kind === "ComplexElementInitializerExpression") return resolveCollectionElement(binder, node);
  return isCallNode(node) ? resolveCall(binder, node) : undefined;
}

/** What a name, an access, a call or an operator refers to. */
export function symbolOfNode(binder: Binder, node: Node): CodeSymbol | Unknown | undefined {
  const call = callOfNode(binder, node);
  if (call?.kind === "call") return call.symbol;
  if (
    isAssignmentExpression(node) &&
    node.kind !== "SimpleAssignmentExpression" &&
    node.kind !== "CoalesceAssignmentExpression"
  ) {
    const signature = operatorOf(binder, node);
    return "kind" in signature ? signature : signature.member?.symbol;
  }
  const bound = isExpression(node) ? meaningOf(binder, node) : undefined;
  switch (bound?.kind) {
    case "value":
      if (bound.isAlsoType && standsForType(binder, node))
        return "definition" in bound.type ? bound.type.definition : undefined;
      return bound.symbol ?? call;
    case "namespace":
      return bound.symbol;
    case "type":
      if (bound.type.kind === "unknown") return withoutSpelling(bound.type);
      return "definition" in bound.type ? bound.type.definition : undefined;
    case "method-group": {
      const chosen = isExpression(node) ? methodOfGroup(binder, node, bound) : undefined;
      return chosen?.kind === "call" ? chosen.symbol : chosen;
    }
    default:
      return bound?.kind === "unknown" ? bound : call;
  }
}

/** Whether a name that is both a variable and its type is used as the type. */
function standsForType(binder: Binder, { parent }: Node): boolean {
  if (
    parent?.kind === "SimpleMemberAccessExpression" &&
    isInNameOf(parent) &&
    meaningOf(binder, parent)?.kind === "method-group"
  )
    return true;
  const member = parent?.kind === "SimpleMemberAccessExpression" ? symbolOfNode(binder, parent) : undefined;
  if (member?.kind === "method" && member.isExtension) return false;
  return member !== undefined && (member.kind === "type" || ("isStatic" in member && member.isStatic));
}

/** The method that is chosen from a group, by the call around it or by the delegate that it becomes. */
export function methodOfGroup(binder: Binder, node: ExpressionSyntax, group: MethodGroup): Call | UnresolvedCall {
  const { parent } = node;
  const isLastName =
    parent &&
    isSimpleName(node) &&
    (isMemberAccessExpression(parent) || parent.kind === "MemberBindingExpression") &&
    parent.name === node;
  const whole = isLastName ? parent : node;
  const call = isInvoked(whole) && whole.parent ? callOfNode(binder, whole.parent) : undefined;
  if (call) return call;
  const target = targetTypeOf(binder, whole);
  const signature =
    delegateSignatureOf(target) ??
    (target?.kind === "unknown" ? undefined : delegateSignatureOf(naturalDelegateOf(binder, group)));
  if (signature) return resolveGroupFor(group, signature.parameters);
  const candidates =
    group.receiver && group.members.length === 0 ? undefined : group.members.map(({ symbol }) => symbol);
  return { ...unknown(`nothing known picks one overload of ${group.name}`), candidates };
}

/** The symbol that a declaration introduces. */
export function symbolDeclaredBy(binder: Binder, node: Node): CodeSymbol | undefined {
  switch (node.kind) {
    case "VariableDeclarator":
      return declaresField(node) ? memberDeclaredBy(binder, node) : localSymbol(binder, node);
    case "SingleVariableDesignation":
    case "ForEachStatement":
    case "CatchDeclaration":
      return node.identifier && localSymbol(binder, node);
    case "FromClause":
    case "LetClause":
    case "JoinClause":
    case "JoinIntoClause":
    case "QueryContinuation":
      return rangeVariable(binder, node);
    case "Parameter":
      return parameterDeclaredBy(binder, node);
    case "TypeParameter": {
      const declaration = node.parent?.parent;
      const owner = declaration && (typeDeclaredBy(binder, declaration) ?? writtenMemberOf(binder, declaration));
      return owner && "typeParameters" in owner
        ? owner.typeParameters.find(({ name }) => name === node.identifier.value)
        : undefined;
    }
    default:
      if (isBaseNamespaceDeclaration(node)) return binder.compilation.namespace(namespaceAround(node));
      return declaresType(node) ? typeDeclaredBy(binder, node) : memberDeclaredBy(binder, node);
  }
}
