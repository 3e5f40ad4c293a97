// Bundles the entry points into dist/ and writes the public API's types beside them.
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { bundle } from "./bundle.js";

rmSync("dist", { recursive: true, force: true });
await bundle();
await build({
  entryPoints: ["src/report/html/browser/page.ts", "src/report/html/browser/page.css"],
  outdir: "dist",
  bundle: true,
  minify: true,
  logLevel: "warning",
});
if (!process.argv.includes("--no-types")) writeTypes();

function writeTypes() {
  tsc("--project", "scripts/tsconfig.types.json");
  // The compiler declares every module that the API's code imports, and its types need far fewer.
  const listed = tsc("--ignoreConfig", "--listFilesOnly", "--module", "nodenext", "dist/types/src/index.d.ts");
  const reached = new Set(listed.split(/\r?\n/).map((path) => resolve(path)));
  for (const name of readdirSync("dist/types", { recursive: true })) {
    const path = resolve("dist/types", name);
    if (path.endsWith(".d.ts") && !reached.has(path)) rmSync(path);
  }
}

function tsc(...args) {
  return execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...args], { encoding: "utf8" });
}
