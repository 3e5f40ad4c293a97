export type { Call, CallArgument, UnresolvedCall } from "./binding/bound.ts";
export { isVisibleOutsideAssembly } from "./binding/lookup/accessibility.ts";
export type { NullableContext } from "./binding/lookup/nullable-context.ts";
export { checkBinds, checkNewCode } from "./checks/diagnostics/check.ts";
export { storedValuesLostTo } from "./checks/diagnostics/unused-fields.ts";
export { memberWithCodeAt } from "./checks/edited-code.ts";
export { type Effects, effectsOf, mayChangePlaces } from "./checks/effects.ts";
export { checkMeaning } from "./checks/equivalence/check.ts";
export { unitOf } from "./checks/equivalence/speculation.ts";
export { checkShape } from "./checks/shape/check.ts";
export { type Piece, plainVouches, type TracedEdit, type Vouches } from "./checks/shape/reshaping.ts";
export type { Diagnostic, Verdict } from "./checks/verdict.ts";
export { lacksDeclarationAt } from "./configurations/missing-declarations.ts";
export { ModelSet } from "./configurations/model-set.ts";
export { dependOnModel } from "./dependencies/dependency-set.ts";
export { displaySymbol } from "./display/display-symbol.ts";
export { documentationIdOf } from "./display/documentation-id.ts";
export type { NameMeaning, NameScope } from "./display/outside-names.ts";
export { quote } from "./display/quote.ts";
export type { SpellingOptions } from "./display/spelling.ts";
export { symbolKey } from "./display/symbol-key.ts";
export type { CandidateReason, Occurrence, OccurrenceKind } from "./find-references/occurrence.ts";
export { type Family, familyOf } from "./model/families.ts";
export type { SemanticModel } from "./model/semantic-model.ts";
export { Solution } from "./model/solution.ts";
export { displayType } from "./symbols/display-type.ts";
export { isReferenceType, isValueType } from "./symbols/hierarchy.ts";
export type * from "./symbols/symbols.ts";
export { isSameType } from "./symbols/type-identity.ts";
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
} from "./symbols/types.ts";
