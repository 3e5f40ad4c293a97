// The order of the folders, which `npm run lint` holds. docs/architecture.md says what each is for.

/** A file imports only from its own layer and those above it. A file is in the layer with the longest matching path. */
const LAYERS = [
  "src/util/",
  "src/text/",
  "src/syntax/",
  "src/metadata/",
  "src/workspace/",
  "src/semantics/dependencies/",
  "src/semantics/symbols/",
  "src/semantics/symbols/metadata/",
  "src/semantics/symbols/core-library/",
  "src/semantics/symbols/source/",
  "src/semantics/binding/",
  "src/semantics/flow/",
  "src/semantics/display/",
  "src/semantics/find-references/",
  "src/semantics/model/",
  "src/semantics/checks/",
  "src/semantics/configurations/",
  "src/semantics/index.ts",
  "src/fixes/api/",
  "src/fixes/edits/",
  "src/fixes/filter/",
  "src/fixes/verify/",
  "src/refactorings/",
  "src/engine/",
  "src/report/",
  "src/testing/",
  "src/api.ts",
  "transforms/",
  "src/(index|loader|worker).ts",
  "src/cli/",
];

/** A source symbol's signature is bound on demand, and binding looks up source symbols. */
const MAY_LOOK_DOWN = { "src/semantics/symbols/source/": "src/semantics/binding/" };

/** Matches the files of a layer, without those of the layers inside its folder. */
function filesOf(layer) {
  const inner = LAYERS.filter((other) => other !== layer && other.startsWith(layer));
  return `^${inner.map((other) => `(?!${other})`).join("")}${layer}`;
}

const order = LAYERS.slice(0, -1).map((layer, index) => ({
  name: "layer-order",
  from: { path: filesOf(layer) },
  to: {
    path: LAYERS.slice(index + 1)
      .filter((below) => below !== MAY_LOOK_DOWN[layer])
      .map(filesOf),
  },
}));

const others = [
  { name: "file-in-no-layer", from: {}, to: { path: "^src/", pathNot: LAYERS.map(filesOf) } },
  {
    name: "transform-beyond-public-api",
    from: { path: "^transforms/" },
    to: { path: "^src/", pathNot: "^src/api.ts" },
  },
  {
    name: "disk-in-pure-layer",
    from: { path: "^(src/(util|text|syntax|semantics|fixes|refactorings)|transforms)/" },
    to: { path: "^(node:)?fs(/|$)" },
  },
];

module.exports = {
  forbidden: [...order, ...others].map((rule) => ({ ...rule, severity: "error" })),
  options: { parser: "swc", doNotFollow: "node_modules" },
};
