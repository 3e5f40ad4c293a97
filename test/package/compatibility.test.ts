import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "@jest/globals";
import { allOf } from "../../src/cli/command.ts";
import { COMMANDS } from "../../src/cli/commands/index.ts";
import { flagName } from "../../src/fixes/api/options.ts";
import * as api from "../../src/index.ts";
import { loader } from "../../src/loader.ts";
import { formatJson } from "../../src/report/json.ts";
import { Report } from "../../src/report/report.ts";
import { droppingThis, reportOf } from "../report/outcome.ts";
import { documentedSkipCodes } from "../support/project-files.ts";

/** What users may rely on, a line for each. CODEMOD_PROMISE=1 adds what is new. Nothing ever leaves it. */
const PROMISED = join(import.meta.dirname, "__fixtures__/promised.txt");

/** Types leave no trace at run time, so they are read from the source. */
function exportedTypes() {
  const index = ["src/index.ts", "src/api.ts"].map((path) => readFileSync(path, "utf8")).join("");
  const listed = [...index.matchAll(/^export (type )?\{([^}]*)\}/gm)].flatMap(([, isAllTypes, names]) => [
    ...names.matchAll(isAllTypes ? /(\w+)/g : /\btype (\w+)/g),
  ]);
  const starred = [...index.matchAll(/^export (?:type )?\* from "(.*)"/gm)].flatMap(([, path]) => [
    ...readFileSync(join("src", path), "utf8").matchAll(/^export (?:interface|type) (\w+)/gm),
  ]);
  return [...listed, ...starred].map(([, name]) => `type ${name}`);
}

function flagsOf(owner, specs = {}) {
  const flags = Object.entries(specs).flatMap(([name, { type, choices = [] }]) =>
    [`(${type})`, ...choices].map((detail) => `${owner} --${flagName(name)} ${detail}`),
  );
  return [owner, ...flags];
}

async function commandLine() {
  const lines = (await loader.loadBuiltIns()).flatMap(({ name, options }) => flagsOf(`transform ${name}`, options));
  for (const [name, load] of COMMANDS) {
    const groups = await (await load()).default.optionsFor({ args: [], cwd: process.cwd(), version: "0" });
    lines.push(...flagsOf(`command ${name}`, allOf(groups)));
  }
  return lines;
}

function shapeOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => shapeOf(item, `${path}[]`));
  if (typeof value !== "object") return [`${path} (${typeof value})`];
  return Object.entries(value).flatMap(([key, field]) => shapeOf(field, `${path}.${key}`));
}

/** Of a report in which every list has an entry, and every optional field a value. */
function reportShape() {
  const root = resolve("/repo");
  const parts = droppingThis(root, { "A.cs": "class A { int F() => this.x + base.y; }" });
  const fixes = parts.fixes.map((fix) => ({ ...fix, diagnostic: "IDE0003", severity: "warn" }));
  const { outcome } = reportOf(root, { ...parts, fixes, notes: ["A note."] });
  const failures = [{ path: root, message: "It failed." }];
  return shapeOf(JSON.parse(formatJson(new Report(outcome, { cwd: root, written: false, failures }))), "json report");
}

test("no export, flag, field of the JSON report or skip code that was promised is gone", async () => {
  const present = new Set([
    ...Object.keys(api).map((name) => `value ${name}`),
    ...exportedTypes(),
    ...(await commandLine()),
    ...reportShape(),
    ...documentedSkipCodes().map((code) => `skip ${code}`),
  ]);
  const promised = readFileSync(PROMISED, "utf8").split(/\r?\n/).filter(Boolean);
  if (process.env.CODEMOD_PROMISE) {
    writeFileSync(PROMISED, `${[...new Set([...promised, ...present])].sort().join("\n")}\n`);
  }
  expect(promised).not.toEqual([]);
  expect(promised.filter((line) => !present.has(line))).toEqual([]);
});
