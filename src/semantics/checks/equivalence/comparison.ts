import {
  type BaseObjectCreationExpressionSyntax,
  type ExpressionSyntax,
  hasSlot,
  isBaseObjectCreationExpression,
  isLiteralExpression,
  isSimpleName,
  isType,
  literalValue,
  type Node,
  type QueryBodySyntax,
} from "../../../syntax/index.ts";
import type { Span } from "../../../text/edits.ts";
import { SpanSet } from "../../../text/span-set.ts";
import { inferredNameOf } from "../../binding/expressions/deconstruction.ts";
import { stepsOfQuery } from "../../binding/expressions/queries.ts";
import { isInNameOf } from "../../binding/lookup/simple-names.ts";
import { isImplicitType } from "../../binding/lookup/type-syntax.ts";
import { meaningOf } from "../../binding/node-meaning.ts";
import { quote } from "../../display/quote.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import { changes, type Diagnostic, notProven, unproven } from "../verdict.ts";
import { withoutIdleBraces } from "./braces.ts";
import { compareCreatedTypes } from "./creations.ts";
import { type Comparer, type Equivalence, isDiagnostic, unknownPair, weakerEquivalence } from "./equivalence.ts";
import { firstDiagnostic } from "./facts.ts";
import { checkImports } from "./imports.ts";
import { checkVar } from "./legality.ts";
import { compareModifiers, freeModifiersOf } from "./modifiers.ts";
import { compareNames, isNameLike, type NameLike } from "./names.ts";
import { ruleFor } from "./pairs.ts";
import { checkParentheses, unwrapped } from "./parentheses.ts";
import type { Speculation } from "./speculation.ts";
import { compareNaturalTypes, settle } from "./surroundings.ts";
import { checkRetyping, withDeclaratorsApart } from "./variables.ts";

/** Walks the old and the new unit side by side, down to what differs, then up through the nodes that it can affect. */
export class Comparison implements Comparer {
  /** Where the using directives differ, the old names and queries that may mean something else although their text is the same. */
  private affected: SpanSet | undefined;

  constructor(
    readonly model: SemanticModel,
    readonly speculation: Speculation,
  ) {}

  run(): Diagnostic | undefined {
    const imports = checkImports(this.speculation);
    if (imports && !(imports instanceof SpanSet)) return imports;
    this.affected = imports;
    const equivalence = this.compare(this.speculation.before.node, this.speculation.after.node);
    return isDiagnostic(equivalence) ? equivalence : undefined;
  }

  compare(old: Node, current: Node): Equivalence {
    const [was, now] = [unwrapped(old), unwrapped(current)];
    const parentheses = was !== old || now !== current ? checkParentheses(this, was, now) : undefined;
    if (parentheses) return parentheses;
    const isUntouched = was.kind === now.kind && was.text === now.text;
    if (isUntouched && (!this.isAffected(was) || this.isMeaninglessBothTimes(was, now))) return "same";
    if (isNameLike(was) && isNameLike(now)) return this.compareNameLike(was, now);
    if (isBaseObjectCreationExpression(was) && isBaseObjectCreationExpression(now))
      return this.compareCreations(was, now);
    if (was.kind !== now.kind) return ruleFor(was, now)?.(this, was, now) ?? unknownPair(was, now);
    // A query calls methods that it does not name.
    const isQuery = was.kind === "QueryBody" && now.kind === was.kind && this.isAffected(was.firstToken);
    return (isQuery ? compareQueries(this.speculation, was, now) : undefined) ?? this.compareByParts(was, now);
  }

  compareChildren(was: Node, now: Node): Equivalence {
    const [ours, theirs] = withoutIdleBraces(...withDeclaratorsApart(partsOf(was), partsOf(now)));
    return ours.length === theirs.length ? this.compareLists(ours, theirs) : unknownPair(was, now);
  }

  private isAffected({ start, end }: Span): boolean {
    return this.affected?.touches({ start: start + 1, end: Math.max(start + 1, end - 1) }) === true;
  }

  private isMeaninglessBothTimes(was: Node, now: Node): boolean {
    if (!isSimpleName(was) || !isSimpleName(now)) return false;
    const { before, after } = this.speculation;
    const meanings = [meaningOf(before.binder, was), meaningOf(after.binder, now)];
    return meanings.every((bound) => !bound || bound.kind === "inferred");
  }

  private compareByParts(was: Node, now: Node): Equivalence {
    if (was.kind !== now.kind || wordsOf(was) !== wordsOf(now)) return compareWords(was, now);
    const modifiers = compareModifiers(this, was, now);
    if (modifiers) return modifiers;
    if (nameTakenBy(was) !== nameTakenBy(now)) return changes("a name that is taken from the code would change");
    const label = labelOf(was) === labelOf(now) ? "same" : "contextual";
    return settle(this.speculation, was, now, weakerEquivalence(this.compareChildren(was, now), label));
  }

  private compareLists(ours: readonly Node[], theirs: readonly Node[]): Equivalence {
    if (ours.length !== theirs.length) return notProven("a part of the code would come or go");
    let result: Equivalence = "same";
    for (const [index, was] of ours.entries()) {
      result = weakerEquivalence(result, this.compare(was, theirs[index] ?? was));
      if (isDiagnostic(result)) break;
    }
    return result;
  }

  /** Parts are compared one by one where they can be, so that what is unknown in the others does no harm. */
  private compareNameLike(was: NameLike, now: NameLike): Equivalence {
    const [ours, theirs] = [qualifiedParts(was), qualifiedParts(now)];
    if (ours && theirs) return this.compareQualified(was, now, ours, theirs);
    const isBuiltAlike = was.kind === now.kind && was.children().length > 0 && was.kind !== "AliasQualifiedName";
    if (!isBuiltAlike) return this.compareWholeNames(was, now);
    const parts = this.compareByParts(was, now);
    return parts === "same" && isSimpleName(was) && this.isAffected(was.identifier)
      ? this.compareWholeNames(was, now)
      : parts;
  }

  private compareQualified(was: NameLike, now: NameLike, ours: QualifiedParts, theirs: QualifiedParts): Equivalence {
    const qualifier = this.compare(ours.qualifier, theirs.qualifier);
    if (isNameLike(ours.qualifier) && isNameLike(theirs.qualifier) && qualifier !== "same") {
      // Another qualifier may still lead to the same thing.
      const whole = this.compareWholeNames(was, now, qualifier === "contextual");
      return isDiagnostic(whole) && isDiagnostic(qualifier) ? qualifier : whole;
    }
    const receiver =
      qualifier === "contextual" ? compareNaturalTypes(this.speculation, ours.qualifier, theirs.qualifier) : qualifier;
    if (receiver !== "same") return receiver;
    const isNamedAlike = wordsOf(ours.name) === wordsOf(theirs.name) && !this.isAffected(ours.name.firstToken);
    if (isNamedAlike) return this.compareLists(ours.name.children(), theirs.name.children());
    return this.isMeaninglessBothTimes(ours.name, theirs.name) && was.text === now.text
      ? "same"
      : this.compareWholeNames(was, now, true);
  }

  private compareWholeNames(was: NameLike, now: NameLike, haveOneReceiver = false): Equivalence {
    const { before, after } = this.speculation;
    if (isInNameOf(was) && was.parent?.kind === "Argument" && inferredNameOf(was) !== inferredNameOf(now))
      return changes("`nameof` would give another string");
    const wasVar = isType(was) && isImplicitType(before.binder, was);
    const isVar = isType(now) && isImplicitType(after.binder, now);
    const illegal = isVar && !wasVar ? checkVar(after.binder, now) : undefined;
    const equivalence = illegal ?? compareNames(this.speculation, was, now, haveOneReceiver);
    if (wasVar === isVar || isDiagnostic(equivalence) || !isType(was) || !isType(now)) return equivalence;
    return checkRetyping(this.speculation, was, now) ?? "contextual";
  }

  private compareCreations(
    was: BaseObjectCreationExpressionSyntax,
    now: BaseObjectCreationExpressionSyntax,
  ): Equivalence {
    const type =
      was.kind === "ObjectCreationExpression" && now.kind === was.kind
        ? this.compare(was.type, now.type)
        : compareCreatedTypes(this.speculation, was, now);
    if (isDiagnostic(type)) return type;
    const args = this.compareLists(was.argumentList?.arguments ?? [], now.argumentList?.arguments ?? []);
    const [ours, theirs] = [was, now].map(({ initializer }) => (initializer ? [initializer] : []));
    const call = settle(this.speculation, was, now, args);
    return weakerEquivalence(weakerEquivalence(call, this.compareLists(ours ?? [], theirs ?? [])), type);
  }
}

interface QualifiedParts {
  readonly qualifier: ExpressionSyntax;
  readonly name: Node;
}

function qualifiedParts(node: NameLike): QualifiedParts | undefined {
  if (node.kind === "QualifiedName") return { qualifier: node.left, name: node.right };
  return node.kind === "SimpleMemberAccessExpression" ? { qualifier: node.expression, name: node.name } : undefined;
}

/** Two nodes of one kind whose own tokens differ. */
function compareWords(was: Node, now: Node): Diagnostic {
  if (!isLiteralExpression(was) || !isLiteralExpression(now)) return unknownPair(was, now);
  const isOther = literalValue(was.token) !== literalValue(now.token);
  return isOther ? changes(`${quote(now)} has another value than ${quote(was)}`) : unknownPair(was, now);
}

function compareQueries(
  { before, after }: Speculation,
  was: QueryBodySyntax,
  now: QueryBodySyntax,
): Diagnostic | undefined {
  const theirs = stepsOfQuery(after.binder, now);
  return firstDiagnostic(stepsOfQuery(before.binder, was), (step, index) => {
    if (step.kind === "unknown") return unproven({ ...step, isError: false });
    const other = theirs[index];
    const isSame = step.kind === "value" && other?.kind === "value" && step.symbol === other.symbol;
    return isSame ? undefined : changes("the query would call other methods");
  });
}

/** Using directives are judged by the names that they affect, and an argument's label by its call. */
function partsOf(node: Node): readonly Node[] {
  const isJudgedElsewhere = ({ kind }: Node): boolean =>
    kind === "UsingDirective" || (kind === "NameColon" && labelOf(node) !== undefined);
  return node.children().filter((child) => !isJudgedElsewhere(child));
}

function labelOf(node: Node): string | undefined {
  const isPassed =
    node.kind === "AttributeArgument" || (node.kind === "Argument" && node.parent?.kind !== "TupleExpression");
  return isPassed ? node.nameColon?.name.identifier.value : undefined;
}

/** A node's own tokens, but for its modifiers and the semicolon that goes with an expression body. */
function wordsOf(node: Node): string {
  const modifiers = freeModifiersOf(node);
  const hasBody = hasSlot(node, "expressionBody");
  return node
    .childTokens()
    .filter((token) => !modifiers.includes(token) && !(hasBody && token.text === ";"))
    .map(({ value }) => value)
    .join(" ");
}

function nameTakenBy(node: Node): string | undefined {
  const takesName =
    (node.kind === "AnonymousObjectMemberDeclarator" && !node.nameEquals) ||
    (node.kind === "Argument" && !node.nameColon && node.parent?.kind === "TupleExpression");
  return takesName ? inferredNameOf(node.expression) : undefined;
}
