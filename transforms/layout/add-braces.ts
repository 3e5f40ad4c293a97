import {
  defineTransform,
  type IfStatementSyntax,
  indentationAt,
  indentUnitOf,
  insertAfter,
  insertBefore,
  isKind,
  isStatement,
  lineBreakAt,
  type Node,
  type NodeOfKind,
  reindentLines,
  replace,
  startsLine,
  type TextEdit,
  type VisitContext,
} from "../../src/api.ts";
import { breaksBeforeBrace, hasInterleavedDirective, lineEndAfter, spacesBefore, textAfter } from "./lines.ts";

const SETTING = "csharp_prefer_braces";
const KINDS = [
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
] as const;

type Owner = NodeOfKind<(typeof KINDS)[number]>;

export default defineTransform({
  name: "add-braces",
  summary: "Put braces round the statement under an `if`, an `else`, a loop, `using`, `lock` or `fixed`.",
  description: `Where \`${SETTING}\` is \`when_multiline\`, \`codemod fix\` does so only if the statement or its head takes several lines,
or another branch of the same \`if\` has braces. The braces are placed as \`csharp_new_line_before_open_brace\` says. The key is the keyword, such as \`if\`.
\`else if\`, stacked \`using\` statements, and a statement that an \`#if\` cuts through stay as they are.`,
  example: {
    before: `class Gauge
{
    int Clamp(int level)
    {
        if (level > 9) return 9;
        return level;
    }
}
`,
    after: `class Gauge
{
    int Clamp(int level)
    {
        if (level > 9)
        {
            return 9;
        }
        return level;
    }
}
`,
  },
  diagnostics: ["IDE0011"],
  styleOptions: [SETTING],
  visit: Object.fromEntries(KINDS.map((kind) => [kind, addBraces])),
});

function addBraces(owner: Owner, context: VisitContext): void {
  const { statement, firstToken, tree } = owner;
  if (statement.kind === "Block" || (owner.kind === "ElseClause" && statement.kind === "IfStatement")) return;
  if (statement.kind === owner.kind && isKind(owner, "UsingStatement", "LockStatement", "FixedStatement")) return;
  const sparesShort = context.followsSettings && context.styleOption(SETTING) === "when_multiline";
  if (sparesShort && !isMultiLine(owner) && !hasBracedBranch(owner)) return;
  if (
    hasInterleavedDirective(tree, { start: owner.start, end: owner.kind === "DoStatement" ? owner.end : statement.end })
  )
    return;
  const key = firstToken.text === "await" ? (firstToken.next?.text ?? "") : firstToken.text;
  context.offer({ at: firstToken, key, edits: bracesFor(owner, context.settings), keeps: "meaning" });
}

function isMultiLine(owner: Owner): boolean {
  const { statement, tree } = owner;
  const head = { start: owner.start, end: statement.firstToken.previous?.end ?? owner.start };
  const tail = owner.kind === "DoStatement" ? [{ start: owner.whileKeyword.start, end: owner.end }] : [];
  return [head, statement, ...tail].some(({ start, end }) => /[\r\n]/.test(tree.text.slice(start, end)));
}

/** The first `if` of a chain of `else if`. */
function headOf(owner: Node): Node {
  let head = owner;
  while (
    head.parent &&
    (head.kind === "ElseClause" || (head.kind === "IfStatement" && head.parent.kind === "ElseClause"))
  )
    head = head.parent;
  return head;
}

function hasBracedBranch(owner: Owner): boolean {
  let branch: Node | undefined = headOf(owner);
  while (branch?.kind === "IfStatement") {
    const { statement, else: rest }: IfStatementSyntax = branch;
    if (statement.kind === "Block" || rest?.statement.kind === "Block") return true;
    branch = rest?.statement;
  }
  return false;
}

function bracesFor(owner: Owner, settings: ReadonlyMap<string, string>): TextEdit[] {
  const { statement, tree } = owner;
  const { text } = tree;
  const head = statement.firstToken.previous ?? owner.firstToken;
  const [headEnd, end] = [lineEndAfter(head), lineEndAfter(statement.lastToken)];
  const next = statement.lastToken.next ?? statement.lastToken;
  const goesOn = owner.kind === "DoStatement" || (owner.kind === "IfStatement" && owner.else !== undefined);
  const sharesLine = !startsLine(text, headOf(owner).start) || (end === undefined && !goesOn);
  if (sharesLine && headEnd === undefined)
    return [insertBefore(statement, "{ "), replace(statement.lastToken, `${statement.lastToken.text} }`)];

  const outer = indentationAt(text, owner.start);
  const inner = outer + indentUnitOf(tree, settings);
  const lineBreak = lineBreakAt(text, owner.start);
  const isOwnLine = breaksBeforeBrace(settings, "control_blocks");
  const open = isOwnLine ? `${lineBreak}${outer}{` : " {";
  const gap = {
    start: head.end,
    end: head.trailingTrivia.find(({ kind }) => kind !== "WhitespaceTrivia")?.start ?? statement.start,
  };
  const opening =
    headEnd === undefined
      ? replace(gap, open + lineBreak + inner)
      : insertAfter(isOwnLine ? { start: headEnd, end: headEnd } : head, open);
  const closing = replace(
    end === undefined ? spacesBefore(text, next.start) : { start: end, end },
    `${lineBreak}${outer}}${end === undefined ? lineBreak + outer : ""}`,
  );
  const old = indentationAt(text, statement.start);
  if (headEnd !== undefined && old === inner) return [opening, closing];
  const edits = [opening, ...reindentLines(tree, { start: head.end, end: statement.end }, old, inner), closing];
  // The statements inside get their braces in the next pass, once their indentation is settled.
  const whole = { start: opening.start, end: closing.end };
  return statement.children().some(isStatement) ? [replace(whole, textAfter(text, whole, edits))] : edits;
}
