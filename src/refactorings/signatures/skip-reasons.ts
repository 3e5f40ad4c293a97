import type { Codebase } from "../../fixes/api/codebase.ts";
import { type Location, locationOf, type ProposedSkip } from "../../fixes/api/fix.ts";
import type { TypeStyle } from "../../semantics/symbols/display-type.ts";

/** For symbols in reasons, where namespaces would only hide the point. */
export const SHORT_NAMES: TypeStyle = { nameOf: ({ name }) => name };

/** By code: what stands in the way at a place, and what to do about it. `detail` is a clause or a name. */
const REASONS = {
  "used-as-delegate": (place) => `It is used as a delegate at ${place}. Call it from a lambda there.`,
  "method-as-delegate": (place) => `A method or a delegate is converted to it at ${place}. Use a lambda there.`,
  "late-bound": (place) => `The call at ${place} is bound at run time and may reach it. Give that call static types.`,
  reflection: (place) => `It is looked up by name at ${place}, and called unchecked. Change both by hand.`,
  "unresolved-use": (place, detail) =>
    `The code at ${place} may use it, but cannot be resolved: ${detail}. \`dotnet restore\` or a build may help.`,
  "unknown-base": (place, detail) =>
    `The member at ${place} may be tied to one that is not known: ${detail}. \`dotnet restore\` may help.`,
  "declared-outside": (_, detail) => `It overrides or implements ${detail}, which is not in the source.`,
  "called-by-compiler": (place) => `The compiler calls it for the code at ${place}. Write that call out first.`,
  "called-from-outside": (place, detail) => `The signature at ${place} is fixed, since ${detail}. Change both by hand.`,
  "not-proven": (place, detail) => `The change at ${place} may not be safe, since ${detail}. Change it by hand.`,
  "illegal-signature": (place, detail) => `The parameter list at ${place} would be illegal: ${detail}.`,
  "parameter-used": (place, detail) => `The parameter ${detail} is used at ${place}. Remove that use first.`,
  "name-collision": (place, detail) =>
    `The name ${detail} is in use at ${place}. Choose another for the new parameter.`,
  "signature-clash": (place, detail) =>
    `The member at ${place} would have the signature of ${detail}. Rename one of them first.`,
  "argument-effects": (place, detail) => `The call at ${place} ${detail}. Put its arguments in variables first.`,
  "directive-in-list": (place) => `A directive or a comment is in the way in the list at ${place}. Change it by hand.`,
  "needs-names": (place) => `The call at ${place} still passes its arguments by position. Add the names first.`,
  "captured-text": (place, detail) => `The edit at ${place} could be seen: ${detail}. Put the result in a variable.`,
  "configurations-disagree": (place) => `Configurations need different edits at ${place}. Split that code with #if.`,
  "binds-differently": (place, detail) => `Afterwards, the code at ${place} would ${detail}. Change it by hand.`,
  "does-not-bind": (place, detail) => `The code at ${place} would not compile: ${detail}.`,
  "new-warning": (place, detail) => `The code at ${place} would get a warning: ${detail}. Change it by hand.`,
  "generated-code": (place) =>
    `The generated code at ${place} would have to change. Change its generator too, and pass --include-generated.`,
  "syntax-error": (place) => `It may be used in a file that has a syntax error at ${place}. Mend that first.`,
  "inactive-code": (place) => `No configuration compiles the code at ${place}, which may call it. Pass --define.`,
  "other-language": (place, detail) => `It may be used at ${place}, ${detail}. Change that use by hand.`,
} as const satisfies Record<string, (place: string, detail: string) => string>;

export type SignatureSkipCode = keyof typeof REASONS;

/** A skip without its place, as Roslyn's `DiagnosticInfo` is a diagnostic without one. */
export interface DiagnosticInfo {
  readonly code: SignatureSkipCode;
  readonly detail?: string;
}

export function skipAt(codebase: Codebase, at: Location, { code, detail = "" }: DiagnosticInfo): ProposedSkip {
  return { at: locationOf(at.path, at), code, reason: REASONS[code](codebase.placeOf(at), detail) };
}
