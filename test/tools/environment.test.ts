import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { git, scratch, scratchRepository } from "../support/scratch.ts";

const PROBE = "a test sees an empty home, and no settings of git or NuGet";

test(PROBE, () => {
  expect(readdirSync(homedir())).toEqual([]);
  expect(process.env.HOME).toBe(homedir());
  expect(process.env.NUGET_PACKAGES).toBeUndefined();
  const root = scratchRepository({ "A.cs": "" });
  expect(git(root, ["ls-files"])).toBe("A.cs\n");
  expect(git(root, ["config", "--list", "--show-scope"])).not.toMatch(/^(?!local\t)./m);
});

test("that holds for a user who has both", () => {
  const home = scratch({
    ".gitconfig": "[core]\nautocrlf = true\n",
    "settings/git/ignore": "*.cs\n",
    ".nuget/packages/some.package/1.0.0/some.package.nuspec": "",
  });
  const env = {
    ...process.env,
    HOME: home,
    XDG_CONFIG_HOME: join(home, "settings"),
    GIT_CONFIG_GLOBAL: join(home, ".gitconfig"),
    NUGET_PACKAGES: join(home, ".nuget/packages"),
  };
  const jest = ["--experimental-vm-modules", "node_modules/jest/bin/jest.js"];
  const args = [...jest, "--runTestsByPath", import.meta.filename, "--testNamePattern", PROBE, "--json"];
  const { stdout } = spawnSync(process.execPath, args, { env, encoding: "utf8" });
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
});
