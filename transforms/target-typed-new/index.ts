import {
  defineTransform,
  isSameType,
  type ObjectCreationExpressionSyntax,
  replace,
  type StylePreference,
  type TextEdit,
} from "../../src/api.ts";
import { FAR, isIdePosition, NEAR, type Position, positionOf, withBranchesAround } from "./positions.ts";

const PREFERENCE: StylePreference = {
  setting: "csharp_style_implicit_object_creation_when_type_is_apparent",
  value: "true",
  isDefault: true,
  defaultSeverity: "info",
};

export default defineTransform({
  name: "target-typed-new",
  summary: "Turn `new T(...)` into `new(...)` where the place already has the type T.",
  description: `The two types must be identical, however each is spelt. Where they are spelt alike, the type need not be known, so
this works on a project that is not restored. Arrays, nullable value types and creations that feed type inference are never
changed, and a site that is compiled below C# 9 is reported as skipped.

Each fix has its position as its key. These are changed by default, because the type is written close by:

| position | example |
| --- | --- |
| \`local\`, \`field\`, \`property\` | \`Order order = new();\` |
| \`expression-body\` | \`Order Make() => new();\` |
| \`element\` | \`new List<Order> { new() }\` |

\`--positions\` adds others, and \`--positions all\` every one:

| position | example |
| --- | --- |
| \`return\` | \`return new();\` |
| \`assignment\` | \`order = new();\` |
| \`argument\` | \`Ship(new());\` |
| \`lambda\` | \`Func<Order> make = () => new();\` |
| \`default-value\` | \`void Draw(Point at = new())\` |
| \`branch\` | \`Order order = saved ?? new();\` |
| \`tuple\` | \`(Order, int) line = (new(), 1);\` |

\`--positions ide\` changes the positions of IDE0090 in place of the default ones. That leaves out property initializers,
collection expressions and dictionaries.`,
  example: {
    before: `class Basket
{
    readonly System.Text.StringBuilder log = new System.Text.StringBuilder(64);
    static Basket Empty => new Basket { };
    static object Any => new Basket();
}
`,
    after: `class Basket
{
    readonly System.Text.StringBuilder log = new(64);
    static Basket Empty => new() { };
    static object Any => new Basket();
}
`,
  },
  options: {
    positions: {
      type: "list",
      choices: ["all", "ide", ...NEAR, ...FAR],
      description: "More positions to change, `all`, or `ide` for those of IDE0090.",
    },
  },
  diagnostics: ["IDE0090"],
  styleOptions: [PREFERENCE.setting],
  underFix: { options: { positions: "ide" } },
  keepsIL: true,
  mentions: ["new"],
  visit: {
    ObjectCreationExpression(creation, context) {
      const { model, offer, options } = context;
      const position = positionOf(creation);
      if (!position || !isChosen(options.positions, position, creation)) return;
      if (context.followsSettings && prefersVar(context.settings, creation)) return;
      const [created, target] = [model.typeOf(creation.type), model.targetTypeOf(withBranchesAround(creation))];
      if (!created || !target) return;
      // One generic type may be written with and without the names of a tuple's elements, which the proof looks into.
      const isOneDefinition =
        created.kind === "named" && target.kind === "named" && created.definition === target.definition;
      if (!isOneDefinition && isSameType(created, target) === false) return;
      const edits = [dropType(creation)];
      offer({ at: creation, key: position, edits, keeps: "meaning", optional: true, preference: PREFERENCE });
    },
  },
});

function isChosen(chosen: readonly string[], position: Position, creation: ObjectCreationExpressionSyntax): boolean {
  if (chosen.includes("all") || chosen.includes(position)) return true;
  return chosen.includes("ide") ? isIdePosition(creation) : NEAR.some((near) => near === position);
}

/** IDE0090 leaves a local to IDE0007 where the settings ask for `var`. */
function prefersVar(settings: ReadonlyMap<string, string>, creation: ObjectCreationExpressionSyntax): boolean {
  const declaration = creation.parent?.parent?.parent;
  if (declaration?.kind !== "VariableDeclaration" || declaration.variables.length > 1) return false;
  const place = declaration.type.kind === "PredefinedType" ? "for_built_in_types" : "when_type_is_apparent";
  return positionOf(creation) === "local" && /^true\b/i.test(settings.get(`csharp_style_var_${place}`) ?? "");
}

/** Without parentheses, `new { ... }` would make an anonymous object. */
function dropType({ tree, newKeyword, type, argumentList }: ObjectCreationExpressionSyntax): TextEdit {
  const isSpaced = argumentList && /^[ \t]+$/.test(tree.text.slice(type.end, argumentList.start));
  return replace({ start: newKeyword.end, end: isSpaced ? argumentList.start : type.end }, argumentList ? "" : "()");
}
