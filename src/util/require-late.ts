import { createRequire } from "node:module";

/** A library that few runs need, loaded on first use so that the others do not pay for it at start-up. */
export function requireLate<Library>(name: string): () => Library {
  let library: Library | undefined;
  return (): Library => {
    library ??= createRequire(import.meta.url)(name) as Library;
    return library;
  };
}
