import type { RunRequest } from "../../engine/request.ts";
import type { Settings } from "./settings.ts";

/** What `run` or `fix` was asked to do. */
export interface Job {
  /** For `undo`, for commits and for the page. */
  readonly title: string;
  /** The part of the request that the two commands do not share. */
  readonly request: Omit<RunRequest, "cwd">;
  /** As they were typed. */
  readonly paths: readonly string[];
  readonly settings: Settings;
  /** Where `dotnet format`'s report goes. */
  readonly dotnetReport?: string;
  readonly cwd: string;
  readonly version: string;
}
