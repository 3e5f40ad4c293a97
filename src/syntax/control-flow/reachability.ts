import { type ExpressionSyntax, isExpression, type Node, type StatementSyntax } from "../index.ts";

/** Whether control can run off the end of a statement (§13.2), taking only the literal `true` as a constant. */
export function canReachEnd(statement: StatementSyntax): boolean {
  switch (statement.kind) {
    case "ReturnStatement":
    case "ThrowStatement":
    case "BreakStatement":
    case "ContinueStatement":
    case "GotoStatement":
    case "GotoCaseStatement":
    case "GotoDefaultStatement":
    case "YieldBreakStatement":
      return false;
    case "Block":
      return canReachEndOf(statement.statements);
    case "IfStatement": {
      let rest: StatementSyntax | undefined = statement;
      while (rest?.kind === "IfStatement" && !canReachEnd(rest.statement)) rest = rest.else?.statement;
      return !rest || rest.kind === "IfStatement" || canReachEnd(rest);
    }
    case "WhileStatement":
    case "DoStatement":
    case "ForStatement":
      return !isEndless(statement.condition) || breaksOut(statement);
    case "SwitchStatement": {
      const hasDefault = statement.sections.some(({ labels }) =>
        labels.some(({ kind }) => kind === "DefaultSwitchLabel"),
      );
      return !hasDefault || breaksOut(statement);
    }
    case "TryStatement": {
      const bodies = [statement.block, ...statement.catches.map(({ block }) => block)];
      return bodies.some(canReachEnd) && (!statement.finally || canReachEnd(statement.finally.block));
    }
    case "CheckedStatement":
    case "UncheckedStatement":
    case "UnsafeStatement":
      return canReachEnd(statement.block);
    case "UsingStatement":
    case "LockStatement":
    case "FixedStatement":
    case "LabeledStatement":
      return canReachEnd(statement.statement);
    default:
      return true;
  }
}

export function canReachEndOf(statements: readonly StatementSyntax[]): boolean {
  const lastLabel = statements.findLastIndex(({ kind }) => kind === "LabeledStatement");
  return statements.slice(Math.max(lastLabel, 0)).every(canReachEnd);
}

function isEndless(condition: ExpressionSyntax | undefined): boolean {
  return !condition || condition.kind === "TrueLiteralExpression";
}

function breaksOut(target: Node): boolean {
  return target.children().some((node) => {
    const hasItsOwn = takesBreak(node) || node.kind === "LocalFunctionStatement";
    return node.kind === "BreakStatement" || (!hasItsOwn && !isExpression(node) && breaksOut(node));
  });
}

export function isLoop({ kind }: Node): boolean {
  return /^(While|Do|For|ForEach|ForEachVariable)Statement$/.test(kind);
}

/** Whether a `break` inside the node leaves it. */
export function takesBreak(node: Node): boolean {
  return isLoop(node) || node.kind === "SwitchStatement";
}
