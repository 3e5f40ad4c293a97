import { hasSlot, type Node } from "../../syntax/index.ts";
import { cached, idOf } from "../../util/caches.ts";
import { NONE } from "../../util/collections.ts";
import { Binder } from "../binding/binder.ts";
import {
  type DeclarationQueries,
  DependencySet,
  type ImportAspect,
  type Query,
  type QueryContext,
  type Split,
  type TypeAspect,
} from "../dependencies/dependency-set.ts";
import { ancestryOf } from "../symbols/hierarchy.ts";
import type { SourceFile } from "../symbols/source/source-file.ts";
import type { SourceType, TypePart } from "../symbols/source/source-type.ts";
import { membersWrittenIn } from "../symbols/source/written-members.ts";
import { OF_TYPE } from "./answers.ts";
import { fingerprintOfSymbol } from "./fingerprints.ts";
import { declarationKeyOf } from "./parse-variants.ts";
import { UNIFORM } from "./subject.ts";

/** The aspects of a type in source whose answers come from binding some of its syntax. */
export type SignatureAspect = Exclude<TypeAspect, "nestedTypes" | "supertypes" | "internals">;

export interface FileQueries extends DeclarationQueries {
  ofImports(aspect: ImportAspect, source: SourceFile, name: string): Query;
}

/** Signatures can lead to each other in a long chain. Deeper than this, every compilation is asked. */
const MAX_DEPTH = 24;

/**
 * Finds what a signature depends on. The index binds signatures without recording, so they are bound once more here, in a
 * copy of their type. That spares binding them in every other compilation.
 */
export class SignatureRecorder {
  /** By the index's binder of the same file. */
  private readonly fileBinders = new Map<Binder, Binder>();
  private depth = 0;

  constructor(private readonly queries: FileQueries) {}

  /** What tells apart the compilations that have the same `syntaxKeyOf`, and yet may answer otherwise than this type's. */
  splitsOf(type: SourceType, aspect: SignatureAspect, name: string): readonly Split[] {
    if (this.depth >= MAX_DEPTH) return this.queries.ofCompilation("everything", "").splits;
    const binders = new Map<Binder, Binder>();
    const copy = type.boundBy((part) => cached(binders, type.binderOf(part), (index) => this.newBinder(index)));
    const dependencies = new DependencySet(this.contextFor(type, copy, aspect, name));
    dependencies.record(() => bindSignatures(copy, aspect, name));
    this.depth++;
    try {
      return dependencies.compare();
    } finally {
      this.depth--;
    }
  }

  /** The query does not depend on itself: the copy does all the work that answering it takes. */
  private contextFor(type: SourceType, copy: SourceType, own: SignatureAspect, ownName: string): QueryContext {
    const { queries } = this;
    const declarations: DeclarationQueries = {
      ofType(aspect, asked, name) {
        const isOwn = (asked === copy || asked === type) && aspect === own && name === ownName;
        return isOwn ? UNIFORM : queries.ofType(aspect, asked === copy ? type : asked, name);
      },
      ofNamespace: (aspect, namespace, name) => queries.ofNamespace(aspect, namespace, name),
      ofCompilation: (aspect, name) => queries.ofCompilation(aspect, name),
    };
    return { declarations, ofModel: () => queries.ofCompilation("everything", "") };
  }

  private newBinder(index: Binder): Binder {
    const { queries } = this;
    const { compilation, file, tree } = index;
    const fileBinder = cached(this.fileBinders, index, () => {
      const ofModel: QueryContext["ofModel"] = (aspect, name) =>
        aspect === "importedTypes" || aspect === "importedExtensions"
          ? queries.ofImports(aspect, file.source, name)
          : queries.ofCompilation("everything", "");
      return new Binder(compilation, file, tree, { queryContext: { declarations: queries, ofModel } });
    });
    return new Binder(compilation, file, tree, { fileBinder });
  }
}

function bindSignatures(type: SourceType, aspect: SignatureAspect, name: string): void {
  if (aspect === "ancestry") {
    // `ancestryOf` records one query and none of its work, so it is given the bases and not the type.
    for (const base of [type.baseType, ...type.interfaces]) if (base?.kind === "named") ancestryOf(base.definition);
    return;
  }
  for (const fact of OF_TYPE[aspect](type, name, type.assembly.compilation))
    if (typeof fact === "object") fingerprintOfSymbol(fact);
}

/** Equal for two types of one header that have the same syntax for an aspect, and the same declarations around it. */
export function syntaxKeyOf(type: SourceType, aspect: SignatureAspect, name: string): string {
  const { languageVersion, nullable } = type.assembly.compilation.input;
  let key = `${languageVersion} ${nullable} ${type.parts[0].node.kind}`;
  for (const part of type.parts)
    for (const node of syntaxOf(part, aspect, name))
      key += ` ${idOf(part.file.source)}:${declarationKeyOf(part.file, node)}`;
  return key;
}

function syntaxOf({ node }: TypePart, aspect: SignatureAspect, name: string): readonly Node[] {
  if (aspect === "memberNames") return [node];
  if (aspect === "attributes") return node.attributeLists;
  if (aspect !== "members") return hasSlot(node, "baseList") && node.baseList ? [node.baseList] : NONE;
  // The compiler makes members from the parameters of a class, a record or a delegate.
  const written = (membersWrittenIn(node).get(name) ?? NONE).map((member): Node => member.node);
  return hasSlot(node, "parameterList") && node.parameterList ? [...written, node.parameterList] : written;
}
