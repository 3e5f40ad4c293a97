import type { OptionSpec } from "../fixes/options.ts";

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
