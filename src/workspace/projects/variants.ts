import { isDeepStrictEqual } from "node:util";
import { cached } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import { descendantsNamed } from "../files/xml.ts";
import { LIMITS } from "../limits.ts";
import { type Assumptions, Evaluation } from "../msbuild/evaluation.ts";
import type { Document, Imports } from "../msbuild/imports.ts";
import { isKnown } from "../msbuild/strings.ts";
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

/** The ways in which one project is built. */
export class Variants {
  private readonly evaluations = new Map<string, Evaluation>();

  constructor(
    readonly project: Document,
    private readonly imports: Imports,
  ) {}

  /** What `read` gives, if that is the same in every variant. One evaluation tells, so it is much cheaper than `all`. */
  invariant<Result>(read: (evaluation: Evaluation) => Result): Result | undefined {
    const evaluation = this.evaluation({}, { operatingSystem: "Windows", whenInDoubt: true });
    const result = read(evaluation);
    return evaluation.dependsOn.size === 0 && evaluation.doubts.length === 0 ? result : undefined;
  }

  /** Every distinct variant, on any operating system. */
  all(fallbackFramework: () => string): Variant[] {
    const flavours = this.outcomes({}, flavoursOf).flatMap((outcome) => outcome.result);
    const distinct = new Map(flavours.map((flavour) => [JSON.stringify(flavour), flavour]));
    const variants = new Map<string, Variant>();
    for (const [count, globals] of this.withFrameworks(distinct.values(), fallbackFramework).entries()) {
      if (count >= LIMITS.configurationsPerProject) {
        this.note(
          `it has more configurations than the limit of ${LIMITS.configurationsPerProject}. The rest are left out.`,
        );
        break;
      }
      const { configuration: configurationName = "", platform } = globals;
      for (const { result: build, distinctions } of this.outcomes(globals, readBuild)) {
        const variant = { build, configurationName, distinctions: [...(platform ? [platform] : []), ...distinctions] };
        cached(variants, configurationName + JSON.stringify(build), () => variant);
      }
    }
    this.evaluations.clear();
    return [...variants.values()];
  }

  private withFrameworks(flavours: Iterable<Globals>, fallbackFramework: () => string): Globals[] {
    return [...flavours].slice(0, LIMITS.configurationsPerProject + 1).flatMap((globals) => {
      const frameworks = new Set(this.outcomes(globals, frameworksOf).flatMap((outcome) => outcome.result));
      if (frameworks.size === 0) {
        frameworks.add(fallbackFramework());
        this.note(`its target framework cannot be worked out, so ${fallbackFramework()} is assumed.`);
      }
      return [...frameworks].map((targetframework) =>
        targetframework === "" ? globals : { ...globals, targetframework },
      );
    });
  }

  /** What `read` gives under each set of assumptions that it turns out to depend on. Equal results are given once. */
  private outcomes<Result>(globals: Globals, read: (evaluation: Evaluation) => Result): Outcome<Result>[] {
    const outcomes: Outcome<Result>[] = [];
    const addIfNew = (evaluation: Evaluation, distinctions: readonly string[]): boolean => {
      const result = read(evaluation);
      const isNew = !outcomes.some((outcome) => isDeepStrictEqual(outcome.result, result));
      if (isNew) outcomes.push({ result, distinctions });
      return isNew;
    };
    for (const operatingSystem of OPERATING_SYSTEMS) {
      const distinctions = outcomes.length === 0 ? [] : [operatingSystem];
      const usual = this.evaluation(globals, { operatingSystem, whenInDoubt: true });
      addIfNew(usual, distinctions);
      const other =
        usual.doubts.length > 0 ? this.evaluation(globals, { operatingSystem, whenInDoubt: false }) : undefined;
      for (const { file, element } of other && addIfNew(other, [...distinctions, "otherwise"]) ? usual.doubts : []) {
        this.imports.notes.about(
          file,
          `the condition at line ${element.line} cannot be worked out, so edits must hold either way.`,
        );
      }
      if (!usual.dependsOn.has("os") && !other?.dependsOn.has("os")) break;
    }
    return outcomes;
  }

  private evaluation(globals: Globals, assumptions: Assumptions): Evaluation {
    const evaluate = (): Evaluation =>
      new Evaluation(this.project, new Map(Object.entries(globals)), assumptions, this.imports);
    return cached(this.evaluations, JSON.stringify([globals, assumptions]), evaluate);
  }

  private note(sentence: string): void {
    this.imports.notes.about(this.project.path, sentence);
  }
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
