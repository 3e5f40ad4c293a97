// Loads the bundle from the bytecode that the build left beside it, which spares a run most of V8's parsing.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { createRequire, enableCompileCache, wrap } = require("node:module");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = join(__dirname, "../dist/codemod.cjs");
const BYTECODE = join(__dirname, `../dist/codemod-${process.versions.v8}-${process.arch}.bytecode`);

let script;
let loaded;

/** One copy to a thread, so that a plugin shares the classes and caches of the command that runs it. */
function load() {
  loaded ??= existsSync(BYTECODE) ? run(readFileSync(BYTECODE)) : requireSource();
  return loaded;
}

/** V8 passes over bytecode that was made under other flags, and compiles the source. */
function run(cachedData) {
  const module = { exports: {} };
  script = new Script(wrap(readFileSync(BUNDLE, "utf8")), { filename: BUNDLE, cachedData });
  script.runInThisContext()(module.exports, createRequire(BUNDLE), module, BUNDLE, dirname(BUNDLE));
  return module.exports;
}

/** The package was built with another version of Node. From Node 22 on, Node keeps bytecode itself. */
function requireSource() {
  enableCompileCache?.();
  return require(BUNDLE);
}

/** For the build: keeps the bytecode of every function that this process goes on to call. */
function recordBytecode() {
  loaded = run(undefined);
  process.on("exit", () => writeFileSync(BYTECODE, script.createCachedData()));
}

module.exports = { load, recordBytecode };
