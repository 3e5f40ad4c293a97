import {
  code,
  type ExpressionSyntax,
  effectsOf,
  type InvocationExpressionSyntax,
  isKind,
  isSameType,
  replace,
  type SemanticModel,
  type TemplatePart,
  type Type,
  type VisitContext,
} from "../../src/api.ts";
import { unsharedVariableOf } from "../null-tests/variables.ts";
import { fitOf, IMMUTABLE, mayBeCollection, nameOf } from "./targets.ts";
import { brackets, hasPlainElements, report } from "./writing.ts";

const LINQ = "System.Linq.Enumerable";

/** The types whose `ToArray`, `ToList` and the like give what enumerating the receiver gives. */
const COPIERS =
  /^System\.(Linq\.(Enumerable|ImmutableArrayExtensions)|(ReadOnly)?Span`1|Collections\.(Generic\.(List|Queue|Stack)`1|Immutable\.Immutable(Array|List|HashSet)))$/;

/** A spread uses a type's own `GetEnumerator` and `Count`, which need not agree with its interfaces unless .NET wrote them. */
export function isEnumeratedPlainly(type: Type | undefined): boolean {
  if (type?.kind !== "named") return type?.kind === "array" && type.rank === 1;
  const { namespace, declarations } = type.definition;
  return (
    declarations.length === 0 && /^System(\.Linq|\.Collections\.(Generic|Immutable|ObjectModel))?$/.test(namespace)
  );
}

/** IDE0305: `xs.ToList()` and the like. */
export function convertFluent(call: InvocationExpressionSyntax, context: VisitContext): void {
  const { model, skip } = context;
  const access = call.expression;
  if (access.kind !== "SimpleMemberAccessExpression" || call.argumentList.arguments.length > 0) return;
  const labels = { key: "fluent", diagnostic: "IDE0305" };
  if (!mayBeCollection(call, context) || !context.isWanted(labels)) return;
  const [method, source] = [model.symbolOf(call), model.typeOf(access.expression)];
  if (method?.kind !== "method" || !source || /Builder(`\d)?$|ParallelQuery/.test(nameOf(source))) return;
  const fit = model.isEnumerable(source, call) && fitOf(call, model.typeOf(call), context);
  if (!fit) return;
  const mayBeItself = nameOf(source).startsWith(IMMUTABLE) && method.containingType.namespace === IMMUTABLE;
  if (!COPIERS.test(method.containingType.fullName) || !isEnumeratedPlainly(source) || mayBeItself) {
    const reason = `\`${method.name}\` need not give what enumerating the receiver gives.`;
    skip({ at: access.name, ...labels, code: "not-proven", reason });
    return;
  }
  const element = model.elementTypeOfCollection(model.typeOf(call) ?? source, call);
  const edits = [replace(call, brackets(elementsOf(model, access.expression, element)))];
  report({ at: access.name, ...labels, expression: call, fit, edits }, context);
}

/** Takes `Concat`, `Append` and a new array apart, as long as that cannot change what is evaluated when. */
function elementsOf(model: SemanticModel, source: ExpressionSyntax, element: Type | undefined): TemplatePart[] {
  const whole = [code`.. ${source}`];
  if (isKind(source, "ArrayCreationExpression", "ImplicitArrayCreationExpression")) {
    const { initializer } = source;
    const type = model.typeOf(source);
    const isSame = type?.kind === "array" && element && isSameType(type.element, element);
    return isSame && initializer && hasPlainElements(initializer) && !/[\r\n]/.test(source.text)
      ? [...initializer.expressions]
      : whole;
  }
  if (source.kind !== "InvocationExpression" || source.expression.kind !== "SimpleMemberAccessExpression") return whole;
  const { name, expression: receiver } = source.expression;
  const [argument, second] = source.argumentList.arguments;
  if (!argument || second || !/^(Concat|Append)$/.test(name.text) || /[\r\n]/.test(source.text)) return whole;
  const [method, operand] = [model.symbolOf(source), argument.expression];
  if (method?.kind !== "method" || method.containingType.fullName !== LINQ) return whole;
  // LINQ takes the operand before it enumerates the receiver, and `[...]` afterwards.
  const isUnshared = unsharedVariableOf(model, operand) !== undefined && effectsOf(model, operand) === "reads";
  const isSettled = isUnshared || effectsOf(model, operand) === "inert";
  const sequences = name.text === "Concat" ? [receiver, operand] : [receiver];
  if (!isSettled || !sequences.every((one) => isEnumeratedPlainly(model.typeOf(one)))) return whole;
  return [...sequences.flatMap((one) => elementsOf(model, one, element)), ...(name.text === "Append" ? [operand] : [])];
}
