// The table of what depends on a name or a position without referring to the symbol. docs/safety.md lists it for users.

import type { Codebase } from "../../fixes/api/codebase.ts";
import type { CodeSymbol } from "../../semantics/index.ts";
import { routeValues, templates } from "./bound-parameters.ts";
import { conventions } from "./conventions.ts";
import type { Aspect, Coupling, CouplingFinder } from "./coupling.ts";
import {
  generatorArguments,
  generatorInputs,
  generatorOutputs,
  marshallers,
  missingHalves,
  unknownFieldAttributes,
} from "./generators.ts";
import { jsonContexts } from "./json-contexts.ts";
import { collectionBuilders, fixedSignatures, handlerParameters, knownNames } from "./language.ts";
import { nativeCallbacks } from "./native-code.ts";
import { unsafeAccessors } from "./unsafe-accessors.ts";

/** The first that finds something gives the reason, so what is not understood comes last. */
const FINDERS: readonly CouplingFinder[] = [
  fixedSignatures,
  handlerParameters,
  knownNames,
  collectionBuilders,
  unsafeAccessors,
  nativeCallbacks,
  conventions,
  templates,
  routeValues,
  generatorInputs,
  generatorOutputs,
  generatorArguments,
  marshallers,
  jsonContexts,
  missingHalves,
  unknownFieldAttributes,
];

/** What depends on a symbol's name, or on a member's signature, in one snapshot. */
export function couplingsOf(codebase: Codebase, symbol: CodeSymbol, aspect: Aspect): Coupling[] {
  return symbol.kind === "local" ? [] : FINDERS.flatMap((find) => find(codebase, symbol, aspect));
}
