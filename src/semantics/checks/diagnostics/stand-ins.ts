import type { Node } from "../../../syntax/index.ts";
import { cached } from "../../../util/caches.ts";
import type { Binder } from "../../binding/binder.ts";
import { symbolOfNode } from "../../binding/node-symbols.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import type { Compilation } from "../../symbols/source/compilation.ts";
import type { MemberSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { instanceType } from "../../symbols/types.ts";
import { keywordOf } from "../../symbols/well-known.ts";
import { nameLookedUpBy } from "./diagnose.ts";

type Declared = MemberSymbol | TypeSymbol;

/** The version of .NET that the built-in core types describe. */
const BUILT_IN_VERSION = 10;
/** How many files that mention a name are searched for a use of it. */
const FILES_SEARCHED = 20;

const proofs = new WeakMap<Compilation, Map<Declared, boolean>>();

/**
 * The symbol that a node uses, if only a stand-in for the target framework says that it exists. Code that compiles is
 * believed, so a use anywhere in the project settles it.
 */
export function unprovenSymbolAt(model: SemanticModel, binder: Binder, node: Node): Declared | undefined {
  const isUse = nameLookedUpBy(node) !== undefined || node.kind === "ObjectCreationExpression";
  const symbol = isUse ? symbolOfNode(binder, node) : undefined;
  if (!symbol || !("accessibility" in symbol) || !isStoodIn(model, symbol)) return undefined;
  const known = cached(proofs, model.compilation, () => new Map<Declared, boolean>());
  return cached(known, symbol, () => isUsedInProject(model, symbol)) ? undefined : symbol;
}

function isStoodIn({ configuration }: SemanticModel, symbol: Declared): boolean {
  if (symbol.kind === "type" && keywordOf(instanceType(symbol))) return false;
  const { origin } = (symbol.kind === "type" ? symbol : symbol.containingType).assembly;
  if (origin !== "stand-in" && origin !== "built-in") return false;
  return Number(/^net(\d+)\.\d/.exec(configuration.targetFramework)?.[1] ?? 0) < BUILT_IN_VERSION;
}

function isUsedInProject({ solution, configuration, compilation }: SemanticModel, symbol: Declared): boolean {
  const name = symbol.name === ".ctor" ? (symbol.containingType?.name ?? "") : symbol.name;
  const mention = new RegExp(`\\b${name}\\b`);
  const paths = configuration.files.filter((path) => mention.test(solution.textOf(path))).slice(0, FILES_SEARCHED);
  return paths.some((path) => {
    const other = solution.models(path).find((model) => model.compilation === compilation);
    return other?.tree.identifiers(name).some(({ parent }) => {
      const creation =
        symbol.name === ".ctor" && parent.ancestors().find(({ kind }) => kind === "ObjectCreationExpression");
      return other.symbolOf(creation || parent) === symbol;
    });
  });
}
