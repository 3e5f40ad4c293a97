import {
  type ExpressionSyntax,
  isAssignmentExpression,
  type Node,
  type NodeKind,
  type NodeOfKind,
  type PatternSyntax,
} from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { isRefLike } from "../../symbols/hierarchy.ts";
import type { Type } from "../../symbols/types.ts";
import {
  COMPILER_SERVICES,
  findAttribute,
  isInterface,
  isNamed,
  keywordOf,
  stripNullable,
  tupleElementsOf,
} from "../../symbols/well-known.ts";
import { type Bound, requireType, typeOfBound, value } from "../bound.ts";
import { collectionElementType, iterationTypeOf } from "../conversions/collections.ts";
import { isStringHandler } from "../conversions/conversions.ts";
import { targetTypeOf } from "../conversions/target-types.ts";
import {
  argumentsOf,
  type IndexerNode,
  indexedType,
  resolveCall,
  resolveCollectionElement,
} from "../expressions/calls.ts";
import { deconstructCall, sourceOf } from "../expressions/deconstruction.ts";
import { bind } from "../expressions/expressions.ts";
import { initializedType } from "../expressions/initializers.ts";
import { localSymbol } from "../expressions/locals.ts";
import { narrowedType, patternInputType } from "../expressions/patterns.ts";
import { stepsOfQuery } from "../expressions/queries.ts";
import { bindType } from "../lookup/type-syntax.ts";
import { constructBase, constructBaseOfType, constructTypeArguments, copy } from "./constructors.ts";
import type { Lookups } from "./lookups.ts";

/** Stands in the place of a name for the constructor that a `new()` constraint asks for. */
export const NEW_CONSTRAINT = "new()";

type Handlers = { readonly [Kind in NodeKind]?: (lookups: Lookups, node: NodeOfKind<Kind>) => void };

/** Constructs that call members by their names. */
interface Constructs {
  readonly names: readonly string[];
  /** A file that does not match has none of the constructs. */
  readonly hint: RegExp;
  readonly handlers: Handlers;
}

const ANY_TEXT = /(?:)/;

export const CONSTRUCTS: readonly Constructs[] = [
  {
    names: [
      "GetEnumerator",
      "MoveNext",
      "Current",
      "Dispose",
      "GetAsyncEnumerator",
      "MoveNextAsync",
      "DisposeAsync",
      "GetAwaiter",
      "IsCompleted",
      "GetResult",
    ],
    hint: /foreach|\[/,
    handlers: {
      ForEachStatement: (lookups, node) =>
        enumerate(lookups, lookups.typeOf(node.expression), node.awaitKeyword !== undefined),
      ForEachVariableStatement: (lookups, node) =>
        enumerate(lookups, lookups.typeOf(node.expression), node.awaitKeyword !== undefined),
      SpreadElement: (lookups, node) => enumerate(lookups, lookups.typeOf(node.expression), false),
    },
  },
  {
    names: ["Add", "GetEnumerator", "MoveNext", "Current"],
    hint: ANY_TEXT,
    handlers: {
      CollectionInitializerExpression(lookups, node) {
        const type = initializedType(lookups.binder, node);
        for (const element of node.expressions)
          lookups.keep(type, "Add", resolveCollectionElement(lookups.binder, element));
      },
      CollectionExpression(lookups, node) {
        const { binder } = lookups;
        const elements = node.elements.flatMap((element) => {
          if (element.kind === "ExpressionElement") return bind(binder, element.expression);
          return element.kind === "SpreadElement"
            ? value(iterationTypeOf(binder, node, lookups.typeOf(element.expression)))
            : [];
        });
        collect(lookups, targetTypeOf(binder, node), elements);
      },
      Parameter(lookups, node) {
        const collection = paramsTypeOf(lookups, node);
        const element = collection && collectionElementType(lookups.binder, node, collection);
        if (!collection || !element) return;
        collect(lookups, collection, [value(element)]);
        // Each call picks the overloads for its own arguments.
        if (isFilledByAdd(collection)) lookups.anyOverload(collection, "Add");
      },
    },
  },
  {
    names: [".ctor"],
    hint: ANY_TEXT,
    handlers: {
      ConstructorDeclaration: constructBase,
      ClassDeclaration: constructBaseOfType,
      RecordDeclaration: constructBaseOfType,
      WithExpression: copy,
      CollectionExpression: (lookups, node) => createCollection(lookups, targetTypeOf(lookups.binder, node)),
      Parameter: (lookups, node) => createCollection(lookups, paramsTypeOf(lookups, node)),
    },
  },
  {
    names: [NEW_CONSTRAINT],
    hint: ANY_TEXT,
    handlers: { GenericName: constructTypeArguments, IdentifierName: constructTypeArguments },
  },
  {
    // A collection is given its size beforehand where every spread has one.
    names: ["Length", "Count"],
    hint: /\.\./,
    handlers: { SpreadElement: (lookups, node) => count(lookups, lookups.typeOf(node.expression)) },
  },
  {
    names: ["GetAwaiter", "IsCompleted", "GetResult"],
    hint: /await/,
    handlers: { AwaitExpression: (lookups, node) => awaitResult(lookups, lookups.typeOf(node.expression)) },
  },
  {
    names: ["Dispose", "DisposeAsync", "GetAwaiter", "IsCompleted", "GetResult"],
    hint: /using/,
    handlers: { UsingStatement: disposeResources, LocalDeclarationStatement: disposeResources },
  },
  {
    names: ["Deconstruct"],
    hint: ANY_TEXT,
    handlers: {
      TupleExpression(lookups, node) {
        if (isDeconstructionTarget(node)) deconstruct(lookups, sourceOf(lookups.binder, node), node.arguments.length);
      },
      ParenthesizedVariableDesignation: (lookups, node) =>
        deconstruct(lookups, sourceOf(lookups.binder, node), node.variables.length),
      PositionalPatternClause(lookups, { parent, subpatterns }) {
        if (parent?.kind === "RecursivePattern")
          deconstruct(lookups, value(narrowedType(lookups.binder, parent)), subpatterns.length);
      },
    },
  },
  {
    names:
      "Cast Select SelectMany Where Join GroupJoin GroupBy OrderBy OrderByDescending ThenBy ThenByDescending".split(
        " ",
      ),
    hint: /\bfrom\b/,
    handlers: {
      QueryBody(lookups, node) {
        for (const step of stepsOfQuery(lookups.binder, node)) lookups.keep(requireType(step), lookups.wanted, step);
      },
    },
  },
  {
    names: ["Length", "Count", "Slice", "this[]"],
    hint: /\[/,
    handlers: {
      ElementAccessExpression: indexByPattern,
      ElementBindingExpression: indexByPattern,
      ImplicitElementAccess: indexByPattern,
      ListPattern(lookups, node) {
        const type = listTypeOf(lookups, node);
        count(lookups, type);
        if (!lookups.index(type, lookups.binder.compilation.type("System.Index"))) indexByInteger(lookups, type);
      },
      SlicePattern(lookups, node) {
        const type = listTypeOf(lookups, node);
        if (node.pattern && !lookups.index(type, lookups.binder.compilation.type("System.Range"))) slice(lookups, type);
      },
    },
  },
  {
    names: ["GetPinnableReference"],
    hint: /fixed/,
    handlers: {
      FixedStatement(lookups, { declaration }) {
        for (const { initializer } of declaration.variables) {
          const isPinned = initializer && initializer.value.kind !== "AddressOfExpression";
          if (isPinned) lookups.call(lookups.typeOf(initializer.value), "GetPinnableReference");
        }
      },
    },
  },
  {
    names: ["AppendLiteral", "AppendFormatted"],
    hint: /\$@?"/,
    handlers: {
      InterpolatedStringExpression(lookups, node) {
        const target = targetTypeOf(lookups.binder, outermostSum(node));
        if (!target || !isStringHandler(target)) return;
        for (const { kind } of node.contents)
          lookups.anyOverload(target, kind === "Interpolation" ? "AppendFormatted" : "AppendLiteral");
      },
    },
  },
];

/** §13.9.5. */
function enumerate(lookups: Lookups, type: Type, isAsync: boolean): void {
  if (type.kind === "array" || type.kind === "dynamic") return;
  const enumerator = lookups.call(type, isAsync ? "GetAsyncEnumerator" : "GetEnumerator");
  if (enumerator.kind === "unknown" && type.kind !== "unknown") return;
  const moved = lookups.call(enumerator, isAsync ? "MoveNextAsync" : "MoveNext");
  if (isAsync) awaitResult(lookups, moved);
  lookups.read(enumerator, "Current");
  dispose(lookups, enumerator, isAsync);
}

/** A collection expression, or the arguments of a `params` collection. */
function collect(lookups: Lookups, target: Type | undefined, elements: readonly Bound[]): void {
  const type = target && stripNullable(target);
  if (!type || type.kind === "array" || isInterface(type)) return;
  enumerate(lookups, type, false);
  if (isFilledByAdd(type)) for (const element of elements) lookups.call(type, "Add", [{ value: element }]);
}

/** Whether a collection is made by its constructor and `Add`, and not by a builder or by the compiler's own means. */
function isFilledByAdd(type: Type): boolean {
  if (type.kind === "array" || isInterface(type)) return false;
  const attributes = type.kind === "named" ? type.definition.attributes : NONE;
  return !findAttribute(attributes, `${COMPILER_SERVICES}.CollectionBuilderAttribute`);
}

function createCollection(lookups: Lookups, target: Type | undefined): void {
  const type = target && stripNullable(target);
  if (type && isFilledByAdd(type)) lookups.construct(type);
}

function paramsTypeOf({ binder }: Lookups, { modifiers, type }: NodeOfKind<"Parameter">): Type | undefined {
  return type && modifiers.some(({ text }) => text === "params") ? bindType(binder, type) : undefined;
}

/** §12.9.8.2. */
function awaitResult(lookups: Lookups, type: Type): void {
  const awaiter = lookups.call(type, "GetAwaiter");
  lookups.read(awaiter, "IsCompleted");
  lookups.call(awaiter, "GetResult");
}

function disposeResources(lookups: Lookups, node: NodeOfKind<"UsingStatement" | "LocalDeclarationStatement">): void {
  if (!node.usingKeyword) return;
  const declared = node.declaration?.variables.map((variable) => localSymbol(lookups.binder, variable).type);
  const given = node.kind === "UsingStatement" && node.expression ? [lookups.typeOf(node.expression)] : NONE;
  for (const type of declared ?? given) dispose(lookups, type, node.awaitKeyword !== undefined);
}

/** Only a ref struct's `Dispose` is found by name; any other type is disposed through the interface (§13.14). */
function dispose(lookups: Lookups, type: Type, isAsync: boolean): void {
  if (isAsync) awaitResult(lookups, lookups.call(type, "DisposeAsync"));
  else if (isRefLike(type)) lookups.call(type, "Dispose");
}

function isDeconstructionTarget(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "Argument" && parent.parent?.kind === "TupleExpression")
    return isDeconstructionTarget(parent.parent);
  return parent?.kind === "ForEachVariableStatement"
    ? parent.variable === node
    : isAssignmentExpression(parent) && parent.left === node;
}

function deconstruct(lookups: Lookups, whole: Bound, count: number): void {
  const type = requireType(whole);
  if (whole.kind !== "tuple" && !tupleElementsOf(type))
    lookups.keep(type, "Deconstruct", deconstructCall(lookups.binder, lookups.at, type, count));
}

/** An index from the end, or a range, on a type that has no indexer for it (§18.4). */
function indexByPattern(lookups: Lookups, node: IndexerNode): void {
  const { binder } = lookups;
  const [first, second] = argumentsOf(binder, node);
  const index = first && !second ? typeOfBound(first.value) : undefined;
  const isRange = isNamed(index, "System.Range") || first?.expression?.kind === "RangeExpression";
  const isIndex = isNamed(index, "System.Index") || first?.expression?.kind === "IndexExpression";
  if ((!isRange && !isIndex) || resolveCall(binder, node)?.kind !== "unknown") return;
  const type = indexedType(binder, node);
  count(lookups, type);
  if (isRange) slice(lookups, type);
  else indexByInteger(lookups, type);
}

function indexByInteger(lookups: Lookups, type: Type): void {
  lookups.index(type, lookups.binder.compilation.keyword("int"));
}

function listTypeOf({ binder }: Lookups, pattern: PatternSyntax): Type {
  return stripNullable(patternInputType(binder, pattern));
}

function count(lookups: Lookups, type: Type): void {
  if (keywordOf(lookups.read(type, "Length")) !== "int") lookups.read(type, "Count");
}

function slice(lookups: Lookups, type: Type): void {
  const integer = { value: value(lookups.binder.compilation.keyword("int")) };
  lookups.call(type, "Slice", [integer, integer]);
}

/** Interpolated strings that are added up go to one handler. */
function outermostSum(node: ExpressionSyntax): ExpressionSyntax {
  const { parent } = node;
  return parent?.kind === "AddExpression" || parent?.kind === "ParenthesizedExpression" ? outermostSum(parent) : node;
}
