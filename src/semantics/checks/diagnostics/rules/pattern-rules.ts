import type { BinaryPatternSyntax } from "../../../../syntax/index.ts";
import {
  hasSlot,
  type IsPatternExpressionSyntax,
  isExpression,
  isKind,
  isStatement,
  type Node,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { constantOf, requireType, typeOfBound, value } from "../../../binding/bound.ts";
import { deconstructCall } from "../../../binding/expressions/deconstruction.ts";
import { elementOf } from "../../../binding/expressions/element-access.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { bindMemberOf } from "../../../binding/expressions/member-access.ts";
import { governingType, narrowedType, patternInputType } from "../../../binding/expressions/patterns.ts";
import { bindType } from "../../../binding/lookup/type-syntax.ts";
import { meaningOf } from "../../../binding/node-meaning.ts";
import { canMatch, inputOf, matchesConstant } from "../../../flow/pattern-matching.ts";
import { allOf, anyOf, type Condition, conditionOf, negation } from "../../../flow/pattern-tests.ts";
import { displayType } from "../../../symbols/display-type.ts";
import { type Type, unknownPartOf } from "../../../symbols/types.ts";
import { keywordOf, tupleElementsOf, underlyingOf } from "../../../symbols/well-known.ts";
import { mayHaveType, misuseOfConstantPattern } from "./casts.ts";
import { notProven, type Objection, type Row, row, unless, warning } from "./rule.ts";

/** §11, §12.11 and §13.8.3. */
export const PATTERN_RULES: readonly Row[] = [
  row(["VarPattern", "ParenthesizedPattern", "NotPattern", "AndPattern", "OrPattern", "WhenClause"]),
  row(["PropertyPatternClause", "Subpattern", "ExpressionColon"]),
  row(
    ["DiscardPattern"],
    (_, { parent }) => isKind(parent, "IsPatternExpression", "CasePatternSwitchLabel") && "cannot stand alone here",
  ),
  row(
    ["DeclarationPattern", "TypePattern", "RecursivePattern"],
    (binder, node) =>
      node.type && misuseOfTestedType(binder, bindType(binder, node.type), patternInputType(binder, node), node.type),
  ),
  row(["ConstantPattern", "RelationalPattern", "CaseSwitchLabel"], (binder, node) => {
    const isLabel = node.kind === "CaseSwitchLabel";
    const operand = isLabel ? node.value : node.expression;
    const input = isLabel ? governingType(binder, node) : patternInputType(binder, node);
    const bound = meaningOf(binder, operand);
    if (bound?.kind !== "type") return bound && misuseOfConstantPattern(binder, bound, input);
    if (binder.compilation.languageVersion < 9) return "needs C# 9 to test for a type";
    return misuseOfTestedType(binder, bound.type, input, operand);
  }),
  row(["RelationalPattern"], (binder, { expression }) => {
    const constant = constantOf(bind(binder, expression));
    const isOrdered = typeof constant === "bigint" || (typeof constant === "number" && !Number.isNaN(constant));
    return constant !== undefined && !isOrdered && "needs a number";
  }),
  row(["PositionalPatternClause"], (binder, { parent, subpatterns }) => {
    if (parent?.kind !== "RecursivePattern") return false;
    const type = narrowedType(binder, parent);
    const count = tupleElementsOf(type)?.length;
    if (subpatterns.some(({ expressionColon }) => expressionColon)) return notProven("names its parts");
    if (count !== undefined) return count !== subpatterns.length && "has a wrong number of parts";
    return (
      !unknownPartOf(type) &&
      deconstructCall(binder, parent, type, subpatterns.length).kind !== "call" &&
      "has no Deconstruct method to call"
    );
  }),
  row(["ListPattern"], (binder, node) => {
    const type = narrowedType(binder, node);
    if (unknownPartOf(type)) return false;
    const isCountable = ["Length", "Count"].some(
      (name) =>
        keywordOf(
          typeOfBound(bindMemberOf(binder, value(type), { at: node, name, typeArguments: [], usage: "value" })),
        ) === "int",
    );
    const isIndexable =
      type.kind === "array" ? type.rank === 1 : requireType(elementOf(binder, node, type)).kind !== "unknown";
    return (!isCountable || !isIndexable) && "needs a value with a length and an indexer";
  }),
  row(["SlicePattern"], (binder, node) => {
    const slices =
      node.parent?.kind === "ListPattern" ? node.parent.patterns.filter(({ kind }) => kind === node.kind) : [];
    if (slices.length !== 1) return "must be the only slice of a list pattern";
    return (
      !!node.pattern && patternInputType(binder, node.pattern).kind === "unknown" && "needs a value that can be sliced"
    );
  }),
  row(["SingleVariableDesignation"], (_, node) => isUnderAlternative(node) && "cannot be declared under `not` or `or`"),
  row(["OrPattern", "AndPattern"], misuseOfOperands),
  row(["IsPatternExpression"], misuseOfOutcome),
  row(["SwitchExpressionArm", "CasePatternSwitchLabel", "CaseSwitchLabel"], misuseOfCase),
  row(["SwitchExpression"], (binder, { governingExpression, arms }) => {
    const input = inputOf(binder, governingExpression);
    const handled = arms.filter((arm) => !isGuarded(binder, arm)).map((arm) => conditionOf(binder, arm, input));
    if (handled.includes(true)) return false;
    const isOpen = canMatch(binder, negation(anyOf(handled)), true);
    return isOpen
      ? warning("does not handle every value")
      : isOpen === undefined && notProven("may not handle every value");
  }),
];

function misuseOfTestedType(binder: Binder, type: Type, input: Type, written: Node): Objection {
  if (written.kind === "NullableType" || underlyingOf(type) || type.kind === "dynamic")
    return "cannot test for this type";
  return unless(mayHaveType(binder, input, type), `cannot match a value of the type ${displayType(input)}`);
}

/** Only a `not` at the very top of an `is` pattern leaves its variables assigned on some path (CS8780). */
function isUnderAlternative(node: Node): boolean {
  const outers = node.ancestors();
  const end = outers.findIndex(
    (outer) =>
      isExpression(outer) || isKind(outer, "SwitchExpressionArm", "CasePatternSwitchLabel") || isStatement(outer),
  );
  const patterns = outers.slice(0, end).filter(({ kind }) => kind !== "ParenthesizedPattern");
  while (outers[end]?.kind === "IsPatternExpression" && patterns.at(-1)?.kind === "NotPattern") patterns.pop();
  return patterns.some((outer) => isKind(outer, "NotPattern", "OrPattern"));
}

/** As in `not null or 0`, where the second operand adds nothing (CS9336). */
function misuseOfOperands(binder: Binder, node: BinaryPatternSyntax): Objection {
  if (
    !node.left
      .descendants()
      .concat(node.left)
      .some(({ kind }) => kind === "NotPattern")
  )
    return false;
  const input = { path: "", type: patternInputType(binder, node) };
  const [left, right] = [conditionOf(binder, node.left, input), conditionOf(binder, node.right, input)];
  const adds = node.kind === "OrPattern" ? allOf(negation(left), right) : allOf(left, negation(right));
  const declares = node.right.descendants().some(({ kind }) => kind === "SingleVariableDesignation");
  return !declares && canMatch(binder, adds) === false && warning("has an operand that is redundant");
}

function misuseOfOutcome(binder: Binder, { expression, pattern }: IsPatternExpressionSyntax): Objection {
  const condition = conditionOf(binder, pattern, inputOf(binder, expression));
  if (canMatch(binder, condition) === false) return "can never match";
  if (isKind(pattern, "VarPattern", "DeclarationPattern", "RecursivePattern", "ListPattern")) return false;
  const isKnown =
    matchesConstant(binder, expression, condition) !== undefined || canMatch(binder, negation(condition)) === false;
  return isKnown && warning("has the same result for every value");
}

function misuseOfCase(binder: Binder, node: Node): Objection {
  const owner = node.kind === "SwitchExpressionArm" ? node.parent : node.parent?.parent;
  const cases =
    owner?.kind === "SwitchExpression"
      ? owner.arms
      : owner?.kind === "SwitchStatement"
        ? owner.sections.flatMap(({ labels }) => labels)
        : [];
  const input = { path: "", type: governingType(binder, node) };
  const earlier = cases.filter(
    (other) => other.start < node.start && other.kind !== "DefaultSwitchLabel" && !isGuarded(binder, other),
  );
  const own = conditionOf(binder, node, input);
  const handled = earlier.map((other) => conditionOf(binder, other, input));
  // Two constants overlap only if they are equal, which spares a long `switch` the search.
  const isRival = (other: Condition): boolean =>
    constantIn(own) === undefined || (constantIn(other) ?? constantIn(own)) === constantIn(own);
  return (
    canMatch(binder, allOf(own, negation(anyOf(handled.filter(isRival))))) === false &&
    "is handled already, or can never match"
  );
}

/** A `when` whose condition is the constant `true` guards nothing. */
function isGuarded(binder: Binder, node: Node): boolean {
  const clause = hasSlot(node, "whenClause") ? node.whenClause : undefined;
  return clause !== undefined && constantOf(bind(binder, clause.condition)) !== true;
}

function constantIn(condition: Condition): unknown {
  return typeof condition !== "boolean" && condition.kind === "test" && condition.operator === "=="
    ? condition.constant
    : undefined;
}
