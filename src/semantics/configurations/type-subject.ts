import { cached, idOf, once } from "../../util/caches.ts";
import type { DeclarationQueries, TypeAspect } from "../dependencies/dependency-set.ts";
import { subjectOfType } from "../dependencies/subjects.ts";
import { ancestryOf } from "../symbols/hierarchy.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import { SourceType } from "../symbols/source/source-type.ts";
import type { TypeSymbol } from "../symbols/symbols.ts";
import { type Fact, type Facts, OF_TYPE } from "./answers.ts";
import { type CompilationSet, keyUnder, type Partition } from "./compilation-set.ts";
import type { EquivalentCompilation } from "./equivalent-compilations.ts";
import { fingerprintOfSymbol } from "./fingerprints.ts";
import { type SignatureAspect, type SignatureRecorder, syntaxKeyOf } from "./signature-recorder.ts";
import { Subject } from "./subject.ts";

export interface TypeSubjectHost {
  readonly compilationSet: CompilationSet;
  readonly keepsSubjects: boolean;
  readonly recorder: SignatureRecorder;
  /** The queries of other compilations: those of a referenced project. */
  queriesIn(first: Compilation, others: readonly Compilation[]): DeclarationQueries;
}

/** The types of one full name in each compilation. */
export class TypeSubject extends Subject<TypeAspect> {
  private readonly counterparts = new Map<Compilation, readonly TypeSymbol[]>();
  private readonly sameAs = new Map<EquivalentCompilation, boolean>();

  /** By the types' headers and the trees that declare them. What syntax alone decides is the same within a group. */
  private readonly byDeclarations = once(
    (): Partition =>
      this.compilationSet.partitionBy((compilation) =>
        this.keyOf(compilation, ({ parts }) => parts.map(({ file }) => idOf(file)).join()),
      ),
  );

  constructor(
    private readonly host: TypeSubjectHost,
    private readonly type: TypeSymbol,
  ) {
    super(host.compilationSet, host.keepsSubjects);
  }

  subjectOf(aspect: TypeAspect, name: string): string {
    return subjectOfType(aspect, this.type, name);
  }

  protected answerIn(compilation: Compilation, aspect: TypeAspect, name: string): Facts {
    const facts: Fact[] = [];
    for (const type of this.counterpartsIn(compilation)) facts.push(type, ...OF_TYPE[aspect](type, name, compilation));
    return facts;
  }

  protected answersLike(equivalent: EquivalentCompilation): boolean {
    const { index, paths } = equivalent;
    const isTouched = (type: TypeSymbol): boolean => type instanceof SourceType && hasRootsIn(paths, type);
    // The type itself counts too, since a private class may have no counterpart.
    const types = (): TypeSymbol[] => [
      this.type,
      ...this.counterpartsIn(this.compilationSet.compilations[index] as Compilation),
    ];
    return paths.size === 0 || cached(this.sameAs, equivalent, () => !types().some(isTouched));
  }

  protected sureToAgree(aspect: TypeAspect, name: string): Partition {
    const { compilationSet, type } = this;
    if (aspect === "internals") return compilationSet.apart;
    if (!compilationSet.sourceNamesIn(type.namespace).has(outermost(type).name)) return compilationSet.byLibraries;
    if (aspect === "supertypes") {
      const { splits } = this.query("ancestry", "");
      return compilationSet.partitionBy((compilation) => keyUnder(splits, compilation));
    }
    if (aspect === "nestedTypes")
      return this.isDeclared((one) => one.nestedTypes(name).length > 0) ? compilationSet.apart : this.byDeclarations();
    if (aspect === "members" && !this.isDeclared((one) => one.mayHaveMember(name))) return this.byDeclarations();
    return this.bySyntax(aspect, name).flatMap((group) => this.byDependencies(group, aspect, name));
  }

  private isDeclared(declares: (type: SourceType) => boolean): boolean {
    return this.byDeclarations().some(([first]) =>
      this.counterpartsIn(first as Compilation).some((type) => type instanceof SourceType && declares(type)),
    );
  }

  /** A referenced project's type is bound in a compilation of its own, so those compilations are compared for it. */
  private bySyntax(aspect: SignatureAspect, name: string): Partition {
    const { compilationSet } = this;
    const referencedSplits = once(() => {
      const [first, ...others] = compilationSet.compilations.flatMap((compilation) =>
        this.counterpartsIn(compilation).flatMap((type) =>
          type instanceof SourceType && !isOwn(type, compilation) ? type.assembly.compilation : [],
        ),
      );
      return first ? this.host.queriesIn(first, others).ofType(aspect, this.type, name).splits : [];
    });
    return compilationSet.partitionBy((compilation) =>
      this.keyOf(compilation, (type) =>
        isOwn(type, compilation)
          ? syntaxKeyOf(type, aspect, name)
          : `referenced ${keyUnder(referencedSplits(), type.assembly.compilation)}`,
      ),
    );
  }

  /** The same syntax binds alike wherever all that it looks up is the same, so one compilation binds it for many. */
  private byDependencies(group: readonly Compilation[], aspect: SignatureAspect, name: string): Partition {
    const partition: (readonly Compilation[])[] = [];
    for (let rest = group; rest.length > 0; ) {
      const first = rest[0] as Compilation;
      const splits = this.counterpartsIn(first).flatMap((type) =>
        rest.length > 1 && type instanceof SourceType && isOwn(type, first)
          ? this.host.recorder.splitsOf(type, aspect, name)
          : [],
      );
      const key = keyUnder(splits, first);
      const same = splits.length === 0 ? rest : rest.filter((other) => keyUnder(splits, other) === key);
      partition.push(same);
      rest = same.length === rest.length ? [] : rest.filter((other) => !same.includes(other));
    }
    return partition;
  }

  /** An assembly's type is the same only as itself. */
  private keyOf(compilation: Compilation, describe: (type: SourceType) => string): string {
    let key = "";
    for (const type of this.counterpartsIn(compilation))
      key += type instanceof SourceType ? `${fingerprintOfSymbol(type)} ${describe(type)};` : `${idOf(type)};`;
    return key;
  }

  private counterpartsIn(compilation: Compilation): readonly TypeSymbol[] {
    return cached(this.counterparts, compilation, () => counterpartsOf(compilation, this.type));
  }
}

function isOwn(type: SourceType, compilation: Compilation): boolean {
  return type.assembly === compilation.assembly;
}

function outermost(type: TypeSymbol): TypeSymbol {
  return type.containingType ? outermost(type.containingType) : type;
}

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

/**
 * Whether one of the files declares the type, a type around it, whose private classes it sees, or one that it
 * inherits, from which an override takes its constraints.
 */
function hasRootsIn(paths: ReadonlySet<string>, type: TypeSymbol): boolean {
  const { classes, interfaces } = ancestryOf(type);
  const family = [type, ...[...classes, ...interfaces].map(({ definition }) => definition)];
  if (family.some(({ declarations }) => declarations.some(({ path }) => paths.has(path)))) return true;
  return type.containingType !== undefined && hasRootsIn(paths, type.containingType);
}
