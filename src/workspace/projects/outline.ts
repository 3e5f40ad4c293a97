import { basename, dirname } from "node:path";
import { isInside, resolveWritten } from "../files/paths.ts";
import { descendantsNamed } from "../files/xml.ts";
import { type Evaluation, isInTarget } from "../msbuild/evaluation.ts";
import { Pattern } from "../msbuild/globs.ts";
import { Items } from "../msbuild/items.ts";
import { assemblyNameOf, type Build, readFolders } from "./build.ts";
import { restsOnSettings } from "./switches.ts";

/** What one evaluation tells of all configurations of a project. It is asked of every project, so it must be cheap. */
export interface Outline {
  /** The folders and files outside which it compiles nothing. Undefined where configurations may differ in that. */
  readonly reach: readonly string[] | undefined;
  /** It has a Compile item that cannot be worked out. */
  readonly mayCompileMore: boolean;
  readonly assemblyName: string;
}

export function readOutline(evaluation: Evaluation): Outline {
  const items = new Items(evaluation);
  const places = placesOf(evaluation.folder, items.possibleIncludes("Compile"), readFolders(evaluation));
  const { dependsOn, doubts } = evaluation.grounds;
  const isInvariant = dependsOn.size === 0 && doubts.length === 0 && !restsOnSettings(evaluation);
  return {
    reach: isInvariant ? places : undefined,
    mayCompileMore: items.unreadable.some((placed) => !isInTarget(placed)),
    assemblyName: assemblyNameOf(evaluation),
  };
}

/** The project's folder, and the places outside it that its source may come from. */
export function placesOf(
  folder: string,
  includes: readonly string[],
  { objectFolder, generatedFolder = folder }: Pick<Build, "objectFolder" | "generatedFolder">,
): string[] {
  const mayLeave = includes.filter((written) => /^[\\/]|:|\.\./.test(written));
  const places = [objectFolder, generatedFolder, ...mayLeave.map((written) => new Pattern(folder, written).base)];
  return [folder, ...places.filter((place) => !isInside(folder, place))];
}

/** Whether a build of the project writes to the file's folder, or has a step that copies to a folder of that name. */
export function mayWrite(evaluation: Evaluation, path: string): boolean {
  const { folder, project } = evaluation;
  const outputs = ["BaseOutputPath", "OutDir"].map((name) => resolveWritten(folder, evaluation.property(name)));
  // Other configurations mostly write beside this one.
  const isOutput = (output: string): boolean => isInside(output, path) || dirname(output) === dirname(dirname(path));
  const steps = ["Copy", "Exec", "PostBuildEvent"].flatMap((name) => descendantsNamed(project.root, name));
  const words = steps.flatMap(({ attributes, text }) =>
    [...Object.values(attributes), text].join(" ").split(/[\\/"\s)]/),
  );
  return isInside(folder, path) || outputs.some(isOutput) || words.includes(basename(dirname(path)));
}
