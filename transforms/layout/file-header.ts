import { defineTransform, lineBreakAt, nextLineOf, replace, type SyntaxTree, type Trivia } from "../../src/api.ts";
import { pastBlankLines } from "./lines.ts";

const SETTING = "file_header_template";

export default defineTransform({
  name: "file-header",
  summary: "Start each file with a header comment.",
  description: `The text is that of \`--template\` or else of \`${SETTING}\`, in which \`\\n\` starts a line and \`{fileName}\` is the file's name.
No comment is ever replaced: the header goes above what is there. A file whose first comment has a line of the header, apart from numbers and
file names, is skipped, as that is an older header which needs editing. The key is \`header\`.`,
  example: {
    before: "class Tide { }\n",
    after: "// Part of Harbour.\n\nclass Tide { }\n",
    options: { template: "Part of Harbour." },
  },
  options: { template: { type: "string", description: `The header's text, in place of \`${SETTING}\`.` } },
  diagnostics: ["IDE0073"],
  styleOptions: [SETTING],
  underFix: { order: -1 },
  keepsIL: true,
  visit: {
    CompilationUnit(_, { model: { tree }, path, options, settings, offer, skip }) {
      const template = options.template ?? settings.get(SETTING);
      const { text } = tree;
      if (!template?.trim() || template === "unset" || text === "") return;
      const fileName = path.split(/[\\/]/).at(-1) ?? "";
      const wanted = template
        .split(/\\n|\r\n|[\r\n\u0085\u2028\u2029]/)
        .map((line) => line.split("{fileName}").join(fileName));
      const { start, comments } = headerOf(tree);
      const lines = comments.flatMap(linesOf);
      const startsRight = wanted.every((line, index) => line.trim() === lines[index]);
      if (startsRight && lines.length === wanted.length) return;
      const site = { at: { start, end: start }, key: "header" };
      const lineBreak = lineBreakAt(text, 0);
      const runsOn = startsRight ? comments[wanted.length] : undefined;
      if (runsOn) {
        const end = comments[wanted.length - 1]?.end ?? start;
        offer({ ...site, edits: [replace({ start: end, end }, lineBreak)], keeps: "meaning" });
      } else if (
        lines.some((line) => outlineOf(line) !== "" && wanted.some((other) => outlineOf(other) === outlineOf(line)))
      ) {
        const reason =
          "The file has another version of the header, and replacing that would lose its text. Edit or delete it.";
        skip({ ...site, code: "comment-lost", reason });
      } else {
        const top = text.startsWith("#!") ? nextLineOf(text, 0) : 0;
        const header = wanted.map((line) => `// ${line}`.trimEnd() + lineBreak).join("");
        offer({
          ...site,
          edits: [replace({ start: top, end: pastBlankLines(text, top) }, header + lineBreak)],
          keeps: "meaning",
        });
      }
    },
  },
});

/** The first block comment or run of line comments, which only directives may precede, and where it is or would be. */
function headerOf(tree: SyntaxTree): { start: number; comments: Trivia[] } {
  const comments: Trivia[] = [];
  let start = 0;
  let isConditional = false;
  let lineBreaks = 0;
  for (const trivia of tree.tokenAt(0).leadingTrivia) {
    const { kind, text } = trivia;
    if (kind === "WhitespaceTrivia") continue;
    lineBreaks = kind === "EndOfLineTrivia" ? lineBreaks + 1 : 0;
    if (kind === "MultiLineCommentTrivia" && comments.length === 0) return { start, comments: [trivia] };
    if (kind === "SingleLineCommentTrivia") comments.push(trivia);
    else if (comments.length > 0 ? lineBreaks !== 1 : kind !== "DirectiveTrivia" && kind !== "EndOfLineTrivia") break;
    // The place must be the same in every configuration.
    isConditional ||= /^#\s*if/.test(text);
    if (kind === "DirectiveTrivia" && !isConditional) start = nextLineOf(tree.text, trivia.start);
  }
  return { start, comments };
}

function linesOf({ kind, text }: Trivia): string[] {
  if (kind === "SingleLineCommentTrivia") return [text.slice(2).trim()];
  const lines = text
    .slice(2, -2)
    .trim()
    .split(/\r\n?|\n/);
  return lines.map((line) => line.trim().replace(/^\*\s*/, ""));
}

/** The letters of a line, without the file names. */
function outlineOf(line: string): string {
  return line.replace(/[\w.-]+\.cs\b|\P{L}/gu, "").toLowerCase();
}
