import { ANY_ASSEMBLY, type CodeInBuild } from "../model.ts";
import type { Evaluation } from "../msbuild/evaluation.ts";
import type { Item, Items } from "../msbuild/items.ts";
import { isKnown } from "../msbuild/strings.ts";
import { WRITTEN_ATTRIBUTES } from "../msbuild/targets.ts";
import { simpleName } from "./requests.ts";

// The C# that a build writes from a project's items.

/** It resolves to nothing, so the binder takes it for a namespace that may hold any name. */
const UNKNOWN_USING = "global using global::UnknownUsingItem;\n";

export function globalUsingsOf(items: Items): string {
  const directives = items.of("Using").flatMap((item) => {
    const directive = globalUsing(item);
    if (isKnown(directive + item.metadata("static"))) return directive;
    items.unreadable.push(...item.elements.slice(-1));
    return UNKNOWN_USING;
  });
  return [...new Set(directives)].join("");
}

function globalUsing({ name, metadata }: Item): string {
  const prefix =
    metadata("static").toLowerCase() === "true" ? "static " : metadata("alias") ? `${metadata("alias")} = ` : "";
  return `global using ${prefix}global::${name.replace(/^global::/, "")};\n`;
}

function attributesOf(evaluation: Evaluation, items: Items): Item[] {
  const generated = evaluation.isTrue("GenerateAssemblyInfo") ? items.of("AssemblyAttribute") : [];
  return [...generated, ...items.of(WRITTEN_ATTRIBUTES)];
}

export function friendsOf(evaluation: Evaluation, items: Items): string[] {
  const takesItems =
    evaluation.isTrue("GenerateAssemblyInfo") && evaluation.isTrue("GenerateInternalsVisibleToAttributes");
  const written = [
    ...(takesItems ? items.of("InternalsVisibleTo") : []).map((item) => item.name),
    ...attributesOf(evaluation, items)
      .filter((item) => /\bInternalsVisibleTo(Attribute)?$/.test(item.name))
      .map((item) => item.metadata("_parameter1").replace(/^@?"|"$/g, "")),
  ];
  return [...new Set(written.map(simpleName).map((name) => (isKnown(name) ? name : ANY_ASSEMBLY)))];
}

/** What the repository's own MSBuild files say that names types and members. */
export function codeInBuildOf(evaluation: Evaluation, items: Items): CodeInBuild[] {
  const ofItem = (kind: CodeInBuild["kind"], item: Item, text: string): CodeInBuild[] =>
    item.elements
      .filter(({ origin, element }) => origin === "repository" && element.attributes.Include !== undefined)
      .slice(0, 1)
      .map(({ file, element }) => ({ kind, text, path: file, line: element.line }));
  const startup = evaluation.assignmentsOf("StartupObject").findLast((placed) => evaluation.holds(placed));
  const text = evaluation.property("StartupObject");
  return [
    ...(startup && text ? [{ kind: "name", text, path: startup.file, line: startup.element.line } as const] : []),
    ...items.of("Using").flatMap((item) => ofItem("name", item, item.name)),
    ...attributesOf(evaluation, items).flatMap((item) => ofItem("attribute", item, attributeText(item))),
  ];
}

/** The attribute with its named arguments and those that are written as code. Plain values name nothing and are left out. */
function attributeText({ name, metadata, elements }: Item): string {
  const names = elements.flatMap(({ element }) => [
    ...Object.keys(element.attributes),
    ...element.children.map((child) => child.name),
  ]);
  const parts = names
    .filter((key) => !/^(Include|Exclude|Update|Condition)$|_(IsLiteral|TypeName)$/i.test(key))
    .flatMap((key) => {
      const [value, type] = [metadata(key.toLowerCase()), metadata(`${key.toLowerCase()}_typename`)];
      const isLiteral = metadata(`${key.toLowerCase()}_isliteral`).toLowerCase() === "true";
      // Without a type's name, the task takes a value for a member of an enum where the parameter has that type.
      const mayBeCode = isLiteral || type !== "" || /^\w+(\.[A-Za-z_]\w*)+$/.test(value);
      return [...(/^_Parameter\d+$/i.test(key) ? [] : [key]), ...(mayBeCode ? [type, value] : [])];
    });
  return `${name}(${parts.filter(Boolean).join(", ")})`;
}
