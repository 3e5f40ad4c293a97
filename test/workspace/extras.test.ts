import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { activeBranches, scanConditions } from "../../src/syntax/preprocessor/branches.ts";
import { seeded } from "../support/properties.ts";
import { open, sdkProject } from "./support.ts";

/** `source` has `;` for line ends. */
function configurationsFor(source, frameworks = "net8.0", options = {}) {
  const files = {
    "A.csproj": sdkProject(`<TargetFrameworks>${frameworks}</TargetFrameworks>`),
    "A.cs": source.replaceAll(";", "\n"),
  };
  const { workspace, at } = open(files, options);
  return workspace.configurationsOf(at("A.cs"));
}

const extrasFor = (...args) => configurationsFor(...args).filter(({ isExtra }) => isExtra);

test.each([
  ["#if DEBUG;#else;#endif", []],
  ["#if false;#endif;#if A && !A;#endif", []],
  ["#if VERBOSE;#endif", ["Debug, +VERBOSE"]],
  ["#if !DEBUG && X;#endif", ["Release, +X"]],
  ["#if !SLIM;#endif", ["Debug, +SLIM"]],
  ["#if NET;#endif", []],
  ["#if !TRACE;#endif", ["Debug, -TRACE"]],
  ["#if A && B || C;#endif", ["Debug, +C"]],
  ["#if A;#endif;#if B;#endif", ["Debug, +A, +B"]],
  ["#if A;#elif B;#endif", ["Debug, +A", "Debug, +B"]],
  ["#if A != B;#endif;#if B;#endif", ["Debug, +A", "Debug, +B"]],
  ["#if ANDROID;#endif;#if IOS;#endif", ["Debug, +ANDROID", "Debug, +IOS"]],
  ["#undef X;#if X;#endif", []],
  ["#undef Y;#if X;#define Y;#endif;#if Y && Z;#endif", ["Debug, +X, +Z"]],
  ["#if NET20;#endif;#if NET6_0;#endif", ["Debug, as net20", "Debug, as net6.0"]],
  ["#if NET9_0_OR_GREATER && X;#endif", ["Debug, as net9.0, +X"]],
  ["#if NET20 || PORTABLE;#endif", ["Debug, +PORTABLE"]],
  ["#if NET20 && NET8_0;#endif", ["Debug, +NET20"]],
  ["#if !NET;#error old;#endif", []],
  ["#if A && !B;#error needs B;#endif;#if A;#endif", ["Debug, +A, +B"]],
])("%s needs %j", (source, expected) => {
  expect(extrasFor(source).map(({ label }) => label)).toEqual(expected.map((traits) => `A (net8.0, ${traits})`));
});

test("another framework's symbols replace the base's own, and the base is of its family", () => {
  const [extra] = extrasFor("#if NETSTANDARD1_1;#endif", "net8.0;netstandard2.0");
  expect(extra.targetFramework).toBe("netstandard2.0");
  expect([...extra.symbols].sort().join(" ")).toBe(
    "DEBUG NETSTANDARD NETSTANDARD1_0_OR_GREATER NETSTANDARD1_1 NETSTANDARD1_1_OR_GREATER TRACE",
  );
});

test("a symbol that the user defines stays", () => {
  expect(extrasFor("#if X;#else;#endif", "net8.0", { defines: ["X"] })).toEqual([]);
});

test("thirty symbols need one configuration, apart or together", () => {
  const symbols = Array.from({ length: 30 }, (_, index) => `S${index}`);
  expect(extrasFor(symbols.map((symbol) => `#if ${symbol};#else;#endif`).join(";"))).toHaveLength(1);
  expect(extrasFor(`#if ${symbols.map((symbol) => `(${symbol} || T${symbol})`).join(" && ")};#endif`)).toHaveLength(1);
});

test("past the limit there is a note", () => {
  const { workspace, at } = open({
    "A.cs": `#if X\n${Array.from({ length: 99 }, (_, index) => `#elif S${index}\n`).join("")}#endif`,
  });
  expect(workspace.configurationsOf(at("A.cs"))).toHaveLength(2 + 64);
  expect(workspace.notes).toEqual([expect.stringContaining("over 64 extra configurations")]);
});

test("they hold for the project's other files too, and for the projects that it refers to", () => {
  const { workspace, at } = open({
    "A/A.csproj": sdkProject("", `<ProjectReference Include="../B/B.csproj" />`),
    "A/Plain.cs": "",
    "A/Other.cs": "#if X\n#endif",
    "B/B.csproj": sdkProject(),
    "B/B.cs": "#if X\n#endif",
  });
  const extra = workspace.configurationsOf(at("A/Plain.cs")).at(-1);
  expect([extra.label, extra.references.projects[0].configuration.label]).toEqual([
    "A (net8.0, Debug, +X)",
    "B (net8.0, Debug, +X)",
  ]);
});

test("every branch that any set of symbols makes active is active in some configuration", () => {
  const names = ["A", "B", "DEBUG", "NET48", "NET"];
  const { condition, block } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...names, ...names.map((name) => `!${name}`)),
      fc
        .tuple(tie("condition"), fc.constantFrom("&&", "||", "==", "!="), tie("condition"))
        .map((parts) => `(${parts.join(" ")})`),
    ),
    block: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("", "#define A", "#undef B"),
      fc
        .tuple(tie("condition"), tie("block"), tie("condition"), tie("block"))
        .map(([a, b, c, d]) => `#if ${a};${b};#elif ${c};#else;${d};#endif`),
    ),
  }));
  const everySet = Array.from(
    { length: 2 ** names.length },
    (_, bits) => new Set(names.filter((_, index) => bits & (1 << index))),
  );
  const check = (blocks, last) => {
    const source = `${blocks.join(";")};#if ${last};#endif`;
    const conditions = scanConditions(source.replaceAll(";", "\n"));
    const covered = (sets) =>
      conditions.branches.map((_, index) => sets.some((set) => activeBranches(conditions, set)[index]));
    expect(covered(configurationsFor(source).map(({ symbols }) => symbols))).toEqual(covered(everySet));
  };
  // Symbols that are defined under conditions make formulas in which the same few recur many times.
  const recurring = [
    "#if ((DEBUG != DEBUG) || ((B || NET) != A));#if !B;#undef B;#elif DEBUG;#else;#undef B;#endif",
    "#elif ((!DEBUG != !A) != NET48);#else;#if B;#undef B;#elif (!NET != NET48);#else;#define A;#endif;#endif",
    "#define A;#if (!B != (!NET || !NET48))",
    "#if ((NET48 == !NET) == ((!NET && !A) || NET48));#undef B;#elif B;#else;#define A;#endif",
    "#elif !A;#else;#if ((!NET48 == !B) && (!NET && !A));#elif B;#else;#undef B;#endif;#endif",
  ];
  const property = fc.property(fc.array(block, { maxLength: 3 }), condition, check);
  fc.assert(property, { ...seeded(1, 100), examples: [[recurring, "!A"]] });
});
