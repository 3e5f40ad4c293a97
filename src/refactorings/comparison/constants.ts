// A `nameof` is a constant, so a new name is a new value. That is what its author wants, unless the compiler, native code
// or another constant depends on the old one.

import { locationOf, type SkipReason } from "../../fixes/api/fix.ts";
import { isInNameOf } from "../../semantics/binding/lookup/simple-names.ts";
import { isLookedUp, occurrencesInAttributes } from "../../semantics/find-references/attribute-strings.ts";
import { SymbolSet } from "../../semantics/find-references/symbol-set.ts";
import type { CodeSymbol, Constant, SemanticModel, Unknown } from "../../semantics/index.ts";
import { attributeUse } from "../../semantics/symbols/source/attributes.ts";
import {
  type AttributeSyntax,
  type ExpressionSyntax,
  isBinaryExpression,
  isExpression,
  isKind,
  type Node,
} from "../../syntax/index.ts";
import { contains } from "../../text/edits.ts";
import type { SolutionChange } from "../solution-change.ts";
import { findReferences } from "../symbols/references.ts";
import type { BindingPair } from "./bindings.ts";
import type { Difference } from "./difference.ts";

/** Attributes whose strings are names in other code than C#, or are otherwise read by the compiler or a generator of the SDK. */
const READS_ITS_STRINGS =
  /^System\.(Runtime\.(InteropServices|CompilerServices)\.(?!Marshalling\.)|Diagnostics\.(Conditional|CodeAnalysis\.Experimental)|Text\.(Json|RegularExpressions)\.)/;

/** One node before and after the change. */
interface NodePair {
  readonly model: SemanticModel;
  readonly before: Node;
  readonly after: Node;
}

/** Follows the value of each renamed name in a `nameof`, through the constants that are made from it, to where it is used. */
export function compareConstants(change: SolutionChange, pairs: readonly BindingPair[]): Difference[] {
  const followed = new SymbolSet();
  return pairs.flatMap(({ before, after }) => {
    if (!before || !after || before.name === after.name || before.occurrence.kind !== "name") return [];
    const { model, occurrence, identities } = before;
    if (!isInNameOf(occurrence.node)) return [];
    const open: NodePair[] = [{ model, before: occurrence.node, after: after.occurrence.node }];
    const differences: Difference[] = [];
    for (const use of open) {
      const whole = outermostConstant(change, use);
      if (!whole) continue;
      const found = checkUse(change, whole);
      if (found) differences.push({ at: locationOf(whole.model.path, whole.before), ...found, identities });
      const constant = constantDeclaredWith(whole);
      if (!found && constant && followed.add(constant)) open.push(...usesOf(change, constant));
    }
    return differences;
  });
}

/** The largest constant expression around a name, unless it keeps its value. */
function outermostConstant(change: SolutionChange, { model, before, after }: NodePair): NodePair | undefined {
  const [old, fresh] = [
    { one: model, node: before },
    { one: change.modelAfter(model), node: after },
  ].map(({ one, node }) => {
    const start = isInNameOf(node) ? node.ancestors().find(({ kind }) => kind === "InvocationExpression") : node;
    let outer = start ?? node;
    while (isExpression(outer.parent) || outer.parent?.kind === "Interpolation") {
      const next = outer.parent.kind === "Interpolation" ? outer.parent.parent : outer.parent;
      if (!mayBeConstant(next) || one.constantOf(next) === undefined) break;
      outer = next;
    }
    return { node: outer, value: knownConstantOf(one, outer) };
  });
  if (!old || !fresh || (old.value !== undefined && old.value === fresh.value)) return undefined;
  return { model, before: old.node, after: fresh.node };
}

/** §12.23, without the operands. What a binder cannot tell about any other expression says nothing of a constant. */
function mayBeConstant(node: Node | undefined): node is ExpressionSyntax {
  return (
    isBinaryExpression(node) ||
    isKind(
      node,
      "ParenthesizedExpression",
      "CastExpression",
      "ConditionalExpression",
      "LogicalNotExpression",
      "SuppressNullableWarningExpression",
      "InterpolatedStringExpression",
      "SimpleMemberAccessExpression",
    )
  );
}

function knownConstantOf(model: SemanticModel, node: Node): Constant | undefined {
  const value: Constant | Unknown | undefined = isExpression(node) ? model.constantOf(node) : undefined;
  return typeof value === "object" && value !== null ? undefined : value;
}

function checkUse(change: SolutionChange, use: NodePair): SkipReason | undefined {
  const { model, before } = use;
  const value = knownConstantOf(model, before);
  const attribute = before.ancestors().find((node) => node.kind === "Attribute");
  if (value === undefined) {
    const isRead = attribute ? readsItsStrings(model, attribute) : isKey(before);
    const reason =
      "The new name changes this constant through `nameof`, and its value is not worked out. Write it out first.";
    return isRead ? { code: "not-proven", reason } : undefined;
  }
  const consequence =
    typeof value !== "string"
      ? "which decides a comparison"
      : attribute
        ? consequenceInAttribute(use, attribute, value)
        : consequenceAmongKeys(change, use);
  if (!consequence) return undefined;
  const reason = `The new name changes this constant through \`nameof\`, ${consequence}. Write its value out first.`;
  return { code: "meaning-changes", reason };
}

function consequenceInAttribute(
  { model, before }: NodePair,
  attribute: AttributeSyntax,
  value: string,
): string | undefined {
  const { binder } = model;
  const isBroken = isLookedUp(binder, attribute)
    ? occurrencesInAttributes(binder, value).some(
        (one) => contains(one, before) && one.candidateReason?.candidates.length,
      )
    : readsItsStrings(model, attribute);
  return isBroken ? `and [${attribute.name.text}] needs the old value` : undefined;
}

function readsItsStrings({ binder }: SemanticModel, attribute: AttributeSyntax): boolean {
  return isLookedUp(binder, attribute) || READS_ITS_STRINGS.test(attributeUse(binder, attribute).name);
}

/** The labels of a `switch`, the constants of a pattern and the keys of an initializer must stay equal or unequal. */
function consequenceAmongKeys(change: SolutionChange, { model, before, after }: NodePair): string | undefined {
  if (!isKey(before)) return undefined;
  const equalKeys = (one: SemanticModel, key: Node): string => {
    const value = knownConstantOf(one, key);
    const keys = ownerOfKey(key)?.descendants().filter(isKey) ?? [];
    return keys
      .map((other) => Number(ownerOfKey(other) === ownerOfKey(key) && knownConstantOf(one, other) === value))
      .join("");
  };
  const isSame = equalKeys(model, before) === equalKeys(change.modelAfter(model), after);
  return isSame ? undefined : "so that other labels or keys are equal to it than before";
}

function isKey(node: Node): node is ExpressionSyntax {
  const { parent } = node;
  if (parent?.kind === "ComplexElementInitializerExpression") return parent.expressions[0] === node;
  if (parent?.kind === "Argument") return parent.parent?.parent?.kind === "ImplicitElementAccess";
  return isKind(parent, "CaseSwitchLabel", "ConstantPattern", "GotoCaseStatement");
}

function ownerOfKey(key: Node): Node | undefined {
  const ancestors = key.ancestors();
  if (key.parent?.kind === "GotoCaseStatement") return ancestors.find(({ kind }) => kind === "SwitchStatement");
  return ancestors.find((node) =>
    isKind(
      node,
      "SwitchStatement",
      "SwitchExpression",
      "IsPatternExpression",
      "CollectionInitializerExpression",
      "ObjectInitializerExpression",
    ),
  );
}

function constantDeclaredWith({ model, before }: NodePair): CodeSymbol | undefined {
  const declarator = before.parent?.kind === "EqualsValueClause" ? before.parent.parent : undefined;
  const symbol = declarator?.kind === "VariableDeclarator" ? model.declaredSymbolOf(declarator) : undefined;
  const isConstant =
    symbol?.kind === "field"
      ? symbol.constant !== undefined
      : symbol?.kind === "local" && symbol.localKind === "constant";
  return isConstant ? symbol : undefined;
}

function usesOf(change: SolutionChange, constant: CodeSymbol): NodePair[] {
  return findReferences(change.before, [constant])
    .certain.filter(({ kind }) => kind === "name")
    .map(({ model, node, path, start }) => ({
      model,
      before: node,
      after: change.modelAfter(model).tree.tokenAt(change.offsetsIn(path).mapOffset(start)).parent,
    }));
}
