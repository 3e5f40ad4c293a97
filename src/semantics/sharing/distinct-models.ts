import type { Configuration } from "../../workspace/model.ts";
import type { SemanticModel } from "../semantic-model.ts";
import { Footprint } from "./footprint.ts";
import { answerAlike, type Question, questionsOf } from "./questions.ts";

/** They name a configuration in messages, and decide nothing. */
const DESCRIPTIVE: readonly (string | symbol)[] = ["label", "isExtra"];

/**
 * Analyses a file in as few of its models as will do, and gives the result of the last call of `analyse`, which must
 * depend on nothing but the models. A model is left out where an earlier one has the same tree and the same answer to
 * everything that the analysis looked at, since it would have gone the same way step by step.
 */
export function analyseDistinct<T>(
  models: readonly SemanticModel[],
  analyse: (models: readonly SemanticModel[]) => T,
): T {
  const firsts = models.filter((model, index) => !models.slice(0, index).some((other) => other.readsAlike(model)));
  if (firsts.length === models.length) return analyse(models);
  const footprint = new Footprint();
  // A model that has been used would answer from its caches, and leave no trace.
  const fresh = new Map(models.map((model) => [model, model.afresh(watched(model.configuration, footprint))]));
  let chosen = firsts;
  for (;;) {
    const result = footprint.record(() => analyse(chosen.flatMap((model) => fresh.get(model) ?? [])));
    const questions = questionsOf(footprint);
    const needed: SemanticModel[] = [];
    for (const model of models) {
      const isCovered =
        !chosen.includes(model) && needed.some((other) => standsFor(other, model, footprint, questions));
      if (!isCovered) needed.push(model);
    }
    if (needed.length === chosen.length) return result;
    chosen = needed;
  }
}

function watched(configuration: Configuration, { settings }: Footprint): Configuration {
  return new Proxy(configuration, {
    get(target, property): unknown {
      if (!DESCRIPTIVE.includes(property)) settings.add(property);
      return Reflect.get(target, property);
    },
  });
}

function standsFor(
  one: SemanticModel,
  other: SemanticModel,
  { settings }: Footprint,
  questions: readonly Question[],
): boolean {
  return (
    one.readsAlike(other) &&
    [...settings].every(
      (property) => Reflect.get(one.configuration, property) === Reflect.get(other.configuration, property),
    ) &&
    answerAlike(one.compilation, other.compilation, questions)
  );
}
