import {
  checkBinds,
  checkMeaning,
  memberWithCodeAt,
  type SemanticModel,
  unitOf,
  type Verdict,
} from "../../semantics/index.ts";
import { parse, type SyntaxTree } from "../../syntax/index.ts";
import { applyEdits, type Span, type TextEdit } from "../../text/edits.ts";
import { withCommas } from "../../util/strings.ts";
import { type Guarantee, inFile, locationOf, type ProposedSkip, type VerifiedFix } from "../api/fix.ts";
import { Merger } from "../edits/merge.ts";
import { type Candidate, DISAGREEMENT } from "./agreement.ts";
import { explain, type ModelDiagnostic } from "./refusals.ts";

/**
 * Finding the fixes of a group that fail takes many checks of the same code. It stops after this many characters, plus
 * a number of checks that is enough to find a few faulty fixes among any number.
 */
const FREE_CHARACTERS = 4_000_000;
const FREE_CHECKS = 64;

/** A candidate with one of its alternatives. */
interface Choice {
  readonly candidate: Candidate;
  readonly finding: VerifiedFix;
}

/** Candidates that can affect each other, and the code that a check of them reads. */
interface Group {
  readonly candidates: Candidate[];
  readonly units: Span[];
}

export interface Proof {
  /** They hold all together, in every configuration. */
  readonly accepted: VerifiedFix[];
  /** Not judged yet: each conflicts with an accepted fix, or came after the limit. */
  readonly waiting: Candidate[];
  readonly skips: ProposedSkip<Span>[];
  /** The code in which the accepted fixes can have made a difference. */
  readonly affected: Span[];
}

/** Decides which candidates of one file are made. With `oneOnly`, it stops at the first that holds. */
export function prove(path: string, candidates: readonly Candidate[], oneOnly: boolean): Proof {
  const proof: Proof = { accepted: [], waiting: [], skips: [], affected: [] };
  const merger = new Merger();
  for (const candidate of candidates) {
    if (candidate.conflict !== undefined && isWorthReporting(path, candidate)) {
      proof.skips.push({ at: candidate.at, code: DISAGREEMENT, reason: candidate.conflict });
    }
  }
  const agreed = candidates.filter(({ conflict }) => conflict === undefined);
  for (const group of oneOnly ? agreed.flatMap((candidate) => groupsOf([candidate])) : groupsOf(agreed)) {
    if (oneOnly && proof.accepted.length > 0) proof.waiting.push(...group.candidates);
    else new GroupProof(path, group, merger, proof).run();
  }
  return proof;
}

/** A guess that fails where it was offered would not have been made even if all had offered it. */
function isWorthReporting(path: string, candidate: Candidate): boolean {
  const holds = (edits: readonly TextEdit[]): boolean =>
    refusalsOf([choose(path, candidate, edits)]).next().done === true;
  return !candidate.optional || candidate.alternatives.some(holds);
}

/** Tries all of a group at once, and halves a batch that fails. The result is that of trying each in source order. */
class GroupProof {
  private accepted: readonly Choice[] = [];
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
    this.admit(this.group.candidates);
    for (const { finding } of this.accepted) {
      this.otherGroups.add(finding);
      this.proof.accepted.push(finding);
    }
    if (this.accepted.length > 0) for (const unit of this.group.units) this.proof.affected.push(unit);
  }

  private admit(batch: readonly Candidate[]): void {
    const [first] = batch;
    if (this.checksLeft <= 0) for (const { at } of batch) this.proof.skips.push({ at, ...TOO_MANY_CHECKS });
    else if (first && batch.length === 1) this.admitOne(first);
    else if (this.attempt(batch.map((candidate) => choose(this.path, candidate))).next().done !== true) {
      this.admit(batch.slice(0, batch.length >> 1));
      this.admit(batch.slice(batch.length >> 1));
    }
  }

  private admitOne(candidate: Candidate): void {
    let skip: ProposedSkip<Span> | undefined;
    for (const edits of candidate.alternatives) {
      const refusals = [...this.attempt([choose(this.path, candidate, edits)])];
      if (refusals.length === 0) return;
      skip ??= explain(candidate, refusals);
    }
    if (skip) this.proof.skips.push(skip);
  }

  /** Yields what stands against the choices, lazily. If that is nothing, they are accepted or made to wait. */
  private *attempt(choices: readonly Choice[]): Generator<ModelDiagnostic> {
    const merger = new Merger();
    const waiting: Candidate[] = [];
    const taken = [...this.accepted, ...choices].filter(({ candidate, finding }) => {
      const fits = this.otherGroups.fits(finding) && merger.add(finding);
      if (!fits) waiting.push(candidate);
      return fits;
    });
    let holds = true;
    if (taken.length > this.accepted.length) {
      this.checksLeft--;
      for (const refusal of refusalsOf(taken)) {
        holds = false;
        yield refusal;
      }
    }
    if (!holds) return;
    this.accepted = taken;
    for (const candidate of waiting) this.proof.waiting.push(candidate);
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
  candidate: Candidate,
  edits: readonly TextEdit[] = candidate.alternatives[0] ?? [],
): Choice {
  const { at, key, message, diagnostic, preference, creates, renames, data } = candidate;
  const finding = {
    at: locationOf(path, at),
    key,
    message,
    diagnostic,
    preference,
    creates,
    renames,
    data,
    edits: inFile(path, edits),
  };
  return { candidate, finding };
}

type Check = (model: SemanticModel, edits: readonly TextEdit[], trustsStandIns: boolean) => Verdict;

const CHECKS: readonly (readonly [Guarantee, Check])[] = [
  ["meaning", checkMeaning],
  ["binding", checkBinds],
  ["nothing", checkParses],
];

/** For each configuration, the first check that the choices fail. A check also sees the edits that promise more. */
function* refusalsOf(choices: readonly Choice[]): Generator<ModelDiagnostic> {
  for (const model of new Set(choices.flatMap(({ candidate }) => candidate.models))) {
    const merger = new Merger();
    for (const [guarantee, check] of CHECKS) {
      const own = choices.filter(({ candidate }) => candidate.keeps === guarantee && candidate.models.includes(model));
      for (const { finding } of own) merger.add(finding);
      const edits = own.length > 0 ? merger.edits.get(model.path) : undefined;
      const verdict =
        edits &&
        check(
          model,
          edits,
          own.every(({ candidate }) => candidate.trustsStandIns),
        );
      if (verdict === undefined || verdict.holds) continue;
      yield { ...verdict, model };
      break;
    }
  }
}

function checkParses({ tree, configuration }: SemanticModel, edits: readonly TextEdit[]): Verdict {
  const { symbols, languageVersion } = configuration;
  const [error] = parse(applyEdits(tree.text, edits), { symbols, languageVersion }).errors;
  return error ? { holds: false, code: "syntax-breaks", reason: error.message } : { holds: true };
}

/** Joins candidates that edit the same unit in any configuration. Groups and their members keep source order. */
function groupsOf(candidates: readonly Candidate[]): Group[] {
  const leaders = new Map<string, string>();
  const leaderOf = (unit: string): string => {
    let leader = unit;
    for (let next = leaders.get(leader); next !== undefined; next = leaders.get(leader)) leader = next;
    if (leader !== unit) leaders.set(unit, leader);
    return leader;
  };
  const nameOf = ({ start, end }: Span): string => `${start}:${end}`;
  const isFileWide = candidates.some(changesDeclarations);
  const placed = candidates.map((candidate) => ({ candidate, units: unitsOf(candidate, isFileWide) }));
  for (const { units } of placed) {
    const [leader, ...others] = new Set(units.map((unit) => leaderOf(nameOf(unit))));
    for (const other of others) leaders.set(other, leader ?? other);
  }
  const groups = new Map<string, Group>();
  const seen = new Set<string>();
  for (const { candidate, units } of placed) {
    const leader = leaderOf(nameOf(units[0] ?? candidate.at));
    const group = groups.get(leader) ?? { candidates: [], units: [] };
    groups.set(leader, group);
    group.candidates.push(candidate);
    for (const { start, end } of units) {
      if (seen.size < seen.add(nameOf({ start, end })).size) group.units.push({ start, end });
    }
  }
  return [...groups.values()];
}

/** What such a fix does to a declaration or an import can matter to every other fix of the file. */
function changesDeclarations({ keeps, models, alternatives }: Candidate): boolean {
  const reachesOut = (tree: SyntaxTree, edit: TextEdit): boolean =>
    keeps === "binding" ? !memberWithCodeAt(tree, edit) : keeps === "meaning" && mayChangeImports(tree, edit);
  return alternatives.flat().some((edit) => models.some(({ tree }) => reachesOut(tree, edit)));
}

/** A `using` directive can come or go with no change of meaning, and yet decide what another fix's new names mean. */
export function mayChangeImports(tree: SyntaxTree, edit: TextEdit): boolean {
  const hasKeyword = /\busing\b/.test(`${tree.text.slice(edit.start, edit.end)} ${edit.text}`);
  return hasKeyword && !memberWithCodeAt(tree, edit);
}

/**
 * A fix that promises nothing is checked by parsing the file, and may make a difference anywhere in it. One that only
 * binds may change a variable, and so the rest of its member.
 */
function unitsOf({ keeps, models, alternatives }: Candidate, isFileWide: boolean): Span[] {
  return [...new Set(models.map(({ tree }) => tree))].flatMap((tree) => {
    if (isFileWide || keeps === "nothing") return [{ start: 0, end: tree.text.length }];
    return alternatives
      .flat()
      .map((edit) => (keeps === "binding" && memberWithCodeAt(tree, edit)) || unitOf(tree, edit));
  });
}
