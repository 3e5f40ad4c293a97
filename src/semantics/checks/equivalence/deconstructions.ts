import type { ExpressionSyntax, TypeSyntax, VariableDesignationSyntax } from "../../../syntax/index.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { localSymbol } from "../../binding/expressions/locals.ts";
import { bindType, isImplicitType } from "../../binding/lookup/type-syntax.ts";
import { changes, type Diagnostic } from "../verdict.ts";
import { compareTypes, firstDiagnostic } from "./facts.ts";
import type { Speculation } from "./speculation.ts";
import { checkRetyping } from "./variables.ts";
import { checkWrittenNames } from "./written-names.ts";

/** Whether `(int a, _)` declares what `var (a, _)` does. `keyword` is that `var`. */
export function compareDeconstructions(
  speculation: Speculation,
  keyword: TypeSyntax,
  was: VariableDesignationSyntax,
  now: ExpressionSyntax,
): Diagnostic | undefined {
  const { before, after } = speculation;
  const differs = changes("other variables would be declared");
  switch (was.kind) {
    case "ParenthesizedVariableDesignation":
      if (now.kind !== "TupleExpression" || now.arguments.length !== was.variables.length) return differs;
      return firstDiagnostic(now.arguments, ({ nameColon, expression }, index) => {
        const part = nameColon ? undefined : was.variables[index];
        return part ? compareDeconstructions(speculation, keyword, part, expression) : differs;
      });
    case "DiscardDesignation":
      if (now.text !== "_") return differs;
      return bind(after.binder, now).kind === "inferred" ? undefined : changes("`_` would not be a discard");
    case "SingleVariableDesignation":
      if (now.kind !== "DeclarationExpression" || now.designation.text !== was.text) return differs;
      if (isImplicitType(after.binder, now.type)) return undefined;
      return (
        compareTypes("the variable", localSymbol(before.binder, was).type, bindType(after.binder, now.type)) ??
        checkWrittenNames(speculation, keyword, now.type) ??
        checkRetyping(speculation, keyword, now.type, was)
      );
  }
}
