import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { TransformLoader } from "../engine/loader.ts";
import type { Skip } from "../engine/outcome.ts";
import type { Runnable } from "../engine/request.ts";
import { nameInMemory, runInMemory } from "../engine/script.ts";
import { type DecodedText, decode, encode } from "../text/encoding.ts";
import { UserError } from "../util/user-error.ts";
import { type Fixture, transformNear } from "./find.ts";
import { requestFor, splitWords } from "./run-line.ts";

export interface FixtureOptions {
  /** What to run on a fixture that names nothing. By default, the transform beside it that shares its name. */
  readonly transform?: Runnable;
  /** Makes the result the expected output. */
  readonly update?: boolean;
}

/** By path within the fixture. */
type Files<Content> = ReadonlyMap<string, Content>;

/** The public `testFixture`, with the loader that it is to use. */
export async function checkFixture(
  loader: TransformLoader,
  fixture: Fixture,
  options: FixtureOptions,
): Promise<{ updated: boolean }> {
  const inputs = new Map([...readFiles(fixture.input, fixture)].map(([name, bytes]) => [name, decode(bytes)]));
  const words = splitWords(statement(inputs, "run") ?? "");
  const named = words[0]?.startsWith("-") ? undefined : words.shift();
  const steps = await (named === undefined
    ? loader.loadSteps(options.transform ?? transformNear(fixture), ".")
    : loader.loadSteps(named, dirname(fixture.input)));
  const request = requestFor(steps, words);
  const result = await runInMemory(request, Object.fromEntries([...inputs].map(([name, { text }]) => [name, text])));

  const encodings = new Map(result.changes.map(({ path, encoding }) => [nameInMemory(path), encoding]));
  const actual = new Map<string, Buffer>();
  for (const [name, text] of Object.entries(result.files)) {
    const encoding = inputs.get(name)?.encoding ?? encodings.get(name);
    actual.set(name, encoding ? encode(text, encoding, name) : Buffer.from(text));
  }
  const faults = skipFaults(inputs, result.skipped);
  // After a fix at one place, `--like` has nothing to point at.
  if (result.changes.length > 0 && request.like === undefined && statement(inputs, "idempotent") !== "no") {
    const { changes } = await runInMemory(request, result.files);
    faults.push(...changes.map(({ path }) => `A second run changes ${nameInMemory(path)} again.`));
  }
  const differences = await outputFaults(fixture, actual);
  const updated = options.update === true && differences.length > 0 && faults.length === 0;
  if (updated) writeFiles(fixture, actual);
  else if (!options.update) faults.push(...differences);
  if (faults.length > 0) throw new UserError([`${fixture.input}:`, ...faults].join("\n"));
  return { updated };
}

function isFolder({ input }: Fixture): boolean {
  return !input.endsWith(".cs");
}

/** A single file goes by its name without `.input`, on both sides. */
function readFiles(path: string, fixture: Fixture): Files<Buffer> {
  if (!isFolder(fixture)) return new Map([[soleName(fixture), readFileSync(path)]]);
  const files = readdirSync(path, { recursive: true, encoding: "utf8" }).map((name) => join(path, name));
  return new Map(
    files
      .filter((file) => statSync(file).isFile())
      .sort()
      .map((file) => [nameInMemory(file, path), readFileSync(file)]),
  );
}

function soleName({ input }: Fixture): string {
  return basename(input).replace(/\.input\.cs$/, ".cs");
}

function writeFiles(fixture: Fixture, files: Files<Buffer>): void {
  if (!isFolder(fixture) && (files.size !== 1 || !files.has(soleName(fixture)))) {
    throw new UserError(`${fixture.input}: the transform creates or renames files, so make the fixture a folder.`);
  }
  if (isFolder(fixture)) rmSync(fixture.output, { recursive: true, force: true });
  for (const [name, bytes] of files) {
    const path = isFolder(fixture) ? join(fixture.output, name) : fixture.output;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
}

function statement(inputs: Files<DecodedText>, name: string): string | undefined {
  const pattern = new RegExp(`^// ${name}:(.*)$`, "m");
  return [...inputs.values()].map(({ text }) => pattern.exec(text)?.[1]?.trim()).find((value) => value !== undefined);
}

function skipFaults(inputs: Files<DecodedText>, skipped: readonly Skip[]): string[] {
  const expected = [...inputs].flatMap(([name, { text }]) =>
    text.split(/\r\n?|\n/).flatMap((line, index) => {
      const codes = /\/\/ skipped: ([\w-]+(?:, *[\w-]+)*)/.exec(line)?.[1]?.split(/, */) ?? [];
      return codes.map((code) => `${code} at ${name}:${index + 1}`);
    }),
  );
  const actual = new Map(skipped.map((skip) => [`${skip.code} at ${nameInMemory(skip.path)}:${skip.line}`, skip]));
  return [
    ...expected.filter((skip) => !actual.has(skip)).map((skip) => `Expected the skip ${skip}, and there is none.`),
    ...[...actual]
      .filter(([skip]) => !expected.includes(skip))
      .map(
        ([skip, { code, reason }]) =>
          `Unexpected skip ${skip}: ${reason} To expect it, end the line with // skipped: ${code}`,
      ),
  ];
}

async function outputFaults(fixture: Fixture, actual: Files<Buffer>): Promise<string[]> {
  if (!existsSync(fixture.output))
    return [`${basename(fixture.output)} is missing. \`codemod test --update\` writes it.`];
  const expected = readFiles(fixture.output, fixture);
  const faults: string[] = [];
  for (const name of new Set([...expected.keys(), ...actual.keys()])) {
    const [wanted, got] = [expected.get(name), actual.get(name)];
    if (!wanted) faults.push(`${name} is in the result, and not in the expected output.`);
    else if (!got) faults.push(`${name} is in the expected output, and not in the result.`);
    else if (!wanted.equals(got)) faults.push(await describeDifference(name, decode(wanted).text, decode(got).text));
  }
  return faults;
}

export async function describeDifference(name: string, wanted: string, got: string): Promise<string> {
  if (wanted === got) return `${name} differs in its encoding or byte order mark.`;
  if (wanted.replaceAll("\r", "") === got.replaceAll("\r", "")) return `${name} differs in its line ends.`;
  const { structuredPatch } = await import("diff");
  const { hunks } = structuredPatch(name, name, wanted, got, undefined, undefined, { context: 2 });
  const lines = hunks.flatMap(({ oldStart, lines }) => [
    `line ${oldStart}:`,
    ...lines.map((line) => line.replace(/\r$/, "")),
  ]);
  return [`${name} differs (- expected, + actual):`, ...lines].join("\n");
}
