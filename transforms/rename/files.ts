import { basename, dirname, join, resolve } from "node:path";
import picomatch from "picomatch";
import type { Codebase, FileEdit, Location, ProposedSkip } from "../../src/api.ts";
import type { Group } from "./group.ts";

interface Move {
  readonly from: string;
  readonly to: string;
}

export interface FileChanges {
  readonly renames: readonly Move[];
  /** To the project files that list them. */
  readonly edits: readonly FileEdit[];
  readonly skips: readonly ProposedSkip[];
}

/** One of the paths in an item of a project file. */
interface Entry extends Location {
  /** With forward slashes, and empty where the folder is not told. */
  readonly folder: string;
  readonly isLabel: boolean;
}

const PROJECT_FILES = [".csproj", ".projitems", ".props", ".targets"];
const ITEM_PATHS = /\b(Include|Exclude|Remove|Update|Link|DependentUpon)\s*(?:=\s*"([^"]*)|=\s*'([^']*)|>([^<]*))/g;

/** Renames each file that declares a renamed type and starts with its name, such as Cart.cs and Cart.Totals.cs. */
export function fileChangesFor(
  codebase: Codebase,
  groups: readonly Group[],
  note: (text: string) => void,
): FileChanges {
  const renames = groups.flatMap((group) => {
    const moves = movesFor(group);
    if (moves.length === 0 && group.symbol.kind === "type")
      note(`No file of ${group.from} is named after it, so none is renamed.`);
    return moves;
  });
  if (!groups.some(({ symbol }) => symbol.kind === "type")) note("--rename-file has no effect, as no type is renamed.");
  const changes = renames.flatMap((move) =>
    codebase.filesMentioning("", { endings: PROJECT_FILES }).flatMap((path) => itemChanges(codebase, path, move)),
  );
  return {
    renames,
    edits: changes.filter((change) => "text" in change),
    skips: changes.filter((change) => "code" in change),
  };
}

function movesFor({ symbol, sites, from, to }: Group): Move[] {
  const paths = new Set(
    sites.filter(({ kind }) => kind === "declaration" && symbol.kind === "type").map(({ path }) => path),
  );
  return [...paths]
    .filter((path) => basename(path).split(/[.`{]/)[0] === from)
    .map((path) => ({ from: path, to: join(dirname(path), to + basename(path).slice(from.length)) }));
}

/** An item that names the file follows it. One whose pattern would take the file in or leave it out gives a skip. */
function itemChanges(codebase: Codebase, path: string, move: Move): (FileEdit | ProposedSkip)[] {
  const text = codebase.textOf(path);
  const isCompiler = codebase.projectsOf(move.from).some((project) => project.path === path);
  return entriesOf(path, text).flatMap((entry): (FileEdit | ProposedSkip)[] => {
    const { start, end, folder, isLabel } = entry;
    const pattern = text.slice(start, end);
    const [matchesOld, matchesNew] = [move.from, move.to].map((file) =>
      picomatch.isMatch(basename(file), pattern, { nocase: true }),
    );
    if (matchesOld === matchesNew) return [];
    const isPlain = !/[*?$@%]/.test(folder);
    const isSameFolder = resolve(dirname(path), folder).toLowerCase() === dirname(move.from).toLowerCase();
    if (isLabel ? !isCompiler || !matchesOld : isPlain && !isSameFolder) return [];
    if (matchesOld && (isPlain || isLabel) && !/[*?]/.test(pattern))
      return [{ path, start, end, text: basename(move.to) }];
    const reason = `This item may treat ${basename(move.from)} and ${basename(move.to)} differently. Change it by hand, or leave out --rename-file.`;
    return [{ at: entry, code: "project-item", reason }];
  });
}

/** The span of each is that of its file name. */
function entriesOf(path: string, text: string): Entry[] {
  return [...text.matchAll(ITEM_PATHS)].flatMap(({ 0: whole, 1: key, 2: double, 3: single, 4: content, index }) => {
    const list = double ?? single ?? content ?? "";
    const base = index + whole.length - list.length;
    return Array.from(
      list.matchAll(/(?=[^;\s])((?:[^;]*[\\/)])?)([^;\\/)]*[^;\\/)\s])/g),
      ({ 1: folder = "", 2: name = "", index: offset }) => {
        const start = base + offset + folder.length;
        const own = folder.replace(/^\$\(MSBuildThisFileDirectory\)[\\/]?/, "").replaceAll("\\", "/");
        return {
          path,
          start,
          end: start + name.length,
          folder: own,
          isLabel: key === "Link" || key === "DependentUpon",
        };
      },
    );
  });
}
