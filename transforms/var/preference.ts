import {
  type ExpressionSyntax,
  isKind,
  isLiteralExpression,
  isMemberAccessExpression,
  isSameType,
  type MethodSymbol,
  type NamedType,
  type SemanticModel,
  type StylePreference,
  type Type,
  type TypeSyntax,
  type VisitContext,
} from "../../src/api.ts";
import { isVar } from "./declarations.ts";

/** The three cases that .editorconfig has a setting for. They are the keys of both transforms. */
const VAR_PREFERENCES = ["built-in", "apparent", "elsewhere"] as const;
export type VarPreference = (typeof VAR_PREFERENCES)[number];

export const WHEN_OPTION = {
  type: "list",
  choices: VAR_PREFERENCES,
  default: VAR_PREFERENCES,
  description:
    "Which declarations to change: those of a built-in type, those whose initializer shows the type, or the rest.",
} as const;

const SETTINGS: Record<VarPreference, string> = {
  "built-in": "csharp_style_var_for_built_in_types",
  apparent: "csharp_style_var_when_type_is_apparent",
  elsewhere: "csharp_style_var_elsewhere",
};

export const VAR_OPTIONS: readonly string[] = Object.values(SETTINGS);

/** What an offer or a skip at a declaration's type is selected by. Undefined where `--when` leaves it out. */
export function labelsFor(
  { model, options }: VisitContext<{ readonly when: readonly VarPreference[] }>,
  at: TypeSyntax,
  initializer: ExpressionSyntax | undefined,
): { key: VarPreference; preference: StylePreference } | undefined {
  const type = model.typeOf(at);
  const key = type && varPreferenceOf(model, type, initializer);
  if (!key || !options.when.includes(key)) return undefined;
  // All three settings are false unless .editorconfig says otherwise.
  return { key, preference: { setting: SETTINGS[key], value: String(!isVar(at)), isDefault: isVar(at) } };
}

/** Classifies a declaration as the IDE does. A built-in type comes first, so `int n = 1` is not "apparent". */
function varPreferenceOf(model: SemanticModel, type: Type, initializer: ExpressionSyntax | undefined): VarPreference {
  if (isBuiltIn(type)) return "built-in";
  return initializer && showsType(model, withoutWrapping(initializer), type) ? "apparent" : "elsewhere";
}

const BUILT_IN = /^System\.(Object|String|Boolean|Char|Decimal|Single|Double|S?Byte|U?Int(16|32|64|Ptr))$/;

function isBuiltIn(type: Type): boolean {
  if (type.kind === "array" || type.kind === "pointer") return isBuiltIn(type.element);
  if (type.kind !== "named") return false;
  const underlying = underlyingOf(type);
  return underlying ? isBuiltIn(underlying) : BUILT_IN.test(type.definition.fullName);
}

function underlyingOf({ definition, typeArguments }: NamedType): Type | undefined {
  return definition.fullName === "System.Nullable`1" ? typeArguments[0] : undefined;
}

/** Without parentheses, `ref`, `checked` and `unchecked`. */
function withoutWrapping(node: ExpressionSyntax): ExpressionSyntax {
  switch (node.kind) {
    case "ParenthesizedExpression":
    case "RefExpression":
    case "CheckedExpression":
    case "UncheckedExpression":
      return withoutWrapping(node.expression);
    default:
      return node;
  }
}

function showsType(model: SemanticModel, node: ExpressionSyntax, type: Type | undefined): boolean {
  if (node.kind === "TupleExpression") {
    const elements = type?.kind === "named" ? type.typeArguments : [];
    return node.arguments.every(({ expression }, index) => showsType(model, expression, elements[index]));
  }
  if (isLiteralExpression(node) && node.kind !== "ArgListExpression") return true;
  if (
    isKind(
      node,
      "IsExpression",
      "AsExpression",
      "DefaultExpression",
      "CastExpression",
      "ObjectCreationExpression",
      "ArrayCreationExpression",
    )
  )
    return true;
  const callee = calleeOf(node);
  if (!isMemberAccessExpression(callee) && callee.kind !== "MemberBindingExpression") return false;
  const method = model.symbolOf(callee);
  if (method?.kind !== "method" || method.type.kind !== "named") return false;
  const owner = isMemberAccessExpression(callee) ? model.typeOf(callee.expression) : undefined;
  const result = underlyingOf(method.type) ?? method.type;
  const isConversion = result.kind === "named" && method.name === `To${result.definition.name}`;
  return (
    (isConversion && (owner?.kind ?? "named") === "named") ||
    (owner?.kind === "named" && isFactory(method, owner, type))
  );
}

function calleeOf(node: ExpressionSyntax): ExpressionSyntax {
  if (node.kind === "AwaitExpression" || node.kind === "InvocationExpression") return calleeOf(node.expression);
  return node.kind === "ConditionalAccessExpression" ? calleeOf(node.whenNotNull) : node;
}

/** As `Guid.NewGuid()` and `Tuple.Create(1, 2)` are. `Task.FromResult(1)` is not: its type says too little. */
function isFactory({ isStatic, type: result }: MethodSymbol, owner: NamedType, declared: Type | undefined): boolean {
  if (!isStatic || result.kind !== "named") return false;
  const { definition } = result;
  if (definition === owner.definition)
    return declared === undefined || owner.typeArguments.length === 0 || isSameType(owner, declared) === true;
  return (
    declared?.kind === "named" &&
    declared.typeArguments.length > 0 &&
    owner.typeArguments.length === 0 &&
    definition.name === owner.definition.name &&
    definition.namespace === owner.definition.namespace &&
    !/^(Value)?Task$/.test(definition.name)
  );
}
