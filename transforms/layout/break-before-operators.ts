import {
  defineTransform,
  endsLine,
  insertBefore,
  isAccessorDeclaration,
  type Node,
  removeWithLine,
  type TextEdit,
  type Token,
  type Trivia,
  type VisitContext,
} from "../../src/api.ts";
import { lineEndAfter } from "./lines.ts";

export default defineTransform({
  name: "break-before-operators",
  summary: "Move `:`, `?` and `=>` from the end of a line to the start of the next.",
  description: `| key | token | rule |
| --- | --- | --- |
| \`initializer\` | The colon before \`base(...)\` or \`this(...)\`. | IDE2004 |
| \`conditional\` | \`?\` and \`:\`, where both end their lines. | IDE2005 |
| \`arrow\` | The \`=>\` of a member or a local function. | IDE2006 |

Comments stay on their lines. A token stays where an \`#if\` follows it.`,
  example: {
    before: "class Sign\n{\n    int Of(int n) =>\n        n < 0 ?\n            -1 :\n            1;\n}\n",
    after: "class Sign\n{\n    int Of(int n)\n        => n < 0\n            ? -1\n            : 1;\n}\n",
  },
  diagnostics: ["IDE2004", "IDE2005", "IDE2006"],
  styleOptions: [
    "csharp_style_allow_blank_line_after_colon_in_constructor_initializer_experimental",
    "csharp_style_allow_blank_line_after_token_in_conditional_expression_experimental",
    "csharp_style_allow_blank_line_after_token_in_arrow_expression_clause_experimental",
  ],
  underFix: { order: 3 },
  keepsIL: true,
  visit: {
    BaseConstructorInitializer: moveColon,
    ThisConstructorInitializer: moveColon,
    ConditionalExpression({ questionToken, colonToken }, { offer }) {
      if (!isMovable(questionToken) || !isMovable(colonToken)) return;
      const edits = [questionToken, colonToken].flatMap(moved);
      offer({ at: questionToken, key: "conditional", diagnostic: "IDE2005", edits, keeps: "meaning" });
    },
    ArrowExpressionClause({ arrowToken, parent }, { offer }) {
      if (isAccessorDeclaration(parent) || !isMovable(arrowToken)) return;
      offer({ at: arrowToken, key: "arrow", diagnostic: "IDE2006", edits: moved(arrowToken), keeps: "meaning" });
    },
  },
});

function moveColon({ firstToken: colon, tree }: Node, { offer }: VisitContext): void {
  if (!endsLine(tree.text, colon.end) || colon.next?.leadingTrivia.some(({ kind }) => kind === "DirectiveTrivia"))
    return;
  offer({ at: colon, key: "initializer", diagnostic: "IDE2004", edits: moved(colon), keeps: "meaning" });
}

function isMovable(token: Token): boolean {
  const isConditional = ({ text }: Trivia): boolean => /^#\s*(?:if|elif|else|endif)/.test(text);
  return lineEndAfter(token) !== undefined && !token.next?.leadingTrivia.some(isConditional);
}

function moved({ parent, start, end, text, next }: Token): TextEdit[] {
  return next ? [removeWithLine({ tree: parent.tree, start, end }), insertBefore(next, `${text} `)] : [];
}
