import { BadImageError } from "./bad-image-error.ts";
import type { MetadataRoot } from "./metadata-root.ts";
import { decodeTypeSignature, type TypeSignature } from "./signatures.ts";
import { isTokenOf, rowOf, type Token, tokenOf } from "./tokens.ts";

export interface TypeName {
  /** Such as System.Collections.Generic.Dictionary`2+Enumerator. */
  readonly fullName: string;
  /** That of the outermost type. */
  readonly namespace: string;
  /** Its own part of the full name, with the arity. */
  readonly name: string;
  /** The type around it, or 0. */
  readonly enclosing: Token;
  /** The assembly that a reference points into; undefined for a type of this one. */
  readonly assemblyName: string | undefined;
}

/** A damaged image can nest a type in itself. */
const MAX_NESTING = 100;

/** List`1 as List. */
export function withoutArity(metadataName: string): string {
  return metadataName.includes("`") ? metadataName.replace(/`\d+$/, "") : metadataName;
}

/** What the tokens that stand for types refer to. */
export class TypeNames {
  private readonly names = new Map<Token, TypeName>();

  constructor(private readonly metadata: MetadataRoot) {}

  /** For a TypeSpec, the name of its generic type. */
  nameOf(token: Token, depth = 0): TypeName {
    let name = this.names.get(token);
    if (!name) {
      if (depth > MAX_NESTING) throw new BadImageError("a type is nested in itself");
      name = this.read(token, depth);
      this.names.set(token, name);
    }
    return name;
  }

  /** A base type, interface, constraint or event type, which tables give by token. */
  signatureOf(token: Token): TypeSignature {
    if (!isTokenOf("TypeSpec", token)) return { kind: "named", token, isValueType: false, typeArguments: [] };
    return decodeTypeSignature(this.metadata.table("TypeSpec").blob(rowOf(token), "signature"));
  }

  /** The type that declares a MethodDef or a MemberRef. */
  declaringTypeOf(method: Token): Token {
    if (isTokenOf("MemberRef", method)) return this.metadata.table("MemberRef").get(rowOf(method), "class");
    return tokenOf("TypeDef", this.metadata.table("TypeDef").ownerOf("methods", rowOf(method)));
  }

  private read(token: Token, depth: number): TypeName {
    const row = rowOf(token);
    if (isTokenOf("TypeDef", token)) {
      const [types, nesting] = [this.metadata.table("TypeDef"), this.metadata.table("NestedClass")];
      const [link] = nesting.rowsWhere("nested", row);
      const scope = link ? tokenOf("TypeDef", nesting.get(link, "enclosing")) : 0;
      return this.nameIn(scope, types.string(row, "namespace"), types.string(row, "name"), depth);
    }
    if (isTokenOf("TypeRef", token)) {
      const types = this.metadata.table("TypeRef");
      return this.nameIn(types.get(row, "scope"), types.string(row, "namespace"), types.string(row, "name"), depth);
    }
    const signature = isTokenOf("TypeSpec", token) ? this.signatureOf(token) : undefined;
    if (signature?.kind !== "named") throw new BadImageError("a reference to a type names none");
    return this.nameOf(signature.token, depth + 1);
  }

  private nameIn(scope: Token, namespace: string, name: string, depth: number): TypeName {
    if (isTokenOf("TypeDef", scope) || isTokenOf("TypeRef", scope)) {
      const outer = this.nameOf(scope, depth + 1);
      return { ...outer, fullName: `${outer.fullName}+${name}`, name, enclosing: scope };
    }
    const assemblyName = isTokenOf("AssemblyRef", scope)
      ? this.metadata.table("AssemblyRef").string(rowOf(scope), "name")
      : undefined;
    return { fullName: namespace ? `${namespace}.${name}` : name, namespace, name, enclosing: 0, assemblyName };
  }
}
