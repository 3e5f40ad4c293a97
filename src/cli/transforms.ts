import { loadBuiltIns, loadSteps, UnknownTransformError } from "../engine/load.ts";
import type { Step } from "../engine/request.ts";
import { nearest } from "../text/nearest.ts";
import { correctedPath } from "./given-paths.ts";
import { mistake } from "./mistakes.ts";

export async function builtInNames(): Promise<string[]> {
  return (await loadBuiltIns()).map(({ name }) => name);
}

/** The steps that a name, a list of names or a path stands for. */
export async function stepsNamed(what: string, cwd: string): Promise<Step[]> {
  try {
    return await loadSteps(what, cwd);
  } catch (error) {
    if (!(error instanceof UnknownTransformError)) throw error;
    const isPath = /[./\\]/.test(error.given);
    const meant = isPath ? correctedPath(error.given, cwd) : nearest(error.given, error.known);
    throw mistake(error.message, meant, '"codemod list" shows the transforms.');
  }
}
