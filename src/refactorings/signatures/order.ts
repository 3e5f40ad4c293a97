import {
  type Call,
  type CallArgument,
  type Effects,
  effectsOf,
  isSameType,
  mayChangePlaces,
} from "../../semantics/index.ts";
import { type ExpressionSyntax, isKind } from "../../syntax/index.ts";
import type { Site } from "./plan.ts";

/** The pairs whose order a sequence of indexes reverses. */
export function crossingsOf(sequence: readonly number[]): [number, number][] {
  return sequence.flatMap((first, place) =>
    sequence.slice(place + 1).flatMap((second): [number, number][] => (second < first ? [[second, first]] : [])),
  );
}

/** Says what can be done to the arguments of a call without changing what evaluating them does. */
export class ArgumentOrder {
  constructor(
    private readonly site: Site,
    private readonly call: Call,
  ) {}

  /** An `out` variable is declared or assigned by its argument, so only a discard may go. Nor may any other that declares one. */
  mayDrop(index: number, evenWithEffects: boolean = false): boolean {
    const { parameter, expression } = this.call.arguments[index] ?? {};
    if (parameter?.refKind === "out") return expression?.lastToken.text === "_";
    if (!evenWithEffects) return this.effectsAt(index) !== "effects";
    return !expression?.descendants().some(({ kind }) => kind === "SingleVariableDesignation");
  }

  maySwapTo(sequence: readonly number[]): boolean {
    return crossingsOf(sequence).every(
      ([left, right]) => mayChangePlaces(this.effectsAt(left), this.effectsAt(right)) && !this.shareFlow(left, right),
    );
  }

  /** Whether a reader can see at a glance that the swap is harmless: only constants and lambdas move, or all are variables. */
  isPlainSwapTo(sequence: readonly number[]): boolean {
    const isInert = (index: number): boolean => this.effectsAt(index) === "inert";
    return (
      crossingsOf(sequence).every((pair) => pair.some(isInert)) ||
      this.call.arguments.every(
        (argument, index) => isInert(index) || (this.effectsAt(index) === "reads" && this.isVariable(argument)),
      )
    );
  }

  /**
   * Where names are out of order, compilers take the address of a variable late, as if nothing could change it. That is
   * wrong if a later argument makes the variable refer to another.
   */
  repointsReference(): boolean {
    const { model } = this.site;
    return this.call.arguments.some(({ parameter, expression }, index) => {
      if (parameter.refKind === "none" || !expression) return false;
      const symbol = model.symbolOf(expression);
      const isRefField = symbol?.kind === "field" && symbol.refKind !== "none";
      return this.call.arguments
        .slice(index + 1)
        .some((later, offset) =>
          isRefField
            ? this.effectsAt(index + 1 + offset) === "effects"
            : later.expression && hasRefAssignment(later.expression),
        );
    });
  }

  private effectsAt(index: number): Effects {
    const { expression, type } = this.call.arguments[index] ?? {};
    return expression && this.site.node.kind !== "Attribute" ? effectsOf(this.site.model, expression, type) : "inert";
  }

  private isVariable({ expression, type }: CallArgument): boolean {
    const isNamed = isKind(expression, "IdentifierName", "SimpleMemberAccessExpression", "ThisExpression");
    const own = expression && isNamed ? this.site.model.typeOf(expression) : undefined;
    return own !== undefined && isSameType(own, type) === true;
  }

  /** A lambda sees which variables are declared, assigned and not null where it stands, although it does not run there. */
  private shareFlow(left: number, right: number): boolean {
    const [first, second] = [left, right].map((index) => this.call.arguments[index]?.expression);
    if (!first || !second) return false;
    const mayWrite =
      [left, right].some((index) => this.effectsAt(index) === "effects") || first.kind === "DeclarationExpression";
    const written = this.variablesIn(first);
    return mayWrite && [...this.variablesIn(second)].some((name) => written.has(name));
  }

  private variablesIn(expression: ExpressionSyntax): Set<string> {
    const names = [expression, ...expression.descendants()].flatMap((node) => {
      if (node.kind === "SingleVariableDesignation") return [node.identifier.value];
      const isFree = node.kind === "IdentifierName" && node.firstToken.previous?.text !== ".";
      const symbol = isFree ? this.site.model.symbolOf(node) : undefined;
      const isVariable =
        symbol?.kind === "local" ||
        symbol?.kind === "parameter" ||
        symbol?.kind === "field" ||
        symbol?.kind === "property";
      const isOwn = isVariable && symbol.declarations.some(({ node: own }) => own.ancestors().includes(expression));
      return isVariable && !isOwn ? [symbol.name] : [];
    });
    return new Set(names);
  }
}

function hasRefAssignment(expression: ExpressionSyntax): boolean {
  return [expression, ...expression.descendants()].some(
    (node) => node.kind === "SimpleAssignmentExpression" && node.right.kind === "RefExpression",
  );
}
