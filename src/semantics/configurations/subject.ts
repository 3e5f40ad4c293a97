import { cached } from "../../util/caches.ts";
import { NONE } from "../../util/collections.ts";
import { Query, type Split } from "../dependencies/dependency-set.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import { areSameFacts, type Facts } from "./answers.ts";
import type { CompilationSet, Partition } from "./compilation-set.ts";
import type { EquivalentCompilation } from "./equivalent-compilations.ts";

class UniformQuery extends Query {
  protected compare(): readonly Split[] {
    return NONE;
  }
}

/** A query that all compilations answer alike. */
export const UNIFORM: Query = new UniformQuery();

/** What queries are about: a type or a namespace by its full name, a file's imports, or the compilation itself. */
export abstract class Subject<Aspect extends string> {
  private readonly queries = new Map<Aspect, Map<string, Query>>();
  /** Aspects on which every compilation answers like its equivalent, whatever the name. */
  private readonly uniform: Aspect[] = [];

  /** @param keepsSubjects Each query must say what it is about, even where all are sure to answer it alike. */
  constructor(
    readonly compilationSet: CompilationSet,
    private readonly keepsSubjects: boolean,
  ) {}

  query(aspect: Aspect, name: string): Query {
    return this.uniform.includes(aspect)
      ? UNIFORM
      : (this.queries.get(aspect)?.get(name) ?? this.addQuery(aspect, name));
  }

  /** Asks one compilation of each group that is sure to agree, and joins the groups whose answers are the same. */
  compare(aspect: Aspect, name: string): readonly Split[] {
    const { compilationSet } = this;
    if (compilationSet.equivalents()?.every((equivalent) => this.answersLike(equivalent, aspect))) {
      if (!this.keepsSubjects && !this.uniform.includes(aspect)) this.uniform.push(aspect);
      return NONE;
    }
    const partition = this.sureToAgree(aspect, name);
    if (partition.length === 1) return NONE;
    const answers: { readonly facts: Facts; readonly groups: (readonly Compilation[])[] }[] = [];
    for (const group of partition) {
      const facts = this.answerIn(group[0] as Compilation, aspect, name);
      const same = answers.find((answer) => areSameFacts(answer.facts, facts));
      if (same) same.groups.push(group);
      else answers.push({ facts, groups: [group] });
    }
    return answers.length === 1 ? NONE : compilationSet.splitsOf(answers.map(({ groups }) => groups.flat()));
  }

  abstract subjectOf(aspect: Aspect, name: string): string | undefined;

  protected abstract answerIn(compilation: Compilation, aspect: Aspect, name: string): Facts;

  protected abstract answersLike(equivalent: EquivalentCompilation, aspect: Aspect): boolean;

  /** Groups of compilations that are known to give one answer, without asking them all. */
  protected abstract sureToAgree(aspect: Aspect, name: string): Partition;

  private addQuery(aspect: Aspect, name: string): Query {
    const query = new DeclarationQuery(this, aspect, name);
    cached(this.queries, aspect, () => new Map()).set(name, query);
    return query;
  }
}

class DeclarationQuery<Aspect extends string> extends Query {
  private about: string | undefined;
  private isComparing = false;

  constructor(
    private readonly subject: Subject<Aspect>,
    private readonly aspect: Aspect,
    private readonly name: string,
  ) {
    super();
  }

  override addSubjects(subjects: Set<string>): void {
    this.about ??= this.subject.subjectOf(this.aspect, this.name);
    if (this.about !== undefined) subjects.add(this.about);
  }

  /** Two signatures may depend on each other. The inner one then has every compilation asked. */
  protected compare(): readonly Split[] {
    const { compilationSet } = this.subject;
    if (this.isComparing) return compilationSet.splitsOf(compilationSet.apart);
    this.isComparing = true;
    try {
      return this.subject.compare(this.aspect, this.name);
    } finally {
      this.isComparing = false;
    }
  }
}
