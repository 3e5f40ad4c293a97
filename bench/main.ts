// npm run bench -- PATH [--rounds N] [--only GROUP]...; docs/performance.md describes the groups.
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { binderTimes } from "./binder.ts";
import { rerunCommands } from "./fix.ts";
import { SHAPES, writeCopies, writeProject } from "./growth.ts";
import { type Command, isInstalled, type Measurement, measure } from "./measure.ts";
import { parserSpeeds } from "./parser.ts";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "3" }, only: { type: "string", multiple: true } },
});
const target = resolve(process.env.INIT_CWD ?? ".", positionals[0] ?? "");
if (positionals.length !== 1 || !existsSync(target)) {
  console.error("Give a folder or a project: npm run bench -- PATH [--rounds N] [--only GROUP]...");
  process.exit(1);
}
const folder = statSync(target).isDirectory() ? target : dirname(target);
const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".cs"))
  .sort()
  .map((name) => join(folder, name));

const BINARY = fileURLToPath(new URL("../bin/codemod.js", import.meta.url));
const PATTERN = ["--pattern", "$T $V = new $T($$$A);", "--rewrite", "$T $V = new($$$A);", "--lang", "cs"];

function codemod(transform: string, path = target, ...options: string[]): Command {
  return {
    name: [transform, ...options].join(" "),
    words: [process.execPath, BINARY, "run", transform, path, "--dry-run", "--no-cache", ...options],
  };
}

function astGrep(): Command[] {
  return isInstalled("ast-grep")
    ? [{ name: "ast-grep", words: ["ast-grep", "run", ...PATTERN, folder], exits: [0, 1] }]
    : [];
}

/** One worker still has V8's compiler and collector on the other cores. */
function onOneCore({ name, words }: Command): Command[] {
  return isInstalled("taskset") ? [{ name: `${name}, one core`, words: ["taskset", "--cpu-list", "0", ...words] }] : [];
}

/** The tools that load a project need one that is restored. */
function onProject(program: string, name: string, ...args: string[]): Command[] {
  const isRestored = target !== folder && existsSync(join(folder, "obj", "project.assets.json"));
  return isRestored && isInstalled(program) ? [{ name, words: [program, ...args], exits: [0, 1, 2] }] : [];
}

function dotnetFormat(rule: string): Command[] {
  const options = ["--no-restore", "--verify-no-changes", "--severity", "hidden", "--diagnostics", rule];
  return onProject("dotnet", `dotnet format ${rule}`, "format", "style", target, ...options);
}

function dotnetFormatAll(project: string): Command[] {
  return onProject("dotnet", "dotnet format style", "format", "style", project, "--no-restore", "--verify-no-changes");
}

const EMPTY_NODE: Command = { name: "empty Node process", words: [process.execPath, "--eval", ""] };

/** In each group, the first command is the one that the others are held against. */
const GROUPS: Record<string, () => Command[]> = {
  start: () => [
    EMPTY_NODE,
    { name: "--version", words: [process.execPath, BINARY, "--version"] },
    { ...codemod("target-typed-new", files[files.length >> 1]), name: "target-typed-new, one file" },
  ],
  new: () => [
    codemod("target-typed-new"),
    codemod("target-typed-new", target, "--workers", "1"),
    ...onOneCore(codemod("target-typed-new")),
    ...astGrep(),
    ...dotnetFormat("IDE0090"),
    ...onProject("roslynator", "Roslynator RCS1250", "analyze", target, "--supported-diagnostics", "RCS1250"),
  ],
  fix: () => [
    { name: "fix", words: [process.execPath, BINARY, "fix", target, "--check", "--no-cache"], exits: [0, 2] },
    ...dotnetFormatAll(target),
  ],
  var: () => [codemod("use-var"), ...dotnetFormat("IDE0007")],
  reorder: () => [codemod("reorder-targ"), ...astGrep()],
  others: () => ["explicit-new", "simplify-names", "qualify-this", "use-explicit-type"].map((name) => codemod(name)),
};

const isWanted = (group: string): boolean => values.only?.includes(group) ?? true;

console.log(`${target}: ${files.length} files; ${cpus().length} × ${cpus()[0]?.model}; Node ${process.version}`);
for (const [group, commands] of Object.entries(GROUPS)) {
  if (isWanted(group)) report(group, measure(commands(), Number(values.rounds)));
}
if (isWanted("rerun") && target !== folder) {
  inScratch((scratch) => {
    const { copy, commands } = rerunCommands(BINARY, target, files, scratch);
    report("rerun", measure([...commands, EMPTY_NODE, ...dotnetFormatAll(copy)], Number(values.rounds)));
  });
}
if (isWanted("shapes")) {
  for (const [name, membersAt] of Object.entries(SHAPES)) {
    compareSizes(name, (scratch, tenths) => writeProject(scratch, membersAt(tenths)));
  }
}
if (values.only?.includes("copies"))
  compareSizes("ten copies", (scratch, tenths) => writeCopies(scratch, folder, tenths));
if (isWanted("parser")) {
  console.log("\nparser");
  for (const [name, speed] of await parserSpeeds(folder, files))
    console.log(`  ${name.padEnd(32)}${speed.toFixed(0).padStart(8)} MB/s`);
}
if (isWanted("binder") && target !== folder) {
  inScratch((scratch) => {
    const { label, times } = binderTimes(target, scratch);
    console.log(`\nbinder, ${label}`);
    for (const round of ["cold", "warm"] as const) {
      for (const { name, [round]: seconds } of times) {
        const cells = [`${seconds.toFixed(2)} s`, `${(seconds / (times[0]?.[round] ?? seconds)).toFixed(2)} ×`];
        console.log(`  ${`${name}, ${round}`.padEnd(32)}${cells.map((cell) => cell.padStart(10)).join("")}`);
      }
    }
  });
}

/** Runs `target-typed-new` on an input at a tenth of its size and at its full size. */
function compareSizes(group: string, write: (scratch: string, tenths: number) => string): void {
  inScratch((scratch) => {
    const commands = [1, 10].map((tenths) => ({
      ...codemod("target-typed-new", write(join(scratch, String(tenths)), tenths)),
      name: tenths === 1 ? "a tenth" : "the whole",
    }));
    report(group, measure(commands, Number(values.rounds)));
  });
}

function inScratch(work: (scratch: string) => void): void {
  const scratch = mkdtempSync(join(tmpdir(), "codemod-bench-"));
  try {
    work(scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function report(group: string, measurements: readonly Measurement[]): void {
  console.log(`\n${group}`);
  for (const { name, seconds, megabytes } of measurements) {
    const ratio = seconds / (measurements[0]?.seconds ?? seconds);
    const cells = [`${seconds.toFixed(2)} s`, `${ratio.toFixed(2)} ×`, megabytes ? `${megabytes.toFixed(0)} MB` : ""];
    console.log(`  ${name.padEnd(32)}${cells.map((cell) => cell.padStart(10)).join("")}`);
  }
  const outputs = new Set(
    measurements
      .filter(({ name }) => /^target-typed-new( --|, one core|$)/.test(name))
      .flatMap(({ hashes }) => [...hashes]),
  );
  if (outputs.size > 1) {
    console.log("  The output differs from run to run, or with the number of workers.");
    process.exitCode = 1;
  }
}
