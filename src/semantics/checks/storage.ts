// Which fields, properties and events can be read without running any code of the user's.
import type { Node } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { typeAround } from "../symbols/source/declared-symbols.ts";
import { hasModifier } from "../symbols/source/modifiers.ts";
import { SourceEvent, SourceField, SourceProperty } from "../symbols/source/source-member.ts";
import type { CodeSymbol, MemberSymbol, PropertySymbol } from "../symbols/symbols.ts";

/** The static properties and methods of .NET that always give the same value, by the name of their type. */
const FIXED_VALUES: Readonly<Record<string, RegExp>> = {
  Array: /^Empty$/,
  CancellationToken: /^None$/,
  "Comparer`1": /^Default$/,
  CultureInfo: /^InvariantCulture$/,
  Encoding: /^(ASCII|Latin1|Unicode|UTF8|UTF32)$/,
  Enumerable: /^Empty$/,
  Environment: /^NewLine$/,
  "EqualityComparer`1": /^Default$/,
  "Memory`1": /^Empty$/,
  "ReadOnlyMemory`1": /^Empty$/,
  "ReadOnlySpan`1": /^Empty$/,
  "Span`1": /^Empty$/,
  StringComparer: /^(Ordinal|InvariantCulture)(IgnoreCase)?$/,
  Task: /^CompletedTask$/,
  ValueTask: /^CompletedTask$/,
};

/** The instance properties of .NET that only give what is stored. */
const STORED_PROPERTIES: ReadonlySet<string> = new Set([
  "System.Array.Length",
  "System.Collections.Generic.KeyValuePair`2.Key",
  "System.Collections.Generic.KeyValuePair`2.Value",
  "System.Collections.Generic.List`1.Count",
  "System.Nullable`1.HasValue",
  "System.ReadOnlySpan`1.Length",
  "System.Span`1.Length",
  "System.String.Length",
]);

/** Whether it is a static member of .NET that always gives the same, as `string.Empty` and `CancellationToken.None` do. */
export function isFixedValue(member: MemberSymbol): boolean {
  const { isStatic, declarations, containingType, name } = member;
  if (!isStatic || declarations.length > 0 || !/^System\b/.test(containingType.namespace)) return false;
  if (member.kind === "field") return member.isReadOnly;
  const typeName = containingType.fullName.slice(containingType.namespace.length + 1);
  return FIXED_VALUES[typeName]?.test(name) === true;
}

/** Reading a volatile field is ordered, and reading another type's static member may run its static constructor. */
export function isPlainStorage(binder: Binder, at: Node, symbol: CodeSymbol): boolean {
  if (symbol.kind !== "field" && !(symbol.kind === "property" && isStored(symbol)) && !isFieldLike(symbol))
    return false;
  if (symbol instanceof SourceField && hasModifier(symbol.node, "volatile")) return false;
  const { containingType, isStatic } = symbol;
  return !isStatic || containingType === typeAround(binder, at) || containingType.members(".cctor").length === 0;
}

function isFieldLike(symbol: CodeSymbol): symbol is SourceEvent {
  return symbol instanceof SourceEvent && symbol.node.kind === "EventFieldDeclaration";
}

/** An auto-property or a record's positional property, which nothing can override. */
function isStored(property: PropertySymbol): boolean {
  const { isVirtual, isAbstract, isOverride, containingType, name, declarations } = property;
  if (STORED_PROPERTIES.has(`${containingType.fullName}.${name}`) || containingType.name === "ValueTuple") return true;
  if (isAbstract || ((isVirtual || isOverride) && !containingType.isSealed)) return false;
  if (!(property instanceof SourceProperty)) return declarations[0]?.node.kind === "Parameter";
  const { node } = property;
  const getter = node.accessorList?.accessors.find(({ kind }) => kind === "GetAccessorDeclaration");
  const isElsewhere = hasModifier(node, "extern") || hasModifier(node, "partial");
  return getter !== undefined && !getter.body && !getter.expressionBody && !isElsewhere;
}
