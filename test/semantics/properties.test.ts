import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { displaySymbol, displayType } from "../../src/semantics/index.ts";
import { isExpression } from "../../src/syntax/index.ts";
import { modelOf } from "../support/model.ts";
import { filesUnder } from "../support/project-files.ts";
import { grafted, seeded, spliced } from "../support/properties.ts";

const paths = filesUnder(["__fixtures__/binding", "__fixtures__/nullability"], ".cs");
const texts = paths.map((path) => `#nullable enable\n${readFileSync(path, "utf8")}`);
const pieces = fc.constantFrom("", " var ", " new ", " ref ", " this ", "=>", ...'{}()[]<>?:;,.=!*&"');

/** Asks about every node, and counts the types that were found. */
function askEverything(text) {
  const model = modelOf(text);
  let known = 0;
  for (const node of model.tree.root.descendants()) {
    for (const symbol of [model.symbolOf(node), model.declaredSymbolOf(node)]) {
      if (symbol && symbol.kind !== "unknown") displaySymbol(symbol);
    }
    model.callOf(node);
    if (!isExpression(node)) continue;
    model.constantOf(node);
    for (const type of [model.typeOf(node), model.annotatedTypeOf(node), model.targetTypeOf(node)]) {
      if (type && type.kind !== "unknown" && displayType(type)) known++;
    }
  }
  return known;
}

test.each([
  ["with parts in the wrong places", grafted(texts, 30)],
  ["with syntax errors", spliced(texts, pieces, 10)],
])("the binder answers for every node of C# %s", (_, arbitrary) => {
  let known = 0;
  const property = fc.property(arbitrary, (text) => {
    known += askEverything(text);
  });
  fc.assert(property, seeded(5, 15));
  expect(known).toBeGreaterThan(0);
});
