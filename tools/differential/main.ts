// npm run differential -- PATH [--framework NAME] [--causes COUNT] [--nullability]
import { parseArgs } from "node:util";
import { largestFirst } from "../../src/util/collections.ts";
import { openWorkspace } from "../../src/workspace/index.ts";
import { configurationsToCompile } from "../oracle/requests.ts";
import { compareWithCompiler, type Miss } from "./compare.ts";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    framework: { type: "string" },
    causes: { type: "string", default: "15" },
    nullability: { type: "boolean" },
  },
});
const workspace = openWorkspace({ paths: positionals, cwd: process.env.INIT_CWD ?? process.cwd() });

let right = 0;
const misses: Miss[] = [];
for (const configuration of configurationsToCompile(workspace, values.framework)) {
  const tally = compareWithCompiler(workspace, configuration, values.nullability ? "nullability" : "binding");
  console.log(`${configuration.label}: ${figures(tally.right, tally.misses)}`);
  right += tally.right;
  for (const miss of tally.misses) misses.push(miss);
}
for (const verdict of ["unknown", "wrong"]) printCauses(verdict);
console.log(`\nIn all: ${figures(right, misses)}`);
process.exitCode = right === 0 || misses.some(({ verdict }) => verdict === "wrong") ? 1 : 0;

function figures(right: number, misses: readonly Miss[]): string {
  const wrong = misses.filter(({ verdict }) => verdict === "wrong").length;
  const share = ((100 * right) / (right + misses.length)).toFixed(3);
  return `${right} right (${share}%), ${misses.length - wrong} unknown, ${wrong} wrong`;
}

function printCauses(verdict: string): void {
  const own = misses.filter((miss) => miss.verdict === verdict);
  const commonest = largestFirst(own, ({ cause }) => cause).slice(0, Number(values.causes));
  if (commonest.length > 0) console.log(`\nThe commonest causes of ${verdict}:`);
  for (const [cause, group] of commonest) {
    console.log(`${String(group.length).padStart(7)}  ${cause}`);
    const samples = new Set([group[0], group[group.length >> 1], group.at(-1)]);
    for (const sample of samples) console.log(`           ${sample?.place} ${sample?.detail}`);
  }
}
