import { bindType } from "../../binding/lookup/type-syntax.ts";
import { asDeclared, hasSameSignature, type MemberOf, membersOf } from "../overriding.ts";
import type { MemberSymbol } from "../symbols.ts";
import { SourceMember } from "./source-member.ts";

/** The interface member that a member in source implements explicitly, where that is known. */
export function explicitlyImplementedBy(member: MemberSymbol): MemberOf | undefined {
  if (!(member instanceof SourceMember) || !member.explicitInterface) return undefined;
  const contract = bindType(member.binder, member.explicitInterface);
  if (contract.kind !== "named") return undefined;
  const name = member.name.slice(member.name.lastIndexOf(".") + 1);
  return membersOf([contract], name).find((other) => hasSameSignature(asDeclared(member), other));
}
