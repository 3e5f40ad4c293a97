// What the compiler, the runtime and test frameworks call or find without a reference.

import { isStringHandler } from "../../semantics/binding/conversions/conversions.ts";
import { significanceOfName } from "../../semantics/checks/declarations/known-names.ts";
import { SymbolSet } from "../../semantics/find-references/symbol-set.ts";
import type { MemberSymbol } from "../../semantics/index.ts";
import { hasModifier } from "../../semantics/symbols/source/modifiers.ts";
import { instanceType } from "../../semantics/symbols/types.ts";
import { isNamed, READ_ONLY_SPAN } from "../../semantics/symbols/well-known.ts";
import { hasSlot } from "../../syntax/index.ts";
import { attributeNamesOf, attributeSites, stringsIn, typesIn } from "./attribute-sites.ts";
import { type CouplingFinder, isMember } from "./coupling.ts";

/** Attributes under which the runtime, native code or a test framework passes arguments by position. */
const POSITIONAL =
  /^(ComImport|GeneratedComInterface|Unmanaged(CallersOnly|FunctionPointer)|InterceptsLocation|ModuleInitializer|On(Des|S)erializ(ed|ing)|JSInvokable|(Inline|Member|Class|Dynamic)Data|DataRow|TestCase(Source)?|Arguments(Source)?)$/;

export const knownNames: CouplingFinder = (_, symbol, aspect) => {
  // A `Deconstruct` is used only where the source shows it, so those uses decide.
  const reason = aspect === "signature" && symbol.name === "Deconstruct" ? undefined : significanceOfName(symbol);
  return reason ? [{ reason }] : [];
};

/** For `{value,8:x}`, the compiler passes the last two arguments by name. */
export const handlerParameters: CouplingFinder = (_, symbol, aspect) => {
  const isNamedByCompiler =
    aspect === "name" &&
    symbol.kind === "parameter" &&
    /^(alignment|format)$/.test(symbol.name) &&
    symbol.owner?.name === "AppendFormatted";
  return isNamedByCompiler ? [{ reason: "interpolated strings pass this argument by its name" }] : [];
};

export const fixedSignatures: CouplingFinder = (_, symbol, aspect) => {
  const caller = aspect === "signature" && isMember(symbol) ? callerOf(symbol) : undefined;
  return caller ? [{ reason: `it must suit ${caller}` }] : [];
};

function callerOf(member: MemberSymbol): string | undefined {
  const { name, containingType, parameters, declarations } = member;
  if (declarations.some(({ node }) => hasSlot(node, "modifiers") && hasModifier(node, "extern")))
    return "the external code that it stands for";
  if (member.kind === "method" && (member.methodKind === "operator" || member.methodKind === "destructor"))
    return "the language";
  if (name === "Main" && member.isStatic && member.kind === "method" && member.typeParameters.length === 0)
    return "the runtime";
  if (name === ".ctor" && isStringHandler(instanceType(containingType)))
    return "the interpolated strings that it handles";
  const isSerializing =
    parameters.length === 2 && isNamed(parameters[1]?.type, "System.Runtime.Serialization.StreamingContext");
  if (name === ".ctor" && isSerializing) return "the serializer that calls it";
  const attribute = [member, containingType].flatMap(attributeNamesOf).find((one) => POSITIONAL.test(one));
  return attribute && `its [${attribute}] attribute`;
}

/** A builder's name is in an attribute's string, which follows a renaming. Its signature is fixed. */
export const collectionBuilders: CouplingFinder = (codebase, symbol, aspect) => {
  if (aspect !== "signature" || symbol.kind !== "method" || !symbol.isStatic || symbol.parameters.length !== 1)
    return [];
  const input = symbol.parameters[0]?.type;
  if (input?.kind !== "unknown" && !isNamed(input, READ_ONLY_SPAN)) return [];
  const owner = new SymbolSet([symbol.containingType]);
  const isBuilder = attributeSites(codebase, "CollectionBuilder").some(
    (site) =>
      stringsIn(site.model.binder, site.node).includes(symbol.name) &&
      typesIn(site).some((type) => type.kind === "named" && owner.has(type.definition)),
  );
  return isBuilder ? [{ reason: "collection expressions call it, as a [CollectionBuilder] attribute says" }] : [];
};
