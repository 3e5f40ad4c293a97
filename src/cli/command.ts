import type { OptionSpecs, OptionValues } from "../fixes/api/options.ts";
import { parseFlags, valuesOf } from "./flags.ts";

export const EXIT = { done: 0, error: 1, checkFailed: 2, interrupted: 130 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface Invocation {
  /** What follows the command's name. */
  readonly args: readonly string[];
  readonly cwd: string;
  readonly version: string;
}

/** Options under the headings that `--help` gives them. */
export type OptionGroups = Readonly<Record<string, OptionSpecs>>;

export interface Command {
  /** Such as `[PATH]...`. */
  readonly operands: string;
  readonly summary: string;
  /** The options, which may depend on the arguments so far. */
  optionsFor(invocation: Invocation): Promise<OptionGroups>;
  /** What shell completion offers for the first operand, in place of file names. */
  readonly suggest?: () => Promise<readonly string[]>;
  /** Any other command starts by taking back a run that was cut short. */
  readonly skipsRecovery?: boolean;
  run(invocation: Invocation): Promise<ExitCode>;
}

export interface Definition<Specs extends OptionSpecs> extends Omit<Command, "optionsFor" | "run"> {
  readonly name: string;
  readonly options: Specs;
  run(operands: readonly string[], options: OptionValues<Specs>, invocation: Invocation): Promise<ExitCode>;
}

/** A command whose options are always the same. */
export function defineCommand<const Specs extends OptionSpecs>(definition: Definition<Specs>): Command {
  const { name, options, run, ...description } = definition;
  return {
    ...description,
    optionsFor: async () => ({ Options: options }),
    run(invocation) {
      const { operands, given } = parseFlags(invocation.args, options, name);
      return run(operands, valuesOf(options, given, name), invocation);
    },
  };
}

export function allOf(groups: OptionGroups): OptionSpecs {
  return Object.fromEntries(Object.values(groups).flatMap((specs) => Object.entries(specs)));
}
