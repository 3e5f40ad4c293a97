import { checkMeaning, ModelSet, plainVouches, type SemanticModel } from "../../semantics/index.ts";
import type { Node, SyntaxTree } from "../../syntax/index.ts";
import { contains, type Span } from "../../text/edits.ts";
import { SpanSet } from "../../text/span-set.ts";
import { cached } from "../../util/caches.ts";
import { type Labels, locationOf, type ProposedFix, type ProposedSkip, type VerifiedFix } from "../api/fix.ts";
import type { OptionValues } from "../api/options.ts";
import type { VisitContext } from "../api/transform.ts";
import { normalizeEdits } from "../edits/merge.ts";
import { styleValueOf } from "../filter/severity.ts";
import { type ConfigurationResult, compareResults, type Proposal } from "./agreement.ts";
import type { HandlerTable } from "./handler-table.ts";
import { TOO_MANY_CONFIGURATIONS } from "./over-limit.ts";
import { fieldsLostTo, isConfined, mayChangeImports, prove } from "./proof.ts";
import { type Section, sectionsOf } from "./sections.ts";

/** Which fixes are wanted: those that fit together, the first alone, or all, even if they conflict. */
export type FixAllMode = "batch" | "first" | "all";

export interface Visit {
  readonly path: string;
  readonly models: readonly SemanticModel[];
  readonly handlers: HandlerTable;
  readonly followsSettings: boolean;
  readonly fixAllMode: FixAllMode;
  /** See `Transform.once`. */
  readonly once: boolean;
  /** Only nodes that touch these are visited; all if absent. */
  readonly regions: SpanSet | undefined;
  settings(): ReadonlyMap<string, string>;
  /** Whether the user wants to hear of a fix or a skip. Asked before anything is checked. */
  wants(site: Labels & { readonly at: Span }, tree: SyntaxTree): boolean;
  /** The same for anywhere in the file. */
  mayWant(labels: Labels): boolean;
  /** What to throw for an error that came out of a handler. */
  blame(error: unknown, node: Span, rule: number): unknown;
}

export interface VisitResult {
  readonly findings: readonly VerifiedFix[];
  readonly skips: readonly ProposedSkip[];
  /** How many fixes wait for the next pass. */
  readonly waiting: number;
  /** What the next pass must visit once the findings are applied; everything if absent. */
  readonly revisit: readonly Span[] | undefined;
}

const NOTHING_FOUND: VisitResult = { findings: [], skips: [], waiting: 0, revisit: [] };

/** Runs the handlers over one file in each of its configurations that can differ, and proves what they offer. */
export function visitFile(visit: Visit): VisitResult {
  const { path, fixAllMode, once } = visit;
  const trees = [...new Set(visit.models.map(({ tree }) => tree))];
  const nodes = new Map(trees.map((tree) => [tree, nodesToVisit(visit, tree)]));
  const [first, ...others] = visit.models;
  if (!first || (others.length === 0 && !first.solution.crossed.mayMatterTo(path)))
    return judge(
      visit,
      visit.models.map((model) => resultOf(model, nodes.get(model.tree) ?? [], visit)),
    );
  const models = new ModelSet([first, ...others]);
  const isWhole = fixAllMode === "first" || once || !first.solution.sharesAnalysis;
  const apart = isWhole ? undefined : visitApart(visit, models, sectionsOf(nodes));
  return (
    apart ??
    analyseSection(visit, models, { members: undefined, nodes, holds: () => true }, (results) => judge(visit, results))
  );
}

function nodesToVisit({ handlers, regions }: Visit, tree: SyntaxTree): Node[] {
  return tree.nodesOfKind(...handlers.kinds).filter((node) => regions?.touches(node) ?? true);
}

/**
 * Visits member by member, since configurations that differ for a file are alike for most of its members. Undefined
 * where a fix promises less than to keep the meaning, leaves its section, or drops a use of a field that an earlier section
 * drops one of too, and so may matter to the others.
 */
function visitApart(visit: Visit, models: ModelSet, sections: readonly Section[]): VisitResult | undefined {
  const results: VisitResult[] = [];
  const allMembers = new SpanSet(sections.flatMap(({ members }) => members ?? []));
  const firstToDrop = new Map<string, Section>();
  for (const section of sections) {
    const { members } = section;
    const staysInside = (
      tree: SyntaxTree,
      proposal: Proposal,
      { at, alternatives, creates, renames } = proposal,
    ): boolean =>
      isConfined(proposal) &&
      !creates &&
      !renames &&
      fieldsLostTo(proposal).every((field) => cached(firstToDrop, field, () => section) === section) &&
      (members
        ? [at, ...alternatives.flat()].every((span) => contains(members, span))
        : !alternatives.flat().some((edit) => allMembers.touches(edit) || mayChangeImports(tree, edit)));
    const isLocal = ({ model, proposals }: ConfigurationResult): boolean =>
      proposals.every((one) => staysInside(model.tree, one));
    const result = analyseSection(visit, models, section, (results) =>
      results.every(isLocal) ? judge(visit, results) : undefined,
    );
    if (!result) return undefined;
    results.push(result);
  }
  return {
    findings: results.flatMap(({ findings }) => findings),
    skips: results.flatMap(({ skips }) => skips),
    waiting: results.reduce((sum, { waiting }) => sum + waiting, 0),
    revisit: results.every(({ revisit }) => revisit) ? results.flatMap(({ revisit }) => revisit ?? []) : undefined,
  };
}

function analyseSection<T extends VisitResult | undefined>(
  visit: Visit,
  models: ModelSet,
  { members, nodes, holds }: Section,
  conclude: (results: readonly ConfigurationResult[]) => T,
): T | VisitResult {
  const results = new Map<SemanticModel, ConfigurationResult>();
  const resultIn = (model: SemanticModel): ConfigurationResult =>
    cached(results, model, () => resultOf(model, nodesIn(model.tree), visit));
  const nodesIn = (tree: SyntaxTree): readonly Node[] =>
    nodes.get(tree) ??
    (visit.models.some((model) => model.tree === tree) ? [] : nodesToVisit(visit, tree).filter(holds));
  const hasFindings = (result: T): boolean => Boolean(result?.findings.length);
  const { result, isOverLimit } = models.analyseCrossed(
    (chosen) => conclude(chosen.map(resultIn)),
    members,
    hasFindings,
  );
  if (!isOverLimit || !result) return result;
  const unproven = result.findings.map(({ at, rule }) => ({ at, rule, ...TOO_MANY_CONFIGURATIONS }));
  return { ...NOTHING_FOUND, skips: [...result.skips, ...unproven] };
}

function judge(
  { path, fixAllMode, once, followsSettings }: Visit,
  results: readonly ConfigurationResult[],
): VisitResult {
  if (results.every(({ proposals, skips }) => proposals.length + skips.length === 0)) return NOTHING_FOUND;
  const { merged, skips } = compareResults(results);
  if (once) merged.sort(({ at: left }, { at: right }) => left.end - right.end || right.start - left.start);
  let proof = prove(path, merged, fixAllMode === "first");
  const proofs = [proof];
  while (fixAllMode === "all" && proof.waiting.length > 0) {
    proof = prove(path, proof.waiting, false);
    proofs.push(proof);
  }
  const waiting = proof.waiting.map(({ at }) => at);
  const isLocal = proof.waiting.length === 0 && merged.every(isConfined);
  return {
    findings: proofs.flatMap(({ accepted }) => accepted),
    skips: [...skips, ...proofs.flatMap((each) => each.skips)].map((skip) => ({
      ...skip,
      at: locationOf(path, skip.at),
    })),
    waiting: proof.waiting.length,
    revisit: once
      ? waiting
      : followsSettings
        ? [...waiting, ...proof.accepted.flatMap(({ edits }) => edits)]
        : isLocal
          ? proof.affected
          : undefined,
  };
}

function resultOf(model: SemanticModel, nodes: readonly Node[], visit: Visit): ConfigurationResult {
  const { tree } = model;
  const { path, handlers, followsSettings } = visit;
  const proposals: Proposal[] = [];
  const skips: ProposedSkip<Span>[] = [];
  // One context serves all rules, and is pointed at each before its handler runs.
  let rule = 0;
  const context: VisitContext & { options: OptionValues } = {
    path,
    model,
    options: {},
    followsSettings,
    get settings() {
      return visit.settings();
    },
    styleOption: (name) => styleValueOf(visit.settings(), name),
    isWanted: (labels) => visit.mayWant({ ...labels, rule }),
    offer(offer) {
      const proposal = proposalOf({ ...offer, rule }, model);
      if ((visit.fixAllMode === "all" || changesAnything(proposal)) && visit.wants(proposal, tree))
        proposals.push(proposal);
    },
    skip(given) {
      const skip = { ...given, rule, at: { start: given.at.start, end: given.at.end } };
      if (visit.wants(skip, tree)) skips.push(skip);
    },
    keepsMeaning: (edits) => checkMeaning(model, normalizeEdits(tree.text, edits)).holds,
  };
  for (const node of nodes) {
    for (const handler of handlers.handlersOf(node)) {
      rule = handler.rule.index;
      context.options = handler.rule.options;
      try {
        requireSynchronous(handler.handle.call(handler.rule.visitor, node, context));
      } catch (error) {
        throw visit.blame(error, node, rule);
      }
    }
  }
  return { model, proposals, skips };
}

/** Whatever an asynchronous function offered after its first `await` would be lost without a word. */
export function requireSynchronous(result: unknown): void {
  if (result instanceof Promise) throw new TypeError("A transform's functions cannot be async.");
}

function proposalOf({ edits, alternatives, ...offer }: ProposedFix, model: SemanticModel): Proposal {
  const { at, key, keeps } = offer;
  if (
    typeof at?.start !== "number" ||
    typeof key !== "string" ||
    !["meaning", "shape", "binding", "nothing"].includes(keeps)
  ) {
    throw new TypeError('An offer needs `at`, `key`, and `keeps`: "meaning", "shape", "binding" or "nothing".');
  }
  const choices = alternatives ?? [edits ?? []];
  return {
    ...offer,
    ...(offer.vouches && { vouches: plainVouches(offer.vouches) }),
    at: { start: at.start, end: at.end },
    alternatives: choices.map((each) => normalizeEdits(model.tree.text, each)),
    models: [model],
  };
}

function changesAnything({ alternatives, creates = [], renames = [] }: Proposal): boolean {
  return (alternatives[0]?.length ?? 0) + creates.length + renames.length > 0;
}
