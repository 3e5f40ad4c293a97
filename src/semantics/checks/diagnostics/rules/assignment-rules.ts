import {
  type AssignmentExpressionSyntax,
  hasSlot,
  isExpression,
  isKind,
  type Node,
  walkUpParentheses,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { type Bound, constantOf, requireType, typeOfBound, value } from "../../../binding/bound.ts";
import { converts, typeConverts } from "../../../binding/conversions/conversions.ts";
import { isIntegral } from "../../../binding/conversions/numeric.ts";
import { deconstructCall, deconstructedPart } from "../../../binding/expressions/deconstruction.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { operatorOf } from "../../../binding/expressions/operators.ts";
import { bindType, isImplicitType } from "../../../binding/lookup/type-syntax.ts";
import { symbolOfNode } from "../../../binding/node-symbols.ts";
import { displayType } from "../../../symbols/display-type.ts";
import { unknownPartOf } from "../../../symbols/types.ts";
import { keywordOf, tupleElementsOf } from "../../../symbols/well-known.ts";
import { castExists } from "./casts.ts";
import { isSameVariable } from "./operand-rules.ts";
import { classRow, notProven, type Objection, type Row, row, unless, warning } from "./rule.ts";

/** §12.21. Whether the target can be written to is a rule of every expression. */
export const ASSIGNMENT_RULES: readonly Row[] = [
  classRow<AssignmentExpressionSyntax>("AssignmentExpression", misuseOfCompound, (binder, { left }) => {
    const target = left.kind === "IdentifierName" ? symbolOfNode(binder, left) : undefined;
    const isHeld = (outer: Node): boolean =>
      isKind(outer, "LockStatement", "UsingStatement") && outer.expression?.text === left.text;
    return (
      (target?.kind === "local" || target?.kind === "parameter") &&
      left.ancestors().some(isHeld) &&
      warning("assigns to what is locked or disposed")
    );
  }),
  row(["SimpleAssignmentExpression"], (binder, node) => {
    const { left, right } = node;
    if (isKind(left, "TupleExpression", "DeclarationExpression"))
      return misuseOfDeconstruction(binder, left, bind(binder, right));
    if (isSameVariable(binder, left, right)) return warning("assigns a variable to itself");
    const whole = walkUpParentheses(node);
    const isCondition = whole.parent && hasSlot(whole.parent, "condition") && whole.parent.condition === whole;
    return (
      isCondition &&
      typeof constantOf(bind(binder, right)) === "boolean" &&
      warning("is an assignment where a test is expected")
    );
  }),
];

/** The result of the operator must go back into the target (§12.21.4). */
function misuseOfCompound(binder: Binder, node: AssignmentExpressionSyntax): Objection {
  if (["=", "??="].includes(node.operatorToken.text)) return false;
  const [target, operand] = [requireType(bind(binder, node.left)), bind(binder, node.right)];
  const signature = operatorOf(binder, node);
  if (unknownPartOf(target) || unknownPartOf(typeOfBound(operand) ?? target)) return false;
  if ("kind" in signature)
    return signature.isError || !binder.compilation.hasGaps
      ? `is illegal: ${signature.reason}`
      : notProven(signature.reason);
  if (/^[/%]=$/.test(node.operatorToken.text) && constantOf(operand) === 0n && isIntegral(keywordOf(target)))
    return "divides by zero";
  if (typeConverts(binder, signature.result, target)) return false;
  const isNarrowed = !signature.member && castExists(binder, value(signature.result), target);
  const isShift = /^[<>]/.test(node.operatorToken.text);
  return unless(isNarrowed && (isShift || converts(binder, operand, target)), `does not give a ${displayType(target)}`);
}

/** Why a value cannot be taken apart into the targets of `(a, b)` or `var (a, b)` (§12.7). */
export function misuseOfDeconstruction(binder: Binder, target: Node, source: Bound): Objection {
  const whole = target.kind === "DeclarationExpression" ? target.designation : target;
  const type = typeOfBound(source);
  if (type && unknownPartOf(type)) return false;
  if (whole.kind !== "TupleExpression" && whole.kind !== "ParenthesizedVariableDesignation") {
    const written =
      target.kind === "DeclarationExpression" && !isImplicitType(binder, target.type)
        ? bindType(binder, target.type)
        : undefined;
    const wanted =
      written ??
      (isExpression(target) && target.kind !== "DeclarationExpression" ? typeOfBound(bind(binder, target)) : undefined);
    return wanted
      ? converts(binder, source, wanted) === false && `has a part that is no ${displayType(wanted)}`
      : !type && "has a part without a type";
  }
  const parts =
    whole.kind === "TupleExpression" ? whole.arguments.map(({ expression }) => expression) : whole.variables;
  const count = source.kind === "tuple" ? source.parts.length : tupleElementsOf(type)?.length;
  const isSplit =
    count === undefined
      ? source.kind === "default" || (type && deconstructCall(binder, whole, type, parts.length).kind === "call")
      : count === parts.length;
  if (!isSplit) return `cannot take its value apart into ${parts.length}`;
  return parts
    .map((part, index) =>
      misuseOfDeconstruction(
        binder,
        part,
        source.kind === "default" ? source : deconstructedPart(binder, whole, source, index, parts.length),
      ),
    )
    .find(Boolean);
}
