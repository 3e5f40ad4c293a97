import {
  hasSlot,
  type ImplicitObjectCreationExpressionSyntax,
  isAssignmentExpression,
  isBinaryExpression,
  isKind,
  isPattern,
  isStatement,
  type Node,
  type TypeSyntax,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { initializerNaming } from "../../binding/expressions/initializers.ts";
import { isImplicitType } from "../../binding/lookup/type-syntax.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import { changes, type Diagnostic, diagnostic } from "../verdict.ts";

// The binder takes code to be valid. These are the rules by which new code that binds the same is still an error.

export function checkImplicitCreation(
  binder: Binder,
  node: ImplicitObjectCreationExpressionSyntax,
): Diagnostic | undefined {
  const { languageVersion } = binder.compilation;
  if (languageVersion < 9)
    return diagnostic("language-version", `\`new()\` needs C# 9, and this is C# ${languageVersion}`);
  let whole: Node = node;
  while (whole.parent?.kind === "ParenthesizedExpression" || whole.parent?.kind === "SuppressNullableWarningExpression")
    whole = whole.parent;
  const { parent } = whole;
  const isOperand = parent && (isBinaryExpression(parent) || isAssignmentExpression(parent) || isPattern(parent));
  if (isOperand && !isKind(parent, "CoalesceExpression", "SimpleAssignmentExpression", "CoalesceAssignmentExpression"))
    return changes("`new()` cannot be an operand");
  const variables = node
    .descendants()
    .flatMap((inner) =>
      inner.kind === "DeclarationExpression" && isImplicitType(binder, inner.type) ? inner.designation.tokens() : [],
    );
  return checkNotUsedEarly(
    variables.map(({ value }) => value),
    node,
    outermostExpression(node),
  );
}

function outermostExpression(node: Node): Node {
  let whole = node;
  while (
    whole.parent &&
    !isStatement(whole.parent) &&
    !isKind(whole.parent, "EqualsValueClause", "ArrowExpressionClause")
  )
    whole = whole.parent;
  return whole;
}

/** A variable whose type is inferred has none until `pending` is bound (CS8196, CS0841). */
function checkNotUsedEarly(
  names: readonly string[],
  declaration: Node | undefined,
  pending: Node | undefined,
): Diagnostic | undefined {
  const isOutside = ({ start }: Node): boolean => !declaration || start >= declaration.end;
  const use =
    names.length > 0 &&
    pending
      ?.descendants()
      .find(
        (node) =>
          node.kind === "IdentifierName" &&
          names.includes(node.identifier.value) &&
          isOutside(node) &&
          !isMemberName(node),
      );
  return use ? changes(`${use.text} would be used before its type is known`) : undefined;
}

function isMemberName(node: Node): boolean {
  const { parent } = node;
  return (parent !== undefined && hasSlot(parent, "name") && parent.name === node) || !!initializerNaming(node);
}

export function checkVar(binder: Binder, type: TypeSyntax): Diagnostic | undefined {
  if (binder.compilation.languageVersion < 3) return changes("`var` needs C# 3");
  const { parent } = type;
  if (parent?.kind === "RefType" || parent?.kind === "ScopedType") return checkVar(binder, parent);
  if (parent?.kind === "DeclarationExpression") {
    const list = parent.parent?.parent;
    return checkNotUsedEarly(
      [parent.designation.text],
      parent,
      list?.kind === "ArgumentList" && list.parent?.kind === "ImplicitObjectCreationExpression"
        ? outermostExpression(list)
        : list,
    );
  }
  if (parent?.kind !== "VariableDeclaration") return undefined;
  const statement = parent.parent;
  const [variable, ...others] = parent.variables;
  const isLocal =
    statement &&
    isStatement(statement) &&
    statement.kind !== "FixedStatement" &&
    !(hasSlot(statement, "modifiers") && hasModifier(statement, "const"));
  if (!isLocal || others.length > 0 || !variable?.initializer)
    return changes("`var` cannot be used in this declaration");
  return checkNotUsedEarly([variable.identifier.value], undefined, variable.initializer);
}
