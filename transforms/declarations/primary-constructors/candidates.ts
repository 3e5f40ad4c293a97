// Finds the constructor that all others call, if it only assigns the type's own fields and auto-properties.

import {
  type AssignmentExpressionSyntax,
  type ConstructorDeclarationSyntax,
  type MemberSymbol,
  type Node,
  partsOfType,
  type SemanticModel,
  type TypeDeclarationSyntax,
  type TypeSymbol,
} from "../../../src/api.ts";
import { type Storage, storageIn } from "../initializers.ts";
import { has, isAutoProperty, ownNameOf } from "../members.ts";
import { thisUsesIn } from "../this-uses.ts";

export interface Assignment {
  readonly node: AssignmentExpressionSyntax;
  readonly target: Storage;
  readonly member: MemberSymbol;
}

export interface Candidate {
  readonly type: TypeDeclarationSyntax;
  readonly symbol: TypeSymbol;
  readonly declaration: ConstructorDeclarationSyntax;
  readonly assignments: readonly Assignment[];
}

export function candidateIn(model: SemanticModel, type: TypeDeclarationSyntax): Candidate | undefined {
  const [declaration, second] = rootConstructorsOf(type);
  if (!declaration || second || type.parameterList || has(declaration, "unsafe", "partial")) return undefined;
  const { parameters } = declaration.parameterList;
  if (parameters.length === 0 || parameters.some((parameter) => has(parameter, "ref", "out"))) return undefined;
  const access = declaration.modifiers.map(({ text }) => text).join();
  const statements = declaration.body?.statements.map((one) =>
    one.kind === "ExpressionStatement" ? one.expression : one,
  );
  const parts: readonly Node[] | undefined =
    statements ?? (declaration.expressionBody && [declaration.expressionBody.expression]);
  if (!parts?.every((node) => node.kind === "SimpleAssignmentExpression")) return undefined;
  const symbol = model.declaredSymbolOf(type);
  if (symbol?.kind !== "type" || !(access === "public" || (access === "protected" && symbol.isAbstract)))
    return undefined;
  const storage = storageIn(type).filter(
    ({ isStatic, node }) => !isStatic && (node.kind !== "PropertyDeclaration" || isAutoProperty(node)),
  );
  const assignments = parts.flatMap((node): Assignment[] => {
    if (node.kind !== "SimpleAssignmentExpression" || node.right.kind === "RefExpression") return [];
    const target = storage.find(({ name }) => name === ownNameOf(node.left));
    const member = target && model.symbolOf(node.left);
    if (!target || (member?.kind !== "field" && member?.kind !== "property")) return [];
    return thisUsesIn(model, node.right).some((use) => use.symbol !== "unknown") ? [] : [{ node, target, member }];
  });
  if (new Set(assignments.map(({ target }) => target)).size < parts.length) return undefined;
  const hasRival = partsOfType(model, symbol).some(
    (part) =>
      (part.model === model || part.model.path !== model.path) &&
      part.node !== type &&
      (part.node.parameterList || rootConstructorsOf(part.node).length > 0),
  );
  return hasRival ? undefined : { type, symbol, declaration, assignments };
}

/** Those that call no other. In a struct, `this()` may be the one that the compiler supplies. */
function rootConstructorsOf({ members, kind }: TypeDeclarationSyntax): ConstructorDeclarationSyntax[] {
  const constructors = members
    .filter((member) => member.kind === "ConstructorDeclaration")
    .filter((one) => !has(one, "static"));
  const isImplicit =
    kind === "StructDeclaration" && constructors.every(({ parameterList }) => parameterList.parameters.length > 0);
  const roots = constructors.filter(({ initializer }) => initializer?.kind !== "ThisConstructorInitializer");
  const callsImplicit =
    isImplicit && constructors.some(({ initializer }) => initializer?.argumentList.arguments.length === 0);
  return callsImplicit ? [] : roots;
}
