import { splitList } from "../../util/strings.ts";

/** The kinds of a package's assets that bear on the compiler, as flags. */
export const Assets = { none: 0, compile: 1, build: 2, buildTransitive: 4, contentFiles: 8, all: 15 } as const;

const BY_NAME: ReadonlyMap<string, number> = new Map([
  ["all", Assets.all],
  ["compile", Assets.compile],
  ["build", Assets.build],
  ["buildtransitive", Assets.buildTransitive | Assets.build],
  ["contentfiles", Assets.contentFiles],
]);

/** The flags for a list such as IncludeAssets gives. */
export function assetsNamed(list: string | undefined, whenEmpty: number): number {
  const words = splitList(list?.toLowerCase() ?? "", /[;,]/);
  return words.length === 0 ? whenEmpty : words.reduce((flags, word) => flags | (BY_NAME.get(word) ?? 0), 0);
}
