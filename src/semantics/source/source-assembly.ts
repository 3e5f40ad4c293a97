import { cached, lazy } from "../../text/caches.ts";
import { append } from "../../text/collections.ts";
import type { AssemblySymbol } from "../assembly-symbol.ts";
import type { Compilation } from "../compilation.ts";
import type { TypeSymbol } from "../symbols.ts";
import { NONE } from "../types.ts";
import { COMPILER_SERVICES, findAttribute } from "../well-known.ts";
import { attributesOf } from "./attributes.ts";
import { hasModifier } from "./modifiers.ts";
import { outlineOf } from "./outline.ts";
import { declareTypes, type SourceType, type TypePart } from "./source-type.ts";

/** The types that a project's source declares. */
export class SourceAssembly implements AssemblySymbol {
  readonly name: string;
  readonly path: string;
  readonly origin: AssemblySymbol["origin"];
  private readonly types = new Map<TypePart[], readonly SourceType[]>();
  private readonly staticClasses = new Map<string, readonly SourceType[]>();
  private parts: Map<string, Map<string, TypePart[]>> | undefined;
  private readonly friends = lazy(() => this.collectFriends(), new Set<string>());

  constructor(readonly compilation: Compilation) {
    ({ assemblyName: this.name, path: this.path, origin: this.origin } = compilation.input);
  }

  get namespaces(): readonly string[] {
    return [...this.index().keys()];
  }

  typesNamed(namespace: string, name: string): readonly SourceType[] {
    const parts = this.index().get(namespace)?.get(name);
    return parts ? cached(this.types, parts, () => declareTypes(parts, this, namespace, undefined)) : NONE;
  }

  /** Every top-level type. */
  allTypes(): SourceType[] {
    return [...this.index()].flatMap(([namespace, names]) =>
      [...names.keys()].flatMap((name) => this.typesNamed(namespace, name)),
    );
  }

  extensionClasses(namespace: string, memberName: string): readonly TypeSymbol[] {
    const classes = cached(this.staticClasses, namespace, () =>
      [...(this.index().get(namespace) ?? [])]
        .filter(([, parts]) => parts.some(({ node }) => hasModifier(node, "static")))
        .flatMap(([name]) => this.typesNamed(namespace, name)),
    );
    return classes.filter((type) => type.isStatic && type.table.mayHave(memberName));
  }

  grantsInternalsTo(assemblyName: string): boolean {
    return this.friends().has(assemblyName.toLowerCase());
  }

  private index(): Map<string, Map<string, TypePart[]>> {
    if (this.parts) return this.parts;
    const parts = new Map<string, Map<string, TypePart[]>>();
    const namesIn = (namespace: string): Map<string, TypePart[]> => cached(parts, namespace, () => new Map());
    for (const file of this.compilation.files) {
      const { namespaces, types } = outlineOf(file.tree);
      namespaces.forEach(namesIn);
      for (const { namespace, name, node } of types) append(namesIn(namespace), name, { file, node });
    }
    this.parts = parts;
    return parts;
  }

  private collectFriends(): Set<string> {
    const { internalsVisibleTo } = this.compilation.input;
    const attributed = this.compilation.files
      .filter(({ source }) => source.text.includes("InternalsVisibleTo"))
      .flatMap((file) => attributesOf(this.compilation.binderOf(file), outlineOf(file.tree).attributeLists))
      .filter((attribute) => findAttribute([attribute], `${COMPILER_SERVICES}.InternalsVisibleToAttribute`))
      .map((attribute) => String(attribute.arguments[0]));
    return new Set([...internalsVisibleTo, ...attributed].map((name) => name.replace(/,.*/s, "").trim().toLowerCase()));
  }
}
