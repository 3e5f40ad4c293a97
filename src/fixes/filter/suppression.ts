import { dependOnModel } from "../../semantics/index.ts";
import { type AttributeSyntax, literalValue, type Node, type SyntaxTree } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import { SpanSet } from "../../text/span-set.ts";
import { cached } from "../../util/caches.ts";
import { lineStartOf, startsLine } from "../edits/layout.ts";

const IGNORE = /^\/[/*]\s*codemod-ignore(-file)?(?:\s*:\s*([\w-]+(?:\s*,\s*[\w-]+)*))?(?![\w-])/;

/** The parts of a file that its author has put out of a transform's reach. */
export class Suppressions {
  private readonly byRule = new Map<string, SpanSet>();
  private readonly hasComments: boolean;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly includeGenerated: boolean,
  ) {
    this.hasComments = tree.text.includes("codemod-ignore");
  }

  /** A site that may fall under several rules is suppressed if any of them is. */
  covers(offset: number, transformName: string, rules: readonly string[]): boolean {
    // A comment outside the member that is being analysed can cover it, and may be under an `#if`.
    if (this.hasComments) dependOnModel("tree");
    return (rules.length > 0 ? rules : [undefined]).some((rule) => this.spansFor(transformName, rule).has(offset));
  }

  private spansFor(transformName: string, rule: string | undefined): SpanSet {
    const { tree } = this;
    return cached(
      this.byRule,
      `${transformName} ${rule}`,
      () =>
        new SpanSet([
          ...disabledSpans(tree, rule),
          ...(this.hasComments ? ignoredSpans(tree, transformName) : []),
          ...(rule === undefined ? [] : suppressedSpans(tree, rule)),
          ...(this.includeGenerated ? [] : generatedSpans(tree)),
        ]),
    );
  }
}

/** `#pragma warning disable`, bare or with the rule, up to a `restore` that is bare or has the rule. */
function disabledSpans(tree: SyntaxTree, rule: string | undefined): Span[] {
  const spans: Span[] = [];
  let start: number | undefined;
  for (const directive of tree.directives) {
    if (directive.kind !== "pragmaWarning" || !directive.isActive) continue;
    const { span, action, codes } = directive;
    if (codes.length > 0 && !codes.some((code) => code.toUpperCase() === rule?.toUpperCase())) continue;
    if (action === "disable") start ??= span.end;
    else if (start !== undefined) {
      spans.push({ start, end: span.start });
      start = undefined;
    }
  }
  return start === undefined ? spans : [...spans, { start, end: tree.text.length }];
}

/**
 * `// codemod-ignore` covers its line if code comes before it there, and otherwise the whole statement or declaration
 * that follows. `// codemod-ignore-file` covers the file. Either may name transforms after a colon.
 */
function ignoredSpans(tree: SyntaxTree, transformName: string): Span[] {
  const { text } = tree;
  return tree.comments().flatMap(({ start, end }) => {
    const [directive, wholeFile, names] = IGNORE.exec(text.slice(start, end)) ?? [];
    if (directive === undefined || (names && !names.split(/\s*,\s*/).includes(transformName))) return [];
    if (wholeFile) return [{ start: 0, end: text.length }];
    return [startsLine(text, start) ? nodeAfter(tree, end) : { start: lineStartOf(text, start), end }];
  });
}

function nodeAfter(tree: SyntaxTree, offset: number): Span {
  const token = tree.tokenAt(offset);
  let covered: Span = token;
  for (let node = token.parent; node.parent && node.start === token.start; node = node.parent) covered = node;
  return covered;
}

function suppressedSpans(tree: SyntaxTree, rule: string): Span[] {
  return suppressMessagesIn(tree, rule).flatMap(({ owner }) => (owner.parent ? [owner] : []));
}

/** A `[SuppressMessage]`. The owner of an assembly's or a module's attribute is the root. */
export interface SuppressMessage {
  readonly owner: Node;
  /** In lower case. */
  readonly scope: string | undefined;
  readonly target: string | undefined;
}

/** Those that name the rule, as in `"IDE0090:Use 'new(...)'"`. */
export function suppressMessagesIn(tree: SyntaxTree, rule: string): SuppressMessage[] {
  return attributed(tree, "SuppressMessage").flatMap(({ attribute, owner }) => {
    const checkId = textArgument(attribute, "checkId") ?? textArgument(attribute, 1);
    if (checkId?.split(":")[0]?.trim().toUpperCase() !== rule.toUpperCase()) return [];
    return [
      { owner, scope: textArgument(attribute, "Scope")?.toLowerCase(), target: textArgument(attribute, "Target") },
    ];
  });
}

/** The argument with that name, or at that position. */
function textArgument({ argumentList }: AttributeSyntax, which: string | number): string | undefined {
  const argument = argumentList?.arguments.find(
    ({ nameColon, nameEquals }, position) => ((nameColon ?? nameEquals)?.name.text ?? position) === which,
  );
  return argument && String(literalValue(argument.expression.firstToken));
}

/** On a partial type the attribute says only that some part is generated. */
function generatedSpans(tree: SyntaxTree): Span[] {
  return attributed(tree, "GeneratedCode")
    .map(({ owner }) => owner)
    .filter((owner) => owner.parent && !owner.childTokens().some((token) => token.text === "partial"));
}

function attributed(tree: SyntaxTree, name: string): { attribute: AttributeSyntax; owner: Node }[] {
  if (!tree.text.includes(name)) return [];
  return tree.nodesOfKind("Attribute").flatMap((attribute) => {
    const owner = attribute.parent?.parent;
    return owner && [name, `${name}Attribute`].includes(attribute.name.lastToken.value) ? [{ attribute, owner }] : [];
  });
}
