// The lines that hold the `using` directives of a file or a namespace, found alike in every configuration.
import {
  type BaseNamespaceDeclarationSyntax,
  type CompilationUnitSyntax,
  contains,
  isSimpleName,
  lineStartOf,
  type Node,
  nextLineOf,
  parse,
  type SimpleNameSyntax,
  type Span,
  type SyntaxTree,
  type UsingDirectiveSyntax,
} from "../../src/api.ts";
import { directivesIn, hasInterleavedDirective, nestingOf, previousLineOf } from "../layout/lines.ts";

export type Scope = CompilationUnitSyntax | BaseNamespaceDeclarationSyntax;

export const PLACEMENT_SETTING = "csharp_using_directive_placement";

export const TANGLED = {
  code: "not-proven",
  reason:
    "The using directives share a line with other code, or an `#if` or a `#region` holds both some of them and other code. Move them by hand.",
} as const;

/** The text between a scope's opening and the first thing in it that is no directive. */
export function preambleOf(scope: Scope): Span {
  const opener =
    scope.kind === "CompilationUnit"
      ? undefined
      : scope.kind === "NamespaceDeclaration"
        ? scope.openBraceToken
        : scope.semicolonToken;
  const last = scope.usings.at(-1)?.lastToken ?? scope.externs.at(-1)?.lastToken ?? opener;
  return { start: opener?.end ?? 0, end: (last ? last.next : scope.tree.tokenAt(0))?.start ?? scope.end };
}

/**
 * Whole lines, from the first directive to the last, inactive ones too, with the `#if` and `#region` groups that hold nothing
 * else. With `isMoved`, `global using` and `extern alias` directives are left out, and the comment above is taken in.
 */
export function usingBlockOf(scope: Scope, isMoved: boolean): Span | undefined {
  const { tree } = scope;
  const preamble = preambleOf(scope);
  const directivesOf = ({ externs, usings }: Scope): Span[] =>
    isMoved ? usings.filter((using) => !using.globalKeyword) : [...externs, ...usings];
  const inactive = tree.inactiveSpans
    .filter((span) => contains(preamble, span))
    .flatMap(({ start, end }) =>
      directivesOf(parse(tree.text.slice(start, end)).root).map((span) => ({
        start: start + span.start,
        end: start + span.end,
      })),
    );
  const spans = [...directivesOf(scope), ...inactive];
  const groups = groupsIn(tree, preamble).filter((group) => spans.some((span) => contains(group, span)));
  const all = [...spans, ...groups];
  if (all.length === 0) return undefined;
  const start = lineStartOf(tree.text, Math.min(...all.map((span) => span.start)));
  return {
    start: isMoved ? aboveComments(tree, start) : start,
    end: nextLineOf(tree.text, Math.max(...all.map((span) => span.end))),
  };
}

function groupsIn(tree: SyntaxTree<Node>, span: Span): Span[] {
  const open: number[] = [];
  return directivesIn(tree, span).flatMap((directive) => {
    if (nestingOf(directive) > 0) open.push(directive.span.start);
    const start = nestingOf(directive) < 0 ? open.pop() : undefined;
    return start === undefined ? [] : { start, end: directive.span.end };
  });
}

/** The start of the `//` lines right above a line, unless they are the file's header. */
export function aboveComments({ text }: SyntaxTree<Node>, lineStart: number): number {
  let top = lineStart;
  while (top > 0 && text.slice(previousLineOf(text, top), top).trimStart().startsWith("//"))
    top = previousLineOf(text, top);
  return text.slice(0, top).trim() === "" ? lineStart : top;
}

/** Whether the block can be cut out without taking anything else along. */
export function standsApart(scope: Scope, block: Span): boolean {
  const { tree } = scope;
  const comments = tree.comments(block);
  return (
    contains(preambleOf(scope), block) &&
    comments.every((comment) => contains(block, comment)) &&
    !hasInterleavedDirective(tree, block)
  );
}

export function indentationOfBlock(text: string, { start, end }: Span): string {
  return /^([ \t]*)using\b/m.exec(text.slice(start, end))?.[1] ?? "";
}

/** The names in a directive that nothing qualifies, and whose meaning so depends on where it stands. */
export function leadingNamesOf({ namespaceOrType }: UsingDirectiveSyntax): SimpleNameSyntax[] {
  const isLeading = ({ firstToken: { previous }, parent }: Node): boolean =>
    previous?.text !== "." && parent?.kind !== "AliasQualifiedName";
  return [namespaceOrType, ...namespaceOrType.descendants()].filter(isSimpleName).filter(isLeading);
}
