import {
  type ArgumentSyntax,
  escapeIdentifier,
  type FileEdit,
  inFile,
  insertBefore,
  isMemberAccessExpression,
  type Node,
  type Reference,
  replace,
  type SemanticModel,
  type TextEdit,
  type TupleExpressionSyntax,
} from "../../src/api.ts";
import type { Group } from "./group.ts";

const SUFFIX = /(?<=.)Attribute$/;
const QUERY_WORDS = "from where select group into orderby join let on equals by ascending descending".split(" ");

/** The edits of a group, each once. */
export function editsFor({ sites, from, to }: Group): FileEdit[] {
  const edits = sites.flatMap((site) =>
    inFile(site.path, [replace(site, spelling(site, from, to)), ...pinsFor(site, from)]),
  );
  return [...new Map(edits.map((edit) => [`${edit.path}:${edit.start}:${edit.end}`, edit])).values()];
}

function spelling({ kind, node, cref, model, start, end }: Reference, from: string, to: string): string {
  if (kind === "string") return `"${to}"`;
  const accessor = /^@?([gs]et_)(.*)$/.exec(model.tree.text.slice(start, end));
  if (accessor?.[2] === from) return accessor[1] + to;
  if (kind === "documentation") return cref ? escapeIdentifier(to) : to;
  const isShortened = SUFFIX.test(from) && model.tree.tokenAt(start).value !== from;
  const short = to.replace(SUFFIX, "");
  if (isShortened && escapeIdentifier(short) === short) return short;
  return isKeywordAt(node, to) ? `@${to}` : escapeIdentifier(to);
}

/** Whether a word that is not reserved would be read as a keyword here. */
function isKeywordAt(node: Node, word: string): boolean {
  const isIn = (kind: Node["kind"]): boolean => node.ancestors().some((outer) => outer.kind === kind);
  if (word === "field")
    return isIn("PropertyDeclaration") && !(isMemberAccessExpression(node.parent) && node.parent.name === node);
  return word === "await" || (QUERY_WORDS.includes(word) && isIn("QueryExpression"));
}

/** Writes out the name that an anonymous type's member or a tuple's element takes from the symbol. */
function pinsFor({ kind, node, model }: Reference, name: string): TextEdit[] {
  if (kind !== "name") return [];
  const expression = expressionNamedBy(node);
  const { parent } = expression;
  const written = node.firstToken.text;
  if (parent?.kind === "AnonymousObjectMemberDeclarator")
    return parent.nameEquals ? [] : [insertBefore(expression, `${written} = `)];
  const isElement = parent?.kind === "Argument" && !parent.nameColon && parent.parent?.kind === "TupleExpression";
  return isElement && keepsName(model, parent.parent, parent, name) ? [insertBefore(expression, `${written}: `)] : [];
}

/** The largest expression that ends in the name and lends it to a member: `a`, `x.a` or `x?.y.a`. */
function expressionNamedBy(node: Node): Node {
  const { parent } = node;
  const isLast =
    ((isMemberAccessExpression(parent) || parent?.kind === "MemberBindingExpression") && parent.name === node) ||
    (parent?.kind === "ConditionalAccessExpression" && parent.whenNotNull === node);
  return isLast ? expressionNamedBy(parent) : node;
}

/** Whether the element's inferred name outlives the tuple. Where it does not, a written one is an error or a warning. */
function keepsName(model: SemanticModel, tuple: TupleExpressionSyntax, element: ArgumentSyntax, name: string): boolean {
  const index = tuple.arguments.indexOf(element);
  const types = [model.typeOf(tuple), model.targetTypeOf(tuple)];
  const losesName = types.some(
    (type) => type && type.kind !== "unknown" && (type.kind !== "named" || type.tupleNames?.[index] !== name),
  );
  return types[0] !== undefined && !losesName && !isTakenApart(tuple, name);
}

function isTakenApart(tuple: Node, name: string): boolean {
  const { parent } = tuple;
  switch (parent?.kind) {
    case "Argument":
      return parent.parent?.kind === "TupleExpression" && isTakenApart(parent.parent, name);
    case "ParenthesizedExpression":
      return isTakenApart(parent, name);
    case "SimpleAssignmentExpression":
      return parent.left.kind === "TupleExpression" || parent.left.kind === "DeclarationExpression";
    case "EqualsExpression":
    case "NotEqualsExpression":
      return true;
    case "SwitchStatement":
    case "SwitchExpression":
    case "IsPatternExpression":
      return !parent
        .descendants()
        .some(
          (node) => node.kind === "VarPattern" || (node.kind === "NameColon" && node.name.identifier.value === name),
        );
    default:
      return false;
  }
}
