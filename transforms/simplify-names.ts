import {
  type CodeSymbol,
  defineTransform,
  displayType,
  isBaseNamespaceDeclaration,
  type Node,
  type NodeOfKind,
  remove,
  replace,
  type SemanticModel,
  type SimpleNameSyntax,
  type TextEdit,
  type VisitContext,
} from "../src/index.ts";

type Qualified = NodeOfKind<"QualifiedName" | "AliasQualifiedName" | "SimpleMemberAccessExpression">;

export default defineTransform({
  name: "simplify-names",
  summary: "Drop `this.` and other qualifiers where a name means the same without them.",
  description: `One fix drops as much of a qualifier as can go. A qualifier that is needed is left without a word; one that could go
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
  const { model } = context;
  const parts = partsOf(node);
  const mayBeKeyword = qualifierOf(node).lastToken.value === "System";
  const inScope = parts.filter((part) => mayBeInScope(model, part));
  if ((inScope.length === 0 && !mayBeKeyword) || isDirective(node)) return;

  const symbol = model.symbolOf(node);
  const qualifier = model.symbolOf(qualifierOf(node));
  if (symbol?.kind === "namespace" || (qualifier?.kind !== "namespace" && qualifier?.kind !== "type")) return;
  if (symbol?.kind === "unknown" && qualifier.kind === "namespace") return;
  // A type further left is a site of its own, with its own key.
  const starts = inScope.filter(
    (part) => (part === node || qualifier.kind === "namespace") && findsItself(model, part),
  );
  const keyword = mayBeKeyword ? keywordFor(node, context) : undefined;
  const alternatives = [
    ...(keyword ? [[replace(node, keyword)]] : []),
    ...starts.map((part) => [keepFrom(part, node)]),
  ];
  if (alternatives.length === 0) return;
  const [prefix, diagnostic] = symbol?.kind === "type" ? ["type", "IDE0001"] : ["member", "IDE0002"];
  const key = `${prefix}:${dottedName(node)}`;
  context.offer({ at: node, key, alternatives, keeps: "meaning", optional: true, diagnostic });
}

function isQualified(node: Node): node is Qualified {
  return ["QualifiedName", "AliasQualifiedName", "SimpleMemberAccessExpression"].includes(node.kind);
}

function nameOf(node: Qualified): SimpleNameSyntax {
  return node.kind === "QualifiedName" ? node.right : node.name;
}

function qualifierOf(node: Qualified): Node {
  if (node.kind === "AliasQualifiedName") return node.alias;
  return node.kind === "QualifiedName" ? node.left : node.expression;
}

/** `A.B.C`, then `A.B`. Empty where the leftmost part is an expression that names nothing, such as a call. */
function partsOf(node: Qualified): Qualified[] {
  const qualifier = qualifierOf(node);
  if (!isQualified(qualifier))
    return ["IdentifierName", "GenericName", "PredefinedType"].includes(qualifier.kind) ? [node] : [];
  const inner = partsOf(qualifier);
  return inner.length > 0 ? [node, ...inner] : [];
}

/** Rules out most of `a.b` before `a` is bound. */
function mayBeInScope(model: SemanticModel, part: Qualified): boolean {
  const found = model.lookUp(nameOf(part));
  return "kind" in found || found.some(({ kind }) => kind !== "local" && kind !== "parameter");
}

/** Whether the last name may find by itself what it finds with its qualifier. The engine's check has the last word. */
function findsItself(model: SemanticModel, part: Qualified): boolean {
  const found = model.lookUp(nameOf(part));
  const symbol = model.symbolOf(part);
  if ("kind" in found) return !found.isError && symbol?.kind !== "unknown";
  const owner = model.symbolOf(qualifierOf(part));
  const isIt = (other: CodeSymbol): boolean =>
    other === symbol ||
    (other.kind === "method" && other.containingType === owner) ||
    (other.kind !== "type" && "type" in other && other.type.kind === "named" && other.type.definition === symbol);
  return found.some(isIt);
}

function isDirective(node: Node): boolean {
  return node
    .ancestors()
    .some(
      (outer) => outer.kind === "UsingDirective" || (isBaseNamespaceDeclaration(outer) && node.end <= outer.name.end),
    );
}

function keywordFor(node: Qualified, { model, followsSettings, settings }: VisitContext): string | undefined {
  const type = model.symbolOf(node)?.kind === "type" ? model.typeOf(node) : undefined;
  const text = type ? displayType(type) : "";
  const place = node.parent?.kind === "SimpleMemberAccessExpression" ? "member_access" : "locals_parameters_members";
  const isUnwanted =
    followsSettings && /^false\b/i.test(settings.get(`dotnet_style_predefined_type_for_${place}`) ?? "");
  return /^(?!nu?int$)[a-z]+$/.test(text) && !isUnwanted ? text : undefined;
}

/** Removes all that stands before the last name of `part`. */
function keepFrom(part: Qualified, whole: Qualified): TextEdit {
  return remove({ start: whole.start, end: nameOf(part).start });
}

function dottedName(node: Node): string {
  if (!isQualified(node)) return node.firstToken.value;
  const separator = node.kind === "AliasQualifiedName" ? "::" : ".";
  return dottedName(qualifierOf(node)) + separator + nameOf(node).identifier.value;
}
