import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { git, scratch, scratchRepository, writeFiles } from "../support/scratch.ts";
import { open } from "./support.ts";

function survey(root, paths = []) {
  const { workspace, names } = open(root, { paths });
  return { targets: names(workspace.targets), found: names(workspace.filesEndingIn(".cs")), notes: workspace.notes };
}

function withSubmodule() {
  const root = scratchRepository({ "A.cs": "", ".gitignore": "Log/" });
  git(root, ["clone", scratchRepository({ "Lib.cs": "" }), "lib"]);
  git(root, ["submodule", "add", "./lib", "lib"]);
  git(root, ["submodule", "absorbgitdirs"]);
  git(root, ["commit", "--message=Add"]);
  return root;
}

test("a tracked file is not ignored, whatever the patterns say", () => {
  const root = scratchRepository({ "Log/Tracked.cs": "" });
  writeFiles(root, { ".gitignore": "[Ll]og/", "Log/Untracked.cs": "" });
  expect(survey(root)).toEqual({
    targets: ["Log/Tracked.cs"],
    found: ["Log/Tracked.cs", "Log/Untracked.cs"],
    notes: [],
  });
});

test("core.excludesFile holds, under .gitignore", () => {
  const root = scratchRepository({ ".gitignore": "!B.cs" });
  writeFiles(root, { "A.cs": "", "B.cs": "" });
  git(root, ["config", "core.excludesFile", join(scratch({ patterns: "*.cs" }), "patterns")]);
  expect(survey(root).targets).toEqual(["B.cs"]);
});

test.each(["worktree add", "clone ."])("what git %s makes inside the checkout is no part of it", (command) => {
  const root = scratchRepository({ "A.cs": "" });
  git(root, [...command.split(" "), "more/copy"]);
  expect(survey(root)).toEqual({
    targets: ["A.cs"],
    found: ["A.cs"],
    notes: [expect.stringContaining("copy: it is a git")],
  });
  expect(open(root).workspace.isInRepository(join(root, "more/copy/A.cs"))).toBe(false);
  expect(survey(root, ["more/copy"])).toEqual({ targets: ["more/copy/A.cs"], found: ["more/copy/A.cs"], notes: [] });
});

test("a submodule is searched, by its own ignore patterns, but is no target", () => {
  const root = withSubmodule();
  writeFiles(root, { "lib/Log/New.cs": "" });
  expect(survey(root)).toMatchObject({ targets: ["A.cs"], found: ["A.cs", "lib/Lib.cs", "lib/Log/New.cs"] });
  expect(open(root).workspace.isIgnored(join(root, "lib/Log/New.cs"))).toBe(false);
});

test("a folder of checkouts that is none itself has all their files", () => {
  const root = scratch({ "one/A.cs": "", "two/B.cs": "" });
  for (const name of ["one", "two"]) git(join(root, name), ["init"]);
  expect(survey(root).targets).toEqual(["one/A.cs", "two/B.cs"]);
});

test("a search says what it does not reach", () => {
  const root = withSubmodule();
  expect(survey(root, ["lib"]).notes).toEqual([expect.stringContaining("lib: it is a submodule")]);
  git(root, ["submodule", "deinit", "lib"]);
  expect(survey(root).notes).toEqual([expect.stringContaining("lib: this submodule is not checked out")]);

  const sparse = scratchRepository({ "a/A.cs": "", "b/B.cs": "", "docs/Read.md": "" });
  git(sparse, ["sparse-checkout", "set", "a", "b"]);
  expect(survey(sparse).notes).toEqual([]);
  git(sparse, ["sparse-checkout", "set", "a"]);
  expect(survey(sparse).notes).toEqual([expect.stringContaining("it is a sparse checkout")]);
});
