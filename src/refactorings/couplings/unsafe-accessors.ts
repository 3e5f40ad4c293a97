// An `[UnsafeAccessor]` method reaches a member of another type at run time, by its name and signature.

import { type CodeSymbol, type MemberSymbol, symbolKey, type TypeSymbol } from "../../semantics/index.ts";
import { accessorNamesFor } from "../../semantics/symbols/source/synthesized.ts";
import { offsetsOfWord } from "../../text/words.ts";
import { type AttributeSite, attributeNamesOf, attributeSites, stringsIn } from "./attribute-sites.ts";
import { type CouplingFinder, isMember } from "./coupling.ts";

/** The value of `UnsafeAccessorKind.Constructor`. */
const CONSTRUCTOR = 0n;

export const unsafeAccessors: CouplingFinder = (codebase, symbol) => {
  if (symbol.kind === "type") {
    const isNamed = attributeSites(codebase, "UnsafeAccessorType").some(({ model, node }) =>
      stringsIn(model.binder, node).some((text) => offsetsOfWord(text, symbol.name).length > 0),
    );
    return isNamed ? [{ reason: "an [UnsafeAccessorType] attribute finds it by its name" }] : [];
  }
  const member = symbol.kind === "parameter" ? symbol.owner : symbol;
  if (!isMember(member)) return [];
  return attributeSites(codebase, "UnsafeAccessor").flatMap((site) =>
    site.owners
      .filter(isMember)
      .filter((accessor) => reaches(site, accessor, symbol, member.containingType))
      .map((partner) => ({
        reason: `the [UnsafeAccessor] method ${partner.name} finds it by its name and signature`,
        partner,
      })),
  );
};

function reaches(
  { model, node }: AttributeSite,
  accessor: MemberSymbol,
  symbol: CodeSymbol,
  type: TypeSymbol,
): boolean {
  const kind = node.argumentList?.arguments[0]?.expression;
  const isCreation =
    kind !== undefined && (model.constantOf(kind) === CONSTRUCTOR || kind.lastToken.value === "Constructor");
  const [name = accessor.name] = isCreation ? [".ctor"] : stringsIn(model.binder, node, "Name");
  if (!namesInMetadataOf(symbol).includes(name)) return false;
  const count = accessor.parameters.length - Number(!isCreation);
  if (symbol.kind === "method" && symbol.parameters.length !== count) return false;
  const holder = isCreation ? accessor : accessor.parameters[0];
  const target = holder?.type;
  const isWritten = target?.kind === "named" && !attributeNamesOf(holder).includes("UnsafeAccessorType");
  return !isWritten || symbolKey(target.definition) === symbolKey(type);
}

/** The names that the compiler gives to a symbol, its accessors and its field in the assembly. */
function namesInMetadataOf({ kind, name }: CodeSymbol): string[] {
  if (kind === "parameter") return [`<${name}>P`];
  if (kind === "event") return [name, `add_${name}`, `remove_${name}`];
  if (kind !== "property") return [name];
  return [...accessorNamesFor(name === "this[]" ? "Item" : name), `<${name}>k__BackingField`];
}
