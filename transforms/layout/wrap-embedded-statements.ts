import {
  defineTransform,
  indentationAt,
  indentUnitOf,
  isAccessorDeclaration,
  isAnonymousFunctionExpression,
  isKind,
  isMemberDeclaration,
  isStatement,
  lineBreakAt,
  type Node,
  reindentLines,
  replace,
  startsLine,
  type TextEdit,
  type Token,
  type VisitContext,
} from "../../src/api.ts";
import { spacesBefore } from "./lines.ts";

const PARENTS = [
  "Block",
  "IfStatement",
  "ElseClause",
  "ForStatement",
  "ForEachStatement",
  "ForEachVariableStatement",
  "WhileStatement",
  "DoStatement",
  "UsingStatement",
  "LockStatement",
  "FixedStatement",
  "LabeledStatement",
  "TryStatement",
  "CheckedStatement",
  "UncheckedStatement",
  "UnsafeStatement",
  "LocalFunctionStatement",
] as const;

export default defineTransform({
  name: "wrap-embedded-statements",
  summary: "Start each statement that is inside another on a line of its own.",
  description: `\`else if\` stays, and so does the only statement in the body of a member, an accessor or a lambda. The braces round a statement that
moves get lines of their own. The key is \`statement\`.`,
  example: {
    before:
      "class Gauge\n{\n    int Clamp(int level)\n    {\n        if (level > 9) return 9;\n        return level;\n    }\n}\n",
    after:
      "class Gauge\n{\n    int Clamp(int level)\n    {\n        if (level > 9)\n            return 9;\n        return level;\n    }\n}\n",
  },
  diagnostics: ["IDE2001"],
  styleOptions: ["csharp_style_allow_embedded_statements_on_same_line_experimental"],
  underFix: { order: 3 },
  keepsIL: true,
  visit: Object.fromEntries(PARENTS.map((kind) => [kind, wrapChildren])),
});

function wrapChildren(parent: Node, { offer, settings }: VisitContext): void {
  for (const statement of parent.children().filter(needsWrapping)) {
    if (statement.ancestors().some(needsWrapping)) continue;
    const unit = indentUnitOf(parent.tree, settings);
    const wrapped = [statement, ...statement.descendants().filter(needsWrapping)];
    offer({
      at: statement.firstToken,
      key: "statement",
      edits: wrapped.flatMap((one) => editsFor(one, unit)),
      keeps: "meaning",
    });
  }
}

function needsWrapping(node: Node): boolean {
  if (!isStatement(node) || startsLine(node.tree.text, node.start)) return false;
  const { parent, tree, firstToken } = node;
  if (parent?.kind === "ElseClause" ? node.kind === "IfStatement" : !isStatement(parent)) return false;
  if (/[\r\n]/.test(tree.text.slice(firstToken.previous?.end, node.start))) return false;
  const owner = parent?.kind === "Block" ? parent.parent : undefined;
  const isBody = isMemberDeclaration(owner) || isAccessorDeclaration(owner) || isAnonymousFunctionExpression(owner);
  return !isBody || (parent?.descendants().filter(isStatement).length ?? 0) > 1;
}

/** The statement gets a line, and so do the braces and the clause that it would otherwise share one with. */
function editsFor(statement: Node, unit: string): TextEdit[] {
  const { tree, parent, firstToken } = statement;
  const { text } = tree;
  const breakBefore = (token: Token | undefined, owner: Node): TextEdit[] =>
    !token || startsLine(text, token.start)
      ? []
      : [replace(spacesBefore(text, token.start), lineBreakAt(text, token.start) + indentationOf(owner, unit))];
  const blocks = [statement, parent].filter((node) => node?.kind === "Block");
  const clauses = [statement, ...blocks].flatMap(({ lastToken: { next } }) =>
    next &&
    (isKind(next.parent, "ElseClause", "CatchClause", "FinallyClause") ||
      (next.parent.kind === "DoStatement" && next.text === "while"))
      ? breakBefore(next, next.parent)
      : [],
  );
  const isSimple = statement.kind !== "Block" && !statement.descendants().some(isStatement);
  return [
    ...breakBefore(firstToken, statement),
    ...blocks.flatMap((block) => [...breakBefore(block.firstToken, block), ...breakBefore(block.lastToken, block)]),
    ...clauses,
    ...(isSimple
      ? reindentLines(tree, statement, indentationAt(text, statement.start), indentationOf(statement, unit))
      : []),
  ];
}

/** The indentation that a node has if it starts a line, once the statements around it are wrapped. */
function indentationOf(node: Node, unit: string): string {
  const { parent, tree, start } = node;
  if (!parent || startsLine(tree.text, start)) return indentationAt(tree.text, start);
  const isLevel =
    !isStatement(node) ||
    isKind(parent, "LabeledStatement", "GlobalStatement") ||
    (node.kind === "Block" && !isKind(parent, "Block", "SwitchSection")) ||
    (node.kind === "IfStatement" && parent.kind === "ElseClause") ||
    (node.kind === "UsingStatement" && parent.kind === node.kind);
  const startsOnOtherLine =
    !isStatement(node) &&
    !isKind(node, "ElseClause", "CatchClause", "FinallyClause") &&
    /[\r\n]/.test(tree.text.slice(parent.start, start));
  return startsOnOtherLine ? indentationAt(tree.text, start) : indentationOf(parent, unit) + (isLevel ? "" : unit);
}
