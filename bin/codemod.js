#!/usr/bin/env node
// CommonJS, so that `--version` is answered before Node has started its loader of ES modules.
const { version } = require("../package.json");

const args = process.argv.slice(2);

if (args[0] === "--version") {
  require("node:fs").writeSync(1, `${version}\n`);
} else {
  const { setFlagsFromString } = require("node:v8");
  // On a machine with much memory, V8 would let garbage grow to three times what is in use.
  setFlagsFromString("--heap-growing-percent=20");
  // Node 20 has only V8's costliest optimizer, and would spend more time on it than a run of seconds wins back.
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=600000");
  const { main } = require("./load.js").load().cli();
  main(args, version).then((code) => {
    process.exitCode = code;
  });
}
