// The edits that take one unread write away.
import {
  code,
  type ExpressionSyntax,
  effectsOf,
  insertAfter,
  isKind,
  type LocalDeclarationStatementSyntax,
  type Node,
  parseFragment,
  remove,
  removeWithLine,
  replace,
  type SingleVariableDesignationSyntax,
  type TextEdit,
  type VariableDeclaratorSyntax,
  type VisitContext,
} from "../../src/api.ts";
import { siblingsOf, statementsAfter } from "../statements/statement-lists.ts";

/** Lists of edits, of which the first that holds is taken. */
export type Alternatives = readonly (readonly TextEdit[])[];

/** The conversions that run no code and cannot throw. */
const QUIET = /^(identity|numeric|constant|nullable|null-literal|reference|boxing)$/;

export function prefersDiscard({ followsSettings, styleOption, model }: VisitContext): boolean {
  const isPreferred =
    !followsSettings || styleOption("csharp_style_unused_value_assignment_preference") === "discard_variable";
  return isPreferred && model.configuration.languageVersion >= 7;
}

/** Where something is called `_`, that name is no discard. */
function hasDiscard(at: Node, context: VisitContext): boolean {
  return prefersDiscard(context) && !context.model.lookUpFragment(parseFragment("_", "expression").root, at, "value");
}

function canDiscard(value: ExpressionSyntax, context: VisitContext): boolean {
  const { model } = context;
  const target = model.targetTypeOf(value);
  const hasOwnType = !isKind(
    value,
    "ImplicitObjectCreationExpression",
    "CollectionExpression",
    "ArrayInitializerExpression",
  );
  return hasOwnType && (!target || QUIET.test(model.classifyConversion(value, target))) && hasDiscard(value, context);
}

function canGo(value: ExpressionSyntax, { model }: VisitContext): boolean {
  return effectsOf(model, value) !== "effects";
}

/** `x = value;`, `out x` or `(x, y) = value`. */
export function dropAssignment(name: Node, context: VisitContext): Alternatives {
  const { parent } = name;
  if (parent?.kind === "Argument") return hasDiscard(name, context) ? [[replace(name, "_")]] : [];
  const statement = parent?.parent;
  if (parent?.kind !== "SimpleAssignmentExpression" || statement?.kind !== "ExpressionStatement") return [];
  if (canGo(parent.right, context))
    return [[siblingsOf(statement).length > 0 ? removeWithLine(statement) : replace(statement, "{ }")]];
  return canDiscard(parent.right, context) ? [[replace(name, "_")]] : [];
}

/** The variable of `out var x`, a deconstruction or a pattern. */
export function dropDesignation(designation: SingleVariableDesignationSyntax, context: VisitContext): Alternatives {
  const { parent, firstToken } = designation;
  if (!prefersDiscard(context)) return [];
  const plain = [replace(designation, "_")];
  if (parent?.kind === "DeclarationExpression" && hasDiscard(parent, context)) return [[replace(parent, "_")], plain];
  const isOptional =
    parent?.kind === "DeclarationPattern"
      ? context.model.configuration.languageVersion >= 9
      : isKind(parent, "RecursivePattern", "ListPattern");
  return isOptional && firstToken.previous
    ? [[remove({ start: firstToken.previous.end, end: designation.end })], plain]
    : [plain];
}

/** Removes a declaration that nothing mentions any more, and keeps the effects of its value. */
export function dropDeclaration(
  statement: LocalDeclarationStatementSyntax,
  { initializer, identifier }: VariableDeclaratorSyntax,
  context: VisitContext,
): Alternatives {
  if (statement.declaration.variables.length > 1) return [];
  if (!initializer || canGo(initializer.value, context)) return [[removeWithLine(statement)]];
  return canDiscard(initializer.value, context)
    ? [[replace({ start: statement.start, end: identifier.end }, "_")]]
    : [];
}

/** Takes the value from a declaration. If the next statement assigns the variable, the declaration moves there. */
export function dropInitializer(
  statement: LocalDeclarationStatementSyntax,
  declarator: VariableDeclaratorSyntax,
  unread: readonly Node[],
  context: VisitContext,
): Alternatives {
  const { model } = context;
  const { type, variables } = statement.declaration;
  const { initializer, identifier } = declarator;
  const declared = model.isImplicitType(type) ? model.annotatedTypeOf(type) : undefined;
  const spelling = declared ? model.spellingsOf(declared, type)[0] : type.text;
  if (!initializer || !spelling) return [];
  const [next] = statementsAfter(statement);
  const assigned =
    next?.kind === "ExpressionStatement" && next.expression.kind === "SimpleAssignmentExpression"
      ? next.expression.left
      : undefined;
  const dropped = dropDeclaration(statement, declarator, context);
  if (assigned?.text === identifier.text && !unread.includes(assigned) && dropped.length > 0)
    return dropped.map((edits) => [...edits, replace(assigned, `${spelling} ${identifier.text}`)]);
  if (canGo(initializer.value, context))
    return [[...(declared ? [replace(type, spelling)] : []), remove({ start: identifier.end, end: declarator.end })]];
  if (variables.length > 1) return [];
  return dropped.map((edits) => [...edits, insertAfter(statement, code`\n${spelling} ${identifier.text};`)]);
}
