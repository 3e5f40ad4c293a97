import type { ExpressionSyntax, Node, NodeKind, NodeOfKind } from "../../../../syntax/index.ts";
import { isInitializerExpression } from "../../../../syntax/index.ts";
import { kindsOfClass } from "../../../../syntax/node-classes.ts";
import type { Binder } from "../../../binding/binder.ts";
import type { Bound } from "../../../binding/bound.ts";
import { meaningOf } from "../../../binding/node-meaning.ts";
import type { Truth } from "../../../symbols/types.ts";
import { type Diagnostic, diagnostic } from "../../verdict.ts";

/** What a rule has against a node, as words that follow the node's text: "cannot be read". A string is an error. */
export type Objection = string | Diagnostic | false | undefined;

export type Rule<N extends Node = Node> = (binder: Binder, node: N) => Objection;

/** Rules for some kinds of node. */
export interface Row {
  readonly kinds: readonly NodeKind[];
  readonly rules: readonly Rule[];
  /** Whether it says that all the rules of its kinds are known. */
  readonly vouches: boolean;
}

export function row<const Kind extends NodeKind>(
  kinds: readonly Kind[],
  ...rules: readonly Rule<Node & NodeOfKind<Kind>>[]
): Row {
  return { kinds, rules: rules as readonly Rule[], vouches: true };
}

/** A row for all the kinds of a class of the grammar, such as `BinaryExpression`. `N` is that class's type. */
export function classRow<N extends Node>(name: string, ...rules: readonly Rule<N>[]): Row {
  return {
    kinds: kindsOfClass(name) as readonly NodeKind[],
    rules: rules as readonly Rule[],
    vouches: !/^(Expression|Statement|Type)$/.test(name),
  };
}

export function onBound(
  rule: (binder: Binder, node: ExpressionSyntax, bound: Bound) => Objection,
): Rule<ExpressionSyntax> {
  return (binder, node) => {
    const bound = isInitializerExpression(node) ? undefined : meaningOf(binder, node);
    return bound && rule(binder, node, bound);
  };
}

export function warning(reason: string): Diagnostic {
  return diagnostic("new-warning", reason);
}

export function notProven(reason: string): Diagnostic {
  return diagnostic("not-proven", reason);
}

/** An error where the answer is no, and not proven where it is unknown. */
export function unless(holds: Truth, error: string): Objection {
  return holds === undefined
    ? notProven(`is not understood well enough to rule out that it ${error}`)
    : !holds && error;
}

export function firstRepeated(names: readonly (string | undefined)[]): string | undefined {
  return names.find((name, index) => name !== undefined && names.indexOf(name) < index);
}
