import {
  type CodeSymbol,
  defineTransform,
  displaySymbol,
  type ExpressionSyntax,
  findReferences,
  type MemberSymbol,
  type NamingFilter,
  nameArguments,
  pickSymbol,
  type RefactorContext,
  SYMBOL_OPTIONS,
  symbolKey,
  UserError,
} from "../src/api.ts";

const LITERALS = ["true", "false", "null"];

export default defineTransform({
  name: "name-arguments",
  summary: "Add parameter names to literal `true`, `false` and `null` arguments, or to the calls of one symbol.",
  description: `With \`--symbol\` or \`--at\`, every argument of that member's calls gets a name, and so do those of its overrides and
implementations. Without them, each literal \`true\`, \`false\` and \`null\` does.

Arguments stay where they are, and those that a \`params\` parameter gathers take no names. Before C# 7.2 the arguments after
a named one get names too. A call is skipped if it cannot be resolved, if another overload would win, or if it is in an
expression tree before C# 14.`,
  example: {
    before: `static class Files
{
    static void Copy(string from, string to, bool overwrite) { }
    static void Backup(string path) => Copy(path, path + ".bak", true);
}
`,
    after: `static class Files
{
    static void Copy(string from, string to, bool overwrite) { }
    static void Backup(string path) => Copy(path, path + ".bak", overwrite: true);
}
`,
  },
  options: SYMBOL_OPTIONS,
  refactor(context) {
    const { codebase, options } = context;
    if (options.symbol === undefined && options.at === undefined) {
      nameIn(context, codebase.filesMentioning(LITERALS), "literal", { argument: isLiteral });
      return;
    }
    const members = calleesOf(pickSymbol(codebase, options).symbol).flatMap((member) => [
      member,
      ...codebase.familyOf(member).members,
    ]);
    const keys = new Set(members.map(symbolKey));
    const { certain, possible } = findReferences(codebase, members);
    for (const at of possible.filter(({ path }) => codebase.isTarget(path))) {
      const reason = `This may be one of the calls, but cannot be resolved: ${at.candidateReason?.reason}. \`dotnet restore\` may help.`;
      context.skip({ at, key: "symbol", code: "unresolved-use", reason });
    }
    nameIn(
      context,
      certain.map(({ path }) => path),
      "symbol",
      { callee: (member) => keys.has(symbolKey(member)) },
    );
  },
});

function isLiteral(expression: ExpressionSyntax): boolean {
  return expression.kind === "SuppressNullableWarningExpression"
    ? isLiteral(expression.operand)
    : LITERALS.includes(expression.text);
}

/** A delegate stands for its `Invoke`, and any other type for its constructors. */
function calleesOf(symbol: CodeSymbol): readonly MemberSymbol[] {
  if (symbol.kind === "type") return symbol.members(symbol.typeKind === "delegate" ? "Invoke" : ".ctor");
  if (symbol.kind === "method" || (symbol.kind === "property" && symbol.parameters.length > 0)) return [symbol];
  throw new UserError(
    `${displaySymbol(symbol)} takes no arguments. Pick a method, a constructor, an indexer or a delegate.`,
  );
}

function nameIn(context: RefactorContext<unknown>, paths: readonly string[], key: string, filter: NamingFilter): void {
  const { codebase, includeGenerated } = context;
  for (const path of new Set(paths)) {
    if (!codebase.isTarget(path) || (codebase.isGenerated(path) && !includeGenerated)) continue;
    for (const result of nameArguments(codebase, path, filter)) {
      if ("code" in result) context.skip({ ...result, key });
      else
        context.offer({
          at: result.at,
          key,
          edits: result.edits,
          message: `Name the arguments of ${displaySymbol(result.callee)}.`,
        });
    }
    codebase.release(path);
  }
}
