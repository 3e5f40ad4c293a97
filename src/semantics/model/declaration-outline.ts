import {
  hasSlot,
  isBaseFieldDeclaration,
  isBaseNamespaceDeclaration,
  isBaseTypeDeclaration,
  isMemberDeclaration,
  isSimpleName,
  type Node,
} from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import { cached } from "../../util/caches.ts";
import { coveringTrees } from "../../workspace/extras/covering-trees.ts";
import { isTooDeep } from "../../workspace/extras/project-symbols.ts";
import { importsNamespace } from "../binding/lookup/imports.ts";
import { friendNameOf } from "../symbols/assembly-symbol.ts";
import { hasModifier } from "../symbols/source/modifiers.ts";
import { declaresType, namespaceAround } from "../symbols/source/outline.ts";
import type { SourceFile } from "../symbols/source/source-file.ts";
import { nameDeclaredBy } from "../symbols/source/written-members.ts";

/** A declaration as its syntax alone shows it. */
export interface OutlinedDeclaration {
  /** A name that another signature can mention: that of a type or a global alias, or `=` and that of a constant. */
  readonly name: string | undefined;
  /** The subjects of the queries that it is an answer to. */
  readonly subjects: readonly string[];
  /** The names in its signature, and that of the type around it. */
  readonly mentions: readonly string[];
  /** The indexes of the `#if` branches that have a part of its signature, or of the headings around it. */
  readonly branches: readonly number[];
}

/** What a file declares in all of its `#if` branches together. */
export interface DeclarationOutline {
  readonly declarations: OutlinedDeclaration[];
  readonly namespaces: { readonly name: string; readonly branches: readonly number[] }[];
  /** The types and namespaces, each with the branches of its heading. */
  readonly containers: (Span & { readonly branches: readonly number[] })[];
  /** The pieces of code that are bound on their own: members, headings, and all top-level statements as one. */
  readonly units: Span[];
  /** The top-level directives that import a namespace. Each matters only to the names that its namespace has. */
  readonly imports: readonly { readonly name: string; readonly branches: readonly number[] }[];
  /** The branches that matter to all the file's code: those with any other `using`, a `#nullable` or a `#pragma`. */
  readonly fileWide: readonly number[];
}

/** The subject that stands for every query, and the one for the assembly's attributes. */
export const EVERY_QUERY = "<every query>";
export const ASSEMBLY_ATTRIBUTES = "<assembly attributes>";

const outlines = new WeakMap<SourceFile, DeclarationOutline>();

export function declarationOutlineOf(file: SourceFile): DeclarationOutline {
  return cached(outlines, file, () => new Outliner(file).outline);
}

/** What the declarations around one pass on to it. */
interface Surroundings {
  readonly types: readonly string[];
  readonly mentions: readonly string[];
  readonly branches: readonly number[];
}

class Outliner {
  readonly outline: DeclarationOutline;
  /** By the name of each alias of the file, the names in what it stands for. */
  private readonly aliases = new Map<string, string[]>();

  constructor(private readonly file: SourceFile) {
    const { text, conditions } = file;
    const trees = isTooDeep(conditions) ? [] : coveringTrees(text, conditions);
    const directives = trees.flatMap((tree) => tree.nodesOfKind("UsingDirective", "ExternAliasDirective"));
    const switches = lastingSwitchesIn(file);
    const spans =
      conditions.irregularText === undefined
        ? [...directives.filter((node) => !isTopImport(node)), ...switches]
        : [{ start: 0, end: Infinity }];
    const fileWide = [...new Set(spans.flatMap((span) => this.branchesIn(span)))];
    const imports = [...new Map(directives.filter(isTopImport).map((node) => [node.start, node])).values()].map(
      (node) => ({
        name: namesIn(node).join("."),
        branches: this.branchesIn(node),
      }),
    );
    this.outline = { declarations: [], namespaces: [], containers: [], units: [], imports, fileWide };
    this.addFriends(
      trees.flatMap(({ root }) => root.attributeLists).filter(({ text }) => text.includes("InternalsVisibleTo")),
    );
    for (const node of directives) {
      if (node.kind === "UsingDirective" && node.alias)
        cached(this.aliases, node.alias.name.identifier.value, () => []).push(...namesIn(node.namespaceOrType));
    }
    // The names of a signature may be members of a type that `using static` brings in.
    const mentions = directives.flatMap((node) =>
      hasSlot(node, "staticKeyword") && node.staticKeyword ? namesIn(node) : [],
    );
    for (const { root } of trees) {
      this.visit(root, { types: [], mentions, branches: [] });
      const statements = root.members.filter(({ kind }) => kind === "GlobalStatement");
      const [first, last] = [statements[0], statements.at(-1)];
      if (first && last) this.outline.units.push({ start: first.start, end: last.end });
    }
  }

  private visit(container: Node, around: Surroundings): void {
    const { declarations, units } = this.outline;
    for (const node of container.children()) {
      if (isBaseNamespaceDeclaration(node) || isBaseTypeDeclaration(node)) this.addContainer(node, around);
      else if (node.kind === "GlobalStatement") {
        const branches = this.branchesIn(node);
        for (const name of namesDeclaredIn(node))
          declarations.push({ name: undefined, subjects: [name], mentions: [], branches });
      } else if (isMemberDeclaration(node)) {
        units.push({ start: this.startOf(node), end: node.end });
        this.addMember(node, around);
      } else if (node.kind === "UsingDirective" && node.globalKeyword) {
        const [name, subjects] = [node.alias?.name.identifier.value, [EVERY_QUERY]];
        declarations.push({ name, subjects, mentions: namesIn(node.namespaceOrType), branches: this.branchesIn(node) });
      }
    }
  }

  /** An `#if` and its `#else` often name one friend, with a public key and without. That is no difference. */
  private addFriends(lists: readonly Node[]): void {
    const { branches } = this.file.conditions;
    const grants = lists.map((node) => {
      const [, literal] = /^\[[^"]*\(\s*"([^"\\]*)"\s*\)\s*\]$/.exec(node.text) ?? [];
      return { node, friend: literal && friendNameOf(literal), around: this.branchesIn(node) };
    });
    for (const { node, friend, around } of grants) {
      const own = around.at(-1) ?? -1;
      const last = branches.findLastIndex(({ earlier }, index) => index === own || earlier.includes(own));
      const { earlier = [], test } = branches[last] ?? {};
      const isGrantedIn = (arm: number): boolean =>
        grants.some((other) => other.friend === friend && other.around.at(-1) === arm);
      const isInEveryArm = friend && test?.kind === "constant" && test.value && [...earlier, last].every(isGrantedIn);
      this.outline.declarations.push({
        name: undefined,
        subjects: [ASSEMBLY_ATTRIBUTES],
        mentions: namesInSignature(node, false),
        branches: isInEveryArm ? around.slice(0, -1) : around,
      });
    }
  }

  private addContainer(node: Node, around: Surroundings): void {
    const { declarations, namespaces, containers, units, fileWide } = this.outline;
    // An enum counts as one heading: a value depends on those before it, and no member is named without the enum.
    const parts = node.children().filter((child) => node.kind === "EnumDeclaration" || !isMemberDeclaration(child));
    const brace = node.childTokens().find(({ text }) => text === "{" || text === ";");
    const heading = {
      start: this.startOf(node),
      end: node.kind === "EnumDeclaration" ? node.end : (brace?.end ?? node.end),
    };
    const branches = [...new Set([...around.branches, ...this.branchesIn(heading)])];
    containers.push({ start: node.start, end: node.end, branches });
    units.push(heading);
    if (!declaresType(node)) {
      namespaces.push({ name: namespaceAround(node), branches: this.branchesIn(heading) });
      this.visit(node, { ...around, branches });
      return;
    }
    const name = node.identifier.value;
    const declare = (own: readonly Node[], as: Pick<OutlinedDeclaration, "name" | "subjects">): readonly string[] => {
      const names = own.flatMap((part) => namesInSignature(part, node.kind === "EnumDeclaration"));
      const mentions = this.throughAliases([...around.mentions, ...names]);
      declarations.push({ ...as, mentions, branches: own.length > 0 ? [...branches, ...fileWide] : branches });
      return mentions;
    };
    const isAttributes = ({ kind }: Node): boolean => kind === "AttributeList";
    declare(parts.filter(isAttributes), { name: undefined, subjects: [`${name}.[]`] });
    const subjects = [name, ...subjectsOf(around.types, name)];
    const mentions = declare(
      parts.filter((part) => !isAttributes(part)),
      { name: name || undefined, subjects },
    );
    // An `extension` block has no name by which its members could lead to it.
    const passed = name ? [...around.mentions, name] : mentions;
    this.visit(node, { types: [...around.types, name], mentions: passed, branches });
  }

  private addMember(node: Node, around: Surroundings): void {
    const isConstant = isBaseFieldDeclaration(node) && hasModifier(node, "const");
    const body = node.children().find(({ kind }) => kind === "Block" || kind === "ArrowExpressionClause");
    const signature = { start: this.startOf(node), end: body?.start ?? node.end };
    const branches = [...around.branches, ...this.outline.fileWide, ...this.branchesIn(signature)];
    const mentions = this.throughAliases([...around.mentions, ...namesInSignature(node, isConstant)]);
    const isExtension =
      around.types.at(-1) === "" || /[(\]\s]this\s/.test(this.file.text.slice(node.start, signature.end));
    const owners = isExtension ? [...around.types, ""] : around.types.slice(-1);
    for (const part of isBaseFieldDeclaration(node) ? node.declaration.variables : [node]) {
      const name = declaresType(part) ? part.identifier.value : nameDeclaredBy(part);
      if (name === undefined) continue;
      const subjects = [...(declaresType(node) ? [name] : []), ...owners.flatMap((owner) => subjectsOf([owner], name))];
      this.outline.declarations.push({
        name: isConstant ? `=${name}` : declaresType(node) ? name : undefined,
        subjects,
        mentions,
        branches,
      });
    }
  }

  private throughAliases(names: readonly string[]): string[] {
    const all = new Set(names);
    for (const name of all) for (const other of this.aliases.get(name) ?? []) all.add(other);
    return [...all];
  }

  /** Includes the inactive text before the node, unless that ends as a whole member does: it may be a modifier or an attribute. */
  private startOf(node: Node): number {
    if (this.file.conditions.branches.length === 0) return node.start;
    const lead = node.firstToken.leadingTrivia.find(
      ({ kind, start, end }) => kind === "DisabledTextTrivia" && !/[;}]\s*$/.test(this.file.text.slice(start, end)),
    );
    return lead?.start ?? node.start;
  }

  private branchesIn(span: Span): number[] {
    return branchesIn(this.file, span);
  }
}

/** The indexes of the `#if` branches that overlap a span. */
export function branchesIn({ conditions }: SourceFile, span: Span): number[] {
  const indexes: number[] = [];
  for (const [index, { start, end }] of conditions.branches.entries()) {
    if (start >= span.end) break;
    if (span.start < end) indexes.push(index);
  }
  return indexes;
}

/** The `#nullable` and `#pragma` lines, but for a warning that is disabled and restored with no other directive between. */
function lastingSwitchesIn({ text }: SourceFile): Span[] {
  const switches = text.matchAll(
    /#pragma warning disable( [\w, ]*?) *(?:\/\/.*)?$[^#]*#pragma warning restore\1 *(?:\/\/.*)?$|#\s*(nullable|pragma)/gm,
  );
  return [...switches].flatMap(({ index, 2: word }) => (word ? { start: index, end: index + 1 } : []));
}

function isTopImport(node: Node): boolean {
  return (
    node.kind === "UsingDirective" &&
    node.parent?.kind === "CompilationUnit" &&
    importsNamespace(node) &&
    !node.text.includes("::")
  );
}

function subjectsOf(types: readonly string[], name: string): string[] {
  const owner = types.at(-1);
  return owner === undefined ? [] : [`${owner}.${name}`, `${owner}.*`];
}

function namesIn(node: Node): string[] {
  return [node, ...node.descendants()].flatMap((part) => (isSimpleName(part) ? part.identifier.value : []));
}

function namesInSignature(node: Node, isConstant: boolean): string[] {
  if (node.kind === "Block" || node.kind === "ArrowExpressionClause") return [];
  if (node.kind === "EqualsValueClause" && !isConstant && node.parent?.kind !== "Parameter") return [];
  if (node.kind === "EqualsValueClause" || node.kind === "AttributeArgument")
    return namesIn(node).flatMap((name) => [name, `=${name}`]);
  const inner = node.children().flatMap((child) => namesInSignature(child, isConstant));
  if (node.kind === "Attribute") return [...inner, ...namesIn(node.name).map((name) => `${name}Attribute`)];
  return isSimpleName(node) ? [node.identifier.value, ...inner] : inner;
}

function namesDeclaredIn(statement: Node): string[] {
  return statement
    .descendants()
    .flatMap((node) => (!isSimpleName(node) && hasSlot(node, "identifier") ? (node.identifier?.value ?? []) : []));
}
