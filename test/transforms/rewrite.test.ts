import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { parseFragment, runTransform } from "../../src/index.ts";
import { projectFile } from "../support/cases.ts";
import { sampled } from "../support/properties.ts";

async function rewrite(options, code = "class A { }", project = projectFile()) {
  const result = await runTransform("rewrite", { options, files: { "A.csproj": project, "A.cs": code } });
  return { ...result, text: result.files["A.cs"], codes: result.skipped.map(({ code }) => code) };
}

test.each([
  [{ pattern: "$A + ", to: "1" }, /^--pattern: .*\n {2}\$A \+\n {6}\^$/],
  [{ pattern: "if ($A) { $$$B } else else", to: "" }, /^--pattern: .*\n.*\n {24}\^$/],
  [
    { pattern: "$A + $B", to: "Join($A, $C)" },
    "--to: The pattern captures no $C. It has $A, $B.\n  Join($A, $C)\n           ^",
  ],
  [{ pattern: "F($$$A)", to: "G($A)" }, "--to: The pattern has $$$A, so write that here too.\n  G($A)\n    ^"],
  [{ pattern: "$$$A + 1", to: "1" }, /^--pattern: /],
  [{ pattern: "F($_)", to: "G($_)" }, "The pattern captures no $_."],
  [{ pattern: "F($A)", to: "G($A" }, /^--to: .*\n {2}G\(\$A\n {6}\^$/],
  [{ pattern: "F($A)", to: "" }, "only a statement, a member or an attribute can be removed"],
  [{ pattern: "F($A)" }, "--to is required"],
  [{ pattern: " ", to: "1" }, "--pattern: it is empty."],
  [{ pattern: "$$$A", to: "" }, "A pattern needs more than lists."],
  [{ pattern: "[A, B]", to: "" }, "A pattern is one attribute.\n  [A, B]\n      ^"],
  [{ pattern: "F($A)", to: "1", where: "B: int" }, "--where: The pattern captures no $B."],
  [{ pattern: "F($A)", to: "1", where: "A int" }, "Expected a placeholder's name and a colon"],
  [{ pattern: "F($A)", to: "1", where: "A: int | List<" }, /^--where: Expected a type.*\n.*\n {15,16}\^$/],
  [{ pattern: "F($A)", to: "1", where: "A: /(/" }, "Invalid regular expression"],
  [{ pattern: "F($A)", to: "1", using: "System;" }, "--using: Expected a namespace"],
])("a mistake in %j is an error that points at it", async (options, message) => {
  await expect(rewrite(options)).rejects.toThrow(message);
});

test("backtracking stops at its limit, and says so", async () => {
  const list = Array.from({ length: 300 }, (_, index) => index).join(", ");
  const code = `class A { int F(params int[] all) => F(${list}) + F(1, 7, 7); }`;
  const { text, skipped } = await rewrite({ pattern: "F($$$A, $X, $$$B, $X, $$$C, $$$D)", to: "F($X)" }, code);
  expect(skipped).toMatchObject([{ code: "too-many-steps", reason: expect.stringContaining("100,000") }]);
  expect(text).toBe(code.replace("1, 7, 7", "7"));
});

test("a long chain of nested matches is rewritten to its end", async () => {
  const code = `class A { int F(int a, int b) => ${Array(60).fill("a").join(" - ")}; }`;
  const { text, fixes } = await rewrite({ pattern: "$A - $B", to: "F($A, $B)" }, code);
  expect(text).toContain(`=> ${"F(".repeat(59)}a${", a)".repeat(59)};`);
  expect(fixes).toHaveLength(59);
});

test("a replacement that holds its own pattern twice is made once", async () => {
  const { text } = await rewrite({ pattern: "F($X)", to: "F(F($X))" }, "class A { int F(int n) => F(F(1)); }");
  expect(text).toContain("=> F(F(F(F(1))));");
});

test("a missing package makes a skip that names it, and no edit", async () => {
  const project = projectFile().replace(
    "</Project>",
    '<ItemGroup><PackageReference Include="Absent.Unit" Version="1.0" /></ItemGroup></Project>',
  );
  const code = "using Absent.Unit;\nclass A { void Use(int n) => Assert.IsTrue(n > 0); }";
  const spelt = await rewrite({ pattern: "Assert.IsTrue($X)", to: "Assert.That($X)" }, code, project);
  expect(spelt.skipped).toMatchObject([{ code: "unknown", reason: expect.stringContaining("Absent.Unit") }]);
  const full = await rewrite({ pattern: "Absent.Unit.Assert.IsTrue($X)", to: "Use(1)" }, code, project);
  expect([spelt.text, full.text, full.codes]).toEqual([code, code, ["unknown"]]);
});

/** The tree of an expression, with no regard to parentheses, and with `a + b` read as `a - b * 2`. */
function shapeOf(node, rewrites) {
  if (node.kind === "ParenthesizedExpression") return shapeOf(node.expression, rewrites);
  const parts = node.children().map((child) => shapeOf(child, rewrites));
  if (rewrites && node.kind === "AddExpression")
    return ["SubtractExpression", parts[1], ["MultiplyExpression", parts[0], "2"]];
  return parts.length === 0 ? node.text : [node.kind, ...parts];
}

test("any expression keeps its grouping through nested rewrites", async () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4, depthSize: "xlarge" },
      fc.constantFrom("a", "b", "-a"),
      fc
        .tuple(tie("expression"), fc.constantFrom("+", "+", "-", "*", "<<", "&"), tie("expression"))
        .map((parts) => parts.join(" ")),
      fc
        .tuple(fc.constantFrom("(#)", "-(#)", "(int)(#)", "(a > 0 ? # : b)", "(#).GetHashCode()"), tie("expression"))
        .map(([form, inner]) => form.replace("#", inner)),
    ),
  }));
  const samples = sampled(expression, 6, 150);
  const code = `class A {\n${samples.map((each, index) => `int F${index}(int a, int b) => ${each};\n`).join("")}}`;
  const { text, skipped, fixes } = await rewrite({ pattern: "$A + $B", to: "$B - $A * 2", unsafe: true }, code);
  const results = [...text.matchAll(/=> (.*);/g)].map(([, each]) =>
    shapeOf(parseFragment(each, "expression").root, false),
  );
  expect(results).toEqual(samples.map((each) => shapeOf(parseFragment(each, "expression").root, true)));
  expect(skipped).toEqual([]);
  expect(fixes).toHaveLength(code.split("+").length - 1);
});
