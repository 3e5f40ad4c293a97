import {
  contains,
  defineTransform,
  type ExpressionSyntax,
  isKind,
  isLiteralExpression,
  keywordOf,
  type Node,
  removeFromList,
  replace,
  type SemanticModel,
} from "../../src/api.ts";
import { removeStatement } from "../null-tests/statements.ts";
import { ancestorsWithin, isFunction, isInLocalFunction, isLoop, scopeOfVariableIn } from "../null-tests/variables.ts";

export default defineTransform({
  name: "inline-out-variable",
  summary: "Declare an `out` variable in the call that assigns it.",
  description: `The key is \`out\`. The call must be the variable's first use, and every other use must be in scope and assigned afterwards. It
gets \`var\` where the \`csharp_style_var_*\` settings ask for that and the same overload is called, and its own type elsewhere.`,
  example: {
    before: `class Reader
{
    int Read(string text)
    {
        int number;
        return int.TryParse(text, out number) ? number : 0;
    }
}
`,
    after: `class Reader
{
    int Read(string text)
    {
        return int.TryParse(text, out int number) ? number : 0;
    }
}
`,
  },
  diagnostics: ["IDE0018"],
  styleOptions: ["csharp_style_inlined_variable_declaration"],
  mentions: ["out"],
  visit: {
    Argument({ refKindKeyword, expression: name, parent: list }, { model, offer, styleOption }) {
      if (refKindKeyword?.text !== "out" || name.kind !== "IdentifierName" || !list) return;
      const local = model.configuration.languageVersion >= 7 ? model.symbolOf(name) : undefined;
      const declared = local?.kind === "local" ? local.declarations[0]?.node : undefined;
      const declarator = declared && model.tree.nodeAt(declared);
      if (local?.kind !== "local" || declarator?.kind !== "VariableDeclarator") return;
      const statement = declarator.parent?.parent;
      const scope = statement?.parent;
      if (statement?.kind !== "LocalDeclarationStatement" || scope?.kind !== "Block") return;
      const { declaration } = statement;
      if (statement.usingKeyword || isKind(declaration.type, "RefType", "ScopedType")) return;
      if (declarator.initializer && !mayDropValue(model, declarator.initializer.value, list)) return;
      const [first, ...uses] = model.usesOf(local);
      const around = ancestorsWithin(name, scope);
      if (first?.node !== name || around.length === 0 || around.some(isFunction)) return;
      const block = scopeOfVariableIn(name) ?? scope;
      if (uses.some((use) => !contains(block, use.node) || isInLocalFunction(use, scope))) return;
      // In a loop, each round would capture a variable of its own.
      if (around.some(isLoop) && uses.some((use) => use.isCaptured || use.usage === "reference")) return;
      const { variables } = declaration;
      const removal =
        variables.length === 1
          ? [removeStatement(statement, around.at(-1))]
          : removeFromList(declaration, variables, variables.indexOf(declarator));
      if (!removal) return;
      const setting = keywordOf(local.type) ? "csharp_style_var_for_built_in_types" : "csharp_style_var_elsewhere";
      const wantsVar = styleOption(setting) === "true" && !uses.some((use) => contains(list, use.node));
      const own = model.isImplicitType(declaration.type)
        ? model.spellingsOf(local.type, name)
        : [declaration.type.text];
      const types = [...(wantsVar ? ["var"] : []), ...own];
      const alternatives = types.map((type) => [...removal, replace(name, `${type} ${name.text}`)]);
      // The engine finds a use that would be unassigned. Such code is no site of this rule.
      if (types.length > 0) offer({ at: declarator, key: "out", alternatives, keeps: "shape", optional: true });
    },
  },
});

/** Whether an initial value is plain, and the call replaces it. Native code and `SkipInit` may leave it as it is. */
function mayDropValue(model: SemanticModel, value: ExpressionSyntax, argumentList: Node): boolean {
  if (!isLiteralExpression(value) && value.kind !== "DefaultExpression") return false;
  const method = argumentList.parent && model.symbolOf(argumentList.parent);
  if (method?.kind !== "method" || method.name === "SkipInit") return false;
  const attributes = [...method.attributes, ...method.containingType.attributes];
  return !attributes.some(({ name }) => /(Dll|Library|Com)ImportAttribute$/.test(name));
}
