import { type CodeSymbol, displayType, type ParameterSymbol } from "../../semantics/index.ts";
import { KEYWORD_TYPES } from "../../semantics/symbols/well-known.ts";

/** One part of a dotted name, such as `Dictionary<K, V>` or `Add(string, int)`. */
export interface Segment {
  readonly name: string;
  /** Undefined where no type parameters are written. */
  readonly arity: number | undefined;
  /** As they are written. Undefined where there is no list. */
  readonly parameters: readonly string[] | undefined;
}

const SEGMENT = /^@?([^<([`{]+?)\s*(?:`+(\d+)|[<{]([^(]*)[>}])?\s*(?:[([](.*)[)\]])?$/s;

/** Undefined for what is no dotted name. */
export function parseSymbolName(text: string): Segment[] | undefined {
  const segments = splitOutsideBrackets(text.replace(/^global::/, ""), /[.+]/).map((part): Segment | undefined => {
    const [, name, count, typeParameters, parameters] = SEGMENT.exec(part) ?? [];
    if (name === undefined) return undefined;
    const arity = count === undefined ? typeParameters?.split(",").length : Number(count);
    return {
      name,
      arity,
      parameters: parameters?.trim()
        ? splitOutsideBrackets(parameters, /,/)
        : parameters === undefined
          ? undefined
          : [],
    };
  });
  return segments.every((segment) => segment !== undefined) ? segments : undefined;
}

function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number("<([{".includes(character)) - Number(">)]}".includes(character));
    if (depth === 0 && separator.test(character)) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

/** Whether a user who wrote these parameters may mean the symbol's. Namespaces, modifiers and names may be left out. */
export function takesParameters(symbol: CodeSymbol, written: readonly string[], isStrict: boolean): boolean {
  const member = symbol.kind === "type" && symbol.typeKind === "delegate" ? symbol.members("Invoke")[0] : symbol;
  if (!member || !("parameters" in member) || member.parameters.length !== written.length) return false;
  return member.parameters.every((parameter, index) => isWrittenAs(parameter, written[index] ?? "", isStrict));
}

function isWrittenAs(parameter: ParameterSymbol, text: string, isStrict: boolean): boolean {
  const [, modifiers = "", rest = ""] = /^((?:(?:this|params|scoped|ref|readonly|in|out)\s+)*)(.*)$/s.exec(text) ?? [];
  const isByReference = /\b(ref|in|out)\b/.test(modifiers);
  if (isByReference !== (parameter.refKind !== "none") && (isByReference || isStrict)) return false;
  const written = normalized(rest.replace(new RegExp(`\\s@?${parameter.name}$`), ""));
  const declared = parameter.declarations[0]?.node;
  const spellings = [
    displayType(parameter.type),
    displayType(parameter.type, { annotations: true }),
    declared?.kind === "Parameter" ? (declared.type?.text ?? "") : "",
  ].map(normalized);
  return spellings.some(
    (spelling) => spelling === written || (!isStrict && unqualified(spelling) === unqualified(written)),
  );
}

const KEYWORDS: ReadonlyMap<string, string> = new Map(
  Object.entries(KEYWORD_TYPES).map(([keyword, name]) => [name.replace("System.", ""), keyword]),
);

function normalized(type: string): string {
  return type
    .replace(/\s|global::/g, "")
    .replace(/(?<![\w.])(?:System\.)?(\w+)/g, (whole, name: string) => KEYWORDS.get(name) ?? whole);
}

function unqualified(type: string): string {
  return type.replace(/[\p{L}\p{N}_]+\./gu, "");
}
