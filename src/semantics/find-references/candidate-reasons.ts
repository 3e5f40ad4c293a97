import type { Node } from "../../syntax/index.ts";
import { NONE } from "../../util/collections.ts";
import type { Binder } from "../binding/binder.ts";
import { type Bound, requireType, type UnresolvedCall } from "../binding/bound.ts";
import { extensionScopesAt } from "../binding/lookup/extensions.ts";
import { namespaceScopesAt } from "../binding/lookup/imports.ts";
import { lookUpMember } from "../binding/lookup/member-lookup.ts";
import { ancestryOf } from "../symbols/hierarchy.ts";
import { typeAround } from "../symbols/source/declared-symbols.ts";
import type { SourceType } from "../symbols/source/source-type.ts";
import type { CodeSymbol } from "../symbols/symbols.ts";
import { instanceType, type Type } from "../symbols/types.ts";
import type { CandidateReason } from "./occurrence.ts";

/** A name that did not resolve. Without a receiver it is a simple name. */
export interface UnresolvedName {
  readonly at: Node;
  readonly name: string;
  readonly receiver: Bound | undefined;
  readonly cause: UnresolvedCall;
}

export const LATE_BINDING: UnresolvedCall = {
  kind: "unknown",
  reason: "it is bound at run time",
  isError: false,
  isLateBound: true,
};

/** Narrows down what an unresolved name may refer to, so that it stands in the way of those symbols alone. */
export function candidateReasonFor(binder: Binder, { at, name, receiver, cause }: UnresolvedName): CandidateReason {
  const { reason, isLateBound } = cause;
  if (cause.candidates?.length && !isLateBound) return { reason, candidates: cause.candidates };
  if (!receiver) return { reason, isLateBound, candidates: inScopeAt(binder, at, name) };
  if (receiver.kind === "namespace") {
    return { reason, candidates: binder.compilation.typesNamed(receiver.symbol, name) };
  }
  const type = receiver.kind === "type" ? receiver.type : requireType(receiver);
  if (type.kind === "dynamic") return { reason, isLateBound: true, candidates: NONE, anyMember: name };
  const scopes = isLateBound ? NONE : extensionScopesAt(binder, at, name);
  const extensions = scopes.flatMap(({ members }) => members.map(({ symbol }) => symbol));
  const candidates = [...membersNamed(binder, at, type, name), ...extensions];
  return { reason, isLateBound, candidates, anyMember: mayBeAnyType(type) ? name : undefined };
}

/** A type that is written and not found comes from a missing package, so it has no members in the source. */
export function mayBeAnyType(type: Type): boolean {
  return type.kind === "dynamic" || (type.kind === "unknown" && !type.spelling);
}

/** Whether the types around a node may have members that are not known: inherited ones, or a generator's. */
export function mayHaveUnknownMembers(binder: Binder, at: Node): boolean {
  return typesAround(binder, at).some((type) => type.has("partial") || ancestryOf(type).unknownClass !== undefined);
}

/** Innermost first. */
export function typesAround(binder: Binder, at: Node): SourceType[] {
  const types: SourceType[] = [];
  for (let type = typeAround(binder, at); type; type = type.containingType) types.push(type);
  return types;
}

function membersNamed(binder: Binder, at: Node, type: Type, name: string): CodeSymbol[] {
  const { members, nestedType } = lookUpMember(binder, type, { at, name, typeArguments: NONE, usage: "value" });
  return nestedType ? [nestedType.definition] : members.map(({ symbol }) => symbol);
}

/** All that a simple name could mean but for variables, which nothing unknown can hide. */
function inScopeAt(binder: Binder, at: Node, name: string): CodeSymbol[] {
  const inTypes = typesAround(binder, at).flatMap((type) => [
    ...membersNamed(binder, at, instanceType(type), name),
    ...type.nestedTypes(name),
    ...[...type.typeParameters, ...(type.primaryParameters ?? NONE)].filter((one) => one.name === name),
  ]);
  const inNamespaces = namespaceScopesAt(binder, at).flatMap(({ namespace, imports }) => [
    ...[namespace, ...imports.namespacesFor("importedTypes", name)].flatMap((one) =>
      binder.compilation.typesNamed(one, name),
    ),
    ...imports.types.flatMap((type) => membersNamed(binder, at, type, name)),
  ]);
  return [...inTypes, ...inNamespaces];
}
