import type { StatementSyntax } from "../index.ts";
import { AbstractFlowPass } from "./abstract-flow-pass.ts";
import type { Lattice } from "./expression-flow-pass.ts";

export const REACHABILITY: Lattice<boolean> = {
  unreachable: false,
  join: (left, right) => left || right,
  meet: (left, right) => left && right,
};

/** The state is whether control can come to a point (§13.2). Named constants are not evaluated. */
export class ControlFlowPass extends AbstractFlowPass<boolean> {
  constructor() {
    super(REACHABILITY, true);
  }

  protected visitExpression(): void {}
}

/** Whether control can run off the end of a statement that it enters. */
export function canReachEnd(statement: StatementSyntax): boolean {
  return canReachEndOf([statement]);
}

/** The same for the statements of a switch section, whose labels count as reachable: other sections can go to them. */
export function canReachEndOf(statements: readonly StatementSyntax[]): boolean {
  const lastLabel = statements.findLastIndex(({ kind }) => kind === "LabeledStatement");
  const pass = new ControlFlowPass();
  pass.visitStatements(statements.slice(Math.max(lastLabel, 0)));
  return pass.state;
}
