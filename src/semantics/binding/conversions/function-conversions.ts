import { isRefLike } from "../../symbols/hierarchy.ts";
import { substitute, typeMapOf } from "../../symbols/substitution.ts";
import type { RefKind } from "../../symbols/symbols.ts";
import { all, and } from "../../symbols/truth.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { type Truth, type Type, unknown, unknownPartOf, withoutSpelling } from "../../symbols/types.ts";
import {
  type DelegateSignature,
  delegateSignatureOf,
  isVoid,
  lambdaSignatureOf,
  quotedDelegateOf,
} from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Call, type Lambda, type MethodGroup, type UnresolvedCall, value } from "../bound.ts";
import { asyncResultOf } from "../expressions/awaiting.ts";
import { inferredReturnType } from "../expressions/lambdas.ts";
import { extensionScopesAt } from "../lookup/extensions.ts";
import { resolveGroup } from "../overloads/method-groups.ts";
import { converts } from "./conversions.ts";
import { hasReferenceConversion } from "./standard-conversions.ts";

/** The types that a function converts to through its natural type (§10.2.21). */
const DELEGATE_BASES = ["System.Object", "System.Delegate", "System.MulticastDelegate", "System.ICloneable"];
const TREE_BASES = ["System.Linq.Expressions.Expression", "System.Linq.Expressions.LambdaExpression"];

/** Whether a lambda (§10.7) or a method group (§10.8) converts to a type. */
export function functionConverts(binder: Binder, source: Lambda | MethodGroup, target: Type): Truth {
  if (target.kind === "unknown") return undefined;
  const signature = source.kind === "lambda" ? lambdaSignatureOf(target) : delegateSignatureOf(target);
  if (signature) {
    if (source.kind === "method-group") return groupFits(binder, source, signature);
    return (
      !(quotedDelegateOf(target) && source.node?.kind === "AnonymousMethodExpression") &&
      lambdaFits(binder, source, signature)
    );
  }
  if (quotedDelegateOf(target)?.kind === "unknown") return undefined;
  const name = target.kind === "named" ? target.definition.fullName : "";
  if (!DELEGATE_BASES.includes(name) && !(source.kind === "lambda" && TREE_BASES.includes(name))) return false;
  const natural = naturalDelegateOf(binder, source);
  return natural !== undefined && (natural.kind === "unknown" ? undefined : true);
}

/** Whether the parameter lists agree, which is all that can be told without binding the body. */
function lambdaParametersFit({ parameters }: Lambda, signature: DelegateSignature): Truth {
  if (!parameters) return signature.parameters.every(({ refKind }) => refKind !== "out");
  if (parameters.length !== signature.parameters.length) return false;
  return all(signature.parameters, (theirs, index) => {
    const ours = parameters[index];
    if (!ours || !refKindsAgree(ours.refKind, theirs.refKind)) return false;
    return !ours.type || isIdentical(ours.type, theirs.type);
  });
}

function refKindsAgree(ours: RefKind, theirs: RefKind): boolean {
  return ours === theirs || ((ours === "in" || ours === "ref readonly") && theirs !== "none" && theirs !== "out");
}

function lambdaFits(binder: Binder, lambda: Lambda, signature: DelegateSignature): Truth {
  const parametersFit = lambdaParametersFit(lambda, signature);
  if (parametersFit === false) return false;
  const { returnType, isAsync, fits } = lambda;
  if (returnType) return and(parametersFit, isIdentical(returnType, signature.result));
  const result = isAsync ? asyncResultOf(binder, signature.result) : signature.result;
  if (!result) return false;
  if (isVoid(result)) return fits.void && parametersFit;
  if (!fits.value) return result.kind === "unknown" && undefined;
  const results = lambda.results(signature.parameters.map(({ type }) => type));
  return and(
    parametersFit,
    all(results, (one) => converts(binder, one, result)),
  );
}

/** The method that a group stands for when it becomes a delegate with these parameters. */
export function resolveGroupFor(
  group: MethodGroup,
  parameters: DelegateSignature["parameters"],
): Call | UnresolvedCall {
  const args = parameters.map(({ type, refKind }) => ({ value: value(type), refKind }));
  return resolveGroup(group, args, "conversion");
}

function groupFits(binder: Binder, group: MethodGroup, signature: DelegateSignature): Truth {
  const call = resolveGroupFor(group, signature.parameters);
  if (call.kind === "unknown") return call.isError ? false : undefined;
  // A call may leave out `in`, and a delegate's parameter may not.
  const isByValue = (index: number): boolean => signature.parameters[index]?.refKind === "none";
  if (call.arguments.some(({ parameter }, index) => parameter.refKind !== "none" && isByValue(index))) return false;
  if (isVoid(signature.result) || isVoid(call.type)) return isIdentical(call.type, signature.result);
  return hasReferenceConversion(binder.compilation, call.type, signature.result);
}

/** The `Func` or `Action` that a lambda or method group is by itself, from C# 10. */
export function naturalDelegateOf(binder: Binder, source: Lambda | MethodGroup): Type | undefined {
  if (binder.compilation.languageVersion < 10) return undefined;
  if (source.kind === "method-group") return naturalDelegateOfGroup(binder, source);
  const types = source.parameters?.flatMap(({ type }) => type ?? []);
  if (!types || !source.parameters || types.length < source.parameters.length) return undefined;
  const result = inferredReturnType(binder, source, types);
  const { node } = source;
  const written = node && node.kind !== "SimpleLambdaExpression" ? node.parameterList?.parameters : undefined;
  const isPlain =
    source.parameters.every(({ refKind }) => refKind === "none") &&
    !written?.some((one) => one.default || one.modifiers.length > 0) &&
    node?.expressionBody?.kind !== "RefExpression" &&
    !(node?.kind === "ParenthesizedLambdaExpression" && node.returnType?.kind === "RefType");
  return result && delegateOf(binder, types, result, isPlain);
}

function naturalDelegateOfGroup(binder: Binder, group: MethodGroup): Type | undefined {
  if (group.gap) return group.gap;
  const [only, ...others] = group.members.filter(
    ({ symbol }) => group.allows !== (symbol.isStatic ? "instance" : "static"),
  );
  const hasExtensions =
    group.receiver && extensionScopesAt(group.binder, group.at, group.name).some(({ members }) => members.length > 0);
  if (!only) return hasExtensions ? unknown("the natural type of an extension method is not worked out") : undefined;
  if (others.length > 0 || only.symbol.kind !== "method") return undefined;
  const { symbol, containingType } = only;
  if (symbol.typeParameters.length > 0 || (hasExtensions && binder.compilation.languageVersion < 13)) {
    return group.typeArguments.length > 0 || hasExtensions
      ? unknown("the method group's natural type is not worked out")
      : undefined;
  }
  const map = typeMapOf(containingType);
  const isPlain =
    symbol.refKind === "none" &&
    symbol.parameters.every((one) => one.refKind === "none" && !one.isOptional && !one.isParams);
  return delegateOf(
    binder,
    symbol.parameters.map(({ type }) => substitute(type, map)),
    substitute(symbol.type, map),
    isPlain,
  );
}

function delegateOf(binder: Binder, parameters: readonly Type[], result: Type, isPlain: boolean): Type {
  const parts = isVoid(result) ? parameters : [...parameters, result];
  const gap = parts.map(unknownPartOf).find(Boolean);
  if (gap) return withoutSpelling(gap);
  if (
    !isPlain ||
    parts.some((part) => isRefLike(part) || part.kind === "pointer" || part.kind === "function-pointer")
  ) {
    return unknown("the compiler makes up a delegate type here");
  }
  const name = isVoid(result) ? "System.Action" : "System.Func";
  return binder.compilation.type(parts.length > 0 ? `${name}\`${parts.length}` : name, ...parts);
}
