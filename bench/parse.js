// Measures the parser on one thread, after a build: `node bench/parse.js FOLDER`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "../dist/index.js";

const ROUNDS = 5;

const [folder] = process.argv.slice(2);
const names = folder === undefined ? [] : readdirSync(folder, { recursive: true });
const files = names.filter((name) => name.endsWith(".cs")).map((name) => readFileSync(join(folder, name)));
if (files.length === 0) {
  console.error("Give a folder that holds .cs files: node bench/parse.js FOLDER");
  process.exit(1);
}
const megabytes = files.reduce((sum, bytes) => sum + bytes.length, 0) / 1e6;
const texts = files.map((bytes) => new TextDecoder().decode(bytes));

/** In processor time, the collector's threads included, so that other work on the machine matters less. */
function megabytesPerSecond(options) {
  const before = process.cpuUsage();
  for (const text of texts) parse(text, options);
  const { user, system } = process.cpuUsage(before);
  return Math.round(megabytes / ((user + system) / 1e6));
}

console.log(`${files.length} files, ${megabytes.toFixed(1)} MB`);
for (const skim of [false, true]) {
  const [first, ...rest] = Array.from({ length: ROUNDS + 1 }, () => megabytesPerSecond({ skim }));
  const median = rest.sort((a, b) => a - b)[ROUNDS >> 1];
  console.log(`${skim ? "skim" : "full"}: ${median} MB/s (median of ${ROUNDS} warm rounds; the first round ${first})`);
}
