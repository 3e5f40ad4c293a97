import { cached } from "../../text/caches.ts";
import { globalImportsOf } from "../binding/imports.ts";
import type { Compilation } from "../compilation.ts";
import { ancestryOf } from "../hierarchy.ts";
import type { MemberSymbol, TypeSymbol } from "../symbols.ts";
import type { Type } from "../types.ts";
import { fingerprintOfAttributes, fingerprintOfSymbol, fingerprintOfType } from "./fingerprints.ts";
import type { CompilationAspect, Footprint, NamespaceAspect, TypeAspect } from "./footprint.ts";

type Fact = TypeSymbol | MemberSymbol | string | boolean | undefined;

/** Something that an analysis asked of one compilation, in a form that any compilation can answer. */
export interface Question {
  readonly key: string;
  ask(compilation: Compilation): readonly Fact[];
}

export function questionsOf({ ofTypes, ofNamespaces, ofCompilation }: Footprint): Question[] {
  const questions: Question[] = [
    ...ofCompilation.map((aspect, _, name) => ({
      key: `${aspect} ${name}`,
      ask: (compilation: Compilation) => OF_COMPILATION[aspect](compilation, name),
    })),
    ...ofTypes.map((aspect, type, name) => ({
      key: `${aspect} ${type.fullName} ${name}`,
      ask: (compilation: Compilation) =>
        counterpartsOf(compilation, type).flatMap((one) => [one, ...OF_TYPE[aspect](one, name)]),
    })),
    ...ofNamespaces.map((aspect, { fullName, alias }, name) => ({
      key: `${aspect} ${alias} ${fullName} ${name}`,
      ask: (compilation: Compilation) => {
        const types = compilation[OF_NAMESPACE[aspect]](compilation.namespace(fullName, alias), name);
        return types.flatMap((type) => [type, type.assembly === compilation.assembly]);
      },
    })),
  ];
  return [...new Map(questions.map((question) => [question.key, question])).values()];
}

const ofTypes = (types: readonly (Type | undefined)[]): Fact[] => types.map((type) => type && fingerprintOfType(type));

const OF_TYPE: Record<TypeAspect, (type: TypeSymbol, name: string) => readonly Fact[]> = {
  members: (type, name) => type.members(name),
  nestedTypes: (type, name) => (name ? type.nestedTypes(name) : type.extensionBlocks),
  memberNames: (type) => type.memberNames,
  baseType: (type) => ofTypes([type.baseType]),
  ancestry(type) {
    const { classes, interfaces, unknownClass, unknownInterface } = ancestryOf(type);
    return ofTypes([...classes, unknownClass, ...interfaces, unknownInterface, ...type.interfaces]);
  },
  attributes: (type) => [fingerprintOfAttributes(type.attributes)],
};

const OF_NAMESPACE = { types: "typesNamed", extensionClasses: "extensionClasses" } as const satisfies Record<
  NamespaceAspect,
  string
>;

const OF_COMPILATION: Record<CompilationAspect, (compilation: Compilation, name: string) => readonly Fact[]> = {
  namespace(compilation, name) {
    const [alias, fullName = ""] = name.split("::");
    return [compilation.hasNamespace(fullName, alias || undefined)];
  },
  definition: (compilation, name) => [compilation.definition(name)],
  internals: (compilation, name) => [compilation.assembliesNamed(name).some((one) => compilation.seesInternalsOf(one))],
  origin: (compilation, name) => compilation.assembliesNamed(name).map(({ origin }) => origin),
  globalUsings: (compilation) =>
    globalImportsOf(compilation).flatMap(({ text, target }) => [
      text,
      target.kind === "namespace"
        ? target.symbol.fullName
        : fingerprintOfType(target.kind === "type" ? target.type : target),
    ]),
  runtime: (compilation) => [compilation.input.isNet7OrLater],
  gaps: (compilation) => [compilation.hasGaps, compilation.input.libraries.hasGaps, compilation.isImagined],
};

/** Every type of the same full name that a compilation can come across, in a signature if not by name. */
function counterpartsOf(compilation: Compilation, type: TypeSymbol): readonly TypeSymbol[] {
  const { containingType, namespace, name, fullName, typeKind } = type;
  const namesakes = containingType
    ? counterpartsOf(compilation, containingType).flatMap((outer) =>
        typeKind === "extension" ? outer.extensionBlocks : outer.nestedTypes(name),
      )
    : compilation.reachableTypesNamed(namespace, name);
  return namesakes.filter((one) => one.fullName === fullName);
}

const agreements = new WeakMap<Compilation, WeakMap<Compilation, Map<string, boolean>>>();

const answers = new WeakMap<Compilation, Map<string, readonly Fact[]>>();

function answersOf(compilation: Compilation): Map<string, readonly Fact[]> {
  return cached(answers, compilation, () => new Map());
}

/** Whether two compilations give the same answer to every question. */
export function answerAlike(first: Compilation, second: Compilation, questions: readonly Question[]): boolean {
  const known = cached(
    cached(agreements, first, () => new WeakMap()),
    second,
    () => new Map<string, boolean>(),
  );
  // A difference that is already known spares working out the other answers.
  if (questions.some(({ key }) => known.get(key) === false)) return false;
  const [ours, theirs] = [answersOf(first), answersOf(second)];
  return questions.every(({ key, ask }) =>
    cached(known, key, () =>
      areSameFacts(
        cached(ours, key, () => ask(first)),
        cached(theirs, key, () => ask(second)),
      ),
    ),
  );
}

function areSameFacts(ours: readonly Fact[], theirs: readonly Fact[]): boolean {
  return (
    ours.length === theirs.length &&
    ours.every((fact, index) => {
      const other = theirs[index];
      if (fact === other || typeof fact !== "object" || typeof other !== "object") return fact === other;
      return fingerprintOfSymbol(fact) === fingerprintOfSymbol(other);
    })
  );
}
