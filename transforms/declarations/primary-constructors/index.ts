import {
  code,
  defineTransform,
  excerpt,
  insertAfter,
  insertBefore,
  type TextEdit,
  type TypeDeclarationSyntax,
  type VisitContext,
} from "../../../src/api.ts";
import { COMMENT_LOST, hasComment, removeMember } from "../members.ts";
import { type Candidate, candidateIn } from "./candidates.ts";
import { moveDocComment } from "./documentation.ts";
import { obstacleTo } from "./obstacles.ts";

export default defineTransform({
  name: "primary-constructors",
  summary: "Make a constructor that only assigns members the primary constructor of its type.",
  description: `It needs C# 12. The assignments become initializers, and the fields stay. The constructor's doc comment joins that of the type. The key is \`constructor\`.

Initializers run in the order of the text, and before the base constructor. So a constructor stays where that could show: if values with effects
would change places, or if a base constructor makes a virtual call, gives \`this\` away or comes from a library. It also stays if it has
other comments, or if a parameter would hide a name that the type uses.

Two differences remain. The public constructor of an abstract class becomes protected, which reflection can tell. And if a base
constructor throws, a finalizer finds the fields set.`,
  example: {
    before:
      "class Box\n{\n    public readonly int Size;\n\n    public Box(int size)\n    {\n        Size = size;\n    }\n}\n",
    after: "class Box(int size)\n{\n    public readonly int Size = size;\n}\n",
  },
  diagnostics: ["IDE0290"],
  styleOptions: ["csharp_style_prefer_primary_constructors"],
  // After `auto-properties`, which moves initializers too, and makes more constructors fit.
  underFix: { order: 1.5 },
  visit: { ClassDeclaration: visitType, StructDeclaration: visitType },
});

function visitType(type: TypeDeclarationSyntax, { model, offer, skip }: VisitContext): void {
  const candidate = candidateIn(model, type);
  if (!candidate || model.configuration.languageVersion < 12) return;
  const { declaration, assignments } = candidate;
  const site = { at: declaration.identifier, key: "constructor" };
  const obstacle = obstacleTo(model, candidate);
  const doc = type.tree.docCommentOf(declaration);
  const documentation = moveDocComment(declaration, type);
  if (obstacle || !documentation || hasComment(declaration, doc?.span)) {
    skip({ ...site, ...(obstacle ?? COMMENT_LOST) });
    return;
  }
  const initializers = assignments.map(({ node, target }) =>
    insertAfter(target.node, code` = ${node.right}${target.node.kind === "PropertyDeclaration" ? ";" : ""}`),
  );
  const edits = [
    ...documentation,
    ...headerEdits(candidate),
    ...initializers,
    removeMember(declaration, doc?.span.start),
  ];
  const vouches = { moved: [type], dropped: assignments.map(({ node }) => node.left) };
  offer({ ...site, edits, keeps: "shape", vouches });
}

function headerEdits({ type, declaration }: Candidate): TextEdit[] {
  const { attributeLists, parameterList, initializer } = declaration;
  const attributes = attributeLists.map(({ openBracketToken, target, lastToken }) => {
    const rest = excerpt((target?.lastToken ?? openBracketToken).next ?? lastToken, lastToken);
    return code`[method: ${rest}\n`;
  });
  const base = type.baseList?.types[0];
  return [
    ...(attributes.length > 0
      ? [insertBefore(type.attributeLists.at(-1)?.lastToken.next ?? type, code`${attributes}`)]
      : []),
    insertAfter(type.typeParameterList ?? type.identifier, code`${parameterList}`),
    ...(base && initializer?.argumentList.arguments.length
      ? [insertAfter(base, code`${initializer.argumentList}`)]
      : []),
  ];
}
