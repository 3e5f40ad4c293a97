import {
  type BlockSyntax,
  defineTransform,
  isStatement,
  lineBreakAt,
  lineStartOf,
  replace,
  type SwitchStatementSyntax,
  type VisitContext,
} from "../../src/api.ts";
import { lineEndAfter } from "./lines.ts";

export default defineTransform({
  name: "blank-line-after-block",
  summary: "Put a blank line between a block and the statement after it.",
  description: "A comment or a directive between the two does as well as a blank line. The key is `blank-line`.",
  example: {
    before:
      "class Gate\n{\n    void Pass(bool isShut)\n    {\n        if (isShut) { return; }\n        Pass(true);\n    }\n}\n",
    after:
      "class Gate\n{\n    void Pass(bool isShut)\n    {\n        if (isShut) { return; }\n\n        Pass(true);\n    }\n}\n",
  },
  diagnostics: ["IDE2003"],
  styleOptions: ["dotnet_style_allow_statement_immediately_after_block_experimental"],
  underFix: { order: 3 },
  keepsIL: true,
  visit: { Block: separate, SwitchStatement: separate },
});

function separate(
  { closeBraceToken: brace, tree: { text } }: BlockSyntax | SwitchStatementSyntax,
  { offer }: VisitContext,
): void {
  const { next } = brace;
  if (!next || next.text === "}") return;
  const statement = [next.parent, ...next.parent.ancestors()].find(isStatement);
  if (statement?.start !== next.start || lineEndAfter(brace) === undefined) return;
  if (next.leadingTrivia.some(({ kind }) => kind !== "WhitespaceTrivia")) return;
  const start = lineStartOf(text, next.start);
  offer({
    at: brace,
    key: "blank-line",
    edits: [replace({ start, end: start }, lineBreakAt(text, brace.end))],
    keeps: "meaning",
  });
}
