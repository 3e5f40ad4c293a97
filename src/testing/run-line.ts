import { type ParseArgsConfig, parseArgs } from "node:util";
import { type RunRequest, SCOPES, type Step } from "../engine/request.ts";
import { messageOf } from "../fixes/api/failure.ts";
import { flagName } from "../fixes/api/options.ts";
import { UserError } from "../util/user-error.ts";

type Flags = NonNullable<ParseArgsConfig["options"]>;

/** The flags of `codemod run` that decide what is changed. */
const RUN_FLAGS = {
  key: { type: "string", multiple: true },
  like: { type: "string" },
  scope: { type: "string" },
  "fix-all": { type: "string" },
  define: { type: "string", multiple: true },
  include: { type: "string", multiple: true },
  exclude: { type: "string", multiple: true },
  "include-generated": { type: "boolean" },
} satisfies Flags;

/** Splits at spaces, except within single or double quotes. */
export function splitWords(line: string): string[] {
  const words = line.match(/(?:[^\s'"]+|'[^']*'|"[^"]*")+/g) ?? [];
  return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));
}

/** The request for the words that follow `codemod run WHAT`. */
export function requestFor(steps: readonly Step[], words: readonly string[]): Omit<RunRequest, "cwd"> {
  const declared: Flags = {};
  for (const [name, { type }] of steps.flatMap(({ transform }) => Object.entries(transform.options ?? {}))) {
    declared[flagName(name)] = type === "boolean" ? { type } : { type: "string", multiple: true };
  }
  try {
    const { values, positionals } = parseArgs({
      args: [...words],
      options: { ...declared, ...RUN_FLAGS },
      allowPositionals: true,
    });
    return {
      steps,
      options: Object.fromEntries(Object.entries(values).filter(([name]) => name in declared)),
      paths: positionals,
      keys: values.key,
      like: values.like,
      scope: oneOf(SCOPES, values.scope),
      fixAll: oneOf(["batch", "sequential"], values["fix-all"]),
      defines: values.define,
      include: values.include,
      exclude: values.exclude,
      includeGenerated: values["include-generated"],
    };
  } catch (error) {
    throw new UserError(messageOf(error), { cause: error });
  }
}

function oneOf<const Choice extends string>(choices: readonly Choice[], given: string | undefined): Choice | undefined {
  const choice = choices.find((each) => each === given);
  if (given !== undefined && choice === undefined) throw new UserError(`"${given}" is none of ${choices.join(", ")}.`);
  return choice;
}
