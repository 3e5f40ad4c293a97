import { isBaseFieldDeclaration } from "../../../syntax/index.ts";
// Which code an edit can affect, so that no other is bound.

import {
  hasSlot,
  isExpression,
  isKind,
  isStatement,
  isSwitchLabel,
  type Node,
  type SyntaxTree,
} from "../../../syntax/index.ts";
import type { Span } from "../../../text/edits.ts";
import { scopeOf } from "../../binding/lookup/local-scopes.ts";
import { symbolDeclaredBy } from "../../binding/node-symbols.ts";
import { displayType } from "../../symbols/display-type.ts";
import { isRefLike } from "../../symbols/hierarchy.ts";
import { isLeafMember, liesInAny, touchesAny, wordsOf } from "../edited-code.ts";
import type { Site, Speculation } from "../equivalence/speculation.ts";

/** The member that holds a span, if it can be parsed again alone. */
export function memberAround(tree: SyntaxTree, span: Span): Node | undefined {
  const inner = tree.nodeAt(span);
  const member = [inner, ...inner.ancestors()].find(isLeafMember);
  return isKind(member, "GlobalStatement", "EnumMemberDeclaration") ? undefined : member;
}

/**
 * Describes all of a member that other code can depend on. It is the same for a block and an expression body, for
 * modifiers in any order, and with or without a `private` that is implied.
 */
export function headingOf(member: Node): string {
  const isImplied = (word: string): boolean =>
    word === "private" &&
    isKind(member.parent, "ClassDeclaration", "StructDeclaration", "RecordDeclaration", "RecordStructDeclaration");
  const describe = (node: Node): string[] => {
    if (node.kind === "Block") return ["body"];
    if (node.kind === "ArrowExpressionClause")
      return isKind(node.parent, "PropertyDeclaration", "IndexerDeclaration") ? ["get", "body"] : ["body"];
    if (isKind(node, "BaseConstructorInitializer", "ThisConstructorInitializer")) return [];
    const isConstant = hasSlot(member, "modifiers") && member.modifiers.some(({ text }) => text === "const");
    if (node.kind === "EqualsValueClause" && node.parent?.kind !== "Parameter" && !isConstant) return ["="];
    const own = node
      .childTokens()
      .map(({ text }) => text)
      .filter((word) => !/^[{};]$/.test(word) && !(node === member && isImplied(word)));
    return [...own.sort(), ...node.children().flatMap(describe)];
  };
  return `${member.kind} ${describe(member).join(" ")} ${/\bfield\b/.test(member.text)}`;
}

/** Describes a member's code so that braces around one statement, parentheses and the form of a body do not show. */
export function skeletonOf(member: Node): string {
  const parts: string[] = [];
  const pending: (Node | string)[] = [member];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      parts.push(next);
      continue;
    }
    const children = next.children();
    const isWrapper =
      next.kind === "ParenthesizedExpression" ||
      (next.kind === "Block" &&
        children.length === 1 &&
        !isKind(children[0], "LocalDeclarationStatement", "LocalFunctionStatement"));
    if (!isWrapper) {
      const tokens = next === member ? [] : next.childTokens();
      parts.push(next.kind, ...tokens.map(({ text }) => text));
      pending.push(")");
    }
    pending.push(...children.toReversed());
  }
  return parts.join(" ");
}

/** The nodes of an edited member that must be checked. */
export function affectedNodesOf({ before, after, edits }: Speculation, written: readonly Span[]): Node[] {
  // Other statements see the edited ones only through the variables that those declare, or by being in an iterator.
  const isLocal = localsIn(before, edits) === localsIn(after, written);
  return isLocal ? nodesNear(after.node, written) : [after.node, ...after.node.descendants()];
}

/** The root and its descendants, without the statements of a block that no span touches. */
function nodesNear(root: Node, spans: readonly Span[]): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    const isInBlock = (node.kind === "Block" && !isExpression(node.parent)) || node.kind === "SwitchSection";
    for (const child of node.children())
      if (!isInBlock || !isStatement(child) || touchesAny(spans, child)) nodes.push(child);
  }
  return nodes;
}

/** What is declared near the spans, and the context that they give to what they enclose, so that a change to any shows. */
function localsIn({ binder, node }: Site, spans: readonly Span[]): string {
  const described = nodesNear(node, spans).flatMap((inner) => {
    const hasEditedToken = (): boolean => inner.childTokens().some((token) => liesInAny(spans, token));
    const isContext =
      isKind(
        inner,
        "LabeledStatement",
        "YieldReturnStatement",
        "YieldBreakStatement",
        "TryStatement",
        "CatchClause",
        "FinallyClause",
        "LockStatement",
        "CheckedStatement",
        "UncheckedStatement",
        "UnsafeStatement",
        "WhileStatement",
        "ForEachStatement",
        "ForEachVariableStatement",
        "DoStatement",
        "ForStatement",
        "SwitchStatement",
        "LocalFunctionStatement",
        "LocalDeclarationStatement",
        "UsingStatement",
      ) && hasEditedToken();
    if (isContext)
      return [
        inner
          .childTokens()
          .map(({ text }) => text)
          .join(" "),
      ];
    if (isSwitchLabel(inner) && touchesAny(spans, inner)) return [wordsOf(inner)];
    const declares = isKind(
      inner,
      "SingleVariableDesignation",
      "LocalFunctionStatement",
      "VariableDeclarator",
      "ForEachStatement",
      "CatchDeclaration",
    );
    if (!declares || isBaseFieldDeclaration(inner.parent?.parent)) return [];
    const symbol = symbolDeclaredBy(binder, inner);
    if (!symbol) return [];
    if (inner.kind === "LocalFunctionStatement") return [`${headingOf(inner)} ${inner.ancestors().length}`];
    // The value of a constant counts, and so does where a ref struct comes from.
    const hasLastingValue = symbol.kind === "local" && (symbol.localKind === "constant" || isRefLike(symbol.type));
    const place =
      liesInAny(spans, inner) || hasLastingValue ? [inner.ancestors().length, inner.parent?.parent?.text] : "";
    const scope = [scopeOf(inner)?.kind, inner.ancestors().filter(({ kind }) => kind === "Block").length];
    return [`${symbol.name} ${symbol.kind === "local" ? displayType(symbol.type) : ""} ${place} ${scope}`];
  });
  // A brace that comes or goes alone moves statements that no edit touches into another scope.
  const blocks = node
    .descendants()
    .filter(
      (inner) =>
        inner.kind === "Block" &&
        inner.statements.length > 1 &&
        touchesAny(spans, inner.firstToken) &&
        !liesInAny(spans, inner),
    );
  return `${described.join()} ${blocks.length}`;
}
