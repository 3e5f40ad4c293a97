import {
  defineTransform,
  endsLine,
  lineStartOf,
  nextLineOf,
  remove,
  removeWithLine,
  type Span,
  startsLine,
  type UsingDirectiveSyntax,
} from "../../src/api.ts";
import { pastBlankLines, previousLineOf } from "../layout/lines.ts";

export default defineTransform({
  name: "remove-unused-usings",
  summary: "Remove the `using` directives that nothing in their file needs.",
  description: `A directive goes only if no configuration needs it. One that serves a \`cref\` is in use, and one that repeats a \`global using\` is not.
Comments and preprocessor directives stay. The key is the name that it imports, such as \`System.Text\`.

\`global using\` directives stay, and so does a directive whose namespace is not found. Where a name in the file is unknown, as in a project that
is not restored, a missing package may declare it in any namespace, so the directives that could supply it are skipped.`,
  example: {
    before: "using System.Globalization;\nusing System.Text;\n\nclass Log\n{\n    StringBuilder? text;\n}\n",
    after: "using System.Text;\n\nclass Log\n{\n    StringBuilder? text;\n}\n",
  },
  diagnostics: ["IDE0005"],
  underFix: { order: 2 },
  keepsIL: true,
  mentions: ["using"],
  visit: {
    CompilationUnit(_, { model, offer, isWanted }) {
      if (!isWanted({})) return;
      const unused = model.unusedUsings().filter((using) => isWanted({ key: keyOf(using) }));
      for (const using of unused) {
        const line = removeWithLine(using);
        const gap = blankLinesLeftBy(using, unused);
        // Another configuration may need one of the directives above, and then offers the line alone.
        const alternatives = gap ? [[line, remove(gap)], [line]] : [[line]];
        offer({ at: using, key: keyOf(using), alternatives, keeps: "meaning", optional: true });
      }
    },
  },
});

function keyOf({ namespaceOrType }: UsingDirectiveSyntax): string {
  return namespaceOrType.text.replace(/\s+/g, "");
}

/** The blank lines after the last directive of a paragraph, if the whole paragraph goes. */
function blankLinesLeftBy(last: UsingDirectiveSyntax, unused: readonly UsingDirectiveSyntax[]): Span | undefined {
  const { text } = last.tree;
  const goes = (line: number): boolean =>
    unused.some(
      ({ start, end }) => lineStartOf(text, start) === line && startsLine(text, start) && endsLine(text, end),
    );
  let top = lineStartOf(text, last.start);
  if (!goes(top)) return undefined;
  while (top > 0 && goes(previousLineOf(text, top))) top = previousLineOf(text, top);
  const above = text.slice(previousLineOf(text, top), top).trim();
  const start = nextLineOf(text, last.end);
  return above === "" || above.endsWith("{") ? { start, end: pastBlankLines(text, start) } : undefined;
}
