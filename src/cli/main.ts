import { recover } from "../engine/apply/index.ts";
import { heapLimit } from "../engine/state/heap-watch.ts";
import { nearest } from "../util/nearest.ts";
import { UserError } from "../util/user-error.ts";
import { EXIT, type ExitCode } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";
import { interruption } from "./interruption.ts";
import { describeError, mistake } from "./mistakes.ts";
import { out, showError, showNote } from "./terminal.ts";

const HELP = ["--help", "-h"];
/** Set for the process that a supervisor starts. */
const SUPERVISED = "CODEMOD_SUPERVISED";
/** In bytes. One large file can fill a smaller heap between two looks at it. */
const ROOMY_HEAP = 1_000_000_000;

export async function main(args: readonly string[], version: string): Promise<number> {
  try {
    if (needsSupervisor(args)) return await (await import("./supervisor.ts")).supervise(SUPERVISED);
    const code = await dispatch(args, version);
    await out.drained();
    if (out.fault) throw new UserError(`The output could not be written: ${out.fault.message}`);
    return interruption.aborted ? EXIT.interrupted : code;
  } catch (error) {
    showError(describeError(error));
    return interruption.aborted ? EXIT.interrupted : EXIT.error;
  }
}

/** A second process costs every run time, and takes the terminal from standard error, so few runs get one. */
function needsSupervisor(args: readonly string[]): boolean {
  const isSupervised = process.env[SUPERVISED] !== undefined;
  delete process.env[SUPERVISED];
  return !isSupervised && heapLimit() < ROOMY_HEAP && !args.includes("--interactive");
}

async function dispatch([name = "help", ...args]: readonly string[], version: string): Promise<ExitCode> {
  if (name === "help" || HELP.includes(name)) {
    if (args[0] !== undefined) return dispatch([...args, "--help"], version);
    out.write(await (await import("./help.ts")).overview());
    return EXIT.done;
  }
  const load = COMMANDS.get(name);
  if (!load) throw await unknownCommand(name);
  const command = (await load()).default;
  const invocation = { args, cwd: process.cwd(), version };
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (!flags.some((flag) => HELP.includes(flag))) {
    if (!command.skipsRecovery) await recover(invocation.cwd, { onNote: showNote });
    return command.run(invocation);
  }
  const groups = await command.optionsFor({ ...invocation, args: args.filter((arg) => !HELP.includes(arg)) });
  out.write(await (await import("./help.ts")).commandHelp(name, command, groups));
  return EXIT.done;
}

async function unknownCommand(name: string): Promise<UserError> {
  const transform = nearest(name, await (await import("./transforms.ts")).builtInNames());
  const meant = nearest(name, [...COMMANDS.keys(), "--help", "--version"]) ?? (transform && `"run ${transform}"`);
  return mistake(`There is no command "${name}".`, meant, '"codemod --help" lists the commands.');
}
