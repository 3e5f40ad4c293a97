import { describe, expect, test } from "@jest/globals";
import { defineTransform, displaySymbol, findReferences, pickSymbol, runTransform } from "../../src/index.ts";
import { projectFile } from "../support/cases.ts";

async function ask(files, question) {
  let answer;
  const transform = defineTransform({
    name: "ask",
    summary: "Asks.",
    refactor({ codebase }) {
      answer = question(codebase);
    },
  });
  await runTransform(transform, { files: { "Case.csproj": projectFile(), ...files } });
  return answer;
}

describe("pickSymbol", () => {
  const files = {
    "Shop.cs": `namespace Shop.Orders;
class Cart(int size)
{
    public Cart() : this(1) { }
    public void Add(string name) { int count = 1; void Log() { } }
    public void Add(string name, ref int amount) { }
    public void Add<T>(System.Collections.Generic.List<T> items) { }
    public int this[int index] => new Cart()[size];
    public static Cart operator +(Cart left, Cart right) => left;
#if DEBUG
    int Limit => 1;
#else
    int Limit => 2;
#endif
}
class Cart<T> { }
/// <see cref="Cart.Add(string)"/>
record Line(int Price);
delegate void Changed(int total);
`,
  };
  const pick = (choice) =>
    ask(files, (codebase) => displaySymbol(pickSymbol(codebase, choice).symbol).replaceAll("Shop.Orders.", ""));

  test.each([
    ["Cart", "Cart"],
    ["Shop.Orders.Cart<T>", "Cart<T>"],
    ["Cart`1", "Cart<T>"],
    ["Cart.Add(string)", "void Cart.Add(string name)"],
    ["Add(System.String name, ref Int32)", "void Cart.Add(string name, ref int amount)"],
    ["Cart.Add(List<T>)", "void Cart.Add<T>(System.Collections.Generic.List<T> items)"],
    ["Cart.Cart(int)", "Cart.Cart(int size)"],
    ["Cart.Cart()", "Cart.Cart()"],
    ["Cart.this[int]", "int Cart.this[int index]"],
    ["Cart.Limit", "int Cart.Limit"],
    ["Cart.Add(string).name", "string name"],
    ["Cart.Add.count", "int count"],
    ["Log", "void Log()"],
    ["Line.Price", "int Line.Price"],
    ["Changed", "Changed"],
    ["T:Shop.Orders.Cart`1", "Cart<T>"],
    ["M:Shop.Orders.Cart.#ctor(System.Int32)", "Cart.Cart(int size)"],
    ["M:Shop.Orders.Cart.Add(System.String,System.Int32@)", "void Cart.Add(string name, ref int amount)"],
    [
      "M:Shop.Orders.Cart.Add``1(System.Collections.Generic.List{``0})",
      "void Cart.Add<T>(System.Collections.Generic.List<T> items)",
    ],
    ["P:Shop.Orders.Cart.Item(System.Int32)", "int Cart.this[int index]"],
    ["Cart.op_Addition", "Cart Cart.op_Addition(Cart left, Cart right)"],
  ])("--symbol %s", async (symbol, expected) => {
    expect(await pick({ symbol })).toBe(expected);
  });

  test.each([
    ["2:7", "Cart"],
    ["2:11", "Cart"],
    ["4:12", "Cart.Cart()"],
    ["4:21", "Cart.Cart(int size)"],
    ["8:16", "int Cart.this[int index]"],
    ["8:35", "Cart.Cart()"],
    ["8:46", "int size"],
    ["13:9", "int Cart.Limit"],
    ["17:22", "void Cart.Add(string name)"],
  ])("--at %s", async (place, expected) => {
    expect(await pick({ at: `Shop.cs:${place}` })).toBe(expected);
  });

  test.each([
    [{ symbol: "Cart.Add" }, /ambiguous.*\n.*Add\(string name\) {2}at Shop.cs\(5,17\)\n.*\n.*Add<T>/],
    [{ symbol: "Cart.Add(bool)" }, /These have its name:\n.*Add\(string name\)/],
    [{ symbol: "Cart.Limt" }, /Did you mean Cart\.Limit\?/],
    [{ symbol: "M:Shop.Orders.Cart.Add(System.Boolean)" }, /These have its name/],
    [{ symbol: "Cart..Add" }, /is not a symbol's name/],
    [{ at: "Shop.cs:3:1" }, /no symbol here/],
    [{ at: "Case.csproj:1:2" }, /not a C# file/],
    [{}, /either --symbol/],
    [{ symbol: "Cart", at: "Shop.cs:2:7" }, /either --symbol/],
  ])("%j is an error", async (choice, message) => {
    await expect(pick(choice)).rejects.toThrow(message);
  });
});

/** In each source, `«` marks where a reference to the symbol starts, and `¿` where a possible one does. */
test.each([
  [
    "Box.Put(int)",
    `class Box { public void «Put(int a) { } public void Put(string a) { }
      /// <see cref="«Put(int)"/> <see cref="Put(string)"/> <see cref="Box.«Put"/>
      void Use(dynamic late, Missing gone, Box box) {
        «Put(1); Put(""); box?.«@Put(2); «\\u0050ut(3); System.Action<int> a = «Put; _ = nameof(«Put);
        late.¿Put(1); gone.Put(1); gone.Inner.¿Put(1); Gone.Put(1);
      #if NEVER
        «Put(4);
      #endif
      } }`,
  ],
  [
    "Box.Box(int)",
    `class Box : System.Attribute { public «Box(int a = 0) { } public Box(string a) «: this(1) { }
      /// <see cref="«Box(int)"/>
      static Box[] all = [«new(1), «new Box(2), new Box("")]; }
    [«Box(1)] class Lid() : «Box(1);
    class «Tin : Box { }
    class Jar : Box { «Jar() { } Jar(int a) «: base(a) { } }`,
  ],
  [
    "Box.this",
    `class Box { public int this[int a] { get => 0; set { } }\n/// <see cref="«this[int]"/>\nint Use(int[] n) => «this[n[0]] + new Box { «[1] = 2 }?«[3] ?? 0; }`,
  ],
  [
    "Box.op_Addition",
    "class Box { public static Box operator +(Box a, Box b) => a; void Use(Box a) { a «+= a «+ a; _ = 1 + 2; } }",
  ],
  [
    "Box.Put.item",
    `class Box { /// <param name="«item"><paramref name="«item"/></param>
      void Put(int «item, [System.Runtime.CompilerServices.CallerArgumentExpression(«"item")] string text = "") => Put(«item: «item);
      void Take(int item) => Take(item: item); }`,
  ],
  [
    "Box.T",
    `/// <typeparam name="«T"/> <see cref="Box{T}"/>
    class Box<«T> where «T : class { «T Get() => null; class Lid<U> { «T inner; } } class T { }`,
  ],
  ["MarkAttribute", "[«Mark, «MarkAttribute] class «MarkAttribute : System.Attribute { int Mark; }"],
  [
    "Bag.GetEnumerator",
    `class Bag { public System.Collections.IEnumerator «GetEnumerator() => null;
      void Use(int[] all) { «foreach (var a in this) { } foreach (var a in all) { } object[] b = [«..this]; } }`,
  ],
])("findReferences of %s", async (symbol, marked) => {
  const code = marked.replace(/[«¿]/g, "");
  const found = await ask({ "Case.cs": code }, (codebase) => {
    const { certain, possible } = findReferences(codebase, [pickSymbol(codebase, { symbol }).symbol]);
    return new Map([...certain.map(({ start }) => [start, "«"]), ...possible.map(({ start }) => [start, "¿"])]);
  });
  expect([...code].map((character, offset) => (found.get(offset) ?? "") + character).join("")).toBe(marked);
});
