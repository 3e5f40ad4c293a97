import { resolveOptions } from "../../src/fixes/api/options.ts";
import {
  addModifier,
  applyEdits,
  contains,
  defineTransform,
  isBaseNamespaceDeclaration,
  isExpression,
  isMemberDeclaration,
  isSimpleName,
  type Node,
  removeModifier,
  replace,
  type SemanticModel,
  type Span,
  type TextEdit,
} from "../../src/index.ts";
import { compareSpans } from "../../src/text/edits.ts";
import { findMatches } from "../../transforms/rewrite/match/sites.ts";
import { OPTIONS, type Options } from "../../transforms/rewrite/options.ts";
import { readRule } from "../../transforms/rewrite/read/rule.ts";
import { editsFor } from "../../transforms/rewrite/write/edits.ts";
import type { Random } from "../shuffle/random.ts";
import type { Mutation, Mutator } from "./mutation.ts";
import { RULES } from "./rules.ts";
import type { Sites } from "./sites.ts";

const ACCESSIBILITIES = ["public", "internal", "protected", "private"];
const MODIFIERS = [
  ...ACCESSIBILITIES,
  "static",
  "readonly",
  "sealed",
  "abstract",
  "virtual",
  "override",
  "async",
  "new",
];

/** Edits of one file, which are offered with `keeps: "binding"` as those of `rewrite` and of plugins are. */
export function newCode(sites: Sites, random: Random): Record<string, Mutator> {
  const nodes = sites.models.flatMap((model) => model.tree.root.descendants().map((node) => ({ model, node })));
  const members = nodes.filter(({ node }) => isMemberDeclaration(node) && !isBaseNamespaceDeclaration(node));
  const inBodies = nodes.filter(({ node }) => node.ancestors().some(isBody));
  const names = inBodies.filter(({ node }) => isSimpleName(node));
  const operands = inBodies.filter(({ node }) => isOperand(node));
  const rules = RULES.map(([pattern, to]) => ({
    title: `${pattern} to ${to || "nothing"}`,
    ...readRule(resolveOptions("rewrite", OPTIONS, { pattern, to }) as Options),
  }));

  const mutation = (
    model: SemanticModel,
    at: Span,
    what: string,
    edits: TextEdit[],
    names: string[] = [],
  ): Mutation | undefined => {
    const { path, tree } = model;
    const text = applyEdits(tree.text, edits.toSorted(compareSpans));
    if (text === tree.text) return undefined;
    return {
      description: `${sites.placeOf(path, at)}: ${what.replace(/\s+/g, " ")}`,
      step: offering(model, at, edits),
      expectation: { names },
      unchecked: { texts: { [path]: text } },
    };
  };
  const exchange = (candidates: typeof nodes): Mutation | undefined => {
    const site = random.pick(candidates);
    if (!site) return undefined;
    const { model, node } = site;
    const member = node.ancestors().find(isMemberDeclaration) ?? node;
    const other = random.pick(candidates.filter((one) => one.model === model && contains(member, one.node)))?.node;
    return other && mutation(model, node, `replace ${node.text} with ${other.text}`, [replace(node, other.text)]);
  };
  return {
    modifier() {
      const [site, modifier] = [random.pick(members), random.pick(MODIFIERS)];
      if (!site || !modifier || !isMemberDeclaration(site.node)) return undefined;
      const { model, node } = site;
      const present = node.modifiers.find(({ text }) => text === modifier);
      const rival = node.modifiers.find(({ text }) => [text, modifier].every((one) => ACCESSIBILITIES.includes(one)));
      const edit = present ? removeModifier(present) : rival ? replace(rival, modifier) : addModifier(node, modifier);
      const declared = sites.declarations.filter(
        ({ path, token }) =>
          path === model.path && [token.parent, ...token.parent.ancestors()].find(isMemberDeclaration) === node,
      );
      const own = declared.filter(({ symbol }) => !["local", "parameter", "type-parameter"].includes(symbol.kind));
      const owner = node
        .ancestors()
        .map((ancestor) => model.declaredSymbolOf(ancestor))
        .find(Boolean);
      const names = [...own.map(({ token }) => token.value), ...(owner?.kind === "type" ? [owner.name] : [])];
      return mutation(model, node, `${present ? "remove" : "write"} ${modifier}`, [edit], names);
    },
    rewrite() {
      const [model, rule] = [random.pick(nodes)?.model, random.pick(rules)];
      const match = model && rule && random.pick([...findMatches(rule, model)]);
      if (!model || !match || !rule.replacement) return undefined;
      const edits = editsFor(match, rule.pattern, rule.replacement, { model, site: match.nodes[0], usings: [] });
      return edits && mutation(model, match, `rewrite ${rule.title}`, edits);
    },
    "other-name": () => exchange(names),
    "other-expression": () => exchange(operands),
  };
}

function isBody({ kind }: Node): boolean {
  return kind === "Block" || kind === "ArrowExpressionClause";
}

/** An expression that stands where any other could be written without parentheses. */
function isOperand(node: Node): boolean {
  const places = ["Argument", "EqualsValueClause", "ReturnStatement", "ArrowExpressionClause", "IfStatement"];
  return isExpression(node) && places.some((kind) => kind === node.parent?.kind);
}

function offering({ path, tree }: SemanticModel, { start, end }: Span, edits: readonly TextEdit[]): Mutation["step"] {
  const at = { start, end };
  const transform = defineTransform({
    name: "mutation",
    summary: "Offer one edit.",
    once: true,
    visit: {
      CompilationUnit(root, context) {
        const isActive = !root.tree.inactiveSpans.some((span) => contains(span, at));
        if (context.path === path && root.tree.text === tree.text && isActive)
          context.offer({ at, key: "mutation", edits, keeps: "binding" });
      },
    },
  });
  return { transform, include: [path] };
}
