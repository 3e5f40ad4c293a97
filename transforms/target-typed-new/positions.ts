import {
  type ExpressionSyntax,
  hasSlot,
  type InitializerExpressionSyntax,
  isAnonymousFunctionExpression,
  isStatement,
  type Node,
} from "../../src/api.ts";

/** Where the type is written close by. */
export const NEAR = ["local", "field", "property", "expression-body", "element"] as const;
export const FAR = ["return", "assignment", "argument", "lambda", "default-value", "branch", "tuple"] as const;

export type Position = (typeof NEAR)[number] | (typeof FAR)[number];

/** The kind of place that gives an expression a target type, by syntax alone. Undefined where there is none. */
export function positionOf(node: Node): Position | undefined {
  const { parent } = node;
  switch (parent?.kind) {
    case undefined:
      return undefined;
    case "ParenthesizedExpression":
    case "SuppressNullableWarningExpression":
      return positionOf(parent);
    case "EqualsValueClause":
      return parent.parent && initializerPosition(parent.parent);
    case "ArrowExpressionClause":
      return "expression-body";
    case "ReturnStatement":
    case "YieldReturnStatement":
      return "return";
    case "Argument":
      return parent.parent?.kind === "TupleExpression" ? positionOf(parent.parent) && "tuple" : "argument";
    case "ExpressionElement":
      return elementPosition(parent.parent);
    case "ArrayInitializerExpression":
    case "CollectionInitializerExpression":
    case "ComplexElementInitializerExpression":
      return positionIn(parent);
    case "ConditionalExpression":
    case "CoalesceExpression":
      return parent.firstToken === node.firstToken ? undefined : positionOf(parent) && "branch";
    case "SwitchExpressionArm":
      return parent.parent && positionOf(parent.parent) && "branch";
    case "SimpleAssignmentExpression":
    case "CoalesceAssignmentExpression":
      if (parent.left.kind !== "ImplicitElementAccess") return "assignment";
      return parent.parent?.kind === "ObjectInitializerExpression" ? positionIn(parent.parent) : undefined;
    default:
      return isAnonymousFunctionExpression(parent) ? positionOf(parent) && "lambda" : undefined;
  }
}

function initializerPosition(variable: Node): Position | undefined {
  if (variable.kind === "PropertyDeclaration") return "property";
  if (variable.kind === "Parameter") return "default-value";
  const declaration = variable.parent;
  if (declaration?.kind !== "VariableDeclaration" || declaration.type.text === "var") return undefined;
  return declaration.parent && isStatement(declaration.parent) ? "local" : "field";
}

function positionIn(initializer: InitializerExpressionSyntax): Position | undefined {
  const owner = initializer.parent;
  if (owner?.kind === "ImplicitArrayCreationExpression") return undefined;
  if (owner && hasSlot(owner, "type")) return "element";
  return elementPosition(owner?.kind === "ImplicitObjectCreationExpression" ? owner : initializer);
}

/** For `[new T()]`: "element" if the collection's type is written close by, or else the collection's position. */
function elementPosition(collection: Node | undefined): Position | undefined {
  const position = collection && positionOf(collection);
  return NEAR.some((near) => near === position) ? "element" : position;
}

/** The whole `?:`, `??` or `switch` that an expression is a branch of, or else the expression. */
export function withBranchesAround(node: ExpressionSyntax): ExpressionSyntax {
  const whole = node.parent?.kind === "SwitchExpressionArm" ? node.parent.parent : node.parent;
  switch (whole?.kind) {
    case "ParenthesizedExpression":
    case "ConditionalExpression":
    case "CoalesceExpression":
    case "SwitchExpression":
      return withBranchesAround(whole);
    default:
      return node;
  }
}

/** Whether IDE0090 looks at this place. */
export function isIdePosition({ parent }: Node): boolean {
  const owner = parent?.parent;
  switch (parent?.kind) {
    case "EqualsValueClause":
      return owner?.kind === "VariableDeclarator";
    case "ArrowExpressionClause":
      return true;
    case "ArrayInitializerExpression":
      return owner?.kind === "ArrayCreationExpression" || owner?.parent?.kind === "VariableDeclarator";
    case "CollectionInitializerExpression": {
      const type = owner?.kind === "ObjectCreationExpression" ? owner.type : undefined;
      const name = type?.kind === "QualifiedName" ? type.right : type;
      return name?.kind === "GenericName" && name.typeArgumentList.arguments.length === 1;
    }
    default:
      return false;
  }
}
