import { loader } from "../../loader.ts";
import { toJson } from "../../report/json.ts";
import { asLines, columnWidth } from "../../report/words.ts";
import { defineCommand, EXIT } from "../command.ts";
import { FORMAT } from "../common-options.ts";
import { out } from "../terminal.ts";

export default defineCommand({
  name: "list",
  operands: "",
  summary: "List the built-in transforms.",
  options: { format: FORMAT },
  async run(_, { format }) {
    const transforms = await loader.loadBuiltIns();
    if (format === "json") {
      const entries = transforms.map(({ name, summary, diagnostics = [], options = {} }) => ({
        name,
        summary,
        diagnostics,
        options,
      }));
      out.write(toJson({ version: 1, transforms: entries }));
    } else {
      const width = columnWidth(transforms.map(({ name }) => name));
      const lines = transforms.map(({ name, summary, diagnostics }) => {
        const rules = diagnostics ? out.paint.dim(` (${diagnostics.join(", ")})`) : "";
        return `${out.paint.bold(name.padEnd(width))}  ${summary}${rules}`;
      });
      out.write(asLines(lines));
    }
    return EXIT.done;
  },
});
