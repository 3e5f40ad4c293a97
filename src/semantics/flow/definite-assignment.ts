import {
  hasSlot,
  isAnonymousFunctionExpression,
  isCommonForEachStatement,
  isMemberDeclaration,
  type Node,
  type SwitchStatementSyntax,
  type TryStatementSyntax,
} from "../../syntax/index.ts";
import { isInNameOf, parametersOf } from "../binding/lookup/simple-names.ts";
import { writeTo } from "../binding/positions.ts";
import { hasModifier } from "../symbols/source/modifiers.ts";

/** The names of the variables that may have no value. Where control cannot come, there are none. */
type Unset = ReadonlySet<string>;

/** The state after a condition, where it is true and where it is false. */
type Branches = readonly [Unset, Unset];

const NOTHING: Unset = new Set();

/**
 * The names under a node that may be read before they are assigned, and the `out` parameters that may be left without a
 * value (§9.4). It goes by spelling, and errs towards silence on `goto`, local functions and the fields of structs.
 */
export function unassignedIn(root: Node): Node[] {
  const flow = new Flow();
  flow.visit(root, NOTHING);
  const isSetElsewhere = (use: Node): boolean =>
    root.tree.identifiers(use.lastToken.value).some(({ parent }) => {
      const outers = writeTo(parent) ? parent.ancestors() : [];
      const owner = outers.find(({ kind }) => kind === "LocalFunctionStatement");
      return owner !== undefined && !use.ancestors().includes(owner);
    });
  return flow.faults.filter((use) => !isSetElsewhere(use));
}

function union(...states: readonly Unset[]): Unset {
  return states.every((state) => state === states[0])
    ? (states[0] ?? NOTHING)
    : new Set(states.flatMap((state) => [...state]));
}

function without(state: Unset, names: readonly string[]): Unset {
  return names.some((name) => state.has(name)) ? new Set([...state].filter((name) => !names.includes(name))) : state;
}

function variablesOf(pattern: Node): string[] {
  return pattern
    .descendants()
    .flatMap((node) => (node.kind === "SingleVariableDesignation" ? node.identifier.value : []));
}

class Flow {
  readonly faults: Node[] = [];
  /** The states at the `break` and `continue` statements of the innermost loop or switch. */
  private jumps: Unset[] = [];
  private outParameters: readonly Node[] = [];

  visit(node: Node | undefined, state: Unset): Unset {
    if (!node) return state;
    if (isAnonymousFunctionExpression(node)) return this.function(node, state);
    if (isMemberDeclaration(node) && node.kind !== "GlobalStatement") return this.function(node, NOTHING);
    if (isCommonForEachStatement(node))
      return this.loop(node.statement, this.twice(this.visit(node.expression, state)));
    switch (node.kind) {
      case "IdentifierName":
        if (state.has(node.identifier.value) && !isInNameOf(node)) this.faults.push(node);
        return state;
      case "VariableDeclarator": {
        const { value } = node.identifier;
        return node.initializer ? without(this.visit(node.initializer, state), [value]) : new Set([...state, value]);
      }
      case "SingleVariableDesignation":
        return without(state, [node.identifier.value]);
      case "SimpleAssignmentExpression":
        return this.assign(node.left, this.visit(node.right, state));
      case "ArgumentList": {
        const outs = node.arguments.filter(({ refKindKeyword }) => refKindKeyword?.text === "out");
        const read = this.all(
          node.arguments.filter((argument) => !outs.includes(argument)),
          state,
        );
        return outs.reduce((next, { expression }) => this.assign(expression, next), read);
      }
      case "AddressOfExpression":
        return this.assign(node.operand, state);
      case "LogicalAndExpression":
      case "LogicalOrExpression":
      case "IsPatternExpression":
      case "ConditionalExpression":
        return union(...this.condition(node, state));
      case "CoalesceExpression":
      case "ConditionalAccessExpression": {
        const [first, second] = node.children();
        const sure = this.visit(first, state);
        return union(sure, this.visit(second, sure));
      }
      case "SwitchExpression": {
        const start = this.visit(node.governingExpression, state);
        return union(...node.arms.map((arm) => this.visit(arm, start)));
      }
      case "WhenClause":
      case "CatchFilterClause":
        return this.condition(node.children()[0], state)[0];
      case "LocalFunctionStatement":
        this.function(node, NOTHING);
        return state;
      default:
        return this.statement(node, state);
    }
  }

  private statement(node: Node, state: Unset): Unset {
    switch (node.kind) {
      case "IfStatement": {
        const [yes, no] = this.condition(node.condition, state);
        return union(this.visit(node.statement, yes), this.visit(node.else, no));
      }
      case "WhileStatement":
        return this.loop(node.statement, this.condition(node.condition, state));
      case "ForStatement":
        return this.loop(
          node.statement,
          this.condition(node.condition, this.all([node.declaration, ...node.initializers], state)),
        );
      case "DoStatement":
        return this.breakable(() => this.condition(node.condition, this.visit(node.statement, state))[1]);
      case "SwitchStatement":
        return this.switch(node, this.visit(node.expression, state));
      case "TryStatement":
        return this.try(node, state);
      case "BreakStatement":
        this.jumps.push(state);
        return NOTHING;
      case "ReturnStatement":
        this.leave(this.visit(node.expression, state));
        return NOTHING;
      default: {
        const end = this.all(node.children(), state);
        return /^(Throw(Statement|Expression)|(Continue|Goto.*|YieldBreak)Statement)$/.test(node.kind) ? NOTHING : end;
      }
    }
  }

  private all(nodes: readonly (Node | undefined)[], state: Unset): Unset {
    return nodes.reduce((next: Unset, node) => this.visit(node, next), state);
  }

  private twice(state: Unset): Branches {
    return [state, state];
  }

  private assign(target: Node, state: Unset): Unset {
    if (target.kind === "IdentifierName") return without(state, [target.identifier.value]);
    if (target.kind === "SimpleMemberAccessExpression") return this.assign(target.expression, state);
    if (target.kind !== "TupleExpression") return this.visit(target, state);
    return target.arguments.reduce((next, { expression }) => this.assign(expression, next), state);
  }

  /** No condition is a true one, as in `for (;;)`. */
  private condition(node: Node | undefined, state: Unset): Branches {
    switch (node?.kind) {
      case undefined:
      case "TrueLiteralExpression":
        return [state, NOTHING];
      case "FalseLiteralExpression":
        return [NOTHING, state];
      case "ParenthesizedExpression":
        return this.condition(node.expression, state);
      case "LogicalNotExpression": {
        const [yes, no] = this.condition(node.operand, state);
        return [no, yes];
      }
      case "LogicalAndExpression":
      case "LogicalOrExpression": {
        const isAnd = node.kind === "LogicalAndExpression";
        const left = this.condition(node.left, state);
        const right = this.condition(node.right, left[isAnd ? 0 : 1]);
        return isAnd ? [right[0], union(left[1], right[1])] : [union(left[0], right[0]), right[1]];
      }
      case "ConditionalExpression": {
        const [yes, no] = this.condition(node.condition, state);
        const [first, second] = [this.condition(node.whenTrue, yes), this.condition(node.whenFalse, no)];
        return [union(first[0], second[0]), union(first[1], second[1])];
      }
      case "IsPatternExpression": {
        const tested = this.visit(node.expression, state);
        const own = variablesOf(node.pattern);
        const [matched, failed] = [
          without(tested, own),
          node.pattern.kind === "VarPattern" ? NOTHING : union(tested, new Set(own)),
        ];
        return node.pattern.kind === "NotPattern" ? [failed, matched] : [matched, failed];
      }
      default:
        return this.twice(this.visit(node, state));
    }
  }

  private breakable(body: () => Unset): Unset {
    const outer = this.jumps;
    this.jumps = [];
    const end = union(body(), ...this.jumps);
    this.jumps = outer;
    return end;
  }

  private loop(body: Node, [entered, skipped]: Branches): Unset {
    return this.breakable(() => {
      this.visit(body, entered);
      return skipped;
    });
  }

  private switch({ sections }: SwitchStatementSyntax, state: Unset): Unset {
    const hasDefault = sections.some(({ labels }) => labels.some(({ kind }) => kind === "DefaultSwitchLabel"));
    return this.breakable(() => {
      for (const section of sections) this.visit(section, state);
      return hasDefault ? NOTHING : state;
    });
  }

  private try(node: TryStatementSyntax, state: Unset): Unset {
    const end = union(...[node.block, ...node.catches].map((part) => this.visit(part, state)));
    const stillUnset = this.visit(node.finally, state);
    return without(
      end,
      [...state].filter((name) => !stillUnset.has(name)),
    );
  }

  /** What happens in a function has no effect on the code around it. */
  private function(node: Node, outside: Unset): Unset {
    const outer = this.outParameters;
    const parameters = parametersOf(node);
    const outs = parameters.filter((parameter) => hasModifier(parameter, "out"));
    const hasBody = (hasSlot(node, "body") && node.body) || (hasSlot(node, "expressionBody") && node.expressionBody);
    this.outParameters = hasBody ? outs : [];
    const inside = without(
      outside,
      parameters.map(({ identifier }) => identifier.value),
    );
    this.leave(this.all(node.children(), union(inside, new Set(outs.map(({ identifier }) => identifier.value)))));
    this.outParameters = outer;
    return outside;
  }

  private leave(state: Unset): void {
    this.faults.push(...this.outParameters.filter(({ lastToken }) => state.has(lastToken.value)));
  }
}
