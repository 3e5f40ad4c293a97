import type {
  ExpressionSyntax,
  Node,
  SimpleNameSyntax,
  SingleVariableDesignationSyntax,
  StatementSyntax,
  SyntaxTree,
  TypeSyntax,
  UsingDirectiveSyntax,
} from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import type { Configuration } from "../../workspace/model.ts";
import { Binder } from "../binding/binder.ts";
import { type Call, maybeConstantOf, type UnresolvedCall, value } from "../binding/bound.ts";
import { type ConversionKind, classifyConversion } from "../binding/conversions/classify.ts";
import { collectionElementType, iterationTypeOf } from "../binding/conversions/collections.ts";
import { typeConverts } from "../binding/conversions/conversions.ts";
import { resultTypeAround, targetTypeOf } from "../binding/conversions/target-types.ts";
import { userDefinedOperatorOf } from "../binding/expressions/user-defined-operators.ts";
import { namespaceScopesAt } from "../binding/lookup/imports.ts";
import { type NullableContext, nullableContextAt } from "../binding/lookup/nullable-context.ts";
import { isImplicitType } from "../binding/lookup/type-syntax.ts";
import { symbolsWithoutQualifier } from "../binding/lookup/unqualified.ts";
import { meaningOf, typeOfNode } from "../binding/node-meaning.ts";
import { callOfNode, symbolDeclaredBy, symbolOfNode } from "../binding/node-symbols.ts";
import { type NameMeaning, type NameScope, OutsideNames } from "../display/outside-names.ts";
import { type SpellingOptions, spellingsOfSymbol, spellingsOfType } from "../display/spelling.ts";
import type { Occurrence } from "../find-references/occurrence.ts";
import { occurrencesOf } from "../find-references/occurrences.ts";
import { unusedUsingsOf } from "../find-references/unused-usings.ts";
import { analyzeControlFlow, type ControlFlowAnalysis } from "../flow/control-flow.ts";
import { analyzeDataFlow, type DataFlowAnalysis } from "../flow/data-flow.ts";
import { annotatedTypeOf } from "../flow/nullability/analysis.ts";
import { unreadWritesOf } from "../flow/unread-writes.ts";
import { usesOf, type VariableUse } from "../flow/variable-uses.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import type { CSharpParseOptions, SourceFile } from "../symbols/source/source-file.ts";
import type { CodeSymbol, Constant, MemberSymbol, MethodSymbol, VariableSymbol } from "../symbols/symbols.ts";
import type { Truth, Type, Unknown } from "../symbols/types.ts";
import { type CallerInfo, calleesTaking } from "./caller-info.ts";
import { mayBeInExpressionTree } from "./expression-trees.ts";
import type { Solution } from "./solution.ts";

/**
 * Answers questions about one file in one configuration, binding only what each question needs. Undefined means that
 * there is no such thing; `Unknown` means that it cannot be told.
 */
export class SemanticModel {
  private ownTree: SyntaxTree | undefined;
  private ownBinder: Binder | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly file: SourceFile,
    readonly configuration: Configuration,
    /** @internal */
    readonly compilation: Compilation,
    /** @internal */
    readonly solution: Solution,
    private readonly parseOptions: CSharpParseOptions = configuration,
    private readonly fileBinder?: () => Binder,
  ) {}

  /** @internal The same model with nothing bound yet but what `fileBinder` shares. It shows its configuration through `view`. */
  afresh(view: Configuration, fileBinder?: () => Binder): SemanticModel {
    return new SemanticModel(this.file, view, this.compilation, this.solution, this.parseOptions, fileBinder);
  }

  get path(): string {
    return this.file.path;
  }

  get tree(): SyntaxTree {
    this.ownTree ??= this.file.tree(this.parseOptions);
    return this.ownTree;
  }

  /** @internal */
  get binder(): Binder {
    this.ownBinder ??= new Binder(this.compilation, this.file.indexed(this.parseOptions), this.tree, {
      fileBinder: this.fileBinder?.(),
    });
    return this.ownBinder;
  }

  /** What a name, a member access, a call, a creation or an operator refers to. */
  symbolOf(node: Node): CodeSymbol | Unknown | undefined {
    return symbolOfNode(this.binder, node);
  }

  /**
   * What a name would find where it stands if nothing qualified it: one symbol, the overloads of a method, or nothing.
   * It is much cheaper than `symbolOf`, since it neither binds a qualifier nor chooses an overload.
   */
  lookUp(name: SimpleNameSyntax): readonly CodeSymbol[] | Unknown {
    return symbolsWithoutQualifier(this.binder, name);
  }

  /** What a declaration introduces. For a variable or a field, give its declarator. */
  declaredSymbolOf(node: Node): CodeSymbol | undefined {
    return symbolDeclaredBy(this.binder, node);
  }

  /** Every place where a name is declared or looked up, with what it refers to. Doc comments and attributes count. */
  occurrencesOf(name: string): readonly Occurrence[] {
    return occurrencesOf(this.binder, name);
  }

  /** Each mention of a local or a parameter, and what it does with it. */
  usesOf(variable: VariableSymbol): readonly VariableUse[] {
    return usesOf(this.binder, variable);
  }

  /** The writes to a local or a value parameter whose value is certainly never read. */
  unreadWritesOf(variable: VariableSymbol): readonly Node[] {
    return unreadWritesOf(this.binder, variable);
  }

  /** The variables that the nodes read and write, and what else they need from the code around them. */
  analyzeDataFlow(...region: readonly Node[]): DataFlowAnalysis {
    return analyzeDataFlow(this.binder, region);
  }

  /** Whether control can run off the end of a statement, and which statements in it it cannot reach. */
  analyzeControlFlow(statement: StatementSyntax): ControlFlowAnalysis {
    return analyzeControlFlow(this.binder, statement);
  }

  /** The type of an expression before any conversion, or the type that a type's syntax names, `var` included. */
  typeOf(node: ExpressionSyntax): Type | undefined {
    return typeOfNode(this.binder, node);
  }

  /**
   * The same with `?` where the compiler's flow analysis finds that null may be, at any depth. For `var`, and for a
   * variable in `var (a, b)`, the `?` on top says whether the variable may ever hold null. Where the nullable context is
   * off, this is `typeOf`.
   */
  annotatedTypeOf(node: ExpressionSyntax | SingleVariableDesignationSyntax): Type | undefined {
    return annotatedTypeOf(this.binder, node);
  }

  /** The type that its place converts an expression to, if the place asks for one. */
  targetTypeOf(expression: ExpressionSyntax): Type | undefined {
    return targetTypeOf(this.binder, expression);
  }

  /** The overload that a node with arguments calls, and the parameter of each argument. */
  callOf(node: Node): Call | UnresolvedCall | undefined {
    return callOfNode(this.binder, node);
  }

  constantOf(expression: ExpressionSyntax): Constant | Unknown | undefined {
    const bound = meaningOf(this.binder, expression);
    return bound && maybeConstantOf(bound);
  }

  /** The element type of a type that a collection expression can build at a node. Undefined for any other type. */
  elementTypeOfCollection(type: Type, at: Node): Type | undefined {
    return collectionElementType(this.binder, at, type);
  }

  /** Whether `foreach` is known to take a value of the type at a node. */
  isEnumerable(type: Type, at: Node): boolean {
    return iterationTypeOf(this.binder, at, type).kind !== "unknown";
  }

  /** Whether a declaration's type is `var` and no type has that name. */
  isImplicitType(type: TypeSyntax): boolean {
    return isImplicitType(this.binder, type);
  }

  /** Whether a value of one type converts implicitly to another. */
  isAssignable(from: Type, to: Type): Truth {
    return typeConverts(this.binder, from, to);
  }

  /** The kind of the implicit conversion from an expression, or from any value of a type. */
  classifyConversion(source: ExpressionSyntax | Type, to: Type): ConversionKind {
    const bound = "tree" in source ? meaningOf(this.binder, source) : value(source);
    return bound ? classifyConversion(this.binder, bound, to) : "none";
  }

  /**
   * The operator of a user's or a library's type that a unary, binary or compound assignment expression calls. Undefined
   * for those of the language, to which those of `string`, `decimal` and delegates belong.
   */
  userDefinedOperatorOf(node: ExpressionSyntax): MethodSymbol | Unknown | undefined {
    return userDefinedOperatorOf(this.binder, node);
  }

  /** Whether a node is, or may be, in a lambda or a query clause that becomes an expression tree. */
  mayBeInExpressionTree(node: Node): boolean {
    return mayBeInExpressionTree(this, node);
  }

  /** The members that a node calls, in writing or not, and that have a parameter with this caller-info attribute. */
  calleesTaking(node: Node, attribute: CallerInfo): MemberSymbol[] {
    return calleesTaking(this.binder, node, attribute);
  }

  /** What a `return` at a node converts its value to: `T` in an `async Task<T>` function, and `void` in an `async Task`. */
  resultTypeAround(node: Node): Type | undefined {
    return resultTypeAround(this.binder, node);
  }

  /**
   * The ways to write a type at a node, best first and ending in the fully qualified one, ready to be a fix's
   * `alternatives`. Empty for a type that is anonymous, inaccessible or unknown.
   */
  spellingsOf(type: Type, at: Node, options: SpellingOptions = {}): string[] {
    return spellingsOfType(this.binder, type, at, options);
  }

  /** The same for a namespace, a type or a static member. */
  spellingsOfSymbol(symbol: CodeSymbol, at: Node, options: SpellingOptions = {}): string[] {
    return spellingsOfSymbol(this.binder, symbol, at, options);
  }

  /**
   * What a name, a type or an attribute from `parseFragment` would mean at a node. Its first part is taken from the
   * first of `scopes` that has it.
   */
  lookUpFragment(
    name: Node,
    at: Node,
    usage: "type" | "value" | "invoked",
    scopes: readonly NameScope[] = [at],
  ): NameMeaning | undefined {
    return new OutsideNames(this.binder, at, scopes).meaningOf(name, usage);
  }

  /** Whether the types of a namespace go by their simple names at a node, by a `using` or by being around it. */
  isImported(namespace: string, at: Node): boolean {
    return namespaceScopesAt(this.binder, at).some((scope) =>
      [scope.namespace, ...scope.imports.namespacesFor()].some(({ fullName }) => fullName === namespace),
    );
  }

  /** The file's `using` directives, global ones aside, that no name in its code needs. A `cref` or an `await` still may. */
  unusedUsings(): UsingDirectiveSyntax[] {
    return unusedUsingsOf(this.binder);
  }

  nullableContextAt(at: Span): NullableContext {
    return nullableContextAt(this.binder, at);
  }
}
