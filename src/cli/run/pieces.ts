import { dirname } from "node:path";
import type { FileChange, Outcome } from "../../engine/outcome.ts";
import type { RunRequest } from "../../engine/request.ts";
import { fullKey } from "../../report/report.ts";
import { groupBy, largestFirst } from "../../util/collections.ts";
import { isInside } from "../../workspace/files/paths.ts";
import type { Project } from "../../workspace/model.ts";
import { projectsOfChanges } from "./projects.ts";
import type { Settings } from "./settings.ts";
import { withOnly } from "./subset.ts";

/** A part of a run, on top of the parts before it. */
export interface Piece {
  readonly title: string;
  /** Only the new texts count. */
  readonly changes: readonly FileChange[];
}

/** Splits a run as `--commit` asks. No fix is ever split. */
export async function piecesOf(outcome: Outcome, request: RunRequest, { commit }: Settings): Promise<Piece[]> {
  if (commit === "key") return byKey(outcome, request);
  if (commit === "project") return byProject(outcome);
  return outcome.steps.map((step) => ({ title: `Apply ${step.title}`, changes: step.changes }));
}

async function byKey(outcome: Outcome, request: RunRequest): Promise<Piece[]> {
  const order = request.steps.map(({ transform }) => transform.name);
  const rank = (fixes: Outcome["fixes"]): number => order.indexOf(fixes[0]?.transform ?? "");
  const keys = largestFirst(outcome.fixes, fullKey).sort(([, left], [, right]) => rank(left) - rank(right));
  const pieces: Piece[] = [];
  const texts = new Map<string, string | undefined>();
  for (const [index, [key]] of keys.entries()) {
    const soFar = keys.slice(0, index + 1).flatMap(([, fixes]) => fixes);
    const { changes } = await withOnly(soFar, outcome, request);
    const fresh = changes.filter(({ path, after }) => !texts.has(path) || texts.get(path) !== after);
    for (const { path, after } of fresh) texts.set(path, after);
    pieces.push({ title: `Apply ${key}`, changes: fresh });
  }
  return pieces;
}

/** Projects that one fix ties together share a piece. */
function byProject(outcome: Outcome): Piece[] {
  const what = [...new Set(outcome.fixes.map(({ transform }) => transform))].join(", ");
  const owners = projectsOfChanges(outcome);
  const projects = [...new Set([...owners.values()].flat())].sort(
    (left, right) => right.path.length - left.path.length,
  );
  // A new file has no project yet, but lies in the folder of the one that will take it.
  const ownerOf = (path: string): Project | undefined =>
    owners.get(path)?.[0] ?? projects.find((project) => isInside(dirname(project.path), path));
  const circles = new Map<Project | undefined, Set<Project | undefined>>();
  for (const { path } of outcome.changes) circles.set(ownerOf(path), new Set([ownerOf(path)]));
  for (const fix of outcome.fixes) {
    const touched = [fix, ...fix.edits].flatMap(({ path }) => [...(circles.get(ownerOf(path)) ?? [])]);
    const circle = new Set(touched);
    for (const project of circle) circles.set(project, circle);
  }
  return [...groupBy(outcome.changes, ({ path }) => circles.get(ownerOf(path)))].map(([circle = [], changes]) => ({
    title: `Apply ${what} to ${[...circle].map((project) => project?.name ?? "new files").join(", ")}`,
    changes,
  }));
}
