import { hasSlot, isKind, isSimpleName, type Node, type SimpleNameSyntax } from "../../syntax/index.ts";
import { contains } from "../../text/edits.ts";
import type { Binder } from "../binding/binder.ts";
import { isInNameOf } from "../binding/lookup/simple-names.ts";
import { symbolOfNode } from "../binding/node-symbols.ts";
import type { CodeSymbol, MethodSymbol, VariableSymbol } from "../symbols/symbols.ts";
import type { Unknown } from "../symbols/types.ts";
import { valueUsageOf } from "./variable-uses.ts";

/** What a region of code does with locals and parameters. Lambdas and local functions that it declares are a part of it. */
export interface DataFlowAnalysis {
  readonly readInside: ReadonlySet<VariableSymbol>;
  /** Assigned by name or passed by reference. A declaration's initializer does not count. */
  readonly writtenInside: ReadonlySet<VariableSymbol>;
  /** Those read or written that are declared outside the region, constants aside: what it would capture as a function. */
  readonly freeVariables: ReadonlySet<VariableSymbol>;
  /** The local functions that it calls or converts and does not declare. Their bodies are not followed. */
  readonly usedLocalFunctions: ReadonlySet<MethodSymbol>;
  /** Whether it has `this` or `base`, written or implied. */
  readonly usesThis: boolean;
  /** Set if a name cannot be resolved, which may be an instance member. */
  readonly unknown: Unknown | undefined;
}

export function analyzeDataFlow(binder: Binder, region: readonly Node[]): DataFlowAnalysis {
  const result = {
    readInside: new Set<VariableSymbol>(),
    writtenInside: new Set<VariableSymbol>(),
    freeVariables: new Set<VariableSymbol>(),
    usedLocalFunctions: new Set<MethodSymbol>(),
    usesThis: false,
    unknown: undefined as Unknown | undefined,
  };
  const isOutside = ({ declarations: [first] }: CodeSymbol): boolean =>
    first?.path !== binder.path || !region.some((part) => contains(part, first.node));
  for (const node of region.flatMap((part) => [part, ...part.descendants()])) {
    if (isKind(node, "ThisExpression", "BaseExpression", "FieldExpression")) result.usesThis = true;
    const symbol = isSimpleName(node) && isLookedUpInScope(node) ? symbolOfNode(binder, node) : undefined;
    if (!symbol) continue;
    if (symbol.kind === "unknown") result.unknown ??= symbol;
    else if (symbol.kind === "local" || symbol.kind === "parameter") {
      const usage = valueUsageOf(node);
      if (usage !== "write") result.readInside.add(symbol);
      if (usage !== "read") result.writtenInside.add(symbol);
      const isConstant = symbol.kind === "local" && symbol.localKind === "constant";
      if (!isConstant && isOutside(symbol)) result.freeVariables.add(symbol);
    } else if (symbol.kind === "method" && symbol.methodKind === "local") {
      if (isOutside(symbol)) result.usedLocalFunctions.add(symbol);
    } else if ("isVirtual" in symbol && !symbol.isStatic && symbol.name !== ".ctor") result.usesThis = true;
  }
  return result;
}

/** False for a member of something else: after a dot, before the colon of an argument or a pattern, or in an initializer. */
function isLookedUpInScope(name: SimpleNameSyntax): boolean {
  const { parent } = name;
  if (!parent || (hasSlot(parent, "name") && parent.name === name) || isInNameOf(name)) return false;
  if (parent.kind === "InvocationExpression" && parent.argumentList.arguments.some((one) => isInNameOf(one.expression)))
    return false;
  if (parent.kind === "SimpleAssignmentExpression" && parent.left === name)
    return !isKind(parent.parent, "ObjectInitializerExpression", "WithInitializerExpression");
  let whole: Node | undefined = parent;
  while (whole?.kind === "SimpleMemberAccessExpression") whole = whole.parent;
  return !isKind(whole, "ExpressionColon", "GotoStatement", "QualifiedName");
}
