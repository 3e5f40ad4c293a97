import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { builtProgram, type Request } from "./client.ts";

/** A renaming or a new signature for the compiler to make from its own symbols, with no check. */
export interface Refactoring {
  readonly path: string;
  /** Of the name in the declaration. */
  readonly offset: number;
  readonly newName?: string;
  /** The old ordinals of the parameters in their new order, with -1 for the new `parameter`, for which calls get `value`. */
  readonly order?: readonly number[];
  readonly parameter?: string;
  readonly value?: string;
}

/** What must hold after an edit, beyond that it brings no error and no warning. */
export interface Expectation {
  /** Only the edited files and those that mention one of these are bound again. If absent, the whole compilation is. */
  readonly names?: readonly string[];
  /** Every use must bind as before, allowing for this kind of change. */
  readonly bindings?: "rename" | "signature";
  /** The parameter that comes or goes. */
  readonly ignoredParameter?: string;
}

export type Edit = { readonly texts: Readonly<Record<string, string>> } | { readonly refactoring: Refactoring };

export type Question = Edit & Expectation;

export interface Fault {
  /** The id of a diagnostic, or `binds-differently`. */
  readonly id: string;
  readonly path: string;
  readonly text: string;
}

/** One compiler process, which holds each edit against the code as it was at first. */
export interface Judge {
  readonly errorsAtFirst: readonly Fault[];
  faultsOf(question: Question): Promise<Fault[]>;
  close(): void;
}

export async function startJudge(request: Request): Promise<Judge> {
  const child = spawn("dotnet", [builtProgram(), "judge"]);
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  let complaint = "";
  const complain = (cause: unknown): void => {
    complaint += String(cause);
  };
  child.stderr.on("data", complain);
  child.stdin.on("error", complain);
  const closed = new Promise((resolve) => child.on("error", complain).on("close", resolve));
  const ask = async (question: Request | Question): Promise<Fault[]> => {
    child.stdin.write(`${JSON.stringify(question)}\n`);
    const { done, value } = await answers.next();
    if (!done) return JSON.parse(value);
    await closed;
    throw new Error(`The compiler stopped:\n${complaint}`);
  };
  return { errorsAtFirst: await ask(request), faultsOf: ask, close: () => void child.stdin.end() };
}
