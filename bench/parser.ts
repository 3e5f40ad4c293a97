import { readFileSync } from "node:fs";
import type { ParseOptions } from "../src/index.ts";
import { oracle } from "../tools/oracle/client.ts";
import { isInstalled, median } from "./measure.ts";

const ROUNDS = 6;

/** Megabytes of source a second on one warm thread: the median of the rounds after the first. */
export async function parserSpeeds(folder: string, files: readonly string[]): Promise<[name: string, speed: number][]> {
  const { parse }: typeof import("../src/index.ts") = await import(new URL("../dist/index.js", import.meta.url).href);
  const contents = files.map((path) => readFileSync(path));
  const megabytes = contents.reduce((sum, bytes) => sum + bytes.length, 0) / 1e6;
  const texts = contents.map((bytes) => new TextDecoder().decode(bytes));
  const speedOf = (seconds: readonly number[]): number => megabytes / median(seconds.slice(1));
  const rounds = (options: ParseOptions): number[] =>
    Array.from({ length: ROUNDS }, () => {
      const start = performance.now();
      for (const text of texts) parse(text, options);
      return (performance.now() - start) / 1000;
    });
  const speeds: [string, number][] = [
    ["codemod", speedOf(rounds({}))],
    ["codemod, skimming", speedOf(rounds({ skim: true }))],
  ];
  return isInstalled("dotnet") ? [...speeds, ["the compiler", speedOf(oracle.parseSeconds(folder))]] : speeds;
}
