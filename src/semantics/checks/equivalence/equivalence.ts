import type { Node } from "../../../syntax/index.ts";
import { quote } from "../../display/quote.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import { type Diagnostic, diagnostic, notProven } from "../verdict.ts";
import type { Speculation } from "./speculation.ts";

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

/** What a rule for one pair of nodes gets. One that syntax decides asks for no binder, which is made on first use. */
export interface Comparer {
  readonly model: SemanticModel;
  readonly speculation: Speculation;
  compare(was: Node, now: Node): Equivalence;
  compareChildren(was: Node, now: Node): Equivalence;
}

/** The two as old and new. */
export function oldAndNew<T>(first: T, second: T, isFirstOld: boolean): [was: T, now: T] {
  return isFirstOld ? [first, second] : [second, first];
}

export function unknownPair(was: Node, now: Node): Diagnostic {
  return notProven(`${quote(now)} is not known to do what ${quote(was)} does`);
}

export function checkVersion({ model }: Comparer, feature: string, version: number): Diagnostic | undefined {
  const { languageVersion } = model.configuration;
  return languageVersion < version
    ? diagnostic("language-version", `${feature} needs C# ${version}, and this is C# ${languageVersion}`)
    : undefined;
}
