// What `^` and `..` need of a type and of the framework.
import {
  areEquivalent,
  type ExpressionSyntax,
  keywordOf,
  type MemberAccessExpressionSyntax,
  type MemberSymbol,
  type Node,
  parseFragment,
  type SemanticModel,
  type Type,
  walkDownParentheses,
} from "../../src/api.ts";

/** `x.Length - offset`. */
export interface FromEnd {
  readonly length: MemberAccessExpressionSyntax;
  readonly offset: ExpressionSyntax;
}

export function isAvailable(model: SemanticModel, name: "Index" | "Range", at: Node): boolean {
  if (model.configuration.languageVersion < 8) return false;
  const found = model.lookUpFragment(parseFragment(`global::System.${name}`, "type").root, at, "type");
  return found?.type?.kind === "named";
}

/** The members of that name in a type and the types that it inherits. */
export function membersOf(type: Type | undefined, name: string): MemberSymbol[] {
  if (type?.kind !== "named") return [];
  const { definition } = type;
  const bases = definition.typeKind === "interface" ? definition.interfaces : [definition.baseType];
  return [...definition.members(name), ...bases.flatMap((base) => membersOf(base, name))];
}

/** The property that `^` counts from: `Length`, or in a type without one, `Count`. */
export function countOf(type: Type | undefined): string | undefined {
  if (type?.kind === "array") return type.rank === 1 ? "Length" : undefined;
  const name = ["Length", "Count"].find((one) => membersOf(type, one).length > 0);
  const [member] = name ? membersOf(type, name) : [];
  return member?.kind === "property" && !member.isStatic && keywordOf(member.type) === "int" ? name : undefined;
}

/** Whether the type has an indexer that `^` or `..` could call in the place of the one for `int`, or of `Slice`. */
export function hasIndexerFor(type: Type | undefined, name: "Index" | "Range"): boolean {
  return membersOf(type, "this[]").some(({ parameters: [first] }) => {
    const taken = first?.type;
    if (taken?.kind !== "named") return true;
    if (keywordOf(taken)) return keywordOf(taken) === "object";
    const { fullName } = taken.definition;
    const isOther = /^System\.(Index|Range)$/.test(fullName) && fullName !== `System.${name}`;
    return !isOther;
  });
}

/** Matches `receiver.Length` or `receiver.Count` by its syntax. */
export function lengthOf(receiver: ExpressionSyntax, node: ExpressionSyntax): MemberAccessExpressionSyntax | undefined {
  const access = walkDownParentheses(node);
  if (access.kind !== "SimpleMemberAccessExpression" || !/^(Length|Count)$/.test(access.name.text)) return undefined;
  return areEquivalent(access.expression, receiver) ? access : undefined;
}

export function fromEndOf(receiver: ExpressionSyntax, node: ExpressionSyntax): FromEnd | undefined {
  const difference = walkDownParentheses(node);
  if (difference.kind !== "SubtractExpression") return undefined;
  const length = lengthOf(receiver, difference.left);
  return length && { length, offset: difference.right };
}

export function isInt(model: SemanticModel, node: ExpressionSyntax): boolean {
  return keywordOf(model.typeOf(node)) === "int";
}
