import { type Location, locationOf } from "../../fixes/api/fix.ts";
import { inConfiguration } from "../../fixes/verify/agreement.ts";
import type { Solution } from "../../semantics/index.ts";
import { UserError } from "../../util/user-error.ts";
import { isCSharpSource } from "../../workspace/csharp-files.ts";
import type { Job } from "./job.ts";

export interface SyntaxDiagnostic {
  readonly at: Location;
  readonly message: string;
}

export function isCSharp(path: string): boolean {
  return path.toLowerCase().endsWith(".cs");
}

/** The first syntax error of a file in any of its configurations. */
export function firstSyntaxError(solution: Solution, path: string): SyntaxDiagnostic | undefined {
  if (!isCSharpSource(solution.workspace, path)) return undefined;
  for (const [index, { tree, configuration }] of solution.models(path).entries()) {
    const [error] = tree.errors;
    if (error === undefined) continue;
    const message = index === 0 ? error.message : inConfiguration(error.message, configuration.label);
    return { at: locationOf(path, error), message };
  }
  return undefined;
}

/** For a file that parsed until the job edited it. */
export function brokenByEdits({ transforms, workingCopy }: Job, { at, message }: SyntaxDiagnostic): UserError {
  const place = workingCopy.describe(workingCopy.originalOf(at));
  const culprit = transforms.length === 1 ? transforms[0]?.name : "The fixes";
  return new UserError(`${culprit} would leave a syntax error at ${place}, so nothing was changed: ${message}`);
}
