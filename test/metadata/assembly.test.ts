import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { Assembly, BadImageError } from "../../src/metadata/assembly.ts";
import { ByteReader } from "../../src/metadata/byte-reader.ts";
import { decodeTypeSignature } from "../../src/metadata/signatures.ts";
import { membersOf } from "../support/describe-symbols.ts";
import { describeWithSdk, oracle, referencePack } from "../support/dotnet.ts";
import { importAll, openAssembly, typesOf } from "../support/imported.ts";

const hex = (text) => Buffer.from(text, "hex");

/** A PE file with empty data directories and no sections. */
function nativeLibrary() {
  const bytes = Buffer.alloc(512);
  bytes.write("MZ");
  bytes.writeUInt32LE(0x40, 0x3c);
  bytes.write("PE", 0x40);
  bytes.writeUInt16LE(224, 0x54);
  return bytes;
}

describe("a file that is no assembly", () => {
  test.each([
    ["an empty file", Buffer.alloc(0), "it is not a PE file"],
    ["text", Buffer.from("version https://git-lfs.github.com/spec/v1\n"), "it is not a PE file"],
    ["the start of a PE file", Buffer.from("MZ"), "the PE header is cut short"],
    ["a native library", nativeLibrary(), "it is a native library, with no .NET metadata"],
  ])("%s is refused", (_, bytes, cause) => {
    expect(() => new Assembly("a.dll", bytes)).toThrow(new BadImageError(cause));
  });
});

describe("blobs", () => {
  test.each([
    ["03", 3],
    ["7b", 123],
    ["8080", 128],
    ["8001", 1],
    ["c0004000", 16384],
    ["c0000001", 1],
  ])("%s is %d", (bytes, number) => {
    expect(new ByteReader(hex(bytes), "it").compressed()).toBe(number);
  });

  test.each([
    ["is nested too deeply", `${"1d".repeat(100_000)}08`],
    ["is cut short", "151205dfffffff08"],
    ["names no type", "1206"],
  ])("a signature that %s is refused", (cause, bytes) => {
    expect(() => decodeTypeSignature(hex(bytes))).toThrow(new BadImageError(`a signature ${cause}`));
  });
});

describeWithSdk("the reference pack", () => {
  const pathOf = (name) => join(referencePack(), `${name}.dll`);
  const line = ({ kind, name, token, owner }) => `${kind} ${name} ${token} of ${owner}`;

  function definitionsOf({ definitions, types }) {
    const listed = (kind, entries) =>
      entries.map(({ name, token }) => ({ kind, name, token, owner: definitions.ownerOf(token) }));
    const within = (type) => [
      ...listed("type", [type]),
      ...listed("field", definitions.fieldsOf(type.token)),
      ...listed("property", definitions.propertiesOf(type.token)),
      ...listed("event", definitions.eventsOf(type.token)),
      ...listed("type-parameter", definitions.genericParametersOf(type.token)),
      ...definitions
        .methodsOf(type.token)
        .flatMap((method) => [
          ...listed("method", [method]),
          ...listed("parameter", definitions.parametersOf(method.token)),
          ...listed("type-parameter", definitions.genericParametersOf(method.token)),
        ]),
      ...definitions.nestedTypesOf(type.token).flatMap(within),
    ];
    return types.namespaces.flatMap((name) => types.typesIn(name)).flatMap((token) => within(definitions.type(token)));
  }

  test.each(["System.Runtime", "System.Linq"])("the tokens of %s are those of System.Reflection.Metadata", (name) => {
    const assembly = openAssembly(pathOf(name));
    const expected = oracle.tokens(assembly.path);
    expect(assembly.name).toBe(name);
    expect(definitionsOf(assembly).map(line).sort()).toEqual(expected.map(line).sort());

    const byToken = new Map(expected.map((each) => [each.token, each]));
    const symbols = typesOf(importAll([assembly])[0])
      .flatMap((type) => [type, ...membersOf(type)])
      .flatMap((symbol) => [symbol, ...(symbol.typeParameters ?? []), ...(symbol.parameters ?? [])]);
    const mismatches = symbols.filter(({ kind, name, metadataToken }) => {
      if (metadataToken === 0) return name !== ".ctor";
      const definition = byToken.get(metadataToken);
      return definition.kind !== kind || (name !== "this[]" && definition.name.replace(/`\d+$/, "") !== name);
    });
    expect(symbols.length).toBeGreaterThan(expected.length / 2);
    expect(mismatches.map((symbol) => symbol.name)).toEqual([]);
  });

  test.each([1, 100, 300, 1000, 10_000])("an assembly cut to %d bytes is refused", (length) => {
    const bytes = readFileSync(pathOf("System.Linq")).subarray(0, length);
    expect(() => new Assembly("System.Linq.dll", bytes)).toThrow(BadImageError);
  });
});
