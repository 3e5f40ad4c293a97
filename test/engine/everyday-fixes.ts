import {
  addUsing,
  code,
  excerpt,
  insertAfter,
  insertBefore,
  joinCode,
  removeWithLine,
  replace,
} from "../../src/index.ts";
import { run, visiting } from "./transforms.ts";

const wrap = (members) => `using System;
using System.Collections.Generic;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
class Handle { public static bool operator ==(Handle a, Handle b) => true; public static bool operator !=(Handle a, Handle b) => false; public string Name; }
class Box {
  int size; string name; Box next; int Auto { get; set; } Box Made => new Box();
  static int Next() => 0; static bool Test() => true; static Box Make() => null;
  static void Take(int a, int b) { } static void Pick(int a) { } static void Pick(string a) { }
  static void Quote(bool value, [CallerArgumentExpression("value")] string text = "") { }
  ${members}
}`;

/** Offers a fix for the first node of a kind whose text matches, and gives the new members or the skip's code. */
export async function outcomeOf(members, kind, pattern, fixOf, keeps) {
  const before = wrap(members);
  const from = before.lastIndexOf(members);
  const handler = (node, { offer }) => {
    const isFirst = node.tree.text === before && node.start === before.indexOf(pattern, from);
    if (!isFirst || !node.text.startsWith(pattern)) return;
    const fix = fixOf(node);
    offer({ at: node, key: "fix", keeps, ...(Array.isArray(fix) ? { edits: fix } : fix) });
  };
  const { text, skipped } = await run(visiting({ [kind]: handler }), before);
  if (skipped.length > 0) return `${skipped[0].code}: ${skipped[0].reason}`;
  return text.slice(text.indexOf('text = "") { }') + 'text = "") { }'.length, -1).trim();
}

export const FIXES = {
  braces: ({ statement }) => [insertBefore(statement, "{ "), insertAfter(statement, " }")],
  compound: (node) => ({
    edits: [replace(node, code`${node.left} += ${node.right.right}`)],
    vouches: { merged: [[node.left, node.right.left]] },
  }),
  isNull: (node) => [replace(node, code`${node.left} is null`)],
  arrow: (node) => [replace(node, code`=> ${node.statements[0].expression};`)],
  parentheses: (node) => [insertBefore(node, "("), insertAfter(node, ")")],
  propagate: (node) => ({
    edits: [replace(node, code`${node.condition.left}?.${node.whenTrue.name}`)],
    vouches: { merged: [[node.condition.left, node.whenTrue.expression]] },
  }),
  coalesce: (node) => ({
    edits: [replace(node, code`${node.condition.left} ?? ${node.whenFalse}`)],
    vouches: { merged: [[node.condition.left, node.whenTrue]] },
  }),
  conditional: (node) => [
    replace(node, code`return ${node.condition} ? ${node.statement.expression} : ${node.else.statement.expression};`),
  ],
  default: (node) => [replace(node, "default")],
  swap: (node) => [
    replace(node, code`${node.expression}(${joinCode(node.argumentList.arguments.toReversed(), ", ")})`),
  ],
  negate: (node) => [replace(node, code`!${node.left}`)],
  twice: (node) => [replace(node, code`${node.left} + ${node.left}`)],
  first: (node) => [replace(node, code`${node.left}`)],
  eager: (node) => [replace(node.operatorToken, "&")],
  unwrap: (node) => [replace(node, code`${excerpt(node.statements[0], node.statements.at(-1))}`)],
  collection: (node) => [replace(node, code`[${joinCode(node.initializer.expressions, ", ")}]`)],
  initializer: (node) => {
    const [declaration, assignment] = node.statements;
    const { left, right } = assignment.expression;
    return [insertAfter(declaration.declaration, code` { ${left.name} = ${right} }`), removeWithLine(assignment)];
  },
  methodGroup: (node) => [replace(node, code`${node.body.expression}`)],
  readonly: (node) => [insertBefore(node, "readonly ")],
  invoke: (node) => ({
    edits: [replace(node, code`${node.condition.left}?.Invoke();`)],
    vouches: { merged: [[node.condition.left, node.statement.expression.expression]] },
  }),
  throw: (node) => {
    const value = node.parent.statements[1].expression.right;
    return {
      edits: [removeWithLine(node), replace(value, code`${value} ?? throw ${node.statement.expression}`)],
      vouches: { merged: [[node.condition.left, value]] },
    };
  },
  import: (node) => addUsing(node.tree, "System.Text"),
};
