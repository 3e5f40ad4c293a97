import { inflateRawSync } from "node:zlib";
import type { Assembly } from "./assembly.ts";
import { BadImageError } from "./bad-image-error.ts";
import { ByteReader, slice } from "./byte-reader.ts";
import type { Definitions } from "./definitions.ts";
import { PortablePdb, type SourcePoint } from "./portable-pdb.ts";
import { sourceLinkAddress } from "./source-link.ts";
import { isTokenOf, type Token } from "./tokens.ts";

export interface SourceLocation {
  /** The source file's path on the machine that built the assembly. */
  readonly document: string;
  /** The first line with code. A PDB has none for a field, an abstract member or a type without methods. */
  readonly line: number | undefined;
  /** Where Source Link says that the file can be had. */
  readonly address: string | undefined;
}

/** Gives a file's bytes, or undefined if there is no such file. */
export type FileReader = (path: string) => Uint8Array | undefined;

const CODE_VIEW_ENTRY = 2;
const EMBEDDED_PDB_ENTRY = 17;
const GUID_SIZE = 16;
const WINDOWS_PDB_SIGNATURE = "Microsoft C/C++";

/**
 * Where a definition was written, by the portable PDB that is embedded in its assembly or lies beside it. Undefined
 * where there is none that was built with the assembly; a damaged one also gives a note.
 */
export function findSource(assembly: Assembly, token: Token, readFile: FileReader): SourceLocation | undefined {
  return assembly.attempt(() => {
    const pdb = embeddedPdb(assembly) ?? pdbBeside(assembly, readFile);
    const place = pdb && locate(assembly.definitions, pdb, token);
    if (!place) return undefined;
    const sourceLink = pdb.sourceLink();
    return { ...place, address: sourceLink && sourceLinkAddress(sourceLink, place.document) };
  }, `The PDB of ${assembly.path}`);
}

function locate(definitions: Definitions, pdb: PortablePdb, token: Token): Omit<SourceLocation, "address"> | undefined {
  const point = firstPoint(pdb, methodsWithCodeOf(definitions, token));
  if (point) return point;
  const [document] = pdb.documentsOf(token);
  if (document) return { document, line: undefined };
  const owner = definitions.ownerOf(token);
  const place = owner === 0 ? undefined : locate(definitions, pdb, owner);
  const sharesLine = isTokenOf("Param", token) || isTokenOf("GenericParam", token);
  return place && (sharesLine ? place : { document: place.document, line: undefined });
}

function methodsWithCodeOf(definitions: Definitions, token: Token): Token[] {
  if (isTokenOf("MethodDef", token)) return [token];
  if (isTokenOf("TypeDef", token)) return definitions.methodsOf(token).map((method) => method.token);
  const hasAccessors = isTokenOf("Property", token) || isTokenOf("Event", token);
  return hasAccessors ? definitions.accessorsOf(token).map(({ method }) => method.token) : [];
}

/** In the document of the first method that has code, since the lines of a partial type's files do not compare. */
function firstPoint(pdb: PortablePdb, methods: readonly Token[]): SourcePoint | undefined {
  const points = methods.flatMap((method) => pdb.startOf(method) ?? []);
  const inFirstDocument = points.filter(({ document }) => document === points[0]?.document);
  return inFirstDocument.sort((left, right) => left.line - right.line)[0];
}

function debugData(assembly: Assembly, entryType: number): Buffer | undefined {
  return assembly.image.debugEntries().find(({ type }) => type === entryType)?.data;
}

function embeddedPdb(assembly: Assembly): PortablePdb | undefined {
  const data = debugData(assembly, EMBEDDED_PDB_ENTRY);
  if (!data) return undefined;
  const reader = new ByteReader(data, "the embedded PDB", 4);
  const size = reader.uint32();
  return new PortablePdb(inflate(reader.take(reader.remaining), size));
}

function inflate(bytes: Buffer, size: number): Buffer {
  try {
    return inflateRawSync(bytes, { maxOutputLength: size });
  } catch {
    throw new BadImageError("it cannot be unpacked");
  }
}

function pdbBeside(assembly: Assembly, readFile: FileReader): PortablePdb | undefined {
  const codeView = debugData(assembly, CODE_VIEW_ENTRY);
  const contents = codeView && readFile(`${assembly.path.replace(/\.(dll|exe)$/i, "")}.pdb`);
  if (!codeView || !contents) return undefined;
  const bytes = Buffer.from(contents);
  if (bytes.toString("latin1", 0, WINDOWS_PDB_SIGNATURE.length) === WINDOWS_PDB_SIGNATURE) return undefined;
  const pdb = new PortablePdb(bytes);
  // The tokens of another build would lead to the wrong lines.
  return pdb.id.subarray(0, GUID_SIZE).equals(slice(codeView, 4, GUID_SIZE, "the CodeView entry")) ? pdb : undefined;
}
