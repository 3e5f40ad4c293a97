import {
  hasSlot,
  isAccessorDeclaration,
  isAnonymousFunctionExpression,
  isBaseNamespaceDeclaration,
  isMemberDeclaration,
  isTypeDeclaration,
  type UsingDirectiveSyntax,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { declaresField, type LocalNode, localsNamed, scopeOf } from "../../../binding/lookup/local-scopes.ts";
import { parametersOf } from "../../../binding/lookup/simple-names.ts";
import { bindNamespaceOrType, isImplicitType } from "../../../binding/lookup/type-syntax.ts";
import { symbolOfNode } from "../../../binding/node-symbols.ts";
import { hasModifier } from "../../../symbols/source/modifiers.ts";
import { checkVar } from "../../equivalence/legality.ts";
import { notProven, type Objection, type Row, row, warning } from "./rule.ts";

/** Variables, directives and namespaces (§13.6, §14). */
export const DECLARATION_RULES: readonly Row[] = [
  row([
    "CompilationUnit",
    "NameEquals",
    "NameColon",
    "EqualsValueClause",
    "ArrowExpressionClause",
    "DiscardDesignation",
  ]),
  row(["ParenthesizedVariableDesignation", "DeclarationExpression"]),
  row(
    [
      "VariableDeclarator",
      "SingleVariableDesignation",
      "ForEachStatement",
      "CatchDeclaration",
      "LocalFunctionStatement",
    ],
    (binder, node) => isNameTaken(binder, node) && `declares ${node.identifier?.value}, a name that is taken here`,
  ),
  row(["VariableDeclaration"], (binder, { type }) => {
    const reason = isImplicitType(binder, type) && checkVar(binder, type)?.reason;
    return reason && `is illegal: ${reason}`;
  }),
  row(["VariableDeclarator"], (_, { argumentList, initializer, parent }) => {
    if (argumentList) return notProven("declares a buffer of fixed size");
    const owner = parent?.parent;
    if (owner && hasSlot(owner, "modifiers") && hasModifier(owner, "const") && !initializer) return "needs a value";
    const isReference = parent?.kind === "VariableDeclaration" && parent.type.kind === "RefType";
    return (
      isReference !== (initializer?.value.kind === "RefExpression") && "must be a reference exactly if its value is"
    );
  }),
  row(["UsingDirective"], misuseOfUsingDirective),
  row(["NamespaceDeclaration", "FileScopedNamespaceDeclaration"], (_, node) => {
    const isNested = node.parent?.kind === "FileScopedNamespaceDeclaration";
    if (node.kind === "NamespaceDeclaration") return isNested && "cannot follow a file-scoped namespace";
    const isAlone = node.parent?.kind === "CompilationUnit" && node.parent.members.length === 1;
    if (node.members.some(isBaseNamespaceDeclaration)) return "cannot share its file with another namespace";
    return !isAlone && "must hold all the members of its file";
  }),
];

function misuseOfUsingDirective(binder: Binder, node: UsingDirectiveSyntax): Objection {
  const { parent, alias, globalKeyword, staticKeyword, namespaceOrType } = node;
  if (node.unsafeKeyword) return notProven("is unsafe");
  const earlier = parent && hasSlot(parent, "usings") ? parent.usings.filter(({ start }) => start < node.start) : [];
  if (globalKeyword && (parent?.kind !== "CompilationUnit" || earlier.some((other) => !other.globalKeyword)))
    return "must come before all directives that are not global";
  if (alias) return earlier.some((other) => other.alias?.name.text === alias.name.text) && "repeats an alias";
  const { kind } = bindNamespaceOrType(binder, namespaceOrType);
  if (kind === (staticKeyword ? "namespace" : "type")) return `cannot import a ${kind}`;
  const imported = symbolOfNode(binder, namespaceOrType);
  const isRepeated = earlier.some(
    (other) =>
      !other.alias &&
      (other.namespaceOrType.text === namespaceOrType.text ||
        (imported?.kind === "namespace" && symbolOfNode(binder, other.namespaceOrType) === imported)),
  );
  return isRepeated && warning("is there already");
}

/** A local may hide nothing that its own function declares (§7.3). */
function isNameTaken(binder: Binder, local: LocalNode): boolean {
  const name = local.identifier?.value;
  if (name === undefined || (local.kind === "VariableDeclarator" && declaresField(local))) return false;
  const declaredIn = localsNamed(binder, name);
  for (let scope = scopeOf(local); scope; scope = scope.parent) {
    if ((declaredIn?.(scope) ?? local) !== local) return true;
    if (name === "value" && isAccessorDeclaration(scope) && scope.kind !== "GetAccessorDeclaration") return true;
    if (!isTypeDeclaration(scope) && parametersOf(scope).some(({ identifier }) => identifier.value === name))
      return true;
    const isFunction = isAnonymousFunctionExpression(scope) || scope.kind === "LocalFunctionStatement";
    const isMember = isMemberDeclaration(scope) && scope.kind !== "GlobalStatement";
    if (isMember || (isFunction && binder.compilation.languageVersion >= 8)) break;
  }
  return false;
}
