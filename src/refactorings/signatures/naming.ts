import type { Codebase } from "../../fixes/api/codebase.ts";
import {
  type FileEdit,
  inFile,
  type Location,
  locationOf,
  type ProposedSkip,
  type SkipReason,
} from "../../fixes/api/fix.ts";
import { insertBefore } from "../../fixes/edits/basic.ts";
import { argumentNodesOf, type CallNode, isCallNode } from "../../semantics/binding/expressions/calls.ts";
import { anchorOf } from "../../semantics/find-references/argument-lists.ts";
import { type Call, checkMeaning, type MemberSymbol, type SemanticModel } from "../../semantics/index.ts";
import { isStandIn } from "../../semantics/model/call-sites.ts";
import { mayBeInExpressionTree } from "../../semantics/model/expression-trees.ts";
import { escapeIdentifier } from "../../syntax/identifiers.ts";
import type { ExpressionSyntax } from "../../syntax/index.ts";
import type { TextEdit } from "../../text/edits.ts";
import { groupBy } from "../../util/collections.ts";

/** Which arguments are to get names. Each test that is given must pass. */
export interface NamingFilter {
  readonly argument?: (expression: ExpressionSyntax) => boolean;
  /** With this test, calls that cannot be resolved are passed over in silence. */
  readonly callee?: (member: MemberSymbol) => boolean;
}

/** The edits of one call, or else why it cannot have names. */
export type NamingResult =
  { readonly at: Location; readonly callee: MemberSymbol; readonly edits: readonly FileEdit[] } | ProposedSkip;

/** A skip without its place. */
type Naming = { readonly callee: MemberSymbol; readonly edits: readonly TextEdit[] } | SkipReason | undefined;

const DISAGREEMENT: SkipReason = {
  code: "configurations-disagree",
  reason: "The call needs different names in different configurations. Split it with #if, or leave it.",
};

/** Puts names on arguments in a C# file, where that is proven to keep the meaning in every configuration. */
export function nameArguments(codebase: Codebase, path: string, filter: NamingFilter): NamingResult[] {
  const sites = codebase
    .models(path)
    .flatMap((model) =>
      model.tree
        .nodesOfKind("ArgumentList", "BracketedArgumentList", "AttributeArgumentList")
        .flatMap(({ parent }) => (parent && isCallNode(parent) ? [{ model, node: parent }] : [])),
    );
  return [...groupBy(sites, ({ node }) => anchorOf(node).start).values()].flatMap((versions): NamingResult | [] => {
    const namings = versions.map(({ model, node }) => namingOf(model, node, filter));
    const naming = namings.find((one) => one && "code" in one) ?? namings.find(Boolean);
    if (!naming || !versions[0]) return [];
    const at = locationOf(path, anchorOf(versions[0].node));
    if ("code" in naming) return { at, ...naming };
    const agree = namings.every(
      (one) => one && "edits" in one && JSON.stringify(one.edits) === JSON.stringify(naming.edits),
    );
    return agree ? { at, callee: naming.callee, edits: inFile(path, naming.edits) } : { at, ...DISAGREEMENT };
  });
}

function namingOf(model: SemanticModel, node: CallNode, filter: NamingFilter): Naming {
  const written = argumentNodesOf(node);
  const isWanted = written.map(({ nameColon, expression }) => !nameColon && (filter.argument?.(expression) ?? true));
  const call = isWanted.includes(true) ? model.callOf(node) : undefined;
  if (call?.kind === "unknown" && !filter.callee) {
    return {
      code: "unresolved-use",
      reason: `The call cannot be resolved: ${call.reason}. \`dotnet restore\` may help.`,
    };
  }
  if (call?.kind !== "call" || filter.callee?.(call.symbol) === false) return undefined;
  const isGathered = (index: number): boolean => call.isExpanded && call.arguments[index]?.parameter.isParams === true;
  const first = isWanted.findIndex((wanted, index) => wanted && !isGathered(index));
  if (first < 0) return undefined;
  // Before C# 7.2, no argument may pass by position after one that has a name.
  const mustTrail = model.configuration.languageVersion < 7.2;
  const indexes = [...written.keys()].filter(
    (index) => !written[index]?.nameColon && (mustTrail ? index >= first : isWanted[index] && !isGathered(index)),
  );
  const edits = indexes.flatMap((index) => {
    const [argument, name] = [written[index], call.arguments[index]?.parameter.name];
    return argument && name ? insertBefore(argument, `${escapeIdentifier(name)}: `) : [];
  });
  return checkNamesAllowed(model, node, call, indexes.some(isGathered)) ?? proven(model, call.symbol, edits);
}

function checkNamesAllowed(
  model: SemanticModel,
  node: CallNode,
  { symbol }: Call,
  namesGathered: boolean,
): SkipReason | undefined {
  const { languageVersion } = model.configuration;
  const needs = (version: number, what: string): SkipReason => ({
    code: "language-version",
    reason: `${what} needs C# ${version}. Raise LangVersion.`,
  });
  if (languageVersion < 4) return needs(4, "A named argument");
  if (namesGathered) return needs(7.2, "A name before params arguments");
  if (languageVersion < 14 && mayBeInExpressionTree(model, node))
    return needs(14, "The call may be in an expression tree, where a name");
  if (!isStandIn(symbol)) return undefined;
  const reason = `${symbol.containingType.name} comes from a stand-in, whose parameter names may not be the real ones. \`dotnet restore\` may help.`;
  return { code: "stand-in", reason };
}

function proven(model: SemanticModel, callee: MemberSymbol, edits: readonly TextEdit[]): Naming {
  const verdict = checkMeaning(model, edits);
  return verdict.holds
    ? { callee, edits }
    : { code: verdict.code, reason: `The names are not added: ${verdict.reason}.` };
}
