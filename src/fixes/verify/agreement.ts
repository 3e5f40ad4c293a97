import { lacksDeclarationAt, type SemanticModel } from "../../semantics/index.ts";
import type { SyntaxTree } from "../../syntax/index.ts";
import type { Span, TextEdit } from "../../text/edits.ts";
import { SpanSet } from "../../text/span-set.ts";
import { cached } from "../../util/caches.ts";
import type { ProposedFix, ProposedSkip } from "../api/fix.ts";
import { lineStartOf, nextLineOf } from "../edits/layout.ts";
import { compareOuterFirst, compareText } from "../edits/merge.ts";

export const DISAGREEMENT = "configurations-disagree";

/** The engine's record of a `ProposedFix`: a plain span, normalized edits, and where it was proposed. */
export interface Proposal extends Omit<ProposedFix, "edits" | "alternatives"> {
  readonly alternatives: readonly (readonly TextEdit[])[];
  /** The configurations that propose it, and after them those that see only a `using` directive which it adds. */
  readonly models: readonly SemanticModel[];
  /** How another configuration disagrees, in which case it is not made, whatever the proof says. */
  readonly conflict?: string;
}

/** What the handlers said about a file in one configuration. */
export interface ConfigurationResult {
  readonly model: SemanticModel;
  readonly proposals: readonly Proposal[];
  readonly skips: readonly ProposedSkip<Span>[];
}

interface IndexedResult {
  readonly model: SemanticModel;
  readonly inactive: SpanSet;
  readonly proposals: ReadonlyMap<string, Proposal>;
}

const inactiveSpans = new WeakMap<SyntaxTree, SpanSet>();

/** Merges the proposals that are the same fix in different configurations. They come in source order, outer first. */
export function compareResults(results: readonly ConfigurationResult[]): {
  merged: Proposal[];
  skips: ProposedSkip<Span>[];
} {
  const indexed = results.map(({ model, proposals }) => ({
    model,
    inactive: cached(inactiveSpans, model.tree, inactiveTextOf),
    proposals: bySite(proposals),
  }));
  const skips = distinctSkips(results, indexed);
  const explained = new Set(skips.map(({ at }) => at.start));
  const sites = new Map<string, Proposal>();
  for (const [site, proposal] of indexed.flatMap((result) => [...result.proposals])) {
    if (!sites.has(site)) sites.set(site, proposal);
  }
  const merged = [...sites]
    .map(([site, proposal]) => agreeOn(site, proposal, indexed))
    .filter(({ at, conflict }) => conflict === undefined || !explained.has(at.start))
    .sort((left, right) => compareOuterFirst(left.at, right.at) || compareText(left.key, right.key));
  return { merged, skips };
}

/** With the lines of the directives that are nested in it. */
function inactiveTextOf({ text, inactiveSpans, directives }: SyntaxTree): SpanSet {
  const nested = directives.filter(({ isActive }) => !isActive);
  const lines = nested.map(({ span }) => ({ start: lineStartOf(text, span.start), end: nextLineOf(text, span.end) }));
  return new SpanSet([...inactiveSpans, ...lines]);
}

/** Offers are the same fix where they have the same span and key, and the same rank among such offers. */
function bySite(proposals: readonly Proposal[]): Map<string, Proposal> {
  const sites = new Map<string, Proposal>();
  const counts = new Map<string, number>();
  for (const proposal of proposals) {
    const site = `${proposal.at.start}:${proposal.at.end}:${proposal.rule}:${proposal.key}`;
    const rank = counts.get(site) ?? 0;
    counts.set(site, rank + 1);
    sites.set(`${rank}:${site}`, proposal);
  }
  return sites;
}

function agreeOn(site: string, first: Proposal, indexed: readonly IndexedResult[]): Proposal {
  const touched = [startOf(first.at), ...first.alternatives.flat()];
  const models: SemanticModel[] = [];
  const bystanders: SemanticModel[] = [];
  let { alternatives } = first;
  let conflict: string | undefined;
  for (const { model, inactive, proposals } of indexed) {
    const own = proposals.get(site);
    const { label } = model.configuration;
    if (own === undefined) {
      const active = touched.filter((span) => !inactive.covers(span));
      if (!inactive.covers(startOf(first.at)) && isNeverBuilt(model, first)) continue;
      // A site under `#if` may need a `using` outside it, which must then be proven harmless where the site is inactive.
      if (!active.every(addsUsing)) conflict ??= `it does not apply in ${label}`;
      else if (active.length > 0) bystanders.push(model);
      continue;
    }
    const shared = own === first ? alternatives : sharedAlternatives(alternatives, first, own);
    if (shared.length === 0) conflict ??= `it would have to be different in ${label}`;
    else {
      alternatives = shared;
      models.push(model);
    }
  }
  const reason = conflict && `The change is offered in ${models[0]?.configuration.label}, but ${conflict}.`;
  return { ...first, alternatives, models: [...models, ...bystanders], conflict: reason };
}

/** Code under `#if A` that uses what is declared under `#if B` is never built with A alone. */
export function isNeverBuilt(model: SemanticModel, { at, models }: Proposal): boolean {
  return models.some((witness) => lacksDeclarationAt(model, at, witness));
}

function addsUsing(edit: Span | TextEdit): boolean {
  return "text" in edit && edit.start === edit.end && /^\s*using [^\s;=]+;\s*$/.test(edit.text);
}

/** A site is inactive if its start is: it may hold directive lines, which are no part of the inactive text. */
function startOf({ start, end }: Span): Span {
  return { start, end: Math.min(end, start + 1) };
}

function sharedAlternatives(
  alternatives: Proposal["alternatives"],
  first: Proposal,
  other: Proposal,
): Proposal["alternatives"] {
  const contentOf = (edits: readonly TextEdit[], { creates, renames, data }: Proposal): string =>
    JSON.stringify([edits, creates, renames, data]);
  const offered = new Set(other.alternatives.map((edits) => contentOf(edits, other)));
  return alternatives.filter((edits) => offered.has(contentOf(edits, first)));
}

/** Each skip once, naming a configuration unless it holds in all that have its text. */
function distinctSkips(
  results: readonly ConfigurationResult[],
  indexed: readonly IndexedResult[],
): ProposedSkip<Span>[] {
  const found = new Map<string, { skip: ProposedSkip<Span>; models: Set<SemanticModel>; label: string }>();
  for (const { model, skips } of results) {
    const others = model.configuration.isExtra && skips.length > 0 ? results.flatMap(({ proposals }) => proposals) : [];
    for (const skip of skips) {
      if (others.some((proposal) => proposal.at.start === skip.at.start && isNeverBuilt(model, proposal))) continue;
      const site = `${skip.at.start}:${skip.at.end}:${skip.rule}:${skip.code}`;
      const entry = found.get(site) ?? { skip, models: new Set(), label: model.configuration.label };
      found.set(site, entry);
      entry.models.add(model);
    }
  }
  return [...found.values()].map(({ skip, models, label }) => {
    const isUnanimous = indexed.every(({ model, inactive }) => models.has(model) || inactive.covers(startOf(skip.at)));
    return isUnanimous ? skip : { ...skip, reason: inConfiguration(skip.reason, label) };
  });
}

export function inConfiguration(reason: string, label: string): string {
  return reason.includes(label) ? reason : `${reason} That is in ${label}.`;
}
