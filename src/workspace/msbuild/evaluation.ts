import { dirname } from "node:path";
import { cached, memoized } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import { resolveWritten } from "../files/paths.ts";
import type { XmlElement } from "../files/xml.ts";
import { LIMITS } from "../limits.ts";
import { type ConditionScope, evaluateCondition, toBoolean } from "./condition.ts";
import { DEFAULTS } from "./defaults.ts";
import { expand } from "./expand.ts";
import type { Scope } from "./functions.ts";
import { type Document, type Imported, type Imports, type PackageImports, sdksOf, withVersion } from "./imports.ts";
import { RESERVED } from "./reserved.ts";
import { TOOLSET } from "./sdks.ts";
import { escapeValue, isKnown, UNKNOWN, unescapeValue } from "./strings.ts";
import { beforeCompile } from "./targets.ts";

/** What a build depends on that the files do not say. */
export interface Assumptions {
  readonly operatingSystem: "Windows" | "Linux" | "OSX";
  /** What a condition that cannot be worked out is taken for. */
  readonly whenInDoubt: boolean;
  /** The text of one such condition that is taken for the opposite. */
  readonly except?: string;
}

/** The file that an element is in, and who wrote it. */
export interface Source {
  readonly file: string;
  readonly origin: "repository" | "package" | "toolset";
}

/** An element at its place in the order of evaluation. */
export interface Placed extends Source {
  readonly element: XmlElement;
  readonly order: number;
  /** It sees the properties that are set before this point in the order. */
  readonly position: number;
  /** The group or the target around it, whose condition must hold too. */
  readonly group?: Placed;
  holds?: boolean;
  value?: string;
}

/** What the answers of an evaluation have rested on so far. */
interface Grounds {
  /** The elements with a condition that could not be worked out. */
  readonly doubts: Placed[];
  /** The repository's own elements whose condition was looked at. */
  readonly tested: Placed[];
  /** Which of `VARYING` were read. */
  readonly dependsOn: Set<string>;
  /** The properties that no file sets and that were read, in lower case. */
  readonly unset: Set<string>;
}

type ItemExpander = (text: string, place: Placed) => string;

/** What differs between the builds of one project. */
const VARYING: ReadonlySet<string> = new Set(["configuration", "platform", "targetframework", "os"]);

/** The same names come up in every evaluation. */
const lowerCase = memoized((name: string): string => name.toLowerCase());

/** The end of evaluation. Items see the properties as they are here, and the contents of targets are placed after it. */
const END = 2 ** 29;

/** Conditions on these look for files from the folder of their own file; all others from the project's. */
const RELATIVE_TO_FILE: ReadonlySet<string> = new Set(["Import", "ImportGroup", "PropertyGroup"]);

export function isInTarget({ order }: Placed): boolean {
  return order >= END;
}

/**
 * A project with its imports, under one set of global properties. Imports are followed at once, but a property is
 * worked out only when it is asked for. So what has no bearing on the compiler costs nothing and raises no doubt.
 */
export class Evaluation {
  /** Imports and SDKs that could not be read. */
  readonly missing = new Set<string>();
  /** Item elements by their type in lower case, in order. */
  readonly itemElements = new Map<string, Placed[]>();
  /** The same for the children of `ItemDefinitionGroup`. */
  readonly itemDefinitions = new Map<string, Placed[]>();
  readonly folder: string;

  private readonly assignments = new Map<string, Placed[]>();
  /** The points at which the toolset has given the properties of a table in `DEFAULTS` their values. */
  private readonly defaults: Placed[] = [];
  private readonly targets = new Map<string, Placed>();
  private readonly entered = new Set<XmlElement>();
  /** The global properties that `TreatAsLocalProperty` lets files change. */
  private readonly local = new Set<string>();
  private lastUnreadImport = -1;
  private placedSoFar = 0;
  private nesting = 0;

  /** `globals` have their names in lower case. Without `packages`, this is the evaluation that a restore makes. */
  constructor(
    readonly project: Document,
    private readonly globals: ReadonlyMap<string, string>,
    readonly assumptions: Assumptions,
    readonly imports: Imports,
    private readonly packages?: PackageImports,
    readonly grounds: Grounds = { doubts: [], tested: [], dependsOn: new Set(), unset: new Set() },
  ) {
    this.folder = dirname(project.path);
    this.enter([project], "repository", 0);
    this.placedSoFar = END;
    for (const target of this.targets.values()) this.visitTarget(target);
  }

  /** The evaluation that a build makes. What it rests on counts for this one too. */
  withPackages(packages: PackageImports): Evaluation {
    return new Evaluation(this.project, this.globals, this.assumptions, this.imports, packages, this.grounds);
  }

  /** The property's value at the end of evaluation, unescaped and trimmed. */
  property(name: string): string {
    return unescapeValue(this.valueAt(name, END, this.project.path)).trim();
  }

  /** Its value once the targets before the compiler have run, still escaped. */
  valueForCompiler(name: string): string {
    return this.valueAt(name, this.placedSoFar, this.project.path);
  }

  /** As a condition would have it, for which blanks count. A value that is not known is a doubt. */
  isTrue(name: string): boolean {
    const value = this.valueAt(name, END, this.project.path);
    const assignment = isKnown(value) ? undefined : this.lastAssignment(lowerCase(name), END);
    return assignment ? this.assume(assignment) : toBoolean(unescapeValue(value)) === true;
  }

  /** Whether the property is global, or a file gives it a value. */
  isSet(name: string): boolean {
    return this.globals.has(lowerCase(name)) || this.lastAssignment(lowerCase(name), this.placedSoFar) !== undefined;
  }

  /** Whether an import that could not be read comes after all that sets the property. */
  mayBeSetUnseen(name: string): boolean {
    if (this.lastUnreadImport < 0 || this.globals.has(lowerCase(name))) return false;
    return (this.lastAssignment(lowerCase(name), this.placedSoFar)?.order ?? -1) < this.lastUnreadImport;
  }

  /** The elements that set the property, whether or not their conditions hold. */
  assignmentsOf(name: string): readonly Placed[] {
    return this.assignments.get(lowerCase(name)) ?? [];
  }

  /** The text with its properties replaced as they are at that place, still escaped. */
  expand(text: string, { file, position }: Placed): string {
    if (!text.includes("$(")) return text;
    const scope: Scope = {
      disk: this.imports.disk,
      root: this.imports.root,
      projectFolder: this.folder,
      fileFolder: dirname(file),
      property: (name) => this.valueAt(name, position, file),
      operatingSystem: this.operatingSystem,
    };
    return this.imports.notes.withinLimits(file, () => expand(text, scope)) ?? UNKNOWN;
  }

  /** Whether the conditions on the element and its group hold. `expandItems` replaces any `@(...)` in them. */
  holds(placed: Placed, expandItems?: ItemExpander): boolean {
    placed.holds ??=
      (!placed.group || this.holds(placed.group, expandItems)) && this.ownConditionHolds(placed, expandItems);
    return placed.holds;
  }

  private ownConditionHolds(placed: Placed, expandItems: ItemExpander = withoutItems): boolean {
    const condition = placed.element.attributes.Condition;
    if (condition === undefined) return true;
    if (placed.origin === "repository") this.grounds.tested.push(placed);
    const isRelativeToFile = RELATIVE_TO_FILE.has(placed.element.name) && !isInTarget(placed);
    const folder = isRelativeToFile ? dirname(placed.file) : this.folder;
    const scope: ConditionScope = {
      valueOf: (operand) => unescapeValue(expandItems(this.expand(operand, placed), placed)),
      exists: (path) => path.includes(TOOLSET) || this.imports.disk.find(resolveWritten(folder, path)) !== undefined,
    };
    return (
      this.imports.notes.withinLimits(placed.file, () => evaluateCondition(condition, scope)) ?? this.assume(placed)
    );
  }

  private assume(doubt: Placed): boolean {
    const { whenInDoubt, except } = this.assumptions;
    this.grounds.doubts.push(doubt);
    return except !== undefined && except === doubt.element.attributes.Condition ? !whenInDoubt : whenInDoubt;
  }

  private readonly operatingSystem = (): string => {
    this.grounds.dependsOn.add("os");
    return this.assumptions.operatingSystem;
  };

  private lastAssignment(key: string, position: number): Placed | undefined {
    return this.assignments.get(key)?.findLast((placed) => placed.order < position && this.holds(placed));
  }

  private valueAt(name: string, position: number, file: string): string {
    const key = lowerCase(name);
    if (VARYING.has(key)) this.grounds.dependsOn.add(key);
    const global = this.globals.get(key);
    if (global !== undefined && !this.local.has(key)) return global;
    if (this.nesting >= LIMITS.nesting) {
      this.imports.notes.about(file, `properties depend on one another over the limit of ${LIMITS.nesting} deep.`);
      return UNKNOWN;
    }
    this.nesting++;
    const last = this.lastAssignment(key, position);
    // Blanks are kept, unless there is nothing else.
    if (last) last.value ??= this.expand(last.element.text.trim() && last.element.text, last);
    let value = last?.value ?? global ?? this.initialValue(key, file);
    for (const point of this.defaults) {
      if (value !== "" || point.order >= position) break;
      const text = point.order > (last?.order ?? -1) ? DEFAULTS.get(point.element.text)?.get(key) : undefined;
      if (text !== undefined) value = this.expand(text, point);
    }
    this.nesting--;
    return value;
  }

  private initialValue(key: string, file: string): string {
    const { project, imports, operatingSystem } = this;
    const provide = RESERVED.get(key);
    if (!provide) this.grounds.unset.add(key);
    return provide ? escapeValue(provide({ project: project.path, file, imports, operatingSystem })) : "";
  }

  private enter(imported: Imported, importer: Source["origin"], depth: number): void {
    for (const document of imported) {
      if (typeof document === "string") this.missing.add(document);
      else if (depth > LIMITS.importDepth) {
        this.imports.notes.about(
          document.path,
          `left out, since imports nest over the limit of ${LIMITS.importDepth} deep.`,
        );
        this.missing.add(this.imports.notes.shown(document.path));
      } else if (!this.entered.has(document.root)) {
        const { root, path: file, origin = importer === "package" ? importer : "repository" } = document;
        this.entered.add(root);
        for (const name of splitList(root.attributes.TreatAsLocalProperty ?? "")) this.local.add(lowerCase(name));
        const sdks = sdksOf(root);
        this.enterSdks(sdks, "Sdk.props", depth);
        this.visitChildren(root, { file, origin }, depth);
        this.enterSdks(sdks, "Sdk.targets", depth);
      }
    }
  }

  private enterSdks(sdks: readonly string[], file: string, depth: number): void {
    for (const sdk of sdks) {
      const imported = this.imports.ofSdk(sdk, file, this.project.path);
      this.enter(imported, "package", depth + 1);
      // Nearly every SDK that a project can be built on alone is built on the standard one.
      const isLacking = imported.some((document) => typeof document === "string");
      if (isLacking && sdks.length === 1) this.enterSdks(["Microsoft.NET.Sdk"], file, depth);
    }
  }

  private visitChildren(parent: XmlElement, source: Source, depth: number): void {
    for (const element of parent.children) {
      const { name } = element;
      const placed = this.place(element, source, undefined, name.startsWith("Item") ? END : undefined);
      if (name === "PropertyGroup") this.record(this.assignments, placed);
      else if (name === "ItemGroup") this.record(this.itemElements, placed);
      else if (name === "ItemDefinitionGroup") this.record(this.itemDefinitions, placed);
      else if (name === "Target") this.targets.set(lowerCase(element.attributes.Name ?? ""), placed);
      else if (name === "ImportGroup" && this.holds(placed)) this.visitChildren(element, source, depth);
      else if (name === "Import" && this.holds(placed)) this.followImport(placed, depth);
      else if (name === "Choose") {
        const chosen = element.children.find((branch) => this.holds(this.place(branch, source)));
        if (chosen) this.visitChildren(chosen, source, depth);
      } else if (source.origin === "toolset") this.visitMarker(element, source, depth);
    }
  }

  /** For the two elements that only our descriptions of the toolset have. */
  private visitMarker(element: XmlElement, source: Source, depth: number): void {
    if (element.name === "Defaults") this.defaults.push(this.place(element, source, undefined, this.placedSoFar + 1));
    else if (element.name === "ImportPackages" && this.packages)
      this.enter(element.text === "props" ? this.packages.props : this.packages.targets, "package", depth + 1);
  }

  private visitTarget(written: Placed): void {
    const groups = written.origin === "package" ? beforeCompile.ofPackage : beforeCompile.ofRepository;
    const target = groups(written.element);
    if (!target) return;
    const around = this.place(target, written);
    for (const group of target.children)
      this.record(
        group.name === "ItemGroup" ? this.itemElements : this.assignments,
        this.place(group, written, around),
      );
  }

  private place(element: XmlElement, source: Source, group?: Placed, position: number = this.placedSoFar): Placed {
    const { file, origin } = source;
    return { element, file, origin, order: this.placedSoFar++, position, group, holds: undefined, value: undefined };
  }

  private record(byName: Map<string, Placed[]>, group: Placed): void {
    for (const element of group.element.children) {
      const placed = this.place(element, group, group, Math.max(this.placedSoFar, group.position));
      cached(byName, lowerCase(element.name), () => []).push(placed);
    }
  }

  private followImport(placed: Placed, depth: number): void {
    const { Project: paths = "", Sdk: sdk, Version: version } = placed.element.attributes;
    for (const path of splitList(this.expand(paths, placed)).map(unescapeValue)) {
      const imported =
        sdk === undefined
          ? this.imports.ofPath(path, placed.file, this.project.path)
          : this.imports.ofSdk(withVersion(sdk, version), path, this.project.path);
      const isUnread = sdk === undefined && imported.some((document) => typeof document === "string");
      if (isUnread && placed.origin !== "package") this.lastUnreadImport = this.placedSoFar;
      this.enter(imported, sdk === undefined ? placed.origin : "package", depth + 1);
    }
  }
}

/** For the conditions of properties, which can ask about items only in a target. */
function withoutItems(text: string, placed: Placed): string {
  return isInTarget(placed) && /[@%]\(/.test(text) ? UNKNOWN : text;
}
