import { decodeEscapes, LINE_BREAKS } from "./lexer/characters.ts";
import { numberValue } from "./lexer/numbers.ts";
import { Tok } from "./lexer/tokens.ts";
import type { LiteralValue, Token } from "./model.ts";
import { TokenView } from "./tree/token.ts";

const KEYWORD_VALUES: ReadonlyMap<Tok, LiteralValue> = new Map([
  [Tok.True, true],
  [Tok.False, false],
  [Tok.Null, null],
]);

const LINE_BREAK = `(?:\\r\\n|[${LINE_BREAKS}])`;
const INDENTED_LINE = new RegExp(`(${LINE_BREAK})([^\\S${LINE_BREAKS}]*)`, "g");
const MULTI_LINE_CONTENT = new RegExp(`^\\s*?${LINE_BREAK}([^]*?)${LINE_BREAK}([^\\S${LINE_BREAKS}]*)$`);

/** The value of a literal, or of the text between the holes of an interpolated string. Undefined for other tokens. */
export function literalValue(token: Token): LiteralValue | undefined {
  if (!(token instanceof TokenView)) return undefined;
  const { kind, text } = token;
  if (kind === Tok.Number) return numberValue(text);
  if (kind === Tok.StringLiteral || kind === Tok.Character) return stringValue(text);
  if (kind === Tok.Utf8String) return stringValue(text.slice(0, -2));
  return kind === Tok.InterpolatedText ? interpolatedTextValue(token) : KEYWORD_VALUES.get(kind);
}

function stringValue(text: string): string {
  if (text.startsWith("@")) return text.slice(2, -1).replaceAll('""', '"');
  const quotes = /^"{3,}/.exec(text)?.[0].length;
  if (quotes === undefined) return decodeEscapes(text.slice(1, -1));
  const content = text.slice(quotes, -quotes);
  const [, lines, indentation = ""] = MULTI_LINE_CONTENT.exec(content) ?? [];
  return lines === undefined ? content : unindent(lines, indentation.length, true);
}

function unindent(text: string, width: number, startsLine: boolean): string {
  const rest = text.replace(INDENTED_LINE, (_, lineBreak: string, spaces: string) => lineBreak + spaces.slice(width));
  return startsLine ? rest.replace(new RegExp(`^[^\\S${LINE_BREAKS}]{0,${width}}`), "") : rest;
}

function interpolatedTextValue(token: Token): string | undefined {
  const string = token.parent.ancestors().find((node) => node.kind === "InterpolatedStringExpression");
  if (string === undefined) return undefined;
  const { stringStartToken: open, stringEndToken: close } = string;
  if (open.text.includes('"""')) {
    const width = close.text.replace(new RegExp(`["${LINE_BREAKS}]`, "g"), "").length;
    return unindent(token.text, width, token.start === open.end);
  }
  const text = token.text.replace(/([{}])\1/g, "$1");
  return open.text.includes("@") ? text.replaceAll('""', '"') : decodeEscapes(text);
}
