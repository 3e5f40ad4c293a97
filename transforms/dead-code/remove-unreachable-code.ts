import {
  type BlockSyntax,
  contains,
  defineTransform,
  isAnonymousFunctionExpression,
  isKind,
  isStatement,
  type Node,
  type ProposedSkip,
  removeWithLine,
  replace,
  type SemanticModel,
  type StatementSyntax,
} from "../../src/api.ts";
import { siblingsOf } from "../statements/statement-lists.ts";

export default defineTransform({
  name: "remove-unreachable-code",
  summary: "Remove the statements that control cannot reach.",
  description: `The key is \`unreachable\`. A statement goes only if it is unreachable in every configuration. Local functions and the
comments between statements stay. Code is skipped if it matters without running: a \`yield\` makes an iterator, an \`await\` or a
\`goto\` keeps a warning away, a lambda's \`return\` gives it a type, and a local may have no other use.`,
  example: {
    before: `class Gate
{
    int Open(int width)
    {
        return width;
        width++;
    }
}
`,
    after: `class Gate
{
    int Open(int width)
    {
        return width;
    }
}
`,
  },
  diagnostics: ["IDE0035"],
  visit: {
    Block(body, { model, offer, skip }) {
      if (!isFunctionBody(body)) return;
      for (const run of runsOf(model.analyzeControlFlow(body).unreachable)) {
        // The compiler does not warn of these, since they are often written to satisfy it.
        const at = run.find((one) => !isKind(one, "ThrowStatement", "EmptyStatement"));
        if (!at) continue;
        const [key, dead] = ["unreachable", run.slice(run.indexOf(at))];
        const obstacle = obstacleTo(model, body, dead);
        const edits = dead.map((one) => (siblingsOf(one).length > 0 ? removeWithLine(one) : replace(one, "{ }")));
        if (obstacle) skip({ at, key, ...obstacle });
        else offer({ at, key, edits, keeps: "shape", vouches: { dropped: dead } });
      }
    },
  },
});

function isFunctionBody({ parent }: BlockSyntax): boolean {
  if (parent?.kind === "LocalFunctionStatement") return true;
  return (
    !!parent &&
    !isStatement(parent) &&
    !isKind(parent, "ElseClause", "CatchClause", "FinallyClause", "SwitchSection", "GlobalStatement")
  );
}

/** The outermost unreachable statements, with neighbours together. The block of an `if` or a loop keeps its braces. */
function runsOf(unreachable: ReadonlySet<StatementSyntax>): StatementSyntax[][] {
  const runs: StatementSyntax[][] = [];
  let previous: StatementSyntax | undefined;
  for (const statement of [...unreachable].sort((left, right) => left.start - right.start)) {
    const siblings = siblingsOf(statement);
    if (statement.kind === "LocalFunctionStatement" || (statement.kind === "Block" && siblings.length === 0)) continue;
    if (previous && contains(previous, statement)) continue;
    if (previous && siblings[siblings.indexOf(statement) - 1] === previous) runs.at(-1)?.push(statement);
    else runs.push([statement]);
    previous = statement;
  }
  return runs;
}

function obstacleTo(
  model: SemanticModel,
  body: BlockSyntax,
  dead: readonly StatementSyntax[],
): Pick<ProposedSkip, "code" | "reason"> | undefined {
  const isDead = (node: Node): boolean => dead.some((one) => contains(one, node));
  const words = ["yield", "await", "goto", ...(isAnonymousFunctionExpression(body.parent) ? ["return"] : [])];
  const keywords = body.tokens().filter(({ text, isIdentifier }) => !isIdentifier && words.includes(text));
  const isNeeded = (word: string): boolean =>
    word === "goto" ||
    word === "return" ||
    keywords.every(({ text, parent }) => text !== word || isDead(parent) || functionOf(parent) !== body.parent);
  const keyword = keywords.find(({ text, parent }) => isDead(parent) && isNeeded(text));
  if (keyword)
    return {
      code: "meaning-changes",
      reason: `Its \`${keyword.text}\` matters to the compiler although it never runs.`,
    };
  const unused = [...model.analyzeDataFlow(...dead).freeVariables].find(
    (variable) =>
      variable.kind === "local" && model.usesOf(variable).every(({ node, usage }) => usage === "write" || isDead(node)),
  );
  return (
    unused && {
      code: "not-proven",
      reason: `Nothing else reads \`${unused.name}\`, so the compiler may warn of it. Remove both by hand.`,
    }
  );
}

function functionOf(node: Node): Node | undefined {
  return node.ancestors().find((outer) => outer.kind === "Block" && isFunctionBody(outer))?.parent;
}
