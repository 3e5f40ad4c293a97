// The part of the public API that transforms are written against. The built-ins import nothing else.

// Declaring a transform.

export type { Codebase } from "./fixes/api/codebase.ts";
export type {
  FileEdit,
  Finding,
  Fix,
  Location,
  Obstacle,
  Offer,
  ProposedFix,
  ProposedSkip,
  SkipReason,
  StylePreference,
  VerifiedFix,
} from "./fixes/api/fix.ts";
export { inFile, locationOf } from "./fixes/api/fix.ts";
export type { OptionSpec, OptionValues } from "./fixes/api/options.ts";
export type { RefactorContext, Transform, VisitContext, Visitor } from "./fixes/api/transform.ts";
export { defineTransform } from "./fixes/api/transform.ts";
export { UserError } from "./util/user-error.ts";

// Reading code: nodes, tokens and trivia.

export * from "./syntax/generated/guards.ts";
export type * from "./syntax/generated/nodes.ts";
export {
  escapeIdentifier,
  hasSlot,
  isKind,
  literalValue,
  parse,
  parseFragment,
  walkDownParentheses,
  walkUpParentheses,
} from "./syntax/index.ts";
export type * from "./syntax/model.ts";

// What code means.

export type { Call, CallArgument, UnresolvedCall } from "./semantics/binding/bound.ts";
export type { ConversionKind } from "./semantics/binding/conversions/classify.ts";
export { isVisibleOutsideAssembly } from "./semantics/binding/lookup/accessibility.ts";
export type { NullableContext } from "./semantics/binding/lookup/nullable-context.ts";
export { isInNameOf } from "./semantics/binding/lookup/simple-names.ts";
export { type Effects, effectsOf, isRepeatable, mayChangePlaces } from "./semantics/checks/effects.ts";
export { areEquivalent } from "./semantics/checks/equivalence/tokens.ts";
export type { Vouches } from "./semantics/checks/shape/reshaping.ts";
export { displaySymbol } from "./semantics/display/display-symbol.ts";
export { documentationIdOf } from "./semantics/display/documentation-id.ts";
export type { NameMeaning, NameScope } from "./semantics/display/outside-names.ts";
export { quote } from "./semantics/display/quote.ts";
export type { SpellingOptions } from "./semantics/display/spelling.ts";
export { symbolKey } from "./semantics/display/symbol-key.ts";
export type { CandidateReason, Doubt, Occurrence, OccurrenceKind } from "./semantics/find-references/occurrence.ts";
export type { ControlFlowAnalysis } from "./semantics/flow/control-flow.ts";
export type { DataFlowAnalysis } from "./semantics/flow/data-flow.ts";
export { type ValueUsage, type VariableUse, valueUsageOf } from "./semantics/flow/variable-uses.ts";
export type { SemanticModel } from "./semantics/model/semantic-model.ts";
export { displayType } from "./semantics/symbols/display-type.ts";
export { isReferenceType, isValueType } from "./semantics/symbols/hierarchy.ts";
export type * from "./semantics/symbols/symbols.ts";
export { isSameType } from "./semantics/symbols/type-identity.ts";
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
} from "./semantics/symbols/types.ts";
export {
  type DelegateSignature,
  delegateSignatureOf,
  keywordOf,
  underlyingOf,
} from "./semantics/symbols/well-known.ts";
export type { Configuration, Project } from "./workspace/model.ts";

// Writing edits.

export { insertAfter, insertBefore, remove, removeWithLine, replace } from "./fixes/edits/basic.ts";
export { indentUnitOf, reindentLines } from "./fixes/edits/indentation.ts";
export {
  endsLine,
  indentationAt,
  indentFor,
  lineBreakAt,
  lineStartOf,
  nextLineOf,
  startsLine,
} from "./fixes/edits/layout.ts";
export { insertInList, type ListItem, moveInList, rearrangeList, removeFromList } from "./fixes/edits/lists.ts";
export { addModifier, modifierRank, removeModifier } from "./fixes/edits/modifiers.ts";
export { parenthesizeFor } from "./fixes/edits/parentheses.ts";
export { code, type Excerpt, excerpt, joinCode, type Template, type TemplatePart } from "./fixes/edits/template.ts";
export { generateUniqueLocalName } from "./fixes/edits/unique-names.ts";
export { addUsing } from "./fixes/edits/usings.ts";
export { applyEdits, contains, type Span, type TextEdit } from "./text/edits.ts";

// Finding a symbol and its uses, and renaming it.

export { checkRenaming } from "./refactorings/rename/check.ts";
export type { Renaming } from "./refactorings/rename/renaming.ts";
export { type PickedSymbol, pickSymbol, SYMBOL_OPTIONS } from "./refactorings/symbols/pick.ts";
export { findOccurrences, findReferences, type Reference, type References } from "./refactorings/symbols/references.ts";
export type { Family } from "./semantics/model/families.ts";

// The members of one type, and what uses them.

export { unseenPartOf, unseenUseOf } from "./refactorings/members/unseen-uses.ts";
export { type MemberUse, partsOfType, type TypePart, usesInType } from "./refactorings/members/uses.ts";
export {
  implicitUseOfThis,
  isMutableValueType,
  type StorageUse,
  storageUseOf,
} from "./semantics/checks/storage-use.ts";

// Changing parameter lists.

export {
  type NewParameter,
  parseParameter,
  type SignatureChange,
  type SignatureOptions,
} from "./refactorings/signatures/change.ts";
export { changeSignatures, type SignatureResult } from "./refactorings/signatures/index.ts";
export { type NamingFilter, type NamingResult, nameArguments } from "./refactorings/signatures/naming.ts";
