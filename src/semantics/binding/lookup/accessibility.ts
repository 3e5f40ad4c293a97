import type { Node } from "../../../syntax/index.ts";
import { boundsOf, derivesFrom } from "../../symbols/hierarchy.ts";
import { typeAround } from "../../symbols/source/declared-symbols.ts";
import { SourceType } from "../../symbols/source/source-type.ts";
import type { MemberSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import type { Type } from "../../symbols/types.ts";
import type { Binder } from "../binder.ts";

/** Whether code at a node may use a type or member (§7.5). `through` is the type of an instance member's receiver. */
export function isAccessible(binder: Binder, at: Node, symbol: TypeSymbol | MemberSymbol, through?: Type): boolean {
  const { accessibility } = symbol;
  if (accessibility === "public") return true;
  if (symbol instanceof SourceType && symbol.onlyFile) return symbol.onlyFile === binder.file;
  const declaring = symbol.containingType;
  const home = declaring?.typeKind === "extension" ? declaring.containingType : declaring;
  const type = symbol.kind === "type" ? symbol : symbol.containingType;
  const isInternal =
    accessibility !== "private" && accessibility !== "protected" && binder.compilation.seesInternalsOf(type);
  if (accessibility === "internal" || !home) return isInternal;
  if (accessibility === "protected internal" && isInternal) return true;
  if (accessibility === "private protected" && !isInternal) return false;
  const receiver = symbol.kind === "type" || symbol.isStatic ? undefined : through;
  for (let within = typeAround(binder, at); within; within = within.containingType) {
    if (within === home) return true;
    const inherits = accessibility !== "private" && inheritsFrom(within, home);
    if (inherits && (!receiver || isInstanceOf(receiver, within))) return true;
  }
  return false;
}

/** Follows base classes one by one, since a base list that is being bound must not fix the type's whole ancestry. */
function inheritsFrom(derived: TypeSymbol, base: TypeSymbol): boolean {
  return base.typeKind === "interface" ? derivesFrom(derived, base) : classChainOf(derived).includes(base);
}

function classChainOf(type: TypeSymbol): TypeSymbol[] {
  const chain = [type];
  for (const { baseType } of chain) {
    if (baseType?.kind === "named" && !chain.includes(baseType.definition)) chain.push(baseType.definition);
  }
  return chain;
}

function isInstanceOf(receiver: Type, type: TypeSymbol): boolean {
  const known = receiver.kind === "parameter" ? boundsOf(receiver.definition) : [receiver];
  return known.some((one) => one.kind === "named" && derivesFrom(one.definition, type));
}

/** Whether another assembly can see the symbol without being a friend. */
export function isVisibleOutsideAssembly(symbol: TypeSymbol | MemberSymbol): boolean {
  if (!["public", "protected", "protected internal"].includes(symbol.accessibility)) return false;
  return symbol.containingType === undefined || isVisibleOutsideAssembly(symbol.containingType);
}
