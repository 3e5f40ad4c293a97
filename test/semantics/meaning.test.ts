import { expect, test } from "@jest/globals";
import { checkMeaning } from "../../src/semantics/index.ts";
import { modelOf } from "../support/model.ts";

// The built-in transforms' cases cover their own edits. These are edits that a user's transform might make.

const HEAD = `using System; using System.Collections.Generic; using System.Linq; using System.Runtime.CompilerServices;
#nullable enable
`;

/** `«old→new»` marks an edit. */
function verdictOf(marked, withoutBinder = false) {
  const edits = [];
  let removed = 0;
  const text = marked.replace(/«(.*?)→(.*?)»/gs, (whole, old, replacement, offset) => {
    edits.push({ start: offset - removed, end: offset - removed + old.length, text: replacement });
    removed += whole.length - old.length;
    return old;
  });
  const model = modelOf(text);
  expect(model.tree.errors).toEqual([]);
  if (withoutBinder) Object.defineProperty(model, "binder", { get: () => expect("the binder").toBe("not asked for") });
  const verdict = checkMeaning(model, edits);
  return verdict.holds ? "holds" : verdict.code;
}

const inMethod = (statements) => `${HEAD}class Box {
  int size;
  static int Put(int first, int second) => 0;
  static string Quote(int input, [CallerArgumentExpression("input")] string text = "") => text;
  void Use(int a, int b, Box other, Missing unknown) { ${statements} }
}`;

test.each([
  ["a = «(a * b)→a * b» + 1;", "holds"],
  ["a = «(a + b)→a + b» * 2;", "not-proven"],
  ["a = «a→b»;", "meaning-changes"],
  ["a = «a→@a»;", "holds"],
  ["a = «1→1L»;", "not-proven"],
  ["a = «other→this».size;", "not-proven"],
  ["a = «other.size→size»;", "meaning-changes"],
  ["Put(«→first: »a, «→second: »b);", "holds"],
  ["Put(«→second: »a, «→first: »b);", "meaning-changes"],
  ["«Nullable<int>→int?» maybe = null;", "holds"],
  ["«string?→string» text = null;", "meaning-changes"],
  ["«List<string?>→List<string>» list;", "meaning-changes"],
  ["object cells = new int[«a→b»];", "meaning-changes"],
  ["object pair = («a→(a)», b);", "meaning-changes"],
  ["unknown.Inner.Value = «(a)→a»;", "holds"],
  ["a = «unknown.Left→unknown.Right»;", "unknown"],
  ["a = «a /* why */ + b→a + b»;", "comment-lost"],
  ["a = «a /* why */ + b→a + /* why */ b»;", "holds"],
  ["a = «b→b +»;", "syntax-breaks"],
  ["Quote(«(a)→a»);", "captured-text"],
  ["«Quote(a + b)→Quote(a+b)»;", "captured-text"],
  ["«Quote(a + b)→Box.Quote(a + b)»;", "holds"],
  ['Quote(«(a)→a», "given");', "holds"],
])("the meaning of %s: %s", (statements, expected) => {
  expect(verdictOf(inMethod(statements))).toBe(expected);
});

test.each([
  ["«using System.Text;→» class Box { int size; }", "holds"],
  ["«using System.Text;→» class Box { StringBuilder text; }", "meaning-changes"],
  ["«using System.Linq;→» class Box { object Of(int[] all) => all.First(); }", "meaning-changes"],
  ["«using System.Linq;→» class Box { object Of(int[] all) => from n in all select n + 1; }", "meaning-changes"],
  ["«global using System.Text;→» class Box { }", "unknown"],
  ["«→using System.Timers;» using System.Threading; class Box { Timer timer; }", "unknown"],
])("the meaning of %s: %s", (file, expected) => {
  expect(verdictOf(file)).toBe(expected);
});

const inClass = (members) => `class Box { ${members} }`;
const inBody = (statements) => inClass(`void Use(int a, int b, bool c) { ${statements} }`);

test.each([
  [inBody("a« →\n  »= b;«→ // note\n»"), "holds"],
  [inBody("a = b;«→ //» b = a;\n"), "not-proven"],
  [inBody("«→\n#nullable disable\n»a = b;"), "not-proven"],
  [inBody("\n#nullable «enable→disable»\na = b;"), "not-proven"],
  [inBody("if (c) «→{ »a++;«→ }»"), "holds"],
  [inBody("while (c) «{ →»if (c is var d) a++;« }→»"), "holds"],
  [inBody("if (c) «{ →»if (!c) a++;« }→» else b++;"), "not-proven"],
  [inBody("if (c) «{ →»a++; b++;« }→»"), "not-proven"],
  [inBody("if (c) «{ →»;« }→»"), "not-proven"],
  [inBody("switch (a) { case 1: «→{ »a++; break;«→ }» }"), "holds"],
  [inBody("«{ →»if (c is var d) a++;« }→» { int d; }"), "not-proven"],
  [inBody("a = «→(»a * b«→)» + 1;"), "holds"],
  [inBody("c = a is «→(»> 1 and < 5«→)» or 9;"), "holds"],
  [inBody("«→(»a++«→)»;"), "not-proven"],
  [inBody("var least = -«(→»2147483648«)→»;"), "not-proven"],
  [inClass("int Get() «{ return 1; }→=> 1;»"), "holds"],
  [inClass("int Size «{ get { return 1; } }→=> 1;»"), "holds"],
  [inClass("int Size { get «=> throw null;→{ throw null; }» }"), "holds"],
  [inClass("void Run() «=> Run();→{ Run(); }»"), "holds"],
  [inClass("void Run() «=> Run();→{ return Run(); }»"), "meaning-changes"],
  [inClass("int Get() «=> Get();→{ Get(); }»"), "meaning-changes"],
  [inClass("int Size «{ get => 1; set { } }→=> 1;»"), "not-proven"],
  [inClass("«static public→public static» int size;"), "holds"],
  [inClass("«→private »int size;"), "holds"],
  [inClass("«→internal »int size;"), "meaning-changes"],
  [inClass("«→private »static Box() { }"), "not-proven"],
  [inClass("«→readonly »int size;"), "not-proven"],
  ["«→internal »class Box { }", "holds"],
  ["«public ref→ref public» struct Box { }", "syntax-breaks"],
  ["namespace N« {→;» using System; class Box { } «}→»", "holds"],
  ["namespace N«;→ {» class Box { }«→ }»", "holds"],
  ["// Licence\n#if !OLD\nnamespace N«;→ {» class Box { }«→ }»\n#endif\n", "holds"],
  ["namespace N« {→;» class Box { } «}→» class Other { }", "not-proven"],
  ["«using B;→using A;» «using A;→using B;» class Box { }", "holds"],
])("syntax alone decides the meaning of %s: %s", (file, expected) => {
  expect(verdictOf(file, true)).toBe(expected);
});

const LIBRARY = `
namespace Tools { class Tool { } static class Sizes { public static System.Collections.IEnumerator GetEnumerator(this int n) => null; } }
namespace App { class Tool { } }`;

test.each([
  [inBody("a «= a +→+=» b;"), "holds"],
  [inBody("a «*= b + 1→= a * (b + 1)»;"), "holds"],
  [inBody("a «= a -→-=» b - 1;"), "not-proven"],
  [inBody("byte n = 0; n «+=→= n +» 1;"), "not-proven"],
  [inClass("public static Box operator +(Box a, int b) => a; void Use(Box a) { a «= a +→+=» 1; }"), "holds"],
  [
    inClass(
      "public static Box operator +(Box a, int b) => a; public void operator +=(int b) { } void Use(Box a) { a «= a +→+=» 1; }",
    ),
    "not-proven",
  ],
  [inClass("bool Use(System.DateTime? at, Box b) => at «!=→is not» null && b «is→==» null;"), "holds"],
  [inClass("bool Use(System.Action run) => run «==→is» null;"), "holds"],
  [inClass("bool Use(dynamic late) => late «==→is» null;"), "not-proven"],
  [inClass("bool Use(System.Version v) => v «==→is» null;"), "meaning-changes"],
  [inClass("System.Func<int> Use() => () => «{ return 1; }→1»;"), "holds"],
  [
    inClass("int Get() => 1; object Use() => System.Threading.Tasks.Task.Run(() => «{ Get(); }→Get()»);"),
    "meaning-changes",
  ],
  [inClass("async System.Threading.Tasks.Task Run() «=> await Run();→{ await Run(); }»"), "holds"],
  ["«→internal »partial class Box { } public partial class Box { }", "meaning-changes"],
  ["«→public »partial class Box { } public partial class Box { }", "holds"],
  ["«→using System.Text;» class Box { int size; int Get() => size + Missing.Size; }", "holds"],
  ["«→using Missing;» class Box { }", "unknown"],
  ["«using Missing;→» class Box { }", "unknown"],
  ["using System; «→using System;» class Box { }", "not-proven"],
  ["«using System.Linq;→» class Box { object Of(Missing all) => all.First(); }", "unknown"],
  ['«using System.Text;→»\n/// <see cref="StringBuilder"/>\nclass Box { }', "meaning-changes"],
  [`«using Tools;→» class Box { void Use() { foreach (var n in 3) { } } } ${LIBRARY}`, "not-proven"],
  ["«→using System.Text;» namespace App { «using System.Text;→» class Box { StringBuilder text; } }", "holds"],
  [`«→using Tools;» namespace App.In { «using Tools;→» class Box { Tool tool; } } ${LIBRARY}`, "meaning-changes"],
])("the meaning of %s: %s", (file, expected) => {
  expect(verdictOf(file)).toBe(expected);
});

const CAPTURING = `${HEAD}
[InterpolatedStringHandler] struct Log { public Log(int a, int b) { } public void AppendFormatted(int n, [CallerArgumentExpression("n")] string key = "") { } }
class Bag : List<string> { public void Add(int n, [CallerArgumentExpression("n")] string key = "") { } }
static class More {
  public static IEnumerator<int> GetEnumerator(this int n, [CallerArgumentExpression("n")] string key = "") => null!;
  public static void Show(this Box b, [CallerArgumentExpression("b")] string key = "") { }
}`;

test.each([
  ['Log log = $"{«this.→»size}";', "captured-text"],
  ['string text = $"{«this.→»size}";', "holds"],
  ["Bag bag = [«this.→»size];", "captured-text"],
  ["int[] all = [«this.→»size];", "holds"],
  ["foreach (var n in «this.→»size) { }", "captured-text"],
  ["«this.→»next?.Show();", "captured-text"],
])("a call that is not written as one may capture %s: %s", (statement, expected) => {
  expect(verdictOf(`${CAPTURING} class Box { int size; Box? next; void Use() { ${statement} } }`)).toBe(expected);
});

test.each([
  ["«var→Olds» all = Load();", "meaning-changes"],
  ['«var→string» name = ""; Put(ref name, null);', "meaning-changes"],
  ['«var→string» name = ""; Put(ref name, "");', "holds"],
])("a written type may bring a warning, as in %s: %s", (statements, expected) => {
  const file = `#nullable enable
using Olds = Old[];
[System.Obsolete] class Old { }
class Box { static Olds Load() => []; static void Put<T>(ref T to, T from) { } void Use() { ${statements} } }`;
  expect(verdictOf(file)).toBe(expected);
});
