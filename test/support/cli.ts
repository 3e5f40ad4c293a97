import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll } from "@jest/globals";
import { GIT_ENVIRONMENT, scratch } from "./scratch.ts";

const installation = scratch();
export const BIN = join(installation, "bin", "codemod.js");

// The command is tested as it ships. Each test file builds its own, which takes a moment and is never stale.
beforeAll(() => {
  for (const name of ["bin", "package.json"]) cpSync(name, join(installation, name), { recursive: true });
  for (const name of ["src", "transforms", "node_modules"])
    symlinkSync(resolve(name), join(installation, name), "junction");
  execFileSync(process.execPath, [resolve("scripts/build.js"), "--no-types"], { cwd: installation });
});

export const ENVIRONMENT = { ...process.env, ...GIT_ENVIRONMENT, NO_COLOR: undefined, FORCE_COLOR: undefined };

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
