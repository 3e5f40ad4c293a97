import { isLineBreak, matchEnd } from "./characters.ts";
import type { Lexer } from "./lexer.ts";

const MARKER = /<{7} |>{7} |(?:={7}|\|{7})/y;
const LAST_MARKER = /^>{7} /gm;

/**
 * Reports a merge conflict marker at `start` and gives the end of what it covers, or -1 if there is none. The first
 * side of the conflict is read as code and the other sides are left out, so that brackets still pair up.
 */
export function scanConflictMarker(lexer: Lexer, start: number): number {
  if ((start > 0 && !isLineBreak(lexer.charAt(start - 1))) || matchEnd(MARKER, lexer.text, start) < 0) return -1;
  const lineEnd = lexer.lineEnd(start);
  lexer.error(start, lineEnd, "This is a merge conflict marker.");
  let end = lineEnd;
  if ("=|".includes(lexer.text.charAt(start))) {
    const lastMarker = matchEnd(LAST_MARKER, lexer.text, start);
    end = lastMarker < 0 ? lexer.length : lexer.lineEnd(lastMarker);
  }
  lexer.markGap("ConflictMarkerTrivia", start, end);
  return end;
}
