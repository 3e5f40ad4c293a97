import {
  checkBinds,
  checkMeaning,
  checkShape,
  memberWithCodeAt,
  type SemanticModel,
  storedValuesLostTo,
  type TracedEdit,
  unitOf,
  type Verdict,
} from "../../semantics/index.ts";
import { parse, type SyntaxTree } from "../../syntax/index.ts";
import { applyEdits, type Span, type TextEdit } from "../../text/edits.ts";
import { SpanSet } from "../../text/span-set.ts";
import { cached, idOf } from "../../util/caches.ts";
import { withCommas } from "../../util/strings.ts";
import { type Guarantee, inFile, locationOf, type ProposedSkip, type VerifiedFix } from "../api/fix.ts";
import { Merger } from "../edits/merge.ts";
import { DISAGREEMENT, isNeverBuilt, type Proposal } from "./agreement.ts";
import { explain, type ModelDiagnostic } from "./explain.ts";

/**
 * Finding the fixes of a group that fail takes many checks of the same code. It stops after this many characters, plus
 * a number of checks that is enough to find a few faulty fixes among any number.
 */
const FREE_CHARACTERS = 4_000_000;
const FREE_CHECKS = 64;

/** A proposal with one of its alternatives. */
interface ChosenAlternative {
  readonly proposal: Proposal;
  readonly edits: readonly TracedEdit[];
  readonly fix: VerifiedFix;
}

/** Proposals that can affect each other, and the code that a check of them reads. */
interface Group {
  readonly proposals: Proposal[];
  readonly units: Span[];
}

export interface Proof {
  /** They hold all together, in every configuration. */
  readonly accepted: VerifiedFix[];
  /** Not judged yet: each conflicts with an accepted fix, or came after the limit. */
  readonly waiting: Proposal[];
  readonly skips: ProposedSkip<Span>[];
  /** The code in which the accepted fixes can have made a difference. */
  readonly affected: Span[];
}

/** Decides which proposals of one file are made. With `oneOnly`, it stops at the first that holds. */
export function prove(path: string, proposals: readonly Proposal[], oneOnly: boolean): Proof {
  const proof: Proof = { accepted: [], waiting: [], skips: [], affected: [] };
  const merger = new Merger();
  for (const proposal of proposals) {
    if (proposal.conflict !== undefined && isWorthReporting(path, proposal)) {
      proof.skips.push({ at: proposal.at, rule: proposal.rule, code: DISAGREEMENT, reason: proposal.conflict });
    }
  }
  const agreed = proposals.filter(({ conflict }) => conflict === undefined);
  for (const group of oneOnly ? agreed.flatMap((proposal) => groupsOf([proposal])) : groupsOf(agreed)) {
    if (oneOnly && proof.accepted.length > 0) proof.waiting.push(...group.proposals);
    else new GroupProof(path, group, merger, proof).run();
  }
  return proof;
}

/** A guess that fails where it was offered would not have been made even if all had offered it. */
function isWorthReporting(path: string, proposal: Proposal): boolean {
  const holds = (edits: readonly TextEdit[]): boolean =>
    diagnosticsOf([choose(path, proposal, edits)]).next().done === true;
  return !proposal.optional || proposal.alternatives.some(holds);
}

/** Tries all of a group at once, and halves a batch that fails. The result is that of trying each in source order. */
class GroupProof {
  private accepted: readonly ChosenAlternative[] = [];
  private checksLeft: number;

  constructor(
    private readonly path: string,
    private readonly group: Group,
    private readonly otherGroups: Merger,
    private readonly proof: Proof,
  ) {
    const size = group.units.reduce((sum, { start, end }) => sum + end - start, 1);
    this.checksLeft = FREE_CHECKS + FREE_CHARACTERS / size;
  }

  run(): void {
    this.admit(this.group.proposals);
    for (const { fix } of this.accepted) {
      this.otherGroups.add(fix);
      this.proof.accepted.push(fix);
    }
    if (this.accepted.length > 0) for (const unit of this.group.units) this.proof.affected.push(unit);
  }

  private admit(batch: readonly Proposal[]): void {
    const [first] = batch;
    if (this.checksLeft <= 0) for (const { at, rule } of batch) this.proof.skips.push({ at, rule, ...TOO_MANY_CHECKS });
    else if (first && batch.length === 1) this.admitOne(first);
    else if (this.attempt(batch.map((proposal) => choose(this.path, proposal))).next().done !== true) {
      this.admit(batch.slice(0, batch.length >> 1));
      this.admit(batch.slice(batch.length >> 1));
    }
  }

  private admitOne(proposal: Proposal): void {
    let skip: ProposedSkip<Span> | undefined;
    for (const edits of proposal.alternatives) {
      const diagnostics = [...this.attempt([choose(this.path, proposal, edits)])];
      if (diagnostics.length === 0) return;
      skip ??= explain(proposal, diagnostics);
    }
    if (this.mayHoldLater(proposal)) this.proof.waiting.push(proposal);
    else if (skip) this.proof.skips.push({ ...skip, rule: proposal.rule });
  }

  /** A new shape is traced through the other edits of its member. Where only those are in the way, the next pass decides. */
  private mayHoldLater(proposal: Proposal): boolean {
    const together = [proposal, ...this.accepted.map((choice) => choice.proposal)];
    if (together.length === 1 || !together.some(({ keeps }) => keeps === "shape")) return false;
    return proposal.alternatives.some((edits) => diagnosticsOf([choose(this.path, proposal, edits)]).next().done);
  }

  /** Yields what stands against the choices, lazily. If that is nothing, they are accepted or made to wait. */
  private *attempt(choices: readonly ChosenAlternative[]): Generator<ModelDiagnostic> {
    const merger = new Merger();
    const waiting: Proposal[] = [];
    const taken = [...this.accepted, ...choices].filter(({ proposal, fix }) => {
      const fits = this.otherGroups.fits(fix) && merger.add(fix);
      if (!fits) waiting.push(proposal);
      return fits;
    });
    let holds = true;
    if (taken.length > this.accepted.length) {
      this.checksLeft--;
      for (const diagnostic of diagnosticsOf(taken)) {
        holds = false;
        yield diagnostic;
      }
    }
    if (!holds) return;
    this.accepted = taken;
    for (const proposal of waiting) this.proof.waiting.push(proposal);
  }
}

const TOO_MANY_CHECKS = {
  code: "too-many-checks",
  reason:
    `So many fixes fail in this code that checking them passed the limit of ${withCommas(FREE_CHARACTERS)} ` +
    "characters. Split the statement, or select fewer fixes with --key.",
} as const;

function choose(
  path: string,
  proposal: Proposal,
  edits: readonly TextEdit[] = proposal.alternatives[0] ?? [],
): ChosenAlternative {
  const { at, key, rule, message, diagnostic, preference, creates, renames, data } = proposal;
  const fix = {
    at: locationOf(path, at),
    key,
    rule,
    message,
    diagnostic,
    preference,
    creates,
    renames,
    data,
    edits: inFile(path, edits),
  };
  return { proposal, edits, fix };
}

/** `own` are the choices that promise what the check proves. */
type Check = (model: SemanticModel, edits: readonly TextEdit[], own: readonly ChosenAlternative[]) => Verdict;

function trustStandIns(choices: readonly ChosenAlternative[]): boolean {
  return choices.every(({ proposal }) => proposal.trustsStandIns);
}

function checkShapes(model: SemanticModel, edits: readonly TextEdit[], own: readonly ChosenAlternative[]): Verdict {
  const fixes = own.map((choice) => ({ edits: choice.edits, vouches: choice.proposal.vouches }));
  return checkShape(model, edits, fixes, trustStandIns(own));
}

const CHECKS: readonly (readonly [Guarantee, Check])[] = [
  ["meaning", checkMeaning],
  ["shape", checkShapes],
  ["binding", (model, edits, own) => checkBinds(model, edits, trustStandIns(own))],
  ["nothing", checkParses],
];

/** For each configuration, the first check that the choices fail. A check also sees the edits that promise more. */
function* diagnosticsOf(choices: readonly ChosenAlternative[]): Generator<ModelDiagnostic> {
  for (const model of new Set(choices.flatMap(({ proposal }) => proposal.models))) {
    const seen = choices.filter(({ proposal }) => proposal.models.includes(model));
    const known = cached(verdicts, model, () => new Map<string, Verdict>());
    const verdict = cached(known, seen.map(({ edits }) => idOf(edits)).join(), () => verdictOn(model, seen));
    if (!verdict.holds && !choices.every(({ proposal }) => isNeverBuilt(model, proposal))) yield { ...verdict, model };
  }
}

/** A proof starts again when it turns out to need a further model. The edits of each proposal are an array of its own. */
const verdicts = new WeakMap<SemanticModel, Map<string, Verdict>>();

function verdictOn(model: SemanticModel, choices: readonly ChosenAlternative[]): Verdict {
  const merger = new Merger();
  for (const [guarantee, check] of CHECKS) {
    const own = choices.filter(({ proposal }) => proposal.keeps === guarantee);
    for (const { fix } of own) merger.add(fix);
    const edits = own.length > 0 ? merger.edits.get(model.path) : undefined;
    const verdict = edits && check(model, edits, own);
    if (verdict && !verdict.holds) return verdict;
  }
  return { holds: true };
}

function checkParses({ tree, configuration }: SemanticModel, edits: readonly TextEdit[]): Verdict {
  const { symbols, languageVersion } = configuration;
  const [error] = parse(applyEdits(tree.text, edits), { symbols, languageVersion }).errors;
  return error ? { holds: false, code: "syntax-breaks", reason: error.message } : { holds: true };
}

/** Joins proposals that edit the same unit in any configuration, or drop uses of one field. Groups and their members keep source order. */
function groupsOf(proposals: readonly Proposal[]): Group[] {
  const leaders = new Map<string, string>();
  const leaderOf = (unit: string): string => {
    let leader = unit;
    for (let next = leaders.get(leader); next !== undefined; next = leaders.get(leader)) leader = next;
    if (leader !== unit) leaders.set(unit, leader);
    return leader;
  };
  const nameOf = ({ start, end }: Span): string => `${start}:${end}`;
  const isFileWide = proposals.some(changesDeclarations);
  const members = new Set(proposals.filter(bindsMember).flatMap((proposal) => unitsOf(proposal, isFileWide)));
  const wholeMembers = new SpanSet([...members]);
  const placed = proposals.map((proposal) => ({ proposal, units: unitsOf(proposal, isFileWide, wholeMembers) }));
  for (const { proposal, units } of placed) {
    const shared = [...units.map(nameOf), ...(isFileWide || placed.length === 1 ? [] : fieldsLostTo(proposal))];
    const [leader, ...others] = new Set(shared.map(leaderOf));
    for (const other of others) leaders.set(other, leader ?? other);
  }
  const groups = new Map<string, Group>();
  const seen = new Set<string>();
  for (const { proposal, units } of placed) {
    const leader = leaderOf(nameOf(units[0] ?? proposal.at));
    const group = groups.get(leader) ?? { proposals: [], units: [] };
    groups.set(leader, group);
    group.proposals.push(proposal);
    for (const { start, end } of units) {
      if (seen.size < seen.add(nameOf({ start, end })).size) group.units.push({ start, end });
    }
  }
  return [...groups.values()];
}

/** Each of two fixes may leave a field a use, and both together none, of which the compiler warns. */
export function fieldsLostTo(proposal: Proposal): string[] {
  const { models, alternatives } = proposal;
  if (!bindsMember(proposal)) return [];
  return models.flatMap((model) => alternatives.flatMap((edits) => storedValuesLostTo(model, edits)));
}

/** Its check reads the whole of the member that it edits. */
function bindsMember({ keeps }: Proposal): boolean {
  return keeps === "shape" || keeps === "binding";
}

/** Whether it is proven to make no difference outside the members that it edits. */
export function isConfined(proposal: Proposal): boolean {
  return proposal.keeps === "meaning" || (proposal.keeps === "shape" && !changesDeclarations(proposal));
}

/** What such a fix does to a declaration or an import can matter to every other fix of the file. */
function changesDeclarations(proposal: Proposal): boolean {
  const { keeps, models, alternatives } = proposal;
  const reachesOut = (tree: SyntaxTree, edit: TextEdit): boolean =>
    bindsMember(proposal) ? !memberWithCodeAt(tree, edit) : keeps === "meaning" && mayChangeImports(tree, edit);
  return alternatives.flat().some((edit) => models.some(({ tree }) => reachesOut(tree, edit)));
}

/** A `using` directive can come or go with no change of meaning, and yet decide what another fix's new names mean. */
export function mayChangeImports(tree: SyntaxTree, edit: TextEdit): boolean {
  const hasKeyword = /\busing\b/.test(`${tree.text.slice(edit.start, edit.end)} ${edit.text}`);
  return hasKeyword && !memberWithCodeAt(tree, edit);
}

/**
 * A fix that promises nothing is checked by parsing the file, and may make a difference anywhere in it. One that keeps
 * less than the meaning may change a variable, and so the rest of its member. Other fixes in such `wholeMembers` join it.
 */
function unitsOf(proposal: Proposal, isFileWide: boolean, wholeMembers?: SpanSet): Span[] {
  const { keeps, models, alternatives } = proposal;
  const takesMember = (edit: Span): boolean => bindsMember(proposal) || wholeMembers?.touches(edit) === true;
  return [...new Set(models.map(({ tree }) => tree))].flatMap((tree) => {
    if (isFileWide || keeps === "nothing") return [{ start: 0, end: tree.text.length }];
    return alternatives.flat().map((edit) => (takesMember(edit) && memberWithCodeAt(tree, edit)) || unitOf(tree, edit));
  });
}
