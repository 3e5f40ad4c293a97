// Binds all the code of one configuration, round after round, and prints the seconds of each. binder.ts bundles and runs it.
import { type SemanticModel, Solution } from "../src/semantics/index.ts";
import { isExpression } from "../src/syntax/index.ts";
import { openWorkspace } from "../src/workspace/index.ts";

const [project = "", label, rounds] = process.argv.slice(2);
const workspace = openWorkspace({ cwd: process.cwd(), paths: [project] });
const configuration = workspace.projects
  .flatMap(({ configurations }) => configurations)
  .find((one) => one.label === label);
if (!configuration) throw new Error(`${project} has no configuration ${label}.`);
for (const path of configuration.files) workspace.read(path);

const seconds = Array.from({ length: Number(rounds) }, () => {
  const start = performance.now();
  const solution = new Solution(workspace);
  for (const path of configuration.files) {
    bindAll(solution.modelIn(path, configuration));
    solution.release(path);
  }
  return (performance.now() - start) / 1000;
});
console.log(JSON.stringify(seconds));

/** The type, the symbol and the null state of every expression. */
function bindAll(model: SemanticModel): void {
  for (const node of model.tree.root.descendants().filter(isExpression)) {
    model.annotatedTypeOf(node);
    model.symbolOf(node);
  }
}
