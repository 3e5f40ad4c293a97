import { hasSlot } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { value } from "../binding/bound.ts";
import { implicitCallsOf } from "../binding/implicit-calls/index.ts";
import { candidateReasonFor } from "./candidate-reasons.ts";
import { type Occurrence, occurrence } from "./occurrence.ts";

/** The places where the compiler looks for a member of this name. Each is a declaration's name, or a construct's first token. */
export function implicitOccurrences(binder: Binder, name: string): Occurrence[] {
  return implicitCallsOf(binder, name).map(({ node, receiver, symbols, unresolved: cause }) => {
    const candidateReason = cause && candidateReasonFor(binder, { at: node, name, receiver: value(receiver), cause });
    const token = (hasSlot(node, "modifiers") && hasSlot(node, "identifier") && node.identifier) || node.firstToken;
    return occurrence("implicit", node, token, { symbols, candidateReason });
  });
}
