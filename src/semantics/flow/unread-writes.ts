import { AbstractFlowPass } from "../../syntax/control-flow/abstract-flow-pass.ts";
import type { ConditionalState } from "../../syntax/control-flow/conditional-state.ts";
import type { Lattice } from "../../syntax/control-flow/expression-flow-pass.ts";
import {
  hasSlot,
  isAssignmentExpression,
  isExpression,
  isIncrementOrDecrement,
  isKind,
  isStatement,
  type Node,
  type PatternSyntax,
  type VariableDeclarationSyntax,
} from "../../syntax/index.ts";
import { contains } from "../../text/edits.ts";
import type { Binder } from "../binding/binder.ts";
import { functionAround } from "../binding/conversions/target-types.ts";
import type { VariableSymbol } from "../symbols/symbols.ts";
import { usesOf } from "./variable-uses.ts";

/** The writes whose value the variable may hold. */
type Writes = ReadonlySet<Node>;

const UNREACHABLE: Writes = new Set();

function union(left: Writes, right: Iterable<Node>): Writes {
  const both = new Set([...left, ...right]);
  return both.size === left.size ? left : both;
}

const REACHING: Lattice<Writes> = {
  unreachable: UNREACHABLE,
  join: (left, right) => (left === UNREACHABLE ? right : union(left, right)),
  meet: (left, right) => (left === UNREACHABLE || right === UNREACHABLE ? UNREACHABLE : union(left, right)),
};

/** A read or a write, with the offset at which it takes place. */
interface Access {
  readonly node: Node;
  readonly time: number;
  readonly isWrite: boolean;
}

/**
 * The reachable writes to a local or a value parameter that no read can follow: names, and the declarator or designation.
 * Nothing is found for a variable that is captured or to which there is a reference, or in top-level statements.
 */
export function unreadWritesOf(binder: Binder, variable: VariableSymbol): Node[] {
  const written = variable.declarations.find(({ path }) => path === binder.path)?.node;
  // The parameter of a member may come from a tree without bodies.
  const declaration = written?.kind === "Parameter" ? binder.tree.nodeAt(written) : written;
  const owner = declaration && functionAround(declaration);
  if (!declaration || !owner || isReference(variable, declaration)) return [];
  const body = (hasSlot(owner, "body") && owner.body) || (hasSlot(owner, "expressionBody") && owner.expressionBody);
  const uses = usesOf(binder, variable);
  if (!body || uses.some((use) => use.isCaptured || use.usage === "reference" || !contains(body, use.node))) return [];
  const accesses = uses.flatMap(({ node, usage }): Access[] => [
    ...(usage === "write" ? [] : [{ node, time: node.start, isWrite: false }]),
    ...(usage === "write" || usage === "update" ? [writeAt(node)] : []),
  ]);
  if (declaration.kind === "SingleVariableDesignation") accesses.push(writeAt(declaration));
  const pass = new ReachingWritesPass(
    declaration,
    accesses.sort((left, right) => left.time - right.time),
  );
  if (isStatement(body)) pass.visitStatement(body);
  else pass.visitExpression(body);
  return [...new Set(pass.written)].filter((write) => !pass.read.has(write));
}

function isReference(variable: VariableSymbol, { parent }: Node): boolean {
  if (variable.kind === "parameter") return variable.refKind !== "none";
  return parent !== undefined && hasSlot(parent, "type") && /\bref\b/.test(parent.type?.text ?? "");
}

/** The value is stored when the assignment or the call has its other operands. */
function writeAt(node: Node): Access {
  const isOperation = (outer: Node): boolean =>
    isAssignmentExpression(outer) || isIncrementOrDecrement(outer) || outer.kind === "ArgumentList";
  const isInPattern = node.kind === "SingleVariableDesignation" && !node.ancestors().some(isDeclarationExpression);
  const operation = isInPattern ? node : (node.ancestors().find(isOperation) ?? node);
  return { node, time: operation.end, isWrite: true };
}

function isDeclarationExpression({ kind }: Node): boolean {
  return kind === "DeclarationExpression";
}

/** Whether evaluating `whole` certainly makes the write. An operand of anything but these forms may be passed over. */
function isCertain(write: Node, whole: Node): boolean {
  const path = write.ancestors().filter((outer) => contains(whole, outer));
  const isPlain = (outer: Node): boolean =>
    isKind(outer, "SimpleAssignmentExpression", "ParenthesizedExpression", "TupleExpression", "InvocationExpression") ||
    isKind(outer, "Argument", "ArgumentList");
  const calls = path.filter(({ kind }) => kind === "ArgumentList").length;
  // A call of a `Conditional` method goes with its arguments, but such a method has no `out` parameter.
  return path.every(isPlain) && calls <= (write.parent?.kind === "Argument" ? 1 : 0);
}

class ReachingWritesPass extends AbstractFlowPass<Writes> {
  readonly written: Node[] = [];
  readonly read = new Set<Node>();

  constructor(
    private readonly declaration: Node,
    private readonly accesses: readonly Access[],
  ) {
    super(REACHING, new Set());
  }

  visitExpression(whole: Node): void {
    for (const { node, isWrite } of this.accesses) {
      if (!contains(whole, node)) continue;
      if (isWrite) this.write(node, isExpression(whole) && isCertain(node, whole));
      else for (const write of this.state) this.read.add(write);
    }
  }

  protected override visitPattern(node: PatternSyntax): ConditionalState<Writes> {
    this.visitExpression(node);
    return this.split();
  }

  protected override visitVariableDeclaration({ variables }: VariableDeclarationSyntax): void {
    for (const variable of variables) {
      if (!variable.initializer) continue;
      this.visitExpression(variable.initializer.value);
      if (variable.start === this.declaration.start) this.write(variable, true);
    }
  }

  protected override trackNonMonotonicChanges(): (state: Writes) => Writes {
    const first = this.written.length;
    return (state) => (state === UNREACHABLE ? state : union(state, this.written.slice(first)));
  }

  private write(node: Node, replaces: boolean): void {
    if (this.state === UNREACHABLE) return;
    this.written.push(node);
    this.state = replaces ? new Set([node]) : union(this.state, [node]);
  }
}
