import type { Codebase } from "../../fixes/api/codebase.ts";
import type { Location } from "../../fixes/api/fix.ts";
import type { SyntaxTree } from "../../syntax/index.ts";
import { offsetsOfWord } from "../../text/words.ts";
import { LIMITS } from "../../workspace/limits.ts";

/** Why a mention of a name in a C# file cannot be bound in any configuration. */
export interface UnboundCSharp {
  /** The file's first, if it has the name at all. */
  readonly syntaxError: SyntaxTree["errors"][number] | undefined;
  /** The first mention in an `#if` branch that no configuration makes active. */
  readonly inactive: InactiveMention | undefined;
}

interface InactiveMention {
  readonly at: Location;
  /** The project has more `#if` branches than are tried. Otherwise this one can never be compiled. */
  readonly mayBeCompiled: boolean;
}

/** Looks for a pattern as a whole word. `mayBeUse` says which mentions in inactive code count, by their offsets. */
export function findUnboundCSharp(
  codebase: Codebase,
  path: string,
  pattern: string,
  mayBeUse: (offset: number) => boolean = () => true,
): UnboundCSharp {
  const offsets = offsetsOfWord(codebase.textOf(path), pattern);
  const trees = offsets.length > 0 ? codebase.models(path).map(({ tree }) => tree) : [];
  const [syntaxError] = trees.flatMap(({ errors }) => errors);
  const isInactive = (offset: number): boolean =>
    trees.every(({ inactiveSpans }) => inactiveSpans.some(({ start, end }) => start <= offset && offset < end));
  const start = offsets.find((offset) => isInactive(offset) && mayBeUse(offset));
  if (start === undefined) return { syntaxError, inactive: undefined };
  const extras = codebase.solution.workspace.configurationsOf(path).filter(({ isExtra }) => isExtra);
  const mayBeCompiled = extras.length >= LIMITS.extraConfigurationsPerProject;
  return { syntaxError, inactive: { at: { path, start, end: start }, mayBeCompiled } };
}
