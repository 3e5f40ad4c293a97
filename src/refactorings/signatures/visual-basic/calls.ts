import { insertBefore } from "../../../fixes/edits/basic.ts";
import { displaySymbol, type Effects, mayChangePlaces } from "../../../semantics/index.ts";
import type { ArgumentForm, Mention } from "../../../syntax/visual-basic/index.ts";
import type { TextEdit } from "../../../text/edits.ts";
import type { AnalyzedChange } from "../change.ts";
import { crossingsOf } from "../order.ts";
import { SHORT_NAMES } from "../skip-reasons.ts";
import { fitsOf, type Overload, overloadOf, type Scope } from "./overloads.ts";

const EFFECTS: Readonly<Record<ArgumentForm, Effects>> = {
  function: "inert",
  literal: "inert",
  nothing: "inert",
  variable: "reads",
  other: "effects",
};

/** Names the arguments of calls that may be the member's, where the names are right whichever method is called. */
export class CallNamer {
  private readonly own: readonly Overload[];

  /** `candidates` gives every method that the calls may be of. */
  constructor(
    private readonly change: AnalyzedChange,
    private readonly scope: Scope,
    private readonly candidates: () => readonly Overload[],
  ) {
    this.own = change.family.members.filter(({ accessibility }) => accessibility !== "private").map(overloadOf);
  }

  /** The names to insert, or a phrase that says why none will do. */
  editsOf(call: Mention): TextEdit[] | string {
    const { removals, additions } = this.change;
    const reached = this.own.filter((one) =>
      [one, this.changed(one)].some((form) => this.fitsOf(form, call).length > 0),
    );
    if (reached.length === 0) return [];
    // A call that only the new order could take over gets names too, which keep it from that.
    const fits = reached.flatMap((overload) => {
      const typed = this.fitsOf(overload, call);
      return (typed.length > 0 ? typed : this.fitsOf(untyped(overload), call)).map((ordinals) => ({
        overload,
        ordinals,
      }));
    });
    const [first] = fits;
    if (!first) return "by a call that it could take over";
    if (removals.length > 0 || additions.some(({ value }) => value !== undefined))
      return "by a call that would gain or lose an argument";
    if (!fits.every(({ ordinals }) => this.keepsEvaluation(call, ordinals))) {
      return "where arguments are evaluated in the order of the parameters, so that the move could be observed";
    }
    const from = Math.min(...fits.map(({ ordinals }) => this.firstDisplaced(ordinals)));
    const parameters = first.ordinals.map((ordinal, index) =>
      index >= from && call.arguments[index]?.name === undefined
        ? first.overload.symbol?.parameters[ordinal]
        : undefined,
    );
    if (parameters.some((parameter) => parameter?.isParams))
      return "by a call whose ParamArray arguments take no names";
    return this.withNames(
      call,
      parameters.map((parameter) => parameter?.name),
    );
  }

  private withNames(call: Mention, names: readonly (string | undefined)[]): TextEdit[] | string {
    const edits = call.arguments.flatMap((argument, index) =>
      names[index] ? insertBefore(argument, `${names[index]}:=`) : [],
    );
    if (edits.length === 0) return [];
    const named = {
      ...call,
      arguments: call.arguments.map((one, index) => ({ ...one, name: one.name ?? names[index]?.toLowerCase() })),
    };
    const other = [...this.own, ...this.candidates()].find(
      (one) => this.fitsOf(one, call).join(";") !== this.fitsOf(one, named).join(";"),
    );
    if (!other) return edits;
    return `by a call that may instead be of ${other.symbol ? displaySymbol(other.symbol, SHORT_NAMES) : "a Visual Basic method"}, which needs other names`;
  }

  private fitsOf(overload: Overload, call: Mention): number[][] {
    return fitsOf(overload, call, this.scope);
  }

  private changed(overload: Overload): Overload {
    const parameters = this.change.parameters.flatMap((one) => {
      if (typeof one === "number") return overload.parameters[one] ?? [];
      return {
        name: one.syntax.identifier.value.toLowerCase(),
        isOptional: one.syntax.default !== undefined,
        isParams: false,
      };
    });
    return { ...overload, parameters };
  }

  /** Visual Basic evaluates arguments in the order of the parameters, named or not. */
  private keepsEvaluation({ arguments: args }: Mention, ordinals: readonly number[]): boolean {
    const kept = this.change.parameters.filter((one) => typeof one === "number");
    const effectsAt = (ordinal: number): Effects => EFFECTS[args[ordinals.indexOf(ordinal)]?.form() ?? "literal"];
    return crossingsOf(kept).every(([left, right]) => mayChangePlaces(effectsAt(left), effectsAt(right)));
  }

  /** The index of the first argument that would no longer be in its parameter's place. */
  private firstDisplaced(ordinals: readonly number[]): number {
    const index = ordinals.findIndex((ordinal) => this.change.parameters[ordinal] !== ordinal);
    return index < 0 ? ordinals.length : index;
  }
}

function untyped(overload: Overload): Overload {
  return { ...overload, parameters: overload.parameters.map((parameter) => ({ ...parameter, type: undefined })) };
}
