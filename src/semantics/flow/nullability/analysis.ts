import {
  type ExpressionSyntax,
  isType,
  type Node,
  type SingleVariableDesignationSyntax,
} from "../../../syntax/index.ts";
import { type Binder, memoized } from "../../binding/binder.ts";
import { localSymbol } from "../../binding/expressions/locals.ts";
import { nullableContextsIn } from "../../binding/lookup/nullable-context.ts";
import { isImplicitType } from "../../binding/lookup/type-syntax.ts";
import { typeOfNode } from "../../binding/node-meaning.ts";
import { annotationOf, hasNestedAnnotations, nestedAnnotations, typeWithState } from "../../symbols/annotations.ts";
import { type Type, unknown, unknownPartOf, withAnnotation } from "../../symbols/types.ts";
import { rootOf, walkRoot } from "./entry.ts";
import { type DeclarationNode, NullableWalker, type Retyping } from "./nullable-walker.ts";
import { declarationOf, isAliased, sensitiveUsesOf } from "./variables.ts";

const UNCERTAIN = unknown("the nullable annotations in the type depend on code that is not known");

/** The walks of one root under both outlooks. They are one walk where nothing was in doubt. */
export interface Analysis {
  readonly best: NullableWalker;
  readonly worst: NullableWalker;
}

export function analyse(binder: Binder, root: Node, retyping?: Retyping): Analysis {
  const best = new NullableWalker(binder, "best", retyping);
  walkRoot(best, root);
  if (!best.isUncertain) return { best, worst: best };
  const worst = new NullableWalker(binder, "worst", retyping);
  walkRoot(worst, root);
  return { best, worst };
}

export const analysisOf: (binder: Binder, root: Node) => Analysis = memoized((binder, root) => analyse(binder, root));

/** The root around a node, if annotations or warnings are on anywhere in it. */
export function nullableRootOf(binder: Binder, node: Node): Node | undefined {
  const root = rootOf(node);
  return root && nullableContextsIn(binder, root).some(({ annotations, warnings }) => annotations || warnings)
    ? root
    : undefined;
}

/** See `SemanticModel.annotatedTypeOf`. */
export function annotatedTypeOf(
  binder: Binder,
  node: ExpressionSyntax | SingleVariableDesignationSyntax,
): Type | undefined {
  const type = node.kind === "SingleVariableDesignation" ? localSymbol(binder, node).type : typeOfNode(binder, node);
  const hasAnnotations = type && (annotationOf(type) !== undefined || hasNestedAnnotations(type));
  const root = hasAnnotations && !unknownPartOf(type) ? nullableRootOf(binder, node) : undefined;
  if (!root) return type;
  if (node.kind === "SingleVariableDesignation") return typeToDeclare(binder, root, node);
  const declaration = isType(node) && isImplicitType(binder, node) ? declarationOf(node) : undefined;
  if (declaration) return typeToDeclare(binder, root, declaration);
  const { best, worst } = analysisOf(binder, root);
  const [low, high] = [best, worst].map(({ values }) => {
    const value = values.get(node);
    return value?.type && typeWithState(value.type, value.state);
  });
  if (!low || !high) return isType(node) ? type : UNCERTAIN;
  return annotationOf(low) === annotationOf(high) ? agreed(low, high) : UNCERTAIN;
}

/** What `var` stands for, with `?` on top unless the variable is sure never to hold null. */
function typeToDeclare(binder: Binder, root: Node, declaration: DeclarationNode): Type {
  const type = variableTypeIn(analysisOf(binder, root), declaration);
  return withAnnotation(type, mayHoldNull(binder, root, declaration) ? "nullable" : "not-null");
}

/** Whether null may be assigned to a variable, directly or through a `ref` or a pointer to it. */
export function mayHoldNull(binder: Binder, root: Node, declaration: DeclarationNode): boolean {
  const { worst } = analysisOf(binder, root);
  return (
    worst.variables.get(declaration)?.mayHoldNull !== false ||
    sensitiveUsesOf(binder, root, declaration).some(isAliased)
  );
}

export function variableTypeIn({ best, worst }: Analysis, declaration: DeclarationNode): Type {
  const [low, high] = [best, worst].map(({ variables }) => variables.get(declaration)?.type);
  return low && high ? agreed(low, high) : UNCERTAIN;
}

function agreed(low: Type, high: Type): Type {
  return nestedAnnotations(low, high).every(([ours, theirs]) => ours === theirs) ? low : UNCERTAIN;
}
