import type { Node } from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { type Type, unknown, withoutSpelling } from "../../symbols/types.ts";
import {
  COMPILER_SERVICES,
  ENUMERABLE,
  findAttribute,
  isInterface,
  keywordOf,
  spanElementOf,
} from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { requireType, value } from "../bound.ts";
import { invokeByName } from "../expressions/calls.ts";
import { inlineArrayElementOf } from "../expressions/element-access.ts";
import { bindMemberOf } from "../expressions/member-access.ts";
import { lookUpMember } from "../lookup/member-lookup.ts";
import { isArrayInterface, supertypesOf } from "./standard-conversions.ts";

/** The type of the elements that `foreach` gives (§13.9.5). */
export function iterationTypeOf(binder: Binder, at: Node, type: Type, isAsync = false): Type {
  if (type.kind === "unknown") return withoutSpelling(type);
  if (type.kind === "dynamic") return type;
  const direct = type.kind === "array" ? type.element : (spanElementOf(type) ?? inlineArrayElementOf(type));
  if (direct) return direct;
  if (keywordOf(type) === "string") return binder.compilation.keyword("char");
  const name = isAsync ? "GetAsyncEnumerator" : "GetEnumerator";
  const { members, gap } = lookUpMember(binder, type, { at, name, typeArguments: NONE, usage: "invoked" }, type);
  const call = invokeByName(binder, at, value(type), name);
  const isPattern = call.kind === "call" && !call.isReduced && call.symbol.accessibility === "public";
  const implemented = isPattern ? undefined : enumeratedTypeOf(binder, type, isAsync);
  if (implemented && !(gap && members.length === 0)) return implemented;
  if (call.kind !== "call") return unknown(call.reason);
  return requireType(
    bindMemberOf(binder, value(call.type), { at, name: "Current", typeArguments: NONE, usage: "value" }),
  );
}

/** The element type by the enumerable interface that a type implements. */
function enumeratedTypeOf({ compilation }: Binder, type: Type, isAsync: boolean): Type | undefined {
  const generic = compilation.definition(isAsync ? "System.Collections.Generic.IAsyncEnumerable`1" : ENUMERABLE);
  const plain = isAsync ? undefined : compilation.definition("System.Collections.IEnumerable");
  const { found, isComplete } = generic ? supertypesOf(compilation, type, generic) : { found: NONE, isComplete: true };
  const [first] = found;
  if (first)
    return found.every((other) => isIdentical(first, other))
      ? first.typeArguments[0]
      : unknown("a collection has several element types");
  if (!isComplete) return unknown("a collection has a base type that is not known");
  return plain && supertypesOf(compilation, type, plain).found.length > 0 ? compilation.keyword("object") : undefined;
}

/** The element type of a type that a collection expression or `params` can build. Undefined for any other type. */
export function collectionElementType(binder: Binder, at: Node, type: Type): Type | undefined {
  if (type.kind === "unknown") return withoutSpelling(type);
  if (type.kind === "array") return type.rank === 1 ? type.element : undefined;
  if (type.kind === "named" && (isArrayInterface(type) || spanElementOf(type))) return type.typeArguments[0];
  const hasBuilder =
    type.kind === "named" &&
    !keywordOf(type) &&
    findAttribute(type.definition.attributes, `${COMPILER_SERVICES}.CollectionBuilderAttribute`);
  if (hasBuilder) return iterationTypeOf(binder, at, type);
  const isCreatable =
    type.kind === "parameter"
      ? type.definition.constraints.hasConstructor
      : type.kind === "named" &&
        !isInterface(type) &&
        !type.definition.isAbstract &&
        type.definition
          .members(".ctor")
          .some(({ parameters }) => parameters.every((one) => one.isOptional || one.isParams));
  return isCreatable && enumeratedTypeOf(binder, type, false) ? iterationTypeOf(binder, at, type) : undefined;
}
