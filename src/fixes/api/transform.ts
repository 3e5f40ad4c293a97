import type { SemanticModel } from "../../semantics/index.ts";
import type { NodeKind, NodeOfKind } from "../../syntax/index.ts";
import type { Span, TextEdit } from "../../text/edits.ts";
import { UserError } from "../../util/user-error.ts";
import type { Codebase } from "./codebase.ts";
import type { Fix, Labels, ProposedFix, ProposedSkip, VerifiedFix } from "./fix.ts";
import type { GivenOptions, OptionSpecs, OptionValues } from "./options.ts";

/** What a handler gets: one file in one configuration. */
export interface VisitContext<Options = OptionValues> {
  readonly path: string;
  readonly model: SemanticModel;
  readonly options: Options;
  /** The file's .editorconfig settings, with keys in lower case. */
  readonly settings: ReadonlyMap<string, string>;
  /** True under `codemod fix`, which does what the settings ask for. `codemod run` does what it is told. */
  readonly followsSettings: boolean;
  /** The value of a style option, in lower case and without its severity. If the settings lack it, the SDK's default. */
  styleOption(name: string): string | undefined;
  /** Whether the user wants fixes with these labels in this file. Ask before work that costs time. */
  isWanted(labels: Labels): boolean;
  /** Proposes a fix. It is made if every configuration in which its text is active offers it and proves it. */
  offer(offer: ProposedFix): void;
  /** Reports a site that the transform is for but must leave. */
  skip(obstacle: ProposedSkip<Span>): void;
  /** Whether the edits are proven to keep the meaning in this configuration. */
  keepsMeaning(edits: readonly TextEdit[]): boolean;
}

/** Handlers by node kind. They are called in source order, on any thread, so they must keep no state. */
export type Visitor<Options = OptionValues> = {
  readonly [Kind in NodeKind]?: (node: NodeOfKind<Kind>, context: VisitContext<Options>) => void;
};

/** What `refactor` and `fixAll` get: the whole repository. */
export interface RefactorContext<Options = OptionValues> {
  readonly codebase: Codebase;
  readonly options: Options;
  /** Whether the user lets generated files be edited. */
  readonly includeGenerated: boolean;
  offer(fix: Fix): void;
  /** Reports a site that the transform is for but must leave. */
  skip(obstacle: ProposedSkip): void;
  /** Reports why the refactoring cannot be done; the run then changes nothing. Call it for each obstacle. */
  refuse(obstacle: ProposedSkip): void;
  /** Tells the user something, once. */
  note(text: string): void;
}

/** Feeds `codemod explain`, the manual and a test. */
export interface Example {
  readonly before: string;
  readonly after: string;
  readonly options?: GivenOptions;
}

/** A part of a transform's work that leaves code which builds. `--commit step` commits each on its own. */
export interface Phase {
  readonly title: string;
  readonly options: GivenOptions;
}

/** A transform has either `visit` or `refactor`. */
export interface Transform<Specs extends OptionSpecs = OptionSpecs> {
  /** In kebab case. */
  readonly name: string;
  /** One sentence. */
  readonly summary: string;
  /** Markdown. */
  readonly description?: string;
  readonly example?: Example;
  readonly options?: Specs;
  /** The analyzer rules that ask for the same change, such as IDE0090. Suppressing them suppresses the transform. */
  readonly diagnostics?: readonly string[];
  /** The .editorconfig options that decide what `codemod fix` has it change, such as `csharp_prefer_braces`. */
  readonly styleOptions?: readonly string[];
  /** How `codemod fix` runs it, which it does for every transform that has `diagnostics`. */
  readonly underFix?: {
    /**
     * Transforms of one order share a walk over the file, and their fixes are proven together. A higher order gets the
     * file once the lower ones find nothing more. The default is 0.
     */
    readonly order?: number;
    readonly options?: GivenOptions;
  };
  /** The code compiles to the same IL before and after. For a built-in, a test holds every case to that. */
  readonly keepsIL?: boolean;
  /** False where a second run with the same options may change more, or fail, as after a renaming. */
  readonly idempotent?: boolean;
  readonly phases?: readonly Phase[];
  /** A file whose text has none of these is not visited, and so never parsed in full. */
  readonly mentions?: readonly string[] | ((options: OptionValues<Specs>) => readonly string[] | undefined);
  /** Finds fixes file by file. Give a function where the handlers depend on the options. */
  readonly visit?: Visitor<OptionValues<Specs>> | ((options: OptionValues<Specs>) => Visitor<OptionValues<Specs>>);
  /**
   * `visit` changes each site that the file has at first once, inner sites ahead of outer ones, and what it writes is not
   * looked at again. Otherwise it runs until it finds nothing more.
   */
  readonly once?: boolean;
  /** Answers all that `visit` found at once. Only what it offers is done. */
  readonly fixAll?: (findings: readonly VerifiedFix[], context: RefactorContext<OptionValues<Specs>>) => void;
  /** Finds fixes that span files. It runs again only for fixes that had to wait for one that they overlap. */
  readonly refactor?: (context: RefactorContext<OptionValues<Specs>>) => void;
}

/** Declares a transform. The types of its options follow from their declarations. */
export function defineTransform<const Specs extends OptionSpecs = Record<never, never>>(
  definition: Transform<Specs>,
): Transform {
  return asTransform(definition, "defineTransform");
}

/** Checks what JavaScript cannot be trusted with. `origin` says where the value came from. */
export function asTransform(value: unknown, origin: string): Transform {
  const fault = faultOf(value);
  if (fault !== undefined) throw new UserError(`${origin}: ${fault}`);
  return value as Transform;
}

function faultOf(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) return "expected `export default defineTransform({ ... })`.";
  const { name, summary, visit, refactor, fixAll, options }: Partial<Transform> = value;
  if (typeof name !== "string" || name === "") return "a transform needs a `name`.";
  if (typeof summary !== "string") return `${name} needs a \`summary\`.`;
  if (!visit === !refactor) return `${name} needs either \`visit\` or \`refactor\`.`;
  if (fixAll && !visit) return `${name} has \`fixAll\`, which needs \`visit\`.`;
  const untyped = Object.entries(options ?? {}).find(([, spec]) => !["boolean", "string", "list"].includes(spec?.type));
  return untyped && `the option \`${untyped[0]}\` of ${name} needs a \`type\`: "boolean", "string" or "list".`;
}
