import { splitList } from "../../util/strings.ts";
import { UserError } from "../../util/user-error.ts";

interface DescribedOption {
  /** Shown by `--help` and `codemod explain`. */
  readonly description: string;
}

export interface BooleanOption extends DescribedOption {
  readonly type: "boolean";
  readonly default?: boolean;
}

export interface StringOption extends DescribedOption {
  readonly type: "string";
  readonly choices?: readonly string[];
  readonly default?: string;
  readonly required?: boolean;
}

/** An option that may be repeated. Commas separate values too, unless it is `verbatim`. */
export interface ListOption extends DescribedOption {
  readonly type: "list";
  readonly choices?: readonly string[];
  readonly default?: readonly string[];
  readonly required?: boolean;
  readonly verbatim?: boolean;
}

export type OptionSpec = BooleanOption | StringOption | ListOption;

/** By name in camel case: `includePublic` is `--include-public` on the command line. */
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

export type OptionValue = boolean | string | readonly string[] | undefined;

/** Options as a user gave them, unchecked, with names in camel case or kebab case. */
export type GivenOptions = Readonly<Record<string, unknown>>;

type ChoiceOf<Spec> = Spec extends { readonly choices: readonly (infer Choice)[] } ? Choice : string;

type ValueOf<Spec extends OptionSpec> = Spec extends BooleanOption
  ? boolean
  : Spec extends ListOption
    ? readonly ChoiceOf<Spec>[]
    : Spec extends { readonly default: string } | { readonly required: true }
      ? ChoiceOf<Spec>
      : ChoiceOf<Spec> | undefined;

/** The checked values of declared options, with defaults filled in. */
export type OptionValues<Specs extends OptionSpecs = OptionSpecs> = {
  readonly [Name in keyof Specs]: ValueOf<Specs[Name]>;
};

/** `includePublic` as `include-public`. */
export function flagName(option: string): string {
  return option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The declared name of an option that is given in either case. */
export function declaredName(specs: OptionSpecs, given: string): string | undefined {
  return Object.keys(specs).find((name) => flagName(name) === flagName(given));
}

/** Checks `given` against what the transform called `owner` declares. */
export function resolveOptions(owner: string, specs: OptionSpecs, given: GivenOptions): OptionValues {
  const values = new Map<string, unknown>();
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const declared = declaredName(specs, name);
    if (declared === undefined) throw unknownOption(owner, specs, name);
    values.set(declared, value);
  }
  const resolve = ([name, spec]: [string, OptionSpec]): [string, OptionValue] => [
    name,
    resolveValue(`${owner}: --${flagName(name)}`, spec, values.get(name)),
  ];
  return Object.fromEntries(Object.entries(specs).map(resolve));
}

function unknownOption(owner: string, specs: OptionSpecs, name: string): UserError {
  const flags = Object.keys(specs).map((known) => `--${flagName(known)}`);
  const known = flags.length > 0 ? `Its options are ${flags.join(", ")}.` : "It takes none.";
  return new UserError(`${owner} has no option --${flagName(name)}. ${known}`);
}

function resolveValue(subject: string, spec: OptionSpec, given: unknown): OptionValue {
  if (spec.type === "boolean") return resolveBoolean(subject, given ?? spec.default ?? false);
  if (given === undefined) {
    if (spec.required) throw new UserError(`${subject} is required. ${spec.description}`);
    return spec.default ?? (spec.type === "list" ? [] : undefined);
  }
  const words = [given].flat().map((value) => resolveWord(subject, value));
  if (spec.type === "string" && words.length !== 1) throw new UserError(`${subject} takes one value.`);
  const values = spec.type === "list" && !spec.verbatim ? words.flatMap((word) => splitList(word, ",")) : words;
  const stray = values.find((value) => spec.choices && !spec.choices.includes(value));
  if (stray !== undefined) throw new UserError(`${subject} takes ${spec.choices?.join(", ")}, not "${stray}".`);
  return spec.type === "list" ? values : values[0];
}

function resolveBoolean(subject: string, value: unknown): boolean {
  if (/^true$/i.test(String(value))) return true;
  if (/^false$/i.test(String(value))) return false;
  throw new UserError(`${subject} is true or false, not ${JSON.stringify(value)}.`);
}

function resolveWord(subject: string, value: unknown): string {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return String(value);
  throw new UserError(`${subject} takes text, not ${JSON.stringify(value)}.`);
}
