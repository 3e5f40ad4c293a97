import fs from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { realDisk } from "../../src/engine/apply/disk.ts";
import { applyChanges, recover, undo } from "../../src/engine/apply/index.ts";
import { UserError } from "../../src/util/user-error.ts";
import { git, scratch, scratchRepository, snapshot, writeFiles } from "../support/scratch.ts";
import { changesIn, NEW, OLD, watched } from "./example.ts";

const fault = (code) => Object.assign(new Error(code), { code });
const modeOf = (path) => fs.statSync(path).mode & 0o777;
const edit = (root, name, before, after) => changesIn(root, { [name]: before }, { [name]: after });

describe("a run", () => {
  test("edits, creates and deletes files, and keeps its journal out of git", async () => {
    const root = scratchRepository(OLD);
    await applyChanges(root, changesIn(root));
    expect(snapshot(root)).toEqual(NEW);
    expect(git(root, ["status", "--porcelain"])).toBe(" M A.cs\n M lib/B.cs\n D lib/Gone.cs\n?? fresh/\n");
  });

  test("without changes leaves no trace", async () => {
    const root = scratch();
    await applyChanges(root, []);
    expect(fs.readdirSync(root)).toEqual([]);
  });

  test("keeps each file's mode, and so does undo", async () => {
    const root = scratch(OLD);
    for (const name of ["A.cs", "lib/Gone.cs"]) fs.chmodSync(join(root, name), 0o776);
    await applyChanges(root, changesIn(root));
    expect(modeOf(join(root, "A.cs"))).toBe(0o776);
    await undo(root);
    expect([modeOf(join(root, "A.cs")), modeOf(join(root, "lib/Gone.cs"))]).toEqual([0o776, 0o776]);
  });

  test("writes through a link within the repository, which stays a link", async () => {
    const root = scratch(OLD);
    fs.symlinkSync("A.cs", join(root, "Link.cs"));
    await applyChanges(root, [...edit(root, "Link.cs", "old a", "new a"), ...edit(root, "A.cs", "old a", "new a")]);
    expect(fs.lstatSync(join(root, "Link.cs")).isSymbolicLink()).toBe(true);
    expect(snapshot(root)["A.cs"]).toBe("new a");
  });

  test("tries a blocked rename again", async () => {
    const root = scratch(OLD);
    const faults = ["EPERM", "EBUSY", "EACCES"];
    const disk = watched(realDisk, (operation, _, to) => {
      if (operation === "rename" && to.endsWith("B.cs") && faults.length > 0) throw fault(faults.pop());
    });
    await applyChanges(root, changesIn(root), { disk });
    expect([faults, snapshot(root)]).toEqual([[], NEW]);
  });
});

describe("nothing is written", () => {
  test.each([
    ["a read-only file", (root) => fs.chmodSync(join(root, "lib/B.cs"), 0o444), /B\.cs: it is read-only/],
    ["an edit since the read", (root) => writeFiles(root, { "lib/B.cs": "mine" }), /B\.cs: it has changed since/],
    ["a deletion since the read", (root) => fs.rmSync(join(root, "lib/B.cs")), /B\.cs: it has changed since/],
    [
      "a file in the way of a new one",
      (root) => writeFiles(root, { "fresh/deep/C.cs": "" }),
      /C\.cs: it exists already/,
    ],
    ["a file in the way of a folder", (root) => writeFiles(root, { fresh: "" }), /C\.cs: not a directory/],
  ])("for %s", async (_, disturb, message) => {
    const root = scratch(OLD);
    disturb(root);
    const before = snapshot(root);
    await expect(applyChanges(root, changesIn(root))).rejects.toThrow(message);
    expect(snapshot(root)).toEqual(before);
  });

  test.each([
    ["Link.cs", "outside"],
    ["linked/Out.cs", "outside"],
    ["linked/new/New.cs", undefined],
    ["../Escaped.cs", undefined],
    [".git/hooks/pre-commit", undefined],
  ])("to %s, outside the working files", async (name, before) => {
    const outer = scratch({ "repo/A.cs": "a", "elsewhere/Out.cs": "outside" });
    const root = join(outer, "repo");
    fs.symlinkSync("../elsewhere/Out.cs", join(root, "Link.cs"));
    fs.symlinkSync("../elsewhere", join(root, "linked"));
    const changes = [...edit(root, "A.cs", "a", "b"), ...edit(root, name, before, "changed")];
    await expect(applyChanges(root, changes)).rejects.toThrow(/outside the working files/);
    expect(snapshot(outer)).toEqual({ "repo/A.cs": "a", "elsewhere/Out.cs": "outside" });
  });

  test("when the disk fills up at any point", async () => {
    let failures = 0;
    for (; ; failures++) {
      const root = scratch(OLD);
      let room = failures;
      const disk = watched(realDisk, (operation, path) => {
        const needsRoom = operation === "create" || (operation === "makeFolder" && !fs.existsSync(path));
        if (needsRoom && room-- <= 0) throw fault("ENOSPC");
      });
      const error = await applyChanges(root, changesIn(root), { disk }).catch((thrown) => thrown);
      if (!error) break;
      expect(error.message).toMatch(/^Cannot write .*: no space left on device\./);
      expect(snapshot(root)).toEqual(OLD);
    }
    expect(failures).toBeGreaterThan(5);
  });

  test("when a file is edited while the others are being replaced", async () => {
    const root = scratch(OLD);
    const disk = watched(realDisk, (operation, _, to) => {
      if (operation === "rename" && to.endsWith("A.cs")) writeFiles(root, { "lib/B.cs": "mine" });
    });
    await expect(applyChanges(root, changesIn(root), { disk })).rejects.toThrow(/B\.cs: it has changed since/);
    expect(snapshot(root)).toEqual({ ...OLD, "lib/B.cs": "mine" });
  });

  test("when a file stays blocked", async () => {
    const root = scratch(OLD);
    const disk = watched(realDisk, (operation, _, to) => {
      if (operation === "rename" && to.endsWith("B.cs")) throw fault("EPERM");
    });
    await expect(applyChanges(root, changesIn(root), { disk })).rejects.toThrow(/B\.cs: .* No file was changed/);
    expect(snapshot(root)).toEqual(OLD);
  });

  test("when the signal is aborted during the write", async () => {
    const root = scratch(OLD);
    const controller = new AbortController();
    const disk = watched(
      realDisk,
      (operation) => operation === "setAccess" && controller.abort(new UserError("Stop.")),
    );
    const run = applyChanges(root, changesIn(root), { disk, signal: controller.signal });
    await expect(run).rejects.toThrow("Stop. No file was changed.");
    expect(snapshot(root)).toEqual(OLD);
  });

  test("for good when even the rollback fails: the next command finishes it", async () => {
    const root = scratch(OLD);
    let isBroken = false;
    const disk = watched(realDisk, (operation, _, to) => {
      isBroken ||= operation === "rename" && to.endsWith("B.cs");
      if (isBroken && operation === "rename") throw fault("EIO");
    });
    await expect(applyChanges(root, changesIn(root), { disk })).rejects.toThrow(/the next command restores/);
    expect(snapshot(root)["A.cs"]).toBe("new a");
    await recover(root);
    expect(snapshot(root)).toEqual(OLD);
  });
});

describe("the lock", () => {
  test("keeps a second run, and recovery, out of a run in progress", async () => {
    const root = scratch(OLD);
    const notes = [];
    const verify = async () => {
      await expect(applyChanges(root, edit(root, "Other.cs", "other", "x"))).rejects.toThrow(/Another run is writing/);
      await recover(root, { onNote: (note) => notes.push(note) });
    };
    await applyChanges(root, changesIn(root), { verify });
    expect([notes, snapshot(root)]).toEqual([[expect.stringMatching(/Another run/)], NEW]);
  });

  test.each([
    ["a live process", `${process.ppid}@${encodeURIComponent(hostname())}`, 0, false],
    ["another machine", "1@elsewhere", 0, false],
    ["another machine that fell silent", "1@elsewhere", 600, true],
    ["an earlier process with our number", `${process.pid}@${encodeURIComponent(hostname())}`, 0, true],
  ])("of %s", async (_, owner, age, isStale) => {
    const claim = `.codemod/${owner}.00.lock`;
    const root = scratch({ ...OLD, [claim]: "" });
    fs.utimesSync(join(root, claim), Date.now() / 1000 - age, Date.now() / 1000 - age);
    const error = await applyChanges(root, changesIn(root)).catch((thrown) => thrown);
    expect([error === undefined, snapshot(root)]).toEqual([isStale, isStale ? NEW : OLD]);
  });
});

describe("undo", () => {
  test("goes back run by run, through the last ten", async () => {
    const root = scratch({ "A.cs": "0" });
    for (let run = 1; run <= 12; run++) {
      await applyChanges(root, edit(root, "A.cs", `${run - 1}`, `${run}`), { title: `run ${run}` });
    }
    for (let run = 12; run > 2; run--) expect((await undo(root)).title).toBe(`run ${run}`);
    await expect(undo(root)).rejects.toThrow(/no run to undo/);
    expect(snapshot(root)).toEqual({ "A.cs": "2" });
  });

  test("refuses, naming every file that was edited since", async () => {
    const root = scratch(OLD);
    await applyChanges(root, changesIn(root));
    const edits = { "A.cs": "mine", "lib/Gone.cs": "back" };
    writeFiles(root, edits);
    await expect(undo(root)).rejects.toThrow(/edited since\.\n.*A\.cs\n.*Gone\.cs$/);
    await recover(root);
    expect(snapshot(root)).toEqual({ ...NEW, ...edits });
  });

  const version1 = () => fs.readFileSync("test/apply/__fixtures__/version-1.journal", "latin1");
  const withJournal = (text) => scratch({ ...NEW, ".codemod/1.journal": Buffer.from(text, "latin1") });

  test("reads a journal of version 1", async () => {
    const root = withJournal(version1());
    expect((await undo(root)).title).toBe("codemod run example");
    expect([snapshot(root), modeOf(join(root, "A.cs"))]).toEqual([OLD, 0o755]);
  });

  test.each([
    ["from a newer release", (text) => text.replace('"version":1', '"version":2'), /needs a newer codemod/],
    ["that is cut short", (text) => text.slice(0, -2), /1\.journal is damaged/],
    ["that is no journal", () => "{}\n", /1\.journal is damaged/],
    ["that points outside", (text) => text.replace("lib/Gone.cs", "../Gone.cs"), /outside the working files/],
  ])("refuses a journal %s", async (_, spoil, message) => {
    const root = withJournal(spoil(version1()));
    await expect(undo(root)).rejects.toThrow(message);
    expect(snapshot(root)).toEqual(NEW);
  });
});
