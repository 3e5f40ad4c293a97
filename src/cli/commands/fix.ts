import type { Step } from "../../engine/request.ts";
import type { GivenOptions, OptionSpecs } from "../../fixes/api/options.ts";
import { loader } from "../../loader.ts";
import { UserError } from "../../util/user-error.ts";
import { allOf, type Command, type OptionGroups } from "../command.ts";
import { parseFlags, valuesOf } from "../flags.ts";
import { execute } from "../run/execute.ts";
import { SHARED_GROUPS, settingsOf } from "../run/settings.ts";
import { showNote } from "../terminal.ts";

/** In the order in which they run: a declaration's type is settled before `new()` leans on it, and names come last. */
const FIXERS: readonly { name: string; rules: readonly string[]; options?: GivenOptions }[] = [
  { name: "use-var", rules: ["IDE0007"] },
  { name: "use-explicit-type", rules: ["IDE0008"] },
  { name: "target-typed-new", rules: ["IDE0090"], options: { positions: "ide" } },
  { name: "qualify-this", rules: ["IDE0009"] },
  { name: "simplify-names", rules: ["IDE0001", "IDE0002", "IDE0003"] },
];
const RULES = FIXERS.flatMap(({ rules }) => rules).sort();

const DOTNET_FORMAT = {
  diagnostics: { type: "list", description: `Only these rules, of ${RULES.join(", ")}.` },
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

const GROUPS: OptionGroups = { "As in dotnet format": DOTNET_FORMAT, ...SHARED_GROUPS };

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
    const only = chooseRules(diagnostics, excludeDiagnostics);
    const request = { steps: await stepsFor(only, invocation.cwd), diagnostics: { severity, only } };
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

function chooseRules(asked: readonly string[], excluded: readonly string[]): string[] {
  const idsIn = (lists: readonly string[]): string[] => lists.flatMap((list) => list.toUpperCase().split(/\s+/));
  const wanted = (asked.length > 0 ? idsIn(asked) : RULES).filter((rule) => !idsIn(excluded).includes(rule));
  const [known, missing] = [wanted.filter((id) => RULES.includes(id)), wanted.filter((id) => !RULES.includes(id))];
  const lack = `There is no fix for ${missing.join(", ")}. The rules are ${RULES.join(", ")}.`;
  if (known.length === 0) throw new UserError(missing.length > 0 ? lack : "--exclude-diagnostics leaves no rule.");
  if (missing.length > 0) showNote(lack);
  return known;
}

function stepsFor(wanted: readonly string[], cwd: string): Promise<Step[]> {
  const fixers = FIXERS.filter(({ rules }) => rules.some((rule) => wanted.includes(rule)));
  return Promise.all(
    fixers.map(async ({ name, options }) => ({ transform: await loader.loadTransform(name, cwd), options })),
  );
}
