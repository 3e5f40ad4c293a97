import type { GivenOptions } from "../fixes/api/options.ts";
import type { Transform } from "../fixes/api/transform.ts";
import type { DiagnosticFilter } from "../fixes/filter/severity.ts";

/** A transform, or what `codemod run` takes: built-in names, paths and packages, joined by commas. */
export type Runnable = Transform | string;

/** One transform of a run. It works on the result of the step before. */
export interface Step {
  readonly transform: Transform;
  /** The transform's name if absent. */
  readonly title?: string;
  readonly options?: GivenOptions;
  /** Only the transform's fixes for this analyzer rule. */
  readonly diagnostic?: string;
  /** Globs, as for the whole run; a file must pass both. */
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

export type { DiagnosticFilter };

export const SCOPES = ["member", "type", "file", "project", "solution"] as const;
export type Scope = (typeof SCOPES)[number];

export interface Progress {
  /** The step's title. */
  readonly step: string;
  /** Counted from 1. Later passes look only at the files that changed. */
  readonly pass: number;
  readonly done: number;
  /** Undefined where it is not known how many files the step will need. */
  readonly total: number | undefined;
}

export interface RunRequest {
  /** From `TransformLoader.loadSteps`. */
  readonly steps: readonly Step[];
  /** Each goes to every step that declares it, over the step's own value. One that no step declares is an error. */
  readonly options?: GivenOptions;
  /** Relative paths and globs start here. */
  readonly cwd: string;
  /** Files, folders, projects or solutions, where fixes may start. `cwd` if absent or empty. */
  readonly paths?: readonly string[];
  /** Globs or folders that narrow `paths`. One without a slash matches at any depth. */
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly includeGenerated?: boolean;
  /** More preprocessor symbols. */
  readonly defines?: readonly string[];
  /** Only fixes with one of these keys, in which `*` stands for any text. */
  readonly keys?: readonly string[];
  /** `FILE:LINE:COLUMN`: only fixes with the key of the fix at that place. */
  readonly like?: string;
  /** Only fixes this near to `like`. */
  readonly scope?: Scope;
  /** Only these of the fixes that an earlier plan of the same request gave. */
  readonly fixIds?: readonly string[];
  readonly diagnostics?: DiagnosticFilter;
  /** `batch`, the default, makes all the fixes that fit together; `sequential` analyses again after each. */
  readonly fixAll?: "batch" | "sequential";
  /** Lists the fixes of every step against the files as they are, and changes nothing: for keys and for a search. */
  readonly findOnly?: boolean;
  /** Runs each phase of a transform as a step of its own. */
  readonly splitPhases?: boolean;
  /** By path, texts that take the place of what is on the disk. */
  readonly texts?: ReadonlyMap<string, string>;
  /** By absolute path, a whole repository held in memory. */
  readonly files?: ReadonlyMap<string, string>;
  /** How many threads work, the main one included. By default as many as pay off. */
  readonly threads?: number;
  /** Analyses every configuration in full, to check that sharing changes no result. So does `CODEMOD_NO_SHARING=1`. */
  readonly withoutSharing?: boolean;
  /** Where results are kept between runs. Without it, none is read or written. */
  readonly cacheFolder?: string;
  readonly onProgress?: (progress: Progress) => void;
}
