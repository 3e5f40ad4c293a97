/** A `### name` section of a case file. __fixtures__/cases/README.md has the format. */
export interface Case {
  readonly id: string;
  /** What is at stake. */
  readonly title: string;
  readonly fields: readonly (readonly [name: string, value: string])[];
  readonly files: Readonly<Record<string, string>>;
  /** The lines and `diff` blocks that state the outcome. */
  readonly expected: string;
}

/** The values that each field takes. */
const FIELDS = new Map([
  ["run", /^\S/],
  ["fix", /^IDE\d{4}( IDE\d{4})*$/],
  ["option", /^[\w.]+ = /],
  ["lang", /^\d+(\.\d)?$/],
  ["define", /^\w+(,\w+)*$/],
  ["encoding", /^(utf-8-bom|utf-16|utf-16be|cp\d+)$/],
  ["newline", /^crlf$/],
  ["control", /^no$/],
  ["compiles", /^no$/],
]);

/** A fenced block, or else one line. */
const PART = /^```.*\n(?:.*\n)*?```$\n?|.*\n|.+/gm;
const BLOCK = /^```\w+(?: (\S+))?\n(.*)^```\n?$/ms;
const OUTCOME = /^(```diff |- (unchanged|refused|skipped)\b)/;

/** `source` names the file in errors. */
export function parseCases(markdown: string, source: string): Case[] {
  return sectionsOf(markdown)
    .slice(1)
    .map((parts) => parseCase(parts, source));
}

/** The Markdown with `outcome` at the end of one case, in place of the outcome that it stated. */
export function withOutcome(markdown: string, id: string, outcome: string): string {
  const sections = sectionsOf(markdown).map((parts) => {
    if (idOf(parts) !== id) return parts.join("");
    const input = parts.filter((part) => !OUTCOME.test(part)).join("");
    return `${input.trimEnd()}\n${outcome}\n`;
  });
  return `${sections.join("").trimEnd()}\n`;
}

/** The parts of each section. The first section is what stands before any case. */
function sectionsOf(markdown: string): string[][] {
  const sections = [[]];
  for (const part of `${markdown.replaceAll("\r\n", "\n").trimEnd()}\n`.match(PART)) {
    if (part.startsWith("### ")) sections.push([]);
    sections.at(-1).push(part);
  }
  return sections;
}

function idOf([heading = ""]: string[]): string {
  return heading.slice("### ".length).trim();
}

function parseCase(parts: string[], source: string): Case {
  const id = idOf(parts);
  const fail = (cause: string) => {
    throw new Error(`${source}, ${id}: ${cause}`);
  };
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(id) || /^[a-z]+-\d+$/.test(id)) {
    fail("name the case for what it tests, in lower-case words with hyphens between.");
  }
  const [prose, fields, files] = [[], [], {}];
  for (const part of parts.slice(1).filter((each) => each.trim() && !OUTCOME.test(each))) {
    if (part.startsWith("```")) {
      const [, name = "Case.cs", text] = BLOCK.exec(part) ?? fail("a block needs a language and a closing fence.");
      if (name in files) fail(`there are two files called ${name}.`);
      files[name] = text;
    } else if (/^\s*[-*] /.test(part)) {
      const [, name, value] = /^\s*. ([^:\n]*):? *(.*)/.exec(part);
      if (!FIELDS.has(name)) fail(`there is no field called "${name}".`);
      if (!FIELDS.get(name).test(value)) fail(`"${value}" is no value of ${name}.`);
      if (!["define", "option"].includes(name) && fields.some(([other]) => other === name))
        fail(`${name} is given twice.`);
      fields.push([name, value]);
    } else if (fields.length + Object.keys(files).length === 0) prose.push(part.trim());
    else fail(`"${part.trim()}" is no field, file or outcome.`);
  }
  const has = (field: string) => fields.some(([name]) => name === field);
  if (has("run") === has("fix")) fail(has("run") ? "it has both run and fix." : "it has no run field.");
  if (Object.keys(files).length === 0) fail("it has no file.");
  if (has("lang") && hasProject(files)) fail("lang has no effect beside a project file. Set LangVersion there.");
  return { id, title: prose.join(" "), fields, files, expected: parts.filter((part) => OUTCOME.test(part)).join("") };
}

export function hasProject(files: Case["files"]): boolean {
  return Object.keys(files).some((name) => name.endsWith("proj"));
}
