import {
  hasSlot,
  isBaseNamespaceDeclaration,
  type Node,
  type QueryExpressionSyntax,
  type SimpleNameSyntax,
  type UsingDirectiveSyntax,
} from "../../syntax/index.ts";
import { contains } from "../../text/edits.ts";
import { append } from "../../util/collections.ts";
import type { Binder } from "../binding/binder.ts";
import { stepsOfQuery } from "../binding/expressions/queries.ts";
import {
  definitionOf,
  hasExtension,
  hasSimpleName,
  type Import,
  importOf,
  repeatsGlobalUsing,
} from "../binding/lookup/using-directives.ts";
import { isLastNameOf } from "../binding/node-meaning.ts";
import { symbolOfNode } from "../binding/node-symbols.ts";
import { unrecorded } from "../dependencies/dependency-set.ts";
import { namespaceAround } from "../symbols/source/outline.ts";
import type { CodeSymbol, TypeSymbol } from "../symbols/symbols.ts";

/**
 * The file's directives, global ones aside, that no name in its code is known or suspected to need. A name is bound only if
 * a directive that is still in doubt has something of that name. Doc comments and most calls that the compiler makes are left to
 * the proof of the removal.
 */
export function unusedUsingsOf(binder: Binder): UsingDirectiveSyntax[] {
  const { tree } = binder;
  const usings = tree.nodesOfKind("UsingDirective").filter((using) => !using.globalKeyword);
  const repeated = usings.filter((using) => repeatsGlobalUsing(binder, using) || repeatsSibling(using, usings));
  const imports = usings.filter((node) => !repeated.includes(node)).map((node) => importOf(binder, node));
  let doubted = imports.filter(
    ({ target }) => target.kind !== "unknown" && !(target.kind === "type" && target.type.kind === "unknown"),
  );
  const queries = tree.nodesOfKind("QueryExpression");
  doubted = doubted.filter((one) => !queries.some((query) => servesQuery(binder, one, query, imports)));
  for (const [name, uses] of doubted.length > 0 ? namesIn(binder) : []) {
    doubted = doubted.filter((one) => !isNeededFor(binder, one, name, uses, imports));
    if (doubted.length === 0) break;
  }
  return usings.filter((using) => repeated.includes(using) || doubted.some(({ node }) => node === using));
}

function servesQuery(binder: Binder, one: Import, query: QueryExpressionSyntax, imports: readonly Import[]): boolean {
  if (!hasExtension(binder, one, "Select") || isHidden(one, query, imports)) return false;
  return stepsOfQuery(binder, query.body).some(
    (step) =>
      step.kind === "unknown" || (step.kind === "value" && step.symbol !== undefined && comesFrom(one, step.symbol)),
  );
}

function repeatsSibling(using: UsingDirectiveSyntax, usings: readonly UsingDirectiveSyntax[]): boolean {
  return usings.some(
    ({ parent, start, text }) => start < using.start && parent === using.parent && text === using.text,
  );
}

/** Grouped by their text. The names of types come first, as they are the likeliest evidence and the cheapest to bind. */
function namesIn({ tree }: Binder): [string, SimpleNameSyntax[]][] {
  const group = (): Map<string, SimpleNameSyntax[]> => new Map();
  const [types, capitalized, members, others] = [group(), group(), group(), group()];
  for (const node of tree.nodesOfKind("IdentifierName", "GenericName")) {
    const { parent, identifier } = node;
    const { value } = identifier;
    if (isQualified(node)) {
      if (parent?.kind !== "QualifiedName") append(members, value, node);
    } else if (value >= "[") append(others, value, node);
    else append(parent && hasSlot(parent, "type") && parent.type === node ? types : capitalized, value, node);
  }
  return [...types, ...capitalized, ...members, ...others];
}

function isQualified(name: SimpleNameSyntax | undefined): boolean {
  return name?.parent !== undefined && isLastNameOf(name.parent, name);
}

/** `uses` are all qualified, or none is. */
function isNeededFor(
  binder: Binder,
  one: Import,
  name: string,
  uses: readonly SimpleNameSyntax[],
  imports: readonly Import[],
): boolean {
  const isOffered = (): boolean =>
    isQualified(uses[0])
      ? hasExtension(binder, one, name)
      : hasSimpleName(binder, one, name) ||
        (uses.some(({ parent }) => parent?.kind === "Attribute") && hasSimpleName(binder, one, `${name}Attribute`));
  // Configurations need not agree on what a directive lacks: one use keeps it, and the proof of a removal asks again.
  if (!unrecorded(isOffered)) return false;
  return uses.some((use) => {
    if (isHidden(one, use, imports)) return false;
    if (one.node.alias && use.parent?.kind === "AliasQualifiedName") return true;
    const symbol = symbolOfNode(binder, use);
    return symbol !== undefined && (symbol.kind === "unknown" || comesFrom(one, symbol));
  });
}

function comesFrom({ node: using, target }: Import, symbol: CodeSymbol): boolean {
  const type = typeOrOwnerOf(symbol);
  if (target.kind === "namespace")
    return using.alias
      ? symbol === target.symbol
      : type?.containingType === undefined && type?.namespace === target.symbol.fullName;
  const named = definitionOf(target);
  return using.alias ? type === named : type === named || type?.containingType === named;
}

/** A type itself, or the class that declares a member. */
function typeOrOwnerOf(symbol: CodeSymbol): TypeSymbol | undefined {
  const type = symbol.kind === "type" ? symbol : "containingType" in symbol ? symbol.containingType : undefined;
  return type?.typeKind === "extension" ? type.containingType : type;
}

/** Whether a name is out of the directive's reach, or finds the same namespace nearer by: around it, or in another directive. */
function isHidden({ node: using, target }: Import, use: Node, imports: readonly Import[]): boolean {
  const scope = using.parent;
  if (!scope || !contains(scope, use)) return true;
  const ancestors = use.ancestors();
  const directive = ancestors.find(({ kind }) => kind === "UsingDirective");
  if (directive?.parent === scope) return true;
  if (using.alias || target.kind !== "namespace") return false;
  const { fullName } = target.symbol;
  if (`${namespaceAround(use)}.`.startsWith(`${fullName}.`) && fullName.length >= namespaceAround(using).length)
    return true;
  const nearer = ancestors
    .slice(0, ancestors.indexOf(scope))
    .filter((node) => isBaseNamespaceDeclaration(node) && node !== directive?.parent);
  return imports.some(
    ({ node, target: other }) =>
      !node.alias &&
      other.kind === "namespace" &&
      other.symbol === target.symbol &&
      nearer.some((one) => one === node.parent),
  );
}
