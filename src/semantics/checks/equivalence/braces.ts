import { allowsDeclarationStatements, type BlockSyntax, isKind, type Node } from "../../../syntax/index.ts";
import { contains } from "../../../text/edits.ts";
import { scopeOf } from "../../binding/lookup/local-scopes.ts";
import { notProven } from "../verdict.ts";
import { type Comparer, type Equivalence, oldAndNew, unknownPair } from "./equivalence.ts";

/** A block of one statement, and a statement without braces. An `else` that changes its `if` shows in the trees. */
export function compareBraced(comparer: Comparer, block: BlockSyntax, bare: Node, isBlockOld: boolean): Equivalence {
  const [inner, ...others] = block.statements;
  if (!inner || others.length > 0) return unknownPair(...oldAndNew(block, bare, isBlockOld));
  // The body of an `if` or a loop is a scope of its own, with or without braces (§13.1).
  const isEmbedded = !allowsDeclarationStatements(bare.parent);
  if (isEmbedded ? isDeclaration(inner) : declaresName(inner))
    return notProven("the braces decide the scope of a declaration");
  if (isBlockOld && isEmbedded && bare.kind === "EmptyStatement")
    return notProven("the compiler warns of an empty statement without braces");
  return comparer.compare(...oldAndNew(inner, bare, isBlockOld));
}

/** Two lists of statements without the braces that limit no scope. Lists of one length stay as they are. */
export function withoutIdleBraces(ours: readonly Node[], theirs: readonly Node[]): [readonly Node[], readonly Node[]] {
  return ours.length === theirs.length ? [ours, theirs] : [ours.flatMap(unbraced), theirs.flatMap(unbraced)];
}

function unbraced(node: Node): readonly Node[] {
  const isIdle = node.kind === "Block" && isKind(node.parent, "Block", "SwitchSection");
  return isIdle && !node.statements.some(declaresName) ? node.statements.flatMap(unbraced) : [node];
}

function isDeclaration(statement: Node): boolean {
  return isKind(statement, "LocalDeclarationStatement", "LocalFunctionStatement", "LabeledStatement");
}

/** Whether a statement declares a name that the statements beside it see. */
function declaresName(statement: Node): boolean {
  const escapes = (node: Node): boolean =>
    node.kind === "SingleVariableDesignation" && !contains(statement, scopeOf(node) ?? node.tree.root);
  return isDeclaration(statement) || statement.descendants().some(escapes);
}
