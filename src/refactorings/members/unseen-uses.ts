// What may reach a private member without a name that the binder sees: generators, markup, serializers and reflection.

import { basename } from "node:path";
import type { SkipReason } from "../../fixes/api/fix.ts";
import type { MemberSymbol, SemanticModel, TypeSymbol } from "../../semantics/index.ts";
import { ancestryOf } from "../../semantics/symbols/hierarchy.ts";
import { wordPattern } from "../../text/words.ts";
import { cached } from "../../util/caches.ts";
import { RAZOR, WEB_FORMS, XAML } from "../symbols/other-languages.ts";
import { filesOf, isPartial } from "./uses.ts";

const MARKUP = [RAZOR, WEB_FORMS, XAML].flatMap(({ endings }) => endings);

/** Attributes that only compilers, analyzers and debuggers read. */
const INERT =
  /^System\.(Obsolete|CLSCompliant|NonSerialized|Diagnostics\.(CodeAnalysis\.|Debugger|Conditional|Contracts\.Pure)|ComponentModel\.EditorBrowsable|Runtime\.(Versioning\.|CompilerServices\.(MethodImpl|SkipLocalsInit)))/;
/** The SDK's generators that write the body of a partial member, and use no private member other than a logger. */
const BODY_GENERATORS = /\b(GeneratedRegex|LibraryImport|LoggerMessage)Attribute$/;

const FINDS_BY_NAME =
  /\b(NonPublic|GetRuntime(Field|Method|Property)|GetDeclared\w+|UnsafeAccessor|DynamicDependency|AccessTools|HarmonyPatch|Private(Object|Type))\b/;
const LISTS_MEMBERS = /\bGet(Runtime)?(Fields|Methods|Properties|Members)\s*\(|\bUnsafeAccessor\b/;

/** What one C# file says that reflection could go by. */
interface Strings {
  readonly text: string;
  readonly words: ReadonlySet<string>;
  readonly reflects: boolean;
}

const stringsByPath = new WeakMap<object, Map<string, Strings>>();

/** Why a partial type may have a part that is not among the C# files, and that uses one of the names. */
export function unseenPartOf(model: SemanticModel, type: TypeSymbol, names: readonly string[]): SkipReason | undefined {
  if (!isPartial(type)) return undefined;
  const { solution } = model;
  const markup = solution.workspace
    .filesEndingIn(...MARKUP)
    .filter((path) => basename(path).split(".")[0] === type.name || mentions(solution.textOf(path), type.name));
  const user = markup.find((path) => names.some((name) => mentions(solution.textOf(path), name)));
  if (user) return { code: "other-language", reason: `${basename(user)} may be a part of ${type.name}, and use it.` };
  const members = type.memberNames.flatMap((name) => type.members(name));
  const attributes = [type, ...members].flatMap((symbol) => symbol.attributes);
  const trigger = attributes.find(({ name }) => !name.startsWith("System.") && !BODY_GENERATORS.test(name));
  const logs = attributes.some(({ name }) => name.endsWith("LoggerMessageAttribute"));
  const isLogger = members.some(
    ({ name, type: own }) => names.includes(name) && (own.kind !== "named" || own.definition.name === "ILogger"),
  );
  const isExplained =
    type.declarations.length > 1 ||
    filesOf(model, type).length > 1 ||
    markup.length > 0 ||
    attributes.some(({ name }) => BODY_GENERATORS.test(name));
  if (isExplained && !trigger && !(logs && isLogger) && !ancestryOf(type).unknownClass) return undefined;
  return { code: "not-proven", reason: `A source generator may write a part of ${type.name} that uses it.` };
}

/**
 * Why a private member may be used in a way that `usesInType` does not find. With `ignoresReflection`, being looked up at
 * run time is no reason.
 */
export function unseenUseOf(
  model: SemanticModel,
  member: MemberSymbol,
  { ignoresReflection = false }: { readonly ignoresReflection?: boolean } = {},
): SkipReason | undefined {
  const attribute = member.attributes.find(({ name }) => !INERT.test(name));
  if (attribute) return { code: "not-proven", reason: `Whatever reads its ${attribute.name} may use it.` };
  const part = unseenPartOf(model, member.containingType, [member.name]);
  if (part || ignoresReflection) return part;
  const path = model.solution.workspace.filesEndingIn(".cs").find((one) => mayReflectOn(model, one, member));
  return path === undefined
    ? undefined
    : { code: "known-by-name", reason: `${basename(path)} may find \`${member.name}\` at run time.` };
}

function mayReflectOn(model: SemanticModel, path: string, { name, containingType, kind }: MemberSymbol): boolean {
  const { text, words, reflects } = stringsOf(model, path);
  // A plain field's name is often a parameter's or a key too. Any other is in a string for a reason.
  const isTelling = kind !== "field" || /^([a-z]?_)/.test(name);
  if (words.has(name) && (reflects || (isTelling && mentions(text, containingType.name)))) return true;
  if (!reflects || !text.includes(containingType.name) || !LISTS_MEMBERS.test(text)) return false;
  return text.includes("UnsafeAccessor")
    ? mentions(text, `(?:[gs]et_)?${name}`)
    : text.includes(`typeof(${containingType.name})`) || containingType.declarations.some((one) => one.path === path);
}

function stringsOf({ solution }: SemanticModel, path: string): Strings {
  const text = solution.textOf(path);
  const known = cached(stringsByPath, solution.workspace, () => new Map<string, Strings>());
  let strings = known.get(path);
  if (strings?.text !== text) {
    const reflects = FINDS_BY_NAME.test(text);
    const quoted = [...text.matchAll(/"([\p{L}_][\p{L}\p{N}_]*)["(]/gu)].map((match) => match[1] ?? "");
    const displays = text.match(/DebuggerDisplay\(.*/g) ?? [];
    const named = [...displays, ...((reflects && text.match(/nameof\([^)]*/g)) || [])];
    strings = { text, reflects, words: new Set([...quoted, ...named.flatMap((one) => one.split(/[^\p{L}\p{N}_]+/u))]) };
    known.set(path, strings);
  }
  return strings;
}

function mentions(text: string, word: string): boolean {
  return wordPattern(word).test(text);
}
