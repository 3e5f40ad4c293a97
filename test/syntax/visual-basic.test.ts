import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { VisualBasicFile } from "../../src/syntax/visual-basic/index.ts";
import { seeded } from "../support/properties.ts";

const argumentsIn = (text) =>
  new VisualBasicFile(text)
    .mentionsOf("Map")
    .map((call) => call.arguments.map(({ start, end }) => text.slice(start, end)));

test.each([
  ['x.MAP(a, "b, "" c", {1, 2}, F(Of A, B)(c, d))', [["a", '"b, "" c"', "{1, 2}", "F(Of A, B)(c, d)"]]],
  ["x.Map(\n  a, ' one, two\n  b _\n)", [["a", "b"]]],
  ['\' Map(a)\nREM Map(b)\nx = "Map(c)" \u2018 Map(d)\nremark.Map(e)', [["e"]]],
  ['x.Map(#1/2/2003 4:05 PM#, "\'"c, &HFF, 1.5E+3)', [["#1/2/2003 4:05 PM#", '"\'"c', "&HFF", "1.5E+3"]]],
  ['y = $"{{Map(a)}} {Map(b, c),5:0.#\'} {Map($"{Map(d)}")}"', [["b", "c"], ['$"{Map(d)}"'], ["d"]]],
  [
    "x.Map(<a b='1, 2'>it's, <c/><!-- > --><%= Map(d) %></a>, e)",
    [["<a b='1, 2'>it's, <c/><!-- > --><%= Map(d) %></a>", "e"], ["d"]],
  ],
  ['y = <?xml version="1.0"?>\n<a>Map(b)</>\nMap(c)', [["c"]]],
  ["<Obsolete> Sub F(<Out> ByRef a As B)\n If a <b Then Map(doc.<c>, d)\nEnd Sub", [["doc.<c>", "d"]]],
  [
    "Map(Sub(a)\n Dim b, c\n Exit Sub\nEnd Sub, Function(d, e) d)",
    [["Sub(a)\n Dim b, c\n Exit Sub\nEnd Sub", "Function(d, e) d"]],
  ],
  ["#If A Then ' Map(a)\nMap(b)\n#Else\n[Map](c)\n#End If", [["b"], ["c"]]],
  ["Function Map(a, b)\nEnd Function\nSub F(map As T)\n G(map:=map(1))\nEnd Sub", []],
])("the arguments in %j", (text, expected) => {
  expect(argumentsIn(text)).toEqual(expected);
});

test.each([
  ["x = AddressOf a.b(1).Map", "address-of"],
  ["Sub F() Implements I.G, J(Of T).Map", "implements"],
  ["Inherits N.Map", "inherits"],
  ["<Other(1), Map(2)> Class C", "attribute"],
  ["Map(a, , c)", "unclear"],
  ["Map(From a In b Select a, a.c)", "unclear"],
  ["Map(a", "unclear"],
  ["Map(x, From a In b)", "call"],
])("in %j the name's role is %s", (text, role) => {
  expect(new VisualBasicFile(text).mentionsOf("map").map((mention) => mention.role)).toEqual([role]);
});

test("a procedure's parameters are read past attributes and modifiers", () => {
  const text = "<Extension>\nFunction Map(Of T)(<Out> ByRef [a] As T, Optional B% = 1,\n ParamArray c() As T)";
  expect(new VisualBasicFile(text).proceduresNamed("map")).toMatchObject([
    {
      isExtension: true,
      parameters: [
        { name: "a", isOptional: false },
        { name: "b", isOptional: true },
        { name: "c", isParams: true },
      ],
    },
  ]);
});

test("in any text, a mention spans the name and its arguments follow it in order", () => {
  const pieces = [
    "Map",
    "(",
    ")",
    ",",
    ".",
    "\n",
    " ",
    '"',
    '$"',
    "{",
    "}",
    "'",
    "<a>",
    "</a>",
    "<%=",
    "%>",
    "_",
    "#",
    "Function",
    "End",
    "<",
    ":=",
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 40 }), (parts) => {
      const text = parts.join("");
      for (const mention of new VisualBasicFile(text).mentionsOf("Map")) {
        expect(text.slice(mention.start, mention.end)).toMatch(/^Map/);
        const offsets = [mention.end, ...mention.arguments.map(({ start }) => start), text.length];
        expect(offsets).toEqual(offsets.toSorted((left, right) => left - right));
      }
    }),
    seeded(8, 2000),
  );
});
