import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { describe, expect, test } from "@jest/globals";
import Ajv from "ajv";
import pc from "picocolors";
import { formatTerminalDiff } from "../../src/report/diff/terminal.ts";
import { formatDotnetReport } from "../../src/report/dotnet-format.ts";
import { formatGithub } from "../../src/report/github.ts";
import { formatJson } from "../../src/report/json.ts";
import { formatFixLines, formatKeys, formatSkipLines, formatStat } from "../../src/report/lists.ts";
import { formatSarif } from "../../src/report/sarif.ts";
import { formatSummary } from "../../src/report/summary.ts";
import { applyEdits } from "../../src/text/edits.ts";
import { LineMap } from "../../src/text/lines.ts";
import { droppingThis, reportOf } from "./outcome.ts";

const root = resolve("/repo");
const plain = pc.createColors(false);
const SOURCE = "class A {\r\n  int F() => this.x + this.y + this.x;\r\n\tint G() => base.inherited;\r\n}\r\n";
const reportOn = (files) => reportOf(root, droppingThis(root, files));
const report = reportOn({ "my src/A,b.cs": SOURCE });

test("JSON has relative paths, and places from 1", () => {
  const { fixes, ...rest } = JSON.parse(formatJson(report));
  const common = { transform: "drop-this", path: "my src/A,b.cs" };
  expect(fixes[1]).toEqual({
    ...common,
    line: 2,
    column: 23,
    key: "y",
    message: "Remove `this.`",
    id: expect.any(String),
  });
  expect(rest).toEqual({
    version: 1,
    unchecked: [],
    skipped: [{ ...common, line: 3, column: 13, code: "inherited", reason: "It is inherited." }],
    files: [{ path: "my src/A,b.cs", status: "modified", added: 1, removed: 1 }],
    notes: [],
    failures: [],
    summary: { fixes: 3, skipped: 1, filesChanged: 1, filesSearched: 1, written: false, refused: false },
  });
});

describe("SARIF", () => {
  const log = JSON.parse(formatSarif(report, "1.2.3", [{ name: "drop-this", summary: "Drops it." }]));

  test("describes the rule of each result", () => {
    const [{ tool, results }] = log.runs;
    const texts = { text: expect.stringMatching(/\w/) };
    const described = [...new Set(results.map(({ ruleId }) => ruleId))].map((id) => ({
      id,
      shortDescription: texts,
      fullDescription: texts,
      help: texts,
    }));
    expect(tool.driver.rules).toMatchObject(described);
    expect(tool.driver.rules.map(({ shortDescription }) => shortDescription.text)).toEqual([
      "Drops it.",
      expect.stringMatching(/^Skipped by drop-this: /),
    ]);
  });

  test("is valid under the 2.1.0 schema", () => {
    const require = createRequire(import.meta.url);
    const ajv = new Ajv({ schemaId: "auto", format: "full" });
    ajv.addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"));
    const validate = ajv.compile(require("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"));
    expect([validate(log), validate.errors]).toEqual([true, null]);
    expect(validate({ ...log, runs: [{}] })).toBe(false);
  });

  test("has fixes that give the new text", () => {
    const changes = log.runs[0].results.flatMap(({ fixes = [] }) => fixes.flatMap((fix) => fix.artifactChanges));
    const lines = new LineMap(SOURCE);
    const edits = changes
      .flatMap(({ replacements }) => replacements)
      .map(({ deletedRegion: region, insertedContent }) => ({
        start: lines.offsetOf({ line: region.startLine, column: region.startColumn }),
        end: lines.offsetOf({ line: region.endLine, column: region.endColumn }),
        text: insertedContent.text,
      }));
    expect(applyEdits(SOURCE, edits)).toBe(report.outcome.changes[0].after);
    expect(changes[0].artifactLocation.uri).toBe("my%20src/A%2Cb.cs");
  });
});

test("GitHub annotations escape what would end or start a command", () => {
  const fixes = [{ ...report.outcome.fixes[0], message: "100%\n::error::x", diagnostic: "IDE0003" }];
  expect(formatGithub(reportOf(root, { ...report.outcome, fixes }))).toBe(
    "::warning file=my src/A%2Cb.cs,line=2,col=14,title=IDE0003::100%25%0A::error::x\n" +
      "::notice file=my src/A%2Cb.cs,line=3,col=13,title=drop-this skipped (inherited)::It is inherited.\n",
  );
});

test("the report for dotnet format's readers has its fields", () => {
  const [file] = JSON.parse(formatDotnetReport(report));
  expect(file).toMatchObject({ FileName: "A,b.cs", FilePath: join(root, "my src/A,b.cs") });
  expect(file.DocumentId.Id).toMatch(/^\w{8}(-\w{4}){3}-\w{12}$/);
  expect(file.FileChanges[0]).toMatchObject({ LineNumber: 2, CharNumber: 14, DiagnosticId: "drop-this" });
});

test("the terminal's diff marks the changed words", () => {
  const paint = { ...plain, inverse: (text) => `[${text}]` };
  const { changes } = report.outcome;
  const split = { ...changes[0], before: "F(a, b);\n", after: "F(\n  a, c);\n" };
  expect(formatTerminalDiff(report, paint)).toContain(
    "-  int F() => [this.]x + [this.]y + [this.]x;\n+  int F() => x + y + x;",
  );
  expect(formatTerminalDiff(reportOf(root, { changes: [split] }), paint)).toContain("-F(a, [b]);\n+F(\n+[  ]a, [c]);");
});

test("keys come largest first, and --stat counts lines", () => {
  expect(formatKeys(report, plain)).toMatch(/^2 {2}x {2}my src\/A,b\.cs\(2,14\) {2}int F.*\n1 {2}y /);
  expect(formatStat(report, plain)).toBe(" my src/A,b.cs | 2 +-\n");
});

test("the summary stays within a screen, unless every skip is asked for", () => {
  const source = Array.from({ length: 1200 }, (_, index) => `this.x = base.why${index % 40};\n`).join("");
  const lines = formatSummary(reportOn({ "A.cs": source }), plain, false).split("\n");
  expect(lines.length).toBeLessThan(20);
  expect(lines.at(-2)).toBe(
    "Would make 1,200 fixes in 1 file (1,200 sites skipped, 1 file searched). Nothing was written.",
  );
  expect(formatSummary(report, plain, true)).toContain(
    "  my src/A,b.cs(3,13): It is inherited.\n      int G() => base.inherited;\n                 ^\n",
  );
});

test.each([
  ["the diff", (hostile) => formatTerminalDiff(hostile, plain)],
  ["the summary", (hostile) => formatSummary(hostile, plain, true)],
  ["the keys", (hostile) => formatKeys(hostile, plain)],
  ["the stat", (hostile) => formatStat(hostile, plain)],
  ["the fix lines", formatFixLines],
  ["the skip lines", formatSkipLines],
  ["JSON", formatJson],
  ["annotations", formatGithub],
])("%s shows control characters as escapes", (_, format) => {
  const text = format(reportOn({ "\x1b[2J\x9b.cs": 'this.x = base.y + "\x1b]0;title\x07\u202e";\n' }));
  expect(text).toContain("\\u001b");
  expect(text).not.toMatch(/(?!\n)\p{Cc}|\u202e/u);
});
