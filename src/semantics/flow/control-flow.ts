import { ControlFlowPass } from "../../syntax/control-flow/reachability.ts";
import type { ExpressionSyntax, StatementSyntax } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { constantValueOf } from "../binding/expressions/constant-forms.ts";

/** Where control can come in a statement that it enters (§13.2). Where a constant is not known, both ways are open. */
export interface ControlFlowAnalysis {
  readonly endPointIsReachable: boolean;
  /** The statements in it, at any depth, whose start control cannot reach. The bodies of functions are not entered. */
  readonly unreachable: ReadonlySet<StatementSyntax>;
}

export function analyzeControlFlow(binder: Binder, statement: StatementSyntax): ControlFlowAnalysis {
  const pass = new ReachabilityPass(binder);
  pass.visitStatement(statement);
  return { endPointIsReachable: pass.state, unreachable: pass.unreachable };
}

class ReachabilityPass extends ControlFlowPass {
  readonly unreachable = new Set<StatementSyntax>();

  constructor(private readonly binder: Binder) {
    super();
  }

  protected override constantValueOf(node: ExpressionSyntax): unknown {
    return constantValueOf(this.binder, node);
  }

  override visitStatement(node: StatementSyntax): void {
    // A jump may come to a label, so only the statement after the label tells.
    if (this.state || node.kind === "LabeledStatement") this.unreachable.delete(node);
    else this.unreachable.add(node);
    super.visitStatement(node);
  }
}
