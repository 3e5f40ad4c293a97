import {
  type BaseNamespaceDeclarationSyntax,
  type CompilationUnitSyntax,
  defineTransform,
  insertBefore,
  lineBreakAt,
  lineStartOf,
  reindentLines,
  remove,
  removeWithLine,
  replace,
  type SemanticModel,
  type TextEdit,
  type UsingDirectiveSyntax,
  type VisitContext,
} from "../../src/api.ts";
import { pastBlankLines, textAfter } from "../layout/lines.ts";
import {
  aboveComments,
  indentationOfBlock,
  leadingNamesOf,
  PLACEMENT_SETTING,
  preambleOf,
  standsApart,
  TANGLED,
  usingBlockOf,
} from "./using-blocks.ts";

const LABELS = { key: "outside", preference: { setting: PLACEMENT_SETTING, value: "outside_namespace" } };

export default defineTransform({
  name: "move-usings-outside",
  summary: "Move `using` directives out of the namespace, to the top of the file.",
  description: `They go after the directives that are there, with their comments and the \`#if\` around them. A name that depended on the namespace
is written in full, and a directive that the file has already is dropped. The key is \`outside\`.
A namespace is skipped if any name in the file would mean something else afterwards, or if a directive names something that is not found.`,
  example: {
    before: "namespace Shop\n{\n    using System.Text;\n\n    class Note { StringBuilder body; }\n}\n",
    after: "using System.Text;\n\nnamespace Shop\n{\n    class Note { StringBuilder body; }\n}\n",
  },
  diagnostics: ["IDE0065"],
  styleOptions: [PLACEMENT_SETTING],
  underFix: { order: -1 },
  keepsIL: true,
  mentions: ["using"],
  visit: {
    CompilationUnit(unit, context) {
      if (!context.isWanted(LABELS)) return;
      for (const namespace of unit.tree.nodesOfKind("NamespaceDeclaration", "FileScopedNamespaceDeclaration"))
        moveOut(unit, namespace, context);
    },
  },
});

function moveOut(
  unit: CompilationUnitSyntax,
  namespace: BaseNamespaceDeclarationSyntax,
  { model, offer, skip }: VisitContext,
): void {
  const { tree } = unit;
  const { text } = tree;
  const block = usingBlockOf(namespace, true);
  if (!block) return;
  if (!standsApart(namespace, block)) {
    skip({ ...LABELS, ...TANGLED, at: namespace.usings[0] ?? block });
    return;
  }
  const repeated = namespace.usings.filter(
    (using) => unit.usings.some((outer) => outer.text === using.text) && inFull(model, using).length === 0,
  );
  const dropped = repeated.map(removeWithLine);
  const indents = reindentLines(tree, block, indentationOfBlock(text, block), "").filter(
    (edit) => !dropped.some(({ start }) => start === edit.start),
  );
  const moved = textAfter(text, block, [
    ...indents,
    ...dropped,
    ...namespace.usings.flatMap((using) => inFull(model, using)),
  ]);
  const outer = usingBlockOf(unit, false);
  const start = outer?.end ?? aboveComments(tree, lineStartOf(text, preambleOf(unit).end));
  const edits = [
    replace({ start, end: start }, outer ? moved : moved + lineBreakAt(text, start)),
    remove({ start: block.start, end: pastBlankLines(text, block.end) }),
  ];
  offer({ ...LABELS, at: block, edits, keeps: "meaning" });
}

/** Outside the namespace, a directive sees neither the members of that namespace nor the other directives. */
function inFull(model: SemanticModel, using: UsingDirectiveSyntax): TextEdit[] {
  return leadingNamesOf(using).flatMap((name) => {
    const symbol = model.symbolOf(name);
    if (symbol?.kind === "namespace") return symbol.fullName === name.text ? [] : replace(name, symbol.fullName);
    if (symbol?.kind !== "type" || symbol.containingType || symbol.name !== name.identifier.value || !symbol.namespace)
      return [];
    return insertBefore(name, `${symbol.namespace}.`);
  });
}
