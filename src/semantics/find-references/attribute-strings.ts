import {
  type AttributeSyntax,
  type ExpressionSyntax,
  isExpression,
  isSimpleName,
  type Node,
  type NodeKind,
  type SyntaxTree,
  withoutAttributeSuffix,
} from "../../syntax/index.ts";
import { cached } from "../../util/caches.ts";
import { NONE } from "../../util/collections.ts";
import type { Binder } from "../binding/binder.ts";
import { constantOf } from "../binding/bound.ts";
import { bind } from "../binding/expressions/expressions.ts";
import { bindType } from "../binding/lookup/type-syntax.ts";
import { ancestryOf } from "../symbols/hierarchy.ts";
import { attributeUse } from "../symbols/source/attributes.ts";
import { parameterDeclaredBy, typeAround } from "../symbols/source/declared-symbols.ts";
import type { CodeSymbol, MemberSymbol } from "../symbols/symbols.ts";
import { isNamed, READ_ONLY_SPAN } from "../symbols/well-known.ts";
import { referentOfName } from "./names.ts";
import { type Occurrence, occurrence } from "./occurrence.ts";
import { SymbolSet } from "./symbol-set.ts";

type Lookup = (binder: Binder, attribute: AttributeSyntax, name: string) => readonly CodeSymbol[];

/** The attributes whose strings the compiler looks up, and where it looks. */
const LOOKUPS: ReadonlyMap<string, Lookup> = new Map([
  ["CallerArgumentExpressionAttribute", parameterNamed],
  ["InterpolatedStringHandlerArgumentAttribute", parameterNamed],
  ["NotNullIfNotNullAttribute", parameterNamed],
  ["MemberNotNullAttribute", memberNamed],
  ["MemberNotNullWhenAttribute", memberNamed],
  ["CollectionBuilderAttribute", builderNamed],
]);

const MENTION = new RegExp([...LOOKUPS.keys()].map(withoutAttributeSuffix).join("|"));

const candidates = new WeakMap<SyntaxTree, readonly AttributeSyntax[]>();

function attributesWithNames(tree: SyntaxTree): readonly AttributeSyntax[] {
  return cached(candidates, tree, () => (MENTION.test(tree.text) ? tree.nodesOfKind("Attribute") : []));
}

/** The strings in attributes that name a parameter or a member by this name. */
export function occurrencesInAttributes(binder: Binder, name: string): Occurrence[] {
  return attributesWithNames(binder.tree).flatMap((attribute) => {
    const lookUp = attribute.argumentList && lookupOf(binder, attribute);
    if (!lookUp) return [];
    return valuesIn(attribute.argumentList)
      .filter((node) => constantOf(bind(binder, node)) === name)
      .flatMap((node) => {
        const symbols = lookUp(binder, attribute, name);
        if (namesOnly(binder, node, symbols)) return [];
        if (node.kind === "StringLiteralExpression") return occurrence("string", node, node, { symbols });
        const candidateReason = { reason: `an attribute gets the name from \`${node.text}\``, candidates: symbols };
        return occurrence("string", node, node, { symbols: NONE, candidateReason });
      });
  });
}

/** Whether the compiler looks up what the attribute's strings name. */
export function isLookedUp(binder: Binder, attribute: AttributeSyntax): boolean {
  return lookupOf(binder, attribute) !== undefined;
}

function lookupOf(binder: Binder, attribute: AttributeSyntax): Lookup | undefined {
  const { name } = attributeUse(binder, attribute);
  return LOOKUPS.get(name.slice(name.lastIndexOf(".") + 1));
}

/** Whether the node is a `nameof` of just these symbols, so that it keeps naming them whatever is renamed. */
function namesOnly(binder: Binder, node: ExpressionSyntax, symbols: readonly CodeSymbol[]): boolean {
  const name = node.kind === "InvocationExpression" ? node.argumentList.arguments[0]?.lastToken.parent : undefined;
  if (!isSimpleName(name)) return false;
  const wanted = new SymbolSet(symbols);
  const named = referentOfName(binder, name).symbols;
  return named.length > 0 && named.every((one) => wanted.has(one));
}

/** The nodes between an attribute and the values of its arguments, as in `[A(new[] { "x" })]`. */
const CONTAINERS: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "ArrayInitializerExpression",
  "ArrayCreationExpression",
  "ImplicitArrayCreationExpression",
  "CollectionExpression",
  "ExpressionElement",
  "AttributeList",
  "AttributeTargetSpecifier",
  "Attribute",
  "AttributeArgumentList",
  "AttributeArgument",
]);

/** The arguments, and the elements of those that are arrays. */
function valuesIn(node: Node): ExpressionSyntax[] {
  if (CONTAINERS.has(node.kind)) return node.children().flatMap(valuesIn);
  return isExpression(node) && node.kind !== "ArrayType" ? [node] : [];
}

function parameterNamed(binder: Binder, attribute: AttributeSyntax, name: string): CodeSymbol[] {
  const found = attribute
    .ancestors()
    .flatMap((outer) =>
      outer.children().filter(({ kind }) => kind === "ParameterList" || kind === "BracketedParameterList"),
    )
    .flatMap((list) => list.children())
    .find((node) => node.kind === "Parameter" && node.identifier.value === name);
  return found?.kind === "Parameter" ? [parameterDeclaredBy(binder, found)] : [];
}

function memberNamed(binder: Binder, attribute: AttributeSyntax, name: string): readonly CodeSymbol[] {
  const type = typeAround(binder, attribute);
  const types = type ? [type, ...ancestryOf(type).classes.map(({ definition }) => definition)] : [];
  return types.flatMap((one) => one.members(name).filter(({ kind }) => kind !== "method")).slice(0, 1);
}

function builderNamed(binder: Binder, { argumentList }: AttributeSyntax, name: string): readonly CodeSymbol[] {
  const builder = argumentList?.arguments.find(({ expression }) => expression.kind === "TypeOfExpression")?.expression;
  const type = builder?.kind === "TypeOfExpression" ? bindType(binder, builder.type) : undefined;
  const isBuilder = ({ isStatic, parameters }: MemberSymbol): boolean =>
    isStatic &&
    parameters.length === 1 &&
    parameters.every((one) => one.type.kind === "unknown" || isNamed(one.type, READ_ONLY_SPAN));
  return type?.kind === "named" ? type.definition.members(name).filter(isBuilder) : [];
}
