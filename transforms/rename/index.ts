import { checkRenaming, defineTransform, type ProposedSkip, SYMBOL_OPTIONS } from "../../src/api.ts";
import { editsFor } from "./edits.ts";
import { fileChangesFor } from "./files.ts";
import { gather } from "./group.ts";
import { unprovenMentions } from "./mentions.ts";
import { readRequests, withoutRepeats } from "./requests.ts";

export default defineTransform({
  name: "rename",
  summary: "Rename a type, member, parameter, type parameter or local, with all its uses.",
  description: `Overrides, implementations, partial halves and the versions that \`#if\` chooses between are renamed together, and so
are a record's positional parameter and its property. \`nameof\`, \`cref\`, \`<param>\`, named arguments, constructors, attribute
names without their suffix and attributes that name a parameter or a member in a string all follow. A tuple element or an
anonymous type's member that took its name from the symbol keeps that name. A keyword gets \`@\`.

The change is made whole or refused. It is refused if any name would bind differently in any configuration, if a
declaration would collide with or hide another, if the compiler finds the member by its name, if it overrides or implements
something outside the source, or if a use may be in late-bound, unresolved, generated, Razor, Web Forms, F# or
Visual Basic code.
Mentions in strings, XAML and other files are listed as skips and left for you.

\`--map\` takes a CSV file with a symbol, or a \`FILE:LINE:COLUMN\`, and its new name in each row. A header such as \`from,to\` is
optional, and semicolons or tabs may separate the cells. All rows name symbols as they are now, so names can be swapped.`,
  example: {
    options: { symbol: "Cart.Total", to: "Sum" },
    before: `class Cart
{
    public int Total { get; set; }

    /// <summary>Shows <see cref="Total"/>.</summary>
    public object Summary() => new { Total, Label = nameof(Total) };
}
`,
    after: `class Cart
{
    public int Sum { get; set; }

    /// <summary>Shows <see cref="Sum"/>.</summary>
    public object Summary() => new { Total = Sum, Label = nameof(Sum) };
}
`,
  },
  options: {
    ...SYMBOL_OPTIONS,
    to: { type: "string", description: "The new name." },
    map: { type: "string", description: "A CSV file of symbols and their new names, to rename in one transaction." },
    renameFile: { type: "boolean", description: "Rename the files that are named after a renamed type." },
  },
  idempotent: false,
  refactor({ codebase, options, includeGenerated, offer, refuse, skip, note }) {
    const requests = readRequests(codebase, options);
    for (const { from, to } of requests) if (from === to) note(`${from} has that name already.`);
    const changing = requests.filter(({ from, to }) => from !== to);
    const groups = withoutRepeats(changing.map((request) => gather(codebase, request, includeGenerated)));
    const [first] = groups;
    if (!first) return;

    const edits = groups.flatMap(editsFor);
    const files = options.renameFile ? fileChangesFor(codebase, groups, note) : undefined;
    const known = [...groups.flatMap((group) => group.skips), ...(files?.skips ?? [])];
    const skips = known.length > 0 ? known : checkRenaming(codebase, groups, edits);
    onePerPlace(skips).forEach(refuse);
    if (skips.length > 0) return;

    offer({
      at: first.at,
      key: "rename",
      message: groups.length > 1 ? `Rename ${groups.length} symbols.` : `Rename ${first.from} to ${first.to}.`,
      edits: [...edits, ...(files?.edits ?? [])],
      renames: files?.renames,
      required: true,
    });
    onePerPlace(groups.flatMap((group) => unprovenMentions(codebase, group, files?.edits ?? []))).forEach(skip);
  },
});

function onePerPlace(skips: readonly ProposedSkip[]): ProposedSkip[] {
  return [...new Map(skips.toReversed().map((one) => [`${one.at.path}:${one.at.start}`, one])).values()].reverse();
}
