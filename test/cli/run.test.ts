import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "@jest/globals";
import { codemod, startCodemod } from "../support/cli.ts";
import { describeWithSdk } from "../support/dotnet.ts";
import { git, scratch, scratchRepository, snapshot, writeFiles } from "../support/scratch.ts";
import { ALL, FILES, PROJECT, respell, respelt } from "./example.ts";

test("a run writes and sums up, and undo takes it back from any folder", () => {
  const root = scratchRepository(FILES);
  const { status, stdout } = respell(root);
  expect([status, respelt(root)]).toEqual([0, ALL]);
  expect(stdout).toBe(
    "Skipped 1 site: kept\n  b/C.cs(1,21): It asks to be kept.\n\nMade 4 fixes in 3 files (1 site skipped, 3 files searched).\n",
  );
  expect(codemod(join(root, "b"), ["undo"]).stdout).toMatch(/^Undid "codemod run .*": 3 files restored/);
  expect(snapshot(root)).toEqual(FILES);
});

test.each([
  [["--only", "oldA", "--only", "oldC", "b"], "b/B.cs:newA b/C.cs:newC"],
  [["--key", "*B", "a"], "a/A.cs:newB"],
  [["--like", "b/B.cs:1:15"], "a/A.cs:newA b/B.cs:newA"],
  [["--like", "b/B.cs:1:15", "--scope", "file"], "b/B.cs:newA"],
  [["--include", "b", "--exclude", "C.*"], "b/B.cs:newA"],
  [["--together", "--", "b/B.cs"], "b/B.cs:newA"],
])("%j limits the run", (args, expected) => {
  const root = scratch(FILES);
  expect([respell(root, args).status, respelt(root)]).toEqual([0, expected]);
});

test.each([
  [["--check"], 2, /^a\/A\.cs\(1,15\): warning respell: Turn each/],
  [["--check", "--key", "none"], 0, /^$/],
  [["--check", "--fail-on-skip", "--only", "oldKept"], 2, /^b\/C\.cs\(1,21\): warning respell\/kept: It asks/],
  [["--list-keys"], 0, /^2 {2}oldA {2}a\/A\.cs\(1,15\)/],
  [["--list-keys", "--format", "json"], 0, /"key": "oldA",\s+"count": 2/],
  [["--dry-run", "--stat"], 0, /^ a\/A\.cs \| 2 \+-\n/],
  [["--dry-run", "--format", "json"], 0, /"written": false/],
  [["--format", "sarif"], 0, /"version": "2\.1\.0"/],
  [["--format", "github", "--check"], 2, /^::warning file=a\/A\.cs,line=1/],
  [["--refuse"], 1, /It was asked to refuse\..*Refused: nothing was changed/s],
])("%j writes nothing and exits %i", (args, status, stdout) => {
  const root = scratch(FILES);
  expect(respell(root, args)).toMatchObject({ status, stdout: expect.stringMatching(stdout) });
  expect([snapshot(root), existsSync(join(root, ".codemod"))]).toEqual([FILES, false]);
});

test("a dry run in a folder of the repository gives a patch that equals the real run", () => {
  const files = { ...FILES, "b/Wide.cs": Buffer.from("\uFEFFclass W { int oldW; }\r\n", "utf16le") };
  const [patched, written] = [scratchRepository(files), scratchRepository(files)];
  git(join(patched, "b"), ["apply"], respell(join(patched, "b"), ["--dry-run"]).bytes);
  respell(join(written, "b"));
  expect(snapshot(patched)).toEqual(snapshot(written));
  expect(respelt(patched)).toBe("b/B.cs:newA b/C.cs:newC");
});

test("a value is taken as typed, even one that looks like a flag or a number", () => {
  const root = scratch({ "A.cs": "class A { int a = old1; }" });
  respell(root, ["--to", "-0x0"]);
  expect(snapshot(root)).toEqual({ "A.cs": "class A { int a = -0x01; }" });
});

describe("lists of files", () => {
  test.each([
    [["--since", "main"], "a/A.cs:newA a/A.cs:newB b/B.cs:newA b/D.cs:newD"],
    [["--since", "main", "b"], "b/B.cs:newA b/D.cs:newD"],
    [["--staged"], "b/B.cs:newA"],
    [["--staged", "a"], ""],
  ])("%j asks git", (args, expected) => {
    const root = scratchRepository(FILES);
    git(root, ["switch", "--create", "topic"]);
    writeFiles(root, { "a/A.cs": `${FILES["a/A.cs"]}\n` });
    git(root, ["commit", "--all", "--message=Edit"]);
    writeFiles(root, { "b/B.cs": `${FILES["b/B.cs"]}\n`, "b/D.cs": "class D { int oldD; }" });
    git(root, ["add", "b/B.cs"]);
    expect([respell(root, args).status, respelt(root)]).toEqual([0, expected]);
  });

  test.each([
    ["b/B.cs\r\nREADME.md\r\nGone.cs\r\n", "b/B.cs:newA"],
    ["b/B.cs\0b/C.cs\0", "b/B.cs:newA b/C.cs:newC"],
    ["b/B.cs \r\t b\\C.cs\r", "b/B.cs:newA b/C.cs:newC"],
    ['M\tB/b.CS\nR100\ta/A.cs\t"b/\\103.cs"\n', "b/B.cs:newA b/C.cs:newC"],
    [" M b/B.cs\nR  a/A.cs -> b/C.cs\n", "b/B.cs:newA b/C.cs:newC"],
    ["", ""],
  ])("--files-from - takes %j", (input, expected) => {
    const root = scratch(FILES);
    expect([respell(root, ["--files-from", "-"], { input }).status, respelt(root)]).toEqual([0, expected]);
  });

  test("--files-from takes what git prints in a subfolder, with quoted names", () => {
    const root = scratchRepository({ ...FILES, "b/Größe.cs": "class G { int oldG; }" });
    const input = git(join(root, "b"), ["ls-files", "--full-name", "G*"]);
    expect(input).toContain("\\303");
    respell(join(root, "b"), ["--files-from", "-"], { input });
    expect(respelt(root)).toBe("b/Größe.cs:newG");
  });

  test("--since keeps to the files that a solution compiles, wherever they lie", () => {
    const root = scratchRepository({
      "a/a.csproj": PROJECT.replace("</Project>", '<ItemGroup><Compile Include="../b/B.cs" /></ItemGroup></Project>'),
      "b/All.slnx": '<Solution><Project Path="../a/a.csproj" /></Solution>',
    });
    writeFiles(root, FILES);
    respell(root, ["b/All.slnx", "--since", "HEAD"]);
    expect(respelt(root)).toBe("a/A.cs:newA a/A.cs:newB b/B.cs:newA");
  });

  test("--since says that a clone is too shallow", () => {
    const origin = scratchRepository(FILES);
    git(origin, ["commit", "--allow-empty", "--message=More"]);
    const root = scratch();
    git(root, ["clone", "--no-local", "--depth=1", origin, "."]);
    expect(respell(root, ["--since", "HEAD~1"]).stderr).toContain("this clone is shallow");
  });
});

test.each([
  ["a/A.cs", "class Z { int oldZ; } // é", "utf8"],
  ["a/Unsaved.cs", "class Z { int oldZ; }", "utf8"],
  ["a/A.cs", "\uFEFFclass Z { int oldZ; }\r\n", "utf16le"],
  ["a/A.cs", "class Z { } // é", "latin1"],
])("--stdin filters the text of %s: %j in %s", (path, text, encoding) => {
  const root = scratch(FILES);
  const { bytes, status } = respell(root, ["--stdin", "--stdin-path", path], { input: Buffer.from(text, encoding) });
  expect([status, bytes.toString(encoding), snapshot(root)]).toEqual([0, text.replace("old", "new"), FILES]);
});

test("of several repositories, one that fails does not stop the others", () => {
  const outer = scratch({ "one/A.cs": FILES["a/A.cs"], "two/B.cs": FILES["b/B.cs"], "three/C.cs": FILES["b/C.cs"] });
  const names = ["one", "two", "three"];
  for (const name of names) git(join(outer, name), ["init"]);
  const { status, stdout } = respell(outer, [...names, "--verify-with", "test ! -f B.cs", "--format", "json"]);
  expect([status, respelt(outer)]).toEqual([1, "one/A.cs:newA one/A.cs:newB three/C.cs:newC"]);
  expect(JSON.parse(stdout)).toMatchObject({
    failures: [{ path: "two" }],
    files: [{ path: "one/A.cs" }, { path: "three/C.cs" }],
  });
  codemod(outer, ["undo", "three"]);
  expect(respelt(outer)).toBe("one/A.cs:newA one/A.cs:newB");
});

describe("--verify-with", () => {
  test("sees the new files and keeps them", () => {
    const root = scratch(FILES);
    expect([respell(root, ["--verify-with", "grep -q newA a/A.cs"]).status, respelt(root)]).toEqual([0, ALL]);
  });

  test("shows the errors and takes the run back", () => {
    const root = scratch(FILES);
    const { status, stderr } = respell(root, ["--verify-with", "echo It broke; exit 3"]);
    expect([status, snapshot(root)]).toEqual([1, FILES]);
    expect(stderr).toContain("failed (exit 3).\n  It broke\nNo file was changed.\n");
  });

  async function signalWhileVerifying(root, signal) {
    const marker = join(scratch(), "pid");
    const { child, ended } = startCodemod(root, [
      "run",
      "respell",
      "--verify-with",
      `echo $$ > "${marker}"; exec sleep 20`,
    ]);
    while (child.exitCode === null && !(existsSync(marker) && readFileSync(marker).length > 0)) await setTimeout(20);
    expect(respelt(root)).toBe(ALL);
    child.kill(signal);
    if (signal === "SIGKILL") process.kill(Number(readFileSync(marker, "utf8")));
    return ended;
  }

  test("Ctrl-C takes the run back at once", async () => {
    const root = scratch(FILES);
    const { status, stderr } = await signalWhileVerifying(root, "SIGINT");
    expect([status, stderr, snapshot(root)]).toEqual([130, "error: Interrupted. No file was changed.\n", FILES]);
  });

  test("after a kill the next command takes it back, and says so", async () => {
    const root = scratch(FILES);
    await signalWhileVerifying(root, "SIGKILL");
    const { status, stderr } = codemod(root, ["list"]);
    expect([status, stderr, snapshot(root)]).toEqual([0, expect.stringContaining("was cut short"), FILES]);
  });
});

describeWithSdk("--verify", () => {
  test("builds, and takes back a run that breaks the build", () => {
    const root = scratch({ "P.csproj": PROJECT, "A.cs": "public class A { public int oldA, oldB, newB; }" });
    const env = { MSBUILDDISABLENODEREUSE: "1", UseSharedCompilation: "false" };
    const broken = respell(root, ["--verify"], { env });
    expect([broken.status, broken.stderr]).toEqual([1, expect.stringMatching(/error CS0102.*\nNo file was changed/)]);
    expect(respell(root, ["--verify", "--only", "oldA"], { env }).status).toBe(0);
    expect(snapshot(root)["A.cs"]).toContain("newA, oldB, newB");
  });
});
