import type { Node } from "../../../syntax/index.ts";
import type { Type } from "../../symbols/types.ts";
import { withoutSpelling } from "../../symbols/types.ts";
import { COMPILER_SERVICES, findAttribute, isVoid, keywordOf } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Bound, requireType, value } from "../bound.ts";
import { invokeByName, resultOfCall } from "./calls.ts";

/** What `await` gives (§12.9.8). */
export function awaitedType(binder: Binder, at: Node, operand: Bound): Type {
  const awaiter = resultOfCall(invokeByName(binder, at, value(requireType(operand)), "GetAwaiter"));
  return requireType(resultOfCall(invokeByName(binder, at, awaiter, "GetResult")));
}

/** What `return` takes in an async function with this return type: `void` for a plain task. Undefined for no task type. */
export function asyncResultOf({ compilation }: Binder, returnType: Type): Type | undefined {
  if (returnType.kind === "unknown") return withoutSpelling(returnType);
  if (isVoid(returnType)) return returnType;
  if (returnType.kind !== "named" || keywordOf(returnType)) return undefined;
  const { definition, typeArguments } = returnType;
  const isTask =
    /^System\.Threading\.Tasks\.(Value)?Task(`1)?$/.test(definition.fullName) ||
    findAttribute(definition.attributes, `${COMPILER_SERVICES}.AsyncMethodBuilderAttribute`);
  return isTask ? (typeArguments.at(-1) ?? compilation.keyword("void")) : undefined;
}
