// npm run compiler-input -- PROJECT... [--configuration NAME]... [--property NAME=VALUE]... [--lines COUNT] [--unknown]
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { largestFirst } from "../../src/util/collections.ts";
import { compareWithMSBuild } from "./compare.ts";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    configuration: { type: "string", multiple: true, default: ["Debug", "Release"] },
    property: { type: "string", multiple: true, default: [] },
    lines: { type: "string", default: "5" },
    unknown: { type: "boolean" },
  },
});
if (positionals.length === 0) {
  console.error("Name one or more project files of a repository.");
  process.exit(1);
}
const paths = positionals.map((path) => resolve(process.env.INIT_CWD ?? process.cwd(), path));
const { all, log } = compareWithMSBuild(paths, { configurations: values.configuration, properties: values.property });

for (const [stage, comparisons] of largestFirst(all, (one) => one.stage)) {
  const compared = comparisons.flatMap(({ label, differences }) => (differences ? { label, differences } : []));
  const same = compared.filter(({ differences }) => differences.length === 0).length;
  const wrong = compared.filter(({ differences }) => differences.some(({ isUnknown }) => !isUnknown)).length;
  console.log(`${stage}: ${same} the same, ${compared.length - same - wrong} partly unknown, ${wrong} wrong`);
  const shown = compared
    .flatMap(({ label, differences }) => differences.map((difference) => ({ label, ...difference })))
    .filter(({ isUnknown }) => values.unknown || !isUnknown);
  const headingOf = ({ aspect, side, isUnknown }: (typeof shown)[number]): string =>
    `${isUnknown ? "unknown" : "wrong"} ${aspect}, only ${side}`;
  for (const [heading, group] of largestFirst(shown, headingOf)) {
    const byLine = largestFirst(group, ({ line }) => line);
    console.log(`  ${heading}: ${byLine.length}`);
    for (const [line, [first]] of byLine.slice(0, Number(values.lines))) console.log(`    ${line}  [${first?.label}]`);
  }
}

const unbuilt = new Set(all.flatMap(({ label, differences }) => (differences ? [] : label)));
if (unbuilt.size > 0) {
  console.log(`Not compared, since MSBuild fails: ${[...unbuilt].join("; ")}`);
  for (const error of [...new Set(log.match(/error .*/g))].slice(0, Number(values.lines))) console.log(`  ${error}`);
}
const isAnyWrong = all.some(({ differences }) => differences?.some(({ isUnknown }) => !isUnknown));
process.exitCode = isAnyWrong || unbuilt.size > 0 || all.length === 0 ? 1 : 0;
