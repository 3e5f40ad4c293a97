import {
  code,
  contains,
  defineTransform,
  insertAfter,
  isMutableValueType,
  isReferenceType,
  mayChangePlaces,
  type Node,
  removeFromList,
  replace,
  type SemanticModel,
  type SkipReason,
  type Span,
  type TextEdit,
  type TypeDeclarationSyntax,
  unseenUseOf,
  usesInType,
  type VisitContext,
} from "../../../src/api.ts";
import { effectsOfValue, storageIn } from "../initializers.ts";
import { COMMENT_LOST, forEachType, has, hasAttribute, hasComment, isPrivate, removeMember } from "../members.ts";
import { onlyExpressionOf, type Pair, pairsIn } from "./pairs.ts";
import { redirectUses } from "./uses.ts";

export default defineTransform({
  name: "auto-properties",
  summary: "Merge a private field into the property that exposes it.",
  description: `Other uses of the field become uses of the property, which gets a \`private set\` if they need one. Reflection can see that setter. From C# 14
on, accessors that do more than get or set are kept, and use \`field\`. The keys are \`auto\`, \`private-set\` and \`field\`.

A pair stays as it is if the field has a comment or an attribute, is used as a variable or by its name, or is used in another file, and if moving it
would change the order of initializers or the layout of a struct.`,
  example: {
    before:
      'class Book\n{\n    private string title = "";\n    public string Title { get { return title; } set { title = value; } }\n}\n',
    after: 'class Book\n{\n    public string Title { get; set; } = "";\n}\n',
  },
  diagnostics: ["IDE0032"],
  styleOptions: ["dotnet_style_prefer_auto_properties"],
  // After `readonly-fields`, which edits the same declarations.
  underFix: { order: 1.25 },
  visit: forEachType(visitType),
});

function visitType(type: TypeDeclarationSyntax, { model, offer, skip }: VisitContext): void {
  const pairs = pairsIn(model, type);
  const removed: Node[] = [];
  for (const pair of pairs.toSorted((left, right) => left.variable.start - right.variable.start)) {
    const { property, declaration, variable, field, setter, trivial } = pair;
    if (pairs.find((other) => other.variable === variable && other.trivial.length >= trivial.length) !== pair) continue;
    const { uses, doubt } = usesInType(model, field);
    const redirected = uses.some((use) => contains(property, use)) ? redirectUses(model, pair, uses) : undefined;
    if (!redirected) continue;
    const { needsSetter } = redirected;
    if (model.configuration.languageVersion < 6 && (variable.initializer || !setter)) continue;
    const { variables } = declaration.declaration;
    const usesField = trivial.length < (setter ? 2 : 1);
    const site = {
      at: variables.length > 1 ? variable : declaration,
      key: usesField ? "field" : needsSetter ? "private-set" : "auto",
    };
    const removal =
      variables.length > 1
        ? removeFromList(declaration.declaration, variables, variables.indexOf(variable))
        : [removeMember(declaration, declaration.start, removed)];
    const obstacle =
      doubt ??
      redirected.obstacle ??
      mismatchOf(pair, needsSetter, usesField) ??
      reorderingOf(model, type, pair, pairs) ??
      unseenUseOf(model, field);
    if (obstacle || !removal || hasComment(declaration)) {
      skip({ ...site, ...(obstacle ?? COMMENT_LOST) });
      continue;
    }
    const value = variable.initializer?.value;
    const isInValue = (edit: Span): boolean => contains(variable, edit);
    if (redirected.edits.some(isInValue)) continue;
    if (variables.length === 1) removed.push(declaration);
    const edits = [...removal, ...redirected.edits, ...accessorEdits(pair, needsSetter)];
    offer({
      ...site,
      edits,
      keeps: "shape",
      vouches: { dropped: [...trivial, ...redirected.edits], moved: value ? [value] : [] },
    });
  }
}

function accessorEdits({ property, variable, trivial, setter }: Pair, needsSetter: boolean): TextEdit[] {
  const initializer = variable.initializer && code` = ${variable.initializer.value};`;
  const added = needsSetter ? (isPrivate(property) ? " set;" : " private set;") : "";
  const tail: Span = { start: property.identifier.end, end: property.end };
  const accessors = property.accessorList?.accessors ?? [];
  const isBare = accessors.every(({ attributeLists }) => attributeLists.length === 0);
  if (trivial.length === (setter ? 2 : 1) && isBare) {
    const words = accessors.map(
      ({ modifiers, keyword }) => `${[...modifiers, keyword].map(({ text }) => text).join(" ")};`,
    );
    return [replace(tail, code` { ${words.join(" ") || "get;"}${added} }${initializer}`)];
  }
  // Only an accessor list can have an initializer after it.
  if (property.expressionBody) {
    const { arrowToken } = property.expressionBody;
    return initializer ? [replace(arrowToken, "{ get =>"), insertAfter(property, code` }${initializer}`)] : [];
  }
  const shortened = accessors
    .filter((accessor) => trivial.includes(accessor))
    .map(({ keyword, end }) => replace({ start: keyword.end, end }, `;${added}`));
  return initializer ? [...shortened, insertAfter(property, initializer)] : shortened;
}

/** Where the compiler's field, or the new accessors, would differ from what is written. */
function mismatchOf(
  { property, declaration, getter, setter, trivial, field }: Pair,
  needsSetter: boolean,
  usesField: boolean,
): SkipReason | undefined {
  const refusal = (reason: string): SkipReason => ({ code: "not-proven", reason });
  const [ours = "", theirs = ""] = [declaration.declaration.type, property.type].map(({ text }) =>
    text.replace(/\s/g, ""),
  );
  const value = onlyExpressionOf(getter);
  const isLazy = value?.kind === "CoalesceAssignmentExpression" || value?.kind === "CoalesceExpression";
  if (ours !== theirs && /[?(]/.test(ours + theirs) && !(ours === `${theirs}?` && isLazy))
    return refusal("The types of the field and the property differ in nullability or in tuple names.");
  if (
    usesField &&
    property.tokens().some((token) => token.isIdentifier && token.value === "field" && field.name !== "field")
  )
    return refusal("The property has something else that is called `field`.");
  if (needsSetter && (property.attributeLists.length > 0 || has(property, "readonly") || has(getter, "readonly")))
    return refusal("The property would need a setter, which its attributes or `readonly` may not suit.");
  const isMarked = setter && (has(setter, "readonly") || has(property, "readonly"));
  if (isMarked || (!trivial.includes(getter) && field.isReadOnly && isMutableValueType(field.type)))
    return refusal("The compiler's field would not be `readonly` where this one is.");
  return undefined;
}

/** The field moves to where the property is, and so may those of the other pairs. */
function reorderingOf(
  model: SemanticModel,
  type: TypeDeclarationSyntax,
  pair: Pair,
  pairs: readonly Pair[],
): SkipReason | undefined {
  const { variable, property, field } = pair;
  const storage = storageIn(type).filter(({ node, isStatic }) => node !== variable && isStatic === field.isStatic);
  const passed = storage.filter(({ node }) => {
    const places = [node, ...pairs.filter((other) => other.variable === node).map((other) => other.property)];
    return places.some(
      ({ start }) =>
        variable.start < node.start !== property.start < start || variable.start < start !== property.start < start,
    );
  });
  const owner = field.containingType;
  const hasReference = (): boolean =>
    owner.memberNames
      .flatMap((name) => owner.members(name))
      .some((one) => one.kind === "field" && !one.isStatic && isReferenceType(one.type));
  const isLaidOut =
    hasAttribute(owner, "StructLayout", "InlineArray") || (owner.typeKind === "struct" && !hasReference());
  if (passed.length > 0 && !field.isStatic && isLaidOut)
    return { code: "meaning-changes", reason: `The fields of ${owner.name} would be laid out in another order.` };
  const value = variable.initializer?.value;
  const effects = value && effectsOfValue(model, value);
  const rival =
    effects &&
    passed.find((other) => {
      const theirs = other.value && effectsOfValue(model, other.value);
      // A static initializer may read the other field, which has no value until its own has run.
      const mayRead = field.isStatic && (effects !== "inert" || theirs !== "inert");
      return theirs && (mayRead || !mayChangePlaces(effects, theirs));
    });
  return (
    rival && { code: "reorders-effects", reason: `Its initializer would change places with that of \`${rival.name}\`.` }
  );
}
