import parseArguments from "yargs-parser";
import {
  declaredName,
  flagName,
  type GivenOptions,
  type OptionSpec,
  type OptionSpecs,
  type OptionValues,
  resolveOptions,
} from "../fixes/api/options.ts";
import { nearest } from "../util/nearest.ts";
import { UserError } from "../util/user-error.ts";
import { mistake } from "./mistakes.ts";

export interface Arguments {
  readonly operands: readonly string[];
  /** By declared name. */
  readonly given: GivenOptions;
}

/** A value is text as it was typed: `007` is no number, `a.b` no object, and `-x` no flag where a value is due. */
const LITERALLY = {
  "camel-case-expansion": false,
  "dot-notation": false,
  "nargs-eats-options": true,
  "parse-numbers": false,
  "parse-positional-numbers": false,
  "short-option-groups": false,
};

export function flagsOf(specs: OptionSpecs): string[] {
  return Object.keys(specs).map((name) => `--${flagName(name)}`);
}

/** The option that an argument such as `--key`, `--key=x` or `--no-stat` names. */
export function specOf(argument: string, specs: OptionSpecs): OptionSpec | undefined {
  const flag = /^--([^=]+)/.exec(argument)?.[1] ?? "";
  const name = declaredName(specs, flag) ?? declaredName(specs, flag.replace(/^no-/, ""));
  return name === undefined ? undefined : specs[name];
}

/** Only yargs's parser is used here: the rest of yargs takes as long to load as Node takes to start. */
export function parseFlags(args: readonly string[], specs: OptionSpecs, command: string): Arguments {
  const named = (isWanted: (spec: OptionSpec) => boolean): string[] =>
    Object.entries(specs).flatMap(([name, spec]) => (isWanted(spec) ? flagName(name) : []));
  const takingValues = named(({ type }) => type !== "boolean");
  const { argv, error } = parseArguments.detailed([...args], {
    boolean: named(({ type }) => type === "boolean"),
    string: takingValues,
    // One value for each use, so that a repeatable flag does not swallow the paths after it.
    narg: Object.fromEntries(takingValues.map((flag) => [flag, 1])),
    configuration: LITERALLY,
  });
  const { _: operands, ...values } = argv;
  const given = Object.entries(values).map(([flag, value]) => {
    const name = Object.keys(specs).find((declared) => flagName(declared) === flag);
    if (name === undefined) throw unknownFlag(flag, specs, command);
    return [name, value];
  });
  if (error) throw new UserError(`${args.at(-1)} needs a value.`, { cause: error });
  return { operands: operands.map(String), given: Object.fromEntries(given) };
}

export function unknownFlag(flag: string, specs: OptionSpecs, command: string, advice?: string): UserError {
  const typed = flag.length === 1 ? `-${flag}` : `--${flag}`;
  const meant = nearest(flagName(flag), Object.keys(specs).map(flagName));
  const fallback = advice ?? `"codemod ${command} --help" lists the options.`;
  return mistake(`There is no option ${typed}.`, meant && `--${meant}`, fallback);
}

/** Those of the given options that `specs` declares. */
export function declaredBy(specs: OptionSpecs, given: GivenOptions): GivenOptions {
  return Object.fromEntries(Object.entries(given).filter(([name]) => Object.hasOwn(specs, name)));
}

/** Checked, and with their defaults. */
export function valuesOf<Specs extends OptionSpecs>(
  specs: Specs,
  given: GivenOptions,
  command: string,
): OptionValues<Specs> {
  return resolveOptions(command, specs, declaredBy(specs, given)) as OptionValues<Specs>;
}

export function positiveNumber(flag: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(value)) throw new UserError(`${flag} takes a whole number from 1, not "${value}".`);
  return Number(value);
}
