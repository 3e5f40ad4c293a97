import type { Skip } from "../../src/engine/outcome.ts";
import { codebaseOf } from "../../src/engine/state/codebase.ts";
import { type Setup, WorkingCopy } from "../../src/engine/state/working-copy.ts";
import { planIn } from "../../src/engine/steps/plan.ts";
import { readySteps } from "../../src/engine/steps/prepare.ts";
import { type Codebase, type CodeSymbol, documentationIdOf, UserError } from "../../src/index.ts";
import { loader } from "../../src/loader.ts";
import { LineMap } from "../../src/text/lines.ts";
import { anotherOrder, canMove, type Declared, declarationsIn } from "./declarations.ts";
import { Random } from "./random.ts";

export interface Attempt {
  readonly description: string;
  /** The first skip, if it was refused. */
  readonly skip: Pick<Skip, "code" | "reason"> | undefined;
}

export interface RenameChoices {
  /** The kinds of symbol to choose from; all if absent. */
  readonly kinds?: readonly string[];
  /** Takes each new name from the same file, so that many collide and must be refused. */
  readonly reusesNames?: boolean;
}

/** Refactors at random in one working copy, each time on top of the last, so that the analysis of other files is kept. */
export class Shuffler {
  readonly workingCopy: WorkingCopy;
  private readonly random: Random;

  constructor(setup: Setup, seed: number) {
    this.workingCopy = new WorkingCopy(setup);
    this.random = new Random(seed);
  }

  private get codebase(): Codebase {
    return codebaseOf(this.workingCopy, this.workingCopy.workspace.targets);
  }

  async *rename(count: number, { kinds, reusesNames }: RenameChoices = {}): AsyncIterable<Attempt> {
    let serial = 0;
    for (const { path, token, symbol } of this.choose(count, ({ kind }) => kinds?.includes(kind) ?? true)) {
      const others = reusesNames
        ? declarationsIn(this.codebase, path).filter((one) => one.token.value !== token.value)
        : [];
      const to = this.random.shuffled(others)[0]?.token.value ?? `${token.value}R${++serial}`;
      const { line, column } = new LineMap(this.codebase.textOf(path)).positionOf(token.start);
      const at = `${this.workingCopy.nameOf(path)}:${line}:${column}`;
      yield this.attempt("rename", { at, to }, `${symbol.kind} ${token.value} at ${at} to ${to}`);
    }
  }

  async *reorder(count: number): AsyncIterable<Attempt> {
    for (const { symbol } of this.choose(count, canMove)) {
      if (!canMove(symbol)) continue;
      const order = anotherOrder(symbol, this.random).join();
      const id = documentationIdOf(symbol);
      yield this.attempt("change-signature", { symbol: id, order }, `${id} to ${order}`);
    }
  }

  /** Each declaration is as likely as any other. It is found again by its rank in its file, which no edit changes. */
  private *choose(
    count: number,
    isEligible: (symbol: CodeSymbol) => boolean,
  ): Iterable<Declared & { readonly path: string }> {
    const eligibleIn = (path: string): Declared[] =>
      declarationsIn(this.codebase, path).filter(({ symbol }) => isEligible(symbol));
    const paths = count === 0 ? [] : this.codebase.targets.filter((path) => !this.codebase.isGenerated(path));
    const all = paths.flatMap((path) => eligibleIn(path).map((_, rank) => ({ path, rank })));
    for (const { path, rank } of this.random.shuffled(all).slice(0, count)) {
      const found = eligibleIn(path)[rank];
      if (!found) throw new Error(`${path} has lost a declaration.`);
      yield { ...found, path };
    }
  }

  private async attempt(
    name: string,
    options: Readonly<Record<string, unknown>>,
    description: string,
  ): Promise<Attempt> {
    const { workingCopy } = this;
    const request = { ...workingCopy.setup, steps: await loader.loadSteps(name, workingCopy.cwd), options };
    try {
      const { refused, skipped } = await planIn(workingCopy, readySteps(request), request);
      const [first] = skipped;
      const skip =
        refused && first
          ? { code: first.code, reason: `${workingCopy.nameOf(first.path)}(${first.line}): ${first.reason}` }
          : undefined;
      return { description, skip };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { description, skip: { code: "error", reason: error.message } };
    }
  }
}
