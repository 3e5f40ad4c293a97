// What the rules that move a test or a declaration must know about a variable.
import {
  contains,
  type ExpressionSyntax,
  isAnonymousFunctionExpression,
  isKind,
  isReferenceType,
  isStatement,
  type Node,
  type SemanticModel,
  type Span,
  type VariableSymbol,
  type VariableUse,
  walkDownParentheses,
} from "../../src/api.ts";

export function mayWrite({ usage }: VariableUse): boolean {
  return usage !== "read" && usage !== "name";
}

/** The local or parameter that an expression names, if it changes only where its own function assigns it by name. */
export function unsharedVariableOf(model: SemanticModel, expression: ExpressionSyntax): VariableSymbol | undefined {
  const node = walkDownParentheses(expression);
  const symbol = node.kind === "IdentifierName" ? model.symbolOf(node) : undefined;
  if (symbol?.kind !== "local" && symbol?.kind !== "parameter") return undefined;
  if (symbol.kind === "parameter" && (symbol.refKind !== "none" || symbol.owner?.kind === "type")) return undefined;
  const declaration = symbol.declarations[0]?.node;
  const owner = declaration?.kind === "VariableDeclarator" ? declaration.parent : declaration;
  if (isKind(owner, "VariableDeclaration", "ForEachStatement") && /^(scoped\s+)?ref\b/.test(owner.type.text))
    return undefined;
  // Any member may assign the parameter of a primary constructor.
  if (isKind(declaration?.parent?.parent, "ClassDeclaration", "StructDeclaration")) return undefined;
  const isShared = (use: VariableUse): boolean => use.usage === "reference" || (use.isCaptured && mayWrite(use));
  return model.usesOf(symbol).some(isShared) ? undefined : symbol;
}

/** Whether the expression is a variable that keeps its value all through a span of code. */
export function isStableIn(model: SemanticModel, expression: ExpressionSyntax, span: Span): boolean {
  const symbol = unsharedVariableOf(model, expression);
  if (!symbol) return false;
  // A member of a struct may change it.
  const mayChange = (use: VariableUse): boolean =>
    mayWrite(use) ||
    (!isReferenceType(symbol.type) && !isKind(use.node.parent, "IsExpression", "AsExpression", "CastExpression"));
  return !model.usesOf(symbol).some((use) => mayChange(use) && (use.isCaptured || contains(span, use.node)));
}

export function isFunction(node: Node): boolean {
  return isAnonymousFunctionExpression(node) || isKind(node, "LocalFunctionStatement", "QueryBody");
}

export function isLoop(node: Node): boolean {
  return isKind(node, "WhileStatement", "DoStatement", "ForStatement", "ForEachStatement", "ForEachVariableStatement");
}

export function isGoto(node: Node): boolean {
  return isKind(node, "GotoStatement", "GotoCaseStatement", "GotoDefaultStatement");
}

/** The nodes around `node` that are inside `outer`, innermost first. */
export function ancestorsWithin(node: Node, outer: Node): Node[] {
  const all = node.ancestors();
  return all.slice(0, Math.max(0, all.indexOf(outer)));
}

/** Whether a use is in a local function inside `scope`, into which definite assignment is not followed. */
export function isInLocalFunction({ node }: VariableUse, scope: Node): boolean {
  return ancestorsWithin(node, scope).some(({ kind }) => kind === "LocalFunctionStatement");
}

/** The code in which a variable that an expression declares is in scope (§7.7). */
export function scopeOfVariableIn(expression: Node): Node | undefined {
  return expression.ancestors().find((node) => {
    if (isLoop(node) || isKind(node, "Block", "UsingStatement", "FixedStatement", "CatchClause", "SwitchExpressionArm"))
      return true;
    if (node.kind === "SwitchStatement") return expression.start > node.openBraceToken.start;
    return isStatement(node) && !isKind(node.parent, "Block", "SwitchSection", "LabeledStatement");
  });
}
