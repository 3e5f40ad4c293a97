/** Token kinds. The tests below depend on the order of the groups. A keyword's text is its name in lower case. */
// biome-ignore format: one group to a paragraph
export enum Tok {
  EndOfFile,
  /** Has no text: stands for an array size or a type argument that is left out. */
  Omitted,
  Number, Character, StringLiteral, Utf8String,
  InterpolatedStart, InterpolatedText, InterpolatedEnd, HoleStart, FormatStart, HoleEnd,

  OpenParen, CloseParen, OpenBracket, CloseBracket, OpenBrace, CloseBrace, Comma, Semicolon, Colon, ColonColon, Dot,
  DotDot, Question, Arrow, PointerArrow, Tilde, Exclamation, PlusPlus, MinusMinus, Plus, Minus, Asterisk, Slash, Percent,
  Ampersand, Bar, Caret, AmpersandAmpersand, BarBar, QuestionQuestion, EqualsEquals, ExclamationEquals, Less, LessEquals,
  Greater, GreaterEquals, ShiftLeft, Assign, PlusAssign, MinusAssign, AsteriskAssign, SlashAssign, PercentAssign,
  AmpersandAssign, BarAssign, CaretAssign, ShiftLeftAssign, QuestionQuestionAssign,

  // The parser joins these from `>` and `>=`, since `>>` may also close two type argument lists.
  ShiftRight, UnsignedShiftRight, ShiftRightAssign, UnsignedShiftRightAssign,

  Bool, Byte, SByte, Short, UShort, Int, UInt, Long, ULong, Float, Double, Decimal, Char, String, Object, Void,

  Abstract, As, Base, Break, Case, Catch, Checked, Class, Const, Continue, Default, Delegate, Do, Else, Enum, Event,
  Explicit, Extern, False, Finally, Fixed, For, ForEach, Goto, If, Implicit, In, Interface, Internal, Is, Lock,
  Namespace, New, Null, Operator, Out, Override, Params, Private, Protected, Public, ReadOnly, Ref, Return, Sealed,
  SizeOf, StackAlloc, Static, Struct, Switch, This, Throw, True, Try, TypeOf, Unchecked, Unsafe, Using, Virtual,
  Volatile, While, __ArgList, __MakeRef, __RefType, __RefValue,

  Identifier,

  // Contextual keywords. A tree stores one as `Identifier` where it is used as a name.
  _, Add, Alias, Allows, And, Assembly, Async, Await, Closed, Extension, Field, File, Get, Global, Init, Managed, Module,
  NameOf, Not, Or, Partial, Record, Remove, Required, Safe, Scoped, Set, Union, Unmanaged, Var, When, With, Yield,

  Ascending, By, Descending, Equals, From, Group, Into, Join, Let, On, OrderBy, Select, Where,
}

export const TOKEN_KIND_COUNT = Tok.Where + 1;

/** In the order of `Tok`, from `OpenParen`. */
const PUNCTUATION = `( ) [ ] { } , ; : :: . .. ? => -> ~ ! ++ -- + - * / % & | ^ && || ?? == != < <= > >= <<
  = += -= *= /= %= &= |= ^= <<= ??= >> >>> >>= >>>=`.split(/\s+/);

/** The text of each kind of token, or "" where the kind does not fix it. */
export const TOKEN_TEXTS: readonly string[] = Array.from({ length: TOKEN_KIND_COUNT }, (_, kind) => {
  if (kind < Tok.Bool) return PUNCTUATION[kind - Tok.OpenParen] ?? "";
  return kind === Tok.Identifier ? "" : (Tok[kind] ?? "").toLowerCase();
});

/** An identifier or a contextual keyword. */
export function isWord(kind: Tok): boolean {
  return kind >= Tok.Identifier;
}

export function isPredefinedType(kind: Tok): boolean {
  return kind >= Tok.Bool && kind <= Tok.Void;
}

export function isQueryKeyword(kind: Tok): boolean {
  return kind >= Tok.Ascending;
}

export function isLiteral(kind: Tok): boolean {
  return kind >= Tok.Number && kind <= Tok.Utf8String;
}

/** A set of token kinds whose test is one array read. */
export class TokenSet {
  private readonly members = new Uint8Array(TOKEN_KIND_COUNT);

  /** Takes the tokens' texts, with spaces between them. */
  constructor(texts: string, ...others: readonly Tok[]) {
    for (const text of texts.trim().split(/\s+/)) {
      const kind = TOKEN_TEXTS.indexOf(text);
      if (kind < 0) throw new Error(`No token is spelled ${text}.`);
      this.members[kind] = 1;
    }
    for (const kind of others) this.members[kind] = 1;
  }

  has(kind: Tok): boolean {
    return this.members[kind] === 1;
  }
}

/** The modifiers of members that are always keywords, save `ref`, which more often starts a type. */
export const RESERVED_MODIFIERS = `public private protected internal static abstract sealed virtual override extern new
  readonly volatile unsafe const fixed`;
