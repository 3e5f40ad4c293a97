import { lazy } from "../../../semantics/collections.ts";
import { displaySymbol, type Effects, mayChangePlaces } from "../../../semantics/index.ts";
import type { Argument, Mention, VisualBasicFile } from "../../../syntax/visual-basic/index.ts";
import type { TextEdit } from "../../../text/edits.ts";
import type { Audience } from "../audience.ts";
import { mayTake } from "../calls.ts";
import { isDelegateInvoke, isUsedByName } from "../change.ts";
import { crossingsOf } from "../order.ts";
import type { Plan } from "../plan.ts";
import { spliceOf } from "../splices.ts";
import { withBodiesShifted } from "./alignment.ts";
import { filesMentioning, fitsOf, type Overload, overloadOf, overloadsSeenBy } from "./overloads.ts";

const EFFECTS: Readonly<Record<Argument["form"], Effects>> = {
  lambda: "inert",
  constant: "inert",
  variable: "reads",
  other: "effects",
};

/** Names the arguments of the Visual Basic calls that may be the family's, where that is right whatever they call. */
export function planVisualBasic(plan: Plan, audience: Audience): void {
  const { codebase, subject } = plan;
  const { member, title } = subject;
  for (const project of codebase.projects.filter((one) => one.language === "Visual Basic" && audience.includes(one))) {
    const rivals = lazy(() => {
      return member.name === ".ctor"
        ? member.containingType.members(".ctor").map(overloadOf)
        : overloadsSeenBy(codebase, project, title);
    }, []);
    const word = member.name === ".ctor" ? title.replace(/(?<=.)Attribute$/, "(?:Attribute)?") : title;
    for (const [path, file] of filesMentioning(codebase, project, word)) new Callers(plan, path, file, rivals).run();
    for (const [path, file] of title === "Add" ? filesMentioning(codebase, project, "From") : []) {
      for (const at of file.collectionInitializers())
        plan.object(path, at, inVisualBasic("by a collection initializer"));
    }
  }
}

function inVisualBasic(how: string): { readonly code: "other-language"; readonly detail: string } {
  return { code: "other-language", detail: `in Visual Basic, ${how}` };
}

/** The uses of the subject in one file. */
class Callers {
  private readonly own: readonly Overload[];
  private readonly aliases: readonly string[];

  constructor(
    private readonly plan: Plan,
    private readonly path: string,
    private readonly file: VisualBasicFile,
    private readonly rivals: () => readonly Overload[],
  ) {
    this.own = plan.subject.family.members.filter(({ accessibility }) => accessibility !== "private").map(overloadOf);
    this.aliases = file.aliases();
  }

  run(): void {
    const { plan, path, file } = this;
    const { title, member } = plan.subject;
    const insertions: TextEdit[] = [];
    const shortened = member.name === ".ctor" ? title.replace(/(?<=.)Attribute$/, "") : title;
    for (const mention of [...new Set([title, shortened])].flatMap((name) => file.mentionsOf(name))) {
      const outcome = this.editOf(mention);
      if (typeof outcome === "string") plan.object(path, mention, inVisualBasic(outcome));
      else insertions.push(...outcome);
    }
    for (const { start, isOverride, parameters } of file.proceduresNamed(title)) {
      if (isOverride && this.isOverridable && parameters.length === member.parameters.length) {
        plan.object(path, { start, end: start }, inVisualBasic("by an override"));
      }
    }
    if (insertions.length > 0) plan.add(path, withBodiesShifted(file, insertions).map(spliceOf), "names");
  }

  private get isOverridable(): boolean {
    return this.plan.subject.family.members.some(
      ({ isAbstract, isVirtual, isOverride }) => isAbstract || isVirtual || isOverride,
    );
  }

  /** The names to insert, or a phrase that says why none will do. */
  private editOf(mention: Mention): TextEdit[] | string {
    const { subject } = this.plan;
    const { member, title } = subject;
    if (member.kind === "property" || isDelegateInvoke(member)) return "where its type is used";
    if (!isUsedByName(member) && !mention.isCreation)
      return this.derivesOrApplies(mention) ? "by a derived class or as an attribute" : [];
    if (mention.role === "implements") return this.isOverridable ? "by an implementation" : [];
    if (mention.role === "address-of") {
      const isTheFilesOwn = mention.qualifier === undefined && this.file.proceduresNamed(title).length > 0;
      return isTheFilesOwn ? [] : "as a delegate";
    }
    if (mention.role === "unclear") return "by a call whose arguments cannot be told apart";
    if (!mayTake(subject, mention.arguments.length)) return [];
    const fits = this.own.flatMap((overload) =>
      this.fitsOf(overload, mention).map((ordinals) => ({ overload, ordinals })),
    );
    const [first] = fits;
    if (!first)
      return this.own.some((one) => this.fitsOf(this.changed(one), mention).length > 0)
        ? "by a call that it could take over"
        : [];
    if (subject.removals.length > 0 || subject.additions.some(({ value }) => value !== undefined))
      return "by a call that would gain or lose an argument";
    if (!fits.every(({ ordinals }) => this.keepsEvaluation(mention, ordinals))) {
      return "where arguments are evaluated in the order of the parameters, so that the move could be observed";
    }
    const from = Math.min(...fits.map(({ ordinals }) => this.firstDisplaced(mention, ordinals)));
    const names = first.ordinals.map((ordinal, index) =>
      index >= from ? first.overload.symbol?.parameters[ordinal] : undefined,
    );
    if (names.some((parameter) => parameter?.isParams)) return "by a call whose ParamArray arguments take no names";
    const args = mention.arguments.map((argument, index) => ({
      ...argument,
      name: argument.name ?? names[index]?.name.toLowerCase(),
    }));
    const insertions = mention.arguments.flatMap(({ start, name }, index) => {
      const parameter = name === undefined ? names[index] : undefined;
      return parameter ? [{ start, end: start, text: `${parameter.name}:=` }] : [];
    });
    const rival = insertions.length > 0 ? this.rivalOf(mention, { ...mention, arguments: args }) : undefined;
    if (!rival) return insertions;
    return `by a call that may instead be of ${rival.symbol ? displaySymbol(rival.symbol) : "a Visual Basic method"}, which needs other names`;
  }

  /** `MyBase.New` and attributes call a constructor without `New`. */
  private derivesOrApplies({ start }: Mention): boolean {
    return /(?:\bInherits\s+|<\s*(?:\w+\s*:\s*)?|\)\s*,\s*)(?:\w+\.)*$/i.test(
      this.file.text.slice(Math.max(start - 200, 0), start),
    );
  }

  private fitsOf(overload: Overload, call: Mention): number[][] {
    return fitsOf(overload, call, this.aliases);
  }

  private changed(overload: Overload): Overload {
    const parameters = this.plan.subject.parameters.flatMap((one) =>
      typeof one === "number"
        ? (overload.parameters[one] ?? [])
        : {
            name: one.syntax.identifier.value.toLowerCase(),
            isOptional: one.syntax.default !== undefined,
            isParams: false,
          },
    );
    return { ...overload, parameters };
  }

  private keepsEvaluation({ arguments: args }: Mention, ordinals: readonly number[]): boolean {
    const kept = this.plan.subject.parameters.filter((one) => typeof one === "number");
    const effectsAt = (ordinal: number): Effects => EFFECTS[args[ordinals.indexOf(ordinal)]?.form ?? "constant"];
    return crossingsOf(kept).every(([left, right]) => mayChangePlaces(effectsAt(left), effectsAt(right)));
  }

  /** The index of the first argument that would no longer be in its parameter's place. */
  private firstDisplaced({ arguments: args }: Mention, ordinals: readonly number[]): number {
    const index = ordinals.findIndex(
      (ordinal, at) => args[at]?.name === undefined && this.plan.subject.parameters[ordinal] !== ordinal,
    );
    const displaced = ordinals.findIndex((ordinal) => this.plan.subject.parameters[ordinal] !== ordinal);
    return index < 0 ? args.length : displaced;
  }

  /** A method for which the names change whether it takes the call, or how. */
  private rivalOf(before: Mention, after: Mention): Overload | undefined {
    return [...this.own, ...this.rivals()].find(
      (one) => this.fitsOf(one, before).join(";") !== this.fitsOf(one, after).join(";"),
    );
  }
}
