import { dirname, join } from "node:path";
import { defineTransform, documentationIdOf, replace } from "csharp-codemod";

const GETTER = "M:System.Environment.GetEnvironmentVariable(";

/** Types tell the real getter from others of its name, and the fix-all writes one class for all of a project's sites. */
export default defineTransform({
  name: "name-variables",
  summary: "Gather the names of the environment variables that a project reads in one class of constants.",
  options: { className: { type: "string", default: "EnvironmentVariables", description: "What to call the class." } },
  mentions: ["GetEnvironmentVariable"],
  visit: {
    InvocationExpression(invocation, { model, options, offer }) {
      const call = invocation.expression.text.endsWith("GetEnvironmentVariable") ? model.callOf(invocation) : undefined;
      if (call?.kind !== "call" || !documentationIdOf(call.symbol)?.startsWith(GETTER)) return;
      const literal = call.arguments.find(({ parameter }) => parameter.ordinal === 0)?.expression;
      const name = literal && /^"([A-Z_][A-Z\d_]*)"$/.exec(literal.text)?.[1];
      if (!literal || !name) return;
      // The constant does not exist yet, so there is nothing to bind.
      const edits = [replace(literal, `${options.className}.${name}`)];
      offer({ at: literal, key: "variable", edits, keeps: "nothing", data: name });
    },
  },
  fixAll(findings, { codebase, options: { className }, offer, skip }) {
    for (const project of codebase.projects) {
      const own = findings.filter(({ at }) => codebase.projectsOf(at.path).includes(project));
      const [first] = own;
      if (!first) continue;
      if (own.some(({ at }) => codebase.projectsOf(at.path).length > 1)) {
        skip({ at: first.at, code: "shared-file", reason: `${project.name} shares a file with another project.` });
        continue;
      }
      const names = [...new Set(own.map(({ data }) => String(data)))].sort();
      const constants = names.map((name) => `    public const string ${name} = "${name}";\n`);
      const text = `internal static class ${className}\n{\n${constants.join("")}}\n`;
      const folder = project.path.endsWith("proj") ? dirname(project.path) : project.path;
      const creates = [{ path: join(folder, `${className}.cs`), text }];
      offer({ at: first.at, key: project.name, edits: own.flatMap(({ edits }) => edits), creates });
    }
  },
});
