// The generator behind a `JsonSerializerContext` reads the types that `[JsonSerializable]` lists, and all that they hold.

import type { CodeSymbol, MemberSymbol } from "../../semantics/index.ts";
import { isRecordDeclaration } from "../../syntax/index.ts";
import { attributeNamesOf, attributeSites, perCodebase, typesIn } from "./attribute-sites.ts";
import { type CouplingFinder, isMember } from "./coupling.ts";
import { allMembersOf, reachableTypes } from "./reachable-types.ts";

const serializedTypesOf = perCodebase((codebase) => {
  const listed = attributeSites(codebase, "JsonSerializable").flatMap(typesIn);
  const derived = listed.length > 0 ? attributeSites(codebase, "JsonDerivedType") : [];
  return reachableTypes(listed, (type) => [
    ...(type.baseType ? [type.baseType] : []),
    ...allMembersOf(type)
      .filter(isSerialized)
      .map((member) => member.type),
    ...derived
      .filter(({ owners }) => owners.some((one) => one.kind === "type" && one.fullName === type.fullName))
      .flatMap(typesIn),
  ]);
});

/** An option of the context can include public fields, so they count. */
function isSerialized(member: MemberSymbol): boolean {
  const { kind, isStatic, accessibility, containingType, attributes, declarations } = member;
  if ((kind !== "property" && kind !== "field") || isStatic || containingType.typeKind === "enum") return false;
  const isIgnored =
    attributes.length > 0 && declarations.some(({ node }) => /\bJsonIgnore\s*(\(\s*\)\s*)?[\],]/.test(node.text));
  return !isIgnored && (accessibility === "public" || attributeNamesOf(member).includes("JsonInclude"));
}

export const jsonContexts: CouplingFinder = (codebase, symbol, aspect) => {
  const member = symbol.kind === "parameter" ? symbol.owner : symbol;
  const type = symbol.kind === "type" ? symbol : isMember(member) ? member.containingType : undefined;
  if (!type || !serializedTypesOf(codebase).has(type)) return [];
  const reason = aspect === "name" ? useOfName(symbol) : isCreator(symbol) && "a JSON context creates the type with it";
  return reason ? [{ reason }] : [];
};

function useOfName(symbol: CodeSymbol): string | undefined {
  if (symbol.kind === "type") return "a JSON context has a generated property that is named after the type";
  if (symbol.kind === "parameter") {
    // A record's parameter is renamed with its property, which decides.
    const isPositional = isRecordDeclaration(symbol.declarations[0]?.node.parent?.parent);
    return !isPositional && isCreator(symbol.owner)
      ? "a JSON context pairs the parameter with the property of its name"
      : undefined;
  }
  if (!isMember(symbol) || !isSerialized(symbol)) return undefined;
  const isNamed = symbol.declarations.some(({ node }) =>
    /\bJsonPropertyName\b/.test((node.kind === "VariableDeclarator" ? (node.parent?.parent ?? node) : node).text),
  );
  if (!isNamed) return "a JSON context reads and writes it under its name, as it has no [JsonPropertyName]";
  const isParameter =
    symbol.declarations[0]?.node.kind !== "Parameter" &&
    symbol.containingType
      .members(".ctor")
      .some(
        (one) => isCreator(one) && one.parameters.some(({ name }) => name.toLowerCase() === symbol.name.toLowerCase()),
      );
  return isParameter ? "a JSON context pairs it with the constructor's parameter of its name" : undefined;
}

/** The constructor with `[JsonConstructor]`, or else the public one without parameters, or else the only public one. */
function isCreator(symbol: CodeSymbol | undefined): boolean {
  if (!isMember(symbol) || symbol.name !== ".ctor") return false;
  const all = symbol.containingType.members(".ctor");
  const open = all.filter(({ accessibility }) => accessibility === "public");
  const chosen =
    all.find((one) => attributeNamesOf(one).includes("JsonConstructor")) ??
    open.find(({ parameters }) => parameters.length === 0) ??
    (open.length === 1 ? open[0] : undefined);
  return chosen === symbol;
}
