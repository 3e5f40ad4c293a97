import {
  declaredName,
  flagName,
  type GivenOptions,
  type OptionValues,
  resolveOptions,
} from "../../fixes/api/options.ts";
import { includesRule } from "../../fixes/filter/severity.ts";
import { UserError } from "../../util/user-error.ts";
import type { RunRequest, Step } from "../request.ts";

export interface ReadyStep extends Step {
  readonly title: string;
  readonly options: OptionValues;
}

/** The request's steps with checked options, split into phases if it asks, less those that its filter rules out. */
export function readySteps({ steps, options = {}, splitPhases, diagnostics }: RunRequest): ReadyStep[] {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const takes = ({ transform }: Step, name: string): boolean =>
    declaredName(transform.options ?? {}, name) !== undefined;
  const stray = given.find(([name]) => !steps.some((step) => takes(step, name)));
  if (stray && steps.length !== 1) throw new UserError(`None of the transforms has an option --${flagName(stray[0])}.`);
  return steps
    .map((step) => {
      const own = given.filter(([name]) => steps.length === 1 || takes(step, name));
      return { ...step, options: { ...step.options, ...Object.fromEntries(own) } };
    })
    .flatMap((step) => (splitPhases ? phasesOf(step) : [step]))
    .filter(({ transform }) => !diagnostics || transform.diagnostics?.some((rule) => includesRule(diagnostics, rule)))
    .map((step) => {
      const { name, options: specs = {} } = step.transform;
      return { ...step, title: step.title ?? name, options: resolveOptions(name, specs, step.options ?? {}) };
    });
}

/** A step whose options already pick a phase stays as it is. */
function phasesOf(step: Step): Step[] {
  const { name, phases = [], options: specs = {} } = step.transform;
  const picks = ([option, value]: [string, unknown]): boolean =>
    value !== specs[declaredName(specs, option) ?? ""]?.default &&
    phases.some(({ options }) => namesOf(options).includes(flagName(option)));
  if (phases.length === 0 || Object.entries(step.options ?? {}).some(picks)) return [step];
  return phases.map(({ title, options }) => ({
    ...step,
    title: `${step.title ?? name}: ${title}`,
    options: { ...step.options, ...options },
  }));
}

function namesOf(options: GivenOptions): string[] {
  return Object.keys(options).map(flagName);
}

/** Steps that share their passes over the files. */
export type StepGroup = readonly [ReadyStep, ...ReadyStep[]];

/**
 * In a run that follows the settings, neighbours that only visit files are joined. Any other step works on the result of
 * the one before, and so does each where the steps are to be committed apart.
 */
export function groupSteps(steps: readonly ReadyStep[], { diagnostics, splitPhases }: RunRequest): StepGroup[] {
  const mayJoin = ({ transform: { visit, fixAll, once }, include, exclude }: Step): boolean =>
    diagnostics !== undefined &&
    !splitPhases &&
    visit !== undefined &&
    !fixAll &&
    !once &&
    !include &&
    !exclude?.length;
  const groups: [ReadyStep, ...ReadyStep[]][] = [];
  for (const step of steps) {
    const last = groups.at(-1);
    if (last && mayJoin(last[0]) && mayJoin(step)) last.push(step);
    else groups.push([step]);
  }
  return groups;
}
