import type { Node } from "../../../syntax/index.ts";
import { substitute, typeMapOf } from "../../symbols/substitution.ts";
import { type Type, unknown } from "../../symbols/types.ts";
import { COMPILER_SERVICES, findAttribute, isNamed, keywordOf } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Bound, typeOfBound, value } from "../bound.ts";
import {
  argumentsOf,
  type IndexerNode,
  indexedType,
  invokeByName,
  resolveCall,
  resolveIndexer,
  resultOfCall,
} from "./calls.ts";

/** §12.8.12, and indexing from the end or by a range (§18). */
export function bindElementAccess(binder: Binder, node: IndexerNode): Bound {
  const type = indexedType(binder, node);
  if (type.kind === "pointer") return value(type.element);
  const [first] = argumentsOf(binder, node);
  const index = first && typeOfBound(first.value);
  if (type.kind === "array") {
    if (type.rank === 1 && index?.kind === "unknown") return unknown(index.reason);
    return value(isNamed(index, "System.Range") ? type : type.element);
  }
  const call = resolveCall(binder, node);
  if (!call || call.kind === "call" || call.candidates?.length !== 0)
    return call ? resultOfCall(call) : unknown("nothing is indexed");
  if (isNamed(index, "System.Range")) return sliceOf(binder, node, type);
  return isNamed(index, "System.Index") || inlineArrayElementOf(type)
    ? elementOf(binder, node, type)
    : resultOfCall(call);
}

/** What an `int` index gives. */
export function elementOf(binder: Binder, at: Node, type: Type): Bound {
  const element = type.kind === "array" ? type.element : inlineArrayElementOf(type);
  if (element) return value(element);
  const call = resolveIndexer(binder, at, type, [{ value: value(binder.compilation.keyword("int")) }]);
  return call ? resultOfCall(call) : unknown("nothing is indexed");
}

/** What a range gives. */
export function sliceOf(binder: Binder, at: Node, type: Type): Bound {
  if (type.kind === "array") return value(type);
  if (inlineArrayElementOf(type)) return unknown("a slice of an inline array is not worked out");
  const byRange = resolveIndexer(binder, at, type, [{ value: value(binder.compilation.type("System.Range")) }]);
  if (byRange?.kind === "call") return resultOfCall(byRange);
  const count = { value: value(binder.compilation.keyword("int")) };
  return resultOfCall(
    invokeByName(binder, at, value(type), keywordOf(type) === "string" ? "Substring" : "Slice", [count, count]),
  );
}

export function inlineArrayElementOf(type: Type): Type | undefined {
  if (type.kind !== "named" || type.definition.typeKind !== "struct") return undefined;
  const { definition } = type;
  if (!findAttribute(definition.attributes, `${COMPILER_SERVICES}.InlineArrayAttribute`)) return undefined;
  const field = definition.memberNames
    .flatMap((name) => definition.members(name))
    .find((one) => one.kind === "field" && !one.isStatic);
  return field ? substitute(field.type, typeMapOf(type)) : unknown("an inline array's element is not known");
}
