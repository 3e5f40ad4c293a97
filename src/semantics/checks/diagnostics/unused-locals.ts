import { topLevelStatementsOf } from "../../../syntax/control-flow/jump-targets.ts";
import {
  type ExpressionSyntax,
  isBaseObjectCreationExpression,
  isKind,
  type Node,
  walkDownParentheses,
  walkUpParentheses,
} from "../../../syntax/index.ts";
import { contains } from "../../../text/edits.ts";
import type { Binder } from "../../binding/binder.ts";
import { maybeConstantOf, typeOfBound } from "../../binding/bound.ts";
import { targetTypeOf } from "../../binding/conversions/target-types.ts";
import { constructedType } from "../../binding/expressions/calls.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { initializerNaming } from "../../binding/expressions/initializers.ts";
import { declaresField, type LocalNode, scopeOf } from "../../binding/lookup/local-scopes.ts";
import { isLastNameOf } from "../../binding/node-meaning.ts";
import { symbolOfNode } from "../../binding/node-symbols.ts";
import { isReferenceType, isValueType } from "../../symbols/hierarchy.ts";
import { keywordOf } from "../../symbols/well-known.ts";
import type { Site } from "../equivalence/speculation.ts";
import { diagnostic } from "../verdict.ts";
import type { Finding } from "./diagnose.ts";

/** The nodes of a member's code. For a file, those of its top-level statements. */
export function nodesOfCode(member: Node): Node[] {
  if (member.kind !== "CompilationUnit") return member.descendants();
  return topLevelStatementsOf(member).flatMap((statement) => [statement, ...statement.descendants()]);
}

/** The locals, local functions and labels of a member that the compiler calls unused (CS0164, CS0168, CS0219, CS8321). */
export function unusedLocalsIn({ binder, node: member }: Site): Finding[] {
  const nodes = nodesOfCode(member);
  const isUnused = (node: Node): boolean => {
    switch (node.kind) {
      case "LabeledStatement":
        return !nodes.some((jump) => jump.kind === "GotoStatement" && jump.expression?.text === node.identifier.text);
      case "LocalFunctionStatement":
        return usesOfLocal(binder, node).length === 0;
      case "CatchDeclaration":
        return !!node.identifier && usesOfLocal(binder, node).length === 0;
      case "VariableDeclarator": {
        const statement = node.parent?.parent;
        if (
          declaresField(node) ||
          !(
            statement?.kind === "ForStatement" ||
            (statement?.kind === "LocalDeclarationStatement" && !statement.usingKeyword)
          )
        )
          return false;
        const values = usesOfLocal(binder, node).map(valueAssignedTo);
        if (values.includes(undefined)) return false;
        return [node.initializer?.value, ...values].every((value) => !value || isIdleValue(binder, value));
      }
      default:
        return false;
    }
  };
  return nodes.filter(isUnused).map((node) => {
    const reason = `\`${node.childTokens().find(({ isIdentifier }) => isIdentifier)?.text}\` would never be used`;
    return { node, rule: reason, diagnostic: diagnostic("new-warning", reason) };
  });
}

export function usesOfLocal(binder: Binder, local: LocalNode): Node[] {
  const [scope, name] = [scopeOf(local), local.identifier?.value ?? ""];
  const names = local.tree.identifiers(name).map(({ parent }) => parent);
  const inScope = names.filter(
    (node) => isKind(node, "IdentifierName", "GenericName") && scope && contains(scope, node),
  );
  return inScope.filter((node) => {
    if (
      node.parent &&
      (isLastNameOf(node.parent, node) || isKind(node.parent, "NameColon", "NameEquals") || initializerNaming(node))
    )
      return false;
    const symbol = symbolOfNode(binder, node);
    return !symbol || symbol.kind === "unknown" || symbol.declarations[0]?.node.start === local.start;
  });
}

/** The value, where a use only assigns to its variable. */
export function valueAssignedTo(use: Node): ExpressionSyntax | undefined {
  const whole = walkUpParentheses(use);
  const { parent } = whole;
  return parent?.kind === "SimpleAssignmentExpression" && parent.left === whole ? parent.right : undefined;
}

/** Whether assigning a value does not count as a use. Any other may be stored to keep an object alive, or for a debugger. */
export function isIdleValue(binder: Binder, written: ExpressionSyntax): boolean {
  const node = walkDownParentheses(written);
  if (node.kind === "SuppressNullableWarningExpression") return isIdleValue(binder, node.operand);
  if (isKind(node, "DefaultLiteralExpression", "DefaultExpression", "NullLiteralExpression")) return true;
  const bound = bind(binder, node);
  const type = targetTypeOf(binder, written) ?? typeOfBound(bound);
  if (type && isReferenceType(type) && keywordOf(type) !== "string") return maybeConstantOf(bound) === null;
  if (node.kind === "CastExpression") return isIdleValue(binder, node.expression);
  if (node.kind === "TupleExpression") return node.arguments.every(({ expression }) => isIdleValue(binder, expression));
  if (isBaseObjectCreationExpression(node))
    return !!isValueType(constructedType(binder, node)) && !node.initializer && !node.argumentList?.arguments.length;
  return bound.kind !== "unknown" && maybeConstantOf(bound) !== undefined;
}
