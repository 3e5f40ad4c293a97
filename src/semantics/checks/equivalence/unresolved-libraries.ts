import { type ExpressionSyntax, isSimpleName, type Node } from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { requireType } from "../../binding/bound.ts";
import { type CallNode, constructedType } from "../../binding/expressions/calls.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { namespaceScopesAt } from "../../binding/lookup/imports.ts";
import { ancestryOf } from "../../symbols/hierarchy.ts";
import { typeAround } from "../../symbols/source/declared-symbols.ts";
import type { Type } from "../../symbols/types.ts";
import { simpleNameOf } from "./facts.ts";

// A method that is not known may capture the text of its arguments. Nearly all such calls in a checkout that is not
// restored go to a few test libraries, so what those do is recorded here, by their root namespaces.

/** No public member of theirs has a `CallerArgumentExpression` parameter. */
const CAPTURE_NOTHING = ["FluentAssertions", "Moq", "NSubstitute", "Xunit"];
/** NUnit 4 captures arguments, but has no extension method that captures its receiver. */
const CAPTURE_NO_RECEIVER = [...CAPTURE_NOTHING, "NUnit"];

/** Only an extension method can capture its receiver, and one that is not known comes from an unresolved `using`. */
export function mayCaptureReceiver(binder: Binder, receiver: ExpressionSyntax): boolean {
  const missing = missingImportsAt(binder, receiver);
  if (missing.length > 0) return !missing.every((root) => CAPTURE_NO_RECEIVER.includes(root));
  return isFullyKnown(requireType(bind(binder, receiver)));
}

/** Whether an unknown call may go to anything but a library that captures nothing. */
export function mayCaptureArguments(binder: Binder, call: CallNode): boolean {
  const missing = missingImportsAt(binder, call);
  const areHarmless = missing.length > 0 && missing.every((root) => CAPTURE_NOTHING.includes(root));
  return !areHarmless || !isImported(binder, call);
}

function missingImportsAt(binder: Binder, at: Node): string[] {
  const rootOf = ({ text }: Node): string => text.replace(/^global::|\..*/gs, "");
  return namespaceScopesAt(binder, at).flatMap(({ imports }) => imports.missing.map(rootOf));
}

/**
 * Whether what a call calls must belong to a namespace that this file imports: it is a member of a type that is
 * written here, an extension method, or a member of an extension method's result, as in `x.Should().Be(y)`.
 */
function isImported(binder: Binder, call: CallNode): boolean {
  if (call.kind === "Attribute") return isSimpleName(call.name) && !inheritsUnknown(binder, call);
  if (call.kind === "ObjectCreationExpression") return isSpeltHere(binder, call, constructedType(binder, call));
  if (call.kind !== "InvocationExpression" || call.expression.kind !== "SimpleMemberAccessExpression") return false;
  const receiver = call.expression.expression;
  const bound = bind(binder, receiver);
  if (bound.kind !== "unknown")
    return isFullyKnown(requireType(bound)) || isSpeltHere(binder, call, requireType(bound));
  if (isSimpleName(receiver)) return !inheritsUnknown(binder, call);
  const extended = receiver.kind === "InvocationExpression" ? receiver.expression : undefined;
  return (
    extended?.kind === "SimpleMemberAccessExpression" && isFullyKnown(requireType(bind(binder, extended.expression)))
  );
}

function isFullyKnown(type: Type): boolean {
  return type.kind === "named" ? !ancestryOf(type.definition).unknownInterface : type.kind !== "unknown";
}

/** Whether an unknown type was written in this file by its simple name. */
function isSpeltHere(binder: Binder, at: Node, type: Type): boolean {
  const key = (type.kind === "unknown" && type.spelling?.key) || "";
  const isSimple = key.includes(` ${simpleNameOf(type)}\``);
  return key.startsWith(`${binder.path} `) && isSimple && !inheritsUnknown(binder, at);
}

function inheritsUnknown(binder: Binder, at: Node): boolean {
  for (let type = typeAround(binder, at); type; type = type.containingType) {
    if (ancestryOf(type).unknownClass) return true;
  }
  return false;
}
