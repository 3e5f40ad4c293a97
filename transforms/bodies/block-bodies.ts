import {
  contains,
  defineTransform,
  type ExpressionSyntax,
  indentationAt,
  indentUnitOf,
  insertAfter,
  isAccessorDeclaration,
  isLambdaExpression,
  keywordOf,
  lineBreakAt,
  reindentLines,
  replace,
  type SemanticModel,
  type Span,
  startsLine,
  type Token,
  type Truth,
  type VisitContext,
} from "../../src/api.ts";
import {
  DIAGNOSTICS,
  expressionOf,
  isProperty,
  KEYS,
  labelsOf,
  locationOf,
  type Owner,
  STYLE_OPTIONS,
  visitOwners,
} from "./owners.ts";

/** The word of `csharp_new_line_before_open_brace` for each key, where that is not `methods`. */
const BRACE_PLACES: Readonly<Record<string, string>> = {
  indexers: "properties",
  properties: "properties",
  accessors: "accessors",
  lambdas: "lambdas",
};

export default defineTransform({
  name: "block-bodies",
  summary: "Write a body that has `=>` as a block.",
  description: `${KEYS}
Braces go where \`csharp_new_line_before_open_brace\` puts them. A lambda that becomes an expression tree stays, and so does
a body with a directive between its arrow and its expression.`,
  example: {
    before: `class Square
{
    int side;
    int Area() => side * side;
}
`,
    after: `class Square
{
    int side;
    int Area()
    {
        return side * side;
    }
}
`,
  },
  diagnostics: DIAGNOSTICS,
  styleOptions: STYLE_OPTIONS,
  keepsIL: true,
  visit: visitOwners(useBlockBody),
});

function useBlockBody(owner: Owner, context: VisitContext): void {
  const body = owner.expressionBody;
  if (!body) return;
  const { model, settings, skip } = context;
  const labels = labelsOf(owner, context, "false");
  if (labels.preference.value !== "false" || !context.isWanted(labels)) return;
  const { tree } = owner;
  const value = expressionOf(body);
  const isLambda = isLambdaExpression(owner);
  if (isLambda && model.mayBeInExpressionTree(value)) return;
  const at = locationOf(owner, body, labels, context);
  const before = { start: body.firstToken.previous?.end ?? body.start, end: value.start };
  const after = { start: value.end, end: owner.end };
  if (tree.directives.some(({ span }) => contains(before, span) || contains(after, span))) {
    const reason = "A directive stands beside the expression, so one block would not do in every configuration.";
    skip({ at, ...labels, code: "not-proven", reason });
    return;
  }
  const returns = value.kind !== "ThrowExpression" && returnsValue(model, owner, value);
  if (returns === undefined) {
    skip({ at, ...labels, code: "unknown", reason: "Whether the function returns a value is not known." });
    return;
  }

  const comments = tree.comments(before).map(({ text }) => text);
  const sharesLine = isLambda
    ? owner.ancestors().some(({ kind }) => kind === "Interpolation")
    : !startsLine(tree.text, owner.start);
  const isInline = sharesLine && !comments.some((text) => text.startsWith("//"));
  const outer = indentationAt(tree.text, owner.start);
  const unit = indentUnitOf(tree, settings);
  const line = (depth: number): string =>
    isInline ? " " : lineBreakAt(tree.text, owner.start) + outer + unit.repeat(depth);
  const open = (place: string, depth: number): string => `${breaksBeforeBrace(settings, place) ? line(depth) : " "}{`;
  const depth = isProperty(owner) ? 2 : 1;
  const opening = open(labels.key, 0) + (isProperty(owner) ? `${line(1)}get${open("accessors", 1)}` : "");
  const closing = `${isProperty(owner) ? `${line(1)}}` : ""}${line(0)}}`;
  const lines = [...comments, returns ? "return " : ""].map((text) => line(depth) + text);
  const edits = [
    replace(before, opening + lines.join("")),
    isLambda ? insertAfter(owner, `;${closing}`) : insertAfter(lastOnLine(owner.lastToken, isInline), closing),
  ];
  const from = indentationAt(tree.text, value.start);
  const moved = isInline ? [] : reindentLines(tree, value, from, outer + unit.repeat(depth));
  const alternatives = moved.length > 0 ? [[...edits, ...moved], edits] : [edits];
  context.offer({ at, ...labels, alternatives, keeps: "meaning" });
}

function returnsValue(model: SemanticModel, owner: Owner, value: ExpressionSyntax): Truth {
  if (isAccessorDeclaration(owner)) return owner.kind === "GetAccessorDeclaration";
  if (owner.kind === "ConstructorDeclaration") return false;
  if (isProperty(owner) || owner.kind === "ConversionOperatorDeclaration") return true;
  if (!isLambdaExpression(owner)) {
    if (owner.returnType.text === "void") return false;
    if (!owner.modifiers.some(({ text }) => text === "async")) return true;
  }
  const type = model.resultTypeAround(value);
  return !type || type.kind === "unknown" ? undefined : keywordOf(type) !== "void";
}

/** A comment after the semicolon is about the statement, so it goes into the block. */
function lastOnLine(semicolon: Token, isInline: boolean): Span {
  return (!isInline && semicolon.trailingTrivia.findLast(({ text }) => text.startsWith("/"))) || semicolon;
}

function breaksBeforeBrace(settings: ReadonlyMap<string, string>, key: string): boolean {
  const places = (settings.get("csharp_new_line_before_open_brace") ?? "all").toLowerCase().split(/\s*[,:]\s*/);
  return places.includes("all") || places.includes(BRACE_PLACES[key] ?? "methods");
}
