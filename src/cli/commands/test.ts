import { relative, resolve } from "node:path";
import { readRecipe } from "../../engine/recipes/read.ts";
import { loader } from "../../loader.ts";
import { count, printable, printableLines } from "../../report/words.ts";
import { checkFixture } from "../../testing/check.ts";
import { findFixtures } from "../../testing/find.ts";
import { findRecipes, testExample } from "../../testing/recipe-examples.ts";
import { UserError } from "../../util/user-error.ts";
import { defineCommand, EXIT } from "../command.ts";
import { givenPaths } from "../given-paths.ts";
import { out } from "../terminal.ts";

type Result = "passed" | "updated" | "failed";

interface Test {
  readonly name: string;
  run(): Promise<Result>;
}

export default defineCommand({
  name: "test",
  operands: "[PATH]...",
  summary: "Run the fixtures of transforms, and the examples in rules and recipes.",
  options: {
    update: { type: "boolean", description: "Make each fixture's result its expected output." },
    transform: {
      type: "string",
      description: "What to run on fixtures that name nothing, in place of the file beside them.",
    },
  },
  async run(paths, { update, transform }, { cwd }) {
    const tests: Test[] = [];
    for (const path of givenPaths(paths, cwd)) {
      for (const fixture of findFixtures(path)) {
        const run = async (): Promise<Result> =>
          (await checkFixture(loader, fixture, { update, transform })).updated ? "updated" : "passed";
        tests.push({ name: relative(cwd, fixture.input), run });
      }
      for (const file of findRecipes(path)) tests.push(...(await examplesIn(resolve(file), cwd)));
    }
    if (tests.length === 0)
      throw new UserError(
        'There is no *.input.cs, *.input folder or rule with examples here. "codemod new NAME" writes one.',
      );
    const results: Result[] = [];
    for (const test of tests) results.push(await report(test));
    const totals = [...new Set(results)].map((kind) => `${results.filter((result) => result === kind).length} ${kind}`);
    out.write(`${count(tests.length, "test")}: ${totals.join(", ")}.\n`);
    return results.includes("failed") ? EXIT.error : EXIT.done;
  },
});

/** A file that cannot be read is one failed test, and keeps no other from running. */
async function examplesIn(path: string, cwd: string): Promise<Test[]> {
  const name = relative(cwd, path);
  try {
    return (await readRecipe(path, loader)).examples.map((example) => ({
      name: `${name}: ${example.name}`,
      run: () => testExample(example).then(() => "passed"),
    }));
  } catch (error) {
    return [{ name, run: () => Promise.reject(error) }];
  }
}

async function report({ name, run }: Test): Promise<Result> {
  const { green, red } = out.paint;
  try {
    const result = await run();
    out.write(`${green(result.padEnd(7))} ${printable(name)}\n`);
    return result;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    out.write(`${red("failed ")} ${printable(name)}\n${printableLines(error.message).replace(/^/gm, "  ")}\n`);
    return "failed";
  }
}
