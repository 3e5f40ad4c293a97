// Where the initializers of a primary constructor would not do what the constructor's statements did.

import {
  type CodeSymbol,
  contains,
  type Effects,
  type ExpressionSyntax,
  isExpression,
  isSimpleName,
  mayChangePlaces,
  type Node,
  partsOfType,
  type SemanticModel,
  type SkipReason,
  storageUseOf,
  type Unknown,
  unseenPartOf,
} from "../../../src/api.ts";
import { effectsOfValue, storageIn } from "../initializers.ts";
import { hasAttribute, namesIn } from "../members.ts";
import { haveQuietBases, mayObserveDerived } from "./base-constructors.ts";
import type { Candidate } from "./candidates.ts";

export function obstacleTo(model: SemanticModel, candidate: Candidate): SkipReason | undefined {
  const reason = misfitOfParameters(model, candidate) ?? misfitOfAssignments(model, candidate);
  const names = candidate.declaration.parameterList.parameters.map(({ identifier }) => identifier.value);
  return reason
    ? { code: "not-proven", reason }
    : (unseenPartOf(model, candidate.symbol, names) ?? reorderingOf(model, candidate));
}

function misfitOfParameters(model: SemanticModel, { declaration, symbol, type }: Candidate): string | undefined {
  const otherParts = partsOfType(model, symbol).filter(
    (part) => part.model.path !== model.path || part.node.end !== type.end,
  );
  for (const parameter of declaration.parameterList.parameters) {
    const name = parameter.identifier.value;
    const own = model.declaredSymbolOf(parameter);
    const uses = namesIn(declaration, name)
      .map(({ parent }) => parent)
      .filter(isExpression)
      .filter((use) => model.symbolOf(use) === own);
    if (uses.length === 0) return `Nothing reads \`${name}\`, which the compiler warns of in a primary constructor.`;
    if (uses.some((use) => /assigned|referenced/.test(storageUseOf(model, use))))
      return `The constructor changes \`${name}\`.`;
    if (otherParts.some((part) => namesIn(part.node, name).length > 0))
      return `Another part of the type uses the name \`${name}\`.`;
    const others = namesIn(type, name).filter((token) => !contains(declaration, token));
    if (symbol.members(name).length === 0 && others.some(({ parent }) => findsInside(parent)))
      return `An inherited member would hide \`${name}\`, which the compiler warns of.`;
    const parts = [type, ...otherParts.map(({ node }) => node)];
    if (name === "field" && parts.some((part) => part.descendants().some(({ kind }) => kind === "FieldExpression")))
      return "The type uses the keyword `field`, and the compiler warns of a parameter of that name.";
  }
  const hasInitializers = otherParts.some((part) =>
    storageIn(part.node).some(({ isStatic, value }) => value && !isStatic),
  );
  if (hasInitializers) return "Another part of the type has initializers, and their order is not defined.";
  const inner = [declaration.parameterList, ...declaration.attributeLists]
    .flatMap((part) => part.descendants())
    .filter(isSimpleName)
    .find(
      (name) =>
        (name.parent?.firstToken === name.identifier || name.parent?.kind !== "QualifiedName") && findsInside(name),
    );
  return inner && `\`${inner.text}\` is a member of the type, and so out of scope in its header.`;

  function findsInside(name: Node): boolean {
    const found = isSimpleName(name) ? model.lookUp(name) : [];
    return (
      !("kind" in found) &&
      found.some((one) => "containingType" in one && one.containingType !== undefined && isInside(one.containingType))
    );
  }

  function isInside(owner: typeof symbol): boolean {
    for (
      let one: typeof symbol | undefined = symbol;
      one;
      one = one.baseType?.kind === "named" ? one.baseType.definition : undefined
    )
      if (one === owner) return true;
    return false;
  }
}

function misfitOfAssignments(
  model: SemanticModel,
  { assignments, declaration, type, symbol }: Candidate,
): string | undefined {
  for (const { target, member } of assignments) {
    if (target.value) return `\`${target.name}\` has an initializer already.`;
    const mayDispatch =
      member.kind === "property" && member.canWrite && (member.isVirtual || member.isOverride) && !symbol.isSealed;
    if (mayDispatch) return `An initializer would not call an override of the setter of \`${target.name}\`.`;
  }
  const isObsolete = (one: CodeSymbol | Unknown | undefined): boolean =>
    (one?.kind === "type" || (!!one && "isVirtual" in one)) && hasAttribute(one, "Obsolete", "Experimental");
  const mayWarn = (node: Node): boolean => {
    const used = isExpression(node) ? model.symbolOf(node) : undefined;
    return used?.kind === "unknown" || isObsolete(used);
  };
  if (isObsolete(model.declaredSymbolOf(declaration)) && declaration.descendants().some(mayWarn))
    return "The constructor's attribute turns off warnings in its code, and would not in an initializer.";
  const passes = Boolean(declaration.initializer?.argumentList.arguments.length);
  const listed = type.baseList?.types[0] && model.typeOf(type.baseList.types[0].type);
  const hasClass = listed !== undefined && (listed.kind !== "named" || listed.definition.typeKind === "class");
  return passes && !hasClass ? "Another part of the type names the base class." : undefined;
}

/** Before, the initializers ran, then the base class, then the assignments. Afterwards those are among the initializers. */
function reorderingOf(
  model: SemanticModel,
  { type, symbol, declaration, assignments }: Candidate,
): SkipReason | undefined {
  if (assignments.length === 0) return undefined;
  const effectsAt = (value: ExpressionSyntax): Effects => {
    const effects = effectsOfValue(model, value);
    const read = effects === "reads" && isSimpleName(value) ? model.symbolOf(value) : undefined;
    // No parameter is assigned, and only a struct or what `in` refers to can change in another way.
    const isFixed = read?.kind === "parameter" && read.refKind === "none" && !mayBeMutated(value);
    return isFixed ? "inert" : effects;
  };
  const mayBeMutated = (name: Node): boolean =>
    namesIn(declaration, name.lastToken.value).some(
      ({ parent }) =>
        isExpression(parent) &&
        !contains(declaration.parameterList, parent) &&
        /mutated|unknown/.test(storageUseOf(model, parent)),
    );
  const existing = storageIn(type).flatMap((target) =>
    target.value && !target.isStatic ? [{ target, effects: effectsAt(target.value) }] : [],
  );
  const moved = assignments.map(({ target, node }) => ({ target, effects: effectsAt(node.right) }));
  const steps = [...existing, ...moved];
  const mayOverlap = /\bFieldOffset/.test(type.text);
  for (const [index, step] of steps.entries()) {
    const later = steps
      .slice(index + 1)
      .find(
        (one) =>
          one.target.node.start < step.target.node.start && (mayOverlap || !mayChangePlaces(step.effects, one.effects)),
      );
    if (later)
      return {
        code: "reorders-effects",
        reason: `\`${later.target.name}\` would get its value before \`${step.target.name}\`.`,
      };
  }
  if (mayObserveDerived(model, symbol))
    return {
      code: "not-proven",
      reason: "The members would be set before the base constructor runs, and that may see them.",
    };
  const passed = declaration.initializer?.argumentList.arguments.map(({ expression }) => effectsAt(expression)) ?? [];
  const active = moved.filter(({ effects }) => effects !== "inert");
  const early =
    active.find(({ effects }) => passed.some((other) => !mayChangePlaces(effects, other))) ??
    (active[0] && !haveQuietBases(model, symbol) ? active[0] : undefined);
  return (
    early && {
      code: "reorders-effects",
      reason: `\`${early.target.name}\` would get its value before the base constructor runs.`,
    }
  );
}
