import type { Codebase } from "../../fixes/api/codebase.ts";
import { locationOf, type ProposedSkip } from "../../fixes/api/fix.ts";
import type { SemanticModel } from "../../semantics/index.ts";
import type { Use } from "../../semantics/model/call-sites.ts";
import type { Node } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import { cached } from "../../util/caches.ts";
import type { AnalyzedChange, SignatureOptions } from "./change.ts";
import { type DiagnosticInfo, skipAt } from "./skip-reasons.ts";
import type { FileSplice, Splice } from "./splices.ts";

/** A node in one configuration. */
export interface Site {
  readonly model: SemanticModel;
  readonly node: Node;
}

/** Collects the edits that one signature change needs, and the reasons against it. */
export class Plan {
  /** The splices that only add names to arguments, and so are right before the signature changes too. */
  readonly names: FileSplice[] = [];
  /** All other splices. */
  readonly rest: FileSplice[] = [];
  /** The uses of the name that must bind the same afterwards, whether they are the family's or not. */
  readonly uses: Use[] = [];
  /** The family's own declarations. */
  readonly declarations: Site[] = [];
  /** Other declarations of the name, which must hide and override the same afterwards. */
  readonly sameNameDeclarations: Site[] = [];
  /** By file, other names that must mean the same afterwards: those of implicit calls, and of new parameters. */
  readonly namesToCompare = new Map<string, Set<string>>();
  readonly notes = new Set<string>();
  private readonly found = new Map<string, ProposedSkip>();

  constructor(
    readonly codebase: Codebase,
    readonly change: AnalyzedChange,
    readonly options: SignatureOptions,
  ) {}

  get skips(): ProposedSkip[] {
    return [...this.found.values()];
  }

  get splices(): FileSplice[] {
    return [...this.names, ...this.rest];
  }

  /** Records a reason against the change. One that several configurations find is kept once. */
  report(path: string, at: Span, info: DiagnosticInfo): void {
    this.reject(skipAt(this.codebase, locationOf(path, at), info));
  }

  /** The same for a reason that is worded already. */
  reject(skip: ProposedSkip): void {
    cached(this.found, `${skip.at.path}:${skip.at.start} ${skip.code}`, () => skip);
  }

  compareName(path: string, name: string): void {
    cached(this.namesToCompare, path, () => new Set<string>()).add(name);
  }

  add(path: string, splices: readonly Splice[], half: "names" | "rest" = "rest"): void {
    const [first] = splices;
    if (first && half === "names" && this.options.half === "rest") this.report(path, first, { code: "needs-names" });
    this[half].push(...splices.map((one) => ({ ...one, path })));
  }
}
