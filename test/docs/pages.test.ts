import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { expect, test } from "@jest/globals";
import { RULES_PAGE, withRulesTable } from "../../scripts/rules-table.ts";
import { transformPages } from "../../scripts/transform-pages.ts";
import { filesUnder } from "../support/project-files.ts";

const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
const proseOf = (path) => read(path).replace(/^(`{3,}).*?^\1$/gms, "");

/** As GitHub makes them from headings. */
function anchorsOf(path) {
  return Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

function resolves(page, link) {
  const [file, anchor] = link.split("#");
  const target = file ? join(dirname(page), decodeURIComponent(file)) : page;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

test("every relative link leads to a file, and to a heading in it", () => {
  const pages = [
    ...readdirSync(".").filter((name) => name.endsWith(".md")),
    ...filesUnder(["docs", "examples"], ".md"),
  ];
  const links = pages.flatMap((page) => {
    const text = proseOf(page).replace(/`[^`\n]*`/g, "");
    return Array.from(text.matchAll(/(?:\]\(|\b(?:src|href)=")(?![a-z]+:)([^\s)"]+)/g), ([, link]) => [page, link]);
  });
  expect(links).not.toEqual([]);
  expect(links.filter(([page, link]) => !resolves(page, link))).toEqual([]);
});

test("the transforms' pages are what `npm run docs` writes", async () => {
  const written = filesUnder(["docs/transforms"], "").map((path) => [path, read(path)]);
  const made = [...(await transformPages())].map(([path, text]) => [normalize(path), text]);
  expect(Object.fromEntries(written)).toEqual(Object.fromEntries(made));
});

test("the table of rules is what `npm run docs` writes", async () => {
  expect(read(RULES_PAGE)).toContain("| IDE0090 |");
  expect(read(RULES_PAGE)).toBe(await withRulesTable(read(RULES_PAGE)));
});
