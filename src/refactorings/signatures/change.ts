import { simpleNameOf } from "../../semantics/find-references/member-links.ts";
import type { Family, MemberSymbol } from "../../semantics/index.ts";
import { hasModifier } from "../../semantics/symbols/source/modifiers.ts";
import { type ParameterSyntax, parseFragment } from "../../syntax/index.ts";
import { UserError } from "../../util/user-error.ts";

/** A new parameter list for a member and its family. */
export interface SignatureChange {
  /** A method, a local function, a constructor, an indexer or a delegate's `Invoke`. */
  readonly member: MemberSymbol;
  /** A number stands for the parameter that has that ordinal now. Those that are left out are removed. */
  readonly parameters: readonly (number | NewParameter)[];
}

export interface NewParameter {
  /** Such as `int retries` or `bool force = false`. */
  readonly declaration: string;
  /** The argument that calls get. Needless if the parameter is optional. */
  readonly value?: string;
}

export interface SignatureOptions {
  /** What a call gets where either would do: names on its arguments, or its arguments in the new order. */
  readonly prefer: "names" | "swaps";
  /** Does one half alone: adding the names, or all else once the names are there. */
  readonly half?: "names" | "rest";
  /** A call in text that a `CallerArgumentExpression` parameter receives gets a note, where it would stop the change. */
  readonly changesCapturedText?: boolean;
  /** The argument of a removed parameter goes even where it may have effects. */
  readonly dropsEffects?: boolean;
}

export interface Addition {
  readonly syntax: ParameterSyntax;
  readonly value: string | undefined;
}

/** A `SignatureChange` with its new parameters parsed, and with the members that override or implement each other. */
export interface AnalyzedChange {
  readonly member: MemberSymbol;
  readonly family: Family;
  /** The member's name as code writes it. For a constructor, an indexer or a delegate, that is the type's name. */
  readonly writtenName: string;
  readonly parameters: readonly (number | Addition)[];
  readonly additions: readonly Addition[];
  /** The ordinals of the parameters that are removed. */
  readonly removals: readonly number[];
}

export function analyzeChange({ member, parameters: given }: SignatureChange, family: Family): AnalyzedChange {
  const parameters = given.map((one) => (typeof one === "number" ? one : readAddition(one)));
  const kept = parameters.filter((one) => typeof one === "number");
  if (new Set(kept).size < kept.length || kept.some((ordinal) => !member.parameters[ordinal])) {
    throw new RangeError(`[${kept.join(", ")}] is no selection of the parameters of ${member.name}.`);
  }
  return {
    member,
    family,
    writtenName: nameInCodeOf(member),
    parameters,
    additions: parameters.filter((one) => typeof one !== "number"),
    removals: [...member.parameters.keys()].filter((ordinal) => !kept.includes(ordinal)),
  };
}

export function isDelegateInvoke({ containingType }: MemberSymbol): boolean {
  return containingType.typeKind === "delegate";
}

/** Whether each use of the member writes its name. */
export function isUsedByName(member: MemberSymbol): boolean {
  return member.kind === "method" && member.methodKind !== "constructor" && !isDelegateInvoke(member);
}

function nameInCodeOf(member: MemberSymbol): string {
  return isUsedByName(member) ? simpleNameOf(member) : member.containingType.name;
}

/** The parameter that a text such as `int retries = 3` declares. Throws a `UserError` for any other text. */
export function parseParameter(declaration: string): ParameterSyntax {
  const { root, errors } = parseFragment(`void M(${declaration}\n);`, "member");
  const [syntax, second] =
    errors.length === 0 && root.kind === "MethodDeclaration" ? root.parameterList.parameters : [];
  if (!syntax?.type || second) throw new UserError(`"${declaration}" is not one parameter, such as "int retries".`);
  return syntax;
}

function readAddition({ declaration, value }: NewParameter): Addition {
  const syntax = parseParameter(declaration);
  if (value === undefined) {
    if (syntax.default || hasModifier(syntax, "params")) return { syntax, value };
    throw new UserError(`The new parameter ${syntax.identifier.text} needs a value for its calls, or a default.`);
  }
  const { root, errors } = parseFragment(value, "expression");
  if (errors.length > 0) throw new UserError(`"${value}" is not an expression: ${errors[0]?.message}`);
  return { syntax, value: root.text };
}
