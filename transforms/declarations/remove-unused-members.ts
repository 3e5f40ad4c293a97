import {
  defineTransform,
  effectsOf,
  hasSlot,
  isBaseFieldDeclaration,
  isKind,
  isRecordDeclaration,
  type MemberDeclarationSyntax,
  type MemberSymbol,
  type Node,
  removeFromList,
  type SemanticModel,
  type SkipReason,
  type Token,
  type TypeDeclarationSyntax,
  type TypeSymbol,
  unseenUseOf,
  usesInType,
  type VisitContext,
} from "../../src/api.ts";
import {
  COMMENT_LOST,
  forEachType,
  has,
  hasAttribute,
  hasBackingField,
  hasComment,
  isPrivate,
  namesIn,
  removeMember,
} from "./members.ts";

/** The names that the compiler, the runtime, serializers and designers look for. */
const CALLED_BY_CONVENTION =
  /^(Main|Add|Create|Count|Length|Slice|Current|MoveNext(Async)?|Dispose(Async)?|Deconstruct|Get(Async)?Enumerator|GetAwaiter|GetResult|IsCompleted|GetPinnableReference|Append(Literal|Formatted)|PrintMembers|EqualityContract|Select(Many)?|Where|Cast|(Group)?Join|GroupBy|(Order|Then)By(Descending)?|(ShouldSerialize|Reset)[A-Z]\w*|\w+Specified)$/;

export default defineTransform({
  name: "remove-unused-members",
  summary: "Remove the private fields, properties, events and methods that nothing uses.",
  description: `Every part of the type is read, in every configuration. The keys are \`field\`, \`property\`, \`event\` and \`method\`.

A member stays if it has a comment or an initializer with effects, if it takes room in a struct, a record or a serializable class, or if a generator,
markup, reflection or a library's base class may reach it. Constructors, indexers, event handlers and names that the compiler looks for, such as
\`Deconstruct\`, are not examined.`,
  example: {
    before: "class Tools\n{\n    public int One() => 1;\n    private int Stale() => 0;\n}\n",
    after: "class Tools\n{\n    public int One() => 1;\n}\n",
  },
  diagnostics: ["IDE0051"],
  underFix: { order: 1 },
  visit: forEachType(visitType),
});

function visitType(type: TypeDeclarationSyntax, context: VisitContext): void {
  for (const member of type.members) {
    if (!isPrivate(member) || has(member, "partial", "extern")) continue;
    if (isBaseFieldDeclaration(member)) {
      for (const variable of member.declaration.variables) examine(member, variable, variable.identifier, context);
    } else if (
      isKind(member, "MethodDeclaration", "PropertyDeclaration", "EventDeclaration") &&
      !member.explicitInterfaceSpecifier
    )
      examine(member, member, member.identifier, context);
  }
}

function examine(
  member: MemberDeclarationSyntax,
  declarator: Node,
  name: Token,
  { model, offer, skip }: VisitContext,
): void {
  if (CALLED_BY_CONVENTION.test(name.value)) return;
  const symbol = model.declaredSymbolOf(declarator);
  if (!symbol || symbol.kind === "type" || !("containingType" in symbol) || isPlainlyUsed(model, member, symbol))
    return;
  if (isEventHandler(symbol) || symbol.attributes.some((one) => one.name.startsWith("System.Runtime.Serialization.On")))
    return;
  const { uses, doubt } = usesInType(model, symbol);
  const [use] = uses;
  if (uses.some((one) => one.model === model || one.model.path !== model.path)) return;
  const site = { at: name, key: symbol.kind };
  const variables = isBaseFieldDeclaration(member) ? member.declaration.variables : undefined;
  const edits =
    variables && variables.length > 1 && declarator.parent
      ? removeFromList(
          declarator.parent,
          variables,
          variables.findIndex(({ identifier }) => identifier.start === name.start),
        )
      : [removeMember(member)];
  const obstacle: SkipReason | undefined = use
    ? { code: "configurations-disagree", reason: `It is used in ${use.model.configuration.label}.` }
    : (doubt ?? purposeOf(model, declarator, symbol) ?? unseenUseOf(model, symbol));
  if (obstacle || !edits || hasComment(member)) skip({ ...site, ...(obstacle ?? COMMENT_LOST) });
  else offer({ ...site, edits, keeps: "shape", vouches: { dropped: [declarator] } });
}

/** Finds the usual use without choosing an overload. */
function isPlainlyUsed(model: SemanticModel, member: Node, symbol: MemberSymbol): boolean {
  return namesIn(member.parent ?? member, symbol.name).some(({ parent: name }) => {
    const found = isKind(name, "IdentifierName", "GenericName") ? model.lookUp(name) : [];
    return !("kind" in found) && found.length === 1 && found[0] === symbol;
  });
}

function isEventHandler({ parameters }: MemberSymbol): boolean {
  const type = parameters[1]?.type;
  return parameters.length === 2 && type?.kind === "named" && type.definition.name.endsWith("EventArgs");
}

/** What a member may be good for although nothing names it. */
function purposeOf(model: SemanticModel, declarator: Node, symbol: MemberSymbol): SkipReason | undefined {
  const owner = symbol.containingType;
  const value = hasSlot(declarator, "initializer") ? declarator.initializer : undefined;
  if (value?.kind === "EqualsValueClause" && effectsOf(model, value.value) !== "inert")
    return { code: "drops-effects", reason: "Its initializer may have effects, or keep an object alive." };
  const isPositional = owner.declarations.some(
    ({ node }) =>
      isRecordDeclaration(node) &&
      node.parameterList?.parameters.some(({ identifier }) => identifier.value === symbol.name),
  );
  if (isPositional)
    return {
      code: "called-by-compiler",
      reason: `It stands for a parameter of ${owner.name}, so \`Deconstruct\` reads it.`,
    };
  const isStored =
    declarator.kind === "VariableDeclarator" ||
    (declarator.kind === "PropertyDeclaration" && hasBackingField(declarator));
  const isLaidOut = owner.typeKind === "struct" || hasAttribute(owner, "StructLayout", "Serializable");
  if (isStored && !symbol.isStatic && (isLaidOut || owner.declarations[0]?.node.kind === "RecordDeclaration"))
    return {
      code: "not-proven",
      reason: `It is a part of the layout, the equality or the stored form of ${owner.name}.`,
    };
  return symbol.kind !== "field" && hasForeignBase(owner)
    ? { code: "not-proven", reason: `A library's base class of ${owner.name} may call it by its name.` }
    : undefined;
}

/** Unity, Godot and Web Forms call the private methods of classes that derive from theirs. */
function hasForeignBase({ baseType }: TypeSymbol): boolean {
  if (baseType?.kind !== "named") return baseType !== undefined;
  const { definition } = baseType;
  return definition.declarations.length > 0
    ? hasForeignBase(definition)
    : !/^(System(?!\.Web)|Microsoft)\b/.test(definition.namespace);
}
