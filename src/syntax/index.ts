import type { Node } from "./generated/nodes.ts";
import type { FragmentKind, LiteralValue, ParseOptions, SyntaxTree, Token } from "./model.ts";

export * from "./generated/guards.ts";
export type * from "./generated/nodes.ts";
export type * from "./model.ts";

export declare function parse(text: string, options?: ParseOptions): SyntaxTree;
export declare function parseFragment(text: string, kind: FragmentKind): SyntaxTree<Node>;
export declare function reparse(node: Node, newText: string): Node | undefined;
export declare function literalValue(token: Token): LiteralValue | undefined;
