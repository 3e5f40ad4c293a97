import {
  type ExpressionSyntax,
  isStatement,
  replace,
  type TextEdit,
  type TypeSyntax,
  type VariableDeclarationSyntax,
} from "../../src/api.ts";

/** Whether `var` could ever stand in a declaration: not for a field, a constant or a `fixed` pointer. */
export function declaresLocals({ parent }: VariableDeclarationSyntax): boolean {
  if (!parent || !isStatement(parent) || parent.kind === "FixedStatement") return false;
  return parent.kind !== "LocalDeclarationStatement" || parent.modifiers.every(({ text }) => text !== "const");
}

/** The type itself, without `ref`, `readonly` and `scoped`. */
export function bareType(type: TypeSyntax): TypeSyntax {
  return type.kind === "RefType" || type.kind === "ScopedType" ? bareType(type.type) : type;
}

export function isVar(type: TypeSyntax): boolean {
  return bareType(type).text === "var";
}

/** Whether an initializer has no type but the one that it gets from the declaration. */
export function borrowsType(node: ExpressionSyntax): boolean {
  switch (node.kind) {
    case "ParenthesizedExpression":
    case "CheckedExpression":
    case "UncheckedExpression":
      return borrowsType(node.expression);
    case "SuppressNullableWarningExpression":
      return borrowsType(node.operand);
    default:
      return /^(NullLiteral|DefaultLiteral|ImplicitObjectCreation|Collection|ArrayInitializer|\w+Lambda|AnonymousMethod)Expression$/.test(
        node.kind,
      );
  }
}

/** Puts `var` for a type, with the spaces that it needs where the type had none around it, as in `int*p`. */
export function writeVar(type: TypeSyntax): TextEdit {
  const { text } = type.tree;
  const spaceAt = (offset: number): string => (/[\p{L}\p{N}_@\\]/u.test(text.charAt(offset)) ? " " : "");
  return replace(type, `${spaceAt(type.start - 1)}var${spaceAt(type.end)}`);
}
