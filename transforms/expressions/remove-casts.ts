import {
  type CastExpressionSyntax,
  type ConversionKind,
  code,
  defineTransform,
  type ExpressionSyntax,
  isBinaryExpression,
  isKind,
  isReferenceType,
  isSameType,
  keywordOf,
  replace,
  type SemanticModel,
  type Type,
  underlyingOf,
  walkDownParentheses,
  walkUpParentheses,
} from "../../src/api.ts";

/** The conversions that a cast and its place make in the same way. A cast may choose another user-defined one. */
const STANDARD: readonly ConversionKind[] = [
  "numeric",
  "constant",
  "nullable",
  "null-literal",
  "reference",
  "boxing",
  "target-typed",
];

/** These convert by rules of their own. Beside `|`, a cast is how the warning about sign extension is silenced. */
const CAST_PLACES: readonly (string | undefined)[] = [
  "CastExpression",
  "ConstantPattern",
  "CaseSwitchLabel",
  "BitwiseOrExpression",
  "OrAssignmentExpression",
];

export default defineTransform({
  name: "remove-casts",
  summary: "Drop a cast that the code does not need.",
  description: `A cast goes if the value has that type already (key \`identity\`), or if its place converts the value in the same way
(key \`implicit\`). It stays where it chooses an overload, an operator or an inferred type, rounds a floating-point number,
copies a struct or says that a reference may be null.`,
  example: {
    before: "class Step { long Next(int n) => (long)((int)n + 1); }\n",
    after: "class Step { long Next(int n) => n + 1; }\n",
  },
  diagnostics: ["IDE0004"],
  visit: {
    CastExpression(cast, { model, offer }) {
      const type = model.typeOf(cast);
      if (!type || type.kind === "dynamic") return;
      const value = walkDownParentheses(cast.expression);
      const whole = walkUpParentheses(cast);
      // In a tuple, the value would give its name to the element.
      if (whole.parent?.kind === "Argument" && whole.parent.parent?.kind === "TupleExpression") return;
      const kind = model.classifyConversion(value, type);
      const isIdentity = kind === "identity";
      if (isIdentity ? !isIdle(model, cast, type) : !isImplied(model, whole, value, type, kind)) return;
      const edits = [replace(whole, code`${value}`)];
      const vouches = isIdentity ? {} : { converted: [whole, cast] };
      offer({ at: cast, key: isIdentity ? "identity" : "implicit", edits, keeps: "shape", vouches, optional: true });
    },
  },
});

/** Whether a cast to the value's own type does nothing. */
function isIdle(model: SemanticModel, cast: CastExpressionSyntax, type: Type): boolean {
  const value = walkDownParentheses(cast.expression);
  const own = model.typeOf(value);
  if (!own || !isSameType(own, type) || value.kind === "InterpolatedStringExpression") return false;
  const keyword = keywordOf(type);
  // The runtime may compute with more precision than the type has, until a cast (§8.3.7).
  if ((keyword === "float" || keyword === "double") && model.constantOf(value) === undefined) return false;
  const isPrimitive = keyword !== undefined || (type.kind === "named" && type.definition.typeKind === "enum");
  const { parent } = walkUpParentheses(cast);
  const isReference = isReferenceType(type);
  if (!isPrimitive && !isReference && isKind(parent, "SimpleMemberAccessExpression", "ElementAccessExpression"))
    return false;
  const call = parent?.kind === "Argument" && parent.parent?.parent ? model.callOf(parent.parent.parent) : undefined;
  if (call?.kind === "call" && call.arguments.some(({ parameter }) => /in|readonly/.test(parameter.refKind)))
    return false;
  if (!cast.type.text.includes("?")) return true;
  return isReference === false && type.kind === "named" && keywordOf(type.typeArguments[0]) !== undefined;
}

/** Whether the place converts the value as the cast does. That it still would without the cast is for the proof. */
function isImplied(
  model: SemanticModel,
  whole: ExpressionSyntax,
  value: ExpressionSyntax,
  type: Type,
  kind: ConversionKind,
): boolean {
  const { parent } = whole;
  if (!STANDARD.includes(kind)) return false;
  if (CAST_PLACES.includes(parent?.kind)) return false;
  if (value.kind === "InterpolatedStringExpression") return false;
  if (isReferenceType(type) && isBinaryExpression(parent) && parent.operatorToken.text !== "??") return false;
  if (parent?.kind === "ConditionalExpression" && model.configuration.languageVersion < 9) {
    const other = model.typeOf(parent.whenTrue === whole ? parent.whenFalse : parent.whenTrue);
    if (!other || !isSameType(other, type)) return false;
  }
  if (parent?.kind === "CoalesceExpression") {
    const left = model.typeOf(parent.left);
    if (!left || !isSameType(underlyingOf(left) ?? left, underlyingOf(type) ?? type)) return false;
  }
  const target = model.targetTypeOf(whole);
  if (!target) return false;
  if (isSameType(target, type)) return true;
  const isKept = (source: ExpressionSyntax | Type): boolean => model.classifyConversion(source, target) === "reference";
  return kind === "reference" && isKept(type) && isKept(value);
}
