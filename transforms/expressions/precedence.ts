// The groups of binary operators that the `dotnet_style_parentheses_in_*` options speak of.
import { isBinaryExpression, isBinaryPattern, type Node, type Token } from "../../src/api.ts";

export type Group = "arithmetic_binary" | "relational_binary" | "other_binary" | "other";

export interface Operator {
  readonly token: Token;
  /** The operators that bind as tightly as this one. */
  readonly level: string;
  readonly group: Group;
}

const LEVELS: readonly (readonly [Group, readonly string[]])[] = [
  ["arithmetic_binary", ["* / %", "+ -", "<< >> >>>", "&", "^", "|"]],
  ["relational_binary", ["< > <= >= is as", "== !="]],
  ["other_binary", ["&&", "||", "??", "and", "or"]],
];

const BY_TEXT = new Map(
  LEVELS.flatMap(([group, levels]) =>
    levels.flatMap((level) => level.split(" ").map((text) => [text, { level, group }] as const)),
  ),
);

export const STYLE_OPTIONS: readonly string[] = [...LEVELS.map(([group]) => settingOf(group)), settingOf("other")];

export function settingOf(group: Group): string {
  return `dotnet_style_parentheses_in_${group}_operators`;
}

export function keyOf(group: Group): string {
  return group.replace("_", "-");
}

/** Undefined unless the node is a binary expression, an `is` or a binary pattern. */
export function operatorOf(node: Node | undefined): Operator | undefined {
  const isBinary = isBinaryExpression(node) || isBinaryPattern(node);
  const token = isBinary ? node.operatorToken : node?.kind === "IsPatternExpression" ? node.isKeyword : undefined;
  const found = token && BY_TEXT.get(token.text);
  return token && found && { token, ...found };
}

/** The node that takes this one as an operand. */
export function userOf({ parent }: Node): Node | undefined {
  return parent?.kind === "ConstantPattern" && parent.parent?.kind === "IsPatternExpression" ? parent.parent : parent;
}
