import { hasDefault } from "../msbuild/defaults.ts";
import type { Evaluation, Placed } from "../msbuild/evaluation.ts";
import { RESERVED } from "../msbuild/reserved.ts";

/** Properties that whoever builds may set, with `-p:` or in the environment, to get past a condition. */
export interface Switch {
  /** By name in lower case. */
  readonly properties: Readonly<Record<string, string>>;
  /** For a label, such as `WithExtras=true`. */
  readonly description: string;
  /** The file of the condition that asks about them. */
  readonly file: string;
}

type Setting = readonly [name: string, value: string];

/** `'$(A)|$(B)' == 'x|y'` either way round, `$(A.Contains('x'))`, or `$(A)` alone. */
const TEST =
  /'?((?:\$\([\w-]+\)\|?)+)'?\s*[=!]=\s*(?:'([^'$@%]*)'|(\w+))|'([^'$@%]*)'\s*[=!]=\s*'(\$\([\w-]+\))'|\$\(([\w-]+)\.\w+\(['`"]([^'`"$]+)['`"]|(?:^|[(!]|\b(?:and|or)\b)\s*\$\(([\w-]+)\)/gi;

/** These say what a project is, though it may never set them. */
const KIND_OF_PROJECT = /^(IsTestProject|TargetFramework\w*|Using\w+Sdk\w*|Use(WPF|WindowsForms|Maui)|_.*)$/i;

/** Whether a condition that has been looked at asks about a property that packages or switches could change. */
export function restsOnSettings(evaluation: Evaluation): boolean {
  return evaluation.grounds.tested.some((placed) => settingsIn(placed, evaluation).length > 0);
}

/** The switches that bear on what has been read of the evaluation so far. */
export function switchesOf(evaluation: Evaluation): Switch[] {
  const { grounds, imports, project } = evaluation;
  const written = [...grounds.tested].flatMap((placed) => {
    const settings = settingsIn(placed, evaluation).filter(([name]) => !KIND_OF_PROJECT.test(name));
    const together = new Set(settings.map(([name]) => name)).size > 1 ? [settings] : [];
    return [...settings.map((setting) => [setting]), ...together].map((group) => ({
      properties: Object.fromEntries(group.map(([name, value]) => [name.toLowerCase(), value])),
      description: group.map((setting) => setting.join("=")).join(", "),
      file: placed.file,
    }));
  });
  // A variable's value may be a secret, so it is not shown.
  const variables = [...grounds.unset].flatMap((key) => {
    const value = imports.environment.get(key);
    return value
      ? { properties: { [key]: value }, description: `${key} from the environment`, file: project.path }
      : [];
  });
  return [...written, ...variables];
}

/** For each free property in the condition, a value that would turn its test the other way. */
function settingsIn({ element, file }: Placed, evaluation: Evaluation): Setting[] {
  const tests = Array.from(element.attributes.Condition?.matchAll(TEST) ?? []).flatMap((match): Setting[] => {
    const [, left, quoted, bare, reversed, right, receiver, argument = "", alone] = match;
    if (receiver !== undefined) return [[receiver, argument]];
    if (alone !== undefined) return [[alone, "true"]];
    const values = (quoted ?? bare ?? reversed ?? "").split("|");
    return (left ?? right ?? "").split("|").map((name, index) => [name.slice(2, -1), values[index] ?? ""]);
  });
  return tests
    .filter(([name]) => name.toLowerCase() !== element.name.toLowerCase() && isFree(name, file, evaluation))
    .flatMap(([name, value]): Setting[] => {
      if (/^(Configuration|Platform)$/i.test(name)) return value === "" ? [] : [[name, value]];
      const now = evaluation.property(name).toLowerCase();
      if (value !== "" && now !== value.toLowerCase()) return [[name, value]];
      return [[name, now === "true" ? "false" : "true"]];
    });
}

/** Whether nothing but a plain default gives its value to a property that `asker` has a condition on. */
function isFree(name: string, asker: string, evaluation: Evaluation): boolean {
  const key = name.toLowerCase();
  if (key === "configuration" || key === "platform") return true;
  if (RESERVED.has(key) || hasDefault(key)) return false;
  const asksAboutOthers = (placed: Placed | undefined): boolean =>
    placed?.element.attributes.Condition?.toLowerCase().replaceAll(`$(${key})`, "").includes("(") ?? false;
  const isPlain = (placed: Placed): boolean =>
    !placed.element.text.includes("$(") && !asksAboutOthers(placed) && !asksAboutOthers(placed.group);
  // A project that sets a property for a shared file says what it is.
  const isForSharedFile = ({ file }: Placed): boolean => file === evaluation.project.path && asker !== file;
  return evaluation.assignmentsOf(name).every((placed) => isPlain(placed) && !isForSharedFile(placed));
}
