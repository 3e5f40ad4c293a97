import { isTypeDeclaration } from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { bindType } from "../../binding/lookup/type-syntax.ts";
import { ancestryOf } from "../hierarchy.ts";
import { asDeclared, hasSameSignature, membersOf, typeParametersOf } from "../overriding.ts";
import type { CodeSymbol, MemberSymbol, MethodSymbol, ParameterSymbol, PropertySymbol, RefKind } from "../symbols.ts";
import { instanceType, type Type, withAnnotation } from "../types.ts";
import { isObject } from "../well-known.ts";
import { skimmedNodeOf } from "./declaration.ts";
import { returnRefKind } from "./modifiers.ts";
import type { SourceType } from "./source-type.ts";

const RECORD_NAMES = [
  "Equals",
  "GetHashCode",
  "ToString",
  "PrintMembers",
  "EqualityContract",
  "op_Equality",
  "op_Inequality",
];

/** The names under which the compiler may add members to a type. */
export function synthesizedNames(type: SourceType): readonly string[] {
  if (type.typeKind === "delegate") return ["Invoke", "BeginInvoke", "EndInvoke"];
  if (type.isStatic)
    return type.extensionBlocks
      .flatMap((block) => block.writtenNames)
      .flatMap((name) => [name, ...accessorNamesFor(name)]);
  if (type.typeKind === "interface" || type.typeKind === "extension") return NONE;
  if (!type.isRecord) return [".ctor"];
  return [".ctor", "Deconstruct", ...RECORD_NAMES, ...(type.primaryParameters ?? NONE).map(({ name }) => name)];
}

/** The members of this name that the compiler adds to those that are written. */
export function synthesizedMembers(type: SourceType, name: string, written: readonly MemberSymbol[]): MemberSymbol[] {
  const isFree = (made: MemberSymbol): boolean =>
    !written.some((other) => other.kind !== made.kind || hasSameSignature(asDeclared(made), asDeclared(other)));
  if (type.typeKind === "delegate") return delegateMethods(type, name);
  if (type.isStatic) return extensionImplementations(type, name);
  return (name === ".ctor" ? constructors(type, written) : recordMembers(type, name)).filter(isFree);
}

function constructors(type: SourceType, written: readonly MemberSymbol[]): MethodSymbol[] {
  const make = (parameters: readonly ParameterSymbol[], more?: Partial<MethodSymbol>): MethodSymbol =>
    method(type, ".ctor", type.assembly.compilation.keyword("void"), parameters, {
      methodKind: "constructor",
      ...more,
    });
  const accessibility = type.isAbstract ? "protected" : "public";
  const primary = type.primaryParameters;
  const declarations = type.declarations.filter((one) => {
    const node = skimmedNodeOf(one);
    return isTypeDeclaration(node) && node.parameterList;
  });
  const made = primary ? [make(primary, { accessibility, declarations })] : [];
  const needsDefault = type.typeKind === "class" ? !primary && written.length === 0 : primary?.length !== 0;
  if (needsDefault) made.push(make(NONE, { accessibility }));
  if (type.isRecord && type.typeKind === "class") {
    made.push(
      make([parameter("original", instanceType(type))], { accessibility: type.isSealed ? "private" : "protected" }),
    );
  }
  return made;
}

function recordMembers(type: SourceType, name: string): MemberSymbol[] {
  const { compilation } = type.assembly;
  const self = withAnnotation(instanceType(type), "nullable");
  const bool = compilation.keyword("bool");
  const primary = type.primaryParameters ?? NONE;
  const isDerived = type.typeKind === "class" && !isObject(type.baseType);
  const inherited = { accessibility: "protected", isOverride: isDerived } as const;
  switch (name) {
    case "Equals": {
      const object = withAnnotation(compilation.keyword("object"), "nullable");
      const overrides = isDerived && type.baseType ? [object, withAnnotation(type.baseType, "nullable")] : [object];
      return [
        method(type, name, bool, [parameter("other", self)]),
        ...overrides.map((other) =>
          method(type, name, bool, [parameter(other === object ? "obj" : "other", other)], { isOverride: true }),
        ),
      ];
    }
    case "GetHashCode":
    case "ToString":
      return [
        method(type, name, compilation.keyword(name === "ToString" ? "string" : "int"), NONE, { isOverride: true }),
      ];
    case "PrintMembers":
      return [
        method(type, name, bool, [parameter("builder", compilation.type("System.Text.StringBuilder"))], inherited),
      ];
    case "EqualityContract":
      return type.typeKind === "class"
        ? [{ ...property(type, name, compilation.type("System.Type")), ...inherited }]
        : [];
    case "op_Equality":
    case "op_Inequality": {
      const operands = [parameter("left", self), parameter("right", self, 1)];
      return [method(type, name, bool, operands, { methodKind: "operator", isStatic: true })];
    }
    case "Deconstruct": {
      const outputs = primary.map(({ name, type, ordinal, declarations }) => ({
        ...parameter(name, type, ordinal, "out"),
        declarations,
      }));
      return outputs.length > 0 ? [method(type, name, compilation.keyword("void"), outputs)] : [];
    }
    default:
      return primary.filter((one) => one.name === name).flatMap((one) => positionalProperty(type, one));
  }
}

function positionalProperty(type: SourceType, { name, type: own, declarations }: ParameterSymbol): PropertySymbol[] {
  const base = membersOf(ancestryOf(type).classes, name).find(({ symbol }) => symbol.accessibility !== "private");
  if (base && !base.symbol.isAbstract) return [];
  return [{ ...property(type, name, own), declarations, canWrite: true, isOverride: base !== undefined }];
}

function delegateMethods(type: SourceType, name: string): MethodSymbol[] {
  const [part] = type.parts;
  if (part.node.kind !== "DelegateDeclaration") return [];
  const { compilation } = type.assembly;
  const parameters = type.primaryParameters ?? NONE;
  const result = bindType(type.binderOf(part), part.node.returnType);
  if (name === "Invoke")
    return [method(type, name, result, parameters, { refKind: returnRefKind(part.node.returnType) })];
  const pending = compilation.type("System.IAsyncResult");
  if (name === "EndInvoke") {
    const outputs = parameters.filter(({ refKind }) => refKind !== "none");
    return [method(type, name, result, renumbered([...outputs, parameter("result", pending)]))];
  }
  const callback = parameter("callback", compilation.type("System.AsyncCallback"));
  return [
    method(
      type,
      name,
      pending,
      renumbered([...parameters, callback, parameter("object", compilation.keyword("object"))]),
    ),
  ];
}

/** The names of the `get` and the `set` accessor of a property. */
export function accessorNamesFor(name: string): [string, string] {
  return [`get_${name}`, `set_${name}`];
}

/** The static methods through which the members of `extension` blocks can be called by their class's name. */
function extensionImplementations(type: SourceType, name: string): MethodSymbol[] {
  return type.extensionBlocks.flatMap((block) => {
    const implement = (member: MemberSymbol, result: Type, own: readonly ParameterSymbol[]): MethodSymbol => {
      const receiver = member.isStatic || !block.extensionParameter ? [] : [block.extensionParameter];
      const { accessibility, declarations, refKind } = member;
      const typeParameters = [...block.typeParameters, ...typeParametersOf(member)];
      const more = { accessibility, declarations, refKind, typeParameters, isStatic: true };
      return method(type, name, result, renumbered([...receiver, ...own]), more);
    };
    const methods = block.members(name).filter(({ kind }) => kind === "method");
    const properties = /^[gs]et_/.test(name) ? block.members(name.slice("get_".length)) : NONE;
    const accessors = properties.flatMap((member) => {
      if (member.kind !== "property") return [];
      if (name.startsWith("get_")) return member.canRead ? implement(member, member.type, NONE) : [];
      const nothing = type.assembly.compilation.keyword("void");
      return member.canWrite ? implement(member, nothing, [parameter("value", member.type)]) : [];
    });
    return [...methods.map((member) => implement(member, member.type, member.parameters)), ...accessors];
  });
}

/** The property of an `extension` block, if the symbol is the static form of one of its accessors. */
export function extensionPropertyOf(symbol: CodeSymbol): MemberSymbol | undefined {
  const node = symbol.declarations[0]?.node;
  if (symbol.kind !== "method" || node?.kind !== "PropertyDeclaration") return undefined;
  return symbol.containingType.extensionBlocks
    .flatMap((block) => block.members(node.identifier.value))
    .find(({ declarations }) => declarations[0]?.node === node);
}

function renumbered(parameters: readonly ParameterSymbol[]): ParameterSymbol[] {
  return parameters.map(({ name, type, refKind, isParams, isOptional, attributes, declarations }, ordinal) => ({
    ...parameter(name, type, ordinal, refKind),
    isParams,
    isOptional,
    attributes,
    declarations,
  }));
}

const UNWRITTEN = { metadataToken: 0, declarations: NONE, attributes: NONE } as const;
const PLAIN_MEMBER = {
  ...UNWRITTEN,
  accessibility: "public",
  isStatic: false,
  isAbstract: false,
  isVirtual: false,
  isOverride: false,
  refKind: "none",
} as const;

export function parameter(name: string, type: Type, ordinal = 0, refKind: RefKind = "none"): ParameterSymbol {
  return {
    ...UNWRITTEN,
    kind: "parameter",
    name,
    type,
    ordinal,
    refKind,
    isParams: false,
    isOptional: false,
    owner: undefined,
  };
}

function method(
  containingType: SourceType,
  name: string,
  type: Type,
  parameters: readonly ParameterSymbol[],
  more?: Partial<MethodSymbol>,
): MethodSymbol {
  const plain = { kind: "method", methodKind: "ordinary", typeParameters: NONE, isExtension: false } as const;
  return { ...PLAIN_MEMBER, ...plain, containingType, name, type, parameters, ...more };
}

function property(containingType: SourceType, name: string, type: Type): PropertySymbol {
  return {
    ...PLAIN_MEMBER,
    kind: "property",
    containingType,
    name,
    type,
    parameters: NONE,
    canRead: true,
    canWrite: false,
  };
}
