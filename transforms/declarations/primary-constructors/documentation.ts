import {
  type ConstructorDeclarationSyntax,
  indentationAt,
  insertAfter,
  insertBefore,
  lineBreakAt,
  type TextEdit,
  type TypeDeclarationSyntax,
} from "../../../src/api.ts";

/** Adds a constructor's doc comment to that of its type, with its summary as remarks. Undefined where they do not merge. */
export function moveDocComment(
  declaration: ConstructorDeclarationSyntax,
  type: TypeDeclarationSyntax,
): TextEdit[] | undefined {
  const { tree } = type;
  const [own, outer] = [tree.docCommentOf(declaration), tree.docCommentOf(type)];
  if (!own) return [];
  const lines = tree.text.slice(own.span.start, own.span.end).split(/\r?\n[ \t]*/);
  const isPlain = [own, outer].every((one) => !one || tree.text.startsWith("///", one.span.start));
  if (
    !isPlain ||
    lines.some((line) => !line.startsWith("///")) ||
    own.elements.some(({ name }) => name === "inheritdoc")
  )
    return undefined;
  const lineBreak = lineBreakAt(tree.text, type.start) + indentationAt(tree.text, type.start);
  const text = lines.join(lineBreak);
  return [
    outer
      ? insertAfter(outer.span, lineBreak + text.replace(/(<\/?)summary>/g, "$1remarks>"))
      : insertBefore(type, text + lineBreak),
  ];
}
