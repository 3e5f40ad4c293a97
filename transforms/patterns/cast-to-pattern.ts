import {
  areEquivalent,
  type BinaryExpressionSyntax,
  type CastExpressionSyntax,
  code,
  defineTransform,
  generateUniqueLocalName,
  isKind,
  isReferenceType,
  isSimpleName,
  keywordOf,
  type Node,
  replace,
  type Type,
  type VisitContext,
  walkUpParentheses,
} from "../../src/api.ts";
import { removeStatement, soleDeclaratorOf } from "../null-tests/statements.ts";
import { ancestorsWithin, isFunction, isGoto, isStableIn } from "../null-tests/variables.ts";
import { canDeclare, mayBeBoxedAnew, suitsPattern } from "./pattern-variables.ts";

export default defineTransform({
  name: "cast-to-pattern",
  summary: "Turn `is` and a cast to the same type into a type pattern.",
  description: `With the key \`local\` (IDE0020), the cast initializes a local at the top of the \`if\`, and the pattern takes over that local. A
site is skipped if reading the value twice may differ from reading it once, or if the local would hide a name in its wider scope.

With the key \`casts\` (IDE0038), the pattern gets a new variable, which replaces the casts that the test guards. The value must be a local
or a parameter that does not change meanwhile. Structs other than the built-in ones stay, since each cast makes a copy of its own.`,
  example: {
    before: `class Ruler
{
    int Measure(object item)
    {
        if (item is string)
        {
            var text = (string)item;
            return text.Length;
        }
        return item is System.Array ? ((System.Array)item).Length : 0;
    }
}
`,
    after: `class Ruler
{
    int Measure(object item)
    {
        if (item is string text)
        {
            return text.Length;
        }
        return item is System.Array array ? array.Length : 0;
    }
}
`,
  },
  diagnostics: ["IDE0020", "IDE0038"],
  styleOptions: ["csharp_style_pattern_matching_over_is_with_cast_check"],
  visit: {
    IsExpression(test, context) {
      const guard = test.parent;
      const isCondition = guard?.kind === "IfStatement" && guard.statement.kind === "Block";
      const first = isCondition && guard.statement.kind === "Block" ? guard.statement.statements[0] : undefined;
      const value = soleDeclaratorOf(first)?.initializer?.value;
      if (first && value && repeats(value, test)) takeOverLocal(test, first, value, context);
      else replaceCasts(test, context);
    },
  },
});

function repeats(node: Node, test: BinaryExpressionSyntax): node is CastExpressionSyntax {
  return (
    node.kind === "CastExpression" && areEquivalent(node.type, test.right) && areEquivalent(node.expression, test.left)
  );
}

function takeOverLocal(
  test: BinaryExpressionSyntax,
  statement: Node,
  cast: CastExpressionSyntax,
  { model, offer }: VisitContext,
): void {
  const declarator = soleDeclaratorOf(statement);
  const local = declarator && model.declaredSymbolOf(declarator);
  if (!declarator || local?.kind !== "local" || !canDeclare(model, test.left, test.right)) return;
  if (!suitsPattern(model, local, test.right, model.usesOf(local))) return;
  // The variable of an `if` is in scope all through the block around it, where no other may have its name.
  const outer = test.parent?.parent;
  const scope = outer?.kind === "SwitchSection" ? outer.parent : outer?.kind === "Block" ? outer : test.parent;
  const isOtherDeclaration = (parent: Node): boolean => parent !== declarator && !isSimpleName(parent);
  if (scope?.tokens().some(({ value, parent }) => value === local.name && isOtherDeclaration(parent))) return;
  // The rounds of a `goto` loop in that block would capture one variable, where each had its own.
  if (model.usesOf(local).some(({ isCaptured }) => isCaptured) && scope?.descendants().some(isGoto)) return;
  const edits = [
    replace(test, code`${test.left} is ${test.right} ${declarator.identifier}`),
    removeStatement(statement),
  ];
  const vouches = { merged: [[test.left, cast.expression]] };
  offer({ at: statement, key: "local", diagnostic: "IDE0020", edits, keeps: "shape", vouches });
}

function replaceCasts(test: BinaryExpressionSyntax, { model, offer, isWanted }: VisitContext): void {
  const labels = { key: "casts", diagnostic: "IDE0038" };
  if (test.left.kind !== "IdentifierName" || !isWanted(labels)) return;
  const casts = guardedBy(test).flatMap((region) =>
    [region, ...region.descendants()]
      .filter((node) => repeats(node, test))
      .filter((cast) => !ancestorsWithin(cast, region.parent ?? region).some(isFunction)),
  );
  if (casts.length === 0) return;
  const type = model.typeOf(test.right);
  if (!type || !canDeclare(model, test.left, test.right)) return;
  const isEnum = type.kind === "named" && type.definition.typeKind === "enum";
  if (!isReferenceType(type) && !keywordOf(type) && !isEnum) return;
  if (isReferenceType(type) && mayBeBoxedAnew(model, test.left)) return;
  const end = Math.max(...guardedBy(test).map((region) => region.end));
  if (!isStableIn(model, test.left, { start: test.start, end })) return;
  const name = generateUniqueLocalName(nameFor(type), test);
  const edits = [
    replace(test, code`${test.left} is ${test.right} ${name}`),
    ...casts.map((cast) => replace(isKind(cast.parent, "ParenthesizedExpression") ? cast.parent : cast, name)),
  ];
  offer({ ...labels, at: test, edits, keeps: "shape", vouches: { dropped: casts } });
}

/** The code that runs only once the test has held. */
function guardedBy(test: BinaryExpressionSyntax): Node[] {
  const regions: Node[] = [];
  let holds = true;
  for (let node = walkUpParentheses(test); node.parent; ) {
    const { parent } = node;
    if (parent.kind === "IfStatement") return [...regions, ...[holds ? parent.statement : (parent.else ?? [])].flat()];
    if (parent.kind === "ConditionalExpression" && parent.condition === node)
      return [...regions, holds ? parent.whenTrue : parent.whenFalse];
    if (parent.kind === "WhileStatement" && holds) return [...regions, parent.statement];
    if (parent.kind === "LogicalNotExpression") holds = !holds;
    else if (!isKind(parent, holds ? "LogicalAndExpression" : "LogicalOrExpression")) break;
    else if (parent.left === node) regions.push(parent.right);
    node = walkUpParentheses(parent);
  }
  return regions;
}

/** The last word of the type's name, as in `reader` for `TextReader`. */
function nameFor(type: Type): string {
  const name = (type.kind === "named" || type.kind === "parameter") && !keywordOf(type) ? type.definition.name : "";
  return /\p{Lu}\p{Ll}+(?=\d*$)/u.exec(name)?.[0].toLowerCase() ?? "v";
}
