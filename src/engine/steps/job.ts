import { relative } from "node:path";
import type { Fix, Labels, Location, Severity } from "../../fixes/api/fix.ts";
import type { OptionValues } from "../../fixes/api/options.ts";
import type { Transform } from "../../fixes/api/transform.ts";
import { GlobalSuppressions } from "../../fixes/filter/global-suppressions.ts";
import { askedSeverity, rulesOf, type Selection, selects } from "../../fixes/filter/selection.ts";
import { Suppressions } from "../../fixes/filter/suppression.ts";
import type { FixAllMode } from "../../fixes/verify/visit.ts";
import type { SyntaxTree } from "../../syntax/index.ts";
import { cached } from "../../util/caches.ts";
import type { AnalyzerSettings } from "../../workspace/analyzer-settings.ts";
import type { WorkingCopy } from "../state/working-copy.ts";

/** A step as any thread needs to know it. Plain data. */
export interface JobSpec {
  /** Counted from 1. */
  readonly step: number;
  /** What `loadTransform` takes. Without it the step stays on the main thread. */
  readonly source: string | undefined;
  readonly options: OptionValues;
  readonly selection: Selection;
  readonly includeGenerated: boolean;
  readonly fixAllMode: FixAllMode;
}

/** A step on one thread. It knows which sites the user wants, and what they are called. */
export class Job {
  /** Those of one file. V8's quick collections would keep every tree of a WeakMap whose values refer to its keys. */
  private readonly suppressions = new Map<SyntaxTree, Suppressions>();
  private readonly globalSuppressions = new GlobalSuppressions();

  constructor(
    readonly workingCopy: WorkingCopy,
    readonly transform: Transform,
    readonly spec: JobSpec,
  ) {}

  /** Names a fix by what no other fix changes: its step, its place in the original text and its key. */
  idOf({ path, start, end }: Location, key: string): string {
    const name = relative(this.workingCopy.workspace.root, path).replaceAll("\\", "/");
    return `${this.spec.step}:${name}:${start}-${end}:${key}`;
  }

  isChosen(at: Location, key: string): boolean {
    return this.spec.selection.ids?.has(this.idOf(this.workingCopy.originalOf(at), key)) ?? true;
  }

  isSelected(at: Location, labels: Labels): boolean {
    const { workingCopy } = this;
    const settings = (): readonly AnalyzerSettings[] => workingCopy.workspace.analyzerSettingsOf(at.path);
    return selects(this.spec.selection, this.transform, labels, () => workingCopy.originalOf(at), settings);
  }

  /** Undefined unless the run follows .editorconfig. */
  severityOf(fix: Fix): Severity | undefined {
    const { diagnostics } = this.spec.selection;
    return (
      diagnostics &&
      askedSeverity(diagnostics, this.transform, fix, this.workingCopy.workspace.analyzerSettingsOf(fix.at.path))
    );
  }

  isSuppressed(tree: SyntaxTree, at: Location, labels: Labels): boolean {
    if (this.suppressions.keys().next().value?.text !== tree.text) this.suppressions.clear();
    const own = cached(
      this.suppressions,
      tree,
      () => new Suppressions(tree, this.transform.name, this.spec.includeGenerated),
    );
    const rules = rulesOf(this.transform, labels);
    return own.covers(at.start, rules) || this.globalSuppressions.covers(this.workingCopy.solution, at, rules);
  }
}
