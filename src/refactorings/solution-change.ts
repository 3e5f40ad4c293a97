import type { Codebase } from "../fixes/api/codebase.ts";
import type { FileEdit, Location } from "../fixes/api/fix.ts";
import { groupByPath } from "../fixes/edits/merge.ts";
import { nameOffsetOf } from "../semantics/display/symbol-key.ts";
import { type CodeSymbol, type SemanticModel, symbolKey } from "../semantics/index.ts";
import { skimmedNodeOf } from "../semantics/symbols/source/declaration.ts";
import { type MappedSpan, OffsetMap } from "../text/offset-map.ts";
import { cached } from "../util/caches.ts";

const UNCHANGED = new OffsetMap();
/** Stands between the declarations in an identity. No path holds it. */
const SEPARATOR = "\0";

/** The solution before and after some edits, and what in the one corresponds to what in the other. */
export class SolutionChange {
  readonly after: Codebase;
  private readonly offsetMaps = new Map<string, OffsetMap>();
  private readonly models = new Map<SemanticModel, SemanticModel>();

  /** @param moves By path, the code that the edits write again elsewhere, and where. */
  constructor(
    readonly before: Codebase,
    readonly edits: readonly FileEdit[],
    moves?: ReadonlyMap<string, readonly MappedSpan[]>,
  ) {
    this.after = before.withEdits(edits);
    for (const [path, own] of groupByPath(edits)) this.offsetMaps.set(path, OffsetMap.of(own, moves?.get(path)));
  }

  /** From a file's old text to its new one. */
  offsetsIn(path: string): OffsetMap {
    return this.offsetMaps.get(path) ?? UNCHANGED;
  }

  /** The model of the same file and configuration after the edits. */
  modelAfter(model: SemanticModel): SemanticModel {
    const { path, configuration } = model;
    return cached(
      this.models,
      model,
      () =>
        this.after.models(path).find((one) => one.configuration === configuration) ??
        this.after.solution.modelIn(path, configuration),
    );
  }

  /** The empty span of the old text that corresponds to an offset in the new. In new text, that is the start of its edit. */
  placeBefore(path: string, offset: number): Location {
    const back = this.offsetsIn(path).inverse();
    const start = back.mapCharacter(offset) ?? back.replacementAt(offset)?.target.start ?? offset;
    return { path, start, end: start };
  }

  /** Whether a symbol of the old solution and one of the new are the same, whatever their names and parameters. */
  isSameSymbol(before: CodeSymbol, after: CodeSymbol): boolean {
    return this.identityBefore(before) === this.identityAfter(after);
  }

  /** For a symbol of the old solution, a string that equals the `identityAfter` of the same symbol in the new. */
  identityBefore(symbol: CodeSymbol): string {
    return keysOf(symbol, (path, offset) => {
      const offsets = this.offsetsIn(path);
      const isRenamed = offsets.replacementAt(offset)?.start === offset;
      // A declaration that is removed must not be taken for the one that moves into its place.
      return offsets.mapCharacter(offset) ?? (isRenamed ? offsets.mapOffset(offset) : -offset);
    }).join(SEPARATOR);
  }

  identityAfter(symbol: CodeSymbol): string {
    return keysOf(symbol, (_, offset) => offset).join(SEPARATOR);
  }
}

/** Compares identities from different configurations, which may compile different parts of one partial symbol. */
export function shareDeclaration(left: string, right: string): boolean {
  const keys = right.split(SEPARATOR);
  return left.split(SEPARATOR).some((key) => keys.includes(key));
}

/**
 * A symbol in source is known by where its name stands in the new text. Every declaration counts, so that two partial
 * types which become one are not the same as either. A member that the compiler declares is known by its name, its parameters and its type.
 */
function keysOf(symbol: CodeSymbol, newOffsetOf: (path: string, offset: number) => number): string[] {
  const { kind, name, declarations } = symbol;
  if (declarations.length > 0)
    return declarations.map((one) => `${kind} ${one.path}:${newOffsetOf(one.path, nameOffsetOf(skimmedNodeOf(one)))}`);
  const isImplicitlyDeclared = "isVirtual" in symbol && symbol.containingType.declarations.length > 0;
  if (!isImplicitlyDeclared) return [symbolKey(symbol)];
  // The parameters of a record's `Deconstruct` are the record's own. A delegate's `Invoke` stays itself whatever it takes.
  const parameters = (symbol.containingType.typeKind === "delegate" ? [] : symbol.parameters).map((one) =>
    one.declarations.length > 0 ? keysOf(one, newOffsetOf) : one.name,
  );
  return keysOf(symbol.containingType, newOffsetOf).map((key) => `${name}(${parameters.join()}) of ${key}`);
}
