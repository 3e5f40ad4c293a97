// npm run fuzz -- [MINUTES]: runs the property tests with one new seed after another, until one fails or the time is up.
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Long enough that starting jest, and the other tests of the same files, take little of the time. */
const SECONDS_EACH = "10";

const minutes = Number(process.argv[2] ?? 20);
if (!(minutes > 0)) {
  console.error(`Give a number of minutes, not "${process.argv[2]}".`);
  process.exit(1);
}

const tests = readdirSync("test", { recursive: true })
  .map((name) => join("test", name))
  .filter((path) => path.endsWith(".test.ts") && readFileSync(path, "utf8").includes("support/properties.ts"));
const jest = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning", "node_modules/jest/bin/jest.js"];
const end = Date.now() + minutes * 60_000;

do {
  const seed = String(randomInt(2 ** 31));
  console.log(`CODEMOD_PROPERTY_SEED=${seed}`);
  const env = { ...process.env, CODEMOD_PROPERTY_SEED: seed, CODEMOD_PROPERTY_SECONDS: SECONDS_EACH };
  const args = [...jest, "--runInBand", "--runTestsByPath", ...tests];
  if (spawnSync(process.execPath, args, { stdio: "inherit", env }).status !== 0) {
    const settings = `CODEMOD_PROPERTY_SEED=${seed} CODEMOD_PROPERTY_SECONDS=${SECONDS_EACH}`;
    console.error(`To see it again, run the failed test with ${settings}.`);
    process.exit(1);
  }
} while (Date.now() < end);
