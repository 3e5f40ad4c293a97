export type { Codebase } from "./fixes/codebase.ts";
export type { FileEdit, Finding, Fix, Location, Obstacle, Offer, StylePreference } from "./fixes/fix.ts";
export { inFile, locationOf } from "./fixes/fix.ts";
export type { OptionSpec, OptionValues } from "./fixes/options.ts";
export type { RefactorContext, Transform, VisitContext, Visitor } from "./fixes/transform.ts";
export { defineTransform } from "./fixes/transform.ts";
export type { Span, TextEdit } from "./text/edits.ts";
export { UserError } from "./text/user-error.ts";
