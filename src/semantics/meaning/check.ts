import { isExpression, isType, type Node } from "../../syntax/index.ts";
import type { TextEdit } from "../../text/edits.ts";
import { converts } from "../binding/conversions.ts";
import { meaningOf } from "../binding/node-meaning.ts";
import { callOfNode } from "../binding/node-symbols.ts";
import { targetTypeOf } from "../binding/target-types.ts";
import { cached } from "../collections.ts";
import { displayType } from "../display.ts";
import type { SemanticModel } from "../semantic-model.ts";
import { type Unknown, unknownPartOf } from "../types.ts";
import { checkCapturedText } from "./captured-text.ts";
import { Comparison } from "./comparison.ts";
import { firstRefusal } from "./facts.ts";
import { offsetAfter, type Site, type Speculation, speculate } from "./speculation.ts";
import { HOLDS, type Refusal, refusal, type Verdict } from "./verdict.ts";

const verdicts = new WeakMap<SemanticModel, Map<string, Verdict>>();

/** Whether the edits, all together, leave every symbol, type, conversion, constant and comment as it is. */
export function checkMeaning(model: SemanticModel, edits: readonly TextEdit[]): Verdict {
  const known = cached(verdicts, model, () => new Map<string, Verdict>());
  const key = edits.map(({ start, end, text }) => `${start} ${end} ${text.length} ${text}`).join();
  return cached(known, key, () => check(model, edits, (speculation) => new Comparison(speculation).run()));
}

/** Whether the code that the edits write binds, and converts to what its place needs. */
export function checkBinds(model: SemanticModel, edits: readonly TextEdit[]): Verdict {
  return check(model, edits, checkNewCode);
}

function check(
  model: SemanticModel,
  edits: readonly TextEdit[],
  judge: (speculation: Speculation) => Refusal | undefined,
): Verdict {
  const { binder } = model;
  const speculations = speculate(binder, edits);
  if (!Array.isArray(speculations)) return speculations;
  return (
    firstRefusal(speculations, (speculation) => judge(speculation) ?? checkTrivia(speculation)) ??
    firstRefusal(edits, (edit) => checkCapturedText(binder, edit)) ??
    HOLDS
  );
}

/** Every comment and directive that an edit covers must be in the text that the edits write. */
function checkTrivia({ before, edits }: Speculation): Refusal | undefined {
  const { tree } = before.binder;
  const squeezed = (text: string): string => text.replace(/\s+/g, " ").trim();
  const covered = edits.filter(({ start, end }) => /[/#]/.test(tree.text.slice(start, end)));
  let written = squeezed(edits.map(({ text }) => text).join(" "));
  return firstRefusal(covered, (edit) =>
    firstRefusal(tree.triviaIn(edit), ({ kind, text, start, end }) => {
      if (kind === "WhitespaceTrivia" || kind === "EndOfLineTrivia" || start < edit.start || end > edit.end)
        return undefined;
      if (!written.includes(squeezed(text)))
        return refusal("comment-lost", `a ${kind.includes("Comment") ? "comment" : "directive"} would be lost`);
      written = written.replace(squeezed(text), "");
      return undefined;
    }),
  );
}

/** What was unknown before and is only carried over is let be. */
function checkNewCode({ before, after, edits }: Speculation): Refusal | undefined {
  const written = edits.map((edit) => {
    const end = offsetAfter(edits, edit.end);
    return { start: end - edit.text.length, end };
  });
  const touches = (spans: readonly { start: number; end: number }[]) => (node: Node) =>
    spans.some(({ start, end }) => node.start <= end && start <= node.end);
  const wasUnknown = new Set(
    before.node
      .descendants()
      .filter(touches(edits))
      .filter((node) => gapAt({ ...before, node }))
      .map(({ text }) => text),
  );
  return firstRefusal(after.node.descendants().filter(touches(written)).reverse(), (node) => {
    const gap = gapAt({ ...after, node });
    if (!gap) return checkConversion({ ...after, node });
    const isAround = !written.some(({ start, end }) => start <= node.start && node.end <= end);
    if (wasUnknown.has(node.text) || (isAround && !gap.isError && wasUnknown.size > 0)) return undefined;
    return refusal(gap.isError ? "does-not-bind" : "unknown", gap.reason);
  });
}

function gapAt({ binder, node }: Site): Unknown | undefined {
  if (!isExpression(node) || node.kind.endsWith("InitializerExpression") || node.text === "nameof") return undefined;
  const bound = meaningOf(binder, node);
  if (bound?.kind === "unknown") return bound;
  const call = node.kind.endsWith("ObjectCreationExpression") ? callOfNode(binder, node) : undefined;
  return call?.kind === "unknown" ? call : bound?.kind === "type" ? unknownPartOf(bound.type) : undefined;
}

function checkConversion({ binder, node }: Site): Refusal | undefined {
  if (!isExpression(node) || node.parent?.kind === "CastExpression" || node.parent?.kind.endsWith("Pattern"))
    return undefined;
  const bound = meaningOf(binder, node);
  const target = bound && !(isType(node) && bound.kind === "type") ? targetTypeOf(binder, node) : undefined;
  if (!bound || !target || converts(binder, bound, target) !== false) return undefined;
  return refusal("does-not-bind", `\`${node.text}\` does not convert to ${displayType(target)}`);
}
