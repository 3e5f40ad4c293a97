import type { OptionValues } from "../../src/api.ts";

/** In the order in which a pattern is tried. */
export const KINDS = ["attribute", "expression", "type", "statements", "member"] as const;

/** The options that say what matches, which `codemod search` has too. */
export const PATTERN_OPTIONS = {
  pattern: { type: "string", required: true, description: "C# in which $X stands for one node and $$$X for a list." },
  where: {
    type: "list",
    verbatim: true,
    description: "A constraint: 'X: string', 'X: is IDisposable', 'X: constant' or 'X: pure'.",
  },
  using: {
    type: "list",
    description: "A namespace to look names up in. A file that is rewritten gets a using for it.",
  },
  kind: { type: "string", choices: KINDS, description: "How to read a pattern that could be several things." },
} as const;

export const OPTIONS = {
  ...PATTERN_OPTIONS,
  to: {
    type: "string",
    description: "The replacement, with the pattern's placeholders. An empty one removes the match.",
  },
  requires: {
    type: "list",
    description: "A preprocessor symbol, such as NET6_0_OR_GREATER, that every configuration of a site must define.",
  },
  unsafe: { type: "boolean", description: "Also rewrite where code with effects is dropped, repeated or reordered." },
  message: { type: "string", description: "What to report at each site, with placeholders filled in." },
  label: { type: "string", description: "The key of the fixes, for --key and --commit. The pattern by default." },
  find: { type: "boolean", description: "Only find the matches, as `codemod search` does." },
} as const;

export type Options = OptionValues<typeof OPTIONS>;
