import { hasSlot, type Node, type SeparatedList, type Token } from "../../syntax/index.ts";
import { argumentNodesOf, isCallNode } from "../binding/expressions/calls.ts";

/** The arguments of a call as they are written. */
export interface WrittenArguments {
  /** The node with the brackets. */
  readonly owner: Node;
  /** Undefined where there are no brackets. An attribute's `Name = value` settings follow the arguments. */
  readonly list: SeparatedList<Node> | undefined;
  /** One for each argument. */
  readonly names: readonly (string | undefined)[];
  readonly takesNames: boolean;
  /** Where brackets that are left out would go. */
  readonly end: number;
}

/** For a node with an argument list, or an element of a collection initializer in braces. */
export function argumentListOf(node: Node): WrittenArguments {
  if (!isCallNode(node)) {
    const list = node.kind === "ComplexElementInitializerExpression" ? node.expressions : undefined;
    return { owner: node, list, names: list?.map(() => undefined) ?? [], takesNames: false, end: node.end };
  }
  return {
    owner: node.argumentList ?? node,
    list: node.argumentList?.arguments,
    names: argumentNodesOf(node).map(({ nameColon }) => nameColon?.name.identifier.value),
    takesNames: true,
    end: node.kind === "ObjectCreationExpression" ? node.type.end : node.end,
  };
}

/** A token that no other node of the same kind has between it and this node, and that edits to arguments leave alone. */
export function anchorOf(node: Node): Token {
  if (hasSlot(node, "argumentList") && node.argumentList) return node.argumentList.firstToken;
  return node.kind === "SimpleMemberAccessExpression" ? node.name.firstToken : node.firstToken;
}
