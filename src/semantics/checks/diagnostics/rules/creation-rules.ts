import type { ExpressionSyntax } from "../../../../syntax/index.ts";
import {
  type BaseObjectCreationExpressionSyntax,
  type CollectionExpressionSyntax,
  hasSlot,
  type InitializerExpressionSyntax,
  isAssignmentExpression,
  isExpression,
  isInitializerExpression,
  isKind,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { type Bound, constantOf, requireType, typeOfBound, value } from "../../../binding/bound.ts";
import { iterationTypeOf } from "../../../binding/conversions/collections.ts";
import { isSubtype } from "../../../binding/conversions/standard-conversions.ts";
import { targetTypeOf } from "../../../binding/conversions/target-types.ts";
import { constructedType, invokeByName, resolveCollectionElement } from "../../../binding/expressions/calls.ts";
import { inferredNameOf } from "../../../binding/expressions/deconstruction.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { initializedType } from "../../../binding/expressions/initializers.ts";
import { isAccessible } from "../../../binding/lookup/accessibility.ts";
import { callOfNode, symbolOfNode } from "../../../binding/node-symbols.ts";
import { writeTo } from "../../../binding/positions.ts";
import { isRefLike, isValueType } from "../../../symbols/hierarchy.ts";
import { unknownPartOf } from "../../../symbols/types.ts";
import {
  delegateSignatureOf,
  isInterface,
  isVoid,
  keywordOf,
  spanElementOf,
  stripNullable,
  tupleElementsOf,
} from "../../../symbols/well-known.ts";
import { firstRepeated, notProven, type Objection, type Row, row, unless, warning } from "./rule.ts";
import { isUnmanaged, misuseOfElementNames, requiredMembersOf } from "./type-rules.ts";

/** §12.8: literals, and the expressions that make a value from parts. */
export const CREATION_RULES: readonly Row[] = [
  row(["ObjectCreationExpression"], (_, { type }) => type.kind === "TupleType" && "cannot name a tuple type"),
  row(["StringLiteralExpression", "Utf8StringLiteralExpression", "TrueLiteralExpression", "FalseLiteralExpression"]),
  row(["CharacterLiteralExpression", "NullLiteralExpression", "DefaultLiteralExpression", "ExpressionElement"]),
  row([
    "InterpolatedStringText",
    "InterpolationAlignmentClause",
    "InterpolationFormatClause",
    "AnonymousObjectMemberDeclarator",
  ]),
  row(
    ["NumericLiteralExpression"],
    (_, { text }) => /\dl$/.test(text) && warning("has a suffix that looks like a digit"),
  ),
  row(["InterpolatedStringExpression"]),
  row(["Interpolation"], (binder, { expression }) => {
    const type = requireType(bind(binder, expression));
    const isText =
      keywordOf(spanElementOf(type)) === "char" &&
      binder.compilation.languageVersion >= 10 &&
      !!binder.compilation.definition("System.Runtime.CompilerServices.DefaultInterpolatedStringHandler");
    return isRefLike(type) && !isText && "cannot be formatted";
  }),
  row(["ObjectCreationExpression", "ImplicitObjectCreationExpression"], misuseOfCreation),
  row(["ObjectInitializerExpression", "WithInitializerExpression"], misuseOfMemberInitializers),
  row(["CollectionInitializerExpression"], misuseOfElements),
  row(["ComplexElementInitializerExpression", "ImplicitElementAccess"]),
  row(["WithExpression"], (binder, { expression }) => {
    const type = requireType(bind(binder, expression));
    if (type.kind === "anonymous" || isValueType(type)) return binder.compilation.languageVersion < 10 && "needs C# 10";
    if (type.kind !== "named") return type.kind !== "unknown" && notProven("copies a value that may be no record");
    const { declarations } = type.definition;
    return unless(
      declarations.length > 0
        ? declarations[0]?.node.kind === "RecordDeclaration"
        : type.definition.members("EqualityContract").length > 0 || undefined,
      "copies what is no record",
    );
  }),
  row(
    ["ArrayCreationExpression"],
    (_, { type, initializer }) =>
      !initializer &&
      type.rankSpecifiers[0]?.sizes.some(({ kind }) => kind === "OmittedArraySizeExpression") &&
      "needs a size or an initializer",
  ),
  row(["ImplicitArrayCreationExpression", "ImplicitStackAllocArrayCreationExpression"], (binder, node) => {
    const type = requireType(bind(binder, node));
    const isOpaque = (element: ExpressionSyntax): boolean =>
      !!unknownPartOf(typeOfBound(bind(binder, element)) ?? binder.compilation.keyword("object"));
    if (unknownPartOf(type) && !node.initializer.expressions.some(isOpaque)) return "has no best type for its elements";
    return type.kind === "array" && (isRefLike(type.element) || isVoid(type.element)) && "cannot hold such elements";
  }),
  row(["StackAllocArrayCreationExpression", "ImplicitStackAllocArrayCreationExpression"], (binder, node) => {
    const target = targetTypeOf(binder, node);
    if (node.ancestors().some((outer) => isKind(outer, "CatchClause", "FinallyClause"))) return "cannot stand here";
    const isPointer = !target && node.parent?.kind === "EqualsValueClause";
    return isPointer
      ? notProven("is a pointer")
      : unless(isUnmanaged(spanElementOf(requireType(bind(binder, node)))), "needs an unmanaged type");
  }),
  row(["ArrayInitializerExpression"], misuseOfArrayInitializer),
  row(["AnonymousObjectCreationExpression"], (binder, { initializers }) => {
    if (initializers.some(({ expression }) => isRefLike(requireType(bind(binder, expression)))))
      return "cannot hold a ref struct";
    return (
      !!firstRepeated(
        initializers.map(({ nameEquals, expression }) => nameEquals?.name.text ?? inferredNameOf(expression)),
      ) && "has two members of one name"
    );
  }),
  row(["TupleExpression"], (binder, node) => {
    const names = node.arguments.map(({ nameColon }) => nameColon?.name.identifier.value);
    if (writeTo(node)) return false;
    if (node.arguments.some(({ expression }) => isRefLike(requireType(bind(binder, expression)))))
      return "cannot hold a ref struct";
    const target = names.some(Boolean) ? targetTypeOf(binder, node) : undefined;
    const wanted = target && stripNullable(target);
    const isIgnored =
      wanted?.kind === "named" &&
      !!tupleElementsOf(wanted) &&
      names.some((name, index) => name && name !== wanted.tupleNames?.[index]);
    return misuseOfElementNames(names) || (isIgnored && warning("has an element name that its target ignores"));
  }),
  row(["CollectionExpression"], misuseOfCollection),
  row(["SpreadElement"], (binder, node) => {
    const type = requireType(bind(binder, node.expression));
    return (
      !unknownPartOf(type) && iterationTypeOf(binder, node, type).kind === "unknown" && "has nothing to go through"
    );
  }),
];

function misuseOfCreation(binder: Binder, node: BaseObjectCreationExpressionSyntax): Objection {
  const type = stripNullable(constructedType(binder, node));
  if (type.kind === "unknown") return false;
  if (type.kind === "parameter") {
    const { hasConstructor } = type.definition.constraints;
    return (
      (!(hasConstructor || isValueType(type)) || !!node.argumentList?.arguments.length) &&
      "creates a type parameter that has no such constructor"
    );
  }
  if (type.kind !== "named" || type.definition.isAbstract || type.definition.isStatic || isInterface(type))
    return "creates a type that has no instances";
  if (delegateSignatureOf(type)) return node.argumentList?.arguments.length !== 1 && "needs one method";
  const call = callOfNode(binder, node);
  if (
    call?.kind === "call" &&
    call.symbol.attributes.some(({ name }) => name.endsWith(".SetsRequiredMembersAttribute"))
  )
    return false;
  const given = (node.initializer?.expressions ?? []).flatMap((one) =>
    one.kind === "SimpleAssignmentExpression" && !isInitializerExpression(one.right) ? [one.left.text] : [],
  );
  const missing = requiredMembersOf(type).find(({ name }) => !given.includes(name));
  return missing && `does not set the required member ${missing.name}`;
}

function misuseOfMemberInitializers(binder: Binder, { expressions }: InitializerExpressionSyntax): Objection {
  const names: string[] = [];
  for (const one of expressions) {
    if (one.kind !== "SimpleAssignmentExpression" || !isKind(one.left, "IdentifierName", "ImplicitElementAccess"))
      return "has a part that sets no member";
    const member = symbolOfNode(binder, one.left);
    if (member && "isStatic" in member && member.isStatic) return "sets a static member";
    const isCopy = member?.kind === "property" || (member?.kind === "field" && member.isReadOnly);
    if (isInitializerExpression(one.right) && isCopy && isValueType(member.type)) return "fills a copy of a struct";
    if (one.left.kind === "IdentifierName") names.push(one.left.identifier.value);
  }
  return !!firstRepeated(names) && "sets a member twice";
}

function misuseOfElements(binder: Binder, node: InitializerExpressionSyntax): Objection {
  const { compilation } = binder;
  const type = initializedType(binder, node);
  if (unknownPartOf(type)) return false;
  if (node.expressions.some(isAssignmentExpression)) return "mixes members and elements";
  const unadded = node.expressions
    .map((element) => resolveCollectionElement(binder, element))
    .find(({ kind }) => kind === "unknown");
  if (unadded?.kind === "unknown")
    return compilation.hasGaps && !unadded.isError
      ? notProven(`has an element for which ${unadded.reason}`)
      : "has an element that no Add method takes";
  return unless(
    isSubtype(compilation, type, compilation.type("System.Collections.IEnumerable")),
    "fills what is no collection",
  );
}

/** §17.7. */
function misuseOfArrayInitializer(binder: Binder, node: InitializerExpressionSyntax): Objection {
  const { parent } = node;
  if (parent?.kind === "ArrayInitializerExpression")
    return (
      parent.expressions.some((other) => other.children().length !== node.expressions.length) &&
      "differs in length from its neighbours"
    );
  const type = parent && isExpression(parent) ? requireType(bind(binder, parent)) : targetTypeOf(binder, node);
  if (type?.kind === "unknown") return false;
  const isOnStack = isKind(parent, "StackAllocArrayCreationExpression", "ImplicitStackAllocArrayCreationExpression");
  if (type?.kind !== "array" && !isOnStack) return "needs an array";
  const isNested = type?.kind === "array" && type.rank > 1;
  if (node.expressions.some((one) => isInitializerExpression(one) !== isNested))
    return "does not have the rank of its array";
  const written = parent && hasSlot(parent, "type") && parent.type?.kind === "ArrayType" ? parent.type : undefined;
  const size = written?.rankSpecifiers[0]?.sizes[0];
  const isSized = size && size.kind !== "OmittedArraySizeExpression";
  return (
    isSized &&
    constantOf(bind(binder, size)) !== BigInt(node.expressions.length) &&
    "does not have the length of its array"
  );
}

/** The conversion says that the elements fit. A type that is filled one by one must also have a way to do so. */
function misuseOfCollection(binder: Binder, node: CollectionExpressionSyntax): Objection {
  const target = targetTypeOf(binder, node);
  const type = target && stripNullable(target);
  if (type?.kind !== "named" || isInterface(type) || spanElementOf(type) || unknownPartOf(type)) return false;
  if (type.definition.attributes.some(({ name }) => name.endsWith(".CollectionBuilderAttribute"))) return false;
  const constructors = type.definition
    .members(".ctor")
    .filter(({ parameters }) => parameters.every((one) => one.isOptional || one.isParams));
  if (!constructors.some((one) => isAccessible(binder, node, one)) || requiredMembersOf(type).length > 0)
    return "needs a type that `new()` can create";
  const bound = bind(binder, node);
  const elements = bound.kind === "collection" ? bound.elements : [];
  const isAdded = (element: Bound): boolean =>
    invokeByName(binder, node, value(type), "Add", [{ value: element }]).kind === "call";
  return !elements.every(isAdded) && "has an element that no Add method takes";
}
