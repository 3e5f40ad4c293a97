import {
  isAccessorDeclaration,
  isBaseFieldDeclaration,
  isBaseNamespaceDeclaration,
  isKind,
  isMemberDeclaration,
  isTypeDeclaration,
  type Node,
} from "../../../syntax/index.ts";
import type { Span } from "../../../text/edits.ts";
import { isCalledByCompiler } from "../../binding/implicit-calls/index.ts";
import { displaySymbol } from "../../display/display-symbol.ts";
import { isRequired } from "../../flow/nullability/warnings.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import { displayType } from "../../symbols/display-type.ts";
import { ancestryOf } from "../../symbols/hierarchy.ts";
import { SourceType } from "../../symbols/source/source-type.ts";
import type { MemberSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { isLeafMember, touchesAny, wordsOf } from "../edited-code.ts";
import { type Diagnostic, diagnostic } from "../verdict.ts";
import { headingOf } from "./affected-code.ts";

type Declared = MemberSymbol | TypeSymbol;

/** What edits change in the declarations of a file, as far as other code can tell. */
export class DeclarationChange {
  /** The old and the new version of each declaration that differs, and those that come or go. */
  private readonly changed: readonly Declared[];
  private readonly resigned: readonly Declared[];
  /** Those whose change shows outside their own type. */
  private readonly exposed: readonly Declared[];
  /** Nothing shows outside, and no type's heading changes but for a parameter list. Other members then depend only on names. */
  private readonly isKnownByNames: boolean;

  constructor(before: SemanticModel, after: SemanticModel, edits: readonly Span[], written: readonly Span[]) {
    const [was, now] = [declaredNear(before, edits), declaredNear(after, written)];
    const differing = (describe: (symbol: Declared) => string): Declared[] => {
      const [old, fresh] = [new Set(was.map(describe)), new Set(now.map(describe))];
      return [...was.filter((one) => !fresh.has(describe(one))), ...now.filter((one) => !old.has(describe(one)))];
    };
    this.changed = differing((one) => shapeOf(one));
    // To gain `readonly` breaks no user. To lose it can, as when a setter is used on a value that is no variable.
    const isReadOnly = (one: Declared): boolean => one.kind !== "field" && /\breadonly\b/.test(shapeOf(one));
    const staysReadOnly = (one: Declared): boolean =>
      one.kind === "type" && now.some((other) => signatureOf(other) === signatureOf(one) && isReadOnlyStruct(other));
    const wasReadOnly = was.filter((one) => this.changed.includes(one) && isReadOnly(one) && !staysReadOnly(one));
    this.exposed = [...differing(outwardShapeOf), ...wasReadOnly].filter(
      ({ accessibility, containingType }) => accessibility !== "private" || !containingType,
    );
    this.isKnownByNames =
      this.exposed.length === 0 && differing((one) => shapeOf(one, false)).every(({ kind }) => kind !== "type");
    const kept = new Set(now.map(signatureOf));
    this.resigned = differing(signatureOf).filter(
      (one) => !kept.has(signatureOf(one)) || (one.kind !== "type" && one.isAbstract),
    );
  }

  /** Why the uses of what changes cannot all be found by name. */
  get obstacle(): Diagnostic | undefined {
    const bound = this.resigned.find(isInContract);
    if (bound)
      return diagnostic(
        "does-not-bind",
        `${bound.name} overrides, implements or is overridden, so its signature must stay`,
      );
    const nameless = this.resigned.find(
      (one) =>
        one.kind !== "type" && one.name !== ".ctor" && (/^(op_|this\[)/.test(one.name) || isCalledByCompiler(one.name)),
    );
    return nameless && diagnostic("not-proven", `the compiler may call ${nameless.name} where no code names it`);
  }

  /** The words by which code can refer to what changes. */
  get names(): string[] {
    const names = this.changed.map(({ name, containingType }) =>
      name.startsWith(".") ? (containingType?.name ?? "") : name,
    );
    const owners = this.changed.filter(isRequiredMember).map(({ containingType }) => containingType?.name ?? "");
    const parameters = this.changed.flatMap((one) => (one.kind === "type" ? primaryParameterNamesOf(one) : []));
    return [...new Set([...names, ...owners, ...parameters].flatMap((name) => [name, name.replace(/Attribute$/, "")]))];
  }

  /** Whether `new()`, which names no type, may be affected. */
  get affectsCreations(): boolean {
    return this.changed.some(
      (one) => one.name === ".ctor" || isRequiredMember(one) || (one.kind === "type" && one.isAbstract),
    );
  }

  /** The types that change as a whole, or in their constructors, so that all their members must be checked. */
  get types(): string[] {
    if (this.isKnownByNames) return [];
    return this.changed.flatMap((one) =>
      one.kind === "type" ? [one.name] : one.name === ".ctor" ? [one.containingType.name] : [],
    );
  }

  /** The types whose constructors have other members to initialize. */
  get owners(): string[] {
    return this.changed.flatMap((one) =>
      one.kind === "type" || (one.kind === "method" && one.name !== ".ctor") ? [] : [one.containingType.name],
    );
  }

  /** The classes that lose a public member, with which a derived class may have implemented an interface. */
  get bases(): string[] {
    const lost = this.resigned.filter(
      (one) => one.kind !== "type" && one.accessibility === "public" && one.name !== ".ctor",
    );
    return lost.flatMap(({ containingType }) =>
      containingType && !containingType.isSealed ? [containingType.name] : [],
    );
  }

  /** Whether a type gets other bases, so that its values may convert differently where it is not named. */
  get changesBases(): boolean {
    return this.resigned.some(({ kind }) => kind === "type");
  }

  /** The files that can use what changes, if only the files of its own type can. */
  get files(): string[] | undefined {
    if (this.exposed.length > 0) return undefined;
    const types = this.changed.flatMap((one) => [one.containingType ?? [], one.kind === "type" ? one : []].flat());
    return types.flatMap(({ declarations }) => declarations.map(({ path }) => path));
  }
}

function isReadOnlyStruct(symbol: Declared): boolean {
  return symbol instanceof SourceType && symbol.has("readonly");
}

function primaryParameterNamesOf({ declarations }: TypeSymbol): string[] {
  const parameters = declarations.flatMap(({ node }) =>
    isTypeDeclaration(node) ? (node.parameterList?.parameters ?? []) : [],
  );
  return parameters.map(({ identifier }) => identifier.value);
}

function isRequiredMember(symbol: Declared): boolean {
  return symbol.kind !== "type" && isRequired(symbol);
}

function declaredNear(model: SemanticModel, spans: readonly Span[]): Declared[] {
  const nodes: Node[] = [model.tree.root];
  for (const node of nodes) {
    // A namespace's name is part of the name of everything in it.
    const isRenamed = isBaseNamespaceDeclaration(node) && touchesAny(spans, node.name);
    nodes.push(
      ...node.children().filter((child) => isMemberDeclaration(child) && (isRenamed || touchesAny(spans, child))),
    );
  }
  const declared = nodes
    .flatMap((node): readonly Node[] => (isBaseFieldDeclaration(node) ? node.declaration.variables : [node]))
    .map((node) => model.declaredSymbolOf(node))
    .filter((symbol) => symbol !== undefined && "accessibility" in symbol);
  // Constructors, and the properties of a record, also come and go with a type's heading.
  const implied = (type: TypeSymbol): readonly MemberSymbol[] =>
    [".ctor", ...primaryParameterNamesOf(type)].flatMap((name) => type.members(name));
  return [...new Set(declared.flatMap((symbol) => (symbol.kind === "type" ? [symbol, ...implied(symbol)] : [symbol])))];
}

/** Describes what an override, an implementation or a conversion can depend on. */
function signatureOf(symbol: Declared): string {
  const details =
    symbol.kind === "type"
      ? [symbol.baseType ?? [], symbol.interfaces].flat().map((type) => displayType(type))
      : [
          symbol.accessibility,
          symbol.isStatic,
          symbol.isVirtual,
          symbol.isAbstract,
          symbol.isOverride,
          displayType(symbol.type),
          symbol.kind === "property" && symbol.isAbstract && symbol.canWrite,
        ];
  return [displaySymbol(symbol), ...details].join(" ");
}

/** Describes all of a declaration that other code can depend on, so that two versions can be compared. */
function shapeOf(symbol: Declared, withParameters = true): string {
  const headings = symbol.declarations.map(({ node }) => {
    const owner = (node.kind === "VariableDeclarator" ? node.parent?.parent : node) ?? node;
    if (isLeafMember(owner)) return headingOf(owner);
    const tokens = owner
      .childTokens()
      .map(({ text }) => text)
      .filter((word) => !/^([{};,]|public|protected|internal|private)$/.test(word));
    return [
      ...tokens.sort(),
      ...owner
        .children()
        .filter(
          (child) => !isMemberDeclaration(child) && (withParameters || !isKind(child, "ParameterList", "BaseList")),
        )
        .map(wordsOf),
    ].join(" ");
  });
  return [signatureOf(symbol), symbol.accessibility, ...headings].join(" ");
}

/**
 * The same for code outside the type. That cannot tell whether a constructor is primary, whether a property has bodies or
 * a private setter, or whether anything but a field is `readonly`.
 */
function outwardShapeOf(symbol: Declared): string {
  // The heading of a variable has `=` for its initializer, which no user sees.
  if (symbol.kind === "field" && symbol.constant === undefined) return shapeOf(symbol).replaceAll(" = ", " ");
  if (symbol.kind === "field" || symbol.kind === "event") return shapeOf(symbol);
  const isConstructor = symbol.name === ".ctor";
  const describe = (node: Node): string[] => {
    if (isKind(node, "Block", "EqualsValueClause", "BaseList")) return [];
    if (node.kind === "ArrowExpressionClause")
      return isKind(node.parent, "PropertyDeclaration", "IndexerDeclaration") ? ["get"] : [];
    if (isAccessorDeclaration(node) && node.modifiers.map(({ text }) => text).join() === "private") return [];
    if (node.kind === "AttributeList")
      return node.target?.identifier.text === "method" && isTypeDeclaration(node.parent) ? [] : [wordsOf(node)];
    if (isKind(node, "ParameterList", "BracketedParameterList"))
      return isKind(node.parent, "ClassDeclaration", "StructDeclaration") ? [] : [wordsOf(node)];
    const isModifiable = isMemberDeclaration(node) || isAccessorDeclaration(node);
    const own = node
      .childTokens()
      .map(({ text }) => text)
      .filter((word) => !/^[{};]$/.test(word) && !(isModifiable && word === "readonly"));
    return [
      ...own.sort(),
      ...node
        .children()
        .filter((child) => !isMemberDeclaration(child))
        .flatMap(describe),
    ];
  };
  const details =
    isConstructor && symbol.kind === "method"
      ? [
          ...symbol.attributes.map(({ name, arguments: values }) => `${name}(${values.join()})`),
          ...symbol.parameters.flatMap(({ declarations }) => declarations.map(({ node }) => wordsOf(node))),
        ]
      : symbol.declarations.flatMap(({ node }) => describe(node));
  return [signatureOf(symbol), symbol.accessibility, ...details].join(" ");
}

function isInContract(symbol: Declared): boolean {
  if (symbol.kind === "type" || symbol.name.startsWith(".")) return false;
  const { isOverride, isVirtual, isAbstract, accessibility, containingType, name } = symbol;
  if (isOverride || isVirtual || isAbstract || name.includes(".")) return true;
  const { interfaces } = ancestryOf(containingType);
  return accessibility === "public" && interfaces.some(({ definition }) => definition.members(name).length > 0);
}
