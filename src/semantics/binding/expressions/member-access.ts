import type {
  ExpressionSyntax,
  MemberAccessExpressionSyntax,
  MemberBindingExpressionSyntax,
  Node,
  SimpleNameSyntax,
} from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { isSubstitute } from "../../symbols/assembly-symbol.ts";
import { displayType } from "../../symbols/display-type.ts";
import { SourceType } from "../../symbols/source/source-type.ts";
import { substitute, typeMapOf } from "../../symbols/substitution.ts";
import { invalid, type Type, type Unknown, unknown, withoutSpelling } from "../../symbols/types.ts";
import { stripNullable, tupleElementsOf } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Bound, type FoundMember, type MethodGroup, requireType, type Value, value } from "../bound.ts";
import { extensionScopesAt } from "../lookup/extensions.ts";
import {
  classChain,
  isSameEverywhere,
  lookUpMember,
  type MemberLookup,
  type NameUse,
} from "../lookup/member-lookup.ts";
import { isInNameOf, lookUpSimpleName } from "../lookup/simple-names.ts";
import { bindNestedName, contextualType, nameUse } from "../lookup/type-syntax.ts";
import { resolveGroup } from "../overloads/method-groups.ts";
import { bind } from "./expressions.ts";

export function isInvoked(node: Node): boolean {
  return node.parent?.kind === "InvocationExpression" && node.parent.expression === node;
}

/** A simple name in an expression (§12.8.4). */
export function bindSimpleName(binder: Binder, node: SimpleNameSyntax): Bound {
  const use = nameUse(binder, node, isInvoked(node) ? "invoked" : "value");
  const found = lookUpSimpleName(binder, use) ?? contextualType(binder, use);
  if (!found) return use.name === "_" ? { kind: "inferred" } : unknown(`the name ${use.name} was not found`);
  const isQualifier = node.parent?.kind === "SimpleMemberAccessExpression" && node.parent.expression === node;
  return isQualifier && found.kind === "value" && mayStandForType(binder, use, found)
    ? { ...found, isAlsoType: true }
    : found;
}

/** Whether a variable or a member is named like its type (§12.8.7.2). A local must be declared first, even for that. */
export function mayStandForType(binder: Binder, use: NameUse, { type, symbol }: Value): boolean {
  if ((type.kind !== "named" && type.kind !== "parameter") || type.definition.name !== use.name) return false;
  if (symbol?.kind === "local" && symbol.declarations.some(({ node }) => node.start > use.at.start)) return false;
  const asType = lookUpSimpleName(binder, { ...use, usage: "type" });
  return asType?.kind === "type" && asType.type.kind === type.kind && asType.type.definition === type.definition;
}

/** `e.M`, `p->M` and the `.M` after `?` (§12.8.7). */
export function bindMemberAccess(
  binder: Binder,
  node: MemberAccessExpressionSyntax | MemberBindingExpressionSyntax,
): Bound {
  const use = nameUse(binder, node.name, isInvoked(node) ? "invoked" : "value");
  const isBase = node.kind !== "MemberBindingExpression" && node.expression.kind === "BaseExpression";
  return bindMemberOf(binder, receiverOf(binder, node), use, isBase);
}

/** What stands before the dot or the bracket. */
export function receiverOf(binder: Binder, node: ExpressionSyntax): Bound {
  if (node.kind === "SimpleMemberAccessExpression" || node.kind === "ElementAccessExpression")
    return bind(binder, node.expression);
  if (node.kind === "PointerMemberAccessExpression") {
    const pointer = requireType(bind(binder, node.expression));
    return value(pointer.kind === "pointer" ? pointer.element : unknown("the type before -> is not known"));
  }
  let child: Node = node;
  for (let outer = node.parent; outer; child = outer, outer = outer.parent) {
    if (outer.kind === "ConditionalAccessExpression" && outer.whenNotNull === child) {
      return value(stripNullable(requireType(bind(binder, outer.expression))));
    }
  }
  return unknown("an access has no receiver");
}

export function bindMemberOf(binder: Binder, receiver: Bound, use: NameUse, isBase = false): Bound {
  if (receiver.kind === "namespace") return bindNestedName(binder, receiver, use);
  const type = receiver.kind === "type" ? receiver.type : requireType(receiver);
  if (type.kind === "unknown") return withoutSpelling(type);
  if (type.kind === "dynamic") return value(type);
  const element = receiver.kind === "type" ? undefined : structuralMember(type, use.name);
  if (element) return element;

  const lookup = lookUpMember(binder, type, use, isBase || receiver.kind === "type" ? undefined : type);
  const allows =
    receiver.kind === "type" ? "static" : receiver.kind === "value" && receiver.isAlsoType ? "both" : "instance";
  if (lookup.nestedType || lookup.members.length > 0) return bindFoundMembers(binder, use, lookup, receiver, allows);
  if (lookup.gap) return lookup.gap;
  const group = methodGroup(binder, use, lookup, receiver, allows);
  const extensions = extensionScopesAt(binder, use.at, use.name).flatMap(({ members }) => members);
  if (use.usage !== "invoked" && extensions.some(({ symbol }) => symbol.kind === "property")) {
    const call = resolveGroup(group, NONE);
    if (call.kind === "call" && call.symbol.kind === "property")
      return { ...value(call.type), symbol: call.symbol, containingType: call.containingType };
  }
  return extensions.length > 0 ? group : missingMember(binder, type, use);
}

/** A member of an anonymous type or an element of a tuple, which have no symbols of their own. */
function structuralMember(type: Type, name: string): Value | undefined {
  const member = type.kind === "anonymous" ? type.members.find((one) => one.name === name) : undefined;
  if (member) return value(member.type);
  const elements = tupleElementsOf(type);
  if (!elements || type.kind !== "named") return undefined;
  const named = type.tupleNames?.indexOf(name) ?? -1;
  const index = named >= 0 ? named : Number(/^Item([1-9]\d*)$/.exec(name)?.[1]) - 1;
  const element = elements[index];
  return element && { ...value(element), symbol: type.definition.members(`Item${index + 1}`)[0], containingType: type };
}

function missingMember(binder: Binder, type: Type, { name, usage, at }: NameUse): Unknown {
  const levels = type.kind === "named" ? [...classChain(type)] : [];
  const definitions = levels.flatMap((level) => (level.kind === "named" ? [level.definition] : []));
  const mayBeGenerated = definitions.some((one) => one instanceof SourceType && one.has("partial"));
  const mayBeElsewhere = definitions.some((one) => isSubstitute(one.assembly) && !isSameEverywhere(one));
  const mayBeExtension =
    usage === "invoked" && (binder.compilation.hasGaps || extensionScopesAt(binder, at, name).some(({ gap }) => gap));
  const reason = `${displayType(type)} has no known member ${name}`;
  return mayBeGenerated || mayBeElsewhere || mayBeExtension ? unknown(reason) : invalid(reason);
}

/** What the result of a member lookup is as an expression. */
export function bindFoundMembers(
  binder: Binder,
  use: NameUse,
  lookup: MemberLookup,
  receiver: Bound | undefined,
  allows: MethodGroup["allows"],
): Bound {
  if (lookup.nestedType) return { kind: "type", type: lookup.nestedType };
  const [first] = lookup.members;
  if (!first || first.symbol.kind === "method") return methodGroup(binder, use, lookup, receiver, allows);
  const isMisused = receiver !== undefined && allows === (first.symbol.isStatic ? "instance" : "static");
  return isMisused && !isInNameOf(use.at) ? unknown(`${use.name} cannot be reached in this way`) : memberValue(first);
}

export function memberValue({ symbol, containingType }: FoundMember): Value {
  const constant = symbol.kind === "field" ? symbol.constant : undefined;
  return { kind: "value", type: substitute(symbol.type, typeMapOf(containingType)), constant, symbol, containingType };
}

function methodGroup(
  binder: Binder,
  { at, name, typeArguments }: NameUse,
  { members, gap }: MemberLookup,
  receiver: Bound | undefined,
  allows: MethodGroup["allows"],
): MethodGroup {
  return { kind: "method-group", binder, at, name, typeArguments, members, receiver, allows, gap };
}
