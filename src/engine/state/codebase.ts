import type { Codebase } from "../../fixes/api/codebase.ts";
import type { Location } from "../../fixes/api/fix.ts";
import type { History } from "../../fixes/edits/history.ts";
import { groupByPath, normalizeEdits } from "../../fixes/edits/merge.ts";
import { searchableTextsOf, searchFor } from "../../fixes/filter/mentions.ts";
import { familyOf, type Solution } from "../../semantics/index.ts";
import { LineMap } from "../../text/lines.ts";
import { cached } from "../../util/caches.ts";
import { UserError } from "../../util/user-error.ts";
import { firstSyntaxError } from "../steps/syntax-errors.ts";
import type { WorkingCopy } from "./working-copy.ts";

/** The working copy as a transform sees it. `onModels` is told of each file that is analysed. */
export function codebaseOf(
  workingCopy: WorkingCopy,
  targets: readonly string[],
  onModels?: (path: string) => void,
  current: Solution = workingCopy.solution,
): Codebase {
  const { workspace } = workingCopy;
  const targetSet = new Set(targets);

  /** `tried` holds the files that `withEdits` has changed. */
  function view(solution: Solution, tried: ReadonlyMap<string, History>): Codebase {
    const historyOf = (path: string): History => tried.get(path) ?? workingCopy.historyOf(path);
    const textOf = (path: string): string => solution.textOf(path);
    const searches = new Map<string, readonly string[]>();
    const searchable = new Map<string, readonly string[]>();
    return {
      root: workspace.root,
      targets,
      get projects() {
        return workspace.projects;
      },
      solution,
      textOf,
      filesMentioning: (words, { endings = [".cs"], ignoreCase = false } = {}) =>
        cached(searches, JSON.stringify([words, endings, ignoreCase]), () => {
          const holdsWord = searchFor([words].flat(), ignoreCase);
          return workspace
            .filesEndingIn(...endings)
            .filter((path) => cached(searchable, path, () => searchableTextsOf(textOf(path))).some(holdsWord));
        }),
      models(path) {
        onModels?.(path);
        return solution.models(path);
      },
      release: (path) => solution.release(path),
      familyOf: (member) => familyOf(solution, member),
      projectsOf: (path) => workspace.projectsOf(path),
      settingsOf: (path) => workspace.settingsOf(path),
      isGenerated: (path) => workspace.isGenerated(path),
      isIgnored: (path) => workspace.isIgnored(path),
      isTarget: (path) => targetSet.has(path),
      hasSyntaxErrors: (path) => firstSyntaxError(solution, path) !== undefined,
      withEdits(edits) {
        const edited = [...groupByPath(edits)].map(
          ([path, own]) => [path, historyOf(path).after(normalizeEdits(textOf(path), own))] as const,
        );
        const texts = new Map(edited.map(([path, { text }]) => [path, text]));
        return view(solution.withTexts(texts), new Map([...tried, ...edited]));
      },
      placeOf: (at) => workingCopy.describe({ path: at.path, ...historyOf(at.path).originalOf(at) }),
      resolve: (path) => workingCopy.resolve(path),
      locate: (place) => locate(workingCopy, place, textOf),
    };
  }
  return view(current, new Map());
}

function locate(workingCopy: WorkingCopy, place: string, textOf: (path: string) => string): Location {
  const [, file, line, column] = /^(.+):(\d+):(\d+)$/.exec(place) ?? [];
  if (file === undefined) throw new UserError(`"${place}" is not a place. Write it as FILE:LINE:COLUMN.`);
  const path = workingCopy.resolve(file);
  if (!workingCopy.isTaken(path)) throw new UserError(`${file}: there is no such file.`);
  const start = new LineMap(textOf(path)).offsetOf({ line: Number(line), column: Number(column) });
  if (start === undefined) throw new UserError(`${file} has no line ${line} with a column ${column}.`);
  return { path, start, end: start };
}
