import type { OptionSpec } from "../fixes/api/options.ts";

export const FORMAT = {
  type: "string",
  choices: ["text", "json"],
  default: "text",
  description: "What to print.",
} as const satisfies OptionSpec;

export const DEFINE = {
  type: "list",
  description: "A preprocessor symbol to define.",
} as const satisfies OptionSpec;
