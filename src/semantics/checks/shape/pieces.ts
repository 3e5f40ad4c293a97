import {
  type ExpressionSyntax,
  isAssignmentExpression,
  isBinaryExpression,
  isExpression,
  isInitializerExpression,
  isKind,
  isMemberDeclaration,
  isPrefixUnaryExpression,
  isType,
  type Node,
  walkUpParentheses,
} from "../../../syntax/index.ts";
import { contains, type Span } from "../../../text/edits.ts";
import { isLastNameOf, meaningOf } from "../../binding/node-meaning.ts";
import { symbolOfNode } from "../../binding/node-symbols.ts";
import { quote } from "../../display/quote.ts";
import { calleesTaking, callerNameAt } from "../../model/caller-info.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import { type Effects, effectsOf, effectsOfAll, isRepeatable, operandsOfTarget } from "../effects.ts";
import { firstDiagnostic } from "../equivalence/facts.ts";
import { isNameLike } from "../equivalence/names.ts";
import type { Site, Speculation } from "../equivalence/speculation.ts";
import { areEquivalent } from "../equivalence/tokens.ts";
import { changes, type Diagnostic, notProven } from "../verdict.ts";
import { compareWarningContexts } from "../warning-context.ts";
import type { Facts } from "./facts.ts";
import { checkOrder, type Evaluation } from "./order.ts";
import { counterpartOf, overlaps, type Trace } from "./trace.ts";

/** Sorts the old code of one fix into pieces that are carried over, the shape around them, and what is left out. */
export class Pieces {
  private readonly carried: { readonly was: ExpressionSyntax; readonly copies: readonly Node[] }[] = [];
  /** The expressions that are taken apart. */
  private readonly shape: ExpressionSyntax[] = [];
  private readonly untouched: Node[] = [];
  private readonly merged: readonly (readonly Node[])[];

  constructor(
    private readonly model: SemanticModel,
    private readonly speculation: Speculation,
    private readonly trace: Trace,
    private readonly facts: Facts,
  ) {
    this.merged = (trace.vouches.merged ?? []).map((group) => group.map((span) => model.tree.nodeAt(span)));
  }

  check(): Diagnostic | undefined {
    const { root, span } = this.trace;
    const found = this.visit(root, false) ?? firstDiagnostic(this.merged, (group) => this.checkMerge(group));
    return found ?? this.checkOperators() ?? checkOrder(this.evaluations(), span, this.trace.mapAround(span));
  }

  private visit(node: Node, isInsidePiece: boolean): Diagnostic | undefined {
    if (!overlaps(node, this.trace.span)) return undefined;
    // Between the edits of a fix that spans a type, another fix may replace a member or its accessors, and answers for that.
    const isWholePart = isMemberDeclaration(node) || isMemberDeclaration(node.parent);
    if (isWholePart && !isExpression(node) && this.trace.isReplacedByOthers(node)) return undefined;
    if (this.trace.leavesAlone(node)) {
      this.untouched.push(node);
      return undefined;
    }
    const isWhole = this.trace.copiesOf(node).length > 0 && !this.trace.isExtended(node);
    if (isExpression(node) && !isInitializerExpression(node)) {
      if (isWhole) return this.carry(node, isInsidePiece);
      if (this.isMerged(node)) return undefined;
      if (!node.descendants().some((part) => isExpression(part) && this.survives(part))) return this.drop(node);
      this.shape.push(node);
    }
    return firstDiagnostic(node.children(), (child) => this.visit(child, isWhole && !isList(node)));
  }

  private isMerged(node: Node): boolean {
    return this.merged.some((group) => group.includes(node));
  }

  private survives(node: Node): boolean {
    return this.isMerged(node) || this.trace.isVouched("dropped", node) || this.trace.copiesOf(node).length > 0;
  }

  private carry(was: ExpressionSyntax, isInsidePiece: boolean): Diagnostic | undefined {
    const copies: Node[] = [];
    this.carried.push({ was, copies });
    return firstDiagnostic(this.trace.copiesOf(was), (copy) => {
      const { tree } = this.speculation.after.node;
      const now = counterpartOf(was, tree, copy);
      const names = this.facts.compareNamesIn(was, copy) ?? this.comparePlaces(was, now ?? tree.nodeAt(copy));
      copies.push(now ?? tree.nodeAt(copy));
      if (names || isMemberName(was)) return names;
      // The name of a variable may become the name in its declaration.
      if (!now && was.kind === "IdentifierName") return undefined;
      const isAlike =
        now && (now.kind === was.kind || (isNameLike(was) && isNameLike(now)) || this.trace.isEditedByOthers(was));
      if (!isAlike || !isExpression(now)) return changes(`${quote(was)} would be read in another way`);
      return isMemberName(now) ? undefined : this.facts.comparePiece(was, now, isInsidePiece);
    });
  }

  /** What a piece takes from its place, where the fix reaches beyond the code of one member. */
  private comparePlaces(was: Node, now: Node): Diagnostic | undefined {
    const { before } = this.speculation;
    if (before.node.kind !== "CompilationUnit") return undefined;
    const isTold = (part: Node): boolean => calleesTaking(before.binder, part, "CallerMemberName").length > 0;
    if (callerNameAt(was) !== callerNameAt(now) && [was, ...was.descendants()].some(isTold))
      return changes(`${quote(was)} would give another name to a \`CallerMemberName\` parameter`);
    return compareWarningContexts(was, now);
  }

  private drop(node: ExpressionSyntax): Diagnostic | undefined {
    const isCallee = node.parent?.kind === "InvocationExpression" && node.parent.expression === node;
    // The member that a shape calls or reads is a part of that shape, and its receiver is not.
    if (isCallee && node.kind === "SimpleMemberAccessExpression") return this.drop(node.expression);
    if (isCallee && isType(node)) return undefined;
    if (isMemberName(node) || this.trace.isVouched("dropped", node) || this.effectsAt(node) !== "effects")
      return undefined;
    return notProven(`${quote(node)} may have effects, and would be left out`);
  }

  /** The occurrences must be one expression that gives the same each time, with nothing between them that could change it. */
  private checkMerge(group: readonly Node[]): Diagnostic | undefined {
    const { model } = this;
    const occurrences = group.filter(isExpression).sort((left, right) => left.start - right.start);
    const [first, last] = [occurrences[0], occurrences.at(-1)];
    if (!first || !last || occurrences.length < group.length) return notProven("only expressions can be merged");
    const other = occurrences.find((one) => !areEquivalent(one, first));
    if (other) return changes(`${quote(other)} is not ${quote(first)}`);
    const reads = occurrences.filter((one) => !isAssigned(one));
    const repeated = reads.length > 1 ? [first] : operandsOfTarget(model, first);
    const [most] = repeated.filter((part) => !isRepeatable(model, part));
    if (most) return notProven(`${quote(most)} may have effects, and would run once instead of ${group.length} times`);
    const end = reads.at(-1)?.start ?? first.end;
    const between = this.carried.find(
      ({ was }) =>
        was.start >= first.end &&
        was.end <= end &&
        !this.isMerged(was) &&
        !leavesBefore(was, end) &&
        this.mayWrite(was),
    );
    return between && !this.trace.isVouched("moved", between.was)
      ? notProven(`${quote(between.was)} may change ${quote(first)} before it is read again`)
      : undefined;
  }

  private mayWrite(node: ExpressionSyntax): boolean {
    return this.effectsAt(node) === "effects" && !isRepeatable(this.model, node);
  }

  /** A shape may not gain or lose a call of an operator that the user or a library defines. */
  private checkOperators(): Diagnostic | undefined {
    const { before, after } = this.speculation;
    const span = this.trace.mapAround(this.trace.span);
    const copies: readonly Span[] = [
      ...this.carried.flatMap((piece) => piece.copies),
      ...this.untouched.map((member) => this.trace.mapAround(member)),
    ];
    const around = after.node.tree.nodeAt(span);
    const written = [around, ...around.descendants()].filter(
      (node) => contains(span, node) && !copies.some((copy) => contains(copy, node)),
    );
    const unvouched = this.shape.filter((node) => !this.trace.isVouched("dropped", node));
    const [ours, theirs] = [operatorsOf(before, unvouched), operatorsOf(after, written)];
    const [name] = [...ours.filter((one) => !theirs.includes(one)), ...theirs.filter((one) => !ours.includes(one))];
    return name === undefined ? undefined : notProven(`a call of ${name} would come or go`);
  }

  private evaluations(): Evaluation[] {
    const free = this.carried.filter(({ was }) => !this.trace.isVouched("moved", was));
    const evaluations = free.map(({ was, copies }) => ({ was, copies, effects: this.effectsAt(was) }));
    // Of merged occurrences, it is the first that runs, whichever one is carried over.
    const firstOf = (node: Node): Node =>
      this.merged.find((group) => group.includes(node))?.toSorted((left, right) => left.start - right.start)[0] ?? node;
    return evaluations.filter(({ effects }) => effects !== "inert").map((one) => ({ ...one, was: firstOf(one.was) }));
  }

  private effectsAt(node: ExpressionSyntax): Effects {
    const { model } = this;
    const kind = meaningOf(model.binder, node)?.kind;
    if (kind === undefined || kind === "type" || kind === "namespace") return "inert";
    if (isMemberName(node)) return model.symbolOf(node)?.kind === "field" ? "reads" : "effects";
    return isAssigned(node) ? effectsOfAll(model, operandsOfTarget(model, node)) : effectsOf(model, node);
  }
}

/** Its children can each find themselves in a new place, although it is carried over. */
function isList(node: Node): boolean {
  return (
    isInitializerExpression(node) ||
    isKind(node, "ArgumentList", "BracketedArgumentList", "Argument", "EqualsValueClause")
  );
}

/** Whether the node is part of a `throw` or a `return` that ends before the offset, so that the code there is not reached. */
function leavesBefore(node: Node, offset: number): boolean {
  return node
    .ancestors()
    .some((outer) => outer.end <= offset && isKind(outer, "ThrowStatement", "ThrowExpression", "ReturnStatement"));
}

function isMemberName(node: Node): boolean {
  return node.parent !== undefined && isLastNameOf(node.parent, node);
}

function isAssigned(node: Node): boolean {
  const whole = walkUpParentheses(node);
  return whole.parent?.kind === "SimpleAssignmentExpression" && whole.parent.left === whole;
}

/** Those of the types that the language itself defines do not count. */
function operatorsOf({ binder }: Site, nodes: readonly Node[]): string[] {
  return nodes.flatMap((node) => {
    const isOperator = isBinaryExpression(node) || isAssignmentExpression(node) || isPrefixUnaryExpression(node);
    const symbol = isOperator ? symbolOfNode(binder, node) : undefined;
    if (symbol?.kind !== "method" || symbol.methodKind !== "operator") return [];
    const { fullName } = symbol.containingType;
    return /^System\.(String|Decimal|(Multicast)?Delegate)$/.test(fullName) ? [] : `${fullName}.${symbol.name}`;
  });
}
