import {
  isExpression,
  isKind,
  isSimpleName,
  isStatement,
  type Node,
  type NodeKind,
  type SemanticModel,
  type Span,
} from "../../../src/api.ts";
import { type Fragment, isPlaceholder } from "../read/fragment.ts";
import type { Rule } from "../read/rule.ts";
import { isLookedUp, sidesOf } from "../syntax.ts";
import { Matcher } from "./matcher.ts";
import { isNamePattern } from "./names.ts";
import { START, type State } from "./state.ts";

export interface Match extends Span, State {
  /** One node, or the statements of a run. */
  readonly nodes: readonly [Node, ...Node[]];
  /** The matcher reached its limit here, so nothing is captured. */
  readonly isAbandoned?: boolean;
}

const NAME_KINDS: readonly NodeKind[] = [
  "IdentifierName",
  "GenericName",
  "QualifiedName",
  "AliasQualifiedName",
  "SimpleMemberAccessExpression",
  "PredefinedType",
];

/** Every match in a file, nested ones too. Runs of statements in one list do not overlap. */
export function findMatches(rule: Rule, model: SemanticModel): Match[] {
  const { pattern } = rule;
  const wanted = wantedBy(pattern);
  const taken = new Set<Node>();
  const matches: Match[] = [];
  for (const site of sitesFor(pattern, model)) {
    const match = taken.has(site) ? undefined : matchAt(new Matcher(rule, model), wanted, site);
    if (!match) continue;
    matches.push(match);
    for (const node of match.isAbandoned ? siblingsOf(site) : match.nodes) taken.add(node);
  }
  return matches;
}

function wantedBy({ kind, root }: Fragment): readonly Node[] {
  if (root.kind === "AttributeList") return root.attributes;
  return kind === "statements" ? root.children() : [root];
}

function sitesFor(pattern: Fragment, { tree }: SemanticModel): Node[] {
  const [first = pattern.root] = wantedBy(pattern);
  const hole = pattern.holes.get(first);
  if (hole?.isList)
    return tree.root.descendants().filter((node) => isStatement(node) && siblingsOf(node)[0] === node && !isBody(node));
  if (hole)
    return tree.root
      .descendants()
      .filter((node) => (isStatement(first) ? isStatement(node) && !isBody(node) : isExpression(node) && isCode(node)));
  if (isNamePattern(first) || sidesOf(first)) return tree.nodesOfKind(...NAME_KINDS).filter(isCode);
  const others: NodeKind[] = first.kind === "ObjectCreationExpression" ? ["ImplicitObjectCreationExpression"] : [];
  return tree.nodesOfKind(first.kind, ...others).filter((node) => !isBody(node));
}

/** The block of a function, a `try` and the like, where no other statement could stand. */
function isBody(node: Node): boolean {
  return node.kind === "Block" && !isKind(node.parent, "Block", "SwitchSection", "GlobalStatement");
}

/** Not a label or a member's bare name, and no part of a `using` directive or of a namespace's name. */
function isCode(node: Node): boolean {
  let whole = node;
  while (whole.parent && isExpression(whole.parent)) whole = whole.parent;
  return (
    isLookedUp(node) &&
    !isKind(whole.parent, "UsingDirective", "NamespaceDeclaration", "FileScopedNamespaceDeclaration")
  );
}

function siblingsOf(node: Node): readonly Node[] {
  const { parent } = node;
  if (!isStatement(node)) return [node];
  if (parent?.kind === "Block" || parent?.kind === "SwitchSection") return parent.statements;
  const members = parent?.kind === "GlobalStatement" ? (parent.parent?.children() ?? []) : [];
  return members.length > 0
    ? members.flatMap((member) => (member.kind === "GlobalStatement" ? [member.statement] : []))
    : [node];
}

/** The first sure match, or else the first that may be one. */
function matchAt(matcher: Matcher, wanted: readonly Node[], site: Node): Match | undefined {
  const code = wanted.length > 1 ? siblingsOf(site) : [site];
  const index = code.indexOf(site);
  let candidate: Match | undefined;
  for (const [found, end] of matcher.run(wanted, code, index, START, false)) {
    for (const state of matcher.constrained(found)) {
      const match: Match = {
        ...state,
        nodes: [site, ...code.slice(index + 1, end)],
        start: site.start,
        end: code[end - 1]?.end ?? site.end,
      };
      if (state.candidateReason === undefined) return match;
      candidate ??= match;
    }
  }
  return matcher.hasGivenUp
    ? { ...START, nodes: [site], start: site.start, end: site.end, isAbandoned: true }
    : candidate;
}

/** A word that every file with a match has, if there is one. A type can go by an alias, and a member cannot. */
export function wordIn({ root }: Fragment): string | undefined {
  const names = [root, ...root.descendants()].flatMap((node) => {
    if (node.kind === "InvocationExpression") return sidesOf(node.expression)?.name ?? node.expression;
    return node.kind === "SimpleMemberAccessExpression" && !isNamePattern(node) ? node.name : [];
  });
  const words = names.filter(isSimpleName).filter(({ identifier }) => !isPlaceholder(identifier));
  return words.map(({ identifier }) => identifier.value).sort((left, right) => right.length - left.length)[0];
}
