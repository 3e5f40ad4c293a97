import type { Refusal } from "./verdict.ts";

/**
 * How an old and a new node compare.
 * - "same": either can stand for the other anywhere, so nothing around them need be bound.
 * - "contextual": they are alike if the node around them binds alike.
 * - "returned": they are alike if the lambda around them binds alike.
 */
export type Likeness = "same" | "contextual" | "returned" | Refusal;

export function isRefusal(likeness: Likeness): likeness is Refusal {
  return typeof likeness === "object";
}

/** What holds for two parts together. */
export function leastAlike(first: Likeness, second: Likeness): Likeness {
  if (isRefusal(first) || second === "same") return first;
  return first === "returned" && !isRefusal(second) ? first : second;
}
