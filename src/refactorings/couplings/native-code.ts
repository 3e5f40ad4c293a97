// What native code, and code that reads memory as another type, knows by position.

import type { Codebase } from "../../fixes/api/codebase.ts";
import type { SemanticModel, Type, TypeSymbol } from "../../semantics/index.ts";
import { hasModifier } from "../../semantics/symbols/source/modifiers.ts";
import { attributeNamesOf, attributeSites, modelsMentioning, perCodebase } from "./attribute-sites.ts";
import { type CouplingFinder, isMember } from "./coupling.ts";
import { allMembersOf, reachableTypes, typesInSignature } from "./reachable-types.ts";

const NATIVE_ATTRIBUTES = [
  "LibraryImport",
  "UnmanagedCallersOnly",
  "UnmanagedFunctionPointer",
  "ComImport",
  "GeneratedComInterface",
];
const MEMORY_CLASSES = [
  "Marshal",
  "MemoryMarshal",
  "Unsafe",
  "GCHandle",
  "UnmanagedMemoryAccessor",
  "MemoryMappedViewAccessor",
];
const TO_FUNCTION_POINTER = "GetFunctionPointerForDelegate";

/** The types whose values cross into native code or are read as raw memory, and those of their fields. */
const nativeTypesOf = perCodebase((codebase) => {
  const marked = NATIVE_ATTRIBUTES.flatMap((name) => attributeSites(codebase, name))
    .flatMap(({ owners }) => owners)
    .flatMap((owner) => (owner.kind === "type" ? allMembersOf(owner) : isMember(owner) ? [owner] : []));
  const roots = [
    ...marked.flatMap(typesInSignature),
    ...modelsMentioning(codebase, ["extern"]).flatMap(typesOfExternMethods),
    ...modelsMentioning(codebase, MEMORY_CLASSES).flatMap((model) => typesGivenTo(model, MEMORY_CLASSES)),
    ...modelsMentioning(codebase, ["unsafe"]).flatMap((model) =>
      model.tree
        .nodesOfKind("PointerType", "FunctionPointerType", "AddressOfExpression")
        .flatMap((node) => model.typeOf(node) ?? []),
    ),
  ];
  return reachableTypes(roots, (type) => {
    if (type.typeKind === "delegate") return type.members("Invoke").flatMap(typesInSignature);
    const stored = hasLayout(type)
      ? allMembersOf(type).filter(({ kind, isStatic }) => kind !== "method" && !isStatic)
      : [];
    return stored.map((member) => member.type);
  });
});

function typesOfExternMethods(model: SemanticModel): Type[] {
  return model.tree
    .nodesOfKind("MethodDeclaration", "LocalFunctionStatement")
    .filter((node) => hasModifier(node, "extern"))
    .map((node) => model.declaredSymbolOf(node))
    .filter(isMember)
    .filter((member) => !attributeNamesOf(member).includes("UnsafeAccessor"))
    .flatMap(typesInSignature);
}

/** The type arguments, and the types of the arguments, in calls of the classes' methods. */
function typesGivenTo(model: SemanticModel, classes: readonly string[]): Type[] {
  return model.tree.nodesOfKind("InvocationExpression").flatMap((node) => {
    const call = model.callOf(node);
    const owner = call?.kind === "call" ? call.symbol.containingType.name : node.expression.firstToken.value;
    if (!classes.includes(owner)) return [];
    const written = [
      ...node.argumentList.arguments.map(({ expression }) => expression),
      ...node.descendants().flatMap((one) => {
        if (one.kind === "TypeArgumentList") return one.arguments;
        return one.kind === "TypeOfExpression" ? one.type : one.kind === "CastExpression" ? one.expression : [];
      }),
    ];
    return [...(call?.kind === "call" ? call.typeArguments : []), ...written.flatMap((one) => model.typeOf(one) ?? [])];
  });
}

/** Whether some call makes a function pointer of a delegate whose type it does not show. */
const exportsAnyDelegate = perCodebase((codebase) =>
  modelsMentioning(codebase, [TO_FUNCTION_POINTER]).some((model) =>
    model.tree.identifiers(TO_FUNCTION_POINTER).some(({ parent }) => {
      const call = parent.ancestors().find((node) => node.kind === "InvocationExpression");
      const given = call?.argumentList.arguments[0]?.expression;
      const type = given && model.typeOf(given.kind === "CastExpression" ? given.expression : given);
      return type !== undefined && (type.kind !== "named" || type.definition.typeKind !== "delegate");
    }),
  ),
);

function hasLayout(type: TypeSymbol): boolean {
  return type.typeKind === "struct" || attributeNamesOf(type).includes("StructLayout");
}

/** What depends on the order of a type's fields, if anything does. */
export function observerOfLayout(codebase: Codebase, type: TypeSymbol): string | undefined {
  const attribute = attributeNamesOf(type).find((name) => name === "StructLayout" || name === "InlineArray");
  if (attribute) return `its [${attribute}] attribute says that something`;
  return hasLayout(type) && nativeTypesOf(codebase).has(type) ? "native or unsafe code that gets it" : undefined;
}

export const nativeCallbacks: CouplingFinder = (codebase, symbol, aspect) => {
  if (aspect !== "signature" || !isMember(symbol) || symbol.containingType.typeKind !== "delegate") return [];
  if (nativeTypesOf(codebase).has(symbol.containingType))
    return [{ reason: "native code calls the delegate, or is called through it" }];
  return exportsAnyDelegate(codebase)
    ? [{ reason: `${TO_FUNCTION_POINTER} is given delegates of any type`, isUnproven: true }]
    : [];
};
