import { isKind, type Node } from "../../../src/api.ts";

/** Whether statements need braces to stand as the one statement of an `if`, a loop and the like, where `place` is. */
export function needsBraces(statements: readonly Node[], place: Node): boolean {
  const [only, ...others] = statements;
  if (
    !only ||
    others.length > 0 ||
    isKind(only, "LocalFunctionStatement", "LocalDeclarationStatement", "LabeledStatement")
  )
    return true;
  return place.lastToken.next?.text === "else" && endsInOpenIf(only);
}

/** Such a statement would take an `else` that follows it. */
function endsInOpenIf(statement: Node): boolean {
  const last = statement.children().at(-1);
  return (statement.kind === "IfStatement" && !statement.else) || (last?.end === statement.end && endsInOpenIf(last));
}
