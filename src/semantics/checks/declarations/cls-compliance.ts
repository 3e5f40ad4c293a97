import { hasSlot, isBaseFieldDeclaration } from "../../../syntax/index.ts";
import { isVisibleOutsideAssembly } from "../../binding/lookup/accessibility.ts";
import { displayType } from "../../symbols/display-type.ts";
import { ancestryOf } from "../../symbols/hierarchy.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import { SourceType } from "../../symbols/source/source-type.ts";
import type { MemberSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { partsOf, type Type } from "../../symbols/types.ts";
import { CLS_COMPLIANT, findAttribute, keywordOf } from "../../symbols/well-known.ts";

// The warnings CS3000 to CS3027, which an assembly asks for with `[assembly: CLSCompliant(true)]`. They are about what
// other assemblies can see. Each function gives a clause about the declaration.

type Member = MemberSymbol | TypeSymbol;

const UNSIGNED = new Set<string | undefined>(["sbyte", "ushort", "uint", "ulong", "nuint"]);

export function clsFaultOfName(member: Member): string | undefined {
  if (!isChecked(member) || (member.kind !== "type" && member.isOverride)) return undefined;
  if (member.name.startsWith("_")) return "starts with an underscore, which is not CLS-compliant (CS3008)";
  const twin = namesakesOf(member).find(({ name }) => name !== member.name);
  return twin && `differs from ${twin.name} only in case, which is not CLS-compliant (CS3005)`;
}

export function clsFaultOfSignature(member: Member): string | undefined {
  if (!isChecked(member))
    return member.kind !== "type" &&
      member.isAbstract &&
      isVisibleOutsideAssembly(member) &&
      isChecked(member.containingType)
      ? "is abstract in a CLS-compliant type, and is not compliant itself (CS3011)"
      : undefined;
  const type = typesIn(member).find((one) => !isCompliantType(one));
  if (type) return `shows other assemblies ${displayType(type)}, which is not CLS-compliant`;
  if (member.kind === "type") return undefined;
  const field =
    member.kind === "field" ? member.declarations[0]?.node.ancestors().find(isBaseFieldDeclaration) : undefined;
  if (field && hasSlot(field, "modifiers") && hasModifier(field, "volatile"))
    return "is volatile, which is not CLS-compliant (CS3026)";
  const isTwin = (other: Member): boolean => other.kind === member.kind && differOnlyInRefOrRank(member, other);
  return namesakesOf(member).some(isTwin)
    ? "differs from an overload only in ref, out or the shape of an array, which is not CLS-compliant (CS3006)"
    : undefined;
}

function isChecked(member: Member): boolean {
  const { assembly } = member.kind === "type" ? member : member.containingType;
  return assembly.isClsCompliant && isVisibleOutsideAssembly(member) && isMarkedCompliant(member);
}

/** By its own attribute, or else that of the nearest type around it, or else that of its assembly. */
function isMarkedCompliant(member: Member): boolean {
  const own = findAttribute(member.attributes, CLS_COMPLIANT);
  if (own) return own.arguments[0] !== false;
  if (member.containingType) return isMarkedCompliant(member.containingType);
  return member.kind === "type" && (member.assembly.isClsCompliant || member.assembly.origin === "built-in");
}

function isCompliantType(type: Type): boolean {
  if (type.kind === "pointer" || type.kind === "function-pointer" || UNSIGNED.has(keywordOf(type))) return false;
  return (type.kind !== "named" || isMarkedCompliant(type.definition)) && partsOf(type).every(isCompliantType);
}

function typesIn(member: Member): Type[] {
  const constraints = "typeParameters" in member ? member.typeParameters.flatMap((one) => one.constraints.types) : [];
  if (member.kind !== "type") return [member.type, ...member.parameters.map(({ type }) => type), ...constraints];
  const bases = member.typeKind === "interface" ? member.interfaces : [member.enumUnderlyingType ?? member.baseType];
  const invoke = member.typeKind === "delegate" ? member.members("Invoke") : [];
  return [...bases.filter((type) => type !== undefined), ...constraints, ...invoke.flatMap(typesIn)];
}

/** The other checked declarations of its type, its bases or its namespace that have its name in any case. */
function namesakesOf(member: Member): Member[] {
  const isAlike = (name: string): boolean => name.toLowerCase() === member.name.toLowerCase();
  const { containingType: owner } = member;
  let found: Member[] = [];
  if (owner) {
    const { classes, interfaces } = ancestryOf(owner);
    const types = [owner, ...[...classes, ...interfaces].map(({ definition }) => definition)];
    found = types.flatMap((type) =>
      type.memberNames.filter(isAlike).flatMap((name) => [...type.members(name), ...type.nestedTypes(name)]),
    );
  } else if (member instanceof SourceType) {
    const { assembly, namespace } = member;
    found = assembly
      .namesIn(namespace)
      .filter(isAlike)
      .flatMap((name) => assembly.typesNamed(namespace, name));
  }
  return found.filter((other) => other !== member && isChecked(other));
}

function differOnlyInRefOrRank(one: MemberSymbol, other: MemberSymbol): boolean {
  const exactly = ({ parameters }: MemberSymbol): string =>
    parameters.map(({ type, refKind }) => `${refKind} ${displayType(type)}`).join();
  const roughly = ({ parameters }: MemberSymbol): string =>
    parameters.map(({ type }) => displayType(type).replace(/(\[,*\])+$/, "[]")).join();
  return exactly(one) !== exactly(other) && roughly(one) === roughly(other);
}
