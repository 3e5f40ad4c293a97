/** A stored token is three numbers. Offsets count from the start of the file. */
export enum TokenField {
  Kind,
  Start,
  End,
  Size,
}

/**
 * A stored node is four numbers. Nodes are stored children first, so a subtree is the run from its first descendant to
 * its root, a node's last child lies just before it, and each earlier child just before the next one's subtree. Every
 * node has at least one token, if only a missing one.
 */
export enum NodeField {
  Kind,
  FirstToken,
  /** One past the last token. */
  EndToken,
  /** The node itself if it has no children. */
  FirstDescendant,
  Size,
}
