import type { Codebase } from "../../fixes/api/codebase.ts";
import { isCalledByCompiler, mayUseImplicitly } from "../../semantics/binding/implicit-calls/index.ts";
import { isTopLevelLocal } from "../../semantics/binding/lookup/local-scopes.ts";
import type { CodeSymbol, TypeSymbol } from "../../semantics/index.ts";
import { withoutAttributeSuffix } from "../../syntax/index.ts";
import type { Project } from "../../workspace/model.ts";

/** The type that a symbol is, or is declared in. Undefined for a namespace, and for what a body declares. */
export function homeTypeOf(symbol: CodeSymbol): TypeSymbol | undefined {
  switch (symbol.kind) {
    case "namespace":
    case "local":
      return undefined;
    case "type":
      return symbol;
    case "parameter":
    case "type-parameter":
      return symbol.owner && homeTypeOf(symbol.owner);
    default:
      return symbol.kind === "method" && symbol.methodKind === "local" ? undefined : symbol.containingType;
  }
}

/** Whether only the type that declares the symbol can use it. */
export function isPrivate(symbol: CodeSymbol): boolean {
  switch (symbol.kind) {
    case "namespace":
      return false;
    case "local":
    case "type-parameter":
      return true;
    case "parameter":
      return !symbol.owner || isPrivate(symbol.owner);
    default:
      return (
        symbol.accessibility === "private" || (symbol.containingType !== undefined && isPrivate(symbol.containingType))
      );
  }
}

/** The files from which code can refer to a symbol. */
export class SearchScope {
  private readonly declaringProjects: ReadonlySet<Project>;
  private readonly outermost: TypeSymbol | undefined;
  private readonly isSeenByProject = new Map<Project, boolean>();

  constructor(
    private readonly codebase: Codebase,
    private readonly symbol: CodeSymbol,
  ) {
    let type = homeTypeOf(symbol);
    while (type?.containingType) type = type.containingType;
    this.outermost = type;
    this.declaringProjects = new Set((type ?? symbol).declarations.flatMap(({ path }) => codebase.projectsOf(path)));
  }

  /** The C# files in which the symbol could be found under this name. */
  filesFor(name: string): readonly string[] {
    const { codebase, symbol } = this;
    if (symbol.declarations.some(({ node }) => isTopLevelLocal(node)))
      return codebase.filesMentioning(name).filter((path) => this.isSeenFrom(path));
    if (!this.outermost && symbol.kind !== "namespace") return symbol.declarations.map(({ path }) => path);
    const naming = codebase.filesMentioning(withoutAttributeSuffix(name));
    const isMember = symbol.kind === "method" || symbol.kind === "property" || symbol.kind === "field";
    const using = isMember && isCalledByCompiler(name) ? this.filesWhere((text) => mayUseImplicitly(text, name)) : [];
    const outside = this.patternOutside(name);
    const mayUse = (path: string): boolean => this.isInType(path) || (outside?.test(codebase.textOf(path)) ?? true);
    // A late-bound use needs no reference to the symbol's project.
    const maySee = (path: string): boolean => this.isSeenFrom(path) || codebase.textOf(path).includes("dynamic");
    return [...new Set([...naming, ...using])].filter((path) => mayUse(path) && maySee(path));
  }

  /** The C# files whose code may use the symbol and whose text passes the test. */
  filesWhere(test: (text: string) => boolean): readonly string[] {
    const { codebase } = this;
    return codebase.filesMentioning("").filter((path) => test(codebase.textOf(path)) && this.isUsableFrom(path));
  }

  isUsableFrom(path: string): boolean {
    return this.isSeenFrom(path) && (!isPrivate(this.symbol) || this.isInType(path));
  }

  /** Whether a project of the file declares the symbol or refers to one that does. */
  isSeenFrom(path: string): boolean {
    return (
      this.declaringProjects.size === 0 || this.codebase.projectsOf(path).some((project) => this.isSeenBy(project))
    );
  }

  /** Whether the file may hold a part of the symbol's type. Another configuration may have parts that this one lacks. */
  private isInType(path: string): boolean {
    const { outermost } = this;
    if ((outermost ?? this.symbol).declarations.some((declaration) => declaration.path === path)) return true;
    const text = this.codebase.textOf(path);
    // Top-level statements are a part of `Program`.
    return (
      outermost !== undefined &&
      (outermost.name === "Program" || (text.includes("partial") && text.includes(outermost.name)))
    );
  }

  /** What the text of a use outside the type looks like, where that is narrower than the name. */
  private patternOutside(name: string): RegExp | undefined {
    if (this.symbol.kind === "parameter") return new RegExp(String.raw`[(,[/\r\n]\s*@?${name}\s*[:/#]|\\[uU]`);
    return isPrivate(this.symbol) ? new RegExp(`cref\\s*=\\s*["'][^"']*${name}`) : undefined;
  }

  isSeenBy(project: Project): boolean {
    const isSeen =
      this.isSeenByProject.get(project) ??
      (this.declaringProjects.has(project) ||
        project.configurations.some(({ references }) =>
          references.projects.some(({ configuration }) => this.declaringProjects.has(configuration.project)),
        ));
    this.isSeenByProject.set(project, isSeen);
    return isSeen;
  }
}
