import { type Node, reparse } from "../../../syntax/index.ts";
import { cached } from "../../../util/caches.ts";
import type { Declaration } from "../symbols.ts";

const wholeNodes = new WeakMap<Node, Node>();

/** The declaration of a type or a member. The index skims bodies, so they are parsed when `node` is first read. */
export class IndexedDeclaration implements Declaration {
  constructor(
    readonly path: string,
    readonly skimmed: Node,
  ) {}

  get node(): Node {
    const { skimmed } = this;
    const mayHaveBody = skimmed.tree.isSkimmed && skimmed.text.includes("{");
    return mayHaveBody ? cached(wholeNodes, skimmed, () => reparse(skimmed, skimmed.text) ?? skimmed) : skimmed;
  }
}

/** The node of a declaration, for a caller that does not look into block bodies and so need not have them parsed. */
export function skimmedNodeOf(declaration: Declaration): Node;
export function skimmedNodeOf(declaration: Declaration | undefined): Node | undefined;
export function skimmedNodeOf(declaration: Declaration | undefined): Node | undefined {
  return declaration instanceof IndexedDeclaration ? declaration.skimmed : declaration?.node;
}
