import {
  type ExpressionSyntax,
  isSimpleName,
  isType,
  type Node,
  type NodeOfKind,
  type SimpleNameSyntax,
  type TypeSyntax,
} from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import type { Bound, MethodGroup, Value } from "../binding/bound.ts";
import { bind } from "../binding/expressions.ts";
import { extensionScopesAt } from "../binding/extensions.ts";
import { initializerNaming } from "../binding/initializers.ts";
import { meaningOf } from "../binding/node-meaning.ts";
import { methodOfGroup } from "../binding/node-symbols.ts";
import { patternNaming } from "../binding/patterns.ts";
import { hasThisAt, isInNameOf } from "../binding/simple-names.ts";
import { displaySymbol } from "../display.ts";
import type { CodeSymbol } from "../symbols.ts";
import { type Unknown, unknown } from "../types.ts";
import { compareCalls, compareTypes, firstRefusal, isSameSymbol } from "./facts.ts";
import type { Speculation } from "./speculation.ts";
import { changes, type Refusal, unproven } from "./verdict.ts";

/** A name, with or without qualifiers, or any other type. */
export function isNameLike(node: Node): node is TypeSyntax | NodeOfKind<"SimpleMemberAccessExpression"> {
  return isType(node) || node.kind === "SimpleMemberAccessExpression";
}

/** Whether two spellings refer to one thing. "ambivalent" where one of them may be a variable or its type. */
export function compareNames(
  speculation: Speculation,
  was: ExpressionSyntax,
  now: ExpressionSyntax,
): Refusal | "ambivalent" | undefined {
  const before = meaningOf(speculation.before.binder, was);
  const after = meaningOf(speculation.after.binder, now);
  if (!before || !after) return changes("a label would change");
  if (before.kind === "unknown") return unproven({ ...before, isError: false });
  if (after.kind === "unknown")
    return isSimplyAbsent(after) && before.kind !== "value" ? changes(after.reason) : unproven(after);
  const [readBefore, readAfter] = [readAs(before, after), readAs(after, before)];
  const fault = compareMeanings(speculation, was, now, readBefore, readAfter) ?? checkWrittenNames(speculation, now);
  const isAmbivalent = (bound: Bound): boolean => bound.kind === "value" && bound.isAlsoType === true;
  return fault ?? (isAmbivalent(before) === isAmbivalent(after) ? undefined : "ambivalent");
}

/** What was found under its longer name is not out of scope for want of a reference. */
function isSimplyAbsent({ reason }: Unknown): boolean {
  return reason.endsWith("was not found") && !reason.includes("using directive");
}

function readAs(bound: Bound, other: Bound): Bound {
  return bound.kind === "value" && bound.isAlsoType && other.kind === "type"
    ? { kind: "type", type: bound.type }
    : bound;
}

function compareMeanings(
  speculation: Speculation,
  was: ExpressionSyntax,
  now: ExpressionSyntax,
  before: Bound,
  after: Bound,
): Refusal | undefined {
  if (before.kind === "type" && after.kind === "type") return compareTypes("the type", before.type, after.type);
  if (before.kind === "namespace" && after.kind === "namespace" && before.symbol === after.symbol) return undefined;
  if (before.kind === "value" && after.kind === "value") return compareValues(speculation, was, now, before, after);
  if (before.kind === "method-group" && after.kind === "method-group")
    return compareGroups(speculation, was, now, before, after);
  return changes(`\`${now.text}\` would mean something else`);
}

function compareValues(
  speculation: Speculation,
  was: ExpressionSyntax,
  now: ExpressionSyntax,
  before: Value,
  after: Value,
): Refusal | undefined {
  if (!before.symbol || !after.symbol)
    return unproven(unknown(`what \`${was.text}\` refers to is only known at run time`));
  if (!isSameSymbol(speculation, before.symbol, after.symbol))
    return changes(`\`${now.text}\` would be ${displaySymbol(after.symbol)}`);
  return (
    compareTypes("the member's type", before.containingType, after.containingType) ??
    compareReceivers(speculation, was, now, before.symbol)
  );
}

function compareGroups(
  speculation: Speculation,
  was: ExpressionSyntax,
  now: ExpressionSyntax,
  before: MethodGroup,
  after: MethodGroup,
): Refusal | undefined {
  const [ours, theirs] = [closedMembersOf(before), closedMembersOf(after)];
  const areAlike =
    ours &&
    ours.length > 0 &&
    ours.length === theirs?.length &&
    before.typeArguments.length === after.typeArguments.length;
  if (areAlike && ours.every(({ symbol }, index) => symbol === theirs[index]?.symbol)) {
    // The same overloads compete, so whichever wins, it wins both times.
    return (
      firstRefusal(before.typeArguments, (type, index) =>
        compareTypes("a type argument", type, after.typeArguments[index]),
      ) ??
      firstRefusal(
        ours,
        ({ symbol, containingType }, index) =>
          compareTypes("the method's type", containingType, theirs[index]?.containingType) ??
          compareReceivers(speculation, was, now, symbol),
      )
    );
  }
  const chosen = methodOfGroup(speculation.before.binder, was, before);
  const fault = compareCalls(speculation, chosen, methodOfGroup(speculation.after.binder, now, after));
  return (
    fault ??
    (chosen.kind === "call" ? compareReceivers(speculation, was, now, chosen.symbol, chosen.isReduced) : undefined)
  );
}

/** The overloads that compete, where no extension or unknown base class can add to them. */
function closedMembersOf({
  binder,
  at,
  name,
  receiver,
  members,
  allows,
  gap,
}: MethodGroup): MethodGroup["members"] | undefined {
  const scopes = receiver ? extensionScopesAt(binder, at, name) : [];
  if (gap || scopes.some((scope) => scope.members.length > 0 || (scope.gap && allows !== "static"))) return undefined;
  return members.filter(({ symbol }) => allows !== (symbol.isStatic ? "instance" : "static"));
}

/** Of two different qualifiers, `this` is as good as none, and one type's name as good as another's. */
function compareReceivers(
  { before, after }: Speculation,
  was: ExpressionSyntax,
  now: ExpressionSyntax,
  symbol: CodeSymbol,
  isReduced = false,
): Refusal | undefined {
  const [ours, theirs] = [qualifierOf(before.binder, was), qualifierOf(after.binder, now)];
  const needsInstance = isReduced || ("isStatic" in symbol && !symbol.isStatic);
  const harmless = isInNameOf(was) ? ["none", "this", "type"] : ["none", needsInstance ? "this" : "type"];
  if (theirs === "this" && !hasThisAt(now)) return changes("`this` cannot be used here");
  return harmless.includes(ours) && harmless.includes(theirs)
    ? undefined
    : changes(`\`${now.text}\` would be reached through something else`);
}

function qualifierOf(binder: Binder, node: ExpressionSyntax): "none" | "this" | "type" | "other" {
  if (node.kind === "QualifiedName") return "type";
  if (node.kind !== "SimpleMemberAccessExpression")
    return initializerNaming(node) || patternNaming(node) ? "other" : "none";
  if (node.expression.kind === "ThisExpression") return "this";
  const qualifier = bind(binder, node.expression);
  const isTypeName = qualifier.kind === "type" || (qualifier.kind === "value" && qualifier.isAlsoType);
  // Through a type parameter, a static member is chosen at run time.
  return isTypeName && qualifier.type.kind !== "parameter" ? "type" : "other";
}

function leftmostOf(node: Node): SimpleNameSyntax | undefined {
  if (node.kind === "QualifiedName") return leftmostOf(node.left);
  if (node.kind === "SimpleMemberAccessExpression") return leftmostOf(node.expression);
  return isSimpleName(node) ? node : undefined;
}

/** Refuses names that something unknown may take or rival, unless the file, which compiles, already uses them so. */
export function checkWrittenNames({ before, after }: Speculation, now: Node): Refusal | undefined {
  const written = [now, ...(isType(now) ? now.descendants() : [])]
    .filter(isNameLike)
    .flatMap((node) => leftmostOf(node) ?? []);
  return firstRefusal([...new Set(written)], (name) => {
    const bound = meaningOf(after.binder, name);
    const doubt = bound && doubtOf(bound);
    if (!doubt) return undefined;
    const uses = before.binder.tree.identifiers(name.identifier.value).map(({ parent }) => parent);
    const isProven = uses.some((use) => {
      const other = isSimpleName(use) && arityOf(use) === arityOf(name) ? meaningOf(before.binder, use) : undefined;
      return other && other.kind === bound.kind && doubtOf(other)?.reason === doubt.reason;
    });
    return isProven
      ? undefined
      : unproven(unknown(`the name ${name.identifier.value} may clash with something unknown: ${doubt.reason}`));
  });
}

function doubtOf(bound: Bound): Unknown | undefined {
  return "doubt" in bound ? bound.doubt : undefined;
}

function arityOf(name: SimpleNameSyntax): number {
  return name.kind === "GenericName" ? name.typeArgumentList.arguments.length : 0;
}
