import { isUtf8 } from "node:buffer";
import { UserError } from "./user-error.ts";

/** How a file was saved. */
export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be" | "latin1";
  readonly hasMark: boolean;
}

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
}

const MARK = "\uFEFF";

/** Bytes as text. `encode` gives the same bytes back. */
export function decode(bytes: Buffer): DecodedText {
  const name = detect(bytes);
  const text = name === "utf-16be" ? Buffer.from(bytes).swap16().toString("utf16le") : bytes.toString(name);
  const hasMark = text.startsWith(MARK);
  return { text: hasMark ? text.slice(1) : text, encoding: { name, hasMark } };
}

/** Text as bytes. `path` names the file in the error for a character that the encoding lacks. */
export function encode(text: string, { name, hasMark }: Encoding, path: string): Buffer {
  const whole = hasMark ? MARK + text : text;
  const foreign = name === "latin1" ? /[\u0100-\u{10ffff}]/u.exec(text) : null;
  if (foreign) throw new UserError(`${path}: its code page has no "${foreign[0]}". Save the file as UTF-8 first.`);
  return name === "utf-16be" ? Buffer.from(whole, "utf16le").swap16() : Buffer.from(whole, name);
}

function detect(bytes: Buffer): Encoding["name"] {
  if (bytes.length % 2 === 0 && bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes.length % 2 === 0 && bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "latin1";
}
