// The one place that knows what the compiler calls where the source has no call.

import type { Node, NodeKind } from "../../../syntax/index.ts";
import type { MemberSymbol } from "../../symbols/symbols.ts";
import type { Binder } from "../binder.ts";
import { CONSTRUCTS, NEW_CONSTRAINT } from "./constructs.ts";
import { type ImplicitCall, Lookups } from "./lookups.ts";

export function isCalledByCompiler(name: string): boolean {
  return CONSTRUCTS.some(({ names }) => names.includes(name));
}

/** Whether a file with this text may use a member of this name without naming it. */
export function mayUseImplicitly(text: string, name: string): boolean {
  return CONSTRUCTS.some(({ names, hint }) => names.includes(name) && hint.test(text));
}

/** The names under which `implicitCallsOf` can find a member. */
export function implicitNamesOf({ name, parameters, accessibility }: MemberSymbol): string[] {
  const simpleName = name.startsWith(".") ? name : name.slice(name.lastIndexOf(".") + 1);
  const meetsConstraint = name === ".ctor" && parameters.length === 0 && accessibility === "public";
  return [simpleName, ...(meetsConstraint ? [NEW_CONSTRAINT] : [])].filter(isCalledByCompiler);
}

/** The lookups of a name that the compiler makes for the constructs in a file. Constructors are `.ctor`, and indexers `this[]`. */
export function implicitCallsOf(binder: Binder, name: string): ImplicitCall[] {
  return CONSTRUCTS.filter(({ names }) => names.includes(name)).flatMap(({ handlers }) =>
    binder.tree
      .nodesOfKind(...(Object.keys(handlers) as NodeKind[]))
      .flatMap((node) => lookUpWith(handlers[node.kind], new Lookups(binder, node, name))),
  );
}

/** The lookups of any name that the compiler makes for one construct. */
export function implicitCallsAt(binder: Binder, node: Node): ImplicitCall[] {
  return CONSTRUCTS.filter(({ handlers }) => node.kind in handlers).flatMap(({ names, handlers }) =>
    names.flatMap((name) => lookUpWith(handlers[node.kind], new Lookups(binder, node, name))),
  );
}

function lookUpWith(handler: unknown, lookups: Lookups): ImplicitCall[] {
  (handler as (lookups: Lookups, node: Node) => void)(lookups, lookups.at);
  return lookups.found;
}
