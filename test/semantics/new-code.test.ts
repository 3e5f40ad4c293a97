import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { checkBinds, Solution } from "../../src/semantics/index.ts";
import { openWorkspace } from "../../src/workspace/index.ts";
import { describeWithSdk, oracle, referenceAssemblies } from "../support/dotnet.ts";

const ROWS = readFileSync(join(import.meta.dirname, "__fixtures__", "new-code.txt"), "utf8")
  .split(/\r?\n/)
  .filter((line) => line !== "" && !line.startsWith("#"));

const EDIT = /«(.*?)¦(.*?)»/g;

const SUPPORT = `
    public enum Kind { A }
    public struct Point { public int X, Y; }
    public const int Most = 3;
    public int n; public string text = ""; public int[] array = []; public List<int> list = []; public Point point;
    void Do() { }
    int Get() => 1;
    void Take(int value) { }
    void Out(out int value) => value = 1;`;

const USINGS = ["", ".Collections.Generic", ".Linq", ".Linq.Expressions", ".Threading.Tasks"]
  .map((name) => `using System${name};`)
  .join(" ");

function fileOf(row) {
  const [, marks, code] = /^([~?^]*)(.*)$/.exec(row);
  const text = marks.includes("^") ? code : `${USINGS} public class Box { ${code} ${SUPPORT} }`;
  return marks.includes("?") ? `#nullable enable\n${text}` : text;
}

function verdictOf(row) {
  const edits = [];
  let shift = 0;
  const text = fileOf(row).replace(EDIT, (whole, old, text, offset) => {
    edits.push({ start: offset - shift, end: offset - shift + old.length, text });
    shift += whole.length - old.length;
    return old;
  });
  const cwd = resolve("/codemod");
  const project =
    '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>';
  const files = new Map([
    [join(cwd, "Box.cs"), text],
    [join(cwd, "Box.csproj"), project],
  ]);
  const [model] = new Solution(openWorkspace({ paths: [], cwd, files })).models(join(cwd, "Box.cs"));
  return checkBinds(model, edits);
}

describeWithSdk("the verdict on new code is the compiler's", () => {
  const answers = new Map();

  beforeAll(() => {
    const assemblies = referenceAssemblies()
      .filter((path) =>
        /^System\.(Runtime|Collections|Console|Linq|Memory|Threading|Net\.WebClient|ComponentModel)|CSharp/.test(
          basename(path),
        ),
      )
      .map((path) => ({ path }));
    const compilations = ROWS.flatMap((row, index) =>
      ["$1", "$2"].map((side) => ({
        name: `${index} ${side}`,
        assemblyName: "Box",
        texts: { "Box.cs": fileOf(row).replace(EDIT, side) },
        languageVersion: 14,
        assemblies,
      })),
    );
    for (const answer of oracle.emit({ compilations })) answers.set(answer.compilation, answer);
  }, 300_000);

  test.each(ROWS.map((row, index) => [row, index]))("%s", (row, index) => {
    const [before, after] = [answers.get(`${index} $1`), answers.get(`${index} $2`)];
    expect(before.errors).toEqual([]);
    const old = new Set(before.warnings.map(({ id }) => id));
    const faults = [...after.errors, ...after.warnings].filter(({ id }) => !old.has(id)).map(({ text }) => text);
    const { holds, code, reason } = verdictOf(row);
    if (row.startsWith("~")) expect({ faults, code }).toEqual({ faults: [], code: "not-proven" });
    else expect({ holds, reason, faults }).toEqual({ holds: faults.length === 0, reason, faults });
  });
});
