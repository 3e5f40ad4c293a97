// Running transforms from a script or a test.

export { type FixtureOptions, testFixture } from "./engine/fixtures/check.ts";
export { type Fixture, findFixtures } from "./engine/fixtures/find.ts";
export type { AppliedFix, FileChange, Outcome, Skip } from "./engine/outcome.ts";
export { type RunOptions, type RunResult, runTransform } from "./engine/script.ts";

// Declaring a transform.

export type { Codebase } from "./fixes/codebase.ts";
export type { FileEdit, Finding, Fix, Location, Obstacle, Offer, StylePreference } from "./fixes/fix.ts";
export { inFile, locationOf } from "./fixes/fix.ts";
export type { OptionSpec, OptionValues } from "./fixes/options.ts";
export type { RefactorContext, Transform, VisitContext, Visitor } from "./fixes/transform.ts";
export { defineTransform } from "./fixes/transform.ts";
export { UserError } from "./text/user-error.ts";

// Reading code: nodes, tokens and trivia.

export * from "./syntax/generated/guards.ts";
export type * from "./syntax/generated/nodes.ts";
export { escapeIdentifier, hasSlot, literalValue, parse, parseFragment } from "./syntax/index.ts";
export type * from "./syntax/model.ts";

// What code means.

export { isVisibleOutsideAssembly } from "./semantics/binding/accessibility.ts";
export type { Call, CallArgument, UnresolvedCall } from "./semantics/binding/bound.ts";
export type { NullableContext } from "./semantics/binding/nullable-context.ts";
export { isInNameOf } from "./semantics/binding/simple-names.ts";
export { displaySymbol, displayType } from "./semantics/display.ts";
export { documentationIdOf } from "./semantics/documentation-id.ts";
export { type Effects, effectsOf, mayChangePlaces } from "./semantics/effects.ts";
export { isReferenceType, isValueType } from "./semantics/hierarchy.ts";
export type { NameMeaning, NameScope } from "./semantics/outside-names.ts";
export type { Doubt, Occurrence, OccurrenceKind } from "./semantics/references/occurrence.ts";
export type { SemanticModel } from "./semantics/semantic-model.ts";
export type { SpellingOptions } from "./semantics/spelling.ts";
export { symbolKey } from "./semantics/symbol-key.ts";
export type * from "./semantics/symbols.ts";
export { isSameType } from "./semantics/type-identity.ts";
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
} from "./semantics/types.ts";
export { quote } from "./semantics/validity/quote.ts";
export { type DelegateSignature, delegateSignatureOf } from "./semantics/well-known.ts";
export type { Configuration, Project } from "./workspace/model.ts";

// Writing edits.

export { insertAfter, insertBefore, remove, removeWithLine, replace } from "./fixes/edits/basic.ts";
export { indentationAt, indentFor, lineBreakAt, startsLine } from "./fixes/edits/layout.ts";
export { insertInList, type ListItem, moveInList, rearrangeList, removeFromList } from "./fixes/edits/lists.ts";
export { parenthesizeFor } from "./fixes/edits/parentheses.ts";
export { addUsing } from "./fixes/edits/usings.ts";
export { contains, type Span, type TextEdit } from "./text/edits.ts";

// Finding a symbol and its uses, and renaming it.

export { checkRenaming } from "./fixes/renaming/check.ts";
export type { Renaming } from "./fixes/renaming/renaming.ts";
export { type PickedSymbol, pickSymbol, SYMBOL_OPTIONS } from "./fixes/symbols/pick.ts";
export { findOccurrences, findReferences, type Reference, type References } from "./fixes/symbols/references.ts";
export type { Family } from "./semantics/families.ts";

// Changing parameter lists.

export {
  type NewParameter,
  parseParameter,
  type SignatureChange,
  type SignatureOptions,
} from "./fixes/signatures/change.ts";
export { changeSignatures, type SignatureResult } from "./fixes/signatures/index.ts";
export { type NamingFilter, type NamingResult, nameArguments } from "./fixes/signatures/naming.ts";
