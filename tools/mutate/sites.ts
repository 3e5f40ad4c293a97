import { codebaseOf } from "../../src/engine/state/codebase.ts";
import type { WorkingCopy } from "../../src/engine/state/working-copy.ts";
import type { Configuration, SemanticModel, Span } from "../../src/index.ts";
import { type Declared, declarationsIn } from "../shuffle/declarations.ts";

export interface DeclarationSite extends Declared {
  readonly path: string;
  /** `FILE:LINE:COLUMN`. */
  readonly place: string;
}

/** The code to edit: the targets that are not generated, where they are active in a configuration that the compiler is given. */
export class Sites {
  readonly models: readonly SemanticModel[];
  readonly declarations: readonly DeclarationSite[];

  constructor(
    private readonly workingCopy: WorkingCopy,
    configurations: readonly Configuration[],
  ) {
    const { workspace, solution } = workingCopy;
    const codebase = codebaseOf(workingCopy, workspace.targets);
    this.models = workspace.targets.flatMap((path) => {
      const configuration = configurations.find(({ files }) => files.includes(path));
      return configuration && !workspace.isGenerated(path) ? [solution.modelIn(path, configuration)] : [];
    });
    this.declarations = this.models.flatMap(({ path, tree }) =>
      declarationsIn(codebase, path)
        .filter(({ token }) => tree.tokenAt(token.start).start === token.start)
        .map((declared) => ({ ...declared, path, place: this.placeOf(path, declared.token) })),
    );
  }

  placeOf(path: string, { start, end }: Span): string {
    const { line, column } = this.workingCopy.placeOf({ path, start, end });
    return `${this.workingCopy.nameOf(path)}:${line}:${column}`;
  }
}
