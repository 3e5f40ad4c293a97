import { isSimpleName, type SimpleNameSyntax } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { lookUpMember } from "../binding/lookup/member-lookup.ts";
import { isInNameOf } from "../binding/lookup/simple-names.ts";
import { nameUse } from "../binding/lookup/type-syntax.ts";
import { isTypePosition, meaningOf } from "../binding/node-meaning.ts";
import { isValueDueAt } from "../binding/positions.ts";
import { typeAround } from "../symbols/source/declared-symbols.ts";
import type { TypeSymbol } from "../symbols/symbols.ts";
import { instanceType } from "../symbols/types.ts";
import { mayHaveUnknownMembers } from "./candidate-reasons.ts";

/**
 * Whether a name that finds a type must mean a member that is not known, as `Order = null` does where a source
 * generator adds the property `Order`. The code compiles, so its places tell. `nameof` takes either, and follows the rest.
 */
export function isHiddenByUnknownMember(binder: Binder, name: SimpleNameSyntax, type: TypeSymbol): boolean {
  if (isTypePosition(name) || !mayHaveUnknownMembers(binder, name)) return false;
  if (!isInNameOf(name)) return isUsedAsValue(binder, name, type);
  const isBeside = (use: SimpleNameSyntax): boolean => typeAround(binder, use) === typeAround(binder, name);
  return binder.wholeTree
    .identifiers(type.name)
    .some(({ parent: use }) => isSimpleName(use) && isBeside(use) && isUsedAsValue(binder, use, type));
}

function isUsedAsValue(binder: Binder, name: SimpleNameSyntax, type: TypeSymbol): boolean {
  const { parent } = name;
  if (meaningOf(binder, name)?.kind !== "type") return false;
  if (parent?.kind !== "SimpleMemberAccessExpression" || parent.expression !== name) return isValueDueAt(name);
  const { members } = lookUpMember(binder, instanceType(type), nameUse(binder, parent.name, "value"));
  return members.length > 0 && members.every(({ symbol }) => !symbol.isStatic) && !isInNameOf(name);
}
