import { basename } from "node:path";
import type { CompilerInput, OurInput } from "./input.ts";

/** A line that only one side has. */
export interface Difference {
  readonly aspect: keyof CompilerInput;
  readonly side: "ours" | "MSBuild's";
  readonly line: string;
  /** We say that we do not know, by a stand-in or by something that is missing. */
  readonly isUnknown: boolean;
}

const ASPECTS = ["files", "symbols", "language", "nullable", "usings", "friends", "references", "settings"] as const;

/** An assembly that only forwards types adds no name, so it does not count where only we have it. */
export function differencesBetween(
  ours: OurInput,
  theirs: CompilerInput,
  isFacade: (path: string) => boolean,
): Difference[] {
  const only = (aspect: keyof CompilerInput, side: Difference["side"]): Difference[] => {
    const [own, other] = side === "ours" ? [ours, theirs] : [theirs, ours];
    const shared = new Set(other[aspect]);
    return [...new Set(own[aspect])]
      .filter((line) => !shared.has(line) && !(aspect === "references" && side === "ours" && isFacade(line)))
      .map((line) => ({ aspect, side, line, isUnknown: isAdmitted(ours, aspect, side, line) }));
  };
  return ASPECTS.flatMap((aspect) => [...only(aspect, "ours"), ...only(aspect, "MSBuild's")]);
}

/** What is missing may bring anything, so it excuses what we lack. Only a stand-in excuses what we have too many. */
function isAdmitted(ours: OurInput, aspect: keyof CompilerInput, side: Difference["side"], line: string): boolean {
  if (side === "ours") return aspect === "references" ? ours.standIns.has(line) : aspect === "friends" && line === "*";
  if (aspect === "friends" && ours.friends.includes("*")) return true;
  if (aspect === "language" || aspect === "nullable") return false;
  if (aspect !== "references") return ours.missing.length > 0;
  const namesake = ours.references.find((other) => basename(other) === basename(line));
  return namesake === undefined ? ours.missing.length + ours.standIns.size > 0 : ours.standIns.has(namesake);
}
