import {
  code,
  defineTransform,
  type ExpressionSyntax,
  type InterpolationSyntax,
  isKind,
  isValueType,
  keywordOf,
  type MethodSymbol,
  type Node,
  quote,
  replace,
  type SemanticModel,
  type Type,
  underlyingOf,
  type VisitContext,
  valueUsageOf,
  walkDownParentheses,
} from "../../src/api.ts";

/** The structs, besides those with a keyword, that format alike through `ToString` and through `IFormattable`. */
const FORMATTED = /^System\.(DateTime(Offset)?|DateOnly|TimeOnly|TimeSpan|Guid|Half|U?Int128)$/;

export default defineTransform({
  name: "simplify-interpolations",
  summary: "Let an interpolated string format and pad its values itself.",
  description: `\`ToString()\` goes, a constant format follows a colon, and \`PadLeft\` or \`PadRight\` becomes an alignment. A call stays
on a reference, where null would no longer throw, and on a type that formats itself in another way. It also stays in a
string that becomes a \`FormattableString\` or goes to a handler.`,
  example: {
    before: 'class Row { string Show(int count) => $"{count.ToString("N0").PadLeft(8)} left"; }\n',
    after: 'class Row { string Show(int count) => $"{count,8:N0} left"; }\n',
  },
  diagnostics: ["IDE0071"],
  styleOptions: ["dotnet_style_prefer_simplified_interpolation"],
  mentions: ["ToString"],
  visit: { Interpolation: simplify },
});

interface MethodCall {
  readonly node: ExpressionSyntax;
  readonly receiver: ExpressionSyntax;
  readonly name: string;
  readonly argument: ExpressionSyntax | undefined;
}

function simplify(hole: InterpolationSyntax, { model, offer, skip }: VisitContext): void {
  const padding = hole.alignmentClause ? undefined : callOf(hole.expression, /^Pad(Left|Right)$/);
  const call = hole.formatClause ? undefined : callOf(padding?.receiver ?? hole.expression, /^ToString$/);
  if (!call || call.receiver.kind === "BaseExpression") return;
  const width = padding?.argument && model.constantOf(padding.argument);
  if (padding && !(typeof width === "bigint" && width >= 0n)) return;
  // The format must need no escape in any kind of string.
  const format = call.argument && /^"([^\s"\\{}](?:[^"\\{}]*[^\s"\\{}])?)"$/.exec(call.argument.text)?.[1];
  if (call.argument && !format) return;
  const [type, method] = [model.typeOf(call.receiver), model.symbolOf(call.node)];
  if (!type || method?.kind !== "method" || method.isStatic || !becomesString(model, hole)) return;
  if (type.kind === "named" && type.definition.isRefLike) return;
  const isOverride = method.isOverride || method.isVirtual;
  if (!formatsAlike(underlyingOf(type) ?? type, isOverride && !format && !mayChangeStruct(method))) {
    const reason = `Without the call, ${quote(call.receiver)} may be formatted in another way, or be null unnoticed.`;
    if (isOverride) skip({ at: call.node, key: "format", code: "not-proven", reason });
    return;
  }
  const alignment = padding?.argument
    ? code`,${padding.name === "PadRight" ? "-" : ""}${padding.argument}`
    : hole.alignmentClause;
  const value = walkDownParentheses(call.receiver);
  const edits = [
    replace(hole, code`${hole.openBraceToken}${value}${alignment}${format && `:${format}`}${hole.closeBraceToken}`),
  ];
  const vouches = { converted: padding?.argument ? [value, padding.argument] : [value] };
  offer({ at: call.node, key: "format", edits, keeps: "shape", vouches });
}

/** A call of a method with such a name, and with one argument at most. */
function callOf(expression: ExpressionSyntax, names: RegExp): MethodCall | undefined {
  const node = walkDownParentheses(expression);
  if (node.kind !== "InvocationExpression" || node.expression.kind !== "SimpleMemberAccessExpression") return undefined;
  const { expression: receiver, name } = node.expression;
  const [first, other] = node.argumentList.arguments;
  return names.test(name.text) && !other ? { node, receiver, name: name.text, argument: first?.expression } : undefined;
}

/** Strings that `+` joins go to a handler together. */
function becomesString(model: SemanticModel, hole: Node): boolean {
  let whole = hole.parent;
  while (isKind(whole?.parent, "AddExpression", "ParenthesizedExpression")) whole = whole.parent;
  if (!isKind(whole, "InterpolatedStringExpression", "AddExpression", "ParenthesizedExpression")) return false;
  const target = model.targetTypeOf(whole);
  return !target || keywordOf(target) !== undefined;
}

function formatsAlike(type: Type, isPlainToString: boolean): boolean {
  if (type.kind !== "named" || !isValueType(type)) return false;
  const { typeKind, fullName, interfaces } = type.definition;
  if (keywordOf(type) || typeKind === "enum" || FORMATTED.test(fullName)) return true;
  // An interface outside `System` may inherit `IFormattable`.
  const isHarmless = (one: Type): boolean =>
    one.kind === "named" && /^System\.I(Equatable|Comparable|Disposable)\b/.test(one.definition.fullName);
  return isPlainToString && interfaces.every(isHarmless);
}

/** The string formats a copy, so what a `ToString` in source writes to its struct would be lost. */
function mayChangeStruct({ declarations }: MethodSymbol): boolean {
  return declarations.some(({ node }) =>
    node
      .descendants()
      .some(
        (part) =>
          isKind(part, "IdentifierName", "ThisExpression") &&
          valueUsageOf(part) !== "read" &&
          valueUsageOf(part) !== "name",
      ),
  );
}
