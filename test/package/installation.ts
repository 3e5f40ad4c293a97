import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { scratch } from "../support/scratch.ts";

/** A copy of this project, built by `pack`. */
export const checkout = scratch();
/** Where the tutorial installs the package. */
export const home = scratch();

/** As in a user's shell, with none of what `npm test` passes down, and with no registry to ask. */
const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_|FORCE_COLOR)/i.test(name))),
  PATH: join(home, "node_modules", ".bin") + delimiter + process.env.PATH,
  npm_config_offline: "true",
  npm_config_audit: "false",
  npm_config_cache: scratch(),
};

/** What the script prints. It throws if the script fails, which a check that finds changes does not. */
export function shell(script, { cwd = home, env } = {}) {
  const options = { cwd, env: { ...ENVIRONMENT, ...env }, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync("sh", ["-ec", script], options);
  const hasFoundChanges = status === 2 && stderr.includes("Would make");
  if (status !== 0 && !hasFoundChanges) throw new Error(`${script}\nexited with ${status}:\n${stdout}${stderr}`);
  return stdout + stderr;
}

/** Gives the tarball. Packing builds, so it is done in a copy. */
export function pack() {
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
export function provideDependencies() {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  for (const [path, { dev }] of Object.entries(packages)) {
    if (path && !dev && existsSync(path)) cpSync(path, join(home, path), { recursive: true });
  }
  // npm fetches a package anew if the links to its commands are missing.
  shell("npm rebuild --ignore-scripts");
}
