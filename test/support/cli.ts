import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll } from "@jest/globals";
import { scratch, writeFiles } from "./scratch.ts";

const installation = scratch();
export const BIN = join(installation, "bin", "codemod.js");
export const API = join(installation, "dist", "index.js");

/**
 * Builds the command for the tests of this file, so that it is tested as it ships and is never stale. The plugins, by
 * name, are built in, which spares every run the time that it takes to compile one.
 */
export function useCommand(plugins = {}) {
  beforeAll(() => {
    for (const name of ["bin", "scripts", "src", "templates", "transforms", "package.json", "tsconfig.json"]) {
      cpSync(name, join(installation, name), { recursive: true });
    }
    symlinkSync(resolve("node_modules"), join(installation, "node_modules"), "junction");
    for (const [name, path] of Object.entries(plugins)) {
      const source = readFileSync(path, "utf8").replace("csharp-codemod", "../src/api.ts");
      writeFiles(installation, { [`transforms/${name}.ts`]: source });
      appendFileSync(
        join(installation, "transforms/index.ts"),
        `builtIns.set("${name}", () => import("./${name}.ts"));`,
      );
    }
    execFileSync(process.execPath, ["scripts/build.js", "--no-types"], { cwd: installation });
  });
}

export const ENVIRONMENT = { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined };

/** Runs the built command. `bytes` is its standard output before decoding. */
export function codemod(cwd, args, { input, env } = {}) {
  const options = { cwd, input, env: { ...ENVIRONMENT, ...env }, maxBuffer: Number.POSITIVE_INFINITY };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

/** Starts the built command. `ended` gives its status and standard error. */
export function startCodemod(cwd, args) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: ENVIRONMENT });
  const ended = Promise.all([once(child, "close"), child.stderr.toArray()]);
  return { child, ended: ended.then(([[status], chunks]) => ({ status, stderr: chunks.join("") })) };
}
