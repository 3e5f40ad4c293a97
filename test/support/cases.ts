import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, relative, resolve, sep } from "node:path";
import { diffLines } from "diff";
import iconv from "iconv-lite";
import { applyChanges } from "../../src/engine/apply/index.ts";
import { runInMemory } from "../../src/engine/script.ts";
import { stepsForRules } from "../../src/engine/select/rules.ts";
import { plan } from "../../src/engine/steps/plan.ts";
import { loader } from "../../src/loader.ts";
import { requestFor, splitWords } from "../../src/testing/run-line.ts";
import { type Case, hasProject, parseCases, withOutcome } from "./case-format.ts";
import { describeOutcome } from "./case-outcome.ts";
import { scratch, snapshot } from "./scratch.ts";

const CASES_FOLDER = join(import.meta.dirname, "../../__fixtures__/cases");

export const NOT_IDEMPOTENT = "A second run changed more.";

export function projectFile(languageVersion = "14"): string {
  return `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <LangVersion>${languageVersion}</LangVersion>
    <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
  </PropertyGroup>
</Project>
`;
}

/** Every case in __fixtures__/cases, by file. */
export function readCaseFiles(): [file: string, cases: Case[]][] {
  return readdirSync(CASES_FOLDER)
    .filter((file) => file.endsWith(".md") && file !== "README.md")
    .map((file) => [file, parseCases(readFileSync(join(CASES_FOLDER, file), "utf8"), file)]);
}

export function valuesOf({ fields }: Case, field: string): string[] {
  return fields.filter(([name]) => name === field).map(([, value]) => value);
}

/** Spares each case the reading of the framework's assemblies. Each test file has a home of its own. */
const CACHE = join(homedir(), "cache");

const BUILT_INS = await loader.loadBuiltIns();

function rulesOf(subject: Case): string[] {
  return valuesOf(subject, "fix").flatMap((ids) => ids.split(" "));
}

/** The names of the transforms that a case runs, by `run` or for the rules of `fix`. */
export function transformsOf(subject: Case): string[] {
  const rules = rulesOf(subject);
  if (rules.length === 0) return valuesOf(subject, "run")[0].split(" ")[0].split(",");
  return BUILT_INS.filter(({ diagnostics }) => diagnostics?.some((rule) => rules.includes(rule))).map(
    ({ name }) => name,
  );
}

function fixRequestOf(subject: Case) {
  const only = rulesOf(subject);
  return only.length > 0
    ? { steps: stepsForRules(BUILT_INS, only), diagnostics: { severity: "warn", only } }
    : undefined;
}

/** All that is wrong with a case, as text. It is empty where the case holds. */
export async function checkCase(subject: Case): Promise<string> {
  const { outcome, faults, reasons } = await runCase(subject);
  if (outcome !== subject.expected) faults.push(describeMismatch(subject.expected, outcome));
  faults.push(...(await sharingFaults(subject, outcome)));
  return faults.length > 0 ? [...faults, ...reasons].join("\n") : "";
}

/** Runs a case that has `#if` or project files of its own once more, with every configuration analysed in full. */
async function sharingFaults(subject: Case, outcome: string): Promise<string[]> {
  if (!hasProject(subject.files) && !Object.values(subject.files).some((text) => /#\s*if/.test(text))) return [];
  const unshared = await runCase({ ...subject, fields: [["control", "no"], ...subject.fields] }, true);
  return unshared.outcome === outcome ? [] : [`Without sharing, the outcome is another:\n${unshared.outcome}`];
}

/** Writes a case's outcome into its file, unless the run has a fault that no outcome excuses. It gives those faults. */
export async function updateCase(file: string, subject: Case): Promise<string> {
  const { outcome, faults } = await runCase(subject);
  faults.push(...(await sharingFaults(subject, outcome)));
  const path = resolve(CASES_FOLDER, file);
  if (faults.length === 0 && outcome !== subject.expected) {
    writeFileSync(path, withOutcome(readFileSync(path, "utf8"), subject.id, outcome));
  }
  return faults.join("\n");
}

/** Gives the texts before and after, the outcome as a case states it, and what is wrong whatever the case expects. */
export async function runCase(subject: Case, withoutSharing = false) {
  const [what, ...words] = splitWords(valuesOf(subject, "run")[0] ?? transformsOf(subject).join());
  const lineBreak = valuesOf(subject, "newline")[0] === "crlf" ? "\r\n" : "\n";
  const [encoding] = valuesOf(subject, "encoding");
  const request = {
    ...(fixRequestOf(subject) ?? requestFor(await loader.loadSteps(what, CASES_FOLDER), words)),
    withoutSharing,
    cacheFolder: CACHE,
  };
  const isControlled =
    valuesOf(subject, "control")[0] !== "no" && request.steps.every(({ transform }) => transform.idempotent !== false);
  const run = (files) => (encoding ? runOnDisk(request, files, encoding) : runInMemory(request, files));

  const before = filesOf(subject, lineBreak);
  const { files: after, root, changes, skipped: allSkips, refused } = await run(before);
  const isIdle = changes.length === 0 && allSkips.length === 0;
  const faults = [
    isControlled &&
      isIdle &&
      !(await changesAnExample(request)) &&
      "The command does not even change the transform's example.",
    isControlled && changes.length > 0 && (await run(after)).changes.length > 0 && NOT_IDEMPOTENT,
  ].filter((fault) => fault !== false);

  const skipped = allSkips.map((skip) => ({ ...skip, path: relative(root, skip.path).replaceAll(sep, "/") }));
  const outcome = describeOutcome({ before, after, skipped, refused }, lineBreak);
  const reasons = skipped.map(({ path, line, code, reason }) => `${path}:${line}, ${code}: ${reason}`);
  return { before, after, outcome, faults, reasons };
}

/** The control for a case in which nothing happens, which a command that never does anything would pass too. */
async function changesAnExample(request): Promise<boolean> {
  const [example] = request.steps.flatMap(({ transform }) => transform.example ?? []);
  if (!example) return false;
  const files = { "Example.csproj": projectFile(), "Example.cs": example.before };
  const options = { ...example.options, ...request.options };
  // The example has no settings, and a case of `fix` may be about settings that turn the rule off.
  const steps = request.diagnostics ? request.steps.slice(0, 1) : request.steps;
  return (
    (await runInMemory({ ...request, steps, diagnostics: undefined, paths: [], options }, files)).changes.length > 0
  );
}

/** Every file of a case that is saved in a Unicode encoding starts with a byte order mark, as part of its text. */
function filesOf(subject: Case, lineBreak: string): Record<string, string> {
  const mark = valuesOf(subject, "encoding")[0]?.startsWith("utf") ? "\uFEFF" : "";
  const settings = [
    ...rulesOf(subject).map((rule) => `dotnet_diagnostic.${rule}.severity = warning`),
    ...valuesOf(subject, "option"),
  ];
  const files = [
    ...(settings.length > 0 ? [[".editorconfig", ["root = true", "[*.cs]", ...settings, ""].join("\n")]] : []),
    ...Object.entries(subject.files).map(([name, text]) => [name, text.replaceAll("\n", lineBreak)]),
    ...(hasProject(subject.files) ? [] : [["Case.csproj", projectFile(valuesOf(subject, "lang")[0])]]),
  ];
  return Object.fromEntries(files.map(([name, text]) => [name, mark + text]));
}

/** A run in memory has only texts. This one saves them, lets the run write, and reads the bytes back on its own. */
async function runOnDisk(request, texts: Record<string, string>, encoding: string) {
  const codec = { "utf-8-bom": "utf-8", "utf-16": "utf-16le" }[encoding] ?? encoding;
  const decode = (bytes) => iconv.decode(bytes, codec, { stripBOM: false });
  const encode = (text) => iconv.encode(text, codec, { addBOM: false });
  const saved = Object.entries(texts).map(([name, text]) => {
    if (decode(encode(text)) !== text) throw new Error(`${name} has a character that ${encoding} lacks.`);
    return [name, encode(text)];
  });
  const cwd = scratch(Object.fromEntries(saved));
  const result = await plan({ ...request, cwd });
  await applyChanges(result.root, result.changes, { title: "case" });
  const files = Object.entries(snapshot(cwd)).map(([name, content]) => {
    const bytes = Buffer.from(content, "latin1");
    if (!encode(decode(bytes)).equals(bytes)) throw new Error(`${name} is not valid ${encoding} after the run.`);
    return [name, decode(bytes)];
  });
  return { ...result, root: cwd, files: Object.fromEntries(files) };
}

function describeMismatch(expected: string, outcome: string): string {
  const lines = diffLines(expected, outcome).map(({ value, added, removed }) =>
    value.replace(/^(?=.)/gm, added ? "actual   | " : removed ? "expected | " : "         | "),
  );
  return `The outcome is not the one stated. If it is right, \`npm run update-cases\` writes it.\n${lines.join("")}`;
}
