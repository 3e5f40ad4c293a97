import { type CodeSymbol, documentationIdOf, type SemanticModel, type Solution } from "../../semantics/index.ts";
import { hasSlot, isBaseFieldDeclaration, isMemberDeclaration, type Node } from "../../syntax/index.ts";
import { cached } from "../../util/caches.ts";
import type { Project } from "../../workspace/model.ts";
import type { Location } from "../api/fix.ts";
import { type SuppressMessage, suppressMessagesIn } from "./suppression.ts";

/** Says whether an attribute covers code that lies in the declarations with these names. */
type Cover = (names: readonly string[]) => boolean;

/**
 * The `[SuppressMessage]` attributes that reach into other files: those of an assembly, as in GlobalSuppressions.cs, and
 * those on one part of a partial declaration.
 */
export class GlobalSuppressions {
  private readonly byProject = new Map<Project, Map<string, readonly Cover[]>>();

  covers(solution: Solution, at: Location, rules: readonly string[]): boolean {
    const covers = rules.flatMap((rule) =>
      solution.workspace.projectsOf(at.path).flatMap((project) => {
        const byRule = cached(this.byProject, project, () => new Map<string, readonly Cover[]>());
        // The attributes are a part of the declarations, so the search makes no file depend on the whole text of others.
        return cached(byRule, rule, () => solution.recordReads(() => coversIn(solution, project, rule))[0]);
      }),
    );
    if (covers.length === 0) return false;
    const names = solution.models(at.path).flatMap((model) => namesAround(model, at));
    return covers.some((cover) => cover(names));
  }
}

function coversIn(solution: Solution, project: Project, rule: string): Cover[] {
  const mayHaveOne = (text: string): boolean =>
    text.includes("SuppressMessage") && text.toUpperCase().includes(rule.toUpperCase());
  return [...new Set(project.configurations.flatMap(({ files }) => files))]
    .filter((path) => mayHaveOne(solution.textOf(path)))
    .flatMap((path) => solution.models(path))
    .flatMap((model) => suppressMessagesIn(model.tree, rule).flatMap((attribute) => coverOf(attribute, model) ?? []));
}

function coverOf({ owner, scope = "module", target }: SuppressMessage, model: SemanticModel): Cover | undefined {
  if (owner.parent) {
    const isPartial = hasSlot(owner, "modifiers") && owner.modifiers.some(({ text }) => text === "partial");
    const [name] = isPartial ? namesOf(model.declaredSymbolOf(owner)) : [];
    return name === undefined ? undefined : (names) => names.includes(name);
  }
  if (target === undefined) return scope === "module" ? () => true : undefined;
  const name = plainName(target);
  if (scope === "namespaceanddescendants") return (names) => names.some((own) => own.startsWith(`${name}.`));
  return scope === "type" || scope === "member" ? (names) => names.includes(name) : undefined;
}

/** The names of the types and the member that hold a place. */
function namesAround(model: SemanticModel, at: Location): string[] {
  const node: Node = model.tree.nodeAt(at);
  return [node, ...node.ancestors()]
    .filter(isMemberDeclaration)
    .flatMap((member): readonly Node[] => (isBaseFieldDeclaration(member) ? member.declaration.variables : [member]))
    .flatMap((declaration) => namesOf(model.declaredSymbolOf(declaration)));
}

/** A member also goes by the start of FxCop's name for it. */
function namesOf(symbol: CodeSymbol | undefined): string[] {
  const id = symbol && symbol.kind !== "namespace" ? documentationIdOf(symbol) : undefined;
  if (id === undefined) return [];
  return [
    plainName(id),
    ...(id.startsWith("T:")
      ? []
      : [
          plainName(id)
            .replace(/(\(|``).*/, "")
            .replace(/\.#?([^.]*)$/, ".#$1"),
        ]),
  ];
}

/**
 * A documentation id without its prefix and return type, as `N.C.M(System.Int32)` for `~M:N.C.M(System.Int32)~System.String`.
 * FxCop's form, `N.C+D.#M(System.Int32)`, spells types in its own way, so it loses its parameters and covers every overload.
 */
function plainName(target: string): string {
  if (/^~?[A-Z]:/.test(target)) return target.replace(/^~?[A-Z]:|~.*/g, "");
  return target.replaceAll("+", ".").replace(/#\.?(\w+).*/, "#$1");
}
