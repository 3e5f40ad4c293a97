import { type ExpressionSyntax, hasSlot, isMemberDeclaration, type Node, type TypeSyntax } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { bind } from "../binding/expressions.ts";
import { nullableContextAt } from "../binding/nullable-context.ts";
import { bindType, isImplicitType } from "../binding/type-syntax.ts";
import { annotationOf, isUnconstrained } from "../nullability/annotations.ts";
import type { DeclarationNode } from "../nullability/flow.ts";
import { nullabilityFaultOf } from "../nullability/retyping.ts";
import { declarationOf } from "../nullability/variables.ts";
import { attributesOf } from "../source/attributes.ts";
import { hasModifier } from "../source/modifiers.ts";
import { areNativeIntegersUnified } from "../spelling.ts";
import type { AttributeUse, CodeSymbol, TypeSymbol } from "../symbols.ts";
import { findInType, type Type, unknown } from "../types.ts";
import { COMPILER_SERVICES, findAttribute, keywordOf } from "../well-known.ts";
import type { Speculation } from "./speculation.ts";
import { changes, type Refusal, unproven } from "./verdict.ts";

/** What must hold, beyond the type's identity, for a declaration to go from `var` to a written type or back. */
export function checkRetyping({ before, after }: Speculation, was: TypeSyntax, now: TypeSyntax): Refusal | undefined {
  const toVar = isImplicitType(after.binder, now);
  const newDeclaration = declarationOf(now);
  const name = newDeclaration?.kind === "VariableDeclarator" ? newDeclaration.identifier.value : undefined;
  const declaration = declarationOf(was, name);
  if (!declaration) return changes("`var` stands for several types here");
  const written = toVar ? bindType(before.binder, was) : bindType(after.binder, now);
  const fault =
    (toVar ? undefined : checkWritable(before.binder, was, written)) ??
    checkNativeIntegers(before.binder, declaration, toVar ? was : now, written);
  if (fault) return fault;
  const clause = nullabilityFaultOf(before.binder, { declaration, written, toVar });
  return typeof clause === "string" ? changes(clause) : clause && unproven(clause);
}

/** A type that `var` can stand for may still be an error or a warning once it is written. */
function checkWritable(binder: Binder, at: Node, type: Type): Refusal | undefined {
  const isMarked = (part: Type): boolean => annotationOf(part) === "nullable";
  if (findInType(type, isMarked) && !nullableContextAt(binder, at).annotations)
    return changes("`?` needs nullable annotations, which are off here");
  if (binder.compilation.languageVersion < 9 && findInType(type, (part) => isMarked(part) && isUnconstrained(part)))
    return changes("`?` on an unconstrained type parameter needs C# 9");
  const hasPointer = findInType(type, ({ kind }) => kind === "pointer" || kind === "function-pointer");
  if (hasPointer && !at.ancestors().some(opensUnsafeCode))
    return changes("a pointer type can be written only in unsafe code");
  for (const attribute of WARNING_ATTRIBUTES) {
    const flagged = findInType(type, (part) => part.kind === "named" && isFlagged(part.definition, attribute));
    if (flagged?.kind !== "named" || isExcused(binder, at, attribute)) continue;
    return changes(`naming ${flagged.definition.name} would add a warning, since it is marked ${attribute}`);
  }
  return undefined;
}

function opensUnsafeCode(node: Node): boolean {
  return node.kind === "UnsafeStatement" || (hasSlot(node, "modifiers") && hasModifier(node, "unsafe"));
}

const WARNING_ATTRIBUTES = ["System.ObsoleteAttribute", "System.Diagnostics.CodeAnalysis.ExperimentalAttribute"];

function isFlagged(type: TypeSymbol, attribute: string): boolean {
  const use = findAttribute(type.attributes, attribute);
  return (
    (use !== undefined && !isRefStructGuard(type, use)) ||
    (!!type.containingType && isFlagged(type.containingType, attribute))
  );
}

/** The compiler marks a `ref struct` obsolete to keep older compilers from using it, and ignores that mark itself. */
function isRefStructGuard({ isRefLike }: TypeSymbol, use: AttributeUse): boolean {
  return isRefLike && String(use.arguments[0]).startsWith("Types with embedded references");
}

/** Code that has the attribute itself gets no warning. */
function isExcused(binder: Binder, at: Node, attribute: string): boolean {
  return at
    .ancestors()
    .some(
      (outer) => isMemberDeclaration(outer) && findAttribute(attributesOf(binder, outer.attributeLists), attribute),
    );
}

/** Before .NET 7 `nint` and `IntPtr` have different operators, so the written type must be the one that the value has. */
function checkNativeIntegers(
  binder: Binder,
  declaration: DeclarationNode,
  written: TypeSyntax,
  type: Type,
): Refusal | undefined {
  const isNative = findInType(type, (part) => keywordOf(part) === "nint" || keywordOf(part) === "nuint");
  if (!isNative || areNativeIntegersUnified(binder.compilation)) return undefined;
  const value = declaration.kind === "VariableDeclarator" ? declaration.initializer?.value : undefined;
  const [ours, theirs] = [nativeStyleOf(written), value && nativeStyleOfValue(binder, value)];
  if (ours && theirs)
    return ours === theirs ? undefined : changes("`nint` and `IntPtr` are two types in this framework");
  // Before C# 9 there is no `nint` to write.
  const isAbsent = binder.compilation.languageVersion < 9;
  return isAbsent && ours === "struct"
    ? undefined
    : unproven(unknown("this framework tells `nint` from `IntPtr`, and which of them the value has is not known"));
}

type NativeStyle = "keyword" | "struct";

/** Undefined for a type that is written with both, or with neither. */
function nativeStyleOf(type: Node): NativeStyle | undefined {
  const [hasKeyword, hasStruct] = [/^nu?int$/, /^U?IntPtr$/].map((word) =>
    type.tokens().some(({ value }) => word.test(value)),
  );
  if (hasKeyword === hasStruct) return undefined;
  return hasKeyword ? "keyword" : "struct";
}

function nativeStyleOfValue(binder: Binder, value: ExpressionSyntax): NativeStyle | undefined {
  if (value.kind === "ParenthesizedExpression") return nativeStyleOfValue(binder, value.expression);
  if (hasSlot(value, "type") && value.kind !== "SizeOfExpression") return nativeStyleOf(value.type);
  const bound = bind(binder, value);
  return bound.kind === "value" && bound.symbol ? nativeStyleOfSymbol(bound.symbol) : undefined;
}

function nativeStyleOfSymbol(symbol: CodeSymbol): NativeStyle | undefined {
  if (!("type" in symbol) || findInType(symbol.type, ({ kind }) => kind === "parameter")) return undefined;
  const node = symbol.declarations[0]?.node;
  if (!node) {
    // A newer framework that stands in for this one no longer records the difference, but for the struct's own members.
    if (!("containingType" in symbol) || symbol.metadataToken === 0) return undefined;
    const { assembly, name } = symbol.containingType;
    if (assembly.origin === "stand-in" && !/^U?IntPtr$/.test(name)) return undefined;
    return findAttribute(symbol.attributes, `${COMPILER_SERVICES}.NativeIntegerAttribute`) ? "keyword" : "struct";
  }
  const owner = node.kind === "VariableDeclarator" ? node.parent : node;
  const type =
    owner && (hasSlot(owner, "returnType") ? owner.returnType : hasSlot(owner, "type") ? owner.type : undefined);
  return type && nativeStyleOf(type);
}

/**
 * Two lists of statements, in a form in which `int a = 1, b = 2;` matches `int a = 1; int b = 2;`: a type and a
 * declarator for each variable. Lists of one length stay as they are.
 */
export function withDeclaratorsApart(
  ours: readonly Node[],
  theirs: readonly Node[],
): [readonly Node[], readonly Node[]] {
  return ours.length === theirs.length ? [ours, theirs] : [ours.flatMap(declaratorsOf), theirs.flatMap(declaratorsOf)];
}

function declaratorsOf(node: Node): Node[] {
  const statement = node.kind === "GlobalStatement" ? node.statement : node;
  if (statement.kind !== "LocalDeclarationStatement" || statement.start !== statement.declaration.start) return [node];
  const { type, variables } = statement.declaration;
  return variables.flatMap((variable) => [type, variable]);
}
