import type { ExpressionSyntax, Node } from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import type { CodeSymbol } from "../../symbols/symbols.ts";
import type { Type } from "../../symbols/types.ts";
import type { Binder } from "../binder.ts";
import { type Argument, type Bound, type Call, requireType, type UnresolvedCall, value } from "../bound.ts";
import { invokeByName, resolveIndexer } from "../expressions/calls.ts";
import { bind } from "../expressions/expressions.ts";
import { bindMemberOf } from "../expressions/member-access.ts";
import { isAccessible } from "../lookup/accessibility.ts";
import { lookUpMember } from "../lookup/member-lookup.ts";
import { resolveMembers } from "../overloads/method-groups.ts";

/** A member that the compiler looks up for a construct in which its name is not written. */
export interface ImplicitCall {
  readonly node: Node;
  /** The type in which it is looked up. */
  readonly receiver: Type;
  /** Several where the overload is not worked out, and none where the lookup is unresolved. */
  readonly symbols: readonly CodeSymbol[];
  readonly unresolved?: UnresolvedCall;
}

/** Makes the lookups that the compiler makes for one construct, and keeps those of one name. */
export class Lookups {
  readonly found: ImplicitCall[] = [];

  constructor(
    readonly binder: Binder,
    readonly at: Node,
    readonly wanted: string,
  ) {}

  typeOf(expression: ExpressionSyntax): Type {
    return requireType(bind(this.binder, expression));
  }

  /** Records a call of a method, and returns the type of its result. */
  call(type: Type, name: string, args: readonly Argument[] = NONE): Type {
    const call = invokeByName(this.binder, this.at, value(type), name, args);
    this.keep(type, name, call);
    return call.type ?? (call.kind === "unknown" ? call : type);
  }

  /** Records a read of a property, and returns the property's type if there is one. */
  read(type: Type, name: string): Type | undefined {
    const bound = bindMemberOf(this.binder, value(type), { at: this.at, name, typeArguments: NONE, usage: "value" });
    this.keep(type, name, bound);
    return bound.kind === "value" ? bound.type : undefined;
  }

  /** Records a use of an indexer with one argument, and returns whether the type has one for it. */
  index(type: Type, argument: Type): boolean {
    const call = resolveIndexer(this.binder, this.at, type, [{ value: value(argument) }]);
    if (call?.kind === "call" || type.kind === "unknown") this.keep(type, "this[]", call);
    return call?.kind === "call";
  }

  /** Records a call of a constructor. */
  construct(type: Type | undefined, args: readonly Argument[] = NONE): void {
    if (type?.kind !== "named" || this.wanted !== ".ctor") return;
    const { binder, at } = this;
    const members = type.definition
      .members(".ctor")
      .filter((symbol) => isAccessible(binder, at.children()[0] ?? at, symbol))
      .map((symbol) => ({ symbol, containingType: type, origin: type.definition }));
    const call = resolveMembers(binder, ".ctor", members, { at, arguments: args, typeArguments: NONE });
    if (call.kind === "call" || call.candidates?.length) this.keep(type, ".ctor", call);
  }

  /** For a call whose overload is not worked out. */
  anyOverload(type: Type, name: string): void {
    if (name !== this.wanted) return;
    const { members } = lookUpMember(this.binder, type, { at: this.at, name, typeArguments: NONE, usage: "invoked" });
    this.keepAll(
      type,
      members.map(({ symbol }) => symbol),
    );
  }

  keepAll(receiver: Type, symbols: readonly CodeSymbol[]): void {
    this.found.push({ node: this.at, receiver, symbols });
  }

  keep(receiver: Type, name: string, result: Bound | Call | UnresolvedCall | undefined): void {
    if (name !== this.wanted) return;
    if (result?.kind === "unknown") {
      if (!result.isError) this.found.push({ node: this.at, receiver, symbols: NONE, unresolved: result });
    } else if ((result?.kind === "call" || result?.kind === "value") && result.symbol?.name === name) {
      this.keepAll(receiver, [result.symbol]);
    }
  }
}
