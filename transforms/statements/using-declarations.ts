import {
  defineTransform,
  effectsOf,
  indentationAt,
  isKind,
  isLiteralExpression,
  reindentLines,
  removeWithLine,
  replace,
  type SemanticModel,
  type StatementSyntax,
  startsLine,
  type TextEdit,
  type Token,
  type UsingStatementSyntax,
} from "../../src/api.ts";
import { siblingsOf, statementsAfter } from "./statement-lists.ts";

export default defineTransform({
  name: "using-declarations",
  summary: "Turn a `using` statement that ends its block into a `using` declaration.",
  description: `The key is \`declaration\`. It needs C# 8. The statement stays where other code follows it and would run before the
disposal, where its block has a \`goto\` or a label, and where a name from its body would clash with another or hide one.`,
  example: {
    before: `class Reader
{
    int First(string text)
    {
        using (var reader = new System.IO.StringReader(text))
        {
            return reader.Read();
        }
    }
}
`,
    after: `class Reader
{
    int First(string text)
    {
        using var reader = new System.IO.StringReader(text);
        return reader.Read();
    }
}
`,
  },
  diagnostics: ["IDE0063"],
  styleOptions: ["csharp_prefer_simple_using_statement"],
  visit: {
    UsingStatement(statement, { model, offer }) {
      if (model.configuration.languageVersion < 8 || !isKind(statement.parent, "Block", "GlobalStatement")) return;
      const chain = chainOf(statement);
      if (
        !chain.every(({ declaration }) => declaration) ||
        !endsBlock(model, statement) ||
        siblingsOf(statement).some(hasJump)
      )
        return;
      if (hasClash(statement, chain)) return;
      const indentation = indentationAt(model.tree.text, statement.start);
      const edits = chain.flatMap((one) => unwrap(one, indentation));
      offer({ at: statement, key: "declaration", edits, keeps: "shape", optional: true });
    },
  },
});

/** `using (a) using (b) { }` is one site. */
function chainOf(outer: UsingStatementSyntax): UsingStatementSyntax[] {
  return outer.statement.kind === "UsingStatement" ? [outer, ...chainOf(outer.statement)] : [outer];
}

/** Whether nothing is evaluated between the statement and the end of its block. */
function endsBlock(model: SemanticModel, statement: StatementSyntax): boolean {
  const next = statementsAfter(statement).find(({ kind }) => kind !== "LocalFunctionStatement");
  if (next?.kind !== "ReturnStatement") return !next || isKind(next, "BreakStatement", "ContinueStatement");
  const { expression } = next;
  return !expression || (isLiteralExpression(expression) && effectsOf(model, expression) === "inert");
}

/** Whether a name that would come to belong to the outer block is declared elsewhere in that block (§7.3). */
function hasClash(statement: UsingStatementSyntax, chain: readonly UsingStatementSyntax[]): boolean {
  const body = chain.at(-1)?.statement;
  const spreading = namesDeclaredIn(statement).filter(({ parent }) => {
    const block = parent.ancestors().find(({ kind }) => kind === "Block");
    return parent.kind !== "ForEachStatement" && (block === body || block === statement.parent || !block);
  });
  const others = siblingsOf(statement).flatMap((sibling) => (sibling === statement ? [] : namesDeclaredIn(sibling)));
  return others.some(({ value }) => spreading.some((name) => name.value === value));
}

function namesDeclaredIn(statement: StatementSyntax): Token[] {
  return statement
    .tokens()
    .filter(
      ({ isIdentifier, parent }) =>
        isIdentifier &&
        isKind(
          parent,
          "VariableDeclarator",
          "SingleVariableDesignation",
          "ForEachStatement",
          "CatchDeclaration",
          "LocalFunctionStatement",
        ),
    );
}

function hasJump(statement: StatementSyntax): boolean {
  return [statement, ...statement.descendants()].some((node) => isKind(node, "GotoStatement", "LabeledStatement"));
}

function unwrap(
  { tree, usingKeyword, openParenToken, closeParenToken, statement: body }: UsingStatementSyntax,
  indentation: string,
): TextEdit[] {
  const removeToken = ({ start, end }: Token): TextEdit => removeWithLine({ tree, start, end });
  const header = [
    replace(openParenToken, usingKeyword.end === openParenToken.start ? " " : ""),
    replace(closeParenToken, ";"),
  ];
  if (body.kind === "EmptyStatement") return [...header, removeWithLine(body)];
  const isBlock = body.kind === "Block";
  if (isBlock && /^\{\s*\}$/.test(body.text)) return [...header, removeWithLine(body)];
  const braces = isBlock ? [removeToken(body.openBraceToken), removeToken(body.closeBraceToken)] : [];
  const first = isBlock ? body.statements[0] : body;
  if (!first || !startsLine(tree.text, first.start)) return [...header, ...braces];
  const [opening, closing] = braces;
  const end = body.kind === "UsingStatement" ? body.closeParenToken.end : (closing?.start ?? body.end);
  const lines = { start: opening?.end ?? closeParenToken.end, end };
  return [...header, ...braces, ...reindentLines(tree, lines, indentationAt(tree.text, first.start), indentation)];
}
