import {
  type BaseObjectCreationExpressionSyntax,
  code,
  defineTransform,
  indentUnitOf,
  type SemanticModel,
  type VisitContext,
} from "../../src/api.ts";
import { type Match, matchesAfter, moveIntoInitializer, storeOf, whyStoreShows } from "./initializers.ts";

export default defineTransform({
  name: "object-initializers",
  summary: "Move the assignments that follow `new` into an object initializer.",
  description: `The key is \`initializer\`. Comments move with their assignments, and a directive ends the run of them.
An initializer stores the object last. So a site is skipped where a value or a setter could look at the variable, or throw and
leave it to a handler: a field, a property, a captured local, or a local that is assigned in a \`try\`.`,
  example: {
    before: `class Page
{
    public int Number;

    static Page First()
    {
        var page = new Page();
        page.Number = 1;
        return page;
    }
}
`,
    after: `class Page
{
    public int Number;

    static Page First()
    {
        var page = new Page
        {
            Number = 1
        };
        return page;
    }
}
`,
  },
  diagnostics: ["IDE0017"],
  styleOptions: ["dotnet_style_object_initializer"],
  visit: { ObjectCreationExpression: gather, ImplicitObjectCreationExpression: gather },
});

function gather(creation: BaseObjectCreationExpressionSyntax, { model, offer, skip, settings }: VisitContext): void {
  const store = storeOf(creation);
  const { initializer } = creation;
  if (!store || initializer?.kind === "CollectionInitializerExpression" || model.configuration.languageVersion < 3)
    return;
  const seen = new Set(initializer?.expressions.map(({ firstToken }) => firstToken.value));
  const matches = matchesAfter(store, (assignment) => {
    if (assignment.kind !== "SimpleAssignmentExpression" || assignment.right.kind === "RefExpression") return undefined;
    const { left, right } = assignment;
    if (left.kind !== "SimpleMemberAccessExpression" || seen.has(left.name.identifier.value)) return undefined;
    seen.add(left.name.identifier.value);
    return { receiver: left.expression, member: left, operands: [right], element: code`${left.name} = ${right}` };
  });
  const [first] = matches;
  if (!first) return;
  const [created, stored] = [model.typeOf(creation), model.typeOf(first.receiver)];
  const conversion = created && stored && model.classifyConversion(created, stored);
  if (
    stored?.kind === "dynamic" ||
    (conversion !== "identity" && conversion !== "reference" && conversion !== "unknown")
  )
    return;
  const key = "initializer";
  const obstacle = whyStoreShows(model, store, matches, (match) => isPlainSetter(model, match));
  if (conversion === "unknown")
    skip({ at: creation, key, code: "unknown", reason: "The type of the object is not known." });
  else if (obstacle) skip({ at: creation, key, code: "reorders-effects", reason: `${obstacle}.` });
  else {
    const edits = moveIntoInitializer(creation, store, matches, indentUnitOf(model.tree, settings));
    const dropped = [creation, ...matches.map(({ receiver }) => receiver)];
    offer({ at: creation, key, edits, keeps: "shape", vouches: { dropped } });
  }
}

/** A field, or an auto-property that nothing overrides. */
function isPlainSetter(model: SemanticModel, { member }: Match): boolean {
  const symbol = model.symbolOf(member);
  if (symbol?.kind !== "property" || symbol.isVirtual || symbol.isAbstract || symbol.isOverride)
    return symbol?.kind === "field";
  const [only, other] = symbol.declarations;
  const accessors = only?.node.kind === "PropertyDeclaration" && !other ? only.node.accessorList?.accessors : undefined;
  return accessors?.every(({ body, expressionBody }) => !body && !expressionBody) === true;
}
