export * from "./generated/guards.ts";
export type * from "./generated/nodes.ts";
export { hasSlot } from "./has-slot.ts";
export { escapeIdentifier } from "./identifiers.ts";
export { literalValue } from "./literal-value.ts";
export type * from "./model.ts";
export { MAX_NESTING } from "./nesting.ts";
export { parse, parseFragment } from "./parse.ts";
export { reparse } from "./reparse.ts";
