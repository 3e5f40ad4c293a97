import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { UserError } from "../../src/index.ts";
import { loader } from "../../src/loader.ts";
import { parse } from "../../src/syntax/index.ts";
import { NOT_IDEMPOTENT, readCaseFiles, runCase, transformsOf } from "../support/cases.ts";
import { grafted, seeded } from "../support/properties.ts";

const cases = readCaseFiles().flatMap(([, each]) => each);

/** A transform's own cases, which are full of its sites. */
function casesOf(name) {
  return cases.filter((subject) => transformsOf(subject).includes(name) && subject.files["Case.cs"]);
}

function mutated(subjects) {
  const texts = subjects.map(({ files }) => files["Case.cs"]);
  return grafted(texts, 3).filter((text) => parse(text).errors.length === 0);
}

const transforms = await loader.loadBuiltIns();

test.each(transforms)(
  "on mutated code, the output of $name parses, and is final if it is idempotent",
  async ({ name }) => {
    let changed = 0;
    const sound = casesOf(name).filter(({ files }) => parse(files["Case.cs"]).errors.length === 0);
    const inputs = fc.constantFrom(...sound).chain((subject) => fc.tuple(fc.constant(subject), mutated([subject])));
    const property = fc.asyncProperty(inputs, async ([subject, text]) => {
      try {
        const { before, after, faults } = await runCase({ ...subject, files: { ...subject.files, "Case.cs": text } });
        changed += Number(after["Case.cs"] !== before["Case.cs"]);
        expect(parse(after["Case.cs"] ?? "").errors).toEqual([]);
        expect(faults).not.toContain(NOT_IDEMPOTENT);
      } catch (error) {
        // The symbol that the command names may be gone. A crash is wrapped, and has a cause.
        if (!(error instanceof UserError) || error.cause) throw error;
      }
    });
    await fc.assert(property, seeded(10, 20));
    expect(changed).toBeGreaterThan(0);
  },
);
