import { cached } from "../../util/caches.ts";
import { NONE } from "../../util/collections.ts";
import {
  type CompilationAspect,
  type DeclarationQueries,
  type ModelAspect,
  type NamespaceAspect,
  Query,
  type QueryContext,
  type Split,
  type TypeAspect,
} from "./dependency-set.ts";

// A subject says by simple names what a query is about: `Box` for a type, `Box.size` for the members of
// a name, `Box.*` for all members, `Box.[]` for its attributes, and `.Open` for the extension members of a name.

export const EVERYTHING = "<everything>";
/** What the referenced projects let this one see. */
export const INTERNALS = "<internals>";
/** The file's own syntax outside the code that is analysed. */
export const WHOLE_TREE = "<whole tree>";

/** Whatever the file's `using` directives bring in. */
export const ALL_IMPORTS = "<all imports>";

export function subjectOfModel(aspect: ModelAspect, name: string): string | undefined {
  if (aspect === "tree") return WHOLE_TREE;
  if (aspect === "setting" || name === "") return undefined;
  if (name === "*") return ALL_IMPORTS;
  return aspect === "importedExtensions" ? `.${name}` : name;
}

export function subjectOfType(aspect: TypeAspect, type: { readonly name: string }, name: string): string {
  if (aspect === "members" || aspect === "nestedTypes") return `${type.name}.${name}`;
  if (aspect === "attributes") return `${type.name}.[]`;
  if (aspect === "internals") return INTERNALS;
  return aspect === "memberNames" ? `${type.name}.*` : type.name;
}

export function subjectOfNamespace(aspect: NamespaceAspect, outer: string, name: string): string {
  if (aspect === "namespace") return `<namespace ${outer}.${name}>`;
  return aspect === "extensionClasses" ? `.${name}` : name;
}

export function subjectOfCompilation(aspect: CompilationAspect, name: string): string | undefined {
  if (aspect === "definition") return name.slice(name.lastIndexOf(".") + 1).replace(/`\d+$/, "");
  return aspect === "everything" ? EVERYTHING : undefined;
}

class SubjectQuery extends Query {
  constructor(private readonly about: string | undefined) {
    super();
  }

  override addSubjects(subjects: Set<string>): void {
    if (this.about !== undefined) subjects.add(this.about);
  }

  protected compare(): readonly Split[] {
    return NONE;
  }
}

/** A context that compares nothing, for an analysis of which only the subjects are wanted. */
export function subjectContext(): QueryContext {
  const queries = new Map<string | undefined, Query>();
  const about = (subject: string | undefined): Query => cached(queries, subject, () => new SubjectQuery(subject));
  const declarations: DeclarationQueries = {
    ofType: (aspect, type, name) => about(subjectOfType(aspect, type, name)),
    ofNamespace: (aspect, { fullName }, name) => about(subjectOfNamespace(aspect, fullName, name)),
    ofCompilation: (aspect, name) => about(subjectOfCompilation(aspect, name)),
  };
  return { declarations, ofModel: (aspect, name) => about(subjectOfModel(aspect, name)) };
}
