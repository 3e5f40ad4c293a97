import type { Transform } from "../src/api.ts";

type Loader = () => Promise<{ default: Transform }>;

/** The built-in transforms by name, as `["name", () => import("./name.ts")]`: a run loads only those that it uses. */
export const builtIns: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["target-typed-new", () => import("./target-typed-new/index.ts")],
  ["explicit-new", () => import("./explicit-new.ts")],
  ["simplify-names", () => import("./simplify-names/index.ts")],
  ["qualify-this", () => import("./qualify-this.ts")],
  ["change-signature", () => import("./change-signature.ts")],
  ["name-arguments", () => import("./name-arguments.ts")],
  ["reorder-targ", () => import("./reorder-targ.ts")],
  ["rename", () => import("./rename/index.ts")],
  ["use-explicit-type", () => import("./var/use-explicit-type.ts")],
  ["use-var", () => import("./var/use-var.ts")],
  ["rewrite", () => import("./rewrite/index.ts")],

  // Namespaces, using directives, modifiers and layout.
  ["remove-unused-usings", () => import("./usings/remove-unused-usings.ts")],
  ["file-scoped-namespaces", () => import("./namespaces/file-scoped-namespaces.ts")],
  ["block-scoped-namespaces", () => import("./namespaces/block-scoped-namespaces.ts")],
  ["file-header", () => import("./layout/file-header.ts")],
  ["add-braces", () => import("./layout/add-braces.ts")],
  ["add-accessibility", () => import("./modifiers/add-accessibility.ts")],
  ["omit-accessibility", () => import("./modifiers/omit-accessibility.ts")],
  ["order-modifiers", () => import("./modifiers/order-modifiers.ts")],
  ["move-usings-outside", () => import("./usings/move-usings-outside.ts")],
  ["move-usings-inside", () => import("./usings/move-usings-inside.ts")],
  ["use-type-keywords", () => import("./type-keywords/use-type-keywords.ts")],
  ["use-framework-types", () => import("./type-keywords/use-framework-types.ts")],
  ["collapse-blank-lines", () => import("./layout/collapse-blank-lines.ts")],
  ["wrap-embedded-statements", () => import("./layout/wrap-embedded-statements.ts")],
  ["join-closing-braces", () => import("./layout/join-closing-braces.ts")],
  ["blank-line-after-block", () => import("./layout/blank-line-after-block.ts")],
  ["break-before-operators", () => import("./layout/break-before-operators.ts")],

  // Bodies, and expressions.
  ["expression-bodies", () => import("./bodies/expression-bodies.ts")],
  ["block-bodies", () => import("./bodies/block-bodies.ts")],
  ["remove-parentheses", () => import("./expressions/remove-parentheses.ts")],
  ["add-parentheses", () => import("./expressions/add-parentheses.ts")],
  ["remove-casts", () => import("./expressions/remove-casts.ts")],
  ["compound-assignments", () => import("./expressions/compound-assignments.ts")],
  ["default-literal", () => import("./expressions/default-literal.ts")],
  ["tuple-names", () => import("./expressions/tuple-names.ts")],
  ["index-operator", () => import("./expressions/index-operator.ts")],
  ["range-operator", () => import("./expressions/range-operator.ts")],
  ["simplify-interpolations", () => import("./expressions/simplify-interpolations.ts")],
  ["simplify-conditionals", () => import("./expressions/simplify-conditionals.ts")],
  ["typeof-to-nameof", () => import("./expressions/typeof-to-nameof.ts")],
  ["remove-redundant-equality", () => import("./expressions/remove-redundant-equality.ts")],
  ["remove-discards", () => import("./expressions/remove-discards.ts")],
  ["method-groups", () => import("./expressions/method-groups.ts")],

  // Null tests and patterns.
  ["coalesce", () => import("./null-tests/coalesce.ts")],
  ["coalesce-after-assignment", () => import("./null-tests/coalesce-after-assignment.ts")],
  ["conditional-invoke", () => import("./null-tests/conditional-invoke.ts")],
  ["null-check-over-type-check", () => import("./null-tests/null-check-over-type-check.ts")],
  ["null-propagation", () => import("./null-tests/null-propagation.ts")],
  ["throw-expression", () => import("./null-tests/throw-expression.ts")],
  ["use-is-null", () => import("./null-tests/use-is-null.ts")],
  ["as-member-to-pattern", () => import("./patterns/as-member-to-pattern.ts")],
  ["as-to-pattern", () => import("./patterns/as-to-pattern.ts")],
  ["cast-to-pattern", () => import("./patterns/cast-to-pattern.ts")],
  ["combine-patterns", () => import("./patterns/combine-patterns.ts")],
  ["drop-suppression-before-is", () => import("./patterns/drop-suppression-before-is.ts")],
  ["extended-property-pattern", () => import("./patterns/extended-property-pattern.ts")],
  ["inline-out-variable", () => import("./patterns/inline-out-variable.ts")],
  ["not-pattern", () => import("./patterns/not-pattern.ts")],

  // Statements, initializers, collections and dead code.
  ["object-initializers", () => import("./statements/object-initializers.ts")],
  ["using-declarations", () => import("./statements/using-declarations.ts")],
  ["switch-expressions", () => import("./statements/switch-expressions.ts")],
  ["static-local-functions", () => import("./statements/static-local-functions.ts")],
  ["collection-initializers", () => import("./collections/collection-initializers.ts")],
  ["collection-expressions", () => import("./collections/collection-expressions.ts")],
  ["remove-unreachable-code", () => import("./dead-code/remove-unreachable-code.ts")],
  ["remove-unused-values", () => import("./dead-code/remove-unused-values.ts")],

  // Declarations.
  ["readonly-fields", () => import("./declarations/readonly-fields.ts")],
  ["remove-unused-members", () => import("./declarations/remove-unused-members.ts")],
  ["readonly-structs", () => import("./declarations/readonly-structs.ts")],
  ["readonly-members", () => import("./declarations/readonly-members.ts")],
  ["auto-properties", () => import("./declarations/auto-properties/index.ts")],
  ["primary-constructors", () => import("./declarations/primary-constructors/index.ts")],
  ["lock-objects", () => import("./declarations/lock-objects.ts")],

  // Naming.
  ["naming-rules", () => import("./naming/index.ts")],
]);
