import { SCOPES, type Step } from "../../engine/request.ts";
import { flagName, type OptionSpecs } from "../../fixes/api/options.ts";
import { UserError } from "../../util/user-error.ts";
import { allOf, type Command, type Invocation, type OptionGroups } from "../command.ts";
import { declaredBy, parseFlags, specOf, unknownFlag, valuesOf } from "../flags.ts";
import { execute } from "../run/execute.ts";
import { SHARED_GROUPS, settingsOf } from "../run/settings.ts";
import { builtInNames, stepsNamed } from "../transforms.ts";

const FIX_ALL = {
  key: { type: "list", verbatim: true, description: "Only fixes with this key, in which * stands for any text." },
  like: { type: "string", description: "Only fixes with the key of the fix at FILE:LINE:COLUMN." },
  scope: { type: "string", choices: SCOPES, description: "Only fixes this near to the place of --like." },
  fixAll: {
    type: "string",
    choices: ["batch", "sequential"],
    description: "Merge all fixes against the same text, or analyse again after each.",
  },
} as const satisfies OptionSpecs;

const OWN_GROUPS: OptionGroups = { "Which fixes": FIX_ALL, ...SHARED_GROUPS };

const run: Command = {
  operands: "WHAT [PATH]...",
  summary: "Run a transform: a built-in name, several joined by commas, or a file.",
  suggest: builtInNames,
  optionsFor: async (invocation) => ({ ...optionsOf(await stepsIn(invocation)), ...OWN_GROUPS }),
  async run(invocation) {
    const steps = await stepsIn(invocation);
    if (steps.length === 0) throw new UserError('Name a transform to run. "codemod list" shows them.');
    const declared = allOf(optionsOf(steps));
    const { operands, given } = parseFlags(invocation.args, { ...declared, ...allOf(OWN_GROUPS) }, "run");
    const [what, ...paths] = operands;
    const { key: keys, like, scope, fixAll } = valuesOf(FIX_ALL, given, "run");
    const request = { steps, options: declaredBy(declared, given), keys, like, scope, fixAll };
    const settings = settingsOf(given, "run");
    return execute({ ...invocation, title: `codemod run ${what}`, request, paths, settings });
  },
};

export default run;

/** The first operand is read before the rest, as it decides which flags exist and which of them take a value. */
async function stepsIn({ args, cwd }: Invocation): Promise<Step[]> {
  const specs = allOf(OWN_GROUPS);
  let isValue = false;
  for (const arg of args) {
    if (isValue || arg === "--") isValue = false;
    else if (!arg.startsWith("-")) return stepsNamed(arg, cwd);
    else {
      const spec = specOf(arg, specs);
      if (!spec)
        throw unknownFlag(arg.replace(/^-+|=.*/g, ""), specs, "run", "A transform's own options follow its name.");
      isValue = spec.type !== "boolean" && !arg.includes("=");
    }
  }
  return [];
}

function optionsOf(steps: readonly Step[]): OptionGroups {
  const groups = steps.map(({ transform: { name, options = {} } }) => {
    const taken = Object.keys(options).find((option) => specOf(`--${option}`, allOf(OWN_GROUPS)));
    if (taken) throw new UserError(`${name} declares --${flagName(taken)}, which "codemod run" has itself. Rename it.`);
    return [`Options of ${name}`, options];
  });
  return Object.fromEntries(groups);
}
