import { defineTransform, nextLineOf, remove, type SyntaxTree } from "../../src/api.ts";

/** Two or more empty lines. The analyzer takes a line with spaces for one that is not empty. */
const EMPTY_LINES = /(?:^|\n)((?:\r?\n){2,})/g;

export default defineTransform({
  name: "collapse-blank-lines",
  summary: "Leave one blank line where there are several.",
  description:
    "Lines in string literals and comments stay, and so do lines that hold spaces. The key is `blank-lines`.",
  example: { before: "class A { }\n\n\n\nclass B { }\n", after: "class A { }\n\nclass B { }\n" },
  diagnostics: ["IDE2000"],
  styleOptions: ["dotnet_style_allow_multiple_blank_lines_experimental"],
  underFix: { order: 3 },
  keepsIL: true,
  visit: {
    CompilationUnit(_, { model: { tree }, offer }) {
      for (const { 0: whole, 1: lines = "", index } of tree.text.matchAll(EMPTY_LINES)) {
        const end = index + whole.length;
        const at = { start: end - lines.length, end };
        if (!isEndOfLineTrivia(tree, at.start)) continue;
        offer({
          at,
          key: "blank-lines",
          edits: [remove({ start: nextLineOf(tree.text, at.start), end })],
          keeps: "meaning",
        });
      }
    },
  },
});

function isEndOfLineTrivia(tree: SyntaxTree, offset: number): boolean {
  return tree.tokenAt(offset).leadingTrivia.some(({ kind, start }) => kind === "EndOfLineTrivia" && start === offset);
}
