// What object and collection initializers have in common: the statements after a creation move into it.
import {
  areEquivalent,
  type BaseObjectCreationExpressionSyntax,
  type CodeSymbol,
  code,
  type ExpressionSyntax,
  effectsOf,
  excerpt,
  isKind,
  isRepeatable,
  type Node,
  quote,
  remove,
  replace,
  type SemanticModel,
  type StatementSyntax,
  type Template,
  type TemplatePart,
  type TextEdit,
  type Unknown,
} from "../../src/api.ts";
import { commentsAbove, commentsBeside, hasDirective, statementsAfter, withCommentsBeside } from "./statement-lists.ts";

/** The statement that stores a new object, and the declarator or the expression that it is stored in. */
export interface Store {
  readonly statement: StatementSyntax;
  readonly target: Node;
  readonly name: string;
}

/** A statement that can become an element of an initializer. */
export interface Match {
  readonly statement: StatementSyntax;
  readonly receiver: ExpressionSyntax;
  /** The member or indexer that is assigned, or the method that is called. */
  readonly member: ExpressionSyntax;
  readonly operands: readonly ExpressionSyntax[];
  readonly element: TemplatePart;
}

export function storeOf(value: ExpressionSyntax): Store | undefined {
  const { parent } = value;
  const outer = parent?.parent;
  if (parent?.kind === "SimpleAssignmentExpression" && outer?.kind === "ExpressionStatement") {
    const isName = isKind(parent.left, "IdentifierName", "SimpleMemberAccessExpression");
    return isName ? { statement: outer, target: parent.left, name: parent.left.lastToken.value } : undefined;
  }
  const statement = outer?.parent?.parent;
  if (outer?.kind !== "VariableDeclarator" || statement?.kind !== "LocalDeclarationStatement") return undefined;
  const isPlain = !statement.usingKeyword && statement.declaration.variables.length === 1;
  return isPlain ? { statement, target: outer, name: outer.identifier.value } : undefined;
}

/** The statements right after the store that `match` accepts, as long as they work on the object and do not read it. */
export function matchesAfter(
  store: Store,
  match: (expression: ExpressionSyntax) => Omit<Match, "statement"> | undefined,
): Match[] {
  const { target, name } = store;
  const isTarget = (node: Node): boolean =>
    target.kind === "VariableDeclarator"
      ? node.kind === "IdentifierName" && node.identifier.value === name
      : areEquivalent(node, target);
  const readsTarget = (operand: Node): boolean =>
    operand
      .tokens()
      .some(
        (token) =>
          token.value === name &&
          (token.previous?.text !== "." ||
            token.previous.previous?.text === "this" ||
            isTarget(token.parent.parent ?? operand)),
      );
  const matches: Match[] = [];
  for (const statement of statementsAfter(store.statement)) {
    const found = statement.kind === "ExpressionStatement" ? match(statement.expression) : undefined;
    if (!found || !isTarget(found.receiver) || found.operands.some(readsTarget)) break;
    if (hasDirective(store.statement, statement)) break;
    matches.push({ ...found, statement });
  }
  return matches;
}

/**
 * With an initializer the object is stored last. This says why that could be noticed, if it could. `isQuiet` tells whether
 * a match's member runs no code that could look.
 */
export function whyStoreShows(
  model: SemanticModel,
  { target, statement }: Store,
  matches: readonly Match[],
  isQuiet: (match: Match) => boolean,
): string | undefined {
  const isDeclared = target.kind === "VariableDeclarator";
  const symbol = isDeclared ? model.declaredSymbolOf(target) : model.symbolOf(target);
  const isOwn =
    symbol?.kind === "local" ||
    (symbol?.kind === "parameter" && symbol.refKind === "none" && symbol.owner?.kind !== "type");
  if (isOwn && !isByReference(symbol)) {
    const uses = model.usesOf(symbol);
    if (isDeclared && !uses.some(({ node, isCaptured }) => isCaptured && node.ancestors().some(isLocalFunction)))
      return undefined;
    const isShared = uses.some(({ isCaptured, usage }) => isCaptured || usage === "reference");
    if (!isShared && !statement.ancestors().some(({ kind }) => kind === "TryStatement")) return undefined;
  }
  const [first] = matches;
  if (first && !isRepeatable(model, first.receiver))
    return `${quote(first.receiver)} may not give back the object that was stored`;
  const loud = matches.find(
    (one) =>
      !isQuiet(one) ||
      one.operands.some((part) => effectsOf(model, part) === "effects" || mayRead(model, part, one.receiver)),
  );
  return (
    loud && `${quote(loud.statement)} may throw or look at ${quote(loud.receiver)}, which an initializer assigns last`
  );
}

/** Whether an operand without effects may read the variable by another name: qualified, by reference, or as part of a struct. */
function mayRead(model: SemanticModel, operand: ExpressionSyntax, variable: ExpressionSyntax): boolean {
  const target = model.symbolOf(variable);
  const holder = target?.kind === "field" || target?.kind === "property" ? target.containingType : undefined;
  return [operand, ...operand.descendants()].some((node) => {
    if (!isKind(node, "IdentifierName", "ThisExpression", "FieldExpression")) return false;
    const [symbol, type] = [model.symbolOf(node), model.typeOf(node)];
    if (symbol?.kind === "type" || effectsOf(model, node) === "inert") return false;
    if (symbol === target || node.kind === "FieldExpression" || isByReference(symbol)) return true;
    if (isByReference(target)) return symbol?.kind !== "local" && symbol?.kind !== "parameter";
    return holder?.typeKind === "struct" && type?.kind === "named" && type.definition === holder;
  });
}

function isByReference(symbol: CodeSymbol | Unknown | undefined): boolean {
  if (symbol?.kind === "parameter") return symbol.refKind !== "none";
  return symbol?.kind === "local" && symbol.declarations[0]?.node.parent?.children()[0]?.kind === "RefType";
}

function isLocalFunction({ kind }: Node): boolean {
  return kind === "LocalFunctionStatement";
}

/** One element to a line, each with the comments and the blank line that its statement had. */
export function elementLines(
  kept: readonly TemplatePart[],
  matches: readonly Match[],
  unit: string,
  lastComma: "" | ",",
): Template {
  const lines = matches.map(({ statement, element }, index) => {
    const gap = matches[index + 1]?.statement.firstToken.leadingTrivia.find(({ kind }) => kind !== "WhitespaceTrivia");
    const lineEnd = gap?.kind === "EndOfLineTrivia" ? "\n\n" : "\n";
    const comma = index < matches.length - 1 ? "," : lastComma;
    return code`${commentsAbove(statement, unit)}${unit}${element}${comma}${commentsBeside(statement)}${lineEnd}`;
  });
  return code`${kept.map((element) => code`${unit}${element},\n`)}${lines}`;
}

/** Removes the matched statements with their comments, which `elementLines` writes again. */
export function removeMatches({ statement }: Store, matches: readonly Match[]): TextEdit[] {
  const last = matches.at(-1);
  return last
    ? [remove({ start: withCommentsBeside(statement).end, end: withCommentsBeside(last.statement).end })]
    : [];
}

export function moveIntoInitializer(
  creation: BaseObjectCreationExpressionSyntax,
  store: Store,
  matches: readonly Match[],
  unit: string,
): TextEdit[] {
  const { argumentList, initializer } = creation;
  const type = creation.kind === "ObjectCreationExpression" ? creation.type : undefined;
  const head = code`new${type && code` ${type}`}${type && !argumentList?.arguments.length ? undefined : argumentList}`;
  // As excerpts, since an assignment that is a node would get parentheses.
  const kept = initializer?.expressions.map((element) => excerpt(element, element)) ?? [];
  const lines = elementLines(kept, matches, unit, "");
  return [replace(creation, code`${head}\n{\n${lines}}`), ...removeMatches(store, matches)];
}
