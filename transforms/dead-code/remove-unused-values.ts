import {
  contains,
  defineTransform,
  isAnonymousFunctionExpression,
  isMemberDeclaration,
  type Node,
  type ParameterSyntax,
  type SingleVariableDesignationSyntax,
  type VariableDeclaratorSyntax,
  type VisitContext,
  valueUsageOf,
} from "../../src/api.ts";
import {
  type Alternatives,
  dropAssignment,
  dropDeclaration,
  dropDesignation,
  dropInitializer,
  prefersDiscard,
} from "./discards.ts";

export default defineTransform({
  name: "remove-unused-values",
  summary: "Remove the values that are assigned to a local or a parameter and never read.",
  description: `The key is \`value\`. A value with effects is assigned to a discard, unless \`_\` names something there or the settings ask
for \`unused_local_variable\`. These stay: members with \`#if\`, variables that are captured or passed by reference, \`ref\` and \`out\`
parameters, ref structs, \`using\` variables, names such as \`_1\`, and updates such as \`x++\`.`,
  example: {
    before: `class Parser
{
    bool IsNumber(string text) => int.TryParse(text, out var number);
}
`,
    after: `class Parser
{
    bool IsNumber(string text) => int.TryParse(text, out _);
}
`,
  },
  diagnostics: ["IDE0059"],
  styleOptions: ["csharp_style_unused_value_assignment_preference"],
  visit: { VariableDeclarator: sweep, SingleVariableDesignation: sweep, Parameter: sweep },
});

type Declaration = VariableDeclaratorSyntax | SingleVariableDesignationSyntax | ParameterSyntax;

function sweep(declaration: Declaration, context: VisitContext): void {
  const { model, offer, skip } = context;
  const around = declaration.parent?.parent;
  const statement = around?.kind === "LocalDeclarationStatement" ? around : undefined;
  if (
    declaration.kind === "VariableDeclarator" &&
    (!statement || statement.usingKeyword || statement.modifiers.length > 0)
  )
    return;
  const variable = mayHaveUnreadWrite(declaration) ? model.declaredSymbolOf(declaration) : undefined;
  if (variable?.kind !== "local" && variable?.kind !== "parameter") return;
  // The initializer of a ref struct also says how far its later values may escape.
  if (statement && variable.type.kind === "named" && variable.type.definition.isRefLike) return;
  const unread = model.unreadWritesOf(variable).filter((write) => valueUsageOf(write) !== "update");
  const [first] = unread;
  if (!first || (context.followsSettings && letsDelegateEscape(declaration))) return;
  const uses = model.usesOf(variable);
  const propose = (at: Node, alternatives: Alternatives): void => {
    if (alternatives.length > 0) offer({ at, key: "value", alternatives, keeps: "shape" });
    else if (prefersDiscard(context)) {
      const reason = `This value of \`${variable.name}\` is never read, but a discard cannot take it here. Remove it by hand.`;
      skip({ at, key: "value", code: "not-proven", reason });
    }
  };
  const isNeverRead = uses.every(({ node }) => unread.includes(node));
  const dropOwn = (): Alternatives => {
    if (declaration.kind === "SingleVariableDesignation")
      return isNeverRead ? dropDesignation(declaration, context) : [];
    if (!statement || declaration.kind !== "VariableDeclarator") return [[]];
    return isNeverRead
      ? dropDeclaration(statement, declaration, context)
      : dropInitializer(statement, declaration, unread, context);
  };
  if (!isNeverRead || uses.length === 0) {
    for (const write of unread)
      propose(write, write.kind === "IdentifierName" ? dropAssignment(write, context) : dropOwn());
    return;
  }
  // The variable goes with its last write, or the compiler would warn of it.
  const parts = [dropOwn(), ...uses.map(({ node }) => dropAssignment(node, context))].map(([edits]) => edits);
  propose(first, parts.every((edits) => edits !== undefined) ? [parts.flat()] : []);
}

/** The SDK's analyzer gives up on a member that stores or returns a lambda, so `fix` is not asked to change it. */
function letsDelegateEscape(declaration: Declaration): boolean {
  const lambdas =
    declaration.ancestors().find(isMemberDeclaration)?.descendants().filter(isAnonymousFunctionExpression) ?? [];
  return lambdas.some(
    ({ parent }) =>
      parent?.kind === "ReturnStatement" ||
      (parent?.kind === "SimpleAssignmentExpression" && parent.left.kind !== "IdentifierName"),
  );
}

/** By syntax alone: a value can go unread only if its name is never mentioned again or is assigned somewhere. */
function mayHaveUnreadWrite(declaration: Declaration): boolean {
  const { tree, identifier } = declaration;
  const member = declaration.ancestors().find(isMemberDeclaration);
  if (!member || /^_\d*$/.test(identifier.value)) return false;
  const scope = declaration.ancestors().find(({ kind }) => kind === "Block") ?? member;
  const mentions = tree
    .identifiers(identifier.value)
    .filter((token) => token.start > identifier.start && token.end <= scope.end && token.previous?.text !== ".");
  const isAssigned = mentions.some(
    ({ parent }) => parent.kind !== "IdentifierName" || valueUsageOf(parent) === "write",
  );
  const isCandidate = isAssigned || (mentions.length === 0 && declaration.kind !== "Parameter");
  return isCandidate && !tree.directives.some(({ kind, span }) => kind === "if" && contains(member, span));
}
