import { meaningOf } from "../../semantics/binding/node-meaning.ts";
import { wholeNameOf } from "../../semantics/find-references/names.ts";
import type { SemanticModel, Type } from "../../semantics/index.ts";
import { useAt } from "../../semantics/model/call-sites.ts";
import { lambdaSignatureOf } from "../../semantics/symbols/well-known.ts";
import type { AnonymousFunctionExpressionSyntax, ExpressionSyntax } from "../../syntax/index.ts";
import { checkBody } from "./bodies.ts";
import { planParameterList, withoutDefault } from "./declarations.ts";
import type { Plan } from "./plan.ts";
import { splice } from "./splices.ts";

/** Makes the lambdas that become a changed delegate follow it, and reports all else that depends on its signature. */
export function planDelegateValues(plan: Plan, model: SemanticModel): void {
  const { tree, path } = model;
  const { containingType } = plan.change.member;
  for (const lambda of tree.nodesOfKind(
    "SimpleLambdaExpression",
    "ParenthesizedLambdaExpression",
    "AnonymousMethodExpression",
  )) {
    planLambda(plan, model, lambda);
  }
  for (const name of tree.nodesOfKind("IdentifierName", "GenericName")) {
    const whole = wholeNameOf(name);
    if (name.identifier.value === "BeginInvoke" || name.identifier.value === "DynamicInvoke") {
      const receiver = whole.kind === "SimpleMemberAccessExpression" ? model.typeOf(whole.expression) : undefined;
      if (isOwn(plan, receiver))
        plan.report(path, name, { code: "binds-differently", detail: `pass ${name.text} the wrong arguments` });
    }
    const isInvoked = whole.parent?.kind === "InvocationExpression";
    if (!isInvoked && meaningOf(model.binder, whole)?.kind === "method-group") checkConversion(plan, model, whole);
  }
  for (const creation of tree.nodesOfKind("ObjectCreationExpression", "ImplicitObjectCreationExpression")) {
    const [only, second] = creation.argumentList?.arguments ?? [];
    const from = only && !second ? model.typeOf(only.expression) : undefined;
    const to = from && lambdaSignatureOf(from) ? model.typeOf(creation) : undefined;
    if (lambdaSignatureOf(to) && isOwn(plan, from) !== isOwn(plan, to)) {
      plan.report(path, creation, {
        code: "binds-differently",
        detail: `convert between ${containingType.name} and another delegate`,
      });
    }
  }
}

function isOwn({ change }: Plan, type: Type | undefined): boolean {
  const invoke = lambdaSignatureOf(type)?.invoke;
  return invoke !== undefined && change.family.has(invoke);
}

function checkConversion(plan: Plan, model: SemanticModel, group: ExpressionSyntax): void {
  if (isOwn(plan, model.targetTypeOf(group))) plan.report(model.path, group, { code: "method-as-delegate" });
  else reportIfUnknown(plan, model, group);
}

/** A target that is not known may be the delegate, unless it is a missing type or a call that cannot take one. */
function reportIfUnknown(plan: Plan, model: SemanticModel, expression: ExpressionSyntax): void {
  const target = model.targetTypeOf(expression);
  if (target?.kind !== "unknown" || target.spelling) return;
  const owner = expression.parent?.kind === "Argument" ? expression.parent.parent?.parent : undefined;
  const candidateReason = owner && useAt(model, owner).candidateReason;
  const takesIt = candidateReason?.candidates.some(
    (one) => "parameters" in one && one.parameters.some(({ type }) => type.kind === "parameter" || isOwn(plan, type)),
  );
  if (candidateReason && !takesIt && candidateReason.anyMember === undefined) return;
  plan.report(model.path, expression, { code: "unresolved-use", detail: target.reason });
}

function planLambda(plan: Plan, model: SemanticModel, node: AnonymousFunctionExpressionSyntax): void {
  const parameters = node.kind === "SimpleLambdaExpression" ? [node.parameter] : node.parameterList?.parameters;
  if (parameters?.length !== plan.change.member.parameters.length) return;
  if (!isOwn(plan, model.targetTypeOf(node))) {
    reportIfUnknown(plan, model, node);
    return;
  }
  const site = { model, node };
  const owner = node.parent?.kind === "Argument" ? node.parent.parent?.parent : undefined;
  if (owner) plan.uses.push(useAt(model, owner));
  checkBody(plan, site, parameters);
  const isTyped = node.kind === "AnonymousMethodExpression" || parameters.some(({ type }) => type);
  if (!isTyped && plan.change.additions.some(({ syntax }) => syntax.modifiers.some(({ text }) => text !== "params"))) {
    plan.report(model.path, node, { code: "illegal-signature", detail: "a parameter with a modifier needs a type" });
  }
  if (node.kind === "SimpleLambdaExpression") {
    const parts = plan.change.parameters.map((one) =>
      typeof one === "number" ? node.parameter.text : one.syntax.identifier.text,
    );
    plan.add(model.path, [splice(node.parameter, `(${parts.join(", ")})`)]);
  } else if (node.parameterList) {
    planParameterList(plan, site, node.parameterList, ({ syntax }) =>
      isTyped ? withoutDefault(syntax) : syntax.identifier.text,
    );
  }
}
