import { groupBy } from "../util/collections.ts";
import { TypeFlags } from "./flags.ts";
import type { MetadataRoot } from "./metadata-root.ts";
import { mapRows } from "./table.ts";
import { isTokenOf, rowOf, type Token, tokenOf } from "./tokens.ts";
import { withoutArity } from "./type-names.ts";

const PUBLIC = 1;
/** The first TypeDef holds the module's global members and is no type. */
const FIRST_TYPE = 2;

/** An assembly's top-level types. Their names are decoded a namespace at a time, as most are never looked into. */
export class TypeIndex {
  private readonly rowsByNamespace = new Map<string, readonly number[]>();
  private readonly rowsByName = new Map<string, ReadonlyMap<string, readonly number[]>>();
  private forwarders: Map<string, string> | undefined;

  constructor(private readonly metadata: MetadataRoot) {
    const types = metadata.table("TypeDef");
    const topLevel = mapRows({ ...types.allRows, start: FIRST_TYPE }, (row) => row).filter(
      (row) => (types.get(row, "flags") & TypeFlags.VisibilityMask) <= PUBLIC,
    );
    for (const [offset, rows] of groupBy(topLevel, (row) => types.get(row, "namespace"))) {
      const namespace = metadata.heaps.string(offset);
      this.rowsByNamespace.set(namespace, this.rowsByNamespace.get(namespace)?.concat(rows) ?? rows);
    }
  }

  get namespaces(): string[] {
    return [...this.rowsByNamespace.keys()];
  }

  typesIn(namespace: string): Token[] {
    return (this.rowsByNamespace.get(namespace) ?? []).map((row) => tokenOf("TypeDef", row));
  }

  /** Those of any arity. */
  typesNamed(namespace: string, name: string): Token[] {
    return (this.rowsIn(namespace)?.get(name) ?? []).map((row) => tokenOf("TypeDef", row));
  }

  /** Without their arity. */
  typeNamesIn(namespace: string): Iterable<string> {
    return this.rowsIn(namespace)?.keys() ?? [];
  }

  /** The name of the assembly that a type has moved to. */
  forwardedTo(namespace: string, metadataName: string): string | undefined {
    this.forwarders ??= this.readForwarders();
    return this.forwarders.get(`${namespace}.${metadataName}`);
  }

  private rowsIn(namespace: string): ReadonlyMap<string, readonly number[]> | undefined {
    const rows = this.rowsByNamespace.get(namespace);
    let byName = this.rowsByName.get(namespace);
    if (rows && !byName) {
      const types = this.metadata.table("TypeDef");
      byName = groupBy(rows, (row) => withoutArity(types.string(row, "name")));
      this.rowsByName.set(namespace, byName);
    }
    return byName;
  }

  private readForwarders(): Map<string, string> {
    const [exported, references] = [this.metadata.table("ExportedType"), this.metadata.table("AssemblyRef")];
    const forwarders = new Map<string, string>();
    for (let row = 1; row <= exported.rowCount; row++) {
      const target = exported.get(row, "implementation");
      if (!isTokenOf("AssemblyRef", target)) continue;
      const fullName = `${exported.string(row, "namespace")}.${exported.string(row, "name")}`;
      forwarders.set(fullName, references.string(rowOf(target), "name"));
    }
    return forwarders;
  }
}
