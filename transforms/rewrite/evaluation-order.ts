import {
  contains,
  displayType,
  type Effects,
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isCommonForEachStatement,
  isExpression,
  isInNameOf,
  isKind,
  isMemberDeclaration,
  isReferenceType,
  isStatement,
  mayChangePlaces,
  type Node,
  type NodeKind,
  type ProposedSkip,
  quote,
  type SemanticModel,
} from "../../src/api.ts";
import { effectsIn } from "./effects.ts";
import type { Match } from "./match/sites.ts";
import type { Fragment, Hole } from "./read/fragment.ts";
import { isNode } from "./syntax.ts";

/** A skip that has yet to be given its place. */
export type SkipReason = Pick<ProposedSkip, "code" | "reason">;

/** A capture that is evaluated, with its places before and after. */
interface Evaluated {
  readonly node: Node;
  readonly effects: Effects;
  readonly before: readonly Hole[];
  readonly after: readonly Hole[];
}

/** Why the replacement would not evaluate the captured code as often, or in the order, that the match does. */
export function checkEvaluationOrder(
  model: SemanticModel,
  pattern: Fragment,
  replacement: Fragment,
  match: Match,
): SkipReason | undefined {
  const evaluated = [...match.captures].flatMap(([name, [parts = []]]) => {
    const [before = [], after = []] = [pattern, replacement].map(({ holes }) =>
      [...holes.values()].filter((hole) => hole.name === name && !isInNameOf(hole.node)),
    );
    return parts.filter(isNode).map((node) => ({ node, effects: effectsIn(model, node), before, after }));
  });
  const active = evaluated
    .filter(({ effects }) => effects !== "inert")
    .sort((left, right) => left.node.start - right.node.start);
  const ignored = match.ignored.filter(isNode).find((node) => effectsIn(model, node) === "effects");
  if (ignored) return effectsSkip("drops-effects", `leave out ${quote(ignored)}`);
  for (const one of active) {
    const skip = one.effects === "effects" ? changeInCount(one) : undefined;
    if (skip) return skip;
  }
  for (const [index, first] of active.entries()) {
    const second = active
      .slice(index + 1)
      .find((other) => isOvertaken(first, other) && !areIndependent(model, first, other));
    if (second) return effectsSkip("reorders-effects", `evaluate ${quote(second.node)} before ${quote(first.node)}`);
  }
  return undefined;
}

function effectsSkip(code: SkipReason["code"], action: string): SkipReason {
  return {
    code,
    reason: `The replacement would ${action}, and that may have effects. Pass --unsafe if it does no harm.`,
  };
}

/** A repeated placeholder is evaluated once for each of its places, of which branches that exclude each other count as one. */
function changeInCount({ node, before, after }: Evaluated): SkipReason | undefined {
  const countOf = (holes: readonly Hole[]): number =>
    holes.filter((hole, index) => !holes.slice(0, index).some((other) => areExclusive(hole, other))).length;
  const [was, now] = [countOf(before), countOf(after)];
  const [wasRun, nowRun] = [howOften(before), howOften(after)];
  if (now < was)
    return effectsSkip("drops-effects", now === 0 ? `leave out ${quote(node)}` : `evaluate ${quote(node)} less often`);
  if (now > was || (nowRun === "any" && wasRun !== "any"))
    return effectsSkip("repeats-effects", `evaluate ${quote(node)} more than once`);
  if (wasRun === nowRun) return undefined;
  return nowRun === "once"
    ? effectsSkip("repeats-effects", `evaluate ${quote(node)} exactly once, which the code does not`)
    : effectsSkip("drops-effects", `not always evaluate ${quote(node)}`);
}

function howOften(holes: readonly Hole[]): "once" | "at most once" | "any" {
  const chains = holes.map(({ node }) => [node, ...node.ancestors()]);
  if (chains.flat().some(isRepeated)) return "any";
  const isSure = (chain: readonly Node[]): boolean => !chain.some(isConditional);
  const isOnBothSides = holes.some((hole) => holes.some((other) => areExclusive(hole, other)));
  return chains.some(isSure) || isOnBothSides ? "once" : "at most once";
}

function isRepeated(node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (parent.kind === "ForStatement")
    return parent.declaration !== node && !parent.initializers.some((one) => one === node);
  if (isCommonForEachStatement(parent)) return isStatement(node);
  return (
    isAnonymousFunctionExpression(parent) ||
    isKind(parent, "QueryBody", "LocalFunctionStatement", "WhileStatement", "DoStatement")
  );
}

/** The nodes that always evaluate their first child, and the others only on some condition. */
const BRANCHING: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "ConditionalAccessExpression",
  "LogicalOrExpression",
  "LogicalAndExpression",
  "CoalesceExpression",
  "CoalesceAssignmentExpression",
  "ConditionalExpression",
  "SwitchExpression",
  "IfStatement",
  "SwitchStatement",
]);

function isConditional(node: Node): boolean {
  return (
    node.kind === "CatchClause" ||
    (node.parent !== undefined && BRANCHING.has(node.parent.kind) && node.parent.children()[0] !== node)
  );
}

/** In two branches of one `if`, `?:` or `switch`. */
function areExclusive({ node: left }: Hole, { node: right }: Hole): boolean {
  const chains = [left, right].map((node) => [node, ...node.ancestors()]);
  const common = chains[0]?.find((node) => chains[1]?.includes(node));
  const branches = chains.map((chain) => chain.find(({ parent }) => parent === common));
  const isChoice = isKind(common, "ConditionalExpression", "SwitchExpression", "IfStatement", "SwitchStatement");
  return isChoice && branches.every((branch) => branch && isConditional(branch));
}

/** Whether the later of two captures comes first afterwards, or again between two evaluations of the other. */
function isOvertaken(first: Evaluated, second: Evaluated): boolean {
  const comesFirst = (ours: readonly Hole[], theirs: readonly Hole[]): boolean =>
    ours.some((our) => theirs.some((their) => our.start < their.start && !areExclusive(our, their)));
  const didAlready = first.before.length > 1 && comesFirst(second.before, first.before);
  return first.after[0] !== second.after[0] && comesFirst(second.after, first.after) && !didAlready;
}

function areIndependent(model: SemanticModel, left: Evaluated, right: Evaluated): boolean {
  return (
    mayChangePlaces(left.effects, right.effects) ||
    isOutOfReach(model, left.node, right.node) ||
    isOutOfReach(model, right.node, left.node)
  );
}

/** Whether `node` is a variable of the function itself that evaluating `other` cannot change. */
function isOutOfReach(model: SemanticModel, node: Node, other: Node): boolean {
  const symbol = node.kind === "IdentifierName" ? model.symbolOf(node) : undefined;
  const declaration =
    symbol?.kind === "local" || symbol?.kind === "parameter" ? symbol.declarations[0]?.node : undefined;
  const member = node.ancestors().find(isMemberDeclaration);
  if (!declaration || !member || declaration.start < member.start || isReference(declaration)) return false;
  const type = isExpression(node) ? model.typeOf(node) : undefined;
  // A struct's own methods can change it, unless it is one of the simple types.
  const isMutable = !type || (isReferenceType(type) !== true && !/^[a-z]+$/.test(displayType(type)));
  return !node.tree.identifiers(node.firstToken.value).some(({ parent: use }) => {
    if (!contains(member, use) || use === node) return false;
    const isAliased = isKind(use.parent, "AddressOfExpression", "RefExpression");
    const isDeferred = use.ancestors().some((outer) => isFunction(outer) && outer.start > declaration.start);
    return isAliased || ((isDeferred || contains(other, use)) && mayWrite(use, isMutable));
  });
}

function isReference(declaration: Node): boolean {
  const typed = declaration.kind === "VariableDeclarator" ? declaration.parent : declaration;
  return (
    typed
      ?.tokens()
      .slice(0, 3)
      .some(({ text }) => /^(ref|out|in)$/.test(text) && typed.kind !== "ForEachStatement") === true
  );
}

function isFunction(node: Node): boolean {
  return isAnonymousFunctionExpression(node) || node.kind === "LocalFunctionStatement";
}

function mayWrite(use: Node, isMutable: boolean): boolean {
  const { parent } = use;
  if (
    !parent ||
    (isMutable &&
      isKind(
        parent,
        "SimpleMemberAccessExpression",
        "PointerMemberAccessExpression",
        "ConditionalAccessExpression",
        "ElementAccessExpression",
      ))
  )
    return true;
  if (parent.kind === "Argument")
    return parent.refKindKeyword !== undefined || parent.parent?.kind === "TupleExpression";
  return (
    isKind(
      parent,
      "ParenthesizedExpression",
      "PreIncrementExpression",
      "PreDecrementExpression",
      "PostIncrementExpression",
      "PostDecrementExpression",
    ) ||
    (isAssignmentExpression(parent) && parent.left === use)
  );
}
