import { activeBranches } from "../../syntax/preprocessor/branches.ts";
import { contains, type Span } from "../../text/edits.ts";
import { cached, idOf } from "../../util/caches.ts";
import type { BranchCondition, Configuration, Project, Workspace } from "../../workspace/model.ts";
import type { SourceFile } from "../symbols/source/source-file.ts";
import type { SharedReferences } from "./compilation-cache.ts";
import { ConditionalDeclarations } from "./conditional-declarations.ts";
import { branchesIn, declarationOutlineOf } from "./declaration-outline.ts";

/** Finds the `#if` conditions that an analysis of one snapshot depended on, and the configurations that combine them. */
export class CrossedConfigurations {
  private readonly byProject = new Map<Project, ConditionalDeclarations | undefined>();

  constructor(
    private readonly workspace: Workspace,
    private readonly references: SharedReferences,
    private readonly fileAt: (path: string) => SourceFile,
  ) {}

  /** Whether a build that no project file defines could compile the file otherwise. */
  mayMatterTo(path: string): boolean {
    const { workspace } = this;
    return (
      workspace.configurationsOf(path).some(({ isExtra }) => isExtra) ||
      workspace.projectsOf(path).some(workspace.crossing.dependsOnFreeSymbols)
    );
  }

  /** The conditions that can change the answers to queries with these subjects, if they are put in these files. */
  conditionsOf(paths: Iterable<string>, subjects: ReadonlySet<string>): BranchCondition[] {
    const relevant = [...paths].filter((path) => this.mayMatterTo(path));
    const projects = new Set(relevant.flatMap((path) => this.workspace.projectsOf(path)));
    const imported = relevant.flatMap((path) =>
      this.workspace
        .projectsOf(path)
        .flatMap((project) => this.declarationsOf(project)?.importConditionsOf(this.fileAt(path), subjects) ?? []),
    );
    return [
      ...imported,
      ...[...projects].flatMap((project) => [...(this.declarationsOf(project)?.conditionsOf(subjects) ?? [])]),
    ];
  }

  /**
   * The file's usual configurations, and those that combine `conditions` with the file's own: the ones that decide how
   * `members` read, or else those of each member in turn. Undefined past the limit on combinations.
   */
  of(path: string, conditions: readonly BranchCondition[], members?: Span): readonly Configuration[] | undefined {
    const { crossing } = this.workspace;
    const usual = this.workspace.configurationsOf(path);
    const file = this.fileAt(path);
    const crossed = new Set<Configuration>();
    for (const own of this.mayMatterTo(path) ? this.ownConditions(file, members) : []) {
      const found = own.length + conditions.length > 0 ? crossing.cross(usual, [...own, ...conditions]) : [];
      if (!found) return undefined;
      for (const configuration of found) crossed.add(configuration);
    }
    const around = file.conditions.branches.findLastIndex((branch) => members && contains(branch, members));
    const isActive = ({ symbols }: Configuration): boolean =>
      around < 0 ||
      file.conditions.irregularText !== undefined ||
      activeBranches(file.conditions, symbols)[around] === true;
    const added = [...crossed].filter((one) => !usual.includes(one) && isActive(one));
    return crossed.size === 0 ? usual : [...usual.filter(crossing.isPossible), ...added];
  }

  /** The sets of the file's own conditions that bear on one piece of code. */
  private ownConditions(file: SourceFile, members: Span | undefined): BranchCondition[][] {
    const { workspace } = this;
    const lists = workspace
      .projectsOf(file.path)
      .map((project) => workspace.crossing.conditionsIn(project, file.conditions));
    if (!lists.flat().some(isUnsettled)) return [[]];
    const { containers, units, fileWide } = declarationOutlineOf(file);
    const openings = file.conditions.branches.map(({ start }) => ({ start, end: start + 1 }));
    const sets = new Map<string, BranchCondition[]>();
    for (const span of members ? [members] : [...units, ...openings]) {
      const headings = containers.flatMap((container) => (contains(container, span) ? container.branches : []));
      const branches = [...fileWide, ...headings, ...branchesIn(file, span)];
      const own = new Set(lists.flatMap((list) => branches.flatMap((index) => list[index] ?? [])));
      const open = [...own].filter(isUnsettled);
      sets.set(open.map(idOf).join(), open);
    }
    return [...sets.values()];
  }

  /** Undefined while it is being made, which only a cycle of projects can see. */
  private declarationsOf(project: Project): ConditionalDeclarations | undefined {
    return cached(this.byProject, project, () => {
      this.byProject.set(project, undefined);
      const { configurations } = project;
      const others = configurations.flatMap(({ references }) =>
        references.projects.map((one) => one.configuration.project),
      );
      const paths = project.language === "C#" ? configurations.flatMap(({ files }) => files) : [];
      const sources = {
        project,
        files: [...new Set(paths)].map(this.fileAt),
        referenced: [...new Set(others)].flatMap((other) => this.declarationsOf(other) ?? []),
        libraries: [...new Set(configurations.map((one) => this.references.librariesOf(one).everything))],
      };
      return new ConditionalDeclarations(sources, this.workspace.crossing);
    });
  }
}

function isUnsettled({ isOpen, isImagined }: BranchCondition): boolean {
  return isOpen || isImagined;
}
