// Makes random edits, and holds our verdict on each against the compiler's. It writes nothing.
import { parseArgs } from "node:util";
import { UserError } from "../../src/util/user-error.ts";
import { wholeNumber } from "../shuffle/arguments.ts";
import { describeResult, type Result, summarize, verdictOf } from "./report.ts";
import { Trials } from "./trials.ts";

const USAGE =
  "usage: npm run mutate -- PATH... [--seed N] [--edits N] [--seconds N] [--kind KIND]... [--framework NAME] [--whole] [--verbose]";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    edits: { type: "string", default: "1000" },
    seconds: { type: "string" },
    kind: { type: "string", multiple: true },
    framework: { type: "string" },
    whole: { type: "boolean" },
    verbose: { type: "boolean" },
  },
});

try {
  await main();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}

async function main(): Promise<void> {
  if (positionals.length === 0) throw new UserError(USAGE);
  const [seed, edits] = [wholeNumber("seed", values.seed), wholeNumber("edits", values.edits)];
  const seconds = values.seconds === undefined ? Number.POSITIVE_INFINITY : wholeNumber("seconds", values.seconds);
  const trials = await Trials.start({ cwd: process.env.INIT_CWD ?? process.cwd(), paths: positionals }, values);
  const results: Result[] = [];
  try {
    const { errorsAtFirst } = trials.judge;
    const [first] = errorsAtFirst;
    if (first)
      console.log(
        `The code has ${errorsAtFirst.length} errors already, which may hide new ones: ${first.path}, ${first.text}`,
      );
    for (const mutation of trials.mutations(seed, values.kind)) {
      if (results.length >= edits || process.uptime() > seconds) break;
      const result = { kind: mutation.kind, description: mutation.description, ...(await trials.run(mutation)) };
      results.push(result);
      if (values.verbose || isBug(result)) console.log(describeResult(result));
    }
  } finally {
    trials.judge.close();
  }
  console.log(summarize(results).join("\n"));
  process.exitCode = results.length === 0 || results.some(isBug) ? 1 : 0;
}

function isBug(result: Result): boolean {
  return verdictOf(result) === "wrong pass" || result.skip?.code === "crash";
}
