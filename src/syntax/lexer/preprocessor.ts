import type { Span } from "../../text/edits.ts";
import type { DirectiveContent } from "../model.ts";
import { evaluateCondition, MAX_WORDS } from "../preprocessor/expressions.ts";
import { identifierValue } from "./characters.ts";
import { type DirectiveLine, readDirectiveLine } from "./directives.ts";
import type { Lexer } from "./lexer.ts";

/** An `#if` or a `#region` that is not closed yet. */
interface Group {
  readonly opener: "if" | "else" | "region";
  readonly isActive: boolean;
  /** No later branch of the group can be active. */
  readonly isSettled: boolean;
  readonly outer: Group | undefined;
}

/** Immutable, so that a tree can keep the state after each directive and parse again from there. */
export interface PreprocessorState {
  readonly symbols: ReadonlySet<string>;
  readonly group: Group | undefined;
}

export interface DirectiveRecord {
  readonly content: DirectiveContent;
  readonly span: Span;
  readonly isActive: boolean;
  readonly stateAfter: PreprocessorState;
}

/** Whether the same groups are open, so that the text which follows reads the same. */
export function haveSameGroups(left: PreprocessorState, right: PreprocessorState): boolean {
  let [a, b] = [left.group, right.group];
  for (; a && b; [a, b] = [a.outer, b.outer]) {
    if (a.opener !== b.opener || a.isActive !== b.isActive || a.isSettled !== b.isSettled) return false;
  }
  return a === b;
}

function isActive(group: Group | undefined): boolean {
  return group?.isActive ?? true;
}

/** Acts on the directive whose `#` is at `start`, and passes over the text that it turns off. Gives the end. */
export function scanDirectives(lexer: Lexer, start: number): number {
  if (lexer.readsAllBranches) return lexer.markGap("DirectiveTrivia", start, lexer.lineEnd(start)).end - lexer.base;
  let end = scanDirective(lexer, start);
  while (!isActive(lexer.state.group) && end < lexer.length) {
    const textStart = lexer.nextLineStart(end);
    const hash = nextDirective(lexer, textStart);
    const textEnd = hash < 0 ? lexer.length : lexer.indentationStart(hash);
    if (textEnd > textStart) lexer.markGap("DisabledTextTrivia", textStart, textEnd);
    end = hash < 0 ? lexer.length : scanDirective(lexer, hash);
  }
  return end;
}

function nextDirective(lexer: Lexer, from: number): number {
  let hash = lexer.text.indexOf("#", from);
  while (hash >= 0 && !lexer.isFirstOnLine(hash)) hash = lexer.text.indexOf("#", hash + 1);
  return hash;
}

function scanDirective(lexer: Lexer, start: number): number {
  const end = lexer.lineEnd(start);
  const line = readDirectiveLine(lexer.text.slice(start, end));
  const { kind } = line.content;
  const { group } = lexer.state;
  // The lines that divide and close a group are as active as the line that opens it.
  const isLive = isActive(kind === "elif" || kind === "else" || kind === "endif" ? group?.outer : group);
  const next = nextState(lexer.state, line, isLive);
  const error = typeof next === "string" ? next : syntaxErrorIn(line) || (isLive && usageErrorIn(lexer, line, start));
  if (error) lexer.error(start, end, error);
  if (typeof next !== "string") lexer.state = next;
  const span = lexer.markGap("DirectiveTrivia", start, end);
  lexer.directives.push({ content: line.content, span, isActive: isLive, stateAfter: lexer.state });
  return end;
}

/** A directive must be well formed even in inactive text. */
function syntaxErrorIn({ isWellFormed, argument }: DirectiveLine): string {
  if (isWellFormed) return "";
  return `This directive is malformed${argument.length > MAX_WORDS ? `, or is over the limit of ${MAX_WORDS} words` : ""}.`;
}

function usageErrorIn(lexer: Lexer, { content: { kind }, argument }: DirectiveLine, start: number): string {
  if (kind === "error") return `#error ${argument}`;
  if (kind === "shebang" && lexer.base + start > 0) return "`#!` can only start the file.";
  const isHeader = kind === "define" || kind === "undef" || kind === "ignored";
  return isHeader && (lexer.count > 0 || lexer.base > 0)
    ? "This directive must come before the first token of the file."
    : "";
}

/** The state after a directive, or the reason why the directive cannot stand here. */
function nextState(state: PreprocessorState, line: DirectiveLine, isLive: boolean): PreprocessorState | string {
  const { symbols, group } = state;
  const { kind } = line.content;
  switch (kind) {
    case "if":
      return enterBranch(state, line, !isLive, group);
    case "elif":
    case "else":
      if (group?.opener !== "if") return `This #${kind} has no #if to continue.`;
      return enterBranch(state, line, group.isSettled, group.outer);
    case "endif":
      return group && group.opener !== "region" ? { symbols, group: group.outer } : "This #endif has no #if to close.";
    case "region":
      return { symbols, group: { opener: "region", isActive: isLive, isSettled: true, outer: group } };
    case "endregion":
      return group?.opener === "region" ? { symbols, group: group.outer } : "This #endregion has no #region to close.";
    case "define":
    case "undef": {
      if (!isLive) return state;
      const changed = new Set(symbols);
      changed[kind === "define" ? "add" : "delete"](identifierValue(line.argument));
      return { symbols: changed, group };
    }
    default:
      return state;
  }
}

function enterBranch(
  { symbols }: PreprocessorState,
  line: DirectiveLine,
  isSettled: boolean,
  outer: Group | undefined,
): PreprocessorState {
  const opener = line.content.kind === "else" ? "else" : "if";
  const isTaken = !isSettled && (line.test ? evaluateCondition(line.test, symbols) : opener === "else");
  return { symbols, group: { opener, isActive: isTaken, isSettled: isSettled || isTaken, outer } };
}
