import { isExpression, isKind, isStatement, type Node } from "../../../syntax/index.ts";
import type { Span } from "../../../text/edits.ts";
import { OffsetMap } from "../../../text/offset-map.ts";
import { targetTypeOf } from "../../binding/conversions/target-types.ts";
import { typeOfNode } from "../../binding/node-meaning.ts";
import { callOfNode, symbolDeclaredBy, symbolOfNode } from "../../binding/node-symbols.ts";
import { displaySymbol } from "../../display/display-symbol.ts";
import { quote } from "../../display/quote.ts";
import { unassignedIn } from "../../flow/definite-assignment.ts";
import { displayType } from "../../symbols/display-type.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { invalid, type Unknown, unknown } from "../../symbols/types.ts";
import { liesInAny, touchesAny } from "../edited-code.ts";
import type { Site, Speculation } from "../equivalence/speculation.ts";
import { diagnose, isOpaque, nameLookedUpBy } from "./diagnose.ts";

interface NodeDiagnostic {
  readonly node: Node;
  readonly cause: Unknown;
}

/** Finds what edits break. What was already wrong or unknown before the edits is not reported. */
export class NewDiagnostics {
  /** Where the edits' text is afterwards. */
  readonly written: readonly Span[];
  private readonly offsets: OffsetMap;
  private readonly isLocal: boolean;
  private oldDiagnostics: readonly NodeDiagnostic[] | undefined;

  constructor(private readonly speculation: Speculation) {
    const { edits, before, after } = speculation;
    this.offsets = OffsetMap.of(edits);
    this.written = edits.map(({ end, text }) => {
      const moved = this.offsets.mapOffset(end);
      return { start: moved - text.length, end: moved };
    });
    // Other statements see the edited ones only through the variables that those declare.
    this.isLocal = before.node.parent !== undefined && localsIn(before, edits) === localsIn(after, this.written);
  }

  /** The first new error or unknown. Inner nodes come first, so a misspelt name is reported, not the call around it. */
  first(unaffected?: ReadonlySet<Node>): Unknown | undefined {
    for (const found of this.diagnosticsIn(this.speculation.after, this.written, unaffected)) {
      if (!this.isCarriedOver(found)) return found.cause;
    }
    return this.lostAssignment() ?? this.unseenChangeOfType();
  }

  private *diagnosticsIn(
    site: Site,
    spans: readonly Span[],
    unaffected?: ReadonlySet<Node>,
  ): Generator<NodeDiagnostic> {
    const nodes = this.isLocal ? nodesNear(site.node, spans) : descendantsWithout(site.node, unaffected);
    for (const node of nodes.toSorted((left, right) => left.end - right.end || right.start - left.start)) {
      const cause = diagnose(site.binder, node);
      if (cause) yield { node, cause };
    }
  }

  private isCarriedOver({ node, cause }: NodeDiagnostic): boolean {
    const { before, after, edits } = this.speculation;
    this.oldDiagnostics ??= [...this.diagnosticsIn(before, edits)];
    const alike = this.oldDiagnostics.filter((old) => old.cause.isError || !cause.isError);
    if (!liesInAny(this.written, node)) {
      const isSamePlace = ({ kind, start, end }: Node): boolean =>
        kind === node.kind &&
        (this.offsets.mapOffset(start) === node.start || this.offsets.mapOffset(end) === node.end);
      return alike.some((old) => isSamePlace(old.node));
    }
    const replaced = alike.filter((old) => touchesAny(edits, old.node));
    if (replaced.some((old) => old.node.kind === node.kind && wordsOf(old.node) === wordsOf(node))) return true;
    if (cause.isError) return false;
    const name = nameLookedUpBy(node);
    const hasOpaquePart = node.descendants().some((part) => part !== name && isOpaque(after.binder, part));
    if (name) return hasOpaquePart && replaced.some((old) => nameLookedUpBy(old.node)?.text === name.text);
    const call = callOfNode(after.binder, node);
    const isUnfit =
      call?.kind === "unknown" && call.candidates?.length === 0 && !isOpaque(after.binder, node.children()[0] ?? node);
    return hasOpaquePart && !isUnfit;
  }

  /** An edit anywhere in a member can leave any of its variables without a value. */
  private lostAssignment(): Unknown | undefined {
    const { before, after } = this.speculation;
    const now = unassignedVariables(after);
    const old = now.length > 0 ? unassignedVariables(before) : [];
    const countIn = (names: readonly string[], name: string): number => names.filter((other) => other === name).length;
    const lost = now.find((name) => countIn(now, name) > countIn(old, name));
    return lost === undefined ? undefined : invalid(`\`${lost}\` would not be assigned on every path`);
  }

  /** An argument of an unresolved method may not change its type: only the old type is known to be accepted. */
  private unseenChangeOfType(): Unknown | undefined {
    const { before, after, edits } = this.speculation;
    for (const [index, edit] of edits.entries()) {
      const [was, now] = [before.node.tree.nodeAt(edit), after.node.tree.nodeAt(this.written[index] ?? edit)];
      if (!isExpression(was) || !isExpression(now) || was.start !== edit.start || was.end !== edit.end) continue;
      const [oldType, newType] = [typeOfNode(before.binder, was), typeOfNode(after.binder, now)];
      if (!oldType || !newType || isIdentical(oldType, newType) !== false) continue;
      const target = targetTypeOf(after.binder, now);
      if (target?.kind === "unknown")
        return unknown(`${quote(now)} is ${displayType(newType)} now, and ${target.reason}`);
    }
    return undefined;
  }
}

function descendantsWithout(root: Node, left: ReadonlySet<Node> | undefined): Node[] {
  if (!left?.size) return root.descendants();
  const nodes = [root];
  for (const node of nodes) for (const child of node.children()) if (!left.has(child)) nodes.push(child);
  return nodes.slice(1);
}

function wordsOf(node: Node): string {
  return node
    .tokens()
    .map(({ text }) => text)
    .join(" ");
}

/** The root and its descendants, without the statements of a block that no span touches. */
function nodesNear(root: Node, spans: readonly Span[]): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    const isInBlock = node.kind === "Block" && !isExpression(node.parent);
    for (const child of node.children())
      if (!isInBlock || !isStatement(child) || touchesAny(spans, child)) nodes.push(child);
  }
  return nodes;
}

/** The variables and functions that are declared near the spans, described so that a change to any shows. */
function localsIn({ binder, node }: Site, spans: readonly Span[]): string {
  const described = nodesNear(node, spans).flatMap((inner) => {
    const symbol = isKind(
      inner,
      "SingleVariableDesignation",
      "LocalFunctionStatement",
      "VariableDeclarator",
      "ForEachStatement",
    )
      ? symbolDeclaredBy(binder, inner)
      : undefined;
    // A variable in an edit may have moved to another scope, or lost its value.
    const place = liesInAny(spans, inner) ? [inner.ancestors().length, inner.parent?.parent?.text] : "";
    return symbol ? [`${displaySymbol(symbol)} ${place}`] : [];
  });
  return described.join();
}

function unassignedVariables({ binder, node }: Site): string[] {
  const isVariable = (use: Node): boolean => {
    if (use.kind === "Parameter") return true;
    const kind = symbolOfNode(binder, use)?.kind;
    return kind === "local" || kind === "parameter";
  };
  return unassignedIn(node)
    .filter(isVariable)
    .map(({ lastToken }) => lastToken.text);
}
