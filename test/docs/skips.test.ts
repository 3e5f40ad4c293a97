import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { documentedSkipCodes, filesUnder } from "../support/project-files.ts";

/** The ways in which the source spells a code. Each captures text whose quoted words and keys are codes. */
const SPELLINGS = [
  /\bcode(?::| =)\s+([^,;}]*"[^,;}]*)/g,
  /\b(?:hazard|refusal)\(\s*([^,]*"[^,]*),/g,
  /\bDISAGREEMENT = (".*")/g,
];

function codesIn(text) {
  const quoted = SPELLINGS.flatMap((spelling) => [...text.matchAll(spelling)]).flatMap(([, value]) => [
    ...value.matchAll(/(?<![=!]== |\[)"([a-z]+(?:-[a-z]+)*)"/g),
  ]);
  const table = /^const REASONS = \{.*?^\}/ms.exec(text)?.[0] ?? "";
  return [...quoted, ...table.matchAll(/^ {2}"?([a-z-]+)"?:/gm)].map(([, code]) => code);
}

test("docs/skips.md has a row for each code in the source, and for no other", () => {
  const sources = filesUnder(["src", "transforms"], ".ts");
  const used = new Set(sources.flatMap((path) => codesIn(readFileSync(path, "utf8"))));
  expect(documentedSkipCodes().sort()).toEqual([...used].sort());
});
