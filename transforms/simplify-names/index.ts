import {
  type CodeSymbol,
  defineTransform,
  displayType,
  remove,
  replace,
  type SemanticModel,
  type TextEdit,
  type VisitContext,
} from "../../src/index.ts";
import { dottedName, isInHeading, nameOf, prefixesOf, type Qualified, qualifierOf } from "./qualified-names.ts";

export default defineTransform({
  name: "simplify-names",
  summary: "Drop `this.` and other qualifiers where a name means the same without them.",
  description: `One fix drops as much of a qualifier as can go. A qualifier that is needed stays and is not reported; one that could go
but for a comment, another configuration or something unknown is reported as skipped. No \`using\` directive is added or changed,
and documentation comments are left as they are.

| key | change | rule |
| --- | --- | --- |
| \`this\` | \`this.size\` to \`size\` | IDE0003 |
| \`type:System.Text.StringBuilder\` | \`System.Text.StringBuilder\` to \`StringBuilder\` | IDE0001 |
| \`type:System.Int32\` | \`System.Int32\` to \`int\` | IDE0001 |
| \`member:Room.Limit\` | \`Room.Limit\` to \`Limit\` | IDE0002 |

A key has the name as it is written, without type arguments. \`--key "type:*"\` selects all type names.`,
  example: {
    before: `using System.Text;

class Page
{
    const System.Int32 Width = 80;
    readonly System.Text.StringBuilder text = new(Page.Width);
    int Room(int text) => this.text.Length - text;
    bool IsFull => this.Room(0) == 0;
}
`,
    after: `using System.Text;

class Page
{
    const int Width = 80;
    readonly StringBuilder text = new(Width);
    int Room(int text) => this.text.Length - text;
    bool IsFull => Room(0) == 0;
}
`,
  },
  diagnostics: ["IDE0001", "IDE0002", "IDE0003"],
  visit: {
    QualifiedName: dropQualifier,
    AliasQualifiedName: dropQualifier,
    SimpleMemberAccessExpression(access, context) {
      if (access.expression.kind === "ThisExpression") dropThis(access, context);
      else dropQualifier(access, context);
    },
  },
});

function dropThis(access: Qualified, { model, offer }: VisitContext): void {
  const found = model.lookUp(nameOf(access));
  const kind = "kind" in found ? undefined : found[0]?.kind;
  if (kind === "local" || kind === "parameter") return;
  const preference = { setting: `dotnet_style_qualification_for_${kind}`, value: "false", isDefault: true };
  const edits = [keepFrom(access, access)];
  offer({ at: access, key: "this", edits, keeps: "meaning", optional: true, diagnostic: "IDE0003", preference });
}

function dropQualifier(node: Qualified, context: VisitContext): void {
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
  const [group, diagnostic] = kind === "type" ? ["type", "IDE0001"] : ["member", "IDE0002"];
  offer({ at: node, key: `${group}:${dottedName(node)}`, alternatives, keeps: "meaning", optional: true, diagnostic });
}

/** Whether the last name may find by itself what it finds with its qualifier. The engine's check has the last word. */
function findsItself(model: SemanticModel, node: Qualified): boolean {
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

function keywordFor(node: Qualified, { model, followsSettings, settings }: VisitContext): string | undefined {
  const isSystemType = qualifierOf(node).lastToken.value === "System" && model.symbolOf(node)?.kind === "type";
  const type = isSystemType ? model.typeOf(node) : undefined;
  const text = type ? displayType(type) : "";
  const place = node.parent?.kind === "SimpleMemberAccessExpression" ? "member_access" : "locals_parameters_members";
  const isUnwanted =
    followsSettings && /^false\b/i.test(settings.get(`dotnet_style_predefined_type_for_${place}`) ?? "");
  return /^(?!nu?int$)[a-z]+$/.test(text) && !isUnwanted ? text : undefined;
}

/** Removes all that stands before the last name of a prefix. */
function keepFrom(prefix: Qualified, whole: Qualified): TextEdit {
  return remove({ start: whole.start, end: nameOf(prefix).start });
}
