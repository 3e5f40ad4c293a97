import { escapeIdentifier, type Node } from "../../syntax/index.ts";
import { NONE } from "../../util/collections.ts";
import type { Binder } from "../binding/binder.ts";
import type { Bound } from "../binding/bound.ts";
import { isAccessible } from "../binding/lookup/accessibility.ts";
import { namespaceScopesAt } from "../binding/lookup/imports.ts";
import { lookUpMember, type NameUse } from "../binding/lookup/member-lookup.ts";
import { lookUpSimpleName } from "../binding/lookup/simple-names.ts";
import { bindNestedName, type NamespaceOrType } from "../binding/lookup/type-syntax.ts";
import { displayType, refPrefix } from "../symbols/display-type.ts";
import { isValueType } from "../symbols/hierarchy.ts";
import { splitQualified } from "../symbols/qualified-names.ts";
import type { CodeSymbol, MemberSymbol, NamespaceSymbol } from "../symbols/symbols.ts";
import { isSameType } from "../symbols/type-identity.ts";
import {
  type ArrayType,
  type FunctionPointerType,
  instanceType,
  type NamedType,
  namedType,
  parameterType,
  type Type,
  withAnnotation,
} from "../symbols/types.ts";
import { keywordOf, tupleElementsOf, underlyingOf } from "../symbols/well-known.ts";

export interface SpellingOptions {
  /** Write `?` on the reference types that have it. */
  readonly annotations?: boolean;
  /** The text will stand before a dot in an expression, where a variable or a member can hide a type. */
  readonly inExpression?: boolean;
}

/** Best first. Empty for what cannot be written. */
type Spellings = readonly string[];

/** The ways to write a type at a node, best first and ending in the fully qualified one. */
export function spellingsOfType(binder: Binder, type: Type, at: Node, options: SpellingOptions): string[] {
  return [...new Set(new Speller(binder, at, options).type(type))];
}

/** The same for a namespace, a static member, or a type with its own type parameters as arguments. */
export function spellingsOfSymbol(binder: Binder, symbol: CodeSymbol, at: Node, options: SpellingOptions): string[] {
  const speller = new Speller(binder, at, options);
  switch (symbol.kind) {
    case "namespace":
      return [...new Set(speller.namespace(symbol))];
    case "type":
      return spellingsOfType(binder, instanceType(symbol), at, options);
    case "type-parameter":
      return spellingsOfType(binder, parameterType(symbol), at, options);
    case "local":
    case "parameter":
      return [];
    default:
      return [...new Set(new Speller(binder, at, { ...options, inExpression: true }).member(symbol))];
  }
}

class Speller {
  constructor(
    private readonly binder: Binder,
    private readonly at: Node,
    private readonly options: SpellingOptions,
  ) {}

  type(type: Type): Spellings {
    const bare = this.bare(type);
    return this.isMarked(type) ? bare.map((text) => `${text}?`) : bare;
  }

  namespace(symbol: NamespaceSymbol): Spellings {
    if (!symbol.fullName) return [];
    const target = { kind: "namespace", symbol } as const;
    const [outerName] = splitQualified(symbol.fullName);
    const name = escapeIdentifier(symbol.name);
    const simple = this.means(this.lookUp(symbol.name), target) ? [name] : [];
    const qualifiers = this.namespaceQualifiers(this.binder.compilation.namespace(outerName, symbol.alias));
    return [...simple, ...this.aliasesOf(target), ...qualifiers.map((qualifier) => qualifier + name)];
  }

  member(symbol: MemberSymbol): Spellings {
    const { name, containingType } = symbol;
    const owner = instanceType(containingType);
    const isAmong = (members: readonly { symbol: MemberSymbol }[]): boolean =>
      members.some((member) => member.symbol === symbol);
    if (!symbol.isStatic || !isAmong(lookUpMember(this.binder, owner, this.use(name, NONE)).members)) return [];
    const found = this.lookUp(name);
    const isInScope =
      found?.kind === "method-group" ? isAmong(found.members) : found?.kind === "value" && found.symbol === symbol;
    const qualifiers = [...(isInScope ? [""] : []), ...this.qualifiers(owner)];
    return qualifiers.map((qualifier) => qualifier + escapeIdentifier(name));
  }

  private isMarked(type: Type): boolean {
    const isNullable = "annotation" in type && type.annotation === "nullable";
    return this.options.annotations === true && isNullable && !isValueType(type);
  }

  /** Type arguments and elements are always looked up as types. */
  private parts(types: readonly Type[], join: (texts: readonly string[]) => string): Spellings {
    const inner = new Speller(this.binder, this.at, { ...this.options, inExpression: false });
    return combine(
      types.map((type) => inner.type(type)),
      join,
    );
  }

  private bare(type: Type): Spellings {
    switch (type.kind) {
      case "named":
        return this.named(type);
      case "array":
        return this.array(type);
      case "pointer":
        return this.parts([type.element], ([element]) => `${element}*`);
      case "function-pointer":
        return this.functionPointer(type);
      case "parameter": {
        const { name } = type.definition;
        return this.means(this.lookUp(name), { kind: "type", type }) ? [escapeIdentifier(name)] : [];
      }
      case "dynamic":
        return this.lookUp("dynamic") ? [] : ["dynamic"];
      default:
        return [];
    }
  }

  /** Ranks are written outermost first, so `int[][,]` is an array of `int[,]`. A `?` on an element starts a new run. */
  private array(type: ArrayType): Spellings {
    let ranks = "";
    let element: Type = type;
    while (element.kind === "array" && (element === type || !this.isMarked(element))) {
      ranks += `[${",".repeat(element.rank - 1)}]`;
      element = element.element;
    }
    return this.parts([element], ([text]) => text + ranks);
  }

  private functionPointer({ signature, convention }: FunctionPointerType): Spellings {
    const head = convention ? `delegate* ${convention}` : "delegate*";
    return this.parts(
      signature.map(({ type }) => type),
      (texts) => `${head}<${signature.map(({ refKind }, index) => refPrefix(refKind) + texts[index]).join(", ")}>`,
    );
  }

  private named(type: NamedType): Spellings {
    if (!this.options.inExpression) {
      const underlying = underlyingOf(type);
      if (underlying) return this.parts([underlying], ([text]) => `${text}?`);
      const elements = tupleElementsOf(type);
      if (elements && elements.length > 1 && this.binder.compilation.languageVersion >= 7)
        return [...this.aliasesOf({ kind: "type", type }), ...this.tuple(elements, type.tupleNames)];
    }
    const keyword = keywordOf(type);
    if (keyword !== "nint" && keyword !== "nuint") return keyword ? [keyword] : this.path(type);
    const isUsable = this.binder.compilation.unifiesNativeIntegers && !this.lookUp(keyword);
    return [...(isUsable ? [keyword] : []), ...this.path(type)];
  }

  private tuple(elements: readonly Type[], names: NamedType["tupleNames"]): Spellings {
    const withName = (text: string, index: number): string =>
      names?.[index] ? `${text} ${escapeIdentifier(names[index])}` : text;
    return this.parts(elements, (texts) => `(${texts.map(withName).join(", ")})`);
  }

  /** By its name, or by an alias, which goes first where it saves a qualifier or type arguments. */
  private path(type: NamedType): Spellings {
    const { definition, typeArguments } = type;
    if (!isAccessible(this.binder, this.at, definition)) return [];
    const target = { kind: "type", type } as const;
    const split = typeArguments.length - definition.typeParameters.length;
    const own = typeArguments.slice(split);
    const name = escapeIdentifier(definition.name);
    const names = own.length === 0 ? [name] : this.parts(own, (texts) => `${name}<${texts.join(", ")}>`);
    const isInScope = this.means(this.lookUp(definition.name, own), target);
    const outer = definition.containingType && namedType(definition.containingType, typeArguments.slice(0, split));
    const qualifiers = outer ? this.qualifiers(outer) : this.qualifiersOfTopLevel(type);
    const written = combine([[...(isInScope ? [""] : []), ...qualifiers], names], (texts) => texts.join(""));
    const best = isInScope && own.length === 0 ? [name] : [];
    return [...best, ...this.aliasesOf(target), ...written];
  }

  private qualifiers(type: NamedType): Spellings {
    return this.named(type).map((text) => `${text}.`);
  }

  /** A type that only an `extern alias` reaches is in that alias's namespaces. */
  private qualifiersOfTopLevel(type: NamedType): Spellings {
    const { binder } = this;
    const use = this.use(type.definition.name, type.typeArguments);
    const externAliases = new Set(namespaceScopesAt(binder, this.at).flatMap((scope) => scope.externAliases));
    return [undefined, ...externAliases]
      .map((alias) => binder.compilation.namespace(type.definition.namespace, alias))
      .filter((symbol) =>
        this.means(bindNestedName(binder, { kind: "namespace", symbol }, use), { kind: "type", type }),
      )
      .flatMap((symbol) => this.namespaceQualifiers(symbol));
  }

  private namespaceQualifiers(symbol: NamespaceSymbol): Spellings {
    return symbol.fullName ? this.namespace(symbol).map((text) => `${text}.`) : [`${symbol.alias ?? "global"}::`];
  }

  private aliasesOf(target: NamespaceOrType): Spellings {
    return namespaceScopesAt(this.binder, this.at)
      .flatMap(({ imports }) => imports.aliasNames)
      .filter((name) => this.means(this.lookUp(name), target))
      .map(escapeIdentifier);
  }

  private use(name: string, typeArguments: readonly Type[]): NameUse {
    return { at: this.at, name, typeArguments, usage: this.options.inExpression ? "value" : "type" };
  }

  private lookUp(name: string, typeArguments: readonly Type[] = NONE): Bound | undefined {
    return lookUpSimpleName(this.binder, this.use(name, typeArguments));
  }

  private means(found: Bound | undefined, target: NamespaceOrType): boolean {
    if (target.kind === "namespace") return found?.kind === "namespace" && found.symbol === target.symbol;
    if (target.kind !== "type" || !(found?.kind === "type" || (found?.kind === "value" && found.isAlsoType)))
      return false;
    // An alias has annotations of its own in its type arguments.
    const marks = (type: Type): string => displayType(withAnnotation(type, "oblivious"), { annotations: true });
    return (
      isSameType(found.type, target.type) === true &&
      (!this.options.annotations || marks(found.type) === marks(target.type))
    );
  }
}

/**
 * Joins the spellings of several parts without trying every mix: all the best, then each step longer. The two longest
 * depend on no `using` directive, so configurations that differ otherwise still have those in common.
 */
function combine(parts: readonly Spellings[], join: (texts: readonly string[]) => string): Spellings {
  if (parts.some((part) => part.length === 0)) return [];
  const pick = (index: (last: number) => number): string =>
    join(parts.map((part) => part[index(part.length - 1)] ?? ""));
  const steps = Math.max(...parts.map((part) => part.length));
  const short = Array.from({ length: Math.max(steps - 2, 1) }, (_, step) =>
    pick((last) => Math.min(step, Math.max(last - 1, 0))),
  );
  return [...new Set([...short, pick((last) => Math.max(last - 1, 0)), pick((last) => last)])];
}
