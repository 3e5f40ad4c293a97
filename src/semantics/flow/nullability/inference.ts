import { isAnonymousFunctionExpression, isMemberAccessExpression, type Node } from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { type Bound, value as boundValue, type Call, type MethodGroup } from "../../binding/bound.ts";
import { iterationTypeOf } from "../../binding/conversions/collections.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { inferFromArguments } from "../../binding/overloads/candidates.ts";
import { annotatedLike, typeWithState } from "../../symbols/annotations.ts";
import { typeParametersOf } from "../../symbols/overriding.ts";
import { type TypeMap, typeMap } from "../../symbols/substitution.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { withAnnotation } from "../../symbols/types.ts";
import type { Input } from "./calls.ts";
import { asBound, seenAs } from "./conversions.ts";
import type { Flow } from "./flow.ts";
import { visitLambdaBody } from "./functions.ts";

/** Whether the compiler works out some of a call's type arguments. */
export function isInferred(at: Node, { symbol }: Call): boolean {
  const callee = at.kind === "InvocationExpression" ? at.expression : undefined;
  const isAccess = callee && (isMemberAccessExpression(callee) || callee.kind === "MemberBindingExpression");
  const isWritten = (isAccess ? callee.name : callee)?.kind === "GenericName";
  const isOnBlock = symbol.containingType.typeKind === "extension" && symbol.containingType.typeParameters.length > 0;
  return !isWritten && (isOnBlock || typeParametersOf(symbol).length > 0);
}

/**
 * Infers a call's type arguments once more, from the states of its arguments, which can change only their annotations.
 * Undefined where nothing is inferred.
 */
export function inferAgain(
  flow: Flow,
  at: Node,
  call: Call,
  inputs: readonly Input[],
  outer: TypeMap,
): TypeMap | undefined {
  if (!isInferred(at, call)) return undefined;
  const { symbol, containingType, typeArguments } = call;
  const block = symbol.containingType.typeKind === "extension" ? containingType : undefined;
  const parameters = [...(block?.definition.typeParameters ?? NONE), ...typeParametersOf(symbol)];
  const slots = inputs.map((input) => ({
    ...input,
    argument: { value: boundOf(flow, input, call.isReduced && input === inputs[0]) },
  }));
  const inferred = inferFromArguments(flow.binder, parameters, slots, outer);
  const types = [...(block?.typeArguments ?? NONE), ...typeArguments].map((bound, index) => {
    const type = inferred?.[index];
    return type && isIdentical(type, bound) ? annotatedLike(bound, type) : flow.uncertainType(bound);
  });
  return typeMap(parameters, types, outer);
}

function boundOf(flow: Flow, { node, parameter, value }: Input, isReceiver: boolean): Bound {
  if (isReceiver && value.type) return boundValue(typeWithState(value.type, value.state));
  if (parameter.refKind === "out") return value.declared ? boundValue(value.declared) : { kind: "inferred" };
  const bound = bind(flow.binder, node);
  if (bound.kind === "method-group") return groupAsWalked(flow, bound, node);
  if (bound.kind === "lambda" && isAnonymousFunctionExpression(node))
    return { ...bound, results: (types) => visitLambdaBody(flow, node, types, undefined) };
  if (bound.kind !== "collection") return asBound(flow, node, value);
  const elements = bound.node.elements
    .filter((element) => element.kind !== "WithElement")
    .map((element, index): Bound => {
      const walked = flow.values.get(element.expression);
      if (!walked?.type) return bound.elements[index] ?? bound;
      if (element.kind === "ExpressionElement") return asBound(flow, element.expression, walked);
      return boundValue(iterationTypeOf(flow.binder, element, withAnnotation(walked.type, "not-null")));
    });
  return { ...bound, elements };
}

/** A method group whose members have the annotations of the receiver that was walked. */
export function groupAsWalked(flow: Flow, group: MethodGroup, node: Node): MethodGroup {
  const receiver = isMemberAccessExpression(node) ? flow.values.get(node.expression)?.type : undefined;
  const members = group.members.map((one) => ({ ...one, containingType: seenAs(flow, receiver, one.containingType) }));
  return { ...group, members };
}
