import { type ExpressionSyntax, hasSlot, isKind, isType, type Node, type NodeKind } from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import type { Bound } from "../../../binding/bound.ts";
import { storageOf } from "../../../binding/expressions/constants.ts";
import { nullableContextAt } from "../../../binding/lookup/nullable-context.ts";
import { isInNameOf } from "../../../binding/lookup/simple-names.ts";
import { bindType, isImplicitType } from "../../../binding/lookup/type-syntax.ts";
import { satisfiesConstraints } from "../../../binding/overloads/candidates.ts";
import { isRequired } from "../../../flow/nullability/warnings.ts";
import { fieldsOf, membersIn } from "../../../flow/unassigned-state.ts";
import { annotationOf } from "../../../symbols/annotations.ts";
import { ancestryOf, isReferenceType, isRefLike, isValueType } from "../../../symbols/hierarchy.ts";
import { type TypeMap, typeMapOf } from "../../../symbols/substitution.ts";
import type { MemberSymbol, TypeParameterSymbol, TypeSymbol } from "../../../symbols/symbols.ts";
import { all, and } from "../../../symbols/truth.ts";
import { allTypeParameters, type Truth, type Type, unknownPartOf } from "../../../symbols/types.ts";
import { isVoid, underlyingOf } from "../../../symbols/well-known.ts";
import { firstRepeated, notProven, type Objection, onBound, type Row, row, unless, warning } from "./rule.ts";

/** §8: the syntax of types, and where each type may stand. */
export const TYPE_RULES: readonly Row[] = [
  row(
    [
      "IdentifierName",
      "GenericName",
      "QualifiedName",
      "AliasQualifiedName",
      "PredefinedType",
      "ArrayType",
      "NullableType",
      "TupleType",
      "SimpleMemberAccessExpression",
    ],
    onBound(misuseOfType),
  ),
  row([
    "TypeArgumentList",
    "ArrayRankSpecifier",
    "OmittedArraySizeExpression",
    "TupleElement",
    "TypeOfExpression",
    "DefaultExpression",
    "RefType",
  ]),
  row(
    ["OmittedTypeArgument"],
    (_, node) =>
      !node.ancestors().some(({ kind }) => kind === "TypeOfExpression") && !isInNameOf(node) && "needs a type argument",
  ),
  row(
    ["ScopedType"],
    (binder, { type }) => type.kind !== "RefType" && !isRefLike(bindType(binder, type)) && "cannot be scoped",
  ),
  row(["TupleType"], (_, { elements }) => misuseOfElementNames(elements.map(({ identifier }) => identifier?.value))),
  row(["NullableType"], (binder, node) => {
    const type = bindType(binder, node.elementType);
    if (isValueType(type) !== false) return isRefLike(type) && "cannot be nullable";
    if (
      isKind(
        node.parent,
        "TypeOfExpression",
        "ObjectCreationExpression",
        "IsExpression",
        "AsExpression",
        "SimpleBaseType",
        "CatchDeclaration",
      )
    )
      return "cannot have `?` here";
    const version = type.kind === "parameter" && !isReferenceType(type) ? 9 : 8;
    if (binder.compilation.languageVersion < version) return `needs C# ${version}`;
    return !nullableContextAt(binder, node).annotations && warning("has `?` where nullable annotations are off");
  }),
];

export function misuseOfElementNames(names: readonly (string | undefined)[]): Objection {
  const isReserved = (name: string | undefined, index: number): boolean =>
    /^(Item\d+|CompareTo|Deconstruct|Equals|GetHashCode|Rest|ToString)$/.test(name ?? "") &&
    name !== `Item${index + 1}`;
  return (!!firstRepeated(names) || names.some(isReserved)) && "has an element name that is taken";
}

/** The parents of a type that is only named, and holds no value. */
const NAMES_ONLY: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "SimpleMemberAccessExpression",
  "QualifiedName",
  "TypeOfExpression",
  "UsingDirective",
]);

function misuseOfType(binder: Binder, node: ExpressionSyntax, bound: Bound): Objection {
  const { parent } = node;
  if (bound.kind !== "type" || !parent || (isType(node) && isImplicitType(binder, node))) return false;
  const { type } = bound;
  if (type.kind === "dynamic") return notProven("is bound at run time");
  if (isVoid(type))
    return !(hasSlot(parent, "returnType") || parent.kind === "TypeOfExpression") && "cannot stand here";
  if (isRefLike(type) && isKind(parent, "ArrayType", "TupleElement")) return "cannot be an element";
  if (type.kind !== "named" || isInNameOf(node)) return false;
  if (type.definition.isStatic && !NAMES_ONLY.has(parent.kind)) return "is a static class";
  if (node.descendants().some(({ kind }) => kind === "OmittedTypeArgument") || node.kind === "NullableType")
    return false;
  return misuseOfTypeArguments(binder, node, allTypeParameters(type.definition), typeMapOf(type));
}

/** §8.4.5. */
export function misuseOfTypeArguments(
  binder: Binder,
  at: Node,
  parameters: readonly TypeParameterSymbol[],
  map: TypeMap,
): Objection {
  const known = parameters.filter(
    (parameter) => !unknownPartOf(map.get(parameter) ?? binder.compilation.keyword("object")) && map.has(parameter),
  );
  const isUnmanagedWhereDue = all(
    known,
    (parameter) => parameter.constraints.primary !== "unmanaged" || isUnmanaged(map.get(parameter)),
  );
  const error = unless(and(satisfiesConstraints(binder, known, map), isUnmanagedWhereDue), "breaks a constraint");
  if (error) return error;
  const hasRequiredMembers = (type: Type | undefined): boolean => !!type && requiredMembersOf(type).length > 0;
  if (known.some((parameter) => parameter.constraints.hasConstructor && hasRequiredMembers(map.get(parameter))))
    return "breaks a constraint";
  const refusesNull = (parameter: TypeParameterSymbol): boolean => {
    const [{ primary, types }, type] = [parameter.constraints, map.get(parameter)];
    const isNullable = !!type && (annotationOf(type) === "nullable" || !!underlyingOf(type));
    return (
      isNullable &&
      (primary === "notnull" ||
        primary === "class" ||
        types.some((bound) => bound.kind === "named" && annotationOf(bound) === "not-null"))
    );
  };
  return (
    nullableContextAt(binder, at).warnings &&
    known.some(refusesNull) &&
    warning("has a type argument that may be null, against a constraint")
  );
}

/** §8.8. */
export function isUnmanaged(type: Type | undefined, depth: number = 0): Truth {
  if (!type || depth > 8) return undefined;
  if (type.kind === "parameter") return type.definition.constraints.primary === "unmanaged";
  if (!isValueType(type)) return false;
  return (
    !!storageOf(type) || all([...(fieldsOf(type)?.values() ?? [undefined])], (field) => isUnmanaged(field, depth + 1))
  );
}

export function requiredMembersOf(type: Type): MemberSymbol[] {
  if (type.kind !== "named") return [];
  const levels = [type.definition, ...ancestryOf(type.definition).classes.map(({ definition }) => definition)];
  const mayHaveSome = ({ declarations, attributes }: TypeSymbol): boolean =>
    declarations.some(({ node }) => node.text.includes("required")) ||
    attributes.some(({ name }) => name.endsWith(".RequiredMemberAttribute"));
  return levels.filter(mayHaveSome).flatMap(membersIn).filter(isRequired);
}
