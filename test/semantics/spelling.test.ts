import { expect, test } from "@jest/globals";
import { modelOf } from "../support/model.ts";

/** What `expression` is, and a place in a class that derives from `Shop.Base`. */
function siteFor(expression) {
  const model = modelOf(`using System; using System.Collections.Generic; using static System.Math;
    using Sizes = System.Collections.Generic.List<int>; using Io = System.IO;
    #nullable enable
    namespace Shop {
      class Base { protected class Part { } public static int Count; }
      class Maker { class Secret { } }
      class @event { }
      class Site<T> : Base {
        class Uri { }
        unsafe object Use(int Console) => ${expression};
      }
    }`);
  const at = model.tree.nodesOfKind("ArrowExpressionClause").at(-1).expression;
  return { model, at };
}

test.each([
  ["System.Int32", ["int"]],
  ["System.Collections.Generic.List<int>", ["Sizes", "List<int>"]],
  ["System.IO.Stream", ["Io.Stream", "System.IO.Stream", "global::System.IO.Stream"]],
  ["System.Uri", ["System.Uri", "global::System.Uri"]],
  ["Base.Part", ["Part", "Base.Part", "Shop.Base.Part", "global::Shop.Base.Part"]],
  ["Shop.@event", ["@event"]],
  ["Dictionary<T, string?>.Enumerator", ["Dictionary<T, string?>.Enumerator"]],
  ["(int Size, Guid? @class)[][,]", ["(int Size, Guid? @class)[][,]"]],
  ["delegate*<ref int, byte*>", ["delegate*<ref int, byte*>"]],
  ["List<dynamic>", ["List<dynamic>"]],
])("the spellings of %s begin with %j", (written, expected) => {
  const { model, at } = siteFor(`default(${written})`);
  const spellings = model.spellingsOf(model.typeOf(at.type), at, { annotations: true });
  expect(spellings.slice(0, expected.length)).toEqual(expected);
});

test("the last spelling depends on no using directive, and `?` is written only on request", () => {
  const { model, at } = siteFor("default(List<Exception?>)");
  const last = model.spellingsOf(model.typeOf(at.type), at).at(-1);
  expect(last).toBe("global::System.Collections.Generic.List<global::System.Exception>");
});

test.each(["new { Size = 1 }", "new List<Missing>()"])("the type of %s cannot be written", (expression) => {
  const { model, at } = siteFor(expression);
  expect(model.spellingsOf(model.typeOf(at), at)).toEqual([]);
});

test("an inaccessible type cannot be written", () => {
  const { model, at } = siteFor("0");
  const secret = model.tree.nodesOfKind("ClassDeclaration").find(({ identifier }) => identifier.value === "Secret");
  expect(model.spellingsOfSymbol(model.declaredSymbolOf(secret), at)).toEqual([]);
});

test.each([
  ["System.Math.PI", "PI"],
  ["Shop.Base.Count", "Count"],
  ["System.Int32.MaxValue", "int.MaxValue"],
  ["System.Console.Out", "System.Console.Out"],
  ["System.IO", "Io"],
])("the symbol %s is best written %s", (written, expected) => {
  const { model, at } = siteFor(written);
  expect(model.spellingsOfSymbol(model.symbolOf(at), at)[0]).toBe(expected);
});
