import {
  type BinaryExpressionSyntax,
  type CodeSymbol,
  code,
  defineTransform,
  type ExpressionSyntax,
  isBinaryExpression,
  isExpression,
  isKind,
  isValueType,
  type Node,
  type PatternSyntax,
  quote,
  replace,
  type SemanticModel,
  type Template,
  type Type,
  type Unknown,
  underlyingOf,
  walkUpParentheses,
} from "../../src/api.ts";
import { canBeNull, nullTestOf, refusalOfNullTest } from "../null-tests/null-test.ts";
import { conditionOf } from "./conditions.ts";
import { patternConstant } from "./operands.ts";
import { isSoundPattern } from "./outcomes.ts";
import { canDeclare } from "./pattern-variables.ts";

export default defineTransform({
  name: "as-member-to-pattern",
  summary: "Turn `(x as T)?.P == c` into `x is T { P: c }`.",
  description: `The key is \`member\`. Only a test that fails for null can change, since the pattern fails where \`x\` is no \`T\`. A site is skipped
if it calls a user-defined operator, or reads \`A.B\`, which throws for a null \`A\` where the pattern would be false.`,
  example: {
    before: `class Ruler
{
    bool IsEmpty(object item) => (item as string)?.Length == 0;
}
`,
    after: `class Ruler
{
    bool IsEmpty(object item) => item is string { Length: 0 };
}
`,
  },
  diagnostics: ["IDE0260"],
  styleOptions: ["csharp_style_pattern_matching_over_as_with_null_check"],
  visit: {
    AsExpression(cast, { model, offer, skip }) {
      const access = cast.parent?.kind === "ParenthesizedExpression" ? cast.parent.parent : undefined;
      if (access?.kind !== "ConditionalAccessExpression" || access.expression !== cast.parent) return;
      const test = walkUpParentheses(access).parent;
      const path = pathOf(access.whenNotNull);
      const { languageVersion } = model.configuration;
      if (!test || !path || languageVersion < (path.length > 1 ? 10 : 8)) return;
      const type = model.typeOf(access.whenNotNull);
      if (!type || !canDeclare(model, cast.left, cast.right)) return;
      if (!path.every((step) => isFieldOrProperty(model.symbolOf(step)))) return;
      const isComparison = isBinaryExpression(test) && test.left === walkUpParentheses(access);
      const pattern = isComparison ? patternOfComparison(model, test, type) : patternOfTest(model, test, type);
      if (!pattern || mayAskForNegativeLength(model, access, test)) return;
      const site = { at: cast, key: "member" };
      const nullTest = isComparison ? nullTestOf(model, test) : undefined;
      const refusal = nullTest && refusalOfNullTest(model, nullTest);
      if (refusal) return skip({ ...site, ...refusal });
      const nullable = path.slice(0, -1).find((step) => !isPlainStruct(model.typeOf(step)));
      if (nullable) {
        const reason = `If ${quote(nullable.lastToken.parent)} is null this throws, and the pattern would be false.`;
        return skip({ ...site, code: "meaning-changes", reason });
      }
      const members = path.map(({ lastToken }) => lastToken.text).join(".");
      const edits = [replace(test, code`${cast.left} is ${cast.right} { ${members}: ${pattern} }`)];
      // The constants are now compared with the member itself, which `?.` had made nullable.
      const converted = test.descendants().filter((node) => isExpression(node) && node.start > access.end);
      offer({ ...site, edits, keeps: "shape", vouches: { dropped: [test], converted } });
    },
  },
});

/** The accesses of `.A.B`, from the left. */
function pathOf(node: ExpressionSyntax): ExpressionSyntax[] | undefined {
  if (node.kind === "MemberBindingExpression") return [node];
  const before = node.kind === "SimpleMemberAccessExpression" ? pathOf(node.expression) : undefined;
  return before && [...before, node];
}

/** A pattern takes `Length` and `Count` never to be negative, and is an error if only such a number would match. */
function mayAskForNegativeLength(model: SemanticModel, access: Node, test: Node): boolean {
  if (!/^(Length|Count)$/.test(access.lastToken.value)) return false;
  return test.descendants().some((node) => {
    if (node.start < access.end) return false;
    if (node.kind === "NotPattern") return node.pattern.text !== "null";
    const value = isExpression(node) ? model.constantOf(node) : undefined;
    return typeof value === "bigint" && value < (node.firstToken.previous?.text === "<" ? 1n : 0n);
  });
}

function isFieldOrProperty(symbol: CodeSymbol | Unknown | undefined): boolean {
  return symbol?.kind === "field" || symbol?.kind === "property";
}

function isPlainStruct(type: Type | undefined): boolean {
  return !!type && isValueType(type) === true && !underlyingOf(type);
}

function patternOfComparison(model: SemanticModel, test: BinaryExpressionSyntax, type: Type): Template | undefined {
  const operator = test.operatorToken.text;
  if (!/^([<>]=?|[=!]=)$/.test(operator) || (operator !== "==" && model.configuration.languageVersion < 9))
    return undefined;
  const constant = patternConstant(model, type, test.right);
  const isNull = model.constantOf(test.right) === null;
  if (!constant || isNull !== (operator === "!=")) return undefined;
  if (isNull) return code`not ${constant}`;
  const condition = conditionOf(model, test);
  if (!condition || model.userDefinedOperatorOf(test) || !isSoundPattern(model, condition, type)) return undefined;
  return operator === "==" ? constant : code`${operator} ${constant}`;
}

function patternOfTest(model: SemanticModel, test: Node, type: Type): Template | undefined {
  if (test.kind !== "IsPatternExpression" || !failsForNull(model, test.pattern)) return undefined;
  // `?.` made a value nullable, so the pattern may name null, which the member itself cannot be.
  const namesNull = test.pattern.descendants().some(({ kind }) => kind === "NullLiteralExpression");
  return namesNull && !canBeNull(type) ? undefined : code`${test.pattern}`;
}

function failsForNull(model: SemanticModel, pattern: PatternSyntax): boolean {
  if (pattern.kind === "ConstantPattern") return model.constantOf(pattern.expression) !== null;
  if (pattern.kind === "ParenthesizedPattern") return failsForNull(model, pattern.pattern);
  if (pattern.kind === "NotPattern") return pattern.pattern.text === "null";
  if (pattern.kind === "AndPattern") return failsForNull(model, pattern.left) || failsForNull(model, pattern.right);
  if (pattern.kind === "OrPattern") return failsForNull(model, pattern.left) && failsForNull(model, pattern.right);
  return isKind(pattern, "RelationalPattern", "TypePattern", "DeclarationPattern", "RecursivePattern", "ListPattern");
}
