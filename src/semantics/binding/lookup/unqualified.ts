import { isType, type SimpleNameSyntax } from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import type { CodeSymbol, VariableSymbol } from "../../symbols/symbols.ts";
import { type Unknown, unknown } from "../../symbols/types.ts";
import type { Binder } from "../binder.ts";
import type { Bound, Value } from "../bound.ts";
import { isInvoked } from "../expressions/member-access.ts";
import { isTypePosition } from "../node-meaning.ts";
import { lookUpSimpleName } from "./simple-names.ts";
import { nameUse } from "./type-syntax.ts";

/** What a name finds where it stands if its qualifier, should it have one, is left out. */
export function symbolsWithoutQualifier(binder: Binder, name: SimpleNameSyntax): readonly CodeSymbol[] | Unknown {
  const { parent } = name;
  const isLast =
    (parent?.kind === "QualifiedName" && parent.right === name) ||
    ((parent?.kind === "AliasQualifiedName" || parent?.kind === "SimpleMemberAccessExpression") &&
      parent.name === name);
  const whole = isLast ? parent : name;
  const isForType = isType(whole) && (whole.parent?.kind === "Attribute" || isTypePosition(whole));
  const use = nameUse(binder, name, isForType ? "type" : isInvoked(whole) ? "invoked" : "value");
  const suffixed =
    whole.parent?.kind === "Attribute" && lookUpSimpleName(binder, { ...use, name: `${use.name}Attribute` });
  const found = suffixed || lookUpSimpleName(binder, use, untyped);
  return found?.kind === "unknown" ? found : symbolsOf(found);
}

const NOT_ASKED = unknown("its type was not asked for");

/** The type of a lambda's parameter would take the overload resolution of the call around it. */
function untyped(symbol: VariableSymbol): Value {
  return { kind: "value", type: NOT_ASKED, constant: undefined, symbol };
}

function symbolsOf(found: Bound | undefined): readonly CodeSymbol[] {
  switch (found?.kind) {
    case "method-group":
      return found.members.map(({ symbol }) => symbol);
    case "type":
      return "definition" in found.type ? [found.type.definition] : NONE;
    case "namespace":
    case "value":
      return found.symbol ? [found.symbol] : NONE;
    default:
      return NONE;
  }
}
