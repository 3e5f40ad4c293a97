import { isAscii, isUtf8 } from "node:buffer";
import { requireLate } from "../util/require-late.ts";
import { UserError } from "../util/user-error.ts";

const iconv = requireLate<typeof import("iconv-lite")>("iconv-lite");

/** How a file was saved. */
export interface Encoding {
  /** `utf-8`, `utf-16le`, `utf-16be`, `utf-32le`, `utf-32be`, `latin1`, or a code page such as `cp1252`. */
  readonly name: string;
  readonly hasMark: boolean;
}

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
  /** A sentence for the user, where the encoding is a guess and a wrong guess could change how the file parses. */
  readonly warning?: string;
}

/** For a file that could not be read as text. It counts as empty, and nothing can be saved over it. */
export const UNREAD: DecodedText = { text: "", encoding: { name: "unread", hasMark: false } };

const MARK = "\uFEFF";
const WESTERN = "cp1252";
const JAPANESE = "cp932";

/** The code pages in which the second byte of a character can be a backslash. */
const DOUBLE_BYTE = [JAPANESE, "cp936", "cp950"];

/** Longest first, since the mark of UTF-32 starts with that of UTF-16. */
const MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

/**
 * Bytes as text. `encode` gives the same bytes back. `declared` names the code page, such as `932` or `shift_jis`, and
 * is called only for a file that is not Unicode.
 * @internal
 */
export function decode(bytes: Buffer, declared?: () => string | undefined): DecodedText {
  const wide = wideEncodingOf(bytes);
  const widely = wide === undefined ? undefined : decodeExactly(bytes, wide);
  if (widely) return widely;
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  // Decoding the mark too would make V8 store even ASCII text in two bytes a character.
  const content = hasMark ? bytes.subarray(3) : bytes;
  const quickest = isAscii(content) ? "latin1" : isUtf8(content) && "utf8";
  if (quickest) return { text: content.toString(quickest), encoding: { name: "utf-8", hasMark } };
  if (hasMark) return decodeDamagedUtf8(bytes);
  const name = declared?.()?.replace(/^\d+$/, "cp$&");
  return (name !== undefined && iconv().encodingExists(name) && decodeExactly(bytes, name)) || guessCodePage(bytes);
}

/** @internal Text as bytes. `path` names the file in the error for a character that the encoding lacks. */
export function encode(text: string, { name, hasMark }: Encoding, path: string): Buffer {
  if (name === UNREAD.encoding.name)
    throw new UserError(`${path}: it could not be read as text, so it cannot be edited.`);
  const whole = hasMark && name !== "latin1" ? MARK + text : text;
  const bytes = toBytes(whole, name);
  if (toText(bytes, name) !== whole) {
    const foreign = [...text].find((character) => toText(toBytes(character, name), name) !== character);
    throw new UserError(`${path}: its encoding, ${name}, has no "${foreign}". Save the file as UTF-8 first.`);
  }
  return hasMark && name === "latin1" ? Buffer.concat([Buffer.from(MARK), bytes]) : bytes;
}

function toText(bytes: Buffer, name: string): string {
  if (name === "utf-8" || name === "utf-16le" || name === "latin1") return bytes.toString(name);
  if (name === "utf-16be")
    return Buffer.from(bytes.subarray(0, bytes.length & ~1))
      .swap16()
      .toString("utf16le");
  return iconv().decode(bytes, name, { stripBOM: false });
}

function toBytes(text: string, name: string): Buffer {
  if (name === "utf-8" || name === "utf-16le" || name === "latin1") return Buffer.from(text, name);
  return name === "utf-16be" ? Buffer.from(text, "utf16le").swap16() : iconv().encode(text, name, { addBOM: false });
}

function withoutMark(text: string, name: string): DecodedText {
  const hasMark = text.startsWith(MARK);
  return { text: hasMark ? text.slice(1) : text, encoding: { name, hasMark } };
}

/** Undefined unless the text encodes to the very same bytes. */
function decodeExactly(bytes: Buffer, name: string): DecodedText | undefined {
  const text = toText(bytes, name);
  return toBytes(text, name).equals(bytes) ? withoutMark(text, name) : undefined;
}

/** UTF-16 or UTF-32, by its mark or else by the zero bytes around its first characters, which in source are ASCII. */
function wideEncodingOf(bytes: Buffer): string | undefined {
  if (bytes[0] !== 0 && bytes[1] !== 0 && (bytes[0] ?? 0) < 0xfe) return undefined;
  const start = bytes.toString("hex", 0, 4);
  const marked = MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const zeros = [...bytes.subarray(0, 4)].map((byte) => (byte === 0 ? "0" : "x")).join("");
  return { x000: "utf-32le", "000x": "utf-32be", x0x0: "utf-16le", "0x0x": "utf-16be" }[zeros];
}

/** A file that is marked as UTF-8 and is not. Latin-1 keeps every byte, and the mark stays out of the text. */
function decodeDamagedUtf8(bytes: Buffer): DecodedText {
  return { text: bytes.toString("latin1", 3), encoding: { name: "latin1", hasMark: true } };
}

function guessCodePage(bytes: Buffer): DecodedText {
  const raw = bytes.toString("latin1");
  // Kana in Shift-JIS start with bytes that Western text hardly ever has twice in a row.
  const japanese = /(?:\x82[\x9f-\xf1]|\x83[\x40-\x96]){2}/.test(raw) ? decodeExactly(bytes, JAPANESE) : undefined;
  if (japanese) return japanese;
  const western = decodeExactly(bytes, WESTERN) ?? withoutMark(raw, "latin1");
  const backslashesIn = (text: string): number => text.split("\\").length;
  const hidesBackslash = (name: string): boolean =>
    backslashesIn(decodeExactly(bytes, name)?.text ?? raw) < backslashesIn(raw);
  // Before n, r or t, a backslash ends no string under either reading.
  if (!/[\x81-\xfe]\\[^nrt]/.test(raw) || !DOUBLE_BYTE.some(hidesBackslash)) return western;
  const warning =
    "it is not UTF-8 and was read as Windows-1252, but in a double-byte code page some of its backslashes are parts of " +
    "characters. If it uses one, set CodePage in its project or charset in .editorconfig.";
  return { ...western, warning };
}
