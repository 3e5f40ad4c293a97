import {
  changeSignatures,
  defineTransform,
  delegateSignatureOf,
  isVisibleOutsideAssembly,
  type Location,
  locationOf,
  type MethodSymbol,
  type RefactorContext,
  type SignatureChange,
  symbolKey,
  type Type,
  type TypeParameterSymbol,
} from "../src/api.ts";

interface Options {
  readonly typeParam: readonly string[];
  readonly includePublic: boolean;
}

interface Move extends SignatureChange {
  readonly at: Location;
}

export default defineTransform({
  name: "reorder-targ",
  summary: "Move a helper's state parameter in front of its callback, and name the arguments of its calls.",
  description: `With the state after the callback, an editor cannot infer a lambda's parameter types while it is being typed.

A method or local function qualifies if it has a type parameter named \`TArg\`, a parameter of that type, and before it a
delegate that takes it. The first such parameter moves to just before the first such callback, in overrides,
implementations and partial halves too. \`<param>\` tags and \`cref\` signatures follow. Methods that other assemblies can see
are left, unless \`--include-public\` is given.

Calls in C# and Visual Basic keep their arguments where they are and get names, so that C# evaluates them in the same
order. Where names are illegal (expression trees, expanded \`params\`, collection initializers), the arguments are swapped
if that cannot be observed. Visual Basic evaluates named arguments in the order of the parameters, so there the move itself
must be unobservable.

A method is skipped if it is used as a delegate, may be called late-bound, by reflection or from Razor, F# or generated
code, if a call that may be its own cannot be resolved, or if any call would bind differently afterwards.`,
  example: {
    before: `using System;

static class Greeter
{
    static string Apply<TArg>(Func<TArg, string> format, TArg arg) => format(arg);
    static string Greet(string name) => Apply(who => "Hello, " + who, name);
}
`,
    after: `using System;

static class Greeter
{
    static string Apply<TArg>(TArg arg, Func<TArg, string> format) => format(arg);
    static string Greet(string name) => Apply(format: who => "Hello, " + who, arg: name);
}
`,
  },
  options: {
    typeParam: { type: "list", default: ["TArg"], description: "The name of the state's type parameter." },
    includePublic: { type: "boolean", description: "Also change methods that other assemblies can see." },
    phase: {
      type: "string",
      choices: ["names", "reorder"],
      description:
        "Do one half: add the names at the calls, or then move the parameters. Each leaves code that builds.",
    },
  },
  phases: [
    { title: "Name the arguments of callback helpers", options: { phase: "names" } },
    { title: "Move state parameters in front of their callbacks", options: { phase: "reorder" } },
  ],
  refactor(context) {
    const { phase } = context.options;
    const half = phase === "reorder" ? "rest" : phase;
    for (const { change, edits, obstacles } of changeSignatures(context, findMoves(context), {
      prefer: "names",
      half,
    })) {
      const { at, member } = change;
      const [first] = obstacles;
      const others = obstacles.length > 1 ? ` This is the first of ${obstacles.length} obstacles.` : "";
      const message = `${half === "names" ? "Name the arguments" : "Move the state in front of the callback"} of ${member.name}.`;
      if (first)
        context.skip({
          at,
          key: KEY,
          code: first.code,
          reason: `${member.name} is left as it is. ${first.reason}${others}`,
        });
      else context.offer({ at, key: KEY, message, edits });
    }
  },
});

const KEY = "state-first";

/** One move for each family that has a qualifying member in the target files. */
function findMoves(context: RefactorContext<Options>): Move[] {
  const { codebase, options } = context;
  const seen = new Set<string>();
  const moves: Move[] = [];
  for (const { at, method } of genericMethodsIn(context)) {
    const states = method.typeParameters.filter(({ name }) => options.typeParam.includes(name));
    const parameters = states.reduce(
      (order, state) => withStateFirst(method, order, state),
      [...method.parameters.keys()],
    );
    const isWanted = options.includePublic || !isVisibleOutsideAssembly(method);
    if (!isWanted || seen.has(symbolKey(method))) continue;
    if (parameters.every((ordinal, index) => ordinal === index)) {
      reportUnknownCallback(context, at, method, states);
      continue;
    }
    const { members } = codebase.familyOf(method);
    for (const member of members) seen.add(symbolKey(member));
    const exposed = options.includePublic ? undefined : members.find(isVisibleOutsideAssembly);
    if (exposed) {
      const reason = `${method.name} moves only with its namesake in ${exposed.containingType.name}, which other assemblies can see. Pass --include-public to move both.`;
      context.skip({ at, key: KEY, code: "public-member", reason });
    } else moves.push({ at, member: method, parameters });
  }
  return moves;
}

function* genericMethodsIn({
  codebase,
  options,
  includeGenerated,
}: RefactorContext<Options>): Generator<{ at: Location; method: MethodSymbol }> {
  const paths = codebase
    .filesMentioning(options.typeParam)
    .filter((path) => codebase.isTarget(path) && (includeGenerated || !codebase.isGenerated(path)));
  for (const model of paths.flatMap((path) => codebase.models(path))) {
    for (const node of model.tree.nodesOfKind("MethodDeclaration", "LocalFunctionStatement")) {
      const hasState = node.typeParameterList?.parameters.some(({ identifier }) =>
        options.typeParam.includes(identifier.value),
      );
      const method = hasState ? model.declaredSymbolOf(node) : undefined;
      if (method?.kind === "method") yield { at: locationOf(model.path, node.identifier), method };
    }
  }
}

/** `order` with the first parameter of the state's type just before the first callback that takes it. */
function withStateFirst(method: MethodSymbol, order: number[], state: TypeParameterSymbol): number[] {
  const types = order.map((ordinal) => method.parameters[ordinal]?.type);
  const from = types.findIndex((type) => isState(type, state));
  const to = types.findIndex((type) =>
    delegateSignatureOf(type)?.parameters.some((input) => isState(input.type, state)),
  );
  return to >= 0 && to < from ? order.toSpliced(from, 1).toSpliced(to, 0, ...order.slice(from, from + 1)) : order;
}

function isState(type: Type | undefined, state: TypeParameterSymbol): boolean {
  return type?.kind === "parameter" && type.definition === state;
}

/** A type that is not found, has the state among its arguments and comes before it may be a callback. */
function reportUnknownCallback(
  { skip }: RefactorContext<Options>,
  at: Location,
  method: MethodSymbol,
  states: readonly TypeParameterSymbol[],
): void {
  const isAState = (type: Type): boolean => states.some((state) => isState(type, state));
  const types = method.parameters.map(({ type }) => type);
  const gap = types
    .slice(0, Math.max(types.findIndex(isAState), 0))
    .find((type) => type.kind === "unknown" && type.spelling?.typeArguments.some(isAState));
  if (gap?.kind !== "unknown") return;
  skip({
    at,
    key: KEY,
    code: "unknown",
    reason: `${method.name} may take a callback, but ${gap.reason}. \`dotnet restore\` may help.`,
  });
}
