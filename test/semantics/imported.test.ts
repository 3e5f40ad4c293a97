import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "@jest/globals";
import fc from "fast-check";
import { Assembly, BadImageError } from "../../src/metadata/assembly.ts";
import { findSource } from "../../src/metadata/source-location.ts";
import { Libraries } from "../../src/semantics/symbols/metadata/libraries.ts";
import {
  describeType,
  isVisible,
  linesOf,
  membersOf,
  memberText,
  parameterText,
  typeText,
} from "../support/describe-symbols.ts";
import { compileLibrary, describeWithSdk, oracle, referenceAssemblies } from "../support/dotnet.ts";
import { buildFolder, importAll, openAssembly, typesOf } from "../support/imported.ts";
import { seeded } from "../support/properties.ts";

const SOURCE = fileURLToPath(new URL("__fixtures__/imported/Library.cs", import.meta.url));

describeWithSdk("symbols imported from assemblies", () => {
  const path = join(buildFolder(), "Library.dll");
  let framework;
  let library;
  const typeNamed = (name, assembly = library) => assembly.typesNamed("Library", name)[0];
  const member = (type, name) => typeNamed(type).members(name)[0];
  const attributesOf = ({ attributes }) =>
    Object.fromEntries(attributes.map((use) => [use.name.replace(/.*\.|Attribute$/g, ""), use.arguments]));

  beforeAll(() => {
    compileLibrary(path, [SOURCE], "-debug:embedded");
    framework = importAll(referenceAssemblies().map((each) => openAssembly(each)));
    [library] = importAll([openAssembly(path)], framework);
  });

  test("are as the compiler sees them, for the fixture and the whole reference pack", () => {
    // The compiler flags the methods that implement extension blocks, and passes over them in lookup. We do not flag them.
    const comparable = (types) => types.filter(({ name }) => name !== "Library.Extensions").flatMap(linesOf);
    const assemblies = [library, ...framework];
    const theirs = new Set(
      comparable(
        oracle.describe({ compilations: [{ name: "All", assemblies: assemblies.map(({ path }) => ({ path })) }] }),
      ),
    );
    const ours = new Set(comparable(assemblies.flatMap((each) => typesOf(each, isVisible)).map(describeType)));
    expect(theirs).toContain("Library.Shapes::Oblivious: public System.Collections.Generic.List`1<System.String~>~");
    expect({
      missing: [...theirs].filter((line) => !ours.has(line)),
      extra: [...ours].filter((line) => !theirs.has(line)),
    }).toEqual({ missing: [], extra: [] });
  });

  test.each([
    ["Constants", "Yes", true],
    ["Constants", "Letter", 97n],
    ["Constants", "Least", -(2n ** 63n)],
    ["Constants", "Most", 2n ** 64n - 1n],
    ["Constants", "Half", 0.5],
    ["Constants", "Greeting", "grüß"],
    ["Constants", "Nothing", null],
    ["Constants", "Price", -12.75],
    ["Constants", "Rate", undefined],
    ["Color", "Blue", 200n],
  ])("the constant of %s.%s", (type, name, value) => {
    expect(member(type, name).constant).toBe(value);
  });

  test.each([
    [".ctor", "constructor"],
    ["Finalize", "destructor"],
    ["op_Implicit", "operator"],
    ["Dispose", "ordinary"],
  ])("the method %s is of the kind %s", (name, kind) => {
    expect(member("Base", name).methodKind).toBe(kind);
  });

  test("an explicit implementation is private, under its dotted name", () => {
    const implementation = member("Derived", "System.IComparable<System.String>.CompareTo");
    expect(memberText(implementation)).toBe("private System.Int32 (System.String? other)");
    expect(typeNamed("Derived").interfaces.map(typeText)).toEqual(["System.IComparable`1<System.String?>"]);
  });

  test("a function pointer has its calling convention", () => {
    const conventions = ["Function", "Plain", "Modified"].map((name) => member("Shapes", name).type.convention);
    expect(conventions).toEqual(["", "unmanaged[Cdecl]", "unmanaged[Cdecl, SuppressGCTransition]"]);
  });

  test("attributes have their arguments as they were written", () => {
    expect(attributesOf(typeNamed("Extensions")).Mark).toEqual([200n, 64n, undefined, 7n, "a", "b"]);
    expect(attributesOf(member("Parameters", "Check").parameters[1]).CallerArgumentExpression).toEqual(["condition"]);
    expect(attributesOf(member("Parameters", "Echo")).NotNullIfNotNull).toEqual(["text"]);
    expect(attributesOf(member("Base", "this[]")).IndexerName).toEqual(["Cell"]);
    expect(attributesOf(member("Base", "Id")).RequiredMember).toEqual([]);
    expect(attributesOf(member("Base", "Label")).AllowNull).toEqual([]);
  });

  test("each extension block has its own receiver, type parameters and members", () => {
    const blocks = typeNamed("Extensions").extensionBlocks.map((block) => [
      parameterText(block.extensionParameter),
      ...membersOf(block).map((each) => `${each.name}: ${memberText(each)}`),
    ]);
    expect(blocks).toEqual([
      [
        "System.Collections.Generic.IEnumerable`1<TItem?> source",
        "IsEmpty: public System.Boolean get",
        "Convert: public TOther <TOther> (System.Func`2<TItem, TOther> map)",
        "None: public static System.Collections.Generic.IEnumerable`1<TItem>",
      ],
      ["System.Collections.Generic.IEnumerable`1<TOtherName> items", "Head: public TOtherName? get"],
      ["ref System.Int32 number", "Bump: public System.Void"],
      ["System.String", "op_UnaryNegation: public static System.String (System.String text)"],
    ]);
  });

  test("the method that implements a block's member is no extension method, and an overload of it is", () => {
    const flags = (name) =>
      typeNamed("Extensions")
        .members(name)
        .map((each) => [each.parameters.length, each.isExtension]);
    expect(flags("Twice")).toEqual([[1, true]]);
    expect(flags("Bump")).toEqual([[1, false]]);
    expect(flags("Convert").sort()).toEqual([
      [1, true],
      [2, false],
    ]);
  });

  test.each([
    ["Library", "Twice", ["Extensions"]],
    ["Library", "IsEmpty", ["Extensions"]],
    ["Library", "op_UnaryNegation", ["Extensions"]],
    ["Library", "Echo", []],
    ["System", "Twice", []],
  ])("the classes of %s that may have the extension %s", (namespace, name, classes) => {
    expect(library.extensionClasses(namespace, name).map((type) => type.name)).toEqual(classes);
  });

  test("internals are granted by name, in any case", () => {
    expect(["Friend", "FRIEND", "Stranger"].map((name) => library.grantsInternalsTo(name))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("a forwarded type is not the assembly's own, but leads to its new home", () => {
    expect(library.typesNamed("System", "Uri")).toEqual([]);
    expect(library.forwardedTo("System", "Uri")).toBe("System.Runtime");
    expect(library.forwardedTo("Library", "Base")).toBeUndefined();
  });

  test("a reference to a forwarded type passes over a namesake in another assembly", () => {
    const [source, rival] = ["Rival.cs", "Rival.dll"].map((name) => join(dirname(path), name));
    writeFileSync(source, "namespace System { public class Uri { } }");
    compileLibrary(rival, [source]);
    const references = [rival, path, ...referenceAssemblies()].map((each) => ({ path: each, aliases: [] }));
    const libraries = new Libraries(references, { openAssembly });
    expect(libraries.resolveType("System", "Uri", "Library").assembly.name).toBe("System.Runtime");
  });

  test("a type of a missing assembly is unknown, and the rest of the signature is not", () => {
    const [alone] = importAll(
      [openAssembly(path)],
      framework.filter(({ name }) => name !== "System.Collections"),
    );
    expect(typeText(typeNamed("Shapes", alone).members("Partly")[0].type)).toBe(
      "System.Func`3<unknown (the type System.Collections.Generic.List`1 of the assembly System.Collections was not found), System.Object, System.String?>",
    );
  });

  /** Opens the bytes as the fixture, and asks for everything. */
  function readEverything(bytes) {
    const notes = [];
    const assembly = new Assembly(path, bytes, (note) => notes.push(note));
    const [imported] = importAll([assembly], framework);
    for (const type of typesOf(imported).flatMap((each) => [each, ...each.extensionBlocks])) {
      describeType(type);
      for (const symbol of [type, ...membersOf(type).flatMap((each) => [each, ...each.parameters])])
        attributesOf(symbol);
      membersOf(type).map(memberText);
    }
    findSource(assembly, 0x02000008, () => undefined);
    imported.extensionClasses("Library", "Twice");
    imported.grantsInternalsTo("Friend");
    imported.forwardedTo("System", "Uri");
    return { imported, notes };
  }

  test("a damaged signature makes lookups in its type unknown, with one note", () => {
    const bytes = readFileSync(path);
    const signatures = new Assembly(path, bytes).metadata.table("MethodDef");
    signatures.blob(member("Parameters", "Modes").metadataToken & 0xffffff, "signature").fill(0x7f);
    const { imported, notes } = readEverything(bytes);
    expect(notes).toEqual([
      `${path} is damaged (a signature holds the unknown element 127), so parts of it are unknown.`,
    ]);
    expect(typeNamed("Parameters", imported).baseType.kind).toBe("unknown");
    expect(typeNamed("Parameters", imported).members("Echo")).toHaveLength(1);
    expect(typeNamed("Base", imported).baseType.kind).toBe("named");
  });

  test("a mutated assembly is refused or read, and never crashes or hangs", () => {
    const original = readFileSync(path);
    const seen = { refused: 0, noted: 0 };
    const position = fc.noBias(fc.nat(original.length - 1));
    const mutations = fc.array(fc.tuple(position, fc.nat(255)), { minLength: 1, maxLength: 40, size: "max" });
    const property = fc.property(mutations, (changes) => {
      const bytes = Buffer.from(original);
      for (const [offset, value] of changes) bytes[offset] = value;
      try {
        new Assembly(path, bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(BadImageError);
        seen.refused++;
        return;
      }
      seen.noted += readEverything(bytes).notes.length;
    });
    fc.assert(property, seeded(335, 200));
    expect(seen.refused).toBeGreaterThan(0);
    expect(seen.noted).toBeGreaterThan(0);
  });
});
