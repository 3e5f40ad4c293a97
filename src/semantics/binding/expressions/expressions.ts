import {
  type AnonymousObjectCreationExpressionSyntax,
  type CollectionExpressionSyntax,
  type ConditionalAccessExpressionSyntax,
  type ConditionalExpressionSyntax,
  type ExpressionSyntax,
  type InterpolatedStringExpressionSyntax,
  type InvocationExpressionSyntax,
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isBinaryExpression,
  isInitializerExpression,
  isLiteralExpression,
  isPostfixUnaryExpression,
  isPrefixUnaryExpression,
  isSimpleName,
  isType,
  type Node,
  type SimpleNameSyntax,
  type TupleExpressionSyntax,
} from "../../../syntax/index.ts";
import { isPlainValueType } from "../../symbols/hierarchy.ts";
import { typeAround } from "../../symbols/source/declared-symbols.ts";
import { all } from "../../symbols/truth.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { arrayType, instanceType, type Type, unknown, withAnnotation, withoutSpelling } from "../../symbols/types.ts";
import { isVoid, type Keyword, SPAN, underlyingOf } from "../../symbols/well-known.ts";
import { type Binder, memoized } from "../binder.ts";
import type { Value } from "../bound.ts";
import { type Bound, constantOf, maybeConstantOf, requireType, typeOfBound, value } from "../bound.ts";
import { iterationTypeOf } from "../conversions/collections.ts";
import { converts } from "../conversions/conversions.ts";
import { bitsOf, isIntegral } from "../conversions/numeric.ts";
import { bindNamespaceOrType, bindType, isImplicitType, nameUse } from "../lookup/type-syntax.ts";
import { bestCommonType } from "../overloads/inference.ts";
import { awaitedType } from "./awaiting.ts";
import { isNameOf, resolveCall, resultOfCall } from "./calls.ts";
import { bindLiteral, convertConstant, defaultConstant, storageOf } from "./constants.ts";
import { bindDeclaration, inferredNameOf, tupleNamesOf } from "./deconstruction.ts";
import { bindElementAccess } from "./element-access.ts";
import { initializedType, initializerNaming } from "./initializers.ts";
import { bindLambda } from "./lambdas.ts";
import { typeOfPropertyAround, writtenTypeOf } from "./locals.ts";
import { bindMemberAccess, bindMemberOf, bindSimpleName } from "./member-access.ts";
import { bindAssignment, bindBinary, bindUnary } from "./operators.ts";
import { narrowedType, patternNaming } from "./patterns.ts";
import { bindQuery } from "./queries.ts";

/** What an expression is by itself. It binds only the parts that decide that. */
export const bind: (binder: Binder, node: ExpressionSyntax) => Bound = memoized(
  bindAnew,
  unknown("an expression depends on itself"),
);

function bindAnew(binder: Binder, node: ExpressionSyntax): Bound {
  const { compilation } = binder;
  switch (node.kind) {
    case "IdentifierName":
    case "GenericName":
      return bindName(binder, node);
    case "SimpleMemberAccessExpression":
    case "PointerMemberAccessExpression":
    case "MemberBindingExpression":
      return bindMemberAccess(binder, node);
    case "InvocationExpression":
      return bindInvocation(binder, node);
    case "ElementAccessExpression":
    case "ElementBindingExpression":
    case "ImplicitElementAccess":
      return bindElementAccess(binder, node);
    case "ConditionalAccessExpression":
      return bindConditionalAccess(binder, node);
    case "ParenthesizedExpression":
    case "CheckedExpression":
    case "UncheckedExpression":
    case "RefExpression":
      return bind(binder, node.expression);
    case "ThisExpression":
    case "BaseExpression": {
      const own = typeAround(binder, node);
      return value(
        (own && (node.kind === "ThisExpression" ? instanceType(own) : own.baseType)) ??
          unknown(`${node.text} has no type here`),
      );
    }
    case "FieldExpression":
      return value(typeOfPropertyAround(binder, node));
    case "ObjectCreationExpression":
    case "ArrayCreationExpression":
      return value(withAnnotation(bindType(binder, node.type), "not-null"));
    case "ImplicitObjectCreationExpression":
      return { kind: "new" };
    case "ImplicitArrayCreationExpression":
      return value(arrayType(commonElementType(binder, node.initializer), node.commas.length + 1, "not-null"));
    case "StackAllocArrayCreationExpression":
    case "ImplicitStackAllocArrayCreationExpression": {
      const written =
        node.kind === "StackAllocArrayCreationExpression" && node.type.kind === "ArrayType" && node.type.elementType;
      const element = written ? bindType(binder, written) : commonElementType(binder, node.initializer);
      return value(isPointerInitializer(binder, node) ? { kind: "pointer", element } : compilation.type(SPAN, element));
    }
    case "AnonymousObjectCreationExpression":
      return bindAnonymousObject(binder, node);
    case "CollectionExpression":
      return bindCollection(binder, node);
    case "TupleExpression":
      return bindTuple(binder, node);
    case "DeclarationExpression":
      return bindDeclaration(binder, node);
    case "CastExpression": {
      const type = bindType(binder, node.type);
      const operand = bind(binder, node.expression);
      return value(
        type,
        operand.kind === "default" ? defaultConstant(type) : convertConstant(maybeConstantOf(operand), type),
      );
    }
    case "DefaultExpression": {
      const type = bindType(binder, node.type);
      return value(withAnnotation(type, "nullable"), defaultConstant(type));
    }
    case "TypeOfExpression":
    case "RefTypeExpression":
      return value(compilation.type("System.Type"));
    case "SizeOfExpression":
      return value(compilation.keyword("int"), sizeOf(bindType(binder, node.type)));
    case "MakeRefExpression":
      return value(compilation.type("System.TypedReference"));
    case "RefValueExpression":
      return value(bindType(binder, node.type));
    case "ConditionalExpression":
      return bindConditional(binder, node);
    case "SwitchExpression": {
      const parts = node.arms.map(({ expression }) => bind(binder, expression));
      return {
        kind: "branches",
        parts,
        type: typeThatAllConvertTo(binder, parts, commonTypeOfBranches(binder, parts)),
      };
    }
    case "IsPatternExpression":
      return value(compilation.keyword("bool"));
    case "AwaitExpression":
      return value(awaitedType(binder, node, bind(binder, node.expression)));
    case "WithExpression":
      return value(withAnnotation(requireType(bind(binder, node.expression)), "not-null"));
    case "RangeExpression": {
      const isLifted = [node.leftOperand, node.rightOperand].some(
        (end) => end && underlyingOf(typeOfBound(bind(binder, end))),
      );
      return value(
        isLifted ? compilation.nullable(compilation.type("System.Range")) : compilation.type("System.Range"),
      );
    }
    case "ThrowExpression":
      return { kind: "throw" };
    case "InterpolatedStringExpression":
      return bindInterpolation(binder, node);
    case "QueryExpression":
      return bindQuery(binder, node);
    default:
      return bindByClass(binder, node);
  }
}

function bindByClass(binder: Binder, node: ExpressionSyntax): Bound {
  if (isLiteralExpression(node)) return bindLiteral(binder, node);
  if (isBinaryExpression(node)) return bindBinary(binder, node);
  if (isAssignmentExpression(node)) return bindAssignment(binder, node);
  if (isPrefixUnaryExpression(node) || isPostfixUnaryExpression(node)) return bindUnary(binder, node);
  if (isAnonymousFunctionExpression(node)) return bindLambda(binder, node);
  return isType(node) ? bindNamespaceOrType(binder, node) : unknown("an initializer has no type of its own");
}

/** In an object initializer or a property pattern, a name is a member of the object. */
function bindName(binder: Binder, node: SimpleNameSyntax): Bound {
  const initializer = initializerNaming(node);
  const pattern = initializer ? undefined : patternNaming(node);
  const owner = initializer ? initializedType(binder, initializer) : pattern && narrowedType(binder, pattern);
  return owner ? bindMemberOf(binder, value(owner), nameUse(binder, node, "value")) : bindSimpleName(binder, node);
}

function bindInvocation(binder: Binder, node: InvocationExpressionSyntax): Bound {
  const call = resolveCall(binder, node);
  if (call) return resultOfCall(call);
  if (isNameOf(binder, node)) {
    const named = node.argumentList.arguments[0]?.expression;
    const last = named?.kind === "SimpleMemberAccessExpression" ? named.name : named;
    return value(
      binder.compilation.keyword("string"),
      last && isSimpleName(last) ? last.identifier.value : unknown("nameof has no name"),
    );
  }
  const pointer = requireType(bind(binder, node.expression));
  return value(
    (pointer.kind === "function-pointer" && pointer.signature.at(-1)?.type) || unknown("what is called is no method"),
  );
}

/** §12.8.8. */
function bindConditionalAccess(binder: Binder, node: ConditionalAccessExpressionSyntax): Bound {
  const type = requireType(bind(binder, node.whenNotNull));
  if (type.kind === "unknown") return withoutSpelling(type);
  return value(
    isPlainValueType(type) && !isVoid(type) ? binder.compilation.nullable(type) : withAnnotation(type, "nullable"),
  );
}

/** §12.18. Without a type of its own, each branch takes the target's. */
function bindConditional(binder: Binder, node: ConditionalExpressionSyntax): Bound {
  const parts = [bind(binder, node.whenTrue), bind(binder, node.whenFalse)];
  const types = parts.flatMap((part) => typeOfBound(part) ?? []);
  const [first, second] = types;
  const differ = first && second && isIdentical(first, second) === false;
  const reached = differ ? types.filter((type) => all(parts, (part) => converts(binder, part, type)) !== false) : [];
  const type = typeThatAllConvertTo(
    binder,
    parts,
    reached.length === 1 ? reached[0] : commonTypeOfBranches(binder, parts),
  );
  const constants = parts.map(maybeConstantOf);
  if (!type || constants.includes(undefined)) return { kind: "branches", parts, type, isConditional: true };
  const condition = maybeConstantOf(bind(binder, node.condition));
  const constant = typeof condition === "boolean" ? constants[condition ? 0 : 1] : condition;
  return { kind: "branches", parts, type, isConditional: true, constant: convertConstant(constant, type) };
}

/** Unlike an array's elements, branches do not count with the natural type of a lambda or a method group. */
function commonTypeOfBranches(binder: Binder, parts: readonly Bound[]): Type | undefined {
  return bestCommonType(
    binder,
    parts.filter(({ kind }) => kind !== "lambda" && kind !== "method-group"),
  );
}

function typeThatAllConvertTo(binder: Binder, parts: readonly Bound[], type: Type | undefined): Type | undefined {
  if (!type || type.kind === "unknown") return type;
  const mayBeNull = parts.some((part) => part.kind === "default");
  const fits = all(parts, (part) => converts(binder, part, type));
  return fits === false ? undefined : mayBeNull ? withAnnotation(type, "nullable") : type;
}

/** A `stackalloc` is a span, but where it is all that initializes a pointer or a `var` (§12.8.22). */
function isPointerInitializer(binder: Binder, { parent }: Node): boolean {
  const written =
    parent?.kind === "EqualsValueClause" &&
    parent.parent?.kind === "VariableDeclarator" &&
    writtenTypeOf(parent.parent);
  return written ? written.kind === "PointerType" || isImplicitType(binder, written) : false;
}

function commonElementType(binder: Binder, initializer: Node | undefined): Type {
  const leaves = (node: Node | undefined): Bound[] =>
    node && isInitializerExpression(node)
      ? node.expressions.flatMap((one) => (isInitializerExpression(one) ? leaves(one) : [bind(binder, one)]))
      : [];
  return bestCommonType(binder, leaves(initializer)) ?? unknown("an array's elements have no common type");
}

function bindAnonymousObject(binder: Binder, { initializers }: AnonymousObjectCreationExpressionSyntax): Bound {
  const members = initializers.map(({ nameEquals, expression }) => ({
    name: inferredNameOf(nameEquals?.name ?? expression) ?? "",
    type: requireType(bind(binder, expression)),
  }));
  return value({ kind: "anonymous", members, annotation: "not-null" });
}

function bindCollection(binder: Binder, node: CollectionExpressionSyntax): Bound {
  const elements = node.elements.map((element) => {
    if (element.kind === "WithElement") return unknown("the arguments of a collection expression are newer than C# 14");
    const bound = bind(binder, element.expression);
    return element.kind === "SpreadElement" ? value(iterationTypeOf(binder, element, requireType(bound))) : bound;
  });
  return { kind: "collection", node, elements };
}

function bindTuple(binder: Binder, node: TupleExpressionSyntax): Bound {
  const parts = node.arguments.map(({ expression }) => bind(binder, expression));
  const types = parts.flatMap((part) => typeOfBound(part) ?? []);
  const written = node.arguments.map(({ nameColon }) => nameColon?.name.identifier.value);
  const infersNames = binder.compilation.languageVersion >= 7.1;
  const names = tupleNamesOf(
    node.arguments.map(({ expression }) => (infersNames ? inferredNameOf(expression) : undefined)),
    written,
  );
  return {
    kind: "tuple",
    parts,
    type: types.length === parts.length ? binder.compilation.tuple(types, names) : undefined,
  };
}

/** It is a constant, from C# 10, if every hole is a constant string. */
function bindInterpolation(binder: Binder, node: InterpolatedStringExpressionSyntax): Bound {
  return { ...value(binder.compilation.keyword("string"), interpolatedConstant(binder, node)), isInterpolated: true };
}

function interpolatedConstant(binder: Binder, { contents }: InterpolatedStringExpressionSyntax): Value["constant"] {
  let text = "";
  let isWorkedOut = binder.compilation.languageVersion >= 10;
  for (const part of contents) {
    if (part.kind === "Interpolation") {
      const hole = part.alignmentClause || part.formatClause ? undefined : constantOf(bind(binder, part.expression));
      if (typeof hole !== "string") return undefined;
      text += hole;
    } else {
      // What escapes, doubled signs and line breaks mean depends on the form of the string.
      isWorkedOut &&= !/[\\{}"\r\n]/.test(part.text);
      text += part.text;
    }
  }
  return isWorkedOut ? text : unknown("an interpolated constant's value is not worked out");
}

function sizeOf(type: Type): bigint | undefined {
  const keyword = storageOf(type);
  if (isIntegral(keyword)) return keyword === "nint" || keyword === "nuint" ? undefined : BigInt(bitsOf(keyword) / 8);
  const others: Partial<Record<Keyword, bigint>> = { bool: 1n, float: 4n, double: 8n, decimal: 16n };
  return keyword && others[keyword];
}
