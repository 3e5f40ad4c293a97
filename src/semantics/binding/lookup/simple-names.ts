import {
  hasSlot,
  isAccessorDeclaration,
  isBaseFieldDeclaration,
  isBaseNamespaceDeclaration,
  isKind,
  isMemberDeclaration,
  type Node,
  type ParameterSyntax,
  parentPastChain,
} from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { RecordingCache } from "../../dependencies/dependency-set.ts";
import {
  parameterDeclaredBy,
  typeAround,
  typeDeclaredBy,
  writtenMemberOf,
} from "../../symbols/source/declared-symbols.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import { declaresType, type TypeNode } from "../../symbols/source/outline.ts";
import type { SourceType } from "../../symbols/source/source-type.ts";
import type { TypeParameterSymbol, VariableSymbol } from "../../symbols/symbols.ts";
import { instanceType, parameterType, type Unknown } from "../../symbols/types.ts";
import { type Binder, memoizedForFile } from "../binder.ts";
import type { Bound, Value } from "../bound.ts";
import { implicitVariable, localSymbol, variableValue } from "../expressions/locals.ts";
import { bindFoundMembers } from "../expressions/member-access.ts";
import { rangeVariableIn } from "../expressions/queries.ts";
import { type LocalNode, localsNamed } from "./local-scopes.ts";
import { isInheritedTwice, lookUpMember, type MemberLookup, type NameUse } from "./member-lookup.ts";
import { ambiguity, lookUpInNamespaces } from "./namespace-lookup.ts";

type AsValue = (variable: VariableSymbol) => Value;

/**
 * What a simple name means at a place (§12.8.4), or undefined where nothing has that name.
 * @param asValue Lets a caller that needs no type spare a variable the search for it.
 */
export function lookUpSimpleName(binder: Binder, use: NameUse, asValue: AsValue = variableValue): Bound | undefined {
  const locals = use.usage === "type" ? undefined : localsNamed(binder, use.name);
  let gap: Unknown | undefined;
  let child = use.at;
  let grandchild = use.at;
  for (let scope = parentPastChain(child); scope; grandchild = child, child = scope, scope = parentPastChain(scope)) {
    if (isBaseNamespaceDeclaration(scope)) break;
    const local = locals?.(scope);
    let found =
      (local && bindLocal(binder, local, scope, child, use, asValue)) ??
      lookUpInSignature(binder, scope, child, use, asValue);
    if (!found && (declaresType(scope) || (scope.kind === "CompilationUnit" && child.kind === "GlobalStatement"))) {
      const inType = lookUpInType(binder, scope, child, grandchild, use);
      found = inType.found;
      if (!found) gap ??= inType.gap;
    }
    if (found) return behind(gap, found);
  }
  return behind(gap, lookUpInNamespaces(binder, use));
}

/**
 * What was found outside a class whose base is not known. A base rarely hides a type that code which compiles goes on
 * to use as one, so that is believed; any other name may well be the base's own.
 */
function behind(gap: Unknown | undefined, found: Bound | undefined): Bound | undefined {
  if (!gap) return found;
  return found?.kind === "type" || found?.kind === "namespace" ? { ...found, possibleRival: gap } : found && gap;
}

function bindLocal(
  binder: Binder,
  local: LocalNode,
  scope: Node,
  child: Node,
  use: NameUse,
  asValue: AsValue,
): Bound | undefined {
  const isOutside =
    (scope.kind === "CompilationUnit" && child.kind !== "GlobalStatement") ||
    ((scope.kind === "SwitchStatement" || local === scope) &&
      hasSlot(scope, "expression") &&
      child === scope.expression);
  if (isOutside) return undefined;
  if (local.kind !== "LocalFunctionStatement") {
    return use.typeArguments.length === 0 ? asValue(localSymbol(binder, local)) : undefined;
  }
  const symbol = writtenMemberOf(binder, local);
  if (symbol?.kind !== "method" || ![0, symbol.typeParameters.length].includes(use.typeArguments.length))
    return undefined;
  const member = { symbol, containingType: instanceType(symbol.containingType), origin: symbol.containingType };
  return bindFoundMembers(binder, use, { nestedType: undefined, members: [member], gap: undefined }, undefined, "both");
}

/** The parameters, type parameters and implicit variables that a node brings into scope for one of its children. */
function lookUpInSignature(
  binder: Binder,
  scope: Node,
  child: Node,
  use: NameUse,
  asValue: AsValue,
): Bound | undefined {
  if (use.typeArguments.length > 0) return undefined;
  if (use.usage !== "type") {
    const parameters = parametersOf(scope);
    const node = parameters === NONE ? undefined : parameters.find(({ identifier }) => identifier.value === use.name);
    const isHeader = child.kind === "AttributeList" || child.kind === "ParameterList";
    if (node && (!isHeader || isInNameOf(use.at)) && !isDiscard(node))
      return asValue(parameterDeclaredBy(binder, node));
    const variable = rangeVariableIn(binder, scope, child, use.name) ?? implicitVariableIn(binder, scope, use.name);
    if (variable) return asValue(variable);
  }
  if (scope.kind !== "MethodDeclaration" && scope.kind !== "LocalFunctionStatement") return undefined;
  const method = scope.typeParameterList && writtenMemberOf(binder, scope);
  return method?.kind === "method" ? typeParameterNamed(method.typeParameters, use.name) : undefined;
}

export function parametersOf(scope: Node): readonly ParameterSyntax[] {
  switch (scope.kind) {
    case "SimpleLambdaExpression":
      return [scope.parameter];
    case "ParenthesizedLambdaExpression":
    case "AnonymousMethodExpression":
    case "LocalFunctionStatement":
    case "MethodDeclaration":
    case "ConstructorDeclaration":
    case "OperatorDeclaration":
    case "ConversionOperatorDeclaration":
    case "IndexerDeclaration":
    case "ExtensionBlockDeclaration":
    case "DelegateDeclaration":
      return scope.parameterList?.parameters ?? NONE;
    default:
      return NONE;
  }
}

/** Several parameters named `_` are discards; one is a parameter. */
function isDiscard({ identifier, parent }: ParameterSyntax): boolean {
  if (identifier.value !== "_" || parent?.kind !== "ParameterList") return false;
  return parent.parameters.filter((other) => other.identifier.value === "_").length > 1;
}

function implicitVariableIn(
  binder: Binder,
  scope: Node,
  name: string,
): ReturnType<typeof implicitVariable> | undefined {
  if (name === "value" && isAccessorDeclaration(scope) && scope.kind !== "GetAccessorDeclaration") {
    return implicitVariable(binder, scope);
  }
  return name === "args" && scope.kind === "GlobalStatement" ? implicitVariable(binder, binder.tree.root) : undefined;
}

function typeParameterNamed(parameters: readonly TypeParameterSymbol[], name: string): Bound | undefined {
  const found = parameters.find((parameter) => parameter.name === name);
  return found && { kind: "type", type: parameterType(found) };
}

function lookUpInType(
  binder: Binder,
  scope: Node,
  child: Node,
  grandchild: Node,
  use: NameUse,
): { found?: Bound; gap?: Unknown } {
  const type = declaresType(scope) ? typeDeclaredBy(binder, scope) : typeAround(binder, use.at);
  if (!type) return {};
  const isPlain = use.typeArguments.length === 0;
  const typeParameter = isPlain ? typeParameterNamed(type.typeParameters, use.name) : undefined;
  if (typeParameter || type.typeKind === "extension") return { found: typeParameter };
  const isBaseArgument =
    grandchild.kind === "PrimaryConstructorBaseType" && use.at.start >= grandchild.argumentList.start;
  if (declaresType(scope) && isInHeader(scope, child) && !isBaseArgument) return {};

  const primary =
    isPlain && use.usage !== "type" && type.typeKind !== "delegate" ? primaryParameterNamed(type, use.name) : undefined;
  if (primary && (isBaseArgument || isInInitializer(child, use.at))) return { found: primary };
  const lookup = lookUpInOwnType(binder, scope, type, use);
  if (!lookup.nestedType && lookup.members.length === 0)
    return { found: primary && (lookup.gap ?? primary), gap: lookup.gap };
  if (isInheritedTwice(binder, type, lookup, use)) return { found: ambiguity(use) };
  // In a nested type's instance code the outer type's instance methods compete too, although none can be called.
  const member = declaresType(child) ? use.at.ancestors().find(isMemberDeclaration) : child;
  const hasThis = member !== undefined && !declaresType(member) && isInInstanceCode(member, use.at);
  return { found: bindFoundMembers(binder, use, lookup, undefined, hasThis || isInNameOf(use.at) ? "both" : "static") };
}

type MemberLookups = Record<NameUse["usage"], RecordingCache<MemberLookup>>;

/** What the names in a type's declaration find among its members, own and inherited. All its members share that. */
const memberLookupsIn: (binder: Binder, scope: Node) => MemberLookups = memoizedForFile(({ queryContext }) => ({
  type: new RecordingCache(queryContext),
  value: new RecordingCache(queryContext),
  invoked: new RecordingCache(queryContext),
}));

/** A nested type may see more than the type around it, and the index may ask while a base list is half bound. */
function lookUpInOwnType(binder: Binder, scope: Node, type: SourceType, use: NameUse): MemberLookup {
  const lookUp = (): MemberLookup => lookUpMember(binder, instanceType(type), use);
  const isShared = !binder.isOfIndex && use.typeArguments.length === 0 && typeNodeAround(use.at) === scope;
  return isShared ? memberLookupsIn(binder, scope)[use.usage].get(use.name, lookUp) : lookUp();
}

function typeNodeAround(node: Node): Node | undefined {
  let outer = node.parent;
  while (outer && !declaresType(outer)) outer = parentPastChain(outer);
  return outer;
}

function primaryParameterNamed(type: SourceType, name: string): Bound | undefined {
  const parameter = type.primaryParameters?.find((one) => one.name === name);
  return parameter && variableValue(parameter);
}

/** A type's own members are not in scope in its parameters, base list and constraints. */
function isInHeader(type: TypeNode, child: Node): boolean {
  return (
    type.kind === "DelegateDeclaration" || isKind(child, "ParameterList", "BaseList", "TypeParameterConstraintClause")
  );
}

/** There, a primary constructor's parameter hides a member. It does so in a static one too, which cannot use it (CS9105). */
function isInInitializer(member: Node, at: Node): boolean {
  if (isBaseFieldDeclaration(member)) return true;
  const initializer = member.kind === "PropertyDeclaration" && member.initializer;
  return initializer ? isUnder(at, "EqualsValueClause", member) : false;
}

/** Whether `this` can be written at a node. */
export function hasThisAt(node: Node): boolean {
  const outers = node.ancestors();
  const member = outers.find(isMemberDeclaration);
  const isInStaticFunction = outers.some(
    (outer) => hasSlot(outer, "modifiers") && !declaresType(outer) && hasModifier(outer, "static"),
  );
  const isInSignature = outers.some(({ kind }) => kind === "AttributeList" || kind === "Parameter");
  return (
    member !== undefined &&
    !declaresType(member) &&
    !isInStaticFunction &&
    !isInSignature &&
    isInInstanceCode(member, node)
  );
}

function isInInstanceCode(member: Node, at: Node): boolean {
  if (!isMemberDeclaration(member) || member.kind === "GlobalStatement" || hasModifier(member, "static")) return false;
  const isInitializer =
    isUnder(at, "BaseConstructorInitializer", member) || isUnder(at, "ThisConstructorInitializer", member);
  return !isBaseFieldDeclaration(member) && !isInitializer && !isUnder(at, "EqualsValueClause", member);
}

/** Whether the child of `member` that holds the node is of this kind. */
function isUnder(node: Node, kind: Node["kind"], member: Node): boolean {
  let part: Node | undefined = node;
  while (part && part.parent !== member) part = parentPastChain(part);
  return part?.kind === kind;
}

/** Whether the node is the argument of `nameof`, or a part of that dotted name. */
export function isInNameOf(node: Node): boolean {
  let outer = node.parent;
  while (outer?.kind === "SimpleMemberAccessExpression") outer = outer.parent;
  const call = outer?.kind === "Argument" ? outer.parent?.parent : undefined;
  return call?.kind === "InvocationExpression" && call.expression.text === "nameof";
}
