export { isVisibleOutsideAssembly } from "./binding/accessibility.ts";
export type { Call, CallArgument, UnresolvedCall } from "./binding/bound.ts";
export type { NullableContext } from "./binding/nullable-context.ts";
export { displaySymbol, displayType } from "./display.ts";
export { documentationIdOf } from "./documentation-id.ts";
export { type Effects, effectsOf, mayChangePlaces } from "./effects.ts";
export { type Family, familyOf } from "./families.ts";
export { isReferenceType, isValueType } from "./hierarchy.ts";
export { checkMeaning } from "./meaning/check.ts";
export { unitOf } from "./meaning/speculation.ts";
export type { Refusal, Verdict } from "./meaning/verdict.ts";
export type { NameMeaning, NameScope } from "./outside-names.ts";
export type { Doubt, Occurrence, OccurrenceKind } from "./references/occurrence.ts";
export type { SemanticModel } from "./semantic-model.ts";
export { consultModel } from "./sharing/footprint.ts";
export { ModelSet } from "./sharing/model-set.ts";
export { Solution } from "./solution.ts";
export type { SpellingOptions } from "./spelling.ts";
export { symbolKey } from "./symbol-key.ts";
export type * from "./symbols.ts";
export { isSameType } from "./type-identity.ts";
export type {
  Annotation,
  AnonymousType,
  ArrayType,
  DynamicType,
  FunctionPointerType,
  NamedType,
  ParameterType,
  PointerType,
  Truth,
  Type,
  Unknown,
} from "./types.ts";
export { checkBinds } from "./validity/check.ts";
export { quote } from "./validity/quote.ts";
export { memberWithCodeAt } from "./validity/reach.ts";
