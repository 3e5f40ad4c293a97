import {
  type ConstructorDeclarationSyntax,
  hasSlot,
  type IndexerDeclarationSyntax,
  isTypeDeclaration,
  type Node,
  type PropertyDeclarationSyntax,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { constantOf } from "../../../binding/bound.ts";
import { wrap } from "../../../binding/conversions/numeric.ts";
import { functionAround } from "../../../binding/conversions/target-types.ts";
import { asyncResultOf } from "../../../binding/expressions/awaiting.ts";
import { storageOf } from "../../../binding/expressions/constants.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { isAccessible } from "../../../binding/lookup/accessibility.ts";
import { nullableContextAt } from "../../../binding/lookup/nullable-context.ts";
import { bindType } from "../../../binding/lookup/type-syntax.ts";
import { symbolDeclaredBy } from "../../../binding/node-symbols.ts";
import { isIterator } from "../../../flow/definite-assignment.ts";
import { isRequired, mustBeInitialized } from "../../../flow/nullability/warnings.ts";
import { fieldsOf, hasStorage } from "../../../flow/unassigned-state.ts";
import { isReferenceType, isRefLike } from "../../../symbols/hierarchy.ts";
import { asDeclared, hasSameSignature } from "../../../symbols/overriding.ts";
import { typeAround } from "../../../symbols/source/declared-symbols.ts";
import { explicitlyImplementedBy } from "../../../symbols/source/explicit-implementations.ts";
import { declaredAccessibility, hasModifier } from "../../../symbols/source/modifiers.ts";
import type { MemberSymbol, TypeSymbol } from "../../../symbols/symbols.ts";
import { isIdentical } from "../../../symbols/type-identity.ts";
import { instanceType, type Truth, type Type } from "../../../symbols/types.ts";
import { delegateSignatureOf, isVoid, keywordOf, underlyingOf } from "../../../symbols/well-known.ts";
import { misuseOfHiding, misuseOfOverride } from "./inheritance-rules.ts";
import { firstRepeated, notProven, type Objection, type Row, type Rule, row, warning } from "./rule.ts";

const NAMED_MEMBERS = [
  "MethodDeclaration",
  "PropertyDeclaration",
  "IndexerDeclaration",
  "EventDeclaration",
  "ConstructorDeclaration",
  "VariableDeclarator",
] as const;

/** §15.5 to §15.11: the members of a type. */
export const MEMBER_RULES: readonly Row[] = [
  row([
    "FieldDeclaration",
    "EventFieldDeclaration",
    "AccessorList",
    "ExplicitInterfaceSpecifier",
    "DelegateDeclaration",
  ]),
  row(
    [
      "GetAccessorDeclaration",
      "SetAccessorDeclaration",
      "InitAccessorDeclaration",
      "AddAccessorDeclaration",
      "RemoveAccessorDeclaration",
    ],
    (_, node) => !!node.body && !!node.expressionBody && "has two bodies",
  ),
  row(
    NAMED_MEMBERS,
    onMember(misuseOfName),
    onMember(misuseOfStorage),
    onMember(misuseOfOverride),
    onMember(misuseOfHiding),
    onMember(misuseOfInitialValue),
  ),
  row(["MethodDeclaration", "ConstructorDeclaration", "LocalFunctionStatement"], (_, node) => {
    const bodies = [node.body, node.expressionBody].filter(Boolean).length;
    if (["partial", "extern"].some((word) => hasModifier(node, word)) || node.parent?.kind === "InterfaceDeclaration")
      return false;
    return bodies !== (hasModifier(node, "abstract") ? 0 : 1) && "must have a body exactly if it is not abstract";
  }),
  row(
    [
      "MethodDeclaration",
      "LocalFunctionStatement",
      "SimpleLambdaExpression",
      "ParenthesizedLambdaExpression",
      "AnonymousMethodExpression",
    ],
    misuseOfAsync,
  ),
  row(["MethodDeclaration"], onMember(misuseOfPartialMethod)),
  row(["PropertyDeclaration", "IndexerDeclaration"], misuseOfAccessors),
  row(["ConstructorDeclaration"], misuseOfConstructor),
  row(["EnumMemberDeclaration"], (binder, node) => {
    const siblings = node.parent?.kind === "EnumDeclaration" ? node.parent.members : [];
    if (siblings.some((other) => other.start < node.start && other.identifier.value === node.identifier.value))
      return "is declared already";
    const owner = typeAround(binder, node)?.enumUnderlyingType;
    const bound = node.equalsValue && bind(binder, node.equalsValue.value);
    const constant = bound && constantOf(bound);
    return (
      constant !== undefined &&
      (typeof constant !== "bigint" || wrap(constant, keywordOf(owner)) !== constant) &&
      "has a value that its type cannot hold"
    );
  }),
];

/** A member that is tried in the place of another has the same heading, and no symbol of its own. */
function onMember(rule: (binder: Binder, node: Node, member: MemberSymbol) => Objection): Rule {
  return (binder, node) => {
    const symbol = node.tree === binder.tree ? symbolDeclaredBy(binder, node) : undefined;
    return symbol && "isOverride" in symbol && rule(binder, node, symbol);
  };
}

function misuseOfName(_: Binder, node: Node, member: MemberSymbol): Objection {
  const { name, containingType: owner } = member;
  if (owner.isStatic && !member.isStatic) return "must be static, as its class is";
  if (node.kind === "ConstructorDeclaration" ? node.identifier.value !== owner.name : name === owner.name)
    return "cannot have this name in this type";
  // Explicit implementations of different interfaces may share a name.
  if (hasSlot(node, "explicitInterfaceSpecifier") && node.explicitInterfaceSpecifier)
    return !explicitlyImplementedBy(member) && "implements nothing";
  const isRival = (other: MemberSymbol): Truth =>
    other !== member &&
    (other.kind !== member.kind ||
      ((other.isStatic === member.isStatic || name !== ".ctor") &&
        hasSameSignature(asDeclared(member), asDeclared(other))));
  return (owner.members(name).some(isRival) || owner.nestedTypes(name).length > 0) && "is declared already";
}

/** §15.6.9. */
function misuseOfPartialMethod(_: Binder, node: Node, { declarations, type }: MemberSymbol): Objection {
  if (node.kind !== "MethodDeclaration" || !hasModifier(node, "partial")) return false;
  if (!node.parent || !isTypeDeclaration(node.parent) || !hasModifier(node.parent, "partial"))
    return "is partial in a type that is not";
  const halves = declarations.map((one) => one.node).filter((half) => half.kind === "MethodDeclaration");
  const [definition, second] = halves.filter(({ body, expressionBody }) => !body && !expressionBody);
  if (!definition || second || halves.length > 2) return "needs one defining half, and at most one other";
  const describe = ({ modifiers, returnType, parameterList }: typeof definition): string =>
    [
      ...modifiers
        .map(({ text }) => text)
        .filter((word) => word !== "async")
        .sort(),
      returnType.text,
      ...parameterList.parameters.map(({ identifier }) => identifier.value),
    ].join();
  if (describe(node) !== describe(definition) || halves.some((half) => describe(half) !== describe(node)))
    return notProven("is not written as its other half is");
  if ((node.body || node.expressionBody) && node.parameterList.parameters.some((one) => one.default))
    return warning("has a default that no call can use");
  if (!declaredAccessibility(node)) return !isVoid(type) && "needs an accessibility";
  return halves.length < 2 && notProven("has no implementing half in the source");
}

function misuseOfStorage(binder: Binder, node: Node, member: MemberSymbol): Objection {
  if (!hasStorage(member)) return false;
  const { containingType: owner, type, isStatic } = member;
  const field = node.parent?.parent;
  if (member.kind === "event" && type.kind !== "unknown" && !delegateSignatureOf(type)) return "needs a delegate type";
  if (isRefLike(type) && (isStatic || !owner.isRefLike)) return "cannot hold a ref struct";
  if (
    field?.kind === "FieldDeclaration" &&
    hasModifier(field, "volatile") &&
    isReferenceType(type) === false &&
    !/^(s?byte|u?short|n?u?int|char|float|bool)$/.test(storageOf(type) ?? "")
  )
    return "cannot be volatile";
  if (
    isRequired(member) &&
    ((member.accessibility !== "public" && member.accessibility !== owner.accessibility) ||
      (member.kind === "property" && !member.canWrite))
  )
    return "cannot be required, as not all that can create its type can set it";
  if (isStatic) return false;
  if (owner.typeKind === "interface") return member.kind === "field" && "cannot be in an interface";
  if (owner.typeKind !== "struct") return false;
  if (containsByValue(type, owner, 0)) return "makes its struct contain itself";
  const isWritable =
    member.kind === "field"
      ? !member.isReadOnly
      : !hasSlot(node, "accessorList") ||
        !!node.accessorList?.accessors.some(({ kind }) => kind === "SetAccessorDeclaration");
  if (
    isWritable &&
    [node, ...owner.declarations.map((one) => one.node)].some(
      (one) => hasSlot(one, "modifiers") && hasModifier(one, "readonly"),
    )
  )
    return "can be written to, in what is readonly";
  const hasInitializer = hasSlot(node, "initializer") && !!node.initializer;
  return (
    hasInitializer &&
    (binder.compilation.languageVersion < 10 || writtenConstructorsOf(owner, false).length === 0) &&
    "has an initializer in a struct without a constructor"
  );
}

function containsByValue(type: Type | undefined, owner: TypeSymbol, depth: number): boolean {
  if (type?.kind !== "named" || depth > 8) return false;
  const parts = underlyingOf(type) ? type.typeArguments : [...(fieldsOf(type)?.values() ?? [])];
  return type.definition === owner || parts.some((part) => containsByValue(part, owner, depth + 1));
}

/** The constructors that a type's source has. A primary constructor is given as its type's declaration. */
export function writtenConstructorsOf({ declarations }: TypeSymbol, isStatic: boolean): Node[] {
  return declarations.flatMap(({ node }) => {
    if (!isTypeDeclaration(node)) return [];
    const own = node.members.filter(
      (one) => one.kind === "ConstructorDeclaration" && hasModifier(one, "static") === isStatic,
    );
    return node.parameterList && !isStatic ? [node, ...own] : own;
  });
}

/** CS8618 where no constructor has a body that could set the member. Flow analysis checks those that have. */
function misuseOfInitialValue(binder: Binder, node: Node, member: MemberSymbol): Objection {
  if (!hasStorage(member) || (hasSlot(node, "initializer") && node.initializer) || !mustBeInitialized(member))
    return false;
  const { containingType: owner, isStatic } = member;
  const constructors = writtenConstructorsOf(owner, isStatic);
  const isLeft =
    constructors.length === 0 ? isStatic || owner.typeKind === "class" : constructors.some(isTypeDeclaration);
  return isLeft && nullableContextAt(binder, node).warnings && warning("would be null once its type is constructed");
}

function misuseOfAsync(binder: Binder, node: Node): Objection {
  if (!hasSlot(node, "modifiers") || !hasModifier(node, "async")) return false;
  const written = hasSlot(node, "returnType") && node.returnType ? bindType(binder, node.returnType) : undefined;
  const isSequence = written?.kind === "named" && written.definition.name.startsWith("IAsyncEnumera");
  if (written && (isIterator(node) ? !isSequence : !asyncResultOf(binder, written)))
    return "cannot be async with this return type";
  const awaits = node
    .descendants()
    .some((inner) => hasSlot(inner, "awaitKeyword") && inner.awaitKeyword && functionAround(inner) === node);
  // The compiler of C# 14 is the first that does not warn of this.
  return !awaits && binder.compilation.languageVersion < 14 && warning("is async, and never awaits");
}

function misuseOfAccessors(binder: Binder, node: PropertyDeclarationSyntax | IndexerDeclarationSyntax): Objection {
  const accessors = node.accessorList?.accessors ?? [];
  if (accessors.length > 0 === !!node.expressionBody) return "needs either accessors or an expression body";
  const roles = accessors.map(({ keyword }) => keyword.text.replace("init", "set"));
  if (firstRepeated(roles) || roles.some((role) => role !== "get" && role !== "set"))
    return "has an accessor that it cannot have";
  const bodiless = accessors.filter(({ body, expressionBody }) => !body && !expressionBody).length;
  if (hasModifier(node, "abstract"))
    return (bodiless === 0 || bodiless < accessors.length) && "is abstract, and cannot have a body";
  if (node.parent?.kind === "InterfaceDeclaration" || ["partial", "extern"].some((word) => hasModifier(node, word)))
    return false;
  if (hasModifier(node, "static") && accessors.some(({ kind }) => kind === "InitAccessorDeclaration"))
    return "cannot be static and init-only";
  if (node.kind === "IndexerDeclaration") return bodiless > 0 && "needs bodies for its accessors";
  const usesField = node.descendants().some(({ kind }) => kind === "FieldExpression");
  if (bodiless > 0 && (!roles.includes("get") || node.type.kind === "RefType")) return "cannot be an auto-property";
  if (bodiless > 0 && bodiless < accessors.length && !usesField)
    return binder.compilation.languageVersion < 14
      ? "needs bodies for all its accessors"
      : warning("has an accessor that does not use its field");
  return !!node.initializer && bodiless === 0 && !usesField && "has an initializer, and no field for it";
}

function misuseOfConstructor(binder: Binder, node: ConstructorDeclarationSyntax): Objection {
  const owner = typeAround(binder, node);
  if (hasModifier(node, "static"))
    return (node.parameterList.parameters.length > 0 || !!node.initializer) && "is static, and can take no arguments";
  if (!owner || node.initializer?.kind === "ThisConstructorInitializer") return false;
  const [first, second] = node.parameterList.parameters;
  const isCopy = first?.type && !second && isIdentical(bindType(binder, first.type), instanceType(owner));
  if (!isCopy && writtenConstructorsOf(owner, false).some(isTypeDeclaration))
    return "must call the primary constructor";
  if (owner.typeKind !== "struct") return !node.initializer && misuseOfImplicitBaseCall(binder, node, owner);
  if (node.initializer || (!first && (binder.compilation.languageVersion < 10 || !hasModifier(node, "public"))))
    return "cannot be a constructor of a struct";
  if (binder.compilation.languageVersion >= 11) return false;
  const assigned = (node.body?.statements ?? []).map(({ text }) => /^(?:this\.)?@?(\w+)\s*=[^=]/.exec(text)?.[1]);
  return (
    [...(fieldsOf(instanceType(owner))?.keys() ?? [])].some((name) => !assigned.includes(name)) &&
    notProven("must assign every field before C# 11")
  );
}

export function misuseOfImplicitBaseCall(binder: Binder, at: Node, { baseType }: TypeSymbol): Objection {
  if (baseType?.kind !== "named") return false;
  const fitting = baseType.definition
    .members(".ctor")
    .filter(({ parameters, isStatic }) => !isStatic && parameters.every((one) => one.isOptional || one.isParams));
  return (
    !fitting.some((one) => isAccessible(binder, at, one)) &&
    "has no constructor of its base class to call without arguments"
  );
}
