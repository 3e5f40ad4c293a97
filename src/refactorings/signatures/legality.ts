import { hasModifier } from "../../semantics/symbols/source/modifiers.ts";
import type { BaseParameterListSyntax, ParameterSyntax } from "../../syntax/index.ts";
import type { AnalyzedChange } from "./change.ts";
import type { DiagnosticInfo } from "./skip-reasons.ts";

/** Why one declaration cannot have the new parameters, if it cannot. */
export function checkNewParameters(change: AnalyzedChange, list: BaseParameterListSyntax): DiagnosticInfo | undefined {
  const before = list.parameters;
  if (before.length !== change.member.parameters.length) return { code: "configurations-disagree" };
  const output = change.additions.find(({ syntax }) => hasModifier(syntax, "out"))?.syntax.identifier.text;
  if (output) return { code: "illegal-signature", detail: `nothing would assign ${output}` };
  const after = change.parameters.flatMap((one) => (typeof one === "number" ? (before[one] ?? []) : one.syntax));
  const detail =
    list.kind === "BracketedParameterList" && after.length === 0
      ? "an indexer needs a parameter"
      : checkParameterOrder(before, after);
  return detail === undefined ? undefined : { code: "illegal-signature", detail };
}

/** Why the new parameter list breaks the rules of §15.6.2.1, if it does. */
function checkParameterOrder(
  before: readonly ParameterSyntax[],
  after: readonly ParameterSyntax[],
): string | undefined {
  const receiver = [...before, ...after].find((one) => hasModifier(one, "this"));
  if (receiver && (receiver !== before[0] || receiver !== after[0]))
    return `the receiver ${receiver.identifier.text} must stay first`;
  for (const [index, parameter] of after.entries()) {
    const name = parameter.identifier.text;
    const earlier = after.slice(0, index);
    const isOpen = hasModifier(parameter, "params") || !parameter.type;
    if (isOpen && index < after.length - 1) return `${name} must be last`;
    const optional = !isOpen && !parameter.default && earlier.find((one) => one.default);
    if (optional) return `the optional ${optional.identifier.text} would come before the required ${name}`;
    if (earlier.some(({ identifier }) => identifier.value === parameter.identifier.value))
      return `two would be named ${name}`;
    const late = handlerInputsOf(parameter).find((input) =>
      after.slice(index).some(({ identifier }) => identifier.value === input),
    );
    if (late) return `${name} is built from ${late}, which must come before it`;
  }
  return undefined;
}

/** The words in an `InterpolatedStringHandlerArgument` attribute, which names parameters by strings or `nameof`. */
function handlerInputsOf({ attributeLists }: ParameterSyntax): string[] {
  return attributeLists
    .flatMap(({ attributes }) => attributes)
    .filter(({ name }) => name.text.includes("InterpolatedStringHandlerArgument"))
    .flatMap(({ argumentList }) => argumentList?.text.match(/[\p{L}\p{N}_]+/gu) ?? []);
}
