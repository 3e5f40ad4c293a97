import {
  type AnonymousFunctionExpressionSyntax,
  type Call,
  code,
  type DelegateSignature,
  defineTransform,
  delegateSignatureOf,
  type ExpressionSyntax,
  type InvocationExpressionSyntax,
  isBaseObjectCreationExpression,
  isKind,
  isReferenceType,
  isSimpleName,
  type Node,
  type ParameterSyntax,
  quote,
  replace,
  type SemanticModel,
  type Type,
  type VisitContext,
  walkUpParentheses,
} from "../../src/api.ts";

export default defineTransform({
  name: "method-groups",
  summary: "Name the method in the place of a lambda that only passes its parameters on.",
  description: `It needs C# 11, which caches the delegate of a static method. A method group takes its receiver at once, so the lambda
stays unless that is \`this\`, or a local or a readonly field that only ever holds one new object. It also stays beside \`+=\`
and \`-=\`, where equal delegates remove each other, and where it is \`static\` or \`async\`. One difference remains: two lambdas
that call one method become equal delegates, which a set or a list's \`Remove\` can tell.`,
  example: {
    before: "class Maths { static int Twice(int n) => n * 2; System.Func<int, int> Pick() => n => Twice(n); }\n",
    after: "class Maths { static int Twice(int n) => n * 2; System.Func<int, int> Pick() => Twice; }\n",
  },
  diagnostics: ["IDE0200"],
  styleOptions: ["csharp_style_prefer_method_group_conversion"],
  visit: {
    SimpleLambdaExpression: forward,
    ParenthesizedLambdaExpression: forward,
    AnonymousMethodExpression: forward,
  },
});

function forward(lambda: AnonymousFunctionExpressionSyntax, { model, offer, skip }: VisitContext): void {
  const invocation = lambda.modifiers.length === 0 ? forwardingCallOf(lambda) : undefined;
  if (!invocation || model.configuration.languageVersion < 11) return;
  const group = invocation.expression;
  const name = group.kind === "SimpleMemberAccessExpression" ? group.name : group;
  if (!isSimpleName(name) || !isDotted(group) || model.symbolOf(group)?.kind !== "method") return;
  const [call, signature] = [model.callOf(invocation), delegateSignatureOf(model.targetTypeOf(lambda))];
  if (call?.kind !== "call" || !signature || !isCompatible(model, call, signature)) return;
  if ((call.typeArguments.length > 0 && name.kind !== "GenericName") || model.mayBeInExpressionTree(lambda)) return;
  if (parametersOf(lambda).some(({ identifier }) => identifier.value === group.firstToken.value)) return;
  const labels = { at: lambda, key: "method" };
  const hasReceiver = group.kind === "SimpleMemberAccessExpression" && (!call.symbol.isStatic || call.isReduced);
  if (hasReceiver && !isFixed(model, group.expression)) {
    const reason = `A method group would read ${quote(group.expression)} at once, when it may be null or another object.`;
    skip({ ...labels, code: "reorders-effects", reason });
    return;
  }
  if (isKind(walkUpParentheses(lambda).parent, "AddAssignmentExpression", "SubtractAssignmentExpression")) {
    const reason = "Delegates of one method are equal, so `-=` could remove a handler that it does not remove now.";
    skip({ ...labels, code: "not-proven", reason });
    return;
  }
  const vouches = { moved: [group], dropped: [invocation.argumentList] };
  offer({ ...labels, edits: [replace(lambda, code`${group}`)], keeps: "shape", vouches, optional: true });
}

function parametersOf(lambda: AnonymousFunctionExpressionSyntax): readonly ParameterSyntax[] {
  return lambda.kind === "SimpleLambdaExpression" ? [lambda.parameter] : (lambda.parameterList?.parameters ?? []);
}

/** The call that is the whole body, if its arguments are the parameters in order. */
function forwardingCallOf(lambda: AnonymousFunctionExpressionSyntax): InvocationExpressionSyntax | undefined {
  const [only, other] = lambda.block?.statements ?? [];
  const isOne = !other && isKind(only, "ReturnStatement", "ExpressionStatement");
  const body = isOne ? only.expression : lambda.expressionBody;
  if (body?.kind !== "InvocationExpression" || lambda.firstToken.text === "[") return undefined;
  const [parameters, values] = [parametersOf(lambda), body.argumentList.arguments];
  const passesOn = parameters.every(({ identifier, attributeLists, default: value }, index) => {
    const argument = values[index];
    return (
      !value && attributeLists.length === 0 && !argument?.nameColon && argument?.expression.text === identifier.text
    );
  });
  return passesOn && parameters.length === values.length ? body : undefined;
}

function isDotted(node: Node): boolean {
  if (node.kind === "SimpleMemberAccessExpression") return isDotted(node.expression);
  return isSimpleName(node) || isKind(node, "ThisExpression", "BaseExpression", "PredefinedType", "AliasQualifiedName");
}

/** §20.4. A method whose calls the compiler may leave out cannot become a delegate. */
function isCompatible(model: SemanticModel, call: Call, { parameters, result }: DelegateSignature): boolean {
  const { symbol } = call;
  const fits = (from: Type, to: Type): boolean => /^(identity|reference)$/.test(model.classifyConversion(from, to));
  const isPartial = symbol.declarations.some(({ node }) => node.childTokens().some(({ text }) => text === "partial"));
  if (isPartial || symbol.attributes.some(({ name }) => name === "System.Diagnostics.ConditionalAttribute"))
    return false;
  const count = symbol.parameters.length - (call.isReduced && symbol.kind === "method" && symbol.isExtension ? 1 : 0);
  if (call.isExpanded || count !== parameters.length || call.arguments.length !== count) return false;
  return (
    fits(call.type, result) &&
    call.arguments.every(({ parameter, type }, index) => {
      const given = parameters[index];
      return given?.refKind === parameter.refKind && fits(given.type, type);
    })
  );
}

/** Whether the receiver is one object, and not null, from before the lambda is made. */
function isFixed(model: SemanticModel, receiver: ExpressionSyntax): boolean {
  if (isKind(receiver, "ThisExpression", "BaseExpression")) return true;
  const isOwn = receiver.kind === "SimpleMemberAccessExpression" && receiver.expression.kind === "ThisExpression";
  const symbol = isOwn || receiver.kind === "IdentifierName" ? model.symbolOf(receiver) : undefined;
  const isConstantField = symbol?.kind === "field" && symbol.isReadOnly && !symbol.isStatic;
  if ((!isConstantField && symbol?.kind !== "local") || !isReferenceType(symbol.type)) return false;
  const declarator = symbol.declarations[0]?.node;
  const value = declarator?.kind === "VariableDeclarator" ? declarator.initializer?.value : undefined;
  if (!declarator || !(isBaseObjectCreationExpression(value) || value?.kind === "CollectionExpression")) return false;
  const writers =
    symbol.kind === "field"
      ? symbol.containingType.declarations.map(({ node }) => node)
      : declarator
          .ancestors()
          .filter((outer) => isKind(outer, "Block", "CompilationUnit"))
          .slice(0, 1);
  // The one write is the declaration.
  return writers.flatMap((writer) => textWithoutComments(writer).match(writesOf(symbol.name)) ?? []).length === 1;
}

/** A comment could stand between a name and its `=`. */
function textWithoutComments(node: Node): string {
  const comments = node.tree.comments(node);
  const starts = [node.start, ...comments.map(({ end }) => end)];
  return starts.map((start, index) => node.tree.text.slice(start, comments[index]?.start ?? node.end)).join(" ");
}

/** Matches all that may write a variable of that name. Text is searched so that every branch of `#if` counts. */
function writesOf(name: string): RegExp {
  const byReference = String.raw`\b(ref|out)\s+(this\.)?@?${name}\b`;
  const assigned = String.raw`\b${name}\s*([-+*/%&|^]|\?\?|<<|>>>?)?=(?![=>])`;
  const deconstructed = String.raw`\b${name}\s*(,[^;{}]*)?[\s)]*\)\s*=(?![=>])|\b${name}\s*\)\s*,[^;{}]*\)\s*=(?![=>])`;
  return new RegExp([byReference, assigned, deconstructed].join("|"), "g");
}
