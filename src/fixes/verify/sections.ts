import type { SemanticModel } from "../../semantics/index.ts";
import {
  isBaseTypeDeclaration,
  isMemberDeclaration,
  isTypeDeclaration,
  type Node,
  type SyntaxTree,
} from "../../syntax/index.ts";
import { contains, type Span } from "../../text/edits.ts";
import { countBefore, SpanSet } from "../../text/span-set.ts";
import { append } from "../../util/collections.ts";

export type NodesByTree = ReadonlyMap<SyntaxTree, readonly Node[]>;

/** A part of a file that can be analysed on its own, and the nodes to visit in it. */
export interface Section {
  /** One member, or several that overlap in different configurations. Undefined for all that lies outside those. */
  readonly members: Span | undefined;
  readonly nodes: NodesByTree;
  /** Whether a node of any other tree of the file belongs to it. */
  holds(node: Node): boolean;
}

/** Shares nodes out among the members that hold them. The sections are in source order, after the one for the rest. */
export function sectionsOf(nodes: NodesByTree): Section[] {
  const { spans } = new SpanSet([...nodes.values()].flatMap(membersAround));
  const sections = [undefined, ...spans].map((members) => ({
    members,
    nodes: new Map<SyntaxTree, Node[]>(),
    holds: (node: Node): boolean => (members ? contains(members, node) : !spans.some((span) => contains(span, node))),
  }));
  for (const [tree, own] of nodes) {
    for (const node of own) {
      const nearest = sections[countBefore(spans, ({ start }) => start <= node.start)];
      const section = nearest?.members && contains(nearest.members, node) ? nearest : sections[0];
      if (section) append(section.nodes, tree, node);
    }
  }
  return sections.filter((section) => section.nodes.size > 0);
}

/** The spans, each widened to the member that holds it in any configuration. */
export function withMembersAround(models: readonly SemanticModel[], spans: readonly Span[]): Span[] {
  const trees = [...new Set(models.map(({ tree }) => tree))];
  return spans.flatMap((span) => [span, ...trees.flatMap((tree) => memberAround(tree.nodeAt(span)) ?? [])]);
}

function membersAround(nodes: readonly Node[]): Node[] {
  const members: Node[] = [];
  for (const node of nodes) {
    const member = node.start >= (members.at(-1)?.end ?? 0) && memberAround(node);
    if (member) members.push(member);
  }
  return members;
}

function memberAround(node: Node): Node | undefined {
  let part = node;
  while (part.parent && !isTypeDeclaration(part.parent)) part = part.parent;
  return part.parent && isMemberDeclaration(part) && !isBaseTypeDeclaration(part) ? part : undefined;
}
