import { commandFor, describeOption, usageOf } from "../src/cli/option-text.ts";
import type { Transform } from "../src/index.ts";
import { loader } from "../src/loader.ts";

/** The manual's page for each built-in, by its path. */
export async function transformPages(): Promise<Map<string, string>> {
  const transforms = await loader.loadBuiltIns();
  return new Map(transforms.map((transform) => [`docs/transforms/${transform.name}.md`, pageOf(transform)]));
}

function pageOf({
  name,
  summary,
  description,
  diagnostics = [],
  styleOptions = [],
  options = {},
  example,
}: Transform): string {
  const code = (language: string, text: string): string =>
    `\`\`\`${language}\n${text.replace(/^\n+/, "").trimEnd()}\n\`\`\``;
  const rows = Object.entries(options).map(
    ([option, spec]) => `| \`${usageOf(option, spec)}\` | ${describeOption(spec).replaceAll("|", "\\|")} |`,
  );
  const sections = [
    "<!-- Made from the transform's own definition by `npm run docs`. -->",
    `# ${name}`,
    summary,
    example && [
      code("csharp Example.cs", example.before),
      code("sh", commandFor(name, example.options)),
      code("csharp = Example.cs", example.after),
    ],
    description?.trim(),
    diagnostics.length > 0 && `Analyzer rules: ${diagnostics.join(", ")}.`,
    styleOptions.length > 0 && `Style options: ${styleOptions.map((option) => `\`${option}\``).join(", ")}.`,
    "[Skips](../skips.md) explains each code, and [the command line](../command-line.md) has the options of every run.",
    rows.length > 0 && ["## Options", ["| option | meaning |", "| --- | --- |", ...rows].join("\n")],
  ];
  return `${sections.flat().filter(Boolean).join("\n\n")}\n`;
}
