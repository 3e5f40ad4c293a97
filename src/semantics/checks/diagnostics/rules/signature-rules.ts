import {
  hasSlot,
  isAnonymousFunctionExpression,
  isBaseNamespaceDeclaration,
  isBaseTypeDeclaration,
  isExpression,
  isKind,
  isMemberDeclaration,
  isTypeDeclaration,
  type Node,
  type ParameterSyntax,
  type TypeSyntax,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { constantOf } from "../../../binding/bound.ts";
import { collectionElementType } from "../../../binding/conversions/collections.ts";
import { storageOf } from "../../../binding/expressions/constants.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { nullableContextAt } from "../../../binding/lookup/nullable-context.ts";
import { lookUpSimpleName } from "../../../binding/lookup/simple-names.ts";
import { bindType } from "../../../binding/lookup/type-syntax.ts";
import { isTypePosition } from "../../../binding/node-meaning.ts";
import { symbolDeclaredBy } from "../../../binding/node-symbols.ts";
import { isIterator } from "../../../flow/definite-assignment.ts";
import { annotationOf, type Variance } from "../../../symbols/annotations.ts";
import { isRefLike, isValueType } from "../../../symbols/hierarchy.ts";
import { typeAround } from "../../../symbols/source/declared-symbols.ts";
import { declaredAccessibility, hasModifier, parameterRefKind } from "../../../symbols/source/modifiers.ts";
import type { Accessibility, TypeSymbol } from "../../../symbols/symbols.ts";
import { allTypeParameters, findInType, partsOf, type Type } from "../../../symbols/types.ts";
import { isInterface, isNamed, isObject, stripNullable } from "../../../symbols/well-known.ts";
import { misuseInAttributeConstructor } from "./attribute-rules.ts";
import { classRow, firstRepeated, notProven, type Objection, type Row, row, warning } from "./rule.ts";

/** §15.6.2, §15.2.5 and §7.5.5: parameters, type parameters, and the types in a signature. */
export const SIGNATURE_RULES: readonly Row[] = [
  row(["ParameterList", "BracketedParameterList", "TypeParameterList"], (_, { parameters, parent }) => {
    const names = parameters.map(({ identifier }) => identifier.value);
    return (
      !!firstRepeated(names.filter((name) => name !== "_" || !isAnonymousFunctionExpression(parent))) &&
      "has a name twice"
    );
  }),
  row(["TypeParameter"], (_, node) => {
    if (node.varianceKeyword) return notProven("is variant");
    const outers = node
      .ancestors()
      .slice(2)
      .flatMap((outer) => (hasSlot(outer, "typeParameterList") ? (outer.typeParameterList?.parameters ?? []) : []));
    return (
      outers.some(({ identifier }) => identifier.value === node.identifier.value) &&
      warning("hides another type parameter")
    );
  }),
  row(["TypeParameterConstraintClause", "ConstructorConstraint", "ClassConstraint", "StructConstraint"], (_, node) => {
    if (node.kind === "TypeParameterConstraintClause") return false;
    const neighbour =
      node.kind === "ConstructorConstraint"
        ? node.parent?.lastToken.end === node.end
        : node.firstToken.previous?.text === ":";
    return !neighbour && "is out of order";
  }),
  row(["TypeConstraint"], (binder, node) => {
    const type = bindType(binder, node.type);
    if (type.kind !== "named" || isInterface(type)) return type.kind === "array" && "cannot be a constraint";
    return (
      (type.definition.isSealed || isObject(type) || node.firstToken.previous?.text !== ":") && "cannot be a constraint"
    );
  }),
  row(["Parameter"], misuseOfParameter, misuseOfDefault, misuseOfToken, misuseInAttributeConstructor),
  classRow<TypeSyntax>("Type", misuseInSignature),
];

function ownerOf({ parent }: ParameterSyntax): Node | undefined {
  return parent?.kind === "SimpleLambdaExpression" ? parent : parent?.parent;
}

function misuseOfParameter(binder: Binder, node: ParameterSyntax): Objection {
  const owner = ownerOf(node);
  const siblings = node.parent && hasSlot(node.parent, "parameters") ? node.parent.parameters : [node];
  const isByReference = parameterRefKind(node) !== "none";
  if (!owner) return false;
  if (isAnonymousFunctionExpression(owner) && binder.compilation.languageVersion < 8) {
    const outer = lookUpSimpleName(binder, {
      at: owner,
      name: node.identifier.value,
      typeArguments: [],
      usage: "value",
    });
    if (
      outer?.kind === "value" &&
      (outer.symbol?.kind === "local" || outer.symbol?.kind === "parameter") &&
      outer.symbol?.declarations[0]?.node !== node
    )
      return "has a name that is taken here";
  }
  if (!node.type) return false;
  const type = bindType(binder, node.type);
  const isResumable = (hasSlot(owner, "modifiers") && hasModifier(owner, "async")) || isIterator(owner);
  if (isResumable && (isByReference || isRefLike(type)))
    return "cannot be a parameter of an async function or an iterator";
  if (
    isKind(owner, "RecordDeclaration", "RecordStructDeclaration") &&
    (isRefLike(type) || /^(ref|out)$/.test(parameterRefKind(node)))
  )
    return "cannot be a property of a record";
  if (owner.kind === "IndexerDeclaration" && /^(ref|out)$/.test(parameterRefKind(node)))
    return "cannot be passed by reference";
  if (
    hasSlot(owner, "typeParameterList") &&
    !isTypeDeclaration(owner) &&
    owner.typeParameterList?.parameters.some(({ identifier }) => identifier.value === node.identifier.value)
  )
    return "has the name of a type parameter";
  if (hasModifier(node, "scoped") && !isByReference && !isRefLike(type)) return "cannot be scoped";
  if (hasModifier(node, "this")) {
    const around = typeAround(binder, node);
    const isExtension =
      owner.kind === "MethodDeclaration" &&
      around?.isStatic &&
      !around.containingType &&
      around.typeParameters.length === 0;
    if (!isExtension || siblings[0] !== node || (isByReference && !isValueType(type))) return "cannot be a receiver";
  }
  if (!hasModifier(node, "params")) return false;
  const isCollection = type.kind === "array" || binder.compilation.languageVersion >= 13;
  return (
    (siblings.at(-1) !== node || !isCollection || !collectionElementType(binder, node, type)) && "cannot be params"
  );
}

/** An async iterator must say which of its tokens receives that of `GetAsyncEnumerator` (CS8425). */
function misuseOfToken(binder: Binder, node: ParameterSyntax): Objection {
  const owner = ownerOf(node);
  if (!node.type || !isKind(owner, "MethodDeclaration", "LocalFunctionStatement")) return false;
  return (
    hasModifier(owner, "async") &&
    isNamed(bindType(binder, node.type), "System.Threading.CancellationToken") &&
    isNamed(bindType(binder, owner.returnType), "System.Collections.Generic.IAsyncEnumerable`1") &&
    !/\bEnumeratorCancellation/.test(owner.parameterList.text) &&
    warning("needs [EnumeratorCancellation] in an async iterator")
  );
}

/** That a default is constant and converts is a rule of every expression. */
function misuseOfDefault(binder: Binder, node: ParameterSyntax): Objection {
  const earlier =
    node.parent?.children().filter((other) => other.kind === "Parameter" && other.start < node.start) ?? [];
  if (!node.default || !node.type)
    return (
      !hasModifier(node, "params") &&
      earlier.some((other) => other.kind === "Parameter" && other.default) &&
      "is required, and follows an optional parameter"
    );
  if (["ref", "out", "params", "this"].some((word) => hasModifier(node, word))) return "cannot have a default";
  const owner = ownerOf(node);
  if (owner && hasSlot(owner, "explicitInterfaceSpecifier") && owner.explicitInterfaceSpecifier)
    return warning("has a default that no call can use");
  const [type, bound] = [bindType(binder, node.type), bind(binder, node.default.value)];
  const constant = constantOf(bound);
  if (constant !== undefined && constant !== null && !storageOf(stripNullable(type)))
    return type.kind !== "unknown" && "can only have null or `default` as its default";
  if (constant !== undefined && constant !== null && isObject(type)) return "can only have null as its default";
  const isNull = constant === null || isKind(node.default.value, "DefaultLiteralExpression", "DefaultExpression");
  const isExcused =
    node.default.value.kind === "SuppressNullableWarningExpression" ||
    node.attributeLists.some(({ text }) => text.includes("AllowNull"));
  return (
    isNull &&
    !isExcused &&
    annotationOf(type) === "not-null" &&
    nullableContextAt(binder, node).warnings &&
    warning("has null as its default")
  );
}

/** For the whole type of a parameter, a result, a field or a base: its accessibility and its variance. */
function misuseInSignature(binder: Binder, node: TypeSyntax): Objection {
  const { parent } = node;
  if (!parent || isExpression(parent) || !isTypePosition(node)) return false;
  const isHeld = isKind(parent, "Parameter", "SimpleBaseType", "PrimaryConstructorBaseType", "TypeConstraint");
  const declaration = isHeld ? parent.parent?.parent : parent.kind === "VariableDeclaration" ? parent.parent : parent;
  if (!declaration || !isMemberDeclaration(declaration) || isBaseNamespaceDeclaration(declaration)) return false;
  const type = bindType(binder, node);
  if (parent.kind === "SimpleBaseType" && isInterface(type) && declaration.kind !== "InterfaceDeclaration")
    return false;
  const outers = [declaration, ...declaration.ancestors()].filter(
    (outer) => isMemberDeclaration(outer) && !isBaseNamespaceDeclaration(outer),
  );
  const reach = outers.map((outer) => accessibilityOf(binder, outer));
  const hidden = findInType(
    type,
    (part) => part.kind === "named" && !isAsAccessible(binder, part.definition, node, reach),
  );
  if (hidden) return `is less accessible than the declaration that it is part of`;
  const isVariant =
    declaration.kind === "DelegateDeclaration" ||
    (declaration.parent?.kind === "InterfaceDeclaration" && !hasModifier(declaration, "static"));
  if (!isVariant) return false;
  const isWritten =
    hasSlot(declaration, "accessorList") &&
    declaration.accessorList?.accessors.some(({ kind }) => kind !== "GetAccessorDeclaration");
  const isInput =
    parent.kind === "Parameter" || parent.kind === "TypeConstraint" || parent.kind === "VariableDeclaration";
  const isBoth = parent.kind === "Parameter" ? parameterRefKind(parent) !== "none" : isWritten;
  return (
    !isVarianceSafe(type, isBoth ? "none" : isInput ? "in" : "out") &&
    "does not suit the variance of its type parameter"
  );
}

function accessibilityOf(binder: Binder, node: Node): Accessibility {
  const type = isBaseTypeDeclaration(node) ? symbolDeclaredBy(binder, node) : undefined;
  if (type?.kind === "type") return type.accessibility;
  const written = hasSlot(node, "modifiers") ? declaredAccessibility(node) : undefined;
  if (written) return written;
  if (node.parent?.kind === "InterfaceDeclaration") return "public";
  return node.parent && isTypeDeclaration(node.parent) ? "private" : "internal";
}

/** @param reach The accessibility of a declaration, and then of each type around it. */
function isAsAccessible(binder: Binder, type: TypeSymbol, at: Node, reach: readonly Accessibility[]): boolean {
  const outer = type.containingType;
  if (outer && !isAsAccessible(binder, outer, at, reach)) return false;
  const { accessibility } = type;
  if (accessibility === "public") return true;
  const isInAssembly = reach.some((one) => one === "private" || one === "internal" || one === "private protected");
  if (accessibility === "internal" || (accessibility === "protected internal" && isInAssembly)) return isInAssembly;
  // Only the declarations inside the type's own container can keep a use within it.
  let depth = 0;
  for (
    let around: TypeSymbol | undefined = typeAround(binder, at);
    around && around !== outer;
    around = around.containingType
  )
    depth++;
  const isInOwnHeading = isBaseTypeDeclaration(at.ancestors().find(isMemberDeclaration));
  const inside = reach.slice(0, depth + (isInOwnHeading ? 0 : 1));
  return inside.some(
    (one) =>
      one === "private" ||
      (accessibility !== "private" &&
        one.includes("protected") &&
        (one !== "protected internal" || one === accessibility)),
  );
}

/** §18.2.3.2: whether a type may stand where values go in, come out, or both ("none"). */
function isVarianceSafe(type: Type, position: Variance): boolean {
  if (type.kind === "parameter") return type.definition.variance === "none" || type.definition.variance === position;
  if (type.kind !== "named") return partsOf(type).every((part) => isVarianceSafe(part, position));
  return allTypeParameters(type.definition).every(({ variance }, index) => {
    const argument = type.typeArguments[index];
    const inner = variance === "none" || position === "none" ? "none" : variance === position ? "out" : "in";
    return !argument || isVarianceSafe(argument, inner);
  });
}
