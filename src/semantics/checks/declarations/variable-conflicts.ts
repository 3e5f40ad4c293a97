import { isAnonymousFunctionExpression, isKind, isMemberDeclaration, type Node } from "../../../syntax/index.ts";
import { contains } from "../../../text/edits.ts";
import type { Binder } from "../../binding/binder.ts";
import { scopeOf } from "../../binding/lookup/local-scopes.ts";
import { isLastNameOf } from "../../binding/node-meaning.ts";
import type { Occurrence } from "../../find-references/occurrence.ts";
import { occurrencesOf } from "../../find-references/occurrences.ts";
import { ancestryOf } from "../../symbols/hierarchy.ts";
import { typeDeclaredBy } from "../../symbols/source/declared-symbols.ts";
import type { CodeSymbol } from "../../symbols/symbols.ts";
import { collision, type DeclarationDiagnostic } from "./declaration-diagnostic.ts";

/** From this version, what a nested function declares may hide a variable around it. */
const SHADOWING_VERSION = 8;

/** Whether the symbol is declared in a local variable declaration space, or beside one (§7.3). */
export function isScoped(symbol: CodeSymbol): boolean {
  const { kind } = symbol;
  return (
    kind === "local" ||
    kind === "parameter" ||
    kind === "type-parameter" ||
    (kind === "method" && symbol.methodKind === "local")
  );
}

/** For a local, a parameter, a type parameter or a local function. */
export function checkVariableName(binder: Binder, node: Node, symbol: CodeSymbol): DeclarationDiagnostic | undefined {
  const scope = scopeOfDeclaration(node);
  const collidesIn = (other: Node | undefined): boolean =>
    isWithin(binder, scope, other) || isWithin(binder, other, scope);
  const isRival = ({ kind, node: other, symbols: [rival] }: Occurrence): boolean =>
    kind === "declaration" &&
    other !== node &&
    rival !== undefined &&
    isScoped(rival) &&
    collidesIn(scopeOfDeclaration(other));
  const rival = occurrencesOf(binder, symbol.name).find(isRival);
  if (rival) return collision("is in the scope of another declaration of that name", rival.symbols[0]);
  return implicitScopesOf(binder, symbol.name).some(collidesIn)
    ? collision(`collides with the implicit ${symbol.name}`)
    : undefined;
}

/** A member of a base class that hides a primary constructor's parameter, unless that is passed to the base class (CS9179). */
export function checkPrimaryParameter(
  binder: Binder,
  node: Node,
  { name }: CodeSymbol,
): DeclarationDiagnostic | undefined {
  const declaration = node.parent?.parent;
  if (!isKind(declaration, "ClassDeclaration", "RecordDeclaration")) return undefined;
  const base = declaration.baseList?.types[0];
  const passed = base?.kind === "PrimaryConstructorBaseType" ? base.argumentList.arguments : [];
  const type = typeDeclaredBy(binder, declaration);
  if (!type || type.members(name).length > 0 || passed.some(({ expression }) => expression.text === name))
    return undefined;
  const bases = ancestryOf(type).classes.map(({ definition }) => definition);
  const hider = occurrencesOf(binder, name)
    .filter(
      (use) =>
        use.kind === "name" &&
        contains(declaration, use) &&
        !(use.node.parent && isLastNameOf(use.node.parent, use.node)),
    )
    .flatMap(({ symbols }) => symbols)
    .find((found) => "isVirtual" in found && bases.includes(found.containingType));
  return hider && collision("is hidden by an inherited member (CS9179)", hider);
}

function scopeOfDeclaration(node: Node): Node | undefined {
  const { parent } = node;
  switch (node.kind) {
    case "Parameter":
    case "TypeParameter":
      return parent?.kind === "SimpleLambdaExpression" ? parent : parent?.parent;
    case "VariableDeclarator":
    case "SingleVariableDesignation":
    case "ForEachStatement":
    case "CatchDeclaration":
    case "LocalFunctionStatement":
      return scopeOf(node);
    case "QueryContinuation":
      return node.body;
    default:
      return parent?.kind === "QueryExpression"
        ? parent.body
        : node.ancestors().find(({ kind }) => kind === "QueryBody");
  }
}

/** Whether one scope is the other, or lies in it with nothing between them that allows hiding. */
function isWithin({ compilation }: Binder, inner: Node | undefined, outer: Node | undefined): boolean {
  if (!outer) return false;
  for (let node = inner; node; node = node.parent) {
    if (node === outer) return true;
    const isFunction = isAnonymousFunctionExpression(node) || node.kind === "LocalFunctionStatement";
    if (isFunction && compilation.languageVersion >= SHADOWING_VERSION) return false;
    if (node.kind === "QueryContinuation" && node.parent === outer) return false;
    const sharesScope = node.kind === "GlobalStatement" || node.parent?.kind === "ExtensionBlockDeclaration";
    if (isMemberDeclaration(node) && !sharesScope) return false;
  }
  return false;
}

function implicitScopesOf({ tree }: Binder, name: string): readonly Node[] {
  if (name === "args") return tree.root.members.some(({ kind }) => kind === "GlobalStatement") ? [tree.root] : [];
  if (name !== "value") return [];
  return tree.nodesOfKind(
    "SetAccessorDeclaration",
    "InitAccessorDeclaration",
    "AddAccessorDeclaration",
    "RemoveAccessorDeclaration",
  );
}
