import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { diffLines } from "diff";
import iconv from "iconv-lite";
import { runInMemory } from "../../src/engine/script.ts";
import { runTransform } from "../../src/index.ts";
import { loader } from "../../src/loader.ts";
import { requestFor, splitWords } from "../../src/testing/run-line.ts";
import { type Case, hasProject, parseCases, withOutcome } from "./case-format.ts";
import { describeOutcome } from "./case-outcome.ts";
import { scratch, snapshot } from "./scratch.ts";

const CASES_FOLDER = join(import.meta.dirname, "../../__fixtures__/cases");

/** These change what they are told to, so they have no site in the control file and need not be idle afterwards. */
export const DIRECTED = ["rename", "rewrite", "change-signature"];

const CONTROL_NAME = "Control.cs";

/** A plain site for each built-in, so that a transform which does nothing cannot pass a case by leaving it alone. */
const CONTROL = `class Control
{
    int size = 1;
    static int Apply<TArg>(System.Func<TArg, int> step, TArg arg) => step(arg);
    static int Pick(bool first) => 0;

    int Use()
    {
        Control other = new Control();
        Control spare = new();
        var total = other.size + this.size + size + Pick(true);
        return Apply(n => n, total + spare.size);
    }
}
`;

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

/** All that is wrong with a case, as text. It is empty where the case holds. */
export async function checkCase(subject: Case): Promise<string> {
  const { outcome, faults, reasons } = await runCase(subject);
  if (outcome !== subject.expected) faults.push(describeMismatch(subject.expected, outcome));
  return faults.length > 0 ? [...faults, ...reasons].join("\n") : "";
}

/** Writes a case's outcome into its file, unless the run has a fault that no outcome excuses. It gives those faults. */
export async function updateCase(file: string, subject: Case): Promise<string> {
  const { outcome, faults } = await runCase(subject);
  const path = resolve(CASES_FOLDER, file);
  if (faults.length === 0 && outcome !== subject.expected) {
    writeFileSync(path, withOutcome(readFileSync(path, "utf8"), subject.id, outcome));
  }
  return faults.join("\n");
}

/** Gives the texts before and after, the outcome as a case states it, and what is wrong whatever the case expects. */
export async function runCase(subject: Case) {
  const [what, ...words] = splitWords(valuesOf(subject, "run")[0]);
  const isControlled = valuesOf(subject, "control")[0] !== "no" && !DIRECTED.includes(what);
  const lineBreak = valuesOf(subject, "newline")[0] === "crlf" ? "\r\n" : "\n";
  const [encoding] = valuesOf(subject, "encoding");
  const request = requestFor(await loader.loadSteps(what, CASES_FOLDER), words);
  const run = (files) => (encoding ? runOnDisk(what, request, files, encoding) : runInMemory(request, files));

  const before = filesOf(subject, isControlled, lineBreak);
  const { files: after, root, skipped: allSkips, refused } = await run(before);
  const faults = [
    isControlled && after[CONTROL_NAME] === before[CONTROL_NAME] && "The plain site in Control.cs was not changed.",
    isControlled && (await run(after)).changes.length > 0 && "A second run changed more.",
  ].filter((fault) => fault !== false);

  const skips = allSkips.map((skip) => ({ ...skip, path: relative(root, skip.path).replaceAll(sep, "/") }));
  const isOwn = (name) => !isControlled || name !== CONTROL_NAME;
  const own = (files) => Object.fromEntries(Object.entries(files).filter(([name]) => isOwn(name)));
  const skipped = skips.filter(({ path }) => isOwn(path));
  const outcome = describeOutcome({ before: own(before), after: own(after), skipped, refused }, lineBreak);
  const reasons = skips.map(({ path, line, code, reason }) => `${path}:${line}, ${code}: ${reason}`);
  return { before, after, outcome, faults, reasons };
}

/** Every file of a case that is saved in a Unicode encoding starts with a byte order mark, as part of its text. */
function filesOf(subject: Case, isControlled: boolean, lineBreak: string): Record<string, string> {
  if (isControlled && CONTROL_NAME in subject.files) {
    throw new Error(`${subject.id}: the runner adds a ${CONTROL_NAME}, so give that file another name.`);
  }
  const mark = valuesOf(subject, "encoding")[0]?.startsWith("utf") ? "\uFEFF" : "";
  const files = [
    ...Object.entries(subject.files).map(([name, text]) => [name, text.replaceAll("\n", lineBreak)]),
    ...(hasProject(subject.files) ? [] : [["Case.csproj", projectFile(valuesOf(subject, "lang")[0])]]),
    ...(isControlled ? [[CONTROL_NAME, CONTROL]] : []),
  ];
  return Object.fromEntries(files.map(([name, text]) => [name, mark + text]));
}

/** A run in memory has only texts. This one saves them, lets the run write, and reads the bytes back on its own. */
async function runOnDisk(what: string, request, texts: Record<string, string>, encoding: string) {
  const codec = { "utf-8-bom": "utf-8", "utf-16": "utf-16le" }[encoding] ?? encoding;
  const decode = (bytes) => iconv.decode(bytes, codec, { stripBOM: false });
  const encode = (text) => iconv.encode(text, codec, { addBOM: false });
  const saved = Object.entries(texts).map(([name, text]) => {
    if (decode(encode(text)) !== text) throw new Error(`${name} has a character that ${encoding} lacks.`);
    return [name, encode(text)];
  });
  const cwd = scratch(Object.fromEntries(saved));
  const transforms = what.replace(/(?<=^|,)\.[^,]+/g, (path) => resolve(CASES_FOLDER, path));
  const result = await runTransform(transforms, { ...request, cwd, write: true });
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
