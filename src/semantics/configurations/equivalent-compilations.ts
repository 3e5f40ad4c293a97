import {
  isBaseNamespaceDeclaration,
  isTypeDeclaration,
  type MemberDeclarationSyntax,
  type Node,
  type SyntaxTree,
} from "../../syntax/index.ts";
import { cached } from "../../util/caches.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import { declaredAccessibility, hasModifier } from "../symbols/source/modifiers.ts";
import { declaresType } from "../symbols/source/outline.ts";

/**
 * An earlier compilation with the same references, constants and visible types, as Debug often is to Release. A signature
 * binds alike in both, so only the types that some files declare can answer a query differently.
 */
export interface EquivalentCompilation {
  readonly index: number;
  /** The files in which a method, a property, a private class or the like is in one and not in the other. */
  readonly paths: ReadonlySet<string>;
}

/** For each compilation, its equivalent if it has one. */
export function equivalentsAmong(compilations: readonly Compilation[]): (EquivalentCompilation | undefined)[] {
  return compilations.map((compilation, own) => {
    let best: EquivalentCompilation | undefined;
    for (const [index, other] of compilations.slice(0, own).entries()) {
      const paths = new Set<string>();
      const isEquivalent = best?.paths.size !== 0 && areEquivalent(other, compilation, paths, new Map());
      if (isEquivalent && paths.size < (best?.paths.size ?? Infinity)) best = { index, paths };
    }
    return best;
  });
}

const SETTINGS = [
  "libraries",
  "sources",
  "languageVersion",
  "nullable",
  "lacksReferences",
  "isImagined",
  "isNet7OrLater",
] as const;

/** Adds the files that differ to `paths`. `paired` holds the referenced projects that were compared already. */
function areEquivalent(
  left: Compilation,
  right: Compilation,
  paths: Set<string>,
  paired: Map<Compilation, Compilation>,
): boolean {
  if (left === right || paired.get(left) === right) return true;
  paired.set(left, right);
  const [ours, theirs] = [left.input, right.input];
  if (SETTINGS.some((name) => ours[name] !== theirs[name]) || ours.projects.length !== theirs.projects.length)
    return false;
  for (const source of ours.sources) {
    if (source.declaresAlike(ours, theirs)) continue;
    if (signatureTokensKey(source.indexed(ours).tree) !== signatureTokensKey(source.indexed(theirs).tree)) return false;
    paths.add(source.path);
  }
  const refersAlike = ours.projects.every(({ target, aliases }, index) => {
    const other = theirs.projects[index];
    return (
      other?.aliases.join() === aliases.join() &&
      areEquivalent(target, other.target, paths, paired) &&
      target.assembly.grantsInternalsTo(ours.assemblyName) ===
        other.target.assembly.grantsInternalsTo(theirs.assemblyName)
    );
  });
  return (
    refersAlike &&
    (ours.assemblyName === theirs.assemblyName ||
      ours.libraries.assemblies.every(
        ({ target }) => target.grantsInternalsTo(ours.assemblyName) === target.grantsInternalsTo(theirs.assemblyName),
      ))
  );
}

const signatureKeys = new WeakMap<SyntaxTree, string>();

/** Where the tokens and directives are that the signatures of other files can depend on. */
function signatureTokensKey(tree: SyntaxTree): string {
  return cached(signatureKeys, tree, () => {
    const switches = tree.directives.filter(({ kind, isActive }) => kind === "nullable" && isActive);
    return `${switches.map(({ span }) => span.start)} ${signatureTokensOf(tree.root)}`;
  });
}

function signatureTokensOf(node: Node): number[] {
  if (node.kind !== "CompilationUnit" && !isBaseNamespaceDeclaration(node) && !isTypeDeclaration(node))
    return node.tokens().map(({ start }) => start);
  const others = new Set<Node>(isTypeDeclaration(node) ? node.members.filter(staysInItsType) : []);
  const parts = node.children().filter((child) => !others.has(child));
  return [...node.childTokens().map(({ start }) => start), ...parts.flatMap(signatureTokensOf)];
}

/** No signature outside the type can name the member, or hold a constant that it declares. */
function staysInItsType(member: MemberDeclarationSyntax): boolean {
  if (!declaresType(member)) return !hasModifier(member, "const");
  return (
    declaredAccessibility(member) === "private" && !/\b(const|enum|partial)\b/.test(member.text) && !inherits(member)
  );
}

/** A type with a base may hand on that base's constants. */
function inherits(type: Node): boolean {
  return type.children().some((child) => child.kind === "BaseList" || (declaresType(child) && inherits(child)));
}
