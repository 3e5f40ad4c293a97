import type { Command } from "../command.ts";

type Loader = () => Promise<{ default: Command }>;

/** In the order of `--help`. Each is loaded only when it is called. */
export const COMMANDS: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["run", () => import("./run.ts")],
  ["fix", () => import("./fix.ts")],
  ["search", () => import("./search.ts")],
  ["undo", () => import("./undo.ts")],
  ["list", () => import("./list.ts")],
  ["explain", () => import("./explain.ts")],
  ["new", () => import("./new.ts")],
  ["test", () => import("./test.ts")],
  ["parse", () => import("./parse.ts")],
  ["symbol", () => import("./symbol.ts")],
  ["completion", () => import("./completion.ts")],
]);
