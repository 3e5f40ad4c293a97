import type { Entry } from "../../../metadata/definitions.ts";
import type { Token } from "../../../metadata/tokens.ts";
import { NONE } from "../../../util/collections.ts";
import type { AttributeUse, Declaration } from "../symbols.ts";
import type { Attributes } from "./attributes.ts";
import type { Importer } from "./importer.ts";

/** What members and parameters, which are each read from a row of metadata, have in common. */
export abstract class ImportedSymbol {
  readonly name: string;
  readonly metadataToken: Token;
  readonly declarations: readonly Declaration[] = NONE;
  protected readonly flags: number;
  protected readonly ownAttributes: Attributes;
  private attributeUses: readonly AttributeUse[] | undefined;

  constructor(
    protected readonly importer: Importer,
    { name, token, flags }: Entry,
  ) {
    this.name = name;
    this.metadataToken = token;
    this.flags = flags;
    this.ownAttributes = token === 0 ? NONE : importer.definitions.attributesOf(token);
  }

  get attributes(): readonly AttributeUse[] {
    this.attributeUses ??= this.readAttributes();
    return this.attributeUses;
  }

  protected readAttributes(): readonly AttributeUse[] {
    return this.importer.attributeUses(this.ownAttributes);
  }
}
