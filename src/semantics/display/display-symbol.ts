import { displayPath, displayType, refPrefix, type TypeStyle } from "../symbols/display-type.ts";
import type { CodeSymbol, MemberSymbol, ParameterSymbol } from "../symbols/symbols.ts";
import { instanceType } from "../symbols/types.ts";

/** A symbol's full name and, for a member, its signature. */
export function displaySymbol(symbol: CodeSymbol, style: TypeStyle = {}): string {
  switch (symbol.kind) {
    case "namespace":
      return symbol.fullName;
    case "type":
      return displayPath(symbol, instanceType(symbol).typeArguments, style);
    case "type-parameter":
      return symbol.name;
    case "local":
      return `${displayType(symbol.type, style)} ${symbol.name}`;
    case "parameter":
      return displayParameter(symbol, style);
    default:
      return displayMember(symbol, style);
  }
}

function displayParameter({ isParams, refKind, type, name }: ParameterSymbol, style: TypeStyle): string {
  return `${isParams ? "params " : ""}${refPrefix(refKind)}${displayType(type, style)} ${name}`;
}

function displayMember(member: MemberSymbol, style: TypeStyle): string {
  const owner = displaySymbol(member.containingType, style);
  const parameters = member.parameters.map((parameter) => displayParameter(parameter, style)).join(", ");
  if (member.name === ".ctor") return `${owner}.${member.containingType.name}(${parameters})`;
  const result = refPrefix(member.refKind) + displayType(member.type, style);
  if (member.name === "this[]") return `${result} ${owner}.this[${parameters}]`;
  if (member.kind !== "method") return `${result} ${owner}.${member.name}`;
  const generics =
    member.typeParameters.length > 0 ? `<${member.typeParameters.map(({ name }) => name).join(", ")}>` : "";
  const name = member.methodKind === "local" ? member.name : `${owner}.${member.name}`;
  return `${result} ${name}${generics}(${member.isExtension ? "this " : ""}${parameters})`;
}
