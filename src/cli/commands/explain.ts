import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isRecipe } from "../../engine/loader.ts";
import { type Recipe, readRecipe } from "../../engine/recipes/read.ts";
import type { Step } from "../../engine/request.ts";
import type { Transform } from "../../fixes/api/transform.ts";
import { loader } from "../../loader.ts";
import { asLines, printableLines } from "../../report/words.ts";
import { UserError } from "../../util/user-error.ts";
import { defineCommand, EXIT } from "../command.ts";
import { commandFor, describeOption, usageOf } from "../option-text.ts";
import { out } from "../terminal.ts";
import { builtInNames, stepsNamed } from "../transforms.ts";

export default defineCommand({
  name: "explain",
  operands: "NAME",
  summary: "Show what a transform, a rule or a recipe does, with its options and an example.",
  options: {},
  suggest: builtInNames,
  async run(names, _, { cwd }) {
    if (names.length === 0) throw new UserError('Name a transform to explain. "codemod list" shows them.');
    const sections: string[] = [];
    for (const name of names) sections.push(...(await sectionsOn(name, cwd)));
    out.write(sections.filter(Boolean).join("\n"));
    return EXIT.done;
  },
});

async function sectionsOn(what: string, cwd: string): Promise<string[]> {
  const path = resolve(cwd, what);
  if (isRecipe(path) && existsSync(path)) return recipeSections(await readRecipe(path, loader), what);
  return (await stepsNamed(what, cwd)).flatMap(({ transform }) => transformSections(transform));
}

function transformSections({
  name,
  summary,
  description,
  diagnostics = [],
  styleOptions = [],
  options = {},
  example,
}: Transform): string[] {
  const flags = Object.entries(options).map(
    ([option, spec]) => `${usageOf(option, spec)}\n    ${describeOption(spec)}`,
  );
  return [
    section(name, summary),
    section("Description", description),
    section("Analyzer rules", diagnostics.join(", ")),
    section("Style options", styleOptions.join("\n")),
    section("Options", flags.join("\n")),
    section("Before", example?.before),
    section(`After: ${commandFor(name, example?.options)}`, example?.after),
  ];
}

function recipeSections({ name, description, steps, examples }: Recipe, file: string): string[] {
  return [
    section(name, description ?? commandFor(file)),
    ...steps.map((step, index) => section(`Step ${index + 1}: ${step.title ?? step.transform.name}`, stepText(step))),
    ...examples.flatMap(({ name, before, after }) =>
      before === after
        ? section(`Unchanged: ${name}`, before)
        : [section(`Before: ${name}`, before), section("After", after)],
    ),
  ];
}

/** A rule's label only repeats its title. */
function stepText({ transform, options, include, exclude }: Step): string {
  return commandFor(transform.name, { ...options, label: undefined, include, exclude });
}

function section(heading: string, body = ""): string {
  if (body === "") return "";
  const lines = printableLines(body.replace(/^\n+/, "").trimEnd()).split("\n");
  return asLines([out.paint.bold(printableLines(heading)), ...lines.map((line) => `  ${line}`.trimEnd())]);
}
