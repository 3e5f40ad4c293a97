import { typeParametersOf } from "../symbols/overriding.ts";
import { qualify } from "../symbols/qualified-names.ts";
import type { CodeSymbol, MemberSymbol, TypeSymbol } from "../symbols/symbols.ts";
import { allTypeParameters, type Type } from "../symbols/types.ts";
import { findAttribute } from "../symbols/well-known.ts";

const PREFIXES = { method: "M", field: "F", property: "P", event: "E" } as const;

/** The id string of §D.4.2, such as `M:System.String.Concat(System.String,System.String)`. Variables have none. */
export function documentationIdOf(symbol: CodeSymbol): string | undefined {
  switch (symbol.kind) {
    case "namespace":
      return `N:${symbol.fullName}`;
    case "type":
      return `T:${definitionName(symbol)}`;
    case "type-parameter":
    case "parameter":
    case "local":
      return undefined;
    default:
      return symbol.kind === "method" && symbol.methodKind === "local" ? undefined : memberId(symbol);
  }
}

function definitionName(type: TypeSymbol): string {
  return type.fullName.replaceAll("+", ".");
}

function memberId(member: MemberSymbol): string {
  const arity = typeParametersOf(member).length;
  const parameters = member.parameters.map(({ type, refKind }) => typeId(type) + (refKind === "none" ? "" : "@"));
  const name = member.name.replace("this[]", () => indexerName(member)).replaceAll(".", "#");
  return [
    `${PREFIXES[member.kind]}:${definitionName(member.containingType)}.${name}`,
    arity > 0 ? `\`\`${arity}` : "",
    parameters.length > 0 ? `(${parameters.join(",")})` : "",
    /op_(Implicit|(Checked)?Explicit)$/.test(member.name) ? `~${typeId(member.type)}` : "",
  ].join("");
}

function indexerName(indexer: MemberSymbol): string {
  const given =
    findAttribute(indexer.attributes, "System.Runtime.CompilerServices.IndexerNameAttribute") ??
    findAttribute(indexer.containingType.attributes, "System.Reflection.DefaultMemberAttribute");
  return String(given?.arguments[0] ?? "Item");
}

function typeId(type: Type): string {
  switch (type.kind) {
    case "named":
      return constructedName(type.definition, type.typeArguments);
    case "array":
      return `${typeId(type.element)}[${type.rank === 1 ? "" : Array(type.rank).fill("0:").join(",")}]`;
    case "pointer":
      return `${typeId(type.element)}*`;
    case "parameter": {
      const { owner, ordinal } = type.definition;
      return owner.kind === "method" ? `\`\`${ordinal}` : `\`${allTypeParameters(owner).indexOf(type.definition)}`;
    }
    case "dynamic":
      return "System.Object";
    default:
      return type.kind === "unknown" ? "?" : "";
  }
}

function constructedName(definition: TypeSymbol, typeArguments: readonly Type[]): string {
  const split = typeArguments.length - definition.typeParameters.length;
  const { containingType, namespace, name } = definition;
  const outer = containingType ? constructedName(containingType, typeArguments.slice(0, split)) : namespace;
  const own = typeArguments.slice(split).map(typeId);
  return qualify(outer, name) + (own.length > 0 ? `{${own.join(",")}}` : "");
}
