import {
  type Configuration,
  defineTransform,
  type IdentifierNameSyntax,
  isKind,
  type Node,
  replace,
  type VisitContext,
} from "../../src/api.ts";
import {
  crefWith,
  IN_DECLARATIONS,
  IN_MEMBER_ACCESS,
  KEYWORDS,
  nodesInCrefs,
  preferenceAt,
} from "./predefined-types.ts";

const CREF = crefWith(KEYWORDS.keys());

export default defineTransform({
  name: "use-type-keywords",
  summary: "Write `int` for `Int32`, and so on for each type that has a keyword.",
  description: `\`IntPtr\` becomes \`nint\` only where the two are the same type, from C# 11 and .NET 7. The key is the keyword.
A name stays where \`nameof\` or a \`using\` directive needs it, and where it means another type. So do the parameters in a \`cref\`.`,
  example: {
    before: "using System;\n\nclass Row\n{\n    String Label(Int32 n) => String.Concat(n, nameof(Int32));\n}\n",
    after: "using System;\n\nclass Row\n{\n    string Label(int n) => string.Concat(n, nameof(Int32));\n}\n",
  },
  diagnostics: ["IDE0049"],
  styleOptions: [IN_DECLARATIONS, IN_MEMBER_ACCESS],
  keepsIL: true,
  mentions: [...KEYWORDS.keys()],
  visit: {
    IdentifierName: (name, context) => useKeyword(name, false, context),
    CompilationUnit(unit, context) {
      for (const node of nodesInCrefs(unit, CREF)) if (node.kind === "IdentifierName") useKeyword(node, true, context);
    },
  },
});

function useKeyword(name: IdentifierNameSyntax, isInCref: boolean, { model, offer, isWanted }: VisitContext): void {
  const { value } = name.identifier;
  const key = KEYWORDS.get(value);
  const type = key && wholeNameOf(name);
  if (!key || !type || type.parent?.kind === "UsingDirective" || isNameOfArgument(type)) return;
  const preference = preferenceAt(type, isInCref, "true");
  if (!isWanted({ key, preference })) return;
  const symbol = model.symbolOf(type);
  if (symbol?.kind !== "type" || symbol.fullName !== `System.${value}`) return;
  if (value.endsWith("Ptr") && !hasNumericIntPtr(model.configuration)) return;
  offer({ at: type, key, preference, edits: [replace(type, key)], keeps: "meaning", optional: true });
}

/** The name with its `System.`. Undefined where it belongs to anything else. */
function wholeNameOf(name: IdentifierNameSyntax): Node | undefined {
  const dot = name.identifier.previous;
  if (dot?.text !== ".") return isKind(name.parent, "NameEquals", "NameColon", "AliasQualifiedName") ? undefined : name;
  return dot.previous?.value === "System" ? name.parent : undefined;
}

function isNameOfArgument({ parent }: Node): boolean {
  return parent?.kind === "Argument" && parent.parent?.firstToken.previous?.text === "nameof";
}

function hasNumericIntPtr({ languageVersion, symbols }: Configuration): boolean {
  return languageVersion >= 11 && symbols.has("NET7_0_OR_GREATER");
}
