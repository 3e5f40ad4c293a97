import type { Codebase } from "../../fixes/api/codebase.ts";
import type { ProposedSkip } from "../../fixes/api/fix.ts";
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
import { isCSharpSource } from "../../workspace/csharp-files.ts";
import { asSkip } from "../comparison/difference.ts";
import { SolutionChange, shareDeclaration } from "../solution-change.ts";
import { consequencesOf } from "./consequences.ts";
import { declarationAt } from "./declarations.ts";
import type { Plan, Site } from "./plan.ts";
import { type DiagnosticInfo, SHORT_NAMES } from "./skip-reasons.ts";
import { type FileSplice, resolveSplices, type Splice, splice } from "./splices.ts";

/** Something that would not be as before once the edits are made. */
export interface Difference {
  /** The plan that is taken to cause it. */
  readonly plan: Plan;
  readonly path: string;
  readonly at: Span;
  readonly info?: DiagnosticInfo;
  /** In place of `info`: a reason that is worded already. */
  readonly skip?: ProposedSkip;
  /** In place of `info`: a further edit that makes it right, such as removing `new` from a member that no longer hides another. */
  readonly repair?: Splice;
}

/** Makes the plans' splices in a snapshot, binds all that they could affect again, and says what differs. */
export function differencesOf(
  codebase: Codebase,
  plans: readonly Plan[],
  splicesOf: (plan: Plan) => readonly FileSplice[],
): Difference[] {
  const splices = plans.flatMap(splicesOf).filter(({ path }) => isCSharpSource(codebase.solution.workspace, path));
  if (splices.length === 0) return [];
  const { edits, moves } = resolveSplices(splices, codebase.textOf);
  const checker = new PlanChecker(new SolutionChange(codebase, edits, moves), plans);
  return plans.flatMap((plan) => checker.differencesOf(plan));
}

class PlanChecker {
  constructor(
    private readonly solutionChange: SolutionChange,
    private readonly plans: readonly Plan[],
  ) {}

  differencesOf(plan: Plan): Difference[] {
    const changed = plan.declarations.flatMap((site) => this.memberAfter(site) ?? []);
    const differences: Difference[] = [];
    for (const site of [...plan.declarations, ...plan.sameNameDeclarations]) {
      const finding = this.checkDeclaration(plan, site);
      const start = nameOffsetOf(site.node);
      if (finding) differences.push({ plan, path: site.model.path, at: { start, end: start }, ...finding });
    }
    for (const use of plan.uses) {
      const now = this.useAfter(use);
      const detail = now && this.compareUses(use, now, changed);
      if (detail && this.isCause(plan, use, now)) {
        differences.push({ plan, path: use.model.path, at: use.node, info: { code: "binds-differently", detail } });
      }
    }
    return differences.length > 0 ? differences : this.consequencesOf(plan);
  }

  private consequencesOf(plan: Plan): Difference[] {
    const members = plan.declarations.flatMap((site) => {
      const [before, after] = [memberDeclaredBy(site.model.binder, site.node), this.memberAfter(site)];
      return before && after ? [[before, after] as const] : [];
    });
    return consequencesOf(this.solutionChange, plan, members)
      .map(asSkip)
      .map((skip) => ({ plan, path: skip.at.path, at: skip.at, skip }));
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

  private checkDeclaration(plan: Plan, site: Site): Pick<Difference, "info" | "repair"> | undefined {
    const [before, after] = [memberDeclaredBy(site.model.binder, site.node), this.memberAfter(site)];
    if (!before || !after) return undefined;
    const { solutionChange } = this;
    const was = new Map(membersWithSignatureOf(before).map((one) => [solutionChange.identityBefore(one), one]));
    const is = new Map(membersWithSignatureOf(after).map((one) => [solutionChange.identityAfter(one), one]));
    const isCausedByPlan = ([identity]: [string, MemberSymbol]): boolean =>
      was.has(identity) !== is.has(identity) &&
      (this.owns(plan, identity) || this.owns(plan, solutionChange.identityAfter(after)));
    const [gained, lost] = [is, was].map((members) => [...members].find(isCausedByPlan)?.[1]);
    if (gained) return { info: { code: "signature-clash", detail: displaySymbol(gained, SHORT_NAMES) } };
    const needless =
      lost && ![...is.values()].some((other) => canHide(after, other)) ? this.newKeywordOf(site) : undefined;
    if (needless)
      return { repair: splice({ start: needless.start, end: skipSpaces(site.model.tree.text, needless.end) }) };
    const added = plan.declarations.includes(site)
      ? plan.change.additions.map(({ syntax }) => syntax.identifier.value)
      : [];
    const unknown = after.parameters.map(({ name, type }) => added.includes(name) && unknownPartOf(type)).find(Boolean);
    return unknown ? { info: { code: "illegal-signature", detail: unknown.reason } } : undefined;
  }

  /** The `new` of a declaration, unless the edits remove it. */
  private newKeywordOf({ model, node }: Site): Span | undefined {
    return node
      .childTokens()
      .find(({ text, start }) => text === "new" && this.offsetAfter(model.path, start) !== undefined);
  }

  /** How a use would differ, as words that follow "the code would". Undefined if it would not. */
  private compareUses(before: Use, after: Use, changed: readonly MemberSymbol[]): string | undefined {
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
      const detail = this.compareArguments(before.model.path, call, now, after.model);
      if (detail) return detail;
    }
    return undefined;
  }

  private compareArguments(path: string, before: Call, after: Call, model: SemanticModel): string | undefined {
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

  /** Of several plans that affect a use, the cause is the one whose member it would call, or else the one whose member it calls now. */
  private isCause(plan: Plan, before: Use, after: Use): boolean {
    const identities = [
      ...after.calls.map(({ symbol }) => this.solutionChange.identityAfter(symbol)),
      ...before.calls.map(({ symbol }) => this.solutionChange.identityBefore(symbol)),
    ];
    const affecting = this.plans.filter((other) => other.uses.some(({ node }) => node === before.node));
    const cause = identities.map((identity) => affecting.find((one) => this.owns(one, identity))).find(Boolean);
    return (cause ?? plan) === plan;
  }

  /** Whether the identity is that of a member which the plan changes. */
  private owns({ change }: Plan, identity: string): boolean {
    return change.family.members.some((member) =>
      shareDeclaration(this.solutionChange.identityBefore(member), identity),
    );
  }
}

function typeArgumentsOf({ typeArguments }: Call): string {
  return typeArguments.map((type) => displayType(type)).join(", ");
}

/** The members that this one collides with, hides, overrides or implements. */
function membersWithSignatureOf(member: MemberSymbol): MemberSymbol[] {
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
