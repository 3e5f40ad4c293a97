const KEYWORDS = `abstract and as async await base bool break byte case catch char checked class const continue decimal
default delegate do double dynamic else enum event explicit extern false finally fixed float for foreach get goto if
implicit in init int interface internal is lock long nameof namespace new nint not nuint null object operator or out
override params partial private protected public readonly record ref required return sbyte scoped sealed set short sizeof
stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using var virtual
void volatile when where while with yield`.split(/\s+/);

/** A card shows a few lines out of context, so each is coloured alone. A group's name is its class in the style sheet. */
const TOKEN = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\*(?: .*|\/|$))/.source,
    /(?<directive>^\s*#.*)/.source,
    /(?<string>""".*?(?:"""+|$)|(?:\$?@|@\$)"(?:[^"]|"")*"?|\$?"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)+')/.source,
    /(?<number>\b\d\w*(?:\.\d\w*)?)/.source,
    `(?<keyword>(?<!@)\\b(?:${KEYWORDS.join("|")})\\b)`,
    /(?<call>\b[A-Za-z_]\w*(?=\())/.source,
    /(?<type>(?<!\.)\b[A-Z]\w*)/.source,
  ].join("|"),
  "g",
);

/** The class of each character of a line of C#; empty where it has none. */
export function coloursOf(line: string): string[] {
  const colours = new Array<string>(line.length).fill("");
  for (const { 0: token, index, groups = {} } of line.matchAll(TOKEN)) {
    colours.fill(Object.keys(groups).find((name) => groups[name]) ?? "", index, index + token.length);
  }
  return colours;
}
