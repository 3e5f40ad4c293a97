import {
  defineTransform,
  type FileScopedNamespaceDeclarationSyntax,
  indentationAt,
  indentUnitOf,
  lineBreakAt,
  lineStartOf,
  nextLineOf,
  reindentLines,
  replace,
  type TextEdit,
} from "../../src/api.ts";
import { breaksBeforeBrace, directivesIn, firstUnopened, lineEndAfter, pastBlankLines } from "../layout/lines.ts";

export default defineTransform({
  name: "block-scoped-namespaces",
  summary: "Give a file-scoped namespace a block.",
  description: `The way back from \`file-scoped-namespaces\`, with the same limits. The block ends with the file, or with the \`#if\` or \`#region\` that it
starts in. The key is \`namespace\`.`,
  example: {
    before: "namespace Shop;\n\nclass Order\n{\n}\n",
    after: "namespace Shop\n{\n    class Order\n    {\n    }\n}\n",
  },
  diagnostics: ["IDE0160"],
  styleOptions: ["csharp_style_namespace_declarations"],
  underFix: { order: -1 },
  keepsIL: true,
  mentions: ["namespace"],
  visit: {
    FileScopedNamespaceDeclaration(namespace, { offer, isWanted, settings }) {
      if (!isWanted({ key: "namespace" })) return;
      const at = { start: namespace.start, end: namespace.name.end };
      offer({ at, key: "namespace", edits: editsFor(namespace, settings), keeps: "meaning" });
    },
  },
});

function editsFor(
  { tree, start, semicolonToken }: FileScopedNamespaceDeclarationSyntax,
  settings: ReadonlyMap<string, string>,
): TextEdit[] {
  const { text } = tree;
  const outer = indentationAt(text, start);
  const lineBreak = lineBreakAt(text, start);
  const limit = firstUnopened(directivesIn(tree, { start, end: text.length }))?.span.start;
  const lastCharacter = text.slice(0, limit).trimEnd().length;
  // After a directive, the brace goes on the next line, and so into the text that follows the directive.
  const end =
    lineStartOf(text, nextLineOf(text, lastCharacter)) > lastCharacter ? nextLineOf(text, lastCharacter) : undefined;
  const closing =
    end === undefined
      ? replace({ start: text.length, end: text.length }, `${lineBreak}${outer}}`)
      : replace({ start: end, end }, `${outer}}${lineBreak}`);
  const headEnd = lineEndAfter(semicolonToken);
  const isOwnLine = headEnd !== undefined && breaksBeforeBrace(settings, "types");
  const first =
    headEnd === undefined
      ? semicolonToken.end
      : Math.min(pastBlankLines(text, nextLineOf(text, headEnd)), closing.start);
  return [
    replace(semicolonToken, isOwnLine ? "" : " {"),
    ...(headEnd === undefined
      ? []
      : [replace({ start: headEnd, end: first }, isOwnLine ? `${lineBreak}${outer}{${lineBreak}` : lineBreak)]),
    ...reindentLines(tree, { start: first, end: closing.start }, outer, outer + indentUnitOf(tree, settings)),
    closing,
  ];
}
