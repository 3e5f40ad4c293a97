import type {
  ExpressionSyntax,
  Node,
  PatternSyntax,
  RecursivePatternSyntax,
  SubpatternSyntax,
} from "../../../syntax/index.ts";
import { type Type, unknown, withAnnotation } from "../../symbols/types.ts";
import { stripNullable } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { requireType, typeOfBound, value } from "../bound.ts";
import { isSubtype } from "../conversions/standard-conversions.ts";
import { bindType } from "../lookup/type-syntax.ts";
import { deconstructedPart } from "./deconstruction.ts";
import { elementOf, sliceOf } from "./element-access.ts";
import { bind } from "./expressions.ts";

/** The type of the value that a pattern is matched against (§11.2). */
export function patternInputType(binder: Binder, pattern: PatternSyntax): Type {
  const { parent } = pattern;
  switch (parent?.kind) {
    case "IsPatternExpression":
      return requireType(bind(binder, parent.expression));
    case "SwitchExpressionArm":
    case "CasePatternSwitchLabel":
      return governingType(binder, parent);
    case "AndPattern":
      return parent.right === pattern ? narrowedType(binder, parent.left) : patternInputType(binder, parent);
    case "OrPattern":
    case "NotPattern":
    case "ParenthesizedPattern":
      return patternInputType(binder, parent);
    case "ListPattern": {
      const list = narrowedType(binder, parent);
      return pattern.kind === "SlicePattern" ? list : requireType(elementOf(binder, parent, list));
    }
    case "SlicePattern":
      return requireType(sliceOf(binder, parent, patternInputType(binder, parent)));
    case "Subpattern":
      return subpatternInputType(binder, parent);
    default:
      return unknown("a pattern has no input");
  }
}

/** The type of what the `switch` around an arm or a label switches on. */
export function governingType(binder: Binder, arm: Node): Type {
  const owner = arm.parent?.kind === "SwitchSection" ? arm.parent.parent : arm.parent;
  const governing =
    owner?.kind === "SwitchExpression"
      ? owner.governingExpression
      : owner?.kind === "SwitchStatement" && owner.expression;
  return governing ? requireType(bind(binder, governing)) : unknown("a case has no switch");
}

function subpatternInputType(binder: Binder, subpattern: SubpatternSyntax): Type {
  const clause = subpattern.parent;
  if (clause?.kind !== "PositionalPatternClause" || clause.parent?.kind !== "RecursivePattern") {
    return subpattern.expressionColon
      ? requireType(bind(binder, subpattern.expressionColon.expression))
      : unknown("a subpattern names no member");
  }
  const whole = value(narrowedType(binder, clause.parent));
  return requireType(
    deconstructedPart(binder, clause, whole, clause.subpatterns.indexOf(subpattern), clause.subpatterns.length),
  );
}

/** The pattern of which a name is a member, as `A` is in `{ A: 1 }` and `{ A.B: 1 }`. */
export function patternNaming(name: ExpressionSyntax): RecursivePatternSyntax | undefined {
  let top: Node = name;
  while (top.parent?.kind === "SimpleMemberAccessExpression" && top.parent.expression === top) top = top.parent;
  const isLabel = top.parent?.kind === "NameColon" || top.parent?.kind === "ExpressionColon";
  const clause = isLabel ? top.parent?.parent?.parent : undefined;
  return clause?.kind === "PropertyPatternClause" && clause.parent?.kind === "RecursivePattern"
    ? clause.parent
    : undefined;
}

/** The type that the input is known to have once a pattern has matched. */
export function narrowedType(binder: Binder, pattern: PatternSyntax): Type {
  const input = (): Type => patternInputType(binder, pattern);
  switch (pattern.kind) {
    case "DeclarationPattern":
    case "TypePattern":
      return bindType(binder, pattern.type);
    case "RecursivePattern":
      return pattern.type ? bindType(binder, pattern.type) : withAnnotation(stripNullable(input()), "not-null");
    case "ListPattern":
      return withAnnotation(stripNullable(input()), "not-null");
    case "ParenthesizedPattern":
      return narrowedType(binder, pattern.pattern);
    case "AndPattern":
      return narrowedType(binder, pattern.right);
    case "OrPattern":
      return (
        commonNarrowing(
          binder,
          alternativesOf(pattern).map((one) => narrowedType(binder, one)),
        ) ?? input()
      );
    case "ConstantPattern":
    case "RelationalPattern": {
      const bound = bind(binder, pattern.expression);
      if (bound.kind === "type") return bound.type;
      const type = typeOfBound(bound);
      if (!type) return input();
      return isSubtype(binder.compilation, type, stripNullable(input())) === false ? stripNullable(input()) : type;
    }
    default:
      return input();
  }
}

function alternativesOf(pattern: PatternSyntax): PatternSyntax[] {
  const found: PatternSyntax[] = [];
  let rest = pattern;
  for (; rest.kind === "OrPattern"; rest = rest.left) found.push(rest.right);
  return [rest, ...found];
}

function commonNarrowing({ compilation }: Binder, types: readonly Type[]): Type | undefined {
  return (
    types.find(({ kind }) => kind === "unknown") ??
    types.find((type) => types.every((other) => isSubtype(compilation, other, type)))
  );
}
