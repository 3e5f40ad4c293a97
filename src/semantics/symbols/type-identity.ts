import { all } from "./truth.ts";
import { partsOf, type Truth, type Type } from "./types.ts";
import { isObject } from "./well-known.ts";

/** Whether there is an identity conversion (§10.2.2): `dynamic` is `object`, and names and annotations do not count. */
export function isIdentical(left: Type, right: Type): Truth {
  if (left.kind === "unknown" || right.kind === "unknown") return areSpeltAlike(left, right);
  if (left.kind === "dynamic" || right.kind === "dynamic") return isObjectLike(left) && isObjectLike(right);
  return hasSameShape(left, right) && haveSameParts(left, right, isIdentical);
}

/** Whether two types are the same, tuple names and `dynamic` included. Nullable annotations do not count. */
export function isSameType(left: Type, right: Type): Truth {
  if (left.kind === "unknown" || right.kind === "unknown") return areSpeltAlike(left, right);
  return hasSameShape(left, right) && namesOf(left) === namesOf(right) && haveSameParts(left, right, isSameType);
}

function areSpeltAlike(left: Type, right: Type): true | undefined {
  const [ours, theirs] = [left, right].map((type) => (type.kind === "unknown" ? type.spelling?.key : undefined));
  return (ours !== undefined && ours === theirs && haveSameParts(left, right, isSameType)) || undefined;
}

function isObjectLike(type: Type): boolean {
  return type.kind === "dynamic" || isObject(type);
}

function namesOf(type: Type): string {
  return type.kind === "named" && type.tupleNames?.some(Boolean) ? type.tupleNames.join() : "";
}

function haveSameParts(left: Type, right: Type, compare: (left: Type, right: Type) => Truth): Truth {
  const others = partsOf(right);
  return all(partsOf(left), (part, index) => {
    const other = others[index];
    return other !== undefined && compare(part, other);
  });
}

/** Whether two types are alike but for their parts. */
export function hasSameShape(left: Type, right: Type): boolean {
  switch (left.kind) {
    case "named":
    case "parameter":
      return right.kind === left.kind && right.definition === left.definition;
    case "array":
      return right.kind === "array" && right.rank === left.rank;
    case "anonymous":
      return (
        right.kind === "anonymous" &&
        right.members.length === left.members.length &&
        right.members.every((member, index) => member.name === left.members[index]?.name)
      );
    case "function-pointer":
      return (
        right.kind === "function-pointer" &&
        right.convention === left.convention &&
        right.signature.length === left.signature.length &&
        right.signature.every((part, index) => part.refKind === left.signature[index]?.refKind)
      );
    default:
      return right.kind === left.kind;
  }
}
