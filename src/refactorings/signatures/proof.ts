import type { Codebase } from "../../fixes/api/codebase.ts";
import { skipSpaces } from "../../fixes/edits/layout.ts";
import { nameOffsetOf } from "../../semantics/display/symbol-key.ts";
import { anchorOf } from "../../semantics/find-references/argument-lists.ts";
import { type Call, displaySymbol, displayType, type MemberSymbol, type SemanticModel } from "../../semantics/index.ts";
import { type Use, useAt } from "../../semantics/model/call-sites.ts";
import { mayReach } from "../../semantics/model/possible-targets.ts";
import { ancestryOf } from "../../semantics/symbols/hierarchy.ts";
import { asDeclared, hasSameSignature, membersOf } from "../../semantics/symbols/overriding.ts";
import { memberDeclaredBy } from "../../semantics/symbols/source/declared-symbols.ts";
import { instanceType, unknownPartOf } from "../../semantics/symbols/types.ts";
import type { Span } from "../../text/edits.ts";
import { SolutionChange, shareDeclaration } from "../solution-change.ts";
import { declarationAt } from "./declarations.ts";
import { type Objection, SHORT_NAMES } from "./obstacles.ts";
import type { Plan, Site } from "./plan.ts";
import { type FileSplice, resolveSplices, type Splice, splice } from "./splices.ts";

export interface Fault {
  /** The plan that is taken to cause it. */
  readonly plan: Plan;
  readonly path: string;
  readonly at: Span;
  readonly objection?: Objection;
  /** In place of an objection: what takes the fault away. A member that no longer hides another loses its `new`. */
  readonly mend?: Splice;
}

/** Makes the plans' splices in a snapshot, binds all that they could affect again, and says what differs. */
export function faultsOf(
  codebase: Codebase,
  plans: readonly Plan[],
  splicesOf: (plan: Plan) => readonly FileSplice[],
): Fault[] {
  const splices = plans.flatMap(splicesOf).filter(({ path }) => path.toLowerCase().endsWith(".cs"));
  if (splices.length === 0) return [];
  const { edits, moves } = resolveSplices(splices, codebase.textOf);
  const checker = new PlanChecker(new SolutionChange(codebase, edits, moves), plans);
  return plans.flatMap((plan) => checker.faultsOf(plan));
}

class PlanChecker {
  constructor(
    private readonly solutionChange: SolutionChange,
    private readonly plans: readonly Plan[],
  ) {}

  faultsOf(plan: Plan): Fault[] {
    const changed = plan.declarations.flatMap((site) => this.memberAfter(site) ?? []);
    const faults: Fault[] = [];
    for (const site of [...plan.declarations, ...plan.namesakes]) {
      const finding = this.checkDeclaration(plan, site);
      const start = nameOffsetOf(site.node);
      if (finding) faults.push({ plan, path: site.model.path, at: { start, end: start }, ...finding });
    }
    for (const use of plan.uses) {
      const now = this.useAfter(use);
      const detail = now && this.differenceOf(use, now, changed);
      if (detail && this.isToBlame(plan, use, now)) {
        faults.push({ plan, path: use.model.path, at: use.node, objection: { code: "binds-differently", detail } });
      }
    }
    return faults;
  }

  /** Undefined for a character that is removed. */
  private offsetAfter(path: string, offset: number): number | undefined {
    return this.solutionChange.offsetsIn(path).mapCharacter(offset);
  }

  private memberAfter({ model, node }: Site): MemberSymbol | undefined {
    const offset = this.offsetAfter(model.path, nameOffsetOf(node));
    const now = this.solutionChange.modelAfter(model);
    const declaration = offset === undefined ? undefined : declarationAt(now, offset);
    return declaration && memberDeclaredBy(now.binder, declaration);
  }

  /** Undefined for one inside an argument that is removed. */
  private useAfter({ model, node }: Use): Use | undefined {
    const offset = this.offsetAfter(model.path, anchorOf(node).start);
    if (offset === undefined) return undefined;
    const now = this.solutionChange.modelAfter(model);
    const { parent } = now.tree.tokenAt(offset);
    return useAt(now, [parent, ...parent.ancestors()].find(({ kind }) => kind === node.kind) ?? parent);
  }

  private checkDeclaration(plan: Plan, site: Site): Pick<Fault, "objection" | "mend"> | undefined {
    const [before, after] = [memberDeclaredBy(site.model.binder, site.node), this.memberAfter(site)];
    if (!before || !after) return undefined;
    const { solutionChange } = this;
    const was = new Map(lookalikesOf(before).map((one) => [solutionChange.identityBefore(one), one]));
    const is = new Map(lookalikesOf(after).map((one) => [solutionChange.identityAfter(one), one]));
    const isItsDoing = ([identity]: [string, MemberSymbol]): boolean =>
      was.has(identity) !== is.has(identity) &&
      (this.owns(plan, identity) || this.owns(plan, solutionChange.identityAfter(after)));
    const [gained, lost] = [is, was].map((lookalikes) => [...lookalikes].find(isItsDoing)?.[1]);
    if (gained) return { objection: { code: "signature-clash", detail: displaySymbol(gained, SHORT_NAMES) } };
    const needless =
      lost && ![...is.values()].some((other) => canHide(after, other)) ? this.newKeywordOf(site) : undefined;
    if (needless)
      return { mend: splice({ start: needless.start, end: skipSpaces(site.model.tree.text, needless.end) }) };
    const added = plan.declarations.includes(site)
      ? plan.subject.additions.map(({ syntax }) => syntax.identifier.value)
      : [];
    const gap = after.parameters.map(({ name, type }) => added.includes(name) && unknownPartOf(type)).find(Boolean);
    return gap ? { objection: { code: "illegal-signature", detail: gap.reason } } : undefined;
  }

  /** The `new` of a declaration, unless the edits remove it. */
  private newKeywordOf({ model, node }: Site): Span | undefined {
    return node
      .childTokens()
      .find(({ text, start }) => text === "new" && this.offsetAfter(model.path, start) !== undefined);
  }

  /** A clause that says how a use would differ. */
  private differenceOf(before: Use, after: Use, changed: readonly MemberSymbol[]): string | undefined {
    if (before.calls.length === 0) {
      const wasUnaffected = !after.calls.some(({ symbol }) =>
        changed.some((one) =>
          shareDeclaration(this.solutionChange.identityAfter(one), this.solutionChange.identityAfter(symbol)),
        ),
      );
      return wasUnaffected && !(after.candidateReason && mayReach(after, changed)) ? undefined : "be able to reach it";
    }
    for (const [index, call] of before.calls.entries()) {
      const now = after.calls[index];
      if (!now) return `no longer resolve${after.candidateReason ? `: ${after.candidateReason.reason}` : ""}`;
      if (!this.solutionChange.isSameSymbol(call.symbol, now.symbol))
        return `use ${displaySymbol(now.symbol, SHORT_NAMES)}`;
      if (typeArgumentsOf(call) !== typeArgumentsOf(now))
        return `infer <${typeArgumentsOf(now)}> in place of <${typeArgumentsOf(call)}>`;
      const detail = this.differenceOfArguments(before.model.path, call, now, after.model);
      if (detail) return detail;
    }
    return undefined;
  }

  private differenceOfArguments(path: string, before: Call, after: Call, model: SemanticModel): string | undefined {
    const old = new Map(
      before.arguments.map((one) => [one.expression && this.offsetAfter(path, one.expression.start), one]),
    );
    for (const { expression, parameter, type } of after.arguments) {
      const was = expression && old.get(expression.start);
      if (was && (was.parameter.name !== parameter.name || displayType(was.type) !== displayType(type))) {
        return `pass the argument for ${was.parameter.name} as ${displayType(type)} ${parameter.name}`;
      }
      const own = expression && !was ? model.typeOf(expression) : undefined;
      if (own?.kind === "unknown") return `pass a value that cannot be resolved: ${own.reason}`;
    }
    return undefined;
  }

  /** A fault is laid on the plan whose member takes the use over, or else on the plan whose member loses it. */
  private isToBlame(plan: Plan, before: Use, after: Use): boolean {
    const identities = [
      ...after.calls.map(({ symbol }) => this.solutionChange.identityAfter(symbol)),
      ...before.calls.map(({ symbol }) => this.solutionChange.identityBefore(symbol)),
    ];
    const rivals = this.plans.filter((other) => other.uses.some(({ node }) => node === before.node));
    const culprit = identities.map((identity) => rivals.find((one) => this.owns(one, identity))).find(Boolean);
    return (culprit ?? plan) === plan;
  }

  private owns({ subject }: Plan, identity: string): boolean {
    return subject.family.members.some((member) =>
      shareDeclaration(this.solutionChange.identityBefore(member), identity),
    );
  }
}

function typeArgumentsOf({ typeArguments }: Call): string {
  return typeArguments.map((type) => displayType(type)).join(", ");
}

/** The members that this one collides with, hides, overrides or implements. */
function lookalikesOf(member: MemberSymbol): MemberSymbol[] {
  const { containingType, name } = member;
  if (member.kind === "method" && member.methodKind === "local") return [];
  const { classes, interfaces } = ancestryOf(containingType);
  const inherited = name === ".ctor" ? [] : membersOf([...classes, ...interfaces], name);
  const others = [
    ...membersOf([instanceType(containingType)], name),
    ...inherited.filter(({ symbol }) => symbol.accessibility !== "private"),
  ];
  const alike = others.filter(
    (other) => other.symbol !== member && hasSameSignature(asDeclared(member), other) !== false,
  );
  return alike.map(({ symbol }) => symbol);
}

function canHide({ containingType }: MemberSymbol, other: MemberSymbol): boolean {
  return containingType.typeKind === "interface" || other.containingType.typeKind !== "interface";
}
