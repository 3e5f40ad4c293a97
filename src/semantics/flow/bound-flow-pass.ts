import { AbstractFlowPass, type CaseTest } from "../../syntax/control-flow/abstract-flow-pass.ts";
import type { ConditionalState } from "../../syntax/control-flow/conditional-state.ts";
import type { Lattice } from "../../syntax/control-flow/expression-flow-pass.ts";
import { isDefaultSection } from "../../syntax/control-flow/jump-targets.ts";
import type { ExpressionSyntax, SwitchStatementSyntax } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { constantValueOf } from "../binding/expressions/constant-forms.ts";
import { canMatch, inputOf, matchesConstant } from "./pattern-matching.ts";
import { anyOf, conditionOf, negation } from "./pattern-tests.ts";

/** A flow pass that knows named constants, and which `switch` statements leave no value unhandled. */
export abstract class BoundFlowPass<State> extends AbstractFlowPass<State> {
  constructor(
    protected readonly binder: Binder,
    lattice: Lattice<State>,
    start: State,
  ) {
    super(lattice, start);
  }

  protected override constantValueOf(node: ExpressionSyntax): unknown {
    return constantValueOf(this.binder, node);
  }

  protected override visitSwitchGoverningExpression(node: SwitchStatementSyntax): CaseTest<State> {
    const { binder } = this;
    this.visitExpression(node.expression);
    const labels = node.sections.flatMap((section) => section.labels);
    const input = inputOf(binder, node.expression);
    const isConstant = this.constantValueOf(node.expression) !== undefined;
    const certain = labels.filter((label) => label.kind !== "CasePatternSwitchLabel" || !label.whenClause);
    const isComplete =
      !node.sections.some(isDefaultSection) &&
      canMatch(binder, negation(anyOf(certain.map((label) => conditionOf(binder, label, input))))) === false;
    return (label): ConditionalState<State> => {
      const isPattern = label.kind === "CasePatternSwitchLabel";
      const outcome = isConstant
        ? matchesConstant(binder, node.expression, conditionOf(binder, label, input))
        : undefined;
      const { whenTrue, whenFalse } = isPattern ? this.visitPattern(label.pattern) : this.split();
      const { unreachable } = this.lattice;
      const isLastChance = outcome === true || (isComplete && label === certain.at(-1));
      const matched = {
        whenTrue: outcome === false ? unreachable : whenTrue,
        whenFalse: isLastChance ? unreachable : whenFalse,
      };
      return this.visitWhenClause(matched, isPattern ? label.whenClause : undefined);
    };
  }
}
