import { flagName } from "../../fixes/options.ts";
import type { Example, Transform } from "../../fixes/transform.ts";
import { asLines, printableLines } from "../../report/words.ts";
import { UserError } from "../../text/user-error.ts";
import { defineCommand, EXIT } from "../command.ts";
import { asFlags, describeOption } from "../option-text.ts";
import { out } from "../terminal.ts";
import { builtInNames, stepsNamed } from "../transforms.ts";

export default defineCommand({
  name: "explain",
  operands: "NAME",
  summary: "Show what a transform does, with its options and an example.",
  options: {},
  suggest: builtInNames,
  async run(names, _, { cwd }) {
    if (names.length === 0) throw new UserError('Name a transform to explain. "codemod list" shows them.');
    const steps = await stepsNamed(names.join(","), cwd);
    out.write(steps.map(({ transform }) => explanationOf(transform)).join("\n"));
    return EXIT.done;
  },
});

function explanationOf({ name, summary, description, diagnostics = [], options = {}, example }: Transform): string {
  const flags = Object.entries(options).map(([option, spec]) => {
    const value = spec.type === "boolean" ? "" : " VALUE";
    return `--${flagName(option)}${value}\n    ${describeOption(spec)}`;
  });
  const sections = [
    section(name, summary),
    section("Description", description),
    section("Analyzer rules", diagnostics.join(", ")),
    section("Options", flags.join("\n")),
    ...(example ? exampleSections(name, example) : []),
  ];
  return sections.filter(Boolean).join("\n");
}

function exampleSections(name: string, { before, after, options = {} }: Example): string[] {
  return [section("Before", before), section(`After: ${["codemod run", name, ...asFlags(options)].join(" ")}`, after)];
}

function section(heading: string, body = ""): string {
  if (body === "") return "";
  const lines = printableLines(body.replace(/^\n+/, "").trimEnd()).split("\n");
  return asLines([out.paint.bold(printableLines(heading)), ...lines.map((line) => `  ${line}`.trimEnd())]);
}
