import { beforeAll, expect, test } from "@jest/globals";
import { loader } from "../../src/loader.ts";
import { readCaseFiles, runCase, transformsOf, valuesOf } from "../support/cases.ts";
import { describeWithSdk, oracle, referenceAssemblies } from "../support/dotnet.ts";

const STYLES = (await loader.loadBuiltIns()).filter(({ keepsIL }) => keepsIL).map(({ name }) => name);

function isCompilable(subject) {
  const transforms = transformsOf(subject);
  const hasOwnProject = Object.keys(subject.files).some((name) => !name.endsWith(".cs"));
  return (
    transforms.every((name) => STYLES.includes(name)) && !hasOwnProject && valuesOf(subject, "compiles")[0] !== "no"
  );
}

/** A case is compiled without symbols, and once more for each `define`. */
function buildsOf(subject) {
  return ["", ...valuesOf(subject, "define")].map((define) => ({
    name: `${subject.id}${define && ` with ${define}`}`,
    subject,
    symbols: define.split(",").filter(Boolean),
  }));
}

function countOf(messages, id) {
  return messages.filter((message) => message.id === id).length;
}

describeWithSdk("a style case compiles to the same IL, with no new warning", () => {
  const builds = readCaseFiles()
    .flatMap(([, cases]) => cases.filter(isCompilable))
    .flatMap(buildsOf);
  const answers = new Map();

  beforeAll(async () => {
    const assemblies = referenceAssemblies().map((path) => ({ path }));
    const compilations = [];
    for (const { name, subject, symbols } of builds) {
      const result = await runCase({ ...subject, fields: [["control", "no"], ...subject.fields] });
      const languageVersion = Number(valuesOf(subject, "lang")[0] ?? 14);
      for (const side of ["before", "after"]) {
        const texts = Object.fromEntries(Object.keys(subject.files).map((file) => [file, result[side][file]]));
        compilations.push({
          name: `${name} ${side}`,
          assemblyName: "Case",
          texts,
          symbols,
          languageVersion,
          assemblies,
        });
      }
    }
    for (const answer of oracle.emit({ compilations })) answers.set(answer.compilation, answer);
  }, 600_000);

  test.each(builds)("$name", ({ name }) => {
    const [before, after] = [answers.get(`${name} before`), answers.get(`${name} after`)];
    expect([...before.errors, ...after.errors]).toEqual([]);
    expect(after.warnings.filter(({ id }) => countOf(after.warnings, id) > countOf(before.warnings, id))).toEqual([]);
    expect(after.methods).toEqual(before.methods);
  });
});
