import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type pc from "picocolors";
import type { AppliedFix, Outcome, Place } from "../engine/outcome.ts";
import { decode } from "../text/encoding.ts";
import { LineMap } from "../text/lines.ts";
import { cached } from "../util/caches.ts";
import { isInside, relativePath } from "../workspace/files/paths.ts";

/** Colours, which leave text as it is where colour is off. */
export type Paint = ReturnType<typeof pc.createColors>;

/** A repository of several that could not be done. */
export interface Failure {
  readonly path: string;
  readonly message: string;
}

export interface Circumstances {
  readonly cwd: string;
  /** Whether the changes are on the disk. */
  readonly written: boolean;
  readonly failures?: readonly Failure[];
}

/** A file as it was before the run. */
export interface Source {
  readonly text: string;
  readonly lines: LineMap;
}

/** An outcome with what every format needs to show it. */
export class Report {
  readonly cwd: string;
  readonly written: boolean;
  readonly failures: readonly Failure[];
  /** Where paths start for git and for code hosts: the repository's top or, without git, the current folder. */
  readonly top: string;
  private readonly oldTexts: ReadonlyMap<string, string>;
  private readonly sources = new Map<string, Source>();

  constructor(
    readonly outcome: Outcome,
    { cwd, written, failures = [] }: Circumstances,
  ) {
    this.cwd = cwd;
    this.written = written;
    this.failures = failures;
    this.top = isInside(cwd, outcome.root) && !existsSync(join(outcome.root, ".git")) ? cwd : outcome.root;
    this.oldTexts = new Map(outcome.changes.map(({ path, before }) => [path, before ?? ""]));
  }

  nameOf(path: string): string {
    return relativePath(this.cwd, path);
  }

  /** The place alone, with its path as a report gives it. */
  relativePlace({ path, line, column }: Place): Place {
    return { path: this.nameOf(path), line, column };
  }

  /** As the compiler writes it, which editors and CI logs turn into a link. */
  placeOf({ path, line, column }: Place): string {
    return `${this.nameOf(path)}(${line},${column})`;
  }

  sourceOf(path: string): Source {
    return cached(this.sources, path, () => {
      const text = this.oldTexts.get(path) ?? (existsSync(path) ? decode(readFileSync(path)).text : "");
      return { text, lines: new LineMap(text) };
    });
  }
}

/** Keys of different transforms may be spelt alike. */
export function fullKey({ transform, key }: Pick<AppliedFix, "transform" | "key">): string {
  return `${transform} ${key}`;
}

/** A fix that no severity was asked about is a warning. */
export function levelOf({ severity = "warn" }: AppliedFix): "info" | "warning" | "error" {
  return ({ hidden: "info", info: "info", warn: "warning", error: "error" } as const)[severity];
}

/** The analyzer rule that asks for a fix, or else its transform. */
export function ruleOf(fix: AppliedFix): string {
  return fix.diagnostic ?? fix.transform;
}
