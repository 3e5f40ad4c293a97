import { defineTransform, runTransform } from "../../src/index.ts";
import { projectFile } from "./cases.ts";

/** What `ask` says of the models of Case.cs. */
export async function inspect(code, ask) {
  let answer;
  const refactor = ({ codebase }) => {
    answer = ask(codebase.models(codebase.resolve("Case.cs")), codebase);
  };
  const files = { "Case.csproj": projectFile(), "Case.cs": code };
  await runTransform(defineTransform({ name: "probe", summary: "A probe.", refactor }), { files });
  return answer;
}
