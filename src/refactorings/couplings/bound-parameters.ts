// Parameters that get their values by name: from a template's holes, or from a request to a minimal API.

import { wholeNameOf } from "../../semantics/find-references/names.ts";
import { SymbolSet } from "../../semantics/find-references/symbol-set.ts";
import type { CodeSymbol, ParameterSymbol, SemanticModel, Type } from "../../semantics/index.ts";
import { isAnonymousFunctionExpression, isSimpleName, type Node } from "../../syntax/index.ts";
import { attributeNamesOf, attributesWithin, modelsMentioning, perCodebase, stringsIn } from "./attribute-sites.ts";
import { type CouplingFinder, isMember } from "./coupling.ts";
import { allMembersOf } from "./reachable-types.ts";

const TEMPLATE_ATTRIBUTE = /^(LoggerMessage|Route|Http(Get|Post|Put|Patch|Delete|Head|Options))$/;
const ROUTE_METHODS = ["Map", "MapGet", "MapPost", "MapPut", "MapPatch", "MapDelete", "MapMethods", "MapFallback"];
/** A file with none of these maps no route. `Map` alone would match too many. */
const ROUTE_WORDS = [
  ...ROUTE_METHODS.slice(1),
  "WebApplication",
  "EndpointRouteBuilder",
  "RouteGroupBuilder",
  "UseEndpoints",
];

/** A hole matches a parameter in any letter case, and may have a sign before its name and a format or a constraint after it. */
export const templates: CouplingFinder = (codebase, symbol) => {
  if (symbol.kind !== "parameter" || !isMember(symbol.owner)) return [];
  const hole = new RegExp(String.raw`\{\s*[@*]*${symbol.name}\s*[}:,?=]`, "i");
  return [symbol.owner, symbol.owner.containingType]
    .filter((owner) => attributeNamesOf(owner).some((name) => TEMPLATE_ATTRIBUTE.test(name)))
    .flatMap((owner) =>
      attributesWithin(codebase, owner).filter(({ owners }) => owners.some(({ kind }) => kind === owner.kind)),
    )
    .filter(
      ({ name, model, node }) =>
        TEMPLATE_ATTRIBUTE.test(name) && stringsIn(model.binder, node).some((text) => hole.test(text)),
    )
    .map(({ name }) => ({ reason: `the template in [${name}] has a hole of that name` }));
};

/** The parameters of route handlers that are bound by name, and the members that stand for them under `[AsParameters]`. */
const requestValuesOf = perCodebase((codebase) => {
  const parameters = modelsMentioning(codebase, ROUTE_WORDS).flatMap((model) =>
    ROUTE_METHODS.flatMap((name) => model.tree.identifiers(name)).flatMap(({ parent }) => {
      const call = isSimpleName(parent) ? wholeNameOf(parent).parent : undefined;
      const handler = call?.kind === "InvocationExpression" ? call.argumentList.arguments.at(-1) : undefined;
      return call && handler && mayBeRoute(model, call, parent.text) ? parametersOf(model, handler.expression) : [];
    }),
  );
  const values = parameters.flatMap((parameter): CodeSymbol[] => {
    const { type } = parameter;
    if (type.kind !== "named" || !attributeNamesOf(parameter).includes("AsParameters"))
      return isBoundByName(parameter) ? [parameter] : [];
    return allMembersOf(type.definition)
      .flatMap((member): CodeSymbol[] =>
        member.name === ".ctor"
          ? [...member.parameters]
          : member.kind === "property" && member.accessibility === "public"
            ? [member]
            : [],
      )
      .filter(isBoundByName);
  });
  return new SymbolSet(values);
});

/** `Map` is a common name, so a call that is not resolved needs a route's text too. */
function mayBeRoute(model: SemanticModel, node: Node, name: string): boolean {
  const call = model.callOf(node);
  if (call?.kind === "call")
    return (
      call.symbol.parameters.at(-1)?.name === "handler" &&
      call.symbol.containingType.namespace.startsWith("Microsoft.AspNetCore")
    );
  return name !== "Map" || /\(\s*[$@]*"/.test(node.text);
}

function parametersOf(model: SemanticModel, handler: Node): readonly ParameterSymbol[] {
  if (handler.kind === "ParenthesizedExpression" || handler.kind === "CastExpression")
    return parametersOf(model, handler.expression);
  if (isAnonymousFunctionExpression(handler)) {
    const nodes =
      handler.kind === "SimpleLambdaExpression" ? [handler.parameter] : (handler.parameterList?.parameters ?? []);
    return nodes.map((node) => model.declaredSymbolOf(node)).filter((one) => one?.kind === "parameter");
  }
  const name = handler.lastToken.parent;
  const use = isSimpleName(name)
    ? model.occurrencesOf(name.identifier.value).find(({ node }) => node === name)
    : undefined;
  return [...(use?.symbols ?? []), ...(use?.candidateReason?.candidates ?? [])].flatMap((symbol) => {
    if (symbol.kind === "method") return symbol.parameters;
    const [{ path, node } = {}] = symbol.declarations;
    const value = path === model.path && node?.kind === "VariableDeclarator" ? node.initializer?.value : undefined;
    return value && isAnonymousFunctionExpression(value) ? parametersOf(model, model.tree.nodeAt(value)) : [];
  });
}

function isBoundByName(symbol: CodeSymbol): boolean {
  const attributes = attributeNamesOf(symbol);
  if (attributes.some((name) => /^From(Body|Services|KeyedServices)$/.test(name))) return false;
  if (attributes.some((name) => /^From(Route|Query|Header|Form)$/.test(name)))
    return !symbol.declarations.some(({ node }) => /\bName\s*=\s*"/.test(node.text));
  return "type" in symbol && isParsed(symbol.type);
}

/** Whether a value of the type comes from the route, the query or a form's field. Others are services or the body. */
function isParsed(type: Type): boolean {
  if (type.kind !== "named") return type.kind !== "array" || isParsed(type.element);
  const { definition } = type;
  if (definition.name === "CancellationToken") return false;
  const isValue = definition.typeKind === "struct" || definition.typeKind === "enum";
  const hasParser = definition.memberNames.some((name) => /(^|\.)(TryParse|BindAsync)$/.test(name));
  return isValue || hasParser || ["String", "Uri", "IFormFile"].includes(definition.name);
}

export const routeValues: CouplingFinder = (codebase, symbol, aspect) => {
  const isBound =
    aspect === "name" &&
    (symbol.kind === "parameter" || symbol.kind === "property") &&
    requestValuesOf(codebase).has(symbol);
  return isBound ? [{ reason: "a route handler gets it from the request by its name" }] : [];
};
