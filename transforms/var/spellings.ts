import {
  displayType,
  type ProposedSkip,
  type SemanticModel,
  type SingleVariableDesignationSyntax,
  type Type,
  type TypeSyntax,
} from "../../src/api.ts";

/**
 * The ways to write, at `var`, the type that it stands for or that of one of its variables; or else why there is none.
 * Undefined for an anonymous type, which can never be written and so is not worth a skip.
 */
export function spellingsFor(
  model: SemanticModel,
  subject: TypeSyntax | SingleVariableDesignationSyntax,
  at: TypeSyntax,
): string[] | Pick<ProposedSkip, "code" | "reason"> | undefined {
  const plain = plainTypeOf(model, subject);
  if (!plain || partsOf(plain).some(({ kind }) => kind === "anonymous")) return undefined;
  const type = model.annotatedTypeOf(subject) ?? plain;
  const gap = partsOf(type).find((part) => part.kind === "unknown");
  if (gap) return { code: "unknown", reason: `The type that \`var\` stands for is not known: ${gap.reason}.` };
  const spellings = withAndWithoutMark(model, type, at);
  if (spellings.length > 0) return spellings;
  const reason = `The type ${displayType(type)} is not accessible here, or its name is hidden, so \`var\` must stay.`;
  return { code: "unnameable-type", reason };
}

function plainTypeOf(model: SemanticModel, subject: TypeSyntax | SingleVariableDesignationSyntax): Type | undefined {
  if (subject.kind !== "SingleVariableDesignation") return model.typeOf(subject);
  const variable = model.declaredSymbolOf(subject);
  return variable?.kind === "local" ? variable.type : undefined;
}

/** The type and all that it is built from. */
function partsOf(type: Type): Type[] {
  if (type.kind === "array" || type.kind === "pointer") return [type, ...partsOf(type.element)];
  return [type, ...(type.kind === "named" ? type.typeArguments.flatMap(partsOf) : [])];
}

/** Each name is also offered with `?`, for another configuration in which the variable may hold null. */
function withAndWithoutMark(model: SemanticModel, type: Type, at: TypeSyntax): string[] {
  const { annotations } = model.nullableContextAt(at);
  const own = model.spellingsOf(type, at, { annotations });
  if (!annotations || !("annotation" in type)) return own;
  const marked = model.spellingsOf({ ...type, annotation: "nullable" }, at, { annotations });
  return [...new Set(own.flatMap((text, index) => [text, marked[index] ?? text]))];
}
