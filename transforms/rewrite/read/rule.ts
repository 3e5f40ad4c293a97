import { type FragmentKind, isName, parseFragment, UserError } from "../../../src/api.ts";
import { KINDS } from "../options.ts";
import { errorAt } from "./caret.ts";
import { type Constraint, readConstraint } from "./constraints.ts";
import { type Fragment, type Hole, hasPlaceholder, readFragment } from "./fragment.ts";

export interface RuleText {
  readonly pattern: string;
  readonly to: string | undefined;
  readonly where: readonly string[];
  readonly using: readonly string[];
  readonly kind: FragmentKind | undefined;
}

export interface Rule {
  readonly pattern: Fragment;
  /** Undefined for a search. */
  readonly replacement: Fragment | undefined;
  readonly constraints: readonly Constraint[];
  readonly usings: readonly string[];
}

/** Throws a `UserError` with a caret for anything that is wrong. */
export function readRule({ pattern: text, to, where, using: usings, kind }: RuleText): Rule {
  const pattern = readPattern(text.trim(), kind);
  const replacement = to === undefined ? undefined : readReplacement(to.trim(), pattern);
  const constraints = where.map(readConstraint);
  for (const hole of pattern.holes.values()) if (hole.name !== "_") requireCaptured(pattern, pattern, hole);
  for (const hole of replacement?.holes.values() ?? []) requireCaptured(pattern, replacement ?? pattern, hole);
  for (const { name, typed } of constraints) {
    if (!captureOf(pattern, name)) throw errorAt(typed, typed.text.indexOf(name), lacks(pattern, `$${name}`));
  }
  for (const namespace of usings) requireNamespace(namespace);
  return { pattern, replacement, constraints, usings };
}

function readPattern(text: string, kind: FragmentKind | undefined): Fragment {
  const typed = { flag: "--pattern", text };
  if (text === "") throw new UserError("--pattern: it is empty. Give C# with placeholders, such as '$A + $B'.");
  const kinds = kind ? [kind] : KINDS.filter((each) => each !== "attribute" || text.startsWith("["));
  const pattern = readFragment(typed, kinds, isLikelyReading);
  const { root } = pattern;
  const parts =
    root.kind === "AttributeList" ? root.attributes : pattern.kind === "statements" ? root.children() : [root];
  if (parts.every((part) => pattern.holes.get(part)?.isList))
    throw errorAt(typed, 0, "A pattern needs more than lists.");
  if (root.kind === "AttributeList" && parts[1]) throw errorAt(typed, parts[1].start, "A pattern is one attribute.");
  return pattern;
}

/** `[$A, $B]` is a collection and no attribute list, and `void M() { }` a method and no local function. */
function isLikelyReading({ root, kind }: Fragment): boolean {
  if (root.kind === "AttributeList")
    return root.attributes.every(({ name, argumentList }) => argumentList || !hasPlaceholder(name));
  const [only, ...others] = root.children();
  if (kind !== "statements" || !only || others.length > 0) return true;
  const isField =
    only.kind === "LocalDeclarationStatement" &&
    (only.attributeLists.length > 0 || only.modifiers.some(({ text }) => text !== "const"));
  return only.kind !== "LocalFunctionStatement" && !isField;
}

function readReplacement(text: string, { kind }: Fragment): Fragment {
  const typed = { flag: "--to", text };
  if (kind === "expression" || kind === "type") {
    if (text === "")
      throw new UserError("--to: it is empty, and only a statement, a member or an attribute can be removed.");
    return readFragment(typed, kind === "type" ? ["type", "expression"] : ["expression", "type"]);
  }
  return readFragment(typed, text === "" ? ["statements"] : [kind]);
}

function captureOf({ holes }: Fragment, name: string): Hole | undefined {
  return name === "_" ? undefined : [...holes.values()].find((hole) => hole.name === name);
}

export function spell({ name, isList }: Pick<Hole, "name" | "isList">): string {
  return (isList ? "$$$" : "$") + name;
}

function lacks({ holes }: Fragment, placeholder: string): string {
  const names = new Set([...holes.values()].filter(({ name }) => name !== "_").map(spell));
  return `The pattern captures no ${placeholder}. It has ${[...names].join(", ") || "no placeholders: put it in single quotes, so that the shell leaves `$` alone"}.`;
}

function requireCaptured(pattern: Fragment, owner: Fragment, hole: Hole): void {
  const capture = captureOf(pattern, hole.name);
  if (!capture) throw errorAt(owner.typed, hole.offset, lacks(pattern, spell(hole)));
  if (capture.isList !== hole.isList)
    throw errorAt(owner.typed, hole.offset, `The pattern has ${spell(capture)}, so write that here too.`);
}

function requireNamespace(text: string): void {
  const { root, errors } = parseFragment(text, "type");
  if (errors.length > 0 || !isName(root) || /[<:\s]/.test(text))
    throw errorAt({ flag: "--using", text }, errors[0]?.start ?? 0, "Expected a namespace, such as System.Linq.");
}
