import {
  type CodeSymbol,
  changeSignatures,
  defineTransform,
  displaySymbol,
  type MemberSymbol,
  type NewParameter,
  parseParameter,
  pickSymbol,
  type SignatureResult,
  SYMBOL_OPTIONS,
  UserError,
} from "../src/api.ts";

interface Request {
  readonly order: readonly string[];
  readonly add: readonly string[];
  readonly value: readonly string[];
  readonly remove: readonly string[];
}

/** A parameter of the new list. */
interface Slot {
  readonly name: string;
  readonly parameter: number | NewParameter;
  /** Required parameters come first, then optional ones, then `params`. */
  readonly rank: number;
}

export default defineTransform({
  name: "change-signature",
  summary: "Reorder, add and remove the parameters of a member, with its overrides, implementations and calls.",
  description: `Works on methods, local functions, constructors, primary constructors, indexers and delegates, in every project and
\`#if\` branch. It finds the calls that do not look like calls: \`new(...)\`, \`base(...)\`, \`this(...)\`, base lists, attributes and
collection initializers. A delegate's lambdas follow it, and so do \`<param>\` tags and \`cref\` signatures.

Arguments are swapped where that cannot be observed, and named otherwise. Visual Basic calls get names. A member
that no longer hides another loses its \`new\`. A call inside an assertion that quotes its argument is changed too, with a note.

The change is made whole or refused, with the place of each obstacle: a use as a delegate, a call that is late-bound or
cannot be resolved, a removed parameter that is used or an argument that has effects, or a call that would bind differently.`,
  example: {
    options: { symbol: "Mail.Send", order: "subject,to", add: "int retries", value: "3" },
    before: `static class Mail
{
    static void Send(string to, string subject) { }
    static void Greet(string user) => Send(user, "Hello");
}
`,
    after: `static class Mail
{
    static void Send(string subject, string to, int retries) { }
    static void Greet(string user) => Send("Hello", user, 3);
}
`,
  },
  options: {
    ...SYMBOL_OPTIONS,
    order: { type: "list", description: "The parameters' names in their new order. New ones may be left out." },
    add: {
      type: "list",
      verbatim: true,
      description: "A parameter to add, such as 'int retries'. Unless --order places it, it goes as late as it can.",
    },
    value: {
      type: "list",
      verbatim: true,
      description: "The argument that calls get: one for each --add, or for each that has no default.",
    },
    remove: { type: "list", description: "The name of a parameter to remove." },
    unsafe: {
      type: "boolean",
      description: "Drop the argument of a removed parameter even where it may have effects.",
    },
    nameArguments: { type: "boolean", description: "Name arguments even where a swap could not be observed." },
  },
  idempotent: false,
  refactor(context) {
    const { codebase, options } = context;
    if (options.order.length + options.add.length + options.remove.length === 0) {
      throw new UserError("change-signature needs --order, --add or --remove.");
    }
    const { symbol, at } = pickSymbol(codebase, options);
    const member = memberOf(symbol);
    const change = { member, parameters: slotsOf(member, options).map(({ parameter }) => parameter) };
    if (
      change.parameters.length === member.parameters.length &&
      change.parameters.every((one, index) => one === index)
    ) {
      context.note(`${displaySymbol(member)} has that signature already.`);
      return;
    }
    const attempt = (prefer: "names" | "swaps"): SignatureResult[] =>
      changeSignatures(context, [change], { prefer, changesCapturedText: true, dropsEffects: options.unsafe });
    const swapped = options.nameArguments ? [] : attempt("swaps");
    // Swapped arguments may suit another overload better, where named ones do not.
    const needsNames = swapped.every(
      ({ obstacles }) => obstacles.length > 0 && obstacles.every(({ code }) => code === "binds-differently"),
    );
    for (const { edits, obstacles } of needsNames ? attempt("names") : swapped) {
      for (const obstacle of obstacles) context.refuse(obstacle);
      const message = `Change the signature of ${displaySymbol(member)}.`;
      if (obstacles.length === 0) context.offer({ at, key: "signature", message, edits, required: true });
    }
  },
});

/** A delegate stands for its `Invoke`, and a type for its one constructor. */
function memberOf(symbol: CodeSymbol): MemberSymbol {
  const members =
    symbol.kind === "type" ? symbol.members(symbol.typeKind === "delegate" ? "Invoke" : ".ctor") : [symbol];
  const [member, second] = members.filter((one) => one.declarations.length > 0 || one.name === "Invoke");
  if (second)
    throw new UserError(
      `${displaySymbol(symbol)} has several constructors. Pick one, as in ${symbol.name}.${symbol.name}(int).`,
    );
  const isCallable = member?.kind === "method" || (member?.kind === "property" && member.parameters.length > 0);
  if (isCallable && member.metadataToken === 0) return member;
  throw new UserError(
    `${displaySymbol(symbol)} is no method, constructor, indexer or delegate that the source declares.`,
  );
}

function slotsOf(member: MemberSymbol, request: Request): Slot[] {
  const present = member.parameters.map(({ name, ordinal, isOptional, isParams }) => ({
    name,
    parameter: ordinal,
    rank: rankOf(isOptional, isParams),
  }));
  const removed = request.remove.map((name) => slotNamed(present, name, "--remove"));
  const kept: Slot[] = present.filter((slot) => !removed.includes(slot));
  const added = addedSlotsOf(request);
  const slots =
    request.order.length > 0 ? request.order.map((name) => slotNamed([...kept, ...added], name, "--order")) : kept;
  const repeated = slots.find((slot, index) => slots.indexOf(slot) < index);
  if (repeated) throw new UserError(`--order has ${repeated.name} twice.`);
  const missing = kept.filter((slot) => !slots.includes(slot));
  if (missing.length > 0)
    throw new UserError(`--order leaves out ${namesOf(missing)}. List every parameter, or --remove it.`);
  for (const slot of added.filter((one) => !slots.includes(one))) {
    slots.splice(slots.findLastIndex(({ rank }) => rank <= slot.rank) + 1, 0, slot);
  }
  return slots;
}

function addedSlotsOf({ add, value }: Request): Slot[] {
  const slots = add.map((declaration) => {
    const syntax = parseParameter(declaration);
    const rank = rankOf(
      syntax.default !== undefined,
      syntax.modifiers.some(({ text }) => text === "params"),
    );
    return { name: syntax.identifier.value, declaration, rank };
  });
  const takers = value.length === slots.length ? slots : slots.filter(({ rank }) => rank === 0);
  if (takers.length !== value.length)
    throw new UserError("Give one --value for each --add, or one for each that has no default.");
  return slots.map((slot) => ({
    ...slot,
    parameter: { declaration: slot.declaration, value: value[takers.indexOf(slot)] },
  }));
}

function rankOf(isOptional: boolean, isParams: boolean): number {
  return isParams ? 2 : Number(isOptional);
}

function slotNamed(slots: readonly Slot[], name: string, flag: string): Slot {
  const slot = slots.find((one) => one.name === name.replace(/^@/, ""));
  if (slot) return slot;
  throw new UserError(
    `${flag}: there is no parameter ${name}. ${slots.length > 0 ? `There are ${namesOf(slots)}.` : "There are none."}`,
  );
}

function namesOf(slots: readonly Slot[]): string {
  return slots.map(({ name }) => name).join(", ");
}
