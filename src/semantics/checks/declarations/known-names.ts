import { hasSlot } from "../../../syntax/index.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import { SourceType } from "../../symbols/source/source-type.ts";
import type { CodeSymbol, MemberSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { keywordOf } from "../../symbols/well-known.ts";

/** The types that the compiler finds by their full names, so that a project may declare those that its framework lacks. */
const KNOWN_TYPES = [
  /^System\.(Runtime\.CompilerServices|Diagnostics\.CodeAnalysis|Linq\.Expressions)\./,
  /^System\.[\w.]*Attribute$/,
  /^System\.(Index|Range|ValueTuple|Span|ReadOnlySpan|Nullable|FormattableString|Func|Action|I(Async)?Disposable)\b/,
  /^System\.(Threading\.(Lock|Tasks\.(Value)?Task)|Collections\.Generic\.IAsyncEnumera(ble|tor))\b/,
];

const BUILDER_MEMBERS =
  "Create Task Start SetResult SetException SetStateMachine AwaitOnCompleted AwaitUnsafeOnCompleted".split(" ");

/** Why the compiler or the runtime depends on a declaration's name, as a clause, whether or not any code uses it. */
export function significanceOfName(symbol: CodeSymbol): string | undefined {
  switch (symbol.kind) {
    case "type":
      if (isKnownType(symbol)) return "the compiler knows the type by its name";
      return holdsTopLevelStatements(symbol) ? "the top-level statements belong to the class named Program" : undefined;
    case "method":
    case "property":
    case "field":
      return significanceOfMember(symbol);
    default:
      return undefined;
  }
}

function isKnownType({ fullName, accessibility }: TypeSymbol): boolean {
  return accessibility !== "private" && KNOWN_TYPES.some((pattern) => pattern.test(fullName));
}

function holdsTopLevelStatements(type: TypeSymbol): boolean {
  return (
    type instanceof SourceType && type.fullName === "Program" && type.assembly.compilation.topLevelNames !== undefined
  );
}

function significanceOfMember(member: MemberSymbol): string | undefined {
  const { name, containingType: type } = member;
  if (isImportedByName(member)) return "its name picks the function that it imports, as it has no EntryPoint";
  if (member.kind === "method" && member.methodKind !== "ordinary") return undefined;
  if (isEntryPoint(member)) return "a static Main is where a program starts";
  if (name === "Finalize" && member.kind === "method" && member.parameters.length === 0)
    return "Finalize is the destructor";
  if (type instanceof SourceType && type.isRecord && isRecordMember(member, type))
    return `${name} has a meaning in a record`;
  if (member.accessibility !== "public") return undefined;
  const isBuilder = ["SetStateMachine", "AwaitOnCompleted"].some((sign) => type.members(sign).length > 0);
  if (isBuilder && BUILDER_MEMBERS.includes(name))
    return `the compiler calls ${name} on the builder of an async method`;
  return isKnownType(type) ? `the compiler knows the members of ${type.name} by their names` : undefined;
}

function isEntryPoint(member: MemberSymbol): boolean {
  if (member.kind !== "method" || member.name !== "Main" || !member.isStatic) return false;
  const [first, second] = member.parameters;
  return !first || (!second && first.type.kind === "array" && keywordOf(first.type.element) === "string");
}

function isImportedByName({ declarations, attributes }: MemberSymbol): boolean {
  const isImport = attributes.some(({ name }) => /(DllImport|LibraryImport|UnsafeAccessor)Attribute$/.test(name));
  if (!isImport && !declarations.some(({ node }) => hasSlot(node, "modifiers") && hasModifier(node, "extern")))
    return false;
  const labels = declarations.flatMap(({ node }) => node.descendants().filter(({ kind }) => kind === "NameEquals"));
  return !labels.some(({ firstToken }) => firstToken.value === "EntryPoint" || firstToken.value === "Name");
}

/** Whether it replaces a member which the compiler would add, or that a record may not have. */
function isRecordMember({ name, kind, parameters }: MemberSymbol, record: SourceType): boolean {
  if (name === "Deconstruct") return kind !== "method" || parameters.length === record.primaryParameters?.length;
  return name === "Clone" || name === "EqualityContract" || name === "PrintMembers";
}
