import {
  type BlockSyntax,
  contains,
  defineTransform,
  indentationAt,
  indentUnitOf,
  isAccessorDeclaration,
  isKind,
  isLambdaExpression,
  lineBreakAt,
  type Node,
  reindentLines,
  replace,
  type Span,
  startsLine,
  type Trivia,
  type VisitContext,
} from "../../src/api.ts";
import {
  DIAGNOSTICS,
  isProperty,
  KEYS,
  labelsOf,
  locationOf,
  type Owner,
  onlyGetterOf,
  STYLE_OPTIONS,
  visitOwners,
} from "./owners.ts";

export default defineTransform({
  name: "expression-bodies",
  summary: "Write a body of one statement with `=>`.",
  description: `${KEYS}
Under \`codemod fix\`, \`when_on_single_line\` leaves an expression that spans lines, and lambdas change only if their
option is set. Comments in the block move before or after
the expression. A block stays if a directive stands between its braces and the expression, and so does a lambda whose new
form would choose another overload.`,
  example: {
    before: `class Square
{
    int side;
    int Area()
    {
        return side * side;
    }
}
`,
    after: `class Square
{
    int side;
    int Area() => side * side;
}
`,
  },
  diagnostics: DIAGNOSTICS,
  styleOptions: STYLE_OPTIONS,
  keepsIL: true,
  visit: visitOwners(useExpressionBody),
});

interface Site {
  /** The block or the accessor list, which goes. */
  readonly braces: Node;
  /** The statement, or the arrow of a getter. */
  readonly inner: Node;
  /** What follows the new arrow. */
  readonly value: Span;
}

function useExpressionBody(owner: Owner, context: VisitContext): void {
  const site = siteOf(owner, context);
  if (!site) return;
  const labels = labelsOf(owner, context, "true");
  const property = isAccessorDeclaration(owner) ? owner.parent?.parent : undefined;
  if (!context.isWanted(labels) || (isProperty(property) && siteOf(property, context))) return;
  const { tree } = owner;
  const { braces, inner, value } = site;
  const at = locationOf(owner, inner, labels, context);
  const before = { start: braces.firstToken.previous?.end ?? braces.start, end: value.start };
  const isLambda = isLambdaExpression(owner);
  const semicolon = (inner.kind === "ArrowExpressionClause" && inner.lastToken.next) || inner.lastToken;
  const after = { start: isLambda ? value.end : semicolon.end, end: braces.end };
  const directives = tree.directives.filter(({ span }) => contains(before, span) || contains(after, span));
  if (directives.length > 0) {
    const reason = "A directive stands in the body, so one expression would not do in every configuration.";
    // The SDK reports such a body only where each branch is one statement.
    const branches = tree.inactiveSpans.filter((span) => contains(braces, span));
    const isOne = ({ start, end }: Span): boolean => /^[^;]*;\s*$/.test(tree.text.slice(start, end));
    if (directives.some(({ kind }) => kind === "else") && branches.every(isOne))
      context.skip({ at, ...labels, code: "not-proven", reason });
    return;
  }
  const [leading, trailing] = [tree.comments(before), tree.comments(after)];
  // After the body, a doc comment would document the next member.
  if (trailing.some(({ text }) => isLambda || /^\/(\/\/|\*\*)/.test(text))) {
    const reason = "A comment at the end of the block would have no place. Move it before the statement.";
    context.skip({ at, ...labels, code: "comment-lost", reason });
    return;
  }
  const lineBreak = lineBreakAt(tree.text, braces.start);
  const outer = indentationAt(tree.text, braces.start);
  const deeper = outer + indentUnitOf(tree, context.settings);
  const write = (comments: readonly Trivia[], indentation: string): string =>
    comments
      .map(({ start, text }, index) => {
        const isOwnLine = startsLine(tree.text, start) || comments[index - 1]?.text.startsWith("//");
        return (isOwnLine ? lineBreak + indentation : " ") + text;
      })
      .join("");
  const breaksLine = leading.some(({ start, text }) => text.startsWith("//") || startsLine(tree.text, start));
  const isFollowed = /^[ \t]*[^\s]/.test(tree.text.slice(braces.end, braces.end + 200));
  const closing = trailing.at(-1)?.text.startsWith("//") && isFollowed ? lineBreak + outer : "";
  const edits = [
    replace(before, (isLambda ? "" : " =>") + write(leading, deeper) + (breaksLine ? lineBreak + deeper : " ")),
    replace(after, write(trailing, outer) + closing),
  ];
  const moved = reindentLines(
    tree,
    { start: value.start, end: after.start },
    indentationAt(tree.text, inner.start),
    breaksLine ? deeper : outer,
  );
  const alternatives = moved.length > 0 ? [[...edits, ...moved], edits] : [edits];
  context.offer({ at, ...labels, alternatives, keeps: "meaning", optional: isLambda });
}

/** Undefined unless the body has the form, and both the language version and the settings allow an arrow. */
function siteOf(owner: Owner, context: VisitContext): Site | undefined {
  const site = formOf(owner);
  if (!site) return undefined;
  const isNewer = owner.kind === "ConstructorDeclaration" || isAccessorDeclaration(owner);
  const version = isNewer || site.inner.kind === "ThrowStatement" ? 7 : isLambdaExpression(owner) ? 3 : 6;
  const { value } = labelsOf(owner, context, "true").preference;
  const isOneLine = (): boolean => !/[\r\n]/.test(owner.tree.text.slice(site.value.start, site.value.end));
  const isAsked = value === "true" || (value === "when_on_single_line" && isOneLine());
  return isAsked && context.model.configuration.languageVersion >= version ? site : undefined;
}

function formOf(owner: Owner): Site | undefined {
  if (isLambdaExpression(owner)) return owner.block && formOfBlock(owner.block, owner.block);
  if (!isProperty(owner)) return owner.body && formOfBlock(owner.body, owner.body);
  const [getter, braces] = [onlyGetterOf(owner), owner.accessorList];
  if (!getter || !braces) return undefined;
  if (getter.expressionBody) return { braces, inner: getter.expressionBody, value: getter.expressionBody.expression };
  return getter.body && formOfBlock(getter.body, braces);
}

function formOfBlock({ statements }: BlockSyntax, braces: Node): Site | undefined {
  const inner = statements.length === 1 ? statements[0] : undefined;
  if (!isKind(inner, "ReturnStatement", "ExpressionStatement", "ThrowStatement") || !inner.expression) return undefined;
  const { start } = inner.kind === "ThrowStatement" ? inner : inner.expression;
  return { braces, inner, value: { start, end: inner.expression.end } };
}
