import { meaningOf } from "../../src/semantics/binding/node-meaning.ts";
import { displayType, type SemanticModel, type Unknown } from "../../src/semantics/index.ts";
import { annotationOf, hasNestedAnnotations, isUnconstrained } from "../../src/semantics/symbols/annotations.ts";
import { unknownPartOf } from "../../src/semantics/symbols/types.ts";
import {
  type ExpressionSyntax,
  hasSlot,
  isAssignmentExpression,
  isInitializerExpression,
  isKind,
  type Node,
  walkUpParentheses,
} from "../../src/syntax/index.ts";

export interface Question {
  readonly expected: string;
  readonly answer: string | Unknown | undefined;
}

/** The annotated type of a value that is read where the nullable context is on. Undefined for any other node. */
export function nullabilityQuestion(
  model: SemanticModel,
  node: ExpressionSyntax,
  theirs: string,
): Question | undefined {
  const { annotations, warnings } = model.nullableContextAt(node);
  const plain = annotations && warnings && isRead(model, node) ? model.typeOf(node) : undefined;
  if (!plain || (plain.kind !== "unknown" && !annotationOf(plain) && !hasNestedAnnotations(plain))) return undefined;
  const type = model.annotatedTypeOf(node);
  const answer = type && (unknownPartOf(type) ?? displayType(type, { annotations: true }));
  // The compiler shows `T?` for any value of an unconstrained `T` that is not proven, though a plain `T` can hold it.
  const isOpen = isUnconstrained(plain) && theirs === `${answer}?`;
  return { expected: isOpen ? theirs.slice(0, -1) : theirs, answer };
}

/** The compiler gives no flow state to what is only named or assigned, nor to anything outside executable code. */
function isRead(model: SemanticModel, node: ExpressionSyntax): boolean {
  const { parent } = node;
  const kind = meaningOf(model.binder, node)?.kind;
  if (!parent || kind === "type" || kind === "namespace" || (hasSlot(parent, "name") && parent.name === node))
    return false;
  const isSubscribed = isAssignmentExpression(parent) && parent.left === node && model.symbolOf(node)?.kind === "event";
  // It gives the operand of `!` the state of the whole.
  return (
    !isWritten(node) &&
    !isSubscribed &&
    !isSuppressed(node) &&
    !isInitializerExpression(node) &&
    ![node, ...node.ancestors()].some(isInert)
  );
}

function isSuppressed(node: Node): boolean {
  return walkUpParentheses(node).parent?.kind === "SuppressNullableWarningExpression";
}

function isWritten(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "SimpleAssignmentExpression") return parent.left === node;
  if (parent?.kind === "ObjectInitializerExpression" || parent?.kind === "WithInitializerExpression") return true;
  if (parent?.kind === "ForEachVariableStatement") return parent.variable === node;
  if (parent?.kind !== "Argument") return false;
  return (
    parent.refKindKeyword?.text === "out" || (parent.parent?.kind === "TupleExpression" && isWritten(parent.parent))
  );
}

function isInert(node: Node): boolean {
  if (node.kind === "SimpleAssignmentExpression") return isKind(node.left, "TupleExpression", "DeclarationExpression");
  if (node.kind === "InvocationExpression") return node.expression.text === "nameof";
  return isKind(
    node,
    "ExpressionColon",
    "ConstantPattern",
    "GotoStatement",
    "GotoCaseStatement",
    "GotoDefaultStatement",
    "CaseSwitchLabel",
    "Attribute",
    "Parameter",
  );
}
