import { type Location, locationOf, type ProposedSkip } from "../../fixes/api/fix.ts";
import { parse } from "../../syntax/index.ts";
import type { WorkingCopy } from "../state/working-copy.ts";

/** Less deep code than this fills no stack. */
const LEAST_DEPTH = 200;

/** The likely cause of a stack overflow that came while no one file was being visited. Undefined if no code is deep. */
export function tooDeepSkip({ workspace, solution }: WorkingCopy): ProposedSkip | undefined {
  let deepest: { depth: number; at?: Location } = { depth: LEAST_DEPTH };
  for (const path of workspace.filesEndingIn(".cs")) {
    const openEnds: number[] = [];
    for (const [, start, end] of parse(solution.textOf(path)).outline()) {
      while ((openEnds.at(-1) ?? Number.POSITIVE_INFINITY) <= start) openEnds.pop();
      if (openEnds.push(end) > deepest.depth)
        deepest = { depth: openEnds.length, at: locationOf(path, { start, end }) };
    }
  }
  const reason = `The stack ran out, and the deepest code is here, at ${deepest.depth} levels. Split it up.`;
  return deepest.at && { at: deepest.at, code: "too-deep", reason };
}
