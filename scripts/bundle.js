// Makes dist/codemod.cjs, which bin/load.js loads, and the small entry points that lead to it.
import { execFileSync } from "node:child_process";
import { hash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";

const require = createRequire(import.meta.url);

/**
 * Nearly every run needs these, and finding and compiling their files would take longer than a small run. p-limit is
 * here because a default export that is only an ES module's cannot be required from the bundle.
 */
const BUNDLED_PACKAGES = ["diff", "env-paths", "ignore", "p-limit", "picocolors", "picomatch", "saxes", "yargs-parser"];

/** A module's code runs when it is first imported, so one file costs a command no more than its own part would. */
const ENTRY = `
exports.api = () => require("./src/index.ts");
exports.cli = () => require("./src/cli/main.ts");
exports.worker = () => require("./src/worker.ts");
`;

export async function bundle() {
  const { dependencies } = require("../package.json");
  const { metafile } = await build({
    stdin: { contents: ENTRY, resolveDir: "." },
    outfile: "dist/codemod.cjs",
    bundle: true,
    platform: "node",
    target: "node20",
    external: Object.keys(dependencies).filter((name) => !BUNDLED_PACKAGES.includes(name)),
    // Code from V8's cache cannot use import(), and Node can require an ES module.
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
    metafile: true,
    minifyWhitespace: true,
    lineLimit: 120,
    logLevel: "warning",
  });
  stampBuild();
  writeLicences(Object.keys(metafile.inputs));
  const names = Object.keys(require("../dist/codemod.cjs").api()).join(", ");
  writeFileSync(
    "dist/index.js",
    `import loader from "../bin/load.js";\nexport const { ${names} } = loader.load().api();\n`,
  );
  writeFileSync("dist/worker.cjs", 'require("../bin/load.js").load().worker();\n');
  recordBytecode();
}

/** The disk cache tells versions apart by this. */
function stampBuild() {
  const code = readFileSync("dist/codemod.cjs", "utf8");
  // Minifying may have broken the line inside the string.
  const placeholder = new RegExp([..."@BUILD_ID@"].join("(?:\\\\\\n)?"));
  if (!placeholder.test(code)) throw new Error("The bundle has no place for its id.");
  writeFileSync("dist/codemod.cjs", code.replace(placeholder, hash("sha1", code)));
}

/** Bytecode for all functions takes as long to load as it saves, so only what a typical run calls is kept. */
function recordBytecode() {
  const transforms = "target-typed-new,use-var,simplify-names,reorder-targ";
  const run = ["run", transforms, "scripts/warm-up", "--dry-run", "--no-cache"];
  const code = 'require("./bin/load.js").recordBytecode(); require("./bin/codemod.js");';
  execFileSync(process.execPath, ["--eval", code, "codemod", ...run], { stdio: "pipe" });
}

function writeLicences(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version}\n\n${file ? readFileSync(join(folder, file), "utf8") : `${license}, by ${author}\n`}`;
  });
  writeFileSync("dist/LICENCES.txt", `codemod.cjs holds these packages.\n\n${notices.join("\n\n")}`);
}
