import { isSimpleName, isType, type Node, type SimpleNameSyntax } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import type { Bound } from "../binding/bound.ts";
import { bindMemberOf } from "../binding/expressions/member-access.ts";
import type { NameUse } from "../binding/lookup/member-lookup.ts";
import { lookUpInNamespace } from "../binding/lookup/namespace-lookup.ts";
import { lookUpSimpleName } from "../binding/lookup/simple-names.ts";
import { contextualType } from "../binding/lookup/type-syntax.ts";
import { isValueType } from "../symbols/hierarchy.ts";
import type { CodeSymbol } from "../symbols/symbols.ts";
import { arrayType, type Type, unknown } from "../symbols/types.ts";
import { isKeyword } from "../symbols/well-known.ts";

/** Where the first part of a name is looked for: at a node of the file, or in a namespace, `""` being the global one. */
export type NameScope = Node | string;

/** What a name or a type stands for. A name with overloads has several symbols, and a tuple or an array has none. */
export interface NameMeaning {
  readonly symbols: readonly CodeSymbol[];
  /** Set if it is a type. Type arguments that were not found are unknown. */
  readonly type: Type | undefined;
}

/** Binds names and types that are no part of the file, such as those of a pattern. */
export class OutsideNames {
  constructor(
    private readonly binder: Binder,
    private readonly at: Node,
    private readonly scopes: readonly NameScope[],
  ) {}

  meaningOf(name: Node, usage: NameUse["usage"]): NameMeaning | undefined {
    const bound = this.bind(name, usage);
    switch (bound?.kind) {
      case "type":
        return { symbols: "definition" in bound.type ? [bound.type.definition] : [], type: bound.type };
      case "namespace":
      case "value":
        return bound.symbol && { symbols: [bound.symbol], type: undefined };
      case "method-group":
        return bound.members.length > 0
          ? { symbols: bound.members.map(({ symbol }) => symbol), type: undefined }
          : undefined;
      default:
        return undefined;
    }
  }

  private bind(node: Node, usage: NameUse["usage"], suffix: string = ""): Bound | undefined {
    if (isSimpleName(node)) return this.bindFirst(this.use(node, usage, suffix));
    const outerUsage = usage === "type" ? usage : "value";
    switch (node.kind) {
      case "QualifiedName":
        return this.member(this.bind(node.left, "type"), this.use(node.right, "type", suffix));
      case "SimpleMemberAccessExpression":
        return this.member(this.bind(node.expression, outerUsage), this.use(node.name, usage));
      case "AliasQualifiedName": {
        const alias = node.alias.text === "global" ? undefined : node.alias.text;
        return lookUpInNamespace(
          this.binder,
          this.binder.compilation.namespace("", alias),
          this.use(node.name, "type", suffix),
        );
      }
      case "Attribute": {
        const long = this.bind(node.name, "type", "Attribute");
        return long?.kind === "type" ? long : this.bind(node.name, "type");
      }
      default: {
        const type = this.builtType(node);
        return type && { kind: "type", type };
      }
    }
  }

  private bindFirst(use: NameUse): Bound | undefined {
    const { binder } = this;
    for (const scope of this.scopes) {
      const found =
        typeof scope !== "string"
          ? lookUpSimpleName(binder, { ...use, at: scope })
          : use.usage !== "invoked" && lookUpInNamespace(binder, binder.compilation.namespace(scope), use);
      // A using directive brings in types, and no namespaces.
      if (found && (found.kind !== "namespace" || scope === "" || typeof scope !== "string")) return found;
    }
    return contextualType(binder, use);
  }

  private member(outer: Bound | undefined, use: NameUse): Bound | undefined {
    return outer && bindMemberOf(this.binder, outer, use);
  }

  private builtType(node: Node): Type | undefined {
    const { compilation } = this.binder;
    switch (node.kind) {
      case "PredefinedType":
        return isKeyword(node.text) ? compilation.keyword(node.text) : undefined;
      case "ArrayType":
        return node.rankSpecifiers.reduceRight<Type>(
          (element, { sizes }) => arrayType(element, Math.max(sizes.length, 1)),
          this.type(node.elementType),
        );
      case "PointerType":
        return { kind: "pointer", element: this.type(node.elementType) };
      case "NullableType": {
        const element = this.type(node.elementType);
        return isValueType(element) ? compilation.nullable(element) : element;
      }
      case "TupleType":
        return compilation.tuple(node.elements.map(({ type }) => this.type(type)));
      default:
        return undefined;
    }
  }

  private type(node: Node): Type {
    const bound = isType(node) ? this.bind(node, "type") : undefined;
    return bound?.kind === "type" ? bound.type : unknown(`the type ${node.text} was not found`);
  }

  private use(name: SimpleNameSyntax, usage: NameUse["usage"], suffix: string = ""): NameUse {
    const written = name.kind === "GenericName" ? name.typeArgumentList.arguments : [];
    return {
      at: this.at,
      name: name.identifier.value + suffix,
      typeArguments: written.map((one) => this.type(one)),
      usage,
    };
  }
}
