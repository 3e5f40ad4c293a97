// What `#pragma warning` and `#nullable` say holds for a stretch of the text, and does not go along with code that moves.

import type { Node } from "../../syntax/index.ts";
import { quote } from "../display/quote.ts";
import { type Diagnostic, notProven } from "./verdict.ts";

/** Stands for every warning that no directive names. */
const OTHERS = "";

/** Refuses a move to where a warning is no longer turned off, or where the nullable context differs. Both trees must be whole files. */
export function compareWarningContexts(was: Node, now: Node): Diagnostic | undefined {
  if (was.tree.directives.length === 0) return undefined;
  if (nullableSettingsAt(was) !== nullableSettingsAt(now))
    return notProven(`${quote(was)} would move into another \`#nullable\` context`);
  const [before, after] = [pragmasAt(was), pragmasAt(now)];
  const isOff = (pragmas: ReadonlyMap<string, boolean>, id: string): boolean =>
    pragmas.get(id) ?? pragmas.get(OTHERS) ?? false;
  return [...before.keys(), ...after.keys()].some((id) => isOff(before, id) && !isOff(after, id))
    ? notProven(`${quote(was)} would move out of a \`#pragma warning disable\``)
    : undefined;
}

/** What the directives above a node say of annotations and of warnings. */
function nullableSettingsAt({ tree, start }: Node): string {
  const settings = { annotations: "restore", warnings: "restore" };
  for (const directive of tree.directives) {
    if (directive.kind !== "nullable" || !directive.isActive || directive.span.start > start) continue;
    if (directive.target !== "warnings") settings.annotations = directive.setting;
    if (directive.target !== "annotations") settings.warnings = directive.setting;
  }
  return `${settings.annotations} ${settings.warnings}`;
}

/** For each warning that a directive above the node names, whether it is turned off there. */
function pragmasAt({ tree, start }: Node): Map<string, boolean> {
  const pragmas = new Map<string, boolean>();
  for (const directive of tree.directives) {
    if (directive.kind !== "pragmaWarning" || !directive.isActive || directive.span.start > start) continue;
    const { codes, action } = directive;
    if (codes.length === 0) pragmas.clear();
    for (const id of codes.length > 0 ? codes : [OTHERS])
      pragmas.set(id.replace(/^(CS)?0*/i, ""), action === "disable");
  }
  return pragmas;
}
