import { isAnonymousFunctionExpression, isMemberAccessExpression, type Node } from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { type Bound, value as boundValue, type Call, type MethodGroup } from "../../binding/bound.ts";
import { iterationTypeOf } from "../../binding/conversions/collections.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { inferFromArguments } from "../../binding/overloads/candidates.ts";
import { annotatedLike, MAYBE_NULL, typeWithState } from "../../symbols/annotations.ts";
import { typeParametersOf } from "../../symbols/overriding.ts";
import { type TypeMap, typeMap } from "../../symbols/substitution.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { withAnnotation } from "../../symbols/types.ts";
import type { Input } from "./calls.ts";
import { asBound, seenAs } from "./conversions.ts";
import { visitLambdaBody } from "./functions.ts";
import type { NullableWalker } from "./nullable-walker.ts";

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
  walker: NullableWalker,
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
    argument: { value: boundOf(walker, besideNull(input, inputs), call.isReduced && input === inputs[0]) },
  }));
  const inferred = inferFromArguments(walker.binder, parameters, slots, outer);
  const types = [...(block?.typeArguments ?? NONE), ...typeArguments].map((bound, index) => {
    const type = inferred?.[index];
    return type && isIdentical(type, bound) ? annotatedLike(bound, type) : walker.uncertainType(bound);
  });
  return typeMap(parameters, types, outer);
}

/** A variable that is passed by reference can get what is passed for the same type parameter, as in `Exchange(ref x, null)`. */
function besideNull(input: Input, inputs: readonly Input[]): Input {
  const { parameter, declared, value } = input;
  if (parameter.refKind !== "ref" || declared.kind !== "parameter") return input;
  const isNullable = (other: Input): boolean =>
    other.parameter.refKind !== "out" &&
    other.value.state === MAYBE_NULL &&
    isIdentical(other.declared, declared) === true;
  return inputs.some(isNullable) ? { ...input, value: { ...value, state: MAYBE_NULL } } : input;
}

function boundOf(walker: NullableWalker, { node, parameter, value }: Input, isReceiver: boolean): Bound {
  if (isReceiver && value.type) return boundValue(typeWithState(value.type, value.state));
  if (parameter.refKind === "out") return value.declared ? boundValue(value.declared) : { kind: "inferred" };
  const bound = bind(walker.binder, node);
  if (bound.kind === "method-group") return groupAsWalked(walker, bound, node);
  if (bound.kind === "lambda" && isAnonymousFunctionExpression(node))
    return { ...bound, results: (types) => visitLambdaBody(walker, node, types, undefined) };
  if (bound.kind !== "collection") return asBound(walker, node, value);
  const elements = bound.node.elements
    .filter((element) => element.kind !== "WithElement")
    .map((element, index): Bound => {
      const walked = walker.values.get(element.expression);
      if (!walked?.type) return bound.elements[index] ?? bound;
      if (element.kind === "ExpressionElement") return asBound(walker, element.expression, walked);
      return boundValue(iterationTypeOf(walker.binder, element, withAnnotation(walked.type, "not-null")));
    });
  return { ...bound, elements };
}

/** A method group whose members have the annotations of the receiver that was walked. */
export function groupAsWalked(walker: NullableWalker, group: MethodGroup, node: Node): MethodGroup {
  const receiver = isMemberAccessExpression(node) ? walker.values.get(node.expression)?.type : undefined;
  const members = group.members.map((one) => ({
    ...one,
    containingType: seenAs(walker, receiver, one.containingType),
  }));
  return { ...group, members };
}
