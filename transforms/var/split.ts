import {
  indentationAt,
  lineBreakAt,
  replace,
  type Span,
  startsLine,
  type TextEdit,
  type VariableDeclarationSyntax,
  type VariableDeclaratorSyntax,
} from "../../src/api.ts";
import { bareType, writeVar } from "./declarations.ts";

/** Why a declaration cannot become one statement for each variable, as the end of a sentence. */
export function whyNotSplittable({ parent, tree, start, end }: VariableDeclarationSyntax): string | undefined {
  if (parent?.kind !== "LocalDeclarationStatement" || parent.usingKeyword)
    return "one in `for` or `using` cannot be split";
  if (parent.parent?.kind === "LabeledStatement") return "one with a label is not split";
  const hasDirective = tree.directives.some(({ span }) => start < span.start && span.start < end);
  return hasDirective ? "one with a directive in it is not split" : undefined;
}

/** Gives each variable a statement of its own. Those in `implicit` get `var`, and the others keep the type. */
export function splitDeclaration(
  declaration: VariableDeclarationSyntax,
  implicit: readonly VariableDeclaratorSyntax[],
): TextEdit[] {
  const { type, variables, tree } = declaration;
  const bare = bareType(type);
  const varHead = `${tree.text.slice(type.start, bare.start)}var`;
  return variables.flatMap((variable, index) => {
    const isImplicit = implicit.includes(variable);
    const previous = variables[index - 1];
    if (previous) {
      const gap = { start: previous.end, end: variable.start };
      return [replace(gap, `;${separatorFor(declaration, gap)}${isImplicit ? varHead : type.text} `)];
    }
    const startsOwnLine = /^\s*[\r\n]\s*$/.test(tree.text.slice(type.end, variable.start));
    if (!startsOwnLine) return isImplicit ? [writeVar(bare)] : [];
    return [replace({ start: bare.start, end: variable.start }, `${isImplicit ? "var" : bare.text} `)];
  });
}

/** What goes between two of the new statements. A comment stays with the variable on whose line it stood. */
function separatorFor({ tree, start }: VariableDeclarationSyntax, gap: Span): string {
  const { text } = tree;
  const newLine = lineBreakAt(text, start) + indentationAt(text, start);
  const isOnOneLine = (from: number, to: number): boolean => !/[\r\n]/.test(text.slice(from, to));
  const comments = tree.comments(gap);
  const comma = tree.tokenAt(gap.start).start;
  const leading = comments.filter((comment) => comment.start > comma && isOnOneLine(comment.end, gap.end));
  const others = comments
    .filter((comment) => !leading.includes(comment))
    .map((comment) => (isOnOneLine(gap.start, comment.start) ? " " : newLine) + comment.text);
  const staysInLine = !startsLine(text, start) && isOnOneLine(gap.start, gap.end);
  return others.join("") + (staysInLine ? " " : newLine) + leading.map((comment) => `${comment.text} `).join("");
}
