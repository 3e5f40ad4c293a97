import { stepsForRules } from "../../engine/select/rules.ts";
import type { GivenOptions, OptionSpecs } from "../../fixes/api/options.ts";
import type { Transform } from "../../fixes/api/transform.ts";
import { loader } from "../../loader.ts";
import { UserError } from "../../util/user-error.ts";
import { allOf, type Command, type OptionGroups } from "../command.ts";
import { parseFlags, valuesOf } from "../flags.ts";
import { execute } from "../run/execute.ts";
import { SHARED_GROUPS, settingsOf } from "../run/settings.ts";
import { showNote } from "../terminal.ts";

const DOTNET_FORMAT = {
  diagnostics: { type: "list", description: 'Only these rules. "codemod list" shows which there are.' },
  excludeDiagnostics: { type: "list", description: "Not these rules." },
  severity: {
    type: "string",
    choices: ["hidden", "info", "warn", "error"],
    default: "warn",
    description: "The least severity that is fixed.",
  },
  verifyNoChanges: { type: "boolean", description: "The same as --check." },
  report: { type: "string", description: "Write format-report.json to this folder, or to this .json file." },
  restore: { type: "boolean", description: "Without effect, as is --no-restore: nothing is ever restored." },
} as const satisfies OptionSpecs;

const OWN = {
  includePublic: { type: "boolean", description: "Let naming rules rename what other assemblies can see." },
  plugin: {
    type: "list",
    description: "A transform of your own, by path or package, to run for the rules in its `diagnostics`.",
  },
} as const satisfies OptionSpecs;

const GROUPS: OptionGroups = { "As in dotnet format": DOTNET_FORMAT, "Not in dotnet format": OWN, ...SHARED_GROUPS };

/** `dotnet format` takes the values of these after one flag, with spaces between. */
const SPACED_LISTS = ["--diagnostics", "--exclude-diagnostics", "--include", "--exclude"];

const fix: Command = {
  operands: "[PATH]...",
  summary: "Apply what .editorconfig asks for, as `dotnet format style` does.",
  optionsFor: async () => GROUPS,
  async run(invocation) {
    const { operands: paths, given } = parseFlags(repeatFlags(invocation.args), allOf(GROUPS), "fix");
    const { diagnostics, excludeDiagnostics, severity, verifyNoChanges, report } = valuesOf(
      DOTNET_FORMAT,
      given,
      "fix",
    );
    const transforms = [...(await loader.loadBuiltIns()), ...(await pluginsIn(given, invocation.cwd))];
    const [only, except] = [idsIn(diagnostics), idsIn(excludeDiagnostics)];
    const steps = stepsForRules(transforms, chooseRules(transforms, only, except));
    const takesIt = steps.some(({ transform }) => transform.options?.includePublic);
    const options = takesIt && valuesOf(OWN, given, "fix").includePublic ? { includePublic: true } : {};
    const request = { steps, options, diagnostics: { severity, only, except } };
    const settings = settingsOf(verifyNoChanges ? { ...given, check: true } : given, "fix");
    return execute({ ...invocation, title: "codemod fix", request, paths, settings, dotnetReport: report });
  },
};

export default fix;

/** `--include a b` as `--include a --include b`. */
function repeatFlags(args: readonly string[]): string[] {
  let list: string | undefined;
  return args.flatMap((arg, index) => {
    if (/^-./.test(arg)) list = SPACED_LISTS.find((flag) => flag === arg);
    else if (list && args[index - 1] !== list) return [list, arg];
    return arg;
  });
}

async function pluginsIn(given: GivenOptions, cwd: string): Promise<Transform[]> {
  const plugins: Transform[] = [];
  for (const specifier of valuesOf(OWN, given, "fix").plugin) {
    const plugin = await loader.loadTransform(specifier, cwd);
    if (!plugin.diagnostics?.length)
      throw new UserError(`${specifier} has no \`diagnostics\`, so no setting can ask for it. Use "codemod run".`);
    plugins.push(plugin);
  }
  return plugins;
}

function idsIn(lists: readonly string[]): string[] {
  return lists.flatMap((list) => list.toUpperCase().split(/\s+/));
}

function chooseRules(
  transforms: readonly Transform[],
  asked: readonly string[],
  excluded: readonly string[],
): string[] {
  const rules = transforms.flatMap(({ diagnostics = [] }) => diagnostics.map((rule) => rule.toUpperCase())).sort();
  const wanted = (asked.length > 0 ? asked : rules).filter((rule) => !excluded.includes(rule));
  const [known, missing] = [wanted.filter((id) => rules.includes(id)), wanted.filter((id) => !rules.includes(id))];
  const lack = `There is no fix for ${missing.join(", ")}. "codemod list" shows the rules.`;
  if (known.length === 0) throw new UserError(missing.length > 0 ? lack : "--exclude-diagnostics leaves no rule.");
  if (missing.length > 0) showNote(lack);
  return known;
}
