import type { Skip } from "../../src/engine/outcome.ts";
import { type Setup, WorkingCopy } from "../../src/engine/state/working-copy.ts";
import { planIn } from "../../src/engine/steps/plan.ts";
import { readySteps } from "../../src/engine/steps/prepare.ts";
import { UserError } from "../../src/index.ts";
import { type Fault, type Judge, startJudge } from "../oracle/judge.ts";
import { configurationsToCompile, requestFor } from "../oracle/requests.ts";
import { Random } from "../shuffle/random.ts";
import type { Mutation } from "./mutation.ts";
import { newCode } from "./new-code.ts";
import { refactorings } from "./refactorings.ts";
import { Sites } from "./sites.ts";

/** After so many choices in a row that give no new edit, a kind is taken to have no more. */
const MAX_MISSES = 200;

/** Our verdict on an edit, and the compiler's. */
export interface Trial {
  /** Absent where we made the edit. */
  readonly skip: Pick<Skip, "code" | "reason"> | undefined;
  readonly faults: readonly Fault[];
}

export interface TrialOptions {
  readonly framework?: string;
  /** Compiles everything for every edit. Otherwise that is done only before a refusal is called needless. */
  readonly whole?: boolean;
}

/** Tries edits one by one, each on the code as it is on the disk, with one analysis and one compiler process. */
export class Trials {
  private constructor(
    private readonly unedited: WorkingCopy,
    private readonly sites: Sites,
    readonly judge: Judge,
    private readonly options: TrialOptions,
  ) {}

  static async start(setup: Setup, options: TrialOptions = {}): Promise<Trials> {
    const unedited = new WorkingCopy(setup);
    const configurations = configurationsToCompile(unedited.workspace, options.framework);
    const sites = new Sites(unedited, configurations);
    if (sites.models.length === 0)
      throw new UserError(
        `${setup.paths?.join(", ") ?? setup.cwd} has no C# to edit for ${options.framework ?? "any framework"}.`,
      );
    return new Trials(unedited, sites, await startJudge(requestFor(unedited.workspace, configurations)), options);
  }

  /** The kinds take turns, and no edit comes twice. */
  *mutations(seed: number, kinds?: readonly string[]): Iterable<Mutation & { readonly kind: string }> {
    const random = new Random(seed);
    const mutators = new Map(Object.entries({ ...refactorings(this.sites, random), ...newCode(this.sites, random) }));
    const stray = kinds?.find((kind) => !mutators.has(kind));
    if (stray) throw new UserError(`There is no kind ${stray}. There are ${[...mutators.keys()].join(", ")}.`);
    for (const kind of mutators.keys()) if (kinds && !kinds.includes(kind)) mutators.delete(kind);
    const seen = new Set<string>();
    while (mutators.size > 0) {
      for (const [kind, mutator] of mutators) {
        let found: Mutation | undefined;
        for (let misses = 0; !found && misses < MAX_MISSES; misses++) {
          const mutation = mutator();
          if (mutation && !seen.has(mutation.description)) found = mutation;
        }
        if (found) {
          seen.add(found.description);
          yield { ...found, kind };
        } else mutators.delete(kind);
      }
    }
  }

  async run({ step, expectation, unchecked }: Mutation): Promise<Trial> {
    const verdict = await this.verdictOn(step);
    const skip = "code" in verdict ? verdict : undefined;
    const question = { ...("code" in verdict ? unchecked : verdict), ...expectation };
    const faults = this.options.whole ? [] : await this.judge.faultsOf(question);
    const needsWhole = this.options.whole || (skip && faults.length === 0);
    return { skip, faults: needsWhole ? await this.judge.faultsOf({ ...question, names: undefined }) : faults };
  }

  private async verdictOn(
    step: Mutation["step"],
  ): Promise<Pick<Skip, "code" | "reason"> | { texts: Record<string, string> }> {
    const { setup } = this.unedited;
    const request = { ...setup, steps: [step], threads: 1 };
    try {
      const { changes, skipped } = await planIn(new WorkingCopy(setup, this.unedited), readySteps(request), request);
      if (changes.length === 0) return skipped[0] ?? { code: "no-change", reason: "Nothing was changed or skipped." };
      return { texts: Object.fromEntries(changes.map(({ path, after = "" }) => [path, after])) };
    } catch (error) {
      return { code: error instanceof UserError ? "error" : "crash", reason: String(error) };
    }
  }
}
