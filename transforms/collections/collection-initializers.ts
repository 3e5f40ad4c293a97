import {
  type BaseObjectCreationExpressionSyntax,
  code,
  defineTransform,
  type ExpressionSyntax,
  effectsOf,
  indentUnitOf,
  isSameType,
  replace,
  type SemanticModel,
  type Type,
  type VisitContext,
} from "../../src/api.ts";
import {
  type Match,
  matchesAfter,
  moveIntoInitializer,
  removeMatches,
  storeOf,
  whyStoreShows,
} from "../statements/initializers.ts";
import { type Addition, matchOf, withRanges } from "./additions.ts";
import { isEnumeratedPlainly } from "./fluent.ts";
import { fitOf, hasBuilder, LIST, mayBeCollection, nameOf } from "./targets.ts";
import { bracesToBrackets, brackets, hasPlainElements, matchesToBrackets, report } from "./writing.ts";

export default defineTransform({
  name: "collection-initializers",
  summary:
    "Write a new collection and the `Add` calls after it as a collection expression, or else with an initializer.",
  description: `The keys are \`expression\`, for \`[...]\` from C# 12 on, and \`initializer\`. Under \`codemod fix\`,
\`dotnet_style_prefer_collection_expression\` says whether to write \`[...]\`. It is written only where it builds the same class, so
not for a list behind \`IEnumerable<T>\`, and not where the constructor takes a comparer, a capacity or a list to wrap. Calls stay
where they could see that the variable is now assigned last. \`foreach\` and \`if\` statements stay.`,
  example: {
    before: `using System.Collections.Generic;

class Trees
{
    List<string> names = new List<string> { "ash", "elm" };
}
`,
    after: `using System.Collections.Generic;

class Trees
{
    List<string> names = ["ash", "elm"];
}
`,
  },
  diagnostics: ["IDE0028"],
  styleOptions: ["dotnet_style_collection_initializer"],
  visit: { ObjectCreationExpression: gather, ImplicitObjectCreationExpression: gather },
});

function gather(creation: BaseObjectCreationExpressionSyntax, context: VisitContext): void {
  const { model, offer, skip, settings } = context;
  const { initializer } = creation;
  const store = storeOf(creation);
  const matching = (...kinds: Addition[]): Match[] => (store ? matchesAfter(store, (one) => matchOf(one, kinds)) : []);
  const isObject = initializer?.kind === "ObjectInitializerExpression" && initializer.expressions.length > 0;
  const mayBeExpression =
    !isObject && (creation.argumentList?.arguments.length ?? 0) < 2 && mayBeCollection(creation, context);
  const calls = isObject ? [] : matching("Add");
  const canIndex = initializer?.kind !== "CollectionInitializerExpression" && model.configuration.languageVersion >= 6;
  const matches = calls.length === 0 && canIndex ? matching("[]") : calls;
  if (!mayBeExpression && matches.length === 0) return;
  const type = model.typeOf(creation);
  if (!type || !hasAdd(type) || !model.isEnumerable(type, creation)) return;
  const unit = indentUnitOf(model.tree, settings);
  const obstacleTo = (moved: readonly Match[]): string | undefined => {
    const [first] = moved;
    if (!store || !first) return undefined;
    if (!addsAlike(model, type, moved))
      return `Through the type of ${first.receiver.text} another method may be called`;
    return whyStoreShows(model, store, moved, () => nameOf(type) === LIST && moved === calls);
  };
  const sources = mayBeExpression && !hasBuilder(type) ? sourcesOf(model, creation, type) : undefined;
  const fit = sources && (!initializer || hasPlainElements(initializer)) && fitOf(creation, type, context);
  const fitsBrackets = matches === calls && calls.every(({ operands }) => operands.length === 1);
  if (sources && fit && (matches.length === 0 || (fit === "same" && fitsBrackets))) {
    const all = nameOf(type) === LIST && sources.length === 0 ? withRanges(model, matching("Add", "AddRange")) : calls;
    const moved = sources.length > 0 || obstacleTo(all.length > calls.length ? all : calls) ? [] : all;
    const kept = initializer?.expressions ?? [];
    const edits =
      store && moved.length > 0
        ? [matchesToBrackets(creation, kept, moved, unit), ...removeMatches(store, moved)]
        : initializer && sources.length === 0
          ? bracesToBrackets(creation, initializer)
          : [replace(creation, brackets([...sources.map((source) => code`.. ${source}`), ...kept]))];
    const dropped = moved.map(({ receiver }) => receiver);
    report(
      { at: creation, key: "expression", diagnostic: "IDE0028", expression: creation, fit, edits, dropped },
      context,
    );
    return;
  }
  if (!store || matches.length === 0 || model.configuration.languageVersion < 3) return;
  const [key, obstacle] = ["initializer", obstacleTo(matches)];
  if (obstacle) {
    skip({ at: creation, key, code: "reorders-effects", reason: `${obstacle}.` });
    return;
  }
  const vouches = { dropped: [creation, ...matches.map(({ receiver }) => receiver)] };
  offer({ at: creation, key, edits: moveIntoInitializer(creation, store, matches, unit), keeps: "shape", vouches });
}

function hasAdd(type: Type | undefined): boolean {
  return type?.kind === "named" && (type.definition.members("Add").length > 0 || hasAdd(type.definition.baseType));
}

/** Whether the statements call what an initializer of the created type would. */
function addsAlike(model: SemanticModel, created: Type, matches: readonly Match[]): boolean {
  return matches.every(({ receiver, member, operands }) => {
    const [stored, symbol] = [model.typeOf(receiver), model.symbolOf(member)];
    if (!stored || !symbol || symbol.kind === "unknown") return false;
    if (isSameType(stored, created)) return true;
    const name = /^System\.Collections\.Generic\.(List|HashSet|Dictionary)`/.exec(nameOf(created))?.[1];
    const count = name === "Dictionary" || symbol.kind === "property" ? 2 : 1;
    return name !== undefined && nameOf(stored).startsWith("System.Collections.Generic.I") && operands.length === count;
  });
}

/** What the constructor copies. Undefined if it takes anything else. */
function sourcesOf(
  model: SemanticModel,
  creation: BaseObjectCreationExpressionSyntax,
  type: Type,
): ExpressionSyntax[] | undefined {
  const source = creation.argumentList?.arguments[0]?.expression;
  if (!source) return [];
  const copies =
    creation.kind === "ObjectCreationExpression" &&
    /^System\.Collections\.Generic\.(List|HashSet)`1$/.test(nameOf(type));
  if (!copies || nameOf(model.targetTypeOf(source)) !== "System.Collections.Generic.IEnumerable`1") return undefined;
  const isQuiet = creation.initializer?.expressions.every((one) => effectsOf(model, one) !== "effects") ?? true;
  return isQuiet && isEnumeratedPlainly(model.typeOf(source)) ? [source] : undefined;
}
