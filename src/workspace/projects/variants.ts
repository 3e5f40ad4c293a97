import { descendantsNamed } from "../files/xml.ts";
import { LIMITS } from "../limits.ts";
import { type Assumptions, Evaluation } from "../msbuild/evaluation.ts";
import type { Document, Imports } from "../msbuild/imports.ts";
import { isKnown, splitList } from "../msbuild/strings.ts";
import { type Build, readBuild } from "./build.ts";

/** One way to build a project. */
export interface Variant {
  readonly build: Build;
  /** Such as `Debug`. */
  readonly configurationName: string;
  /** What tells it from the usual one of its framework and name, such as `x64` or `Linux`. */
  readonly distinctions: readonly string[];
}

interface Outcome<Result> {
  readonly result: Result;
  readonly distinctions: readonly string[];
}

type Globals = Readonly<Record<string, string>>;

const OPERATING_SYSTEMS = ["Windows", "Linux", "OSX"] as const;

/** Every distinct way in which a project is built, on any operating system. */
export function variantsOf(project: Document, imports: Imports, fallbackFramework: () => string): Variant[] {
  const evaluate = <Result>(globals: Globals, read: (evaluation: Evaluation) => Result): Outcome<Result>[] =>
    underEachAssumption(project, globals, imports, read);
  const flavours = evaluate({}, flavoursOf).flatMap((outcome) => outcome.result);
  const variants = new Map<string, Variant>();
  for (const globals of new Map(flavours.map((flavour) => [JSON.stringify(flavour), flavour])).values()) {
    const { configuration: configurationName = "", platform } = globals;
    const frameworks = new Set(evaluate(globals, frameworksOf).flatMap((outcome) => outcome.result));
    if (frameworks.size === 0) {
      frameworks.add(fallbackFramework());
      imports.notes.about(
        project.path,
        `its target framework cannot be worked out, so ${fallbackFramework()} is assumed.`,
      );
    }
    for (const targetframework of frameworks) {
      if (variants.size >= LIMITS.configurationsPerProject) {
        imports.notes.about(
          project.path,
          `it has more configurations than the limit of ${LIMITS.configurationsPerProject}. The rest are left out.`,
        );
        return [...variants.values()];
      }
      for (const { result: build, distinctions } of evaluate(
        targetframework === "" ? globals : { ...globals, targetframework },
        readBuild,
      )) {
        const key = configurationName + JSON.stringify(build);
        if (!variants.has(key))
          variants.set(key, {
            build,
            configurationName,
            distinctions: [...(platform ? [platform] : []), ...distinctions],
          });
      }
    }
  }
  return [...variants.values()];
}

/** What `read` gives under each set of assumptions that it turns out to depend on. Equal results are given once. */
function underEachAssumption<Result>(
  project: Document,
  globals: Globals,
  imports: Imports,
  read: (evaluation: Evaluation) => Result,
): Outcome<Result>[] {
  const outcomes = new Map<string, Outcome<Result>>();
  const attempt = (
    assumptions: Assumptions,
    distinctions: readonly string[],
  ): { evaluation: Evaluation; isNew: boolean } => {
    const evaluation = new Evaluation(project, new Map(Object.entries(globals)), assumptions, imports);
    const result = read(evaluation);
    const key = JSON.stringify(result);
    const isNew = !outcomes.has(key);
    if (isNew) outcomes.set(key, { result, distinctions });
    return { evaluation, isNew };
  };
  for (const operatingSystem of OPERATING_SYSTEMS) {
    const distinctions = outcomes.size === 0 ? [] : [operatingSystem];
    const { evaluation } = attempt({ operatingSystem, whenInDoubt: true }, distinctions);
    const other =
      evaluation.doubts.length > 0
        ? attempt({ operatingSystem, whenInDoubt: false }, [...distinctions, "otherwise"])
        : undefined;
    for (const { file, element } of other?.isNew ? evaluation.doubts : []) {
      imports.notes.about(
        file,
        `the condition at line ${element.line} cannot be worked out, so edits must hold either way.`,
      );
    }
    if (!evaluation.askedForOperatingSystem && !other?.evaluation.askedForOperatingSystem) break;
  }
  return [...outcomes.values()];
}

/** The pairs of configuration and platform, as global properties. The default platform is left for the project to set. */
function flavoursOf(evaluation: Evaluation): Globals[] {
  const listed = (name: string): string[] => splitList(evaluation.property(name)).filter(isKnown);
  const pairs = descendantsNamed(evaluation.project.root, "PropertyGroup").flatMap(({ attributes }) => {
    const [, configuration, platform] =
      /\$\(Configuration\)\|\$\(Platform\)'\s*==\s*'([^|']+)\|([^|']+)'/i.exec(attributes.Condition ?? "") ?? [];
    return configuration === undefined || platform === undefined ? [] : [{ configuration, platform }];
  });
  const names = new Set(["Debug", "Release", ...listed("Configurations")]);
  const usual = evaluation.property("Platform");
  const all = [...names].flatMap((configuration) =>
    [usual, ...listed("Platforms")].map((platform) => ({ configuration, platform })),
  );
  return [...all, ...pairs].map(
    ({ configuration, platform }): Globals => (platform === usual ? { configuration } : { configuration, platform }),
  );
}

/** The frameworks to pass in, one at a time. An empty name stands for the single one that the project sets itself. */
function frameworksOf(evaluation: Evaluation): string[] {
  const single = evaluation.property("TargetFramework");
  if (!evaluation.isTrue("UsingMicrosoftNETSdk") || (single !== "" && isKnown(single))) return [""];
  return splitList(evaluation.property("TargetFrameworks")).filter(isKnown);
}
