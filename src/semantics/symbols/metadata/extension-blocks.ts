// A C# 14 `extension` block is stored in three places within its static class:
//   - a nested grouping type, `<G>$hash`, holds the members of all blocks whose receivers are equal to the runtime;
//   - a marker type nested in that, `<M>$hash`, has one block's type parameters and, as the parameter of its only
//     method, its receiver. Each member names its marker in an attribute. The marker is the block's symbol;
//   - static methods of the class itself implement the members.
import { BadImageError } from "../../../metadata/assembly.ts";
import type { Definitions, Entry } from "../../../metadata/definitions.ts";
import type { TypeSignature } from "../../../metadata/signatures.ts";
import type { Token } from "../../../metadata/tokens.ts";
import type { ParameterSymbol } from "../symbols.ts";
import { argumentsOf, Known, nullableContextOf } from "./attributes.ts";
import { readParameters } from "./imported-parameter.ts";
import type { ImportedType } from "./imported-type.ts";

const GROUPING_PREFIX = "<G>$";
const MARKER_PREFIX = "<M>$";
const MARKER_METHOD = "<Extension>$";

export function isExtensionGrouping(name: string): boolean {
  return name.startsWith(GROUPING_PREFIX);
}

export function isExtensionMarker(type: Entry, enclosingName: string): boolean {
  return type.name.startsWith(MARKER_PREFIX) && isExtensionGrouping(enclosingName);
}

export function extensionMarkersOf(definitions: Definitions, staticClass: Token): Entry[] {
  return groupingsOf(definitions, staticClass).flatMap((grouping) => markersOf(definitions, grouping));
}

export function belongsToBlock(definitions: Definitions, member: Token, markerName: string): boolean {
  return argumentsOf(definitions.attributesOf(member), Known.extensionMarker)?.[0] === markerName;
}

export function receiverOf(block: ImportedType): ParameterSymbol | undefined {
  const { definitions } = block.scope.importer;
  const method = markerMethodOf(definitions, block.metadataToken);
  const nullableContext = nullableContextOf(definitions.attributesOf(method), block.scope.nullableContext);
  const { parameters } = definitions.methodSignature(method);
  return readParameters(block, { ...block.scope, nullableContext }, method, parameters)[0];
}

/** Such a method is marked as an extension method, for older compilers, but must not compete with the block's own. */
export function implementsBlockMember(definitions: Definitions, staticClass: Token, method: Entry): boolean {
  return groupingsOf(definitions, staticClass).some((grouping) => {
    const [marker] = markersOf(definitions, grouping);
    if (!marker) return false;
    const receiver = definitions.methodSignature(markerMethodOf(definitions, marker.token)).parameters;
    const blockArity = definitions.genericParametersOf(grouping.token).length;
    const arity = definitions.genericParametersOf(method.token).length;
    const shape = shapeOf(definitions.methodSignature(method.token).parameters, 0);
    return definitions
      .methodsOf(grouping.token)
      .filter(({ name }) => name === method.name)
      .filter(({ token }) => blockArity + definitions.genericParametersOf(token).length === arity)
      .some(
        ({ token }) => shapeOf([...receiver, ...definitions.methodSignature(token).parameters], blockArity) === shape,
      );
  });
}

function groupingsOf(definitions: Definitions, staticClass: Token): Entry[] {
  return definitions.nestedTypesOf(staticClass).filter(({ name }) => isExtensionGrouping(name));
}

function markersOf(definitions: Definitions, grouping: Entry): Entry[] {
  return definitions.nestedTypesOf(grouping.token).filter((type) => isExtensionMarker(type, grouping.name));
}

function markerMethodOf(definitions: Definitions, marker: Token): Token {
  const method = definitions.methodsOf(marker).find(({ name }) => name === MARKER_METHOD);
  if (!method) throw new BadImageError("an extension block has no receiver");
  return method.token;
}

/** Text that is equal for equal parameter types, once a block's type parameters go before those of its method. */
function shapeOf(parameters: readonly TypeSignature[], blockArity: number): string {
  return JSON.stringify(parameters, (_key, part: TypeSignature) => {
    if (part.kind === "type-parameter") return part.index;
    return part.kind === "method-parameter" ? blockArity + part.index : part;
  });
}
