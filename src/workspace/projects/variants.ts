import { basename, dirname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { cached, memoized, once } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import { descendantsNamed } from "../files/xml.ts";
import { parseFramework } from "../frameworks.ts";
import { LIMITS } from "../limits.ts";
import { type Assumptions, Evaluation, type Placed } from "../msbuild/evaluation.ts";
import type { Document, Imports } from "../msbuild/imports.ts";
import { responseFileProperties } from "../msbuild/response-files.ts";
import { isKnown, UNKNOWN } from "../msbuild/strings.ts";
import { type Build, readBuild } from "./build.ts";
import type { FileSets } from "./file-set.ts";
import { type PackageSpec, type Restorer, readPackageSpec } from "./restore.ts";
import { LOOSE_PROJECT } from "./stand-ins.ts";
import { type Globals, type Invocation, switchedInvocations } from "./switched-builds.ts";

/** One way to build a project. */
export interface Variant {
  readonly build: Build;
  /** Such as `Debug`. */
  readonly configurationName: string;
  /** What tells it from the usual one of its framework and name, such as `x64` or `Linux`. */
  readonly distinctions: readonly string[];
}

/** What the variants of all projects share. */
export interface VariantContext {
  readonly imports: Imports;
  readonly restorer: Restorer;
  /** For a project that names no target framework. */
  fallbackFramework(): string;
  /** The repository's MSBuild files that set a property, by its name in lower case. */
  filesSetting(key: string): readonly string[];
}

interface Outcome<Result> {
  readonly result: Result;
  readonly distinctions: readonly string[];
}

const OPERATING_SYSTEMS = ["Windows", "Linux", "OSX"] as const;
const USUAL: Assumptions = { operatingSystem: "Windows", whenInDoubt: true };

/** The ways in which one project is built. */
export class Variants {
  private readonly evaluations = new Map<string, Evaluation>();

  private readonly fromResponseFiles = once((): Globals => {
    const { path } = this.project;
    return basename(path) === LOOSE_PROJECT ? {} : responseFileProperties(dirname(path), this.context.imports.disk);
  });

  private readonly specsIn = memoized((configuration: string) => {
    const globals = { ...this.fromResponseFiles(), configuration };
    // These are not shared: which project asks first must have no bearing on the switches that are found.
    const outer = this.evaluate(globals, USUAL);
    const inner = frameworksOf(outer)
      .filter(isKnown)
      .map((name) => (name === "" ? outer : this.evaluate(withFramework(globals, name), USUAL)));
    const specs = inner.map(readPackageSpec);
    return { specs, isInvariant: [outer, ...inner].every(({ grounds }) => !grounds.dependsOn.has("configuration")) };
  });

  constructor(
    readonly project: Document,
    private readonly context: VariantContext,
  ) {}

  /** What a restore reads from the project in a configuration, for each framework. */
  packageSpecs(configuration: string): readonly PackageSpec[] {
    const debug = this.specsIn("Debug");
    return debug.isInvariant ? debug.specs : this.specsIn(configuration).specs;
  }

  /** The evaluation that a build with no options starts with. */
  plain(): Evaluation {
    return this.evaluation(this.fromResponseFiles(), USUAL);
  }

  /** Every distinct variant, on any operating system. */
  all(fileSets: FileSets): Variant[] {
    const base = this.fromResponseFiles();
    const flavours = this.outcomes(base, flavoursOf).flatMap((outcome) => outcome.result);
    const distinct = [...new Map(flavours.map((flavour) => [JSON.stringify(flavour), flavour])).values()];
    const starts = distinct.slice(0, LIMITS.configurationsPerProject + 1);
    const usual = starts.flatMap((flavour) =>
      this.withFrameworks({ ...base, ...flavour }, flavour.platform ? [flavour.platform] : []),
    );
    const switched = switchedInvocations(usual.slice(0, LIMITS.configurationsPerProject), {
      ...this.context,
      fileSets,
      fromResponseFiles: base,
      evaluate: (globals) => this.evaluation(globals, USUAL),
      withFrameworks: (globals, traits) =>
        frameworksOf(this.evaluation(globals, USUAL))
          .filter((name) => name === "" || parseFramework(name).identifier.startsWith(".NET"))
          .map((name) => ({ flavour: globals, globals: withFramework(globals, name), traits, isFrameworkKnown: true })),
    });
    const variants = new Map<string, Variant>();
    for (const [count, invocation] of [...usual, ...switched].entries()) {
      if (count >= LIMITS.configurationsPerProject) {
        this.note(
          `it has more configurations than the limit of ${LIMITS.configurationsPerProject}. The rest are left out.`,
        );
        break;
      }
      for (const variant of this.variantsOf(invocation))
        cached(variants, variant.configurationName + JSON.stringify(variant.build), () => variant);
    }
    this.evaluations.clear();
    return [...variants.values()];
  }

  private variantsOf({ globals, traits, isFrameworkKnown }: Invocation): Variant[] {
    const { configuration: configurationName = "" } = globals;
    const read = (evaluation: Evaluation): Build =>
      readBuild(this.context.restorer.restore(evaluation, configurationName), isFrameworkKnown);
    return this.outcomes(globals, read).flatMap(({ result: build, distinctions }) => {
      this.noteUnknowns(build);
      const variant = { build, configurationName, distinctions: [...traits, ...distinctions] };
      const others = build.alternatives.map(({ property, options }) => ({
        build: { ...build, ...options },
        configurationName,
        distinctions: [...variant.distinctions, `if its unknown ${property} is ${Object.values(options)}`],
      }));
      return [variant, ...others];
    });
  }

  private noteUnknowns({ alternatives, guessed, targetFramework }: Build): void {
    if (guessed.includes("TargetFramework")) {
      this.note(`its target framework cannot be worked out, so ${targetFramework} is assumed.`);
      return;
    }
    const names = [...new Set([...alternatives.map(({ property }) => property), ...guessed])];
    if (names.length > 0)
      this.note(`its ${names.join(" and ")} cannot be worked out, so edits must hold for any value.`);
  }

  private withFrameworks(flavour: Globals, traits: readonly string[]): Invocation[] {
    const frameworks = new Set(this.outcomes(flavour, frameworksOf).flatMap((outcome) => outcome.result));
    return [...(frameworks.size > 0 ? frameworks : [UNKNOWN])].map((name) => ({
      flavour,
      globals: withFramework(flavour, isKnown(name) ? name : this.context.fallbackFramework()),
      traits,
      isFrameworkKnown: isKnown(name),
    }));
  }

  /** What `read` gives under each set of assumptions that it turns out to depend on. Equal results are given once. */
  private outcomes<Result>(globals: Globals, read: (evaluation: Evaluation) => Result): Outcome<Result>[] {
    const outcomes: Outcome<Result>[] = [];
    const addIfNew = (evaluation: Evaluation, distinctions: readonly string[]): void => {
      const result = read(evaluation);
      if (!outcomes.some((outcome) => isDeepStrictEqual(outcome.result, result)))
        outcomes.push({ result, distinctions });
    };
    for (const operatingSystem of OPERATING_SYSTEMS) {
      const distinctions = outcomes.length === 0 ? [] : [operatingSystem];
      const usual = this.evaluation(globals, { operatingSystem, whenInDoubt: true });
      addIfNew(usual, distinctions);
      const opposite =
        usual.grounds.doubts.length > 0 ? [this.evaluation(globals, { operatingSystem, whenInDoubt: false })] : [];
      const count = outcomes.length;
      for (const other of opposite) addIfNew(other, [...distinctions, "otherwise"]);
      const doubts = [usual, ...opposite].flatMap(({ grounds }) => grounds.doubts);
      const mixed = mixedAssumptions(doubts, operatingSystem).map((assumptions) =>
        this.evaluation(globals, assumptions),
      );
      for (const other of mixed) addIfNew(other, [...distinctions, "otherwise"]);
      for (const { file, element, origin } of outcomes.length > count ? doubts : []) {
        const subject = origin === "toolset" ? "a setting of the SDK" : `the condition at line ${element.line}`;
        this.context.imports.notes.about(file, `${subject} cannot be worked out, so edits must hold either way.`);
      }
      if (![usual, ...opposite, ...mixed].some(({ grounds }) => grounds.dependsOn.has("os"))) break;
    }
    return outcomes;
  }

  private evaluation(globals: Globals, assumptions: Assumptions): Evaluation {
    return cached(this.evaluations, JSON.stringify([globals, assumptions]), () => this.evaluate(globals, assumptions));
  }

  private evaluate(globals: Globals, assumptions: Assumptions): Evaluation {
    return new Evaluation(this.project, new Map(Object.entries(globals)), assumptions, this.context.imports);
  }

  private note(sentence: string): void {
    this.context.imports.notes.about(this.project.path, sentence);
  }
}

/** Where the repository has several doubtful conditions: each of them alone true, and alone false. */
function mixedAssumptions(doubts: readonly Placed[], operatingSystem: Assumptions["operatingSystem"]): Assumptions[] {
  const own = doubts.flatMap(({ origin, element }) => (origin === "repository" && element.attributes.Condition) || []);
  const conditions = [...new Set(own)].slice(0, LIMITS.doubtsTriedAlone);
  if (conditions.length < 2) return [];
  return conditions.flatMap((except) => [true, false].map((whenInDoubt) => ({ operatingSystem, whenInDoubt, except })));
}

function withFramework(globals: Globals, targetframework: string): Globals {
  return targetframework === "" ? globals : { ...globals, targetframework };
}

/** The pairs of configuration and platform, as global properties. The default platform is left for the project to set. */
function flavoursOf(evaluation: Evaluation): Globals[] {
  const listed = (name: string): string[] => splitList(evaluation.property(name)).filter(isKnown);
  const pairs = descendantsNamed(evaluation.project.root, "PropertyGroup").flatMap(({ attributes }) => {
    const [, configuration, platform] =
      /\$\(Configuration\)\|\$\(Platform\)'\s*==\s*'([^|']+)\|([^|']+)'/i.exec(attributes.Condition ?? "") ?? [];
    return configuration === undefined || platform === undefined ? [] : [{ configuration, platform }];
  });
  const names = new Set(["Debug", "Release", ...listed("Configurations"), ...listed("Configuration")]);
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
  return splitList(single || evaluation.property("TargetFrameworks"));
}
