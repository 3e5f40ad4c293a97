import type { Diagnostic } from "../verdict.ts";

/**
 * How an old and a new node compare.
 * - "same": either can stand for the other anywhere, so nothing around them need be bound.
 * - "contextual": they are alike if the node around them binds alike.
 * - "returned": they are alike if the lambda around them binds alike.
 */
export type Equivalence = "same" | "contextual" | "returned" | Diagnostic;

export function isDiagnostic(equivalence: Equivalence): equivalence is Diagnostic {
  return typeof equivalence === "object";
}

/** What holds for two parts together. */
export function weakerEquivalence(first: Equivalence, second: Equivalence): Equivalence {
  if (isDiagnostic(first) || second === "same") return first;
  return first === "returned" && !isDiagnostic(second) ? first : second;
}
