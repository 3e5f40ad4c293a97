import type { Entry } from "../../../metadata/definitions.ts";
import { FieldFlags, hasFlag } from "../../../metadata/flags.ts";
import type { Token } from "../../../metadata/tokens.ts";
import type { MemberSymbol } from "../symbols.ts";
import { type Attributes, argumentsOf, Known } from "./attributes.ts";
import { belongsToBlock } from "./extension-blocks.ts";
import { ImportedEvent, ImportedField, ImportedMethod, ImportedProperty } from "./imported-members.ts";
import type { ImportedType } from "./imported-type.ts";

/** A member that is known by name and not yet decoded. */
export interface MemberEntry {
  readonly name: string;
  create(): MemberSymbol;
}

const PUBLIC = 6;
const IMPLICIT_CONSTRUCTOR: Entry = { token: 0, name: ".ctor", flags: PUBLIC };

/** A type's members as C# sees them: without accessors and backing fields, with a struct's implicit constructor. */
export function listMembers(type: ImportedType, attributes: Attributes): MemberEntry[] {
  const { definitions, typeNames } = type.scope.importer;
  const isBlock = type.typeKind === "extension";
  const holder = isBlock ? typeNames.nameOf(type.metadataToken).enclosing : type.metadataToken;
  const isOwn = ({ token }: Entry): boolean => !isBlock || belongsToBlock(definitions, token, type.name);
  const members: MemberEntry[] = [];
  const accessorTokens = new Set<Token>();
  const addWithAccessors = (
    name: string,
    entry: Entry,
    Member: typeof ImportedProperty | typeof ImportedEvent,
  ): void => {
    const accessors = definitions.accessorsOf(entry.token);
    for (const { method } of accessors) accessorTokens.add(method.token);
    if (accessors.length > 0) members.push({ name, create: () => new Member(type, entry, accessors, name) });
  };

  const indexerName = argumentsOf(attributes, Known.defaultMember)?.[0];
  for (const property of definitions.propertiesOf(holder).filter(isOwn)) {
    const hasParameters = definitions.propertySignature(property.token).parameters.length > 0;
    // Other properties with parameters come from Visual Basic or COM, and C# calls their accessors as methods.
    if (!hasParameters || property.name.includes(".")) addWithAccessors(property.name, property, ImportedProperty);
    else if (property.name === indexerName) addWithAccessors("this[]", property, ImportedProperty);
  }
  const events = definitions.eventsOf(holder);
  for (const event of events) addWithAccessors(event.name, event, ImportedEvent);

  for (const field of definitions.fieldsOf(holder)) {
    if (hasFlag(field.flags, FieldFlags.RuntimeSpecialName) || events.some(({ name }) => name === field.name)) continue;
    members.push({ name: field.name, create: () => new ImportedField(type, field) });
  }
  const methods = definitions.methodsOf(holder).filter((method) => !accessorTokens.has(method.token) && isOwn(method));
  if (needsImplicitConstructor(type, methods)) methods.push(IMPLICIT_CONSTRUCTOR);
  for (const method of methods) members.push({ name: method.name, create: () => new ImportedMethod(type, method) });
  return members;
}

function needsImplicitConstructor(type: ImportedType, methods: readonly Entry[]): boolean {
  if (type.typeKind !== "struct" && type.typeKind !== "enum") return false;
  const { definitions } = type.scope.importer;
  return !methods.some(
    ({ name, token }) => name === ".ctor" && definitions.methodSignature(token).parameters.length === 0,
  );
}
