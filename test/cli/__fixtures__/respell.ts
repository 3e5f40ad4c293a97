import { defineTransform, inFile, locationOf } from "csharp-codemod";

/** Needs no types, so that tests of the command line do not depend on what the binder can prove. */
export default defineTransform({
  name: "respell",
  summary: "Turn each name that starts with `old` into one that starts with `new`.",
  options: {
    to: { type: "string", default: "new", description: "The new start." },
    only: { type: "list", description: "Only these names." },
    together: { type: "boolean", description: "Make one fix of all uses of a name." },
    refuse: { type: "boolean", description: "Refuse at the first name." },
  },
  example: { before: "int oldA;", after: "int nextA;", options: { to: "next" } },
  phases: [
    { title: "oldA", options: { only: ["oldA"] } },
    { title: "the rest", options: {} },
  ],
  refactor({ codebase, options, offer, skip, refuse }) {
    const sites = codebase.targets.flatMap((path) =>
      [...codebase.textOf(path).matchAll(/\bold\w*/g)].map(({ 0: key, index: start }) => {
        const span = { start, end: start + "old".length };
        return { key, at: locationOf(path, span), edits: inFile(path, [{ ...span, text: options.to }]) };
      }),
    );
    for (const site of sites) {
      const alike = options.together ? sites.filter(({ key }) => key === site.key) : [site];
      if (options.refuse) return refuse({ at: site.at, code: "refused", reason: "It was asked to refuse." });
      if (options.only.length > 0 && !options.only.includes(site.key)) continue;
      if (site.key === "oldKept") skip({ at: site.at, code: "kept", reason: "It asks to be kept." });
      else if (alike[0] === site) offer({ ...site, edits: alike.flatMap(({ edits }) => edits) });
    }
  },
});
