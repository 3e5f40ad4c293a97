import type { Family, MemberSymbol, SemanticModel, Solution } from "../../semantics/index.ts";
import type { Project } from "../../workspace/model.ts";
import type { FileEdit, Location } from "./fix.ts";

/** The whole repository at one moment, with the edits of earlier steps. Paths are absolute. */
export interface Codebase {
  /** The repository's top folder. */
  readonly root: string;
  /** The C# files where fixes may start, sorted. */
  readonly targets: readonly string[];
  readonly projects: readonly Project[];
  /** @internal */
  readonly solution: Solution;
  /**
   * The files, generated and ignored ones too, whose text may hold one of the words, even if spelt with escapes. Sorted.
   * `endings` is `[".cs"]` unless given.
   */
  filesMentioning(
    words: string | readonly string[],
    options?: { readonly endings?: readonly string[]; readonly ignoreCase?: boolean },
  ): readonly string[];
  /** The text of any file, C# or not. */
  textOf(path: string): string;
  /** One for each configuration of a C# file that can differ. */
  models(path: string): readonly SemanticModel[];
  /** Frees what was parsed and bound in a file. Call it as you leave each of very many files. */
  release(path: string): void;
  /** The members that override or implement each other with this one, in every C# project and configuration. */
  familyOf(member: MemberSymbol): Family;
  projectsOf(path: string): readonly Project[];
  /** The file's .editorconfig settings, with keys in lower case. */
  settingsOf(path: string): ReadonlyMap<string, string>;
  isGenerated(path: string): boolean;
  isIgnored(path: string): boolean;
  isTarget(path: string): boolean;
  /** In any configuration. */
  hasSyntaxErrors(path: string): boolean;
  /** The repository as it would be after the edits. This one stays as it is. */
  withEdits(edits: readonly FileEdit[]): Codebase;
  /** `path(line,column)` for a message, as the file was before the run. */
  placeOf(at: Location): string;
  /** The absolute form of a path that the user gave in an option. */
  resolve(path: string): string;
  /** The empty span that `FILE:LINE:COLUMN` names. Throws a `UserError` if there is none. */
  locate(place: string): Location;
}
