import {
  defineTransform,
  endsLine,
  indentationAt,
  insertAfter,
  isBaseNamespaceDeclaration,
  lineBreakAt,
  lineStartOf,
  type NamespaceDeclarationSyntax,
  nextLineOf,
  reindentLines,
  remove,
  removeWithLine,
  replace,
  type Span,
  startsLine,
  type TextEdit,
} from "../../src/api.ts";
import { beforeBlankLines, pastBlankLines, spacesBefore } from "../layout/lines.ts";

export default defineTransform({
  name: "file-scoped-namespaces",
  summary: "Turn the one namespace of a file into `namespace Name;`.",
  description: `The code loses a level of indentation, in inactive branches too. The lines of string literals stay as they are. The key is \`namespace\`.
It needs C# 10, and a namespace that holds everything in the file in every configuration. A file is skipped if a
\`CallerArgumentExpression\` parameter receives an argument of several lines, since its indentation is then part of a string.`,
  example: {
    before: "namespace Shop\n{\n    class Order\n    {\n    }\n}\n",
    after: "namespace Shop;\n\nclass Order\n{\n}\n",
  },
  diagnostics: ["IDE0161"],
  styleOptions: ["csharp_style_namespace_declarations"],
  underFix: { order: -1 },
  keepsIL: true,
  mentions: ["namespace"],
  visit: {
    NamespaceDeclaration(namespace, { model, offer, isWanted }) {
      const { parent, members, name } = namespace;
      if (parent?.kind !== "CompilationUnit" || parent.members.length > 1 || members.some(isBaseNamespaceDeclaration))
        return;
      if (!isWanted({ key: "namespace" }) || model.configuration.languageVersion < 10) return;
      offer({
        at: { start: namespace.start, end: name.end },
        key: "namespace",
        edits: editsFor(namespace),
        keeps: "meaning",
      });
    },
  },
});

function editsFor(namespace: NamespaceDeclarationSyntax): TextEdit[] {
  const { tree, name, openBraceToken: open, closeBraceToken: close, semicolonToken } = namespace;
  const { text } = tree;
  const lineBreak = lineBreakAt(text, open.start);
  const closing = closingOf(namespace);
  const isBare = endsLine(text, open.end);
  const start = isBare ? Math.min(pastBlankLines(text, nextLineOf(text, open.end)), closing.start) : open.end;
  const blankLine = start < closing.start ? lineBreak : "";
  const opening = !isBare
    ? removeWithLine({ tree, start: open.start, end: open.end })
    : startsLine(text, open.start)
      ? replace({ start: lineStartOf(text, open.start), end: start }, blankLine)
      : replace({ start: spacesBefore(text, open.start).start, end: start }, lineBreak + blankLine);
  const body = { start: Math.max(start, opening.end), end: closing.start };
  const outer = indentationAt(text, namespace.start);
  return [
    insertAfter(name, ";"),
    opening,
    ...reindentLines(tree, body, indentationOf(text, body) ?? outer, outer),
    remove({ start: Math.max(closing.start, opening.end), end: closing.end }),
    ...(semicolonToken && semicolonToken.start > close.end ? [remove(semicolonToken)] : []),
  ];
}

/** The closing brace, with its line and the blank lines before it if it stands alone. */
function closingOf({ tree, closeBraceToken: close, semicolonToken, openBraceToken }: NamespaceDeclarationSyntax): Span {
  const { text } = tree;
  const end = semicolonToken?.start === close.end ? semicolonToken.end : close.end;
  if (!startsLine(text, close.start) || !endsLine(text, end)) return removeWithLine({ tree, start: close.start, end });
  const start = beforeBlankLines(text, lineStartOf(text, close.start));
  return { start: Math.max(start, openBraceToken.end), end: nextLineOf(text, end) };
}

/** That of the first line of code, read from the text so that it is the same in every configuration. */
function indentationOf(text: string, { start, end }: Span): string | undefined {
  return /[\r\n]([ \t]*)(?:\/\/\/|[\w[@])/.exec(text.slice(start - 1, end).replace(/\/\*[\s\S]*?\*\//g, ""))?.[1];
}
