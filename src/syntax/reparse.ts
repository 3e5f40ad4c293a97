import { isAnonymousFunctionExpression, isMemberDeclaration, isStatement } from "./generated/guards.ts";
import type { Node } from "./generated/nodes.ts";
import { haveSameGroups } from "./lexer/preprocessor.ts";
import type { Token } from "./model.ts";
import { parseAttributeList } from "./parser/attributes.ts";
import { parseCompilationUnit, parseTopLevelMember, parseUsingDirective } from "./parser/declarations.ts";
import type { ParseFunction } from "./parser/lists.ts";
import { parseMember } from "./parser/members.ts";
import { Context } from "./parser/parser.ts";
import { runParser } from "./parser/run.ts";
import { parseStatement } from "./parser/statements.ts";
import { parseEnumMember } from "./parser/type-declarations.ts";
import { type Input, Tree } from "./tree/tree.ts";

/**
 * Parses the new text of a statement, member, using directive, attribute list or compilation unit as if it stood in
 * the old node's place, in time that depends on `newText` alone. The result has the old node's parent, and its offsets
 * start at the old node's start. Undefined if the text has an error or is not exactly one such node.
 */
export function reparse(node: Node, newText: string): Node | undefined {
  const { tree: old, end, parent } = node;
  // The text of a compilation unit is the whole file, with the trivia before its first token.
  const start = node.kind === "CompilationUnit" ? 0 : node.start;
  const rule = ruleFor(node);
  if (rule === undefined || !(old instanceof Tree)) return undefined;
  const input: Input = {
    source: newText,
    base: start,
    state: old.stateAt(start),
    languageVersion: old.input.languageVersion,
    isSkimmed: false,
    // V8 copies nothing to slice and join strings, until the result is read.
    host: { text: old.text.slice(0, start) + newText + old.text.slice(end), parent },
  };
  const context = contextOf(node);
  const tree = new Tree(
    input,
    runParser(input, (p) => p.within(context, rule)),
  );
  if (tree.errors.length > 0 || !haveSameGroups(tree.stateAt(Infinity), old.stateAt(end))) return undefined;
  return swallowsWhatFollows(tree.root, node) ? undefined : tree.root;
}

function ruleFor(node: Node): ParseFunction | undefined {
  if (node.kind === "CompilationUnit") return parseCompilationUnit;
  if (node.kind === "UsingDirective") return parseUsingDirective;
  if (node.kind === "AttributeList") return parseAttributeList;
  if (node.kind === "EnumMemberDeclaration") return parseEnumMember;
  if (isMemberDeclaration(node)) return node.parent?.kind === "CompilationUnit" ? parseTopLevelMember : parseMember;
  return isStatement(node) ? parseStatement : undefined;
}

/** The flags that the parser had when it reached a node. */
function contextOf(node: Node): Context {
  return node
    .ancestors()
    .reduceRight<Context>((context, ancestor) => contextInside(ancestor, context, node), Context.None);
}

function contextInside(ancestor: Node, outer: Context, node: Node): Context {
  switch (ancestor.kind) {
    case "GlobalStatement":
      return Context.Async;
    case "QueryExpression":
      return outer | Context.Query;
    case "Interpolation":
      return outer & ~Context.Query;
    case "PropertyDeclaration":
      return node.start < (ancestor.initializer?.start ?? Infinity) ? Context.Property : outer;
    case "MethodDeclaration":
    case "LocalFunctionStatement":
      return (outer & ~Context.Async) | asyncFlag(ancestor.modifiers);
    default:
      return isAnonymousFunctionExpression(ancestor) ? outer | asyncFlag(ancestor.modifiers) : outer;
  }
}

function asyncFlag(modifiers: readonly Token[]): Context {
  return modifiers.some((modifier) => modifier.text === "async") ? Context.Async : Context.None;
}

/** In its place, the new text would take in an `else`, or the rest of the line as a comment or a directive. */
function swallowsWhatFollows(fresh: Node, old: Node): boolean {
  const { lastToken } = fresh;
  const last = [...lastToken.trailingTrivia, ...(lastToken.next?.leadingTrivia ?? [])].at(-1)?.kind;
  const isLineOpen =
    last === "SingleLineCommentTrivia" || last === "SingleLineDocumentationCommentTrivia" || last === "DirectiveTrivia";
  if (isLineOpen && !/^[ \t]*(?:\/\/|[\r\n]|$)/.test(old.tree.text.slice(old.end))) return true;
  if (old.lastToken.next?.text !== "else") return false;
  for (let node: Node | undefined = fresh; node?.end === fresh.end; node = node.children().at(-1)) {
    if (node.kind === "IfStatement" && node.else === undefined) return true;
  }
  return false;
}
