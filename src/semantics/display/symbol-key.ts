import { hasSlot, type Node } from "../../syntax/index.ts";
import { skimmedNodeOf } from "../symbols/source/declaration.ts";
import type { CodeSymbol, Declaration } from "../symbols/symbols.ts";
import { documentationIdOf } from "./documentation-id.ts";

/** Equal for one declaration, from whichever configuration or project of one snapshot it is seen. */
export function symbolKey(symbol: CodeSymbol): string {
  const [first] = symbol.declarations;
  if (first) return declarationKey(symbol, first);
  switch (symbol.kind) {
    case "parameter":
    case "type-parameter":
      return `${symbol.kind} ${symbol.ordinal} of ${symbol.owner ? symbolKey(symbol.owner) : symbol.name}`;
    case "local":
      return `local ${symbol.name}`;
    case "namespace":
    case "type":
      return documentationIdOf(symbol) ?? symbol.name;
    default:
      return `${documentationIdOf(symbol)} of ${symbolKey(symbol.containingType)}`;
  }
}

/** One key for each part. Two configurations may compile different parts of one partial type. */
export function declarationKeysOf(symbol: CodeSymbol): string[] {
  const { declarations } = symbol;
  return declarations.length > 0 ? declarations.map((one) => declarationKey(symbol, one)) : [symbolKey(symbol)];
}

function declarationKey({ kind }: CodeSymbol, declaration: Declaration): string {
  return `${kind} ${declaration.path}:${nameOffsetOf(skimmedNodeOf(declaration))}`;
}

/** Where a declaration has its name. Its start would not do, since `#if` may choose its attributes and modifiers. */
export function nameOffsetOf(node: Node): number {
  if (hasSlot(node, "identifier") && node.identifier) return node.identifier.start;
  return hasSlot(node, "parameterList") && node.parameterList ? node.parameterList.start : node.start;
}
