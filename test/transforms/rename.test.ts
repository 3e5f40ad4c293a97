import { describe, expect, test } from "@jest/globals";
import { runTransform } from "../../src/index.ts";
import { projectFile } from "../support/cases.ts";
import { scratch } from "../support/scratch.ts";

const CART = "class Cart { int total; void Add(string name, int count) { } void Add() { } int this[int at] => 0; }\n";
const rename = (options, files = {}) =>
  runTransform("rename", { options, files: { "Shop.csproj": projectFile(), "Cart.cs": CART, ...files } });

test.each([
  [{ symbol: "Cart" }, /needs --to/],
  [{ symbol: "Cart", to: "Shop.Basket" }, /not a C# identifier/],
  [{ symbol: "Cart", to: "2nd" }, /not a C# identifier/],
  [{ symbol: "Cart.this", to: "At" }, /has no name/],
  [{ at: "Use.cs:1:14", to: "Core" }, /is a namespace/],
  [{ at: "Use.cs:1:21", to: "Words" }, /source does not declare it/],
  [{ at: "Use.cs:1:41", to: "Words" }, /using alias/],
  [{ map: "names.csv", to: "Basket" }, /takes the place of/],
  [{ map: "gone.csv" }, /gone\.csv/],
])("%j is an error", async (options, message) => {
  await expect(rename(options, { "Use.cs": "using Text = System.String; class Use { Text text; }" })).rejects.toThrow(
    message,
  );
});

test("a symbol that has the name already is left with a note", async () => {
  const { changes, notes, refused } = await rename({ symbol: "Cart", to: "Cart" });
  expect({ changes, refused }).toEqual({ changes: [], refused: false });
  expect(notes).toContain("Cart has that name already.");
});

test("a file that does not parse and may use the name is an obstacle", async () => {
  const { refused, skipped } = await rename(
    { symbol: "Cart", to: "Basket" },
    { "Use.cs": 'class Use { string text = "; Cart cart; }' },
  );
  expect({ refused, codes: skipped.map(({ code }) => code) }).toEqual({ refused: true, codes: ["syntax-error"] });
});

describe("where a package is missing", () => {
  const attempt = async (code) => {
    const files = {
      "Cart.cs": "class Cart { public int Total; }",
      "Use.cs": `class Use { object Run(Mock<Cart> mock) => ${code}; }`,
    };
    return (await rename({ symbol: "Cart.Total", to: "Sum" }, files)).skipped.map((skip) => skip.code);
  };

  test.each(["mock.Object.Total", "mock.Object.Sum", "mock.Setup(cart => cart.Total)"])(
    "%s may be its own",
    async (code) => {
      expect(await attempt(code)).toEqual(["unresolved-use"]);
    },
  );

  test.each(["mock.Total", "Assert.Total", "new Report { Total = 1 }"])("%s is not", async (code) => {
    expect(await attempt(code)).toEqual([]);
  });
});

describe("--map", () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

  test.each([
    ["without a header", '"Cart.Add(string, int)",Put\nCart.total,sum'],
    ["with commas left unquoted", "Cart.Add(string, int), Put\nCart.total, sum\n"],
    [
      "with a mark, semicolons and blank rows",
      "\uFEFFsep=;\r\nfrom;to\r\nCart.Add(string, int);Put\r\n;\r\nCart.cs:1:18;sum\r\n",
    ],
    ["in UTF-16 with tabs", utf16("Old name\tNew name\r\nCart.Add(string, int)\tPut\r\nCart.total\tsum\r\n")],
    [
      "with a title and other columns",
      'Renames,,\nwhy,to,symbol\nclearer,Put,"M:Cart.Add(System.String,System.Int32)"\n,sum,Cart.total\n,sum,total\n',
    ],
  ])("%s", async (_, content) => {
    const cwd = scratch({ "Shop.csproj": projectFile(), "Cart.cs": CART, "names.csv": content });
    const { files } = await runTransform("rename", { cwd, options: { map: "names.csv" } });
    expect(files["Cart.cs"]).toBe(CART.replace("total", "sum").replace("Add(string", "Put(string"));
  });

  test.each([
    ["Cart.totl,sum\nCart.Add,Put", /line 1: .*Did you mean Cart\.total\?\n.*line 2: .*ambiguous/],
    ["Cart,Basket\nCart.total,", /names\.csv, line 2: a row needs/],
    ["Cart,Basket\nT:Cart,Bag", /line 2: Cart cannot become Bag/],
    ['"Cart,Basket', /names\.csv is not valid CSV/],
    ['{\n  "Cart": "Basket"\n}', /names\.csv is JSON, and a map is CSV/],
    ["from,to\n", /no rename was found/],
  ])("%j is an error", async (content, message) => {
    await expect(rename({ map: "names.csv" }, { "names.csv": content })).rejects.toThrow(message);
  });

  test("one row that is refused stops all", async () => {
    const { refused, changes } = await rename({ map: "names.csv" }, { "names.csv": "Cart,Basket\nCart.total,Basket" });
    expect({ refused, changes }).toEqual({ refused: true, changes: [] });
  });
});

describe("--rename-file", () => {
  const classic = (items) =>
    `<Project ToolsVersion="15.0"><PropertyGroup><TargetFrameworkVersion>v4.8</TargetFrameworkVersion></PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;
  const move = (project) =>
    runTransform("rename", {
      options: { symbol: "Shop.Cart", to: "Basket", renameFile: true },
      files: {
        "Shop.csproj": project,
        "Model/Cart.cs": "namespace Shop { partial class Cart { } }",
        "Model/Cart.Totals.cs": "namespace Shop { partial class Cart { } }",
        "Old/Cart.cs": "namespace Old { class Cart { } }",
      },
    });

  test("renames the files that are named after the type", async () => {
    const { files } = await move(projectFile());
    expect(Object.keys(files).sort()).toEqual([
      "Model/Basket.Totals.cs",
      "Model/Basket.cs",
      "Old/Cart.cs",
      "Shop.csproj",
    ]);
    expect(files["Model/Basket.cs"]).toContain("class Basket");
  });

  test("the items of a classic project follow", async () => {
    const items = (name) =>
      classic(
        `<Compile Include="Old\\Cart.cs;Model\\${name}.cs" /><Compile Include="Model\\${name}.Totals.cs"><DependentUpon>${name}.cs</DependentUpon></Compile>`,
      );
    const { files, skipped } = await move(items("Cart"));
    expect(files["Shop.csproj"]).toBe(items("Basket"));
    expect(skipped.map(({ code }) => code)).toEqual(["unproven-mention"]);
  });

  test("a pattern that would lose the file is an obstacle", async () => {
    const { refused, skipped } = await move(classic('<Compile Include="Model\\Cart*.cs" />'));
    expect({ refused, codes: skipped.map(({ code }) => code) }).toEqual({ refused: true, codes: ["project-item"] });
  });
});
