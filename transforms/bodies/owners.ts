// What can have either kind of body, and what the settings ask for there.
import {
  type AccessorDeclarationSyntax,
  type ArrowExpressionClauseSyntax,
  type ExpressionSyntax,
  type IndexerDeclarationSyntax,
  isKind,
  type Node,
  type NodeOfKind,
  type PropertyDeclarationSyntax,
  type Span,
  type StylePreference,
  type VisitContext,
  type Visitor,
} from "../../src/api.ts";

/** The rule and the key of each. The key is the last part of the style option's name. */
const OWNERS = {
  ConstructorDeclaration: ["IDE0021", "constructors"],
  MethodDeclaration: ["IDE0022", "methods"],
  ConversionOperatorDeclaration: ["IDE0023", "operators"],
  OperatorDeclaration: ["IDE0024", "operators"],
  PropertyDeclaration: ["IDE0025", "properties"],
  IndexerDeclaration: ["IDE0026", "indexers"],
  GetAccessorDeclaration: ["IDE0027", "accessors"],
  SetAccessorDeclaration: ["IDE0027", "accessors"],
  InitAccessorDeclaration: ["IDE0027", "accessors"],
  AddAccessorDeclaration: ["IDE0027", "accessors"],
  RemoveAccessorDeclaration: ["IDE0027", "accessors"],
  SimpleLambdaExpression: ["IDE0053", "lambdas"],
  ParenthesizedLambdaExpression: ["IDE0053", "lambdas"],
  LocalFunctionStatement: ["IDE0061", "local_functions"],
} as const;

export type Owner = NodeOfKind<keyof typeof OWNERS> & { readonly kind: keyof typeof OWNERS };
export type Property = PropertyDeclarationSyntax | IndexerDeclarationSyntax;

export interface BodyLabels {
  readonly diagnostic: string;
  readonly key: string;
  readonly preference: StylePreference;
}

export const DIAGNOSTICS: readonly string[] = [...new Set(Object.values(OWNERS).map(([id]) => id))];
export const STYLE_OPTIONS: readonly string[] = [...new Set(Object.values(OWNERS).map(([, key]) => settingOf(key)))];
export const KEYS =
  "The keys are `constructors`, `methods`, `operators`, `properties`, `indexers`, `accessors`, `lambdas` and `local-functions`.";

function settingOf(key: string): string {
  return `csharp_style_expression_bodied_${key}`;
}

export function visitOwners(handler: (owner: Owner, context: VisitContext) => void): Visitor {
  return Object.fromEntries(Object.keys(OWNERS).map((kind) => [kind, handler]));
}

/** The preference has the value of the settings under `codemod fix`, and otherwise `direction`. */
export function labelsOf(owner: Owner, context: VisitContext, direction: "true" | "false"): BodyLabels {
  const [diagnostic, key] = OWNERS[owner.kind];
  const setting = settingOf(key);
  // The SDK does not look at lambdas while their option has its default, whatever the rule's severity.
  const isOff = context.followsSettings && key === "lambdas" && !context.settings.has(setting);
  const value = isOff ? "" : (context.followsSettings && context.styleOption(setting)) || direction;
  return { diagnostic, key: key.replace("_", "-"), preference: { setting, value } };
}

/** The SDK reports the whole declaration, unless the option itself has a severity that shows. */
export function locationOf(owner: Owner, body: Span, labels: BodyLabels, { settings }: VisitContext): Span {
  const shows = /:\s*(suggestion|warning|error)/i.test(settings.get(labels.preference.setting) ?? "");
  return shows && labels.key !== "lambdas" ? body : owner;
}

export function isProperty(node: Node | undefined): node is Property {
  return isKind(node, "PropertyDeclaration", "IndexerDeclaration");
}

/** The getter that an arrow can stand for: it is the only accessor, and has no attribute or modifier. */
export function onlyGetterOf(property: Property): AccessorDeclarationSyntax | undefined {
  const [getter, other] = property.accessorList?.accessors ?? [];
  const isPlain = getter?.kind === "GetAccessorDeclaration" && getter.start === getter.keyword.start;
  return isPlain && !other && !(property.kind === "PropertyDeclaration" && property.initializer) ? getter : undefined;
}

export function expressionOf(body: ArrowExpressionClauseSyntax | ExpressionSyntax): ExpressionSyntax {
  return body.kind === "ArrowExpressionClause" ? body.expression : body;
}
