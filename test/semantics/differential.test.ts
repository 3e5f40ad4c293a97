import { resolve } from "node:path";
import { expect, test } from "@jest/globals";
import { openWorkspace } from "../../src/workspace/index.ts";
import { compareWithCompiler } from "../../tools/differential/compare.ts";
import { describeWithSdk } from "../support/dotnet.ts";

describeWithSdk("the binder against the compiler", () => {
  function compare(languageVersion, ...paths) {
    const workspace = openWorkspace({ paths, cwd: resolve("__fixtures__/binding") });
    const [project] = workspace.projectsOf(workspace.targets[0]);
    const configuration = Object.create(project.configurations[0], { languageVersion: { value: languageVersion } });
    return compareWithCompiler(workspace, configuration);
  }

  test("under C# 12, which picks other overloads, nothing is wrong", () => {
    const { right, misses } = compare(12, "Overloads.cs");
    expect(misses.filter(({ verdict }) => verdict === "wrong")).toEqual([]);
    expect(right).toBeGreaterThan(1000);
  });

  test("nothing is wrong, and nothing is unknown but what has no symbol or type of ours", () => {
    const { right, misses } = compare(14);
    const isUnmodelled = ({ verdict, cause }) =>
      verdict === "unknown" && /^no (symbol|type) for |left out|initializer has no type/.test(cause);
    expect(misses.filter((miss) => !isUnmodelled(miss))).toEqual([]);
    expect(right / (right + misses.length)).toBeGreaterThan(0.99);
  });
});
