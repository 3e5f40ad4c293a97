import { defineTransform, lineStartOf, nextLineOf, remove } from "../../src/api.ts";

/** Blank lines, and a line that starts with a closing brace. */
const BEFORE_BRACE = /\n(?:[ \t]*\r?\n)+[ \t]*\}/g;

export default defineTransform({
  name: "join-closing-braces",
  summary: "Remove the blank lines between two closing braces.",
  description: "They stay where a comment or a directive is among them. The key is `blank-lines`.",
  example: {
    before: "class Door\n{\n    void Open()\n    {\n    }\n\n}\n",
    after: "class Door\n{\n    void Open()\n    {\n    }\n}\n",
  },
  diagnostics: ["IDE2002"],
  styleOptions: ["csharp_style_allow_blank_lines_between_consecutive_braces_experimental"],
  underFix: { order: 3 },
  keepsIL: true,
  visit: {
    CompilationUnit(_, { model: { tree }, offer }) {
      for (const { 0: whole, index } of tree.text.matchAll(BEFORE_BRACE)) {
        const offset = index + whole.length - 1;
        const brace = tree.tokenAt(offset);
        const { previous } = brace;
        if (brace.start !== offset || previous?.text !== "}" || nextLineOf(tree.text, previous.end) !== index + 1)
          continue;
        const edits = [remove({ start: index + 1, end: lineStartOf(tree.text, offset) })];
        offer({ at: brace, key: "blank-lines", edits, keeps: "meaning" });
      }
    },
  },
});
