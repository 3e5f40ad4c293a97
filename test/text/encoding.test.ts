import { expect, test } from "@jest/globals";
import fc from "fast-check";
import iconv from "iconv-lite";
import { decode, encode } from "../../src/text/encoding.ts";
import { seeded } from "../support/properties.ts";

const WIDE = ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"];

test.each(
  WIDE.flatMap((name) => [
    [name, true],
    [name, false],
  ]),
)("%s, with a mark: %s", (name, hasMark) => {
  const text = 'class É { string s = "😀"; }\r\n';
  const bytes = iconv.encode(text, name, { addBOM: hasMark });
  expect(decode(bytes)).toEqual({ text, encoding: { name, hasMark } });
  expect(encode(text, { name, hasMark }, "A.cs")).toEqual(bytes);
});

test.each([
  ["cp1252", "// “café” costs 3 €\n", undefined],
  ["cp1252", 'Write("terminé\\n");', undefined],
  ["cp932", 'Write("ファイルの表");', undefined],
  ["cp932", '"表"', "932"],
  ["cp950", '"功"', "950"],
  ["cp1251", "// Привет", "windows-1251"],
  ["cp1252", "// é", "no such page"],
  ["cp1252", "// é", "65001"],
])("%s text %j, declared as %s", (name, text, declared) => {
  const decoded = decode(iconv.encode(text, name), () => declared);
  expect([decoded.text, decoded.warning]).toEqual([text, undefined]);
});

test("a backslash that may be half a character gives a warning", () => {
  expect(decode(iconv.encode('"表"', "cp932")).warning).toContain("set CodePage");
});

test("a character that the code page lacks is refused", () => {
  const { encoding } = decode(Buffer.from([0xe9]));
  expect(() => encode("é → a", encoding, "A.cs")).toThrow(
    'A.cs: its encoding, cp1252, has no "→". Save the file as UTF-8 first.',
  );
});

test("any bytes come back as they were", () => {
  const start = fc.constantFrom(
    "",
    "efbbbf",
    "efbbbfefbbbf",
    "fffe",
    "feff",
    "fffe0000",
    "0000feff",
    "41004200",
    "82a082a2",
  );
  const declared = fc.constantFrom(undefined, "932", "936", "949", "1251", "utf-8", "utf-16le", "latin1", "base64");
  const check = (hex, rest, name) => {
    const bytes = Buffer.concat([Buffer.from(hex, "hex"), rest]);
    const { text, encoding } = decode(bytes, () => name);
    expect(encode(text, encoding, "A.cs").toString("hex")).toBe(bytes.toString("hex"));
  };
  fc.assert(fc.property(start, fc.uint8Array({ maxLength: 12 }), declared, check), seeded(1, 2000));
});
