import { SKIP_CODES, type SkipHelp } from "../src/fixes/api/skip-codes.ts";

const INTRODUCTION = `<!-- Made from src/fixes/api/skip-codes.ts by \`npm run docs\`. -->

# Skips

A site that cannot be [proven](safety.md) is left as it is, and reported with a place, a reason and a code. The wording of a
reason may change; a code keeps its name and its meaning, so scripts can rely on it.

\`--show-skipped\` prints every skip with its source line, and \`--fail-on-skip\` exits 2 if there are any. Where \`rename\` or
\`change-signature\` meets one of these, the whole change is refused and the exit code is 1; \`unproven-mention\` alone refuses nothing.
A transform of your own may add codes.`;

/** The text of docs/skips.md. */
export function skipsPage(): string {
  const sections = Object.entries<Record<string, SkipHelp>>(SKIP_CODES).map(([heading, codes]) => {
    const rows = Object.entries(codes).map(([code, { meaning, remedy }]) => `| \`${code}\` | ${meaning} | ${remedy} |`);
    return [`## ${heading}`, "", "| code | meaning | what to do |", "| --- | --- | --- |", ...rows].join("\n");
  });
  return `${[INTRODUCTION, ...sections].join("\n\n")}\n`;
}
