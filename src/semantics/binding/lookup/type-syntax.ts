import {
  type AttributeSyntax,
  type FunctionPointerTypeSyntax,
  isBaseNamespaceDeclaration,
  isName,
  type NameSyntax,
  type SimpleNameSyntax,
  type TypeSyntax,
} from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { derivesFrom, isValueType } from "../../symbols/hierarchy.ts";
import { qualify } from "../../symbols/qualified-names.ts";
import { typeAround } from "../../symbols/source/declared-symbols.ts";
import { parameterRefKind } from "../../symbols/source/modifiers.ts";
import { SourceTypeParameter } from "../../symbols/source/source-type-parameter.ts";
import {
  arrayType,
  instanceType,
  invalid,
  type Type,
  type Unknown,
  unknown,
  withAnnotation,
} from "../../symbols/types.ts";
import { isKeyword } from "../../symbols/well-known.ts";
import { type Binder, memoized } from "../binder.ts";
import type { NamespaceName, TypeName } from "../bound.ts";
import { namespaceScopesAt } from "./imports.ts";
import { lookUpMember, type NameUse } from "./member-lookup.ts";
import { lookUpAlias, lookUpInNamespace } from "./namespace-lookup.ts";
import { plainAnnotationAt } from "./nullable-context.ts";
import { lookUpSimpleName } from "./simple-names.ts";

export type NamespaceOrType = TypeName | NamespaceName | Unknown;

/** The type argument in `typeof(List<>)`. */
const OMITTED: Unknown = { ...unknown("a type argument is left out"), spelling: { key: "<>", typeArguments: NONE } };

/** The type that a type's syntax names. `var` is not one: see `isImplicitType`. */
export const bindType: (binder: Binder, node: TypeSyntax) => Type = memoized((binder, node) => {
  const type = bindBareType(binder, node);
  const isMarked = node.kind === "NullableType" || node.kind === "RefType" || node.kind === "ScopedType";
  return isMarked ? type : withAnnotation(type, plainAnnotationAt(binder, node));
}, unknown("a type is defined in terms of itself"));

function bindBareType(binder: Binder, node: TypeSyntax): Type {
  const { compilation } = binder;
  switch (node.kind) {
    case "PredefinedType":
      return isKeyword(node.keyword.text) ? compilation.keyword(node.keyword.text) : invalid(`${node.text} is no type`);
    case "ArrayType":
      return node.rankSpecifiers.reduceRight<Type>(
        (element, { sizes }) => arrayType(element, Math.max(sizes.length, 1), plainAnnotationAt(binder, node)),
        bindType(binder, node.elementType),
      );
    case "PointerType":
      return { kind: "pointer", element: bindType(binder, node.elementType) };
    case "FunctionPointerType":
      return bindFunctionPointer(binder, node);
    case "NullableType": {
      const element = bindType(binder, node.elementType);
      if (element.kind === "unknown") return withQuestionMark(element, true);
      const isLifted =
        element.kind === "parameter" && element.definition instanceof SourceTypeParameter
          ? element.definition.isLiftedByQuestionMark
          : isValueType(element);
      return isLifted ? compilation.nullable(element) : withAnnotation(element, "nullable");
    }
    case "TupleType":
      return compilation.tuple(
        node.elements.map(({ type }) => bindType(binder, type)),
        node.elements.map(({ identifier }) => identifier?.value),
      );
    case "OmittedTypeArgument":
      return OMITTED;
    case "RefType":
    case "ScopedType":
      return bindType(binder, node.type);
    default: {
      const type = asType(bindNamespaceOrType(binder, node), node);
      return type.kind === "unknown" ? { ...unknown(type.reason), spelling: spellingOf(binder, node) } : type;
    }
  }
}

function spellingOf(binder: Binder, name: NameSyntax): Unknown["spelling"] {
  const around = typeAround(binder, name);
  const typeArguments = around ? [...instanceType(around).typeArguments] : [];
  const spell = (part: NameSyntax): string => {
    if (part.kind === "QualifiedName") return `${spell(part.left)}.${spell(part.right)}`;
    if (part.kind === "AliasQualifiedName") return `${spell(part.alias)}::${spell(part.name)}`;
    const use = nameUse(binder, part, "type");
    typeArguments.push(...use.typeArguments);
    return `${use.name}\`${use.typeArguments.length}`;
  };
  // Each declaration of a partial type may stand under other using directives.
  const scope = around?.parts.length === 1 ? "" : name.ancestors().find(isBaseNamespaceDeclaration)?.start;
  return { key: `${binder.path} ${scope} ${around?.fullName} ${spell(name)}`, typeArguments };
}

/** An unknown type with or without `?`, which may make it another type. */
export function withQuestionMark(type: Unknown, isMarked: boolean): Unknown {
  const { spelling } = type;
  return spelling
    ? { ...type, spelling: { ...spelling, key: spelling.key.replace(/\??$/, isMarked ? "?" : "") } }
    : type;
}

function asType(bound: NamespaceOrType, node: TypeSyntax): Type {
  if (bound.kind === "namespace") return unknown(`${node.text} is a namespace`);
  return bound.kind === "type" ? bound.type : bound;
}

function bindFunctionPointer(binder: Binder, { parameterList, callingConvention }: FunctionPointerTypeSyntax): Type {
  const signature = parameterList.parameters.map((part) => ({
    type: bindType(binder, part.type),
    refKind: parameterRefKind(part),
  }));
  const convention =
    callingConvention
      ?.tokens()
      .map(({ text }) => text)
      .join("") ?? "";
  return { kind: "function-pointer", signature, convention: convention === "managed" ? "" : convention };
}

/** Whether a declaration's type is `var`, which it is not where a type has that name. */
export function isImplicitType(binder: Binder, node: TypeSyntax): boolean {
  if (node.kind === "RefType" || node.kind === "ScopedType") return isImplicitType(binder, node.type);
  return node.kind === "IdentifierName" && node.text === "var" && bindNamespaceOrType(binder, node).kind !== "type";
}

/** A namespace-or-type-name (§7.8), or any other type. */
export const bindNamespaceOrType: (binder: Binder, node: TypeSyntax) => NamespaceOrType = memoized(
  (binder, node) => (isName(node) ? bindName(binder, node, "") : { kind: "type", type: bindType(binder, node) }),
  unknown("a name is defined in terms of itself"),
);

function bindName(binder: Binder, node: NameSyntax, suffix: string): NamespaceOrType {
  const last = node.kind === "QualifiedName" ? node.right : node.kind === "AliasQualifiedName" ? node.name : node;
  const plain = nameUse(binder, last, "type");
  const use = suffix ? { ...plain, name: plain.name + suffix } : plain;
  if (node.kind === "QualifiedName") return bindNestedName(binder, bindNamespaceOrType(binder, node.left), use);
  if (node.kind === "AliasQualifiedName") return bindNestedName(binder, bindAliasQualifier(binder, node.alias), use);
  const found = lookUpSimpleName(binder, use);
  if (found?.kind === "type" || found?.kind === "namespace" || found?.kind === "unknown") return found;
  return contextualType(binder, use) ?? unknown(`the type ${use.name} was not found`);
}

/** The words that name a type unless something else has the name. */
export function contextualType(binder: Binder, { name, typeArguments }: NameUse): TypeName | undefined {
  if (typeArguments.length > 0) return undefined;
  if (name === "nint" || name === "nuint") return { kind: "type", type: binder.compilation.keyword(name) };
  return name === "dynamic" ? { kind: "type", type: { kind: "dynamic", annotation: "oblivious" } } : undefined;
}

export function nameUse(binder: Binder, at: SimpleNameSyntax, usage: NameUse["usage"]): NameUse {
  const written = at.kind === "GenericName" ? at.typeArgumentList.arguments : undefined;
  return {
    at,
    name: at.identifier.value,
    typeArguments: written?.map((type) => bindType(binder, type)) ?? NONE,
    usage,
  };
}

/** What stands before `::`. */
export function bindAliasQualifier(binder: Binder, alias: SimpleNameSyntax): NamespaceOrType {
  if (alias.text === "global") return { kind: "namespace", symbol: binder.compilation.namespace("") };
  const use = nameUse(binder, alias, "type");
  const found = namespaceScopesAt(binder, alias).flatMap((scope) => lookUpAlias(binder, scope, use) ?? []);
  return found[0] ?? unknown(`the alias ${use.name} was not found`);
}

/** A namespace or type inside another. */
export function bindNestedName(binder: Binder, outer: NamespaceOrType, use: NameUse): NamespaceOrType {
  if (outer.kind === "unknown") return outer;
  if (outer.kind === "namespace") {
    const found = lookUpInNamespace(binder, outer.symbol, use);
    return found ?? unknown(`${qualify(outer.symbol.fullName, use.name)} was not found`);
  }
  const { nestedType, gap } = lookUpMember(binder, outer.type, { ...use, usage: "type" });
  if (!nestedType) return gap ?? unknown(`the nested type ${use.name} was not found`);
  return { kind: "type", type: nestedType };
}

/** An attribute's name, which may leave out `Attribute` (§23.3). */
export const bindAttributeName: (binder: Binder, node: AttributeSyntax) => NamespaceOrType = memoized(
  (binder, { name }) => {
    const base = binder.compilation.definition("System.Attribute");
    const isVerbatim = name.lastToken.text.startsWith("@");
    const readings = (isVerbatim ? [""] : ["Attribute", ""]).map((suffix) => bindName(binder, name, suffix));
    const [first, second] = readings.filter(
      (bound) =>
        bound.kind === "type" && bound.type.kind === "named" && base && derivesFrom(bound.type.definition, base),
    );
    if (second) return invalid(`the attribute ${name.text} is ambiguous`);
    // A class with a base that is not known may be an attribute.
    return first ?? readings.find(({ kind }) => kind === "type") ?? unknown(`the attribute ${name.text} was not found`);
  },
  unknown("an attribute is defined in terms of itself"),
);

export function bindAttributeType(binder: Binder, attribute: AttributeSyntax): Type {
  return asType(bindAttributeName(binder, attribute), attribute.name);
}
