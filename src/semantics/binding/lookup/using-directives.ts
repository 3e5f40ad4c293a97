// What one `using` directive brings into scope.
import type { UsingDirectiveSyntax } from "../../../syntax/index.ts";
import type { TypeSymbol } from "../../symbols/symbols.ts";
import type { Binder } from "../binder.ts";
import { bindNamespaceOrType, type NamespaceOrType } from "./type-syntax.ts";

/** A directive, and what it names. */
export interface Import {
  readonly node: UsingDirectiveSyntax;
  readonly target: NamespaceOrType;
}

export function importOf(binder: Binder, node: UsingDirectiveSyntax): Import {
  return { node, target: bindNamespaceOrType(binder, node.namespaceOrType) };
}

/** Whether it imports an extension member of this name, or for `using static` any member. */
export function hasExtension({ compilation }: Binder, { node, target }: Import, name: string): boolean {
  if (node.alias) return false;
  if (target.kind === "namespace") return compilation.extensionClasses(target.symbol, name).length > 0;
  const type = definitionOf(target);
  return type !== undefined && [type, ...type.extensionBlocks].some((owner) => owner.members(name).length > 0);
}

/** Whether it gives this name a meaning. */
export function hasSimpleName({ compilation }: Binder, { node, target }: Import, name: string): boolean {
  if (node.alias) return name === node.alias.name.identifier.value;
  if (target.kind === "namespace") return compilation.typesNamed(target.symbol, name).length > 0;
  const type = definitionOf(target);
  return type !== undefined && type.nestedTypes(name).length + type.members(name).length > 0;
}

export function definitionOf(target: NamespaceOrType): TypeSymbol | undefined {
  return target.kind === "type" && target.type.kind === "named" ? target.type.definition : undefined;
}

/** Whether it stands outside any namespace and a `global using` says the same. That holds even if what it names is unknown. */
export function repeatsGlobalUsing({ compilation }: Binder, using: UsingDirectiveSyntax): boolean {
  if (using.parent?.kind !== "CompilationUnit" || using.globalKeyword || using.alias) return false;
  // With `extern alias X`, the name `X` means something else in this file.
  if (using.parent.externs.length > 0) return false;
  const nameOf = ({ namespaceOrType }: UsingDirectiveSyntax): string => namespaceOrType.text.replace(/^global::/, "");
  const name = nameOf(using);
  return compilation.globalUsings.some(({ node }) => !node.alias && nameOf(node) === name);
}
