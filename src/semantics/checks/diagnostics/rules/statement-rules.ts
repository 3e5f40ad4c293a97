import { isDefaultSection, isLoop, takesBreak } from "../../../../syntax/control-flow/jump-targets.ts";
import {
  allowsDeclarationStatements,
  type CatchClauseSyntax,
  type CommonForEachStatementSyntax,
  type GotoStatementSyntax,
  hasSlot,
  isAnonymousFunctionExpression,
  isImplicitlyVoid,
  isKind,
  type LocalDeclarationStatementSyntax,
  type Node,
  type StatementSyntax,
  type UsingStatementSyntax,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { constantOf, requireType, typeOfBound, value } from "../../../binding/bound.ts";
import { iterationTypeOf } from "../../../binding/conversions/collections.ts";
import { isSubtype } from "../../../binding/conversions/standard-conversions.ts";
import { functionAround, resultTypeAround } from "../../../binding/conversions/target-types.ts";
import { invokeByName } from "../../../binding/expressions/calls.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { localSymbol } from "../../../binding/expressions/locals.ts";
import { bindType, isImplicitType } from "../../../binding/lookup/type-syntax.ts";
import { isIterator } from "../../../flow/definite-assignment.ts";
import { isReferenceType, isRefLike } from "../../../symbols/hierarchy.ts";
import { hasModifier } from "../../../symbols/source/modifiers.ts";
import { type Type, unknownPartOf } from "../../../symbols/types.ts";
import { isVoid, stripNullable } from "../../../symbols/well-known.ts";
import { misuseOfDeconstruction } from "./assignment-rules.ts";
import { castExists } from "./casts.ts";
import { mayAwaitAt } from "./expression-rules.ts";
import { classRow, notProven, type Objection, type Row, row, unless, warning } from "./rule.ts";

/** §13. */
export const STATEMENT_RULES: readonly Row[] = [
  classRow<StatementSyntax>("Statement", (binder, node) => isMisplaced(binder, node) && "cannot stand here"),
  row(["Block", "ExpressionStatement", "LocalDeclarationStatement", "LocalFunctionStatement", "ElseClause"]),
  row(["IfStatement", "WhileStatement", "DoStatement", "ForStatement", "CheckedStatement", "UncheckedStatement"]),
  row(["BreakStatement", "ContinueStatement"], (_, { name }) => name && notProven("names a loop")),
  row(["ReturnStatement", "ThrowStatement", "YieldReturnStatement", "YieldBreakStatement", "GotoStatement"]),
  row(["SwitchSection", "DefaultSwitchLabel", "CatchFilterClause", "FinallyClause", "TryStatement", "GlobalStatement"]),
  row(
    ["EmptyStatement"],
    (_, { parent }) =>
      isKind(parent, "IfStatement", "ElseClause", "LockStatement", "UsingStatement") && warning("may be a mistake"),
  ),
  row(
    ["LabeledStatement"],
    (_, node) =>
      node
        .ancestors()
        .some((outer) =>
          outer
            .children()
            .some(
              (other) => other.start < node.start && other.end <= node.start && hasLabel(other, node.identifier.text),
            ),
        ) && "repeats a label",
  ),
  row(
    ["GotoCaseStatement", "GotoDefaultStatement"],
    (binder, node) => !hasCaseFor(binder, node) && "has no case to go to",
  ),
  row(["SwitchStatement"], (_, { sections }) => {
    if (sections.length === 0) return warning("is empty");
    return (
      sections.flatMap(({ labels }) => labels).filter(({ kind }) => kind === "DefaultSwitchLabel").length > 1 &&
      "has two default labels"
    );
  }),
  row(["ForEachStatement", "ForEachVariableStatement"], misuseOfForEach),
  row(
    ["LockStatement"],
    (binder, { expression }) => isReferenceType(requireType(bind(binder, expression))) === false && "needs a reference",
  ),
  row(["UsingStatement", "LocalDeclarationStatement"], misuseOfUsing),
  row(
    ["UsingStatement", "LocalDeclarationStatement", "ForEachStatement", "ForEachVariableStatement"],
    (_, node) => !!node.awaitKeyword && !mayAwaitAt(node) && "needs an async function, outside any lock",
  ),
  row(["CatchClause"], misuseOfCatch),
];

function isMisplaced(binder: Binder, node: StatementSyntax): boolean {
  switch (node.kind) {
    case "LocalDeclarationStatement":
      if (node.usingKeyword && node.parent?.kind === "SwitchSection") return true;
      return !allowsDeclarationStatements(node.parent);
    case "LocalFunctionStatement":
    case "LabeledStatement":
      return !allowsDeclarationStatements(node.parent);
    case "BreakStatement":
      return !staysIn(node, takesBreak);
    case "ContinueStatement":
      return !staysIn(node, isLoop);
    case "GotoStatement":
      return !staysIn(node, (outer) => outer.children().some((sibling) => hasLabel(sibling, node.expression?.text)));
    case "ThrowStatement":
      return !node.expression && !staysIn(node, ({ kind }) => kind === "CatchClause");
    case "ReturnStatement": {
      if (isWithin(node, ({ kind }) => kind === "FinallyClause") || isIterator(functionAround(node))) return true;
      const returnsValue = returnsValueAt(binder, node);
      return returnsValue !== undefined && returnsValue !== (node.expression !== undefined);
    }
    case "YieldReturnStatement":
    case "YieldBreakStatement": {
      const owner = functionAround(node);
      const type = resultTypeAround(binder, node);
      const isSequence =
        type?.kind === "unknown" || (type?.kind === "named" && /^I(Async)?Enumera/.test(type.definition.name));
      const isBarred = (outer: Node): boolean =>
        outer.kind === "FinallyClause" ||
        (node.kind === "YieldReturnStatement" && outer.kind === "TryStatement" && outer.catches.length > 0);
      if (isWithin(node, isBarred)) return true;
      return !owner || isAnonymousFunctionExpression(owner) || (!isSequence && !isAsync(owner));
    }
    default:
      return false;
  }
}

function hasLabel(node: Node, name: string | undefined): boolean {
  if (node.kind === "LabeledStatement") return node.identifier.text === name || hasLabel(node.statement, name);
  return isKind(node, "SwitchSection", "GlobalStatement") && node.children().some((child) => hasLabel(child, name));
}

function hasCaseFor(binder: Binder, jump: GotoStatementSyntax): boolean {
  const sections = jump.ancestors().find((outer) => outer.kind === "SwitchStatement")?.sections ?? [];
  if (!jump.expression) return sections.some(isDefaultSection);
  const wanted = constantOf(bind(binder, jump.expression));
  return sections.some(({ labels }) =>
    labels.some((label) => label.kind === "CaseSwitchLabel" && constantOf(bind(binder, label.value)) === wanted),
  );
}

/** Whether a jump finds its target without leaving a `finally` block. */
function staysIn(node: Node, isTarget: (outer: Node) => boolean): boolean {
  const outers = node.ancestors();
  const owner = functionAround(node);
  const within = owner?.kind === "GlobalStatement" ? outers : outers.slice(0, owner && outers.indexOf(owner));
  const first = within.find((outer) => outer.kind === "FinallyClause" || isTarget(outer));
  return first !== undefined && first.kind !== "FinallyClause";
}

function isAsync(owner: Node): boolean {
  return hasSlot(owner, "modifiers") && hasModifier(owner, "async");
}

/** Whether an ancestor passes the test, up to the function that holds the node. */
function isWithin(node: Node, test: (outer: Node) => boolean): boolean {
  const outers = node.ancestors();
  const owner = functionAround(node);
  return outers.slice(0, owner && outers.indexOf(owner)).some(test);
}

/** Whether `return` needs a value here. Undefined where the return type is not known. */
export function returnsValueAt(binder: Binder, node: Node): boolean | undefined {
  const owner = functionAround(node);
  if (isImplicitlyVoid(owner)) return false;
  const type = resultTypeAround(binder, node);
  return !type || type.kind === "unknown" ? undefined : !isVoid(type);
}

function misuseOfForEach(binder: Binder, node: CommonForEachStatementSyntax): Objection {
  const type = requireType(bind(binder, node.expression));
  if (unknownPartOf(type)) return false;
  const element = iterationTypeOf(binder, node, type, node.awaitKeyword !== undefined);
  if (element.kind === "unknown") return "has nothing to go through";
  if (node.kind === "ForEachVariableStatement") return misuseOfDeconstruction(binder, node.variable, value(element));
  if (node.type.kind === "RefType") return notProven("takes its elements by reference");
  if (isImplicitType(binder, node.type)) return false;
  return unless(castExists(binder, value(element), bindType(binder, node.type)), "has elements of another type");
}

function misuseOfUsing(binder: Binder, node: UsingStatementSyntax | LocalDeclarationStatementSyntax): Objection {
  if (!node.usingKeyword) return false;
  const variables = node.declaration?.variables ?? [];
  if (variables.some(({ initializer }) => !initializer)) return "needs an initializer";
  const hasJumps = node.tree.nodesOfKind("GotoStatement").some((jump) => functionAround(jump) === functionAround(node));
  if (node.kind === "LocalDeclarationStatement" && hasJumps) return notProven("may be jumped over");
  const [variable] = variables;
  const expression = node.kind === "UsingStatement" ? node.expression : undefined;
  const resource = variable ? value(localSymbol(binder, variable).type) : expression && bind(binder, expression);
  const type = resource && typeOfBound(resource);
  if (!resource || !type || unknownPartOf(type)) return false;
  const [contract, method] = node.awaitKeyword ? ["IAsyncDisposable", "DisposeAsync"] : ["IDisposable", "Dispose"];
  const call = node.awaitKeyword || isRefLike(type) ? invokeByName(binder, node, resource, method) : undefined;
  if (call?.kind === "call" && !call.isReduced) return false;
  const { compilation } = binder;
  return unless(
    isSubtype(compilation, stripNullable(type), compilation.type(`System.${contract}`)),
    "has nothing to dispose",
  );
}

/** §13.11. */
function misuseOfCatch(binder: Binder, node: CatchClauseSyntax): Objection {
  const { compilation } = binder;
  const caughtBy = ({ declaration }: CatchClauseSyntax): Type =>
    declaration ? bindType(binder, declaration.type) : compilation.type("System.Exception");
  const type = caughtBy(node);
  if (isSubtype(compilation, type, compilation.type("System.Exception")) === false) return "catches no exception";
  if (node.filter && constantOf(bind(binder, node.filter.filterExpression)) !== undefined)
    return warning("has a constant filter");
  const earlier =
    node.parent?.kind === "TryStatement" ? node.parent.catches.filter(({ start }) => start < node.start) : [];
  return (
    earlier.some((other) => !other.filter && isSubtype(compilation, type, caughtBy(other))) &&
    "is caught by an earlier clause"
  );
}
