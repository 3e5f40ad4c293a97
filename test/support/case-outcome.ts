import { structuredPatch } from "diff";

/**
 * What a run did, as a case states it: a line for a refusal and for each skip, and a `diff` block for each changed file.
 * Files are texts by name, and `lineBreak` is the line end that needs no mention.
 */
export function describeOutcome({ before, after, skipped, refused }, lineBreak: string): string {
  const names = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  return [
    refused ? "- refused\n" : names.length === 0 ? "- unchanged\n" : "",
    ...skipped.map(({ code, path, line }) => `- skipped: ${code} at ${path}:${line}\n`),
    ...names.sort().map((name) => describeChange(name, before[name], after[name], lineBreak)),
  ].join("");
}

function describeChange(name: string, before: string | undefined, after: string | undefined, lineBreak: string) {
  const [from, to] = [before, after].map((text = "") => visible(text, lineBreak));
  const { hunks } = structuredPatch(name, name, from, to, undefined, undefined, { context: 0 });
  const lines = hunks.flatMap(({ oldStart, lines }) => [`@@ line ${oldStart} @@`, ...lines]);
  if (after === undefined) return `\`\`\`diff ${name} (deleted)\n\`\`\`\n`;
  return [`\`\`\`diff ${name}${before === undefined ? " (new)" : ""}`, ...lines, "```\n"].join("\n");
}

const SIGNS = { "\r\n": "<CRLF>\n", "\n": "<LF>\n", "\r": "<CR>", "\uFEFF": "<BOM>" };

/** Spells out what Markdown would hide: a byte order mark, and any line end other than `lineBreak`. */
function visible(text: string, lineBreak: string): string {
  return text.replace(/\r\n|[\n\r\uFEFF]/g, (found) => (found === lineBreak ? "\n" : SIGNS[found]));
}
