import {
  type CasePatternSwitchLabelSyntax,
  type CaseSwitchLabelSyntax,
  type CatchDeclarationSyntax,
  type CommonForEachStatementSyntax,
  type DoStatementSyntax,
  type ExpressionSyntax,
  type ForStatementSyntax,
  hasSlot,
  type IfStatementSyntax,
  type LocalFunctionStatementSyntax,
  type Node,
  type StatementSyntax,
  type SwitchStatementSyntax,
  type TryStatementSyntax,
  type VariableDeclarationSyntax,
  type WhileStatementSyntax,
} from "../index.ts";
import type { ConditionalState } from "./conditional-state.ts";
import { ExpressionFlowPass } from "./expression-flow-pass.ts";
import { isDefaultSection, targetsOfGoto } from "./jump-targets.ts";

/**
 * Where a branch goes: a labelled statement, a switch section, or a symbol that is made for the `break` or `continue`
 * of one statement. A branch out of the code being walked, such as `return`, is its own label.
 */
type Label = Node | symbol;

type LoopSyntax = WhileStatementSyntax | DoStatementSyntax | ForStatementSyntax | CommonForEachStatementSyntax;

/** Tests the value of a `switch` against one label, in the current state. */
export type CaseTest<State> = (label: CaseSwitchLabelSyntax | CasePatternSwitchLabelSyntax) => ConditionalState<State>;

/** How control leaves a function's body, other than by an exception. */
export interface Exits<State> {
  /** The state at the end of the body. */
  readonly end: State;
  /** By each reachable jump out of the body, the state after the `finally` blocks on its way. */
  readonly branches: ReadonlyMap<Node, State>;
}

/**
 * Carries a state forward through statements in the order in which they run (§13), as Roslyn's class of this name does.
 * It knows no symbols. An analysis gives it a lattice and the effects of expressions, and overrides what else it needs.
 *
 * Loops, and blocks with a backward `goto`, are walked until their states stop changing. So a node may be visited more
 * than once, and its last visit has the final state. Unreachable code is visited too, in the unreachable state.
 */
export abstract class AbstractFlowPass<State> extends ExpressionFlowPass<State> {
  /** By label, the join of the states of the branches to it that have been seen. */
  private pendingBranches = new Map<Label, State>();
  /** The labels passed in the blocks that are still open, each with the state in which the walk went on from it. */
  private readonly labelsSeen: (readonly [Node, State])[] = [];
  private breakLabel: Label | undefined;
  private continueLabel: Label | undefined;

  protected visitVariableDeclaration({ variables }: VariableDeclarationSyntax): void {
    for (const { initializer } of variables) if (initializer) this.visitExpression(initializer.value);
  }

  /** The operand of `return` or `yield return`. */
  protected visitReturnValue(node: ExpressionSyntax): void {
    this.visitExpression(node);
  }

  protected visitLockExpression(node: ExpressionSyntax): void {
    this.visitExpression(node);
  }

  /** Walks the collection. The result is called at the start of each iteration, to assign the iteration variables. */
  protected visitForEachExpression(node: CommonForEachStatementSyntax): () => void {
    this.visitExpression(node.expression);
    return () => {};
  }

  /** Walks the value that a `switch` statement tests. The result is called for each `case` label in turn. */
  protected visitSwitchGoverningExpression(node: SwitchStatementSyntax): CaseTest<State> {
    this.visitExpression(node.expression);
    return (label) =>
      label.kind === "CaseSwitchLabel"
        ? this.split()
        : this.visitWhenClause(this.visitPattern(label.pattern), label.whenClause);
  }

  protected visitCatchDeclaration(_node: CatchDeclarationSyntax): void {}

  /** Called after a list of statements with the local functions that it declares, so that their uses have been seen. */
  protected visitLocalFunctions(_functions: readonly LocalFunctionStatementSyntax[]): void {}

  /**
   * For an analysis in which code can undo a fact, as `x = null` undoes "x is not null". The result takes from a state
   * every fact that has been undone since this call, even for a moment: an exception may have come at that moment.
   */
  protected trackNonMonotonicChanges(): (state: State) => State {
    return (state) => state;
  }

  /** Walks a function's body from a state of its own. The state and the branches of the code around it are kept. */
  visitFunctionBody(start: State, visitBody: () => void): Exits<State> {
    const { state, pendingBranches, breakLabel, continueLabel } = this;
    this.state = start;
    this.pendingBranches = new Map();
    this.breakLabel = this.continueLabel = undefined;
    visitBody();
    const branches = new Map<Node, State>();
    for (const [label, atExit] of this.pendingBranches) if (typeof label !== "symbol") branches.set(label, atExit);
    const end = this.state;
    this.state = state;
    this.pendingBranches = pendingBranches;
    this.breakLabel = breakLabel;
    this.continueLabel = continueLabel;
    return { end, branches };
  }

  /** Walks the statements of a block, or the top-level statements of a file. */
  visitStatements(statements: readonly StatementSyntax[]): void {
    const { state: start, labelsSeen } = this;
    const firstLabel = labelsSeen.length;
    do {
      this.state = start;
      this.visitInOrder(statements);
    } while (this.resolveBackwardBranches(firstLabel));
  }

  visitStatement(node: StatementSyntax): void {
    switch (node.kind) {
      case "Block":
        this.visitStatements(node.statements);
        break;
      case "ExpressionStatement":
        this.visitExpression(node.expression);
        break;
      case "LocalDeclarationStatement":
        this.visitVariableDeclaration(node.declaration);
        break;
      case "IfStatement":
        this.visitIf(node);
        break;
      case "WhileStatement":
      case "DoStatement":
      case "ForStatement":
      case "ForEachStatement":
      case "ForEachVariableStatement":
        this.visitLoop(node);
        break;
      case "SwitchStatement":
        this.visitSwitch(node);
        break;
      case "TryStatement":
        this.visitTry(node);
        break;
      case "LabeledStatement":
        this.visitLabel(node);
        this.visitStatement(node.statement);
        break;
      case "BreakStatement":
        this.jumpTo(this.breakLabel ?? node);
        break;
      case "ContinueStatement":
        this.jumpTo(this.continueLabel ?? node);
        break;
      case "GotoStatement":
      case "GotoCaseStatement":
      case "GotoDefaultStatement":
        if (node.kind === "GotoCaseStatement" && node.expression) this.visitExpression(node.expression);
        for (const target of targetsOfGoto(node, (value) => this.constantValueOf(value)))
          this.addBranch(target, this.state);
        this.setUnreachable();
        break;
      case "ReturnStatement":
      case "YieldReturnStatement":
      case "YieldBreakStatement":
        if (node.expression) this.visitReturnValue(node.expression);
        if (node.kind !== "YieldReturnStatement") this.jumpTo(node);
        break;
      case "ThrowStatement":
        if (node.expression) this.visitExpression(node.expression);
        this.setUnreachable();
        break;
      case "LockStatement":
        this.visitLockExpression(node.expression);
        this.visitStatement(node.statement);
        break;
      case "UsingStatement":
      case "FixedStatement":
        if (node.declaration) this.visitVariableDeclaration(node.declaration);
        if (hasSlot(node, "expression") && node.expression) this.visitExpression(node.expression);
        this.visitStatement(node.statement);
        break;
      case "CheckedStatement":
      case "UncheckedStatement":
      case "UnsafeStatement":
        this.visitStatement(node.block);
        break;
      default:
        node.kind satisfies "EmptyStatement" | "LocalFunctionStatement";
    }
  }

  private visitInOrder(statements: readonly StatementSyntax[]): void {
    for (const statement of statements) this.visitStatement(statement);
    const functions = statements.filter((statement) => statement.kind === "LocalFunctionStatement");
    if (functions.length > 0) this.visitLocalFunctions(functions);
  }

  /** A chain of `else if` is walked in a loop, to keep the stack shallow. */
  private visitIf(first: IfStatementSyntax): void {
    let end = this.lattice.unreachable;
    let node: StatementSyntax | undefined = first;
    for (; node?.kind === "IfStatement"; node = node.else?.statement) {
      const { whenTrue, whenFalse } = this.visitCondition(node.condition);
      this.state = whenTrue;
      this.visitStatement(node.statement);
      end = this.lattice.join(end, this.state);
      this.state = whenFalse;
    }
    if (node) this.visitStatement(node);
    this.state = this.lattice.join(end, this.state);
  }

  private visitLoop(node: LoopSyntax): void {
    const { breakLabel: outerBreak, continueLabel: outerContinue } = this;
    const [breakLabel, continueLabel] = [Symbol("break"), Symbol("continue")];
    const startIteration = this.visitLoopHeader(node, breakLabel);
    this.breakLabel = breakLabel;
    this.continueLabel = continueLabel;
    for (let head = this.state; ; head = this.state) {
      startIteration();
      this.visitStatement(node.statement);
      this.resolveBranches(continueLabel);
      if (node.kind === "ForStatement") for (const incrementor of node.incrementors) this.visitExpression(incrementor);
      if (node.kind === "DoStatement") this.visitLoopCondition(node.condition, breakLabel);
      this.state = this.lattice.join(head, this.state);
      if (this.state === head) break;
    }
    this.breakLabel = outerBreak;
    this.continueLabel = outerContinue;
    this.setUnreachable();
    this.resolveBranches(breakLabel);
  }

  /** Walks what runs once before a loop. The result walks what runs before the body in each iteration. */
  private visitLoopHeader(node: LoopSyntax, breakLabel: Label): () => void {
    switch (node.kind) {
      case "DoStatement":
        return () => {};
      case "WhileStatement":
        return () => this.visitLoopCondition(node.condition, breakLabel);
      case "ForStatement":
        if (node.declaration) this.visitVariableDeclaration(node.declaration);
        for (const initializer of node.initializers) this.visitExpression(initializer);
        return () => this.visitLoopCondition(node.condition, breakLabel);
      default: {
        const assignIterationVariables = this.visitForEachExpression(node);
        return () => {
          this.addBranch(breakLabel, this.state);
          assignIterationVariables();
        };
      }
    }
  }

  private visitLoopCondition(condition: ExpressionSyntax | undefined, breakLabel: Label): void {
    if (!condition) return;
    const { whenTrue, whenFalse } = this.visitCondition(condition);
    this.addBranch(breakLabel, whenFalse);
    this.state = whenTrue;
  }

  private visitSwitch(node: SwitchStatementSyntax): void {
    const { breakLabel: outerBreak, labelsSeen } = this;
    const breakLabel = Symbol("break");
    const test = this.visitSwitchGoverningExpression(node);
    for (const section of node.sections) {
      for (const label of section.labels) {
        if (label.kind === "DefaultSwitchLabel") continue;
        const { whenTrue, whenFalse } = test(label);
        this.addBranch(section, whenTrue);
        this.state = whenFalse;
      }
    }
    this.addBranch(node.sections.find(isDefaultSection) ?? breakLabel, this.state);
    this.breakLabel = breakLabel;
    const firstLabel = labelsSeen.length;
    do {
      for (const section of node.sections) {
        // Valid code never falls out of a section, so the state at the end of the previous one is dropped.
        this.setUnreachable();
        this.visitLabel(section);
        this.visitInOrder(section.statements);
      }
    } while (this.resolveBackwardBranches(firstLabel));
    this.breakLabel = outerBreak;
    this.setUnreachable();
    this.resolveBranches(breakLabel);
  }

  /** The `finally` block is walked once, for all ways into it, and its effects are then applied to each way out. */
  private visitTry(node: TryStatementSyntax): void {
    if (!node.finally) {
      this.visitTryAndCatches(node);
      return;
    }
    const { state: start, pendingBranches: outerBranches, lattice } = this;
    const undoneInTry = this.trackNonMonotonicChanges();
    const leaving = new Map<Label, State>();
    this.pendingBranches = leaving;
    this.visitTryAndCatches(node);
    this.pendingBranches = outerBranches;
    const end = this.state;
    this.state = lattice.join(undoneInTry(start), end);
    const undoneInFinally = this.trackNonMonotonicChanges();
    this.visitStatement(node.finally.block);
    const afterFinally = (state: State): State => lattice.meet(undoneInFinally(state), this.state);
    for (const [label, state] of leaving) this.addBranch(label, afterFinally(state));
    this.state = afterFinally(end);
  }

  private visitTryAndCatches(node: TryStatementSyntax): void {
    const start = this.state;
    const undoneInTry = this.trackNonMonotonicChanges();
    this.visitStatement(node.block);
    let end = this.state;
    const thrown = undoneInTry(start);
    for (const { declaration, filter, block } of node.catches) {
      this.state = thrown;
      if (declaration) this.visitCatchDeclaration(declaration);
      if (filter) this.state = this.visitCondition(filter.filterExpression).whenTrue;
      this.visitStatement(block);
      end = this.lattice.join(end, this.state);
    }
    this.state = end;
  }

  private branchesTo(label: Label): State {
    return this.pendingBranches.get(label) ?? this.lattice.unreachable;
  }

  private addBranch(label: Label, state: State): void {
    if (state !== this.lattice.unreachable)
      this.pendingBranches.set(label, this.lattice.join(this.branchesTo(label), state));
  }

  private jumpTo(label: Label): void {
    this.addBranch(label, this.state);
    this.setUnreachable();
  }

  /** Joins in the branches to a label that comes after all of them. */
  private resolveBranches(label: Label): void {
    this.state = this.lattice.join(this.state, this.branchesTo(label));
    this.pendingBranches.delete(label);
  }

  /** Joins in the branches so far to a label that a later `goto` may branch to as well. */
  private visitLabel(label: Node): void {
    this.state = this.lattice.join(this.state, this.branchesTo(label));
    this.labelsSeen.push([label, this.state]);
  }

  /** At the end of a block: whether it must be walked again, as a backward `goto` has changed the state at a label. */
  private resolveBackwardBranches(firstLabel: number): boolean {
    if (this.labelsSeen.length === firstLabel) return false;
    const labels = this.labelsSeen.splice(firstLabel);
    if (labels.some(([label, state]) => this.lattice.join(state, this.branchesTo(label)) !== state)) return true;
    for (const [label] of labels) this.pendingBranches.delete(label);
    return false;
  }
}
