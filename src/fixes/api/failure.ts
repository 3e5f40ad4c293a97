import { UserError } from "../../util/user-error.ts";

export function isStackOverflow(error: unknown): boolean {
  return messageOf(error) === "Maximum call stack size exceeded";
}

/** Errors from a plugin may belong to another realm, so `instanceof` cannot tell them. */
function propertyOf(error: unknown, name: "message" | "stack"): string | undefined {
  const value: unknown = typeof error === "object" && error !== null ? Reflect.get(error, name) : undefined;
  return typeof value === "string" ? value : undefined;
}

export function messageOf(error: unknown): string {
  return propertyOf(error, "message") ?? String(error);
}

/**
 * What to throw in place of an error that came out of a transform: one that names the transform, the C# that it was
 * looking at and its own line. `source` is the transform's file, if it has one.
 */
export function blame(error: unknown, name: string, source: string | undefined, place?: string): unknown {
  if (error instanceof UserError || isStackOverflow(error)) return error;
  const frames = (propertyOf(error, "stack") ?? "").split("\n").filter((line) => /^\s+at /.test(line));
  const ownFile = source?.split(/[\\/]/).at(-1);
  const ownFrame = frames.find((frame) => ownFile !== undefined && frame.includes(ownFile));
  const shown = [...new Set([frames[0], ownFrame])].filter((frame) => frame !== undefined);
  const heading = `${name} failed${place === undefined ? "" : ` at ${place}`}: ${messageOf(error)}`;
  return new UserError([heading, ...shown].join("\n"), { cause: error });
}
