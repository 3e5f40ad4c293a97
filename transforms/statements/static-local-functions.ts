import { addModifier, defineTransform } from "../../src/api.ts";

export default defineTransform({
  name: "static-local-functions",
  summary: "Make the local functions that capture nothing `static`.",
  description: `The key is \`static\`. It needs C# 8. A function stays as it is if in any configuration it uses a variable from outside,
\`this\`, or a local function that is not static.`,
  example: {
    before: `class Sums
{
    int Run(int start)
    {
        int Twice(int n) => n * 2;
        return Twice(start);
    }
}
`,
    after: `class Sums
{
    int Run(int start)
    {
        static int Twice(int n) => n * 2;
        return Twice(start);
    }
}
`,
  },
  diagnostics: ["IDE0062"],
  styleOptions: ["csharp_prefer_static_local_function"],
  visit: {
    LocalFunctionStatement(local, { model, offer, skip, settings }) {
      if (model.configuration.languageVersion < 8 || local.modifiers.some(({ text }) => text === "static")) return;
      const { freeVariables, usedLocalFunctions, usesThis, unknown } = model.analyzeDataFlow(local);
      if (usesThis || freeVariables.size > 0 || [...usedLocalFunctions].some(({ isStatic }) => !isStatic)) return;
      const [at, key] = [local.identifier, "static"];
      if (unknown) {
        skip({ at, key, code: "unknown", reason: `It may use an instance member: ${unknown.reason}.` });
        return;
      }
      const order = settings.get("csharp_preferred_modifier_order")?.split(":")[0];
      offer({ at, key, edits: [addModifier(local, "static", order)], keeps: "shape" });
    },
  },
});
