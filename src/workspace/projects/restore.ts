import { basename } from "node:path";
import { cached } from "../../util/caches.ts";
import { hasEnding, resolveWritten } from "../files/paths.ts";
import { element } from "../files/xml.ts";
import { nearestFramework, parseFramework } from "../frameworks.ts";
import type { Evaluation } from "../msbuild/evaluation.ts";
import type { Document, Imported, PackageImports } from "../msbuild/imports.ts";
import { Items } from "../msbuild/items.ts";
import { escapeValue, isKnown } from "../msbuild/strings.ts";
import type { RestoreInput } from "../references/dependency-graph.ts";
import type { PackageFinder } from "../references/package-finder.ts";
import type { Dependency } from "../references/package-reader.ts";
import { targetFrameworkOf } from "./build.ts";
import { centralVersionsOf, type PackageRequest, type ProjectRequest, packagesOf, projectsOf } from "./requests.ts";

/** What a restore reads from one project for one framework. */
export interface PackageSpec extends Pick<RestoreInput, "targetFramework" | "pins" | "isComplete"> {
  readonly packages: readonly PackageRequest[];
  readonly projects: readonly ProjectRequest[];
}

export interface Restored {
  /** With what the packages import. */
  readonly evaluation: Evaluation;
  readonly input: RestoreInput;
  /** The project's own. */
  readonly requests: readonly PackageRequest[];
}

/** `evaluation` is without the imports of packages, as a restore's is. */
export function readPackageSpec(evaluation: Evaluation): PackageSpec {
  const items = new Items(evaluation);
  return {
    targetFramework: targetFrameworkOf(evaluation),
    packages: packagesOf(items),
    projects: projectsOf(items, evaluation.folder),
    pins: evaluation.isTrue("CentralPackageTransitivePinningEnabled") ? centralVersionsOf(items) : [],
    isComplete: evaluation.missing.size === 0 && items.unreadable.length === 0,
  };
}

/** Does for an evaluation what a restore would, with the packages that are on the disk. */
export class Restorer {
  /** Equal inputs are one object. */
  private readonly inputs = new Map<string, RestoreInput>();

  /** `specsAt` gives one for each framework of a project, or undefined if there is no such project. */
  constructor(
    private readonly specsAt: (path: string, configurationName: string) => readonly PackageSpec[] | undefined,
    private readonly finder: PackageFinder,
  ) {}

  restore(evaluation: Evaluation, configurationName: string): Restored {
    const spec = readPackageSpec(evaluation);
    const isRestored = spec.packages.length > 0 || evaluation.property("RestoreProjectStyle") === "PackageReference";
    const written = evaluation.property("ProjectAssetsFile") || `${outputFolderOf(evaluation)}/project.assets.json`;
    const { inherited, isComplete } = this.inheritedBy(
      isRestored ? spec : { ...spec, projects: [] },
      configurationName,
    );
    const fresh: RestoreInput = {
      targetFramework: spec.targetFramework,
      assetsFile: isRestored ? evaluation.imports.disk.findFile(resolveWritten(evaluation.folder, written)) : undefined,
      direct: spec.packages.map(({ name, version, assets }) => ({ name, version, assets })),
      inherited,
      pins: spec.pins,
      isComplete,
    };
    const input = cached(this.inputs, JSON.stringify(fresh), () => fresh);
    const imports = this.importsOf(input, spec, evaluation);
    const isPlain = imports.props.length + imports.targets.length === 0;
    return { evaluation: isPlain ? evaluation : evaluation.withPackages(imports), input, requests: spec.packages };
  }

  private inheritedBy(root: PackageSpec, configurationName: string): Pick<RestoreInput, "inherited" | "isComplete"> {
    const reached = new Map<PackageSpec, number>();
    const queue = root.projects.map((request) => ({ request, assets: request.assets }));
    let { isComplete } = root;
    for (const { request, assets } of queue) {
      const specs = this.specsAt(request.path, configurationName) ?? [];
      const wanted = parseFramework(root.targetFramework);
      const spec = nearestFramework(wanted, specs, (one) => parseFramework(one.targetFramework)) ?? specs[0];
      isComplete &&= spec?.isComplete ?? false;
      const known = spec && reached.get(spec);
      if (!spec || known === ((known ?? 0) | assets)) continue;
      reached.set(spec, (known ?? 0) | assets);
      for (const next of spec.projects)
        if (next.flowing !== undefined) queue.push({ request: next, assets: assets & next.flowing });
    }
    const flowingFrom = ([{ packages }, assets]: [PackageSpec, number]): Dependency[] =>
      packages.flatMap(({ name, version, flowing }) =>
        flowing === undefined ? [] : { name, version, assets: assets & flowing },
      );
    return { inherited: [...reached].map(flowingFrom).filter(({ length }) => length > 0), isComplete };
  }

  private importsOf(input: RestoreInput, { packages }: PackageSpec, evaluation: Evaluation): PackageImports {
    const { imports, project } = evaluation;
    const unrestored = this.finder.unrestoredFilesOf(input);
    const listedByRestore = (ending: string): string[] =>
      [imports.disk.findFile(`${outputFolderOf(evaluation)}/${basename(project.path)}.nuget.g.${ending}`) ?? []].flat();
    const opened = (ending: string): Imported =>
      (unrestored?.imports.filter((path) => hasEnding(path, [ending])) ?? listedByRestore(ending)).map((path) =>
        imports.open(path),
      );
    const paths = unrestored ? pathProperties(packages, unrestored.folders, project) : [];
    return { props: [...paths, ...opened("props")], targets: opened("targets") };
  }
}

function outputFolderOf(evaluation: Evaluation): string {
  const written = evaluation.property("MSBuildProjectExtensionsPath");
  return resolveWritten(evaluation.folder, (isKnown(written) && written) || "obj");
}

/** The `PkgName` properties that GeneratePathProperty asks for. */
function pathProperties(
  packages: readonly PackageRequest[],
  folders: ReadonlyMap<string, string>,
  project: Document,
): Document[] {
  const properties = packages.flatMap(({ name, hasPathProperty }) => {
    const folder = hasPathProperty ? folders.get(name) : undefined;
    return folder === undefined ? [] : element(`Pkg${name.replaceAll(".", "_")}`, {}, escapeValue(folder));
  });
  const root = element("Project", {}, [element("PropertyGroup", {}, properties)]);
  return properties.length > 0 ? [{ path: project.path, root }] : [];
}
