// Groups of kinds that are no class of the grammar, and so have no generated guard.

import type { Node } from "./generated/nodes.ts";
import { isKind } from "./is-kind.ts";

/** `++x`, `--x`, `x++` or `x--`. */
export function isIncrementOrDecrement(node: Node | undefined): boolean {
  return isKind(
    node,
    "PreIncrementExpression",
    "PreDecrementExpression",
    "PostIncrementExpression",
    "PostDecrementExpression",
  );
}

/** A member or accessor that is written without a return type and returns nothing, such as a constructor or a setter. */
export function isImplicitlyVoid(node: Node | undefined): boolean {
  return isKind(
    node,
    "ConstructorDeclaration",
    "DestructorDeclaration",
    "SetAccessorDeclaration",
    "InitAccessorDeclaration",
    "AddAccessorDeclaration",
    "RemoveAccessorDeclaration",
  );
}

/** Whether a child statement of the node may be a declaration, which the body of an `if` or a loop may not (§13.1). */
export function allowsDeclarationStatements(node: Node | undefined): boolean {
  return isKind(node, "Block", "SwitchSection", "LabeledStatement", "GlobalStatement");
}
