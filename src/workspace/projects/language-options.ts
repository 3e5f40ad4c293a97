import { defaultLanguageVersion, NEWEST_LANGUAGE, parseFramework } from "../frameworks.ts";
import type { Configuration } from "../model.ts";
import type { Evaluation } from "../msbuild/evaluation.ts";
import type { Items } from "../msbuild/items.ts";
import { isKnown } from "../msbuild/strings.ts";

type Options = Pick<Configuration, "languageVersion" | "nullable">;

export interface LanguageOptions extends Options {
  /** For an option that cannot be worked out, the other values that it may have. */
  readonly alternatives: readonly { readonly property: string; readonly options: Partial<Options> }[];
}

const NULLABLE = ["enable", "warnings", "annotations"] as const;

/** The oldest that a project gets without asking for it. */
const OLDEST_DEFAULT = 7.3;

export function readLanguageOptions(evaluation: Evaluation, items: Items, isFrameworkKnown: boolean): LanguageOptions {
  const [version, context] = [items.forCompiler("LangVersion"), items.forCompiler("Nullable")];
  const sdk = evaluation.imports.sdkMajorVersion(evaluation.project.path);
  const newest = defaultLanguageVersion(parseFramework(`netcoreapp${sdk}.0`));
  const languageVersion =
    languageVersionOf(version, newest) ?? languageVersionOf(evaluation.property("MaxSupportedLangVersion"), newest);
  const nullable = NULLABLE.find((value) => value === context.toLowerCase()) ?? "disable";
  // The compiler's own response file has the last word on both.
  const hasResponseFile = evaluation.property("CompilerResponseFile") !== "";
  const isUnseen = (name: string): boolean => hasResponseFile || evaluation.mayBeSetUnseen(name);
  const isDefaultUnknown = !isFrameworkKnown && !evaluation.isSet("LangVersion");
  const oldest = !isKnown(version) ? 1 : isDefaultUnknown || isUnseen("LangVersion") ? OLDEST_DEFAULT : undefined;
  const usual: Options = { languageVersion: languageVersion ?? OLDEST_DEFAULT, nullable };
  const versions = oldest === undefined ? [] : [oldest, newest].filter((other) => other !== usual.languageVersion);
  const contexts = isKnown(context) && !isUnseen("Nullable") ? [] : (["enable", "disable"] as const);
  return {
    ...usual,
    alternatives: [
      ...versions.map((other) => ({ property: "LangVersion", options: { languageVersion: other } })),
      ...contexts.flatMap((other) =>
        other === nullable ? [] : { property: "Nullable", options: { nullable: other } },
      ),
    ],
  };
}

/** `newest` is the last version that the project's SDK knows. */
function languageVersionOf(written: string, newest: number): number | undefined {
  if (/^preview$/i.test(written)) return newest === NEWEST_LANGUAGE ? newest + 1 : newest;
  if (/^(latest|latestmajor|default)$/i.test(written)) return newest;
  const number = Number(written.replace(/^iso-/i, ""));
  return number >= 1 ? Math.min(number, NEWEST_LANGUAGE) : undefined;
}
