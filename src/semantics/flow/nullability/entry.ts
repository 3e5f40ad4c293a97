import { topLevelStatementsOf } from "../../../syntax/control-flow/jump-targets.ts";
import {
  type ConstructorDeclarationSyntax,
  hasSlot,
  isAccessorDeclaration,
  isBaseFieldDeclaration,
  isBaseMethodDeclaration,
  isMemberDeclaration,
  type Node,
} from "../../../syntax/index.ts";
import { implicitVariable } from "../../binding/expressions/locals.ts";
import { annotationOf, MAYBE_NULL, NOT_NULL, type NullState, stateOf } from "../../symbols/annotations.ts";
import { skimmedNodeOf } from "../../symbols/source/declaration.ts";
import { memberDeclaredBy, typeAround } from "../../symbols/source/declared-symbols.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import type { MemberSymbol } from "../../symbols/symbols.ts";
import { visitCall } from "./calls.ts";
import { incomingState, membersSetBy } from "./contracts.ts";
import { visit } from "./expressions.ts";
import { visitBody } from "./functions.ts";
import { memberSlot, membersNamed } from "./members.ts";
import type { NullableWalker } from "./nullable-walker.ts";
import { LocalState } from "./state.ts";

/** The code that is analysed as a whole: an accessor, a member, or all the top-level statements of a file. */
export function rootOf(node: Node): Node | undefined {
  const root = node
    .ancestors()
    .find(
      (outer) =>
        isMemberDeclaration(outer) || isAccessorDeclaration(outer) || outer.kind === "PrimaryConstructorBaseType",
    );
  return root?.kind === "GlobalStatement" ? root.parent : root;
}

/** Walks a root until the starting states of its local functions stop changing. */
export function walkRoot(walker: NullableWalker, root: Node): void {
  do {
    walker.isStale = false;
    walker.exits = walker.visitFunctionBody(LocalState.START, () => {
      assumeEntryStates(walker, root);
      visitRoot(walker, root);
    });
  } while (walker.isStale);
}

function visitRoot(walker: NullableWalker, root: Node): void {
  if (root.kind === "CompilationUnit") walker.visitStatements(topLevelStatementsOf(root));
  if (root.kind === "PrimaryConstructorBaseType") visitCall(walker, root, undefined);
  if (root.kind === "ConstructorDeclaration" && root.initializer) visitCall(walker, root.initializer, undefined);
  const initialized = isBaseFieldDeclaration(root)
    ? root.declaration.variables
    : root.kind === "PropertyDeclaration"
      ? [root]
      : [];
  for (const { initializer } of initialized) if (initializer) visit(walker, initializer.value);
  if (isAccessorDeclaration(root) || isBaseMethodDeclaration(root)) visitBody(walker, root.body);
  if (hasSlot(root, "expressionBody")) visitBody(walker, root.expressionBody);
}

/** Sets the starting states that differ from the declared ones: of `value`, and of members that this code has yet to initialize. */
function assumeEntryStates(walker: NullableWalker, root: Node): void {
  const { binder } = walker;
  const assume = (member: MemberSymbol, state: NullState): void => {
    const isAnnotated = annotationOf(member.type) !== undefined && annotationOf(member.type) !== "oblivious";
    if (isAnnotated) walker.state = walker.state.with(memberSlot(walker, walker.self, member), state);
  };
  const declaration = isAccessorDeclaration(root) ? root.parent?.parent : root;
  const symbol = declaration && isMemberDeclaration(declaration) ? memberDeclaredBy(binder, declaration) : undefined;
  if (symbol) for (const member of membersNamed(symbol, membersSetBy(symbol))) assume(member, MAYBE_NULL);
  if (symbol && isAccessorDeclaration(root) && root.kind !== "GetAccessorDeclaration")
    walker.state = walker.state.with(walker.slotOf(implicitVariable(binder, root)), incomingState(symbol, symbol.type));
  if (root.kind !== "ConstructorDeclaration" || root.initializer?.kind === "ThisConstructorInitializer") return;
  for (const member of membersBuiltBy(walker, root)) {
    const initializer = initializerOf(member);
    if (!initializer) assume(member, MAYBE_NULL);
    else if (stateOf(member.type) !== NOT_NULL) assume(member, walker.either(NOT_NULL, MAYBE_NULL));
  }
}

/** The fields, events and auto-properties that a constructor has to initialize. */
export function membersBuiltBy({ binder }: NullableWalker, root: ConstructorDeclarationSyntax): MemberSymbol[] {
  const type = typeAround(binder, root);
  return (type?.memberNames ?? [])
    .flatMap((name) => type?.members(name) ?? [])
    .filter((member) => member.isStatic === hasModifier(root, "static") && !member.isAbstract && isStored(member));
}

function isStored({ declarations }: MemberSymbol): boolean {
  const node = skimmedNodeOf(declarations[0]);
  if (node?.kind !== "PropertyDeclaration") return node?.kind === "VariableDeclarator";
  return node.accessorList?.accessors.some(({ body, expressionBody }) => !body && !expressionBody) ?? false;
}

function initializerOf({ declarations }: MemberSymbol): Node | undefined {
  const node = skimmedNodeOf(declarations[0]);
  return node && hasSlot(node, "initializer") ? node.initializer : undefined;
}
