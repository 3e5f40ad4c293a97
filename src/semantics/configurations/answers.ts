// What one compilation answers to each query, in a form that can be compared with another's answer.

import { idOf } from "../../util/caches.ts";
import { NONE } from "../../util/collections.ts";
import { globalImportsOf } from "../binding/lookup/imports.ts";
import type { CompilationAspect, NamespaceAspect, TypeAspect } from "../dependencies/dependency-set.ts";
import { ancestryOf } from "../symbols/hierarchy.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import type { MemberSymbol, NamespaceSymbol, TypeSymbol } from "../symbols/symbols.ts";
import type { Type } from "../symbols/types.ts";
import { fingerprintOfAttributes, fingerprintOfSymbol, fingerprintOfType } from "./fingerprints.ts";

/** One piece of an answer. Symbols are compared by their fingerprints. */
export type Fact = TypeSymbol | MemberSymbol | string | boolean | undefined;
export type Facts = readonly Fact[];

const ofTypes = (types: readonly (Type | undefined)[]): Facts => types.map((type) => type && fingerprintOfType(type));

export const OF_TYPE: Record<TypeAspect, (type: TypeSymbol, name: string, compilation: Compilation) => Facts> = {
  members: (type, name) => type.members(name),
  nestedTypes: (type, name) => type.nestedTypes(name),
  memberNames: (type) => type.memberNames,
  baseType: (type) => ofTypes([type.baseType]),
  ancestry(type) {
    const { classes, interfaces, unknownClass, unknownInterface } = ancestryOf(type);
    return ofTypes([...classes, unknownClass, ...interfaces, unknownInterface, ...type.interfaces]);
  },
  supertypes(type, fullName) {
    const { classes, interfaces, unknownClass, unknownInterface } = ancestryOf(type);
    const named = [...classes, ...interfaces].filter(({ definition }) => definition.fullName === fullName);
    return ofTypes([...named, unknownClass, unknownInterface]);
  },
  attributes: (type) => [fingerprintOfAttributes(type.attributes)],
  internals: (type, _, compilation) => [compilation.seesInternalsOf(type)],
};

const withOwnership = (compilation: Compilation, types: readonly TypeSymbol[]): Facts =>
  types.length === 0 ? NONE : [...types, ...types.map(({ assembly }) => assembly === compilation.assembly)];

export const OF_NAMESPACE: Record<
  NamespaceAspect,
  (compilation: Compilation, outer: NamespaceSymbol, name: string) => Facts
> = {
  types: (compilation, outer, name) => withOwnership(compilation, compilation.typesNamed(outer, name)),
  extensionClasses: (compilation, outer, name) => withOwnership(compilation, compilation.extensionClasses(outer, name)),
  namespace: (compilation, outer, name) => (compilation.namespaceIn(outer, name) ? [true] : NONE),
};

export const OF_COMPILATION: Record<CompilationAspect, (compilation: Compilation, name: string) => Facts> = {
  definition: (compilation, name) => [compilation.definition(name)],
  origin: (compilation, name) =>
    compilation.assembliesNamed(name).flatMap(({ origin, isOverAnnotated }) => [origin, isOverAnnotated]),
  globalUsings: (compilation) =>
    globalImportsOf(compilation).flatMap(({ text, target }) => [
      text,
      target.kind === "namespace"
        ? target.symbol.fullName
        : fingerprintOfType(target.kind === "type" ? target.type : target),
    ]),
  topLevelNames: ({ topLevelNames }) => (topLevelNames ? [true, ...topLevelNames] : NONE),
  everything: (compilation) => [String(idOf(compilation))],
  runtime: (compilation) => [compilation.input.isNet7OrLater],
  gaps: (compilation) => [compilation.hasGaps, compilation.input.libraries.hasGaps, compilation.isImagined],
};

export function areSameFacts(ours: Facts, theirs: Facts): boolean {
  if (ours === theirs) return true;
  if (ours.length !== theirs.length) return false;
  for (let index = 0; index < ours.length; index++) {
    const fact = ours[index];
    const other = theirs[index];
    if (fact === other) continue;
    if (typeof fact !== "object" || typeof other !== "object") return false;
    if (fingerprintOfSymbol(fact) !== fingerprintOfSymbol(other)) return false;
  }
  return true;
}
