import { readFileSync } from "node:fs";
import { isRecipe } from "../engine/loader.ts";
import type { RecipeExample } from "../engine/recipes/read.ts";
import { runInMemory } from "../engine/script.ts";
import { decode } from "../text/encoding.ts";
import { describeDifference } from "./check.ts";
import { pathsUnder } from "./find.ts";

const FILE = "Example.cs";

/** The rules and recipes at or under a path that have examples. Other YAML files, as for CI, are passed over. */
export function findRecipes(path: string): string[] {
  const keyPattern = (key: string): RegExp => new RegExp(`^[ \\t-]*(${key}):`, "m");
  return pathsUnder(path, isRecipe).filter((file) => {
    const { text } = decode(readFileSync(file));
    return ["examples", "pattern|steps"].every((key) => keyPattern(key).test(text));
  });
}

/** Rejects with a `UserError` unless the steps turn `before` into `after`. */
export async function testExample({ steps, before, after, error }: RecipeExample): Promise<void> {
  const everywhere = steps.map((step) => ({ ...step, include: undefined, exclude: undefined }));
  const { files, skipped } = await runInMemory({ steps: everywhere }, { [FILE]: before });
  const result = files[FILE] ?? "";
  if (result === after && !skipped.some(({ code }) => code === "syntax-error")) return;
  const difference =
    result === after ? "The example does not parse." : await describeDifference("The result", after, result);
  throw error([difference, ...skipped.map(({ line, reason }) => `Skipped at line ${line}: ${reason}`)].join("\n"));
}
