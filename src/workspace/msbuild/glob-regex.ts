import { memoized } from "../../util/caches.ts";

/**
 * Matches a whole path with forward slashes. MSBuild knows `*`, `?` and `**`, and all else is plain text. A glob
 * library would act on more signs than these, and its expressions backtrack for hours over a few wildcards.
 */
export const regexOf = memoized((glob: string): RegExp => {
  let groups = 0;
  // The earliest place for a part between two gaps leaves the most room for the rest, so no other is ever tried.
  const withGaps = ([first = "", ...rest]: readonly string[], gap: string): string => {
    const last = rest.pop();
    const inner = rest.map((part) => `(?=(?<g${++groups}>${gap}?${part}))\\k<g${groups}>`);
    return last === undefined ? first : first + inner.join("") + gap + last;
  };
  const ofName = (name: string): string => withGaps(name.split(/\*+/).map(ofPlainText), "[^/]*");
  const runs = glob
    .replace(/(^|\/)\*\.\*$/, "$1*")
    .replace(/(^|\/)\*\*$/, "$1**/*")
    .split(/(?<=^|\/)\*\*\//);
  return new RegExp(
    `^${withGaps(
      runs.map((run) => run.split("/").map(ofName).join("/")),
      "(?:[^/]*/)*",
    )}$`,
  );
});

function ofPlainText(text: string): string {
  return text.replace(/[\\^$.+()[\]{}|]/g, "\\$&").replaceAll("?", "[^/]");
}
