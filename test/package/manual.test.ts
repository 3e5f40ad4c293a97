import { cpSync, mkdtempSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import * as api from "../../src/index.ts";
import { filesUnder } from "../support/project-files.ts";
import { git, scratch, snapshot, writeFiles } from "../support/scratch.ts";
import { followPage } from "./follow-page.ts";
import { checkout, home, pack, provideDependencies, shell } from "./installation.ts";

const TUTORIAL = join("docs", "writing-a-codemod.md");
const PAGES = ["README.md", ...filesUnder(["docs", "examples"], ".md")].filter((page) => page !== TUTORIAL);

/** The project's own scripts would install it again, or take minutes, so they need only exist. */
const SCRIPTS = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).scripts);
const NPM = `npm() { case "$1 $2" in "ci " | "test " | ${SCRIPTS.map((name) => `"run ${name}"`).join(" | ")}) ;; *) return 1 ;; esac; }`;

// The tutorial installs the package that all else here uses.
beforeAll(async () => {
  const env = { TARBALL: pack() };
  const runLine = (command) => {
    if (command.startsWith("npm install")) provideDependencies();
    return shell(command, { env });
  };
  await followPage(TUTORIAL, home, (commands) => commands.trimEnd().split("\n").map(runLine).join(""));
}, 300_000);

/** A clone of a repository that holds the shop, where the installed package is in reach. */
function cloneOfShop() {
  const folder = join(mkdtempSync(join(home, "page-")), "shop");
  cpSync("examples/shop", folder, { recursive: true });
  writeFiles(folder, { ".editorconfig": "[*.cs]\ndotnet_diagnostic.IDE0090.severity = warning\n" });
  shell("git init -b main; git add .; git commit -m Start; git update-ref refs/remotes/origin/main main", {
    cwd: folder,
  });
  return folder;
}

test.each(PAGES)("the commands and examples of %s hold", async (page) => {
  const isInCheckout = basename(page) === "README.md";
  const cwd = isInCheckout ? checkout : cloneOfShop();
  await followPage(page, cwd, (commands) => {
    if (!isInCheckout) git(cwd, ["reset", "--hard"]);
    return shell(`${NPM}\n${commands}`, { cwd, env: { GITHUB_BASE_REF: "main" } });
  });
});

test.each([
  ["`codemod run no-such-thing`", "There is no transform"],
  ["```sh\nnpm run no-such-script\n```", "exited with 1"],
  ["```sh\necho one\n```\n```text\ntwo\n```", "two"],
  ["```csharp A.cs\none\n```\n```csharp = A.cs\ntwo\n```", "two"],
  ["```ts\none\n```", "nothing tests this block"],
])("a page with %j fails", async (text, message) => {
  const cwd = scratch({ "page.md": text });
  const run = (commands) => shell(`${NPM}\n${commands}`, { cwd });
  await expect(followPage(join(cwd, "page.md"), cwd, run)).rejects.toThrow(message);
});

test("the tutorial's undo leaves the shop as it was", () => {
  expect(snapshot(join(home, "shop"))).toEqual(snapshot("examples/shop"));
});

test.each([
  ["as the machine is", {}],
  ["without the .NET SDK", { DOTNET_ROOT: scratch() }],
])("the installed package runs a built-in and a plugin on workers, %s", (_, env) => {
  const reordered = shell("codemod run reorder-targ shop --dry-run --workers 2", { env });
  expect(reordered).toContain(
    "+    public decimal GetOrAdd<TArg>(string sku, TArg state, Func<string, TArg, decimal> compute)",
  );
  expect(reordered).not.toContain("Skipped");
  if (env.DOTNET_ROOT) expect(reordered).toContain("No .NET SDK was found");
  expect(shell("codemod run ./invariant-case.ts shop --dry-run --workers 2", { env })).toContain(
    "sku.ToUpperInvariant()",
  );
});

test("the published types check a plugin, and find a mistake in one", () => {
  const compile = `node "${resolve("node_modules/typescript/bin/tsc")}"`;
  const script = `declare const console: { log(text: string): void };\n${readFileSync(join(home, "script.mjs"))}`;
  writeFiles(home, { "typed.mts": script, "starter.ts": readFileSync("templates/transform.ts") });
  expect(shell(compile)).toBe("");
  writeFiles(home, {
    "wrong.ts": readFileSync("templates/transform.ts", "utf8").replace("access.name.text", "access.label.text"),
  });
  expect(() => shell(compile)).toThrow(/wrong\.ts.*'label' does not exist/);
});

test("the manual names every function of the public API", () => {
  const manual = readFileSync(TUTORIAL, "utf8");
  const isGuard = (name) => readFileSync("src/syntax/generated/guards.ts", "utf8").includes(name);
  expect(Object.keys(api).filter((name) => !isGuard(name) && !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});
