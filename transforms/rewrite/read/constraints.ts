import {
  type ExpressionSyntax,
  isExpression,
  isKind,
  isReferenceType,
  isSameType,
  isValueType,
  type Node,
  parseFragment,
  type SemanticModel,
  type Token,
  type Type,
  type TypeSymbol,
  type Unknown,
} from "../../../src/api.ts";
import { effectsIn } from "../effects.ts";
import { scopesAt } from "../scopes.ts";
import { isNode } from "../syntax.ts";
import { errorAt, type Typed } from "./caret.ts";

/** Yes, no, or why it cannot be told. */
export type Answer = boolean | { readonly reason: string };

interface Subject {
  readonly model: SemanticModel;
  readonly usings: readonly string[];
  readonly code: Node | Token;
}

type Test = (subject: Subject) => Answer;

export interface Constraint {
  readonly name: string;
  readonly typed: Typed;
  readonly test: Test;
}

const WORDS: ReadonlyMap<string, Test> = new Map<string, Test>([
  ["constant", isConstant],
  ["const", isConstant],
  ["pure", ({ model, code }) => withExpression(code, (expression) => effectsIn(model, expression) !== "effects")],
  ["class", (subject) => withType(subject, isReferenceType)],
  ["struct", (subject) => withType(subject, isValueType)],
]);

/** A choice of `NAME: A | B`: up to a bar that is in no regular expression. */
const CHOICE = /\s*(not\s+)?(?:\/((?:\\.|[^/\\])*)\/|(is\s+)?([^|]*?))\s*(\||$)/dy;

export function readConstraint(text: string): Constraint {
  const typed = { flag: "--where", text };
  const [head, name] = /^\s*\$*([\p{L}\p{N}_]+)\s*:/u.exec(text) ?? [];
  if (!head || !name) throw errorAt(typed, 0, "Expected a placeholder's name and a colon, as in `X: string`.");
  const tests: Test[] = [];
  CHOICE.lastIndex = head.length;
  for (let choice = CHOICE.exec(text); choice; choice = choice[5] ? CHOICE.exec(text) : null) {
    const test = testOf(typed, choice);
    tests.push(choice[1] ? (subject) => negated(test(subject)) : test);
  }
  if (tests.length === 0) throw errorAt(typed, head.length, "Expected a constraint on one line.");
  const test: Test = (subject) => {
    const answers = tests.map((each) => each(subject));
    return answers.includes(true) || (answers.find((answer) => answer !== false) ?? false);
  };
  return { name, typed, test };
}

function negated(answer: Answer): Answer {
  return typeof answer === "boolean" ? !answer : answer;
}

function testOf(typed: Typed, choice: RegExpExecArray): Test {
  const [, , expression, isAssignable, words = ""] = choice;
  const offset = (choice.indices?.[2] ?? choice.indices?.[4])?.[0] ?? 0;
  if (expression !== undefined) return textTest(typed, offset, expression);
  const named = isAssignable ? undefined : WORDS.get(words);
  if (named) return named;
  const { root, errors } = parseFragment(words, "type");
  const expected = "Expected a type, `is` and a type, `constant`, `pure`, `class`, `struct` or a /regular expression/.";
  if (errors[0]) throw errorAt(typed, offset + errors[0].start, expected);
  return (subject) => hasType(subject, root, isAssignable !== undefined);
}

function textTest(typed: Typed, offset: number, source: string): Test {
  try {
    const expression = new RegExp(source, "u");
    return ({ code }) => expression.test(code.text);
  } catch (error) {
    throw errorAt(typed, offset, `${error instanceof Error ? error.message : error}.`);
  }
}

function expressionOf(code: Node | Token): ExpressionSyntax | undefined {
  if (!isNode(code)) return undefined;
  if (isExpression(code)) return code;
  return isKind(code, "Argument", "ExpressionElement", "ConstantPattern", "AttributeArgument")
    ? code.children().findLast(isExpression)
    : undefined;
}

function withExpression(code: Node | Token, test: (expression: ExpressionSyntax) => Answer): Answer {
  const expression = expressionOf(code);
  return expression !== undefined && test(expression);
}

function isConstant({ model, code }: Subject): Answer {
  return withExpression(code, (expression) => {
    const constant = model.constantOf(expression);
    return typeof constant === "object" && constant !== null ? constant : constant !== undefined;
  });
}

/** The type of an expression, the one that a type names, or that of what a declaration introduces. */
function withType({ model, code }: Subject, test: (type: Type) => Answer | undefined): Answer {
  const expression = expressionOf(code);
  const declared = expression ? undefined : model.declaredSymbolOf(isNode(code) ? code : code.parent);
  const type = expression ? model.typeOf(expression) : declared && "type" in declared ? declared.type : undefined;
  if (type === undefined || type.kind === "unknown") return type ?? false;
  return test(type) ?? { reason: `the type of \`${code.text}\` is not fully known` };
}

function hasType(subject: Subject, written: Node, isAssignable: boolean): Answer {
  const { model, code, usings } = subject;
  const at = isNode(code) ? code : code.parent;
  const wanted = model.lookUpFragment(written, at, "type", scopesAt(at, usings))?.type;
  const isOpen = written.descendants().some(({ kind }) => kind === "OmittedTypeArgument");
  return withType(subject, (type) => {
    if (!wanted) return { reason: `the type ${written.text} of --where was not found, and may need its namespace` };
    if (isOpen && wanted.kind === "named") return isConstructionOf(type, wanted.definition, isAssignable);
    return isAssignable ? model.isAssignable(type, wanted) : isSameType(type, wanted);
  });
}

/** For `List<>`, whose type arguments may be any. */
function isConstructionOf(type: Type, wanted: TypeSymbol, orDerived: boolean): Answer {
  const reached = new Set<TypeSymbol>();
  const pending: Type[] = [type];
  let gap: Unknown | undefined;
  for (const next of pending) {
    if (next.kind === "unknown") gap = next;
    if (next.kind === "array" && orDerived && next.rank === 1 && ARRAY_INTERFACE.test(wanted.fullName)) return true;
    if (next.kind === "parameter" && orDerived)
      pending.push(...next.definition.constraints.types.filter((bound) => !pending.includes(bound)));
    if (next.kind !== "named" || reached.has(next.definition)) continue;
    reached.add(next.definition);
    const { baseType, interfaces } = next.definition;
    if (orDerived) pending.push(...interfaces, ...(baseType ? [baseType] : []));
  }
  return reached.has(wanted) || (gap ?? false);
}

const ARRAY_INTERFACE = /^System\.Collections\.Generic\.I(Enumerable|(ReadOnly)?(Collection|List))`1$/;
