import {
  type ExpressionSyntax,
  isAssignmentExpression,
  type Node,
  type NodeKind,
  type NodeOfKind,
  type PatternSyntax,
} from "../../syntax/index.ts";
import { NONE } from "../../util/collections.ts";
import type { Binder } from "../binding/binder.ts";
import {
  type Argument,
  type Bound,
  type Call,
  requireType,
  typeOfBound,
  type UnresolvedCall,
  value,
} from "../binding/bound.ts";
import { collectionElementType, iterationTypeOf } from "../binding/conversions/collections.ts";
import { isStringHandler } from "../binding/conversions/conversions.ts";
import { targetTypeOf } from "../binding/conversions/target-types.ts";
import {
  argumentsOf,
  type IndexerNode,
  indexedType,
  invokeByName,
  resolveCall,
  resolveCollectionElement,
} from "../binding/expressions/calls.ts";
import { sourceOf } from "../binding/expressions/deconstruction.ts";
import { bind } from "../binding/expressions/expressions.ts";
import { initializedType } from "../binding/expressions/initializers.ts";
import { localSymbol } from "../binding/expressions/locals.ts";
import { bindMemberOf } from "../binding/expressions/member-access.ts";
import { narrowedType, patternInputType } from "../binding/expressions/patterns.ts";
import { stepsOfQuery } from "../binding/expressions/queries.ts";
import { lookUpMember } from "../binding/lookup/member-lookup.ts";
import { bindType } from "../binding/lookup/type-syntax.ts";
import { isRefLike } from "../symbols/hierarchy.ts";
import type { Type } from "../symbols/types.ts";
import { COMPILER_SERVICES, findAttribute, isInterface, isNamed, stripNullable } from "../symbols/well-known.ts";
import { candidateReasonFor } from "./candidate-reasons.ts";
import { deconstructorOf } from "./names.ts";
import { type Occurrence, occurrence, type Referent } from "./occurrence.ts";

/** Makes the lookups that the compiler makes for one construct, and keeps those of one name. */
class Lookups {
  readonly found: Referent[] = [];

  constructor(
    readonly binder: Binder,
    readonly at: Node,
    readonly wanted: string,
  ) {}

  typeOf(expression: ExpressionSyntax): Type {
    return requireType(bind(this.binder, expression));
  }

  /** Records an implicit call of a method, and returns the type of its result. */
  call(type: Type, name: string, args: readonly Argument[] = NONE): Type {
    const call = invokeByName(this.binder, this.at, value(type), name, args);
    this.keep(type, name, call);
    return call.type ?? (call.kind === "unknown" ? call : type);
  }

  /** Records an implicit read of a property, and returns whether the type has it. */
  read(type: Type, name: string): boolean {
    const bound = bindMemberOf(this.binder, value(type), { at: this.at, name, typeArguments: NONE, usage: "value" });
    this.keep(type, name, bound);
    return bound.kind === "value";
  }

  /** For a call whose overload is not worked out. */
  anyOverload(type: Type, name: string): void {
    if (name !== this.wanted) return;
    const { members } = lookUpMember(this.binder, type, { at: this.at, name, typeArguments: NONE, usage: "invoked" });
    this.found.push({ symbols: members.map(({ symbol }) => symbol) });
  }

  keep(receiver: Type, name: string, result: Bound | Call | UnresolvedCall): void {
    if (name !== this.wanted) return;
    if (result.kind === "unknown") {
      const candidateReason = candidateReasonFor(this.binder, {
        at: this.at,
        name,
        receiver: value(receiver),
        cause: result,
      });
      if (!result.isError) this.found.push({ symbols: NONE, candidateReason });
    } else if ((result.kind === "call" || result.kind === "value") && result.symbol?.name === name) {
      this.found.push({ symbols: [result.symbol] });
    }
  }
}

type Handlers = { readonly [Kind in NodeKind]?: (lookups: Lookups, node: NodeOfKind<Kind>) => void };

/** Constructs that call members by their names. */
interface Protocol {
  readonly names: readonly string[];
  /** A file that does not match has none of the constructs. */
  readonly hint: RegExp;
  readonly handlers: Handlers;
}

const ANY_TEXT = /(?:)/;

const PROTOCOLS: readonly Protocol[] = [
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
      Parameter(lookups, { modifiers, type }) {
        if (!type || !modifiers.some(({ text }) => text === "params")) return;
        const collection = bindType(lookups.binder, type);
        const element = collectionElementType(lookups.binder, type, collection);
        if (element) collect(lookups, collection, [value(element)]);
      },
    },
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
    names: ["Length", "Count", "Slice"],
    hint: /\[/,
    handlers: {
      ElementAccessExpression: indexByPattern,
      ElementBindingExpression: indexByPattern,
      ImplicitElementAccess: indexByPattern,
      ListPattern: (lookups, node) => count(lookups, listTypeOf(lookups, node)),
      SlicePattern(lookups, node) {
        if (node.pattern) slice(lookups, listTypeOf(lookups, node));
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

/** Whether a file with this text may use a member of this name without naming it. */
export function mayUseImplicitly(text: string, name: string): boolean {
  return PROTOCOLS.some(({ names, hint }) => names.includes(name) && hint.test(text));
}

export function isCalledByCompiler(name: string): boolean {
  return PROTOCOLS.some(({ names }) => names.includes(name));
}

/** The places where the compiler looks for a member of this name. */
export function implicitOccurrences(binder: Binder, name: string): Occurrence[] {
  return PROTOCOLS.filter(({ names }) => names.includes(name)).flatMap(({ handlers }) =>
    binder.tree.nodesOfKind(...(Object.keys(handlers) as NodeKind[])).flatMap((node) => {
      const lookups = new Lookups(binder, node, name);
      (handlers[node.kind] as (lookups: Lookups, node: Node) => void)(lookups, node);
      return lookups.found.map((referent) => occurrence("implicit", node, node.firstToken, referent));
    }),
  );
}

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
  const hasBuilder =
    type.kind === "named" &&
    findAttribute(type.definition.attributes, `${COMPILER_SERVICES}.CollectionBuilderAttribute`);
  if (!hasBuilder) for (const element of elements) lookups.call(type, "Add", [{ value: element }]);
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
  if (whole.kind !== "tuple")
    lookups.found.push(deconstructorOf(lookups.binder, lookups.at, requireType(whole), count));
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
}

function listTypeOf({ binder }: Lookups, pattern: PatternSyntax): Type {
  return stripNullable(patternInputType(binder, pattern));
}

function count(lookups: Lookups, type: Type): void {
  if (!lookups.read(type, "Length")) lookups.read(type, "Count");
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
