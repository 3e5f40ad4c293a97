import { type ExpressionSyntax, isPattern, isType } from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { type Bound, requireType, typeOfBound, value } from "../../binding/bound.ts";
import { converts } from "../../binding/conversions/conversions.ts";
import { targetTypeOf } from "../../binding/conversions/target-types.ts";
import { storageOf } from "../../binding/expressions/constants.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { patternInputType } from "../../binding/expressions/patterns.ts";
import { classChain } from "../../binding/lookup/member-lookup.ts";
import { bindType } from "../../binding/lookup/type-syntax.ts";
import { isPatternOperand } from "../../binding/positions.ts";
import { displayType } from "../../symbols/display-type.ts";
import { acceptsNull } from "../../symbols/hierarchy.ts";
import { type NamedType, type Type, unknownPartOf } from "../../symbols/types.ts";
import { isInterface, spanElementOf, stripNullable, tupleElementsOf } from "../../symbols/well-known.ts";

/** Why a cast, an `as` or the operand of a pattern can never fit the value that it is for. */
export function misuseOfCast(binder: Binder, node: ExpressionSyntax, bound: Bound): string | false {
  const { parent } = node;
  if (node.kind === "CastExpression" || (node.kind === "AsExpression" && isType(node.right))) {
    const [operand, target] =
      node.kind === "CastExpression"
        ? [bind(binder, node.expression), bindType(binder, node.type)]
        : [bind(binder, node.left), requireType(bound)];
    if (node.kind === "AsExpression" && acceptsNull(target) === false) return "needs a type that can be null";
    return !mayCast(binder, operand, target) && "is no conversion that exists";
  }
  if (!isPatternOperand(node)) return false;
  const input = isPattern(parent) ? patternInputType(binder, parent) : targetTypeOf(binder, node);
  if (!input || spanElementOf(input) || (bound.kind === "type" && node.text === "var")) return false;
  const fits =
    bound.kind === "type"
      ? mayCast(binder, value(input), bound.type, false)
      : input.kind === "parameter" || converts(binder, bound, input) !== false;
  return !fits && `cannot match a value of the type ${displayType(input)}`;
}

/** False only where there is certainly no explicit conversion (§10.3). */
export function mayCast(binder: Binder, source: Bound, target: Type, allowsNumeric: boolean = true): boolean {
  if (converts(binder, source, target) !== false) return true;
  const own = typeOfBound(source);
  if (!own) return false;
  const [from, to] = [stripNullable(own), stripNullable(target)];
  if (unknownPartOf(from) || unknownPartOf(to) || from.kind !== "named" || to.kind !== "named") return true;
  if (converts(binder, value(to), from) !== false || tupleElementsOf(from) || spanElementOf(to)) return true;
  if (isInterface(from) || isInterface(to)) return isOpen(from) && isOpen(to);
  const isGeneric = from.definition === to.definition;
  const [isFromNumber, isToNumber] = [from, to].map(isNumber);
  if (isFromNumber && isToNumber) return allowsNumeric;
  return isGeneric || [from, to].some((type) => !isNumber(type) && !storageOf(type) && declaresConversion(type));
}

/** Whether a value of the type may implement an interface that the type does not. */
function isOpen({ definition, typeArguments }: NamedType): boolean {
  return definition.typeKind === "interface" || !definition.isSealed || typeArguments.length > 0;
}

function isNumber(type: Type): boolean {
  const storage = storageOf(type);
  return storage !== undefined && !["bool", "string", "object", "void"].includes(storage);
}

function declaresConversion(type: NamedType): boolean {
  return [...classChain(type)].some(
    (level) =>
      level.kind !== "named" ||
      ["op_Explicit", "op_Implicit"].some((name) => level.definition.members(name).length > 0),
  );
}
