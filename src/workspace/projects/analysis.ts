import { splitList } from "../../util/strings.ts";
import { resolveWritten } from "../files/paths.ts";
import type { ConfigSources } from "../files/settings.ts";
import type { Evaluation } from "../msbuild/evaluation.ts";
import { Items } from "../msbuild/items.ts";
import { isKnown } from "../msbuild/strings.ts";

/** What a project tells the compiler about analyzers' rules, as plain data. */
export interface Analysis extends ConfigSources {
  readonly noWarn: readonly string[];
  readonly warningsAsErrors: readonly string[];
  readonly warningsNotAsErrors: readonly string[];
  readonly treatsWarningsAsErrors: boolean;
  /** Where its rule set may be, best first. */
  readonly ruleSet: readonly string[];
  /** In lower case, such as `recommended`: which of its own configurations of the style rules the SDK adds. */
  readonly styleMode: string;
  /** The properties and items among these that could not be worked out. */
  readonly unknown: readonly string[];
}

const CONFIG_ITEMS = ["EditorConfigFiles", "GlobalAnalyzerConfigFiles"];
/** The compiler's, NuGet's and MSBuild's own warnings, by which configurations should not be told apart. */
const NO_ANALYZER_RULE = /^(CS|NU|MSB|NETSDK)?\d+$/;
const MODE_ALIASES: Readonly<Record<string, string>> = { allenabledbydefault: "all", alldisabledbydefault: "none" };
/** From this analysis level on, `AnalysisMode` alone reaches the style rules. It is what `preview` means in SDK 10. */
const STYLE_LEVEL = 11;

export function readAnalysis(evaluation: Evaluation): Analysis {
  const unknown: string[] = [];
  const listOf = (name: string, separator: RegExp = /;/): string[] => {
    const value = evaluation.property(name);
    if (!isKnown(value)) unknown.push(name);
    return splitList(value, separator).filter(isKnown);
  };
  const text = (name: string): string => listOf(name).join(";").toLowerCase();
  const ids = (name: string): string[] => listOf(name, /[;,]/).filter((id) => !NO_ANALYZER_RULE.test(id));
  const findsGlobals = text("DiscoverGlobalAnalyzerConfigFiles") !== "false";
  // Items of their own, so that one that cannot be read is not taken for missing code.
  const items = new Items(evaluation);
  const named = CONFIG_ITEMS.slice(0, findsGlobals ? 2 : 1).flatMap((type) => items.of(type));
  unknown.push(...items.unreadable.map(({ element }) => element.name));
  const pathOf = (written: string): string => resolveWritten(evaluation.folder, written);
  return {
    named: named.map(({ name }) => pathOf(name)),
    discovered: [
      ...(text("DiscoverEditorConfigFiles") === "false" ? [] : [".editorconfig"]),
      ...(findsGlobals ? [".globalconfig"] : []),
    ],
    noWarn: ids("NoWarn"),
    warningsAsErrors: ids("WarningsAsErrors"),
    warningsNotAsErrors: ids("WarningsNotAsErrors"),
    treatsWarningsAsErrors: /^(true|on|yes)$/.test(text("TreatWarningsAsErrors")),
    ruleSet: listOf("CodeAnalysisRuleSet").flatMap((name) =>
      [".", ...listOf("CodeAnalysisRuleSetDirectories")].map((folder) => resolveWritten(pathOf(folder), name)),
    ),
    styleMode: evaluation.isTrue("UsingMicrosoftNETSdk") ? styleModeOf(text) : "",
    unknown,
  };
}

function styleModeOf(text: (name: string) => string): string {
  const version = text("TargetFrameworkVersion").replace(/^v/, "");
  const level = text("AnalysisLevel") || (version === "10.0" ? "latest" : version);
  const styleLevel = text("AnalysisLevelStyle") || level;
  const styleMode = text("AnalysisModeStyle") || text("AnalysisMode");
  const [number = "", suffix = level.split("-")[1] ?? ""] = styleLevel.split("-");
  const isAskedFor = styleLevel !== level || styleMode !== text("AnalysisMode");
  const applies = isAskedFor || number === "preview" || Number.parseFloat(number) >= STYLE_LEVEL;
  if (!applies || text("SkipGlobalAnalyzerConfigForPackage") === "true") return "";
  const mode = styleMode || suffix;
  return MODE_ALIASES[mode] ?? mode;
}
