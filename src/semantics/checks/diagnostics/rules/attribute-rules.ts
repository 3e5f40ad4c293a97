import type { AttributeSyntax, ParameterSyntax } from "../../../../syntax/index.ts";
import { isKind, isTypeDeclaration } from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { isSubtype } from "../../../binding/conversions/standard-conversions.ts";
import { targetTypeOf } from "../../../binding/conversions/target-types.ts";
import { storageOf } from "../../../binding/expressions/constants.ts";
import { bindAttributeType, bindType } from "../../../binding/lookup/type-syntax.ts";
import { symbolOfNode } from "../../../binding/node-symbols.ts";
import { ancestryOf } from "../../../symbols/hierarchy.ts";
import { typeAround } from "../../../symbols/source/declared-symbols.ts";
import type { AttributeUse, TypeSymbol } from "../../../symbols/symbols.ts";
import { isSameType } from "../../../symbols/type-identity.ts";
import type { Type } from "../../../symbols/types.ts";
import { findAttribute, isNamed, isObject } from "../../../symbols/well-known.ts";
import { misuseOfObsolete } from "./obsolete.ts";
import { notProven, type Objection, type Row, row, unless } from "./rule.ts";

/** The bits of `AttributeTargets`, by the word before the colon or else the kind of declaration. */
const TARGETS: Readonly<Record<string, number>> = {
  assembly: 1,
  module: 2,
  ClassDeclaration: 4,
  RecordDeclaration: 4,
  StructDeclaration: 8,
  RecordStructDeclaration: 8,
  EnumDeclaration: 16,
  ConstructorDeclaration: 32,
  MethodDeclaration: 64,
  ParenthesizedLambdaExpression: 64,
  LocalFunctionStatement: 64,
  OperatorDeclaration: 64,
  GetAccessorDeclaration: 64,
  SetAccessorDeclaration: 64,
  InitAccessorDeclaration: 64,
  PropertyDeclaration: 128,
  IndexerDeclaration: 128,
  property: 128,
  FieldDeclaration: 256,
  EnumMemberDeclaration: 256,
  field: 256,
  EventDeclaration: 512,
  EventFieldDeclaration: 512,
  InterfaceDeclaration: 1024,
  Parameter: 2048,
  DelegateDeclaration: 4096,
  return: 8192,
  TypeParameter: 16384,
};

/** The attributes to which the compiler gives rules of their own, but for those whose rules are known here. */
const HAS_OWN_RULES =
  /^System\.(Runtime\.(CompilerServices|InteropServices)\.(?!MethodImplAttribute)|Diagnostics\.(Conditional|CodeAnalysis\.(Unscoped|Experimental|SetsRequired))|CLSCompliant|AttributeUsage|Security\.)/;

/** §22. */
export const ATTRIBUTE_RULES: readonly Row[] = [
  row(["AttributeList", "AttributeTargetSpecifier", "AttributeArgumentList"]),
  row(["AttributeArgument"], (binder, { expression, nameEquals }) => {
    const member = nameEquals && symbolOfNode(binder, nameEquals.name);
    if ((member?.kind === "property" && !member.canWrite) || (member?.kind === "field" && member.isReadOnly))
      return "sets a member that is read-only";
    return !isAttributeParameterType(targetTypeOf(binder, expression)) && "has a type that an attribute cannot take";
  }),
  row(["Attribute"], misuseOfAttribute, misuseOfObsolete),
];

/** §22.2.4. What is not known passes, and is reported where it stands. */
function isAttributeParameterType(type: Type | undefined): boolean {
  const element = type?.kind === "array" ? type.element : type;
  return (
    !element ||
    element.kind === "unknown" ||
    isObject(element) ||
    isNamed(element, "System.Type") ||
    (storageOf(element) ?? "decimal") !== "decimal"
  );
}

/** No attribute can be made by such a constructor, even if it leaves the argument out (CS0181). */
export function misuseInAttributeConstructor(binder: Binder, node: ParameterSyntax): Objection {
  const type = isKind(node.parent?.parent, "ConstructorDeclaration", "ClassDeclaration") && typeAround(binder, node);
  if (!type || !node.type || !ancestryOf(type).classes.some((base) => isNamed(base, "System.Attribute"))) return false;
  return !isAttributeParameterType(bindType(binder, node.type)) && "has a type that an attribute cannot take";
}

function misuseOfAttribute(binder: Binder, node: AttributeSyntax): Objection {
  const [type, list] = [bindAttributeType(binder, node), node.parent];
  if (type.kind !== "named" || list?.kind !== "AttributeList" || !list.parent) return false;
  const levels = [type, ...ancestryOf(type.definition).classes].map(({ definition }) => definition);
  if (
    type.definition.isAbstract ||
    isSubtype(binder.compilation, type, binder.compilation.type("System.Attribute")) === false
  )
    return "is no attribute";
  const usageOf = ({ attributes }: TypeSymbol): AttributeUse | undefined =>
    findAttribute(attributes, "System.AttributeUsageAttribute");
  const declaring = levels.find(usageOf);
  const validOn = declaring && usageOf(declaring)?.arguments[0];
  const word = list.target?.identifier.text;
  const hasPrimaryConstructor = isTypeDeclaration(list.parent) && list.parent.parameterList;
  const target =
    TARGETS[word === "method" && hasPrimaryConstructor ? "ConstructorDeclaration" : (word ?? list.parent.kind)];
  if (target === undefined) return notProven("has a target whose rules are not known");
  if (typeof validOn === "bigint" && (Number(validOn) & target) === 0) return "is not valid on this declaration";
  const others = list.parent
    .children()
    .flatMap((other) =>
      other.kind === "AttributeList" && other.target?.text === list.target?.text ? other.attributes : [],
    );
  if (others.some((other) => other.start < node.start && isSameType(bindAttributeType(binder, other), type))) {
    // Only a class in source shows whether it says `AllowMultiple`.
    const texts = declaring?.declarations.map((one) => one.node.text) ?? [];
    const isSingle = !declaring || /^System\.(Obsolete)?Attribute$/.test(declaring.fullName);
    const allows =
      texts.length > 0 ? texts.some((text) => /AllowMultiple\s*=\s*true/.test(text)) : isSingle ? false : undefined;
    const repeated = unless(allows, "would be there twice");
    if (repeated) return repeated;
  }
  return HAS_OWN_RULES.test(type.definition.fullName) && notProven("has rules of its own in the compiler");
}
