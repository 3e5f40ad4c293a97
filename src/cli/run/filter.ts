import { existsSync } from "node:fs";
import type { Outcome } from "../../engine/outcome.ts";
import type { RunRequest } from "../../engine/request.ts";
import { plan } from "../../engine/steps/plan.ts";
import { printableLines } from "../../report/words.ts";
import { decode, encode } from "../../text/encoding.ts";
import { UserError } from "../../util/user-error.ts";
import { out, readStandardInput, showNote } from "../terminal.ts";
import { resultKind } from "./present.ts";
import type { Settings } from "./settings.ts";

/** Plans for standard input as the text of `path`, and prints the new text unless a report takes its place. */
export async function filterInput(path: string, request: RunRequest, settings: Settings): Promise<Outcome> {
  const { text, encoding } = decode(await readStandardInput());
  const texts = new Map([[path, text]]);
  const isSaved = existsSync(path);
  if (!isSaved) showNote(`${path} is not on the disk, so its text is analysed without its project.`);
  const outcome = await plan({ ...request, paths: [path], ...(isSaved ? { texts } : { files: texts }) });
  const other = outcome.changes.find((change) => change.path !== path);
  if (other) throw new UserError(`The change to ${path} needs one to ${other.path}, which --stdin cannot make.`);
  const result = outcome.changes[0]?.after ?? text;
  if (resultKind(settings) === "filtered")
    out.write(out.isTerminal ? printableLines(result) : encode(result, encoding, path));
  return { ...outcome, changes: outcome.changes.map((change) => ({ ...change, encoding })) };
}
