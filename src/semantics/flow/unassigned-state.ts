import type { Lattice } from "../../syntax/control-flow/expression-flow-pass.ts";
import { hasSlot } from "../../syntax/index.ts";
import { substitute, typeMapOf } from "../symbols/substitution.ts";
import type { MemberSymbol, TypeSymbol } from "../symbols/symbols.ts";
import type { Type } from "../symbols/types.ts";
import { keywordOf, tupleElementsOf } from "../symbols/well-known.ts";

/**
 * The variables that are not definitely assigned, each as a path that ends in a dot: `12.` for the variable that is
 * declared at offset 12, and `12.X.` for its field `X`. A path stands for all that it is the start of.
 */
export type Unassigned = ReadonlySet<string>;

/** In unreachable code every variable counts as assigned. */
export const UNREACHABLE: Unassigned = new Set();

export const ASSIGNMENT: Lattice<Unassigned> = {
  unreachable: UNREACHABLE,
  join: (left, right) => (left === UNREACHABLE ? right : including(left, [...right])),
  meet(left, right) {
    if (left === UNREACHABLE || right === UNREACHABLE) return UNREACHABLE;
    return new Set([...left, ...right].filter((path) => covers(left, path) && covers(right, path)));
  },
};

function covers(state: Unassigned, path: string): boolean {
  return state.has(path) || [...state].some((other) => path.startsWith(other));
}

export function including(state: Unassigned, paths: readonly string[]): Unassigned {
  return state === UNREACHABLE || paths.every((path) => state.has(path)) ? state : new Set([...state, ...paths]);
}

export function excluding(state: Unassigned, path: string): Unassigned {
  return state === UNREACHABLE ? state : new Set([...state].filter((other) => !other.startsWith(path)));
}

/** Whether the variable, or any part of it, may be unassigned. */
export function lacks(state: Unassigned, path: string): boolean {
  for (const other of state) if (path.startsWith(other) || other.startsWith(path)) return true;
  return false;
}

/** Whether a member is a field, or has one that the compiler declares. */
export function hasStorage({ kind, declarations, isAbstract }: MemberSymbol): boolean {
  const node = declarations[0]?.node;
  if (kind === "field" || isAbstract || !node) return kind === "field";
  if (node.kind !== "PropertyDeclaration") return node.kind === "VariableDeclarator" || node.kind === "Parameter";
  const accessors = hasSlot(node, "accessorList") ? (node.accessorList?.accessors ?? []) : [];
  return accessors.some(({ body, expressionBody }) => !body && !expressionBody) || /\bfield\b/.test(node.text);
}

export function membersIn(type: TypeSymbol): MemberSymbol[] {
  return type.memberNames.flatMap((name) => type.members(name));
}

/** Stands for the fields of a struct from an assembly that are not visible. */
const HIDDEN_FIELDS = "<hidden>";

/** The instance variables of a struct, by name (§9.4.1). Undefined for any other type. */
export function fieldsOf(type: Type): Map<string, Type | undefined> | undefined {
  const elements = tupleElementsOf(type);
  if (elements) return new Map(elements.map((element, index) => [`Item${index + 1}`, element]));
  if (type.kind !== "named" || type.definition.typeKind !== "struct" || keywordOf(type)) return undefined;
  const stored = membersIn(type.definition).filter((member) => !member.isStatic && hasStorage(member));
  const fields = new Map<string, Type | undefined>(
    stored.map((member) => [member.name, substitute(member.type, typeMapOf(type))]),
  );
  const { declarations } = type.definition;
  const hasCaptures = declarations.some(({ node }) => node.kind === "StructDeclaration" && node.parameterList);
  return declarations.length === 0 || hasCaptures ? fields.set(HIDDEN_FIELDS, undefined) : fields;
}
