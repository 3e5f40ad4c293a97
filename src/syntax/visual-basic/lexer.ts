import type { Span } from "../../text/edits.ts";

/**
 * A "word" is a keyword or a plain identifier, and a "name" one that cannot be a keyword, being escaped or after a dot.
 * Text that holds expressions, an interpolated string or an XML literal, is a "literal" before and after each, and the
 * expression stands in braces.
 */
export type TokenKind = "word" | "name" | "literal" | "sign" | "line-end";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** In lower case, without brackets and type character. Empty for a literal. */
  readonly text: string;
}

const QUOTES = '"\u201c\u201d';
const REST_OF_LINE = "[^\\r\\n\\u2028\\u2029]*";
const LINE_END = "(?:\\r\\n|[\\r\\n\\u2028\\u2029])";
const COMMENT = `(?:['\u2018\u2019]|rem(?![\\p{L}\\p{N}_]))${REST_OF_LINE}`;
const IDENTIFIER = "[\\p{L}\\p{Nl}_][\\p{L}\\p{Nl}\\p{Nd}\\p{Mn}\\p{Mc}\\p{Pc}\\p{Cf}]*";

function sticky(source: string): RegExp {
  return new RegExp(source, "iuy");
}

const TRIVIA = sticky(`(?:[ \\t\\p{Zs}\\ufeff]+|_[ \\t]*(?:${COMMENT})?${LINE_END}|${COMMENT})+`);
const DIRECTIVE = sticky(`#[ \\t]*\\p{L}${REST_OF_LINE}`);
const NEW_LINE = sticky(LINE_END);
const NAME = sticky(`\\[(${IDENTIFIER})\\]|(${IDENTIFIER})(?:[%&@!#$](?![\\p{L}\\p{N}_\\[${QUOTES}]))?`);
const STRING = sticky(`[${QUOTES}](?:[^${QUOTES}]+|[${QUOTES}]{2})*[${QUOTES}]?(?:c(?!\\w))?`);
const NUMBER_OR_DATE = sticky(
  "(?:&[hob][\\da-f_]+|(?:\\d[\\d_]*)?\\.?\\d[\\d_]*(?:e[+-]?\\d+)?)[a-z%&@!#]{0,2}|#[\\d /:apm-]+#",
);
const SIGN = sticky(":=|<<|<=|<>|.");
const INTERPOLATION_START = sticky(`\\$[${QUOTES}]`);
const INTERPOLATED_TEXT = sticky(`(?:[^{${QUOTES}]+|\\{\\{|[${QUOTES}]{2})*`);
const FORMAT = sticky("[^}]*\\}?");
const XML_START = sticky("<(?:[?!]|%=|[\\p{L}_])");
/** One piece of XML: an embedded expression's start, markup that holds no elements, or a tag's either end. */
const XML_PART = /<%=|<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<\/[^>]*>|<|\/>|>|"[^"<]*"|'[^'<]*'/gs;

/** After one of these, `<` can only start an XML literal or an attribute. */
const BEFORE_OPERAND = new Set(["return", "in", "select", "yield", "then", "else", "from", "await", "with", "call"]);
const AFTER_OPERAND = new Set([")", "}", ".", ">", "?"]);

/** The tokens of a Visual Basic file. Every `#If` branch is read. */
export function tokenize(text: string): Token[] {
  const lexer = new Lexer(text);
  lexer.readCode(() => false);
  return lexer.tokens;
}

class Lexer {
  readonly tokens: Token[] = [];
  private offset = 0;

  constructor(private readonly text: string) {}

  /** Reads until the end of the text, or until `isDone` holds outside any brackets. */
  readCode(isDone: () => boolean): void {
    for (let depth = 0; ; ) {
      if (this.tokens.at(-1)?.text !== ".") this.take(TRIVIA);
      if (this.offset >= this.text.length || (depth <= 0 && isDone())) return;
      const sign = this.readToken();
      if (sign === "(" || sign === "{") depth++;
      else if (sign === ")" || sign === "}") depth--;
    }
  }

  /** Gives the text of a sign. */
  private readToken(): string | undefined {
    const start = this.offset;
    const previous = this.tokens.at(-1);
    if ((!previous || previous.kind === "line-end") && this.take(DIRECTIVE)) return undefined;
    const name = this.take(NAME);
    if (name) {
      const kind = name[1] !== undefined || previous?.text === "." ? "name" : "word";
      this.push(kind, start, (name[1] ?? name[2] ?? "").toLowerCase());
    } else if (this.take(NEW_LINE)) this.push("line-end", start, "\n");
    else if (this.take(STRING) || this.take(NUMBER_OR_DATE)) this.push("literal", start, "");
    else if (this.take(INTERPOLATION_START)) this.readInterpolated(start);
    else if (!this.take(TRIVIA) && !this.readXml()) {
      const sign = this.take(SIGN)?.[0] ?? "";
      this.push("sign", start, sign);
      return sign;
    }
    return undefined;
  }

  private readInterpolated(first: number): void {
    for (let start = first; ; start = this.offset) {
      this.take(INTERPOLATED_TEXT);
      const isHole = this.text[this.offset] === "{";
      if (!isHole) this.offset = Math.min(this.offset + 1, this.text.length);
      this.push("literal", start, "");
      if (!isHole) return;
      this.readEmbedded(1, () => /^(?:\}|:[^=])/.test(this.text.slice(this.offset, this.offset + 2)));
      this.take(FORMAT);
    }
  }

  private readEmbedded(openerLength: number, isDone: () => boolean): void {
    this.offset += openerLength;
    this.push("sign", this.offset - openerLength, "{");
    this.readCode(isDone);
    this.push("sign", this.offset, "}");
  }

  /** An attribute starts as an element does, and is told from one by never being closed. */
  private readXml(): boolean {
    const [start, count] = [this.offset, this.tokens.length];
    if (!this.expectsOperand() || !this.sees(XML_START) || !this.isClosed()) return false;
    if (this.readXmlParts()) return true;
    this.offset = start;
    this.tokens.length = count;
    return false;
  }

  private expectsOperand(): boolean {
    const previous = this.tokens.at(-1);
    if (previous?.kind === "word") return BEFORE_OPERAND.has(previous.text);
    return previous?.kind === "line-end" || (previous?.kind === "sign" && !AFTER_OPERAND.has(previous.text));
  }

  private isClosed(): boolean {
    const name = this.sees(/<([^\s/>(<]+)(?:(?:\s(?:<%=.*?%>|[^<>])*)?(\/)>)?/sy);
    if (!name || /^[?!%]/.test(name[1] ?? "") || name[2]) return true;
    return this.text.includes(`</${name[1]}`, this.offset) || this.text.includes("</>", this.offset);
  }

  private readXmlParts(): boolean {
    let [start, depth, isInTag] = [this.offset, 0, false];
    const isDocument = this.text.startsWith("<?xml", start);
    for (let part = this.sees(XML_PART); part; part = this.sees(XML_PART)) {
      const [text] = part;
      this.offset = part.index;
      if (text === "<%=") {
        this.push("literal", start, "");
        this.readEmbedded(text.length, () => this.text.startsWith("%>", this.offset));
        start = this.offset;
        this.offset += "%>".length;
        continue;
      }
      // Outside a tag, quotes and closing signs are text.
      const isText = !isInTag && !text.startsWith("<");
      this.offset += isText ? 1 : text.length;
      if (isText) continue;
      const closes = text === "/>" || text.startsWith("</");
      depth += text === "<" ? 1 : closes ? -1 : 0;
      isInTag = text === "<" || (isInTag && !text.endsWith(">"));
      if (depth === 0 && (closes || !isDocument)) {
        this.push("literal", start, "");
        return true;
      }
    }
    return false;
  }

  private sees(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = this.sees(pattern);
    if (match) this.offset += match[0].length;
    return match;
  }

  private push(kind: TokenKind, start: number, text: string): void {
    this.tokens.push({ kind, start, end: this.offset, text });
  }
}
