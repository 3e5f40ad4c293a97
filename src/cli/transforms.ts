import { UnknownTransformError } from "../engine/loader.ts";
import type { Step } from "../engine/request.ts";
import { loader } from "../loader.ts";
import { nearest } from "../util/nearest.ts";
import { correctedPath } from "./given-paths.ts";
import { mistake } from "./mistakes.ts";

export async function builtInNames(): Promise<string[]> {
  return (await loader.loadBuiltIns()).map(({ name }) => name);
}

/** The steps that a name, a list of names or a path stands for. */
export async function stepsNamed(what: string, cwd: string): Promise<Step[]> {
  try {
    return await loader.loadSteps(what, cwd);
  } catch (error) {
    if (!(error instanceof UnknownTransformError)) throw error;
    const isPath = /[./\\]/.test(error.given);
    const meant = isPath ? correctedPath(error.given, cwd) : nearest(error.given, error.known);
    throw mistake(error.message, meant, '"codemod list" shows the transforms.');
  }
}
