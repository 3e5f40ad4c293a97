// What becomes of each use of a field that its property takes over.

import {
  contains,
  type ExpressionSyntax,
  effectsOf,
  type FieldSymbol,
  isAnonymousFunctionExpression,
  isExpression,
  isInNameOf,
  isKind,
  isMutableValueType,
  isReferenceType,
  type MemberUse,
  parseFragment,
  replace,
  type SemanticModel,
  type SkipReason,
  storageUseOf,
  type TextEdit,
  valueUsageOf,
  walkUpParentheses,
} from "../../../src/api.ts";
import { accessOf, has, hasAttribute, isInConstructorOf, isInitializedMember, ownNameOf } from "../members.ts";
import type { Pair } from "./pairs.ts";

export interface Redirection {
  readonly edits: TextEdit[];
  /** Code outside the constructors writes the field, and the property has no setter. */
  needsSetter: boolean;
  obstacle?: SkipReason;
}

/** Undefined where some use needs the field, so that there is nothing to report. */
export function redirectUses(model: SemanticModel, pair: Pair, uses: readonly MemberUse[]): Redirection | undefined {
  const { property, field, getter, setter, trivial } = pair;
  const result: Redirection = { edits: [], needsSetter: false };
  const refuse = (code: SkipReason["code"], reason: string): void => {
    result.obstacle ??= { code, reason };
  };
  for (const use of uses) {
    const { node, kind, model: own } = use;
    const isHere = own.path === model.path;
    if (!isHere) refuse("not-proven", "Another file with a part of the type uses the field.");
    if (kind === "documentation") result.edits.push(replace(use, property.identifier));
    else if (kind !== "name" || !isExpression(node)) refuse("known-by-name", "An attribute names the field.");
    if (kind !== "name" || !isExpression(node) || (isHere && trivial.some((one) => contains(codeOf(one), node))))
      continue;
    const access = accessOf(node);
    if (isInNameOf(node)) {
      refuse("meaning-changes", "`nameof` would give another name for the field.");
      continue;
    }
    if (lendsName(access))
      refuse("meaning-changes", "The field gives its name to a member of a tuple or an anonymous type.");
    if (isHere && contains(property, node)) {
      if (ownNameOf(access) === undefined || isInitializedMember(node)) return undefined;
      result.edits.push(replace(access, "field"));
      continue;
    }
    const storage = storageUseOf(own, node);
    const isWrite = storage === "assigned";
    const isRead = valueUsageOf(node) !== "write";
    if (storage === "referenced" || has(property, "virtual", "override")) return undefined;
    if ((isRead && !trivial.includes(getter)) || (isWrite && setter && !trivial.includes(setter))) return undefined;
    const isCopied = field.isReadOnly && isMutableValueType(field.type) && !isInConstructorOf(own, node, field);
    if (
      (!isWrite && storage !== "read" && !isCopied) ||
      isPassedByReference(own, access) ||
      isLiveReceiver(own, access, field)
    )
      refuse("not-proven", "The field is used as a variable, and a property would give a copy of it.");
    if (isWrite && setter?.kind !== "SetAccessorDeclaration" && !isInConstructorOf(own, node, field)) {
      if (setter || !trivial.includes(getter)) return undefined;
      result.needsSetter = true;
    }
    const isMarked = [getter, setter].some((one) =>
      one?.attributeLists.some(({ text }) => /Obsolete|Experimental/.test(text)),
    );
    if (isMarked || hasAttribute(pair.propertySymbol, "Obsolete", "Experimental"))
      refuse("not-proven", "The field has other uses, and the compiler warns of each use of the property.");
    const name = spellingAt(own, node, pair);
    if (name) result.edits.push(replace(node, name));
    else refuse("name-captured", `\`${property.identifier.text}\` means something else where the field is used.`);
  }
  return result;
}

function codeOf(accessor: Pair["getter"]): Pair["getter"] | ExpressionSyntax {
  return accessor.expressionBody?.expression ?? accessor;
}

function lendsName({ parent }: ExpressionSyntax): boolean {
  if (parent?.kind === "AnonymousObjectMemberDeclarator") return !parent.nameEquals;
  const tuple = parent?.kind === "Argument" && !parent.nameColon ? parent.parent : undefined;
  return tuple?.kind === "TupleExpression" && tuple.parent?.kind !== "SimpleAssignmentExpression";
}

/** An `in` parameter needs no keyword on its argument, and sees later writes to a variable. */
function isPassedByReference(model: SemanticModel, access: ExpressionSyntax): boolean {
  const owner = access.parent?.kind === "Argument" ? access.parent.parent?.parent : undefined;
  const call = owner && model.callOf(owner);
  return (
    call?.kind === "call" && call.arguments.some((one) => one.expression === access && one.parameter.refKind !== "none")
  );
}

/** A method of a value type gets the variable itself, and so sees what its arguments, or code that they refer to, write to it. */
function isLiveReceiver(model: SemanticModel, access: ExpressionSyntax, field: FieldSymbol): boolean {
  const { parent } = walkUpParentheses(access);
  const call = parent?.kind === "SimpleMemberAccessExpression" ? parent.parent : parent;
  if (
    field.isReadOnly ||
    isReferenceType(field.type) ||
    !isKind(call, "InvocationExpression", "ElementAccessExpression")
  )
    return false;
  return call.argumentList.arguments.some(
    ({ expression }) => effectsOf(model, expression) === "effects" || isAnonymousFunctionExpression(expression),
  );
}

function spellingAt(model: SemanticModel, name: ExpressionSyntax, { property, field }: Pair): string | undefined {
  const { text } = property.identifier;
  const access = accessOf(name);
  const owner = field.containingType.fullName;
  if (access !== name || isInitializedMember(name) || isKind(name.parent, "NameColon", "ExpressionColon")) {
    // A derived type may hide the property.
    const receiver = access.kind === "SimpleMemberAccessExpression" ? model.typeOf(access.expression) : undefined;
    const isExact = receiver?.kind === "named" && receiver.definition.fullName === owner;
    const isUnique = model.tree
      .identifiers(text)
      .every(({ parent }) => parent.end === property.end || isExpression(parent));
    return isExact || (!receiver && isUnique) ? text : undefined;
  }
  const [found] = model.lookUpFragment(parseFragment(text, "expression").root, name, "value")?.symbols ?? [];
  if (found?.kind === "property" && found.containingType.fullName === owner) return text;
  return !field.isStatic && (found?.kind === "local" || found?.kind === "parameter") ? `this.${text}` : undefined;
}
