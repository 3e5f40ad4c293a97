import type { Node, StylePreference } from "../../src/api.ts";

/** The keyword of each type in `System` that has one. */
export const KEYWORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Boolean: "bool",
    Byte: "byte",
    SByte: "sbyte",
    Char: "char",
    Decimal: "decimal",
    Double: "double",
    Single: "float",
    Int16: "short",
    UInt16: "ushort",
    Int32: "int",
    UInt32: "uint",
    Int64: "long",
    UInt64: "ulong",
    IntPtr: "nint",
    UIntPtr: "nuint",
    Object: "object",
    String: "string",
  }),
);

export const IN_DECLARATIONS = "dotnet_style_predefined_type_for_locals_parameters_members";
export const IN_MEMBER_ACCESS = "dotnet_style_predefined_type_for_member_access";

export function preferenceAt(type: Node, isInCref: boolean, value: "true" | "false"): StylePreference {
  const isAccessed = isInCref || type.parent?.kind === "SimpleMemberAccessExpression";
  return { setting: isAccessed ? IN_MEMBER_ACCESS : IN_DECLARATIONS, value };
}

/** The nodes in the file's `cref` attributes, ahead of any parameters. `hint` spares most files the reading of their comments. */
export function nodesInCrefs({ tree }: Node, hint: RegExp): Node[] {
  const crefs = hint.test(tree.text) ? tree.docComments().flatMap((comment) => comment.crefs) : [];
  return crefs
    .flatMap(({ qualifier, name }) => qualifier ?? name ?? [])
    .flatMap((type) => [type, ...type.descendants()]);
}

export function crefWith(words: Iterable<string>): RegExp {
  return new RegExp(`cref\\s*=\\s*["'][^"']*\\b(?:${[...words].join("|")})\\b`);
}
