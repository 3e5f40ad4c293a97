import type { CodeSymbol, Unknown } from "../../src/semantics/index.ts";
import { displayType, documentationIdOf, type SemanticModel, Solution } from "../../src/semantics/index.ts";
import { unknownPartOf } from "../../src/semantics/symbols/types.ts";
import { type ExpressionSyntax, isExpression, type Node } from "../../src/syntax/index.ts";
import { LineMap } from "../../src/text/lines.ts";
import type { Configuration, Workspace } from "../../src/workspace/index.ts";
import { type BoundNode, oracle } from "../oracle/client.ts";
import { requestFor } from "../oracle/requests.ts";
import { nullabilityQuestion } from "./nullability.ts";

/** An answer of ours that is not the compiler's. */
export interface Miss {
  readonly verdict: "unknown" | "wrong";
  /** What is alike in all misses with one cause. */
  readonly cause: string;
  readonly place: string;
  readonly detail: string;
}

export interface Tally {
  right: number;
  readonly misses: Miss[];
}

/** "binding" asks for the type and the symbol of every expression, and "nullability" for its annotated type. */
export type Subject = "binding" | "nullability";

/** Holds our answers about the targets against the compiler's, in one configuration. */
export function compareWithCompiler(
  workspace: Workspace,
  configuration: Configuration,
  subject: Subject = "binding",
): Tally {
  const solution = new Solution(workspace);
  const targets = new Set(workspace.targets);
  const tally: Tally = { right: 0, misses: [] };
  for (const { path, nodes } of oracle.bind(requestFor(workspace, [configuration]))) {
    if (!targets.has(path)) continue;
    compareFile(solution.modelIn(path, configuration), nodes, subject, tally);
    solution.release(path);
  }
  return tally;
}

function compareFile(model: SemanticModel, theirs: readonly BoundNode[], subject: Subject, tally: Tally): void {
  const lines = new LineMap(model.tree.text);
  const ours = model.tree.root.descendants().filter(isExpression);
  for (const [index, [kind, start, , type, annotatedType, symbol, typeArguments, hasErrors]] of theirs.entries()) {
    const node = ours[index];
    if (node?.kind !== kind || node.start !== start) {
      tally.misses.push({
        verdict: "wrong",
        cause: "the trees differ",
        place: model.path,
        detail: `at offset ${start}`,
      });
      return;
    }
    if (hasErrors) continue;
    const judge = (question: string, expected: string, answer: string | Unknown | undefined): void => {
      if (answer === expected) {
        tally.right++;
        return;
      }
      const { line, column } = lines.positionOf(start);
      const place = `${model.path}(${line},${column})`;
      const text = node.text.replace(/\s+/g, " ").slice(0, 100);
      if (typeof answer === "string") {
        tally.misses.push({
          verdict: "wrong",
          cause: `${question} of ${kind}`,
          place,
          detail: `${text}: ${answer} for ${expected}`,
        });
      } else {
        tally.misses.push({
          verdict: "unknown",
          cause: answer?.reason ?? `no ${question} for ${kind}`,
          place,
          detail: text,
        });
      }
    };
    if (subject === "nullability") {
      const question = annotatedType === null ? undefined : nullabilityQuestion(model, node, annotatedType);
      if (question) judge("nullability", question.expected, question.answer);
      continue;
    }
    if (type !== null) judge("type", type, typeText(model, node));
    if (symbol !== null && !/^(label|discard|anonymous):/.test(symbol))
      judge("symbol", symbol, symbolText(model.symbolOf(attributeNamedBy(node) ?? node)));
    if (typeArguments.length > 0 && kind === "InvocationExpression")
      judge("type arguments", typeArguments.join(), typeArgumentsText(model, node));
  }
}

/** To the compiler an attribute's name is its constructor. To us that is the attribute's symbol, and the name's is the type. */
function attributeNamedBy(node: Node): Node | undefined {
  const { parent } = node;
  if (parent?.kind === "Attribute") return parent;
  const isLastName = parent?.kind === "QualifiedName" || parent?.kind === "AliasQualifiedName";
  return isLastName && parent.end === node.end ? attributeNamedBy(parent) : undefined;
}

function typeText(model: SemanticModel, node: ExpressionSyntax): string | Unknown | undefined {
  // The compiler gives the `T[n]` after `stackalloc` the type of the whole expression.
  const type = model.typeOf(
    node.parent?.kind === "StackAllocArrayCreationExpression" && node.kind === "ArrayType" ? node.parent : node,
  );
  return type && (unknownPartOf(type) ?? displayType(type));
}

function typeArgumentsText(model: SemanticModel, node: ExpressionSyntax): string | Unknown | undefined {
  const call = model.callOf(node);
  if (call?.kind !== "call") return call;
  return (
    call.typeArguments.map(unknownPartOf).find(Boolean) ?? call.typeArguments.map((type) => displayType(type)).join()
  );
}

/** In the oracle's notation. */
function symbolText(symbol: CodeSymbol | Unknown | undefined): string | Unknown | undefined {
  if (!symbol || symbol.kind === "unknown") return symbol;
  if (symbol.kind === "local")
    return `${{ range: "range", implicit: "parameter", variable: "local", constant: "local" }[symbol.localKind]}:${symbol.name}`;
  return documentationIdOf(symbol) ?? `${symbol.kind === "method" ? "function" : symbol.kind}:${symbol.name}`;
}
