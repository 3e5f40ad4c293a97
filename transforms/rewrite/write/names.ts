import {
  type CodeSymbol,
  isSimpleName,
  type Node,
  parseFragment,
  type SemanticModel,
  type SimpleNameSyntax,
  type TextEdit,
  type TypeSymbol,
} from "../../../src/api.ts";
import { namesDeclaredIn } from "../captured-code.ts";
import { type Fragment, isPlaceholder } from "../read/fragment.ts";
import { scopesAt } from "../scopes.ts";
import { isLookedUp, sidesOf, usageOf } from "../syntax.ts";

/** Where a replacement goes. */
export interface Destination {
  readonly model: SemanticModel;
  readonly site: Node;
  /** The namespaces of `--using`, which the file has by then. */
  readonly usings: readonly string[];
}

/** Edits of the replacement's text that write each of its types as short as will bind at the site. */
export function shortenNames(replacement: Fragment, destination: Destination): TextEdit[] {
  const { root } = replacement;
  const declared = namesDeclaredIn(replacement);
  const heads = [root, ...root.descendants()].filter(isSimpleName).filter((name) => {
    return isLookedUp(name) && !isPlaceholder(name.identifier) && !declared.has(name.identifier.value);
  });
  return heads.flatMap((head) => {
    const found = typeStartingAt(head, destination);
    if (!found) return [];
    const name = sidesOf(found.node)?.name ?? head;
    const text = spell(found.symbol, name, found.node, destination);
    return text === undefined ? [] : [{ start: head.start, end: name.identifier.end, text }];
  });
}

function lookUp(
  name: Node,
  { model, site, usings }: Destination,
  isAtSiteAlone: boolean = false,
): CodeSymbol | undefined {
  const whole = name.parent?.kind === "Attribute" ? name.parent : name;
  const usage = usageOf(name.parent ? name : site);
  return model.lookUpFragment(whole, site, usage, isAtSiteAlone ? [site] : scopesAt(site, usings))?.symbols[0];
}

/** The longest start of a dotted name that names a type, up to the first type arguments. */
function typeStartingAt(
  head: SimpleNameSyntax,
  destination: Destination,
): { node: Node; symbol: TypeSymbol } | undefined {
  let found: { node: Node; symbol: TypeSymbol } | undefined;
  for (
    let node: Node | undefined = head;
    node;
    node = node.parent && sidesOf(node.parent)?.left === node ? node.parent : undefined
  ) {
    const symbol = lookUp(node, destination);
    if (symbol?.kind === "type") found = { node, symbol };
    else if (symbol?.kind !== "namespace" && node.parent?.kind !== "AliasQualifiedName") break;
    if ((sidesOf(node)?.name ?? node).kind === "GenericName") break;
  }
  return found;
}

/** The text up to the type arguments. Undefined to leave it as it is written. */
function spell(symbol: TypeSymbol, name: SimpleNameSyntax, whole: Node, destination: Destination): string | undefined {
  const { model, site, usings } = destination;
  if (whole === name && lookUp(name, destination, true) === symbol) return undefined;
  const isAttribute = whole.parent?.kind === "Attribute";
  const usage = usageOf(whole.parent ? whole : site);
  const simple = isAttribute ? parseFragment(name.text, "attribute").root : name;
  const rival = model.lookUpFragment(simple, site, usage)?.symbols[0];
  const willBeImported = !rival && !symbol.containingType && usings.includes(symbol.namespace);
  if (willBeImported) return name.identifier.text;
  const options = { inExpression: usage !== "type" };
  if (name.kind !== "GenericName" && !isAttribute) return model.spellingsOfSymbol(symbol, site, options)[0];
  if (rival === symbol) return name.identifier.text;
  const outer = symbol.containingType ?? namespaceNamed(symbol.namespace, destination);
  const qualifier = outer && model.spellingsOfSymbol(outer, site, options)[0];
  return (qualifier ? `${qualifier}.` : "global::") + name.identifier.text;
}

export function namespaceNamed(fullName: string, { model, site }: Destination): CodeSymbol | undefined {
  const [symbol] = model.lookUpFragment(parseFragment(fullName, "type").root, site, "type", [""])?.symbols ?? [];
  return symbol?.kind === "namespace" ? symbol : undefined;
}
