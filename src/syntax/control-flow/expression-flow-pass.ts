import {
  type BinaryExpressionSyntax,
  type ExpressionSyntax,
  isKind,
  type PatternSyntax,
  type WhenClauseSyntax,
  walkDownParentheses,
} from "../index.ts";
import { type ConditionalState, negated } from "./conditional-state.ts";

/** The states of an analysis. A state never changes, and no chain of joins may go on giving new ones. */
export interface Lattice<State> {
  /** The state where control cannot come. Joining it to another gives that other. */
  readonly unreachable: State;
  /** What holds where two paths come together. It must be `left` itself if `right` adds nothing to it. */
  join(left: State, right: State): State;
  /** What holds when the facts of both do, as after a `try` block and its `finally` block. */
  meet(left: State, right: State): State;
}

/** The part of `AbstractFlowPass` that has the current state and splits it at conditions and patterns. */
export abstract class ExpressionFlowPass<State> {
  protected readonly lattice: Lattice<State>;
  state: State;

  constructor(lattice: Lattice<State>, start: State) {
    this.lattice = lattice;
    this.state = start;
  }

  /** Applies the effects of an expression to `state`. */
  protected abstract visitExpression(node: ExpressionSyntax): void;

  /** Undefined where the value is not known. Without symbols, only `true` and `false` are. */
  protected constantValueOf(node: ExpressionSyntax): unknown {
    if (node.kind === "TrueLiteralExpression") return true;
    return node.kind === "FalseLiteralExpression" ? false : undefined;
  }

  /** Walks a Boolean expression. It leaves `state` undetermined: the caller goes on from one of the outcomes. */
  protected visitCondition(condition: ExpressionSyntax): ConditionalState<State> {
    const node = walkDownParentheses(condition);
    const constant = this.constantValueOf(node);
    if (typeof constant === "boolean") return this.constantCondition(constant);
    switch (node.kind) {
      case "LogicalNotExpression":
        return negated(this.visitCondition(node.operand));
      case "LogicalAndExpression":
      case "LogicalOrExpression":
        return this.visitLogicalOperators(node);
      case "ConditionalExpression": {
        const { whenTrue, whenFalse } = this.visitCondition(node.condition);
        this.state = whenTrue;
        const consequence = this.visitCondition(node.whenTrue);
        this.state = whenFalse;
        return this.joinConditional(consequence, this.visitCondition(node.whenFalse));
      }
      case "IsPatternExpression":
        this.visitExpression(node.expression);
        return this.visitPattern(node.pattern);
      default:
        this.visitExpression(node);
        return this.split();
    }
  }

  /** A chain such as `a && b && ...` nests to the left, and is walked in a loop to keep the stack shallow. */
  private visitLogicalOperators(node: BinaryExpressionSyntax): ConditionalState<State> {
    const chain = [node];
    let first = node.left;
    for (; isKind(first, "LogicalAndExpression", "LogicalOrExpression"); first = first.left) chain.push(first);
    return chain.reduceRight((left, link) => {
      const visitRight = (): ConditionalState<State> => this.visitCondition(link.right);
      const outcomes =
        link.kind === "LogicalAndExpression" ? this.andAlso(left, visitRight) : this.orElse(left, visitRight);
      if (outcomes.whenTrue === outcomes.whenFalse || this.isBoolean(link)) return outcomes;
      this.unsplit(outcomes);
      return this.split();
    }, this.visitCondition(first));
  }

  /** The result of a `dynamic` or user-defined `&&` or `||` does not tell whether its right side ran. */
  protected isBoolean(_operator: BinaryExpressionSyntax): boolean {
    return true;
  }

  /** The states in which a pattern matches and fails. Without symbols, only `_` and `var x` are known never to fail. */
  protected visitPattern(node: PatternSyntax): ConditionalState<State> {
    if (node.kind === "ParenthesizedPattern") return this.visitPattern(node.pattern);
    if (node.kind === "NotPattern") return negated(this.visitPattern(node.pattern));
    const isVariable = node.kind === "VarPattern" && node.designation.kind !== "ParenthesizedVariableDesignation";
    return isVariable || node.kind === "DiscardPattern" ? this.constantCondition(true) : this.split();
  }

  /** The outcomes of a `case` label or a switch arm, given those of its pattern. */
  visitWhenClause(matched: ConditionalState<State>, clause: WhenClauseSyntax | undefined): ConditionalState<State> {
    return clause ? this.andAlso(matched, () => this.visitCondition(clause.condition)) : matched;
  }

  /** The outcomes of a condition that tells nothing. */
  split(): ConditionalState<State> {
    return { whenTrue: this.state, whenFalse: this.state };
  }

  /** Goes on from both outcomes. */
  unsplit({ whenTrue, whenFalse }: ConditionalState<State>): void {
    this.state = this.lattice.join(whenTrue, whenFalse);
  }

  constantCondition(value: boolean): ConditionalState<State> {
    const always = { whenTrue: this.state, whenFalse: this.lattice.unreachable };
    return value ? always : negated(always);
  }

  /** `left && right`: the right side is walked in the state where the left is true. */
  andAlso(left: ConditionalState<State>, visitRight: () => ConditionalState<State>): ConditionalState<State> {
    this.state = left.whenTrue;
    const right = visitRight();
    return { whenTrue: right.whenTrue, whenFalse: this.lattice.join(left.whenFalse, right.whenFalse) };
  }

  /** `left || right`: the right side is walked in the state where the left is false. */
  orElse(left: ConditionalState<State>, visitRight: () => ConditionalState<State>): ConditionalState<State> {
    return negated(this.andAlso(negated(left), () => negated(visitRight())));
  }

  /** The outcomes of a condition whose value comes from either of two, as in `c ? left : right`. */
  joinConditional(left: ConditionalState<State>, right: ConditionalState<State>): ConditionalState<State> {
    return {
      whenTrue: this.lattice.join(left.whenTrue, right.whenTrue),
      whenFalse: this.lattice.join(left.whenFalse, right.whenFalse),
    };
  }

  setUnreachable(): void {
    this.state = this.lattice.unreachable;
  }
}
