import {
  type BaseObjectCreationExpressionSyntax,
  type ExpressionSyntax,
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isBaseNamespaceDeclaration,
  isBaseObjectCreationExpression,
  isBinaryExpression,
  isExpression,
  isInitializerExpression,
  isStatement,
  isType,
  type Node,
} from "../../syntax/index.ts";
import { typeOfBound } from "../binding/bound.ts";
import { constructedType, isCallNode, resolveCall, resolveCollectionElement } from "../binding/calls.ts";
import { inferredNameOf } from "../binding/deconstruction.ts";
import { bind } from "../binding/expressions.ts";
import { declaresField } from "../binding/local-scopes.ts";
import { localSymbol } from "../binding/locals.ts";
import { meaningOf } from "../binding/node-meaning.ts";
import { operatorOf } from "../binding/operators.ts";
import { isInNameOf } from "../binding/simple-names.ts";
import { functionAround, targetTypeOf } from "../binding/target-types.ts";
import { isImplicitType } from "../binding/type-syntax.ts";
import { compareCalls, compareTypes, firstRefusal } from "./facts.ts";
import { checkImplicitCreation, checkKeyword, checkVar } from "./legality.ts";
import { checkWrittenNames, compareNames, isNameLike } from "./names.ts";
import type { Speculation } from "./speculation.ts";
import { changes, type Refusal } from "./verdict.ts";

/**
 * How two nodes compare. "same": either can stand for the other anywhere, so nothing around them need be bound, and
 * what is unknown there does no harm. "contextual": they are alike if the node around them binds alike. "returned":
 * the same is so of the lambda around them.
 */
type Likeness = "same" | "contextual" | "returned" | Refusal;

/** Walks the old and the new unit side by side, down to what differs and then up as far as that can be felt. */
export class Comparison {
  /** Set where the using directives differ, so that equal text no longer means the same. */
  private comparesEveryName = false;

  constructor(private readonly speculation: Speculation) {}

  run(): Refusal | undefined {
    const likeness = this.compare(this.speculation.before.node, this.speculation.after.node);
    return typeof likeness === "object" ? likeness : undefined;
  }

  private compare(old: Node, current: Node): Likeness {
    const [was, now] = [unwrapped(old), unwrapped(current)];
    const isUntouched = was.kind === now.kind && was.text === now.text;
    if (isUntouched && !this.comparesEveryName) return "same";
    if (
      isUntouched &&
      (was.kind === "IdentifierName" || was.kind === "GenericName") &&
      this.isUnknownBothTimes(was, now)
    )
      return "same";
    if (isNameLike(was) && isNameLike(now)) return this.compareNameLike(was, now);
    if (isBaseObjectCreationExpression(was) && isBaseObjectCreationExpression(now))
      return this.compareCreations(was, now);
    return this.compareByParts(was, now);
  }

  private isUnknownBothTimes(was: ExpressionSyntax, now: Node): boolean {
    const { before, after } = this.speculation;
    const meanings = [meaningOf(before.binder, was), isExpression(now) ? meaningOf(after.binder, now) : undefined];
    return meanings.every((bound) => !bound || bound.kind === "unknown" || bound.kind === "inferred");
  }

  private compareByParts(was: Node, now: Node): Likeness {
    const [ours, theirs] = [this.partsOf(was), this.partsOf(now)];
    if (was.kind !== now.kind || ours.length !== theirs.length || wordsOf(was) !== wordsOf(now)) {
      return changes(`\`${excerpt(now)}\` is not proven to do what \`${excerpt(was)}\` does`);
    }
    if (namesGivenBy(was) !== namesGivenBy(now)) return changes("a name that is taken from the code would change");
    if (usingsOf(was) !== usingsOf(now) && was.text !== now.text) this.comparesEveryName = true;
    const isRelabelled =
      was.kind === "Argument" && now.kind === "Argument" && was.nameColon?.name.text !== now.nameColon?.name.text;
    const inner = this.compareLists(ours, theirs);
    return this.settle(was, now, isRelabelled && inner === "same" ? "contextual" : inner);
  }

  /** Added or removed using directives are judged by the names that they affect, and an argument's name by its call. */
  private partsOf(node: Node): readonly Node[] {
    const isSkipped = (child: Node): boolean =>
      child.kind === "UsingDirective" ||
      (child.kind === "NameColon" && node.kind === "Argument" && node.parent?.kind !== "TupleExpression");
    return node.children().filter((child) => !isSkipped(child));
  }

  private compareLists(ours: readonly Node[], theirs: readonly Node[]): Likeness {
    if (ours.length !== theirs.length) return changes("the number of arguments would change");
    let result: Likeness = "same";
    for (const [index, was] of ours.entries()) {
      const likeness = this.compare(was, theirs[index] ?? was);
      if (typeof likeness === "object") return likeness;
      if (likeness !== "same") result = likeness;
    }
    return result;
  }

  private compareNameLike(was: ExpressionSyntax, now: ExpressionSyntax): Likeness {
    const { before, after } = this.speculation;
    if (was.kind === "SimpleMemberAccessExpression" && now.kind === was.kind && was.name.text === now.name.text) {
      const receiver = this.compare(was.expression, now.expression);
      const isValue = !isNameLike(was.expression) && was.expression.kind !== "ThisExpression";
      if (receiver === "same" && !this.comparesEveryName) return "same";
      if (isValue)
        return receiver === "contextual" ? this.compareNaturalTypes(was.expression, now.expression) : receiver;
      if (typeof receiver === "object" && isNameLike(now.expression) && this.comparesEveryName) return receiver;
    }
    if (
      isType(was) &&
      isType(now) &&
      was.kind === now.kind &&
      ["RefType", "ScopedType", "ArrayType"].includes(was.kind)
    ) {
      if (was.kind !== "ArrayType" || was.parent?.kind.endsWith("CreationExpression"))
        return this.compareByParts(was, now);
    }
    if (isInNameOf(was) && was.parent?.kind === "Argument" && inferredNameOf(was) !== inferredNameOf(now))
      return changes("`nameof` would give another string");
    const [wasVar, isVar] = [
      isType(was) && isImplicitType(before.binder, was),
      isType(now) && isImplicitType(after.binder, now),
    ];
    const illegal =
      isType(now) && isVar && !wasVar
        ? checkVar(after.binder, now)
        : now.kind === "PredefinedType"
          ? checkKeyword(after.binder, now)
          : undefined;
    const result = illegal ?? compareNames(this.speculation, was, now);
    if (typeof result === "object") return result;
    return result === "ambivalent" || wasVar !== isVar ? "contextual" : "same";
  }

  private compareCreations(was: BaseObjectCreationExpressionSyntax, now: BaseObjectCreationExpressionSyntax): Likeness {
    const { before, after } = this.speculation;
    const illegal =
      now.kind === "ImplicitObjectCreationExpression" && was.kind !== now.kind
        ? checkImplicitCreation(after.binder, now)
        : undefined;
    const type = illegal ?? this.compareCreatedTypes(was, now);
    if (type) return type;
    const args = this.compareLists(was.argumentList?.arguments ?? [], now.argumentList?.arguments ?? []);
    const call =
      args === "contextual"
        ? compareCalls(this.speculation, resolveCall(before.binder, was), resolveCall(after.binder, now))
        : undefined;
    const initializer = this.compareLists(
      was.initializer ? [was.initializer] : [],
      now.initializer ? [now.initializer] : [],
    );
    return (
      [args, call, initializer].find((part) => typeof part === "object") ??
      (was.kind === now.kind ? "same" : "contextual")
    );
  }

  private compareCreatedTypes(
    was: BaseObjectCreationExpressionSyntax,
    now: BaseObjectCreationExpressionSyntax,
  ): Refusal | undefined {
    const { before, after } = this.speculation;
    if (was.kind === "ObjectCreationExpression" && now.kind === was.kind) {
      const likeness = this.compare(was.type, now.type);
      return typeof likeness === "object" ? likeness : undefined;
    }
    if (was.kind === now.kind) return undefined;
    const fault = compareTypes(
      "the new object",
      constructedType(before.binder, was),
      constructedType(after.binder, now),
    );
    return (
      fault ?? (now.kind === "ObjectCreationExpression" ? checkWrittenNames(this.speculation, now.type) : undefined)
    );
  }

  /** What becomes of a difference in a part once the node around it is bound. */
  private settle(was: Node, now: Node, inner: Likeness): Likeness {
    const { before, after } = this.speculation;
    if (inner === "returned") return isAnonymousFunctionExpression(was) ? "contextual" : inner;
    if (inner !== "contextual") return inner;
    if (isCallNode(was) && isCallNode(now))
      return compareCalls(this.speculation, resolveCall(before.binder, was), resolveCall(after.binder, now)) ?? "same";
    if (was.kind === "VariableDeclarator" && now.kind === was.kind) {
      return (
        (declaresField(was)
          ? undefined
          : compareTypes("the variable", localSymbol(before.binder, was).type, localSymbol(after.binder, now).type)) ??
        "same"
      );
    }
    if (was.kind === "ReturnStatement") {
      const owner = functionAround(was);
      return owner && isAnonymousFunctionExpression(owner) ? "returned" : "same";
    }
    if (isStatement(was) || was.kind === "ArrowExpressionClause" || was.kind === "VariableDeclaration") return "same";
    return isExpression(was) && isExpression(now) ? this.settleExpression(was, now) : inner;
  }

  private settleExpression(was: ExpressionSyntax, now: ExpressionSyntax): Likeness {
    const { before, after } = this.speculation;
    if (was.kind === "CollectionInitializerExpression" && now.kind === was.kind) {
      const fault = firstRefusal(was.expressions, (element, index) => {
        const other = now.expressions[index];
        if (!other || other.text === element.text) return undefined;
        return compareCalls(
          this.speculation,
          resolveCollectionElement(before.binder, element),
          resolveCollectionElement(after.binder, other),
        );
      });
      return fault ?? "same";
    }
    if (
      isInitializerExpression(was) ||
      isAnonymousFunctionExpression(was) ||
      was.kind === "CollectionExpression" ||
      was.kind === "DeclarationExpression"
    )
      return "contextual";
    if (was.kind === "SimpleAssignmentExpression" && was.left.kind !== "TupleExpression" && was.left.text !== "_")
      return "same";
    if (was.kind === "ArrayCreationExpression" || was.kind === "CastExpression" || was.kind === "ThrowExpression")
      return "same";
    if (usesOperator(was) && usesOperator(now)) {
      const [ours, theirs] = [operatorOf(before.binder, was), operatorOf(after.binder, now)];
      if (!("kind" in ours) && !("kind" in theirs) && ours.member?.symbol !== theirs.member?.symbol)
        return changes("another operator would be used");
    }
    const types = this.compareNaturalTypes(was, now);
    if (types === "same" || !["TupleExpression", "ConditionalExpression", "SwitchExpression"].includes(was.kind))
      return types;
    // These can take their type from their place instead, which must then be the type that they had.
    const [ours, theirs] = [
      typeOfBound(bind(before.binder, was)) ?? targetTypeOf(before.binder, was),
      typeOfBound(bind(after.binder, now)) ?? targetTypeOf(after.binder, now),
    ];
    return (was.kind === "TupleExpression" ? undefined : compareTypes("the expression", ours, theirs)) ?? "contextual";
  }

  private compareNaturalTypes(was: ExpressionSyntax, now: ExpressionSyntax): Likeness {
    const { before, after } = this.speculation;
    const [ours, theirs] = [typeOfBound(bind(before.binder, was)), typeOfBound(bind(after.binder, now))];
    return ours || theirs
      ? (compareTypes("the expression", ours, theirs) ?? "same")
      : changes("the expression has no type of its own");
  }
}

function usesOperator(node: Node): node is Parameters<typeof operatorOf>[1] {
  return (
    (isBinaryExpression(node) || isAssignmentExpression(node)) &&
    !/^(Is|As|Coalesce|SimpleAssignment|CoalesceAssignment)Expression$/.test(node.kind)
  );
}

/** Without what only groups, or only says how a name in a pattern was parsed. */
function unwrapped(node: Node): Node {
  if (node.kind === "ParenthesizedExpression" || node.kind === "ConstantPattern") return unwrapped(node.expression);
  return node.kind === "TypePattern" ? node.type : node;
}

function wordsOf(node: Node): string {
  return node
    .childTokens()
    .map(({ value }) => value)
    .join(" ");
}

function namesGivenBy(node: Node): string | undefined {
  const takesName =
    node.kind === "AnonymousObjectMemberDeclarator" ||
    (node.kind === "Argument" && node.parent?.kind === "TupleExpression");
  return takesName ? inferredNameOf(node.expression) : undefined;
}

function usingsOf(node: Node): string {
  return node.kind === "CompilationUnit" || isBaseNamespaceDeclaration(node)
    ? node.usings.map(({ text }) => text).join()
    : "";
}

function excerpt({ text }: Node): string {
  const line = text.replace(/\s+/g, " ");
  return line.length > 40 ? `${line.slice(0, 37)}...` : line;
}
