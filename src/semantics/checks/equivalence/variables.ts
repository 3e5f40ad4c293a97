import { hasSlot, type Node, type TypeSyntax } from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { nullableContextAt } from "../../binding/lookup/nullable-context.ts";
import { bindType, isImplicitType } from "../../binding/lookup/type-syntax.ts";
import type { DeclarationNode } from "../../flow/nullability/nullable-walker.ts";
import { declarationOf } from "../../flow/nullability/variables.ts";
import { annotationOf, isUnconstrained } from "../../symbols/annotations.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import { findInType, type Type } from "../../symbols/types.ts";
import { changes, type Diagnostic, unproven } from "../verdict.ts";
import { checkNativeVariable } from "./native-integers.ts";
import { checkNullability } from "./null-warnings.ts";
import type { Speculation } from "./speculation.ts";

/** What must hold, beyond the type's identity, for a declaration to go from `var` to a written type or back. */
export function checkRetyping(
  { before, after }: Speculation,
  was: TypeSyntax,
  now: TypeSyntax,
  declaration: DeclarationNode | undefined = counterpartOf(was, now),
): Diagnostic | undefined {
  if (!declaration) return changes("`var` stands for several types here");
  const toVar = isImplicitType(after.binder, now);
  const written = toVar ? bindType(before.binder, was) : bindType(after.binder, now);
  const difference =
    (toVar ? checkTupleNames(before.binder, declaration, written) : checkWritable(before.binder, was, written)) ??
    checkNativeVariable(before.binder, declaration, toVar ? was : now, written);
  if (difference) return difference;
  const clause = checkNullability(before.binder, { declaration, written, toVar });
  return typeof clause === "string" ? changes(clause) : clause && unproven(clause);
}

/** The old declaration of the variable that `now` declares. `int a, b;` may have been split into one for each. */
function counterpartOf(was: TypeSyntax, now: TypeSyntax): DeclarationNode | undefined {
  const declaration = declarationOf(now);
  return declarationOf(was, declaration?.kind === "VariableDeclarator" ? declaration.identifier.value : undefined);
}

/** C# 7.0 does not let the names that a tuple takes from its elements be used. */
function checkTupleNames({ compilation }: Binder, declaration: Node, type: Type): Diagnostic | undefined {
  if (compilation.languageVersion >= 7.1 || !findInType(type, (part) => part.kind === "named" && !!part.tupleNames))
    return undefined;
  const isUnnamed = (node: Node): boolean =>
    node.kind === "TupleExpression" && node.arguments.some((one) => !one.nameColon);
  return declaration.descendants().some(isUnnamed) ? changes("inferred tuple names need C# 7.1") : undefined;
}

/** A type that `var` can stand for may still be an error or a warning once it is written. */
function checkWritable(binder: Binder, at: Node, type: Type): Diagnostic | undefined {
  const isMarked = (part: Type): boolean => annotationOf(part) === "nullable";
  if (findInType(type, isMarked) && !nullableContextAt(binder, at).annotations)
    return changes("`?` needs nullable annotations, which are off here");
  if (binder.compilation.languageVersion < 9 && findInType(type, (part) => isMarked(part) && isUnconstrained(part)))
    return changes("`?` on an unconstrained type parameter needs C# 9");
  const hasPointer = findInType(type, ({ kind }) => kind === "pointer" || kind === "function-pointer");
  if (hasPointer && !at.ancestors().some(opensUnsafeCode))
    return changes("a pointer type can be written only in unsafe code");
  return undefined;
}

function opensUnsafeCode(node: Node): boolean {
  return node.kind === "UnsafeStatement" || (hasSlot(node, "modifiers") && hasModifier(node, "unsafe"));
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
