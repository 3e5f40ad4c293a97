import { hasSlot, isBaseFieldDeclaration, type Node } from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { isAccessible } from "../../binding/lookup/accessibility.ts";
import type { Occurrence } from "../../find-references/occurrence.ts";
import { displayType } from "../../symbols/display-type.ts";
import { ancestryOf } from "../../symbols/hierarchy.ts";
import { asDeclared, hasSameSignature, membersOf, overriddenBy } from "../../symbols/overriding.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import { SourceType } from "../../symbols/source/source-type.ts";
import { accessorNamesFor } from "../../symbols/source/synthesized.ts";
import type { CodeSymbol, MemberSymbol, TypeParameterSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { allTypeParameters } from "../../symbols/types.ts";
import { COMPILER_SERVICES, findAttribute } from "../../symbols/well-known.ts";
import { clsFaultOfName } from "./cls-compliance.ts";
import { collision, type DeclarationDiagnostic } from "./declaration-diagnostic.ts";
import { checkPrimaryParameter, checkVariableName, isScoped } from "./variable-conflicts.ts";

/** Words that are not reserved, but mean something else where a type could stand. */
const CONTEXTUAL_TYPE_NAMES = new Set(
  "var dynamic nint nuint record file required scoped extension partial async unmanaged notnull".split(" "),
);

/** What the compiler would say about the name in a declaration (§7.3, §15.3). */
export function checkDeclaredName(binder: Binder, { node, symbols }: Occurrence): DeclarationDiagnostic[] {
  if (node.kind === "ConstructorDeclaration" || node.kind === "DestructorDeclaration") return [];
  return symbols.flatMap((symbol) => checkSymbol(binder, node, symbol)).filter((one) => one !== undefined);
}

function checkSymbol(binder: Binder, node: Node, symbol: CodeSymbol): (DeclarationDiagnostic | undefined)[] {
  switch (symbol.kind) {
    case "namespace":
      return [];
    case "type":
      return [
        ...checkTypeName(symbol.name),
        ...(symbol.containingType
          ? checkMember(binder, node, symbol, symbol.containingType)
          : [checkTopLevelType(binder, symbol)]),
        checkOwnMembers(symbol),
        checkClsName(symbol),
      ];
    case "type-parameter":
      return [...checkTypeName(symbol.name), checkVariableName(binder, node, symbol), checkTypeParameter(node, symbol)];
    case "local":
      return [checkVariableName(binder, node, symbol)];
    case "parameter":
      return [checkVariableName(binder, node, symbol), checkPrimaryParameter(binder, node, symbol)];
    default:
      return isScoped(symbol)
        ? [checkVariableName(binder, node, symbol)]
        : [...checkMember(binder, node, symbol, symbol.containingType), checkClsName(symbol)];
  }
}

function checkClsName(member: Member): DeclarationDiagnostic | undefined {
  const reason = clsFaultOfName(member);
  return reason === undefined ? undefined : { code: "new-warning", reason };
}

function checkTypeName(name: string): DeclarationDiagnostic[] {
  if (CONTEXTUAL_TYPE_NAMES.has(name)) return [collision("has a name that is a keyword where a type can stand")];
  const reason = "has only lower-case letters, which the language keeps for keywords (CS8981)";
  return /^[a-z]+$/.test(name) ? [{ code: "reserved-name", reason }] : [];
}

function checkTopLevelType({ compilation }: Binder, type: TypeSymbol): DeclarationDiagnostic | undefined {
  const { name, namespace, typeParameters } = type;
  const fileOf = (one: TypeSymbol): unknown => (one instanceof SourceType ? one.onlyFile : undefined);
  const isVisible = (other: TypeSymbol): boolean =>
    other.accessibility === "public" || compilation.seesInternalsOf(other);
  const rival = compilation
    .typesNamed(compilation.namespace(namespace), name)
    .filter((other) => other !== type && other.typeParameters.length === typeParameters.length && isVisible(other))
    .find((other) => !fileOf(type) || other.declarations.some(({ path }) => path === type.declarations[0]?.path));
  if (rival) return collision("has the full name of another type", rival);
  const isNamespace = typeParameters.length === 0 && compilation.namespaceIn(compilation.namespace(namespace), name);
  return isNamespace ? collision("has the full name of a namespace") : undefined;
}

/** The members of a type may not have its name, nor may their accessors (CS0542). */
function checkOwnMembers(type: TypeSymbol): DeclarationDiagnostic | undefined {
  const { name, typeKind, typeParameters } = type;
  if (typeKind === "enum" || typeKind === "delegate") return undefined;
  const namesakes = [
    ...type.members(name),
    ...type.nestedTypes(name),
    ...typeParameters.filter((one) => one.name === name),
  ];
  const rival = namesakes[0] ?? memberReserving(type, name);
  return rival && collision("has a member or a type parameter of its own name", rival);
}

function checkTypeParameter(node: Node, symbol: TypeParameterSymbol): DeclarationDiagnostic | undefined {
  const { name, owner } = symbol;
  if (owner.name === name) return collision("has the name of its owner", owner);
  const outer = owner.containingType
    ? allTypeParameters(owner.containingType).find((one) => one.name === name)
    : undefined;
  const isInNamesake = node
    .ancestors()
    .slice(2)
    .some(
      (one) =>
        (one.kind === "MethodDeclaration" || one.kind === "LocalFunctionStatement") &&
        one.typeParameterList?.parameters.some(({ identifier }) => identifier.value === name),
    );
  if (outer || isInNamesake) return collision("hides a type parameter around it", outer);
  const member = owner.kind === "type" ? (owner.members(name)[0] ?? owner.nestedTypes(name)[0]) : undefined;
  return member && collision("has the name of a member of its type", member);
}

type Member = MemberSymbol | TypeSymbol;

function checkMember(
  binder: Binder,
  node: Node,
  member: Member,
  type: TypeSymbol,
): (DeclarationDiagnostic | undefined)[] {
  const { name } = member;
  const sibling = siblingsOf(member, type).find((other) => other !== member && !canOverload(member, other));
  const reserver =
    memberReserving(type, name) ??
    accessorNamesOf(member).flatMap((one) => [...type.members(one), ...(type.name === one ? [type] : [])])[0];
  const isEnum = type.typeKind === "enum";
  return [
    sibling && collision("has the name of another member of its type", sibling),
    reserver && collision("needs a name that an accessor or an indexer needs too", reserver),
    type.name === name && !isEnum ? collision("has the name of its type", type) : undefined,
    type.typeParameters.some((one) => one.name === name)
      ? collision("has the name of its type's type parameter", type)
      : undefined,
    isEnum && name === "value__"
      ? { code: "reserved-name", reason: "has the name of the enum's own field" }
      : undefined,
    isEnum || node.kind === "Parameter" ? undefined : checkHiding(binder, node, member, type),
    member.kind !== "type" && type.typeKind === "extension" ? checkExtensionMember(member) : undefined,
  ];
}

/** The `extension` blocks for one receiver type share their names. */
function siblingsOf({ name }: Member, type: TypeSymbol): Member[] {
  const receiverOf = ({ extensionParameter }: TypeSymbol): string | undefined =>
    extensionParameter && displayType(extensionParameter.type);
  const blocks = type.typeKind === "extension" ? type.containingType?.extensionBlocks : undefined;
  const types = blocks?.filter((block) => receiverOf(block) === receiverOf(type)) ?? [type];
  return types.flatMap((one) => [...one.members(name), ...one.nestedTypes(name)]);
}

function canOverload(one: Member, other: Member): boolean {
  if (one.kind === "type" && other.kind === "type") return one.typeParameters.length !== other.typeParameters.length;
  if (one.kind !== "method" || other.kind !== "method") return false;
  return hasSameSignature(asDeclared(one), asDeclared(other)) === false;
}

/** A method or an accessor in an `extension` block is also a static method of the class around it. */
function checkExtensionMember(member: MemberSymbol): DeclarationDiagnostic | undefined {
  const { containingType: holder, extensionParameter } = member.containingType;
  const extended = extensionParameter?.type;
  if (extended && "definition" in extended && extended.definition.name === member.name)
    return collision("has the name of the type that it extends (CS9326)", extended.definition);
  const names = member.kind === "method" ? [member.name] : accessorNamesOf(member);
  if (holder && [member.name, ...names].includes(holder.name)) return collision("has the name of its class", holder);
  const methods = names.flatMap((name) => holder?.members(name) ?? []);
  const own = methods.filter(({ declarations }) => declarations[0]?.node === member.declarations[0]?.node);
  const rival = methods.find((other) =>
    own.some((one) => one !== other && one.name === other.name && !canOverload(one, other)),
  );
  return rival && collision("has the signature of another method of its class", rival);
}

/** §15.3.10. A property reserves both names, whichever accessors it has. */
function accessorNamesOf(member: Member): string[] {
  if (member.kind === "event") return [`add_${member.name}`, `remove_${member.name}`];
  if (member.kind !== "property") return [];
  const given = findAttribute(member.attributes, `${COMPILER_SERVICES}.IndexerNameAttribute`)?.arguments[0];
  const name = member.name === "this[]" ? String(given ?? "Item") : member.name;
  return [...accessorNamesFor(name), ...(name === member.name ? [] : [name])];
}

function memberReserving(type: TypeSymbol, name: string): MemberSymbol | undefined {
  const owners = [...type.members(name.replace(/^[a-z]+_/, "")), ...type.members("this[]")];
  return owners.find((owner) => accessorNamesOf(owner).includes(name));
}

/** §7.7.2.3 */
function checkHiding(binder: Binder, node: Node, member: Member, type: TypeSymbol): DeclarationDiagnostic | undefined {
  const hiding = (reason: string, other?: CodeSymbol): DeclarationDiagnostic => ({
    code: "hides-member",
    reason,
    other,
  });
  if (member.kind !== "type" && member.isOverride) {
    const base = overriddenBy(member)?.symbol;
    return base && !base.isVirtual && !base.isAbstract && !base.isOverride
      ? hiding("cannot override what it inherits", base)
      : undefined;
  }
  const { classes, interfaces, unknownClass } = ancestryOf(type);
  const bases = type.typeKind === "interface" ? interfaces : classes;
  const members = membersOf(bases, member.name).filter(
    (base) =>
      member.kind !== "method" || base.symbol.kind !== "method" || hasSameSignature(asDeclared(member), base) !== false,
  );
  const types = bases
    .flatMap(({ definition }) => definition.nestedTypes(member.name))
    .filter((nested) => !canOverload(member, nested));
  const hidden = [...members.map(({ symbol }) => symbol), ...types].find((one) => isAccessible(binder, node, one));
  const declaration =
    node.kind === "VariableDeclarator" && isBaseFieldDeclaration(node.parent?.parent) ? node.parent.parent : node;
  const isNew = hasSlot(declaration, "modifiers") && hasModifier(declaration, "new");
  if (!isNew) return hidden && hiding("hides an inherited member without `new`", hidden);
  return hidden || unknownClass ? undefined : hiding("is marked `new` and hides nothing");
}
