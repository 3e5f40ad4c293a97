import { defineTransform, replace, runTransform } from "../../src/index.ts";

/** Runs a transform on one file, or on several, in memory. `text` is A.cs afterwards. */
export async function run(transform, code, options = {}) {
  const result = await runTransform(transform, {
    files: typeof code === "string" ? { "A.cs": code } : code,
    ...options,
  });
  const placeOf = ({ line, column }) => `${line}:${column}`;
  return {
    ...result,
    text: result.files["A.cs"],
    places: result.fixes.map(placeOf),
    skips: result.skipped.map((skip) => `${placeOf(skip)} ${skip.code}`),
  };
}

export function visiting(visit, more = {}) {
  return defineTransform({ name: "test", summary: "A test.", visit, ...more });
}

/** Replaces numbers as the table says. Each number is its own key. */
export function renumber(table, more = {}, offered = {}) {
  const NumericLiteralExpression = (literal, { offer }) => {
    if (!(literal.text in table)) return;
    const edits = [replace(literal, String(table[literal.text]))];
    offer({ at: literal, key: `n:${literal.text}`, edits, keeps: "nothing", ...offered });
  };
  return visiting({ NumericLiteralExpression }, more);
}

/** `Old(...)` becomes `New(...)` by one edit of the whole call, so that nested calls conflict. */
export const renameCalls = visiting({
  InvocationExpression(call, { offer }) {
    if (call.expression.text !== "Old") return;
    offer({ at: call, key: "call", edits: [replace(call, `Newer${call.argumentList.text}`)], keeps: "nothing" });
  },
});

export function dropThis(offered = {}) {
  return visiting({
    SimpleMemberAccessExpression(access, { offer }) {
      if (access.expression.kind !== "ThisExpression") return;
      offer({ at: access, key: "this", edits: [replace(access, access.name)], keeps: "meaning", ...offered });
    },
  });
}
