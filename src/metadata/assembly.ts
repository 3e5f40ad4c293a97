import { BadImageError } from "./bad-image-error.ts";
import { Definitions } from "./definitions.ts";
import { MetadataRoot } from "./metadata-root.ts";
import { PortableExecutable } from "./portable-executable.ts";
import { TypeIndex } from "./type-index.ts";
import { TypeNames } from "./type-names.ts";

export { BadImageError };

/** A .NET assembly. The constructor reads its headers; the rest is decoded when it is asked for. */
export class Assembly {
  readonly name: string;
  readonly image: PortableExecutable;
  readonly metadata: MetadataRoot;
  readonly typeNames: TypeNames;
  readonly definitions: Definitions;
  private index: TypeIndex | undefined;
  private isDamaged = false;

  /**
   * @param onDamage Given a note, once, if a fault comes to light later, while something is decoded.
   * @throws BadImageError for a truncated or foreign file.
   */
  constructor(
    readonly path: string,
    bytes: Uint8Array,
    private readonly onDamage?: (note: string) => void,
  ) {
    this.image = new PortableExecutable(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    this.metadata = new MetadataRoot(this.image.metadata());
    const manifest = this.metadata.table("Assembly");
    if (manifest.rowCount === 0) throw new BadImageError("it is a module with no assembly manifest");
    this.name = manifest.string(1, "name");
    this.typeNames = new TypeNames(this.metadata);
    this.definitions = new Definitions(this.metadata, this.typeNames);
  }

  get types(): TypeIndex {
    this.index ??= new TypeIndex(this.metadata);
    return this.index;
  }

  /** The result of `decode` or, where it meets damaged metadata, undefined and a note. */
  attempt<Result>(decode: () => Result, subject = this.path): Result | undefined {
    try {
      return decode();
    } catch (error) {
      if (!(error instanceof BadImageError)) throw error;
      if (!this.isDamaged) this.onDamage?.(`${subject} is damaged (${error.message}), so parts of it are unknown.`);
      this.isDamaged = true;
      return undefined;
    }
  }
}
