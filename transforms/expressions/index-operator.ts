import { code, defineTransform, effectsOf, isRepeatable, keywordOf, quote, replace } from "../../src/api.ts";
import { countOf, fromEndOf, hasIndexerFor, isAvailable, isInt } from "./countable.ts";

export default defineTransform({
  name: "index-operator",
  summary: "Write `x[^1]` for `x[x.Length - 1]`.",
  description: `It needs C# 8 and \`System.Index\` in every target framework. An index stays if \`^\` would count from another property or
call another indexer, and if the collection or the offset has effects.`,
  example: {
    before: "class Row { int Last(int[] cells) => cells[cells.Length - 1]; }\n",
    after: "class Row { int Last(int[] cells) => cells[^1]; }\n",
  },
  diagnostics: ["IDE0056"],
  styleOptions: ["csharp_style_prefer_index_operator"],
  mentions: ["Length", "Count"],
  visit: {
    ElementAccessExpression(access, { model, offer, skip }) {
      const { expression: receiver, argumentList } = access;
      const [argument, other] = argumentList.arguments;
      const found = argument && !other && !argument.nameColon && fromEndOf(receiver, argument.expression);
      if (!found || !isInt(model, found.offset) || !isAvailable(model, "Index", access)) return;
      const { length, offset } = found;
      const type = model.typeOf(receiver);
      if (countOf(type) !== length.name.text || model.mayBeInExpressionTree(access)) return;
      const labels = { at: argument, key: "index" };
      if (type?.kind !== "array") {
        const indexer = model.symbolOf(access);
        if (indexer?.kind !== "property" || indexer.parameters.length !== 1) return;
        const count = model.symbolOf(length);
        if (count?.kind !== "property" || count.containingType.members("this[]").length === 0) return;
        if (keywordOf(indexer.parameters[0]?.type) !== "int") return;
        if (hasIndexerFor(type, "Index")) {
          skip({ ...labels, code: "meaning-changes", reason: "With `^`, another indexer may be called." });
          return;
        }
      }
      if (effectsOf(model, offset) === "effects" && !isRepeatable(model, offset)) {
        const reason = `${quote(offset)} may have effects, and could run before the length is read.`;
        skip({ ...labels, code: "reorders-effects", reason });
        return;
      }
      const edits = [replace(access, code`${receiver}[^${offset}]`)];
      const vouches = { merged: [[receiver, length.expression]], converted: [offset] };
      offer({ ...labels, edits, keeps: "shape", vouches });
    },
  },
});
