import { flagName, type GivenOptions, type OptionSpec } from "../fixes/api/options.ts";

/** An option's description, with what its declaration says besides. */
export function describeOption(spec: OptionSpec): string {
  if (spec.type === "boolean") return spec.default ? `${spec.description} On by default.` : spec.description;
  const fallback = [spec.default ?? []].flat().join(", ");
  const sentences = [
    spec.description,
    spec.choices && `Values: ${spec.choices.join(", ")}.`,
    fallback && `Default: ${fallback}.`,
    spec.type === "list" && "Repeatable.",
    spec.required && "Required.",
  ];
  return sentences.filter(Boolean).join(" ");
}

/** Such as `--to VALUE`. */
export function usageOf(option: string, { type }: OptionSpec): string {
  return `--${flagName(option)}${type === "boolean" ? "" : " VALUE"}`;
}

/** The command that runs a transform with these options, as it is typed in a POSIX shell. */
export function commandFor(name: string, options: GivenOptions = {}): string {
  return ["codemod run", name, ...asFlags(options)].join(" ");
}

function asFlags(options: GivenOptions): string[] {
  const quoted = (word: string): string => (/^[\w.,:/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  return Object.entries(options).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => {
      if (typeof value === "boolean") return `--${value ? "" : "no-"}${flagName(name)}`;
      return `--${flagName(name)} ${quoted(String(value))}`;
    }),
  );
}
