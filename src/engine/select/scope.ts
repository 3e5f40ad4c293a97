import { type Location, locationOf } from "../../fixes/api/fix.ts";
import { isBaseTypeDeclaration, isMemberDeclaration, type Node } from "../../syntax/index.ts";
import { UserError } from "../../util/user-error.ts";
import type { AppliedFix } from "../outcome.ts";
import type { Scope } from "../request.ts";
import type { WorkingCopy } from "../state/working-copy.ts";

/** The part of the repository that a scope stands for. What is absent sets no bound. */
export interface Bounds {
  readonly files?: ReadonlySet<string>;
  readonly within?: readonly Location[];
}

/** The fix that the user points at: the innermost around the place, or else the nearest on its line. */
export function fixAt(workingCopy: WorkingCopy, place: Location, fixes: readonly AppliedFix[]): AppliedFix {
  const { line } = workingCopy.placeOf(place);
  const distanceOf = ({ span }: AppliedFix): number =>
    Math.max(0, span.start - place.start, place.start - span.end + 1);
  const sizeOf = ({ span }: AppliedFix): number => span.end - span.start;
  const [fix] = fixes
    .filter((each) => each.path === place.path && (each.line === line || distanceOf(each) === 0))
    .sort((left, right) => distanceOf(left) - distanceOf(right) || sizeOf(left) - sizeOf(right));
  if (fix) return fix;
  throw new UserError(`There is no fix at ${workingCopy.describe(place)}. --list-keys shows a place for each key.`);
}

export function boundsOf(workingCopy: WorkingCopy, scope: Scope, at: Location): Bounds {
  const { workspace } = workingCopy;
  if (scope === "solution") return {};
  if (scope === "file") return { files: new Set([at.path]) };
  if (scope === "project") {
    const configurations = workspace.projectsOf(at.path).flatMap((project) => project.configurations);
    return { files: new Set(configurations.flatMap(({ files }) => files)) };
  }
  const isScope = scope === "type" ? isBaseTypeDeclaration : isMemberDeclaration;
  const within = workingCopy.solution.models(at.path).flatMap((model) => {
    const node: Node = model.tree.nodeAt(at);
    const declaration = [node, ...node.ancestors()].find(isScope);
    if (!declaration) return [];
    const parts = scope === "type" ? (model.declaredSymbolOf(declaration)?.declarations ?? []) : [];
    return [locationOf(at.path, declaration), ...parts.map(({ path, node }) => locationOf(path, node))];
  });
  if (within.length === 0) throw new UserError(`${workingCopy.describe(at)} is not inside a ${scope}.`);
  return { files: new Set(within.map(({ path }) => path)), within };
}
