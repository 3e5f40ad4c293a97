import {
  type CodeSymbol,
  defineTransform,
  hasSlot,
  insertBefore,
  isInNameOf,
  isKind,
  type SemanticModel,
  type SimpleNameSyntax,
  type VisitContext,
} from "../src/api.ts";

const KINDS = ["field", "property", "method", "event"] as const;

export default defineTransform({
  name: "qualify-this",
  summary: "Write `this.` before the instance members of the type around a name.",
  description: `The way back from the \`this\` fixes of \`simplify-names\`. The keys are \`field\`, \`property\`, \`method\` and \`event\`.
Names inside \`nameof\` stay as they are, and so do members of a base class that is not known, which cannot be told from types.`,
  example: {
    before: `class Counter
{
    static int total;
    int count;
    void Add(int step) => total += count += step;
    void Tick() => Add(1);
}
`,
    after: `class Counter
{
    static int total;
    int count;
    void Add(int step) => total += this.count += step;
    void Tick() => this.Add(1);
}
`,
  },
  options: {
    members: { type: "list", choices: KINDS, default: KINDS, description: "The kinds of member to qualify." },
  },
  diagnostics: ["IDE0009"],
  styleOptions: KINDS.map((kind) => `dotnet_style_qualification_for_${kind}`),
  keepsIL: true,
  visit: { IdentifierName: qualify, GenericName: qualify },
});

function qualify(
  name: SimpleNameSyntax,
  { model, offer, options }: VisitContext<{ members: readonly string[] }>,
): void {
  const kind = standsAlone(name) ? instanceMemberAt(model, name)?.kind : undefined;
  if (!kind || !options.members.includes(kind) || isInNameOf(name)) return;
  const preference = { setting: `dotnet_style_qualification_for_${kind}`, value: "true" };
  offer({ at: name, key: kind, edits: [insertBefore(name, "this.")], keeps: "meaning", optional: true, preference });
}

/** False for a label, and for a name that is looked up in something else: after a dot, in an initializer or a pattern. */
function standsAlone(name: SimpleNameSyntax): boolean {
  const { parent } = name;
  if (!parent || (hasSlot(parent, "name") && parent.name === name)) return false;
  if (parent.kind === "SimpleAssignmentExpression" && parent.left === name)
    return parent.parent?.kind !== "ObjectInitializerExpression" && parent.parent?.kind !== "WithInitializerExpression";
  let whole = parent;
  while (whole.kind === "SimpleMemberAccessExpression" && whole.parent) whole = whole.parent;
  return !isKind(whole, "QualifiedName", "GotoStatement", "ExpressionColon");
}

function instanceMemberAt(model: SemanticModel, name: SimpleNameSyntax): CodeSymbol | undefined {
  const found = model.lookUp(name);
  if ("kind" in found || !found.some(isInstanceMember)) return undefined;
  if (found.every((symbol) => symbol.kind === "method" && isInstanceMember(symbol))) return found[0];
  // The call decides among static and instance overloads, and the next name between a property and its type.
  const symbol = model.symbolOf(name);
  if (symbol?.kind === "unknown") return found[0];
  return symbol && isInstanceMember(symbol) ? symbol : undefined;
}

function isInstanceMember(symbol: CodeSymbol): boolean {
  if (symbol.kind === "type" || !("isStatic" in symbol) || symbol.isStatic) return false;
  return symbol.kind !== "method" || symbol.methodKind !== "local";
}
