import { isType } from "../generated/guards.ts";
import type { Node, TypeSyntax } from "../generated/nodes.ts";
import type { Gap } from "../lexer/source.ts";
import type { Cref, CrefParameter, DocAttribute } from "../model.ts";
import { type CrefParameterParts, type CrefParts, parseCref } from "../parser/crefs.ts";
import { runParser } from "../parser/run.ts";
import { type Input, Tree } from "../tree/tree.ts";

/** How XML spells C#'s characters. Each replacement is as long as what it replaces, so that offsets still hold. */
const SPELLINGS: Readonly<Record<string, string>> = {
  "{": "<",
  "}": ">",
  "&lt;": "   <",
  "&gt;": "   >",
  "&amp;": "    &",
};
const SPELLING = /[{}]|&(?:lt|gt|amp);/g;

/** Undefined for a malformed value, and for a documentation ID such as `T:System.String`, which is not bound. */
export function readCref(
  { value, valueSpan }: Pick<DocAttribute, "value" | "valueSpan">,
  owner: Node,
  outer: Input,
  text: string = owner.tree.text,
): Cref | undefined {
  const input: Input = { ...outer, source: value, base: valueSpan.start, host: { text, parent: owner } };
  const parts: CrefParts = {};
  const source = value.replace(SPELLING, (spelling) => SPELLINGS[spelling] ?? spelling);
  const output = runParser({ ...input, source }, (p) => parseCref(p, parts));
  if (output.errors.length > 0) return undefined;
  const padding = Array.from(value.matchAll(/&\w+(?=;)/g), ({ 0: entity, index }): Gap => {
    return { kind: "SkippedTokensTrivia", start: input.base + index, end: input.base + index + entity.length };
  });
  const tree = new Tree(input, { ...output, gaps: padding });
  const typeAt = (index: number | undefined): TypeSyntax | undefined => {
    const node = index === undefined ? undefined : tree.node(index);
    return isType(node) ? node : undefined;
  };
  const parameterOf = ({ start, modifiers, type: index }: CrefParameterParts): CrefParameter[] => {
    const type = typeAt(index);
    return type === undefined ? [] : [{ span: { start, end: type.end }, modifiers, type }];
  };
  return {
    span: valueSpan,
    qualifier: typeAt(parts.qualifier),
    receiver: parts.receiver && parameterOf(parts.receiver)[0],
    name: typeAt(parts.name),
    conversionType: typeAt(parts.conversionType),
    parameters: parts.parameters?.flatMap(parameterOf),
  };
}

/** Parses a new value as if it stood in the place of a cref in the comment of `owner`. */
export function reparseCref({ span: { start, end } }: Cref, owner: Node, value: string): Cref | undefined {
  const { tree } = owner;
  const text = tree.text.slice(0, start) + value + tree.text.slice(end);
  const valueSpan = { start, end: start + value.length };
  return tree instanceof Tree ? readCref({ value, valueSpan }, owner, tree.input, text) : undefined;
}
