import { undo } from "../../engine/apply/index.ts";
import { count, printable } from "../../report/words.ts";
import { defineCommand, EXIT } from "../command.ts";
import { givenPaths } from "../given-paths.ts";
import { catchingSignals } from "../interruption.ts";
import { repositoriesOf } from "../repositories.ts";
import { out, showNote } from "../terminal.ts";

export default defineCommand({
  name: "undo",
  operands: "[PATH]...",
  summary: "Take the last run back, in the repository of each PATH.",
  options: {},
  // A run that was cut short is the one to undo.
  skipsRecovery: true,
  async run(operands, _, { cwd }) {
    const paths = givenPaths(operands, cwd);
    for (const { path } of repositoriesOf(paths)) {
      // An undo that has begun is finished, whatever signal comes.
      const undone = await catchingSignals(() => undo(path, { onNote: showNote }));
      out.write(`Undid "${printable(undone.title)}": ${count(undone.paths.length, "file")} restored.\n`);
    }
    return EXIT.done;
  },
});
