import {
  type ExpressionSyntax,
  isBaseNamespaceDeclaration,
  isMemberAccessExpression,
  isName,
  isSimpleName,
  type Node,
  type SimpleNameSyntax,
} from "../../syntax/index.ts";
import { NONE } from "../../util/collections.ts";
import type { Binder } from "../binding/binder.ts";
import { type Bound, type MethodGroup, type UnresolvedCall, value } from "../binding/bound.ts";
import { constructedType, indexedType, isCallNode, resolveCall } from "../binding/expressions/calls.ts";
import { deconstructCall } from "../binding/expressions/deconstruction.ts";
import { initializedType, initializerNaming } from "../binding/expressions/initializers.ts";
import { receiverOf } from "../binding/expressions/member-access.ts";
import { narrowedType, patternNaming } from "../binding/expressions/patterns.ts";
import { extensionScopesAt } from "../binding/lookup/extensions.ts";
import { namespaceScopesAt } from "../binding/lookup/imports.ts";
import { lookUpInNamespace } from "../binding/lookup/namespace-lookup.ts";
import { isInNameOf, lookUpSimpleName } from "../binding/lookup/simple-names.ts";
import { bindAttributeType, bindNamespaceOrType, nameUse } from "../binding/lookup/type-syntax.ts";
import { meaningOf } from "../binding/node-meaning.ts";
import { symbolOfNode } from "../binding/node-symbols.ts";
import { qualify } from "../symbols/qualified-names.ts";
import { dottedName, namespaceAround } from "../symbols/source/outline.ts";
import type { CodeSymbol } from "../symbols/symbols.ts";
import type { Type } from "../symbols/types.ts";
import { tupleElementsOf } from "../symbols/well-known.ts";
import { candidateReasonFor, LATE_BINDING, mayBeAnyType, mayHaveUnknownMembers } from "./candidate-reasons.ts";
import { isHiddenByUnknownMember } from "./hidden-types.ts";
import { type CandidateReason, NOTHING, type Referent } from "./occurrence.ts";

/** What a simple name in code refers to, whatever its place. */
export function referentOfName(binder: Binder, node: SimpleNameSyntax): Referent {
  const whole = wholeNameOf(node);
  const declared = declaredNamespace(binder, whole);
  if (declared) return { symbols: [declared] };
  const { parent } = node;
  if (parent?.kind === "NameColon" && !patternNaming(node)) return referentOfLabel(binder, node, parent.parent);
  if (parent?.kind === "NameEquals" && parent.parent?.kind === "UsingDirective") {
    return { symbols: known(symbolOfNode(binder, parent.parent.namespaceOrType)), isAlias: true };
  }
  const bound = meaningOf(binder, node);
  if (bound?.kind === "method-group" && isInNameOf(node)) return { symbols: overloadsOf(bound), isGroup: true };
  const symbol = symbolOfNode(binder, node);
  if (symbol?.kind === "unknown")
    return { symbols: NONE, candidateReason: candidateReasonOfName(binder, node, symbol) };
  if (!symbol) {
    const receiver = receiverOfName(binder, node);
    const isDynamic = receiver?.kind === "value" && receiver.type.kind === "dynamic";
    return isDynamic ? { symbols: NONE, candidateReason: candidateReasonOfName(binder, node, LATE_BINDING) } : NOTHING;
  }
  if (whole === node && symbol.kind === "type" && isHiddenByUnknownMember(binder, node, symbol))
    return {
      symbols: NONE,
      candidateReason: { reason: `${symbol.name} is a member that is not known`, candidates: NONE },
    };
  const mayBeAlias = whole === node && (symbol.kind === "type" || symbol.kind === "namespace");
  return mayBeAlias ? asAliasOrItself(binder, node, symbol) : { symbols: [symbol] };
}

function known(symbol: ReturnType<typeof symbolOfNode>): CodeSymbol[] {
  return symbol && symbol.kind !== "unknown" ? [symbol] : [];
}

/** The qualified name or the access that ends in this name, or else the name. */
export function wholeNameOf(node: SimpleNameSyntax): ExpressionSyntax {
  const { parent } = node;
  if (parent?.kind === "QualifiedName") return parent.right === node ? parent : node;
  const isAccess =
    isMemberAccessExpression(parent) ||
    parent?.kind === "MemberBindingExpression" ||
    parent?.kind === "AliasQualifiedName";
  return isAccess && parent.name === node ? parent : node;
}

/** The parts of a namespace's name declare; they are not looked up. */
function declaredNamespace(binder: Binder, name: ExpressionSyntax): CodeSymbol | undefined {
  let top: Node = name;
  while (top.parent?.kind === "QualifiedName") top = top.parent;
  if (!isName(name) || !isBaseNamespaceDeclaration(top.parent)) return undefined;
  return binder.compilation.namespace(qualify(namespaceAround(top.parent.parent), dottedName(name)));
}

function overloadsOf({ binder, at, name, members }: MethodGroup): CodeSymbol[] {
  const found = members.length > 0 ? members : extensionScopesAt(binder, at, name).flatMap((scope) => scope.members);
  return found.map(({ symbol }) => symbol);
}

/** An alias wins over what is imported, loses to what is nearer, and is an error beside a namesake (§14.5.2). */
function asAliasOrItself(binder: Binder, node: SimpleNameSyntax, symbol: CodeSymbol): Referent {
  if (node.kind === "GenericName") return { symbols: [symbol] };
  const written = node.identifier.value;
  for (const name of node.parent?.kind === "Attribute" ? [written, `${written}Attribute`] : [written]) {
    const scope = namespaceScopesAt(binder, node).find(({ imports }) => imports.alias(name));
    const alias = scope?.imports.alias(name);
    if (!scope || !alias) continue;
    const use = { ...nameUse(binder, node, "type"), name };
    const found = lookUpSimpleName(binder, use);
    if (isSameMeaning(found, alias)) return { symbols: [symbol], isAlias: true };
    const namesake = lookUpInNamespace(binder, scope.namespace, use);
    if (namesake?.kind === "type" && namesake.type.kind === "named" && namesake.type.definition === symbol) {
      return { symbols: NONE, candidateReason: { reason: `a using alias is named ${name} too`, candidates: [symbol] } };
    }
  }
  return { symbols: [symbol] };
}

/** Each lookup of a type makes a new object, so only the alias gives the very one that its directive was bound to. */
function isSameMeaning(found: Bound | undefined, alias: Bound): boolean {
  if (found?.kind === "type" && alias.kind === "type") return found.type === alias.type;
  return found?.kind === "namespace" && alias.kind === "namespace" && found.symbol === alias.symbol;
}

/** What a name is looked up in. Undefined for one that is looked up in the scopes around it. */
function receiverOfName(binder: Binder, node: SimpleNameSyntax): Bound | undefined {
  const whole = wholeNameOf(node);
  if (whole.kind === "QualifiedName") return bindNamespaceOrType(binder, whole.left);
  if (whole.kind === "AliasQualifiedName") return meaningOf(binder, whole.alias);
  if (whole !== node) return receiverOf(binder, whole);
  const initializer = initializerNaming(node);
  if (initializer) return value(initializedType(binder, initializer));
  const pattern = patternNaming(node);
  if (pattern) return value(narrowedType(binder, pattern));
  const attribute = node.parent?.kind === "NameEquals" ? node.parent.parent?.parent?.parent : undefined;
  return attribute?.kind === "Attribute" ? value(bindAttributeType(binder, attribute)) : undefined;
}

function candidateReasonOfName(binder: Binder, node: SimpleNameSyntax, cause: UnresolvedCall): CandidateReason {
  const receiver = receiverOfName(binder, node);
  const whole = wholeNameOf(node);
  const ask = (name: string): CandidateReason => candidateReasonFor(binder, { at: node, name, receiver, cause });
  const candidateReason = ask(node.identifier.value);
  if (whole.parent?.kind === "Attribute") {
    const { candidates } = ask(`${node.identifier.value}Attribute`);
    return { reason: candidateReason.reason, candidates: [...candidateReason.candidates, ...candidates] };
  }
  const isForeign =
    whole.kind === "QualifiedName" ||
    (whole.kind === "SimpleMemberAccessExpression" && namesWhatIsMissing(binder, whole.expression));
  return isForeign ? { ...candidateReason, anyMember: undefined } : candidateReason;
}

/** Whether a dotted name can only be a namespace or a type of a missing package, or a static member of that. */
function namesWhatIsMissing(binder: Binder, node: ExpressionSyntax): boolean {
  if (node.kind === "SimpleMemberAccessExpression") {
    if (node.name.kind === "GenericName") return false;
    return meaningOf(binder, node.expression)?.kind === "namespace"
      ? meaningOf(binder, node)?.kind === "unknown"
      : namesWhatIsMissing(binder, node.expression);
  }
  if (node.kind !== "IdentifierName" || mayHaveUnknownMembers(binder, node)) return false;
  return lookUpSimpleName(binder, nameUse(binder, node, "value")) === undefined;
}

/** The parameter that `name:` names, in an argument list or in a positional pattern. A tuple's label names none. */
function referentOfLabel(binder: Binder, label: SimpleNameSyntax, item: Node | undefined): Referent {
  const list = item?.parent;
  const owner = list?.parent;
  if (!list || !owner || list.kind === "TupleExpression") return NOTHING;
  const parametersOf = (callees: readonly CodeSymbol[]): CodeSymbol[] =>
    callees
      .flatMap((callee) => ("parameters" in callee ? callee.parameters : NONE))
      .filter(({ name }) => name === label.identifier.value);
  const { symbols, candidateReason } =
    owner.kind === "RecursivePattern" && list.kind === "PositionalPatternClause"
      ? deconstructorOf(binder, list, narrowedType(binder, owner), list.subpatterns.length)
      : calleeOf(binder, owner);
  if (!candidateReason) return { symbols: parametersOf(symbols) };
  return {
    symbols: NONE,
    candidateReason: { ...candidateReason, candidates: parametersOf(candidateReason.candidates) },
  };
}

/** The `Deconstruct` that takes a value apart. A tuple needs none. */
export function deconstructorOf(binder: Binder, at: Node, type: Type, count: number): Referent {
  if (tupleElementsOf(type)) return NOTHING;
  const call = deconstructCall(binder, at, type, count);
  if (call.kind === "call") return { symbols: [call.symbol] };
  return {
    symbols: NONE,
    candidateReason: candidateReasonFor(binder, { at, name: "Deconstruct", receiver: value(type), cause: call }),
  };
}

/** What a node with an argument list calls. */
export function calleeOf(binder: Binder, node: Node): Referent {
  if (!isCallNode(node)) return NOTHING;
  const call = resolveCall(binder, node);
  if (call?.kind !== "unknown") return call ? { symbols: [call.symbol] } : NOTHING;
  const unresolved = (candidateReason: CandidateReason): Referent => ({ symbols: NONE, candidateReason });
  const { reason, isLateBound } = call;
  const inType = (type: Type, name: string): Referent => {
    const all = type.kind === "named" ? type.definition.members(name) : NONE;
    const candidates = call.candidates && !isLateBound ? call.candidates : all;
    return unresolved({ reason, isLateBound, candidates, anyMember: mayBeAnyType(type) ? name : undefined });
  };
  switch (node.kind) {
    case "InvocationExpression": {
      const name = lastNameOf(node.expression);
      const isMethod = isSimpleName(name) && meaningOf(binder, name)?.kind !== "value";
      if (isSimpleName(name) && (isMethod || isLateBound)) return unresolved(candidateReasonOfName(binder, name, call));
      return unresolved({ reason, isLateBound, candidates: call.candidates ?? NONE, anyMember: "Invoke" });
    }
    case "ElementAccessExpression":
    case "ElementBindingExpression":
    case "ImplicitElementAccess":
      return inType(indexedType(binder, node), "this[]");
    default:
      return inType(constructedType(binder, node), ".ctor");
  }
}

function lastNameOf(node: ExpressionSyntax): Node {
  return isMemberAccessExpression(node) || node.kind === "MemberBindingExpression" ? node.name : node;
}
