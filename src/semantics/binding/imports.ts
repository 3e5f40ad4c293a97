import {
  type BaseNamespaceDeclarationSyntax,
  type CompilationUnitSyntax,
  isBaseNamespaceDeclaration,
  type Node,
  type TypeSyntax,
  type UsingDirectiveSyntax,
} from "../../syntax/index.ts";
import { cached } from "../../text/caches.ts";
import type { Compilation } from "../compilation.ts";
import { consultCompilation } from "../sharing/footprint.ts";
import { namespaceAround, outlineOf } from "../source/outline.ts";
import type { NamespaceSymbol, TypeSymbol } from "../symbols.ts";
import { type NamedType, type Unknown, unknown } from "../types.ts";
import { type Binder, memoized } from "./binder.ts";
import type { Bound, FoundMember, NamespaceName, TypeName } from "./bound.ts";
import type { NameUse } from "./member-lookup.ts";
import { bindNamespaceOrType, type NamespaceOrType } from "./type-syntax.ts";

export type NamespaceNode = CompilationUnitSyntax | BaseNamespaceDeclarationSyntax;

interface Directive {
  readonly binder: Binder;
  readonly node: UsingDirectiveSyntax;
}

/** What the `using` directives of one namespace declaration bring in. Each is bound when it is needed. */
export class Imports {
  private opened:
    | { namespaces: NamespaceSymbol[]; types: NamedType[]; missing: TypeSyntax[]; gap: Unknown | undefined }
    | undefined;

  constructor(private readonly directives: readonly Directive[]) {}

  get namespaces(): readonly NamespaceSymbol[] {
    return this.open().namespaces;
  }

  /** Those of `using static`. */
  get types(): readonly NamedType[] {
    return this.open().types;
  }

  /** Set where a directive names something that was not found, which may hold any name. */
  get gap(): Unknown | undefined {
    return this.open().gap;
  }

  /** What the directives name that was not found. */
  get missing(): readonly TypeSyntax[] {
    return this.open().missing;
  }

  get aliasNames(): string[] {
    return this.directives.flatMap(({ node }) => node.alias?.name.identifier.value ?? []);
  }

  alias(name: string): TypeName | NamespaceName | Unknown | undefined {
    const found = this.directives.find(({ node }) => node.alias?.name.identifier.value === name);
    return found && bindNamespaceOrType(found.binder, found.node.namespaceOrType);
  }

  private open(): NonNullable<Imports["opened"]> {
    if (this.opened) return this.opened;
    const namespaces = new Set<NamespaceSymbol>();
    const types: NamedType[] = [];
    const missing: TypeSyntax[] = [];
    for (const { binder, node } of this.directives.filter(({ node }) => !node.alias)) {
      const target = bindNamespaceOrType(binder, node.namespaceOrType);
      if (target.kind === "namespace") namespaces.add(target.symbol);
      else if (target.kind === "type" && target.type.kind === "named") types.push(target.type);
      else missing.push(node.namespaceOrType);
    }
    const gap = missing[0] && unknown(`\`${missing[0].text}\`, which a using directive names, was not found`);
    this.opened = { namespaces: [...namespaces], types, missing, gap };
    return this.opened;
  }
}

/** One step outwards in the search for a name. `namespace A.B` makes two, of which only the inner has directives. */
export interface NamespaceScope {
  readonly namespace: NamespaceSymbol;
  readonly imports: Imports;
  readonly externAliases: readonly string[];
  /** What names without type arguments mean here and further out, by usage and name. */
  readonly meanings: Record<NameUse["usage"], Map<string, Bound | undefined>>;
  /** The types in the imported namespaces, by name and arity. */
  readonly importedTypes: Map<string, readonly TypeSymbol[]>;
  /** The extension members of a name: the namespace's own, and those that it imports. */
  readonly extensions: Map<string, readonly [own: readonly FoundMember[], imported: readonly FoundMember[]]>;
}

function newScope(namespace: NamespaceSymbol, imports: Imports, externAliases: readonly string[]): NamespaceScope {
  const meanings = { type: new Map(), value: new Map(), invoked: new Map() };
  return { namespace, imports, externAliases, meanings, importedTypes: new Map(), extensions: new Map() };
}

const NO_IMPORTS = new Imports([]);
const globalDirectives = new WeakMap<Compilation, readonly Directive[]>();

/** The scopes around a node, innermost first. A `using` directive does not see those beside it (§14.5.2). */
export function namespaceScopesAt(binder: Binder, at: Node): readonly NamespaceScope[] {
  let child = at;
  for (let node: Node | undefined = at; node; child = node, node = node.parent) {
    if (node.kind !== "CompilationUnit" && !isBaseNamespaceDeclaration(node)) continue;
    return child.kind === "UsingDirective" ? scopesForDirectives(binder, node) : scopesIn(binder, node);
  }
  return [];
}

const scopesIn: (binder: Binder, node: NamespaceNode) => readonly NamespaceScope[] = memoized((binder, node) => {
  const own = node.usings.filter((using) => !using.globalKeyword).map((using) => ({ binder, node: using }));
  const directives = node.kind === "CompilationUnit" ? [...globalDirectivesOf(binder.compilation), ...own] : own;
  return scopesForDirectives(binder, node).map((scope, index) =>
    index === 0 ? newScope(scope.namespace, new Imports(directives), scope.externAliases) : scope,
  );
});

const scopesForDirectives: (binder: Binder, node: NamespaceNode) => readonly NamespaceScope[] = memoized(
  (binder, node) => {
    const outer = node.parent ? namespaceScopesAt(binder, node.parent) : [];
    const depth = namespaceAround(node.parent).length;
    const externAliases = node.externs.map(({ identifier }) => identifier.value);
    const scopes: NamespaceScope[] = [];
    let name = namespaceAround(node);
    do {
      scopes.push(newScope(binder.compilation.namespace(name), NO_IMPORTS, externAliases));
      name = name.slice(0, Math.max(name.lastIndexOf("."), 0));
    } while (name.length > depth);
    return [...scopes, ...outer];
  },
);

/** Each `global using` directive, and what it names. */
export function globalImportsOf(compilation: Compilation): { text: string; target: NamespaceOrType }[] {
  return globalDirectivesOf(compilation).map(({ binder, node }) => ({
    text: node.text,
    target: bindNamespaceOrType(binder, node.namespaceOrType),
  }));
}

function globalDirectivesOf(compilation: Compilation): readonly Directive[] {
  consultCompilation("globalUsings");
  return cached(globalDirectives, compilation, () =>
    compilation.files.flatMap((file) =>
      outlineOf(file.tree).globalUsings.map((node) => ({ binder: compilation.binderOf(file), node })),
    ),
  );
}
