// Writes our symbols as tools/oracle/DescribeCommand.cs writes the compiler's, so that the two can be compared.

const words = (...parts) => parts.filter(Boolean).join(" ");
const list = (open, close, items) => (items.length > 0 ? `${open}${items.join(", ")}${close}` : "");
const unlessNone = (word) => word !== "none" && word;

export function isVisible(symbol) {
  return ["public", "protected", "protected internal"].includes(symbol.accessibility);
}

function isValueType(type) {
  if (type.kind === "named") return ["struct", "enum"].includes(type.definition.typeKind);
  return type.kind === "parameter" && ["struct", "unmanaged"].includes(type.definition.constraints.primary);
}

function bareText(type) {
  switch (type.kind) {
    case "named": {
      const names = type.tupleNames?.map((name) => name ?? "_") ?? [];
      return type.definition.fullName + list("<", ">", type.typeArguments.map(typeText)) + list("(", ")", names);
    }
    case "array":
      return `${typeText(type.element)}[${type.rank}]`;
    case "pointer":
      return `${typeText(type.element)}*`;
    case "function-pointer":
      return list("delegate*<", ">", type.signature.map(passedText));
    case "parameter":
      return type.definition.name;
    case "unknown":
      return `unknown (${type.reason})`;
    default:
      return type.kind;
  }
}

/** With `?` where it may be null, and `~` where annotations are off. */
export function typeText(type) {
  return bareText(type) + ((!isValueType(type) && { nullable: "?", oblivious: "~" }[type.annotation]) || "");
}

function passedText({ refKind, type }) {
  return words(unlessNone(refKind), typeText(type));
}

export function parameterText(parameter) {
  return words(
    parameter.isParams && "params",
    passedText(parameter),
    parameter.name,
    parameter.isOptional && "optional",
  );
}

function typeParameterText({ name, variance, constraints }) {
  return words(
    unlessNone(variance),
    name,
    unlessNone(constraints.primary),
    list("[", "]", constraints.types.map(typeText)),
    constraints.hasConstructor && "new()",
    constraints.allowsRefStruct && "allows ref struct",
  );
}

function modifiers({ accessibility, isStatic, isAbstract, isVirtual, isOverride }) {
  return words(
    accessibility,
    isStatic && "static",
    isAbstract && "abstract",
    isVirtual && "virtual",
    isOverride && "override",
  );
}

export function memberText(member) {
  return words(
    modifiers(member),
    member.kind === "event" && "event",
    member.constant !== undefined && "const",
    member.isReadOnly && "readonly",
    passedText(member),
    list("<", ">", member.typeParameters?.map(typeParameterText) ?? []),
    member.isExtension && "this",
    list("(", ")", member.parameters.map(parameterText)),
    member.canRead && "get",
    member.canWrite && "set",
  );
}

export function membersOf(type) {
  return type.memberNames.flatMap((name) => type.members(name));
}

function allInterfaces(type, found = new Set()) {
  for (const base of [type.baseType, ...type.interfaces]) {
    if (base?.kind !== "named" || found.has(base.definition)) continue;
    if (base.definition.typeKind === "interface") found.add(base.definition);
    allInterfaces(base.definition, found);
  }
  return [...found];
}

export function describeType(type) {
  return {
    name: type.fullName,
    signature: words(
      modifiers(type),
      type.isSealed && "sealed",
      type.isRefLike && "ref",
      type.typeKind,
      list("<", ">", type.typeParameters.map(typeParameterText)),
      type.enumUnderlyingType && typeText(type.enumUnderlyingType),
    ),
    baseType: type.baseType ? typeText(type.baseType) : null,
    interfaces: allInterfaces(type)
      .filter(isVisible)
      .map(({ fullName }) => fullName)
      .sort(),
    members: membersOf(type)
      .filter((member) => isVisible(member) && member.methodKind !== "destructor")
      .map((member) => ({ name: member.name, signature: memberText(member) })),
  };
}

/** A description as lines that each stand alone. */
export function linesOf({ name, signature, baseType, interfaces, members }) {
  return [
    `${name}: ${signature} : ${[baseType, ...interfaces].join(", ")}`,
    ...members.map((member) => `${name}::${member.name}: ${member.signature}`),
  ];
}
