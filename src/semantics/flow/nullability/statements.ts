import { isLoop, takesBreak } from "../../../syntax/control-flow/reachability.ts";
import {
  type CommonForEachStatementSyntax,
  type DoStatementSyntax,
  type ExpressionSyntax,
  type ForStatementSyntax,
  type GotoStatementSyntax,
  hasSlot,
  type IfStatementSyntax,
  isCommonForEachStatement,
  type Node,
  type StatementSyntax,
  type SwitchStatementSyntax,
  type TryStatementSyntax,
  type VariableDeclarationSyntax,
  type WhileStatementSyntax,
} from "../../../syntax/index.ts";
import { constantOf } from "../../binding/bound.ts";
import { iterationTypeOf } from "../../binding/conversions/collections.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { NOT_NULL } from "../../symbols/annotations.ts";
import { unknown } from "../../symbols/types.ts";
import { stripNullable } from "../../symbols/well-known.ts";
import { declare, declaredType, deconstruct, initialize } from "./assignments.ts";
import { visit, visitCondition } from "./expressions.ts";
import { type Flow, type Place, whenNotNull } from "./flow.ts";
import { naturalTypeOf, visitLocalFunctions, visitResult } from "./functions.ts";
import { matchCase, matchConstant, visitTested } from "./patterns.ts";
import { State } from "./state.ts";

type Loop = WhileStatementSyntax | DoStatementSyntax | ForStatementSyntax | CommonForEachStatementSyntax;

export function visitStatements(flow: Flow, statements: readonly StatementSyntax[]): void {
  for (const statement of statements) visitStatement(flow, statement);
  visitLocalFunctions(
    flow,
    statements.filter((one) => one.kind === "LocalFunctionStatement"),
  );
}

export function visitStatement(flow: Flow, node: StatementSyntax): void {
  switch (node.kind) {
    case "Block":
      visitStatements(flow, node.statements);
      break;
    case "IfStatement":
      visitIf(flow, node);
      break;
    case "WhileStatement":
    case "DoStatement":
    case "ForStatement":
    case "ForEachStatement":
    case "ForEachVariableStatement":
      visitLoop(flow, node);
      break;
    case "SwitchStatement":
      visitSwitch(flow, node);
      break;
    case "TryStatement":
      visitTry(flow, node);
      break;
    case "LabeledStatement":
      flow.state = flow.state.join(flow.enter(node));
      visitStatement(flow, node.statement);
      break;
    case "ReturnStatement":
    case "YieldReturnStatement":
      if (node.expression) visitResult(flow, node.expression);
      if (node.kind === "ReturnStatement") flow.state = State.UNREACHABLE;
      break;
    case "LocalFunctionStatement":
      break;
    default:
      visitPlain(flow, node);
  }
}

/** A statement whose parts run once each, in order, and which may then jump. */
function visitPlain(flow: Flow, node: StatementSyntax): void {
  if (hasSlot(node, "declaration") && node.declaration) visitDeclaration(flow, node.declaration);
  if (hasSlot(node, "expression") && node.expression && node.kind !== "GotoStatement") {
    const value = visit(flow, node.expression);
    if (node.kind === "LockStatement") flow.state = whenNotNull(flow.state, value);
  }
  if (hasSlot(node, "statement")) visitStatement(flow, node.statement);
  if (hasSlot(node, "block")) visitStatement(flow, node.block);
  if (!/^(Break|Continue|Goto\w*|Throw|YieldBreak)Statement$/.test(node.kind)) return;
  const place = destinationOf(flow, node);
  if (place) flow.reach(place);
  flow.state = State.UNREACHABLE;
}

/** A `break` arrives at the statement that it leaves, and a `continue` at the loop's first token. */
function destinationOf(flow: Flow, node: StatementSyntax): Place | undefined {
  switch (node.kind) {
    case "BreakStatement":
      return node.ancestors().find(takesBreak);
    case "ContinueStatement":
      return node.ancestors().find(isLoop)?.firstToken;
    case "GotoStatement":
    case "GotoCaseStatement":
    case "GotoDefaultStatement":
      return node.kind === "GotoStatement" ? labelOf(node) : sectionOf(flow, node);
    default:
      return undefined;
  }
}

function labelOf(jump: GotoStatementSyntax): Node | undefined {
  const name = jump.expression?.firstToken.value;
  const labels = jump.tree.nodesOfKind("LabeledStatement").filter(({ identifier }) => identifier.value === name);
  const blockOf = (label: Node): Node | undefined =>
    label.ancestors().find(({ kind }) => ["Block", "SwitchStatement", "CompilationUnit"].includes(kind));
  return jump.ancestors().flatMap((outer) => labels.filter((label) => blockOf(label) === outer))[0];
}

function sectionOf({ binder }: Flow, jump: GotoStatementSyntax): Node | undefined {
  const owner = jump.ancestors().find((outer) => outer.kind === "SwitchStatement");
  const wanted = jump.expression && constantOf(bind(binder, jump.expression));
  return owner?.sections.find(({ labels }) =>
    labels.some((label) =>
      jump.expression
        ? label.kind === "CaseSwitchLabel" && constantOf(bind(binder, label.value)) === wanted
        : label.kind === "DefaultSwitchLabel",
    ),
  );
}

function visitDeclaration(flow: Flow, { variables }: VariableDeclarationSyntax): void {
  for (const variable of variables) {
    const node = variable.initializer?.value;
    const written = declaredType(flow, variable);
    if (written) declare(flow, variable, written);
    if (!node) continue;
    const natural = written ? undefined : naturalTypeOf(flow, node);
    const value = visit(flow, node, written ?? natural);
    initialize(flow, variable, node, natural ? { ...value, type: natural } : value, node.kind === "RefExpression");
  }
}

/** A chain of `else if` is walked in a loop, to keep the stack shallow. */
function visitIf(flow: Flow, first: IfStatementSyntax): void {
  let end = State.UNREACHABLE;
  let node: StatementSyntax | undefined = first;
  for (; node?.kind === "IfStatement"; node = node.else?.statement) {
    const { whenTrue, whenFalse } = visitCondition(flow, node.condition);
    flow.state = whenTrue;
    visitStatement(flow, node.statement);
    end = end.join(flow.state);
    flow.state = whenFalse;
  }
  if (node) visitStatement(flow, node);
  flow.state = end.join(flow.state);
}

/** Joins in the jumps to a place that the walk comes to after all of them. */
function gather(flow: Flow, place: Place): void {
  flow.state = flow.state.join(flow.arrivals.get(place) ?? State.UNREACHABLE);
  flow.arrivals.delete(place);
}

/** Walks a loop until the state at its head no longer changes. */
function visitLoop(flow: Flow, node: Loop): void {
  const startTurn = prepareLoop(flow, node);
  for (let head = flow.state; ; head = flow.state) {
    startTurn();
    visitStatement(flow, node.statement);
    gather(flow, node.firstToken);
    if (node.kind === "ForStatement") for (const step of node.incrementors) visit(flow, step);
    if (node.kind === "DoStatement") testLoop(flow, node, node.condition);
    flow.state = head.join(flow.state);
    if (flow.state === head) break;
  }
  flow.state = State.UNREACHABLE;
  gather(flow, node);
}

/** Walks what comes before a loop's first turn, and gives what starts each turn. */
function prepareLoop(flow: Flow, node: Loop): () => void {
  if (node.kind === "ForStatement") {
    if (node.declaration) visitDeclaration(flow, node.declaration);
    for (const initializer of node.initializers) visit(flow, initializer);
  }
  if (!isCommonForEachStatement(node))
    return () => testLoop(flow, node, node.kind === "DoStatement" ? undefined : node.condition);
  const collection = visit(flow, node.expression);
  flow.state = whenNotNull(flow.state, collection);
  const type = stripNullable(collection.type ?? unknown("a collection has no type"));
  const element = flow.declaredValue(iterationTypeOf(flow.binder, node, type, node.awaitKeyword !== undefined));
  return () => {
    flow.reach(node);
    if (node.kind === "ForEachStatement") initialize(flow, node, node.type, element, node.type.kind === "RefType");
    else deconstruct(flow, node.variable, element);
  };
}

function testLoop(flow: Flow, loop: Loop, condition: ExpressionSyntax | undefined): void {
  if (!condition) return;
  const { whenTrue, whenFalse } = visitCondition(flow, condition);
  flow.state = whenFalse;
  flow.reach(loop);
  flow.state = whenTrue;
}

function visitSwitch(flow: Flow, node: SwitchStatementSyntax): void {
  const input = visitTested(
    flow,
    node.expression,
    node.sections.flatMap(({ labels }) => labels),
  );
  const starts = node.sections.map(({ labels }) =>
    labels.reduce((start, label) => {
      if (label.kind === "DefaultSwitchLabel") return start;
      const { whenTrue, whenFalse } =
        label.kind === "CaseSwitchLabel"
          ? matchConstant(flow, { ...input, split: undefined }, label.value)
          : matchCase(flow, input, label.pattern, label.whenClause?.condition);
      flow.state = whenFalse;
      return start.join(whenTrue);
    }, State.UNREACHABLE),
  );
  const unmatched = flow.state;
  const fallback = node.sections.find(({ labels }) => labels.some(({ kind }) => kind === "DefaultSwitchLabel"));
  node.sections.forEach((section, index) => {
    flow.state = flow.enter(section).join(starts[index] ?? State.UNREACHABLE);
    if (section === fallback) flow.state = flow.state.join(unmatched);
    visitStatements(flow, section.statements);
  });
  flow.state = fallback ? State.UNREACHABLE : unmatched;
  gather(flow, node);
}

function visitTry(flow: Flow, node: TryStatementSyntax): void {
  const { state: start, nullAssignments, arrivals } = flow;
  const earlierJumps = new Map(arrivals);
  const first = nullAssignments.length;
  /** An exception may come after any of the assignments. */
  const afterAny = (state: State, from: number): State =>
    nullAssignments.slice(from).reduce((known, [slot, value]) => known.join(known.with(slot, value)), state);
  visitStatement(flow, node.block);
  let end = flow.state;
  const thrown = afterAny(start, first);
  for (const { declaration, filter, block } of node.catches) {
    flow.state = declaration ? thrown.with(flow.slotOf(declaration), NOT_NULL) : thrown;
    if (filter) flow.state = visitCondition(flow, filter.filterExpression).whenTrue;
    visitStatement(flow, block);
    end = end.join(flow.state);
  }
  flow.state = end;
  if (!node.finally) return;
  const jumps = [...arrivals].filter(([place, state]) => earlierJumps.get(place) !== state);
  const last = nullAssignments.length;
  flow.state = afterAny(start, first).join(end);
  visitStatement(flow, node.finally.block);
  for (const [place, state] of jumps) arrivals.set(place, afterAny(arrivals.get(place) ?? state, last));
  flow.state = afterAny(end, last).meet(flow.state);
}
