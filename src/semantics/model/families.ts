import { hasSlot } from "../../syntax/index.ts";
import { cached } from "../../util/caches.ts";
import { append } from "../../util/collections.ts";
import type { Project } from "../../workspace/model.ts";
import { documentationIdOf } from "../display/documentation-id.ts";
import { symbolKey } from "../display/symbol-key.ts";
import { type Link, linksIn, simpleNameOf } from "../find-references/member-links.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import type { SourceType } from "../symbols/source/source-type.ts";
import type { CodeSymbol, MemberSymbol, TypeSymbol } from "../symbols/symbols.ts";
import type { Solution } from "./solution.ts";

/**
 * The members that must keep one name and one signature: overrides, interface members and their implementations, and
 * the versions of one member that `#if` chooses between. A partial member is one symbol with two declarations.
 */
export interface Family {
  /** Those in source, each once, starting with the one that was asked about. */
  readonly members: readonly MemberSymbol[];
  /** Those that an assembly declares, which cannot be changed. */
  readonly outside: readonly MemberSymbol[];
  /** Members that may be tied to one which is not known. `reason` is a clause. */
  readonly doubts: readonly { readonly member: MemberSymbol; readonly reason: string }[];
  /** For a symbol from any configuration of the same snapshot. */
  has(symbol: CodeSymbol): boolean;
}

/** The family of a member, in every C# project and configuration. */
export function familyOf(solution: Solution, member: MemberSymbol): Family {
  const graph = cached(
    cached(graphs, solution, () => new Map<string, LinkGraph>()),
    simpleNameOf(member),
    () => new LinkGraph(solution, simpleNameOf(member)),
  );
  const found = new Map([[symbolKey(member), member]]);
  const doubts = new Map<string, Family["doubts"][number]>();
  // A member that is found late may bring in a project that has more links to an earlier one.
  for (let count = 0; count < found.size; ) {
    count = found.size;
    for (const one of [...found.values()].filter(isInSource)) graph.addLinksAround(one);
    for (const [key, one] of found) {
      for (const other of isInSource(one) ? graph.neighboursOf(key) : []) {
        if (other.kind === "unknown") doubts.set(key, { member: one, reason: other.reason });
        else if (!found.has(symbolKey(other))) found.set(symbolKey(other), other);
      }
    }
  }
  const all = [...found.values()];
  const members = all.filter(isInSource);
  const keys = new Set(members.map(symbolKey));
  return {
    members,
    outside: all.filter((one) => !isInSource(one)),
    doubts: [...doubts.values()],
    has: (symbol) => keys.has(symbolKey(symbol)),
  };
}

/** A local function in top-level statements may have no type in source around it. */
function isInSource(member: MemberSymbol): boolean {
  return (
    member.containingType.assembly.origin === "source" || (member.kind === "method" && member.methodKind === "local")
  );
}

const graphs = new WeakMap<Solution, Map<string, LinkGraph>>();

/** The links between members of one name, read from only those types that could have one. */
class LinkGraph {
  private readonly neighbours = new Map<string, Link["target"][]>();
  private readonly seen = new Set<TypeSymbol | Project | string>();

  constructor(
    private readonly solution: Solution,
    private readonly name: string,
  ) {}

  neighboursOf(key: string): readonly Link["target"][] {
    return this.neighbours.get(key) ?? [];
  }

  addLinksAround(member: MemberSymbol): void {
    const isLocal = member.kind === "method" && member.methodKind === "local";
    if (isLocal || !this.isNew(symbolKey(member))) return;
    const { containingType } = member;
    const homes = new Set(containingType.declarations.flatMap(({ path }) => this.solution.workspace.projectsOf(path)));
    const versions = this.compilationsOf([...homes]).flatMap((one) =>
      versionsOf(containingType, one).filter(({ assembly }) => assembly === one.assembly),
    );
    for (const type of versions) this.addType(type);
    for (const counterpart of counterpartsOf(member, versions)) this.add({ member, target: counterpart });
    if (!isHeritable(member)) return;
    const projects = this.solution.workspace.projects.filter(
      (project) => project.language === "C#" && seesAny(project, homes) && this.isNew(project),
    );
    for (const { assembly } of this.compilationsOf(projects)) this.addDerivedTypes(assembly.allTypes());
  }

  private addDerivedTypes(types: readonly SourceType[]): void {
    for (const type of types) {
      if (mayLink(type, this.name)) this.addType(type);
      this.addDerivedTypes(type.allNestedTypes());
    }
  }

  private addType(type: TypeSymbol): void {
    if (this.isNew(type)) for (const link of linksIn(type, this.name)) this.add(link);
  }

  private add({ member, target }: Link): void {
    append(this.neighbours, symbolKey(member), target);
    if (target.kind !== "unknown") append(this.neighbours, symbolKey(target), member);
  }

  private compilationsOf(projects: readonly Project[]): Compilation[] {
    return projects.flatMap((project) => this.solution.compilationsOf(project));
  }

  private isNew(item: TypeSymbol | Project | string): boolean {
    return !this.seen.has(item) && Boolean(this.seen.add(item));
  }
}

const INHERITED_BY_ALL = ["Equals", "GetHashCode", "GetType", "ToString"];

/** By syntax alone. A type with one base links only its own members: it takes two to pair an inherited one with an interface. */
function mayLink({ parts, isRecord }: SourceType, name: string): boolean {
  const count = parts.reduce(
    (sum, { node }) => sum + (hasSlot(node, "baseList") ? (node.baseList?.types.length ?? 0) : 0),
    0,
  );
  if (count !== 1) return count > 1;
  const isWrittenSo = /^\w+$/.test(name) && !name.startsWith("op_") && !isRecord && !INHERITED_BY_ALL.includes(name);
  return !isWrittenSo || parts.some(({ node: { text } }) => text.includes(name) || /\\[uU]/.test(text));
}

/** Whether another type could override the member, implement it, or implement an interface with it. */
function isHeritable(member: MemberSymbol): boolean {
  const { containingType, name, kind, accessibility } = member;
  if (containingType.isSealed || containingType.isStatic || name.startsWith(".") || kind === "field") return false;
  return member.isAbstract || member.isVirtual || member.isOverride || accessibility === "public";
}

function seesAny(project: Project, others: ReadonlySet<Project>): boolean {
  return (
    others.has(project) ||
    project.configurations.some(({ references }) =>
      references.projects.some(({ configuration }) => others.has(configuration.project)),
    )
  );
}

/** The types of the same name that another compilation declares or refers to. */
export function versionsOf(type: TypeSymbol, compilation: Compilation): readonly TypeSymbol[] {
  const { containingType, namespace, name, fullName } = type;
  const namesakes: readonly TypeSymbol[] = containingType
    ? versionsOf(containingType, compilation).flatMap((outer) => outer.nestedTypes(name))
    : compilation.typesNamed(compilation.namespace(namespace), name);
  const alike = namesakes.filter((other) => other.fullName === fullName);
  // `file` types and `extension` blocks share their names, as may the types of two assemblies.
  const same = alike.filter((other) => symbolKey(other) === symbolKey(type));
  return alike.length > 1 && same.length > 0 ? same : alike;
}

/** What stands in the member's place in configurations that lack it: the same signature, or the same parameter names. */
function counterpartsOf(member: MemberSymbol, versions: readonly TypeSymbol[]): MemberSymbol[] {
  const key = symbolKey(member);
  const lists = versions.map((type) => type.members(member.name));
  const withIt = lists.filter((list) => list.some((one) => symbolKey(one) === key));
  const siblings = new Set(withIt.flat().map(symbolKey));
  const namesOf = ({ parameters }: MemberSymbol): string => parameters.map(({ name }) => name).join();
  return lists.flatMap((list) => {
    const others = list.filter((one) => !siblings.has(symbolKey(one)));
    const exact = others.filter((one) => documentationIdOf(one) === documentationIdOf(member));
    return exact.length > 0 ? exact : others.filter((one) => namesOf(one) === namesOf(member));
  });
}
