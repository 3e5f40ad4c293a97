import type { Codebase } from "../../fixes/api/codebase.ts";
import { locationOf, type ProposedSkip } from "../../fixes/api/fix.ts";
import type { SemanticModel } from "../../semantics/index.ts";
import type { Use } from "../../semantics/model/call-sites.ts";
import type { Node } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import type { SignatureOptions, Subject } from "./change.ts";
import { type Objection, obstacleAt } from "./obstacles.ts";
import type { FileSplice, Splice } from "./splices.ts";

/** A node in one configuration. */
export interface Site {
  readonly model: SemanticModel;
  readonly node: Node;
}

/** All that one change needs and all that stands in its way, as it is gathered. */
export class Plan {
  /** Those that only add names to arguments, and so are right before the signature changes too. */
  readonly names: FileSplice[] = [];
  readonly rest: FileSplice[] = [];
  /** The uses of the name that must bind the same afterwards, whether they are the family's or not. */
  readonly uses: Use[] = [];
  /** The family's own declarations. */
  readonly declarations: Site[] = [];
  /** Other declarations of the name, which must hide and override the same afterwards. */
  readonly namesakes: Site[] = [];
  readonly notes = new Set<string>();
  private readonly found = new Map<string, ProposedSkip>();

  constructor(
    readonly codebase: Codebase,
    readonly subject: Subject,
    readonly options: SignatureOptions,
  ) {}

  get obstacles(): ProposedSkip[] {
    return [...this.found.values()];
  }

  get splices(): FileSplice[] {
    return [...this.names, ...this.rest];
  }

  /** Each configuration finds the same obstacle, which is kept once. */
  object(path: string, at: Span, objection: Objection): void {
    const key = `${path}:${at.start} ${objection.code}`;
    if (!this.found.has(key)) this.found.set(key, obstacleAt(this.codebase, locationOf(path, at), objection));
  }

  add(path: string, splices: readonly Splice[], half: "names" | "rest" = "rest"): void {
    const [first] = splices;
    if (first && half === "names" && this.options.half === "rest") this.object(path, first, { code: "needs-names" });
    this[half].push(...splices.map((one) => ({ ...one, path })));
  }
}
