// Finds attributes in the source, with what they stand on and their arguments.

import type { Codebase } from "../../fixes/api/codebase.ts";
import type { Binder } from "../../semantics/binding/binder.ts";
import { constantOf } from "../../semantics/binding/bound.ts";
import { bind } from "../../semantics/binding/expressions/expressions.ts";
import { bindType } from "../../semantics/binding/lookup/type-syntax.ts";
import type { AttributeUse, CodeSymbol, SemanticModel, Type } from "../../semantics/index.ts";
import { attributeUse } from "../../semantics/symbols/source/attributes.ts";
import { type AttributeSyntax, isBaseFieldDeclaration, withoutAttributeSuffix } from "../../syntax/index.ts";
import { cached } from "../../util/caches.ts";

export interface AttributeSite {
  readonly model: SemanticModel;
  readonly node: AttributeSyntax;
  /** What it stands on: several fields, or nothing for an assembly's. */
  readonly owners: readonly CodeSymbol[];
}

/** A function of the whole codebase that is computed once for each snapshot. */
export function perCodebase<T>(compute: (codebase: Codebase) => T): (codebase: Codebase) => T {
  const results = new WeakMap<Codebase, T>();
  return (codebase) => cached(results, codebase, compute);
}

const sitesByName = perCodebase(() => new Map<string, readonly AttributeSite[]>());

/** Every attribute of this name, which has no namespace and no `Attribute`, once for each configuration. */
export function attributeSites(codebase: Codebase, name: string): readonly AttributeSite[] {
  return cached(sitesByName(codebase), name, () =>
    modelsMentioning(codebase, [name]).flatMap((model) =>
      model.tree
        .nodesOfKind("Attribute")
        .filter((node) => shortNameOf(attributeUse(model.binder, node)) === name)
        .map((node) => ({ model, node, owners: ownersOf(model, node) })),
    ),
  );
}

export function modelsMentioning(codebase: Codebase, words: readonly string[]): SemanticModel[] {
  return codebase.filesMentioning(words).flatMap((path) => codebase.models(path));
}

function ownersOf(model: SemanticModel, { parent }: AttributeSyntax): CodeSymbol[] {
  const owner = parent?.parent;
  const nodes = isBaseFieldDeclaration(owner) ? owner.declaration.variables : owner ? [owner] : [];
  return nodes.flatMap((node) => model.declaredSymbolOf(node) ?? []);
}

/** Without its namespace, so that it is the same whether or not its package is restored. */
export function shortNameOf({ name }: AttributeUse): string {
  return withoutAttributeSuffix(name.replace(/^.*[.+]|`\d+$/g, ""));
}

export function attributeNamesOf(symbol: CodeSymbol | undefined): string[] {
  return symbol && "attributes" in symbol ? symbol.attributes.map(shortNameOf) : [];
}

/** The values of its arguments that are strings. With a label, only that of `Label = ...`. */
export function stringsIn(binder: Binder, { argumentList }: AttributeSyntax, label?: string): string[] {
  return (argumentList?.arguments ?? [])
    .filter(({ nameEquals }) => label === undefined || nameEquals?.name.identifier.value === label)
    .map(({ expression }) => constantOf(bind(binder, expression)))
    .filter((value) => typeof value === "string");
}

/** The types in its `typeof` arguments. */
export function typesIn({ model, node }: AttributeSite): Type[] {
  return node.descendants().flatMap((one) => (one.kind === "TypeOfExpression" ? bindType(model.binder, one.type) : []));
}

/** The attributes anywhere in a symbol's declarations, in each configuration: on it, its parameters and its members. */
export function attributesWithin(
  codebase: Codebase,
  { declarations }: CodeSymbol,
): (AttributeSite & { readonly name: string })[] {
  return declarations
    .filter(({ node }) => node.text.includes("["))
    .flatMap(({ path, node: { start, end } }) =>
      codebase.models(path).flatMap((model) =>
        model.tree
          .nodeAt({ start, end })
          .descendants()
          .filter((node) => node.kind === "Attribute")
          .map((node) => ({
            model,
            node,
            owners: ownersOf(model, node),
            name: shortNameOf(attributeUse(model.binder, node)),
          })),
      ),
    );
}
