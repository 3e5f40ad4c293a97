import { expect, test } from "@jest/globals";
import { checkMeaning } from "../../src/semantics/index.ts";
import { modelOf } from "../support/model.ts";

// The built-in transforms' cases cover their own edits. These are edits that a user's transform might make.

const HEAD = `using System; using System.Collections.Generic; using System.Linq; using System.Runtime.CompilerServices;
#nullable enable
`;

/** `«old→new»` marks an edit. */
function verdictOf(marked) {
  const edits = [];
  let removed = 0;
  const text = marked.replace(/«(.*?)→(.*?)»/gs, (whole, old, replacement, offset) => {
    edits.push({ start: offset - removed, end: offset - removed + old.length, text: replacement });
    removed += whole.length - old.length;
    return old;
  });
  const model = modelOf(text);
  expect(model.tree.errors).toEqual([]);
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
  ["a = «(a + b)→a + b» * 2;", "meaning-changes"],
  ["a = «a→b»;", "meaning-changes"],
  ["a = «a→@a»;", "holds"],
  ["a = «1→1L»;", "meaning-changes"],
  ["a = «other→this».size;", "meaning-changes"],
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
