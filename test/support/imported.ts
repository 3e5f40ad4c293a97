import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "@jest/globals";
import { Assembly } from "../../src/metadata/assembly.ts";
import { withoutArity } from "../../src/metadata/type-names.ts";
import { ImportedAssembly } from "../../src/semantics/symbols/metadata/imported-assembly.ts";

export function openAssembly(path, onDamage) {
  return new Assembly(path, readFileSync(path), onDamage);
}

/** A folder that is removed when the enclosing `describe` is done. */
export function buildFolder() {
  const folder = mkdtempSync(join(tmpdir(), "codemod-build-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Symbols for assemblies that find their types in each other, and in `references`. */
export function importAll(assemblies, references = []) {
  const resolver = {
    resolveType(namespace, metadataName) {
      return [...imported, ...references]
        .flatMap((assembly) => assembly.typesNamed(namespace, withoutArity(metadataName)))
        .find((type) => type.accessibility === "public" && type.fullName.endsWith(metadataName));
    },
  };
  const imported = assemblies.map((assembly) => new ImportedAssembly(assembly, resolver));
  return imported;
}

/** The assembly's types that pass the test, as do the types around them. Symbols list no types, so metadata does. */
export function typesOf(imported, test = () => true) {
  const { assembly } = imported;
  const names = (entries) => [...new Set(assembly.attempt(entries)?.map(({ name }) => withoutArity(name)))];
  const withNested = (type) => [
    type,
    ...names(() => assembly.definitions.nestedTypesOf(type.metadataToken))
      .flatMap((name) => type.nestedTypes(name))
      .filter(test)
      .flatMap(withNested),
  ];
  return imported.namespaces.flatMap((namespace) =>
    names(() => assembly.types.typesIn(namespace).map((token) => assembly.definitions.type(token)))
      .flatMap((name) => imported.typesNamed(namespace, name))
      .filter(test)
      .flatMap(withNested),
  );
}
