// What the code of a type does with `this`.

import {
  type CodeSymbol,
  type ExpressionSyntax,
  hasSlot,
  implicitUseOfThis,
  isInNameOf,
  isKind,
  isSimpleName,
  isTypeDeclaration,
  type Node,
  type SemanticModel,
  type StorageUse,
  storageUseOf,
  type TypePart,
} from "../../src/api.ts";
import { isInitializedMember } from "./members.ts";

/** A `this`, a `base` or a name that implies one. `symbol` is what is reached through it, if anything. */
export interface ThisUse {
  readonly node: ExpressionSyntax;
  readonly symbol: CodeSymbol | "unknown" | undefined;
}

/** Where some code uses the object that it runs on. A primary constructor's parameter and `field` are kept in it too. */
export function thisUsesIn(model: SemanticModel, code: Node): ThisUse[] {
  return [code, ...code.descendants()].flatMap((node): ThisUse[] => {
    if (node.kind === "FieldExpression") return [{ node, symbol: undefined }];
    const isKeyword = isKind(node, "ThisExpression", "BaseExpression");
    if (!(isKeyword || (isSimpleName(node) && standsAlone(node))) || isInNameOf(node)) return [];
    const { parent } = node;
    const isReceiver =
      isKind(parent, "SimpleMemberAccessExpression", "ElementAccessExpression") && parent.expression === node;
    if (isKeyword && !isReceiver) return [{ node, symbol: undefined }];
    const symbol = model.symbolOf(isKeyword && parent ? parent : node);
    if (symbol?.kind === "unknown") return [{ node, symbol: "unknown" }];
    return isKeyword || (symbol && belongsToThis(symbol)) ? [{ node, symbol }] : [];
  });
}

function standsAlone(name: Node): boolean {
  const { parent } = name;
  if (!parent || (hasSlot(parent, "name") && parent.name === name) || isInitializedMember(name)) return false;
  return !isKind(parent, "QualifiedName", "GotoStatement", "ExpressionColon") && name.text !== "nameof";
}

function belongsToThis(symbol: CodeSymbol): boolean {
  if (symbol.kind === "parameter") return isTypeDeclaration(symbol.declarations[0]?.node.parent?.parent);
  if (symbol.kind === "type" || !("isStatic" in symbol) || symbol.isStatic) return false;
  return symbol.kind !== "method" || symbol.methodKind === "ordinary";
}

export function effectOnThis(model: SemanticModel, { node, symbol }: ThisUse): StorageUse {
  if (symbol === "unknown") return "unknown";
  if (node.kind === "BaseExpression") return "read";
  return isSimpleName(node) && symbol?.kind !== "parameter"
    ? implicitUseOfThis(model, node)
    : storageUseOf(model, node);
}

/** Whether a part of a struct may overwrite the whole of it outside a constructor. */
export function writesThis({ model, node }: TypePart): boolean {
  return node.members
    .filter((member) => member.kind !== "ConstructorDeclaration" && !isTypeDeclaration(member))
    .flatMap((member) => member.descendants())
    .some((inner) => {
      if (inner.kind !== "ThisExpression") return false;
      const { parent } = inner;
      const member = parent?.kind === "SimpleMemberAccessExpression" ? model.symbolOf(parent) : undefined;
      if (member?.kind === "unknown") return true;
      const use = member?.kind === "field" ? "read" : storageUseOf(model, inner);
      return use === "assigned" || use === "referenced";
    });
}
