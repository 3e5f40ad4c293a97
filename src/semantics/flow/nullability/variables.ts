import { type IdentifierNameSyntax, type Node, type TypeSyntax, walkUpParentheses } from "../../../syntax/index.ts";
import { type Binder, memoizedForFile } from "../../binding/binder.ts";
import { localSymbol } from "../../binding/expressions/locals.ts";
import { symbolOfNode } from "../../binding/node-symbols.ts";
import type { DeclarationNode } from "./nullable-walker.ts";

/** The variable that a type declares; of several, the one with this name, or else the first. */
export function declarationOf(type: TypeSyntax, name?: string): DeclarationNode | undefined {
  const { parent } = type;
  switch (parent?.kind) {
    case "RefType":
    case "ScopedType":
      return declarationOf(parent, name);
    case "VariableDeclaration":
      return parent.variables.find(({ identifier }) => identifier.value === name) ?? parent.variables[0];
    case "ForEachStatement":
      return parent;
    case "DeclarationExpression":
      return parent.designation.kind === "ParenthesizedVariableDesignation" ? undefined : parent.designation;
    default:
      return undefined;
  }
}

/** The names in a root that are passed on as a reference or an `out` argument. A root without `ref`, `out` or `&` has none. */
const passedOnIn: (binder: Binder, root: Node) => readonly IdentifierNameSyntax[] = memoizedForFile((_, root) =>
  /\bref\b|\bout\b|(?<!&)&(?!&)/.test(root.text)
    ? root
        .descendants()
        .filter((node) => node.kind === "IdentifierName")
        .filter(isPassedOn)
    : [],
);

/**
 * The uses of a variable as a reference or as an `out` argument. Their warnings depend on whether it is declared with
 * `?`, whereas other uses depend only on its null state.
 */
export function sensitiveUsesOf(binder: Binder, root: Node, declaration: DeclarationNode): IdentifierNameSyntax[] {
  if (declaration.kind === "DiscardDesignation") return [];
  return passedOnIn(binder, root).filter(
    (use) =>
      use.identifier.value === declaration.identifier.value &&
      symbolOfNode(binder, use) === localSymbol(binder, declaration),
  );
}

function isPassedOn(node: Node): boolean {
  return isAliased(node) || (node.parent?.kind === "Argument" && node.parent.refKindKeyword?.text === "out");
}

/** Whether a reference or a pointer is made to refer to the variable, or the variable to something else. */
export function isAliased(use: Node): boolean {
  const { parent } = walkUpParentheses(use);
  if (parent?.kind === "SimpleAssignmentExpression") return parent.right.kind === "RefExpression";
  return parent?.kind === "RefExpression" || parent?.kind === "AddressOfExpression";
}
