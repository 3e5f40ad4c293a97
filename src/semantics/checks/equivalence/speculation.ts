import {
  isAnonymousFunctionExpression,
  isKind,
  isMemberDeclaration,
  isStatement,
  type Node,
  reparse,
  type SyntaxTree,
} from "../../../syntax/index.ts";
import { applyEdits, compareSpans, contains, type Span, type TextEdit } from "../../../text/edits.ts";
import type { Binder } from "../../binding/binder.ts";
import { functionAround } from "../../binding/conversions/target-types.ts";
import { type Diagnostic, diagnostic } from "../verdict.ts";

/** A node together with the binder that answers for it. */
export interface Site<N extends Node = Node> {
  readonly binder: Binder;
  readonly node: N;
}

/** A statement or member before and after some edits. */
export interface Speculation {
  readonly before: Site;
  readonly after: Site;
  readonly edits: readonly TextEdit[];
}

function isUnit(node: Node): boolean {
  if (isStatement(node)) return node.kind !== "Block" || (node.parent !== undefined && isStatement(node.parent));
  return isMemberDeclaration(node)
    ? node.kind !== "EnumMemberDeclaration"
    : isKind(node, "UsingDirective", "AttributeList", "CompilationUnit");
}

/**
 * The statement or member that is bound again to check an edit. What a lambda returns can decide the call around it,
 * so a `return` in one belongs to the statement that holds the lambda.
 */
export function unitOf(tree: SyntaxTree, span: Span): Node {
  return unitAround(tree.nodeAt(span));
}

function unitAround(start: Node): Node {
  let node = start;
  while (!isUnit(node) && node.parent) node = node.parent;
  const owner = node.kind === "ReturnStatement" ? functionAround(node) : undefined;
  return owner && isAnonymousFunctionExpression(owner) ? unitAround(owner) : node;
}

/** Parses the edited text of each unit that the edits touch. Where that is not one node, the unit around it is tried. */
export function speculate(binder: Binder, edits: readonly TextEdit[]): Speculation[] | Diagnostic {
  let units = edits.map((edit) => unitOf(binder.tree, edit));
  for (;;) {
    const outermost = withoutNested(units);
    const tried = outermost.map((unit) =>
      speculateOn(binder, unit, unit.parent ? edits.filter((edit) => contains(unit, edit)) : edits),
    );
    const done = tried.filter((one) => one !== undefined);
    if (done.length === outermost.length) return done;
    if (!outermost[0]?.parent) return diagnostic("syntax-breaks", "the new code would not parse");
    units = outermost.map((unit, index) => (tried[index] || !unit.parent ? unit : unitAround(unit.parent)));
  }
}

function withoutNested(units: readonly Node[]): Node[] {
  const root = units.find(({ parent }) => !parent);
  if (root) return [root];
  const kept: Node[] = [];
  for (const unit of units.toSorted((left, right) => left.start - right.start || right.end - left.end)) {
    const last = kept.at(-1);
    if (!last || !contains(last, unit)) kept.push(unit);
  }
  return kept;
}

export function speculateOn(binder: Binder, unit: Node, edits: readonly TextEdit[]): Speculation | undefined {
  const { text } = binder.tree;
  const { start, end } = unit.parent ? unit : { start: 0, end: text.length };
  const shifted = edits.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }));
  const node = reparse(unit, applyEdits(text.slice(start, end), shifted));
  const after = node && { binder: binder.nested({ region: node, replaces: unit }), node };
  return after && { before: { binder, node: unit }, after, edits: edits.toSorted(compareSpans) };
}
