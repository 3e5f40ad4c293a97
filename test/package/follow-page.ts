import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { parseCases } from "../support/case-format.ts";
import { checkCase } from "../support/cases.ts";
import { writeFiles } from "../support/scratch.ts";

/** A fenced block, or else code within a line. */
const CODE = /^(`{3,})(?<info>[^\n]*)\n(?<body>.*?)^\1$|`(?<span>[^`\n]+)`/gms;

/** A command with arguments, perhaps at the end of a pipe, that has no placeholder such as `NAME` or `...`. */
const WHOLE_COMMAND = /^(?!.*(\b[A-Z]{3,}\b|\.\.\.))(.*\| |npx \S+ )?codemod \w+ [^|]+$/;

/**
 * Does what a page of the manual says in a folder, and holds it to what it promises. `run` takes commands and gives what
 * they print. docs/contributing.md lists the kinds of block.
 */
export async function followPage(page, folder, run) {
  const printed = [];
  const promises = [];
  for (const { groups } of readFileSync(page, "utf8").replaceAll("\r\n", "\n").matchAll(CODE)) {
    const { info, body, span } = groups;
    const [language, name, expectedIn] = info?.split(" ") ?? [];
    if (span) {
      const command = span.replaceAll("\\|", "|");
      if (WHOLE_COMMAND.test(command)) run(command);
    } else if (name === "=") expect(readFileSync(join(folder, expectedIn), "utf8")).toBe(body);
    else if (name) writeFiles(folder, { [name]: body });
    else if (language === "sh") printed.push(run(body));
    else if (language === "yaml") run(Array.from(body.matchAll(/- run: (.*)/g), ([, command]) => command).join("\n"));
    else if (language === "markdown") expect(await checkCase(parseCases(body, page)[0])).toBe("");
    else if (language === "text" || language === "diff") promises.push([Math.max(0, printed.length - 1), body]);
    else throw new Error(`${page}: nothing tests this block:\n${body}`);
  }
  for (const [index, text] of promises) {
    expect(printed[index].split("\n")).toEqual(expect.arrayContaining(text.split("\n").filter(Boolean)));
  }
}
