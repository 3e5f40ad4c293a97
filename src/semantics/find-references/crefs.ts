import {
  type Cref,
  type CrefParameter,
  isName,
  type Node,
  type SimpleNameSyntax,
  type TypeSyntax,
} from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { lookUpInNamespaces } from "../binding/lookup/namespace-lookup.ts";
import { bindAliasQualifier, bindType, nameUse } from "../binding/lookup/type-syntax.ts";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../binding/overloads/operator-names.ts";
import { isPlainValueType } from "../symbols/hierarchy.ts";
import { typeParametersOf } from "../symbols/overriding.ts";
import type { CodeSymbol, MemberSymbol, ParameterSymbol, TypeParameterSymbol, TypeSymbol } from "../symbols/symbols.ts";
import { isIdentical } from "../symbols/type-identity.ts";
import { allTypeParameters, partsOf, type Type } from "../symbols/types.ts";
import { underlyingOf } from "../symbols/well-known.ts";
import { typesAround } from "./candidate-reasons.ts";

/**
 * What a `cref` refers to (§D.3): nothing where it is wrong or unknown, and several overloads where it picks none.
 * Accessibility does not count, inherited members are not found, and its type arguments name the type parameters.
 */
export function bindCref(binder: Binder, owner: Node, cref: Cref): readonly CodeSymbol[] {
  const { qualifier, name, parameters } = cref;
  const outer = qualifier && bindCrefName(binder, qualifier)[0];
  if (qualifier && !outer) return [];
  const found = (cref.receiver ? extensionBlocksOf(binder, outer, cref) : [outer]).flatMap((container) =>
    name ? namedBy(binder, container, name) : unnamedMembers(binder, owner, container, cref),
  );
  if (!parameters) {
    const plain = found.filter((symbol) => symbol.kind !== "method" || symbol.typeParameters.length === 0);
    return plain.length > 0 ? plain : found;
  }
  const members = found.flatMap((symbol) => {
    if (symbol.kind === "type") return symbol.members(".ctor");
    return "parameters" in symbol ? [symbol] : [];
  });
  return members.filter((member) => takes(binder, cref, member)).slice(0, 1);
}

/** What a cref's qualifier, or any part of that, refers to. Only types and namespaces count there. */
export function bindCrefName(binder: Binder, node: TypeSyntax): readonly CodeSymbol[] {
  if (node.kind === "QualifiedName") {
    const [outer] = bindCrefName(binder, node.left);
    return outer ? lookUpIn(binder, outer, node.right, "type") : [];
  }
  if (node.kind === "AliasQualifiedName") {
    const outer = bindAliasQualifier(binder, node.alias);
    return outer.kind === "namespace" ? lookUpIn(binder, outer.symbol, node.name, "type") : [];
  }
  if (isName(node)) return lookUpAround(binder, node, "type");
  const type = bindType(binder, node);
  return type.kind === "named" ? [type.definition] : [];
}

/** The names that a cref gives to type parameters. */
export function typeParameterNamesOf(cref: Cref): string[] {
  const namesIn = (part: Node | undefined): string[] =>
    (part?.descendants() ?? []).flatMap((node) =>
      node.kind === "TypeArgumentList" ? node.arguments.map(({ text }) => text) : [],
    );
  return [...namesIn(cref.qualifier), ...blockTypeParameterNamesOf(cref), ...namesIn(cref.name)];
}

/** Those in `E.extension{T}(T)`, for which the tree has no nodes. */
function blockTypeParameterNamesOf({ qualifier, receiver }: Cref): string[] {
  const heading = qualifier && receiver ? qualifier.tree.text.slice(qualifier.end, receiver.span.start) : "";
  return (heading.replace(/&[lg]t;/g, " ").match(/[\p{L}\p{N}_]+/gu) ?? []).slice(1);
}

/** The blocks of a class that have the cref's receiver. */
function extensionBlocksOf(binder: Binder, outer: CodeSymbol | undefined, cref: Cref): TypeSymbol[] {
  const names = blockTypeParameterNamesOf(cref);
  return (outer?.kind === "type" ? outer.extensionBlocks : []).filter(({ extensionParameter, typeParameters }) => {
    if (typeParameters.length !== names.length) return false;
    const declared = new Map(names.map((name, index) => [name, typeParameters[index]]));
    return isParameterWrittenAs(binder, cref.receiver, extensionParameter, declared);
  });
}

function namedBy(binder: Binder, outer: CodeSymbol | undefined, name: TypeSyntax): readonly CodeSymbol[] {
  if (name.kind !== "IdentifierName" && name.kind !== "GenericName") return bindCrefName(binder, name);
  if (!outer) return lookUpAround(binder, name, "value");
  const isConstructor = outer.kind === "type" && name.identifier.value === outer.name;
  return isConstructor ? outer.members(".ctor") : lookUpIn(binder, outer, name, "value");
}

/** An indexer or an operator. */
function unnamedMembers(binder: Binder, owner: Node, outer: CodeSymbol | undefined, cref: Cref): readonly CodeSymbol[] {
  const text = owner.tree.text.slice(cref.qualifier?.end ?? cref.span.start, cref.span.end);
  const sign = /operator\s*(?:checked\b)?\s*([^\s(]*)/
    .exec(text)?.[1]
    ?.replace(/&lt;|\{/g, "<")
    .replace(/&gt;|\}/g, ">")
    .replaceAll("&amp;", "&");
  const conversion = /\bimplicit\b/.test(text) ? "op_Implicit" : "op_Explicit";
  const operators =
    sign === undefined ? ["this[]"] : [BINARY_OPERATORS, UNARY_OPERATORS].map((table) => `op_${table[sign]}`);
  const types = outer ? [outer] : typesAround(binder, owner.children()[0] ?? owner);
  const { conversionType } = cref;
  return types
    .flatMap((type) =>
      (conversionType ? [conversion] : operators).flatMap((name) => (type.kind === "type" ? type.members(name) : [])),
    )
    .filter(
      (member) => !conversionType || isWrittenAs(binder, conversionType, member.type, declaredNames(cref, member)),
    );
}

type Usage = "type" | "value";

function lookUpAround(binder: Binder, node: SimpleNameSyntax, usage: Usage): readonly CodeSymbol[] {
  for (const type of typesAround(binder, node)) {
    const found = lookUpIn(binder, type, node, usage);
    if (found.length > 0) return found;
    // Inside a generic type, its bare name with parameters is its constructor.
    if (type.name === node.identifier.value && node.kind === "IdentifierName" && isFollowedByParameters(node))
      return [type];
  }
  const found = lookUpInNamespaces(binder, nameUse(binder, node, usage));
  if (found?.kind === "method-group") return found.members.map(({ symbol }) => symbol);
  if (found?.kind === "type") return found.type.kind === "named" ? [found.type.definition] : [];
  return (found?.kind === "namespace" || found?.kind === "value") && found.symbol ? [found.symbol] : [];
}

function isFollowedByParameters({ tree, end }: Node): boolean {
  return /^\s*\(/.test(tree.text.slice(end, end + 8));
}

function lookUpIn(binder: Binder, outer: CodeSymbol, node: SimpleNameSyntax, usage: Usage): readonly CodeSymbol[] {
  const name = node.identifier.value;
  const arity = node.kind === "GenericName" ? node.typeArgumentList.arguments.length : 0;
  const hasArity = ({ typeParameters }: TypeSymbol): boolean => typeParameters.length === arity;
  const { compilation } = binder;
  if (outer.kind === "namespace") {
    const types = compilation.typesNamed(outer, name).filter(hasArity).slice(0, 1);
    const inner = types.length === 0 && compilation.namespaceIn(outer, name);
    return inner ? [inner] : types;
  }
  if (outer.kind !== "type") return [];
  if (usage === "type") return outer.nestedTypes(name).filter(hasArity);
  const members = outer.members(name).filter((member) => arity === 0 || typeParametersOf(member).length === arity);
  return [
    ...outer.nestedTypes(name).filter(hasArity),
    ...members.sort((left, right) => typeParametersOf(left).length - typeParametersOf(right).length),
  ];
}

type DeclaredNames = ReadonlyMap<string, TypeParameterSymbol | undefined>;

/** The cref's names stand for the last type parameters in scope in the member. */
function declaredNames(cref: Cref, member: MemberSymbol): DeclaredNames {
  const names = typeParameterNamesOf(cref);
  const own = cref.name?.kind === "GenericName" ? typeParametersOf(member) : [];
  const all = [...allTypeParameters(member.containingType), ...own];
  return new Map(names.map((name, index) => [name, all[all.length - names.length + index]]));
}

function takes(binder: Binder, cref: Cref, member: MemberSymbol): boolean {
  const written: readonly CrefParameter[] = cref.parameters ?? [];
  const names = declaredNames(cref, member);
  return (
    written.length === member.parameters.length &&
    member.parameters.every((parameter, index) => isParameterWrittenAs(binder, written[index], parameter, names))
  );
}

function isParameterWrittenAs(
  binder: Binder,
  written: CrefParameter | undefined,
  parameter: ParameterSymbol | undefined,
  names: DeclaredNames,
): boolean {
  if (!written || !parameter || written.modifiers.length > 0 !== (parameter.refKind !== "none")) return false;
  return isWrittenAs(binder, written.type, parameter.type, names);
}

function isWrittenAs(binder: Binder, node: TypeSyntax, type: Type, names: DeclaredNames): boolean {
  const matches = (part: TypeSyntax, other: Type | undefined): boolean =>
    other !== undefined && isWrittenAs(binder, part, other, names);
  if (node.kind === "IdentifierName" && names.has(node.text)) {
    return type.kind === "parameter" && type.definition === names.get(node.text);
  }
  if (node.kind === "NullableType")
    return matches(node.elementType, underlyingOf(type) ?? type) && !isPlainValueType(type);
  if (node.kind === "ArrayType" && node.rankSpecifiers.length === 1) {
    const isAlike = type.kind === "array" && type.rank === Math.max(node.rankSpecifiers[0]?.sizes.length ?? 0, 1);
    return isAlike && matches(node.elementType, type.element);
  }
  const bound = bindType(binder, node);
  const last = node.kind === "QualifiedName" ? node.right : node;
  if (last.kind !== "GenericName" || bound.kind !== "named") return isIdentical(bound, type) !== false;
  const { arguments: written } = last.typeArgumentList;
  const actual = partsOf(type).slice(-written.length);
  return (
    type.kind === "named" &&
    type.definition === bound.definition &&
    written.every((one, index) => matches(one, actual[index]))
  );
}
