import {
  type ArgumentSyntax,
  type AttributeArgumentSyntax,
  type Call,
  type CodeSymbol,
  type InvocationExpressionSyntax,
  isExpression,
  isKind,
  isSameType,
  type MemberSymbol,
  type Node,
  type ObjectCreationExpressionSyntax,
  type ParameterSymbol,
} from "../../../src/api.ts";
import { hasPlaceholder, isPlaceholder } from "../read/fragment.ts";
import { scopesAt } from "../scopes.ts";
import { segmentsOf, sidesOf } from "../syntax.ts";
import { isExtension, isNamePattern, meaningAt } from "./names.ts";
import { andThen, type Matching, provided, type State, type Ways } from "./state.ts";

type Argument = ArgumentSyntax | AttributeArgumentSyntax;

/** Matches a call, an argument list or an argument. Undefined where the pattern is any other node. */
export function matchCall(matching: Matching, wanted: Node, code: Node, state: State): Ways | undefined {
  if (isArgument(wanted)) return matchArgument(matching, wanted, code, state);
  if (wanted.kind === "ObjectCreationExpression" && code.kind === "ImplicitObjectCreationExpression")
    return andThen(matchCreatedType(matching, wanted, code, state), (way) =>
      matching.sequence(wanted.children().slice(1), code.children(), way),
    );
  if (wanted.kind !== code.kind) return undefined;
  if (wanted.kind === "InvocationExpression" && code.kind === "InvocationExpression")
    return matchInvocation(matching, wanted, code, state);
  if (wanted.kind === "Attribute" && code.kind === "Attribute")
    return andThen(matching.part(wanted.name, code.name, state), (way) =>
      matchArguments(matching, wanted.argumentList?.arguments ?? [], code.argumentList?.arguments ?? [], code, way),
    );
  return isKind(wanted, "ArgumentList", "BracketedArgumentList", "AttributeArgumentList") && code.parent
    ? matchArguments(matching, wanted.children(), code.children(), code.parent, state)
    : undefined;
}

function isArgument(node: Node): node is Argument {
  return node.kind === "Argument" || node.kind === "AttributeArgument";
}

function labelOf(node: Node): string | undefined {
  return isArgument(node) ? node.nameColon?.name.identifier.value : undefined;
}

function callAt({ model }: Matching, node: Node | undefined): Call | undefined {
  const call = node && model.callOf(node);
  return call?.kind === "call" ? call : undefined;
}

/** `code` is an argument, or the receiver of an extension method. */
function parameterOf(call: Call | undefined, code: Node): ParameterSymbol | undefined {
  if (!isArgument(code)) return call?.symbol.parameters[0];
  return call?.arguments.find(({ expression }) => expression === code.expression)?.parameter;
}

function matchCreatedType(
  matching: Matching,
  { type }: ObjectCreationExpressionSyntax,
  code: Node,
  state: State,
): Ways {
  const { model, usings } = matching;
  const wanted = hasPlaceholder(type)
    ? undefined
    : model.lookUpFragment(type, code, "type", scopesAt(code, usings))?.type;
  const created = wanted && isExpression(code) ? model.typeOf(code) : undefined;
  return provided(!!wanted && !!created && isSameType(wanted, created) === true, state);
}

/** An extension method is the same whether it is called on its receiver or on its class. */
function* matchInvocation(
  matching: Matching,
  wanted: InvocationExpressionSyntax,
  code: InvocationExpressionSyntax,
  state: State,
): Ways {
  yield* matching.structure(wanted, code, state);
  const [ours, theirs] = [sidesOf(wanted.expression), sidesOf(code.expression)];
  const name = theirs?.name ?? code.expression;
  const isSameName =
    ours && !isPlaceholder(ours.name.identifier) && ours.name.identifier.value === name.firstToken.value;
  if (!isSameName) return;
  const call = matching.model.callOf(code);
  const meant = isNamePattern(wanted.expression) ? meaningAt(matching, wanted.expression, code)?.symbols : undefined;
  const isStaticForm = meant?.some(isExtension) === true;
  const [given, expected] = [code.argumentList.arguments, wanted.argumentList.arguments];
  const named = (way: State): Ways => matching.structure(ours.name, name, way);
  if (isStaticForm && theirs && call && (call.kind !== "call" || isReducedFormOf(call, meant))) {
    const isReceiver =
      call.kind === "call" || !segmentsOf(theirs.left) || matching.model.symbolOf(theirs.left)?.kind !== "type";
    const ways = provided(isReceiver && (call.kind === "call" || call), state);
    yield* andThen(andThen(ways, named), (way) =>
      matchArguments(matching, expected, [theirs.left, ...given], code, way),
    );
  } else if (!isStaticForm && call?.kind === "call" && isExtension(call.symbol) && !call.isReduced) {
    const receiver = given.find((argument) => parameterOf(call, argument)?.ordinal === 0);
    const others = given.filter((argument) => argument !== receiver);
    const ways = receiver ? matching.part(ours.left, receiver.expression, state) : [];
    yield* andThen(andThen(ways, named), (way) => matchArguments(matching, expected, others, code, way, 1));
  }
}

/** The member of an `extension` block is another symbol than the static method that implements it. */
function isReducedFormOf({ isReduced, symbol }: Call, meant: readonly CodeSymbol[] | undefined): boolean {
  const owner = symbol.containingType.containingType;
  return (
    isReduced &&
    !!meant?.some((other) => other === symbol || (other.kind === "method" && other.containingType === owner))
  );
}

/** Named arguments, on either side, are compared in the order of their parameters. `skipped` of those are not in the lists. */
function* matchArguments(
  matching: Matching,
  wanted: readonly Node[],
  code: readonly Node[],
  owner: Node,
  state: State,
  skipped: number = 0,
): Ways {
  if (![...wanted, ...code].some(labelOf)) return yield* matching.sequence(wanted, code, state);
  const call = callAt(matching, owner);
  const isOnReceiver =
    call?.isReduced && call.symbol.kind === "method" && call.symbol.isExtension && code.every(isArgument);
  const first = isOnReceiver ? 1 : skipped;
  const ordinalOf = (argument: Node): number => parameterOf(call, argument)?.ordinal ?? Number.MAX_SAFE_INTEGER;
  const sorted = code.toSorted((left, right) => ordinalOf(left) - ordinalOf(right));
  const ordered = call ? inParameterOrder(wanted, call.symbol, first) : wanted;
  for (const order of sorted.every((argument, index) => argument === code[index]) ? [code] : [code, sorted]) {
    // An argument that is out of its place can only be captured with its name, or be asked for by name.
    const strays = order.filter((argument, index) => labelOf(argument) && ordinalOf(argument) !== first + index);
    const lacking = strays.filter((argument) => !wanted.some((each) => labelOf(each) === labelOf(argument)));
    for (const way of matching.sequence(ordered, order, state)) {
      const listed = [...way.ignored, ...[...way.captures.values()].flat(2)];
      if (lacking.every((argument) => listed.includes(argument))) yield way;
      else if (!call) yield* provided({ reason: "the call, which has named arguments, is not known" }, way);
    }
  }
}

function inParameterOrder(wanted: readonly Node[], { parameters }: MemberSymbol, first: number): Node[] {
  const placeOf = (argument: Node): number =>
    parameters.find(({ name }) => name === labelOf(argument))?.ordinal ?? first + wanted.indexOf(argument);
  return wanted.toSorted((left, right) => placeOf(left) - placeOf(right));
}

function matchArgument(matching: Matching, wanted: Argument, code: Node, state: State): Ways {
  const label = labelOf(wanted);
  const isLabelled = wanted.kind === "AttributeArgument" ? wanted.nameEquals : undefined;
  const isTuple = wanted.parent?.kind === "TupleExpression";
  if (
    isTuple ||
    isLabelled ||
    (code.kind === "AttributeArgument" && code.nameEquals) ||
    (wanted.nameColon && hasPlaceholder(wanted.nameColon))
  )
    return matching.structure(wanted, code, state);
  if (label !== undefined && label !== labelOf(code)) {
    const owner = code.parent?.parent;
    if (labelOf(code) !== undefined || parameterOf(callAt(matching, owner), code)?.name !== label) return [];
  }
  const [ours, theirs] = [wanted, code].map((node) =>
    node.kind === "Argument" ? node.refKindKeyword?.text : undefined,
  );
  if (ours === theirs) return matching.part(wanted.expression, isArgument(code) ? code.expression : code, state);
  // A placeholder takes `out x` as a whole.
  return !ours && matching.pattern.holes.has(wanted.expression) ? matching.part(wanted.expression, code, state) : [];
}
