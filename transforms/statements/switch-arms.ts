// The things that a switch expression asks and a switch statement does not.
import {
  type ExpressionSyntax,
  isExpression,
  isKind,
  isReferenceType,
  isSameType,
  keywordOf,
  type Node,
  type SemanticModel,
  type SwitchLabelSyntax,
  type SwitchStatementSyntax,
  type Type,
  underlyingOf,
  walkDownParentheses,
} from "../../src/api.ts";

/** Whether each value still goes straight to `target`. The arms meet in their best common type first, if they have one. */
export function armsConvertAlike(model: SemanticModel, values: readonly ExpressionSyntax[], target: Type): boolean {
  const conversions = values.map((value) => model.classifyConversion(value, target));
  if (conversions.some((kind) => kind === "unknown" || kind === "none" || kind === "interpolated-string")) return false;
  const typed = values.flatMap((value) => (takesTargetType(value) ? [] : (model.typeOf(value) ?? [])));
  const types = typed.filter((type, index) => typed.findIndex((other) => isSameType(type, other)) === index);
  const others = types.filter((type) => !isSameType(type, target));
  if (others.length < types.length || types.length === 0)
    return others.every(
      (type) => model.classifyConversion(target, type) === "none" || isAllConstant(model, values, type),
    );
  const nulls = conversions.filter((kind) => kind === "null-literal").length;
  if (typed.length + nulls < values.length || (nulls > 0 && conversions.includes("user-defined"))) return false;
  const keepsValue = (from: Type, to: Type): boolean => {
    const kind = model.classifyConversion(from, to);
    return (
      kind === "none" ||
      ((kind === "reference" || kind === "boxing") && model.classifyConversion(to, target) === "reference")
    );
  };
  return types.every((from) => types.every((to) => from === to || keepsValue(from, to)));
}

function takesTargetType(expression: ExpressionSyntax): boolean {
  const value = walkDownParentheses(expression);
  if (value.kind === "SuppressNullableWarningExpression") return takesTargetType(value.operand);
  return isKind(
    value,
    "DefaultLiteralExpression",
    "ImplicitObjectCreationExpression",
    "CollectionExpression",
    "NullLiteralExpression",
  );
}

/** An `int` constant beside a `byte` makes the common type `int`, which does not convert back, so the arms convert one by one. */
function isAllConstant(model: SemanticModel, values: readonly ExpressionSyntax[], type: Type): boolean {
  return values.every((value) => {
    const [own, target] = [model.typeOf(value), model.targetTypeOf(value)];
    return !own || !isSameType(own, type) || (!!target && model.classifyConversion(value, target) === "constant");
  });
}

/** Whether the labels of the section with `default` can become a last `_`: none has a `when`, and no later label takes their values. */
export function mayGoLast(
  model: SemanticModel,
  { sections }: SwitchStatementSyntax,
  labels: readonly SwitchLabelSyntax[],
): boolean {
  if (!labels.some(({ kind }) => kind === "DefaultSwitchLabel")) return true;
  const cases = labels.filter(({ kind }) => kind !== "DefaultSwitchLabel");
  const [first] = cases;
  if (!first) return true;
  if (cases.some((label) => label.kind === "CasePatternSwitchLabel" && label.whenClause)) return false;
  const later = sections.filter(({ start }) => start > first.start).flatMap((section) => section.labels);
  // The compiler refuses a constant that an earlier label has taken.
  const isConstant = (label: SwitchLabelSyntax): boolean =>
    label.kind === "CaseSwitchLabel" && model.symbolOf(label.value)?.kind !== "type";
  return later.every(isConstant);
}

/** Whether some value certainly matches no label. Otherwise a last arm `_` may be an error, though `default:` was not. */
export function leavesValueOver(model: SemanticModel, labels: readonly SwitchLabelSyntax[], input: Type): boolean {
  const tests = labels.flatMap((label): Node[] => {
    if (label.kind === "CaseSwitchLabel") return [label.value];
    return label.kind === "CasePatternSwitchLabel" && !label.whenClause ? alternativesOf(label.pattern) : [];
  });
  const plain = underlyingOf(input) ?? input;
  const isNullable = plain !== input || isReferenceType(input) === true;
  const mayMatchNull = (test: Node): boolean =>
    isKind(test, "NotPattern", "VarPattern", "AndPattern") ||
    (isExpression(test) && typeof model.constantOf(test) === "object");
  if (isNullable && !tests.some(mayMatchNull)) return true;
  const keyword = keywordOf(plain) ?? "";
  if (keyword === "bool") return tests.length < 2 && tests.every(isExpression);
  const directions = new Set(
    tests.flatMap((test) => (test.kind === "RelationalPattern" ? test.operatorToken.text[0] : [])),
  );
  if (directions.size > (/^(int|long|float|double|decimal)$/.test(keyword) ? 1 : 0)) return false;
  return (
    tests.length < 256 &&
    tests.every((test) => {
      if (test.kind === "RelationalPattern") return !/M(in|ax)Value/.test(test.text);
      const written = isKind(test, "DeclarationPattern", "TypePattern") ? test.type : test;
      if (!isExpression(written) || written.kind === "TupleExpression") return false;
      const type = model.typeOf(written);
      const isType = written !== test || model.symbolOf(test)?.kind === "type";
      return !isType || (type !== undefined && model.isAssignable(plain, type) === false);
    })
  );
}

function alternativesOf(pattern: Node): Node[] {
  if (pattern.kind === "OrPattern") return [pattern.left, pattern.right].flatMap(alternativesOf);
  if (pattern.kind === "ParenthesizedPattern") return alternativesOf(pattern.pattern);
  return [pattern.kind === "ConstantPattern" ? pattern.expression : pattern];
}
