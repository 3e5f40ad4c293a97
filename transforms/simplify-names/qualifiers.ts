import {
  type CodeSymbol,
  displayType,
  remove,
  replace,
  type SemanticModel,
  type Span,
  type TextEdit,
  type Type,
  type VisitContext,
} from "../../src/api.ts";
import { dottedName, isInHeading, nameOf, prefixesOf, type Qualified, qualifierOf } from "./qualified-names.ts";

export function dropQualifier(node: Qualified, context: VisitContext): void {
  const { model, offer } = context;
  const prefixes = prefixesOf(node);
  if (prefixes.length === 0 || isInHeading(node)) return;
  // A type further left is a site of its own, with its own key.
  const isInNamespace = (): boolean => model.symbolOf(qualifierOf(node))?.kind === "namespace";
  const starts = prefixes.filter((prefix) => findsItself(model, prefix) && (prefix === node || isInNamespace()));
  const keyword = keywordFor(node, context);
  const alternatives = [
    ...(keyword ? [[replace(node, keyword)]] : []),
    ...starts.map((start) => [keepFrom(start, node)]),
  ];
  if (alternatives.length === 0) return;
  const kind = model.symbolOf(node)?.kind;
  if (kind === "namespace" || (kind === "unknown" && isInNamespace())) return;
  offer({ at: node, ...labelsFor(kind, dottedName(node)), alternatives, keeps: "meaning", optional: true });
}

export function labelsFor(kind: string | undefined, name: string): { key: string; diagnostic: string } {
  return kind === "type"
    ? { key: `type:${name}`, diagnostic: "IDE0001" }
    : { key: `member:${name}`, diagnostic: "IDE0002" };
}

/** Whether the last name may find by itself what it finds with its qualifier. The engine's check has the last word. */
export function findsItself(model: SemanticModel, node: Qualified): boolean {
  const found = model.lookUp(nameOf(node));
  if ("kind" in found ? found.isError : found.length === 0) return false;
  const qualifier = qualifierOf(node);
  const owner = model.symbolOf(qualifier);
  const isGlobal = node.kind === "AliasQualifiedName";
  if (!isGlobal && owner?.kind !== "namespace" && owner?.kind !== "type") return false;
  if (qualifier.descendants().some(({ kind }) => kind === "OmittedTypeArgument")) return false;
  if ("kind" in found) return model.symbolOf(node)?.kind !== "unknown";
  if (found.some((other) => other.kind === "method" && other.containingType === owner)) return true;
  const symbol = model.symbolOf(node);
  return found.some((other) => other === symbol || typeOfVariable(other) === symbol);
}

/** A variable that is named like its type can stand for that type. */
function typeOfVariable(symbol: CodeSymbol): CodeSymbol {
  return "type" in symbol && symbol.type.kind === "named" ? symbol.type.definition : symbol;
}

function keywordFor(node: Qualified, context: VisitContext): string | undefined {
  const { model } = context;
  const isSystemType = qualifierOf(node).lastToken.value === "System" && model.symbolOf(node)?.kind === "type";
  const type = isSystemType ? model.typeOf(node) : undefined;
  const place = node.parent?.kind === "SimpleMemberAccessExpression" ? "member_access" : "locals_parameters_members";
  return type && wantedKeywordOf(type, place, context);
}

/** `place` is the end of the name of the setting that applies. */
export function wantedKeywordOf(type: Type, place: string, context: VisitContext): string | undefined {
  const text = displayType(type);
  const isUnwanted =
    context.followsSettings &&
    /^false\b/i.test(context.settings.get(`dotnet_style_predefined_type_for_${place}`) ?? "");
  return /^(?!nu?int$)[a-z]+$/.test(text) && !isUnwanted ? text : undefined;
}

/** Removes all that stands before the last name of a prefix. */
export function keepFrom(prefix: Qualified, whole: Span): TextEdit {
  return remove({ start: whole.start, end: nameOf(prefix).start });
}
