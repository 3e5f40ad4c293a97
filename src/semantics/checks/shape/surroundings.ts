import {
  type ExpressionSyntax,
  isAnonymousFunctionExpression,
  isExpression,
  isKind,
  isMemberDeclaration,
  isSimpleName,
  isStatement,
  type Node,
  walkDownParentheses,
  walkUpParentheses,
} from "../../../syntax/index.ts";
import { contains, type Span } from "../../../text/edits.ts";
import type { Binder } from "../../binding/binder.ts";
import { constantOf, typeOfBound } from "../../binding/bound.ts";
import { functionAround, resultTypeAround, targetTypeOf } from "../../binding/conversions/target-types.ts";
import { isCallNode } from "../../binding/expressions/calls.ts";
import { meaningOf } from "../../binding/node-meaning.ts";
import { callOfNode } from "../../binding/node-symbols.ts";
import { quote } from "../../display/quote.ts";
import { isVoid } from "../../symbols/well-known.ts";
import { type Equivalence, isDiagnostic } from "../equivalence/equivalence.ts";
import { firstDiagnostic } from "../equivalence/facts.ts";
import type { Speculation } from "../equivalence/speculation.ts";
import { settle } from "../equivalence/surroundings.ts";
import { changes, type Diagnostic, notProven } from "../verdict.ts";
import { declaresName, type Facts, keepsValue } from "./facts.ts";
import { counterpartOf, type Trace } from "./trace.ts";

/** The code around a reshaped node must bind as it did. */
export function checkSurroundings(speculation: Speculation, trace: Trace, facts: Facts): Diagnostic | undefined {
  return checkPlace(speculation, trace, facts) ?? checkScopes(speculation, trace, facts);
}

function checkPlace(speculation: Speculation, trace: Trace, facts: Facts): Diagnostic | undefined {
  const { root } = trace;
  // What a lambda returns can decide the call around it.
  const owner = !isExpression(root) && /\b(return|throw)\b/.test(root.text) ? functionAround(root) : undefined;
  const was = isAnonymousFunctionExpression(owner) ? owner : root.ancestors().reduce(outOfClauses, root);
  if (!isExpression(was)) return undefined;
  const now = counterpartOf(was, speculation.after.node.tree, trace.mapAround(was));
  if (!now || !isExpression(now)) return changes(`what replaces ${quote(was)} would not be read as one expression`);
  if (!mayBeVariable(was) && mayBeVariable(now) && isPassedByReference(speculation.before.binder, was))
    return changes(`${quote(now)} would be passed by reference, where ${quote(was)} is a copy`);
  const equivalence = compareWholes(speculation, trace, facts, was, now);
  return climb(speculation, walkUpParentheses(was), walkUpParentheses(now), equivalence);
}

function mayBeVariable(expression: ExpressionSyntax): boolean {
  const node = walkDownParentheses(expression);
  return isKind(
    node,
    "IdentifierName",
    "SimpleMemberAccessExpression",
    "ElementAccessExpression",
    "InvocationExpression",
    "FieldExpression",
  );
}

/** An `in` parameter takes a variable itself, with no keyword at the call, and sees later writes to it. */
function isPassedByReference(binder: Binder, expression: ExpressionSyntax): boolean {
  const whole = walkUpParentheses(expression);
  const owner =
    whole.parent?.kind === "Argument" && !whole.parent.refKindKeyword ? whole.parent.parent?.parent : undefined;
  const call = owner && callOfNode(binder, owner);
  return (
    call?.kind === "call" && call.arguments.some((one) => one.expression === whole && one.parameter.refKind !== "none")
  );
}

/** An argument, a pattern and their like are judged with the expression that they belong to. */
function outOfClauses(node: Node, parent: Node): Node {
  const isClause = !isExpression(node) && !isStatement(node) && !isMemberDeclaration(node);
  return isClause && node.parent === parent ? parent : node;
}

function compareWholes(
  { before, after }: Speculation,
  trace: Trace,
  facts: Facts,
  was: ExpressionSyntax,
  now: ExpressionSyntax,
): Equivalence {
  const { parent } = walkUpParentheses(was);
  const isBody = parent?.kind === "ArrowExpressionClause";
  if (parent?.kind === "ExpressionStatement") return "same";
  if (isBody && (resultTypeAround(before.binder, was) === undefined || isVoid(resultTypeAround(before.binder, was))))
    return "same";
  const [ours, theirs] = [meaningOf(before.binder, was), meaningOf(after.binder, now)];
  const [oldValue, newValue] = [ours && constantOf(ours), theirs && constantOf(theirs)];
  if (oldValue !== undefined && newValue !== undefined && !Object.is(oldValue, newValue))
    return changes(`${quote(now)} has another value than ${quote(was)}`);
  if (trace.mayConvert(was)) return "contextual";
  const [oldType, newType] = [ours, theirs].map((bound) =>
    bound?.kind === "type" ? bound.type : bound && typeOfBound(bound),
  );
  const difference = oldType && newType && facts.compareTypes("the expression", oldType, newType);
  if (oldType && newType && !difference) {
    const isPlain = [ours, theirs].every((bound) => bound?.kind !== "value" || !bound.isInterpolated);
    return isPlain && oldValue === newValue ? "same" : "contextual";
  }
  const [oldTarget, newTarget] = [targetTypeOf(before.binder, was), targetTypeOf(after.binder, now)];
  // The call no longer binds, and says why better than its argument can.
  const owner = parent?.kind === "Argument" ? parent.parent?.parent : undefined;
  if (!newType && newTarget?.kind === "unknown" && owner && isCallNode(owner)) return "contextual";
  if (!difference)
    return facts.compareTypes("the expression", oldType ?? oldTarget, newType ?? newTarget) ?? "contextual";
  const isSameObject =
    oldTarget && newTarget && keepsValue(before, was, oldTarget) && keepsValue(after, now, newTarget);
  return isSameObject ? (facts.compareTypes("the expression", oldTarget, newTarget) ?? "contextual") : difference;
}

/** Goes up until a call, an operator or a declaration is shown to bind as before. */
function climb(speculation: Speculation, was: Node, now: Node, equivalence: Equivalence): Diagnostic | undefined {
  if (isDiagnostic(equivalence)) return equivalence;
  const [ours, theirs] = [was.parent, now.parent];
  if (equivalence === "same" || !ours || !theirs || ours === theirs) return undefined;
  if (ours.kind !== theirs.kind) return notProven(`the code around ${quote(was)} changes too`);
  const outer = ours.kind === "ParenthesizedExpression" ? equivalence : settle(speculation, ours, theirs, equivalence);
  return climb(speculation, ours, theirs, outer);
}

/** A name that the reshaped code declares, before or after, may hide or uncover another one far from it. */
function checkScopes({ before, after }: Speculation, trace: Trace, facts: Facts): Diagnostic | undefined {
  const untouched = before.node.tree
    .nodeAt(trace.span)
    .children()
    .filter((child) => trace.leavesAlone(child));
  const names = new Set([
    ...namesDeclaredIn(before.node, trace.span, untouched),
    ...namesDeclaredIn(
      after.node,
      trace.mapAround(trace.span),
      untouched.map((member) => trace.mapAround(member)),
    ),
  ]);
  if (names.size === 0) return undefined;
  const uses = before.node.descendants().filter((node) => isSimpleName(node) && names.has(node.identifier.value));
  return firstDiagnostic(uses.filter(isSimpleName), (use) => facts.compareNameAt(use, trace.mapToken(use.start)));
}

function namesDeclaredIn({ tree }: Node, span: Span, except: readonly Span[]): string[] {
  const tokens = tree.nodeAt(span).tokens();
  return tokens
    .filter((token) => contains(span, token) && declaresName(token) && !except.some((one) => contains(one, token)))
    .map(({ value }) => value);
}
