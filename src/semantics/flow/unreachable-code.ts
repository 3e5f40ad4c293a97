import type { ConditionalState } from "../../syntax/control-flow/conditional-state.ts";
import { REACHABILITY } from "../../syntax/control-flow/reachability.ts";
import { type ExpressionSyntax, isKind, type Node, type StatementSyntax } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { BoundFlowPass } from "./bound-flow-pass.ts";

/** Where control can come in the statements of one function (§13.2). */
export interface Reachability {
  readonly reachesEnd: boolean;
  /** The statements that the compiler would call unreachable code, were each the first of its stretch. */
  readonly unreachable: readonly StatementSyntax[];
  /** The switch sections whose end can be reached. */
  readonly fallingThrough: readonly Node[];
}

export function reachabilityOf(binder: Binder, statements: readonly StatementSyntax[]): Reachability {
  const pass = new ReachabilityPass(binder, REACHABILITY, true);
  pass.visitStatements(statements);
  return { reachesEnd: pass.state, unreachable: [...pass.unreachable], fallingThrough: [...pass.fallingThrough] };
}

class ReachabilityPass extends BoundFlowPass<boolean> {
  readonly unreachable = new Set<StatementSyntax>();
  readonly fallingThrough = new Set<Node>();

  override visitStatement(node: StatementSyntax): void {
    const isSilent = isKind(
      node,
      "Block",
      "ThrowStatement",
      "EmptyStatement",
      "LocalFunctionStatement",
      "LabeledStatement",
    );
    if (this.state || isSilent) this.unreachable.delete(node);
    else this.unreachable.add(node);
    super.visitStatement(node);
    const { parent } = node;
    if (this.state && parent?.kind === "SwitchSection" && parent.end === node.end) this.fallingThrough.add(parent);
  }

  protected visitExpression(): void {}

  /** Only a condition that is constant as a whole counts, so `false && x` does not. */
  protected override visitCondition(node: ExpressionSyntax): ConditionalState<boolean> {
    const constant = this.constantValueOf(node);
    return typeof constant === "boolean" ? this.constantCondition(constant) : this.split();
  }
}
