import {
  type BaseNamespaceDeclarationSyntax,
  type CompilationUnitSyntax,
  defineTransform,
  endsLine,
  indentationAt,
  indentUnitOf,
  insertBefore,
  isBaseNamespaceDeclaration,
  lineBreakAt,
  type Node,
  nextLineOf,
  parseFragment,
  reindentLines,
  remove,
  replace,
  type SemanticModel,
  type TextEdit,
  type UsingDirectiveSyntax,
  type VisitContext,
} from "../../src/api.ts";
import { lineEndAfter, pastBlankLines, previousLineOf, textAfter } from "../layout/lines.ts";
import {
  indentationOfBlock,
  leadingNamesOf,
  PLACEMENT_SETTING,
  standsApart,
  TANGLED,
  usingBlockOf,
} from "./using-blocks.ts";

const LABELS = { key: "inside", preference: { setting: PLACEMENT_SETTING, value: "inside_namespace" } };

export default defineTransform({
  name: "move-usings-inside",
  summary: "Move the `using` directives of a file into its namespace.",
  description: `They take their comments and the \`#if\` around them along. A name that the namespace would hide gets \`global::\`. The key is \`inside\`.
\`global using\` directives stay, and so do those of a file with code or attributes outside the namespace. A file is skipped if it has several
namespaces, if any name in it would mean something else afterwards, or if a directive names something that is not found.`,
  example: {
    before: "using System.Text;\n\nnamespace Shop\n{\n    class Note { StringBuilder body; }\n}\n",
    after: "namespace Shop\n{\n    using System.Text;\n\n    class Note { StringBuilder body; }\n}\n",
  },
  diagnostics: ["IDE0065"],
  styleOptions: [PLACEMENT_SETTING],
  underFix: { order: -1 },
  keepsIL: true,
  mentions: ["using"],
  visit: { CompilationUnit: moveIn },
});

function moveIn(unit: CompilationUnitSyntax, { model, offer, skip, isWanted, settings }: VisitContext): void {
  const { tree, members } = unit;
  const { text } = tree;
  const [namespace, second] = members;
  if (!isBaseNamespaceDeclaration(namespace) || !members.every(isBaseNamespaceDeclaration)) return;
  const block =
    unit.externs.length + unit.attributeLists.length === 0 && isWanted(LABELS) ? usingBlockOf(unit, true) : undefined;
  if (!block) return;
  const hasBlock = namespace.kind === "NamespaceDeclaration";
  const place = lineEndAfter(
    namespace.externs.at(-1)?.lastToken ?? (hasBlock ? namespace.openBraceToken : namespace.semicolonToken),
  );
  if (second || place === undefined || !standsApart(unit, block)) {
    const reason = second
      ? "The file has several namespaces. Give each a file, or move the directives by hand."
      : TANGLED.reason;
    skip({ ...LABELS, ...TANGLED, reason, at: block });
    return;
  }
  const indentation = indentationAt(text, namespace.start) + (hasBlock ? indentUnitOf(tree, settings) : "");
  const qualifiers = unit.usings.flatMap((using) => (using.globalKeyword ? [] : unhidden(model, using, namespace)));
  const moved = textAfter(text, block, [
    ...reindentLines(tree, block, indentationOfBlock(text, block), indentation),
    ...qualifiers,
  ]);
  const lineBreak = lineBreakAt(text, place);
  const isApart = block.start === 0 || endsLine(text, previousLineOf(text, block.start));
  const after = usingBlockOf(namespace, true) ? "" : lineBreak;
  const edits = [
    remove({ start: block.start, end: isApart ? pastBlankLines(text, block.end) : block.end }),
    replace(
      { start: place, end: pastBlankLines(text, nextLineOf(text, place)) },
      lineBreak.repeat(hasBlock ? 1 : 2) + moved + after,
    ),
  ];
  offer({ ...LABELS, at: block, edits, keeps: "meaning" });
}

/** Inside `namespace Shop`, `using Data;` would name `Shop.Data` if there is one. */
function unhidden(
  model: SemanticModel,
  using: UsingDirectiveSyntax,
  namespace: BaseNamespaceDeclarationSyntax,
): TextEdit[] {
  const parts = namespace.name.tokens().flatMap((token) => (token.isIdentifier ? token.value : []));
  const scopes = parts.map((_, index) => parts.slice(0, index + 1).join("."));
  const isHidden = (name: Node): boolean =>
    scopes.some((scope) =>
      model.lookUpFragment(parseFragment(`global::${scope}.${name.text}`, "type").root, name, "type"),
    );
  return leadingNamesOf(using)
    .filter(isHidden)
    .map((name) => insertBefore(name, "global::"));
}
