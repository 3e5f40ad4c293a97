import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { skipsPage } from "../../scripts/skips-page.ts";
import { documentedSkipCodes, filesUnder } from "../support/project-files.ts";

test("docs/skips.md is what `npm run docs` writes", () => {
  expect(readFileSync("docs/skips.md", "utf8").replaceAll("\r\n", "\n")).toBe(skipsPage());
});

// The type checker holds the converse: that the source uses no code which the table lacks.
test("the source uses every code of the table", () => {
  const paths = filesUnder(["src", "transforms"], ".ts").filter((path) => !path.endsWith("skip-codes.ts"));
  const source = paths.map((path) => readFileSync(path, "utf8")).join("");
  expect(documentedSkipCodes().filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});
