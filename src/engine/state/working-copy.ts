import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import type { FileOperations, Location } from "../../fixes/api/fix.ts";
import { History } from "../../fixes/edits/history.ts";
import { compareText } from "../../fixes/edits/merge.ts";
import { Solution } from "../../semantics/index.ts";
import type { TextEdit } from "../../text/edits.ts";
import type { Encoding } from "../../text/encoding.ts";
import { LineMap } from "../../text/lines.ts";
import { cached } from "../../util/caches.ts";
import { DiskCache } from "../../workspace/files/disk-cache.ts";
import { openWorkspace } from "../../workspace/index.ts";
import type { Workspace } from "../../workspace/model.ts";
import type { FileChange, Place } from "../outcome.ts";
import type { RunRequest } from "../request.ts";
import { HeapWatch } from "./heap-watch.ts";

/** What a thread needs to see the repository as every other does. */
export type Setup = Pick<
  RunRequest,
  "cwd" | "paths" | "defines" | "files" | "texts" | "withoutSharing" | "cacheFolder"
>;

/** By path, sorted edits that fit together. */
export type EditsByPath = ReadonlyMap<string, readonly TextEdit[]>;

/** By path, the files that a run has touched so far. */
export type Snapshot = ReadonlyMap<string, Pick<FileChange, "after" | "encoding">>;

const NEW_FILE_ENCODING: Encoding = { name: "utf-8", hasMark: false };

/**
 * The repository with a run's edits, in memory. A file goes by its first path throughout, even if it is renamed, and
 * a new file is not analysed.
 */
export class WorkingCopy {
  readonly workspace: Workspace;
  readonly cwd: string;
  readonly cache: DiskCache | undefined;
  /** Every batch of edits so far, for other threads to catch up by. */
  readonly log: EditsByPath[] = [];
  private current: Solution;
  private readonly heap = new HeapWatch();
  private readonly overrides: ReadonlyMap<string, string>;
  private readonly histories = new Map<string, History>();

  private readonly created = new Map<string, string>();
  private readonly newPaths = new Map<string, string>();
  private readonly lineMaps = new Map<string, LineMap>();

  /** @param unedited A working copy of the same setup with no edits, whose workspace and analysis this one starts from. */
  constructor(
    readonly setup: Setup,
    unedited?: WorkingCopy,
  ) {
    const { cwd, paths = [], defines, files, texts = new Map<string, string>() } = setup;
    this.cache = setup.cacheFolder === undefined ? undefined : new DiskCache(setup.cacheFolder);
    this.workspace = unedited?.workspace ?? openWorkspace({ cwd, paths, defines, files, cache: this.cache });
    this.cwd = this.followLinks(resolve(cwd));
    this.overrides = new Map([...texts].map(([path, text]) => [this.resolve(path), text]));
    this.current = unedited?.solution ?? this.freshSolution();
  }

  get solution(): Solution {
    return this.current;
  }

  /** Starts the analysis afresh: to free its memory, or because a stack overflow may have left its caches half filled. */
  forgetAnalysis(): void {
    this.current = this.freshSolution();
  }

  /** Forgets the analysis, and the texts that can be had again, if they have come to take much memory. */
  makeRoom(): void {
    if (!this.heap.isFull()) return;
    this.workspace.forgetTexts();
    for (const history of this.histories.values()) history.forgetText();
    this.lineMaps.clear();
    this.forgetAnalysis();
  }

  historyOf(path: string): History {
    return this.histories.get(path) ?? new History(() => this.overrides.get(path) ?? this.workspace.read(path).text);
  }

  edit(edits: EditsByPath): void {
    if (edits.size === 0) return;
    for (const [path, own] of edits) this.histories.set(path, this.historyOf(path).after(own));
    this.current = this.current.withLateTexts(this.lateTextsOf(edits.keys()));
    this.log.push(edits);
  }

  /** The paths must be absolute. */
  operate({ creates = [], renames = [] }: FileOperations): void {
    for (const { path, text } of creates) this.created.set(path, text);
    for (const { from, to } of renames) this.newPaths.set(from, to);
  }

  /** A path that the user gave, as the workspace calls the file. */
  resolve(given: string): string {
    return this.followLinks(resolve(this.cwd, given));
  }

  /** Where an absolute path leads. It need not exist. */
  followLinks(path: string): string {
    const folder = dirname(path);
    if (this.setup.files || folder === path) return path;
    return existsSync(path) ? realpathSync.native(path) : join(this.followLinks(folder), basename(path));
  }

  /** Whether the path is or was in use. */
  isTaken(path: string): boolean {
    const existed = this.setup.files ? this.setup.files.has(path) : existsSync(path);
    return existed || this.created.has(path) || [...this.newPaths.values()].includes(path);
  }

  originalOf(at: Location): Location {
    return { path: at.path, ...(this.histories.get(at.path)?.originalOf(at) ?? { start: at.start, end: at.end }) };
  }

  /** The line and column of a location in the original text. */
  placeOf({ path, start }: Location): Place {
    const lines = cached(this.lineMaps, path, () => new LineMap(this.historyOf(path).original));
    return { path, ...lines.positionOf(start) };
  }

  /** `path(line,column)` for a location in the original text. */
  describe(original: Location): string {
    const { path, line, column } = this.placeOf(original);
    return `${this.nameOf(path)}(${line},${column})`;
  }

  /** A path as messages give it. */
  nameOf(path: string): string {
    return relative(this.cwd, path);
  }

  snapshot(): Snapshot {
    const files = new Map<string, Pick<FileChange, "after" | "encoding">>();
    for (const path of new Set([...this.histories.keys(), ...this.newPaths.keys()])) {
      const { encoding } = this.workspace.read(path);
      files.set(path, { after: undefined, encoding });
      files.set(this.newPaths.get(path) ?? path, { after: this.historyOf(path).text, encoding });
    }
    for (const [path, after] of this.created) files.set(path, { after, encoding: NEW_FILE_ENCODING });
    return files;
  }

  /** What differs from an earlier snapshot, sorted by path. The empty snapshot is the start of the run. */
  changesSince(earlier: Snapshot): FileChange[] {
    const now = this.snapshot();
    const gone = [...earlier].filter(([path]) => !now.has(path));
    const originalText = (path: string): string | undefined =>
      this.histories.has(path) || this.newPaths.has(path) ? this.historyOf(path).original : undefined;
    return [...now, ...gone.map(([path, file]) => [path, { ...file, after: undefined }] as const)]
      .map(([path, file]) => ({
        path,
        before: earlier.has(path) ? earlier.get(path)?.after : originalText(path),
        ...file,
      }))
      .filter(({ before, after }) => before !== after)
      .sort((left, right) => compareText(left.path, right.path));
  }

  private freshSolution(): Solution {
    const { withoutSharing = process.env.CODEMOD_NO_SHARING === "1" } = this.setup;
    return (withoutSharing ? Solution.withoutSharing(this.workspace) : new Solution(this.workspace)).withLateTexts(
      this.lateTextsOf([...this.overrides.keys(), ...this.histories.keys()]),
    );
  }

  private lateTextsOf(paths: Iterable<string>): Map<string, () => string> {
    const histories = [...paths].map((path) => [path, this.historyOf(path)] as const);
    return new Map(histories.map(([path, history]) => [path, () => history.text]));
  }
}
