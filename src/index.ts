// Running transforms from a script or a test.
export { type FixtureOptions, testFixture } from "./engine/fixtures/check.ts";
export { type Fixture, findFixtures } from "./engine/fixtures/find.ts";
export type { AppliedFix, FileChange, Outcome, Skip } from "./engine/outcome.ts";
export { type RunOptions, type RunResult, runTransform } from "./engine/script.ts";
// Declaring a transform.
export type { Codebase } from "./fixes/codebase.ts";
// Writing edits.
export { insertAfter, insertBefore, remove, removeWithLine, replace } from "./fixes/edits/basic.ts";
export { indentationAt, indentFor, lineBreakAt } from "./fixes/edits/layout.ts";
export { insertInList, type ListItem, moveInList, rearrangeList, removeFromList } from "./fixes/edits/lists.ts";
export { parenthesizeFor } from "./fixes/edits/parentheses.ts";
export { addUsing } from "./fixes/edits/usings.ts";
export type { FileEdit, Finding, Fix, Location, Obstacle, Offer, StylePreference } from "./fixes/fix.ts";
export { inFile, locationOf } from "./fixes/fix.ts";
export type { OptionSpec, OptionValues } from "./fixes/options.ts";
// Finding a symbol and its uses, and renaming it.
export { checkRenaming } from "./fixes/renaming/check.ts";
export type { Renaming } from "./fixes/renaming/renaming.ts";
// Changing parameter lists.
export {
  type NewParameter,
  parseParameter,
  type SignatureChange,
  type SignatureOptions,
} from "./fixes/signatures/change.ts";
export { changeSignatures, type SignatureResult } from "./fixes/signatures/index.ts";
export { type NamingFilter, type NamingResult, nameArguments } from "./fixes/signatures/naming.ts";
export { type PickedSymbol, pickSymbol, SYMBOL_OPTIONS } from "./fixes/symbols/pick.ts";
export { findOccurrences, findReferences, type Reference, type References } from "./fixes/symbols/references.ts";
export type { RefactorContext, Transform, VisitContext, Visitor } from "./fixes/transform.ts";
export { defineTransform } from "./fixes/transform.ts";
export { type Effects, effectsOf, mayChangePlaces } from "./semantics/effects.ts";
// Reading code: nodes, tokens and trivia, and what they mean.
export type {
  Annotation,
  AnonymousType,
  ArrayType,
  Call,
  CallArgument,
  Doubt,
  DynamicType,
  Family,
  FunctionPointerType,
  NamedType,
  NameMeaning,
  NameScope,
  NullableContext,
  Occurrence,
  OccurrenceKind,
  ParameterType,
  PointerType,
  SemanticModel,
  SpellingOptions,
  Truth,
  Type,
  Unknown,
  UnresolvedCall,
} from "./semantics/index.ts";
export {
  displaySymbol,
  displayType,
  documentationIdOf,
  familyOf,
  isReferenceType,
  isSameType,
  isValueType,
  isVisibleOutsideAssembly,
  quote,
  symbolKey,
} from "./semantics/index.ts";
export type * from "./semantics/symbols.ts";
export { type DelegateSignature, delegateSignatureOf } from "./semantics/well-known.ts";
export * from "./syntax/generated/guards.ts";
export type * from "./syntax/generated/nodes.ts";
export { escapeIdentifier, hasSlot, literalValue, parse, parseFragment } from "./syntax/index.ts";
export type * from "./syntax/model.ts";
export type { Span, TextEdit } from "./text/edits.ts";
export { UserError } from "./text/user-error.ts";
export type { Configuration, Project } from "./workspace/model.ts";
