#!/usr/bin/env node
// Builtins come through `process`, since importing one as a module costs milliseconds that `--version` would show.
const args = process.argv.slice(2);
const manifest = process.getBuiltinModule("node:fs").readFileSync(new URL("../package.json", import.meta.url), "utf8");
const { version } = JSON.parse(manifest);

if (args[0] === "--version") {
  process.stdout.write(`${version}\n`);
} else {
  process.getBuiltinModule("node:module").enableCompileCache?.();
  const { main } = await import("../dist/cli.js");
  process.exitCode = await main(args, version);
}
