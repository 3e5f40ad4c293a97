import type { Node } from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { isPlainValueType } from "../../symbols/hierarchy.ts";
import type { Compilation } from "../../symbols/source/compilation.ts";
import { substitute, typeMapOf } from "../../symbols/substitution.ts";
import { type Type, type Unknown, unknown } from "../../symbols/types.ts";
import {
  delegateSignatureOf,
  isEnum,
  isNamed,
  type Keyword,
  keywordOf,
  READ_ONLY_SPAN,
  stripNullable,
} from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Bound, type FoundMember, typeOfBound, value } from "../bound.ts";
import { extensionScopesAt } from "../lookup/extensions.ts";
import { lookUpMember } from "../lookup/member-lookup.ts";
import { resolveOverloads } from "./overload-resolution.ts";

/** One overload of an operator. */
export interface Signature {
  readonly operands: readonly Type[];
  readonly result: Type;
  /** Undefined for a predefined one. */
  readonly member?: FoundMember;
  readonly isLifted?: boolean;
}

const INTEGERS: readonly Keyword[] = ["int", "uint", "long", "ulong"];
const REALS: readonly Keyword[] = ["float", "double", "decimal"];
const SHIFTS = ["<<", ">>", ">>>"];
const LOGICAL = ["&", "|", "^"];
const EQUALITIES = ["==", "!="];
export const COMPARISONS: readonly string[] = [...EQUALITIES, "<", ">", "<=", ">="];

/** The predefined overloads (§12.9 to §12.13) that could suit operands of these types. */
export function predefinedSignatures(
  compilation: Compilation,
  operator: string,
  types: readonly (Type | undefined)[],
): Signature[] {
  const plain = types.flatMap((type) => (type ? [stripNullable(type)] : []));
  const hasNative = plain.some((type) => keywordOf(type) === "nint" || keywordOf(type) === "nuint");
  const integers: readonly Keyword[] = hasNative ? [...INTEGERS, "nint", "nuint"] : INTEGERS;
  const keywords = (...names: readonly Keyword[]): Type[] => names.map((name) => compilation.keyword(name));
  const enums = plain.filter(isEnum).slice(0, 1);
  if (types.length === 1) {
    const signed = integers.filter((name) => !name.includes("u"));
    const operands = {
      "!": keywords("bool"),
      "~": [...keywords(...integers), ...enums],
      "-": keywords(...signed, ...REALS),
    }[operator];
    return (operands ?? keywords(...integers, ...REALS)).map((type) => ({ operands: [type], result: type }));
  }
  const bool = compilation.keyword("bool");
  const closed = (type: Type): Signature => ({
    operands: [type, type],
    result: COMPARISONS.includes(operator) ? bool : type,
  });
  if (SHIFTS.includes(operator))
    return keywords(...integers).map((type) => ({ operands: [type, compilation.keyword("int")], result: type }));
  if (LOGICAL.includes(operator)) return [...keywords(...integers, "bool"), ...enums].map(closed);
  const numbers = keywords(...integers, ...REALS).map(closed);
  if (COMPARISONS.includes(operator))
    return [...numbers, ...[...enums, ...(EQUALITIES.includes(operator) ? [bool] : [])].map(closed)];
  if (operator !== "+" && operator !== "-") return numbers;
  const delegates = plain.filter((type) => delegateSignatureOf(type)).slice(0, 1);
  const bytes = operator === "+" && plain.every((type) => isNamed(type, READ_ONLY_SPAN)) ? plain.slice(0, 1) : [];
  return [
    ...numbers,
    ...[...delegates, ...bytes].map(closed),
    ...enums.flatMap((type) => enumArithmetic(operator, type)),
    ...(operator === "+" ? concatenations(compilation) : []),
  ];
}

/** The difference of two enums comes first, which is the one that the compiler takes for `e - 0`. */
function enumArithmetic(operator: string, type: Type): Signature[] {
  const underlying = (type.kind === "named" && type.definition.enumUnderlyingType) || type;
  const other =
    operator === "-" ? { operands: [type, type], result: underlying } : { operands: [underlying, type], result: type };
  return [other, { operands: [type, underlying], result: type }];
}

function concatenations(compilation: Compilation): Signature[] {
  const [text, object] = [compilation.keyword("string"), compilation.keyword("object")];
  return [
    [text, text],
    [text, object],
    [object, text],
  ].map((operands) => ({ operands, result: text }));
}

/** The operators of this name that a type declares or inherits (§12.4.6). The keyword types' own count as predefined. */
export function declaredSignatures(binder: Binder, at: Node, name: string, type: Type): Signature[] | Unknown {
  const plain = stripNullable(type);
  if (keywordOf(plain) || isEnum(plain) || delegateSignatureOf(plain) || plain.kind === "array") return [];
  const { members, gap } = lookUpMember(binder, plain, { at, name, typeArguments: NONE, usage: "invoked" });
  return gap && members.length === 0 ? gap : members.filter(({ symbol }) => symbol.isStatic).map(signatureOf);
}

/** The operator of an `extension` block that takes these operands, from the nearest scope that has one. */
export function extensionSignature(
  binder: Binder,
  at: Node,
  name: string,
  operands: readonly Bound[],
): Signature | Unknown | undefined {
  const scopes = binder.compilation.languageVersion >= 14 ? extensionScopesAt(binder, at, name) : [];
  for (const { members } of scopes.filter((scope) => scope.members.length > 0)) {
    for (const type of operands.flatMap((operand) => typeOfBound(operand) ?? [])) {
      const args = [value(type), ...operands].map((operand) => ({ value: operand }));
      const [best, rival] = resolveOverloads(binder, members, {
        at,
        arguments: args,
        typeArguments: NONE,
        isReduced: true,
      });
      if (!best) continue;
      if (rival) return unknown("no one overload of an operator is best");
      const { member, slots, map } = best;
      return { operands: slots.slice(1).map((slot) => slot.type), result: substitute(member.symbol.type, map), member };
    }
  }
  return undefined;
}

function signatureOf(member: FoundMember): Signature {
  const map = typeMapOf(member.containingType);
  const { parameters, type } = member.symbol;
  return { operands: parameters.map((one) => substitute(one.type, map)), result: substitute(type, map), member };
}

/** The form for nullable operands (§12.4.8), if there is one. */
export function lifted(compilation: Compilation, operator: string, signature: Signature): Signature | undefined {
  const { operands, result } = signature;
  if (![...operands, result].every(isPlainValueType)) return undefined;
  const lift = (type: Type): Type => compilation.nullable(type);
  return {
    ...signature,
    operands: operands.map(lift),
    result: COMPARISONS.includes(operator) ? result : lift(result),
    isLifted: true,
  };
}
