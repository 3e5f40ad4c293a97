import { isExpression, isMemberDeclaration, type Node } from "../../../syntax/index.ts";
import type { Span } from "../../../text/edits.ts";
import { OffsetMap } from "../../../text/offset-map.ts";
import { cached, once } from "../../../util/caches.ts";
import { groupBy } from "../../../util/collections.ts";
import type { Binder } from "../../binding/binder.ts";
import { constantOf, typeOfBound } from "../../binding/bound.ts";
import { targetTypeOf } from "../../binding/conversions/target-types.ts";
import { meaningOf, typeOfNode } from "../../binding/node-meaning.ts";
import { callOfNode } from "../../binding/node-symbols.ts";
import { quote } from "../../display/quote.ts";
import { displayType } from "../../symbols/display-type.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { liesInAny, touchesAny, wordsOf, writtenBy } from "../edited-code.ts";
import type { Site, Speculation } from "../equivalence/speculation.ts";
import { type Diagnostic, diagnostic } from "../verdict.ts";
import { diagnose, type Finding, isOpaque, nameLookedUpBy, UNRESOLVED } from "./diagnose.ts";
import { FLOW_CHECKS } from "./flow-findings.ts";

/** Finds what edits break. What was already wrong or unknown before the edits is not reported. */
export class NewDiagnostics {
  /** Where the edits' text is afterwards. */
  readonly written: readonly Span[];
  private readonly offsets: OffsetMap;
  private readonly oldFindings = new Map<Node, readonly Finding[]>();
  private readonly oldNodes = once(() => {
    const { node } = this.speculation.before;
    return groupBy([node, ...node.descendants()], ({ kind }) => kind);
  });

  /** @param trustsUnresolved Whether a name that did not resolve before may be taken to mean the same afterwards. */
  constructor(
    private readonly speculation: Speculation,
    private readonly trustsUnresolved: boolean = true,
  ) {
    this.offsets = OffsetMap.of(speculation.edits);
    this.written = writtenBy(speculation.edits);
  }

  /** The first that is new at some nodes. Inner nodes come first, so a misspelt name is reported, not the call around it. */
  at(nodes: readonly Node[]): Diagnostic | undefined {
    for (const node of nodes.toSorted((left, right) => left.end - right.end || right.start - left.start)) {
      const found = diagnose(this.speculation.after.binder, node).find((one) => !this.isCarriedOver(one));
      if (found) return { ...found.diagnostic, offset: node.start };
    }
    return undefined;
  }

  /** The first that is new in the flow of some members. `was` are the members that those were made from. */
  inFlow(was: readonly Site[], now: readonly Site[]): Diagnostic | undefined {
    for (const check of FLOW_CHECKS) {
      const findings = now.flatMap(check);
      const old = findings.length > 0 ? was.flatMap(check) : [];
      for (const { node, rule, diagnostic: found } of findings) {
        const alike = old.filter((other) => other.rule === rule);
        const match =
          alike.find((other) => this.isSamePlace(other.node, node)) ??
          alike.find(
            (other) =>
              touchesAny(this.written, node) &&
              touchesAny(this.speculation.edits, other.node) &&
              wordsOf(other.node) === wordsOf(node),
          );
        if (!match) return { ...found, offset: node.start };
        old.splice(old.indexOf(match), 1);
      }
    }
    return undefined;
  }

  /** An argument of an unresolved method may not change its type: only the old type is known to be accepted. */
  unseenChangeOfType(): Diagnostic | undefined {
    const { before, after, edits } = this.speculation;
    for (const [index, edit] of edits.entries()) {
      const [was, now] = [before.node.tree.nodeAt(edit), after.node.tree.nodeAt(this.written[index] ?? edit)];
      if (!isExpression(was) || !isExpression(now) || was.start !== edit.start || was.end !== edit.end) continue;
      const [oldType, newType] = [typeOfNode(before.binder, was), typeOfNode(after.binder, now)];
      if (!oldType || !newType || isIdentical(oldType, newType) !== false) continue;
      const target = targetTypeOf(after.binder, now);
      // An `Index` or a `Range` in brackets may be taken with no indexer for it.
      const access = now.parent?.parent?.parent;
      const isIndexed = access?.kind === "ElementAccessExpression" && !isOpaque(after.binder, access);
      if (target?.kind === "unknown" && !isIndexed)
        return diagnostic("unknown", `${quote(now)} is ${displayType(newType)} now, and ${target.reason}`);
    }
    return undefined;
  }

  private isSamePlace(old: Node, node: Node): boolean {
    return (
      old.kind === node.kind &&
      (this.offsets.mapOffset(old.start) === node.start || this.offsets.mapOffset(old.end) === node.end)
    );
  }

  private hadAlike(old: Node, { rule, diagnostic: { code } }: Finding): boolean {
    const findings = cached(this.oldFindings, old, () => diagnose(this.speculation.before.binder, old));
    return findings.some((other) => other.rule === rule && (other.diagnostic.code === code || code === "unknown"));
  }

  private isCarriedOver(finding: Finding): boolean {
    const { before, after, edits } = this.speculation;
    const { node, rule, diagnostic: found } = finding;
    if (rule === UNRESOLVED && !this.trustsUnresolved) return false;
    const isNew = liesInAny(this.written, node);
    const candidates = (this.oldNodes().get(node.kind) ?? []).filter((old) =>
      isNew ? touchesAny(edits, old) : this.isSamePlace(old, node),
    );
    // What is not understood stays right only while its surroundings are the same.
    const isSame = (old: Node): boolean =>
      found.code === "not-proven"
        ? contextOf(before.binder, old) === contextOf(after.binder, node)
        : !isNew || wordsOf(old) === wordsOf(node);
    if (candidates.some((old) => isSame(old) && this.hadAlike(old, finding))) return true;
    if (!isNew || found.code !== "unknown") return false;
    const name = nameLookedUpBy(node);
    const hasOpaquePart = node.descendants().some((part) => part !== name && isOpaque(after.binder, part));
    const replaced = [...this.oldNodes().values()].flat().filter((old) => touchesAny(edits, old));
    if (name)
      return (
        hasOpaquePart && replaced.some((old) => nameLookedUpBy(old)?.text === name.text && this.hadAlike(old, finding))
      );
    const call = callOfNode(after.binder, node);
    const isUnfit =
      call?.kind === "unknown" && call.candidates?.length === 0 && !isOpaque(after.binder, node.children()[0] ?? node);
    return hasOpaquePart && !isUnfit;
  }
}

/** Describes a node's own tokens, the types and constants of its operands, and what its place asks of it. */
function contextOf(binder: Binder, node: Node): string {
  const describe = (part: Node): string => {
    // The parts of a declaration have rules of their own.
    if (isMemberDeclaration(node) || part.kind === "Block" || part.kind === "ArrowExpressionClause") return "";
    if (!isExpression(part)) return part.children().map(describe).join();
    const bound = meaningOf(binder, part);
    const type = bound?.kind === "type" ? bound.type : bound && typeOfBound(bound);
    return `${type && type.kind !== "unknown" ? displayType(type) : wordsOf(part)} ${bound && constantOf(bound)}`;
  };
  const target = isExpression(node) ? targetTypeOf(binder, node) : undefined;
  const tokens = node.childTokens().filter(({ text }) => text !== ";");
  const isUnsafe = node.ancestors().some((outer) => outer.childTokens().some(({ text }) => text === "unsafe"));
  return [
    isUnsafe,
    target && displayType(target),
    ...tokens.map(({ text }) => text).sort(),
    ...node.children().map(describe).filter(Boolean),
  ].join(" ");
}
