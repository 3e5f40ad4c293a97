import type { BaseTypeSyntax } from "../../../../syntax/index.ts";
import { isBaseTypeDeclaration, isKind, isTypeDeclaration, type Node } from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { isIntegral } from "../../../binding/conversions/numeric.ts";
import { bindType } from "../../../binding/lookup/type-syntax.ts";
import { symbolDeclaredBy } from "../../../binding/node-symbols.ts";
import { ancestryOf } from "../../../symbols/hierarchy.ts";
import { declaredAccessibility, hasModifier } from "../../../symbols/source/modifiers.ts";
import type { TypeSymbol } from "../../../symbols/symbols.ts";
import { isIdentical } from "../../../symbols/type-identity.ts";
import { isInterface, isObject, keywordOf } from "../../../symbols/well-known.ts";
import { misuseOfContracts } from "./inheritance-rules.ts";
import { misuseOfImplicitBaseCall, writtenConstructorsOf } from "./member-rules.ts";
import { notProven, type Objection, type Row, type Rule, row, warning } from "./rule.ts";

const TYPES = [
  "ClassDeclaration",
  "StructDeclaration",
  "InterfaceDeclaration",
  "RecordDeclaration",
  "RecordStructDeclaration",
  "EnumDeclaration",
] as const;

/** §15.2, §16.2, §18.2 and §19: what a type's declaration must satisfy as a whole. */
export const TYPE_DECLARATION_RULES: readonly Row[] = [
  row(
    TYPES,
    onType(misuseOfParts),
    onType(misuseOfContracts),
    onType(misuseOfEquality),
    onType(misuseOfPrimaryConstructor),
  ),
  row(["BaseList"], (binder, { types }) => {
    const bound = types.map(({ type }) => bindType(binder, type));
    return (
      bound.some((type, index) => bound.slice(0, index).some((other) => isIdentical(type, other))) &&
      "lists a type twice"
    );
  }),
  row(["SimpleBaseType", "PrimaryConstructorBaseType"], misuseOfBase),
];

function onType(rule: (binder: Binder, node: Node, type: TypeSymbol) => Objection): Rule {
  return (binder, node) => {
    const type = node.tree === binder.tree ? symbolDeclaredBy(binder, node) : undefined;
    return type?.kind === "type" && rule(binder, node, type);
  };
}

function misuseOfParts(_: Binder, node: Node, { declarations, containingType, name }: TypeSymbol): Objection {
  if (containingType && (containingType.name === name || containingType.members(name).length > 0))
    return "has a name that is taken";
  if (declarations.length < 2) return false;
  const parts = declarations.map((one) => one.node).filter(isTypeDeclaration);
  if (
    parts.length < declarations.length ||
    parts.some((part) => part.kind !== node.kind || !hasModifier(part, "partial"))
  )
    return "is declared already";
  const kinds = ["abstract", "sealed", "static"].filter((word) => parts.some((part) => hasModifier(part, word)));
  const accessibilities = new Set(parts.flatMap((part) => declaredAccessibility(part) ?? []));
  return (
    (kinds.length > 1 || accessibilities.size > 1 || parts.filter((part) => part.parameterList).length > 1) &&
    "disagrees with its other parts"
  );
}

/** CS0659, CS0660 and CS0661. */
function misuseOfEquality(_: Binder, { kind }: Node, type: TypeSymbol): Objection {
  if (kind !== "ClassDeclaration" && kind !== "StructDeclaration") return false;
  const overrides = (name: string): boolean => type.members(name).some(({ isOverride }) => isOverride);
  const [equals, operators] = [
    overrides("Equals"),
    ["op_Equality", "op_Inequality"].filter((name) => type.members(name).length > 0),
  ];
  if (operators.length === 1) return "needs both == and !=";
  return (
    ((operators.length > 0 && !equals) || (equals && !overrides("GetHashCode"))) &&
    warning("defines equality only in part")
  );
}

function misuseOfPrimaryConstructor(binder: Binder, node: Node, type: TypeSymbol): Objection {
  if (!isTypeDeclaration(node)) return false;
  if (node.parameterList && (type.isStatic || type.typeKind === "interface"))
    return "cannot have a primary constructor";
  const hasArguments = node.baseList?.types[0]?.kind === "PrimaryConstructorBaseType";
  if (hasArguments) return !node.parameterList && "has base arguments, and no primary constructor";
  const callsBase =
    type.typeKind === "class" &&
    !type.isStatic &&
    (!!node.parameterList || writtenConstructorsOf(type, false).length === 0);
  return callsBase && misuseOfImplicitBaseCall(binder, node.baseList ?? node, type);
}

function misuseOfBase(binder: Binder, node: BaseTypeSyntax): Objection {
  const [type, owner] = [bindType(binder, node.type), node.parent?.parent];
  if (type.kind === "unknown" || !owner || !isBaseTypeDeclaration(owner)) return false;
  if (owner.kind === "EnumDeclaration")
    return !isIntegral(keywordOf(type)) && "cannot be the underlying type of an enum";
  if (type.kind !== "named" || hasModifier(owner, "static")) return "cannot be a base type here";
  const { definition } = type;
  if (ancestryOf(definition).unknownInterface?.reason.includes("inherits from itself"))
    return "makes a type inherit from itself";
  if (isInterface(type)) return hasModifier(owner, "ref") && notProven("is an interface of a ref struct");
  const isClass = isKind(owner, "ClassDeclaration", "RecordDeclaration") && owner.baseList?.types[0] === node;
  if (
    !isClass ||
    definition.isSealed ||
    /^System\.(Enum|ValueType|Array|(Multicast)?Delegate)$/.test(definition.fullName)
  )
    return "cannot be derived from here";
  const isRecord =
    definition.declarations[0]?.node.kind === "RecordDeclaration" || definition.members("EqualityContract").length > 0;
  return (
    !isObject(type) &&
    isRecord !== (owner.kind === "RecordDeclaration") &&
    "cannot be derived from, as only a record derives from a record"
  );
}
