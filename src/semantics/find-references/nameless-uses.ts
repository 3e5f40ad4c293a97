import { hasSlot, isTypeDeclaration, type Node, type NodeOfKind } from "../../syntax/index.ts";
import { NONE } from "../../util/collections.ts";
import type { Binder } from "../binding/binder.ts";
import { targetTypeOf } from "../binding/conversions/target-types.ts";
import { constructedType } from "../binding/expressions/calls.ts";
import { bind } from "../binding/expressions/expressions.ts";
import { isAccessible } from "../binding/lookup/accessibility.ts";
import { symbolOfNode } from "../binding/node-symbols.ts";
import { resolveMembers } from "../binding/overloads/method-groups.ts";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../binding/overloads/operator-names.ts";
import { typeAround, typeDeclaredBy } from "../symbols/source/declared-symbols.ts";
import { hasModifier } from "../symbols/source/modifiers.ts";
import type { CodeSymbol, MemberSymbol } from "../symbols/symbols.ts";
import type { Type } from "../symbols/types.ts";
import { unnamedCrefs } from "./documentation.ts";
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
      ...implicitConstructions(binder),
    ];
  }
  if (member.name === "Invoke") {
    const invocations = tree.nodesOfKind("InvocationExpression");
    return invocations.filter(({ expression }) => bind(binder, expression).kind === "value").map(asCall);
  }
  const crefs = docCommentsOf(tree).flatMap((comment) => unnamedCrefs(binder, comment));
  return [
    ...(member.kind === "property" ? tree.nodesOfKind(...INDEXINGS).map(asCall) : operations(binder, member)),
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

/** A constructor without an initializer calls `base()`, as does a default one; `[...]` may call `new()`. */
function implicitConstructions(binder: Binder): Occurrence[] {
  const kinds = ["ConstructorDeclaration", "ClassDeclaration", "RecordDeclaration", "CollectionExpression"] as const;
  return binder.tree.nodesOfKind(...kinds).flatMap((node) => {
    const type = implicitlyConstructedBy(binder, node);
    if (type?.kind !== "named") return [];
    const members = type.definition
      .members(".ctor")
      .filter((symbol) => isAccessible(binder, node.children()[0] ?? node, symbol))
      .map((symbol) => ({ symbol, containingType: type, origin: type.definition }));
    const call = resolveMembers(binder, ".ctor", members, { at: node, arguments: NONE, typeArguments: NONE });
    const span = node.kind === "CollectionExpression" ? node : node.identifier;
    return call.kind === "call" ? [occurrence("implicit", node, span, { symbols: [call.symbol] })] : [];
  });
}

function implicitlyConstructedBy(binder: Binder, node: Node): Type | undefined {
  if (node.kind === "CollectionExpression") return targetTypeOf(binder, node);
  if (node.kind === "ConstructorDeclaration") {
    return node.initializer || hasModifier(node, "static") ? undefined : typeAround(binder, node)?.baseType;
  }
  const type = typeDeclaredBy(binder, node);
  if (!isTypeDeclaration(node) || node.baseList?.types[0]?.kind !== "SimpleBaseType") return undefined;
  const isUnwritten = ({ declarations, parameters }: MemberSymbol): boolean =>
    declarations.length === 0 && parameters.length === 0;
  return node.parameterList || type?.members(".ctor").some(isUnwritten) ? type?.baseType : undefined;
}
