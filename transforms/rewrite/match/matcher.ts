import {
  isExpression,
  isKind,
  isLiteralExpression,
  isMemberDeclaration,
  isStatement,
  literalValue,
  type MemberDeclarationSyntax,
  type Node,
  type SemanticModel,
  type Token,
  walkDownParentheses,
} from "../../../src/api.ts";
import { type Fragment, type Hole, unmarked } from "../read/fragment.ts";
import type { Rule } from "../read/rule.ts";
import { isEmbedded, isNode, type Part, partsOf, wordsOf } from "../syntax.ts";
import { matchCall } from "./calls.ts";
import { isNamePattern, matchName } from "./names.ts";
import { andThen, type Matching, provided, type State, type Ways } from "./state.ts";

/** How many comparisons one site may take. Only several lists in one long list come near it. */
export const MAX_STEPS = 100_000;

/** Compares a pattern with the code at one site, by backtracking. */
export class Matcher implements Matching {
  readonly pattern: Fragment;
  readonly usings: readonly string[];
  private steps = 0;

  constructor(
    private readonly rule: Rule,
    readonly model: SemanticModel,
  ) {
    this.pattern = rule.pattern;
    this.usings = rule.usings;
  }

  /** Whether the limit of steps is passed, after which nothing matches. */
  get hasGivenUp(): boolean {
    return this.steps > MAX_STEPS;
  }

  part(wanted: Part, code: Part, state: State): Ways {
    if (this.steps++ > MAX_STEPS) return [];
    const hole = this.pattern.holes.get(wanted);
    if (hole) return fits(hole, code) ? this.capture(hole, [bare(code)], state) : [];
    if (!isNode(wanted) || !isNode(code))
      return provided(!isNode(wanted) && !isNode(code) && isSameToken(wanted, code), state);
    if (
      wanted !== this.pattern.root &&
      (wanted.kind === "ParenthesizedExpression" || code.kind === "ParenthesizedExpression")
    )
      return this.part(walkDownParentheses(wanted), walkDownParentheses(code), state);
    if (isStatement(wanted) && isEmbedded(wanted) && (wanted.kind === "Block" || code.kind === "Block"))
      return this.sequence(statementsOf(wanted), statementsOf(code), state);
    if (wanted === this.pattern.root && isMemberDeclaration(wanted))
      return isMemberDeclaration(code) && code.kind === wanted.kind ? this.member(wanted, code, state) : [];
    if (isNamePattern(wanted)) return matchName(this, wanted, code, state);
    return matchCall(this, wanted, code, state) ?? this.structure(wanted, code, state);
  }

  structure(wanted: Node, code: Node, state: State): Ways {
    return kindOf(wanted) === kindOf(code) ? this.sequence(partsOf(wanted), partsOf(code), state) : [];
  }

  *sequence(wanted: readonly Part[], code: readonly Part[], state: State): Ways {
    for (const [way] of this.run(wanted, code, 0, state, true)) yield way;
  }

  /** Each way in which the wanted parts match the code from `index` on, with where that ends. */
  *run(
    wanted: readonly Part[],
    code: readonly Part[],
    index: number,
    state: State,
    toEnd: boolean,
  ): Iterable<[State, number]> {
    const [first, ...rest] = wanted;
    const hole = first && this.pattern.holes.get(first);
    if (!first) {
      if (!toEnd || index === code.length) yield [state, index];
    } else if (hole?.isList) {
      const most = code.length - index - rest.filter((part) => !this.isList(part)).length;
      const isLast = rest.length === 0 || (toEnd && !rest.some((part) => this.isList(part)));
      for (let length = isLast ? Math.max(most, 0) : 0; length <= most && this.steps++ <= MAX_STEPS; length++) {
        const items = code.slice(index, index + length);
        if (!items.every((item) => fits(hole, item))) return;
        for (const way of this.capture(hole, items, state)) yield* this.run(rest, code, index + length, way, toEnd);
      }
    } else if (code[index]) {
      for (const way of this.part(first, code[index], state)) yield* this.run(rest, code, index + 1, way, toEnd);
    }
  }

  private isList(part: Part): boolean {
    return this.pattern.holes.get(part)?.isList === true;
  }

  private capture({ name }: Hole, parts: readonly Part[], state: State): Ways {
    if (name === "_") return [{ ...state, ignored: [...state.ignored, ...parts] }];
    const earlier = state.captures.get(name) ?? [];
    const next = { ...state, captures: new Map(state.captures).set(name, [...earlier, parts]) };
    if (earlier[0]) return provided(wordsOf(earlier[0]) === wordsOf(parts), next);
    return [next];
  }

  /** The states that pass `--where`. It is asked last, since types cost more than shapes. */
  *constrained(state: State): Ways {
    const { model, usings } = this;
    let ways = [state];
    for (const { name, test } of this.rule.constraints) {
      for (const code of state.captures.get(name)?.[0] ?? [])
        ways = ways.flatMap((way) => provided(test({ model, usings, code }), way));
    }
    yield* ways;
  }

  /** A member may have more attributes and modifiers than the pattern names, and in any order. */
  private member(wanted: MemberDeclarationSyntax, code: MemberDeclarationSyntax, state: State): Ways {
    if (!wanted.modifiers.every(({ text }) => code.modifiers.some((own) => own.text === text))) return [];
    const attributes = code.attributeLists.flatMap((list) => list.attributes);
    return wanted.attributeLists
      .flatMap((list) => list.attributes)
      .reduce<Ways>(
        (ways, attribute) => andThen(ways, (way) => this.oneOf(attribute, attributes, way)),
        this.sequence(afterHead(wanted), afterHead(code), state),
      );
  }

  private *oneOf(wanted: Node, attributes: readonly Node[], state: State): Ways {
    for (const attribute of attributes.filter((each) => !state.attributes.includes(each)))
      yield* this.part(wanted, attribute, { ...state, attributes: [...state.attributes, attribute] });
  }
}

function afterHead(member: MemberDeclarationSyntax): Part[] {
  return partsOf(member).slice(member.attributeLists.length + member.modifiers.length);
}

/** Braces around the statement of an `if` or a loop do not count. */
function statementsOf(statement: Node): readonly Node[] {
  return statement.kind === "Block" ? statement.statements : [statement];
}

/** A dotted name is one kind of node in a type and another in an expression. */
function kindOf({ kind }: Node): string {
  return kind === "QualifiedName" ? "SimpleMemberAccessExpression" : kind;
}

function fits({ at }: Hole, code: Part): boolean {
  if (!isNode(at)) return !isNode(code) && code.isIdentifier;
  if (!isNode(code) || isKind(code, "OmittedTypeArgument", "OmittedArraySizeExpression")) return false;
  if (isStatement(at)) return isStatement(code);
  if (isMemberDeclaration(at)) return isMemberDeclaration(code);
  return !isExpression(at) || isExpression(code) || code.kind === "Argument";
}

/** Code is captured without its parentheses, since the replacement adds those that it needs. */
function bare(code: Part): Part {
  return isNode(code) ? walkDownParentheses(code) : code;
}

function isSameToken(wanted: Token, code: Token): boolean {
  if (unmarked(wanted.value) === code.value) return true;
  if (!isLiteralExpression(wanted.parent) || wanted.parent.kind !== code.parent.kind) return false;
  const value = literalValue(wanted);
  if (typeof value === "string") return unmarked(value) === literalValue(code);
  return value === literalValue(code) && suffixOf(wanted) === suffixOf(code);
}

/** The suffix of a numeric literal, in lower case: `1L` and `1` have one value and two types. */
function suffixOf({ text }: Token): string | undefined {
  return (/^0x/i.test(text) ? /[ul]*$/i : /[ulfdm]*$/i).exec(text)?.[0].toLowerCase();
}
