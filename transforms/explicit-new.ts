import {
  defineTransform,
  type ImplicitObjectCreationExpressionSyntax,
  replace,
  type Span,
  type Type,
} from "../src/api.ts";

export default defineTransform({
  name: "explicit-new",
  summary: "Turn `new(...)` into `new T(...)`, with the shortest name for T that binds.",
  description: `The way back from \`target-typed-new\`. Type arguments keep their \`?\` where nullable annotations are on. A type that
cannot be named at the site, or whose name would bring a warning, is reported as skipped. So is a type from a package that is not
restored, since neither can be told of it. All fixes have the key \`new\`.`,
  example: {
    before: `using System.Collections.Generic;

class Stock
{
    readonly Dictionary<string, List<int>> bins = new() { ["a"] = new(2) };
}
`,
    after: `using System.Collections.Generic;

class Stock
{
    readonly Dictionary<string, List<int>> bins = new Dictionary<string, List<int>>() { ["a"] = new List<int>(2) };
}
`,
  },
  keepsIL: true,
  mentions: ["new"],
  visit: {
    ImplicitObjectCreationExpression(creation, { model, offer, skip }) {
      const type = model.typeOf(creation);
      if (!type) return;
      const { annotations } = model.nullableContextAt(creation);
      // `new (int, int)(1, 2)` is no creation, so a tuple must be spelt as before a dot: `ValueTuple<int, int>`.
      const inExpression = type.kind === "named" && type.definition.name === "ValueTuple";
      const spellings = model.spellingsOf(asCreated(type), creation, { annotations, inExpression });
      if (spellings.length > 0) {
        const alternatives = spellings.map((name) => [replace(gapAfterNew(creation), ` ${name}`)]);
        offer({ at: creation, key: "new", alternatives, keeps: "meaning" });
      } else if (type.kind === "unknown") {
        skip({ at: creation, key: "new", code: "unknown", reason: `The type is not known: ${type.reason}.` });
      } else {
        const reason = "The type cannot be named here: a part of it is anonymous, inaccessible or not known.";
        skip({ at: creation, key: "new", code: "unnameable-type", reason });
      }
    },
  },
});

/** The spaces in `new ()` go; a comment or a line break stays. */
function gapAfterNew({ tree, newKeyword, argumentList }: ImplicitObjectCreationExpressionSyntax): Span {
  const isSpaced = /^[ \t]+$/.test(tree.text.slice(newKeyword.end, argumentList.start));
  return { start: newKeyword.end, end: isSpaced ? argumentList.start : newKeyword.end };
}

/** What `new` makes is never null, and has no names for a tuple's elements. */
function asCreated(type: Type): Type {
  if (type.kind === "named") return { ...type, annotation: "not-null", tupleNames: undefined };
  return "annotation" in type ? { ...type, annotation: "not-null" } : type;
}
