import { cached } from "../../util/caches.ts";
import { displayType } from "../symbols/display-type.ts";
import { skimmedNodeOf } from "../symbols/source/declaration.ts";
import { SourceType } from "../symbols/source/source-type.ts";
import type {
  AttributeUse,
  Constant,
  Declaration,
  MemberSymbol,
  ParameterSymbol,
  TypeParameterSymbol,
  TypeSymbol,
} from "../symbols/symbols.ts";
import { partsOf, type Type, type Unknown } from "../symbols/types.ts";

// A fingerprint holds all that a symbol offers without a further query, and no more of where it comes from than the
// binder cares about, so that one declaration has the same fingerprint in two compilations.

const fingerprints = new WeakMap<TypeSymbol | MemberSymbol, string>();
/** A header is a part of many fingerprints, so a number stands for it. */
const headers = new Map<string, string>();

export function fingerprintOfSymbol(symbol: TypeSymbol | MemberSymbol): string {
  let fingerprint = fingerprints.get(symbol);
  if (fingerprint === undefined) {
    fingerprint =
      symbol.kind === "type" ? cached(headers, ofHeader(symbol), () => `#${headers.size}`) : ofMember(symbol);
    fingerprints.set(symbol, fingerprint);
  }
  return fingerprint;
}

function each<Item>(items: readonly Item[], describe: (item: Item) => string): string {
  let text = "";
  for (const item of items) text += `${describe(item)},`;
  return text;
}

function ofHeader(type: TypeSymbol): string {
  const { containingType, typeParameters, extensionParameter } = type;
  return (
    `${ofBareHeader(type)} ${containingType && fingerprintOfSymbol(containingType)} ` +
    each(typeParameters, (parameter) => ofTypeParameter(parameter, ofTypeInHeader)) +
    (extensionParameter ? ofParameter(extensionParameter, ofTypeInHeader) : "")
  );
}

/** Without the types that a header mentions, which may lead back to it, as in `class Node<T> where T : Node<T>`. */
function ofBareHeader(type: TypeSymbol): string {
  const { fullName, typeKind, accessibility, isStatic, isAbstract, isSealed, isRefLike, enumUnderlyingType } = type;
  return (
    `${fullName} ${typeKind} ${accessibility} ${+isStatic}${+isAbstract}${+isSealed}${+isRefLike} ` +
    `${type instanceof SourceType && `${type.modifiers} ${type.isRecord} ${mainPathOf(type)}`} ` +
    `${enumUnderlyingType && displayType(enumUnderlyingType)} ${each(type.typeParameters, ({ variance }) => variance)}`
  );
}

/** Of a partial type's files, the one with the shortest name is the likeliest to be in every configuration. */
function mainPathOf({ parts }: SourceType): string {
  return parts.map(({ file }) => file.source.path).reduce((best, path) => (path.length < best.length ? path : best));
}

function ofMember(member: MemberSymbol): string {
  const { kind, name, accessibility, isStatic, isAbstract, isVirtual, isOverride, refKind, metadataToken } = member;
  return (
    `${kind} ${name} ${accessibility} ${+isStatic}${+isAbstract}${+isVirtual}${+isOverride} ${refKind} ` +
    `${metadataToken === 0} ` +
    fingerprintOfType(member.type) +
    each(member.parameters, (parameter) => ofParameter(parameter, fingerprintOfType)) +
    fingerprintOfAttributes(member.attributes) +
    each(member.declarations, ofDeclaration) +
    ofKind(member)
  );
}

function ofKind(member: MemberSymbol): string {
  switch (member.kind) {
    case "method":
      return member.isExtension + each(member.typeParameters, (one) => ofTypeParameter(one, fingerprintOfType));
    case "field":
      return `${member.isReadOnly} ${ofConstant(member.constant)}`;
    case "property":
      return `${member.canRead} ${member.canWrite}`;
    default:
      return "";
  }
}

/** A symbol leads to its syntax, which an `#if` inside it can change. A field has its type and modifiers further out. */
function ofDeclaration(declaration: Declaration): string {
  const node = skimmedNodeOf(declaration);
  const whole = (node.kind === "VariableDeclarator" && node.parent?.parent) || node;
  const mayVary = whole.tree.directives.length > 0 && whole.text.includes("#");
  return `${declaration.path}:${mayVary ? whole.tokens().map(({ start }) => start) : whole.start}`;
}

function ofParameter(
  { name, type, refKind, isParams, isOptional, attributes }: ParameterSymbol,
  ofType: (type: Type) => string,
): string {
  return `(${name} ${ofType(type)} ${refKind} ${+isParams}${+isOptional}${fingerprintOfAttributes(attributes)})`;
}

function ofTypeParameter({ name, constraints }: TypeParameterSymbol, ofType: (type: Type) => string): string {
  const { primary, hasConstructor, allowsRefStruct, types } = constraints;
  return `<${name} ${primary} ${+hasConstructor}${+allowsRefStruct} ${each(types, ofType)}>`;
}

export function fingerprintOfAttributes(attributes: readonly AttributeUse[]): string {
  return each(attributes, ofAttribute);
}

function ofAttribute(attribute: AttributeUse): string {
  return `[${attribute.name}(${each(attribute.arguments, ofConstant)})]`;
}

function ofConstant(constant: Constant | Unknown | undefined): string {
  return typeof constant === "object" && constant ? constant.reason : `${typeof constant} ${constant}`;
}

export const fingerprintOfType: (type: Type) => string = typeDescriber(fingerprintOfSymbol);
const ofTypeInHeader = typeDescriber(ofBareHeader);

function typeDescriber(ofDefinition: (definition: TypeSymbol) => string): (type: Type) => string {
  return function describe(type: Type): string {
    if (type.kind === "named") {
      const { definition, annotation, typeArguments, tupleNames, isNativeInteger } = type;
      const plain = ofDefinition(definition) + (isNativeInteger ? "native" : annotation);
      return typeArguments.length === 0 ? plain : `${plain}<${each(typeArguments, describe)}>${tupleNames}`;
    }
    const parts = `${"annotation" in type ? type.annotation : ""}<${each(partsOf(type), describe)}>`;
    if (type.kind === "unknown") return `${type.reason} ${type.spelling?.key} ${parts}`;
    return `${displayType(type)} ${type.kind === "parameter" ? type.definition.owner.name : ""} ${parts}`;
  };
}
