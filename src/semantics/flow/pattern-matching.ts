import type { ExpressionSyntax } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { constantOf, requireType } from "../binding/bound.ts";
import { isIntegral, wrap } from "../binding/conversions/numeric.ts";
import { isSubtype } from "../binding/conversions/standard-conversions.ts";
import { storageOf } from "../binding/expressions/constants.ts";
import { bind } from "../binding/expressions/expressions.ts";
import { isPlainValueType } from "../symbols/hierarchy.ts";
import type { Constant } from "../symbols/symbols.ts";
import { isIdentical } from "../symbols/type-identity.ts";
import { type Truth, type Type, unknownPartOf } from "../symbols/types.ts";
import { isInterface, stripNullable } from "../symbols/well-known.ts";
import type { Condition, Input, Test } from "./pattern-tests.ts";

/** Stands for all the values that the tests cannot tell apart. Null has no types. */
interface Sample {
  readonly types: readonly Type[];
  readonly constant?: Constant;
}

/** How many tests are evaluated before the answer is given up as unknown. */
const MAX_STEPS = 2_000_000;
const MAX_COMBINED = 6;

export function inputOf(binder: Binder, tested: ExpressionSyntax): Input {
  return { path: "", type: requireType(bind(binder, tested)) };
}

/** Whether some value satisfies a condition (§11.3, §11.4). With `ignoresNull`, no input is taken to be null. */
export function canMatch(binder: Binder, condition: Condition, ignoresNull: boolean = false): Truth {
  const isOpaque = ({ input, type, operator, constant }: Test): boolean =>
    !!unknownPartOf(input.type) || !!(type && unknownPartOf(type)) || (!!operator && constant === undefined);
  if (testsIn(condition).some(isOpaque)) return undefined;
  let steps = 0;
  const search = (rest: Condition): Truth => {
    const tests = testsIn(rest);
    const path = tests[0]?.input.path;
    if (path === undefined) return assume(rest, () => undefined) === true;
    const own = tests.filter(({ input }) => input.path === path);
    for (const sample of samplesFor(own, ignoresNull)) {
      steps += tests.length;
      if (steps > MAX_STEPS) return undefined;
      const found = search(
        assume(rest, (test) => (test.input.path === path ? passes(binder, sample, test) : undefined)),
      );
      if (found !== false) return found;
    }
    return false;
  };
  return search(condition);
}

/** Whether a constant satisfies a condition. Undefined where the expression is no constant, or its parts are tested. */
export function matchesConstant(binder: Binder, tested: ExpressionSyntax, condition: Condition): Truth {
  const bound = bind(binder, tested);
  const constant = constantOf(bound);
  if (constant === undefined) return undefined;
  const sample = { types: constant === null ? [] : [requireType(bound)], constant };
  const rest = assume(condition, (test) => (test.input.path === "" ? passes(binder, sample, test) : undefined));
  return typeof rest === "boolean" ? rest : undefined;
}

function testsIn(condition: Condition): Test[] {
  if (typeof condition === "boolean") return [];
  return condition.kind === "test" ? [condition] : condition.parts.flatMap(testsIn);
}

/** The condition that is left once some tests have their answers. */
function assume(condition: Condition, answer: (test: Test) => Truth): Condition {
  if (typeof condition === "boolean") return condition;
  if (condition.kind === "test") return answer(condition) ?? condition;
  const { kind } = condition;
  const parts = condition.parts.map((part) => assume(part, answer));
  if (kind === "not") return typeof parts[0] === "boolean" ? !parts[0] : { kind, parts };
  const decisive = kind === "or";
  if (parts.includes(decisive)) return decisive;
  const open = parts.filter((part) => part !== !decisive);
  return open.length === 0 ? !decisive : { kind, parts: open };
}

function samplesFor(tests: readonly Test[], ignoresNull: boolean): Sample[] {
  const whole = tests[0]?.input.type;
  if (!whole) return [];
  const own = stripNullable(whole);
  const types = [own];
  for (const { type } of tests) if (type && !types.some((other) => isIdentical(type, other))) types.push(type);
  const isLength = tests.some(({ input }) => input.isLength);
  const samples = types.flatMap((type): Sample[] => {
    const constants = tests.flatMap((test) =>
      test.constant !== undefined && test.type && isIdentical(test.type, type) ? [test.constant] : [],
    );
    return valuesAround(constants, type)
      .filter((constant) => !isLength || Number(constant) >= 0)
      .map((constant) => ({ types: [own, type], constant }));
  });
  const open = types.filter((type) => isInterface(type) || type.kind === "parameter");
  // A value may implement any of the interfaces as well. Past a few of those, they are tried singly and all at once.
  const extras =
    open.length > MAX_COMBINED
      ? [...open.map((type) => [type]), open]
      : Array.from({ length: 2 ** open.length - 1 }, (_, set) => open.filter((_, index) => (set + 1) & (1 << index)));
  const mixed = samples.flatMap((sample) => extras.map((extra) => ({ ...sample, types: [...sample.types, ...extra] })));
  return [...samples, ...mixed, ...(ignoresNull || isPlainValueType(whole) ? [] : [{ types: [] }])];
}

/** Each constant, and a value from each stretch between them. Undefined is a value that equals no constant. */
function valuesAround(constants: readonly Constant[], type: Type): (Constant | undefined)[] {
  const storage = storageOf(type);
  if (storage === "bool") return [true, false];
  if (isIntegral(storage) || storage === "char") {
    const near = [0n, ...constants].flatMap((one) => (typeof one === "bigint" ? [one - 1n, one, one + 1n] : []));
    return [...new Set(near)].filter((one) => wrap(one, storage) === one);
  }
  if (storage !== "float" && storage !== "double" && storage !== "decimal") return [...constants, undefined];
  const sorted = constants.map(Number).sort((left, right) => left - right);
  const between = sorted.map((one, index) => (one + (sorted[index + 1] ?? Infinity)) / 2);
  return [-Infinity, ...sorted, ...between, ...(storage === "decimal" ? [] : [Number.NaN])];
}

function passes({ compilation }: Binder, sample: Sample, { type, operator, constant }: Test): boolean {
  if (!type) return sample.types.length === 0;
  if (!sample.types.some((own) => isIdentical(own, type) || isSubtype(compilation, own, type))) return false;
  if (!operator) return true;
  const given = sample.constant;
  if (given === undefined || given === null || constant === undefined || constant === null) return false;
  const wanted = typeof given === "number" ? Number(constant) : constant;
  const isEqual = given === wanted || Object.is(given, wanted);
  if (operator === "==") return isEqual;
  return (isEqual && operator.endsWith("=")) || (operator.startsWith("<") ? given < wanted : given > wanted);
}
