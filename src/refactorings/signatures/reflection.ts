import { symbolKey } from "../../semantics/display/symbol-key.ts";
import type { SemanticModel } from "../../semantics/index.ts";
import { typeAround } from "../../semantics/symbols/source/declared-symbols.ts";
import { type ExpressionSyntax, type InvocationExpressionSyntax, literalValue } from "../../syntax/index.ts";
import type { Plan } from "./plan.ts";

/** Methods that find a method by its name, so that it can be called with arguments that no compiler checks. */
const LOOKUPS = [
  "GetMethod",
  "GetDeclaredMethod",
  "GetDeclaredMethods",
  "GetRuntimeMethod",
  "InvokeMember",
  "CreateDelegate",
  "Call",
];

/** Reports where reflection looks the member up, by `nameof` or by a string, in a type of its family. */
export function checkReflection(plan: Plan, model: SemanticModel): void {
  const { tree, path } = model;
  for (const { parent } of LOOKUPS.filter((name) => tree.text.includes(name)).flatMap((name) =>
    tree.identifiers(name),
  )) {
    const call = parent.parent?.kind === "SimpleMemberAccessExpression" ? parent.parent.parent : undefined;
    if (call?.kind !== "InvocationExpression") continue;
    const naming = call.argumentList.arguments.find(({ expression }) => namesMember(plan, model, call, expression));
    if (naming) plan.report(path, naming, { code: "reflection" });
  }
}

function namesMember(
  { change }: Plan,
  model: SemanticModel,
  call: InvocationExpressionSyntax,
  argument: ExpressionSyntax,
): boolean {
  const { writtenName, family } = change;
  if (argument.kind === "InvocationExpression" && argument.expression.text === "nameof") {
    const names = model
      .occurrencesOf(writtenName)
      .filter(({ start }) => argument.start < start && start < argument.end);
    return names.some(({ symbols }) => symbols.some((symbol) => family.has(symbol)));
  }
  if (argument.kind !== "StringLiteralExpression" || literalValue(argument.token) !== writtenName) return false;
  const written = call
    .descendants()
    .flatMap((node) => (node.kind === "TypeOfExpression" ? (model.typeOf(node.type) ?? []) : []));
  const types =
    written.length > 0
      ? written.map((type) => (type.kind === "named" ? type.definition : undefined))
      : [typeAround(model.binder, call)];
  const owners = new Set(family.members.map(({ containingType }) => symbolKey(containingType)));
  return types.some((type) => type && owners.has(symbolKey(type)));
}
