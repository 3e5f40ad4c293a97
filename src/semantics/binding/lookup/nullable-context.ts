import type { CompilationUnitSyntax } from "../../../syntax/index.ts";
import type { Span } from "../../../text/edits.ts";
import { countBefore } from "../../../text/span-set.ts";
import type { Annotation } from "../../symbols/types.ts";
import { type Binder, memoizedForFile } from "../binder.ts";

/** Whether `?` on a reference type has a meaning, and whether the compiler warns about null. */
export interface NullableContext {
  readonly annotations: boolean;
  readonly warnings: boolean;
}

interface Change extends NullableContext {
  readonly start: number;
}

/** The contexts of a file, in order. Generated code starts with both off, whatever the project says. */
const contextsOf: (binder: Binder, root: CompilationUnitSyntax) => readonly Change[] = memoizedForFile((binder) => {
  const { nullable } = binder.compilation.input;
  const project = {
    annotations: nullable === "enable" || nullable === "annotations",
    warnings: nullable === "enable" || nullable === "warnings",
  };
  const isOff = nullable === "disable" || binder.file.source.isGenerated();
  let current: Change = { start: 0, ...(isOff ? { annotations: false, warnings: false } : project) };
  const changes = [current];
  for (const directive of binder.tree.directives) {
    if (directive.kind !== "nullable" || !directive.isActive) continue;
    const { setting, target, span } = directive;
    const next = (part: keyof NullableContext): boolean => {
      if (target !== undefined && target !== part) return current[part];
      return setting === "restore" ? project[part] : setting === "enable";
    };
    current = { start: span.start, annotations: next("annotations"), warnings: next("warnings") };
    changes.push(current);
  }
  return changes;
});

const OFF: NullableContext = { annotations: false, warnings: false };

export function nullableContextAt(binder: Binder, { start }: Span): NullableContext {
  const changes = contextsOf(binder, binder.tree.root);
  return changes[changes.length === 1 ? 0 : countBefore(changes, (change) => change.start <= start) - 1] ?? OFF;
}

/** The context at the start of a span, and each that begins inside it. */
export function nullableContextsIn(binder: Binder, { start, end }: Span): NullableContext[] {
  const changes = contextsOf(binder, binder.tree.root);
  return changes.slice(
    countBefore(changes, (change) => change.start <= start) - 1,
    countBefore(changes, (change) => change.start <= end),
  );
}

/** What a type without `?` says at this place. */
export function plainAnnotationAt(binder: Binder, at: Span): Annotation {
  return nullableContextAt(binder, at).annotations ? "not-null" : "oblivious";
}
