import { cached } from "../../text/caches.ts";
import { displayType } from "../display.ts";
import { SourceType } from "../source/source-type.ts";
import type {
  AttributeUse,
  Constant,
  MemberSymbol,
  ParameterSymbol,
  TypeParameterSymbol,
  TypeSymbol,
} from "../symbols.ts";
import { partsOf, type Type, type Unknown } from "../types.ts";

// A fingerprint holds all that a symbol offers without a further question, and no more of where it comes from than the
// binder cares about, so that one declaration has the same fingerprint in two compilations.

const fingerprints = new WeakMap<TypeSymbol | MemberSymbol, string>();

export function fingerprintOfSymbol(symbol: TypeSymbol | MemberSymbol): string {
  return cached(fingerprints, symbol, () => (symbol.kind === "type" ? ofHeader(symbol) : ofMember(symbol)));
}

function ofHeader(type: TypeSymbol): string {
  const { fullName, typeKind, accessibility, isStatic, isAbstract, isSealed, isRefLike, containingType } = type;
  // A header is not spelt out again inside itself, as it would be for `class Node<T> where T : Node<T>`.
  const plainly = (part: Type | undefined): string => (part ? displayType(part, { annotations: true }) : "");
  return [
    [fullName, typeKind, accessibility, isStatic, isAbstract, isSealed, isRefLike],
    type instanceof SourceType ? [type.has("partial"), mainPathOf(type)] : "",
    containingType && fingerprintOfSymbol(containingType),
    type.typeParameters.map((parameter) => ofTypeParameter(parameter, plainly)),
    plainly(type.enumUnderlyingType),
    type.extensionParameter && ofParameter(type.extensionParameter, plainly),
  ].join("|");
}

/** Of a partial type's files, the one with the shortest name is the likeliest to be in every configuration. */
function mainPathOf({ parts }: SourceType): string {
  return parts.map(({ file }) => file.source.path).reduce((best, path) => (path.length < best.length ? path : best));
}

function ofMember(member: MemberSymbol): string {
  const { kind, name, accessibility, isStatic, isAbstract, isVirtual, isOverride, refKind } = member;
  return [
    [kind, name, accessibility, isStatic, isAbstract, isVirtual, isOverride, refKind],
    fingerprintOfType(member.type),
    member.parameters.map((parameter) => ofParameter(parameter, fingerprintOfType)),
    fingerprintOfAttributes(member.attributes),
    member.declarations.map(({ path, node }) => `${path}:${node.start}`),
    kind === "method" && [
      member.isExtension,
      member.typeParameters.map((one) => ofTypeParameter(one, fingerprintOfType)),
    ],
    kind === "field" && [member.isReadOnly, ofConstant(member.constant)],
    kind === "property" && [member.canRead, member.canWrite],
  ].join("|");
}

function ofParameter(
  { name, type, refKind, isParams, isOptional, attributes }: ParameterSymbol,
  ofType: (type: Type) => string,
): string {
  return `(${[name, ofType(type), refKind, isParams, isOptional, fingerprintOfAttributes(attributes)]})`;
}

function ofTypeParameter({ name, variance, constraints }: TypeParameterSymbol, ofType: (type: Type) => string): string {
  const { primary, hasConstructor, allowsRefStruct, types } = constraints;
  return `<${[name, variance, primary, hasConstructor, allowsRefStruct, types.map(ofType)]}>`;
}

export function fingerprintOfAttributes(attributes: readonly AttributeUse[]): string {
  return attributes.map((attribute) => `[${attribute.name}(${attribute.arguments.map(ofConstant)})]`).join("");
}

function ofConstant(constant: Constant | Unknown | undefined): string {
  return typeof constant === "object" && constant ? constant.reason : `${typeof constant} ${constant}`;
}

export function fingerprintOfType(type: Type): string {
  const parts = `${"annotation" in type ? type.annotation : ""}<${partsOf(type).map(fingerprintOfType)}>`;
  if (type.kind === "named") return `${fingerprintOfSymbol(type.definition)} ${type.tupleNames} ${parts}`;
  if (type.kind === "unknown") return `${type.reason} ${type.spelling?.key} ${parts}`;
  return `${displayType(type)} ${type.kind === "parameter" ? type.definition.owner.name : ""} ${parts}`;
}
