import {
  type Cref,
  isBaseNamespaceDeclaration,
  isKind,
  isSimpleName,
  type Node,
  type SimpleNameSyntax,
  type UsingDirectiveSyntax,
} from "../../../syntax/index.ts";
import type { Span } from "../../../text/edits.ts";
import { SpanSet } from "../../../text/span-set.ts";
import { cached } from "../../../util/caches.ts";
import {
  hasExtension,
  hasSimpleName,
  type Import,
  importOf,
  repeatsGlobalUsing,
} from "../../binding/lookup/using-directives.ts";
import { isLastNameOf, meaningOf } from "../../binding/node-meaning.ts";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../../binding/overloads/operator-names.ts";
import { quote } from "../../display/quote.ts";
import { bindCref, bindCrefName } from "../../find-references/crefs.ts";
import { occurrencesOf } from "../../find-references/occurrences.ts";
import { namespaceAround } from "../../symbols/source/outline.ts";
import { unknown, unknownPartOf } from "../../symbols/types.ts";
import { changes, type Diagnostic, diagnostic, notProven, unproven } from "../verdict.ts";
import { compareWarningContexts } from "../warning-context.ts";
import { compareTypes, firstDiagnostic } from "./facts.ts";
import type { Site, Speculation } from "./speculation.ts";

/** The extension methods that statements and expressions call without naming them. */
const PATTERN_METHODS = [
  "Add",
  "Deconstruct",
  "GetAsyncEnumerator",
  "GetAwaiter",
  "GetEnumerator",
  "GetPinnableReference",
];
const QUERY_METHODS = [
  "Cast",
  "GroupBy",
  "GroupJoin",
  "Join",
  "OrderBy",
  "OrderByDescending",
  "Select",
  "SelectMany",
  "ThenBy",
  "ThenByDescending",
  "Where",
];
const OPERATORS = [...Object.values(BINARY_OPERATORS), ...Object.values(UNARY_OPERATORS)].flatMap((name) => [
  `op_${name}`,
  `op_${name}Assignment`,
]);

/**
 * Checks the `using` directives that come, go or move, and gives the old names and queries whose meaning they can decide.
 * Undefined where the directives are the same but for their order.
 */
export function checkImports(speculation: Speculation): SpanSet | Diagnostic | undefined {
  const { before, after } = speculation;
  const [ours, theirs] = [usingsIn(before.node), usingsIn(after.node)];
  const isRedundant = (using: UsingDirectiveSyntax): boolean =>
    repeatsGlobalUsing(before.binder, using) || theirs.some((other) => keyOf(other) === keyOf(using));
  const [removed, added] = [without(ours, theirs).filter((using) => !isRedundant(using)), without(theirs, ours)];
  const repeated = added.find((one) => theirs.some((other) => other !== one && clash(one, other)));
  if (repeated) return notProven(`${quote(repeated)} would be there twice`);
  const globalsLate = theirs.some(
    (one, index) => one.globalKeyword && theirs[index - 1] && !theirs[index - 1]?.globalKeyword,
  );
  if (globalsLate) return changes("a global using directive must come before the others");
  if (removed.length + added.length === 0) return undefined;
  if ([...removed, ...added].some(({ globalKeyword }) => globalKeyword))
    return diagnostic("unknown", "a global using directive affects the other files of the project");
  const [gone, come] = [
    removed.map((node) => importOf(before.binder, node)),
    added.map((node) => importOf(after.binder, node)),
  ];
  const change = new ImportChange(speculation, [...gone, ...come]);
  const isDropped = removed.some((one) => !added.some((other) => wordsOf(other) === wordsOf(one)));
  return (
    firstDiagnostic([...gone, ...come], checkResolved) ??
    firstDiagnostic(theirs, (now) => compareKept(speculation, ours, now)) ??
    firstDiagnostic(added, (now) => compareMoved(removed, now)) ??
    change.checkUnnamedCalls() ??
    change.checkCrefs() ??
    (isDropped ? checkAllResolved(before) : undefined) ??
    new SpanSet(change.affected())
  );
}

function usingsIn(node: Node): UsingDirectiveSyntax[] {
  if (node.kind !== "CompilationUnit" && !isBaseNamespaceDeclaration(node)) return [];
  return [...node.usings, ...node.members.flatMap(usingsIn)];
}

function wordsOf(node: Node): string {
  return node
    .tokens()
    .map(({ value }) => value)
    .join(" ");
}

/** A namespace declaration is told by its name and its place among those beside it. */
function keyOf(using: UsingDirectiveSyntax): string {
  const places = using.ancestors().map((outer) => {
    const siblings = outer.parent?.children().filter(({ kind }) => kind !== "UsingDirective") ?? [];
    return siblings.findLastIndex(({ start }) => start <= outer.start);
  });
  return `${namespaceAround(using)} ${using.parent?.parent ? places.slice(0, -1) : ""}: ${wordsOf(using)}`;
}

/** Each of `others` takes away one directive, so that a duplicate remains. */
function without(
  usings: readonly UsingDirectiveSyntax[],
  others: readonly UsingDirectiveSyntax[],
): UsingDirectiveSyntax[] {
  const left = others.map(keyOf);
  return usings.filter((using) => {
    const index = left.indexOf(keyOf(using));
    return index < 0 || left.splice(index, 1).length === 0;
  });
}

function clash(one: UsingDirectiveSyntax, other: UsingDirectiveSyntax): boolean {
  return one.parent === other.parent && wordsOf(one.alias ?? one) === wordsOf(other.alias ?? other);
}

function checkResolved({ node, target }: Import): Diagnostic | undefined {
  const gap = target.kind === "type" ? unknownPartOf(target.type) : target.kind === "unknown" ? target : undefined;
  if (gap) return unproven(unknown(`what ${quote(node)} imports is not known: ${gap.reason}`));
  const wantsType = node.staticKeyword !== undefined;
  return node.alias || wantsType === (target.kind === "type") ? undefined : changes(`${quote(node)} would not compile`);
}

/** A missing package or a source generator may declare a name that does not resolve in any namespace. */
function checkAllResolved({ binder, node }: Site): Diagnostic | undefined {
  const names = node.descendants().filter(isSimpleName);
  return firstDiagnostic(names, (name) => {
    if (isKind(name.parent, "NameColon", "NameEquals") || name.text === "var" || name.text === "nameof")
      return undefined;
    const bound = meaningOf(binder, name);
    const gap = bound?.kind === "type" ? bound.type : bound;
    if (gap?.kind !== "unknown" || name.ancestors().some(isOutermostUsing)) return undefined;
    return diagnostic("unknown", `${quote(name)} may come from the directive, as ${gap.reason}`);
  });
}

/** No other directive can supply its names. */
function isOutermostUsing({ kind, parent }: Node): boolean {
  return kind === "UsingDirective" && parent?.kind === "CompilationUnit";
}

/** A directive in a namespace may lean on an outer one, or name its target from where it stands. */
function compareKept(
  { before, after }: Speculation,
  old: readonly UsingDirectiveSyntax[],
  now: UsingDirectiveSyntax,
): Diagnostic | undefined {
  const was = old.find((one) => keyOf(one) === keyOf(now));
  if (!was?.parent?.parent) return undefined;
  const [ours, theirs] = [importOf(before.binder, was).target, importOf(after.binder, now).target];
  if (ours.kind === "type" && theirs.kind === "type") return compareTypes(quote(was), ours.type, theirs.type);
  const isSame =
    ours.kind === "namespace" && theirs.kind === "namespace"
      ? ours.symbol === theirs.symbol
      : ours.kind === theirs.kind;
  return isSame ? undefined : changes(`${quote(was)} would name something else`);
}

/** A cref may still find its member when one of these is lost, but the compiler warns. */
function namesInSignature({ receiver, parameters = [], conversionType }: Cref): SimpleNameSyntax[] {
  const types = [receiver?.type ?? [], conversionType ?? [], parameters.map(({ type }) => type)].flat();
  return types.flatMap((type) => [type, ...type.descendants()]).filter(isSimpleName);
}

/** A directive that names a type can get warnings, as for an obsolete one or for a `?`. */
function compareMoved(removed: readonly UsingDirectiveSyntax[], now: UsingDirectiveSyntax): Diagnostic | undefined {
  if (!now.alias && !now.staticKeyword) return undefined;
  // Its name may have gained a qualifier.
  const nameOf = ({ alias, namespaceOrType }: UsingDirectiveSyntax): string =>
    alias ? wordsOf(alias) : namespaceOrType.lastToken.value;
  return firstDiagnostic(
    removed.filter((was) => nameOf(was) === nameOf(now)),
    (was) => compareWarningContexts(was, now),
  );
}

class ImportChange {
  private readonly extensions = new Map<string, boolean>();
  private readonly simpleNames = new Map<string, boolean>();

  constructor(
    private readonly speculation: Speculation,
    private readonly imports: readonly Import[],
  ) {}

  affected(): Span[] {
    const { before } = this.speculation;
    const hasQueryMethods = QUERY_METHODS.some((name) => this.bringsExtension(name));
    return before.node.descendants().flatMap((node): Span | [] => {
      if (node.kind === "QueryBody") return hasQueryMethods ? node.firstToken : [];
      if (!isSimpleName(node)) return [];
      const { value } = node.identifier;
      if (this.bringsExtension(value)) return node.identifier;
      if (node.parent && isLastNameOf(node.parent, node)) return [];
      return this.bringsSimpleName(value) ? node.identifier : [];
    });
  }

  checkUnnamedCalls(): Diagnostic | undefined {
    const { binder } = this.speculation.before;
    if (OPERATORS.some((name) => this.bringsExtension(name)))
      return notProven("the directive imports extension operators");
    const calls = PATTERN_METHODS.filter((name) => this.bringsExtension(name)).flatMap((name) =>
      occurrencesOf(binder, name),
    );
    const call = calls.find(
      ({ kind, symbols }) =>
        kind === "implicit" &&
        (symbols.length === 0 ||
          symbols.some(
            (one) =>
              "isStatic" in one &&
              (one.isStatic || (one.kind === "method" && one.containingType.typeKind === "extension")),
          )),
    );
    return call && notProven(`${quote(call.node)} may call an extension method that the directive imports`);
  }

  checkCrefs(): Diagnostic | undefined {
    const [ours = [], theirs = []] = [this.speculation.before, this.speculation.after].map(({ binder, node }) => {
      const comments = node.tree
        .docComments()
        .filter(({ owner }) => !node.parent || (owner.start > node.start && owner.end <= node.end));
      return comments.flatMap(({ owner, crefs }) =>
        crefs.map((cref) => ({
          cref,
          text: node.tree.text.slice(cref.span.start, cref.span.end),
          bind: () => bindCref(binder, owner, cref),
          bindSignature: () => namesInSignature(cref).flatMap((name) => bindCrefName(binder, name)),
        })),
      );
    });
    return firstDiagnostic(ours, ({ text, bind, bindSignature }, index) => {
      if (!text.match(/[\p{L}\p{N}_]+/gu)?.some((word) => this.bringsSimpleName(word))) return undefined;
      const [was, now = []] = [bind(), theirs[index]?.bind()];
      if (was.length === 0) return unproven(unknown(`what the cref \`${text}\` refers to is not known`));
      const [old, current] = [
        [...was, ...bindSignature()],
        [...now, ...(theirs[index]?.bindSignature() ?? [])],
      ];
      const isSame = old.length === current.length && old.every((symbol, place) => symbol === current[place]);
      return isSame ? undefined : changes(`the cref \`${text}\` would refer to something else`);
    });
  }

  private bringsExtension(name: string): boolean {
    const { binder } = this.speculation.before;
    return cached(this.extensions, name, () => this.imports.some((one) => hasExtension(binder, one, name)));
  }

  private bringsSimpleName(name: string): boolean {
    const { binder } = this.speculation.before;
    const brings = (one: Import): boolean =>
      [name, `${name}Attribute`].some((each) => hasSimpleName(binder, one, each));
    return cached(this.simpleNames, name, () => this.imports.some(brings));
  }
}
