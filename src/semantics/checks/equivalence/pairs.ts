// The table of what is known about an old node and a new node of another kind. Any other pair is not proven.
import {
  isAssignmentExpression,
  isBaseNamespaceDeclaration,
  isExpression,
  isStatement,
  type Node,
  type NodeKind,
  type NodeOfKind,
} from "../../../syntax/index.ts";
import { cached } from "../../../util/caches.ts";
import { compareAccessorWithArrow, compareBodies, compareLambdaBodies } from "./bodies.ts";
import { compareBraced } from "./braces.ts";
import { compareDeconstructions } from "./deconstructions.ts";
import type { Comparer, Equivalence } from "./equivalence.ts";
import { compareNamespaces } from "./namespaces.ts";
import { compareAssignments, compareNullTests } from "./operators.ts";

type Guard<N extends Node> = (node: Node) => node is N;
type Rule = (comparer: Comparer, was: Node, now: Node) => Equivalence;

interface Entry {
  readonly matches: (was: Node, now: Node) => boolean;
  readonly rule: Rule;
}

function kinds<K extends NodeKind>(...wanted: readonly K[]): Guard<NodeOfKind<K>> {
  return (node): node is NodeOfKind<K> => wanted.some((kind) => kind === node.kind);
}

/** A rule for an old node of the first class and a new node of the second. */
function from<Was extends Node, Now extends Node>(
  isOld: Guard<Was>,
  isNew: Guard<Now>,
  rule: (comparer: Comparer, was: Was, now: Now) => Equivalence,
): Entry {
  return { matches: (was, now) => isOld(was) && isNew(now), rule: rule as Rule };
}

/** A rule for both directions. It gets the node of the first class first, and `isFirstOld` says which one that is. */
function between<First extends Node, Second extends Node>(
  isFirst: Guard<First>,
  isSecond: Guard<Second>,
  rule: (comparer: Comparer, first: First, second: Second, isFirstOld: boolean) => Equivalence,
): Entry[] {
  return [
    from(isFirst, isSecond, (comparer, was, now) => rule(comparer, was, now, true)),
    from(isSecond, isFirst, (comparer, was, now) => rule(comparer, now, was, false)),
  ];
}

const TABLE: readonly Entry[] = [
  from(
    kinds("DeclarationExpression"),
    kinds("TupleExpression"),
    ({ speculation }, was, now) => compareDeconstructions(speculation, was.type, was.designation, now) ?? "same",
  ),
  from(isBaseNamespaceDeclaration, isBaseNamespaceDeclaration, compareNamespaces),
  ...between(kinds("Block"), isStatement, compareBraced),
  ...between(kinds("Block"), kinds("ArrowExpressionClause"), compareBodies),
  ...between(kinds("AccessorList"), kinds("ArrowExpressionClause"), compareAccessorWithArrow),
  ...between(kinds("Block"), isExpression, compareLambdaBodies),
  ...between(kinds("SimpleAssignmentExpression"), isAssignmentExpression, compareAssignments),
  ...between(kinds("EqualsExpression", "NotEqualsExpression"), kinds("IsPatternExpression"), compareNullTests),
];

const rulesByKinds = new Map<string, Rule | null>();

/** The rule for two nodes of different kinds, if there is one. */
export function ruleFor(was: Node, now: Node): Rule | undefined {
  const find = (): Rule | null => TABLE.find(({ matches }) => matches(was, now))?.rule ?? null;
  return cached(rulesByKinds, `${was.kind} ${now.kind}`, find) ?? undefined;
}
