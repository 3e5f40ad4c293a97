import { type ExpressionSyntax, isBinaryPattern, type Node, type PatternSyntax } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { constantOf, requireType } from "../binding/bound.ts";
import { bind } from "../binding/expressions/expressions.ts";
import { narrowedType, patternInputType } from "../binding/expressions/patterns.ts";
import { bindType } from "../binding/lookup/type-syntax.ts";
import { meaningOf } from "../binding/node-meaning.ts";
import type { Constant } from "../symbols/symbols.ts";
import type { Type } from "../symbols/types.ts";
import { stripNullable } from "../symbols/well-known.ts";

/** The value that a `switch` or an `is` tests, or a part of it such as `.Length`. The path of the whole is empty. */
export interface Input {
  readonly path: string;
  readonly type: Type;
  /** It is the length of a list, and so is never negative. */
  readonly isLength?: boolean;
}

/** Whether an input has a type, or compares so with a constant of that type. With neither, whether it is null. */
export interface Test {
  readonly kind: "test";
  readonly input: Input;
  readonly type?: Type;
  readonly operator?: string;
  readonly constant?: Constant;
}

/** What a pattern asks of its input, as a Boolean formula. */
export type Condition = boolean | Test | { readonly kind: "and" | "or" | "not"; readonly parts: readonly Condition[] };

export function allOf(...parts: readonly Condition[]): Condition {
  return { kind: "and", parts };
}

export function anyOf(parts: readonly Condition[]): Condition {
  return { kind: "or", parts };
}

export function negation(part: Condition): Condition {
  return { kind: "not", parts: [part] };
}

export function isNull(input: Input): Condition {
  return { kind: "test", input };
}

/** The condition of a pattern or a `case` label, without its `when` clause. */
export function conditionOf(binder: Binder, node: Node, input: Input): Condition {
  const inner = (part: Node): Condition => conditionOf(binder, part, input);
  if (isBinaryPattern(node)) {
    const parts: Condition[] = [];
    let rest: PatternSyntax = node;
    for (; isBinaryPattern(rest) && rest.kind === node.kind; rest = rest.left) parts.push(inner(rest.right));
    return { kind: node.kind === "AndPattern" ? "and" : "or", parts: [inner(rest), ...parts] };
  }
  switch (node.kind) {
    case "CaseSwitchLabel":
      return comparison(binder, node.value, "==", input);
    case "ConstantPattern":
      return comparison(binder, node.expression, "==", input);
    case "RelationalPattern":
      return comparison(binder, node.expression, node.operatorToken.text, input);
    case "CasePatternSwitchLabel":
    case "SwitchExpressionArm":
    case "ParenthesizedPattern":
      return inner(node.pattern);
    case "NotPattern":
      return negation(inner(node.pattern));
    case "TypePattern":
    case "DeclarationPattern":
      return { kind: "test", input, type: bindType(binder, node.type) };
    case "VarPattern":
      return node.designation.kind !== "ParenthesizedVariableDesignation" || negation(isNull(input));
    case "RecursivePattern": {
      const own: Condition = { kind: "test", input, type: narrowedType(binder, node) };
      const positional = (node.positionalPatternClause?.subpatterns ?? []).map(({ pattern }, index) =>
        conditionOfPart(binder, pattern, `${input.path}.Item${index + 1}`),
      );
      const named = (node.propertyPatternClause?.subpatterns ?? []).map(({ pattern, expressionColon }) => {
        const path = (member: Node): string => `${input.path}.${member.text.replace(/\s/g, "")}`;
        const owners: Condition[] = [];
        const member = expressionColon?.expression;
        for (let outer = member; outer?.kind === "SimpleMemberAccessExpression"; outer = outer.expression) {
          const type = requireType(bind(binder, outer.expression));
          owners.push(negation(isNull({ path: path(outer.expression), type })));
        }
        return allOf(...owners, conditionOfPart(binder, pattern, path(member ?? pattern)));
      });
      return allOf(own, ...positional, ...named);
    }
    case "ListPattern": {
      const { patterns } = node;
      const slice = patterns.findIndex(({ kind }) => kind === "SlicePattern");
      const type = binder.compilation.keyword("int");
      const length: Test = {
        kind: "test",
        input: { path: `${input.path}.Length`, type, isLength: true },
        type,
        operator: slice < 0 ? "==" : ">=",
        constant: BigInt(patterns.length - (slice < 0 ? 0 : 1)),
      };
      const elements = patterns.map((element, index) => {
        if (element.kind === "SlicePattern")
          return !element.pattern || conditionOfPart(binder, element.pattern, `${input.path}[..]`);
        const place = slice >= 0 && index > slice ? index - patterns.length : index;
        return conditionOfPart(binder, element, `${input.path}[${place}]`);
      });
      return allOf(negation(isNull(input)), length, ...elements);
    }
    default:
      return true;
  }
}

function conditionOfPart(binder: Binder, pattern: PatternSyntax, path: string): Condition {
  return conditionOf(binder, pattern, { path, type: patternInputType(binder, pattern) });
}

function comparison(binder: Binder, operand: ExpressionSyntax, operator: string, input: Input): Condition {
  const bound = meaningOf(binder, operand) ?? bind(binder, operand);
  if (bound.kind === "type") return { kind: "test", input, type: bound.type };
  const constant = constantOf(bound);
  if (constant === null) return isNull(input);
  const own = stripNullable(input.type);
  const isConverted = own.kind === "named" && own.definition.isSealed && constant !== undefined;
  return { kind: "test", input, type: isConverted ? own : requireType(bound), operator, constant };
}
