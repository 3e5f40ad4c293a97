import {
  type BaseNamespaceDeclarationSyntax,
  type CompilationUnitSyntax,
  isBaseNamespaceDeclaration,
  type Node,
  parentPastChain,
  type TypeSyntax,
  type UsingDirectiveSyntax,
} from "../../../syntax/index.ts";
import {
  dependOnModel,
  type ImportAspect,
  type QueryContext,
  RecordingCache,
  unrecorded,
} from "../../dependencies/dependency-set.ts";
import { splitQualified } from "../../symbols/qualified-names.ts";
import type { BoundUsing, Compilation } from "../../symbols/source/compilation.ts";
import { namespaceAround } from "../../symbols/source/outline.ts";
import type { NamespaceSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { type NamedType, type Unknown, unknown } from "../../symbols/types.ts";
import { type Binder, memoizedForFile } from "../binder.ts";
import type { Bound, FoundMember } from "../bound.ts";
import type { NameUse } from "./member-lookup.ts";
import { bindNamespaceOrType, type NamespaceOrType } from "./type-syntax.ts";

export type NamespaceNode = CompilationUnitSyntax | BaseNamespaceDeclarationSyntax;

interface Opened {
  readonly namespaces: readonly NamespaceSymbol[];
  readonly types: readonly NamedType[];
  readonly missing: readonly TypeSyntax[];
  readonly gap: Unknown | undefined;
}

/** Stands for every name in a query about imports. */
export const ANY_NAME = "*";

/** What the `using` directives of one namespace declaration bring in. Each is bound when it is needed. */
export class Imports {
  private readonly opened: RecordingCache<Opened>;
  private readonly aliased: RecordingCache<NamespaceOrType>;
  private readonly aliases: readonly BoundUsing[];

  constructor(
    private readonly directives: readonly BoundUsing[],
    private readonly queryContext?: QueryContext,
  ) {
    this.opened = new RecordingCache(queryContext);
    this.aliased = new RecordingCache(queryContext);
    this.aliases = directives.filter(({ node }) => node.alias);
  }

  /** Whether there is no directive, and none in any other model that shares its analysis with this one. */
  get isEmpty(): boolean {
    return this.directives.length === 0 && !this.queryContext;
  }

  /** The namespaces to search for the types or the extension members of a name, or for anything. */
  namespacesFor(aspect: ImportAspect = "importedTypes", name = ANY_NAME): readonly NamespaceSymbol[] {
    if (this.queryContext) dependOnModel(aspect, name);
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
    return this.aliases.flatMap(({ node }) => node.alias?.name.identifier.value ?? []);
  }

  alias(name: string): NamespaceOrType | undefined {
    if (this.aliases.length === 0) return undefined;
    const found = this.aliases.find(({ node }) => node.alias?.name.identifier.value === name);
    return found && this.aliased.get(name, () => bindNamespaceOrType(found.binder, found.node.namespaceOrType));
  }

  private open(): Opened {
    return this.opened.get("", () => this.bindDirectives());
  }

  private bindDirectives(): Opened {
    const namespaces = new Set<NamespaceSymbol>();
    const types: NamedType[] = [];
    const missing: TypeSyntax[] = [];
    if (this.queryContext) dependOnModel("importedTypes");
    for (const { binder, node } of this.directives.filter(({ node }) => !node.alias)) {
      const bind = (): NamespaceOrType => bindNamespaceOrType(binder, node.namespaceOrType);
      // That a namespace is missing in a configuration which does not import it makes no difference.
      const target = binder.queryContext && isConditionalImport(binder, node) ? unrecorded(bind) : bind();
      if (target.kind === "namespace") namespaces.add(target.symbol);
      else if (target.kind === "type" && target.type.kind === "named") types.push(target.type);
      else missing.push(node.namespaceOrType);
    }
    const gap = missing[0] && unknown(`\`${missing[0].text}\`, which a using directive names, was not found`);
    return { namespaces: [...namespaces], types, missing, gap };
  }
}

export function importsNamespace({ alias, staticKeyword, globalKeyword }: UsingDirectiveSyntax): boolean {
  return !alias && !staticKeyword && !globalKeyword;
}

function isConditionalImport({ file }: Binder, node: UsingDirectiveSyntax): boolean {
  return importsNamespace(node) && file.source.isConditional(node);
}

const conditionalImportsIn: (binder: Binder, root: Node) => readonly UsingDirectiveSyntax[] = memoizedForFile(
  (binder) => binder.tree.nodesOfKind("UsingDirective").filter((node) => isConditionalImport(binder, node)),
);

/** The namespaces that the file's directives under `#if` name. */
export function conditionalNamespacesOf(binder: Binder): NamespaceSymbol[] {
  return conditionalImportsIn(binder, binder.tree.root).flatMap(({ namespaceOrType }) => {
    const target = bindNamespaceOrType(binder, namespaceOrType);
    return target.kind === "namespace" ? target.symbol : [];
  });
}

/** Describes the file's directives under `#if` that bring in something of this name, or that name no namespace. */
export function conditionalImportsOf(binder: Binder, aspect: ImportAspect, name: string): string {
  const { compilation, tree } = binder;
  const search = aspect === "importedTypes" ? "typesNamed" : "extensionClasses";
  const holdsName = (namespace: NamespaceSymbol): boolean =>
    name === ANY_NAME || (name !== "" && compilation[search](namespace, name).length > 0);
  const described = conditionalImportsIn(binder, tree.root).map(({ start, namespaceOrType }) => {
    const target = bindNamespaceOrType(binder, namespaceOrType);
    if (target.kind !== "namespace") return `${start} ${target.kind} ${namespaceOrType.text};`;
    return holdsName(target.symbol) ? `${start} ${target.symbol.alias} ${target.symbol.fullName};` : "";
  });
  return described.join("");
}

/** One step outwards in the search for a name. `namespace A.B` makes two, of which only the inner has directives. */
export interface NamespaceScope {
  readonly namespace: NamespaceSymbol;
  readonly imports: Imports;
  readonly externAliases: readonly string[];
  /** What names without type arguments mean here and further out, by usage and name. */
  readonly meanings: Record<NameUse["usage"], RecordingCache<Bound | undefined>>;
  /** The types in the imported namespaces, by name and arity. */
  readonly importedTypes: RecordingCache<readonly TypeSymbol[]>;
  /** The extension members of a name: the namespace's own, and those that it imports. */
  readonly extensions: RecordingCache<readonly [own: readonly FoundMember[], imported: readonly FoundMember[]]>;
}

function newScope(
  { queryContext }: Binder,
  namespace: NamespaceSymbol,
  imports: Imports,
  externAliases: readonly string[],
): NamespaceScope {
  const cache = <Value>(): RecordingCache<Value> => new RecordingCache(queryContext);
  const meanings: NamespaceScope["meanings"] = { type: cache(), value: cache(), invoked: cache() };
  return { namespace, imports, externAliases, meanings, importedTypes: cache(), extensions: cache() };
}

const NO_IMPORTS = new Imports([]);

/** The scopes around a node, innermost first. A `using` directive does not see those beside it (§14.5.2). */
export function namespaceScopesAt(binder: Binder, at: Node): readonly NamespaceScope[] {
  let child = at;
  for (let node: Node | undefined = at; node; child = node, node = parentPastChain(node)) {
    if (node.kind !== "CompilationUnit" && !isBaseNamespaceDeclaration(node)) continue;
    return child.kind === "UsingDirective" ? scopesForDirectives(binder, node) : scopesIn(binder, node);
  }
  return [];
}

const scopesIn: (binder: Binder, node: NamespaceNode) => readonly NamespaceScope[] = memoizedForFile((binder, node) => {
  const own = node.usings.filter((using) => !using.globalKeyword).map((using) => ({ binder, node: using }));
  const directives = node.kind === "CompilationUnit" ? [...binder.compilation.globalUsings, ...own] : own;
  return scopesForDirectives(binder, node).map((scope, index) =>
    index === 0
      ? newScope(binder, scope.namespace, new Imports(directives, binder.queryContext), scope.externAliases)
      : scope,
  );
});

const scopesForDirectives: (binder: Binder, node: NamespaceNode) => readonly NamespaceScope[] = memoizedForFile(
  (binder, node) => {
    const outer = node.parent ? namespaceScopesAt(binder, node.parent) : [];
    const depth = namespaceAround(node.parent).length;
    const externAliases = node.externs.map(({ identifier }) => identifier.value);
    const scopes: NamespaceScope[] = [];
    let name = namespaceAround(node);
    do {
      scopes.push(newScope(binder, binder.compilation.namespace(name), NO_IMPORTS, externAliases));
      [name] = splitQualified(name);
    } while (name.length > depth);
    return [...scopes, ...outer];
  },
);

/** Each `global using` directive, and what it names. */
export function globalImportsOf(compilation: Compilation): { text: string; target: NamespaceOrType }[] {
  return compilation.globalUsings.map(({ binder, node }) => ({
    text: node.text,
    target: bindNamespaceOrType(binder, node.namespaceOrType),
  }));
}
