import { hasSlot, type Node } from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { isSubtype } from "../../../binding/conversions/standard-conversions.ts";
import { isAccessible } from "../../../binding/lookup/accessibility.ts";
import { nullableContextAt } from "../../../binding/lookup/nullable-context.ts";
import { membersIn } from "../../../flow/unassigned-state.ts";
import { annotationsClash, partsClash } from "../../../symbols/annotations.ts";
import { ancestryOf, isReferenceType } from "../../../symbols/hierarchy.ts";
import {
  asDeclared,
  hasSameSignature,
  type MemberOf,
  mapOnto,
  membersOf,
  overriddenBy,
  typeParametersOf,
} from "../../../symbols/overriding.ts";
import { hasModifier } from "../../../symbols/source/modifiers.ts";
import { substitute, typeMapOf } from "../../../symbols/substitution.ts";
import type { MemberSymbol, TypeSymbol } from "../../../symbols/symbols.ts";
import { isIdentical } from "../../../symbols/type-identity.ts";
import { instanceType, type NamedType, type Type } from "../../../symbols/types.ts";
import { type Objection, unless, warning } from "./rule.ts";
import { accessorOf } from "./variables.ts";

/** §15.6.5. */
export function misuseOfOverride(binder: Binder, node: Node, member: MemberSymbol): Objection {
  if (!member.isOverride) return false;
  const base = overriddenBy(member);
  if (!base)
    return unless(ancestryOf(member.containingType).unknownClass ? undefined : false, "has nothing to override");
  const { symbol } = base;
  const declaration = symbol.declarations[0]?.node;
  const isSealed = declaration && hasSlot(declaration, "modifiers") && hasModifier(declaration, "sealed");
  if (!(symbol.isVirtual || symbol.isAbstract || symbol.isOverride) || isSealed)
    return "overrides a member that does not allow it";
  const isForeign =
    symbol.accessibility === "protected internal" && symbol.containingType.assembly !== member.containingType.assembly;
  if (member.accessibility !== (isForeign ? "protected" : symbol.accessibility))
    return "must be as accessible as what it overrides";
  if (
    member.kind === "property" &&
    symbol.kind === "property" &&
    !symbol.isOverride &&
    ((member.canWrite && !symbol.canWrite) || (member.canRead && !symbol.canRead))
  )
    return "has an accessor with nothing to override";
  const wanted = substitute(symbol.type, mapOnto(base, member));
  const isCovariant =
    binder.compilation.languageVersion >= 9 &&
    isReferenceType(member.type) &&
    isSubtype(binder.compilation, member.type, wanted);
  if (isIdentical(member.type, wanted) === false && !isCovariant) return "must have the type of what it overrides";
  return misuseOfAnnotations(binder, node, member, base);
}

/** A member may take more and give less than the one that it stands for, as to null (CS8764 to CS8767). */
function misuseOfAnnotations(binder: Binder, at: Node, member: MemberSymbol, base: MemberOf): Objection {
  const map = mapOnto(base, member);
  const clash = (from: Type, to: Type): boolean => annotationsClash(from, to, "out") || partsClash(from, to, "out");
  const takesLess = member.parameters.some(({ type, refKind }, index) => {
    const given = substitute(base.symbol.parameters[index]?.type ?? type, map);
    return refKind === "out" ? clash(type, given) : clash(given, type);
  });
  const isWorse = takesLess || clash(member.type, substitute(base.symbol.type, map));
  return (
    isWorse &&
    nullableContextAt(binder, at).warnings &&
    warning(`does not match the nullable annotations of ${base.symbol.containingType.name}.${member.name}`)
  );
}

/** §15.3.5. */
export function misuseOfHiding(binder: Binder, node: Node, member: MemberSymbol): Objection {
  const declaration = node.kind === "VariableDeclarator" ? node.parent?.parent : node;
  if (member.isOverride || member.name.includes(".") || !declaration || !hasSlot(declaration, "modifiers"))
    return false;
  const { classes, interfaces, unknownClass } = ancestryOf(member.containingType);
  const bases = member.containingType.typeKind === "interface" ? interfaces : classes;
  const hides = membersOf(bases, member.name).some(
    (base) =>
      isAccessible(binder, node, base.symbol) &&
      (base.symbol.kind === member.kind
        ? hasSameSignature(asDeclared(member), base)
        : typeParametersOf(base.symbol).length === typeParametersOf(member).length),
  );
  if (!hasModifier(declaration, "new")) return hides && warning("hides an inherited member");
  return !hides && !unknownClass && warning("is `new`, and hides nothing");
}

/** Why a class or a struct does not give all that its base class and its interfaces ask for (§15.6.7, §18.6). */
export function misuseOfContracts(binder: Binder, node: Node, type: TypeSymbol): Objection {
  const { classes, interfaces, unknownClass } = ancestryOf(type);
  if (type.typeKind === "interface" || type.typeKind === "enum") return false;
  const chain = [instanceType(type), ...classes];
  const inheritedIn = (owner: NamedType): MemberOf[] =>
    membersIn(owner.definition).map((symbol) => ({ symbol, containingType: owner }));
  for (const [level, owner] of type.isAbstract
    ? []
    : [...chain.entries()].filter(([, { definition }]) => definition.isAbstract)) {
    const isOverridden = (base: MemberOf): boolean =>
      membersOf(chain.slice(0, level), base.symbol.name).some(
        (own) =>
          own.symbol.isOverride && hasSameSignature(own, base) !== false && hasAccessorsOf(own.symbol, base.symbol),
      );
    const missing = inheritedIn(owner).find((base) => base.symbol.isAbstract && !isOverridden(base));
    if (missing) return `does not override ${missing.symbol.name}`;
  }
  const isInherited = (contract: NamedType): boolean =>
    !!classes[0] && isSubtype(binder.compilation, classes[0], contract) === true;
  const explicit = [...chain, ...interfaces]
    .flatMap(inheritedIn)
    .filter(({ symbol }) => symbol.name.includes(".") && symbol.name !== ".ctor");
  for (const wanted of interfaces
    .filter((one) => !isInherited(one))
    .flatMap(inheritedIn)
    .filter(({ symbol }) => symbol.isAbstract)) {
    const { symbol } = wanted;
    const fits = (own: MemberOf): boolean =>
      hasSameSignature(own, wanted) !== false &&
      isIdentical(
        substitute(own.symbol.type, typeMapOf(own.containingType)),
        substitute(symbol.type, mapOnto(wanted, own.symbol)),
      ) !== false;
    if (explicit.some((own) => own.symbol.name.endsWith(`.${symbol.name}`) && fits(own))) continue;
    const own = membersOf(chain, symbol.name).find(
      (one) =>
        one.symbol.accessibility === "public" &&
        one.symbol.isStatic === symbol.isStatic &&
        fits(one) &&
        hasAccessorsOf(one.symbol, symbol),
    );
    if (!own)
      return unless(
        unknownClass ? undefined : false,
        `does not implement ${wanted.containingType.definition.name}.${symbol.name}`,
      );
    const mismatch = own.symbol.containingType === type && misuseOfAnnotations(binder, node, own.symbol, wanted);
    if (mismatch) return mismatch;
  }
  return false;
}

function hasAccessorsOf(own: MemberSymbol, wanted: MemberSymbol): boolean {
  if (own.kind !== "property" || wanted.kind !== "property") return true;
  const isOpen = (role: "get" | "set"): boolean =>
    accessorOf(own, role).accessibility === accessorOf(wanted, role).accessibility;
  const hasSetter =
    own.canWrite && isOpen("set") && accessorOf(own, "set").isInitOnly === accessorOf(wanted, "set").isInitOnly;
  return (!wanted.canRead || own.canRead) && (!wanted.canWrite || hasSetter);
}
