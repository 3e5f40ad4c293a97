import type { Node, NodeKind } from "../../syntax/index.ts";
import { append, NONE } from "../../util/collections.ts";
import type { OptionValues } from "../api/options.ts";
import type { VisitContext, Visitor } from "../api/transform.ts";

/** One transform of a step, ready to visit files. */
export interface Rule {
  /** Its place among the transforms of its step. */
  readonly index: number;
  readonly visitor: Visitor;
  readonly options: OptionValues;
}

export interface Handler {
  readonly rule: Rule;
  readonly handle: (node: Node, context: VisitContext) => unknown;
}

/** The handlers of rules that share one walk, by the kind of node that they take. */
export class HandlerTable {
  readonly kinds: readonly NodeKind[];
  private readonly byKind = new Map<NodeKind, Handler[]>();

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) {
      // Each handler takes the nodes of its own kind, which the type of a lookup by a node's kind cannot say.
      const entries = Object.entries(rule.visitor) as [NodeKind, Handler["handle"] | undefined][];
      for (const [kind, handle] of entries) if (handle) append(this.byKind, kind, { rule, handle });
    }
    this.kinds = [...this.byKind.keys()];
  }

  handlersOf({ kind }: Node): readonly Handler[] {
    return this.byKind.get(kind) ?? NONE;
  }
}
