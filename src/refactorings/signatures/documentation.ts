import { endsLine, lineBreakAt, lineStartOf, nextLineOf } from "../../fixes/edits/layout.ts";
import { bindCref } from "../../semantics/find-references/crefs.ts";
import { docCommentsOf } from "../../semantics/find-references/occurrences.ts";
import { documentationIdOf, type SemanticModel } from "../../semantics/index.ts";
import type { Cref, DocAttribute, DocElement, ParameterSyntax } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import type { Addition } from "./change.ts";
import type { Plan, Site } from "./plan.ts";
import { type Piece, type Splice, splice } from "./splices.ts";

/** Puts a declaration's `<param>` tags in the new order, and keeps its comment from naming a parameter that goes. */
export function planParameterTags(plan: Plan, { model, node }: Site, parameters: readonly ParameterSyntax[]): void {
  const { tree } = model;
  const elements = tree.docCommentOf(node)?.elements ?? [];
  const ordinalOf = ({ attributes }: DocElement): number => {
    const name = attributes.find((one) => one.name === "name")?.value.replace(/^@/, "");
    return parameters.findIndex(({ identifier }) => identifier.value === name);
  };
  const tags = elements.filter((element) => element.name === "param" && !element.parent && ordinalOf(element) >= 0);
  const contents = plan.change.parameters.flatMap((one): Piece[] =>
    typeof one === "number"
      ? tags.filter((tag) => ordinalOf(tag) === one).map(({ span }) => span)
      : [`<param name="${one.syntax.identifier.value}"></param>`],
  );
  const slots = tags.map(({ span }) => span);
  const last = slots.at(-1);
  if (last) {
    const margin = /^[ \t]*(?:\/\/\/|\*(?!\*))?[ \t]*/.exec(
      tree.text.slice(lineStartOf(tree.text, last.start), last.start),
    );
    const dropped = slots.slice(contents.length).map((slot) => splice(withItsLines(tree.text, slot)));
    plan.add(model.path, [...refill(slots, contents, lineBreakAt(tree.text, last.start) + margin?.[0]), ...dropped]);
  }
  for (const element of elements.filter(({ name }) => name === "paramref")) {
    const gone = plan.change.removals.includes(ordinalOf(element)) ? parameters[ordinalOf(element)] : undefined;
    if (gone) plan.add(model.path, [splice(element.span, `<c>${gone.identifier.value}</c>`)]);
  }
}

function withItsLines(text: string, span: Span): Span {
  const start = lineStartOf(text, span.start);
  const isAlone = /^\s*(?:\/\/\/|\*)\s*$/.test(text.slice(start, span.start)) && endsLine(text, span.end);
  return isAlone ? { start, end: nextLineOf(text, span.end) } : span;
}

/** Puts each content in the slot of its index. Those that are left over follow the last. */
function refill(slots: readonly Span[], contents: readonly Piece[], separator: string): Splice[] {
  return slots.slice(0, contents.length).flatMap((slot, index) => {
    const own = contents.slice(index, index === slots.length - 1 ? undefined : index + 1);
    return own.length === 1 && own[0] === slot ? [] : splice(slot, ...own.flatMap((one) => [separator, one]).slice(1));
  });
}

/** Makes each `cref` that spells the family's signature follow. */
export function planCrefs(plan: Plan, model: SemanticModel): void {
  const { family, member, writtenName } = plan.change;
  const word = member.kind === "property" ? "this" : writtenName;
  const ids = new Set(family.members.map(documentationIdOf));
  for (const comment of docCommentsOf(model.tree)) {
    const text = model.tree.text.slice(comment.span.start, comment.span.end);
    if (!text.includes("cref") || !(text.includes(word) || text.includes(writtenName))) continue;
    for (const cref of comment.crefs) {
      const isOwn = cref.parameters && bindCref(model.binder, comment.owner, cref).some((symbol) => family.has(symbol));
      if (isOwn) planSignature(plan, model, cref.span, spansOf(cref));
    }
    const byId = comment.elements
      .flatMap(({ attributes }) => attributes)
      .filter(({ name, value }) => name === "cref" && ids.has(value));
    // An id spells a type by its full name, which a new parameter's text need not give.
    if (plan.change.additions.length === 0)
      for (const id of byId) planSignature(plan, model, id.valueSpan, spansInId(id));
  }
}

function spansOf({ parameters = [] }: Cref): Span[] {
  return parameters.map(({ span }) => span);
}

/** The parameters in a documentation id. */
export function spansInId({ value, valueSpan }: Omit<DocAttribute, "name">): Span[] {
  const spans: Span[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: sign, index } of value.matchAll(/[(){}[\],]/g)) {
    const offset = valueSpan.start + index;
    if (depth === 1 && (sign === "," || sign === ")")) spans.push({ start, end: offset });
    if (")}]".includes(sign)) depth--;
    else if (sign !== ",") depth++;
    if (depth === 1 && (sign === "," || sign === "(")) start = offset + 1;
  }
  return spans;
}

/** Makes a list of parameter types follow. */
export function planSignature(plan: Plan, { path, tree }: SemanticModel, whole: Span, written: readonly Span[]): void {
  const { parameters, member } = plan.change;
  // The static form of an extension block's method has its receiver first.
  const slots = written.slice(written.length - member.parameters.length);
  const contents = parameters.flatMap((one): Piece | [] =>
    typeof one === "number" ? (slots[one] ?? []) : typeInCref(one),
  );
  const close = whole.start + tree.text.slice(whole.start, whole.end).trimEnd().length - 1;
  const all = { start: slots[0]?.start ?? close, end: slots.at(-1)?.end ?? close };
  const joined = contents.flatMap((one) => [", ", one]).slice(1);
  plan.add(path, slots.length === contents.length ? refill(slots, contents, ", ") : [splice(all, ...joined)]);
}

function typeInCref({ syntax }: Addition): string {
  const modifiers = syntax.modifiers.filter(({ text }) => ["ref", "readonly", "in", "out"].includes(text));
  return [...modifiers, syntax.type]
    .map((part) => part?.text)
    .join(" ")
    .replaceAll("<", "{")
    .replaceAll(">", "}");
}
