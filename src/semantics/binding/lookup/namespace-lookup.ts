import { isSubstitute } from "../../symbols/assembly-symbol.ts";

import { SourceType } from "../../symbols/source/source-type.ts";
import type { NamespaceSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { invalid, type NamedType, namedType, type Unknown, unknown } from "../../symbols/types.ts";
import type { Binder } from "../binder.ts";
import type { Bound, FoundMember, NamespaceName, TypeName } from "../bound.ts";
import { bindFoundMembers } from "../expressions/member-access.ts";
import { isAccessible } from "./accessibility.ts";
import { type Imports, type NamespaceScope, namespaceScopesAt } from "./imports.ts";
import { lookUpMember, type NameUse } from "./member-lookup.ts";

const IMPLICIT_PROGRAM = unknown("the name Program is that of the class which the top-level statements make");

/** A namespace's member: a namespace or a type. */
export function lookUpInNamespace(
  binder: Binder,
  namespace: NamespaceSymbol,
  use: NameUse,
): TypeName | NamespaceName | Unknown | undefined {
  const { compilation } = binder;
  const types = typesIn(binder, namespace, use);

  const isOwnType = types[0]?.assembly === compilation.assembly;
  if (!isOwnType && isImplicitProgram(binder, namespace, use)) return IMPLICIT_PROGRAM;
  const inner = !isOwnType && use.typeArguments.length === 0 && compilation.namespaceIn(namespace, use.name);
  if (inner) return { kind: "namespace", symbol: inner };
  if (types.length === 0) return undefined;
  return theOneType(
    binder,
    use,
    types.map((type) => namedType(type, use.typeArguments)),
  );
}

/** Top-level statements make a class of this name in the global namespace, whether or not the source declares it. */
function isImplicitProgram({ compilation }: Binder, namespace: NamespaceSymbol, use: NameUse): boolean {
  const hasItsName =
    use.name === "Program" && use.typeArguments.length === 0 && namespace === compilation.namespace("");
  return hasItsName && compilation.topLevelNames !== undefined;
}

/** The last steps of §12.8.4: each namespace around the name, then its aliases, then what it imports. */
export function lookUpInNamespaces(binder: Binder, use: NameUse): Bound | undefined {
  const scopes = namespaceScopesAt(binder, use.at);
  const known = use.typeArguments.length === 0 ? scopes[0]?.meanings[use.usage] : undefined;
  return known ? known.get(use.name, () => lookUpInScopes(binder, scopes, use)) : lookUpInScopes(binder, scopes, use);
}

function lookUpInScopes(binder: Binder, scopes: readonly NamespaceScope[], use: NameUse): Bound | undefined {
  let gap: Unknown | undefined;
  for (const scope of scopes) {
    const direct = findTopLevelLocal(binder, scope, use) ?? lookUpMemberOrAlias(binder, scope, use);
    if (direct) return gap ?? direct;
    const imported = lookUpImported(binder, scope, use);
    if (imported && gap) return gap;
    gap ??= scope.imports.gap;
    if (!imported) continue;
    const mayBeRivalled = imported.kind === "type" || imported.kind === "value" || imported.kind === "method-group";
    return gap && mayBeRivalled ? { ...imported, possibleRival: gap } : imported;
  }
  return undefined;
}

/** It comes before the global namespace and its imports, though only the top-level statements may use it (CS8801). */
function findTopLevelLocal({ compilation }: Binder, { namespace }: NamespaceScope, use: NameUse): Unknown | undefined {
  const mayBeLocal = namespace.fullName === "" && use.usage !== "type" && use.typeArguments.length === 0;
  return mayBeLocal && compilation.topLevelNames?.has(use.name)
    ? invalid(`the name ${use.name} belongs to a local of the top-level statements`)
    : undefined;
}

/** Neither hides the other (§7.8.1). */
function lookUpMemberOrAlias(binder: Binder, scope: NamespaceScope, use: NameUse): Bound | undefined {
  const member = lookUpInNamespace(binder, scope.namespace, use);
  const alias = lookUpAlias(binder, scope, use);
  return member && alias ? ambiguity(use) : (member ?? alias);
}

export function lookUpAlias(
  binder: Binder,
  { imports, externAliases }: NamespaceScope,
  { name, typeArguments }: Pick<NameUse, "name" | "typeArguments">,
): TypeName | NamespaceName | Unknown | undefined {
  if (typeArguments.length > 0) return undefined;
  return externAliases.includes(name)
    ? { kind: "namespace", symbol: binder.compilation.namespace("", name) }
    : imports.alias(name);
}

function lookUpImported(binder: Binder, scope: NamespaceScope, use: NameUse): Bound | undefined {
  const { imports } = scope;
  if (imports.isEmpty) return undefined;
  const arity = use.typeArguments.length;
  const definitions =
    use.usage === "invoked"
      ? []
      : scope.importedTypes.get(arity === 0 ? use.name : `${use.name}\`${arity}`, () =>
          imports.namespacesFor("importedTypes", use.name).flatMap((namespace) => typesIn(binder, namespace, use)),
        );
  const { nestedTypes, members } = staticallyImported(binder, imports, use);
  const types = [...definitions.map((type) => namedType(type, use.typeArguments)), ...nestedTypes];
  if (members.length === 0) return theOneType(binder, use, types);
  const isAmbiguous =
    types.length > 0 || (members.length > 1 && members.some(({ symbol }) => symbol.kind !== "method"));
  return isAmbiguous
    ? ambiguity(use)
    : bindFoundMembers(binder, use, { nestedType: undefined, members, gap: undefined }, undefined, "static");
}

/** What `using static` brings in: what the type itself declares, but for extension methods (§14.5.4). */
function staticallyImported(
  binder: Binder,
  imports: Imports,
  use: NameUse,
): { nestedTypes: NamedType[]; members: FoundMember[] } {
  const nestedTypes: NamedType[] = [];
  const members: FoundMember[] = [];
  for (const type of imports.types) {
    const found = lookUpMember(binder, type, use);
    const nestedType = found.nestedType?.definition.containingType === type.definition ? found.nestedType : undefined;
    if (nestedType && !nestedTypes.some((other) => isIdentical(other, nestedType))) nestedTypes.push(nestedType);
    for (const member of found.members) {
      const { symbol } = member;
      const isImported =
        symbol.isStatic &&
        symbol.containingType === type.definition &&
        !(symbol.kind === "method" && symbol.isExtension);
      if (isImported && !members.some((other) => other.symbol === symbol && isIdentical(other.containingType, type)))
        members.push(member);
    }
  }
  return { nestedTypes, members };
}

/** The accessible types of one full name. A `file` type hides the others, and the project's own hides a reference's. */
function typesIn(binder: Binder, namespace: NamespaceSymbol, use: NameUse): readonly TypeSymbol[] {
  const { compilation } = binder;
  const named = compilation.typesNamed(namespace, use.name);
  if (named.length === 0) return named;
  const types = named.filter(
    (type) => type.typeParameters.length === use.typeArguments.length && isAccessible(binder, use.at, type),
  );
  if (types.length < 2) return types;
  const preferred =
    types.find((type) => type instanceof SourceType && type.onlyFile) ??
    types.find(({ assembly }) => assembly === compilation.assembly);
  return preferred ? [preferred] : types;
}

/** Where a stand-in's type clashes with another, the real framework lacks it: the other is a polyfill. In a configuration
 * that no project defines, every library stands in for that of the build which has such symbols. */
function theOneType(
  { compilation }: Binder,
  use: NameUse,
  types: readonly NamedType[],
): TypeName | Unknown | undefined {
  const [first] = types;
  if (types.length < 2) return first && { kind: "type", type: first };
  const isReal = ({ definition: { assembly } }: NamedType): boolean =>
    !isSubstitute(assembly) && (assembly.origin === "source" || !compilation.isImagined);
  const [real, ...rivals] = types.filter(isReal);
  if (!real || rivals.length > 0) return ambiguity(use);
  const possibleRival = unknown(`the framework may have a type named ${use.name} too`);
  return { kind: "type", type: real, possibleRival };
}

export function ambiguity({ name }: NameUse): Unknown {
  return invalid(`the name ${name} is ambiguous`);
}
