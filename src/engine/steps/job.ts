import { relative } from "node:path";
import type { Fix, Labels, Location, Severity } from "../../fixes/api/fix.ts";
import type { OptionValues } from "../../fixes/api/options.ts";
import type { Transform } from "../../fixes/api/transform.ts";
import { GlobalSuppressions } from "../../fixes/filter/global-suppressions.ts";
import { askedSeverity, isWithin, rulesOf, type Selection, selects } from "../../fixes/filter/selection.ts";
import { Suppressions } from "../../fixes/filter/suppression.ts";
import type { FixAllMode } from "../../fixes/verify/visit.ts";
import type { SyntaxTree } from "../../syntax/index.ts";
import { cached } from "../../util/caches.ts";
import type { WorkingCopy } from "../state/working-copy.ts";

/** One transform of a job. */
export interface RuleSpec {
  /** Its place in the run, counted from 1. */
  readonly step: number;
  /** What `loadTransform` takes. Without it the step stays on the main thread. */
  readonly source: string | undefined;
  readonly options: OptionValues;
  /** Only its fixes for this analyzer rule are wanted. */
  readonly diagnostic: string | undefined;
}

/** A step, or several that run together, as any thread needs to know them. Plain data. */
export interface JobSpec {
  readonly rules: readonly RuleSpec[];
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
    /** One for each of the spec's rules. */
    readonly transforms: readonly Transform[],
    readonly spec: JobSpec,
  ) {}

  /** The transform that a fix or a skip comes from. A job that refactors has only one. */
  transformOf({ rule = 0 }: Labels = {}): Transform {
    return this.transforms[rule] as Transform;
  }

  ruleOf({ rule = 0 }: Labels = {}): RuleSpec {
    return this.spec.rules[rule] as RuleSpec;
  }

  /** Names a fix by what no other fix changes: its step, its place in the original text and its key. */
  idOf({ path, start, end }: Location, labels: Labels): string {
    const name = relative(this.workingCopy.workspace.root, path).replaceAll("\\", "/");
    return `${this.ruleOf(labels).step}:${name}:${start}-${end}:${labels.key}`;
  }

  isChosen(at: Location, labels: Labels): boolean {
    return this.spec.selection.ids?.has(this.idOf(this.workingCopy.originalOf(at), labels)) ?? true;
  }

  isSelected(at: Location, labels: Labels): boolean {
    return this.mayWant(at.path, labels) && isWithin(this.spec.selection, () => this.workingCopy.originalOf(at));
  }

  /** Whether such a fix or skip is wanted anywhere in the file. */
  mayWant(path: string, labels: Labels): boolean {
    const transform = this.transformOf(labels);
    const { diagnostic } = this.ruleOf(labels);
    if (diagnostic !== undefined && !rulesOf(transform, labels).includes(diagnostic)) return false;
    return selects(this.spec.selection, transform, labels, () => this.workingCopy.workspace.analyzerSettingsOf(path));
  }

  /** Undefined unless the run follows .editorconfig. */
  severityOf(fix: Fix): Severity | undefined {
    const { diagnostics } = this.spec.selection;
    return (
      diagnostics &&
      askedSeverity(diagnostics, this.transformOf(fix), fix, this.workingCopy.workspace.analyzerSettingsOf(fix.at.path))
    );
  }

  isSuppressed(tree: SyntaxTree, at: Location, labels: Labels): boolean {
    if (this.suppressions.keys().next().value?.text !== tree.text) this.suppressions.clear();
    const own = cached(this.suppressions, tree, () => new Suppressions(tree, this.spec.includeGenerated));
    const transform = this.transformOf(labels);
    const rules = rulesOf(transform, labels);
    return (
      own.covers(at.start, transform.name, rules) ||
      this.globalSuppressions.covers(this.workingCopy.solution, at, rules)
    );
  }
}
