import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import * as api from "../../src/index.ts";
import { scratch, snapshot, writeFiles } from "../support/scratch.ts";

const MANUAL = readFileSync("docs/writing-a-codemod.md", "utf8");
const checkout = scratch();
const home = scratch();

/** As in a user's shell, with none of what `npm test` passes down, and with no registry to ask. */
const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_|FORCE_COLOR)/i.test(name))),
  npm_config_offline: "true",
  npm_config_audit: "false",
  npm_config_cache: scratch(),
};

function shell(script, { cwd = home, env } = {}) {
  const options = { cwd, env: { ...ENVIRONMENT, ...env }, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync("sh", ["-ec", script], options);
  if (status !== 0) throw new Error(`${script}\nexited with ${status}:\n${stdout}${stderr}`);
  return stdout + stderr;
}

/** Packing builds, so it is done in a copy. */
function pack() {
  const { files } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const name of [...files, "package.json", "tsconfig.json", "scripts", "src", "transforms"]) {
    if (name !== "dist") cpSync(name, join(checkout, name), { recursive: true });
  }
  symlinkSync(resolve("node_modules"), join(checkout, "node_modules"), "junction");
  shell("npm pack", { cwd: checkout });
  return join(
    checkout,
    readdirSync(checkout).find((name) => name.endsWith(".tgz")),
  );
}

/** Takes the registry's place, with the packages that users get and none of those for development. */
function provideDependencies() {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  for (const [path, { dev }] of Object.entries(packages)) {
    if (path && !dev && existsSync(path)) cpSync(path, join(home, path), { recursive: true });
  }
  // npm fetches a package anew if the links to its commands are missing.
  shell("npm rebuild --ignore-scripts");
}

const transcript = [];

beforeAll(() => {
  const env = { TARBALL: pack() };
  const tutorial = MANUAL.split(/^## /m).find((section) => section.startsWith("Tutorial"));
  for (const [, language, name, body] of tutorial.matchAll(/^```(\w+) ?(\S*)\n(.*?)^```/gms)) {
    if (name) writeFiles(home, { [name]: body });
    else if (language === "text") transcript.at(-1).promised = body.trimEnd().split("\n");
    else {
      let printed = "";
      for (const command of body.trimEnd().split("\n")) {
        if (command.startsWith("npm install")) provideDependencies();
        printed += shell(command, { env });
      }
      transcript.push({ printed: printed.split("\n") });
    }
  }
}, 300_000);

test("the tutorial's commands print what it says, and its undo leaves the shop as it was", () => {
  expect(transcript).toHaveLength(5);
  for (const { printed, promised } of transcript) expect(printed).toEqual(expect.arrayContaining(promised));
  expect(snapshot(join(home, "shop"))).toEqual(snapshot("examples/shop"));
});

test.each([
  ["as the machine is", {}],
  ["without the .NET SDK", { DOTNET_ROOT: scratch() }],
])("the installed package runs a built-in and a plugin on workers, %s", (_, env) => {
  const reordered = shell("node_modules/.bin/codemod run reorder-targ shop --dry-run --workers 2", { env });
  expect(reordered).toContain(
    "+    public decimal GetOrAdd<TArg>(string sku, TArg state, Func<string, TArg, decimal> compute)",
  );
  expect(reordered).not.toContain("Skipped");
  if (env.DOTNET_ROOT) expect(reordered).toContain("No .NET SDK was found");
  expect(shell("node_modules/.bin/codemod run ./invariant-case.ts shop --dry-run --workers 2", { env })).toContain(
    "sku.ToUpperInvariant()",
  );
});

test("the published types check a plugin, and find a mistake in one", () => {
  const compile = `node "${resolve("node_modules/typescript/bin/tsc")}"`;
  const script = [...MANUAL.matchAll(/^```ts\n(import \{ runTransform.*?)^```/gms)].map(([, body]) => body).join("");
  writeFiles(home, { "script.mts": script, "starter.ts": readFileSync("templates/transform.ts") });
  expect(shell(compile)).toBe("");
  writeFiles(home, {
    "wrong.ts": readFileSync("templates/transform.ts", "utf8").replace("access.name.text", "access.label.text"),
  });
  expect(() => shell(compile)).toThrow(/wrong\.ts.*'label' does not exist/);
});

test("the manual names every function of the public API", () => {
  const isGuard = (name) => readFileSync("src/syntax/generated/guards.ts", "utf8").includes(name);
  expect(Object.keys(api).filter((name) => !isGuard(name) && !new RegExp(`\\b${name}\\b`).test(MANUAL))).toEqual([]);
});
