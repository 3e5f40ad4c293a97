import type { Codebase } from "../../fixes/api/codebase.ts";
import type { ProposedSkip } from "../../fixes/api/fix.ts";
import { inactiveMention, offsetsOf } from "../symbols/unread-code.ts";

/** A mention of a name that no configuration can read, since the file does not parse or has more branches than are tried. */
export function unreadMention(codebase: Codebase, path: string, names: Iterable<string>): ProposedSkip | undefined {
  const offsets = offsetsOf(codebase.textOf(path), `(?:${[...names].join("|")})`);
  const trees = offsets.length > 0 ? codebase.models(path).map(({ tree }) => tree) : [];
  const [error] = trees.flatMap(({ errors }) => errors);
  if (error) {
    const reason = `This file may use the old or the new name, and has a syntax error: ${error.message} Fix that first.`;
    return { at: { path, start: error.start, end: error.end }, code: "syntax-error", reason };
  }
  const inactive = inactiveMention(codebase, path, trees, offsets);
  if (!inactive?.mayBeCompiled) return undefined;
  const reason = "The project has too many `#if` branches for this one to be analysed. Name its symbols with --define.";
  return { at: inactive.at, code: "inactive-code", reason };
}
