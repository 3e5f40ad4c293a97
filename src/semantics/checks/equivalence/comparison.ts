import {
  type BaseObjectCreationExpressionSyntax,
  type ExpressionSyntax,
  isBaseNamespaceDeclaration,
  isBaseObjectCreationExpression,
  isSimpleName,
  isType,
  type Node,
  type UsingDirectiveSyntax,
} from "../../../syntax/index.ts";
import { inferredNameOf } from "../../binding/expressions/deconstruction.ts";
import { isInNameOf } from "../../binding/lookup/simple-names.ts";
import { isImplicitType } from "../../binding/lookup/type-syntax.ts";
import { meaningOf } from "../../binding/node-meaning.ts";
import { quote } from "../../display/quote.ts";
import { changes, type Diagnostic, diagnostic } from "../verdict.ts";
import { compareCreatedTypes } from "./creations.ts";
import { compareDeconstructions } from "./deconstructions.ts";
import { type Equivalence, isDiagnostic, weakerEquivalence } from "./equivalence.ts";
import { checkVar } from "./legality.ts";
import { compareNames, isNameLike, type NameLike } from "./names.ts";
import type { Speculation } from "./speculation.ts";
import { compareNaturalTypes, settle } from "./surroundings.ts";
import { checkRetyping, withDeclaratorsApart } from "./variables.ts";

/** Walks the old and the new unit side by side, down to what differs, then up through the nodes that it can affect. */
export class Comparison {
  /** Set where the using directives differ, so that equal text no longer means the same. */
  private comparesEveryName = false;

  constructor(private readonly speculation: Speculation) {}

  run(): Diagnostic | undefined {
    const equivalence = this.compare(this.speculation.before.node, this.speculation.after.node);
    return isDiagnostic(equivalence) ? equivalence : undefined;
  }

  private compare(old: Node, current: Node): Equivalence {
    const [was, now] = [unwrapped(old), unwrapped(current)];
    const isUntouched = was.kind === now.kind && was.text === now.text;
    if (isUntouched && (!this.comparesEveryName || this.isMeaninglessBothTimes(was, now))) return "same";
    if (isNameLike(was) && isNameLike(now)) return this.compareNameLike(was, now);
    if (isBaseObjectCreationExpression(was) && isBaseObjectCreationExpression(now))
      return this.compareCreations(was, now);
    if (was.kind === "DeclarationExpression" && now.kind === "TupleExpression")
      return compareDeconstructions(this.speculation, was.type, was.designation, now) ?? "same";
    // A query calls methods that it does not name.
    const isQuery = this.comparesEveryName && was.kind === "QueryExpression" && now.kind === was.kind;
    return weakerEquivalence(
      isQuery ? compareNaturalTypes(this.speculation, was, now) : "same",
      this.compareByParts(was, now),
    );
  }

  private isMeaninglessBothTimes(was: Node, now: Node): boolean {
    if (!isSimpleName(was) || !isSimpleName(now)) return false;
    const { before, after } = this.speculation;
    const meanings = [meaningOf(before.binder, was), meaningOf(after.binder, now)];
    return meanings.every((bound) => !bound || bound.kind === "unknown" || bound.kind === "inferred");
  }

  private compareByParts(was: Node, now: Node): Equivalence {
    const [ours, theirs] = withDeclaratorsApart(partsOf(was), partsOf(now));
    if (was.kind !== now.kind || ours.length !== theirs.length || wordsOf(was) !== wordsOf(now)) {
      return changes(`${quote(now)} is not proven to do what ${quote(was)} does`);
    }
    if (nameTakenBy(was) !== nameTakenBy(now)) return changes("a name that is taken from the code would change");
    if (usingsOf(was, isGlobal) !== usingsOf(now, isGlobal))
      return diagnostic("unknown", "a global using directive affects the other files of the project");
    if (usingsOf(was) !== usingsOf(now)) this.comparesEveryName = true;
    const label = labelOf(was) === labelOf(now) ? "same" : "contextual";
    return settle(this.speculation, was, now, weakerEquivalence(this.compareLists(ours, theirs), label));
  }

  private compareLists(ours: readonly Node[], theirs: readonly Node[]): Equivalence {
    if (ours.length !== theirs.length) return changes("a part of the code would come or go");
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
    return parts === "same" && this.comparesEveryName && isSimpleName(was) ? this.compareWholeNames(was, now) : parts;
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
    const isNamedAlike = wordsOf(ours.name) === wordsOf(theirs.name) && !this.comparesEveryName;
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

/** Without parentheses and pattern wrappers: `x is A` may parse as a constant or as a type, and mean the same. */
function unwrapped(node: Node): Node {
  if (node.kind === "ParenthesizedExpression" || node.kind === "ConstantPattern") return unwrapped(node.expression);
  return node.kind === "TypePattern" ? node.type : node;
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

function wordsOf(node: Node): string {
  return node
    .childTokens()
    .map(({ value }) => value)
    .join(" ");
}

function nameTakenBy(node: Node): string | undefined {
  const takesName =
    (node.kind === "AnonymousObjectMemberDeclarator" && !node.nameEquals) ||
    (node.kind === "Argument" && !node.nameColon && node.parent?.kind === "TupleExpression");
  return takesName ? inferredNameOf(node.expression) : undefined;
}

function isGlobal({ globalKeyword }: UsingDirectiveSyntax): boolean {
  return globalKeyword !== undefined;
}

function usingsOf(node: Node, counts: (using: UsingDirectiveSyntax) => boolean = () => true): string {
  return node.kind === "CompilationUnit" || isBaseNamespaceDeclaration(node)
    ? node.usings
        .filter(counts)
        .map(({ text }) => text)
        .join()
    : "";
}
