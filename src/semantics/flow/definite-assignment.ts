import { AbstractFlowPass } from "../../syntax/control-flow/abstract-flow-pass.ts";
import type { ConditionalState } from "../../syntax/control-flow/conditional-state.ts";
import type { Lattice } from "../../syntax/control-flow/expression-flow-pass.ts";
import { topLevelStatementsOf } from "../../syntax/control-flow/jump-targets.ts";
import {
  type ArgumentSyntax,
  type CatchDeclarationSyntax,
  type CommonForEachStatementSyntax,
  type ExpressionSyntax,
  hasSlot,
  isAnonymousFunctionExpression,
  isKind,
  isMemberDeclaration,
  isStatement,
  type LocalFunctionStatementSyntax,
  type Node,
  type PatternSyntax,
  type StatementSyntax,
  type SwitchExpressionSyntax,
  type VariableDeclarationSyntax,
  walkDownParentheses,
} from "../../syntax/index.ts";
import { isInNameOf, parametersOf } from "../binding/lookup/simple-names.ts";
import { writeTo } from "../binding/positions.ts";
import { hasModifier } from "../symbols/source/modifiers.ts";

/** The names of the variables that are not definitely assigned. */
type Unassigned = ReadonlySet<string>;

const ALL_ASSIGNED: Unassigned = new Set();
/** In unreachable code every variable counts as assigned, even one that is declared there. */
const UNREACHABLE: Unassigned = new Set();

const ASSIGNMENT: Lattice<Unassigned> = {
  unreachable: UNREACHABLE,
  join: (left, right) => (left === UNREACHABLE ? right : including(left, [...right])),
  meet: (left, right) =>
    left === UNREACHABLE || right === UNREACHABLE ? UNREACHABLE : new Set([...left].filter((name) => right.has(name))),
};

/**
 * The names under a node that may be read before they are assigned, and each `out` parameter once for every exit that
 * may leave it unassigned (§9.4). Variables are told apart by name. Two faults go unreported: a struct counts as assigned
 * once one of its fields is, and variables are not followed into or out of local functions.
 */
export function unassignedIn(root: Node): Node[] {
  const pass = new DefiniteAssignmentPass(ASSIGNMENT, ALL_ASSIGNED);
  pass.visit(root);
  const isAssignedByLocalFunction = (use: Node): boolean =>
    root.tree.identifiers(use.lastToken.value).some(({ parent }) => {
      const outers = writeTo(parent) ? parent.ancestors() : [];
      const owner = outers.find(({ kind }) => kind === "LocalFunctionStatement");
      return owner !== undefined && !use.ancestors().includes(owner);
    });
  return [...pass.faults.values()].flat().filter((use) => !isAssignedByLocalFunction(use));
}

function including(state: Unassigned, names: readonly string[]): Unassigned {
  return state === UNREACHABLE || names.every((name) => state.has(name)) ? state : new Set([...state, ...names]);
}

function excluding(state: Unassigned, names: readonly string[]): Unassigned {
  return names.some((name) => state.has(name)) ? new Set([...state].filter((name) => !names.includes(name))) : state;
}

function variablesOf(pattern: Node): string[] {
  return pattern
    .descendants()
    .flatMap((node) => (node.kind === "SingleVariableDesignation" ? node.identifier.value : []));
}

class DefiniteAssignmentPass extends AbstractFlowPass<Unassigned> {
  /** By the read or the exit at which they are found, so that a second visit does not report them twice. */
  readonly faults = new Map<Node, readonly Node[]>();

  visit(node: Node): void {
    if (isAnonymousFunctionExpression(node)) this.visitFunction(node, this.state);
    else if (node.kind === "LocalFunctionStatement") this.visitLocalFunctions([node]);
    else if (isStatement(node)) this.visitStatement(node);
    else if (isMemberDeclaration(node) && node.kind !== "GlobalStatement") this.visitFunction(node, ALL_ASSIGNED);
    else this.visitOther(node);
  }

  /** A variable that an expression declares is unassigned on the paths that pass that expression by. */
  override visitStatement(node: StatementSyntax): void {
    const parts = node.children().filter((child) => !isStatement(child) && !isKind(child, "ElseClause"));
    this.state = including(this.state, parts.flatMap(variablesOf));
    super.visitStatement(node);
  }

  private visitOther(node: Node): void {
    switch (node.kind) {
      case "CompilationUnit":
        this.visitStatements(topLevelStatementsOf(node));
        for (const member of node.members) if (member.kind !== "GlobalStatement") this.visit(member);
        break;
      case "IdentifierName":
        if (this.state.has(node.identifier.value) && !isInNameOf(node)) this.faults.set(node, [node]);
        break;
      case "SingleVariableDesignation":
        this.assignName(node.identifier.value);
        break;
      case "SimpleAssignmentExpression":
        this.visit(node.right);
        this.assign(node.left);
        break;
      case "ArgumentList":
        this.visitArguments(node.arguments);
        break;
      case "AddressOfExpression":
        this.assign(node.operand);
        break;
      case "LogicalAndExpression":
      case "LogicalOrExpression":
      case "IsPatternExpression":
      case "ConditionalExpression":
        this.unsplit(this.visitCondition(node));
        break;
      case "CoalesceExpression":
        this.visit(node.left);
        this.visitOptional(node.right);
        break;
      case "ConditionalAccessExpression":
        this.visit(node.expression);
        this.visitOptional(node.whenNotNull);
        break;
      case "SwitchExpression":
        this.visitSwitchExpression(node);
        break;
      case "ThrowExpression":
        this.visit(node.expression);
        this.setUnreachable();
        break;
      default:
        for (const child of node.children()) this.visit(child);
    }
  }

  protected visitExpression(node: ExpressionSyntax): void {
    this.visit(node);
  }

  protected override visitVariableDeclaration({ variables }: VariableDeclarationSyntax): void {
    for (const { identifier, initializer } of variables) {
      this.state = including(this.state, [identifier.value]);
      if (!initializer) continue;
      this.visit(initializer);
      this.assignName(identifier.value);
    }
  }

  protected override visitForEachExpression(node: CommonForEachStatementSyntax): () => void {
    this.visit(node.expression);
    return () =>
      node.kind === "ForEachStatement" ? this.assignName(node.identifier.value) : this.assign(node.variable);
  }

  protected override visitCatchDeclaration({ identifier }: CatchDeclarationSyntax): void {
    if (identifier) this.assignName(identifier.value);
  }

  /** A pattern's variables are assigned only where it matches. */
  protected override visitPattern(node: PatternSyntax): ConditionalState<Unassigned> {
    if (isKind(node, "ParenthesizedPattern", "NotPattern")) return super.visitPattern(node);
    const variables = variablesOf(node);
    // Whether `var (a, b)` can fail depends on the type of its input. It is taken not to.
    const { whenTrue, whenFalse } =
      node.kind === "VarPattern" ? this.constantCondition(true) : super.visitPattern(node);
    return { whenTrue: excluding(whenTrue, variables), whenFalse: including(whenFalse, variables) };
  }

  protected override visitLocalFunctions(functions: readonly LocalFunctionStatementSyntax[]): void {
    for (const node of functions) this.visitFunction(node, ALL_ASSIGNED);
  }

  private visitFunction(node: Node, captured: Unassigned): void {
    const parameters = parametersOf(node);
    const outs = parameters.filter((parameter) => hasModifier(parameter, "out"));
    const nameOf = ({ identifier }: (typeof parameters)[number]): string => identifier.value;
    const start = including(excluding(captured, parameters.map(nameOf)), outs.map(nameOf));
    const { end, branches } = this.visitFunctionBody(start, () => {
      for (const child of node.children()) this.visit(child);
    });
    const hasBody = (hasSlot(node, "body") && node.body) || (hasSlot(node, "expressionBody") && node.expressionBody);
    if (!hasBody) return;
    for (const [exit, state] of [...branches, [node, end] as const]) {
      const unassigned = outs.filter((parameter) => state.has(nameOf(parameter)));
      if (unassigned.length > 0) this.faults.set(exit, unassigned);
    }
  }

  /** `out` arguments are assigned by the call, after all the others are read. */
  private visitArguments(all: readonly ArgumentSyntax[]): void {
    const isOut = ({ refKindKeyword }: ArgumentSyntax): boolean => refKindKeyword?.text === "out";
    for (const argument of all) if (!isOut(argument)) this.visit(argument.expression);
    for (const argument of all) if (isOut(argument)) this.assign(argument.expression);
  }

  /** Walks an operand that may be skipped. */
  private visitOptional(node: ExpressionSyntax): void {
    const skipped = this.state;
    this.visit(node);
    this.state = this.lattice.join(skipped, this.state);
  }

  private visitSwitchExpression(node: SwitchExpressionSyntax): void {
    this.visit(node.governingExpression);
    let end = UNREACHABLE;
    for (const { pattern, whenClause, expression } of node.arms) {
      const { whenTrue, whenFalse } = this.visitWhenClause(this.visitPattern(pattern), whenClause);
      this.state = whenTrue;
      this.visit(expression);
      end = this.lattice.join(end, this.state);
      this.state = whenFalse;
    }
    this.state = end;
  }

  private assign(written: ExpressionSyntax): void {
    const target = walkDownParentheses(written);
    if (target.kind === "IdentifierName") this.assignName(target.identifier.value);
    else if (target.kind === "SimpleMemberAccessExpression") this.assign(target.expression);
    else if (target.kind === "TupleExpression") for (const { expression } of target.arguments) this.assign(expression);
    else this.visit(target);
  }

  private assignName(name: string): void {
    this.state = excluding(this.state, [name]);
  }
}
