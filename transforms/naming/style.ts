/** A `dotnet_naming_style`. */
export interface NamingStyle {
  readonly prefix: string;
  readonly suffix: string;
  readonly separator: string;
  readonly capitalization: Capitalization;
}

type Casing = (word: string) => string;

/** Letter by letter, so that `ß` stays one letter as it does in .NET. */
const eachLetter =
  (convert: Casing): Casing =>
  (word) =>
    word.replace(/./g, (letter) => (convert(letter).length === 1 ? convert(letter) : letter));
const upper = eachLetter((letter) => letter.toUpperCase());
const lower = eachLetter((letter) => letter.toLowerCase());
const initial =
  (convert: Casing): Casing =>
  (word) =>
    convert(word.slice(0, 1)) + word.slice(1);

/** What each scheme does to the first word, and to the others. */
const CAPITALIZATIONS = {
  pascal_case: [initial(upper), initial(upper)],
  camel_case: [initial(lower), initial(upper)],
  first_word_upper: [initial(upper), initial(lower)],
  all_upper: [upper, upper],
  all_lower: [lower, lower],
} as const;

type Capitalization = keyof typeof CAPITALIZATIONS;

export function isCapitalization(text: string | undefined): text is Capitalization {
  return text !== undefined && Object.hasOwn(CAPITALIZATIONS, text);
}

/** `m_`, `s_`, `t_` and `_`, which count as prefixes whether or not the style has them. */
const COMMON_PREFIXES = /^(?:[mst](?=_)|_(?=\D))*/i;
/** `XMLHttpRequest2` has the words XML, Http, Request and 2. */
const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\p{Lu}\d_]+|\d+/gu;

export function isCompliant(name: string, style: NamingStyle): boolean {
  const { prefix, suffix, separator } = style;
  if (!name.startsWith(prefix) || !name.endsWith(suffix)) return false;
  if (name.length <= prefix.length + suffix.length) return true;
  if (COMMON_PREFIXES.exec(name.slice(prefix.length))?.[0]) return false;
  const core = name.slice(prefix.length, name.length - suffix.length);
  const words = separator ? core.split(separator).filter(Boolean) : [core];
  return capitalized(words, style).every((word, index) => word === words[index]);
}

/** The name that the style wants. A letter that starts a word is no prefix: with the prefix `I`, `Item` becomes `IItem`. */
export function compliantName(name: string, style: NamingStyle): string {
  const { prefix, suffix, separator } = style;
  const startsWord = /\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(name.slice(prefix.length));
  const withoutPrefix = name.startsWith(prefix) && !startsWord ? name.slice(prefix.length) : name;
  const bare = withoutPrefix.replace(COMMON_PREFIXES, "");
  const core = bare.endsWith(suffix) ? bare.slice(0, bare.length - suffix.length) : bare;
  const separated = separator ? core.split(separator).filter(Boolean) : [core];
  const words = separator && separated.length === 1 ? (core.match(WORD) ?? separated) : separated;
  return prefix + capitalized(words, style).join(separator) + suffix;
}

function capitalized(words: readonly string[], { capitalization }: NamingStyle): string[] {
  const [first, other] = CAPITALIZATIONS[capitalization];
  return words.map((word, index) => (index === 0 ? first : other)(word));
}
