import { dirname } from "node:path";
import { cached, memoized } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import { resolveWritten } from "../files/paths.ts";
import type { XmlElement } from "../files/xml.ts";
import { LIMITS } from "../limits.ts";
import { type ConditionScope, evaluateCondition } from "./condition.ts";
import { expand } from "./expand.ts";
import type { Scope } from "./functions.ts";
import type { Document, Imported, Imports } from "./imports.ts";
import { RESERVED } from "./reserved.ts";
import { TOOLSET } from "./sdks.ts";
import { escapeValue, UNKNOWN, unescapeValue } from "./strings.ts";

/** What a build depends on that the files do not say. */
export interface Assumptions {
  readonly operatingSystem: "Windows" | "Linux" | "OSX";
  /** What a condition that cannot be worked out is taken for. */
  readonly whenInDoubt: boolean;
}

/** An element at its place in the order of evaluation. */
export interface Placed {
  readonly element: XmlElement;
  readonly file: string;
  readonly order: number;
  /** It sees the properties that are set before this point in the order. */
  readonly position: number;
  /** The group around it, whose condition must hold too. */
  readonly group?: Placed;
  holds?: boolean;
  value?: string;
}

type ItemExpander = (text: string, place: Placed) => string;

/** What differs between the builds of one project. */
const VARYING: ReadonlySet<string> = new Set(["configuration", "platform", "targetframework", "os"]);

/** The same names come up in every evaluation. */
const lowerCase = memoized((name: string): string => name.toLowerCase());

/** Items see the last value of every property. */
const END = Number.POSITIVE_INFINITY;

/** Conditions on these look for files from the folder of their own file; all others from the project's. */
const RELATIVE_TO_FILE: ReadonlySet<string> = new Set(["Import", "ImportGroup", "PropertyGroup"]);

/**
 * A project with its imports, under one set of global properties. Imports are followed at once, but a property is
 * worked out only when it is asked for. So what has no bearing on the compiler costs nothing and raises no doubt.
 */
export class Evaluation {
  /** Imports and SDKs that could not be read. */
  readonly missing = new Set<string>();
  /** The elements with a condition that could not be worked out. */
  readonly doubts: Placed[] = [];
  /** Which of `VARYING` the answers so far depend on. */
  readonly dependsOn = new Set<string>();
  /** Item elements by their type in lower case, in order. */
  readonly itemElements = new Map<string, Placed[]>();
  readonly folder: string;

  private readonly assignments = new Map<string, Placed[]>();
  private readonly entered = new Set<XmlElement>();
  private placedSoFar = 0;
  private nesting = 0;

  /** `globals` have their names in lower case. */
  constructor(
    readonly project: Document,
    private readonly globals: ReadonlyMap<string, string>,
    readonly assumptions: Assumptions,
    readonly imports: Imports,
  ) {
    this.folder = dirname(project.path);
    this.enter([project], 0);
  }

  /** The property's last value, unescaped. */
  property(name: string): string {
    return unescapeValue(this.valueAt(name, END, this.project.path)).trim();
  }

  isTrue(name: string): boolean {
    return this.property(name).toLowerCase() === "true";
  }

  /** The text with its properties replaced as they are at that place, still escaped. */
  expand(text: string, { file, position }: Placed): string {
    if (!text.includes("$(")) return text;
    const scope: Scope = {
      disk: this.imports.disk,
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

  private ownConditionHolds(placed: Placed, expandItems: ItemExpander = String): boolean {
    const condition = placed.element.attributes.Condition;
    if (condition === undefined) return true;
    const folder = RELATIVE_TO_FILE.has(placed.element.name) ? dirname(placed.file) : this.folder;
    const scope: ConditionScope = {
      valueOf: (operand) => unescapeValue(expandItems(this.expand(operand, placed), placed)),
      exists: (path) => path.includes(TOOLSET) || this.imports.disk.find(resolveWritten(folder, path)) !== undefined,
    };
    const truth = this.imports.notes.withinLimits(placed.file, () => evaluateCondition(condition, scope));
    if (truth === undefined) this.doubts.push(placed);
    return truth ?? this.assumptions.whenInDoubt;
  }

  private readonly operatingSystem = (): string => {
    this.dependsOn.add("os");
    return this.assumptions.operatingSystem;
  };

  private valueAt(name: string, position: number, file: string): string {
    const key = lowerCase(name);
    if (VARYING.has(key)) this.dependsOn.add(key);
    const global = this.globals.get(key);
    if (global !== undefined) return global;
    if (this.nesting >= LIMITS.nesting) {
      this.imports.notes.about(file, `properties depend on one another over the limit of ${LIMITS.nesting} deep.`);
      return UNKNOWN;
    }
    this.nesting++;
    const last = this.assignments.get(key)?.findLast((placed) => placed.order < position && this.holds(placed));
    if (last) last.value ??= this.expand(last.element.text.trim(), last);
    this.nesting--;
    const { project, imports, operatingSystem } = this;
    return (
      last?.value ?? escapeValue(RESERVED.get(key)?.({ project: project.path, file, imports, operatingSystem }) ?? "")
    );
  }

  private enter(imported: Imported, depth: number): void {
    for (const document of imported) {
      if (typeof document === "string") this.missing.add(document);
      else if (depth > LIMITS.importDepth) {
        this.imports.notes.about(
          document.path,
          `left out, since imports nest over the limit of ${LIMITS.importDepth} deep.`,
        );
        this.missing.add(this.imports.notes.shown(document.path));
      } else if (!this.entered.has(document.root)) {
        this.entered.add(document.root);
        const sdks = sdksOf(document.root);
        this.enterSdks(sdks, "Sdk.props", depth);
        this.visitChildren(document.root, document.path, depth);
        this.enterSdks(sdks, "Sdk.targets", depth);
      }
    }
  }

  private enterSdks(sdks: readonly string[], file: string, depth: number): void {
    for (const sdk of sdks) {
      const imported = this.imports.ofSdk(sdk, file, this.project.path);
      this.enter(imported, depth + 1);
      // Nearly every SDK that a project can be built on alone is built on the standard one.
      const isLacking = imported.some((document) => typeof document === "string");
      if (isLacking && sdks.length === 1) this.enterSdks(["Microsoft.NET.Sdk"], file, depth);
    }
  }

  private visitChildren(parent: XmlElement, file: string, depth: number): void {
    for (const element of parent.children) {
      const placed = this.place(element, file);
      if (element.name === "PropertyGroup") this.record(this.assignments, placed);
      else if (element.name === "ItemGroup") this.record(this.itemElements, this.place(element, file, undefined, END));
      else if (element.name === "ImportGroup" && this.holds(placed)) this.visitChildren(element, file, depth);
      else if (element.name === "Import" && this.holds(placed)) this.followImport(placed, depth);
      else if (element.name === "Choose") {
        const chosen = element.children.find((branch) => this.holds(this.place(branch, file)));
        if (chosen) this.visitChildren(chosen, file, depth);
      }
    }
  }

  private place(element: XmlElement, file: string, group?: Placed, position: number = this.placedSoFar): Placed {
    return { element, file, order: this.placedSoFar++, position, group, holds: undefined, value: undefined };
  }

  private record(byName: Map<string, Placed[]>, group: Placed): void {
    for (const element of group.element.children) {
      const placed = this.place(element, group.file, group, Math.max(this.placedSoFar, group.position));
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
      this.enter(imported, depth + 1);
    }
  }
}

function sdksOf(root: XmlElement): string[] {
  const elements = root.children.filter((child) => child.name === "Sdk");
  return [
    ...splitList(root.attributes.Sdk ?? ""),
    ...elements.map(({ attributes }) => withVersion(attributes.Name ?? "", attributes.Version)),
  ];
}

function withVersion(sdk: string, version: string | undefined): string {
  return version === undefined ? sdk : `${sdk}/${version}`;
}
