import { flagName, type GivenOptions, type OptionSpecs, type OptionValues } from "../../fixes/api/options.ts";
import { UserError } from "../../util/user-error.ts";
import type { OptionGroups } from "../command.ts";
import { DEFINE, FORMAT } from "../common-options.ts";
import { valuesOf } from "../flags.ts";

export const FILES = {
  include: { type: "list", verbatim: true, description: "Only files that match this glob or lie in this folder." },
  exclude: { type: "list", verbatim: true, description: "No files that match this glob or lie in this folder." },
  includeGenerated: { type: "boolean", description: "Edit generated files too." },
  since: { type: "string", description: "Only files that changed since this branch left the git ref." },
  staged: { type: "boolean", description: "Only files with staged changes." },
  filesFrom: { type: "string", description: "Only the files listed in this file, or on standard input for -." },
  stdin: { type: "boolean", description: "Filter one file from standard input to standard output." },
  stdinPath: { type: "string", description: "The file that standard input stands for." },
  define: DEFINE,
} as const satisfies OptionSpecs;

const REVIEW = {
  dryRun: { type: "boolean", description: "Write nothing, and print a diff that `git apply` takes." },
  check: { type: "boolean", description: "Write nothing, print each fix, and exit 2 if there are any." },
  listKeys: { type: "boolean", description: "Write nothing, and print each key with its count and an example." },
  interactive: { type: "boolean", description: "Ask about each fix." },
  format: {
    ...FORMAT,
    choices: [...FORMAT.choices, "html", "sarif", "github"],
    description: "What to print. With html, sarif and github nothing is written.",
  },
  stat: { type: "boolean", description: "Print the number of changed lines in each file, in place of a diff." },
  showSkipped: { type: "boolean", description: "Print every skipped site with its source line." },
  failOnSkip: { type: "boolean", description: "Print each skipped site, and exit 2 if there are any." },
} as const satisfies OptionSpecs;

const WRITING = {
  verify: { type: "boolean", description: "Run `dotnet build` afterwards, and take the run back if it fails." },
  verifyWith: { type: "string", description: "As --verify, with this shell command." },
  commit: { type: "string", choices: ["step", "key", "project"], description: "Make one git commit for each." },
  jobs: { type: "string", default: "2", description: "How many repositories to do at a time." },
  workers: { type: "string", description: "How many threads analyse a repository. By default as many as pay off." },
  cache: {
    type: "boolean",
    default: true,
    description: "Keep results between runs. --no-cache neither reads nor writes them.",
  },
} as const satisfies OptionSpecs;

const SPECS = { ...FILES, ...REVIEW, ...WRITING };

/** The options that `run` and `fix` share. */
export const SHARED_GROUPS: OptionGroups = { "Which files": FILES, Review: REVIEW, Writing: WRITING };

export interface Settings extends OptionValues<typeof SPECS> {
  /** Whether the changes go to the disk. */
  readonly writes: boolean;
}

type Name = keyof typeof SPECS;

/** Each option, with those that would contradict it. */
const CONFLICTS: readonly (readonly [Name, readonly Name[]])[] = [
  ["stdin", ["interactive", "filesFrom", "since", "staged"]],
  ["interactive", ["check", "listKeys"]],
  ["listKeys", ["check", "stat"]],
];

export function settingsOf(given: GivenOptions, command: string): Settings {
  const values = valuesOf(SPECS, given, command);
  const firstSet = (names: readonly Name[]): string | undefined =>
    names.filter((name) => values[name]).map((name) => `--${flagName(name)}`)[0];
  for (const [name, others] of CONFLICTS) {
    const other = values[name] && firstSet(others);
    if (other) throw new UserError(`--${flagName(name)} does not go with ${other}.`);
  }
  if (values.stdin !== (values.stdinPath !== undefined))
    throw new UserError("--stdin and --stdin-path FILE go together.");
  const reviewFormat = values.format === "text" || values.format === "json" ? undefined : `--format ${values.format}`;
  if (values.listKeys && reviewFormat) throw new UserError(`--list-keys does not go with ${reviewFormat}.`);
  const reader = firstSet(["dryRun", "check", "listKeys", "stdin"]) ?? reviewFormat;
  const writer = firstSet(["verify", "verifyWith", "commit"]);
  if (reader && writer) throw new UserError(`${writer} needs a run that writes, and ${reader} writes nothing.`);
  return { ...values, writes: reader === undefined };
}
