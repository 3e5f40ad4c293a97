import { type CodeSymbol, hasSlot, isRecordDeclaration, type Node, type TypeSymbol } from "../../src/api.ts";
import type { NamingRule } from "./rules.ts";

/** Whether the rule is for a symbol, which `node` declares. */
export function appliesTo({ kinds, accessibilities, modifiers }: NamingRule, symbol: CodeSymbol, node: Node): boolean {
  return (
    kinds.includes(kindOf(symbol)) &&
    accessibilities.includes(accessibilityOf(symbol)) &&
    modifiers.every((modifier) => hasModifier(symbol, node, modifier))
  );
}

/** Whether something else decides the name: a base type, an interface, native code, or a record's property. */
export function isExempt(symbol: CodeSymbol, node: Node): boolean {
  if (/^_\d*$/.test(symbol.name) || isWritten(node, "extern")) return true;
  if (symbol.kind === "parameter") return isRecordDeclaration(node.parent?.parent);
  if (!("isOverride" in symbol) || symbol.kind === "field") return false;
  const { name, isOverride, isStatic, accessibility, containingType } = symbol;
  if (isOverride || name.includes(".") || (isStatic && name === "Main")) return true;
  return accessibility === "public" && containingType.typeKind !== "interface" && anInterfaceHas(containingType, name);
}

function anInterfaceHas(type: TypeSymbol, name: string, seen = new Set<TypeSymbol>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  if (type.typeKind === "interface" && type.members(name).length > 0) return true;
  return [type.baseType, ...type.interfaces].some(
    (base) => base?.kind === "named" && anInterfaceHas(base.definition, name, seen),
  );
}

function kindOf(symbol: CodeSymbol): string {
  if (symbol.kind === "type") return symbol.typeKind;
  return isLocalFunction(symbol) ? "local_function" : symbol.kind.replace("-", "_");
}

function isLocalFunction(symbol: CodeSymbol): boolean {
  return symbol.kind === "method" && symbol.methodKind === "local";
}

/** A parameter has its owner's. */
function accessibilityOf(symbol: CodeSymbol): string {
  if ("owner" in symbol) return symbol.owner ? accessibilityOf(symbol.owner) : "local";
  return "accessibility" in symbol && !isLocalFunction(symbol) ? symbol.accessibility.replace(" ", "_") : "local";
}

function hasModifier(symbol: CodeSymbol, node: Node, modifier: string): boolean {
  if (modifier === "abstract") return "isAbstract" in symbol && symbol.isAbstract;
  if (modifier === "static" && "isStatic" in symbol && symbol.isStatic) return true;
  return isWritten(node, modifier) || (modifier !== "async" && isWritten(node, "const"));
}

function isWritten(node: Node, modifier: string): boolean {
  const declaration = node.kind === "VariableDeclarator" ? node.parent?.parent : node;
  return (
    !!declaration && hasSlot(declaration, "modifiers") && declaration.modifiers.some(({ text }) => text === modifier)
  );
}
