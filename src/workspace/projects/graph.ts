import { basename } from "node:path";
import { memoized } from "../../util/caches.ts";
import { nearestFramework, parseFramework } from "../frameworks.ts";
import type { References } from "../model.ts";
import type { Notes } from "../notes.ts";
import { Assets } from "../references/asset-kinds.ts";
import type { Resolver } from "../references/resolver.ts";
import type { DefinedConfiguration, LoadedProject } from "./project.ts";
import type { AssemblyRequest, ProjectRequest } from "./requests.ts";

interface Edge {
  readonly request: ProjectRequest;
  /** Undefined where the project is not there, or would close a cycle. */
  readonly target: DefinedConfiguration | undefined;
  /** The Reference item, where the project is named by its output. Nothing flows along such an edge. */
  readonly assembly?: AssemblyRequest;
}

/** Finds the project that a reference means. */
export interface ProjectFinder {
  at(path: string): LoadedProject | undefined;
  /** The one in the repository that builds the assembly. */
  building(assembly: AssemblyRequest): LoadedProject | undefined;
}

/** The references between projects, and what flows along them. */
export class ProjectGraph {
  private readonly writtenEdges = memoized((from: DefinedConfiguration): readonly Edge[] => [
    ...from.build.projects.map((request) => {
      const project = this.projects.at(request.path);
      return { request, target: project && bestFit(project, from, request) };
    }),
    ...from.build.assemblies.flatMap((assembly) => {
      const project = this.projects.building(assembly);
      if (!project || project === from.project) return [];
      const request = requestFor(assembly, project);
      return { request, target: bestFit(project, from, request), assembly };
    }),
  ]);

  /** Every cycle has an edge that does not go up in the order of paths. Cutting those gives all workers one graph. */
  private readonly edges = memoized((from: DefinedConfiguration): readonly Edge[] =>
    this.writtenEdges(from).map((edge) => {
      const { target } = edge;
      if (!target || sortKey(from) < sortKey(target) || !this.leadsTo(target, from)) return edge;
      this.notes.about(from.project.path, `its reference to ${target.project.name} closes a cycle and is left out.`);
      return { ...edge, target: undefined };
    }),
  );

  constructor(
    private readonly projects: ProjectFinder,
    private readonly resolver: Resolver,
    private readonly notes: Notes,
  ) {}

  referencesOf(configuration: DefinedConfiguration): References {
    const { build } = configuration;
    const reached = new Map<DefinedConfiguration, readonly string[]>();
    const missing = new Set([...build.missing, ...configuration.sources.absent]);
    const queue = [...this.edges(configuration)];
    for (const { request, target, assembly } of queue) {
      if (!target) missing.add(basename(request.path));
      else if (
        target.project !== configuration.project &&
        ![...reached.keys()].some(({ project }) => project === target.project)
      ) {
        reached.set(target, request.aliases);
        if (build.hasTransitiveProjects && !assembly)
          queue.push(
            ...this.edges(target)
              .filter((edge) => (edge.request.flowing ?? Assets.none) & Assets.compile)
              .map((edge) => this.refit(edge, configuration)),
          );
      }
    }
    const others = [...reached.keys()].map((other) => other.build);
    const outputs = this.edges(configuration).map((edge) => edge.assembly);
    const resolved = this.resolver.resolve({
      packages: build.packages,
      packageAliases: build.packageAliases,
      isFrameworkGuessed: build.guessed.includes("TargetFramework"),
      projectFrameworks: [...new Set(others.map((other) => other.targetFramework))],
      sharedFrameworks: [build, ...others].flatMap((each) => each.sharedFrameworks),
      assemblies: build.assemblies.filter((assembly) => !outputs.includes(assembly)),
    });
    for (const name of resolved.missing) missing.add(name);
    for (const name of missing) this.notes.add("missing", name);
    for (const name of build.generators.length > 0 && configuration.generated().size === 0 ? build.generators : []) {
      missing.add(`the output of ${name}`);
      this.notes.add(
        "other",
        `${name} generates C# during a build. Until one has run, code that uses it is left alone.`,
      );
    }
    const projects = [...reached].map(([other, aliases]) => ({ configuration: other, aliases }));
    return { ...resolved, projects, missing: [...missing].sort() };
  }

  /** A transitive reference is built for the framework nearest to the consumer's own, and has no alias. */
  private refit({ request, target }: Edge, consumer: DefinedConfiguration): Edge {
    const refitted = target && bestFit(target.project, consumer, request);
    const isSafe = refitted !== undefined && refitted !== target && !this.leadsTo(refitted, consumer);
    return { request: { ...request, aliases: [] }, target: isSafe ? refitted : target };
  }

  private leadsTo(start: DefinedConfiguration, goal: DefinedConfiguration): boolean {
    const seen = new Set([start]);
    for (const configuration of seen) {
      for (const { target } of this.writtenEdges(configuration)) if (target) seen.add(target);
    }
    return seen.has(goal);
  }
}

/** The folders of a hint path may tell which framework it means. */
function requestFor({ aliases, hintPath = "" }: AssemblyRequest, project: LoadedProject): ProjectRequest {
  const folders = hintPath.toLowerCase().split(/[\\/_]/);
  const named = project.configurations.find(({ targetFramework }) => folders.includes(targetFramework.toLowerCase()));
  return {
    path: project.path,
    aliases,
    assets: Assets.compile,
    flowing: undefined,
    targetFramework: named?.targetFramework,
  };
}

function sortKey({ project, label }: DefinedConfiguration): string {
  return `${project.path} ${label}`;
}

/** The configuration of `project` that `consumer` would be built against. */
function bestFit(
  project: LoadedProject,
  consumer: DefinedConfiguration,
  request: ProjectRequest,
): DefinedConfiguration | undefined {
  const narrow = (
    candidates: readonly DefinedConfiguration[],
    test: (candidate: DefinedConfiguration) => boolean,
  ): readonly DefinedConfiguration[] => (candidates.some(test) ? candidates.filter(test) : candidates);
  const { configurationName, distinctions } = consumer.variant;
  const named = narrow(project.configurations, ({ variant }) => variant.configurationName === configurationName);
  const wanted = parseFramework(request.targetFramework ?? consumer.targetFramework);
  const nearest = nearestFramework(wanted, named, (candidate) => parseFramework(candidate.targetFramework));
  const fitting = narrow(named, (candidate) => candidate.targetFramework === nearest?.targetFramework);
  return narrow(fitting, ({ variant }) => variant.distinctions.join() === distinctions.join())[0];
}
