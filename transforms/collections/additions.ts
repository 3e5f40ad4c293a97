// The statements that put elements into a collection.
import {
  code,
  type ExpressionSyntax,
  effectsOf,
  isAssignmentExpression,
  joinCode,
  type SemanticModel,
} from "../../src/api.ts";
import type { Match } from "../statements/initializers.ts";
import { isEnumeratedPlainly } from "./fluent.ts";

/** A method's name, or an assignment through an indexer. */
export type Addition = "Add" | "AddRange" | "[]";

export function matchOf(
  expression: ExpressionSyntax,
  kinds: readonly Addition[],
): Omit<Match, "statement"> | undefined {
  if (expression.kind === "SimpleAssignmentExpression" && expression.left.kind === "ElementAccessExpression") {
    const { left, right } = expression;
    const operands = [...left.argumentList.arguments.map((one) => one.expression), right];
    const element = code`${left.argumentList} = ${right}`;
    const isPlain = kinds.includes("[]") && !operands.some(({ kind }) => kind === "IndexExpression");
    return isPlain ? { receiver: left.expression, member: left, operands, element } : undefined;
  }
  if (expression.kind !== "InvocationExpression" || expression.expression.kind !== "SimpleMemberAccessExpression")
    return undefined;
  const { expression: member, argumentList } = expression;
  const operands = argumentList.arguments.map((one) => one.expression);
  const [first, second] = operands;
  if (!first || !kinds.some((kind) => kind === member.name.text)) return undefined;
  // In an initializer these would be read as a member's assignment, an indexer or a spread.
  if (isAssignmentExpression(first) || /^(\[|\.\.)$/.test(first.firstToken.text)) return undefined;
  if (argumentList.arguments.some(({ nameColon, refKindKeyword }) => nameColon || refKindKeyword)) return undefined;
  const single = member.name.text === "Add" ? first : code`.. ${first}`;
  return {
    receiver: member.expression,
    member,
    operands,
    element: second ? code`{ ${joinCode(operands, ", ")} }` : single,
  };
}

/** A collection expression may evaluate its later elements before it enumerates a spread, so those must have no effects. */
export function withRanges(model: SemanticModel, matches: readonly Match[]): readonly Match[] {
  const isRange = ({ member }: Match): boolean => member.lastToken.text === "AddRange";
  const first = matches.findIndex(isRange);
  const end = matches.findIndex((match, index) => {
    const [operand, second] = match.operands;
    if (!operand || second || (isRange(match) && !isEnumeratedPlainly(model.typeOf(operand)))) return true;
    return first >= 0 && index > first && effectsOf(model, operand) === "effects";
  });
  return end < 0 ? matches : matches.slice(0, end);
}
