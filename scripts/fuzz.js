// npm run fuzz -- [MINUTES]: runs the property tests with one new seed after another, until one fails or the time is up.
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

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
  const options = { stdio: "inherit", env: { ...process.env, CODEMOD_PROPERTY_SEED: seed } };
  if (spawnSync(process.execPath, [...jest, "--runTestsByPath", ...tests], options).status !== 0) {
    console.error(`To see it again, run the failed test with CODEMOD_PROPERTY_SEED=${seed}.`);
    process.exit(1);
  }
} while (Date.now() < end);
