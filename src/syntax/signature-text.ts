import { applyEdits } from "../text/edits.ts";
import { parse } from "./parse.ts";
import { scanConditions, staysInBody } from "./preprocessor/branches.ts";

/**
 * A file's text without the code in its methods, constructors and operators, which no other file can depend on. The
 * directives in that code stay. So does a body where an `#if` could make something else of it.
 */
export function signatureTextOf(text: string): string {
  const { branches, irregularText } = scanConditions(text);
  const tree = parse(text, { skim: true });
  if (irregularText !== undefined || tree.errors.length > 0) return text;
  const members = tree.nodesOfKind(
    "MethodDeclaration",
    "ConstructorDeclaration",
    "DestructorDeclaration",
    "OperatorDeclaration",
    "ConversionOperatorDeclaration",
  );
  const edits = members.flatMap((member) => {
    const body = member.body ?? member.expressionBody?.expression;
    if (!body) return [];
    const isWithin = (offset: number): boolean => member.start < offset && offset < member.end;
    const crossing = branches.filter(({ start, end }) => isWithin(start) || isWithin(end));
    const isPlain = crossing.every(
      (branch) => member.body && body.start < branch.start && branch.end < body.end && staysInBody(text, branch),
    );
    const directives = body.text.match(/^\s*#.*/gm) ?? [];
    return isPlain ? { start: body.start, end: body.end, text: `{${directives.join("\n")}}` } : [];
  });
  return applyEdits(text, edits);
}
