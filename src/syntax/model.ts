import type { Span } from "../text/edits.ts";
import type { CompilationUnitSyntax, Node, NodeKind, NodeOfKind, TypeSyntax } from "./generated/nodes.ts";

export interface ParseOptions {
  /** The preprocessor symbols that are defined. */
  readonly symbols?: ReadonlySet<string>;
  /** Matters only where it changes the tree (`field`, `record`, `extension`, ...). Defaults to the latest. */
  readonly languageVersion?: number;
  /** Leaves the block bodies of members and accessors as empty `Block` nodes with the right span. */
  readonly skim?: boolean;
}

export interface ParseError extends Span {
  readonly message: string;
}

/** A node as `[kind, start, end]`. */
export type OutlineEntry = [kind: NodeKind, start: number, end: number];

export interface SyntaxTree<Root extends Node = CompilationUnitSyntax> {
  readonly text: string;
  readonly root: Root;
  /** In source order. */
  readonly errors: readonly ParseError[];
  readonly isSkimmed: boolean;
  /** Every directive line, in active text or not. */
  readonly directives: readonly Directive[];
  /** The text that `#if` leaves out, without the directive lines in it. */
  readonly inactiveSpans: readonly Span[];
  /** In source order, outer nodes first. */
  nodesOfKind<K extends NodeKind>(...kinds: readonly K[]): NodeOfKind<K>[];
  /** The token that holds the offset or, in trivia, the next token. */
  tokenAt(offset: number): Token;
  /** The innermost node that covers the span. */
  nodeAt(span: Span): Node;
  /** The identifiers with this value, however they are escaped. */
  identifiers(name: string): Token[];
  /** The trivia that overlaps the span. */
  triviaIn(span: Span): Trivia[];
  /** The comments, doc comments too, that overlap the span, or all of them. */
  comments(span?: Span): Trivia[];
  docCommentOf(declaration: Node): DocComment | undefined;
  docComments(): DocComment[];
  /** Every node, in pre-order. */
  outline(): OutlineEntry[];
  /** The text, put together again from tokens and trivia. */
  print(): string;
}

/** What every node has. Its span leaves out the trivia at both ends. */
export interface NodeBase<K extends string> extends Span {
  readonly kind: K;
  readonly text: string;
  readonly parent: Node | undefined;
  readonly tree: SyntaxTree<Node>;
  readonly firstToken: Token;
  readonly lastToken: Token;
  children(): readonly Node[];
  /** In pre-order, without this node. */
  descendants(): Node[];
  /** From the parent up to the root. */
  ancestors(): Node[];
  /** Every token under this node that has text. */
  tokens(): Token[];
  /** The tokens with text that belong to this node and to none of its children. */
  childTokens(): Token[];
}

export interface SeparatedList<T> extends ReadonlyArray<T> {
  /** The commas, a trailing one too. */
  readonly separators: readonly Token[];
}

/** Keywords and punctuation are told by `text`. */
export interface Token extends Span {
  readonly text: string;
  /** An identifier without `@` and escapes; for other tokens, the text. */
  readonly value: string;
  /** True also for a contextual keyword where it is used as a name. */
  readonly isIdentifier: boolean;
  /** The grammar has a token here and the text has none: an error, or the name that an extension block lacks. */
  readonly isMissing: boolean;
  readonly parent: Node;
  /** The next token that has text, or the end of the file. */
  readonly next: Token | undefined;
  readonly previous: Token | undefined;
  readonly leadingTrivia: readonly Trivia[];
  /** The trivia up to and including the end of the token's line. */
  readonly trailingTrivia: readonly Trivia[];
}

/** A doc comment of `///` lines has one trivia for each line, and no trivia but `EndOfLineTrivia` ends a line. */
export type TriviaKind =
  | "WhitespaceTrivia"
  | "EndOfLineTrivia"
  | "SingleLineCommentTrivia"
  | "MultiLineCommentTrivia"
  | "SingleLineDocumentationCommentTrivia"
  | "MultiLineDocumentationCommentTrivia"
  | "DirectiveTrivia"
  | "DisabledTextTrivia"
  | "ConflictMarkerTrivia"
  /** Text that the parser passed over: after an error, or in a skimmed body. */
  | "SkippedTokensTrivia";

export interface Trivia extends Span {
  readonly kind: TriviaKind;
  readonly text: string;
}

/** A directive line, from its `#` to the end of the line without the line break. */
export type Directive = { readonly span: Span; readonly isActive: boolean } & DirectiveContent;

export type DirectiveContent =
  | { readonly kind: PlainDirectiveKind }
  | {
      readonly kind: "nullable";
      readonly setting: "enable" | "disable" | "restore";
      /** Undefined for both. */
      readonly target: "warnings" | "annotations" | undefined;
    }
  | {
      readonly kind: "pragmaWarning";
      readonly action: "disable" | "restore";
      /** As written, such as `CS0168` or `168`. Empty for all warnings. */
      readonly codes: readonly string[];
    };

/** `shebang` is `#!`, and `ignored` is the `#:` of file-based programs. */
export type PlainDirectiveKind =
  | "if"
  | "elif"
  | "else"
  | "endif"
  | "define"
  | "undef"
  | "region"
  | "endregion"
  | "error"
  | "warning"
  | "line"
  | "pragma"
  | "shebang"
  | "ignored"
  | "bad";

export interface DocComment {
  /** From the first `///` or `/**` to the end of the last line, without the line break. */
  readonly span: Span;
  /** The node that the comment stands before. */
  readonly owner: Node;
  /** Every element, nested ones too, in the order of their start tags. */
  readonly elements: readonly DocElement[];
  readonly crefs: readonly Cref[];
}

export interface DocElement {
  readonly name: string;
  /** From the start tag to the end of the end tag. */
  readonly span: Span;
  readonly attributes: readonly DocAttribute[];
  readonly parent: DocElement | undefined;
}

export interface DocAttribute {
  readonly name: string;
  readonly value: string;
  /** Inside the quotes. */
  readonly valueSpan: Span;
}

/** The value of a `cref` attribute. The `parent` chain of each node in it reaches the documented declaration. */
export interface Cref {
  readonly span: Span;
  /** What stands before the last dot, or before `.extension`. */
  readonly qualifier: TypeSyntax | undefined;
  /** The parameter of the extension block in `E.extension(int).M`. */
  readonly receiver: CrefParameter | undefined;
  /** The last name with its type arguments, or a type keyword. Undefined for an indexer or an operator. */
  readonly name: TypeSyntax | undefined;
  /** The type that a conversion operator converts to. */
  readonly conversionType: TypeSyntax | undefined;
  /** Undefined when there is no parameter list. */
  readonly parameters: readonly CrefParameter[] | undefined;
}

export interface CrefParameter {
  /** The modifiers and the type. */
  readonly span: Span;
  /** Any of `ref`, `readonly`, `in` and `out`. */
  readonly modifiers: readonly string[];
  readonly type: TypeSyntax;
}

/** The root of each kind of fragment is the node itself; statements are held by a `Block` without braces. */
export type FragmentKind = "expression" | "statements" | "type" | "member" | "attribute";

/** A `bigint` for an integer, a `number` for a real, and a `string` for a string or a character. */
export type LiteralValue = string | bigint | number | boolean | null;
