import {
  type Directive,
  isBaseNamespaceDeclaration,
  isComment,
  isKind,
  type Node,
  type Token,
} from "../../../syntax/index.ts";
import { contains, type TextEdit } from "../../../text/edits.ts";
import { OffsetMap } from "../../../text/offset-map.ts";
import { type Diagnostic, diagnostic, notProven } from "../verdict.ts";
import { firstDiagnostic } from "./facts.ts";
import type { Speculation } from "./speculation.ts";

/** A summary may become remarks, as a constructor's does in the doc comment of its type. */
function squeezed(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/(<\/?)remarks>/g, "$1summary>")
    .trim();
}

/** Every comment and directive that an edit covers must be in the text that the edits write. */
export function checkTrivia({ before, edits }: Speculation): Diagnostic | undefined {
  const { tree } = before.node;
  const covered = edits.filter(({ start, end }) => /[/#]/.test(tree.text.slice(start, end)));
  if (covered.length === 0) return undefined;
  let written = squeezed(edits.map(({ text }) => text).join(" "));
  return firstDiagnostic(covered, (edit) =>
    firstDiagnostic(tree.triviaIn(edit), (trivia) => {
      const { kind, text, start, end } = trivia;
      if (kind === "WhitespaceTrivia" || kind === "EndOfLineTrivia" || start < edit.start || end > edit.end)
        return undefined;
      if (!written.includes(squeezed(text)))
        return diagnostic("comment-lost", `a ${isComment(trivia) ? "comment" : "directive"} would be lost`);
      written = written.replace(squeezed(text), "");
      return undefined;
    }),
  );
}

/** The directives that the compiler heeds must stay as they are, and one that is written again must keep its place. */
export function checkDirectives({ before, after, edits }: Speculation): Diagnostic | undefined {
  if (before.node.tree.directives.length + after.node.tree.directives.length === 0) return undefined;
  const [ours, theirs] = [directivesIn(before.node), directivesIn(after.node)];
  const textOf = ({ tree }: Node, { span }: Directive): string => squeezed(tree.text.slice(span.start, span.end));
  const isKept = (was: Directive, index: number): boolean => {
    const now = theirs[index];
    if (!now || textOf(before.node, was) !== textOf(after.node, now)) return false;
    if (isAmongUsings(before.node, was) && isAmongUsings(after.node, now)) return true;
    return staysInPlace(edits, was, now) || wordAfter(before.node, was) === wordAfter(after.node, now);
  };
  return ours.length === theirs.length && ours.every(isKept)
    ? undefined
    : notProven("a directive would come, change or move");
}

function directivesIn(unit: Node): Directive[] {
  const isHeeded = ({ kind }: Directive): boolean => kind !== "region" && kind !== "endregion";
  const directives = unit.tree.directives.filter(
    (one) => isHeeded(one) && (!unit.parent || unit.tree.root === unit || contains(unit, one.span)),
  );
  // Those that may move go first, so that they can pass a `#nullable` or a `#pragma`.
  const movable = directives.filter((one) => isAmongUsings(unit, one));
  return [...movable, ...directives.filter((one) => !movable.includes(one))];
}

/** An `#if` that only headings precede may move with its `using` directives, as each configuration is compared. */
function isAmongUsings({ tree }: Node, { kind, span }: Directive): boolean {
  if (kind !== "if" && kind !== "elif" && kind !== "else" && kind !== "endif") return false;
  const { previous } = tree.tokenAt(span.start);
  if (!previous) return tree.root.kind === "CompilationUnit";
  const { parent } = previous;
  return (
    isKind(parent, "UsingDirective", "ExternAliasDirective") ||
    (isBaseNamespaceDeclaration(parent) && previous.text !== "}")
  );
}

function staysInPlace(edits: readonly TextEdit[], was: Directive, now: Directive): boolean {
  return OffsetMap.of(edits).mapCharacter(was.span.start) === now.span.start;
}

/** The next name, with how many of its kind come before it in the unit. */
function wordAfter(unit: Node, { span }: Directive): string {
  const names = unit.tokens().filter((token: Token) => token.isIdentifier);
  const next = names.find(({ start }) => start > span.start);
  return `${next?.value} ${names.filter(({ value, start }) => value === next?.value && start < span.start).length}`;
}
