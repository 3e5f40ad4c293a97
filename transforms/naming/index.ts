import {
  defineTransform,
  findOccurrences,
  type Node,
  type NodeKind,
  type ProposedSkip,
  type RefactorContext,
  symbolKey,
  type Token,
  type VerifiedFix,
  type VisitContext,
} from "../../src/api.ts";
import { editsFor } from "../rename/edits.ts";
import { type Group, gather } from "../rename/group.ts";
import { isIdentifier } from "../rename/requests.ts";
import { attributeReadingName, isPublicName, useAsText } from "./name-as-data.ts";
import { namingRulesOf } from "./rules.ts";
import { provenTogether } from "./sift.ts";
import { compliantName, isCompliant } from "./style.ts";
import { appliesTo, isExempt } from "./symbols.ts";

type Options = { readonly includePublic: boolean };

/** The kinds of symbol that each declaration can introduce. */
const DECLARATIONS = {
  ClassDeclaration: ["class"],
  RecordDeclaration: ["class"],
  StructDeclaration: ["struct"],
  RecordStructDeclaration: ["struct"],
  InterfaceDeclaration: ["interface"],
  EnumDeclaration: ["enum"],
  DelegateDeclaration: ["delegate"],
  MethodDeclaration: ["method"],
  PropertyDeclaration: ["property"],
  EventDeclaration: ["event"],
  VariableDeclarator: ["field", "event", "local"],
  LocalFunctionStatement: ["local_function"],
  Parameter: ["parameter"],
  TypeParameter: ["type_parameter"],
  ForEachStatement: ["local"],
  CatchDeclaration: ["local"],
  SingleVariableDesignation: ["local"],
} as const satisfies Partial<Record<NodeKind, readonly string[]>>;

export default defineTransform({
  name: "naming-rules",
  summary: "Rename what breaks the naming rules of .editorconfig, all in one proven change.",
  description: `It reads \`dotnet_naming_rule\`, \`dotnet_naming_symbols\` and \`dotnet_naming_style\`. Without any rule, interfaces start
with \`I\`, and types, methods, properties and events are in Pascal case. The key of a fix is the name of its rule.

The renames are those of \`rename\`, proven together. One that is refused is a skip, and does not stop the others. These are left too:

- What other assemblies can see, and public fields and properties, which serializers take by name, unless \`--include-public\` is given.
- A field or a property with an attribute that may read its name, and the fields of a \`[Serializable]\` type.
- A name that the program has as text: in \`nameof\`, by \`CallerMemberName\` or \`CallerArgumentExpression\`, in an expression tree, or in a string that is just that name.
  Attributes, exceptions, assertions and the \`nameof\` of a parameter follow the new name.

Namespaces are not checked.`,
  example: {
    before: `interface Shape { double area(); }
class square : Shape
{
    public double area() => 1;
}
`,
    after: `interface IShape { double Area(); }
class Square : IShape
{
    public double Area() => 1;
}
`,
  },
  options: {
    includePublic: { type: "boolean", description: "Also rename what other assemblies and serializers can see." },
  },
  diagnostics: ["IDE1006"],
  // First, so that the rules which write new names see the final ones.
  underFix: { order: -2 },
  visit: Object.fromEntries(
    Object.entries(DECLARATIONS).map(([kind, kinds]) => [
      kind,
      (node: Declaration, context: VisitContext<Options>) => check(node, kinds, context),
    ]),
  ),
  fixAll: renameAll,
});

type Declaration = Node & { readonly identifier: Token | undefined };

function check(
  node: Declaration,
  kinds: readonly string[],
  { model, settings, options, offer, skip }: VisitContext<Options>,
): void {
  const at = node.identifier;
  const rules = namingRulesOf(settings).filter((rule) => kinds.some((kind) => rule.kinds.includes(kind)));
  if (!at?.value || rules.every(({ style }) => isCompliant(at.value, style))) return;
  const symbol = model.declaredSymbolOf(node);
  const rule = symbol && rules.find((each) => appliesTo(each, symbol, node));
  if (!symbol || !rule?.severity || isCompliant(at.value, rule.style) || isExempt(symbol, node)) return;
  const to = compliantName(at.value, rule.style);
  // Each rule has a severity of its own, and no value to compare.
  const preference = {
    setting: `dotnet_naming_rule.${rule.name}`,
    value: "",
    isDefault: true,
    defaultSeverity: rule.severity,
  };
  const labels = { at, key: rule.name, preference };
  const attribute = attributeReadingName(symbol);
  if (!isIdentifier(to) || !isCompliant(to, rule.style)) {
    skip({
      ...labels,
      code: "syntax-breaks",
      reason: `The rule ${rule.name} makes no valid name of ${at.value}. Rename it by hand.`,
    });
  } else if (!options.includePublic && isPublicName(symbol)) {
    skip({
      ...labels,
      code: "public-member",
      reason: `${at.value} should be ${to}, but it is public. Pass --include-public to rename it.`,
    });
  } else if (attribute) {
    skip({
      ...labels,
      code: "known-by-name",
      reason: `${at.value} should be ${to}, but ${attribute.name} may store it under its name.`,
    });
  } else offer({ ...labels, edits: [], keeps: "meaning", data: to });
}

function renameAll(
  findings: readonly VerifiedFix[],
  { codebase, options, includeGenerated, offer, skip }: RefactorContext<Options>,
): void {
  const origins = new Map<Group, VerifiedFix>();
  const refuse = ({ at, from, to }: Group, cause: ProposedSkip): void =>
    skip({
      at,
      code: cause.code,
      reason: `${from} is not renamed to ${to}. At ${codebase.placeOf(cause.at)}: ${cause.reason}`,
    });
  const seen = new Set<string>();
  for (const finding of findings) {
    const { at } = finding;
    const from =
      codebase
        .models(at.path)
        .map(({ tree }) => tree.tokenAt(at.start))
        .find(({ start }) => start === at.start)?.value ?? "";
    const symbol = findOccurrences(codebase, at.path, from).find(({ start }) => start === at.start)?.symbols[0];
    if (!symbol || seen.has(symbolKey(symbol))) continue;
    const group = gather(codebase, { symbol, at, from, to: String(finding.data), origin: "" }, includeGenerated);
    for (const other of group.symbols) seen.add(symbolKey(other));
    const isTiedToPublic = !options.includePublic && group.symbols.some(isPublicName);
    const tie = {
      at,
      code: "public-member",
      reason: "A public member must keep the same name. Pass --include-public.",
    } as const;
    const cause = group.skips[0] ?? (isTiedToPublic ? tie : useAsText(codebase, group));
    if (cause) refuse(group, cause);
    else origins.set(group, finding);
  }
  const proven = provenTogether(codebase, [...origins.keys()], refuse);
  // Users may pick among fixes, so renames that take a name which another gives up are offered as one.
  const [oldNames, newNames] = [new Set(proven.map(({ from }) => from)), new Set(proven.map(({ to }) => to))];
  const isChained = ({ from, to }: Group): boolean => oldNames.has(to) || newNames.has(from);
  for (const groups of [
    proven.filter(isChained),
    ...proven.filter((group) => !isChained(group)).map((group) => [group]),
  ]) {
    const origin = groups[0] && origins.get(groups[0]);
    const message = `Rename ${groups.map(({ from, to }) => `${from} to ${to}`).join(", ")}.`;
    if (origin) offer({ ...origin, message, edits: groups.flatMap(editsFor) });
  }
}
