// Says how a type differs after a change, apart from the declarations that were edited: in the members that the
// compiler declares for it, and in the order of its fields.

import type { Location, SkipReason } from "../../fixes/api/fix.ts";
import { nameOffsetOf } from "../../semantics/display/symbol-key.ts";
import { type CodeSymbol, displaySymbol, type MemberSymbol, type TypeSymbol } from "../../semantics/index.ts";
import { typeDeclaredBy } from "../../semantics/symbols/source/declared-symbols.ts";
import { SourceMember } from "../../semantics/symbols/source/source-member.ts";
import type { SourceType } from "../../semantics/symbols/source/source-type.ts";
import { synthesizedNames } from "../../semantics/symbols/source/synthesized.ts";
import { observerOfLayout } from "../couplings/native-code.ts";
import type { SolutionChange } from "../solution-change.ts";
import { findReferences, type Reference } from "../symbols/references.ts";
import { SearchScope } from "../symbols/search-scope.ts";
import { type Difference, placeOfSymbol } from "./difference.ts";
import { compareFamilies } from "./families.ts";
import { compareNames } from "./names.ts";

const ADVICE = "Choose another name, or make the change by hand.";

/** Compares a type of the old solution with what becomes of it, in each configuration. */
export function compareType(change: SolutionChange, type: TypeSymbol): Difference[] {
  const at = placeOfSymbol(type);
  if (!at) return [];
  const [gone, added] = [new Map<string, MemberSymbol>(), new Map<string, MemberSymbol>()];
  const differences: Difference[] = [];
  for (const [before, after] of versionsOf(change, type)) {
    const was = new Map(synthesizedIn(before).map((one) => [change.identityBefore(one), one]));
    const is = new Map(synthesizedIn(after).map((one) => [change.identityAfter(one), one]));
    for (const [identity, member] of was) if (!is.has(identity)) gone.set(identity, member);
    for (const [identity, member] of is) if (!was.has(identity)) added.set(identity, member);
    differences.push(...compareLayout(change, at, before, after), ...compareParameters(change, at, before, after));
  }
  differences.push(...[...gone.values()].flatMap((member) => checkGone(change, at, member)));
  // A use of a member that is replaced would be reported twice.
  return differences.length > 0 ? differences : [...added.values()].flatMap((member) => checkAdded(change, at, member));
}

function versionsOf(change: SolutionChange, type: TypeSymbol): [SourceType, SourceType][] {
  const versions = new Map<SourceType, SourceType>();
  for (const { path, node } of type.declarations.slice(0, 1)) {
    const offset = nameOffsetOf(node);
    for (const model of change.before.models(path)) {
      // The declaration index has every type, and parses no bodies.
      const [before, after] = [
        { one: model, start: offset },
        { one: change.modelAfter(model), start: change.offsetsIn(path).mapOffset(offset) },
      ].map(({ one: { binder }, start }) => {
        const { parent } = binder.file.tree.tokenAt(start);
        return nameOffsetOf(parent) === start ? typeDeclaredBy(binder, parent) : undefined;
      });
      if (before && after) versions.set(before, after);
    }
  }
  return [...versions];
}

/** A delegate's methods and the static forms of extension members only repeat what is written. */
function synthesizedIn(type: SourceType): MemberSymbol[] {
  if (type.typeKind === "delegate" || type.isStatic) return [];
  return [...new Set(synthesizedNames(type))]
    .flatMap((name) => type.members(name))
    .filter((member) => !(member instanceof SourceMember));
}

/** Whether it comes from a record's parameters. The other members have calls that no source shows, as from `ToString`. */
function isPositional({ kind, name, declarations }: MemberSymbol): boolean {
  return name === "Deconstruct" || (kind === "property" && declarations.length > 0);
}

function checkGone(change: SolutionChange, at: Location, member: MemberSymbol): Difference[] {
  const identities = [change.identityBefore(member)];
  if (!isPositional(member)) {
    const reason = `After the change, a written member takes the place of the ${displaySymbol(member)} that the compiler declares and calls. ${ADVICE}`;
    return [{ at, code: "called-by-compiler", reason, identities }];
  }
  const { certain, possible } = findReferences(change.before, [member]);
  const uses = [...certain, ...possible].filter(
    ({ path, start }) => change.offsetsIn(path).mapCharacter(start) !== undefined,
  );
  return [
    ...uses.map((use) => ({ at: use, ...reasonForUse(member, use), identities })),
    ...[compareFamilies(change, at, member, undefined) ?? []].flat(),
  ];
}

function reasonForUse(member: MemberSymbol, { candidateReason }: Reference): SkipReason {
  const what = `${displaySymbol(member)}, which the compiler makes from the record's parameters`;
  if (candidateReason)
    return {
      code: "unresolved-use",
      reason: `This may use ${what}: ${candidateReason.reason}. Run \`dotnet restore\`.`,
    };
  const code = member.kind === "property" ? "parameter-used" : "called-by-compiler";
  return { code, reason: `This uses ${what}. Remove that use first.` };
}

function checkAdded(change: SolutionChange, at: Location, member: MemberSymbol): Difference[] {
  const identities = [change.identityAfter(member)];
  if (!isPositional(member)) {
    const reason = `After the change, the compiler declares a ${displaySymbol(member)} of its own, and calls that in place of the written one. Leave it as it is.`;
    return [{ at, code: "called-by-compiler", reason, identities }];
  }
  const names = new Set([member.name]);
  const unresolved = findReferences(change.after, [member]).possible.map(
    ({ path, start, candidateReason }): Difference => ({
      at: change.placeBefore(path, start),
      code: "unresolved-use",
      reason: `This might come to mean the new ${displaySymbol(member)}: it is not resolved, since ${candidateReason?.reason}. Run \`dotnet restore\`.`,
      identities,
    }),
  );
  return [
    ...new SearchScope(change.after, member)
      .filesFor(member.name)
      .flatMap((path) => compareNames(change, path, names, { newText: "code", advice: ADVICE })),
    ...unresolved,
    ...[compareFamilies(change, at, undefined, member) ?? []].flat(),
  ];
}

/** A record's parameter that has the name of another member makes no property, and its value is lost (CS8866, CS8907). */
function compareParameters(change: SolutionChange, at: Location, before: SourceType, after: SourceType): Difference[] {
  const known = new Set(before.primaryParameters?.map((one) => change.identityBefore(one)));
  return (after.isRecord ? (after.primaryParameters ?? []) : []).flatMap((parameter) => {
    const identity = change.identityAfter(parameter);
    const hasProperty = after
      .members(parameter.name)
      .some(({ declarations }) => declarations[0]?.node.kind === "Parameter");
    if (known.has(identity) || hasProperty) return [];
    const reason = `${after.name} has or inherits a member named ${parameter.name}, so the new parameter would make no property. Choose another name.`;
    return { at, code: "name-collision", reason, identities: [identity] };
  });
}

/** The fields that a primary constructor's parameters make are laid out in their order. */
function compareLayout(change: SolutionChange, at: Location, before: SourceType, after: SourceType): Difference[] {
  const was = storageOf(before).map((one) => change.identityBefore(one));
  const is = storageOf(after).map((one) => change.identityAfter(one));
  const observer = was.join("\n") === is.join("\n") ? undefined : observerOfLayout(change.before, before);
  if (!observer) return [];
  const reason = `The fields of ${before.name} would be laid out differently, and ${observer} depends on their layout. Change both by hand.`;
  return [{ at, code: "called-from-outside", reason, identities: [change.identityBefore(before)] }];
}

function storageOf(type: SourceType): CodeSymbol[] {
  const fields = type.writtenNames
    .flatMap((name) => type.members(name))
    .filter((one) => one.kind === "field" && !one.isStatic);
  return [...(type.typeKind === "delegate" ? [] : (type.primaryParameters ?? [])), ...fields];
}
