import { isLoop, takesBreak } from "../../../syntax/control-flow/jump-targets.ts";
import { canReachEnd, canReachEndOf } from "../../../syntax/control-flow/reachability.ts";
import {
  allowsDeclarationStatements,
  type BlockSyntax,
  hasSlot,
  isAnonymousFunctionExpression,
  isCommonForEachStatement,
  isImplicitlyVoid,
  isKind,
  type Node,
  type StatementSyntax,
  type SwitchSectionSyntax,
  type SwitchStatementSyntax,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { constantOf, requireType, value } from "../../binding/bound.ts";
import { iterationTypeOf } from "../../binding/conversions/collections.ts";
import { converts } from "../../binding/conversions/conversions.ts";
import { functionAround, resultTypeAround } from "../../binding/conversions/target-types.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { bindType } from "../../binding/lookup/type-syntax.ts";
import { quote } from "../../display/quote.ts";
import { displayType } from "../../symbols/display-type.ts";
import { isRefLike, isValueType } from "../../symbols/hierarchy.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import { unknownPartOf } from "../../symbols/types.ts";
import { isVoid } from "../../symbols/well-known.ts";
import { mayCast } from "./casts.ts";

/** Why a statement cannot stand where it does (§13). */
export function misuseOfStatement(binder: Binder, node: StatementSyntax | SwitchSectionSyntax): string | undefined {
  if (node.kind === "SwitchSection")
    return canReachEndOf(node.statements) ? `control would fall out of ${quote(node)}` : undefined;
  if (node.kind === "Block") return lacksReturn(binder, node) ? "not all paths would return a value" : undefined;
  const misuse = isMisplaced(binder, node) ? "cannot stand here" : misuseOfSubject(binder, node);
  return misuse && `${quote(node)} ${misuse}`;
}

function isMisplaced(binder: Binder, node: StatementSyntax): boolean {
  switch (node.kind) {
    case "LocalDeclarationStatement":
    case "LocalFunctionStatement":
    case "LabeledStatement":
      return !allowsDeclarationStatements(node.parent);
    case "BreakStatement":
      return !isWithin(node, takesBreak);
    case "ContinueStatement":
      return !isWithin(node, isLoop);
    case "GotoStatement":
      return !node
        .ancestors()
        .some((outer) => outer.children().some((sibling) => hasLabel(sibling, node.expression?.text)));
    case "ThrowStatement":
      return !node.expression && !isWithin(node, ({ kind }) => kind === "CatchClause");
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

function hasRepeatedCase(binder: Binder, { sections }: SwitchStatementSyntax): boolean {
  const values = sections
    .flatMap(({ labels }) => labels)
    .flatMap((label) => (label.kind === "CaseSwitchLabel" ? [bind(binder, label.value)] : []));
  const known = values.filter((bound) => constantOf(bound) !== undefined);
  const described = known.map((bound) => `${displayType(requireType(bound))} ${constantOf(bound)}`);
  return new Set(described).size < described.length;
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

function isIterator(owner: Node | undefined): boolean {
  const yields = owner?.tree.nodesOfKind("YieldReturnStatement", "YieldBreakStatement") ?? [];
  return yields.some((statement) => functionAround(statement) === owner);
}

/** Whether `return` needs a value here. Undefined where the return type is not known. */
function returnsValueAt(binder: Binder, node: Node): boolean | undefined {
  const owner = functionAround(node);
  if (isImplicitlyVoid(owner)) return false;
  const type = resultTypeAround(binder, node);
  return !type || type.kind === "unknown" ? undefined : !isVoid(type);
}

function lacksReturn(binder: Binder, block: BlockSyntax): boolean {
  const { parent } = block;
  if (parent !== functionAround(block) || !canReachEnd(block)) return false;
  return returnsValueAt(binder, block) === true && !isIterator(parent);
}

function misuseOfSubject(binder: Binder, node: StatementSyntax): string | undefined {
  if (!hasSlot(node, "expression") || !node.expression) return undefined;
  const bound = bind(binder, node.expression);
  const type = requireType(bound);
  if (unknownPartOf(type)) return undefined;
  if (node.kind === "SwitchStatement") return hasRepeatedCase(binder, node) ? "has a case twice" : undefined;
  if (isCommonForEachStatement(node) && !node.awaitKeyword) {
    const element = iterationTypeOf(binder, node, type);
    if (element.kind === "unknown") return "has nothing to go through";
    const fits = node.kind !== "ForEachStatement" || mayCast(binder, value(element), bindType(binder, node.type));
    return fits ? undefined : "has elements of another type";
  }
  if (node.kind === "LockStatement") return isValueType(type) ? "needs a reference" : undefined;
  if (node.kind !== "UsingStatement" || node.awaitKeyword || isRefLike(type)) return undefined;
  const isDisposable = converts(binder, bound, binder.compilation.type("System.IDisposable"));
  return isDisposable === false ? "has nothing to dispose" : undefined;
}
