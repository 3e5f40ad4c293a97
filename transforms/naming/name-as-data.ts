import {
  type AttributeUse,
  type Codebase,
  type CodeSymbol,
  isInNameOf,
  isKind,
  isSimpleName,
  isVisibleOutsideAssembly,
  type Node,
  type ProposedSkip,
  type Reference,
  type SemanticModel,
} from "../../src/api.ts";
import type { Group } from "../rename/group.ts";

// `rename` does what it is told. Nobody chose these renames one by one, so they are left wherever a program can see the name.

/** Attributes that make nothing of the name of what they are on. */
const NAMELESS =
  /^System\.(Diagnostics\.|Runtime\.CompilerServices\.|(Obsolete|ThreadStatic|NonSerialized|Flags|CLSCompliant)Attribute$)/;
/** What stands before a parameter's name in `new ArgumentNullException("size")` or `Guard.ThrowIfNull(size, "size")`. */
const IN_EXCEPTION = String.raw`(?:Exception|\bThrow\w*)\([^()\n]*`;
/** Files that name members, and that no compiler checks. */
const DATA_FILES = ".xaml .axaml .config .resx .settings .tt .csx .unity .prefab .asset".split(" ");

/** Whether other assemblies, or a serializer that takes public members, know the symbol by its name. */
export function isPublicName(symbol: CodeSymbol): boolean {
  if (symbol.kind === "parameter") return symbol.owner !== undefined && isVisibleOutsideAssembly(symbol.owner);
  if (!("accessibility" in symbol) || (symbol.kind === "method" && symbol.methodKind === "local")) return false;
  const isData = (symbol.kind === "field" || symbol.kind === "property") && !symbol.isStatic;
  return isVisibleOutsideAssembly(symbol) || (isData && symbol.accessibility === "public");
}

/** The attribute that may store or look up a field or a property under its name. */
export function attributeReadingName(symbol: CodeSymbol): AttributeUse | undefined {
  if (symbol.kind !== "field" && symbol.kind !== "property") return undefined;
  const isSerialized =
    symbol.kind === "field" &&
    !symbol.isStatic &&
    !symbol.attributes.some(({ name }) => name === "System.NonSerializedAttribute");
  return (
    symbol.attributes.find(({ name }) => !NAMELESS.test(name)) ??
    symbol.containingType.attributes.find(({ name }) => isSerialized && name === "System.SerializableAttribute")
  );
}

/** A place where the program, as it runs, has the name as text. */
export function useAsText(codebase: Codebase, group: Group): ProposedSkip | undefined {
  const { from, sites, symbol } = group;
  const site = sites.find((one) => isQuoted(one, symbol) || lendsItsName(one, symbol));
  if (site) return { at: site, code: "captured-text", reason: `The program gets the name ${from} as text here.` };
  const hasMetadataName = "accessibility" in symbol && !(symbol.kind === "method" && symbol.methodKind === "local");
  if (!hasMetadataName) return undefined;
  const literal = `"${from}"`;
  const mentions = [
    ...codebase
      .filesMentioning(literal)
      .flatMap((path) => placesOf(codebase, path, new RegExp(`${literal}(?<!${IN_EXCEPTION}${literal})`, "g"))),
    ...codebase
      .filesMentioning(from, { endings: DATA_FILES })
      .flatMap((path) => placesOf(codebase, path, new RegExp(`\\b${from}\\b`, "g"))),
  ];
  const at = mentions.find(({ path, start }) => !sites.some((one) => one.path === path && one.start === start));
  return at && { at, code: "reflection", reason: `This text may look up ${from} by its name.` };
}

function placesOf(codebase: Codebase, path: string, pattern: RegExp): ProposedSkip["at"][] {
  return Array.from(codebase.textOf(path).matchAll(pattern), ({ index }) => ({ path, start: index, end: index }));
}

/** An exception or a failed assertion should tell of the new name, and so should an attribute that means the symbol. */
function isQuoted({ kind, node, model }: Reference, symbol: CodeSymbol): boolean {
  if (kind !== "name" || !isSimpleName(node)) return false;
  const around = node.ancestors();
  if (around.some((outer) => isKind(outer, "Attribute", "ThrowStatement", "ThrowExpression"))) return false;
  if (isInNameOf(node)) return symbol.kind !== "parameter";
  if (symbol.kind !== "type" && model.mayBeInExpressionTree(node)) return true;
  return around.some(
    (outer) =>
      isKind(outer, "ArgumentList", "BracketedArgumentList") &&
      outer.parent &&
      fillsIn(model, outer.parent, "CallerArgumentExpression"),
  );
}

/** `CallerMemberName` hands a member's name to what it calls. */
function lendsItsName({ kind, node, model }: Reference, symbol: CodeSymbol): boolean {
  if (kind !== "declaration" || !("isOverride" in symbol)) return false;
  return node.descendants().some((inner) => fillsIn(model, inner, "CallerMemberName"));
}

function fillsIn(
  model: SemanticModel,
  node: Node,
  attribute: "CallerMemberName" | "CallerArgumentExpression",
): boolean {
  return model
    .calleesTaking(node, attribute)
    .some(({ containingType }) => !/^System\.(Diagnostics\.Debug|\w+Exception)$/.test(containingType.fullName));
}
