import type { Node } from "../../syntax/index.ts";
import { cached } from "../collections.ts";
import type { MemberSymbol, TypeSymbol } from "../symbols.ts";
import { instanceType, type Unknown } from "../types.ts";
import { isAccessible } from "./accessibility.ts";
import type { Binder } from "./binder.ts";
import type { FoundMember } from "./bound.ts";
import { type NamespaceScope, namespaceScopesAt } from "./imports.ts";

/** Extension members that are considered together. */
export interface ExtensionScope {
  readonly members: readonly FoundMember[];
  /** Set where a `using` directive of this scope was not resolved, so that there may be more. */
  readonly gap: Unknown | undefined;
}

const byName = new WeakMap<NamespaceScope, Map<string, readonly FoundMember[]>>();

/**
 * The extension methods and the members of `extension` blocks with this name, nearest scope first (§12.8.10.3). As in
 * the compiler, a namespace's own and those that its directives import are one scope.
 */
export function extensionScopesAt(binder: Binder, at: Node, name: string): ExtensionScope[] {
  return namespaceScopesAt(binder, at).map((scope) => {
    const members = cached(
      cached(byName, scope, () => new Map<string, readonly FoundMember[]>()),
      name,
      () => collect(binder, scope, name),
    );
    const isVisible = ({ symbol, origin }: FoundMember): boolean =>
      isAccessible(binder, at, origin) && isAccessible(binder, at, symbol);
    return { members: members.filter(isVisible), gap: scope.imports.gap };
  });
}

function collect({ compilation }: Binder, { namespace, imports }: NamespaceScope, name: string): FoundMember[] {
  const classes = new Set<TypeSymbol>([
    ...[namespace, ...imports.namespaces].flatMap((one) => compilation.extensionClasses(one, name)),
    ...imports.types.map(({ definition }) => definition),
  ]);
  return [...classes].flatMap((origin) => {
    const methods = origin.members(name).filter((member) => member.kind === "method" && member.isExtension);
    const inBlocks = origin.extensionBlocks.flatMap((block) => block.members(name));
    return [...methods, ...inBlocks].map((symbol: MemberSymbol) => ({
      symbol,
      containingType: instanceType(symbol.containingType),
      origin,
    }));
  });
}

/** Whether an extension member is used on a type's name rather than on a value. */
export function extendsTypeItself({ symbol }: FoundMember): boolean {
  return symbol.isStatic && symbol.containingType.typeKind === "extension";
}
