import type { Codebase } from "../../fixes/api/codebase.ts";
import { isVisibleOutsideAssembly, type MemberSymbol, type SemanticModel } from "../../semantics/index.ts";
import { skimmedNodeOf } from "../../semantics/symbols/source/declaration.ts";
import { wordPattern } from "../../text/words.ts";
import { cached } from "../../util/caches.ts";
import type { Project } from "../../workspace/model.ts";
import { homeTypeOf, isPrivate, SearchScope } from "../symbols/search-scope.ts";

/** The code, in any language, that can call some members: their `SearchScope`s, less the projects that have no access. */
export class CallSearchScope {
  private readonly scopes: ReadonlyMap<MemberSymbol, SearchScope>;
  private readonly callers = new Map<Project, boolean>();

  constructor(
    private readonly codebase: Codebase,
    private readonly members: readonly MemberSymbol[],
  ) {
    this.scopes = new Map(members.map((member) => [member, new SearchScope(codebase, member)]));
  }

  /** The C# files that may call the members or name them in a `cref`, in each configuration. With a word, those that have it. */
  models(word?: string): SemanticModel[] {
    const { codebase } = this;
    const inScope = [...this.scopes.values()].flatMap((scope) =>
      word ? scope.filesFor(word) : scope.filesWhere(() => true),
    );
    const whole = word ? wordPattern(word) : /(?:)/;
    const inCref = new RegExp(`cref\\s*=\\s*["'][^"']*${word ?? ""}`);
    const mayUse = (path: string): boolean => {
      const text = codebase.textOf(path);
      if (!whole.test(text) && !/\\[uU]/.test(text)) return false;
      return codebase.projectsOf(path).some((project) => this.includes(project)) || inCref.test(text);
    };
    const late = this.lateBindingFiles().filter((path) => whole.test(codebase.textOf(path)));
    return [...new Set([...inScope.filter(mayUse), ...late])].sort().flatMap((path) => codebase.models(path));
  }

  /** Whether the project declares one of the members, or refers to one that lets it see one. */
  includes(project: Project): boolean {
    return cached(this.callers, project, () =>
      [...this.scopes].some(([member, scope]) => scope.isSeenBy(project) && this.isOpenTo(project, member)),
    );
  }

  /** Whether a file that is not compiled as C#, such as a Razor page, may call them. It may be a part of a partial type. */
  includesMarkup(path: string): boolean {
    const isPartial = (member: MemberSymbol): boolean =>
      homeTypeOf(member)?.declarations.some((one) =>
        skimmedNodeOf(one)
          .childTokens()
          .some(({ text }) => text === "partial"),
      ) ?? false;
    const owners = this.codebase.projectsOf(path);
    const isOpen = this.members.some((member) => !isPrivate(member) || isPartial(member));
    return isOpen && (owners.length === 0 || owners.some((project) => this.includes(project)));
  }

  private isOpenTo(project: Project, member: MemberSymbol): boolean {
    const { codebase } = this;
    const homes = [member, member.containingType].flatMap(({ declarations }) =>
      declarations.flatMap(({ path }) => codebase.projectsOf(path)),
    );
    if (homes.includes(project) || isVisibleOutsideAssembly(member)) return true;
    const assemblies = isPrivate(member)
      ? []
      : [...new Set(homes)].flatMap((home) => codebase.solution.compilationsOf(home));
    return assemblies.some(({ assembly }) =>
      project.configurations.some((own) => assembly.grantsInternalsTo(own.assemblyName)),
    );
  }

  /** A late-bound call needs no reference to the member's project. */
  private lateBindingFiles(): readonly string[] {
    const isExposed = this.members.some(
      (member) => !member.isStatic && member.name !== ".ctor" && isVisibleOutsideAssembly(member),
    );
    return isExposed ? this.codebase.filesMentioning("dynamic") : [];
  }
}
