import type { Node } from "../../../syntax/index.ts";

import type { MemberSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { instanceType, type Unknown } from "../../symbols/types.ts";
import type { Binder } from "../binder.ts";
import type { FoundMember } from "../bound.ts";
import { isAccessible } from "./accessibility.ts";
import { type NamespaceScope, namespaceScopesAt } from "./imports.ts";

/** Extension members that are considered together. */
export interface ExtensionScope {
  readonly members: readonly FoundMember[];
  /** Set where a `using` directive of this scope was not resolved, so that there may be more. */
  readonly gap: Unknown | undefined;
}

type Collected = readonly [own: readonly FoundMember[], imported: readonly FoundMember[]];

/**
 * The extension methods and the members of `extension` blocks with this name, nearest scope first (§12.8.10.3): for
 * each namespace its own, and then those that its directives import.
 */
export function extensionScopesAt(binder: Binder, at: Node, name: string): ExtensionScope[] {
  const isVisible = ({ symbol, origin }: FoundMember): boolean =>
    isAccessible(binder, at, origin) && isAccessible(binder, at, symbol);
  const scopes: ExtensionScope[] = [];
  for (const scope of namespaceScopesAt(binder, at)) {
    const [own, imported] = scope.extensions.get(name, () => collect(binder, scope, name));
    const { gap } = scope.imports;
    if (own.length > 0) scopes.push({ members: own.filter(isVisible), gap: undefined });
    if (imported.length > 0 || gap) scopes.push({ members: imported.filter(isVisible), gap });
  }
  return scopes;
}

function collect({ compilation }: Binder, { namespace, imports }: NamespaceScope, name: string): Collected {
  const imported = new Set([
    ...imports.namespacesFor("importedExtensions", name).flatMap((one) => compilation.extensionClasses(one, name)),
    ...imports.types.map(({ definition }) => definition),
  ]);
  return [extensionsIn(compilation.extensionClasses(namespace, name), name), extensionsIn([...imported], name)];
}

function extensionsIn(classes: readonly TypeSymbol[], name: string): FoundMember[] {
  return classes.flatMap((origin) => {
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
