import type { ExpressionSyntax } from "../../../syntax/index.ts";
import { once } from "../../../util/caches.ts";
import type { Binder } from "../../binding/binder.ts";
import { isCallNode, resolveCall } from "../../binding/expressions/calls.ts";
import { quote } from "../../display/quote.ts";
import {
  type Analysis,
  analyse,
  analysisOf,
  mayHoldNull,
  nullableRootOf,
  variableTypeIn,
} from "../../flow/nullability/analysis.ts";
import { isInferred } from "../../flow/nullability/inference.ts";
import type { DeclarationNode, NullableWalker, Retyping } from "../../flow/nullability/nullable-walker.ts";
import { statelessTypeOf } from "../../flow/nullability/stateless-types.ts";
import { isAliased, sensitiveUsesOf } from "../../flow/nullability/variables.ts";
import { annotationOf, hasNestedAnnotations, nestedAnnotations } from "../../symbols/annotations.ts";
import { displayType } from "../../symbols/display-type.ts";
import { type Annotation, type Type, type Unknown, unknown, withAnnotation } from "../../symbols/types.ts";

/** A variable that goes from `var` to a written type or back, and whose type stays the same but for annotations. */
export interface TypeChange {
  readonly declaration: DeclarationNode;
  /** The type that is written, on whichever side that is. */
  readonly written: Type;
  readonly toVar: boolean;
}

/** What the change does to nullability, as a clause. Undefined where it does nothing, and adds no warning. */
export function checkNullability(binder: Binder, change: TypeChange): string | Unknown | undefined {
  const { declaration, written, toVar } = change;
  const isAnnotatable = annotationOf(written) !== undefined || written.kind === "unknown";
  const isNested = hasNestedAnnotations(written);
  const root = isAnnotatable || isNested ? nullableRootOf(binder, declaration) : undefined;
  if (!root) return undefined;
  const dropsMark = isAnnotatable && annotationOf(written) !== "nullable";
  const uses = dropsMark ? sensitiveUsesOf(binder, root, declaration) : [];
  if (uses.some(isAliased))
    return "`var` is always nullable, and a reference to the variable must be annotated as it is";
  if (dropsMark && !toVar && annotationOf(written) !== "oblivious" && mayHoldNull(binder, root, declaration))
    return "the variable may hold null";
  const isSensitive = uses.length > 0 || isInferredOutput(binder, declaration) || isReference(declaration);
  if (!isSensitive && (!isNested || isSpeltOut(declaration, toVar))) return undefined;

  const retyping: Retyping = { declaration, type: toVar ? undefined : written };
  const changed = once(() => analyse(binder, root, retyping));
  const inferred =
    statelessTypeOf(binder, declaration) ?? variableTypeIn(toVar ? changed() : analysisOf(binder, root), declaration);
  if (isNested && inferred.kind === "unknown" && written.kind !== "unknown") return inferred;
  const pairs = nestedAnnotations(inferred, written);
  if (pairs.some(differInNullability))
    return `the type that \`var\` stands for is ${shown(inferred)}, not ${shown(written)}`;
  const tightens = pairs.some(
    ([implicit, explicit]) => implicit !== explicit && (toVar ? explicit : implicit) === "oblivious",
  );
  return isSensitive || tightens ? compareAnalyses(analysisOf(binder, root), changed()) : undefined;
}

function differInNullability([left, right]: readonly [Annotation, Annotation]): boolean {
  return (left === "nullable") !== (right === "nullable");
}

function shown(type: Type): string {
  return displayType(withAnnotation(type, "not-null"), { annotations: true });
}

/** `List<string> names = new List<string>()` needs no analysis. */
function isSpeltOut(declaration: DeclarationNode, toVar: boolean): boolean {
  if (!toVar || declaration.kind !== "VariableDeclarator" || declaration.parent?.kind !== "VariableDeclaration")
    return false;
  const value = declaration.initializer?.value;
  const isTyped = value?.kind === "ObjectCreationExpression" || value?.kind === "CastExpression";
  return isTyped && value.type.text === declaration.parent.type.text && !declaration.text.includes("#");
}

/** The written type of an `out` variable takes part in type inference, and `var` does not. */
function isInferredOutput(binder: Binder, { parent }: DeclarationNode): boolean {
  const node = parent?.kind === "DeclarationExpression" ? parent.parent?.parent?.parent : undefined;
  const call = node && isCallNode(node) ? resolveCall(binder, node) : undefined;
  return node !== undefined && call?.kind === "call" && isInferred(node, call);
}

function isReference(declaration: DeclarationNode): boolean {
  if (declaration.kind === "ForEachStatement") return declaration.type.kind === "RefType";
  return declaration.kind === "VariableDeclarator" && declaration.initializer?.value.kind === "RefExpression";
}

function compareAnalyses(before: Analysis, after: Analysis): string | Unknown | undefined {
  const [certain, possible] = [differenceOf(before.best, after.best), differenceOf(before.worst, after.worst)];
  if (certain && possible) return certain;
  const doubtful = certain ?? possible;
  return doubtful === undefined ? undefined : unknown(`depending on code that is not known, ${doubtful}`);
}

function differenceOf(before: NullableWalker, after: NullableWalker): string | undefined {
  for (const [node, warnings] of after.warnings)
    if (before.warnings.get(node) !== warnings) return `${quote(node)} would get a nullable warning`;
  const differs = (node: ExpressionSyntax): boolean => {
    const [was, now] = [before, after].map(({ values }) => values.get(node));
    if (!was || !now || isOverwritten(node)) return false;
    return (
      was.state !== now.state ||
      (!!was.type && !!now.type && nestedAnnotations(was.type, now.type).some(differInNullability))
    );
  };
  const changed = [...after.values.keys()].find(differs);
  return changed && `the nullability of ${quote(changed)} would change`;
}

/** What a variable holds just before it is assigned does not matter. */
function isOverwritten(node: ExpressionSyntax): boolean {
  const { parent } = node;
  if (parent?.kind === "Argument") return parent.refKindKeyword?.text === "out";
  return parent?.kind === "SimpleAssignmentExpression" && parent.left === node;
}
