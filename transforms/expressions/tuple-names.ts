import {
  defineTransform,
  type ExpressionSyntax,
  escapeIdentifier,
  isInNameOf,
  type MemberAccessExpressionSyntax,
  type MemberBindingExpressionSyntax,
  type Node,
  replace,
  underlyingOf,
  type VisitContext,
} from "../../src/api.ts";

export default defineTransform({
  name: "tuple-names",
  summary: "Use the name of a tuple's element in the place of `Item1`.",
  description:
    "`Item1` stays where that word itself counts: in `nameof`, and where an anonymous type or a tuple takes it as a name.",
  example: {
    before: "class Range { int Low((int Min, int Max) range) => range.Item1; }\n",
    after: "class Range { int Low((int Min, int Max) range) => range.Min; }\n",
  },
  diagnostics: ["IDE0033"],
  styleOptions: ["dotnet_style_explicit_tuple_names"],
  keepsIL: true,
  visit: { SimpleMemberAccessExpression: useName, MemberBindingExpression: useName },
});

function useName(
  access: MemberAccessExpressionSyntax | MemberBindingExpressionSyntax,
  { model, offer, skip }: VisitContext,
): void {
  const { name } = access;
  if (!name.tree.text.startsWith("Item", name.start) || !/^Item[1-9]\d*$/.test(name.text)) return;
  const receiver = access.kind === "MemberBindingExpression" ? testedBy(access) : access.expression;
  const type = receiver && model.typeOf(receiver);
  const tuple = underlyingOf(type) ?? type;
  const better = tuple?.kind === "named" ? tuple.tupleNames?.[Number(name.text.slice(4)) - 1] : undefined;
  if (!better || better === name.text) return;
  if (isInNameOf(name) || givesName(access)) {
    const reason = `The name \`${name.text}\` is taken from the code here, and would become \`${better}\`.`;
    skip({ at: name, key: "name", code: "meaning-changes", reason });
    return;
  }
  const edits = [replace(name, escapeIdentifier(better))];
  offer({ at: name, key: "name", edits, keeps: "shape", vouches: { dropped: [access] } });
}

/** The `a` of `a?.b`. */
function testedBy(binding: Node): ExpressionSyntax | undefined {
  for (const outer of binding.ancestors())
    if (outer.kind === "ConditionalAccessExpression" && outer.whenNotNull.start === binding.start)
      return outer.expression;
  return undefined;
}

function givesName({ parent, end }: Node): boolean {
  if (parent?.kind === "ConditionalAccessExpression") return parent.end === end && givesName(parent);
  if (parent?.kind === "AnonymousObjectMemberDeclarator") return !parent.nameEquals;
  return parent?.kind === "Argument" && !parent.nameColon && parent.parent?.kind === "TupleExpression";
}
