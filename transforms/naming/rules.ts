import type { StylePreference } from "../../src/api.ts";
import { isCapitalization, type NamingStyle } from "./style.ts";

type Settings = ReadonlyMap<string, string>;

/** A `dotnet_naming_rule`, with its symbols and its style. */
export interface NamingRule {
  readonly name: string;
  readonly kinds: readonly string[];
  readonly accessibilities: readonly string[];
  readonly modifiers: readonly string[];
  readonly style: NamingStyle;
  /** Undefined for `none`. Such a rule still keeps later ones from its symbols. */
  readonly severity: StylePreference["defaultSeverity"];
}

const TYPES = ["class", "struct", "interface", "enum"];
const MEMBERS = ["property", "method", "event"];
const KINDS = [
  ...TYPES,
  ...MEMBERS,
  "namespace",
  "delegate",
  "field",
  "parameter",
  "type_parameter",
  "local",
  "local_function",
];
const ACCESSIBILITIES = [
  "public",
  "internal",
  "private",
  "protected",
  "protected_internal",
  "private_protected",
  "local",
];
const MODIFIERS = ["abstract", "async", "const", "readonly", "static"];

/** Visual Basic's words. */
const SYNONYMS = new Map([
  ["friend", "internal"],
  ["protected_friend", "protected_internal"],
  ["must_inherit", "abstract"],
  ["shared", "static"],
]);

const SEVERITIES = new Map<string, NamingRule["severity"]>([
  ["none", undefined],
  ["suggestion", "info"],
  ["warning", "warn"],
  ["error", "error"],
]);

/** What holds where the settings have no rule. */
const DEFAULT_RULES: readonly NamingRule[] = [
  defaultRule("interfaces", ["interface"], "I"),
  defaultRule("types", TYPES, ""),
  defaultRule("members", MEMBERS, ""),
];

function defaultRule(name: string, kinds: readonly string[], prefix: string): NamingRule {
  const style: NamingStyle = { prefix, suffix: "", separator: "", capitalization: "pascal_case" };
  return { name, kinds, accessibilities: ACCESSIBILITIES, modifiers: [], style, severity: "info" };
}

const known = new WeakMap<Settings, readonly NamingRule[]>();

/** The rules of a file. The first that fits a symbol is its rule. */
export function namingRulesOf(settings: Settings): readonly NamingRule[] {
  const rules = known.get(settings) ?? readRules(settings);
  known.set(settings, rules);
  return rules;
}

function readRules(settings: Settings): readonly NamingRule[] {
  const names = [...settings.keys()].flatMap((key) => /^dotnet_naming_rule\.([^.]+)\.symbols$/.exec(key)?.[1] ?? []);
  const rules = names.sort().flatMap((name) => readRule(settings, name) ?? []);
  return rules.length > 0 ? narrowestFirst(rules) : DEFAULT_RULES;
}

/** A rule that lacks its symbols, its severity or a capitalization does not count. */
function readRule(settings: Settings, name: string): NamingRule | undefined {
  const reader =
    (group: string, title: string | undefined) =>
    (key: string): string | undefined =>
      settings.get(`dotnet_naming_${group}.${title?.toLowerCase()}.${key}`);
  const ofRule = reader("rule", name);
  const [ofSymbols, ofStyle] = [reader("symbols", ofRule("symbols")), reader("style", ofRule("style"))];
  const [severity, capitalization] = [ofRule("severity"), ofStyle("capitalization")];
  if (severity === undefined || !isCapitalization(capitalization)) return undefined;
  const [prefix = "", suffix = "", separator = ""] = ["required_prefix", "required_suffix", "word_separator"].map(
    ofStyle,
  );
  return {
    name,
    kinds: wordsIn(ofSymbols("applicable_kinds") ?? "*", KINDS),
    accessibilities: wordsIn(ofSymbols("applicable_accessibilities") ?? "*", ACCESSIBILITIES),
    modifiers: wordsIn(ofSymbols("required_modifiers") ?? "", MODIFIERS),
    style: { prefix, suffix, separator, capitalization },
    severity: SEVERITIES.has(severity) ? SEVERITIES.get(severity) : "hidden",
  };
}

function wordsIn(list: string, all: readonly string[]): readonly string[] {
  const words = list.split(",").map((word) => SYNONYMS.get(word.trim()) ?? word.trim());
  return list.trim() === "*" ? all : all.filter((word) => words.includes(word));
}

/** More modifiers come first, then fewer accessibilities, then fewer kinds. Rules that none of those orders keep their order. */
function narrowestFirst(rules: readonly NamingRule[]): NamingRule[] {
  const implied = ({ modifiers }: NamingRule): readonly string[] =>
    modifiers.includes("const") ? [...modifiers, "static", "readonly"] : modifiers;
  const bySubset = (left: readonly string[], right: readonly string[]): number =>
    Number(right.every((word) => left.includes(word))) - Number(left.every((word) => right.includes(word)));
  const compare = (left: NamingRule, right: NamingRule): number =>
    bySubset(implied(right), implied(left)) ||
    bySubset(left.accessibilities, right.accessibilities) ||
    bySubset(left.kinds, right.kinds);
  // Only rules that share a kind compete, and the order is partial, so `sort` cannot be trusted with it.
  const ordered: NamingRule[] = [];
  const left = [...rules];
  while (left.length > 0) {
    const isAhead = (other: NamingRule, rule: NamingRule): boolean =>
      compare(other, rule) < 0 && other.kinds.some((kind) => rule.kinds.includes(kind));
    const next = left.findIndex((rule) => !left.some((other) => isAhead(other, rule)));
    ordered.push(...left.splice(Math.max(next, 0), 1));
  }
  return ordered;
}
