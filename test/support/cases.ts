import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInMemory } from "../../src/engine/script.ts";
import { loader } from "../../src/loader.ts";
import { requestFor, splitWords } from "../../src/testing/run-line.ts";

const CASES_FOLDER = join(import.meta.dirname, "../../__fixtures__/cases");

/** A `### id` section of a case file. __fixtures__/cases/README.md has the format. */
export interface Case {
  readonly id: string;
  /** What is at stake. */
  readonly title: string;
  readonly fields: readonly (readonly [name: string, value: string])[];
  readonly files: Readonly<Record<string, string>>;
}

const FIELDS = [
  "run",
  "want",
  "unchanged",
  "skipped",
  "refused",
  "lang",
  "define",
  "encoding",
  "newline",
  "control",
  "compiles",
];

/** These change what they are told to, so they have no site in the control file and need not be idle afterwards. */
export const DIRECTED = ["rename", "rewrite", "change-signature"];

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

export function parseCases(markdown: string): Case[] {
  const sections = markdown.replaceAll("\r\n", "\n").split(/^### /m).slice(1);
  return sections.map((section) => {
    const [head = ""] = section.split("```");
    const [id = "", title = ""] = head.split("\n");
    const fields = [...head.matchAll(/^- (\w+)(?:: (.*))?$/gm)].map(([, name, value]) => [name, value ?? ""] as const);
    const stray = fields.find(([name]) => !FIELDS.includes(name));
    if (stray) throw new Error(`${id}: there is no field called "${stray[0]}".`);
    const blocks = [...section.matchAll(/^```\w+ ?(\S*)\n(.*?)^```/gms)];
    return { id, title, fields, files: Object.fromEntries(blocks.map(([, name, body]) => [name || "Case.cs", body])) };
  });
}

/** Every case in __fixtures__/cases, by file. */
export function readCaseFiles(): [file: string, cases: Case[]][] {
  return readdirSync(CASES_FOLDER)
    .filter((file) => file.endsWith(".md") && file !== "README.md")
    .map((file) => [file, parseCases(readFileSync(join(CASES_FOLDER, file), "utf8"))]);
}

export function valuesOf({ fields }: Case, field: string): string[] {
  return fields.filter(([name]) => name === field).map(([, value]) => value);
}

/** Runs a case in memory. It gives the files before and after, and all that is wrong. */
export async function runCase(subject: Case) {
  const has = (field: string) => valuesOf(subject, field).length > 0;
  const [what = "", ...words] = splitWords(valuesOf(subject, "run")[0] ?? "");
  const isControlled = valuesOf(subject, "control")[0] !== "no" && !DIRECTED.includes(what);
  const before = filesOf(subject, isControlled);
  const request = requestFor(await loader.loadSteps(what, CASES_FOLDER), words);
  const { files: after, skipped: allSkips, refused } = await runInMemory(request, before);

  const names = Object.keys(after).filter((name) => name in subject.files || !(name in before));
  const text = names.map((name) => after[name]).join("");
  const skipped = allSkips.filter(({ path }) => !isControlled || !path.endsWith("Control.cs"));
  const wants = valuesOf(subject, "want").map((want) =>
    want.slice(1, -1).replaceAll("\\n", "\n").replaceAll("\\r", "\r"),
  );
  const codes = has("refused") ? ["", ...valuesOf(subject, "skipped")] : valuesOf(subject, "skipped");
  const isUnchanged = Object.keys(subject.files).every((name) => after[name] === before[name]);
  const faults = [
    ...wants.filter((want) => !text.includes(want)).map((want) => `missing ${JSON.stringify(want)}`),
    ...codes
      .filter((code) => !skipped.some((skip) => !code || skip.code === code))
      .map((code) => `no skip ${code}`.trim()),
    has("unchanged") && !isUnchanged && "was to stay unchanged",
    refused !== has("refused") && (refused ? "was refused" : "was to be refused"),
    isControlled && after["Control.cs"] === CONTROL && "the plain site in Control.cs was not changed",
    isControlled && (await runInMemory(request, after)).changes.length > 0 && "a second run changed more",
  ].filter((fault) => fault !== false);
  const report = [...faults, text, ...allSkips.map(({ line, code, reason }) => `line ${line}, ${code}: ${reason}`)];
  return { before, after, faults, report: faults.length > 0 ? report.join("\n") : "" };
}

function filesOf(subject: Case, isControlled: boolean): Record<string, string> {
  const lineBreak = valuesOf(subject, "newline")[0] === "crlf" ? "\r\n" : "\n";
  const own = Object.entries(subject.files).map(([name, text]) => [name, text.replaceAll("\n", lineBreak)]);
  const hasProject = own.some(([name]) => name.endsWith("proj"));
  return {
    ...Object.fromEntries(own),
    ...(!hasProject && { "Case.csproj": projectFile(valuesOf(subject, "lang")[0]) }),
    ...(isControlled && { "Control.cs": CONTROL }),
  };
}
