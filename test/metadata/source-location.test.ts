import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { BadImageError } from "../../src/metadata/assembly.ts";
import { sourceLinkAddress } from "../../src/metadata/source-link.ts";
import { findSource } from "../../src/metadata/source-location.ts";
import { compileLibrary, describeWithSdk, oracle } from "../support/dotnet.ts";
import { buildFolder, openAssembly } from "../support/imported.ts";
import { sampled } from "../support/properties.ts";

const SOURCE = fileURLToPath(new URL("__fixtures__/Located.cs", import.meta.url));
const readIfPresent = (path) => (existsSync(path) ? readFileSync(path) : undefined);

describeWithSdk("the source of a definition", () => {
  const folder = buildFolder();
  const libraryWith = (debug) => join(folder, `${debug}.dll`);
  let definitions;
  const tokenOf = (kind, name) => definitions.find((each) => each.kind === kind && each.name === name).token;

  beforeAll(() => {
    const map = join(folder, "map.json");
    writeFileSync(map, JSON.stringify({ documents: { [join(dirname(SOURCE), "*")]: "https://example.com/v1/*" } }));
    for (const debug of ["embedded", "portable"]) {
      compileLibrary(libraryWith(debug), [SOURCE], `-debug:${debug}`, `-sourcelink:${map}`);
    }
    definitions = oracle.tokens(libraryWith("portable"));
  });

  describe.each(["embedded", "portable"])("by a PDB built with -debug:%s", (debug) => {
    test.each([
      ["method", "Next", 10],
      ["parameter", "value", 10],
      ["property", "Twice", 14],
      ["method", "Repeat", 17],
      ["type-parameter", "T", 17],
      ["type", "Counter", 10],
      ["field", "Step", undefined],
      ["type", "IEmpty", undefined],
      ["method", "Run", undefined],
    ])("%s %s is at line %s", (kind, name, line) => {
      expect(findSource(openAssembly(libraryWith(debug)), tokenOf(kind, name), readIfPresent)).toEqual({
        document: SOURCE,
        line,
        address: "https://example.com/v1/Located.cs",
      });
    });
  });

  /** Looks for `Next` with a PDB that `alter` has made from the right one. */
  function findWith(alter) {
    const notes = [];
    const assembly = openAssembly(libraryWith("portable"), (note) => notes.push(note));
    return {
      found: findSource(assembly, tokenOf("method", "Next"), (path) => alter(readFileSync(path), assembly)),
      notes,
    };
  }

  function withOtherId(pdb, assembly) {
    const guid = assembly.image.debugEntries()[0].data.subarray(4, 20);
    pdb[pdb.indexOf(guid)] ^= 1;
    return pdb;
  }

  test.each([
    ["missing", () => undefined],
    ["of another build", withOtherId],
    ["in the Windows format", () => Buffer.from("Microsoft C/C++ MSF 7.00\r\n")],
  ])("is not known where the PDB is %s", (_, alter) => {
    expect(findWith(alter)).toEqual({ found: undefined, notes: [] });
  });

  test("a truncated PDB gives a note", () => {
    expect(findWith((pdb) => pdb.subarray(0, 200))).toEqual({
      found: undefined,
      notes: [
        expect.stringContaining(`The PDB of ${libraryWith("portable")} is damaged (a metadata stream is cut short)`),
      ],
    });
  });

  test("a mutated PDB never crashes", () => {
    const mutate = (changes) => (pdb) => {
      for (const [offset, value] of changes) pdb[offset % pdb.length] = value;
      return pdb;
    };
    const mutations = fc.array(fc.tuple(fc.noBias(fc.nat(0xffff)), fc.nat(255)), { minLength: 1 });
    const outcomes = sampled(mutations, 335, 500).map((changes) => findWith(mutate(changes)));
    expect(outcomes.some(({ notes }) => notes.length > 0)).toBe(true);
    expect(outcomes.some(({ found }) => found?.line === 10)).toBe(true);
  });
});

describe("Source Link", () => {
  const map = JSON.stringify({
    documents: {
      "C:\\src\\*": "https://example.com/a/*?raw",
      "C:\\src\\vendor\\*": "https://example.com/b/*",
      "C:\\one.cs": "https://example.com/one",
    },
  });

  test.each([
    ["C:\\src\\Lib\\A.cs", "https://example.com/a/Lib/A.cs?raw"],
    ["c:\\SRC\\vendor\\C# $&.cs", "https://example.com/b/C%23%20%24%26.cs"],
    ["C:\\one.cs", "https://example.com/one"],
    ["C:\\one.csx", undefined],
  ])("%s is at %s", (document, address) => {
    expect(sourceLinkAddress(map, document)).toBe(address);
  });

  test.each(["{", "null", "{}"])("the record %s is refused", (json) => {
    expect(() => sourceLinkAddress(json, "A.cs")).toThrow(BadImageError);
  });
});
