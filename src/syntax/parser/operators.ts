import { Kind } from "../generated/kinds.ts";
import { TOKEN_KIND_COUNT, Tok } from "../lexer/tokens.ts";
import type { Parser } from "./parser.ts";

/** From the loosest to the tightest (C# specification, §12.4.2). */
export enum Precedence {
  None,
  /** Also a lambda and a query. */
  Assignment,
  Conditional,
  Coalescing,
  ConditionalOr,
  ConditionalAnd,
  BitwiseOr,
  BitwiseXor,
  BitwiseAnd,
  Equality,
  Relational,
  Shift,
  Additive,
  Multiplicative,
  Switch,
  Range,
  Unary,
}

const INFIX: readonly (readonly [Tok, Precedence, Kind])[] = [
  [Tok.Assign, Precedence.Assignment, Kind.SimpleAssignmentExpression],
  [Tok.PlusAssign, Precedence.Assignment, Kind.AddAssignmentExpression],
  [Tok.MinusAssign, Precedence.Assignment, Kind.SubtractAssignmentExpression],
  [Tok.AsteriskAssign, Precedence.Assignment, Kind.MultiplyAssignmentExpression],
  [Tok.SlashAssign, Precedence.Assignment, Kind.DivideAssignmentExpression],
  [Tok.PercentAssign, Precedence.Assignment, Kind.ModuloAssignmentExpression],
  [Tok.AmpersandAssign, Precedence.Assignment, Kind.AndAssignmentExpression],
  [Tok.BarAssign, Precedence.Assignment, Kind.OrAssignmentExpression],
  [Tok.CaretAssign, Precedence.Assignment, Kind.ExclusiveOrAssignmentExpression],
  [Tok.ShiftLeftAssign, Precedence.Assignment, Kind.LeftShiftAssignmentExpression],
  [Tok.ShiftRightAssign, Precedence.Assignment, Kind.RightShiftAssignmentExpression],
  [Tok.UnsignedShiftRightAssign, Precedence.Assignment, Kind.UnsignedRightShiftAssignmentExpression],
  [Tok.QuestionQuestionAssign, Precedence.Assignment, Kind.CoalesceAssignmentExpression],
  [Tok.Question, Precedence.Conditional, Kind.ConditionalExpression],
  [Tok.QuestionQuestion, Precedence.Coalescing, Kind.CoalesceExpression],
  [Tok.BarBar, Precedence.ConditionalOr, Kind.LogicalOrExpression],
  [Tok.AmpersandAmpersand, Precedence.ConditionalAnd, Kind.LogicalAndExpression],
  [Tok.Bar, Precedence.BitwiseOr, Kind.BitwiseOrExpression],
  [Tok.Caret, Precedence.BitwiseXor, Kind.ExclusiveOrExpression],
  [Tok.Ampersand, Precedence.BitwiseAnd, Kind.BitwiseAndExpression],
  [Tok.EqualsEquals, Precedence.Equality, Kind.EqualsExpression],
  [Tok.ExclamationEquals, Precedence.Equality, Kind.NotEqualsExpression],
  [Tok.Less, Precedence.Relational, Kind.LessThanExpression],
  [Tok.LessEquals, Precedence.Relational, Kind.LessThanOrEqualExpression],
  [Tok.Greater, Precedence.Relational, Kind.GreaterThanExpression],
  [Tok.GreaterEquals, Precedence.Relational, Kind.GreaterThanOrEqualExpression],
  [Tok.Is, Precedence.Relational, Kind.IsExpression],
  [Tok.As, Precedence.Relational, Kind.AsExpression],
  [Tok.ShiftLeft, Precedence.Shift, Kind.LeftShiftExpression],
  [Tok.ShiftRight, Precedence.Shift, Kind.RightShiftExpression],
  [Tok.UnsignedShiftRight, Precedence.Shift, Kind.UnsignedRightShiftExpression],
  [Tok.Plus, Precedence.Additive, Kind.AddExpression],
  [Tok.Minus, Precedence.Additive, Kind.SubtractExpression],
  [Tok.Asterisk, Precedence.Multiplicative, Kind.MultiplyExpression],
  [Tok.Slash, Precedence.Multiplicative, Kind.DivideExpression],
  [Tok.Percent, Precedence.Multiplicative, Kind.ModuloExpression],
  [Tok.Switch, Precedence.Switch, Kind.SwitchExpression],
  [Tok.With, Precedence.Switch, Kind.WithExpression],
  [Tok.DotDot, Precedence.Range, Kind.RangeExpression],
];

const PRECEDENCES = new Uint8Array(TOKEN_KIND_COUNT);
const INFIX_KINDS = new Uint16Array(TOKEN_KIND_COUNT);
for (const [operator, precedence, kind] of INFIX) {
  PRECEDENCES[operator] = precedence;
  INFIX_KINDS[operator] = kind;
}

/** `None` for a token that cannot stand between operands. */
export function precedenceOf(operator: Tok): Precedence {
  return PRECEDENCES[operator] ?? Precedence.None;
}

export function infixKind(operator: Tok): Kind {
  return INFIX_KINDS[operator] ?? 0;
}

/** `??` to `%`, with `is` and `as`. */
export function isBinaryOperator(operator: Tok): boolean {
  const precedence = precedenceOf(operator);
  return precedence >= Precedence.Coalescing && precedence <= Precedence.Multiplicative;
}

/** A table from tokens to the kinds of node that they start. */
export function kindTable(entries: readonly (readonly [Tok, Kind])[]): readonly (Kind | undefined)[] {
  const kinds = new Map(entries);
  return Array.from({ length: TOKEN_KIND_COUNT }, (_, token) => kinds.get(token));
}

export const PREFIX_KINDS = kindTable([
  [Tok.Plus, Kind.UnaryPlusExpression],
  [Tok.Minus, Kind.UnaryMinusExpression],
  [Tok.Tilde, Kind.BitwiseNotExpression],
  [Tok.Exclamation, Kind.LogicalNotExpression],
  [Tok.PlusPlus, Kind.PreIncrementExpression],
  [Tok.MinusMinus, Kind.PreDecrementExpression],
  [Tok.Ampersand, Kind.AddressOfExpression],
  [Tok.Asterisk, Kind.PointerIndirectionExpression],
  [Tok.Caret, Kind.IndexExpression],
]);

/** The current token as an operator: `>` joins with the `>` and `>=` that touch it. */
export function currentOperator(p: Parser): Tok {
  if (p.kind !== Tok.Greater) return p.kind;
  const second = touching(p, 1);
  if (second !== Tok.Greater) return second === Tok.GreaterEquals ? Tok.ShiftRightAssign : Tok.Greater;
  const third = touching(p, 2);
  if (third === Tok.Greater) return Tok.UnsignedShiftRight;
  return third === Tok.GreaterEquals ? Tok.UnsignedShiftRightAssign : Tok.ShiftRight;
}

function touching(p: Parser, distance: number): Tok {
  const kind = p.peek(distance);
  return p.endAt(p.index + distance - 1) === p.startAt(p.index + distance) ? kind : Tok.Omitted;
}

export function takeOperator(p: Parser, operator: Tok): void {
  if (operator === p.kind) p.take();
  else p.takeJoined(operator, operator === Tok.ShiftRight || operator === Tok.ShiftRightAssign ? 2 : 3);
}
