import { annotationOf } from "../../symbols/annotations.ts";
import { substitute, type TypeMap } from "../../symbols/substitution.ts";
import type { RefKind, TypeParameterSymbol } from "../../symbols/symbols.ts";
import { findInType, type Type, type Unknown, withoutSpelling } from "../../symbols/types.ts";
import {
  type DelegateSignature,
  isVoid,
  lambdaSignatureOf,
  stripNullable,
  tupleElementsOf,
} from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Bound, type Lambda, type MethodGroup, typeOfBound } from "../bound.ts";
import { collectionElementType } from "../conversions/collections.ts";
import { naturalDelegateOf, resolveGroupFor } from "../conversions/function-conversions.ts";
import { inferredReturnType } from "../expressions/lambdas.ts";
import { Bounds, fixBounds, TypeVariables } from "./inference-bounds.ts";

/** An argument and the type of the parameter that it goes to. */
export interface InferenceInput {
  readonly value: Bound;
  readonly type: Type;
  readonly refKind?: RefKind;
}

interface FunctionInput {
  readonly value: Lambda | MethodGroup;
  readonly signature: DelegateSignature;
}

/**
 * Type inference (§12.6.3). Undefined where it fails; a type argument that depends on something unknown is unknown.
 */
export function inferTypeArguments(
  binder: Binder,
  parameters: readonly TypeParameterSymbol[],
  inputs: readonly InferenceInput[],
): readonly Type[] | undefined {
  const inference = new Inference(binder, new TypeVariables(binder, parameters));
  for (const input of inputs) inference.takeInput(input);
  return inference.solve();
}

class Inference {
  private functions: FunctionInput[] = [];

  constructor(
    private readonly binder: Binder,
    private readonly variables: TypeVariables,
  ) {}

  /** The first phase (§12.6.3.2). */
  takeInput({ value, type, refKind }: InferenceInput): void {
    const { binder, variables } = this;
    if (value.kind === "lambda" || value.kind === "method-group") {
      this.takeFunction(value, type);
    } else if (value.kind === "collection") {
      const element = collectionElementType(binder, value.node, stripNullable(type));
      if (element) for (const one of value.elements) this.takeInput({ value: one, type: element });
    } else if (value.kind === "tuple" && tupleElementsOf(stripNullable(type))?.length === value.parts.length) {
      tupleElementsOf(stripNullable(type))?.forEach((element, index) => {
        const part = value.parts[index];
        if (part) this.takeInput({ value: part, type: element });
      });
    } else if (value.kind === "null") {
      if (annotationOf(type) !== "nullable") variables.boundsOf(type)?.allowNull();
    } else {
      const given = typeOfBound(value);
      if (given && !isVoid(given))
        variables.infer(refKind === "ref" || refKind === "out" ? "exact" : "lower", given, type);
    }
  }

  private takeFunction(value: Lambda | MethodGroup, type: Type): void {
    const signature = lambdaSignatureOf(type);
    if (!signature) {
      const bounds = this.variables.boundsOf(type);
      const natural = bounds && naturalDelegateOf(this.binder, value);
      if (natural) bounds.natural.push(natural);
      return;
    }
    this.functions.push({ value, signature });
    if (value.kind !== "lambda") return;
    signature.parameters.forEach((parameter, index) => {
      const written = value.parameters?.[index]?.type;
      if (written) this.variables.infer("exact", written, parameter.type);
    });
    if (value.returnType) this.variables.infer("exact", value.returnType, signature.result);
  }

  /** The second phase (§12.6.3.3). */
  solve(): readonly Type[] | undefined {
    const { variables } = this;
    while (variables.unfixed.length > 0) {
      const ready = this.functions.filter((input) => this.inputsOf(input).length === 0);
      this.functions = this.functions.filter((input) => !ready.includes(input));
      for (const input of ready) this.takeOutput(input);
      const bounded = variables.unfixed.filter((variable) => variables.hasBounds(variable));
      const independent = bounded.filter((variable) => this.dependenciesOf(variable).size === 0);
      const needed = (variable: TypeParameterSymbol): boolean =>
        variables.unfixed.some((other) => this.dependenciesOf(other).has(variable));
      const next = independent.length > 0 ? independent : bounded.filter(needed);
      if (next.length === 0 || !next.every((variable) => variables.fix(variable))) return undefined;
    }
    return variables.results;
  }

  private unfixedIn(type: Type): TypeParameterSymbol[] {
    return this.variables.unfixed.filter((variable) =>
      findInType(type, (part) => part.kind === "parameter" && part.definition === variable),
    );
  }

  private inputsOf({ value, signature }: FunctionInput): TypeParameterSymbol[] {
    const needsTypes = value.kind === "method-group" || value.parameters?.some(({ type }) => !type);
    return needsTypes ? signature.parameters.flatMap(({ type }) => this.unfixedIn(type)) : [];
  }

  /** The unfixed variables that this one depends on, directly or not (§12.6.3.6). */
  private dependenciesOf(variable: TypeParameterSymbol): Set<TypeParameterSymbol> {
    const direct = (one: TypeParameterSymbol): TypeParameterSymbol[] =>
      this.functions
        .filter(({ signature }) => this.unfixedIn(signature.result).includes(one))
        .flatMap((input) => this.inputsOf(input));
    const found = new Set(direct(variable));
    for (const one of found) for (const other of direct(one)) found.add(other);
    return found;
  }

  /** §12.6.3.7. */
  private takeOutput({ value, signature }: FunctionInput): void {
    if (this.unfixedIn(signature.result).length === 0) return;
    const map: TypeMap = this.variables.fixed;
    const parameters = signature.parameters.map(({ type, refKind }) => ({ type: substitute(type, map), refKind }));
    const result =
      value.kind === "lambda" ? this.resultOfLambda(value, parameters, signature) : resultOfGroup(value, parameters);
    if (result && !isVoid(result) && !(result.kind === "unknown" && result.isError)) {
      this.variables.infer("lower", result, signature.result);
    }
  }

  private resultOfLambda(
    lambda: Lambda,
    parameters: DelegateSignature["parameters"],
    { result }: DelegateSignature,
  ): Type | undefined {
    if (lambda.parameters && lambda.parameters.length !== parameters.length) return undefined;
    const inferred = inferredReturnType(
      this.binder,
      lambda,
      parameters.map(({ type }) => type),
    );
    // An async lambda is inferred as the kind of task that its delegate returns.
    const isTaskLike =
      lambda.isAsync && !lambda.returnType && result.kind === "named" && result.typeArguments.length === 1;
    return isTaskLike && inferred?.kind === "named" && inferred.typeArguments.length === 1
      ? { ...result, typeArguments: inferred.typeArguments }
      : inferred;
  }
}

function resultOfGroup(group: MethodGroup, parameters: DelegateSignature["parameters"]): Type {
  const call = resolveGroupFor(group, parameters);
  return call.kind === "call" ? call.type : (call.type ?? call);
}

/** §12.6.3.16. Undefined where there is none. */
export function bestCommonType(binder: Binder, values: readonly Bound[]): Type | undefined {
  const bounds = new Bounds();
  let gap: Unknown | undefined;
  for (const one of values) {
    const type = typeOfBound(one);
    if (type?.kind === "unknown") gap ??= withoutSpelling(type);
    else if (type) bounds.lower.push(type);
    else if (one.kind === "null") bounds.allowNull();
    else if (one.kind === "lambda" || one.kind === "method-group")
      bounds.natural.push(...[naturalDelegateOf(binder, one) ?? []].flat());
  }
  return gap ?? fixBounds(binder, bounds);
}
