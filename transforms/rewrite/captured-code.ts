import { isSimpleName, type Node, type NodeKind, quote } from "../../src/api.ts";
import type { SkipReason } from "./evaluation-order.ts";
import type { Match } from "./match/sites.ts";
import { type Fragment, isPlaceholder } from "./read/fragment.ts";
import { isLookedUp, isNode, leftEdgeOf } from "./syntax.ts";

const DECLARATIONS: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "FromClause",
  "LetClause",
  "JoinClause",
  "JoinIntoClause",
  "SingleVariableDesignation",
  "LocalFunctionStatement",
  "VariableDeclarator",
  "ForEachStatement",
  "CatchDeclaration",
  "Parameter",
]);
const ACCESSES: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "IdentifierName",
  "SuppressNullableWarningExpression",
  "SimpleMemberAccessExpression",
  "ConditionalAccessExpression",
  "InvocationExpression",
  "ElementAccessExpression",
]);

/** Why the captured code would mean something else in the replacement, whatever its effects. */
export function checkCapturedCode(pattern: Fragment, replacement: Fragment, match: Match): SkipReason | undefined {
  return brokenChain(replacement, match) ?? capturedName(pattern, replacement, match);
}

/** The names that a fragment itself declares. */
export function namesDeclaredIn({ root }: Fragment): Set<string> {
  const declarations = root.descendants().filter(({ kind }) => DECLARATIONS.has(kind));
  const names = declarations.flatMap((node) =>
    node.childTokens().filter((token) => token.isIdentifier && !isPlaceholder(token)),
  );
  return new Set(names.map(({ value }) => value).filter((name) => name !== "_"));
}

function startsAfterQuestionMark(node: Node): boolean {
  return leftEdgeOf(node).some(({ kind }) => kind === "MemberBindingExpression" || kind === "ElementBindingExpression");
}

/** What follows `?.` is no expression by itself, so it can only go on as a chain of accesses. */
function brokenChain({ root, holes }: Fragment, { nodes: [site], captures }: Match): SkipReason | undefined {
  if (!startsAfterQuestionMark(site)) return undefined;
  const starts = [...holes.values()].filter(({ name }) => captures.get(name)?.[0]?.[0]?.start === site.start);
  const edge = leftEdgeOf(root);
  if (starts.length === 1 && starts[0]?.at === edge.at(-1) && edge.every(({ kind }) => ACCESSES.has(kind)))
    return undefined;
  const reason = `${quote(site)} follows \`?\`, and the replacement cannot go on from there. Match \`?.\` in a pattern of its own.`;
  return { code: "conditional-access", reason };
}

function capturedName(pattern: Fragment, replacement: Fragment, { captures }: Match): SkipReason | undefined {
  const [old, declared] = [namesDeclaredIn(pattern), namesDeclaredIn(replacement)];
  if (declared.size === 0) return undefined;
  const taken = [...replacement.holes.values()]
    .flatMap(({ name }) => captures.get(name)?.[0]?.filter(isNode) ?? [])
    .flatMap((node) => [node, ...node.descendants()])
    .find(
      (node) =>
        isSimpleName(node) &&
        isLookedUp(node) &&
        declared.has(node.identifier.value) &&
        !old.has(node.identifier.value),
    );
  return (
    taken && {
      code: "name-captured",
      reason: `The replacement declares ${quote(taken)}, which the matched code uses for something else. Give it another name.`,
    }
  );
}
