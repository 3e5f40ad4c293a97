import { type ConditionalState, negated } from "../../syntax/control-flow/conditional-state.ts";
import { topLevelStatementsOf } from "../../syntax/control-flow/jump-targets.ts";
import {
  type ArgumentSyntax,
  type CommonForEachStatementSyntax,
  type ExpressionSyntax,
  hasSlot,
  isAccessorDeclaration,
  isAnonymousFunctionExpression,
  isBinaryExpression,
  isKind,
  isMemberDeclaration,
  isStatement,
  type LocalFunctionStatementSyntax,
  type Node,
  type PatternSyntax,
  type SwitchExpressionSyntax,
  type VariableDeclarationSyntax,
  walkDownParentheses,
} from "../../syntax/index.ts";
import { cached } from "../../util/caches.ts";
import { groupBy } from "../../util/collections.ts";
import type { Binder } from "../binding/binder.ts";
import { requireType } from "../binding/bound.ts";
import { functionAround } from "../binding/conversions/target-types.ts";
import { bind } from "../binding/expressions/expressions.ts";
import { isInvoked } from "../binding/expressions/member-access.ts";
import { declaresField } from "../binding/lookup/local-scopes.ts";
import { isInNameOf, parametersOf } from "../binding/lookup/simple-names.ts";
import { isLastNameOf } from "../binding/node-meaning.ts";
import { symbolDeclaredBy, symbolOfNode } from "../binding/node-symbols.ts";
import { hasModifier } from "../symbols/source/modifiers.ts";
import type { Type } from "../symbols/types.ts";
import { findAttribute, keywordOf } from "../symbols/well-known.ts";
import { BoundFlowPass } from "./bound-flow-pass.ts";
import { canMatch, inputOf } from "./pattern-matching.ts";
import { conditionOf, negation } from "./pattern-tests.ts";
import { ASSIGNMENT, excluding, fieldsOf, including, lacks, UNREACHABLE, type Unassigned } from "./unassigned-state.ts";

/**
 * The variables and fields of struct variables under a node that may be read before they are assigned, and each `out`
 * parameter once for every exit that may leave it unassigned (§9.4).
 */
export function unassignedIn(binder: Binder, root: Node): Node[] {
  const pass = new DefiniteAssignmentPass(binder, root);
  pass.visit(root);
  return [...pass.faults.values()].flat();
}

export function isIterator(owner: Node | undefined): boolean {
  const yields = owner?.tree.nodesOfKind("YieldReturnStatement", "YieldBreakStatement") ?? [];
  return yields.some((statement) => functionAround(statement) === owner);
}

/** A variable, or a field of one at any depth. */
interface Place {
  readonly path: string;
  readonly type: Type;
  readonly owner?: Place;
}

function pathOf({ start }: Node): string {
  return `${start}.`;
}

function variablesIn(root: Node): Node[] {
  return root.descendants().filter((node) => {
    if (node.kind === "Parameter") return hasModifier(node, "out");
    if (node.kind !== "VariableDeclarator") return node.kind === "SingleVariableDesignation";
    const statement = node.parent?.parent;
    return (
      !declaresField(node) && !(statement?.kind === "LocalDeclarationStatement" && hasModifier(statement, "const"))
    );
  });
}

function nameOf(node: Node): string {
  return (hasSlot(node, "identifier") && node.identifier?.value) || "";
}

function isEmptyStruct(type: Type | undefined, depth: number = 0): boolean {
  const fields = type && depth < 8 ? fieldsOf(type) : undefined;
  return fields !== undefined && [...fields.values()].every((field) => isEmptyStruct(field, depth + 1));
}

class DefiniteAssignmentPass extends BoundFlowPass<Unassigned> {
  /** By the read or the exit at which they are found, so that a second visit does not report them twice. */
  readonly faults = new Map<Node, readonly Node[]>();
  private readonly variables: ReadonlyMap<string, readonly Node[]>;
  private readonly localFunctions: ReadonlyMap<string, readonly Node[]>;
  /** By local function and starting state, the state at its exits. A call from within itself finds `UNREACHABLE`. */
  private readonly calls = new Map<string, Unassigned>();
  /** For `a?.M(out x)`, the state where `a` is not null. */
  private readonly whenAccessed = new Map<Node, Unassigned>();

  constructor(binder: Binder, root: Node) {
    const variables = variablesIn(root);
    super(binder, ASSIGNMENT, new Set(variables.map(pathOf)));
    this.variables = groupBy(variables, nameOf);
    this.localFunctions = groupBy(root.tree.nodesOfKind("LocalFunctionStatement"), nameOf);
  }

  visit(node: Node): void {
    if (isStatement(node)) this.visitStatement(node);
    else if (isAnonymousFunctionExpression(node) || isAccessorDeclaration(node) || isMemberDeclaration(node))
      this.visitFunction(node, this.state);
    else this.visitOther(node);
  }

  private visitOther(node: Node): void {
    switch (node.kind) {
      case "CompilationUnit":
        this.visitStatements(topLevelStatementsOf(node));
        break;
      case "IdentifierName":
      case "GenericName":
      case "SimpleMemberAccessExpression":
        this.read(node);
        break;
      case "SingleVariableDesignation":
        this.state = excluding(this.state, pathOf(node));
        break;
      case "SimpleAssignmentExpression":
        this.visitTarget(node.left);
        this.visit(node.right);
        this.assign(node.left);
        break;
      case "InvocationExpression":
        this.visitInvocation(node, node.expression, node.argumentList);
        break;
      case "ArgumentList":
        this.visitArguments(node.arguments);
        break;
      case "AddressOfExpression":
        this.visitTarget(node.operand);
        this.assign(node.operand);
        break;
      case "LogicalAndExpression":
      case "LogicalOrExpression":
      case "IsPatternExpression":
      case "ConditionalExpression":
        this.unsplit(this.visitCondition(node));
        break;
      case "CoalesceExpression":
      case "CoalesceAssignmentExpression": {
        this.visit(node.left);
        const present = this.whenAccessed.get(walkDownParentheses(node.left)) ?? this.state;
        this.visit(node.right);
        this.state = this.lattice.join(present, this.state);
        break;
      }
      case "ConditionalAccessExpression": {
        this.visit(node.expression);
        const skipped = this.state;
        this.visit(node.whenNotNull);
        if (this.binder.compilation.languageVersion >= 10)
          this.whenAccessed.set(node, this.whenAccessed.get(node.whenNotNull) ?? this.state);
        this.state = this.lattice.join(skipped, this.state);
        break;
      }
      case "QueryBody":
        this.visitFunction(node, this.state);
        break;
      case "SwitchExpression":
        this.visitSwitchExpression(node);
        break;
      case "ThrowExpression":
        this.visit(node.expression);
        this.setUnreachable();
        break;
      default:
        this.visitOperands(node);
    }
  }

  /** A chain such as `a + b + ...` nests to the left, and is walked in a loop to keep the stack shallow. */
  private visitOperands(node: Node): void {
    const rest: Node[] = [];
    let first = node;
    for (; isBinaryExpression(first) && first.kind === node.kind; first = first.left) rest.push(first.right);
    for (const part of first === node ? node.children() : [first, ...rest.reverse()]) this.visit(part);
  }

  protected visitExpression(node: ExpressionSyntax): void {
    this.visit(node);
  }

  protected override isBoolean(operator: ExpressionSyntax): boolean {
    const type = requireType(bind(this.binder, operator));
    return type.kind === "unknown" || keywordOf(type) === "bool";
  }

  /** Adds the tests that show `a?.M(out x)` to have run: a comparison with a constant, `?? false` and a pattern. */
  protected override visitCondition(condition: ExpressionSyntax): ConditionalState<Unassigned> {
    const node = walkDownParentheses(condition);
    const outcomes = super.visitCondition(node);
    const isTest = isKind(node, "EqualsExpression", "NotEqualsExpression", "CoalesceExpression");
    const tested = isTest ? node.left : node.kind === "IsPatternExpression" ? node.expression : undefined;
    const accessed = tested && this.whenAccessed.get(walkDownParentheses(tested));
    if (!accessed) return outcomes;
    let runsWhen: boolean | undefined;
    if (isTest) {
      const constant = this.constantValueOf(node.right);
      if (node.kind === "CoalesceExpression") runsWhen = typeof constant === "boolean" ? !constant : undefined;
      else if (constant !== undefined) runsWhen = (constant !== null) === (node.kind === "EqualsExpression");
    } else if (node.kind === "IsPatternExpression") {
      const input = inputOf(this.binder, node.expression);
      const parts = [conditionOf(this.binder, node.pattern, input), { kind: "test", input } as const];
      const takesNull = canMatch(this.binder, { kind: "and", parts });
      runsWhen = takesNull === undefined ? undefined : !takesNull;
    }
    if (runsWhen === undefined) return outcomes;
    const { whenTrue, whenFalse } = runsWhen ? outcomes : negated(outcomes);
    const refined = { whenTrue: this.lattice.meet(whenTrue, accessed), whenFalse };
    return runsWhen ? refined : negated(refined);
  }

  protected override visitVariableDeclaration({ variables }: VariableDeclarationSyntax): void {
    for (const variable of variables) {
      if (!variable.initializer) continue;
      this.visit(variable.initializer);
      this.state = excluding(this.state, pathOf(variable));
    }
  }

  protected override visitForEachExpression(node: CommonForEachStatementSyntax): () => void {
    this.visit(node.expression);
    return () => node.kind === "ForEachVariableStatement" && this.assign(node.variable);
  }

  /** A pattern's variables are assigned only where it matches. */
  protected override visitPattern(node: PatternSyntax): ConditionalState<Unassigned> {
    if (isKind(node, "ParenthesizedPattern", "NotPattern")) return super.visitPattern(node);
    const paths = variablesIn(node).map(pathOf);
    const { parent } = node;
    const input = paths.length > 0 && parent?.kind === "IsPatternExpression" && inputOf(this.binder, parent.expression);
    const isTotal = input && canMatch(this.binder, negation(conditionOf(this.binder, node, input))) === false;
    const { whenTrue, whenFalse } = isTotal ? this.constantCondition(true) : super.visitPattern(node);
    return { whenTrue: paths.reduce(excluding, whenTrue), whenFalse };
  }

  /** What a local function captures is checked where it is used, so here only its own variables are unassigned. */
  protected override visitLocalFunctions(functions: readonly LocalFunctionStatementSyntax[]): void {
    for (const node of functions) this.visitFunction(node, new Set(variablesIn(node).map(pathOf)));
  }

  /** The result is the join of the states at the function's exits. */
  private visitFunction(node: Node, start: Unassigned): Unassigned {
    const { end, branches } = this.visitFunctionBody(start, () => {
      for (const child of node.children()) this.visit(child);
    });
    const hasBody = (hasSlot(node, "body") && node.body) || (hasSlot(node, "expressionBody") && node.expressionBody);
    const outs = hasBody ? parametersOf(node).filter((parameter) => hasModifier(parameter, "out")) : [];
    for (const [exit, state] of [...branches, [node, end] as const]) {
      const unassigned = outs.filter((parameter) => {
        const symbol = lacks(state, pathOf(parameter)) ? symbolDeclaredBy(this.binder, parameter) : undefined;
        return symbol?.kind === "parameter" && !isEmptyStruct(symbol.type);
      });
      if (unassigned.length > 0) this.faults.set(exit, unassigned);
    }
    return [...branches.values()].reduce(this.lattice.join, end);
  }

  /** A local function runs after its arguments. The arguments of a `Conditional` method may not run at all. */
  private visitInvocation(node: Node, callee: ExpressionSyntax, list: Node): void {
    const isName = isKind(callee, "IdentifierName", "GenericName") && this.localFunctions.has(nameOf(callee));
    if (!isName) this.visit(callee);
    const start = this.state;
    this.visit(list);
    const method =
      this.state !== start && node.parent?.kind === "ExpressionStatement" && symbolOfNode(this.binder, node);
    if (
      method &&
      method.kind === "method" &&
      findAttribute(method.attributes, "System.Diagnostics.ConditionalAttribute")
    )
      this.state = start;
    if (isName) this.visit(callee);
  }

  private useLocalFunction(name: Node): void {
    const symbol = symbolOfNode(this.binder, name);
    const node = symbol?.kind === "method" ? symbol.declarations[0]?.node : undefined;
    if (node?.kind !== "LocalFunctionStatement" || this.state === UNREACHABLE) return;
    const start = this.state;
    const key = `${node.start} ${[...start].sort()}`;
    const end = cached(this.calls, key, () => {
      this.calls.set(key, UNREACHABLE);
      return this.visitFunction(node, start);
    });
    if (!isInvoked(name) || hasModifier(node, "async") || isIterator(node)) return;
    this.state = including(this.lattice.meet(start, end), variablesIn(node).map(pathOf));
  }

  /** `out` arguments are assigned by the call, after all the others are read. */
  private visitArguments(all: readonly ArgumentSyntax[]): void {
    const isOut = ({ refKindKeyword }: ArgumentSyntax): boolean => refKindKeyword?.text === "out";
    for (const argument of all) {
      if (isOut(argument)) this.visitTarget(argument.expression);
      else this.visit(argument.expression);
    }
    for (const argument of all) if (isOut(argument)) this.assign(argument.expression);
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

  /** The place that an expression names, if its variable is not yet assigned in full. */
  private placeOf(written: Node): Place | undefined {
    const node = walkDownParentheses(written);
    if (node.kind === "SimpleMemberAccessExpression") {
      const owner = this.placeOf(node.expression);
      const field = owner && symbolOfNode(this.binder, node);
      if (!owner || (field && field.kind !== "field")) return undefined;
      const name = node.name.identifier.value;
      const index = owner.type.kind === "named" ? (owner.type.tupleNames?.indexOf(name) ?? -1) : -1;
      const key = index < 0 ? name : `Item${index + 1}`;
      const type = requireType(bind(this.binder, node));
      return fieldsOf(owner.type)?.has(key) ? { path: `${owner.path}${key}.`, type, owner } : undefined;
    }
    const candidates = node.kind === "IdentifierName" ? this.variables.get(node.identifier.value) : undefined;
    if (!candidates?.some((one) => lacks(this.state, pathOf(one)))) return undefined;
    if (node.parent && (isLastNameOf(node.parent, node) || node.parent.kind === "NameColon")) return undefined;
    const symbol = symbolOfNode(this.binder, node);
    if (symbol?.kind !== "local" && symbol?.kind !== "parameter") return undefined;
    const declaration = candidates.find(({ start }) => start === symbol.declarations[0]?.node.start);
    return declaration && { path: pathOf(declaration), type: symbol.type };
  }

  private read(node: Node): void {
    const place = this.placeOf(node);
    if (place) {
      if (lacks(this.state, place.path) && !isInNameOf(node) && !isEmptyStruct(place.type))
        this.faults.set(node, [node]);
    } else if (node.kind === "SimpleMemberAccessExpression") this.visit(node.expression);
    else if (this.localFunctions.has(nameOf(node)) && !isInNameOf(node)) this.useLocalFunction(node);
  }

  /** Reads what must be evaluated to find the target of an assignment, as `a` in `a.B = 1` where `a` is no struct. */
  private visitTarget(written: ExpressionSyntax): void {
    const target = walkDownParentheses(written);
    if (target.kind === "TupleExpression") for (const { expression } of target.arguments) this.visitTarget(expression);
    else if (target.kind !== "DeclarationExpression" && !this.placeOf(target)) this.visit(target);
  }

  private assign(written: ExpressionSyntax): void {
    const target = walkDownParentheses(written);
    if (target.kind === "TupleExpression") for (const { expression } of target.arguments) this.assign(expression);
    if (target.kind === "DeclarationExpression") this.visit(target.designation);
    const place = this.placeOf(target);
    if (!place) return;
    if (place.owner) this.splitIntoFields(place.owner);
    this.state = excluding(this.state, place.path);
  }

  private splitIntoFields({ path, type, owner }: Place): void {
    if (owner) this.splitIntoFields(owner);
    if (!this.state.has(path)) return;
    const fields = [...(fieldsOf(type) ?? [])].filter(([, field]) => !isEmptyStruct(field));
    this.state = including(
      excluding(this.state, path),
      fields.map(([name]) => `${path}${name}.`),
    );
  }
}
