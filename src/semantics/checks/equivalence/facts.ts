import { OffsetMap } from "../../../text/offset-map.ts";
import type { Call, UnresolvedCall } from "../../binding/bound.ts";
import { displaySymbol } from "../../display/display-symbol.ts";
import { displayType } from "../../symbols/display-type.ts";
import { isValueType } from "../../symbols/hierarchy.ts";
import { skimmedNodeOf } from "../../symbols/source/declaration.ts";
import type { CodeSymbol } from "../../symbols/symbols.ts";
import { isSameType } from "../../symbols/type-identity.ts";
import { findInType, mapParts, partsOf, type Type, unknown, unknownPartOf } from "../../symbols/types.ts";
import { changes, type Diagnostic, unproven } from "../verdict.ts";
import type { Speculation } from "./speculation.ts";

/** `what` names the thing that has the type, as in "the variable". */
export function compareTypes(what: string, before: Type | undefined, after: Type | undefined): Diagnostic | undefined {
  if (!before || !after)
    return before === after ? undefined : changes(`${what} would ${after ? "gain" : "lose"} its type`);
  const isSame =
    isSameType(before, withTypeParametersOf(before, after)) ?? (haveOtherNames(before, after) ? false : undefined);
  if (isSame === undefined)
    return unproven(unknownPartOf(after) ?? unknownPartOf(before) ?? unknown("a type is not known"));
  return isSame ? undefined : changes(`${what} would be ${describe(after)} and not ${describe(before)}`);
}

function describe(type: Type): string {
  return (type.kind === "unknown" && simpleNameOf(type)) || displayType(type);
}

/** The last identifier in a type's name, also for a type that was not found. */
export function simpleNameOf(type: Type): string | undefined {
  if (type.kind === "unknown") return /([^ .:]+)`\d+\??$/.exec(type.spelling?.key ?? "")?.[1];
  return "definition" in type ? type.definition.name : undefined;
}

function haveOtherNames(before: Type, after: Type): boolean {
  const [ours, theirs] = [simpleNameOf(before), simpleNameOf(after)];
  return ours !== undefined && theirs !== undefined && ours !== theirs;
}

/** A local function that is parsed again has new type parameters, which stand for the old. */
function withTypeParametersOf(old: Type, type: Type): Type {
  const isLocal = (part: Type): boolean =>
    part.kind === "parameter" &&
    part.definition.owner.kind === "method" &&
    part.definition.owner.methodKind === "local";
  if (!isLocal(type)) return mapParts(type, (part) => withTypeParametersOf(old, part));
  return findInType(old, (part) => isLocal(part) && simpleNameOf(part) === simpleNameOf(type)) ?? type;
}

/**
 * Compares the `?` marks on the parts of two types that are otherwise the same. A part without a known mark accepts
 * anything, so gaining one counts only where `isStrict`.
 */
export function compareAnnotations(before: Type, after: Type, isStrict = false): Diagnostic | undefined {
  const others = partsOf(after);
  return firstDiagnostic(partsOf(before), (ours, index) => {
    const theirs = others[index] ?? ours;
    const [was, now] = [ours, theirs].map((type) =>
      "annotation" in type && !isValueType(type) ? type.annotation : "oblivious",
    );
    return was === now || now === "oblivious" || (was === "oblivious" && !isStrict)
      ? compareAnnotations(ours, theirs, isStrict)
      : changes(`whether the type argument ${displayType(ours)} may be null would change`);
  });
}

/** What is declared inside the edited unit has a new symbol afterwards, which is told by its place. */
export function isSameSymbol(
  { edits, after: { node: region } }: Speculation,
  before: CodeSymbol,
  after: CodeSymbol,
): boolean {
  if (before === after) return true;
  const [was, now] = [before, after].map(({ declarations }) => skimmedNodeOf(declarations[0]));
  if (!was || now?.tree !== region.tree || before.kind !== after.kind || before.name !== after.name) return false;
  const offsets = OffsetMap.of(edits);
  return offsets.mapOffset(was.start) === now.start || offsets.mapOffset(was.end) === now.end;
}

export function compareCalls(
  speculation: Speculation,
  before: Call | UnresolvedCall | undefined,
  after: Call | UnresolvedCall | undefined,
): Diagnostic | undefined {
  if (!before || !after) return before === after ? undefined : changes("a call would come or go");
  if (before.kind === "unknown") return unproven({ ...before, isError: false });
  if (after.kind === "unknown") {
    const isCertain = after.isError || (after.candidates?.length ?? 0) > 1;
    return isCertain ? changes(after.reason) : unproven(after);
  }
  if (
    !isSameSymbol(speculation, before.symbol, after.symbol) ||
    before.isExpanded !== after.isExpanded ||
    before.isReduced !== after.isReduced
  ) {
    return changes(`the call would go to ${displaySymbol(after.symbol)} in another way`);
  }
  const isRouted =
    before.arguments.length === after.arguments.length &&
    before.arguments.every(({ parameter }, index) => parameter.name === after.arguments[index]?.parameter.name);
  if (!isRouted) return changes("the arguments would go to other parameters");
  const theirs = [after.containingType, ...after.typeArguments];
  return firstDiagnostic([before.containingType, ...before.typeArguments], (type, index) =>
    compareTypes("a type argument", type, theirs[index]),
  );
}

export function firstDiagnostic<T>(
  items: readonly T[],
  check: (item: T, index: number) => Diagnostic | undefined,
): Diagnostic | undefined {
  for (const [index, item] of items.entries()) {
    const difference = check(item, index);
    if (difference) return difference;
  }
  return undefined;
}
