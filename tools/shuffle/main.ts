// Renames symbols and reorders parameters at random, to see how much is applied and whether the code still builds.
import { parseArgs } from "node:util";
import { applyChanges } from "../../src/engine/apply/index.ts";
import { largestFirst } from "../../src/util/collections.ts";
import { UserError } from "../../src/util/user-error.ts";
import { wholeNumber } from "./arguments.ts";
import { type Attempt, Shuffler } from "./shuffler.ts";

const USAGE =
  "usage: npm run shuffle -- FOLDER [--seed N] [--renames N] [--reorders N] [--kind KIND]... [--reuse-names] [--dry-run] [--verbose]";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    renames: { type: "string", default: "200" },
    reorders: { type: "string", default: "100" },
    kind: { type: "string", multiple: true },
    "reuse-names": { type: "boolean", default: false },
    "dry-run": { type: "boolean", default: false },
    verbose: { type: "boolean", default: false },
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
  const [seed, renames, reorders] = [
    wholeNumber("seed", values.seed),
    wholeNumber("renames", values.renames),
    wholeNumber("reorders", values.reorders),
  ];
  const shuffler = new Shuffler({ cwd: process.env.INIT_CWD ?? process.cwd(), paths: positionals }, seed);
  await report("rename", shuffler.rename(renames, { kinds: values.kind, reusesNames: values["reuse-names"] }));
  await report("change-signature", shuffler.reorder(reorders));
  const { workingCopy } = shuffler;
  const changes = workingCopy.changesSince(new Map());
  if (!values["dry-run"]) await applyChanges(workingCopy.workspace.root, changes, { title: "shuffle" });
  console.log(
    `${changes.length} files ${values["dry-run"] ? "would change" : "changed; `codemod undo` takes that back"}.`,
  );
}

async function report(title: string, run: AsyncIterable<Attempt>): Promise<void> {
  const started = performance.now();
  const attempts: Attempt[] = [];
  for await (const attempt of run) {
    attempts.push(attempt);
    if (values.verbose) console.log(`${attempt.description}: ${attempt.skip?.reason ?? "applied"}`);
  }
  if (attempts.length === 0) return;
  const refused = attempts.filter(({ skip }) => skip);
  const applied = attempts.length - refused.length;
  const share = ((100 * applied) / attempts.length).toFixed(1);
  const seconds = ((performance.now() - started) / 1000).toFixed(0);
  console.log(
    `${title}: ${applied} of ${attempts.length} applied (${share}%), ${refused.length} refused, in ${seconds} s`,
  );
  for (const [code, group] of largestFirst(refused, ({ skip }) => skip?.code))
    console.log(`${String(group.length).padStart(7)}  ${code}, such as ${group[0]?.description}`);
}
