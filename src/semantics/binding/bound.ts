import type {
  AnonymousFunctionExpressionSyntax,
  CollectionExpressionSyntax,
  ExpressionSyntax,
  Node,
} from "../../syntax/index.ts";
import type { MemberOf } from "../symbols/overriding.ts";
import type {
  CodeSymbol,
  Constant,
  MemberSymbol,
  NamespaceSymbol,
  ParameterSymbol,
  RefKind,
  TypeSymbol,
} from "../symbols/symbols.ts";
import { type NamedType, type Type, type Unknown, unknown } from "../symbols/types.ts";
import type { Binder } from "./binder.ts";

/** What an expression is by itself, before any conversion (§12.2). */
export type Bound =
  Value | TypeName | NamespaceName | MethodGroup | Lambda | Composite | Collection | Typeless | Unknown;

interface Named {
  /** Set where something that is not known could have taken this simple name. Code that compiles is believed. */
  readonly possibleRival?: Unknown;
}

export interface Value extends Named {
  readonly kind: "value";
  readonly type: Type;
  readonly constant?: Constant | Unknown;
  readonly symbol?: CodeSymbol;
  /** The constructed type that a member was found in, such as `List<int>`. */
  readonly containingType?: NamedType;
  /** An interpolated string also converts to `FormattableString` and to handler types. */
  readonly isInterpolated?: boolean;
  /** As in `Color Color`: the name is that of its own type too, so it may stand for the type (§12.8.7.2). */
  readonly isAlsoType?: boolean;
}

export interface TypeName extends Named {
  readonly kind: "type";
  readonly type: Type;
}

export interface NamespaceName extends Named {
  readonly kind: "namespace";
  readonly symbol: NamespaceSymbol;
}

export interface FoundMember extends MemberOf {
  /** The type that first declares it: a base class, for an override. */
  readonly origin: TypeSymbol;
}

export interface MethodGroup extends Named {
  readonly kind: "method-group";
  readonly binder: Binder;
  /** Where extension methods are looked for. */
  readonly at: Node;
  readonly name: string;
  readonly typeArguments: readonly Type[];
  readonly members: readonly FoundMember[];
  /** Undefined for a simple name. */
  readonly receiver: Bound | undefined;
  readonly allows: "static" | "instance" | "both";
  /** Set where a base type that is not known may have more. */
  readonly gap: Unknown | undefined;
}

/** A lambda or anonymous method, or the one that a query clause stands for. */
export interface Lambda {
  readonly kind: "lambda";
  readonly node: AnonymousFunctionExpressionSyntax | undefined;
  /** Undefined for `delegate { }`, which takes any. */
  readonly parameters: readonly { readonly type: Type | undefined; readonly refKind: RefKind }[] | undefined;
  readonly returnType: Type | undefined;
  readonly isAsync: boolean;
  /** Whether the body has the form for a delegate that returns nothing, and for one that returns a value. */
  readonly fits: { readonly void: boolean; readonly value: boolean };
  /** What it returns when its parameters have these types. */
  results(parameterTypes: readonly Type[]): readonly Bound[];
  /** The first name or call in the body that does not bind with these types. */
  bindingFailureWith(parameterTypes: readonly Type[]): Unknown | undefined;
}

/** A tuple, or the branches of `?:` or `switch`. Each part can take a type from the target. */
export interface Composite {
  readonly kind: "tuple" | "branches";
  readonly parts: readonly Bound[];
  readonly type: Type | undefined;
  readonly constant?: Constant | Unknown;
  /** Unlike a `switch`, a `?:` that has a type converts only as a value of that type: `c ? 1 : 2` is no `byte`. */
  readonly isConditional?: boolean;
}

export interface Collection {
  readonly kind: "collection";
  readonly node: CollectionExpressionSyntax;
  /** A spread counts as a value of its element type. */
  readonly elements: readonly Bound[];
}

/** `new` is `new(...)`, and `inferred` a variable that gets its type from the other side, as in `out var x`. */
export interface Typeless {
  readonly kind: "null" | "default" | "throw" | "new" | "inferred";
}

export interface Argument {
  readonly value: Bound;
  readonly name?: string;
  readonly refKind?: RefKind;
  /** Undefined for one that the compiler supplies. */
  readonly expression?: ExpressionSyntax;
}

/** A call of a method, constructor, indexer or operator, after overload resolution. */
export interface Call {
  readonly kind: "call";
  readonly symbol: MemberSymbol;
  readonly containingType: NamedType;
  readonly typeArguments: readonly Type[];
  /** In source order. The receiver of an extension method is not among them. */
  readonly arguments: readonly CallArgument[];
  /** Arguments are gathered for a `params` parameter. */
  readonly isExpanded: boolean;
  /** An extension member that is used as if it were its receiver's own. */
  readonly isReduced: boolean;
  readonly type: Type;
}

export interface CallArgument {
  readonly expression: ExpressionSyntax | undefined;
  readonly parameter: ParameterSymbol;
  /** What it is converted to. */
  readonly type: Type;
}

export interface UnresolvedCall extends Unknown {
  /** Every member in source that it may call. Undefined where that is not known either. */
  readonly candidates?: readonly MemberSymbol[];
  /** It is bound at run time, because the receiver or an argument is `dynamic`. */
  readonly isLateBound?: boolean;
  /** The type of its result, where all candidates agree on it. */
  readonly type?: Type;
  /** What an argument is converted to, where all candidates agree on it. */
  readonly argumentTypes?: ReadonlyMap<ExpressionSyntax, Type>;
}

export function value(type: Type, constant?: Constant | Unknown): Value {
  return { kind: "value", type, constant };
}

/** The type that an expression has by itself, if any. */
export function typeOfBound(bound: Bound): Type | undefined {
  switch (bound.kind) {
    case "value":
    case "tuple":
    case "branches":
      return bound.type;
    default:
      return bound.kind === "unknown" ? bound : undefined;
  }
}

/** The type of an expression that must have one. */
export function requireType(bound: Bound): Type {
  return typeOfBound(bound) ?? unknown("an expression has no type of its own");
}

/** Undefined for what is not constant; `Unknown` where the value, or whether there is one, is not known. */
export function maybeConstantOf(bound: Bound): Constant | Unknown | undefined {
  if (bound.kind === "null") return null;
  if (bound.kind === "unknown") return bound;
  return bound.kind === "value" || bound.kind === "branches" ? bound.constant : undefined;
}

export function isUnknownConstant(constant: Constant | Unknown | undefined): constant is Unknown {
  return typeof constant === "object" && constant !== null;
}

export function constantOf(bound: Bound): Constant | undefined {
  const constant = maybeConstantOf(bound);
  return isUnknownConstant(constant) ? undefined : constant;
}
