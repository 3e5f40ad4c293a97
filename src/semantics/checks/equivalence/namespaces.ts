import { type BaseNamespaceDeclarationSyntax, isBaseNamespaceDeclaration } from "../../../syntax/index.ts";
import { notProven } from "../verdict.ts";
import { type Comparer, checkVersion, type Equivalence } from "./equivalence.ts";

/** A namespace with braces and a file-scoped one, which must be the only namespace of its file and hold all its types (§14.3). */
export function compareNamespaces(
  comparer: Comparer,
  was: BaseNamespaceDeclarationSyntax,
  now: BaseNamespaceDeclarationSyntax,
): Equivalence {
  if (now.kind === "NamespaceDeclaration") return comparer.compareChildren(was, now);
  const isAlone = was.parent?.kind === "CompilationUnit" && was.parent.members.length === 1;
  if (!isAlone || was.members.some(isBaseNamespaceDeclaration))
    return notProven("a file-scoped namespace must be the only one in its file, and hold all its types");
  return checkVersion(comparer, "a file-scoped namespace", 10) ?? comparer.compareChildren(was, now);
}
