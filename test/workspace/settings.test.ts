import { expect, test } from "@jest/globals";
import { enforcedRules } from "../../src/fixes/filter/enforced.ts";
import { highestOf, severityOf } from "../../src/fixes/filter/severity.ts";
import { sectionMatcher } from "../../src/workspace/files/section-name.ts";
import { scratch, writeFiles } from "../support/scratch.ts";
import { open, sdkProject } from "./support.ts";

const PATHS = ["/A.cs", "/x/A.cs", "/x/y/A.cs", "/F2.cs"];

test.each([
  ["*.{cs}", PATHS],
  ["*.{c{s,x},vb}", PATHS],
  ["*.{vb, cs}", []],
  ["*.CS", []],
  ["**/A.cs", ["/x/A.cs", "/x/y/A.cs"]],
  ["x/**/A.cs", ["/x/y/A.cs"]],
  ["x/**.cs", ["/x/A.cs", "/x/y/A.cs"]],
  ["{x/A.cs,A.cs}", ["/A.cs", "/x/A.cs"]],
  ["x?A.cs", ["/x/A.cs"]],
  ["[!A-C]?.cs", ["/F2.cs"]],
  ["F{3..1}.cs", ["/F2.cs"]],
  ["F{3..9}.cs", []],
  ["\\F2\\.cs", ["/F2.cs"]],
  ["*.cs,*.vb", undefined],
  ["*.{cs", undefined],
  ["[A.cs", undefined],
])("the section [%s] matches %j", (name, expected) => {
  const matches = sectionMatcher(name);
  expect(matches && PATHS.filter(matches)).toEqual(expected);
});

const OPTION = "csharp_style_implicit_object_creation_when_type_is_apparent";
const PREFERENCE = { setting: OPTION, value: "true", isDefault: true, defaultSeverity: "info" };
const rule = (word) => `dotnet_diagnostic.IDE0090.severity = ${word}\n`;
const category = (word) => `dotnet_analyzer_diagnostic.category-Style.severity = ${word}\n`;
const option = (value) => `${OPTION} = ${value}\n`;
const tag = (name, value) => `<${name}>${value}</${name}>`;
const STRICT = tag("TreatWarningsAsErrors", "true");

function settingsWith({ local = "", properties = "", items = "", files = () => ({}) }) {
  const root = scratch({ ".editorconfig": `root = true\n[*.cs]\n${local}`, "A.cs": "", "x/B.cs": "" });
  writeFiles(root, { "P.csproj": sdkProject(properties, items), ...files(root.replaceAll("\\", "/")) });
  const { workspace, at } = open(root);
  const all = workspace.analyzerSettingsOf(at("A.cs"));
  const severity = highestOf(all.map((settings) => severityOf(settings, "IDE0090", PREFERENCE)));
  return { all, severity, notes: workspace.notes, other: workspace.analyzerSettingsOf(at("x/B.cs")) };
}

test.each([
  [rule("warning") + option("true:none"), "", undefined],
  [rule("warning") + option("true:silent"), "", "warn"],
  [rule("warning") + option("false:wrong"), "", "warn"],
  [rule("warning") + option("maybe"), "", "warn"],
  [rule("warning") + rule("unset"), "", "warn"],
  [rule("warn"), "", "info"],
  [rule("default") + category("warning"), "", "info"],
  [category("suggestion") + option("true:warning"), "", "info"],
  [`${category("default")}dotnet_analyzer_diagnostic.severity = error`, "", "info"],
  [rule("error"), tag("NoWarn", "1591, IDE0090"), undefined],
  [rule("none"), tag("WarningsAsErrors", "IDE0090"), "error"],
  ["", tag("WarningsAsErrors", "IDE0090") + tag("NoWarn", "IDE0090"), undefined],
  [rule("warning"), STRICT, "error"],
  [rule("suggestion"), STRICT, "info"],
  [rule("warning"), STRICT + tag("WarningsNotAsErrors", "IDE0090"), "warn"],
  [rule("warning"), `<NoWarn Condition="'$(Configuration)' == 'Debug'">IDE0090</NoWarn>`, "warn"],
  [rule("warning"), tag("DiscoverEditorConfigFiles", "false"), "info"],
  ["", tag("AnalysisMode", "All"), "info"],
  ["", tag("AnalysisModeStyle", "All"), "warn"],
  ["", tag("AnalysisModeStyle", "Minimum"), "info"],
  ["", tag("AnalysisLevelStyle", "latest-recommended"), "warn"],
  ["", tag("AnalysisLevel", "preview-all"), "warn"],
  [option("true:warning"), tag("AnalysisModeStyle", "None"), undefined],
  [rule("error"), tag("AnalysisModeStyle", "None"), "error"],
])("%j with %j gives IDE0090 the severity %s", (local, properties, expected) => {
  expect(settingsWith({ local, properties }).severity).toBe(expected);
});

const GLOBAL = "is_global = true\n";

test.each([
  ["a .globalconfig above any file of the project", () => ({ "x/.globalconfig": rule("error") }), "error"],
  ["an .editorconfig that is global", () => ({ "x/.editorconfig": GLOBAL + rule("error") }), "error"],
  ["an item", () => ({ "a.ini": GLOBAL + rule("error") }), "error"],
  ["an item that is not global", () => ({ "a.ini": rule("error") }), "info"],
  ["items that disagree", () => ({ "a.ini": GLOBAL + rule("error"), "b.ini": GLOBAL + rule("none") }), "info"],
  [
    "a higher level",
    () => ({ "a.ini": `${GLOBAL}global_level = 101\n${rule("error")}`, ".globalconfig": rule("none") }),
    "error",
  ],
  ["a section with a full path", (root) => ({ ".globalconfig": `[${root}/A.cs]\n${rule("error")}` }), "error"],
  ["a section with a wildcard", () => ({ ".globalconfig": `[*.cs]\n${rule("error")}` }), "info"],
])("global configuration: %s", (_, files, expected) => {
  expect(settingsWith({ items: '<EditorConfigFiles Include="*.ini" />', files }).severity).toBe(expected);
});

const ruleSet = (action, includes = "") =>
  `<RuleSet>${includes}<Rules>${action && `<Rule Id="IDE0090" Action="${action}" />`}</Rules></RuleSet>`;
const include = (name, action = "Default") => `<Include Path="${name}" Action="${action}" />`;

test.each([
  [ruleSet("Info"), "", "info"],
  [ruleSet("Warning"), STRICT, "error"],
  [ruleSet("", include("x\\warn.ruleset") + include("x/none.ruleset") + include("r.ruleset")), "", "warn"],
  [ruleSet("", include("x/warn.ruleset", "Error")), "", "error"],
  [ruleSet("None", include("x/warn.ruleset")), "", undefined],
])("the rule set %s with %j outranks .editorconfig", (text, more, expected) => {
  const files = () => ({ "r.ruleset": text, "x/warn.ruleset": ruleSet("Warning"), "x/none.ruleset": ruleSet("None") });
  const properties = tag("CodeAnalysisRuleSet", "r.ruleset") + more;
  expect(settingsWith({ local: rule("silent"), properties, files }).severity).toBe(expected);
});

test.each([
  [{ properties: tag("CodeAnalysisRuleSet", "gone.ruleset") }, "gone.ruleset: this rule set is left out"],
  [{ properties: tag("CodeAnalysisRuleSet", "r"), files: () => ({ r: ruleSet("warn") }) }, "the Action at line 1"],
  [{ items: '<EditorConfigFiles Include="gone.ini" />' }, "gone.ini: a project takes settings from this file"],
  [{ properties: tag("NoWarn", "$([System.DateTime]::Now)") }, "its NoWarn cannot be worked out"],
  [{ local: "[*.cs,*.vb]" }, "the section [*.cs,*.vb] has no effect"],
  [{ local: `[${"{a,b,c}".repeat(9)}]` }, "over the limit of 10000 names"],
])("settings that are lost get a note: %j", (setup, note) => {
  expect(settingsWith(setup).notes).toEqual([expect.stringContaining(note)]);
});

test("files under the same sections share their settings", () => {
  const { all, other } = settingsWith({ local: rule("error") });
  expect(all).toHaveLength(1);
  expect(other[0]).toBe(all[0]);
});

test.each([
  ["", []],
  ["dotnet_diagnostic.IDE0005.severity = error", ["IDE0005"]],
  ["csharp_style_namespace_declarations = file_scoped:warning", ["IDE0161"]],
  ["dotnet_diagnostic.IDE0161.severity = warning", []],
  ["csharp_style_throw_expression = false:warning", []],
  ["csharp_style_expression_bodied_methods = false:warning", ["IDE0022"]],
  ["dotnet_naming_rule.fields.severity = warning", ["IDE1006"]],
  ["dotnet_diagnostic.IDE0073.severity = warning\nfile_header_template = unset", []],
  ["dotnet_analyzer_diagnostic.category-CodeQuality.severity = warning", ["IDE0064", "IDE0076", "IDE0077", "IDE0079"]],
])("%j enforces %j", (local, expected) => {
  const rules = enforcedRules(settingsWith({ local }).all, { severity: "warn" });
  expect(rules.map(({ diagnostic }) => diagnostic)).toEqual(expected);
});
