import type { OptionSpec } from "../fixes/options.ts";
import { flagName, type GivenOptions } from "../fixes/options.ts";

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

/** Options as they are typed in a POSIX shell. */
export function asFlags(options: GivenOptions): string[] {
  const quoted = (word: string): string => (/^[\w.,:/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  return Object.entries(options).flatMap(([name, values]) =>
    [values].flat().map((value) => {
      if (typeof value === "boolean") return `--${value ? "" : "no-"}${flagName(name)}`;
      return `--${flagName(name)} ${quoted(String(value))}`;
    }),
  );
}
