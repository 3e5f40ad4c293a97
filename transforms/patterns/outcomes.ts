// The compiler refuses a pattern that can never match, and warns of one that always does or has a needless part after
// `not`. Operators get no such check, so a condition is tried on every kind of value that its tests can tell apart.
import {
  type Constant,
  type ExpressionSyntax,
  keywordOf,
  type PatternSyntax,
  type SemanticModel,
  type Type,
  underlyingOf,
} from "../../src/api.ts";
import { canBeNull } from "../null-tests/null-test.ts";
import { type Condition, isJunction } from "./conditions.ts";
import { isInterface, isSubtype, mayMatchType } from "./operands.ts";

type Leaf =
  | { readonly kind: "constant"; readonly operator: string; readonly value: Constant }
  | { readonly kind: "type"; readonly type: Type };
type Formula =
  | Leaf
  | { readonly kind: "not"; readonly operand: Formula }
  | { readonly kind: "and" | "or"; readonly left: Formula; readonly right: Formula };

/** A value, and the tested types that it has. */
interface Sample {
  readonly value: Constant | undefined;
  readonly types: readonly Type[];
}

const BITS: Readonly<Record<string, number>> = { byte: 8, char: 16, short: 16, int: 32, long: 64 };

/** Whether the condition, as a pattern for values of `input`, is known to compile without a warning. */
export function isSoundPattern(model: SemanticModel, condition: Condition, input: Type): boolean {
  const formula = formulaOf(model, condition);
  if (!formula) return false;
  const leaves = leavesOf(formula);
  const types = leaves.flatMap((leaf) => (leaf.kind === "type" ? leaf.type : []));
  const values = leaves.flatMap((leaf) => (leaf.kind === "constant" && leaf.value !== null ? leaf.value : []));
  // After `and`, a type changes what a constant is converted to.
  if (types.length > 0 && values.length > 0) return false;
  if (!types.every((type) => mayMatchType(model, input, type)) || !narrowsSoundly(model, formula)) return false;
  const interfaces = types.filter((type) => isInterface(type) || type.kind === "parameter");
  const samples: Sample[] = [
    ...(canBeNull(input) ? [{ value: null, types: [] }] : []),
    ...valuesAround(values, underlyingOf(input) ?? input).map((value) => ({ value, types: [input] })),
    ...types.flatMap((type) => [[type], [type, ...interfaces]].map((own) => ({ value: undefined, types: own }))),
  ];
  const outcomes = (fixed?: Leaf, result?: boolean): string =>
    samples.map((sample) => Number(matches(model, formula, sample, fixed, result))).join("");
  const plain = outcomes();
  if (!plain.includes("0") || !plain.includes("1")) return false;
  const matters = (leaf: Leaf): boolean => outcomes(leaf, true) !== plain && outcomes(leaf, false) !== plain;
  return !hasNegation(formula) || leaves.slice(1).every(matters);
}

function formulaOf(model: SemanticModel, condition: Condition): Formula | undefined {
  if (isJunction(condition))
    return joined(condition.kind, formulaOf(model, condition.left), formulaOf(model, condition.right));
  if (condition.kind === "not") return negated(formulaOf(model, condition.operand));
  if (condition.kind === "pattern") return formulaOfPattern(model, condition.pattern);
  return condition.kind === "type"
    ? leafOf(model, condition.name)
    : leafOf(model, condition.constant, condition.operator);
}

/** Undefined for a pattern that looks into the value. */
function formulaOfPattern(model: SemanticModel, pattern: PatternSyntax): Formula | undefined {
  switch (pattern.kind) {
    case "ParenthesizedPattern":
      return formulaOfPattern(model, pattern.pattern);
    case "NotPattern":
      return negated(formulaOfPattern(model, pattern.pattern));
    case "AndPattern":
    case "OrPattern": {
      const kind = pattern.kind === "AndPattern" ? "and" : "or";
      return joined(kind, formulaOfPattern(model, pattern.left), formulaOfPattern(model, pattern.right));
    }
    case "ConstantPattern":
      return leafOf(model, pattern.expression);
    case "RelationalPattern":
      return leafOf(model, pattern.expression, pattern.operatorToken.text);
    case "TypePattern":
    case "DeclarationPattern":
      return leafOf(model, pattern.type);
    default:
      return undefined;
  }
}

function joined(kind: "and" | "or", left: Formula | undefined, right: Formula | undefined): Formula | undefined {
  return left && right && { kind, left, right };
}

function negated(operand: Formula | undefined): Formula | undefined {
  return operand && { kind: "not", operand };
}

function leafOf(model: SemanticModel, operand: ExpressionSyntax, operator: string = "=="): Leaf | undefined {
  const value = model.constantOf(operand);
  if (value === null || (value !== undefined && typeof value !== "object"))
    return { kind: "constant", operator, value };
  const type = model.typeOf(operand);
  return type && { kind: "type", type };
}

function leavesOf(formula: Formula): Leaf[] {
  if (formula.kind === "constant" || formula.kind === "type") return [formula];
  return formula.kind === "not" ? leavesOf(formula.operand) : [...leavesOf(formula.left), ...leavesOf(formula.right)];
}

function hasNegation(formula: Formula): boolean {
  return formula.kind === "not" || ("left" in formula && (hasNegation(formula.left) || hasNegation(formula.right)));
}

/** The right side of `and` tests a value of the type that the left side found (§11.2.10). */
function narrowsSoundly(model: SemanticModel, formula: Formula): boolean {
  if (formula.kind === "not") return narrowsSoundly(model, formula.operand);
  if (!("left" in formula)) return true;
  if (!narrowsSoundly(model, formula.left) || !narrowsSoundly(model, formula.right)) return false;
  const suits = (found: Type): boolean =>
    leavesOf(formula.right).every((leaf) =>
      leaf.kind === "type" ? mayMatchType(model, found, leaf.type) : canBeNull(found),
    );
  return formula.kind === "or" || narrowingsOf(formula.left).every(suits);
}

function narrowingsOf(formula: Formula): Type[] {
  if (formula.kind === "type") return [formula.type];
  return "left" in formula ? [...narrowingsOf(formula.left), ...narrowingsOf(formula.right)] : [];
}

/** The constants, and a value of the type in each gap between and around them. Undefined stands for any other value. */
function valuesAround(values: readonly Constant[], type: Type): (Constant | undefined)[] {
  const stored = type.kind === "named" ? (type.definition.enumUnderlyingType ?? type) : type;
  const keyword = keywordOf(stored) ?? "";
  if (keyword === "bool") return [true, false];
  const bits = BITS[keyword.replace(/^n?u?(?=int|short|long)|^s(?=byte)/, "")];
  if (bits && values.length > 0) {
    const least = /^(sbyte|short|n?int|long)$/.test(keyword) ? -(1n << BigInt(bits - 1)) : 0n;
    const near = values.flatMap((value) => (typeof value === "bigint" ? [value - 1n, value, value + 1n] : []));
    return near.filter((value) => value >= least && value < least + (1n << BigInt(bits)));
  }
  if (!/^(float|double|decimal)$/.test(keyword)) return [...values, undefined];
  const numbers = values.map(Number).toSorted((left, right) => left - right);
  const gaps = numbers.map((value, index) => (value + (numbers[index + 1] ?? Infinity)) / 2);
  return [-Infinity, ...numbers, ...gaps];
}

/** `fixed`, if given, is a leaf that is taken to give `result` for every value. */
function matches(
  model: SemanticModel,
  formula: Formula,
  sample: Sample,
  fixed?: Leaf,
  result: boolean = false,
): boolean {
  if (formula === fixed) return result;
  const holds = (part: Formula): boolean => matches(model, part, sample, fixed, result);
  switch (formula.kind) {
    case "not":
      return !holds(formula.operand);
    case "and":
      return holds(formula.left) && holds(formula.right);
    case "or":
      return holds(formula.left) || holds(formula.right);
    case "type":
      return sample.types.some((type) => isSubtype(model, underlyingOf(type) ?? type, formula.type));
    default:
      return compares(sample.value, formula.operator, formula.value);
  }
}

function compares(left: Constant | undefined, operator: string, right: Constant): boolean {
  const isNumeric = (value: unknown): value is bigint | number =>
    typeof value === "bigint" || typeof value === "number";
  if (!isNumeric(left) || !isNumeric(right)) return operator === "==" && left === right;
  return operator.includes(left < right ? "<" : left > right ? ">" : "=");
}
