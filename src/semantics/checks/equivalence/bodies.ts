// Block bodies and expression bodies.
import {
  type AccessorListSyntax,
  type ArrowExpressionClauseSyntax,
  type BlockSyntax,
  type ExpressionSyntax,
  isAccessorDeclaration,
  isImplicitlyVoid,
  isKind,
  isLambdaExpression,
  type Node,
} from "../../../syntax/index.ts";
import { resultTypeAround, targetTypeOf } from "../../binding/conversions/target-types.ts";
import { mayBeInExpressionTree } from "../../model/expression-trees.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import { unknown } from "../../symbols/types.ts";
import { isVoid } from "../../symbols/well-known.ts";
import { changes, type Diagnostic, notProven, unproven } from "../verdict.ts";
import { type Comparer, checkVersion, type Equivalence, isDiagnostic, oldAndNew, unknownPair } from "./equivalence.ts";
import { compareTypes } from "./facts.ts";

export function compareBodies(
  comparer: Comparer,
  block: BlockSyntax,
  arrow: ArrowExpressionClauseSyntax,
  isBlockOld: boolean,
): Equivalence {
  const owner = arrow.parent;
  const version = isImplicitlyVoid(owner) || isAccessorDeclaration(owner) ? 7 : 6;
  const tooOld = isBlockOld ? checkVersion(comparer, "this expression body", version) : undefined;
  const result = tooOld ?? compareWithStatement(comparer, block, arrow.expression, isBlockOld);
  return isDiagnostic(result) ? result : "same";
}

/** `{ get { return x; } }` or `{ get => x; }`, and `=> x`. */
export function compareAccessorWithArrow(
  comparer: Comparer,
  list: AccessorListSyntax,
  arrow: ArrowExpressionClauseSyntax,
  isListOld: boolean,
): Equivalence {
  const [getter, ...others] = list.accessors;
  const isPlain = getter?.kind === "GetAccessorDeclaration" && getter.start === getter.keyword.start;
  const body = isPlain && others.length === 0 ? (getter.body ?? getter.expressionBody) : undefined;
  if (!body) return unknownPair(...oldAndNew<Node>(list, arrow, isListOld));
  const needsVersion = !isListOld && body.kind === "ArrowExpressionClause";
  const tooOld = needsVersion ? checkVersion(comparer, "an accessor's expression body", 7) : undefined;
  return tooOld ?? comparer.compare(...oldAndNew<Node>(body, arrow, isListOld));
}

/** The form of its body decides which delegates and expression trees a lambda converts to, so its place is bound again. */
export function compareLambdaBodies(
  comparer: Comparer,
  block: BlockSyntax,
  expression: ExpressionSyntax,
  isBlockOld: boolean,
): Equivalence {
  const { model, speculation } = comparer;
  const [oldBody, newBody] = oldAndNew<Node>(block, expression, isBlockOld);
  const [was, now] = [oldBody, newBody].map((body) => body.ancestors().find(isLambdaExpression));
  if (!was || !now) return unknownPair(oldBody, newBody);
  if (!isBlockOld && mayBeInExpressionTree(model, expression))
    return notProven("an expression tree cannot hold a block");
  const ours = targetTypeOf(speculation.before.binder, was) ?? unknown("the lambda's type is not known");
  const other = compareTypes("the lambda", ours, targetTypeOf(speculation.after.binder, now));
  const result = other ?? compareWithStatement(comparer, block, expression, isBlockOld);
  return isDiagnostic(result) ? result : "contextual";
}

function compareWithStatement(
  comparer: Comparer,
  block: BlockSyntax,
  expression: ExpressionSyntax,
  isBlockOld: boolean,
): Equivalence {
  const [statement, ...others] = block.statements;
  const holdsOne = others.length === 0 && isKind(statement, "ReturnStatement", "ExpressionStatement", "ThrowStatement");
  const inner = holdsOne ? statement.expression : undefined;
  if (!inner || (statement?.kind === "ThrowStatement") !== (expression.kind === "ThrowExpression"))
    return unknownPair(...oldAndNew<Node>(block, expression, isBlockOld));
  if (expression.kind === "ThrowExpression") {
    const tooOld = isBlockOld ? checkVersion(comparer, "a throw expression", 7) : undefined;
    return tooOld ?? comparer.compare(...oldAndNew(inner, expression.expression, isBlockOld));
  }
  const wrong = isBlockOld ? undefined : checkReturn(comparer, expression, statement?.kind === "ReturnStatement");
  return wrong ?? comparer.compare(...oldAndNew(inner, expression, isBlockOld));
}

/** The statement must be a `return` just if the function returns a value. For a member that is not async, syntax tells. */
function checkReturn({ speculation }: Comparer, old: ExpressionSyntax, returns: boolean): Diagnostic | undefined {
  const owner = old.parent?.kind === "ArrowExpressionClause" ? old.parent.parent : undefined;
  const hasResultType = isKind(owner, "MethodDeclaration", "LocalFunctionStatement", "OperatorDeclaration");
  let returnsNothing = hasResultType ? owner.returnType.text === "void" : isImplicitlyVoid(owner);
  if (!owner || (hasResultType && hasModifier(owner, "async") && !returnsNothing)) {
    const type = resultTypeAround(speculation.before.binder, old) ?? unknown("what the function returns is not known");
    if (type.kind === "unknown") return unproven(type);
    returnsNothing = isVoid(type);
  }
  if (returns !== returnsNothing) return undefined;
  return changes(returns ? "the function returns no value" : "the function would no longer return its value");
}
