import {
  type MemberDeclarationSyntax,
  type Node,
  rearrangeList,
  removeWithLine,
  type TextEdit,
} from "../../../src/api.ts";

const ACCESS = ["public", "private", "protected", "internal", "file"];
/** The order of `csharp_preferred_modifier_order`, with the words that must come last. */
const ORDER = [
  ...ACCESS,
  ..."static extern new virtual abstract sealed override readonly unsafe required volatile async const ref partial".split(
    " ",
  ),
];

/** Where a member starts, past its attributes. */
export function startOfModifiers({ attributeLists, start }: MemberDeclarationSyntax): number {
  return attributeLists.at(-1)?.lastToken.next?.start ?? start;
}

/** The edit of the replacement that gives it the modifiers of the code which the pattern does not name. */
export function carryModifiers(
  pattern: MemberDeclarationSyntax,
  code: MemberDeclarationSyntax,
  replacement: MemberDeclarationSyntax,
): TextEdit[] {
  const [named = [], had = [], given = []] = [pattern, code, replacement].map(({ modifiers }) =>
    modifiers.map(({ text }) => text),
  );
  const setsAccess = given.some((word) => ACCESS.includes(word) && !named.includes(word));
  const kept = had.filter(
    (word) => given.includes(word) || !(named.includes(word) || (setsAccess && ACCESS.includes(word))),
  );
  const words = given
    .filter((word) => !kept.includes(word))
    .reduce((all, word) => {
      const next = all.findIndex((other) => ORDER.indexOf(other) > ORDER.indexOf(word));
      return all.toSpliced(next < 0 ? all.length : next, 0, word);
    }, kept);
  const start = startOfModifiers(replacement);
  return [
    { start, end: replacement.modifiers.at(-1)?.next?.start ?? start, text: words.map((word) => `${word} `).join("") },
  ];
}

/** Removes attributes, and a list that has no others. Undefined where a directive is in the way. */
export function removeAttributes(attributes: readonly Node[]): TextEdit[] | undefined {
  const lists = new Set(attributes.flatMap(({ parent }) => (parent?.kind === "AttributeList" ? [parent] : [])));
  const edits = [...lists].map((list) => {
    const kept = list.attributes.flatMap((attribute, index) => (attributes.includes(attribute) ? [] : [index]));
    return kept.length === 0 ? [removeWithLine(list)] : rearrangeList(list, list.attributes, kept);
  });
  return edits.every((each) => each !== undefined) ? edits.flat() : undefined;
}
