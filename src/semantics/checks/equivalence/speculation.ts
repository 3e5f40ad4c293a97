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
import { once } from "../../../util/caches.ts";
import type { Binder } from "../../binding/binder.ts";
import { functionAround } from "../../binding/conversions/target-types.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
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
  const node = tree.nodeAt(span);
  // A directive that is replaced whole may have changed places with another.
  return unitAround(node.kind === "UsingDirective" && contains(span, node) ? (node.parent ?? node) : node);
}

function unitAround(start: Node): Node {
  let node = start;
  while (!isUnit(node) && node.parent) node = node.parent;
  const owner = node.kind === "ReturnStatement" ? functionAround(node) : undefined;
  return owner && isAnonymousFunctionExpression(owner) ? unitAround(owner) : node;
}

/** Parses the edited text of each unit that the edits touch. Where that is not one node, the unit around it is tried. */
export function speculate(model: SemanticModel, edits: readonly TextEdit[]): Speculation[] | Diagnostic {
  let units = edits.map((edit) => unitOf(model.tree, edit));
  for (;;) {
    const outermost = withoutNested(units);
    const tried = outermost.map((unit) =>
      speculateLazily(() => model.binder, unit, unit.parent ? edits.filter((edit) => contains(unit, edit)) : edits),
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
  return speculateLazily(() => binder, unit, edits);
}

function speculateLazily(binderOf: () => Binder, unit: Node, edits: readonly TextEdit[]): Speculation | undefined {
  const { text } = unit.tree;
  const { start, end } = unit.parent ? unit : { start: 0, end: text.length };
  const shifted = edits.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }));
  const node = reparse(unit, applyEdits(text.slice(start, end), shifted));
  if (!node) return undefined;
  const nested = once(() => binderOf().nested({ region: node, replaces: unit }));
  return {
    before: new LazySite(unit, binderOf),
    after: new LazySite(node, nested),
    edits: edits.toSorted(compareSpans),
  };
}

/** What syntax decides never asks for the binder, and so reads no declaration and no reference. */
class LazySite implements Site {
  constructor(
    readonly node: Node,
    private readonly binderOf: () => Binder,
  ) {}

  get binder(): Binder {
    return this.binderOf();
  }
}
