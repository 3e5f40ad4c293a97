import { escapeIdentifier, type MethodSymbol } from "../../src/index.ts";
import changeSignature from "../../transforms/change-signature.ts";
import rename from "../../transforms/rename/index.ts";
import type { Refactoring } from "../oracle/judge.ts";
import { anotherOrder, canMove } from "../shuffle/declarations.ts";
import type { Random } from "../shuffle/random.ts";
import type { Mutation, Mutator } from "./mutation.ts";
import type { DeclarationSite, Sites } from "./sites.ts";

/** The type of a parameter to add, and the argument for it. Some do not fit, or fit only in some places. */
const NEW_PARAMETERS: readonly (readonly [type: string, value: string])[] = [
  ["int", "0"],
  ["bool", "true"],
  ["string", '""'],
  ["string", "null"],
  ["object", "this"],
  ["long", "1.5"],
  ["System.Threading.CancellationToken", "default"],
  ["System.Type", "typeof(int)"],
  ["int[]", "[]"],
];

export function refactorings(sites: Sites, random: Random): Record<string, Mutator> {
  const renaming = (nameFor: (site: DeclarationSite) => string | undefined): Mutation | undefined => {
    const site = random.pick(sites.declarations);
    const to = site && nameFor(site);
    if (!site || !to || to === site.token.value) return undefined;
    const { path, token, symbol, place } = site;
    const isVariable = ["local", "parameter", "type-parameter"].includes(symbol.kind);
    return {
      description: `${place}: rename ${symbol.kind} ${token.value} to ${to}`,
      step: { transform: rename, options: { at: place, to } },
      expectation: { names: isVariable ? [] : [token.value, to], bindings: "rename" },
      unchecked: { refactoring: { path, offset: token.start, newName: escapeIdentifier(to) } },
    };
  };
  const nameBeside = ({ path }: DeclarationSite): string | undefined =>
    random.pick(sites.declarations.filter((other) => other.path === path))?.token.value;
  const methods = sites.declarations.filter((site): site is MethodSite => site.symbol.kind === "method");
  const movable = methods.filter(({ symbol }) => canMove(symbol));
  const parameters = methods.flatMap((site) => site.symbol.parameters.map((parameter) => ({ site, parameter })));
  // Hardly any other parameter can be removed, so these get half of the choices.
  const unmentioned = parameters.filter(
    ({ site, parameter }) => site.token.parent.tokens().filter(({ value }) => value === parameter.name).length === 1,
  );
  return {
    "rename-fresh": () => renaming(({ token }) => `${token.value}Renamed`),
    "rename-in-use": () => renaming(nameBeside),
    reorder() {
      const site = random.pick(movable);
      if (!site) return undefined;
      const names = anotherOrder(site.symbol, random);
      const order = names.map((name) => site.symbol.parameters.findIndex((one) => one.name === name));
      return signatureChange(site, { order: names.join() }, { order });
    },
    "add-parameter"() {
      const [site, added] = [random.pick(methods), random.pick(NEW_PARAMETERS)];
      if (!site || !added) return undefined;
      const [type, value] = added;
      const name = random.pick(["added", "added", nameBeside(site)]) ?? "added";
      const parameter = `${type} ${escapeIdentifier(name)}`;
      const { parameters } = site.symbol;
      const required = parameters.filter(({ isOptional, isParams }) => !isOptional && !isParams).length;
      const order = parameters.map(({ ordinal }) => ordinal).toSpliced(required, 0, -1);
      return signatureChange(site, { add: parameter, value }, { order, parameter, value }, name);
    },
    "remove-parameter"() {
      const choice = random.pick(random.pick([parameters, unmentioned]) ?? []);
      if (!choice) return undefined;
      const { site, parameter: removed } = choice;
      const order = site.symbol.parameters.filter((one) => one !== removed).map(({ ordinal }) => ordinal);
      return signatureChange(site, { remove: removed.name }, { order }, removed.name);
    },
  };
}

type MethodSite = DeclarationSite & { readonly symbol: MethodSymbol };

function signatureChange(
  { path, token, place }: MethodSite,
  options: Readonly<Record<string, string>>,
  change: Omit<Refactoring, "path" | "offset">,
  ignoredParameter?: string,
): Mutation {
  const flags = Object.entries(options).map(([name, value]) => `--${name} '${value}'`);
  return {
    description: `${place}: change-signature of ${token.value} ${flags.join(" ")}`,
    step: { transform: changeSignature, options: { at: place, ...options } },
    expectation: { names: [token.value], bindings: "signature", ignoredParameter },
    unchecked: { refactoring: { path, offset: token.start, ...change } },
  };
}
