import { hasSlot, type Node, type NodeOfKind } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { constructedType } from "../binding/expressions/calls.ts";
import { bind } from "../binding/expressions/expressions.ts";
import { symbolOfNode } from "../binding/node-symbols.ts";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../binding/overloads/operator-names.ts";
import type { CodeSymbol, MemberSymbol } from "../symbols/symbols.ts";
import { unnamedCrefs } from "./documentation.ts";
import { implicitOccurrences } from "./implicit-uses.ts";
import { calleeOf } from "./names.ts";
import { type Occurrence, occurrence } from "./occurrence.ts";
import { docCommentsOf } from "./occurrences.ts";

const CONSTRUCTIONS = [
  "ObjectCreationExpression",
  "ImplicitObjectCreationExpression",
  "BaseConstructorInitializer",
  "ThisConstructorInitializer",
  "PrimaryConstructorBaseType",
  "Attribute",
] as const;

const INDEXINGS = ["ElementAccessExpression", "ElementBindingExpression", "ImplicitElementAccess"] as const;

/** Whether code can use the symbol without its name: a constructor, an indexer, an operator or a delegate's `Invoke`. */
export function hasNamelessUses(symbol: CodeSymbol): symbol is MemberSymbol {
  if (symbol.kind !== "method") return symbol.kind === "property" && symbol.parameters.length > 0;
  const isInvoke = symbol.name === "Invoke" && symbol.containingType.typeKind === "delegate";
  return isInvoke || symbol.name === ".ctor" || symbol.methodKind === "operator";
}

/** The places in a file that use some member of this one's sort without a name. */
export function namelessOccurrences(binder: Binder, member: MemberSymbol): Occurrence[] {
  const { tree } = binder;
  const asCall = (node: Node): Occurrence => occurrence("call", node, node, calleeOf(binder, node));
  if (member.name === ".ctor") {
    const mayBeItsType = (node: NodeOfKind<(typeof CONSTRUCTIONS)[number]>): boolean => {
      const type = constructedType(binder, node);
      return type.kind !== "named" || type.definition.name === member.containingType.name;
    };
    return [
      ...tree
        .nodesOfKind(...CONSTRUCTIONS)
        .filter(mayBeItsType)
        .map(asCall),
      ...implicitOccurrences(binder, ".ctor"),
    ];
  }
  if (member.name === "Invoke") {
    const invocations = tree.nodesOfKind("InvocationExpression");
    return invocations.filter(({ expression }) => bind(binder, expression).kind === "value").map(asCall);
  }
  const crefs = docCommentsOf(tree).flatMap((comment) => unnamedCrefs(binder, comment));
  return [
    ...(member.kind === "property" ? tree.nodesOfKind(...INDEXINGS).map(asCall) : operations(binder, member)),
    ...implicitOccurrences(binder, member.name),
    ...crefs,
  ];
}

/** The stem of a name is enough to pick the signs: `*` is `Multiply`, but `*=` is `MultiplicationAssignment`. */
function operations(binder: Binder, { name }: MemberSymbol): Occurrence[] {
  const signs = [BINARY_OPERATORS, UNARY_OPERATORS]
    .flatMap((table) => Object.entries(table))
    .flatMap(([sign, own]) => (name.includes(own.slice(0, -1)) ? [sign, `${sign}=`] : []));
  return binder.tree.root.descendants().flatMap((node) => {
    const sign = hasSlot(node, "operatorToken") ? node.operatorToken : undefined;
    const symbol = sign && signs.includes(sign.text) ? symbolOfNode(binder, node) : undefined;
    return sign && symbol && symbol.kind !== "unknown" ? [occurrence("call", node, sign, { symbols: [symbol] })] : [];
  });
}
